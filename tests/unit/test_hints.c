/* The edits that hints carry, as an editor would make them. */
#include "asm/base/memory_files.h"
#include "asm/shrink/hints.h"
#include "tests/unit/sessions.h"
#include "tests/unit/support.h"

#include <string.h>

static const char SOURCE[] = "LBL 1\n"
                             "  SIN\n"
                             "  GTO C\n"
                             "LBL A\n"
                             "  1000 STO 1 ; A comment\n"
                             "  x=0? GTO over\n"
                             "  CHS\n"
                             "LBL over\n"
                             "  SIN COS TAN -x- ABS\n"
                             "  SIN COS TAN -x- INT SIN COS TAN -x- FRAC\n"
                             "  x<>y\n"
                             "  x<>y\n"
                             "LBL C\n"
                             "  R/S GTO 1\n"
                             "LBL D ISZ GSB 2 GTO C LBL 2 (i) RTN\n"
                             "LBL B RDN RDN RDN RTN";

static size_t offset_of(Position position) {
    const char *line = SOURCE;
    for (int n = 1; n < position.line; n++)
        line = strchr(line, '\n') ? strchr(line, '\n') + 1 : line + strlen(line);
    return (size_t)(line - SOURCE) + (size_t)position.offset;
}

static Unit *edited(const Diagnostic *hint) {
    Buffer text = {0};
    size_t done = 0;
    for (int i = 0; i < hint->edits.count; i++) {
        const Edit *edit = &hint->edits.items[i];
        assert_true(offset_of(edit->from) >= done);
        buffer_add(&text, SOURCE + done, offset_of(edit->from) - done);
        buffer_put(&text, edit->text);
        done = offset_of(edit->to);
    }
    buffer_put(&text, SOURCE + done);
    Unit *unit = loaded("edited.k67", &text);
    buffer_free(&text);
    return unit;
}

static void check_hints(ShrinkOptions options) {
    Unit *unit = assembled(SOURCE);
    Report report = {0};
    uint64_t seed = 1;
    int checked = 0;
    MemoryFiles none = memory_files_new(NULL);
    hints_give(unit, options, &none.files, &report);
    for (int i = 0; i < report.diagnostics.count; i++) {
        const Diagnostic *hint = &report.diagnostics.items[i];
        assert_true(hint->edits.count || !options.is_quick);
        if (!hint->edits.count || strstr(hint->message, ", but"))
            continue;
        Unit *after = edited(hint);
        assert_int_equal(unit->code.length - after->code.length,
                         strstr(hint->message, "saves ")[strlen("saves ")] - '0');
        sessions_compare(unit, after, options, 10, &seed);
        unit_free(after);
        checked++;
    }
    assert_true(checked >= 5);
    report_clear(&report);
    unit_free(unit);
}

TEST(each_edit_saves_what_its_hint_says) {
    check_hints((ShrinkOptions){0});
    check_hints((ShrinkOptions){.no_resume = true});
}

TEST(quick_hints_all_have_edits) {
    check_hints((ShrinkOptions){.is_quick = true});
    check_hints((ShrinkOptions){.is_quick = true, .no_resume = true});
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_edit_saves_what_its_hint_says),
        cmocka_unit_test(quick_hints_all_have_edits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
