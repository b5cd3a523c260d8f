/* The directives of key scripts, which are also the terminal calculator's commands. One table gives
   their behaviour, their help and their completion. */
#ifndef K67_DIRECTIVES_H
#define K67_DIRECTIVES_H

#include "sim/script/line.h"
#include "sim/session/session.h"

/* One use of a directive. */
typedef struct {
    Session *session;
    const ScriptLine *line;
    Words operands;      /* without any quotes */
    Buffer *instruction; /* see call_instruct(); may be NULL */
    Arena arena;
} DirectiveCall;

/* What can follow a directive, for completion. */
typedef enum {
    OPERAND_OTHER,
    OPERAND_CHOICE, /* one of the words in `operands` */
    OPERAND_FILE,
    OPERAND_LABEL,
    OPERAND_CELL,
} OperandKind;

typedef struct {
    const char *name;
    const char *operands; /* for the help */
    OperandKind kind;
    int least, most; /* operands */
    bool (*run)(DirectiveCall *call);
    const char *help;
} ScriptDirective;

extern const ScriptDirective SCRIPT_DIRECTIVES[];
extern const int SCRIPT_DIRECTIVE_COUNT;

/* NULL if there is none. */
const ScriptDirective *script_directive_named(Word name);

/* The same at a prompt, where the point may be left out. But "pause" alone is the step PAUSE. */
const ScriptDirective *script_directive_typed(Word name);

/* Runs the line's directive; with no session, only checks its form. False after reporting. */
bool script_run_directive(Session *session, const ScriptLine *line, Report *report);

/* Runs it, and appends to `instruction` how an article tells its reader to do the same. That is
   nothing for a directive that only looks. */
bool script_run_and_word(Session *session, const ScriptLine *line, Buffer *instruction);

/* A line of help for each directive. */
void script_describe_directives(Buffer *out);

/* Reports an error at `mark`, and is false. */
#define call_error(call, mark, ...)                                                                \
    report_error((call)->session->loader.report, script_place((call)->line, mark), __VA_ARGS__)

/* Reads the operand as a count above zero, which is 1 if there is no operand. */
bool call_count(const DirectiveCall *call, uint64_t *count);

/* All the operands, as they were written. */
const char *call_operand_text(DirectiveCall *call);

/* Words the directive as an instruction to an article's reader. Every directive that changes the
   calculator, or how later keys run, calls this once it has succeeded. */
__attribute__((format(printf, 2, 3))) void call_instruct(const DirectiveCall *call,
                                                         const char *format, ...);

/* cards.c */
bool do_load(DirectiveCall *call);
bool do_card(DirectiveCall *call);
bool do_write(DirectiveCall *call);
bool do_save(DirectiveCall *call);

/* debugging.c */
bool do_break(DirectiveCall *call);
bool do_watch(DirectiveCall *call);
bool do_delete(DirectiveCall *call);
bool do_step(DirectiveCall *call);
bool do_next(DirectiveCall *call);
bool do_finish(DirectiveCall *call);
bool do_continue(DirectiveCall *call);
bool do_back(DirectiveCall *call);
bool do_undo(DirectiveCall *call);
bool do_where(DirectiveCall *call);
bool do_show(DirectiveCall *call);
bool do_set(DirectiveCall *call);

#endif
