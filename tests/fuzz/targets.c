/* The fuzz targets by name. .make/test.mk lists the names too, and run.sh has each one's seeds. */
#include "tests/fuzz/targets.h"

#include "tests/fuzz/article_targets.h"
#include "tests/fuzz/asm_targets.h"
#include "tests/fuzz/editor_targets.h"
#include "tests/fuzz/sim_targets.h"

#include <string.h>

static const struct {
    const char *name;
    void (*run)(Buffer *bytes);
    const CardFormat *format; /* if there is no function */
} TARGETS[] = {
    {"text", fuzz_text, NULL},
    {"source", fuzz_source, NULL},
    {"shrink", fuzz_shrink, NULL},
    {"listing", fuzz_listing, NULL},
    {"script", fuzz_script, NULL},
    {"keys", fuzz_keys, NULL},
    {"editor", fuzz_editor, NULL},
    {"server", fuzz_server, NULL},
    {"article", fuzz_article, NULL},
    {"picture", fuzz_picture, NULL},
    {"c67", NULL, &C67_FORMAT},
    {"hpp", NULL, &HPP_FORMAT},
    {"crd", NULL, &CRD_FORMAT},
    {"dat", NULL, &DAT_FORMAT},
    {"hp67card", NULL, &HP67CARD_FORMAT},
    {"hp67raw", NULL, &HP67RAW_FORMAT},
    {"xml", NULL, &NONPAREIL_FORMAT},
};

bool fuzz_run(const char *target, const uint8_t *data, size_t size) {
    for (int i = 0; i < COUNT_OF(TARGETS); i++) {
        if (strcmp(TARGETS[i].name, target) != 0)
            continue;
        Buffer bytes = {0};
        buffer_add(&bytes, data, size);
        if (TARGETS[i].run)
            TARGETS[i].run(&bytes);
        else
            fuzz_card(&bytes, TARGETS[i].format);
        buffer_free(&bytes);
        return true;
    }
    return false;
}
