/* Saving what the calculator holds, with all of its source that still applies. */
#include "sim/script/saving.h"

#include "asm/base/path.h"
#include "asm/code/modes_text.h"
#include "asm/save.h"
#include "sim/session/edited.h"

#include <string.h>

static bool have_same_modes(Modes a, Modes b) {
    return a.angle == b.angle && a.format == b.format && a.digits == b.digits &&
           memcmp(a.flags, b.flags, sizeof a.flags) == 0;
}

static bool is_mode_line(Word line) {
    return word_is(word_take(&line), ".mode");
}

/* Stands for all .mode lines among `lines`, and has their comments, in their column if it can. */
static void put_mode_line(Buffer *out, Modes modes, Words lines) {
    size_t start = out->length;
    buffer_put(out, ".mode ");
    modes_put(out, modes);
    buffer_char(out, ' ');
    size_t code_end = out->length;
    for (int i = 0; i < lines.count; i++) {
        Word line = lines.items[i], comment = word_from(line, ';');
        if (!is_mode_line(line) || !comment.length)
            continue;
        if (out->length == code_end)
            buffer_repeat(out, ' ', (int)(comment.text - line.text) - (int)(code_end - start));
        buffer_put_word(out, word_trim(comment));
    }
    buffer_end_line(out);
}

/* If the modes have changed, a new .mode line stands where the first was, or else at the top. */
static void put_text(Buffer *out, const Unit *source, Modes modes) {
    Words lines = source->text.lines;
    bool changes = !have_same_modes(source->modes, modes);
    int first = 0;
    while (first < lines.count && !is_mode_line(lines.items[first]))
        first++;
    if (changes && first == lines.count)
        put_mode_line(out, modes, lines);
    for (int i = 0; i < lines.count; i++) {
        Word line = lines.items[i];
        if (!changes || !is_mode_line(line))
            buffer_printf(out, "%.*s\n", line.length, line.text);
        else if (i == first)
            put_mode_line(out, modes, lines);
    }
}

/* The text of `source` as it would be read at the card's path; NULL unless it gives that card. */
static Unit *reassemble(const Session *session, const Unit *source, const Unit *card) {
    Report ignored = {0};
    Loader loader = {.files = session->loader.files, .report = &ignored};
    Buffer text = {0};
    put_text(&text, source, card->modes);
    Unit *unit = load_bytes(&loader, card->text.path, &text);
    buffer_free(&text);
    report_clear(&ignored);
    if (unit && !unit->is_data && program_equals(&unit->program, &card->program) &&
        have_same_modes(unit->modes, card->modes))
        return unit;
    unit_free(unit);
    return NULL;
}

/* The author's own text, with real labels if named ones would now come out as others. */
static Unit *own_source(const Session *session, const Unit *card) {
    Unit *unit = reassemble(session, session_source(session), card);
    if (unit || !session->edited)
        return unit;
    Unit *respelled = unit_edited(session->origin->unit, &card->program, LABELS_REAL);
    unit = reassemble(session, respelled, card);
    unit_free(respelled);
    if (unit)
        session_say(session, "the labels are saved by number, because their names would now give "
                             "other steps");
    return unit;
}

static void copy_sticker_and_comments(Unit *card, const Unit *source) {
    inscription_merge(&card->file.inscription, &source->file.inscription, true, &card->arena);
    card->closing_remarks = source->closing_remarks;
    for (int n = 1; n <= card->code.length; n++) {
        card->code.steps[n].comment = source->code.steps[n].comment;
        card->code.steps[n].remarks = source->code.steps[n].remarks;
    }
}

static bool write_unit(const Session *session, const Unit *unit, const char *path) {
    Buffer names = {0};
    bool ok = save_unit(session->loader.files, unit, path, &names, " and ", session->loader.report);
    if (ok)
        session_say(session, "wrote %s", buffer_text(&names));
    buffer_free(&names);
    return ok;
}

bool save_session_card(Session *session, Card card, const char *path) {
    Unit *plain = unit_of_card(path, card);
    const Unit *source = plain->is_data ? NULL : session_source(session);
    bool wants_own = source && source->form == FORM_SOURCE && path_has_extension(path, ".k67");
    Unit *own = wants_own ? own_source(session, plain) : NULL;
    if (source)
        copy_sticker_and_comments(plain, source);
    bool ok = write_unit(session, own ? own : plain, path);
    if (ok && wants_own && !own)
        session_say(session, "it has the title, captions and comments, but no names or prose: the "
                             "source, with the files that it includes, gives other steps there");
    unit_free(own);
    unit_free(plain);
    return ok;
}

bool save_session_program(Session *session, const char *path) {
    const Machine *machine = &session->machine;
    if (!save_session_card(session, card_of_program(&machine->program, machine->modes), path))
        return false;
    session->saved = machine->program;
    return true;
}
