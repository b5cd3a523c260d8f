/* Which words of a line make its next step. */
#include "asm/source/step_words.h"

#include <assert.h>
#include <string.h>

/* For each length a named and a spelled one, and then a constant. */
enum { MOST_READINGS = 2 * MOST_ITEM_WORDS + 1 };

/* Enough of a line for one item and the next. */
typedef struct {
    const Unit *names;
    Word words[2 * MOST_ITEM_WORDS];
    int count;
} Lookahead;

/* One way to read some words of the lookahead. */
typedef struct {
    Item item;
    int end; /* the index of the word after it */
} ItemReading;

typedef struct {
    ItemReading items[MOST_READINGS];
    int count;
} ItemReadings;

/* The words from `next` up to a comment, a .allow or the end of the line. */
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

static ItemReading reading_of(const Lookahead *ahead, ItemKind kind, int first, int end, Op op) {
    Word last = ahead->words[end - 1];
    Word name = kind == ITEM_NAMED || kind == ITEM_CONSTANT ? last : (Word){0};
    return (ItemReading){{kind, word_between(ahead->words[first].text, word_end(last)), name, op},
                         end};
}

static void add_reading(ItemReadings *readings, ItemReading reading) {
    assert(readings->count < MOST_READINGS);
    readings->items[readings->count++] = reading;
}

static bool is_declared(const Lookahead *ahead, int at, NameKind kind) {
    return at < ahead->count && unit_find_name(ahead->names, ahead->words[at], kind);
}

/* ISZ and DSZ are whole steps, so a register named f, g or h after one may be the next step's shift
   key. Gives that step, or a phrase of no words. */
static Phrase shifted_after_counter(const Lookahead *ahead, ItemReading named) {
    int name = named.end - 1;
    bool may_shift = op_is_isz_or_dsz(named.item.op) && spell_shift(ahead->words[name]);
    return may_shift ? phrase_read(ahead->words + name, ahead->count - name) : (Phrase){0};
}

/* ISZ and DSZ count only I, so the name of any other register gives way to the shift key. */
static bool is_only_shift_key(const Lookahead *ahead, ItemReading named) {
    return shifted_after_counter(ahead, named).words &&
           unit_find_name(ahead->names, named.item.name, NAME_REGISTER)->number != REGISTER_I;
}

/* A name as an operand wins over a spelling. The exception is a name that, read as a shift key,
   would change the next step: DSZ g SIN could be DSZ and ASIN. */
static bool beats_spelling(const Lookahead *ahead, ItemReading named) {
    Phrase shifted = shifted_after_counter(ahead, named);
    return !shifted.words ||
           shifted.step.code ==
               phrase_read(ahead->words + named.end, ahead->count - named.end).step.code;
}

/* named: mnemonic NAME, where NAME is a declared register or flag, as the mnemonic needs. The
   mnemonic of "STO x y" may be "STO" or "STO x". */
static void add_named(ItemReadings *readings, const Lookahead *ahead, int first) {
    for (int name = first + 1; name < ahead->count && name < first + MOST_ITEM_WORDS; name++) {
        bool is_name =
            is_declared(ahead, name, NAME_REGISTER) || is_declared(ahead, name, NAME_FLAG);
        Op op;
        if (!is_name || spell_mnemonic(ahead->words + first, name - first, &op) != name - first ||
            op == OP_DSP || op_takes_label(op) || !is_declared(ahead, name, name_kind_after(op)))
            continue;
        ItemReading named = reading_of(ahead, ITEM_NAMED, first, name + 1, op);
        if (!is_only_shift_key(ahead, named))
            add_reading(readings, named);
    }
}

/* spelled: STEP | NUMBER. It is the longest spelling, or a shorter one before a constant that the
   longest would swallow. One that ends at or before word `beaten` has lost to a name. */
static void add_spelled(ItemReadings *readings, const Lookahead *ahead, int first, int beaten) {
    Phrase longest = phrase_read(ahead->words + first, ahead->count - first);
    ItemKind kind = longest.is_number ? ITEM_NUMBER : ITEM_STEP;
    for (int count = longest.words; count > 0 && first + count > beaten; count--)
        if (count == longest.words || (is_declared(ahead, first + count, NAME_CONSTANT) &&
                                       phrase_read(ahead->words + first, count).words == count))
            add_reading(readings, reading_of(ahead, kind, first, first + count, OP_NOTHING));
}

/* constant: NAME. One whose definition was refused is read only where nothing else can be. */
static void add_constant(ItemReadings *readings, const Lookahead *ahead, int first) {
    const Name *constant = unit_find_name(ahead->names, ahead->words[first], NAME_CONSTANT);
    if (constant && !(constant->is_refused && readings->count))
        add_reading(readings, reading_of(ahead, ITEM_CONSTANT, first, first + 1, OP_NOTHING));
}

