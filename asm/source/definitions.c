/* The first reading: definitions and included files. */
#include "asm/source/definitions.h"

#include "asm/base/path.h"
#include "asm/source/names.h"
#include "asm/source/parse.h"

#include <string.h>

enum { MOST_INCLUDE_DEPTH = 16, MOST_INCLUDED_FILES = 256 };

bool definitions_read_number(Assembler *assembler, Word word, Literal *literal) {
    if (!literal_read(word, literal))
        return assembler_error(assembler, word, "'%.*s' is not a number", WORD_ARG(word));
    return !literal->problem || assembler_error(assembler, word, "cannot key in '%.*s': %s",
                                                WORD_ARG(word), literal->problem);
}

static bool read_register(Assembler *assembler, Word value, Name *name) {
    int number = spell_register(value);
    name->number = number < 0 ? 0 : number;
    return number >= 0 || assembler_error(assembler, value, REAL_REGISTERS);
}

static bool read_flag(Assembler *assembler, Word value, Name *name) {
    Word digit =
        (value.text[0] | 0x20) == 'f' ? word_between(value.text + 1, word_end(value)) : value;
    if (digit.length != 1 || !word_has_only(digit, "0123"))
        return assembler_error(assembler, value, "the flags are 0 to 3");
    name->number = digit.text[0] - '0';
    return true;
}

static bool read_value(Assembler *assembler, Word value, Name *name) {
    if (name->kind == NAME_CONSTANT)
        return definitions_read_number(assembler, value, &name->literal);
    return (name->kind == NAME_FLAG ? read_flag : read_register)(assembler, value, name);
}

/* Two names in one file are the author's choice. In two, neither author may know of the other. */
static void note_sharing(const Assembler *assembler, const Name *name) {
    const Name *other = assembler->draft.unit->names.items;
    while (other < name && (other->kind != name->kind || other->number != name->number ||
                            other->is_refused || other->place.path == name->place.path))
        other++;
    if (other < name)
        report_note(assembler->draft.report, name->place,
                    "'%s' is %s, and so is '%s' on line %d of %s", name->text,
                    name->kind == NAME_FLAG ? flag_name(name->number) : register_name(name->number),
                    other->text, other->place.line, other->place.path);
}

static void define(Assembler *assembler, const Statement *statement, NameKind kind) {
    Name *name = name_define(assembler, kind, statement->name, statement->comment);
    if (name && (statement->is_broken || !read_value(assembler, statement->text, name)))
        name->is_refused = true;
    if (name && !name->is_refused && kind != NAME_CONSTANT)
        note_sharing(assembler, name);
}

static SourceFile *add_file(Assembler *assembler, Text text, const char *full_name) {
    SourceFile *file = arena_allocate(&assembler->scratch, sizeof *file);
    *file = (SourceFile){.text = text,
                         .full_name = full_name,
                         .including = assembler->file,
                         .next = assembler->all_files};
    assembler->all_files = file;
    return file;
}

static SourceFile *find_file(const Assembler *assembler, const char *full_name) {
    SourceFile *file = assembler->all_files;
    while (file && !(file->full_name && strcmp(file->full_name, full_name) == 0))
        file = file->next;
    return file;
}

static int depth_of(const SourceFile *file) {
    return file->including ? 1 + depth_of(file->including) : 0;
}

/* "a.k67 includes b.k67, which includes ", from `first` down to `last`. */
static void put_chain(Buffer *out, const SourceFile *first, const SourceFile *last) {
    if (last != first)
        put_chain(out, first, last->including);
    buffer_printf(out, "%s%s includes ", last->text.path, last == first ? "" : ", which");
}

static void report_loop(Assembler *assembler, const SourceFile *file, Word mark) {
    Buffer chain = {0};
    put_chain(&chain, file, assembler->file);
    assembler_error(assembler, mark, "the includes go round in a loop: %s%s", buffer_text(&chain),
                    file->text.path);
    buffer_free(&chain);
}

