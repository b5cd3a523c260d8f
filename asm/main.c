/* k67asm: compiles a program to step codes, and says what is wrong with it. */
#include "asm/base/console.h"
#include "asm/base/path.h"
#include "asm/cli.h"
#include "asm/flow/diff.h"
#include "asm/flow/explain.h"
#include "asm/flow/size.h"
#include "asm/flow/warnings.h"
#include "asm/flow/xref.h"
#include "asm/isa/reference.h"
#include "asm/save.h"
#include "asm/shrink/hints.h"
#include "asm/source/source.h"

#include <stdio.h>
#include <string.h>

/* Those before OUTPUT choose what to make in place of a card. XREF to SHRINK need no card. */
typedef enum {
    HEX,
    SOURCE,
    BARE,
    XREF,
    SIZE,
    EXPLAIN,
    SHRINK,
    DIFF,
    TABLE,
    OUTPUT,
    HINTS,
    NO_RESUME,
    WARN
} OptionId;

static const Option OPTIONS[] = {
    [HEX] = {"hex", 0, NULL, "print the step codes as one line of hex", RELEASE_1},
    [SOURCE] = {"source", 0, NULL, "print source that assembles to the same card", RELEASE_1},
    [BARE] = {"bare", 0, NULL, "print one plain mnemonic a line, as RPN-67 takes them", RELEASE_1},
    [XREF] = {"xref", 0, NULL, "print where labels, registers and flags are used", RELEASE_1},
    [SIZE] = {"size", 0, NULL, "print the steps that each routine takes", RELEASE_2},
    [EXPLAIN] = {"explain", 0, NULL, "print each routine as formulas", RELEASE_2},
    [SHRINK] = {"shrink", 0, NULL, "print source that does the same in fewer steps", RELEASE_2},
    [DIFF] = {"diff", 0, NULL, "compare two programs step by step", RELEASE_1},
    [TABLE] = {"steps", 0, NULL, "print the table of all steps and their spellings", RELEASE_1},
    [OUTPUT] = {"output", 'o', "FILE", "write to FILE; its extension chooses a card's format",
                RELEASE_1},
    [HINTS] = {"hints", 0, NULL, "suggest ways to save steps", RELEASE_1},
    [NO_RESUME] = {"no-resume", 0, NULL, "let --shrink change what R/S does after a RTN",
                   RELEASE_2},
    [WARN] = {NULL, 'W', "error|no-NAME|NAME", "make warnings errors, or turn one off or on",
              RELEASE_1},
};

typedef struct {
    const Option *product; /* NULL for a card */
    const char *output;
    bool hints, warnings_are_errors;
    WarningSet silenced;
    ShrinkOptions shrink;
} Settings;

static void take_warning(Settings *settings, const char *argument) {
    if (strcmp(argument, "error") == 0) {
        settings->warnings_are_errors = true;
        return;
    }
    bool off = strncmp(argument, "no-", 3) == 0;
    const char *name = argument + (off ? 3 : 0);
    Suggestion suggestion;
    WarningSet warning = warning_named(word_of(name), &suggestion);
    if (!warning)
        cli_usage_error("no warning is named '%s'%s", name, suggestion.phrase);
    settings->silenced = off ? settings->silenced | warning : settings->silenced & ~warning;
}

static void take_option(void *context, int index, const char *argument) {
    Settings *settings = context;
    if (index == OUTPUT)
        settings->output = argument;
    else if (index == HINTS)
        settings->hints = true;
    else if (index == NO_RESUME)
        settings->shrink.no_resume = true;
    else if (index == WARN)
        take_warning(settings, argument);
    else if (settings->product && settings->product != &OPTIONS[index])
        cli_usage_error("give --%s or --%s, not both", settings->product->name,
                        OPTIONS[index].name);
    else
        settings->product = &OPTIONS[index];
}

static void more_help(Buffer *out) {
    buffer_put(out, "\nWarnings, all on unless -Wno-NAME or -Wno-all is given:\n");
    warnings_describe(out);
}

static const Command COMMAND = {
    .name = "k67asm",
    .usage = "Usage: k67asm [OPTION]... PROGRAM...\n"
             "  or:  k67asm --diff PROGRAM PROGRAM\n"
             "Compiles an HP-67 program to NAME.c67, a card file, in the current folder.",
    .options = OPTIONS,
    .option_count = COUNT_OF(OPTIONS),
    .more_help = more_help,
    .examples = "  k67asm opamp.k67\n"
                "  k67asm --xref --hints opamp.k67\n"
                "  k67asm --source opamp.c67 -o again.k67\n"
                "  k67asm --diff opamp.k67 again.k67\n",
    .take_option = take_option,
};

