/* Every word of every spelling, as every kind of name: the name is meant, or there is an error. */
#include "tests/unit/support.h"

#include "asm/source/names.h"

#include <ctype.h>
#include <string.h>

typedef struct {
    Arena arena;
    Words spellings, words;
} StepVocabulary;

static void add_word(StepVocabulary *vocabulary, Word word) {
    for (int i = 0; i < vocabulary->words.count; i++)
        if (word_equals(vocabulary->words.items[i], word))
            return;
    if (name_is_well_formed(word))
        *ARRAY_ADD(&vocabulary->arena, vocabulary->words) = word;
}

static Word lowered(Arena *arena, Word word) {
    char *copy = word_copy(arena, word);
    for (char *c = copy; *c; c++)
        *c = (char)tolower((unsigned char)*c);
    return word_of(copy);
}

static void add_spelling(StepVocabulary *vocabulary, Word spelling) {
    Word cases[] = {spelling, lowered(&vocabulary->arena, spelling)};
    for (int i = 0; i < COUNT_OF(cases); i++) {
        *ARRAY_ADD(&vocabulary->arena, vocabulary->spellings) = cases[i];
        for (Word rest = cases[i]; rest.length;)
            add_word(vocabulary, word_take(&rest));
    }
}

static StepVocabulary vocabulary_new(void) {
    StepVocabulary vocabulary = {0};
    for (int code = 0; code < STEP_CODES; code++) {
        const Step *step = &STEPS[code];
        if (step->unused || (step->operand > 1 && step->operand < 10))
            continue;
        add_spelling(&vocabulary, word_of(step->name));
        add_spelling(&vocabulary, word_of(step->hp97_name));
        for (Word rest = word_of(step->spellings); rest.length;)
            add_spelling(&vocabulary, word_take_to_bar(&rest));
    }
    for (Word rest = word_of("f g h x0 x1 x9 xi fa 1e5"); rest.length;)
        add_word(&vocabulary, word_take(&rest));
    return vocabulary;
}

/* Each @ in `pattern` is the name. NULL if there is an error. */
static Unit *with_name(const char *pattern, Word name) {
    Buffer source = {0};
    for (const char *c = pattern; *c; c++)
        buffer_add(&source, *c == '@' ? name.text : c, *c == '@' ? (size_t)name.length : 1);
    Unit *unit = try_loading("test.k67", buffer_text(&source), source.length);
    buffer_free(&source);
    return unit;
}

static void assert_means(const char *pattern, Word name, const char *plain) {
    Unit *unit = with_name(pattern, name), *wanted = assembled(plain);
    if (!unit || !program_equals(&unit->program, &wanted->program))
        fail_msg("with the name %.*s, this is not '%s':\n%s", WORD_ARG(name), plain, pattern);
    unit_free(unit);
    unit_free(wanted);
}

static void assert_refused(const char *pattern, Word name) {
    Unit *unit = with_name(pattern, name);
    if (unit)
        fail_msg("with the name %.*s, this is no error:\n%s", WORD_ARG(name), pattern);
}

TEST(a_name_wins_as_an_operand) {
    StepVocabulary vocabulary = vocabulary_new();
    assert_true(vocabulary.words.count > 200);
    for (int i = 0; i < vocabulary.words.count; i++) {
        Word name = vocabulary.words.items[i];
        assert_means(".flag @ = 1\nSF @ CF @ F? @ h F? @ RTN", name, "SF 1 CF 1 F? 1 F? 1 RTN");
        if (word_choice(name, "A|B|C|D|E|I|X") >= 0 && isupper((unsigned char)name.text[0])) {
            assert_refused(".register @ = 3", name);
        } else {
            assert_means(".register @ = 3\nRCL @ + STO @ RTN STO + @ ST* @ STO / @", name,
                         "RCL 3 + STO 3 RTN STO + 3 STO * 3 STO / 3");
            assert_means("ISZ @ f DSZ @ RCL @\n.register @ = I", name, "ISZ DSZ RCL I");
            assert_refused(".register @ = 3\nDSZ @", name);
        }
        if (!name_objection(NAME_LABEL, name))
            assert_means("GSB @ GTO @ LBL @ RTN", name, "GSB 0 GTO 0 LBL 0 RTN");
    }
    arena_free(&vocabulary.arena);
}

TEST(registers_take_the_natural_names) {
    for (Word rest = word_of("a b c d e i x x0 x1 x2 x3 x4 x5 x6 x7 x8 x9"); rest.length;)
        assert_means(".register @ = 7\nSTO @\nRCL @ STO A RCL (i) GSB a GTO i", word_take(&rest),
                     "STO 7 RCL 7 STO A RCL (i) GSB a GTO (i)");
    assert_refused(".register @ = 7\nSTO x 3", word_of("x"));
    assert_means(".register @ = 7\n.register y = 2\nSTO x y STO * 3", word_of("x"),
                 "STO * 2 STO * 3");
}

/* The other reading of the spelling has the constant alone on its line. */
static void check_constant_in(Word spelling, Word name, Arena *arena) {
    int before = (int)(name.text - spelling.text),
        after = (int)(word_end(spelling) - word_end(name));
    const char *whole = word_copy(arena, spelling), *head = ".const @ = 5\n";
    Unit *spelled = with_name(whole, name);
    Unit *apart = with_name(
        arena_printf(arena, "%s%.*s\n@\n%.*s", head, before, spelling.text, after, word_end(name)),
        name);
    const char *joined = arena_printf(arena, "%s%s", head, whole);
    if (spelled && apart)
        assert_refused(joined, name);
    else if (spelled && !name_objection(NAME_CONSTANT, name))
        assert_means(joined, name, whole);
    unit_free(spelled);
    unit_free(apart);
}

TEST(a_constant_in_a_spelling_is_an_error_where_both_can_be_read) {
    StepVocabulary vocabulary = vocabulary_new();
    for (int i = 0; i < vocabulary.spellings.count; i++) {
        for (Word rest = vocabulary.spellings.items[i]; rest.length;) {
            Word name = word_take(&rest);
            if (name_is_well_formed(name))
                check_constant_in(vocabulary.spellings.items[i], name, &vocabulary.arena);
        }
    }
    assert_refused(".const @ = 5\nlast x", word_of("last"));
    assert_means(".const @ = 5\nlast *", word_of("last"), "5 *");
    arena_free(&vocabulary.arena);
}

/* With the pointer anywhere, GSB from the keyboard must find the label that is written out. */
TEST(a_named_label_takes_a_free_letter_before_a_written_digit) {
    uint64_t seed = 4;
    for (int round = 0; round < 100; round++) {
        Buffer source = {0};
        int written = 4 + random_below(&seed, 7), named = 1 + random_below(&seed, 9);
        for (int i = 0; i < named; i++)
            buffer_printf(&source, "GSB n%d\n", i);
        for (int i = 0; i < named; i++)
            buffer_printf(&source, "LBL n%d RTN\n", i);
        for (int i = 0; i < written; i++)
            buffer_printf(&source, "LBL %d RTN\n", i);
        Unit *unit = assembled(buffer_text(&source));
        for (Label label = 0; label < written; label++)
            assert_int_equal(program_find_label(&unit->program, 1, label),
                             3 * named + 2 * label + 1);
        unit_free(unit);
        buffer_free(&source);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_name_wins_as_an_operand),
        cmocka_unit_test(registers_take_the_natural_names),
        cmocka_unit_test(a_constant_in_a_spelling_is_an_error_where_both_can_be_read),
        cmocka_unit_test(a_named_label_takes_a_free_letter_before_a_written_digit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
