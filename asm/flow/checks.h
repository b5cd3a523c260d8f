/* What the checks behind the warnings share. */
#ifndef K67_CHECKS_H
#define K67_CHECKS_H

#include "asm/code/unit.h"
#include "asm/flow/flow.h"

typedef struct {
    const Unit *unit;
    StepSet live;
    const char *warning; /* the name of the one being checked */
    Severity severity;
    Report *report;
} Checker;

/* Gives the warning at step `n`. */
__attribute__((format(printf, 3, 4))) void checker_warn(const Checker *checker, int n,
                                                        const char *format, ...);

void check_call_depth(const Checker *checker);
void check_cleared_flags(const Checker *checker);

#endif
