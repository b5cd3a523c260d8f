/* Random programs are printed in every layout. A clean listing gives its steps and no message; one
   with a slip gives its steps or a message. */
#include "tests/unit/support.h"

#include "asm/code/draft.h"

#include <string.h>

enum { CLEAN_ROUNDS = 12, SLIP_ROUNDS = 40, LONGEST = 14 };

typedef struct {
    const char *head;
    /* How a step is printed. After %: n, p and N are its number as "7", "07" and "007"; a, u, s and
       w are its name in ASCII, with symbols, with its shift key, and on an HP-97; b is its keys in
       brackets; k and K are its keycodes on each model; h is its hex code; r is a remark. */
    const char *step;
    const char *between; /* steps that share a line, or NULL */
    int first;           /* the first step's number */
} PrintStyle;

static const PrintStyle STYLES[] = {
    {"", "%a", NULL, 1},
    {"Doubler\n\n", "%s", NULL, 1},
    {"", "    %u  // %r", NULL, 1},
    {"", "%u\t; %r", NULL, 1},
    {"", "%u          %r", NULL, 1},
    {"", "%a", " ", 1},
    {"", "- %u", NULL, 1},
    {"", "• %s", NULL, 1},
    {"", "%b", NULL, 1},
    {"Line   Instruction\n", "%p     %s", NULL, 1},
    {"", "%n. %a", NULL, 1},
    {"", "%n %u", NULL, 1},
    {"", "%N %u   %r", NULL, 1},
    {"", "%N: %a", "  ", 1},
    {"000\n", "%N %k %a", NULL, 1},
    {"", "%N: %k", " ", 1},
    {"", "%k", NULL, 1},
    {"", "%k  %u", NULL, 1},
    {"HP-67\n// Doubler\n", "%n. %s      // %k", NULL, 1},
    {"HP67\nPROGRAM\n", "%a ; %u %k", NULL, 1},
    {"", "%N: %K %a", NULL, 1},
    {"Step  Opcode  Instruction  [key code]\n", "%N   %h    %u    [%K]", NULL, 1},
    {"", "%N %w     %K", NULL, 1},
    {"Line | Instruction | Comments |\n", "%N | %u | %r |", NULL, 1},
    {"Step,Key,Code,Comment\n", "%n,%a,%k,\"%r\"", NULL, 1},
    {"Comment\tKey\tStep\n", "%r\t%u\t%N", NULL, 1},
    {"\"Key\";\"Comment\"\n", "\"%u\";\"%r\"", NULL, 1},
    {"", "%n;%s", NULL, 1},
    {"", "%n %u", NULL, 41},
};

typedef struct {
    const PrintStyle *style;
    int length;
    uint8_t codes[LONGEST];
    int slipped;        /* the index of the step that has `slip` for its name or codes, or -1 */
    char slipped_field; /* the letter of that field */
    const char *slip;
    int joined; /* the index of the step that has no line break before it, or 0 */
} RandomListing;

static void put_field(Buffer *out, char field, int number, const Step *step) {
    static const char *const REMARKS[] = {"Keep the count", "the factor", "now in Y, as before"};
    Key first = key_of_keycode(step->keycodes.codes[0]);
    switch (field) {
    case 'n': buffer_printf(out, "%d", number); break;
    case 'p': buffer_printf(out, "%02d", number); break;
    case 'N': buffer_printf(out, "%03d", number); break;
    case 'a': buffer_put(out, step->name); break;
    case 'u': buffer_put(out, step->printed); break;
    case 'w': buffer_put(out, step->hp97_name); break;
    case 'k': buffer_put(out, step_keycode_text(step).text); break;
    case 'K': buffer_put(out, step->hp97_keycodes); break;
    case 'h': buffer_printf(out, "%02X", (unsigned)(step - STEPS)); break;
    case 'r': buffer_put(out, REMARKS[number % COUNT_OF(REMARKS)]); break;
    case 's':
        if (key_shift(first) >= 0)
            buffer_printf(out, "%s ", key_info(first)->face);
        buffer_put(out, step->name);
        break;
    case 'b':
        for (int i = 0; i < step->keycodes.count; i++)
            buffer_printf(out, "%s[%s]", i ? " " : "", step_legend(step, i));
        break;
    default: fail();
    }
}

