/* x11-calc's files: .crd, one side, and .dat, the whole memory. See docs/formats.md.
   Both are lists of colours, quoted texts and hex numbers, separated by commas or white space. */
#include "asm/card/format.h"

#include "asm/base/lookalike.h"
#include "asm/base/path.h"
#include "asm/base/subscript.h"
#include "asm/base/utf8.h"

#include <string.h>

#define SEPARATORS ", \t\n"

/* The legends are the captions, and then the card's number. */
enum { LEGEND_COUNT = CAPTION_COUNT + 1, WORDS_A_LINE = 8 };
enum { LONGEST_LEGEND = 35, LONGEST_SAFE_LEGEND = 15 };

/* A .dat has a register to a line. Steps run backwards from LINE_FIRST_STEPS. */
enum { MEMORY_LINES = 64 };
enum { LINE_LETTERS = 10, LINE_FIRST_STEPS = 47, LINE_SECONDARY = 48, LINE_MODES = 62 };

/* item = 'TEXT' | anything up to a separator
   A text keeps its quotes. The length is 0 at the end of the file. */
static Word take_item(const char **next) {
    const char *start = *next + strspn(*next, SEPARATORS), *end = start;
    if (*start == '\'') {
        end += 1 + strcspn(start + 1, "'\n");
        end += *end == '\'';
    } else {
        end += strcspn(start, SEPARATORS);
    }
    *next = end;
    return word_between(start, end);
}

/* "#rrggbb" or "#0xrrggbb" */
static bool is_colour(Word item) {
    return item.length > 6 && item.text[0] == '#' &&
           word_has_only(word_between(item.text + 1, word_end(item)), HEX_DIGITS "xX");
}

static bool is_text(Word item) {
    return item.length >= 2 && item.text[0] == '\'' && word_end(item)[-1] == '\'';
}

static const char *unquote(Arena *arena, Word item) {
    Word text = word_trim(word_between(item.text + 1, word_end(item) - 1));
    return text.length ? word_copy(arena, text) : NULL;
}

static Word peek_item(const char *next) {
    return take_item(&next);
}

/* inscription = (colour | text)...
   The texts are the legends in order. In a .dat the title comes before them. */
static void read_inscription(const CardInput *input, const char **next, bool has_title,
                             Inscription *inscription) {
    const char **texts[1 + LEGEND_COUNT];
    int count = 0;
    if (has_title)
        texts[count++] = &inscription->title;
    for (int i = 0; i < CAPTION_COUNT; i++)
        texts[count++] = &inscription->captions[i];
    texts[count++] = &inscription->number;

    Buffer colours = {0};
    for (int taken = 0;; take_item(next)) {
        Word item = peek_item(*next);
        if (is_colour(item))
            buffer_printf(&colours, "%.*s,", item.length, item.text);
        else if (is_text(item) && taken < count)
            *texts[taken++] = unquote(input->arena, item);
        else
            break;
    }
    inscription->crd_colours = colours.length ? buffer_move(&colours, input->arena) : NULL;
}

static bool is_hex(Word item, int digits) {
    return item.length == digits && word_has_only(item, HEX_DIGITS);
}

static bool recognise_crd(const CardInput *input) {
    const char *next = input->text->all.text;
    Word first = take_item(&next);
    if (is_colour(first) || is_text(first))
        return next[strspn(next, BLANKS)] == ',';
    return is_hex(first, WORD_DIGITS) && (*next == ',' || is_hex(peek_item(next), WORD_DIGITS));
}

static void replace_all(Buffer *text, char from, char to) {
    for (size_t i = 0; i < text->length; i++)
        if (text->data[i] == from)
            text->data[i] = to;
}

