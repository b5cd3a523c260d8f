/* Building the document model. */
#include "cardgen/document/document.h"

#include <assert.h>

DocumentBlock *document_add(Document *document, BlockKind kind) {
    DocumentBlock *block = ARRAY_ADD(&document->arena, document->blocks);
    *block = (DocumentBlock){.kind = kind};
    return block;
}

DocumentBlock *document_add_text(Document *document, BlockKind kind, const char *text) {
    DocumentBlock *block = document_add(document, kind);
    block->text = spans_of_text(&document->arena, text);
    return block;
}

TableRow *table_add_row(Document *document, Table *table) {
    return ARRAY_ADD(&document->arena, table->rows);
}

Table *document_add_table(Document *document, TableKind kind, const TableColumn *columns,
                          int count) {
    assert(count <= MOST_COLUMNS);
    Table *table = &document_add(document, BLOCK_TABLE)->table;
    *table = (Table){.kind = kind, .columns = count};
    TableRow *head = table_add_row(document, table);
    for (int i = 0; i < count; i++) {
        table->wraps[i] = columns[i].wraps;
        head->cells[i] = spans_of_text(&document->arena, columns[i].head);
    }
    return table;
}

Table table_folded(Arena *arena, const Table *table) {
    if (table->across <= 1)
        return *table;
    assert(table->across * table->columns <= MOST_COLUMNS);
    int length = table->rows.count - 1, depth = (length + table->across - 1) / table->across;
    int runs = (length + depth - 1) / depth;
    Table folded = {.kind = table->kind, .columns = runs * table->columns};
    for (int i = 0; i <= depth; i++) {
        TableRow *row = ARRAY_ADD(arena, folded.rows);
        for (int column = 0; column < folded.columns; column++) {
            int run = column / table->columns;
            int source = i == 0 ? 0 : i + run * depth; /* each run repeats the head */
            if (source <= length)
                row->cells[column] = table->rows.items[source].cells[column % table->columns];
        }
    }
    return folded;
}

bool document_continues(const Document *document, int index) {
    if (index < 1 || index >= document->blocks.count)
        return false;
    const DocumentBlock *block = &document->blocks.items[index], *before = block - 1;
    if (block->kind == BLOCK_ITEM && before->kind == BLOCK_ITEM)
        return block->number == (before->number ? before->number + 1 : 0);
    return block->kind == before->kind && block->kind == BLOCK_FORMULA;
}

Size paper_size(Paper paper) {
    return paper == PAPER_LETTER ? (Size){215.9, 279.4} : (Size){210, 297};
}
