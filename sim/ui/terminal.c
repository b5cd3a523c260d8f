/* The terminal calculator's main loop. */
#include "sim/ui/terminal.h"

#include "sim/ui/actions.h"
#include "sim/ui/draw.h"

void terminal_run(const StartingCards *start, Loader loader, const Inputs *inputs,
                  bool real_speed) {
    if (!screen_open()) {
        report_error(loader.report, (Place){0},
                     "this terminal cannot show the calculator; check TERM, or give --keys or -e");
        return;
    }
    App app = {.paths = start->paths, .real_speed = real_speed};
    app_start(&app, start->unit, start->data, loader, inputs);
    while (!app.leaving) {
        int milliseconds = app_tick(&app);
        draw_app(&app);
        actions_take(&app, screen_wait(milliseconds));
    }
    screen_close();
    app_free(&app);
}
