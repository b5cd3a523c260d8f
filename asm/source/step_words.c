/* Which words of a line make its next step. */
#include "asm/source/step_words.h"

#include <string.h>

enum {
    LONGEST_ITEM = 4, /* in words: f STO + 3 */
    MOST_READINGS = 2 * LONGEST_ITEM + 1,
};

/* Enough of a line for one item and the next. */
typedef struct {
    const Unit *names;
    Word words[2 * LONGEST_ITEM];
    int count;
} Lookahead;

typedef struct {
    Item item;
    int end; /* the word after it */
} Reading;

typedef struct {
    Reading items[MOST_READINGS];
    int count;
} Readings;

static Lookahead look_ahead(const Unit *names, const char *next) {
    Lookahead ahead = {.names = names};
    while (ahead.count < COUNT_OF(ahead.words)) {
        next += strspn(next, BLANKS);
        Word word = {next, (int)strcspn(next, BLANKS ";\n")};
        if (!word.length || (ahead.count && word_is(word, ".allow")))
            break;
        ahead.words[ahead.count++] = word;
        next = word_end(word);
    }
    return ahead;
}

NameKind name_kind_after(Op op) {
    if (op_takes_label(op))
        return NAME_LABEL;
    return op_takes_flag(op) ? NAME_FLAG : NAME_REGISTER;
}

static Reading reading_of(const Lookahead *ahead, ItemKind kind, int first, int end, Op op) {
    Word last = ahead->words[end - 1];
    Word name = kind == ITEM_NAMED || kind == ITEM_CONSTANT ? last : (Word){0};
    return (Reading){{kind, word_between(ahead->words[first].text, word_end(last)), name, op}, end};
}

static bool is_declared(const Lookahead *ahead, int at, NameKind kind) {
    return at < ahead->count && unit_find_name(ahead->names, ahead->words[at], kind);
}

/* ISZ and DSZ are whole steps, so a register named f, g or h after one may be the next step's shift
   key. Gives that step, or a phrase of no words. */
static Phrase shifted_after_counter(const Lookahead *ahead, Reading named) {
    int name = named.end - 1;
    bool may_shift = op_is_counter(named.item.op) && spell_shift(ahead->words[name]);
    return may_shift ? phrase_read(ahead->words + name, ahead->count - name) : (Phrase){0};
}

/* Only I can be counted. */
static bool is_only_shift_key(const Lookahead *ahead, Reading named) {
    return shifted_after_counter(ahead, named).words &&
           unit_find_name(ahead->names, named.item.name, NAME_REGISTER)->number != REGISTER_I;
}

/* The name wins, unless as a shift key it would make another step of the next, as in DSZ g SIN. */
static bool beats_spelling(const Lookahead *ahead, Reading named) {
    Phrase shifted = shifted_after_counter(ahead, named);
    return !shifted.words ||
           shifted.step.code ==
               phrase_read(ahead->words + named.end, ahead->count - named.end).step.code;
}

/* named: mnemonic NAME, where the mnemonic of "STO x y" may be "STO" or "STO x". */
static void add_named(Readings *readings, const Lookahead *ahead, int first) {
    for (int name = first + 1; name < ahead->count && name < first + LONGEST_ITEM; name++) {
        bool is_name =
            is_declared(ahead, name, NAME_REGISTER) || is_declared(ahead, name, NAME_FLAG);
        Op op;
        if (!is_name || spell_mnemonic(ahead->words + first, name - first, &op) != name - first ||
            op == OP_DSP || op_takes_label(op) || !is_declared(ahead, name, name_kind_after(op)))
            continue;
        Reading named = reading_of(ahead, ITEM_NAMED, first, name + 1, op);
        if (!is_only_shift_key(ahead, named))
            readings->items[readings->count++] = named;
    }
}

/* spelled: the longest spelling, or a shorter one before a constant that the longest would swallow.
   None may end at or before word `beaten`. */
static void add_spelled(Readings *readings, const Lookahead *ahead, int first, int beaten) {
    Phrase longest = phrase_read(ahead->words + first, ahead->count - first);
    for (int count = longest.words; count > 0 && first + count > beaten; count--)
        if (count == longest.words || (is_declared(ahead, first + count, NAME_CONSTANT) &&
                                       phrase_read(ahead->words + first, count).words == count))
            readings->items[readings->count++] =
                reading_of(ahead, longest.is_number ? ITEM_NUMBER : ITEM_STEP, first, first + count,
                           OP_NOTHING);
}

