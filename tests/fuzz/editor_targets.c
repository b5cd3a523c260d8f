/* Fuzz targets for what editors use. */
#include "tests/fuzz/editor_targets.h"

#include "sim/editor/editor.h"
#include "sim/editor/server/server.h"
#include "tests/fuzz/harness.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_POINTS = 24 }; /* in one source, at which questions are asked */

static void serve(Buffer *input) {
    char *answers = NULL;
    size_t length = 0;
    MemoryFiles disk = memory_files_new(NULL);
    FILE *in = fmemopen(input->data, input->length, "r"), *out = open_memstream(&answers, &length);
    server_run(in, out, &disk.files);
    fclose(in);
    fclose(out);
    require(!length || strncmp(answers, "Content-Length: ", strlen("Content-Length: ")) == 0);
    free(answers);
}

void fuzz_server(Buffer *bytes) {
    if (!bytes->length)
        return;
    serve(bytes);
    Buffer framed = {0};
    buffer_put(&framed, "Content-Length: 30\r\n\r\n{\"id\":1,\"method\":\"initialize\"}");
    for (const char *line = bytes->data; *line; line += strspn(line, "\n")) {
        int length = (int)strcspn(line, "\n");
        buffer_printf(&framed, "Content-Length: %d\r\n\r\n%.*s", length, length, line);
        line += length;
    }
    serve(&framed);
    buffer_free(&framed);
}

static void ask_at(Analysis *analysis, Arena *arena, Position at) {
    Position again = editor_position(analysis, editor_point(analysis, analysis->path, at));
    require(again.line == at.line && again.offset == at.offset);
    editor_hover(analysis, arena, at);
    editor_definition(analysis, arena, at);
    require(editor_complete(analysis, arena, at).from.offset <= at.offset);
}

void fuzz_editor(Buffer *bytes) {
    Arena arena = {0};
    MemoryFiles files = split_off_files(bytes);
    memory_files_put(&files, "fuzz.k67", bytes->data, bytes->length);
    Analysis *analysis = analysis_new(&files.files, "fuzz.k67");
    Highlights highlights = editor_highlights(analysis, &arena);
    for (int i = 0; i < highlights.count; i++) {
        Place place = highlights.items[i].place;
        require(!i || word_end(highlights.items[i - 1].place.mark) <= place.mark.text);
        if (i % (1 + highlights.count / MOST_POINTS) == 0)
            ask_at(analysis, &arena, place_end(place));
    }
    editor_margin(analysis, &arena);
    editor_outline(analysis, &arena);
    analysis_free(analysis);
    memory_files_free(&files);
    arena_free(&arena);
}
