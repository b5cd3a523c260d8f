/* Whether a rename is safe: every use of the name must be known, and a copy of the source with the
   new name must mean the same. */
#include "sim/editor/editor.h"

#include "asm/base/memory_files.h"
#include "asm/base/path.h"
#include "asm/source/names.h"
#include "asm/source/parse.h"

#include <stdlib.h>
#include <string.h>

/* ---- Uses that an error hides ---- */

static bool is_known(Places mentions, Word word) {
    for (int i = 0; i < mentions.count; i++)
        if (mentions.items[i].mark.text == word.text)
            return true;
    return false;
}

/* Whether the name stands before the line's comment, other than at one of `mentions`. */
static bool has_unknown_use(Word line, const Name *name, Places mentions) {
    for (const char *next = line.text; next < word_end(line) && *next != ';';) {
        Word word = {next, (int)strspn(next, NAME_CHARACTERS)};
        if (word_equals(word, word_of(name->text)) && !is_known(mentions, word))
            return true;
        next += word.length ? word.length : 1;
    }
    return false;
}

static bool has_error_on(const Report *report, const Text *text, int line) {
    for (int i = 0; i < report->diagnostics.count; i++) {
        const Diagnostic *diagnostic = &report->diagnostics.items[i];
        if (diagnostic->severity == SEVERITY_ERROR &&
            places_share_line(diagnostic->place, (Place){.path = text->path, .line = line}))
            return true;
    }
    return false;
}

/* Whether lines with no error of their own may have gone unread: there are more errors than are
   kept, the program is far too long, or an example has no .end. */
static bool may_hide_any_line(const Analysis *analysis, const Text *text, Arena *arena) {
    Tree tree = parse_file(text, arena, analysis->unit, NULL);
    for (const Statement *statement = tree.first; statement; statement = statement->next)
        if (statement_is_block(statement) && !statement->end.text)
            return true;
    return analysis->report.unshown || analysis->unit->code.length == MOST_STEPS ||
           tree.unread.text;
}

static const char *hidden_use_in(const Analysis *analysis, const Text *text, Arena *arena,
                                 const Name *name, Places mentions) {
    bool doubts_all = may_hide_any_line(analysis, text, arena);
    for (int line = 1; line <= text->lines.count; line++)
        if (has_unknown_use(text->lines.items[line - 1], name, mentions) &&
            (doubts_all || has_error_on(&analysis->report, text, line)))
            return arena_printf(arena,
                                "line %d of %s may use '%s', but an error keeps it from being "
                                "read; mend the error first",
                                line, path_base(text->path), name->text);
    return NULL;
}

/* An objection if `mentions` may be incomplete, which would leave the rename half done; or NULL. */
static const char *hidden_use(const Analysis *analysis, Arena *arena, const Name *name,
                              Places mentions) {
    const Unit *unit = analysis->unit;
    if (unit->state != UNIT_FAULTY)
        return NULL;
    const char *objection = hidden_use_in(analysis, &unit->text, arena, name, mentions);
    for (int i = 0; !objection && i < unit->included.count; i++)
        objection = hidden_use_in(analysis, &unit->included.items[i], arena, name, mentions);
    return objection;
}

/* ---- Trying the new name ---- */

static int compare_words(const void *a, const void *b) {
    return word_compare_starts(*(const Word *)a, *(const Word *)b);
}

static void put_renamed(MemoryFiles *copies, const Text *text, Places mentions,
                        const char *new_name) {
    Words marks = {0};
    for (int i = 0; i < mentions.count; i++)
        if (strcmp(mentions.items[i].path, text->path) == 0)
            *ARRAY_ADD(&copies->arena, marks) = mentions.items[i].mark;
    if (!marks.count)
        return;
    qsort(marks.items, (size_t)marks.count, sizeof(Word), compare_words);
    Buffer renamed = {0};
    const char *next = text->all.text;
    for (int i = 0; i < marks.count; i++) {
        buffer_printf(&renamed, "%.*s%s", (int)(marks.items[i].text - next), next, new_name);
        next = word_end(marks.items[i]);
    }
    buffer_put(&renamed, next);
    memory_files_put(copies, text->path, renamed.data, renamed.length);
    buffer_free(&renamed);
}

static bool have_same_steps(const Code *a, const Code *b) {
    for (int n = 1; a->length == b->length && n <= a->length; n++)
        if (a->steps[n].code != b->steps[n].code)
            return false;
    return a->length == b->length;
}

static const char *first_error(const Report *report) {
    for (int i = 0; i < report->diagnostics.count; i++)
        if (report->diagnostics.items[i].severity == SEVERITY_ERROR)
            return report->diagnostics.items[i].message;
    return "";
}

/* A word that meant something else may have become the name, or the other way round. */
static bool is_mentioned_as_often(const Analysis *after, Arena *arena, Word text, NameKind kind,
                                  int count) {
    const Name *name = unit_find_name(after->unit, text, kind);
    return name && editor_mentions(after, arena, name).count == count;
}

/* Why the program `after` the rename is worse than the one `before` it; or NULL. */
static const char *compare(Analysis *before, Analysis *after, Arena *arena, bool keeps_mentions) {
    analysis_play_examples(before);
    analysis_play_examples(after);
    if (!before->report.errors && after->report.errors)
        return arena_printf(arena, "that name would bring an error: %s",
                            first_error(&after->report));
    if (after->report.errors > before->report.errors)
        return "that name would bring an error";
    /* A new name that mends an error is meant to change the steps. */
    bool mends = before->unit->state == UNIT_FAULTY && after->report.errors < before->report.errors;
    if (mends || (keeps_mentions && have_same_steps(&before->unit->code, &after->unit->code)))
        return NULL;
    return "that name would change the meaning of other words";
}

static const char *try_on_copies(const Analysis *analysis, Arena *arena, NameKind kind,
                                 Places mentions, const char *new_name) {
    const Unit *unit = analysis->unit;
    MemoryFiles copies = memory_files_new(analysis->files);
    put_renamed(&copies, &unit->text, mentions, new_name);
    for (int i = 0; i < unit->included.count; i++)
        put_renamed(&copies, &unit->included.items[i], mentions, new_name);
    Analysis *before = analysis_new(analysis->files, analysis->path);
    Analysis *after = analysis_new(&copies.files, analysis->path);
    const char *objection = "the file cannot be read";
    if (before->unit && after->unit) {
        bool keeps_mentions =
            is_mentioned_as_often(after, arena, word_of(new_name), kind, mentions.count);
        objection = compare(before, after, arena, keeps_mentions);
    }
    analysis_free(before);
    analysis_free(after);
    memory_files_free(&copies);
    return objection;
}

const char *editor_rename_objection(const Analysis *analysis, Arena *arena, const Name *name,
                                    const char *new_name) {
    const char *objection = name_objection(name->kind, word_of(new_name));
    if (objection)
        return arena_printf(arena, "that cannot name a %s: %s", name_kind_text(name->kind),
                            objection);
    const Name *other = unit_find_name(analysis->unit, word_of(new_name), name->kind);
    if (other && other != name)
        return arena_printf(arena, "there is a %s named '%s' already", name_kind_text(name->kind),
                            other->text);
    Places mentions = editor_mentions(analysis, arena, name);
    objection = hidden_use(analysis, arena, name, mentions);
    return objection ? objection : try_on_copies(analysis, arena, name->kind, mentions, new_name);
}