/* The title is the file's name: x11-calc-67-moon-lander-1.crd. Other names are left alone. */
static const char *title_in_name(const CardInput *input) {
    static const char PREFIX[] = "x11-calc-67-";
    Word stem = path_stem(input->path);
    if (stem.length <= (int)strlen(PREFIX) || strncmp(stem.text, PREFIX, strlen(PREFIX)) != 0)
        return NULL;
    Word name = without_side_number(word_between(stem.text + strlen(PREFIX), word_end(stem)), '-');
    Buffer title = {0};
    utf8_put_printable(&title, word_copy(input->arena, name));
    replace_all(&title, '-', ' ');
    return buffer_move(&title, input->arena);
}

/* crd = inscription WORD... */
static bool read_crd(const CardInput *input, CardFile *file) {
    const char *next = input->text->all.text;
    Side *side = &file->card.sides[file->card.count++];
    read_inscription(input, &next, false, &file->inscription);
    file->inscription.title = title_in_name(input);
    int count = 0;
    for (Word item = take_item(&next); item.length; item = take_item(&next)) {
        if (count < SIDE_WORDS && !card_read_word(input, item, &side->words[count]))
            return false;
        count++;
    }
    return count == SIDE_WORDS || report_error(input->report, place_of_file(input->path),
                                               "it has %d words, not %d", count, SIDE_WORDS);
}

/* The caption or the number, as Latin-1, which is what x11-calc draws. A legend cannot be empty or
   hold an apostrophe. */
static const char *legend_text(Arena *arena, const Inscription *inscription, int index) {
    const char *legend = index < CAPTION_COUNT
                             ? subscript_caption(arena, inscription->captions[index])
                             : inscription->number;
    Buffer text = {0};
    lookalike_put_latin1(&text, legend && *legend ? subscript_flatten(arena, legend) : " ");
    buffer_truncate(&text, LONGEST_LEGEND);
    replace_all(&text, '\'', '`');
    return buffer_move(&text, arena);
}

static void advise_of_long_legends(const CardFile *file, const char *path, Report *report) {
    Arena arena = {0};
    bool has_long_legend = false;
    for (int i = 0; i < LEGEND_COUNT; i++)
        has_long_legend |= strlen(legend_text(&arena, &file->inscription, i)) > LONGEST_SAFE_LEGEND;
    if (has_long_legend)
        report_note(report, place_of_file(path),
                    "some versions of x11-calc cannot read a card with a caption of more than %d "
                    "characters",
                    LONGEST_SAFE_LEGEND);
    arena_free(&arena);
}

static void write_crd(Buffer *out, const CardFile *file) {
    const Inscription *inscription = &file->inscription;
    bool has_legends = inscription->number;
    for (int i = 0; i < CAPTION_COUNT; i++)
        has_legends = has_legends || inscription->captions[i];
    buffer_put(out, inscription->crd_colours ? inscription->crd_colours : "");
    Arena arena = {0};
    for (int i = 0; has_legends && i < LEGEND_COUNT; i++)
        buffer_printf(out, "'%s',", legend_text(&arena, inscription, i));
    arena_free(&arena);
    buffer_separate(out, "\n");
    for (int i = 1; i <= SIDE_WORDS; i++)
        buffer_printf(out, "%07x,%s", file->card.sides[0].words[i - 1],
                      i % WORDS_A_LINE == 0 || i == SIDE_WORDS ? "\n" : "");
}

const CardFormat CRD_FORMAT = {.extension = ".crd",
                               .name = "x11-calc",
                               .side_mark = "-",
                               .is_text = true,
                               .recognise = recognise_crd,
                               .read = read_crd,
                               .write = write_crd,
                               .advise = advise_of_long_legends};

static bool is_nibble(Word item) {
    return is_hex(item, 2) && item.text[0] == '0';
}

static bool recognise_dat(const CardInput *input) {
    const char *next = input->text->all.text;
    for (int i = 0; i < REGISTER_DIGITS - 1; i++)
        if (!is_nibble(take_item(&next)) || *next != ',')
            return false;
    return true;
}

