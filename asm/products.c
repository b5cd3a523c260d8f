/* The things that k67asm makes. */
#include "asm/products.h"

#include "asm/base/console.h"
#include "asm/base/path.h"
#include "asm/extensions.h"
#include "asm/flow/diff.h"
#include "asm/flow/explain.h"
#include "asm/flow/size.h"
#include "asm/flow/xref.h"
#include "asm/isa/reference.h"
#include "asm/salvage.h"
#include "asm/save.h"
#include "asm/source/source.h"

#include <assert.h>
#include <stdio.h>

static const char *card_path_for(Arena *arena, const char *input) {
    if (path_is_standard(input))
        return input;
    Word stem = path_stem(path_is_gzipped(input) ? word_copy(arena, path_stem(input)) : input);
    return arena_printf(arena, "%.*s.c67", stem.length, stem.text);
}

static void write_card(const Unit *unit, const char *path, const Loader *loader) {
    Buffer message = {0};
    int sides = unit->file.card.count;
    if (save_unit(loader->files, unit, path, &message, " and ", loader->report) && message.length) {
        if (unit->is_data)
            buffer_put(&message, ": data");
        else
            buffer_printf(&message, ": %d step%s, %d free", unit->code.length,
                          plural(unit->code.length), PROGRAM_STEPS - unit->code.length);
        buffer_printf(&message, ", %d side%s\n", sides, plural(sides));
        console_print(&message);
    }
    buffer_free(&message);
}

static bool is_source(Product product) {
    return product == PRODUCT_SOURCE || product == PRODUCT_SHRINK;
}

/* Frees `text`. */
static bool write_text(const ProductRequest *request, Buffer text, const Loader *loader) {
    Output output = {request->output ? request->output : "-", text};
    if (!files_write(loader->files, &output, 1, loader->report))
        return false;
    extension_check(output.path, is_source(request->product) ? CONTENT_SOURCE : CONTENT_TEXT,
                    loader->report);
    return true;
}

static void write_about(const ProductRequest *request, const Unit *unit, const Loader *loader) {
    if (unit->is_data && request->product != PRODUCT_SOURCE) {
        report_error(loader->report, unit_place(unit, 0),
                     "this is a data card, which has no steps");
        return;
    }
    Buffer text = {0}, summary = {0};
    switch (request->product) {
    case PRODUCT_HEX: buffer_printf(&text, "%s\n", program_hex(&unit->program).text); break;
    case PRODUCT_SOURCE: source_write(&text, unit); break;
    case PRODUCT_BARE: listing_write_bare(&text, unit); break;
    case PRODUCT_XREF: xref_write(&text, unit); break;
    case PRODUCT_SIZE: size_write(&text, &unit->code); break;
    case PRODUCT_EXPLAIN: explain_write(&text, unit); break;
    case PRODUCT_SHRINK:
        shrink_source(&text, &summary, unit, request->shrink, loader->files);
        break;
    default: assert(!"a text about one program");
    }
    if (loader->report->errors)
        buffer_free(&text);
    else if (write_text(request, text, loader))
        fputs(buffer_text(&summary), stderr);
    buffer_free(&summary);
}

/* Part of a program never replaces a file, because that may hold the whole program. */
static void write_salvage(const ProductRequest *request, const Unit *unit, const Loader *loader) {
    const char *path = request->output;
    if (path && !path_is_standard_output(path) && files_have(loader->files, path)) {
        report_error(loader->report, place_of_file(path),
                     "it is left as it was; give a new name for what can be saved of the card");
        return;
    }
    Buffer text = {0};
    salvage_write(&text, unit);
    write_text(request, text, loader);
}

static void check(const ProductRequest *request, const Unit *unit, const Loader *loader) {
    Report *report = loader->report;
    if (request->warnings_are_errors && report->warnings)
        report_error(report, unit_place(unit, 0), "-Werror makes its warnings errors");
    warnings_check(unit, request->silenced,
                   request->warnings_are_errors ? SEVERITY_ERROR : SEVERITY_WARNING, report);
    if (request->hints)
        hints_give(unit, request->shrink, loader->files, report);
}

static bool needs_to_fit(Product product) {
    return product != PRODUCT_XREF && product != PRODUCT_SIZE && product != PRODUCT_EXPLAIN &&
           product != PRODUCT_SHRINK;
}

/* A program that is too long still gets its warnings and hints. */
static void assemble(const ProductRequest *request, Loader *loader, Paths paths) {
    loader->options.accepted = UNIT_UNFIT;
    loader->options.misfit =
        needs_to_fit(request->product) ? MISFIT_ERROR_WITH_SAVING : MISFIT_WARNING;
    loader->options.salvages = request->product == PRODUCT_SOURCE;
    Unit *unit = load_unit(loader, paths);
    if (!unit)
        return;
    if (unit->state != UNIT_FAULTY)
        check(request, unit, loader);
    report_flush(loader->report);
    bool failed = loader->report->errors;
    if (salvage_is_needed(unit))
        write_salvage(request, unit, loader);
    else if (!failed && request->product != PRODUCT_CARD)
        write_about(request, unit, loader);
    else if (!failed)
        write_card(unit,
                   request->output ? request->output : card_path_for(&unit->arena, paths.paths[0]),
                   loader);
    unit_free(unit);
}

/* Two paths are two programs. Among more, some are the two sides of a card. */
static void compare(const ProductRequest *request, const Loader *loader, const char **paths,
                    int count) {
    assert(count >= 2);
    Unit *first;
    Paths rest;
    if (count == 2) {
        first = load_unit(loader, (Paths){paths, 1});
        rest = (Paths){paths + 1, 1};
    } else {
        first = load_next_unit(loader, paths, &count);
        rest = (Paths){paths, count};
    }
    Unit *second = load_unit(loader, rest);
    if (first && second && !loader->report->errors) {
        Buffer text = {0};
        diff_write(&text, first, second);
        write_text(request, text, loader);
    }
    unit_free(first);
    unit_free(second);
}

static void list_all_steps(const ProductRequest *request, const Loader *loader) {
    Buffer text = {0};
    reference_write(&text);
    write_text(request, text, loader);
}

void product_make(const ProductRequest *request, Loader loader, const char **paths, int count) {
    if (request->product == PRODUCT_STEPS)
        list_all_steps(request, &loader);
    else if (request->product == PRODUCT_DIFF)
        compare(request, &loader, paths, count);
    else
        assemble(request, &loader, (Paths){paths, count});
}
