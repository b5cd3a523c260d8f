/* Finding a step by one of the names in its row of steps.def, through a hash table. */
#include "asm/isa/step_index.h"

#include "asm/base/ascii.h"

#include <string.h>

enum { INDEX_SIZE = 1024, LONGEST_NAME = 15 };

typedef struct {
    char text[LONGEST_NAME + 1];
} FoldedName;

typedef struct {
    FoldedName name;
    uint8_t code;
} IndexSlot;

/* Folds case, and drops the caret of a power, so that "x^2" and "X2" are one name. Empty if it is
   too long. */
static FoldedName fold(const char *ascii) {
    FoldedName name = {{0}};
    for (int length = 0; *ascii; ascii++) {
        if (length == LONGEST_NAME)
            return (FoldedName){{0}};
        bool is_power = *ascii == '^' && length && ascii[1] && ascii[1] != ' ';
        if (!is_power)
            name.text[length++] = ascii_lower(*ascii);
    }
    return name;
}

/* The slot that holds `name`, or the empty one where it belongs. */
static IndexSlot *find_slot(IndexSlot *index, const FoldedName *name) {
    uint32_t hash = 0;
    for (const char *c = name->text; *c; c++)
        hash = hash * 31 + (unsigned char)*c;
    while (index[hash % INDEX_SIZE].name.text[0] &&
           memcmp(&index[hash % INDEX_SIZE].name, name, sizeof *name) != 0)
        hash++;
    return &index[hash % INDEX_SIZE];
}

/* A test's question mark is optional, unless another step has that name, as x<>y does. */
static void index_name(IndexSlot *index, Word spelling, int code) {
    FoldedName name = fold(word_in_ascii(spelling).text);
    *find_slot(index, &name) = (IndexSlot){name, (uint8_t)code};
    char *mark = strchr(name.text, '?');
    if (mark && STEPS[code].op != OP_IF_FLAG) {
        *mark = '\0';
        IndexSlot *slot = find_slot(index, &name);
        if (!slot->name.text[0])
            *slot = (IndexSlot){name, (uint8_t)code};
    }
}

static void index_step(IndexSlot *index, int code) {
    const Step *step = &STEPS[code];
    if (!op_takes_operand(step->op)) {
        index_name(index, word_of(step->name), code);
        index_name(index, word_of(step->printed), code);
        index_name(index, word_of(step->hp97_name), code);
    }
    for (Word rest = word_of(step->spellings); rest.length;)
        index_name(index, word_take_to_bar(&rest), code);
}

int step_index_find(const char *ascii) {
    static IndexSlot index[INDEX_SIZE];
    static bool built;
    for (int code = 0; !built && code < STEP_CODES; code++)
        if (!STEPS[code].unused)
            index_step(index, code);
    built = true;
    FoldedName name = fold(ascii);
    const IndexSlot *slot = find_slot(index, &name);
    return slot->name.text[0] ? slot->code : NO_CODE;
}
