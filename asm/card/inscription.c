/* What is written on a card. */
#include "asm/card/inscription.h"

#include "asm/isa/spelling.h"

#include <ctype.h>
#include <string.h>

/* Whether `word` has capitals and digits where `example` has, and is otherwise the same. */
static bool is_shaped_like(Word word, const char *example) {
    if (word.length != (int)strlen(example))
        return false;
    for (int i = 0; i < word.length; i++) {
        int c = (unsigned char)word.text[i], wanted = (unsigned char)example[i];
        if (c != wanted && !(isupper(c) && isupper(wanted)) && !(isdigit(c) && isdigit(wanted)))
            return false;
    }
    return true;
}

/* HP's numbers are two capitals, perhaps a digit, a dash, two digits and a revision letter. */
static bool is_card_number(Word word) {
    return is_shaped_like(word, "SD-14A") || is_shaped_like(word, "SD1-14A");
}

Word without_side_number(Word name, char mark) {
    if (name.length > 2 && word_end(name)[-2] == mark && strchr("12", word_end(name)[-1]))
        name.length -= 2;
    return name;
}

void inscription_set_heading(Inscription *inscription, Arena *arena, Word heading) {
    Word rest = heading;
    Word first = without_side_number(word_take(&rest), '_');
    if (is_card_number(first)) {
        inscription->number = word_copy(arena, first);
        heading = rest;
    }
    heading = word_trim(heading);
    inscription->title = heading.length ? word_copy(arena, heading) : NULL;
}

static void merge(const char **text, const char *other, bool wins, Arena *arena) {
    if (other && (wins || !*text))
        *text = arena_copy(arena, other);
}

void inscription_merge(Inscription *inscription, const Inscription *other, bool wins,
                       Arena *arena) {
    merge(&inscription->title, other->title, wins, arena);
    merge(&inscription->number, other->number, wins, arena);
    for (int i = 0; i < CAPTION_COUNT; i++)
        merge(&inscription->captions[i], other->captions[i], wins, arena);
    merge(&inscription->crd_colours, other->crd_colours, wins, arena);
    merge(&inscription->hpp_picture, other->hpp_picture, wins, arena);
    for (int i = 0; i < COUNT_OF(inscription->hpp_titles); i++)
        merge(&inscription->hpp_titles[i], other->hpp_titles[i], wins, arena);
    inscription->is_for_hp97 |= other->is_for_hp97;
    for (int i = 0; i < COUNT_OF(inscription->is_write_protected); i++)
        inscription->is_write_protected[i] |= other->is_write_protected[i];
}

void inscription_set_hp97(Inscription *inscription) {
    inscription->is_for_hp97 = true;
    inscription->hpp_picture = "";
}

void inscription_swap_protection(Inscription *inscription) {
    bool first = inscription->is_write_protected[0];
    inscription->is_write_protected[0] = inscription->is_write_protected[1];
    inscription->is_write_protected[1] = first;
}

int caption_index(Word word) {
    Label label = spell_label(word);
    return label >= LABEL_A ? label - LABEL_A : -1;
}
