/* What is written on a card. */
#include "asm/card/label.h"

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

void card_label_set_heading(CardLabel *label, Arena *arena, Word heading) {
    Word rest = heading;
    Word first = without_side_number(word_take(&rest), '_');
    if (is_card_number(first)) {
        label->number = word_copy(arena, first);
        heading = rest;
    }
    heading = word_trim(heading);
    label->title = heading.length ? word_copy(arena, heading) : NULL;
}

static void merge(const char **text, const char *other, bool wins, Arena *arena) {
    if (other && (wins || !*text))
        *text = arena_copy(arena, other);
}

void card_label_merge(CardLabel *label, const CardLabel *other, bool wins, Arena *arena) {
    merge(&label->title, other->title, wins, arena);
    merge(&label->number, other->number, wins, arena);
    for (int i = 0; i < CAPTION_COUNT; i++)
        merge(&label->captions[i], other->captions[i], wins, arena);
    merge(&label->crd_colours, other->crd_colours, wins, arena);
    merge(&label->hpp_picture, other->hpp_picture, wins, arena);
    for (int i = 0; i < COUNT_OF(label->hpp_titles); i++)
        merge(&label->hpp_titles[i], other->hpp_titles[i], wins, arena);
    label->is_for_hp97 |= other->is_for_hp97;
    for (int i = 0; i < COUNT_OF(label->is_write_protected); i++)
        label->is_write_protected[i] |= other->is_write_protected[i];
}

void card_label_set_hp97(CardLabel *label) {
    label->is_for_hp97 = true;
    label->hpp_picture = "";
}

void card_label_swap_protection(CardLabel *label) {
    bool first = label->is_write_protected[0];
    label->is_write_protected[0] = label->is_write_protected[1];
    label->is_write_protected[1] = first;
}

int caption_index(Word word) {
    Label label = spell_label(word);
    return label >= LABEL_A ? label - LABEL_A : -1;
}
