/* What lies at a position in the analysed file. */
#include "sim/editor/lookup.h"

#include <assert.h>
#include <string.h>

Word lookup_line(const Analysis *analysis, int line) {
    bool exists = analysis->unit && line >= 1 && line <= analysis->unit->text.lines.count;
    return exists ? analysis->unit->text.lines.items[line - 1] : word_of("");
}

Place lookup_line_place(const Analysis *analysis, int line) {
    assert(analysis->unit);
    return (Place){
        .path = analysis->unit->text.path, .line = line, .text = lookup_line(analysis, line)};
}

bool lookup_is_on(const Analysis *analysis, Place place, Position position) {
    return place.line == position.line && place.mark.text &&
           strcmp(place.path, analysis->unit->text.path) == 0 &&
           place_start(place).offset <= position.offset &&
           position.offset <= place_end(place).offset;
}

int lookup_step(const Analysis *analysis, Position position) {
    for (int n = 1; analysis->unit && n <= analysis->unit->code.length; n++)
        if (lookup_is_on(analysis, analysis->unit->code.steps[n].place, position))
            return n;
    return NO_STEP;
}

const Part *lookup_block(const Analysis *analysis, int line) {
    for (int i = 0; analysis->unit && i < analysis->unit->parts.count; i++) {
        const Part *part = &analysis->unit->parts.items[i];
        if (part->place.line < line && line < part->end_line)
            return part;
    }
    return NULL;
}
