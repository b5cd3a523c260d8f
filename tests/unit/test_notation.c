/* The symbolic stack, and the text of what it holds. */
#include "tests/unit/support.h"

#include "asm/stack/notation.h"
#include "asm/stack/symbolic.h"

/* Makes each node as it is given. */
typedef struct {
    ExpressionMaker maker; /* first, so that its function can find the rest */
    Arena *arena;
} Copier;

static const Expression *copy_node(ExpressionMaker *maker, Expression node) {
    return expression_new(((Copier *)maker)->arena, node);
}

static void assert_level(const char *steps, Level level, const char *expected) {
    Unit *unit = assembled(steps);
    Copier copier = {.maker.make = copy_node, .arena = &unit->arena};
    SymbolicStack stack = symbolic_start(&copier.maker);
    for (int n = 1; n <= unit->code.length; n++)
        symbolic_apply(&stack, code_step(&unit->code, n), &copier.maker);
    Buffer text = {0};
    notation_put(&text, stack.levels[level]);
    assert_string_equal(buffer_text(&text), expected);
    buffer_free(&text);
    unit_free(unit);
}

static void assert_x(const char *steps, const char *expected) {
    assert_level(steps, LEVEL_X, expected);
}

TEST(brackets_keep_the_order_of_operations_and_no_more) {
    assert_x("RCL 8 RCL 7 - RCL 6 RCL 5 - /", "(R8 - R7) / (R6 - R5)");
    assert_x("RCL A * RCL B * +", "Y + X * RA * RB");
    assert_x("* *", "Z * (Y * X)");
    assert_x("+ +", "Z + (Y + X)");
    assert_x("y^x y^x", "Z^Y^X");
    assert_x("RCL 1 y^x RCL 2 y^x", "(X^R1)^R2");
    assert_x("x^2 CHS", "-X^2");
    assert_x("CHS x^2", "(-X)^2");
    assert_x("CHS CHS", "-(-X)");
    assert_x("CHS *", "Y * -X");
    assert_x("1/x *", "Y * (1 / X)");
    assert_x("* 10^x", "10^(Y * X)");
    assert_x("3 CHS x^2", "(-3)^2");
}

TEST(the_power_key_is_told_from_the_square_key) {
    assert_x("2 y^x", "power(X, 2)");
    assert_x("3 y^x", "X^3");
}

TEST(numbers_have_every_digit_and_no_more) {
    assert_x("1.50", "1.5");
    assert_x(".0025", "0.0025");
    assert_x("EEX 3", "1000");
    assert_x("1720982", "1720982");
    assert_x("EEX 9 CHS", "1e-9");
    assert_x("6.02 CHS EEX 23", "-6.02e23");
    assert_x("CLx", "0");
}

TEST(lift_and_entry_are_followed) {
    assert_x("CLx 5 +", "Y + 5");
    assert_x("CLx LBL 0 5 +", "0 + 5");
    assert_x("1 SPACE 2 +", "X + 12");
    assert_x("SQRT LSTx +", "sqrt(X) + X");
}

TEST(steps_that_formulas_lack_have_names) {
    assert_x("->P", "radius(X, Y)");
    assert_level("->P", LEVEL_Y, "angle(X, Y)");
    assert_level("RCL SIGMA+", LEVEL_Y, "S6");
    assert_x("PI %", "percent(X, pi)");
    assert_x("RCL (i) MEAN LSTx +", "mean_x() + R(I)");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(brackets_keep_the_order_of_operations_and_no_more),
        cmocka_unit_test(the_power_key_is_told_from_the_square_key),
        cmocka_unit_test(numbers_have_every_digit_and_no_more),
        cmocka_unit_test(lift_and_entry_are_followed),
        cmocka_unit_test(steps_that_formulas_lack_have_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
