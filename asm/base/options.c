/* Reading a command line by tables of options. getopt_long cannot rank abbreviations. */
#include "asm/base/options.h"

#include "asm/base/suggest.h"

#include <assert.h>
#include <string.h>

enum { MOST_OPTIONS = 64, HELP_COLUMN = 25 };

typedef struct {
    const Option *option;
    const OptionTable *table;
} KnownOption;

typedef struct {
    KnownOption known[MOST_OPTIONS];
    int count;
    char **next, **end; /* the words not yet read */
    Buffer *fault;
} OptionReader;

static bool abbreviates(Word typed, const Option *option) {
    return typed.length && option->name &&
           strncmp(option->name, typed.text, (size_t)typed.length) == 0;
}

/* NULL if `typed` abbreviates none, or several of the earliest release that has any. */
static const KnownOption *find_named(const OptionReader *reader, Word typed) {
    const KnownOption *best = NULL;
    bool is_tied = false;
    for (const KnownOption *known = reader->known; known < reader->known + reader->count; known++) {
        if (!abbreviates(typed, known->option))
            continue;
        if (word_equals(typed, word_of(known->option->name)))
            return known;
        if (!best || known->option->since < best->option->since) {
            best = known;
            is_tied = false;
        } else if (known->option->since == best->option->since) {
            is_tied = true;
        }
    }
    return is_tied ? NULL : best;
}

static const KnownOption *find_letter(const OptionReader *reader, char letter) {
    for (int i = 0; i < reader->count; i++)
        if (reader->known[i].option->letter == letter)
            return &reader->known[i];
    return NULL;
}

static void refuse_name(const OptionReader *reader, Word typed) {
    const char *meanings[MOST_OPTIONS];
    int count = 0;
    Suggestion suggestion = suggestion_for(typed);
    for (int i = 0; i < reader->count; i++) {
        const Option *option = reader->known[i].option;
        if (abbreviates(typed, option))
            meanings[count++] = option->name;
        else if (option->name)
            suggestion_offer(&suggestion, option->name);
    }
    if (!count) {
        buffer_printf(reader->fault, "there is no option --%.*s%s", WORD_ARG(typed),
                      suggestion.phrase);
        return;
    }
    buffer_printf(reader->fault, "--%.*s is ambiguous: it could be --%s", WORD_ARG(typed),
                  meanings[0]);
    for (int i = 1; i < count; i++)
        buffer_printf(reader->fault, "%s --%s", i + 1 < count ? "," : " or", meanings[i]);
}

/* `attached` is an argument in the option's own word, or NULL. False if the argument is missing. */
static bool take(OptionReader *reader, const KnownOption *known, const char *attached) {
    const char *argument = attached;
    if (known->option->argument && !attached) {
        if (reader->next == reader->end)
            return false;
        argument = *reader->next++;
    }
    const OptionTable *table = known->table;
    table->take(table->settings, (int)(known->option - table->options), argument);
    return true;
}

/* --NAME | --NAME=ARGUMENT | --NAME ARGUMENT */
static void read_name(OptionReader *reader, const char *text) {
    const char *equals = strchr(text, '=');
    Word typed = equals ? word_between(text, equals) : word_of(text);
    const KnownOption *known = find_named(reader, typed);
    if (!known)
        refuse_name(reader, typed);
    else if (equals && !known->option->argument)
        buffer_printf(reader->fault, "--%s takes no value", known->option->name);
    else if (!take(reader, known, equals ? equals + 1 : NULL))
        buffer_printf(reader->fault, "--%s needs a value", known->option->name);
}

/* -LETTER..., where a letter that takes an argument takes the rest of the word, or else the next */
static void read_letters(OptionReader *reader, const char *letters) {
    for (const char *letter = letters; *letter; letter++) {
        const KnownOption *known = find_letter(reader, *letter);
        if (!known) {
            const KnownOption *meant = letters[1] ? find_named(reader, word_of(letters)) : NULL;
            buffer_printf(reader->fault, "there is no option -%c", *letter);
            if (meant)
                buffer_printf(reader->fault, "; did you mean '--%s'?", meant->option->name);
            return;
        }
        bool takes_rest = known->option->argument && letter[1];
        if (!take(reader, known, takes_rest ? letter + 1 : NULL))
            buffer_printf(reader->fault, "-%c needs a value", *letter);
        if (takes_rest)
            return;
    }
}

Operands options_read(const OptionTable *tables, int table_count, int argc, char **argv,
                      Buffer *fault) {
    assert(!fault->length);
    OptionReader reader = {.next = argc ? argv + 1 : argv, .end = argv + argc, .fault = fault};
    for (const OptionTable *table = tables; table < tables + table_count; table++) {
        assert(reader.count + table->count <= MOST_OPTIONS);
        for (int i = 0; i < table->count; i++)
            reader.known[reader.count++] = (KnownOption){&table->options[i], table};
    }
    Operands operands = {(const char **)reader.next, 0};
    bool options_have_ended = false;
    while (reader.next < reader.end && !fault->length) {
        const char *word = *reader.next++;
        if (options_have_ended || word[0] != '-' || !word[1])
            operands.words[operands.count++] = word;
        else if (word[1] != '-')
            read_letters(&reader, word + 1);
        else if (word[2])
            read_name(&reader, word + 2);
        else
            options_have_ended = true;
    }
    return operands;
}

void options_describe(Buffer *out, const OptionTable *table) {
    for (int i = 0; i < table->count; i++) {
        const Option *option = &table->options[i];
        size_t start = out->length;
        buffer_put(out, "  ");
        if (option->letter)
            buffer_printf(out, "-%c%s", option->letter, option->name ? ", " : "");
        if (option->name)
            buffer_printf(out, "--%s", option->name);
        if (option->argument)
            buffer_printf(out, " %s", option->argument);
        int width = (int)(out->length - start);
        if (width >= HELP_COLUMN)
            buffer_printf(out, "\n%*s", HELP_COLUMN, "");
        buffer_repeat(out, ' ', HELP_COLUMN - width);
        buffer_printf(out, "%s\n", option->help);
    }
}
