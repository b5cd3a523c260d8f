/* Between our positions, which count bytes of decoded text, and an editor's. */
#include "sim/editor/editor.h"

#include "asm/base/utf8.h"

#include <limits.h>
#include <string.h>

/* A file as the editor has it, and as we do. */
typedef struct RawFile {
    const char *path;
    Words lines; /* the editor's */
    Text decoded;
} RawFile;

/* lines: line {(CR LF | CR | LF) line} */
static Words split_lines(Arena *arena, const char *text) {
    Words lines = {0};
    for (;;) {
        Word line = {text, (int)strcspn(text, "\r\n")};
        *ARRAY_ADD(arena, lines) = line;
        text = word_end(line);
        if (!*text)
            return lines;
        text += text[0] == '\r' && text[1] == '\n' ? 2 : 1;
    }
}

/* A file that is not UTF-8 is taken to have our lines, for an editor decodes it much as we do. */
static const RawFile *raw_file(Analysis *analysis, const char *path) {
    for (int i = 0; i < analysis->raw_files.count; i++)
        if (strcmp(analysis->raw_files.items[i].path, path) == 0)
            return &analysis->raw_files.items[i];
    Arena *arena = &analysis->arena;
    RawFile *file = ARRAY_ADD(arena, analysis->raw_files);
    Buffer bytes = {0};
    file->path = arena_copy(arena, path);
    analysis->files->read(analysis->files, path, &bytes);
    text_decode(&file->decoded, arena, file->path, &bytes);
    bool is_utf8 = utf8_is_valid(buffer_text(&bytes), bytes.length) &&
                   strlen(buffer_text(&bytes)) == bytes.length;
    const char *raw = buffer_move(&bytes, arena);
    file->lines = split_lines(arena, is_utf8 ? raw : file->decoded.all.text);
    return file;
}

/* The bytes that one raw character gave at the start of `decoded`; 0 if it was dropped. */
static int decoded_length(Word character, Word decoded) {
    if (character.length == 1 && decoded.length && character.text[0] == decoded.text[0])
        return 1;
    Buffer alone = {0}, clean = {0};
    buffer_put_word(&alone, character);
    encoding_decode(&clean, alone.data, alone.length, ENCODING_BYTES);
    int length = (int)clean.length;
    bool is_there =
        length <= decoded.length && memcmp(buffer_text(&clean), decoded.text, clean.length) == 0;
    buffer_free(&alone);
    buffer_free(&clean);
    return is_there ? length : 0;
}

/* How far along a line: in our bytes, and in the editor's columns. */
typedef struct {
    int offset, column;
} LineProgress;

/* Goes along a line until it would pass either limit. Dropped marks are passed when they can be. */
static LineProgress walk(const RawFile *file, int line, LineProgress limit) {
    LineProgress at = {0};
    if (line < 1 || line > file->lines.count || line > file->decoded.lines.count)
        return at;
    Word raw = file->lines.items[line - 1], decoded = file->decoded.lines.items[line - 1];
    for (const char *next = raw.text; next < word_end(raw);) {
        const char *start = next;
        int units = editor_columns_of(utf8_next(&next));
        int length = decoded_length(word_between(start, next),
                                    word_between(decoded.text + at.offset, word_end(decoded)));
        if (at.offset + length > limit.offset || at.column + units > limit.column)
            break;
        at = (LineProgress){at.offset + length, at.column + units};
    }
    return at;
}

/* Past a last line that has no newline, the point is that line's end. */
EditorPoint editor_point(Analysis *analysis, const char *path, Position position) {
    const RawFile *file = raw_file(analysis, path);
    if (position.line > file->lines.count)
        position = (Position){file->lines.count, INT_MAX};
    int column = walk(file, position.line, (LineProgress){position.offset, INT_MAX}).column;
    return (EditorPoint){position.line > 0 ? position.line - 1 : 0, column};
}

Position editor_position(Analysis *analysis, EditorPoint point) {
    int line = point.line < INT_MAX ? point.line + 1 : INT_MAX;
    const RawFile *file = raw_file(analysis, analysis->path);
    return (Position){line, walk(file, line, (LineProgress){INT_MAX, point.column}).offset};
}
