/* Where in a source the words of a plan go. */
#include "asm/shrink/placing.h"

static bool is_written_out(const Code *code, int n) {
    return n >= 1 && n <= code->length && !code->steps[n].formula && !code->steps[n].is_included;
}

int wording_line(const Code *code, const Wording *wording) {
    bool is_added = wording->op == OP_LBL || wording->op == OP_RTN;
    int n = wording->origin != NO_STEP || is_added ? wording->origin : wording->near;
    return is_written_out(code, n) ? code->steps[n].place.line : 0;
}

/* Whether the words can stand where the steps from `first` up to `end` did. Words from another line
   cannot, for the comment beside those steps is not about them. */
static bool belongs_in_gap(const Code *code, const Wording *wording, int first, int end) {
    if (wording->op == OP_LBL || wording->origin >= end)
        return false;
    return wording->origin == NO_STEP || wording->origin >= first ||
           wording_line(code, wording) == code->steps[first].place.line;
}

/* `span` stands where the steps from `first` up to `end` did, which may be none. */
static void place_span(const Code *code, Placement *placements, WordingSpan span, int first,
                       int end) {
    for (int slot = first;
         first < end && span.count && belongs_in_gap(code, span.first, first, end);) {
        if (span.first->origin == NO_STEP && span.first->near > slot && span.first->near < end)
            slot = span.first->near;
        WordingSpan *instead = &placements[slot].instead;
        if (!instead->count)
            instead->first = span.first;
        instead->count++;
        span = (WordingSpan){span.first + 1, span.count - 1};
    }
    bool heads_next = span.count && span.first[span.count - 1].op == OP_LBL;
    bool can_follow = is_written_out(code, end - 1);
    if (is_written_out(code, end) && (heads_next || !can_follow))
        placements[end].before = span;
    else if (can_follow)
        placements[end - 1].after = span;
    else if (span.count)
        placements[code->length + 1].before = span;
}

Placement *place_wordings(const Code *code, Wordings wordings, Arena *arena) {
    Placement *placements = arena_allocate(arena, (2 + (size_t)code->length) * sizeof(Placement));
    WordingSpan pending = {wordings.items, 0}; /* the wordings since the last one that stays */
    int first = 1;                             /* the step after that one's */
    for (int i = 0; i < wordings.count; i++) {
        const Wording *wording = &wordings.items[i];
        if (!wording->stays) {
            pending.count++;
            continue;
        }
        if (pending.count)
            place_span(code, placements, pending, first, wording->origin);
        for (int n = wording->origin; n < wording->origin + wording->count; n++)
            placements[n].stays = true;
        pending = (WordingSpan){wording + 1, 0};
        first = wording->origin + wording->count;
    }
    if (pending.count)
        place_span(code, placements, pending, first, code->length + 1);
    return placements;
}
