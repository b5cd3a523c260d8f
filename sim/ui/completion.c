/* Completing steps, directives, names and files at the prompt. */
#include "sim/ui/completion.h"

#include "sim/script/directives.h"
#include "sim/session/describe.h"
#include "sim/ui/prompt.h"

#include <ctype.h>
#include <glob.h>
#include <string.h>
#include <strings.h>

typedef struct {
    const char *typed; /* the end of the line that is being completed */
    int count;
    Buffer common; /* what all the candidates so far start with */
    Buffer list;
} CompletionMatches;

static void offer(CompletionMatches *matches, const char *candidate) {
    if (strncasecmp(candidate, matches->typed, strlen(matches->typed)) != 0)
        return;
    if (!matches->count)
        buffer_put(&matches->common, candidate);
    matches->count++;
    const char *common = buffer_text(&matches->common);
    size_t same = 0;
    while (common[same] &&
           tolower((unsigned char)common[same]) == tolower((unsigned char)candidate[same]))
        same++;
    buffer_truncate(&matches->common, prompt_character_start(common, same));
    buffer_printf(&matches->list, "%s  ", candidate);
}

static void offer_files(CompletionMatches *matches) {
    Arena arena = {0};
    glob_t found = {0};
    glob(arena_printf(&arena, "%s*", matches->typed), GLOB_MARK, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++)
        offer(matches, found.gl_pathv[i]);
    globfree(&found);
    arena_free(&arena);
}

static void offer_names(CompletionMatches *matches, const Unit *source, NameKind kind) {
    for (int i = 0; source && i < source->names.count; i++)
        if (source->names.items[i].kind == kind)
            offer(matches, source->names.items[i].text);
}

static void offer_operands(CompletionMatches *matches, const ScriptDirective *directive,
                           const Unit *source) {
    Arena arena = {0};
    if (directive->kind == OPERAND_FILE)
        offer_files(matches);
    if (directive->kind == OPERAND_CHOICE)
        for (Word rest = word_of(directive->operands); rest.length;)
            offer(matches, word_copy(&arena, word_take_to_bar(&rest)));
    if (directive->kind == OPERAND_LABEL)
        offer_names(matches, source, NAME_LABEL);
    if (directive->kind == OPERAND_CELL) {
        offer_names(matches, source, NAME_REGISTER);
        offer_names(matches, source, NAME_FLAG);
        for (int cell = 0; cell < CELL_COUNT; cell++)
            offer(matches, cell_name(cell));
    }
    arena_free(&arena);
}

/* "GSB keep", "STO + total": each step that takes a name, with each name that it can take. */
static void offer_named_steps(CompletionMatches *matches, const Unit *source) {
    static const struct {
        const char *step;
        NameKind kind;
    } TAKERS[] = {
        {"GTO", NAME_LABEL},      {"GSB", NAME_LABEL},      {"RCL", NAME_REGISTER},
        {"STO", NAME_REGISTER},   {"STO +", NAME_REGISTER}, {"STO -", NAME_REGISTER},
        {"STO *", NAME_REGISTER}, {"STO /", NAME_REGISTER}, {"SF", NAME_FLAG},
        {"CF", NAME_FLAG},        {"F?", NAME_FLAG},
    };
    Arena arena = {0};
    for (int i = 0; source && strchr(matches->typed, ' ') && i < COUNT_OF(TAKERS); i++)
        for (int j = 0; j < source->names.count; j++)
            if (source->names.items[j].kind == TAKERS[i].kind)
                offer(matches,
                      arena_printf(&arena, "%s %s", TAKERS[i].step, source->names.items[j].text));
    arena_free(&arena);
}

/* A step's name may be several words, so the longest end of the line that begins one is taken. */
static void offer_steps(CompletionMatches *matches, Word line, const Unit *source) {
    for (Word word = word_take(&line); word.length && !matches->count; word = word_take(&line)) {
        matches->typed = word.text;
        offer_named_steps(matches, source);
        for (int code = 0; code < STEP_CODES; code++)
            if (!STEPS[code].unused)
                offer(matches, STEPS[code].name);
    }
}

static void offer_commands(CompletionMatches *matches, const char *text, const Session *session) {
    Word rest = word_of(text), first = word_take(&rest);
    const ScriptDirective *directive = script_directive_typed(first);
    const char *space = strrchr(text, ' ');
    if (directive && space) {
        matches->typed = space + 1;
        offer_operands(matches, directive, session_source(session));
        return;
    }
    offer_steps(matches, word_of(text), session_source(session));
    bool lacks_point = text[0] && text[0] != '.';
    for (int i = 0; !space && i < SCRIPT_DIRECTIVE_COUNT; i++)
        offer(matches, SCRIPT_DIRECTIVES[i].name + (lacks_point ? 1 : 0));
}

void complete_prompt(Buffer *text, const Session *session, bool is_command, Buffer *choices) {
    CompletionMatches matches = {.typed = buffer_text(text)};
    if (is_command)
        offer_commands(&matches, buffer_text(text), session);
    else
        offer_files(&matches);
    size_t typed = strlen(matches.typed);
    if (matches.count == 1 || matches.common.length > typed) {
        buffer_truncate(text, text->length - typed);
        buffer_put(text, buffer_text(&matches.common));
        if (matches.count == 1 && is_command && text->data[text->length - 1] != '/')
            buffer_char(text, ' ');
    }
    if (matches.count > 1)
        buffer_printf(choices, "%s\n", buffer_text(&matches.list));
    buffer_free(&matches.common);
    buffer_free(&matches.list);
}
