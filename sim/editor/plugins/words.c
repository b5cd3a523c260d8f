/* Prints the words that editors colour, from the tables that define them. The output is one line of
   JSON, which Vim script can also read: for each kind, a list that starts with its longest word. */
#include "asm/base/console.h"
#include "asm/isa/spelling.h"
#include "asm/source/step_words.h"
#include "sim/script/directives.h"

#include <assert.h>
#include <stdlib.h>
#include <string.h>

typedef enum {
    KIND_STEP,             /* a whole step: SIN, CL REG */
    KIND_FLOW,             /* the same, if it may skip, stop or return: x=y?, RTN */
    KIND_MNEMONIC,         /* takes a register, a flag or a digit: STO, SF, DSP */
    KIND_JUMP,             /* takes a label: LBL, GTO */
    KIND_FLAG_TEST,        /* takes a flag, and may skip: F? */
    KIND_COUNTER,          /* may take a register, and may skip: ISZ */
    KIND_KEY,              /* a key's face, in a script */
    KIND_FUNCTION,         /* in a formula */
    KIND_DIRECTIVE,        /* takes names and numbers: .register */
    KIND_TEXT_DIRECTIVE,   /* takes free text: .title */
    KIND_BLOCK_DIRECTIVE,  /* takes a title, and a script up to .end */
    KIND_SCRIPT_DIRECTIVE, /* .card */
    KIND_COUNT,
} WordKind;

static const char *const KIND_NAMES[KIND_COUNT] = {
    [KIND_STEP] = "steps",
    [KIND_FLOW] = "flow",
    [KIND_MNEMONIC] = "mnemonics",
    [KIND_JUMP] = "jumps",
    [KIND_FLAG_TEST] = "flagTests",
    [KIND_COUNTER] = "counters",
    [KIND_KEY] = "keys",
    [KIND_FUNCTION] = "functions",
    [KIND_DIRECTIVE] = "directives",
    [KIND_TEXT_DIRECTIVE] = "textDirectives",
    [KIND_BLOCK_DIRECTIVE] = "blockDirectives",
    [KIND_SCRIPT_DIRECTIVE] = "scriptDirectives",
};

typedef struct {
    Arena arena;
    Words lists[KIND_COUNT];
} Vocabulary;

static void add(Vocabulary *vocabulary, WordKind kind, Word word) {
    Words *list = &vocabulary->lists[kind];
    for (int i = 0; i < list->count; i++)
        if (word_equals(list->items[i], word))
            return;
    *ARRAY_ADD(&vocabulary->arena, *list) = word;
}

/* The assembler's own reader says whether `spelling` is a step, and which. */
static void add_if_step(Vocabulary *vocabulary, Word spelling) {
    Words words = word_split(&vocabulary->arena, spelling);
    Spelled spelled = spell_step(words.items, words.count);
    const Step *step = &STEPS[spelled.code];
    if (!spelled.words || spelled.words < words.count || step_can_start_number(step))
        return;
    bool is_flow = step_can_skip(step) || step->op == OP_RTN || step->op == OP_RUN_STOP;
    add(vocabulary, is_flow ? KIND_FLOW : KIND_STEP, spelling);
}

static Word without(Arena *arena, Word word, char mark) {
    const char *at = memchr(word.text, mark, (size_t)word.length);
    if (!at)
        return word;
    Word before = word_between(word.text, at), after = word_between(at + 1, word_end(word));
    return word_of(arena_printf(arena, "%.*s%.*s", WORD_ARG(before), WORD_ARG(after)));
}

/* A test may lack its question mark, and a power its caret. */
static void add_spelling(Vocabulary *vocabulary, Word spelling) {
    add_if_step(vocabulary, spelling);
    add_if_step(vocabulary, without(&vocabulary->arena, spelling, '?'));
    add_if_step(vocabulary, without(&vocabulary->arena, spelling, '^'));
}

static void add_step(Vocabulary *vocabulary, const Step *step) {
    if (!op_takes_operand(step->op)) {
        add_spelling(vocabulary, word_of(step->name));
        add_spelling(vocabulary, word_of(step->printed));
        add_spelling(vocabulary, word_of(step->hp97_name));
    }
    for (Word rest = word_of(step->spellings); rest.length;)
        add_spelling(vocabulary, word_take_to_bar(&rest));
}

static WordKind kind_of_mnemonic(Op op) {
    if (op_takes_label(op))
        return KIND_JUMP;
    if (op == OP_IF_FLAG)
        return KIND_FLAG_TEST;
    return op_is_isz_or_dsz(op) ? KIND_COUNTER : KIND_MNEMONIC;
}

static WordKind kind_of_directive(const Directive *directive) {
    switch (directive->syntax) {
    case SYNTAX_BLOCK: return KIND_BLOCK_DIRECTIVE;
    case SYNTAX_TEXT:
    case SYNTAX_WORD_AND_TEXT: return KIND_TEXT_DIRECTIVE;
    default: return KIND_DIRECTIVE;
    }
}

static void gather(Vocabulary *vocabulary) {
    for (int code = 0; code < STEP_CODES; code++)
        if (!STEPS[code].unused)
            add_step(vocabulary, &STEPS[code]);
    for (int i = 0; i < MNEMONIC_COUNT; i++)
        add(vocabulary, kind_of_mnemonic(MNEMONICS[i].op), word_of(MNEMONICS[i].text));
    for (int i = 0; i < KEY_COUNT; i++)
        add(vocabulary, KIND_KEY, word_of(KEYBOARD[i].face));
    add(vocabulary, KIND_KEY, word_of("BST"));
    add(vocabulary, KIND_KEY, word_of("DEL"));
    for (int i = 0; i < FUNCTION_COUNT; i++)
        add(vocabulary, KIND_FUNCTION, word_of(FUNCTIONS[i].name));
    for (int i = 0; i < DIRECTIVE_COUNT; i++)
        add(vocabulary, kind_of_directive(&DIRECTIVES[i]), word_of(DIRECTIVES[i].keyword));
    for (int i = 0; i < SCRIPT_DIRECTIVE_COUNT; i++)
        add(vocabulary, KIND_SCRIPT_DIRECTIVE, word_of(SCRIPT_DIRECTIVES[i].name));
}

static int compare_longest_first(const void *first, const void *second) {
    const Word *a = first, *b = second;
    if (a->length != b->length)
        return b->length - a->length;
    return memcmp(a->text, b->text, (size_t)a->length);
}

static void put_list(Buffer *out, Words list) {
    assert(list.count);
    qsort(list.items, (size_t)list.count, sizeof(Word), compare_longest_first);
    for (int i = 0; i < list.count; i++) {
        assert((int)strcspn(list.items[i].text, "\"\\") >= list.items[i].length);
        buffer_printf(out, "%s\"%.*s\"", i ? ", " : "", WORD_ARG(list.items[i]));
    }
}

int main(void) {
    Vocabulary vocabulary = {0};
    gather(&vocabulary);
    Buffer out = {0};
    for (WordKind kind = 0; kind < KIND_COUNT; kind++) {
        buffer_printf(&out, "%s\"%s\": [", kind ? ", " : "{", KIND_NAMES[kind]);
        put_list(&out, vocabulary.lists[kind]);
        buffer_char(&out, ']');
    }
    buffer_put(&out, "}\n");
    console_print(&out);
    console_finish();
    buffer_free(&out);
    arena_free(&vocabulary.arena);
    return EXIT_SUCCESS;
}
