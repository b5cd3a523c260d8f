/* What the workbench asks of sim/editor, and the language server does not. */
#include "tests/unit/support.h"

#include "asm/base/memory_files.h"
#include "sim/editor/editor.h"
#include "tests/fuzz/editor_targets.h"

#include <string.h>

static const char SOURCE[] = ".register n = 1 ; A count\n"
                             ";; Prose\n"
                             "LBL A 25 STO n x=0? SIN .allow all\n"
                             "n += sqrt(2)\n"
                             "RTN LBL B GTO B\n"
                             ".example Good\n"
                             "A => 1.41 ; Shown\n"
                             ".end\n"
                             ".example Bad\nA => 2\n.end\n"
                             ".example Endless\nB\n.end\n";

typedef struct {
    MemoryFiles files;
    Analysis *analysis;
    Arena arena;
} Fixture;

static int open_source(void **state) {
    static Fixture fixture;
    fixture.files = memory_files_new(NULL);
    memory_files_put(&fixture.files, "a.k67", SOURCE, strlen(SOURCE));
    fixture.analysis = analysis_new(&fixture.files.files, "a.k67");
    *state = &fixture;
    return 0;
}

static int close_source(void **state) {
    Fixture *fixture = *state;
    analysis_free(fixture->analysis);
    memory_files_free(&fixture->files);
    arena_free(&fixture->arena);
    return 0;
}

TEST(each_piece_has_its_kind) {
    static const char *const KINDS[] = {
        [HIGHLIGHT_COMMENT] = "comment",     [HIGHLIGHT_PROSE] = "prose",
        [HIGHLIGHT_DIRECTIVE] = "directive", [HIGHLIGHT_TEXT] = "text",
        [HIGHLIGHT_STEP] = "step",           [HIGHLIGHT_FLOW] = "flow",
        [HIGHLIGHT_NUMBER] = "number",       [HIGHLIGHT_NAME] = "name"};
    Fixture *fixture = *state;
    Highlights found = editor_highlights(fixture->analysis, &fixture->arena);
    Buffer text = {0};
    for (int i = 0; i < found.count && found.items[i].place.line <= 7; i++)
        buffer_printf(&text, "%s(%.*s) ", KINDS[found.items[i].kind],
                      WORD_ARG(found.items[i].place.mark));
    assert_string_equal(
        buffer_text(&text),
        "directive(.register) name(n) text(1) comment(; A count) prose(;; Prose) "
        "flow(LBL A) number(25) step(STO) name(n) flow(x=0?) step(SIN) directive(.allow all) "
        "name(n) step(sqrt) number(2) flow(RTN) flow(LBL B) flow(GTO B) "
        "directive(.example) text(Good) step(A) text(1.41) comment(Shown) ");
    buffer_free(&text);
}

TEST(each_example_has_its_outcome) {
    Fixture *fixture = *state;
    ExampleResults results = analysis_play_examples(fixture->analysis);
    assert_int_equal(results.count, 3);
    assert_int_equal(results.items[0].outcome, EXAMPLE_PASSED);
    assert_int_equal(results.items[1].outcome, EXAMPLE_FAILED);
    assert_int_equal(results.items[2].outcome, EXAMPLE_CUT_SHORT);
}

TEST(every_question_holds_together_on_each_start_of_the_source) {
    for (size_t length = 0; length <= strlen(SOURCE); length++) {
        Buffer start = {0};
        buffer_add(&start, SOURCE, length);
        fuzz_editor(&start);
        buffer_free(&start);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_piece_has_its_kind),
        cmocka_unit_test(each_example_has_its_outcome),
        cmocka_unit_test(every_question_holds_together_on_each_start_of_the_source),
    };
    return cmocka_run_group_tests(tests, open_source, close_source);
}
