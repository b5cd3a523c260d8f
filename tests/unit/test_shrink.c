/* Every change that a rewrite offers, and all that --shrink makes, is held against the machine. */
#include "asm/base/memory_files.h"
#include "asm/shrink/revision.h"
#include "asm/shrink/shorten.h"
#include "tests/unit/sessions.h"
#include "tests/unit/support.h"

#include <stdlib.h>
#include <string.h>

/* A word from the text of each kind of change. */
static const char *const KINDS[] = {
    "can reach",       "this one holds", "in order anyway", "jumps to this",
    "decides nothing", "go straight",    "opposite test",   "one GTO",
    "next step",       "can stand here", "stand before",    "place of the call",
    "end alike",       "a subroutine",   "' can be '",      "' can go",
};

typedef struct {
    uint64_t seed;
    int sessions; /* for each change */
    int runs, changes[COUNT_OF(KINDS)];
} ShrinkTrial;

static int count_comments(const char *source) {
    int count = 0;
    for (const char *at = strstr(source, "; why"); at; at = strstr(at + 1, "; why"))
        count++;
    return count;
}

static void compare_plan(ShrinkTrial *trial, const Plan *plan, ShrinkOptions options) {
    Arena arena = {0};
    Buffer text = {0};
    Revision revision = revision_of(plan, &arena);
    revision_write(&text, &revision);
    Unit *after = loaded("after.k67", &text);
    assert_int_equal(after->code.length, plan->length);
    assert_true(count_comments(buffer_text(&text)) >=
                count_comments(plan->context->unit->text.all.text));
    trial->runs +=
        sessions_compare(plan->context->unit, after, options, trial->sessions, &trial->seed);
    unit_free(after);
    buffer_free(&text);
    arena_free(&arena);
}

static void count_kind(ShrinkTrial *trial, const PlanChange *change, const Plan *plan) {
    Buffer text = {0};
    change_describe(&text, change, plan);
    for (int i = 0; i < COUNT_OF(KINDS); i++)
        trial->changes[i] += strstr(buffer_text(&text), KINDS[i]) != NULL;
    buffer_free(&text);
}

/* Tries each change that is on offer; and after each, the same again, up to `depth` in a row. */
static void try_changes(ShrinkTrial *trial, Version *version, VersionFamily *family, int depth) {
    ShrinkOptions options = {.no_resume = family->context.assumptions.no_resume};
    version_list_offers(version, family);
    for (int i = 0; i < version->offers.changes.count; i++) {
        const PlanChange *change = &version->offers.changes.items[i];
        Version *after = version_after(version, change, family);
        if (!after)
            continue;
        count_kind(trial, change, &version->plan);
        compare_plan(trial, &after->plan, options);
        if (depth > 1)
            try_changes(trial, after, family, depth - 1);
        version_free(after);
    }
}

static void try_each_change(ShrinkTrial *trial, const Unit *unit, ShrinkOptions options,
                            int depth) {
    VersionFamily family;
    Version *first = version_first(&family, unit, (Assumptions){.no_resume = options.no_resume});
    if (!caveats_of(&first->facts).forbid_changes)
        try_changes(trial, first, &family, depth);
    version_free(first);
    version_family_free(&family);
}

/* Gives the steps that --shrink saves. */
static int try_program(ShrinkTrial *trial, const char *source, bool no_resume) {
    ShrinkOptions options = {.no_resume = no_resume};
    Unit *unit = assembled(source);
    try_each_change(trial, unit, options, 1);
    Shortening *shortening = shorten(unit, (Assumptions){.no_resume = no_resume}, (PlanFilter){0});
    int saved = shortening->saved;
    compare_plan(trial, &shortening->version->plan, options);
    shortening_free(shortening);
    unit_free(unit);
    return saved;
}

TEST(each_rewrite_saves_what_it_should) {
    static const struct {
        const char *source;
        int saved, without_resuming;
    } CASES[] = {
#include "tests/unit/shrink_savings.def"
    };
    ShrinkTrial trial = {.seed = 1, .sessions = 10};
    int wrong = 0;
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        int saved = try_program(&trial, CASES[i].source, false);
        int more = try_program(&trial, CASES[i].source, true);
        if (saved != CASES[i].saved || more != CASES[i].without_resuming) {
            print_error("%s saves %d and %d\n", CASES[i].source, saved, more);
            wrong++;
        }
    }
    assert_int_equal(wrong, 0);
}

TEST(no_trap_changes_a_program) {
    static const char *const TRAPS[] = {
#include "tests/unit/shrink_traps.def"
    };
    ShrinkTrial trial = {.seed = 2, .sessions = 40};
    for (int i = 0; i < COUNT_OF(TRAPS); i++)
        for (int no_resume = 0; no_resume <= 1; no_resume++)
            try_program(&trial, TRAPS[i], no_resume);
}

/* Nothing is promised about R/S after the last step, even once its routine has moved up before LBL
   B. If C shared that stop, a third change could put other steps between the stop and B. */
TEST(a_stop_that_must_go_on_is_not_shared_with_one_that_need_not) {
    ShrinkTrial trial = {.seed = 4, .sessions = 20};
    Unit *unit = assembled("LBL A ABS GTO 1 LBL B LN GTO A LBL C INT SIN COS R/S GTO B "
                           "LBL D FRAC GTO B LBL 1 SIN COS R/S");
    try_each_change(&trial, unit, (ShrinkOptions){0}, 3);
    assert_true(trial.runs > 0);
    unit_free(unit);
}

