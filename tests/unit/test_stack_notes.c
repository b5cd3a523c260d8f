/* The notes on the stack and on P<>S, the use of registers, and which levels are said to matter. */
#include "tests/unit/support.h"

#include "asm/base/memory_files.h"
#include "asm/flow/explain.h"
#include "asm/flow/stack_view.h"
#include "asm/flow/usage.h"
#include "asm/flow/warnings.h"

#include <string.h>

#define FORMULA ".register a = 1\n.scratch 9\nLBL A\n a = sqrt(X)\n"
#define BANKED ".register main = 1\n.register spare = S1\n"

/* Each message of the note `name`, or else of assembly itself, is on a line of its own. */
static void put_messages(Buffer *out, const char *source, const char *name) {
    Report report = {0};
    Buffer bytes = {0};
    buffer_put(&bytes, source);
    MemoryFiles none = memory_files_new(NULL);
    Unit *unit = load_bytes(&(Loader){.files = &none.files, .report = &report}, "t.k67", &bytes);
    if (name) {
        Suggestion suggestion;
        assert_non_null(unit);
        report_clear(&report);
        warnings_check(unit, ~warning_named(word_of(name), &suggestion), SEVERITY_ERROR, &report);
    }
    for (int i = 0; i < report.diagnostics.count; i++)
        buffer_printf(out, "%s: %s\n", severity_name(report.diagnostics.items[i].severity),
                      report.diagnostics.items[i].message);
    report_clear(&report);
    unit_free(unit);
    buffer_free(&bytes);
}

/* There is one message, which begins with `start`; or none, if that is NULL. */
static void assert_says(const char *name, const char *source, const char *start) {
    Buffer said = {0};
    put_messages(&said, source, name);
    const char *text = buffer_text(&said);
    bool is_as_wanted = start ? strstr(text, start) == text && !strchr(text, '\n')[1] : !*text;
    if (!is_as_wanted)
        fail_msg("%s\ngives: %s", source, text);
    buffer_free(&said);
}

TEST(a_lost_value_is_noted_where_it_is_missed) {
    assert_says("lost-value", "LBL A RCL 1 RCL 2 RCL 3 RCL 4 RCL 5 + + + + RTN",
                "note: step 010: the value from step 002 was pushed off the top of the stack at "
                "step 006");
    assert_says("lost-value", "LBL A 2 * + + + RTN", "note: step 006: the value that began in T");
    assert_says("lost-value",
                "LBL A RCL 1 RCL 2 GSB 1 + + RTN LBL 1 RCL 3 RCL 4 x>y? x<>y RCL 5 * + RTN",
                "note: step 006: the value from step 002");
    assert_says("lost-value", "LBL A 1 STO I 7 RCL 2 GTO (i) LBL 1 RCL 3 RCL 4 PI + + + + RTN",
                "note: step 014: the value from step 004");
}

TEST(a_value_is_lost_though_it_was_stored_or_has_had_a_copy) {
    assert_says("lost-value", "LBL A RCL 1 SIN STO 0 RCL 2 RCL 3 RCL 4 RCL 5 + + + + RTN",
                "note: step 012: the value from step 003");
    assert_says("lost-value", "LBL A ENTER SIN RCL 1 RCL 2 RCL 3 + + + * RTN",
                "note: step 010: the value that began in X");
    assert_says("lost-value", "LBL A RCL 1 RCL 2 RCL 2 RCL 3 RCL 4 + + + + RTN",
                "note: step 010: the value from step 002");
}

#define HORNER " RTN LBL 1 ENTER ENTER ENTER RCL 3 * RCL 4 + * RCL 5 + * RCL 6 + * * RTN"

TEST(a_subroutine_that_fills_the_stack_loses_what_its_caller_kept) {
    assert_says("lost-value", "LBL A RCL 1 RCL 2 GSB 1 +" HORNER,
                "note: step 005: the value from step 002 was pushed off the top of the stack at "
                "step 010, so this + gets what the subroutine left");
    assert_says("lost-value", "LBL A RCL 1 RCL 2 GSB 1 RCL 1 +" HORNER, NULL);
    assert_says("lost-value", "LBL A RCL 1 STO 0 RCL 2 GSB 1 *" HORNER, NULL);
    assert_says("lost-value", "LBL A GSB 1 *" HORNER, NULL);
}

