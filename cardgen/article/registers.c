/* The tables of registers and flags. */
#include "cardgen/article/article.h"

#include "asm/flow/usage.h"
#include "sim/session/describe.h"

typedef struct {
    Document *document;
    NameKind kind;
    Table *table; /* NULL until it has a row */
} UsageTable;

/* `real` is the calculator's name for the register or flag; `name` is the source's, or NULL. */
static void add_row(UsageTable *inventory, const char *real, const char *name, const char *use) {
    Document *document = inventory->document;
    bool of_flags = inventory->kind == NAME_FLAG, of_data = document->unit->is_data && !of_flags;
    TableColumn columns[] = {{of_flags ? "Flag" : "Register", false},
                             {"Name", false},
                             {of_data ? "Value" : "Use", !of_data}};
    if (!inventory->table) {
        document_add_text(document, BLOCK_HEADING, of_flags ? "Flags" : "Registers");
        inventory->table = document_add_table(document, TABLE_PLAIN, columns, COUNT_OF(columns));
    }
    TableRow *row = table_add_row(document, inventory->table);
    spans_add(&document->arena, &row->cells[0], SPAN_CODE, word_of(real));
    if (name)
        spans_add(&document->arena, &row->cells[1], SPAN_NAME, word_of(name));
    spans_add_text(&document->arena, &row->cells[2], word_of(use));
}

static const char *describe_flag_usage(const Usage *usage) {
    if (step_set_is_empty(&usage->readers))
        return usage->is_stored ? "Changed" : "";
    return usage->is_stored ? "Changed and tested" : "Tested";
}

static const char *describe_register_usage(const Usage *usage) {
    bool is_recalled = !step_set_is_empty(&usage->readers);
    bool is_cleared = !step_set_is_empty(&usage->writers);
    if (is_recalled && usage->is_stored)
        return "Stored and recalled";
    if (usage->is_stored)
        return usage->may_be_read ? "Stored, and perhaps recalled through (i)" : "Stored";
    if (is_recalled && usage->may_be_written)
        return "Perhaps stored through (i), and recalled";
    if (is_recalled)
        return is_cleared ? "Cleared and recalled" : "Recalled";
    if (usage->may_be_read || usage->may_be_written)
        return "Perhaps used through (i)";
    return is_cleared ? "Cleared" : "";
}

/* A row for each name that it has; or one row, if it has none but is in use. */
static void add_rows(UsageTable *inventory, int number, const char *real, bool in_use,
                     const char *use) {
    const Unit *unit = inventory->document->unit;
    bool is_named = false;
    for (int i = 0; i < unit->names.count; i++) {
        const Name *name = &unit->names.items[i];
        if (name->kind == inventory->kind && name->number == number) {
            add_row(inventory, real, name->text,
                    name->description[0] && !unit->is_data ? name->description : use);
            is_named = true;
        }
    }
    if (in_use && !is_named)
        add_row(inventory, real, NULL, use);
}

void article_add_registers(Document *document) {
    const Unit *unit = document->unit;
    UsageTable registers = {document, NAME_REGISTER, NULL}, flags = {document, NAME_FLAG, NULL};
    for (int number = 0; number < REGISTER_COUNT; number++) {
        Usage usage = usage_of_register(unit, number);
        RegisterDigits digits = unit->data.registers[number];
        ShortText ordinary = describe_number(number_of_digits(digits));
        NumberText raw = raw_text(digits);
        const char *value = register_is_ordinary(digits) ? ordinary.text : raw.text;
        add_rows(&registers, number, register_name(number), usage.is_used || digits,
                 unit->is_data ? value : describe_register_usage(&usage));
    }
    for (int flag = 0; flag < FLAG_COUNT; flag++) {
        Usage usage = usage_of_flag(unit, flag);
        add_rows(&flags, flag, flag_name(flag), usage.is_used, describe_flag_usage(&usage));
    }
}