/* A label needs no declaration, and any other name that has none is an error for later. */
static void add_undeclared(Readings *readings, const Lookahead *ahead, int first) {
    Op op;
    int used = spell_mnemonic(ahead->words + first, ahead->count - first, &op), name = first + used;
    if (used && name < ahead->count && op != OP_DSP &&
        !word_has_only(ahead->words[name], DECIMAL_DIGITS))
        readings->items[readings->count++] = reading_of(ahead, ITEM_NAMED, first, name + 1, op);
}

static Readings readings_at(const Lookahead *ahead, int first) {
    Readings readings = {0};
    add_named(&readings, ahead, first);
    const Reading *named = readings.count ? &readings.items[readings.count - 1] : NULL;
    add_spelled(&readings, ahead, first, named && beats_spelling(ahead, *named) ? named->end : 0);
    const Name *constant = unit_find_name(ahead->names, ahead->words[first], NAME_CONSTANT);
    if (constant && !(constant->is_refused && readings.count))
        readings.items[readings.count++] =
            reading_of(ahead, ITEM_CONSTANT, first, first + 1, OP_NOTHING);
    if (!readings.count)
        add_undeclared(&readings, ahead, first);
    return readings;
}

/* Keeps those after which the line ends or goes on soundly; or else the first. */
static Readings sound_readings(const Lookahead *ahead) {
    Readings all = readings_at(ahead, 0), sound = {0};
    for (int i = 0; all.count > 1 && i < all.count; i++)
        if (all.items[i].end == ahead->count || readings_at(ahead, all.items[i].end).count)
            sound.items[sound.count++] = all.items[i];
    all.count = all.count > 0;
    return sound.count ? sound : all;
}

static int later_end(const Readings *readings) {
    int a = readings->items[0].end, b = readings->items[1].end;
    return a > b ? a : b;
}

Item step_words_take(const Unit *names, const char *start) {
    Lookahead ahead = look_ahead(names, start);
    Readings readings = sound_readings(&ahead);
    if (readings.count == 1)
        return readings.items[0].item;
    if (readings.count)
        return reading_of(&ahead, ITEM_AMBIGUOUS, 0, later_end(&readings), OP_NOTHING).item;
    return reading_of(&ahead, ITEM_UNKNOWN, 0, phrase_unknown_length(ahead.words, ahead.count),
                      OP_NOTHING)
        .item;
}

static void put_reading(Buffer *out, const Lookahead *ahead, int first, Reading reading) {
    Item item = reading.item;
    if (item.kind == ITEM_CONSTANT) {
        buffer_printf(out, "the constant %.*s", WORD_ARG(item.text));
    } else if (item.kind == ITEM_NAMED) {
        const char *step =
            STEPS[step_code(item.op, op_takes_register(item.op) ? INDIRECT : 0)].name;
        buffer_printf(out, "%.*s %.*s", (int)(strrchr(step, ' ') - step), step,
                      WORD_ARG(item.name));
    } else if (item.kind == ITEM_STEP) {
        buffer_put(out,
                   STEPS[phrase_read(ahead->words + first, reading.end - first).step.code].name);
    } else {
        buffer_printf(out, "%.*s", WORD_ARG(item.text));
    }
}

void step_words_explain(Buffer *out, const Unit *names, Item item) {
    Lookahead ahead = look_ahead(names, item.text.text);
    Readings readings = sound_readings(&ahead);
    bool first_is_whole = readings.items[0].end == later_end(&readings);
    Reading whole = readings.items[!first_is_whole], part = readings.items[first_is_whole];
    Buffer step = {0};
    put_reading(&step, &ahead, 0, whole);
    buffer_printf(out, "as the one step '%s', or as '", buffer_text(&step));
    put_reading(out, &ahead, 0, part);
    if (part.end < ahead.count) {
        buffer_put(out, "' and then '");
        put_reading(out, &ahead, part.end, readings_at(&ahead, part.end).items[0]);
    }
    if (whole.item.kind == ITEM_NAMED && op_is_counter(whole.item.op))
        buffer_printf(out, "'; leave out '%.*s' for the first", WORD_ARG(whole.item.name));
    else
        buffer_printf(out, "'; write %s for the first", buffer_text(&step));
    buffer_printf(out, ", or start a new line after '%.*s'", WORD_ARG(ahead.words[part.end - 1]));
    buffer_free(&step);
}
