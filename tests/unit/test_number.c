/* The arithmetic's corners that the recordings do not reach. */
#include "tests/unit/support.h"

#include "sim/number/arithmetic.h"

TEST(results_are_cut_and_not_correctly_rounded) {
    assert_number(number_subtract(number("1"), number("5.000000001e-11")), "1");
    assert_number(number_divide(number("98.120177"), number("1.459006853")), "67.25134759");
}

__extension__ typedef unsigned __int128 Product;

static Wide random_wide(uint64_t *seed) {
    uint64_t digits =
        (uint64_t)random_below(seed, 9000000) * 1000000 + (uint64_t)random_below(seed, 1000000);
    return (Wide){E12 + digits, random_below(seed, 199) - 99};
}

static Number random_number(uint64_t *seed) {
    Wide wide = random_wide(seed);
    return (Number){wide.digits / 1000, wide.exponent, false};
}

TEST(the_quick_forms_equal_the_wide_primitives) {
    uint64_t seed = 1;
    for (int i = 0; i < 100000; i++) {
        Number a = random_number(&seed), b = random_number(&seed);
        assert_true(number_equals(number_multiply(a, b),
                                  wide_round(wide_multiply(wide_of(a), wide_of(b)), false)));
        assert_true(number_equals(number_divide(a, b),
                                  wide_round(wide_divide(wide_of(a), wide_of(b)), false)));
    }
}

TEST(long_multiplication_and_division_are_exact) {
    uint64_t seed = 3;
    for (int i = 0; i < 100000; i++) {
        uint64_t a = random_wide(&seed).digits * (i % 2 ? 10 : 1), b = random_wide(&seed).digits;
        assert_int_equal(wide_product(a, b), (uint64_t)((Product)a * b / E12));
        assert_int_equal(wide_quotient(a, b, 0) / 1000, (uint64_t)((Product)a * E9 / b));
    }
}

TEST(rounding_at_once_equals_cutting_first) {
    for (int length = 1; length <= 14; length++) {
        for (uint64_t near = 0; near <= 6000 && near < POWERS_OF_TEN[length]; near++) {
            uint64_t ends[] = {POWERS_OF_TEN[length] - 1 - near, POWERS_OF_TEN[length - 1] + near};
            for (int i = 0; i < COUNT_OF(ends); i++)
                assert_true(number_equals(round_digits(ends[i], 0, true),
                                          wide_round(wide_normal(ends[i], 0), true)));
        }
    }
}

TEST(counting_equals_adding_one) {
    static const char *const STARTS[] = {"0",           "0.5", "1",    "2",          "9",
                                         "9.999999999", "10",  "10.5", "9999999999", "1e10"};
    for (int i = 0; i < 4 * COUNT_OF(STARTS); i++) {
        bool down = i & 1;
        Number x = i & 2 ? number_negate(number(STARTS[i / 4])) : number(STARTS[i / 4]);
        assert_true(number_equals(number_count(x, down), number_add(x, (Number){E9, 0, down})));
    }
}

TEST(a_root_is_the_largest_whose_square_fits) {
    uint64_t seed = 2;
    for (int i = 0; i < 100000; i++) {
        Wide a = random_wide(&seed);
        Product root = wide_root(a).digits / 10;
        Product square = (Product)(a.exponent & 1 ? 10 * a.digits : a.digits / 2 * 2) * E10;
        assert_true(root * root <= square && (root + 1) * (root + 1) > square);
    }
}

TEST(a_mean_out_of_range_is_limited_only_in_x) {
    Machine machine = machine_power_on();
    press(&machine, "1e-99 ENTER 1 SIGMA+ 0 ENTER 1 SIGMA+ MEAN");
    assert_string_equal(number_text(machine.y).text, "5.000000000e-100");
    Machine swapped = machine;
    press(&swapped, "x<>y");
    assert_number(swapped.x, "0");
    press(&machine, "CLx 1e50 *");
    assert_number(machine.x, "5e-50");
}

TEST(a_mean_of_minus_zero_is_unequal_to_zero_and_hangs_percent_change) {
    Machine machine = machine_power_on();
    press(&machine, "SIGMA- MEAN x=y?");
    assert_int_equal(machine.pointer, 1);
    Machine printing = machine;
    press(&printing, "STK");
    machine_lapse(&printing);
    machine_lapse(&printing);
    assert_shows(&printing, "-0.00");
    press(&machine, "%CH 5");
    assert_int_equal(machine.wait, WAIT_FOREVER);
    assert_number(machine.x, "0");
}

TEST(a_term_with_an_exponent_below_minus_200_replaces_the_sum) {
    Number tiny = {E9, -201, false};
    assert_true(number_equals(number_add(NUMBER_ONE, tiny), tiny));
    assert_int_equal(number_root((Number){E9, 204, false}).exponent, 2);
    assert_int_equal(number_root((Number){E9, -204, false}).exponent, -2);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(results_are_cut_and_not_correctly_rounded),
        cmocka_unit_test(the_quick_forms_equal_the_wide_primitives),
        cmocka_unit_test(long_multiplication_and_division_are_exact),
        cmocka_unit_test(rounding_at_once_equals_cutting_first),
        cmocka_unit_test(counting_equals_adding_one),
        cmocka_unit_test(a_root_is_the_largest_whose_square_fits),
        cmocka_unit_test(a_mean_out_of_range_is_limited_only_in_x),
        cmocka_unit_test(a_mean_of_minus_zero_is_unequal_to_zero_and_hangs_percent_change),
        cmocka_unit_test(a_term_with_an_exponent_below_minus_200_replaces_the_sum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