/* undeclared: mnemonic WORD, where WORD is not only digits. A label needs no declaration; for any
   other name, items.c reports the lack of one. */
static void add_undeclared(ItemReadings *readings, const Lookahead *ahead, int first) {
    Op op;
    int used = spell_mnemonic(ahead->words + first, ahead->count - first, &op);
    int name = first + used;
    if (used && name < ahead->count && op != OP_DSP &&
        !word_has_only(ahead->words[name], DECIMAL_DIGITS))
        add_reading(readings, reading_of(ahead, ITEM_NAMED, first, name + 1, op));
}

/* item: named | spelled | constant; or, only if it is none of those, undeclared */
static ItemReadings readings_at(const Lookahead *ahead, int first) {
    ItemReadings readings = {0};
    add_named(&readings, ahead, first);
    const ItemReading *named = readings.count ? &readings.items[readings.count - 1] : NULL;
    add_spelled(&readings, ahead, first, named && beats_spelling(ahead, *named) ? named->end : 0);
    add_constant(&readings, ahead, first);
    if (!readings.count)
        add_undeclared(&readings, ahead, first);
    return readings;
}

/* The readings of the first item. Of several, it keeps those that the end of the line or another
   item follows; and if there are none such, the first. */
static ItemReadings sound_readings(const Lookahead *ahead) {
    ItemReadings all = readings_at(ahead, 0);
    if (all.count <= 1)
        return all;
    ItemReadings sound = {0};
    for (int i = 0; i < all.count; i++)
        if (all.items[i].end == ahead->count || readings_at(ahead, all.items[i].end).count)
            add_reading(&sound, all.items[i]);
    if (!sound.count)
        add_reading(&sound, all.items[0]);
    return sound;
}

/* Which of the first two readings takes more words: 0 or 1. */
static int longer_of_two(const ItemReadings *readings) {
    assert(readings->count >= 2);
    return readings->items[0].end >= readings->items[1].end ? 0 : 1;
}

Item step_words_take(const Unit *names, const char *start) {
    Lookahead ahead = look_ahead(names, start);
    ItemReadings readings = sound_readings(&ahead);
    if (readings.count == 1)
        return readings.items[0].item;
    if (readings.count) {
        int end = readings.items[longer_of_two(&readings)].end;
        return reading_of(&ahead, ITEM_AMBIGUOUS, 0, end, OP_NOTHING).item;
    }
    int end = phrase_unknown_length(ahead.words, ahead.count);
    return reading_of(&ahead, ITEM_UNKNOWN, 0, end, OP_NOTHING).item;
}

/* The usual spelling of a mnemonic: the name of one of its steps, less the operand. */
static Word mnemonic_of(Op op) {
    const char *step = STEPS[step_code(op, op_takes_register(op) ? INDIRECT : 0)].name;
    return word_between(step, strrchr(step, ' '));
}

/* Writes an item so that it can be read in only one way. */
static void put_item(Buffer *out, Item item) {
    if (item.kind == ITEM_CONSTANT) {
        buffer_printf(out, "the constant %.*s", WORD_ARG(item.text));
    } else if (item.kind == ITEM_NAMED) {
        Word mnemonic = mnemonic_of(item.op);
        buffer_printf(out, "%.*s %.*s", WORD_ARG(mnemonic), WORD_ARG(item.name));
    } else if (item.kind == ITEM_STEP) {
        buffer_put(out, STEPS[item_phrase(item).step.code].name);
    } else {
        buffer_printf(out, "%.*s", WORD_ARG(item.text));
    }
}

void step_words_explain(Buffer *out, const Unit *names, Item item) {
    Lookahead ahead = look_ahead(names, item.text.text);
    ItemReadings readings = sound_readings(&ahead);
    int longer = longer_of_two(&readings);
    ItemReading whole = readings.items[longer], part = readings.items[1 - longer];
    Buffer step = {0};
    put_item(&step, whole.item);
    buffer_printf(out, "as the one step '%s', or as '", buffer_text(&step));
    put_item(out, part.item);
    if (part.end < ahead.count) {
        buffer_put(out, "' and then '");
        put_item(out, readings_at(&ahead, part.end).items[0].item);
    }
    if (whole.item.kind == ITEM_NAMED && op_is_isz_or_dsz(whole.item.op))
        buffer_printf(out, "'; leave out '%.*s' for the first", WORD_ARG(whole.item.name));
    else
        buffer_printf(out, "'; write %s for the first", buffer_text(&step));
    buffer_printf(out, ", or start a new line after '%.*s'", WORD_ARG(ahead.words[part.end - 1]));
    buffer_free(&step);
}
