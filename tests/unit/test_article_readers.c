/* Damaged prose, plots and pictures go through the fuzz targets, which abort on a fault. */
#include "tests/unit/support.h"

#include "tests/fuzz/article_targets.h"

#include <string.h>

enum { ROUNDS = 1500 };

/* Each round cuts pieces out of the sample, or copies them to other places. */
static void try_damaged(void (*target)(Buffer *), Word sample) {
    uint64_t seed = 1;
    for (int round = 0; round < ROUNDS; round++) {
        Buffer bytes = {0};
        int cut = random_below(&seed, sample.length), from = random_below(&seed, sample.length);
        int resumed = cut + random_below(&seed, round % 8 ? 4 : sample.length);
        int copied = random_below(&seed, sample.length - from < 6 ? sample.length - from : 6);
        buffer_add(&bytes, sample.text, (size_t)cut);
        buffer_add(&bytes, sample.text + from, (size_t)copied);
        if (resumed < sample.length)
            buffer_add(&bytes, sample.text + resumed, (size_t)(sample.length - resumed));
        target(&bytes);
        buffer_free(&bytes);
    }
}

TEST(damaged_prose_is_still_safe_text) {
    try_damaged(fuzz_article,
                word_of(";; # **a *b*** `c` [d *e*](f.html) [[f a]] http://g.org/(h) x^{i_{2}}\n"
                        ";; 1. <script> [j](javascript:k.l)\n;; 2. “*m*”\n;; |n|o|\n;; |:-|-:|\n"
                        ";;     y = -a^2 / √(b_{1} - abs(c))\n.register p = 1\n.formula p\n"
                        "LBL A\np += 2\n"));
}

TEST(damaged_plots_are_refused_or_drawn) {
    try_damaged(fuzz_article,
                word_of(".plot P\n.x -1e9 to 1e9 points 3 ; x\n.y log\n.curve @ 1/x ; a\n.end\n"
                        ".plot Q\n.x 1e-99 to 9e99 log points 2\nSCI 9\n.curve @ A\n.end\n"
                        "LBL A PAUSE RTN\n"));
}

TEST(damaged_pictures_have_a_finite_size) {
    static const char PNG[] = "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\2\0\0\0\2\10\2\0\0\0sum."
                              "\0\0\0\tpHYs\0\0\1\0\0\0\1\0\1sum.";
    try_damaged(fuzz_picture, (Word){PNG, sizeof PNG - 1});
    try_damaged(
        fuzz_picture,
        word_of("<?xml encoding='latin1'?><!-- \xe9 --><svg width=\"5mm\" viewBox=\"0 0 1 2\">"
                "<use xlink:href='#a' fill=\"url(&quot;b&quot;)\"/></svg>"));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(damaged_prose_is_still_safe_text),
        cmocka_unit_test(damaged_plots_are_refused_or_drawn),
        cmocka_unit_test(damaged_pictures_have_a_finite_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