/* Steps that share lines stand three to a line. */
static const char *text_before_step(const RandomListing *listing, int i) {
    if (i == 0)
        return listing->style->head;
    if (i == listing->joined)
        return " ";
    return listing->style->between && i % 3 ? listing->style->between : "\n";
}

static void print(Buffer *out, const RandomListing *listing) {
    const PrintStyle *style = listing->style;
    for (int i = 0; i < listing->length; i++) {
        buffer_put(out, text_before_step(listing, i));
        for (const char *c = style->step; *c; c++) {
            if (*c != '%') {
                buffer_char(out, *c);
                continue;
            }
            c++;
            if (*c == listing->slipped_field && i == listing->slipped)
                buffer_put(out, listing->slip);
            else
                put_field(out, *c, style->first + i, &STEPS[listing->codes[i]]);
        }
    }
    buffer_char(out, '\n');
}

/* It starts with a label and ends in RTN. "FIX 4" is left out, for it rightly gets a warning. */
static RandomListing random_listing(uint64_t *seed, const PrintStyle *style) {
    RandomListing listing = {
        .style = style, .length = 6 + random_below(seed, LONGEST - 5), .slipped = -1};
    listing.codes[0] = (uint8_t)step_code(OP_LBL, random_below(seed, LABEL_COUNT));
    for (int i = 1; i < listing.length - 1;) {
        int code = random_below(seed, random_below(seed, 3) ? 0x60 : STEP_CODES);
        if (!STEPS[code].unused &&
            !(STEPS[code].op == OP_DIGIT && STEPS[listing.codes[i - 1]].op == OP_FORMAT))
            listing.codes[i++] = (uint8_t)code;
    }
    listing.codes[listing.length - 1] = (uint8_t)step_code(OP_RTN, 0);
    return listing;
}

typedef struct {
    bool is_right;
    int messages; /* but for the warning that an excerpt always gets */
} ReadBack;

static ReadBack read_back(const RandomListing *listing, Buffer *text) {
    print(text, listing);
    Report report = {0};
    Unit *unit = unit_new("listing.txt");
    assert_true(text_decode(&unit->text, &unit->arena, "listing.txt", text));
    listing_read(unit, (ListingOptions){0}, &report);
    ReadBack outcome = {!report.errors && unit->code.length == listing->length,
                        report.diagnostics.count};
    if (listing->style->first > 1 && report.warnings)
        outcome.messages--;
    for (int i = 0; outcome.is_right && i < listing->length; i++)
        outcome.is_right = unit->code.steps[i + 1].code == listing->codes[i];
    report_clear(&report);
    unit_free(unit);
    return outcome;
}

TEST(a_clean_listing_gives_its_steps_and_no_message) {
    uint64_t seed = 1;
    for (int round = 0; round < CLEAN_ROUNDS * COUNT_OF(STYLES); round++) {
        RandomListing listing = random_listing(&seed, &STYLES[round % COUNT_OF(STYLES)]);
        Buffer text = {0};
        ReadBack outcome = read_back(&listing, &text);
        if (!outcome.is_right || outcome.messages)
            fail_msg("misread, or %d messages:\n%s", outcome.messages, buffer_text(&text));
        buffer_free(&text);
    }
}