TEST(a_copy_of_t_may_be_meant) {
    assert_says("lost-value", "LBL A ENTER ENTER ENTER RCL 1 * RCL 2 + * RCL 3 + * RTN", NULL);
    assert_says("lost-value", "LBL A RCL 1 RCL 1 RCL 1 RCL 1 RCL 1 + + + + RTN", NULL);
    assert_says("lost-value", "LBL A ENTER ENTER RCL 1 RCL 2 * + * RCL 3 + * * RTN", NULL);
    assert_says("lost-value", "LBL A RCL 1 RCL 2 RCL 3 RCL 4 + + + RTN", NULL);
    assert_says("lost-value", "LBL A RCL 1 RCL 2 RCL 3 RCL 4 CLx 5 + + + RTN", NULL);
    assert_says("lost-value", "LBL A RCL 1 RCL 2 RCL 3 RCL 4 + RUP * RTN", NULL);
    assert_says("lost-value", "LBL A RCL 1 RCL 2 RCL 3 RCL 4 R/S + + + + RTN", NULL);
}

TEST(what_a_formula_leaves_is_undefined) {
    assert_says("undefined-level", FORMULA "+ RTN",
                "note: step 004: this + reads what the formula on line 4 left in Y");
    assert_says("undefined-level", FORMULA "LSTx STO 2 RTN", "note: step 005: this STO 2");
    assert_says("undefined-level", FORMULA "GTO 1 LBL 1 RDN RTN", "note: step 007: this RTN");
    assert_says("undefined-level", FORMULA "RCL 9 RTN", "note: step 004: this RCL 9");
    assert_says("undefined-level", FORMULA "RCL 2 + STO 9 RCL 9 * RTN", NULL);
    assert_says("undefined-level", FORMULA "R/S + RTN", NULL);
    assert_says("undefined-level", FORMULA "GSB 1 RTN LBL B GSB 1 + RTN LBL 1 x=0? ABS RTN", NULL);
}

TEST(a_block_spoils_only_the_scratch_that_it_does_not_mention) {
    assert_says("undefined-level", ".scratch 9\nLBL A\nR9 = X + 1\nRCL 9 RTN", NULL);
    assert_says("undefined-level", FORMULA "SIN\nR2 = R9\nRTN",
                "note: step 005: this RCL 9 reads what the formula on line 4 left in R9");
    assert_says("undefined-level", ".scratch I\nLBL A\n= sqrt(X)\nRCL (i) RTN",
                "note: step 003: this RCL (i) reads what the formula on line 3 left in I");
    assert_says("undefined-level", ".scratch E\nLBL A\n= sqrt(X)\nP<>S RCL E RTN",
                "note: step 004");
    assert_says("undefined-level", FORMULA "P<>S RCL 9 RTN", NULL);
}

#define DEEP                                                                                       \
    ".scratch D E\nLBL A\n= ((R1 + R2) * (R3 + R4) + (R5 + R6) * (R7 + R8)) / "                    \
    "((R1 - R2) * (R3 - R4) - (R5 - R6) * (R7 - R8))\nRTN\n"

TEST(scratch_does_not_last_from_one_key_to_another) {
    assert_says("undefined-level", DEEP "LBL B RCL D RTN", "note");
    assert_says("undefined-level", DEEP "LBL B STO D R/S RCL D RTN", NULL);
    assert_says("undefined-level", DEEP "LBL B STO D GSB 1 RTN LBL 1 RCL D RTN", NULL);
    assert_says("undefined-level", DEEP "LBL B RCL E RTN", NULL);
}

TEST(a_formula_may_not_leave_what_its_author_expects) {
    assert_says("formula-result", "LBL A\n= X * 2\n= X + 1\nRTN", "note: nothing gets this value");
    assert_says("formula-result", "LBL A\n= X * 2\nSIN\n= X + 1\nRTN", NULL);
    assert_says("formula-result", "LBL A\nR2 = X\nR1 -= 1\nx=0? GTO A",
                "note: step 005: this x=0? tests the 1 on the right of the formula; to test 'R1'");
    assert_says("formula-result", "LBL A\nR1 = R1 - 1\nx=0? GTO A", NULL);
    assert_says("formula-result", "LBL A\nR1 += 1 / X\nx=0? GTO A", NULL);
    assert_says("formula-result", "LBL A\nR1 += 1\nF? 0 GTO A", NULL);
}