static void write_card(const Unit *unit, const char *input, const char *output,
                       const Loader *loader) {
    Arena arena = {0};
    Buffer message = {0};
    Word stem =
        path_stem(path_has_extension(input, ".gz") ? word_copy(&arena, path_stem(input)) : input);
    if (!output)
        output = path_is_standard(input) ? "-"
                                         : arena_printf(&arena, "%.*s.c67", stem.length, stem.text);
    int sides = unit->file.card.count;
    if (save_unit(loader->files, unit, output, &message, " and ", loader->report) &&
        message.length) {
        if (unit->is_data)
            buffer_put(&message, ": data");
        else
            buffer_printf(&message, ": %d step%s, %d free", unit->code.length,
                          plural(unit->code.length), PROGRAM_STEPS - unit->code.length);
        buffer_printf(&message, ", %d side%s\n", sides, plural(sides));
        console_print(&message);
    }
    buffer_free(&message);
    arena_free(&arena);
}

static void write_text(const Settings *settings, const Unit *unit, const Unit *other,
                       const Loader *loader) {
    Report *report = loader->report;
    Output output = {.path = settings->output ? settings->output : "-"};
    OptionId product = (OptionId)(settings->product - OPTIONS);
    if (unit->is_data && product != SOURCE && product != DIFF) {
        report_error(report, unit_place(unit, 0), "this is a data card, which has no steps");
        return;
    }
    Buffer summary = {0};
    switch (product) {
    case HEX: buffer_printf(&output.bytes, "%s\n", program_hex(&unit->program).text); break;
    case SOURCE: source_write(&output.bytes, unit); break;
    case BARE: listing_write_bare(&output.bytes, unit); break;
    case XREF: xref_write(&output.bytes, unit); break;
    case SIZE: size_write(&output.bytes, &unit->code); break;
    case EXPLAIN: explain_write(&output.bytes, unit); break;
    case SHRINK: shrink_write(&output.bytes, &summary, unit, settings->shrink, loader); break;
    default: diff_write(&output.bytes, unit, other); break;
    }
    if (!report->errors && files_write(loader->files, &output, 1, report))
        fputs(buffer_text(&summary), stderr);
    buffer_free(&output.bytes);
    buffer_free(&summary);
}

static bool needs_no_card(const Settings *settings) {
    return settings->product >= &OPTIONS[XREF] && settings->product <= &OPTIONS[SHRINK];
}

/* A program that is too long still gets its warnings and hints. */
static void assemble(const Settings *settings, Loader *loader, Paths paths) {
    loader->options.accepted = UNIT_UNFIT;
    loader->options.may_not_fit = settings->product && needs_no_card(settings);
    Report *report = loader->report;
    Unit *unit = load_unit(loader, paths);
    if (!unit)
        return;
    if (settings->warnings_are_errors && report->warnings)
        report_error(report, unit_place(unit, 0), "-Werror makes its warnings errors");
    warnings_check(unit, settings->silenced,
                   settings->warnings_are_errors ? SEVERITY_ERROR : SEVERITY_WARNING, report);
    if (settings->hints)
        hints_give(unit, settings->shrink, report);
    report_flush(report);
    if (!report->errors && settings->product)
        write_text(settings, unit, NULL, loader);
    else if (!report->errors)
        write_card(unit, paths.paths[0], settings->output, loader);
    unit_free(unit);
}

static void compare(const Settings *settings, const Loader *loader, const char **paths, int count) {
    if (count < 2)
        cli_usage_error("--diff takes two programs");
    Unit *first = count == 2 ? load_unit(loader, (Paths){paths++, --count})
                             : load_next_unit(loader, paths, &count);
    Unit *second = load_unit(loader, (Paths){paths, count});
    if (first && second)
        write_text(settings, first, second, loader);
    unit_free(first);
    unit_free(second);
}

int main(int argc, char **argv) {
    Settings settings = {0};
    Invocation invocation;
    cli_start(&invocation, &COMMAND, argc, argv, &settings);
    Loader loader = invocation.loader;
    if (settings.product == &OPTIONS[TABLE]) {
        Output output = {.path = settings.output ? settings.output : "-"};
        reference_write(&output.bytes);
        files_write(loader.files, &output, 1, loader.report);
        return cli_finish(&invocation);
    }
    if (!invocation.operand_count)
        cli_usage_error("name a program");
    cli_protect_operands(&invocation, settings.output);
    if (!settings.product && settings.output && path_has_extension(settings.output, ".k67"))
        cli_usage_error("a .k67 file is source; give --source, or name the card NAME.c67");
    if (settings.product == &OPTIONS[DIFF])
        compare(&settings, &loader, invocation.operands, invocation.operand_count);
    else
        assemble(&settings, &loader, (Paths){invocation.operands, invocation.operand_count});
    return cli_finish(&invocation);
}
