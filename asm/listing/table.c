/* The step that a table's entry gives, where its columns may disagree. */
#include "asm/listing/table.h"

#include "asm/listing/keycodes.h"

#include <stdio.h>

static void report_disagreement(const ListingReader *reader, const Entry *entry, Model model) {
    bool blames_hex =
        entry->hex != NO_CODE && (field_is_empty(entry->keycodes) || !entry->named.words ||
                                  entry->keyed == entry->named.step.code);
    const char *named = entry_step(entry)->name;
    if (!blames_hex && entry->keyed == NO_CODE)
        reader_error(reader, entry->row, entry->keycodes,
                     "'%.*s' are the keycodes of no HP-%d step; --trust mnemonics takes '%s', and "
                     "--model names the calculator",
                     WORD_ARG(reader_place(reader, entry->row, entry->keycodes).mark),
                     model_number(model), named);
    else
        reader_error(
            reader, entry->row, entry->whole,
            "the step reads '%s' but its %s '%s'; give --trust mnemonics or --trust keycodes",
            named, blames_hex ? "hex code is that of" : "keycodes are those of",
            STEPS[blames_hex ? entry->hex : entry->keyed].name);
}

/* "3. h 1/x // 35 52". Published listings in Teenix's style are known to have wrong keycodes, as
   here, beside right mnemonics. */
static bool is_in_teenix_style(const Entry *entry, const Columns *columns) {
    return entry->number.suffix == '.' && columns->keycodes == KEYCODES_AFTER &&
           entry->named.words && !field_is_empty(entry->keycodes) && entry->hex == NO_CODE &&
           row_mark_before(entry->row, entry->keycodes.first) == COMMENT_SLASHES;
}

static Phrase settle(const ListingReader *reader, const Entry *entry, const Columns *columns) {
    Phrase by_code = {.by_code = true,
                      .step.code = (uint8_t)(entry->hex != NO_CODE ? entry->hex : entry->keyed)};
    Trust trust = reader->options.trust;
    if (entry_agrees(entry, columns->model))
        return entry_has_code(entry) && !entry->named.by_code ? by_code : entry->named;
    if (trust == TRUST_MNEMONICS && entry->named.words)
        return entry->named;
    if (trust == TRUST_NEITHER && is_in_teenix_style(entry, columns)) {
        char keyed[32] = "no step";
        if (entry->keyed != NO_CODE)
            snprintf(keyed, sizeof keyed, "'%s'", STEPS[entry->keyed].name);
        reader_warning(reader, entry->row, entry->whole,
                       "taken as '%s', though its keycodes are those of %s, for listings in this "
                       "style often have wrong keycodes; --trust mnemonics confirms that",
                       entry_step(entry)->name, keyed);
        return entry->named;
    }
    if (entry->keyed != NO_CODE && !field_is_empty(entry->keycodes))
        by_code.step.code = (uint8_t)entry->keyed;
    if (trust != TRUST_KEYCODES || !entry_has_code(entry))
        report_disagreement(reader, entry, columns->model);
    return by_code;
}

Phrase table_settle(const ListingReader *reader, const Entry *entry, const Columns *columns) {
    Phrase phrase = settle(reader, entry, columns);
    if (reader->options.trust == TRUST_KEYCODES)
        return phrase;
    if (!entry->named.words && !field_is_empty(entry->mnemonic))
        reader_warning(reader, entry->row, entry->mnemonic,
                       "'%.*s' is no name that we know; taken as '%s' from its keycodes, which "
                       "--trust keycodes confirms",
                       WORD_ARG(reader_place(reader, entry->row, entry->mnemonic).mark),
                       STEPS[phrase.step.code].name);
    else if (columns->mnemonic && field_is_empty(entry->mnemonic))
        reader_note(reader, entry->row, entry->whole,
                    "this step has no name; taken as '%s' from its keycodes",
                    STEPS[phrase.step.code].name);
    return phrase;
}
