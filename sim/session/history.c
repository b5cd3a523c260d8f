/* The log of what was done to the calculator: a ring of chapters. */
#include "sim/session/history.h"

#include <assert.h>
#include <stdlib.h>

enum { MOST_CHAPTERS = 256, MOST_BOOKMARKS = 256, BOOKMARK_STEPS = 1 << 16 };

/* A snapshot within a chapter, so that going back in a long run does not repeat all of it. */
typedef struct {
    Machine machine;
    int64_t chapter;
    int count;       /* of the chapter's events so far */
    uint64_t amount; /* of the last of them so far; a run may have gone on since */
} Bookmark;

/* Chapters and bookmarks are numbered for ever. Those from `first` to before `end` are kept. */
typedef struct {
    int64_t first, end;
} KeptRange;

struct History {
    KeptRange kept_chapters, kept_bookmarks;
    uint64_t snapshot_steps; /* the machine's count at the latest snapshot of either kind */
    Chapter *newest;
    Chapter *chapters[MOST_CHAPTERS];
    Bookmark *bookmarks; /* NULL until a run is long enough */
};

static Chapter *chapter_numbered(const History *history, int64_t number) {
    return history->chapters[number % MOST_CHAPTERS];
}

static void chapter_free(Chapter *chapter) {
    origin_release(chapter->origin);
    arena_free(&chapter->arena);
    free(chapter);
}

void history_note_change(History *history, const Machine *machine, OutsideChange change,
                         Origin *origin) {
    Chapter *chapter = reallocate(NULL, sizeof *chapter); /* the events need no clearing */
    chapter->arena = (Arena){0};
    chapter->change = (OutsideChange){change.kind, paths_copy(&chapter->arena, change.paths)};
    chapter->origin = origin_share(origin);
    chapter->start = *machine;
    chapter->count = 0;
    KeptRange *kept = &history->kept_chapters;
    if (kept->end - kept->first == MOST_CHAPTERS) {
        chapter_free(chapter_numbered(history, kept->first));
        kept->first++;
    }
    history->chapters[kept->end % MOST_CHAPTERS] = chapter;
    kept->end++;
    history->newest = chapter;
    history->snapshot_steps = machine->steps;
}

static void drop_newest_chapter(History *history) {
    assert(history->kept_chapters.end - history->kept_chapters.first > 1);
    chapter_free(history->newest);
    history->kept_chapters.end--;
    history->newest = chapter_numbered(history, history->kept_chapters.end - 1);
}

History *history_new(const Machine *machine, Origin *origin) {
    History *history = allocate(sizeof *history);
    history_note_change(history, machine, (OutsideChange){0}, origin);
    return history;
}

void history_free(History *history) {
    for (int64_t n = history->kept_chapters.first; n < history->kept_chapters.end; n++)
        chapter_free(chapter_numbered(history, n));
    free(history->bookmarks);
    free(history);
}

const Chapter *history_chapter(const History *history, int index) {
    int64_t number = history->kept_chapters.first + index;
    return number < history->kept_chapters.end ? chapter_numbered(history, number) : NULL;
}

Origin *history_origin(const History *history) {
    return history->newest->origin;
}

void event_perform(Event event, Machine *machine) {
    switch ((EventKind)event.kind) {
    case EVENT_KEY: machine_press(machine, (Key)event.what); break;
    case EVENT_RUN: machine_run(machine, event.amount); break;
    case EVENT_LAPSE:
        for (uint64_t i = 0; i < event.amount; i++)
            machine_lapse(machine);
        break;
    case EVENT_STOP: machine_stop(machine); break;
    case EVENT_RESUME: machine_resume(machine); break;
    case EVENT_SWITCH: machine_set_switch(machine, event.what); break;
    case EVENT_SET_CELL:
        machine_set_cell(machine, event.what, number_of_digits(event.amount));
        break;
    case EVENT_SET_FLAG: machine_set_flag(machine, event.what, event.amount); break;
    }
}

static void add_bookmark(History *history, const Machine *machine) {
    const Chapter *chapter = history->newest;
    KeptRange *kept = &history->kept_bookmarks;
    if (!history->bookmarks)
        history->bookmarks = reallocate(NULL, MOST_BOOKMARKS * sizeof(Bookmark));
    if (kept->end - kept->first == MOST_BOOKMARKS)
        kept->first++;
    history->bookmarks[kept->end % MOST_BOOKMARKS] =
        (Bookmark){*machine, history->kept_chapters.end - 1, chapter->count,
                   chapter->events[chapter->count - 1].amount};
    kept->end++;
    history->snapshot_steps = machine->steps;
}

/* Whether `event` can be logged by lengthening the last one. */
static bool goes_on_from(Event event, const Event *last) {
    return last->kind == event.kind && (event.kind == EVENT_RUN || event.kind == EVENT_LAPSE) &&
           last->steps <= UINT32_MAX - event.steps;
}