static bool read_memory(const CardInput *input, const char **next, RegisterDigits *memory) {
    for (int i = 0; i < MEMORY_LINES * REGISTER_DIGITS; i++) {
        Word item = take_item(next);
        int64_t nibble;
        if (!item.length)
            return report_error(input->report, place_of_file(input->path),
                                "it ends after %d of an HP-67's %d registers", i / REGISTER_DIGITS,
                                MEMORY_LINES);
        bool ends_line = (*next)[strspn(*next, ", \t")] == '\n';
        if (!is_nibble(item) || !word_to_number(item, 16, &nibble) ||
            ends_line != ((i + 1) % REGISTER_DIGITS == 0))
            return report_error(input->report, place_in_text(input->text, item),
                                "a line of memory is 14 fields from 00 to 0f");
        memory[i / REGISTER_DIGITS] = memory[i / REGISTER_DIGITS] << 4 | (uint64_t)nibble;
    }
    return true;
}

/* Other models save 64 lines too, but only the HP-67 starts its modes with the digits 0000001. */
static bool is_hp67_memory(const RegisterDigits *memory) {
    return memory[LINE_MODES] >> 4 * WORD_DIGITS == 1;
}

/* The digits end in N, MM, F0, F1, F2, F3. The angle mode is not saved. */
static Modes saved_modes(RegisterDigits digits) {
    uint8_t places = digits >> 24 & 15;
    Modes modes = {.format = side_format(digits >> 16 & 0xFF), .digits = places > 9 ? 9 : places};
    for (int flag = 0; flag < FLAG_COUNT; flag++)
        modes.flags[flag] = digits >> 4 * (FLAG_COUNT - 1 - flag) & 15;
    return modes;
}

static Program saved_program(const RegisterDigits *memory) {
    Program program = {{0}};
    for (int i = 0; i < PROGRAM_STEPS; i++) {
        RegisterDigits steps = memory[LINE_FIRST_STEPS - i / STEPS_IN_REGISTER];
        program.codes[i + 1] = (uint8_t)(steps >> 8 * (i % STEPS_IN_REGISTER));
    }
    return program;
}

static int line_of_register(int number) {
    if (register_is_secondary(number))
        return LINE_SECONDARY + number - REGISTER_S0;
    return number < REGISTER_S0 ? number : LINE_LETTERS + number - REGISTER_A;
}

static Data saved_data(const RegisterDigits *memory) {
    Data data;
    for (int n = 0; n < REGISTER_COUNT; n++)
        data.registers[n] = memory[line_of_register(n)];
    return data;
}

/* dat = 64 lines of 14 fields, then perhaps one more field and an inscription */
static bool read_dat(const CardInput *input, CardFile *file) {
    const char *next = input->text->all.text;
    RegisterDigits memory[MEMORY_LINES] = {0};
    if (!read_memory(input, &next, memory))
        return false;
    if (!is_hp67_memory(memory))
        return report_error(input->report, (Place){.path = input->path, .line = LINE_MODES + 1},
                            "this is the memory of another calculator, such as the HP-34C: an "
                            "HP-67's has 00,00,00,00,00,00,01 at the start of this line");
    take_item(&next); /* newer files go on with the default-keys field and an inscription */
    read_inscription(input, &next, true, &file->inscription);
    Program program = saved_program(memory);
    Data data = saved_data(memory);
    Modes modes = saved_modes(memory[LINE_MODES]);
    file->card =
        input->want_registers ? card_of_data(&data, modes) : card_of_program(&program, modes);
    if (!input->want_registers && memcmp(&data, &(Data){{0}}, sizeof data) != 0)
        report_add(input->report, SEVERITY_HINT, place_of_file(input->path),
                   "only its program is read; --registers reads its registers as a data card");
    return true;
}

const CardFormat DAT_FORMAT = {.extension = ".dat",
                               .name = "x11-calc",
                               .is_text = true,
                               .recognise = recognise_dat,
                               .read = read_dat};
