/* Where something stands in a file, and an edit to a file. */
#include "asm/base/place.h"

#include <string.h>

Place place_of_file(const char *path) {
    return (Place){.path = path};
}

Place place_in_text(const Text *text, Word mark) {
    int low = 0, high = text->lines.count - 1;
    if (high < 0)
        return place_of_file(text->path);
    while (low < high) {
        int middle = (low + high + 1) / 2;
        if (text->lines.items[middle].text <= mark.text)
            low = middle;
        else
            high = middle - 1;
    }
    return (Place){text->path, low + 1, text->lines.items[low], mark};
}

bool places_share_line(Place a, Place b) {
    return a.line && a.line == b.line && strcmp(a.path, b.path) == 0;
}

Position place_start(Place place) {
    return (Position){place.line, place.mark.text ? (int)(place.mark.text - place.text.text) : 0};
}

Position place_end(Place place) {
    int length = place.mark.text ? place.mark.length : place.text.length;
    return (Position){place.line, place_start(place).offset + length};
}

Edit edit_replacing(Place place, const char *text) {
    return (Edit){place.path, place_start(place), place_end(place), text};
}