bool definitions_count_included(Assembler *assembler, size_t bytes, Word mark) {
    assembler->included_bytes += (int64_t)bytes;
    return assembler->included_bytes <= INPUT_LIMIT ||
           assembler_error(assembler, mark, "includes may bring in at most %d MiB of text",
                           INPUT_LIMIT >> 20);
}

static bool may_include_more(Assembler *assembler, Word mark) {
    if (depth_of(assembler->file) == MOST_INCLUDE_DEPTH)
        return assembler_error(assembler, mark, "includes may go at most %d levels deep",
                               MOST_INCLUDE_DEPTH);
    return assembler->draft.unit->included.count < MOST_INCLUDED_FILES ||
           assembler_error(assembler, mark, "a source may include at most %d files",
                           MOST_INCLUDED_FILES);
}

static SourceFile *load_file(Assembler *assembler, const char *path, const char *full_name,
                             Word mark) {
    Unit *unit = assembler->draft.unit;
    Buffer bytes = {0};
    Text text;
    bool is_read = may_include_more(assembler, mark) &&
                   files_read(assembler->files, path, &bytes, assembler_place(assembler, mark),
                              assembler->draft.report) &&
                   definitions_count_included(assembler, bytes.length, mark);
    bool is_text = is_read && text_decode(&text, &unit->arena, path, &bytes);
    buffer_free(&bytes);
    if (is_read && !is_text)
        assembler_error(assembler, mark, "cannot include %s: it is not text", path);
    if (!is_text)
        return NULL;
    *ARRAY_ADD(&unit->arena, unit->included) = text;
    return add_file(assembler, text, full_name);
}

static const char *included_path(const Assembler *assembler, Word written) {
    Arena *arena = &assembler->draft.unit->arena;
    Word name = word_of(directive_text(arena, written));
    if (name.length > 2 && name.text[0] == '"' && word_end(name)[-1] == '"')
        name = word_between(name.text + 1, word_end(name) - 1);
    const char *path = path_beside(arena, assembler->file->text.path, name);
    return path_is_standard(path) ? "./-" : path;
}

static void read_file(Assembler *assembler, SourceFile *file);

/* NULL after reporting. A file's definitions are read only once. */
static SourceFile *follow_include(Assembler *assembler, Word name) {
    if (assembler->included_bytes > INPUT_LIMIT)
        return NULL;
    const char *path = included_path(assembler, name);
    const char *full_name =
        assembler->files->full_name(assembler->files, &assembler->scratch, path);
    if (!full_name) {
        assembler_error(assembler, name, "cannot include %s: there is no such file", path);
        return NULL;
    }
    SourceFile *file = find_file(assembler, full_name);
    if (file && file->is_open) {
        report_loop(assembler, file, name);
        return NULL;
    }
    if (!file && (file = load_file(assembler, path, full_name, name)))
        read_file(assembler, file);
    return file;
}

static void include(Assembler *assembler, SourceFile *file, const Statement *statement) {
    Inclusion inclusion = {follow_include(assembler, statement->text)};
    *ARRAY_ADD(&assembler->scratch, file->inclusions) = inclusion;
}

static void read_file(Assembler *assembler, SourceFile *file) {
    Tree tree = parse_file(&file->text, &assembler->scratch, NULL, NULL);
    file->is_open = true;
    assembler->file = file;
    for (const Statement *statement = tree.first; statement; statement = statement->next) {
        switch (statement->kind) {
        case STATEMENT_REGISTER: define(assembler, statement, NAME_REGISTER); break;
        case STATEMENT_FLAG: define(assembler, statement, NAME_FLAG); break;
        case STATEMENT_CONST: define(assembler, statement, NAME_CONSTANT); break;
        case STATEMENT_INCLUDE: include(assembler, file, statement); break;
        default: break;
        }
    }
    assembler->file = file->including;
    file->is_open = false;
}

SourceFile *definitions_read(Assembler *assembler) {
    Text text = assembler->draft.unit->text;
    SourceFile *file =
        add_file(assembler, text,
                 assembler->files->full_name(assembler->files, &assembler->scratch, text.path));
    read_file(assembler, file);
    return file;
}