TEST(a_directive_parts_two_blocks) {
    assert_says("undefined-level", FORMULA ".register b = 2\nb = Y\nRTN", "note: step 005");
    assert_says("undefined-level", FORMULA "R2 = Y\nRTN", NULL);
}

TEST(a_secondary_name_needs_the_swap) {
    assert_says(NULL, BANKED "LBL A P<>S RCL spare P<>S RCL main RTN", NULL);
    assert_says(NULL, BANKED "LBL A GSB 1 GTO 2 LBL 1 P<>S RTN LBL 2 STO spare RTN", NULL);
    assert_says(NULL, BANKED "LBL A P<>S R/S STO spare RTN RCL spare RTN", NULL);
    assert_says(NULL, BANKED "LBL A P<>S RTN LBL B RCL spare RTN", "error: 'spare' is S1");
    assert_says(NULL, BANKED "LBL A F? 0 P<>S RCL spare RTN", "warning: 'spare' is S1");
}

TEST(a_primary_name_is_noted_after_the_swap) {
    assert_says("swapped-name", BANKED "LBL A P<>S RCL main P<>S RCL main RTN",
                "note: step 003: 'main' is R1, but after P<>S this step reaches S1");
    assert_says("swapped-name", BANKED "LBL A CL REG P<>S CL REG STO main RTN", NULL);
    assert_says("swapped-name", BANKED "LBL A CL REG P<>S CL REG STO main P<>S RTN", "note");
    assert_says("swapped-name", BANKED "LBL A F? 0 P<>S STO main RTN", NULL);
    assert_says("swapped-name", BANKED "LBL A F? 0 CL REG P<>S CL REG STO main RTN", "note");
    assert_says("swapped-name", "LBL A P<>S\nR1 = X\nP<>S RTN",
                "note: step 003: the formula says R1, but after P<>S this step reaches S1");
    assert_says("swapped-name", BANKED "LBL A P<>S\nspare = RA\nSTO 1 P<>S RTN", NULL);
}

static Usage usage_in(const char *source, int number) {
    Unit *unit = assembled(source);
    Usage usage = usage_of_register(unit, number);
    unit_free(unit);
    return usage;
}

TEST(usage_follows_the_swap_and_the_index) {
    const char *swapping = "LBL A RCL 1 P<>S STO 1 P<>S RTN";
    assert_false(usage_in(swapping, 1).is_stored);
    assert_true(usage_in(swapping, REGISTER_S0 + 1).writers.has[4]);
    assert_true(usage_in("LBL A 1 2 STO I STO (i) RTN", REGISTER_S0 + 2).is_stored);
    assert_true(usage_in("LBL A STO I STO (i) RCL 3 RTN", 3).may_be_written);
    assert_true(usage_in("LBL A 2 STO I ISZ STO (i) RTN", 3).may_be_written);
    assert_false(usage_in("LBL A 2 STO I ISZ STO (i) RTN", 4).may_be_written);
    assert_true(usage_in("LBL A 2 STO I LBL 0 ISZ STO (i) GTO 0", 9).may_be_written);
    assert_true(usage_in("LBL A x=0? 2 STO I STO (i) RTN", 9).may_be_written);
    assert_true(usage_in("LBL A 2 STO I CL REG STO (i) RTN", 0).may_be_written);
}

/* `rows` has, for each step, a letter for each level that matters. */
static void assert_matters(const char *source, const char *rows) {
    Unit *unit = assembled(source);
    StackView *view = stack_view_new(unit);
    Buffer found = {0};
    for (int n = 1; n <= unit->code.length; n++) {
        buffer_separate(&found, " ");
        for (Level level = LEVEL_X; level < LEVEL_COUNT; level++)
            if (stack_view_matters(view, n, level))
                buffer_char(&found, "XYZTL"[level]);
    }
    assert_string_equal(buffer_text(&found), rows);
    buffer_free(&found);
    stack_view_free(view);
    unit_free(unit);
}

