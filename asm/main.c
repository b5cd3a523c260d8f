/* k67asm: compiles a program to step codes, and says what is wrong with it. */
#include "asm/base/path.h"
#include "asm/cli.h"
#include "asm/products.h"

#include <string.h>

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
} AsmOptionId;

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
    ProductRequest request;
    const Option *product_option; /* NULL for a card */
} AsmSettings;

static void take_warning(ProductRequest *request, const char *argument) {
    if (strcmp(argument, "error") == 0) {
        request->warnings_are_errors = true;
        return;
    }
    bool off = strncmp(argument, "no-", 3) == 0;
    const char *name = argument + (off ? 3 : 0);
    Suggestion suggestion;
    WarningSet warning = warning_named(word_of(name), &suggestion);
    if (!warning)
        cli_usage_error("no warning is named '%s'%s", name, suggestion.phrase);
    request->silenced = off ? request->silenced | warning : request->silenced & ~warning;
}

static void take_product(AsmSettings *settings, const Option *option, Product product) {
    if (settings->product_option && settings->product_option != option)
        cli_usage_error("give --%s or --%s, not both", settings->product_option->name,
                        option->name);
    settings->product_option = option;
    settings->request.product = product;
}

static void take_option(void *context, int index, const char *argument) {
    AsmSettings *settings = context;
    ProductRequest *request = &settings->request;
    const Option *option = &OPTIONS[index];
    switch ((AsmOptionId)index) {
    case HEX: take_product(settings, option, PRODUCT_HEX); break;
    case SOURCE: take_product(settings, option, PRODUCT_SOURCE); break;
    case BARE: take_product(settings, option, PRODUCT_BARE); break;
    case XREF: take_product(settings, option, PRODUCT_XREF); break;
    case SIZE: take_product(settings, option, PRODUCT_SIZE); break;
    case EXPLAIN: take_product(settings, option, PRODUCT_EXPLAIN); break;
    case SHRINK: take_product(settings, option, PRODUCT_SHRINK); break;
    case DIFF: take_product(settings, option, PRODUCT_DIFF); break;
    case TABLE: take_product(settings, option, PRODUCT_STEPS); break;
    case OUTPUT: request->output = argument; break;
    case HINTS: request->hints = true; break;
    case NO_RESUME: request->shrink.no_resume = true; break;
    case WARN: take_warning(request, argument); break;
    }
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

static void check_usage(const ProductRequest *request, int operand_count) {
    if (request->product != PRODUCT_STEPS && !operand_count)
        cli_usage_error("name a program");
    if (request->product == PRODUCT_DIFF && operand_count < 2)
        cli_usage_error("--diff takes two programs");
    if (request->product == PRODUCT_CARD && request->output &&
        path_has_extension(request->output, ".k67"))
        cli_usage_error("a .k67 file is source; give --source, or name the card NAME.c67");
}

int main(int argc, char **argv) {
    AsmSettings settings = {0};
    Invocation invocation;
    cli_start(&invocation, &COMMAND, argc, argv, &settings);
    cli_protect_operands(&invocation, settings.request.output);
    check_usage(&settings.request, invocation.operand_count);
    product_make(&settings.request, invocation.loader, invocation.operands,
                 invocation.operand_count);
    return cli_finish(&invocation);
}
