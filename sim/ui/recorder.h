/* What was keyed in the terminal, kept so that it can be saved as a key script. */
#ifndef K67_RECORDER_H
#define K67_RECORDER_H

#include "sim/session/session.h"

typedef enum { RECORD_KEY, RECORD_WAIT, RECORD_INTERRUPT, RECORD_DIRECTIVE } RecordKind;

typedef struct {
    RecordKind kind;
    const char *text; /* a key's word, or a directive */
    uint64_t
        steps; /* the session's count before it; for an interruption, since the record before */
    Display display;   /* once the calculator waited again */
    bool ends_line;    /* the key finished a step other than ENTER or part of a number */
    bool needs_pauses; /* it would not replay if pauses lapsed by themselves */
} Record;

/* A zeroed Recorder is empty. */
typedef struct {
    Arena arena;
    ARRAY(Record) records;
} Recorder;

/* Call these just before the session is given the same thing. */
void recorder_key(Recorder *recorder, const Session *session, Key key);
void recorder_wait(Recorder *recorder, const Session *session);
void recorder_directive(Recorder *recorder, const Session *session, const char *text);

/* Call whenever the display may have changed. */
void recorder_look(Recorder *recorder, const Session *session);

/* Forgets the last key. False if something else came after it. */
bool recorder_undo(Recorder *recorder);

/* Forgets the last record, for a directive that failed. */
void recorder_drop(Recorder *recorder);

/* Starts again from the session's present registers, breakpoints and watches. */
void recorder_restart(Recorder *recorder, const Session *session);

/* A script that plays it again on the program just loaded, with its displays as expectations. */
void recorder_write(Buffer *out, const Recorder *recorder, const Session *session);

#endif