/* One wrong, lost, doubled or swapped character, or a stray space or mark. */
static void mistype(uint64_t *seed, Buffer *out, const char *text) {
    static const char LETTERS[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";
    static const char MARKS[] = "    .,;:#*-+/|'\"?!()[]<>=";
    enum {
        WRONG,
        DOUBLED,
        SWAPPED,
        LOST,
        STRAY,
        STRAY_AGAIN,
        KIND_COUNT
    };                      /* strays are commoner */
    const char *starts[32]; /* of each character */
    int count = 0;
    for (const char *c = text; *c; c++)
        if ((*c & 0xC0) != 0x80)
            starts[count++] = c;
    starts[count] = starts[count + 1] = text + strlen(text);
    int kind = random_below(seed, KIND_COUNT);
    bool is_stray = kind == STRAY || kind == STRAY_AGAIN;
    int at = random_below(seed, is_stray ? count + 1 : count);
    Word here = word_between(starts[at], starts[at + 1]);
    buffer_add(out, text, (size_t)(here.text - text));
    if (kind == WRONG)
        buffer_char(out, LETTERS[random_below(seed, COUNT_OF(LETTERS) - 1)]);
    else if (kind == DOUBLED)
        buffer_printf(out, "%.*s%.*s", WORD_ARG(here), WORD_ARG(here));
    else if (kind == SWAPPED)
        buffer_printf(out, "%.*s%.*s", WORD_ARG(word_between(starts[at + 1], starts[at + 2])),
                      WORD_ARG(here));
    else if (is_stray)
        buffer_printf(out, "%c%.*s", MARKS[random_below(seed, COUNT_OF(MARKS) - 1)],
                      WORD_ARG(here));
    buffer_put(out, starts[kind == SWAPPED ? at + 2 : at + 1]);
}

static bool has_field(const PrintStyle *style, const char *fields) {
    for (const char *c = style->step; *c; c++)
        if (*c == '%' && strchr(fields, c[1]))
            return true;
    return false;
}

static bool spells_steps(const char *text, bool may_be_several) {
    Arena arena = {0};
    char *plain = arena_copy(&arena, text);
    for (char *c = strpbrk(plain, "[]"); c; c = strpbrk(c, "[]"))
        *c = ' ';
    Words words = word_split(&arena, word_of(plain));
    int at = 0;
    for (int taken = 1; taken && at < words.count && (!at || may_be_several); at += taken)
        taken = phrase_read(words.items + at, words.count - at).words;
    bool spells = at == words.count || spell_step_loosely(words.items, words.count).words;
    arena_free(&arena);
    return spells;
}

/* A slip that makes another good listing is beyond any reader: "STO 2" for "STO 1" with no keycodes
   beside it, or the comment mark "//" for "/". */
static bool makes_another_listing(const RandomListing *listing) {
    const PrintStyle *style = listing->style;
    if (listing->joined || !listing->slip)
        return false;
    if (strcmp(listing->slip, "//") == 0)
        return true;
    if (strchr("kK", listing->slipped_field))
        return !has_field(style, "ausw") &&
               strspn(listing->slip, DECIMAL_DIGITS " ") == strlen(listing->slip);
    return strchr("auswb", listing->slipped_field) && !has_field(style, "kK") &&
           spells_steps(listing->slip, style->between && !has_field(style, "nN"));
}

static void make_slip(uint64_t *seed, RandomListing *listing, Buffer *slip) {
    if (random_below(seed, 5) == 0) {
        listing->joined = 1 + random_below(seed, listing->length - 1);
        return;
    }
    const char *step = listing->style->step, *c;
    do
        c = step + random_below(seed, (int)strlen(step));
    while (*c != '%' || c[1] == 'r');
    Buffer field = {0};
    listing->slipped = random_below(seed, 3) ? random_below(seed, listing->length)
                                             : random_below(seed, 2) * (listing->length - 1);
    listing->slipped_field = c[1];
    put_field(&field, c[1], listing->style->first + listing->slipped,
              &STEPS[listing->codes[listing->slipped]]);
    mistype(seed, slip, buffer_text(&field));
    listing->slip = buffer_text(slip);
    buffer_free(&field);
}

TEST(a_slip_gives_the_right_steps_or_a_message) {
    uint64_t seed = 2;
    int tried = 0, rounds = SLIP_ROUNDS * COUNT_OF(STYLES);
    for (int round = 0; round < rounds; round++) {
        RandomListing listing = random_listing(&seed, &STYLES[round % COUNT_OF(STYLES)]);
        Buffer slip = {0}, text = {0};
        make_slip(&seed, &listing, &slip);
        if (!makes_another_listing(&listing)) {
            ReadBack outcome = read_back(&listing, &text);
            if (!outcome.is_right && outcome.messages <= 0)
                fail_msg("misread in silence:\n%s", buffer_text(&text));
            tried++;
        }
        buffer_free(&slip);
        buffer_free(&text);
    }
    assert_true(4 * tried > 3 * rounds);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_clean_listing_gives_its_steps_and_no_message),
        cmocka_unit_test(a_slip_gives_the_right_steps_or_a_message),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
