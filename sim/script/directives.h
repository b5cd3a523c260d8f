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
    Words operands;   /* without any quotes */
    const char *card; /* the title of the card that it read, if it read one */
    Arena arena;
} Call;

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
    bool (*run)(Call *call);
    const char *help;

    /* How an article tells the reader to do it. Every directive that changes the calculator, or how
       later keys run, has one; NULL marks those that only look. @ stands for the operands or the
       card, # for the count, and $ for the s of its plural. Bars part one wording for each choice;
       or, where the operands may be left out, the wording without them from that with them. */
    const char *wording;
} ScriptDirective;

extern const ScriptDirective SCRIPT_DIRECTIVES[];
extern const int SCRIPT_DIRECTIVE_COUNT;

/* NULL if there is none. */
const ScriptDirective *script_directive_named(Word name);

/* At a prompt the point may be left out, except where that would leave PAUSE. */
const ScriptDirective *script_directive_typed(Word name);

/* Runs the line's directive; with no session, only checks its form. False after reporting. */
bool script_run_directive(Session *session, const ScriptLine *line, Report *report);

/* Runs it, and appends to `instruction` how an article words it, if it has a wording. */
bool script_run_and_word(Session *session, const ScriptLine *line, Buffer *instruction);

/* A line of help for each directive. */
void script_describe_directives(Buffer *out);

/* Reports an error at `mark`, and is false. */
#define call_error(call, mark, ...)                                                                \
    report_error((call)->session->loader.report, script_place((call)->line, mark), __VA_ARGS__)

/* Reads the operand as a count above zero, which is 1 if there is no operand. */
bool call_count(Call *call, uint64_t *count);

/* cards.c */
bool do_load(Call *call);
bool do_card(Call *call);
bool do_write(Call *call);
bool do_save(Call *call);

/* debugging.c */
bool do_break(Call *call);
bool do_watch(Call *call);
bool do_delete(Call *call);
bool do_step(Call *call);
bool do_next(Call *call);
bool do_finish(Call *call);
bool do_continue(Call *call);
bool do_back(Call *call);
bool do_undo(Call *call);
bool do_where(Call *call);
bool do_show(Call *call);
bool do_set(Call *call);

#endif
