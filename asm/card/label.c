/* What is written on a card. */
#include "asm/card/label.h"

#include "asm/isa/spelling.h"

#include <ctype.h>
#include <string.h>

/* HP's numbers are two capitals, perhaps a digit, a dash, two digits and a revision letter. */
static bool is_card_number(Word word) {
    const char *shape = word.length == 6 ? "AA-99A" : word.length == 7 ? "AA9-99A" : "";
    for (int i = 0; shape[i]; i++) {
        int c = (unsigned char)word.text[i];
        if (shape[i] == 'A' ? !isupper(c) : shape[i] == '9' ? !isdigit(c) : c != '-')
            return false;
    }
    return shape[0];
}

void card_label_set_heading(CardLabel *label, Arena *arena, Word heading) {
    Word rest = heading, first = word_take(&rest);
    bool has_side =
        first.length > 2 && word_end(first)[-2] == '_' && strchr("12", word_end(first)[-1]);
    first.length -= has_side ? 2 : 0;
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
