/* Inputs that once broke a fuzz target. Each file's name starts with its target's, and a dash. */
#include "tests/unit/support.h"

#include "asm/base/disk.h"
#include "asm/base/path.h"
#include "tests/fuzz/targets.h"

#include <glob.h>
#include <string.h>

TEST(no_finding_comes_back) {
    glob_t found;
    assert_int_equal(glob("tests/fuzz/findings/*", 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        Arena arena = {0};
        Buffer bytes = {0};
        Report report = {0};
        const char *name = path_base(found.gl_pathv[i]);
        Disk disk = disk_new();
        assert_true(files_read(&disk.files, found.gl_pathv[i], &bytes, (Place){0}, &report));
        assert_true(fuzz_run(arena_slice(&arena, name, strcspn(name, "-")),
                             (const uint8_t *)bytes.data, bytes.length));
        disk_free(&disk);
        buffer_free(&bytes);
        arena_free(&arena);
    }
    globfree(&found);
}

int main(void) {
    const struct CMUnitTest tests[] = {cmocka_unit_test(no_finding_comes_back)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