void history_apply(History *history, Machine *machine, Event event) {
    uint64_t before = machine->steps;
    if (history->newest->count == CHAPTER_EVENTS)
        history_note_change(history, machine, (OutsideChange){0}, history->newest->origin);
    else if (before - history->snapshot_steps > BOOKMARK_STEPS)
        add_bookmark(history, machine);
    event_perform(event, machine);
    event.steps = (uint32_t)(machine->steps - before);
    if (event.kind == EVENT_RUN)
        event.amount = event.steps;
    Chapter *chapter = history->newest;
    Event *last = chapter->count ? &chapter->events[chapter->count - 1] : NULL;
    if (last && goes_on_from(event, last)) {
        last->amount += event.amount;
        last->steps += event.steps;
    } else {
        chapter->events[chapter->count++] = event;
    }
}

static bool is_past_the_end(const History *history, const Bookmark *bookmark) {
    const Chapter *chapter = history->newest;
    if (bookmark->chapter != history->kept_chapters.end - 1)
        return bookmark->chapter >= history->kept_chapters.end;
    if (bookmark->count != chapter->count)
        return bookmark->count > chapter->count;
    return bookmark->amount > chapter->events[chapter->count - 1].amount;
}

/* Drops the bookmarks that lie past the end of the log. Gives the last one in the newest chapter,
   or NULL. */
static const Bookmark *trim_bookmarks(History *history) {
    for (KeptRange *kept = &history->kept_bookmarks; kept->end > kept->first; kept->end--) {
        const Bookmark *bookmark = &history->bookmarks[(kept->end - 1) % MOST_BOOKMARKS];
        if (!is_past_the_end(history, bookmark))
            return bookmark->chapter == history->kept_chapters.end - 1 ? bookmark : NULL;
    }
    return NULL;
}

/* Puts the machine where the log now ends. */
static void rebuild(History *history, Machine *machine) {
    const Chapter *chapter = history->newest;
    const Bookmark *bookmark = trim_bookmarks(history);
    *machine = bookmark ? bookmark->machine : chapter->start;
    history->snapshot_steps = machine->steps;
    if (bookmark) {
        Event rest = chapter->events[bookmark->count - 1];
        rest.amount -= bookmark->amount;
        if (rest.amount)
            event_perform(rest, machine);
    }
    for (int i = bookmark ? bookmark->count : 0; i < chapter->count; i++)
        event_perform(chapter->events[i], machine);
}

/* The steps in the log, up to `enough`. Going back by more than there are would also undo the keys
   before the first of them. */
static uint64_t steps_logged(const History *history, uint64_t enough) {
    KeptRange kept = history->kept_chapters;
    uint64_t steps = 0;
    for (int64_t n = kept.end - 1; n >= kept.first && steps < enough; n--) {
        const Chapter *chapter = chapter_numbered(history, n);
        for (int i = 0; i < chapter->count; i++)
            steps += chapter->events[i].steps;
    }
    return steps < enough ? steps : enough;
}

uint64_t history_step_back(History *history, Machine *machine, uint64_t steps) {
    steps = steps_logged(history, steps);
    for (uint64_t left = steps; left;) {
        Chapter *chapter = history->newest;
        if (!chapter->count) {
            drop_newest_chapter(history);
            continue;
        }
        Event *last = &chapter->events[chapter->count - 1];
        uint32_t taken = last->steps < left ? last->steps : (uint32_t)left;
        left -= taken;
        last->steps -= taken;
        last->amount = last->steps;
        if (!last->steps)
            chapter->count--;
    }
    rebuild(history, machine);
    return steps;
}

static bool is_by_user(EventKind kind) {
    return kind != EVENT_RUN && kind != EVENT_LAPSE && kind != EVENT_STOP;
}

/* How many of the chapter's events there are up to the user's last one; 0 if there is none. */
static int events_up_to_last_by_user(const Chapter *chapter) {
    int count = chapter->count;
    while (count && !is_by_user((EventKind)chapter->events[count - 1].kind))
        count--;
    return count;
}

static void drop_chapters_from(History *history, int64_t number) {
    while (history->kept_chapters.end > number)
        drop_newest_chapter(history);
}

/* Nothing is dropped unless there is something to undo. */
bool history_undo(History *history, Machine *machine) {
    KeptRange kept = history->kept_chapters;
    for (int64_t n = kept.end - 1; n >= kept.first; n--) {
        Chapter *chapter = chapter_numbered(history, n);
        int count = events_up_to_last_by_user(chapter);
        if (count) {
            chapter->count = count - 1;
            drop_chapters_from(history, n + 1);
        } else if (chapter->change.kind != CHANGE_NONE && n > kept.first) {
            drop_chapters_from(history, n);
        } else {
            continue;
        }
        rebuild(history, machine);
        return true;
    }
    return false;
}
