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
    if (literal->problem)
        return assembler_error(assembler, word, "cannot key in '%.*s': %s", WORD_ARG(word),
                               literal->problem);
    return true;
}

/* register: ["R" | "S"] digit | "A" to "E" | "I" */
static bool read_register(Assembler *assembler, Word value, Name *name) {
    int number = spell_register(value);
    if (number < 0)
        return assembler_error(assembler, value, REAL_REGISTERS);
    name->number = number;
    return true;
}

/* flag: ["F"] ("0" to "3") */
static bool read_flag(Assembler *assembler, Word value, Name *name) {
    bool has_prefix = word_is((Word){value.text, 1}, "F");
    Word digit = has_prefix ? word_between(value.text + 1, word_end(value)) : value;
    if (digit.length != 1 || !word_has_only(digit, "0123"))
        return assembler_error(assembler, value, "the flags are 0 to 3");
    name->number = digit.text[0] - '0';
    return true;
}

/* value: number | flag | register, by the kind of name */
static bool read_value(Assembler *assembler, Word value, Name *name) {
    if (name->kind == NAME_CONSTANT)
        return definitions_read_number(assembler, value, &name->literal);
    if (name->kind == NAME_FLAG)
        return read_flag(assembler, value, name);
    return read_register(assembler, value, name);
}

/* An earlier name, from another file, for the same register or flag; or NULL. */
static const Name *find_sharer(const Unit *unit, const Name *name) {
    for (const Name *other = unit->names.items; other < name; other++)
        if (other->kind == name->kind && other->number == name->number && !other->is_refused &&
            other->place.path != name->place.path)
            return other;
    return NULL;
}

/* Two names in one file are the author's choice. In two, neither author may know of the other. */
static void note_sharing(const Assembler *assembler, const Name *name) {
    const Name *other = find_sharer(assembler->draft.unit, name);
    if (other)
        report_note(assembler->draft.report, name->place,
                    "'%s' is %s, and so is '%s' on line %d of %s", name->text,
                    name->kind == NAME_FLAG ? flag_name(name->number) : register_name(name->number),
                    other->text, other->place.line, other->place.path);
}

static void define(Assembler *assembler, const Statement *statement, NameKind kind) {
    Name *name = name_define(assembler, kind, statement->name, statement->comment);
    if (!name)
        return;
    if (statement->is_broken || !read_value(assembler, statement->text, name))
        name->is_refused = true;
    if (!name->is_refused && kind != NAME_CONSTANT)
        note_sharing(assembler, name);
}

static SourceFile *add_file(Assembler *assembler, Text text, const char *full_name) {
    SourceFile *file = arena_allocate(&assembler->temporary, sizeof *file);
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
    if (assembler->included_bytes > INPUT_LIMIT)
        return assembler_error(assembler, mark, "includes may bring in at most %d MiB of text",
                               INPUT_LIMIT >> 20);
    return true;
}

static bool may_include_more(Assembler *assembler, Word mark) {
    if (depth_of(assembler->file) == MOST_INCLUDE_DEPTH)
        return assembler_error(assembler, mark, "includes may go at most %d levels deep",
                               MOST_INCLUDE_DEPTH);
    if (assembler->draft.unit->included.count == MOST_INCLUDED_FILES)
        return assembler_error(assembler, mark, "a source may include at most %d files",
                               MOST_INCLUDED_FILES);
    return true;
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

/* source_file: text | '"' text '"'. A file named "-" is a file, and not standard input. */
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
        assembler->files->full_name(assembler->files, &assembler->temporary, path);
    if (!full_name) {
        assembler_error(assembler, name, "cannot include %s: there is no such file", path);
        return NULL;
    }
    SourceFile *file = find_file(assembler, full_name);
    if (file && file->is_open) {
        report_loop(assembler, file, name);
        return NULL;
    }
    if (file)
        return file;
    file = load_file(assembler, path, full_name, name);
    if (file)
        read_file(assembler, file);
    return file;
}

static void include(Assembler *assembler, SourceFile *file, const Statement *statement) {
    Inclusion inclusion = {follow_include(assembler, statement->text)};
    *ARRAY_ADD(&assembler->temporary, file->inclusions) = inclusion;
}

static void read_file(Assembler *assembler, SourceFile *file) {
    Tree tree = parse_file(&file->text, &assembler->temporary, NULL, NULL);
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
                 assembler->files->full_name(assembler->files, &assembler->temporary, text.path));
    read_file(assembler, file);
    return file;
}
