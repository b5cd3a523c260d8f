/* Trying a new name on a copy of the source, before the editor changes the real one. */
#include "sim/editor/editor.h"

#include "asm/base/memory_files.h"
#include "asm/source/names.h"

#include <stdlib.h>
#include <string.h>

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

/* A new name that mends an error is meant to change the steps. */
static const char *compare(Analysis *before, Analysis *after, Arena *arena, bool keeps_mentions) {
    analysis_play_examples(before);
    analysis_play_examples(after);
    if (after->report.errors > before->report.errors)
        return arena_printf(arena, "that name would bring an error%s%s",
                            before->report.errors ? "" : ": ",
                            before->report.errors ? "" : first_error(&after->report));
    bool mends = before->unit->state == UNIT_FAULTY && after->report.errors < before->report.errors;
    if (mends || (keeps_mentions && have_same_steps(&before->unit->code, &after->unit->code)))
        return NULL;
    return "that name would change the meaning of other words";
}

const char *editor_rename_objection(const Analysis *analysis, Arena *arena, const Name *name,
                                    const char *new_name) {
    const Unit *unit = analysis->unit;
    const char *objection = name_objection(name->kind, word_of(new_name));
    const Name *other = unit_find_name(unit, word_of(new_name), name->kind);
    if (objection)
        return arena_printf(arena, "that cannot name a %s: %s", name_kind_text(name->kind),
                            objection);
    if (other && other != name)
        return arena_printf(arena, "there is a %s named '%s' already", name_kind_text(name->kind),
                            other->text);
    Places mentions = editor_mentions(analysis, arena, name);
    MemoryFiles copies = memory_files_new(analysis->files);
    put_renamed(&copies, &unit->text, mentions, new_name);
    for (int i = 0; i < unit->included.count; i++)
        put_renamed(&copies, &unit->included.items[i], mentions, new_name);
    Analysis *before = analysis_new(analysis->files, analysis->path),
             *after = analysis_new(&copies.files, analysis->path);
    objection = before->unit && after->unit
                    ? compare(before, after, arena,
                              is_mentioned_as_often(after, arena, word_of(new_name), name->kind,
                                                    mentions.count))
                    : "the file cannot be read";
    analysis_free(before);
    analysis_free(after);
    memory_files_free(&copies);
    return objection;
}
