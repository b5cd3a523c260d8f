/* The calculator in a page: its kit and its markup. */
#include "cardgen/calculator/calculator.h"

#include "asm/base/memory_files.h"
#include "asm/base/path.h"
#include "cardgen/calculator/json.h"
#include "cardgen/calculator/tape.h"
#include "cardgen/draw/escape.h"
#include "sim/session/shortcuts.h"

/* The style sheet and the script with the machine in it, from .make/web.mk; or else empty. */
extern const unsigned char CALCULATOR_ASSETS[];

static bool is_built_in(void) {
    return CALCULATOR_ASSETS[0] != '\0';
}

static void put_typed_characters(Buffer *out, Key key) {
    Buffer typed = {0};
    for (uint32_t character = 1; character <= '~'; character++)
        if (shortcut_key(character) == key)
            buffer_char(&typed, (char)character);
    json_put_text(out, "typed", buffer_text(&typed));
    buffer_free(&typed);
}

static void put_key(Buffer *out, const KeyInfo *info) {
    json_open_object(out, NULL);
    json_put_number(out, "code", info->key);
    json_put_text(out, "face", info->face);
    json_put_text(out, "cap", info->cap);
    json_open_array(out, "legends");
    for (int shift = 0; shift < SHIFT_COUNT; shift++)
        json_put_text(out, NULL, info->legends[shift]);
    json_close_array(out);
    put_typed_characters(out, info->key);
    json_put_text(out, "shortcut", shortcut_name(info->key));
    json_close_object(out);
}

static void put_keyboard(Buffer *out) {
    json_open_array(out, "keys");
    for (int i = 0; i < KEY_COUNT; i++)
        put_key(out, &KEYBOARD[i]);
    json_close_array(out);
    json_open_array(out, "defaultFunctions");
    for (int i = 0; i < LETTER_KEYS; i++)
        json_put_text(out, NULL, STEPS[step_code(DEFAULT_FUNCTIONS[i], 0)].printed);
    json_close_array(out);
}

static void put_file(Buffer *out, const MemoryFile *file) {
    Buffer encoded = {0};
    base64_put(&encoded, file->bytes.data, file->bytes.length);
    json_open_object(out, NULL);
    json_put_text(out, "name", file->path);
    json_put_text(out, "base64", buffer_text(&encoded));
    json_close_object(out);
    buffer_free(&encoded);
}

static void put_download(Buffer *out, const Unit *unit, const CardFormat *format) {
    MemoryFiles memory = memory_files_new(NULL);
    Report unheard = {0};
    WrittenFiles written;
    Word stem = path_is_standard(unit->text.path) ? word_of("card") : path_stem(unit->file_name);
    char *path = arena_printf(&memory.arena, "%.*s%s", stem.length, stem.text, format->extension);
    card_write(&memory.files, &unit->file, format, path, &memory.arena, &written, &unheard);
    json_open_object(out, NULL);
    json_put_text(out, "format", format->name);
    json_put_text(out, "extension", format->extension);
    json_open_array(out, "files");
    for (int i = 0; i < memory.kept.count; i++)
        put_file(out, &memory.kept.items[i]);
    json_close_array(out);
    json_close_object(out);
    report_clear(&unheard);
    memory_files_free(&memory);
}

void calculator_put_kit(Buffer *out, const char *name, const Unit *unit, uint64_t max_steps,
                        Loader loader) {
    json_open_object(out, name);
    put_keyboard(out);
    tapes_put(out, unit, max_steps, loader);
    json_open_array(out, "downloads");
    for (int i = 0; i < CARD_FORMAT_COUNT; i++)
        if (CARD_FORMATS[i]->write)
            put_download(out, unit, CARD_FORMATS[i]);
    json_close_array(out);
    json_close_object(out);
}

char *calculator_html(Arena *arena, const Unit *unit, uint64_t max_steps, Loader loader) {
    if (!is_built_in())
        return NULL;
    Buffer kit = {0};
    calculator_put_kit(&kit, NULL, unit, max_steps, loader);
    char *html = arena_printf(arena,
                              "<div class=\"k67-dock\" hidden>\n"
                              "<script type=\"application/json\">%s</script>\n%s</div>\n",
                              buffer_text(&kit), (const char *)CALCULATOR_ASSETS);
    buffer_free(&kit);
    return html;
}
