/* "Did you mean", by Damerau's edit distance, ignoring case. */
#include "asm/base/suggest.h"

#include "asm/base/ascii.h"
#include "asm/base/integers.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST = sizeof(Ascii) };

static bool same_letter(char a, char b) {
    return tolower((unsigned char)a) == tolower((unsigned char)b);
}

static int edit_distance(const char *a, int a_length, const char *b, int b_length) {
    int cost[LONGEST][LONGEST];
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            int best = i + j;
            if (i && j) {
                best = lesser_of(cost[i - 1][j], cost[i][j - 1]) + 1;
                best = lesser_of(best, cost[i - 1][j - 1] + !same_letter(a[i - 1], b[j - 1]));
            }
            if (i > 1 && j > 1 && same_letter(a[i - 1], b[j - 2]) &&
                same_letter(a[i - 2], b[j - 1]))
                best = lesser_of(best, cost[i - 2][j - 2] + 1);
            cost[i][j] = best;
        }
    }
    return cost[a_length][b_length];
}

/* A longer word may have more slips in it. */
static int most_edits(size_t length) {
    if (length < 2)
        return 0;
    return length < 6 ? 1 : 2;
}

Suggestion suggestion_for(Word typed) {
    Suggestion suggestion = {.typed = word_in_ascii(typed)};
    suggestion.distance = most_edits(strlen(suggestion.typed.text)) + 1;
    return suggestion;
}

void suggestion_offer(Suggestion *suggestion, const char *candidate) {
    Word typed = word_of(suggestion->typed.text), other = word_of(candidate);
    if (!other.length || other.length >= LONGEST ||
        abs(typed.length - other.length) >= suggestion->distance)
        return;
    int distance = edit_distance(typed.text, typed.length, other.text, other.length);
    if (distance < suggestion->distance) {
        suggestion->distance = distance;
        suggestion->best = candidate;
        snprintf(suggestion->phrase, sizeof suggestion->phrase, "; did you mean '%s'?", candidate);
    }
}

void suggestion_mend(const Suggestion *suggestion, Place typed, Report *report) {
    if (suggestion->best)
        report_offer_edit(report, edit_replacing(typed, suggestion->best));
}