TEST(only_levels_that_are_read_later_matter) {
    assert_matters("LBL A RCL 1 RCL 2 RCL 3 + + + RTN", "X XY XYZ XYZT XYZ XY X X");
    assert_matters("LBL A SQRT LSTx + RTN", "X XL XY X X");
    assert_matters("LBL A 2 GTO 1 LBL 1 * RTN", "X XY XY XY X X");
}

static bool explanation_has(const char *source, const char *text) {
    Unit *unit = assembled(source);
    Buffer said = {0};
    explain_write(&said, unit);
    bool has = strstr(buffer_text(&said), text);
    buffer_free(&said);
    unit_free(unit);
    return has;
}

#define CHAIN "LBL 1 GSB 2 RTN LBL 2 GSB 3 RTN LBL 3 x=0? ABS GSB 4 RTN LBL 4 SIN RTN"

TEST(isz_can_skip_unless_i_is_surely_not_negative) {
    assert_false(explanation_has("LBL A 1 STO I ISZ STO 1 RTN", "if abs(I)"));
    assert_true(explanation_has("LBL A 1 CHS STO I ISZ STO 1 RTN", "if abs(I) >= 1: R1"));
    assert_true(explanation_has("LBL A 1 F? 0 STO I ISZ STO 1 RTN", "if abs(I) >= 1: R1"));
}

TEST(the_explanation_says_what_it_does_not_follow) {
    assert_true(explanation_has("LBL A STO I GTO (i) LBL 1 RTN", "goto (I)  ; a negative I"));
    assert_false(explanation_has("LBL A 1 STO I GTO (i) LBL 1 RTN", "negative"));
    assert_true(explanation_has("LBL A GSB 1 RTN " CHAIN, "; as a fourth nested call"));
    assert_false(explanation_has("LBL A GSB 2 RTN LBL B GTO 1 " CHAIN, "call 4"));
    assert_true(explanation_has("LBL A x=0? RTN 5 + RTN", "if X = 0: return X  ; R/S from here"));
    assert_true(explanation_has("LBL A RTN x=0? RTN 5 + RTN", "R/S from here"));
    assert_false(explanation_has("LBL A GSB 1 RTN LBL 1 x=0? RTN 5 + RTN", "R/S from here"));
    assert_false(explanation_has("LBL A x=0? RTN LBL 1 5 + RTN", "R/S from here"));
}

/* Written out, this would double in length at every other step. */
TEST(text_stays_short_however_values_are_shared) {
    Buffer source = {0}, text = {0};
    buffer_put(&source, "LBL A");
    for (int i = 0; i < 70; i++)
        buffer_put(&source, " SIN LSTx +");
    Unit *unit = assembled(buffer_text(&source));
    explain_write(&text, unit);
    assert_in_range(text.length, 70, 70 * 50);
    StackView *view = stack_view_new(unit);
    buffer_truncate(&text, 0);
    stack_view_put(&text, view, unit->code.length, LEVEL_X, 30);
    assert_in_range(text.length, strlen("x209 + x208"), 30);
    stack_view_free(view);
    unit_free(unit);
    buffer_free(&source);
    buffer_free(&text);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_lost_value_is_noted_where_it_is_missed),
        cmocka_unit_test(a_value_is_lost_though_it_was_stored_or_has_had_a_copy),
        cmocka_unit_test(a_subroutine_that_fills_the_stack_loses_what_its_caller_kept),
        cmocka_unit_test(a_copy_of_t_may_be_meant),
        cmocka_unit_test(what_a_formula_leaves_is_undefined),
        cmocka_unit_test(a_block_spoils_only_the_scratch_that_it_does_not_mention),
        cmocka_unit_test(scratch_does_not_last_from_one_key_to_another),
        cmocka_unit_test(a_formula_may_not_leave_what_its_author_expects),
        cmocka_unit_test(a_directive_parts_two_blocks),
        cmocka_unit_test(a_secondary_name_needs_the_swap),
        cmocka_unit_test(a_primary_name_is_noted_after_the_swap),
        cmocka_unit_test(usage_follows_the_swap_and_the_index),
        cmocka_unit_test(only_levels_that_are_read_later_matter),
        cmocka_unit_test(isz_can_skip_unless_i_is_surely_not_negative),
        cmocka_unit_test(the_explanation_says_what_it_does_not_follow),
        cmocka_unit_test(text_stays_short_however_values_are_shared),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