static bool keeps_the_number(const Plan *plan, __attribute__((unused)) void *data) {
    return plan_op(plan, 2) == OP_DIGIT;
}

TEST(a_change_that_the_filter_refuses_is_not_made) {
    Unit *unit = assembled("LBL A 1000 + RDN RDN RDN RTN");
    Shortening *shortening = shorten(unit, (Assumptions){0}, (PlanFilter){keeps_the_number, NULL});
    assert_int_equal(shortening->saved, 2);
    MemoryFiles none = memory_files_new(NULL);
    assert_int_equal(shrink_saving(unit, (ShrinkOptions){0}, &none.files), 4);
    shortening_free(shortening);
    unit_free(unit);
}

/* A bar stands between choices. # is a digit label of the program, and @ is any label. */
static const char STEPS_AND_TRAPS[] =
    "ENTER|ENTER|x<>y|x<>y|RDN|RUP|CLx|LSTx|CHS|+|+|-|*|*|/|x^2|1/x|ABS|INT|FRAC|SIN|COS|%|SQRT|"
    "RCL 1|RCL 1|RCL 2|STO 1|STO 2|STO + 1|STO * 2|x<>I|ST I|PI|0|1|2|4|.|EEX|1 0|. 5|1 0 0 0|"
    "0 EEX|EEX 2|1 5 EEX 9 9 CHS|1 CHS *|STO 1 RCL 1|RCL 1 RCL 1|RDN RDN RDN|1 x<>y /|x<>y +|"
    "RCL 1 + STO 1|EEX 2 /|ENTER INT -|DSP 3|FIX|SPACE|-x-|STK|PAUSE|R/S|SF 2|CF 0|SF 0|SIGMA+|"
    "->P|x=0?|x<0?|x>0?|x>y?|x<=y?|x=y?|F? 0|F? 2|F? 3|DSZ|GSB @|GSB #|GSB #|GTO #|x>y? GTO #|"
    "x<0? GTO #|x=0? RTN|LBL 1|LBL 2|x=0? GTO # x!=0?|x<>y x>y? x<>y|x=0? GTO 7 CHS LBL 7|F? 2 GTO "
    "7 1 LBL 7|x>y? RTN x<>y|x>y? x<>y";
static const char ENDINGS[] =
    "RTN|RTN|RTN|RTN|GSB # RTN|GTO #|GTO #|GTO @|R/S|* RTN|* RTN|ENTER|2 ST I GTO (i)";

/* One of the labels has a name. */
static void put_label(Buffer *out, char label) {
    buffer_printf(out, label == '3' ? "named%c" : "%c", label);
}

static void put_choice(Buffer *out, const char *choices, uint64_t *seed) {
    int count = 1;
    for (const char *c = choices; *c; c++)
        count += *c == '|';
    Word rest = word_of(choices), choice = word_take_to_bar(&rest);
    for (int i = random_below(seed, count); i; i--)
        choice = word_take_to_bar(&rest);
    for (int i = 0; i < choice.length; i++) {
        char c = choice.text[i];
        const char *labels = c == '#' ? "123" : "123AB9";
        if (c == '#' || c == '@')
            put_label(out, labels[random_below(seed, (int)strlen(labels))]);
        else
            buffer_char(out, c);
    }
    if (random_below(seed, 3))
        buffer_put(out, " ");
    else
        buffer_put(out, random_below(seed, 4) ? "\n" : " ; why\n");
}

/* Its routines are made of a few phrases, so that runs and endings repeat. */
static void put_random_program(Buffer *out, uint64_t *seed) {
    Buffer phrases[3] = {{0}};
    for (int i = 0; i < COUNT_OF(phrases); i++)
        for (int count = 1 + random_below(seed, 4); count; count--)
            put_choice(&phrases[i], STEPS_AND_TRAPS, seed);
    char labels[] = "AB123CA";
    for (int left = 5 + random_below(seed, 3); left; left--) {
        int at = random_below(seed, left);
        buffer_put(out, "LBL ");
        put_label(out, labels[at]);
        buffer_char(out, ' ');
        labels[at] = labels[left - 1];
        for (int count = random_below(seed, 4); count; count--)
            if (random_below(seed, 2))
                buffer_put(out, buffer_text(&phrases[random_below(seed, COUNT_OF(phrases))]));
            else
                put_choice(out, STEPS_AND_TRAPS, seed);
        put_choice(out, ENDINGS, seed);
    }
    for (int i = 0; i < COUNT_OF(phrases); i++)
        buffer_free(&phrases[i]);
}

/* K67_SHRINK_PROGRAMS asks for a longer run. */
TEST(no_change_alters_a_random_program) {
    const char *wanted = getenv("K67_SHRINK_PROGRAMS");
    int programs = wanted ? atoi(wanted) : 200;
    ShrinkTrial trial = {.seed = 3, .sessions = 6};
    for (int i = 0; i < programs; i++) {
        Buffer source = {0};
        put_random_program(&source, &trial.seed);
        try_program(&trial, buffer_text(&source), i % 2);
        buffer_free(&source);
    }
    assert_true(trial.runs > 50 * programs);
    for (int i = 0; i < COUNT_OF(KINDS); i++)
        if (!trial.changes[i])
            fail_msg("no change says '%s'", KINDS[i]);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_rewrite_saves_what_it_should),
        cmocka_unit_test(a_change_that_the_filter_refuses_is_not_made),
        cmocka_unit_test(no_trap_changes_a_program),
        cmocka_unit_test(a_stop_that_must_go_on_is_not_shared_with_one_that_need_not),
        cmocka_unit_test(no_change_alters_a_random_program),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
