/* The desktop's loop: the only place where the window waits. */
#include "app/console.h"
#include "app/modes.h"
#include "app/window/frame.h"
#include "view/overlays.h"

#include <SDL.h>
#include <math.h>

enum {
    IDLE_MILLISECONDS = 200 /* how soon a signal is noticed */
};

/* Vsync may be promised and not kept. Returns when the next frame is due. */
static double limit_frame_rate(double due, double frame_seconds) {
    const double now = sq_seconds_now();
    if (due - now > 0.001) {
        SDL_Delay((uint32_t)(1000.0 * (due - now)));
    }
    return fmax(due, now - frame_seconds) + frame_seconds;
}

static void run_loop(sq_game *game) {
    double due = sq_seconds_now();
    while (!sq_interrupted()) {
        switch (sq_run_frame(game)) {
        case SQ_FRAME_DRAWN:
            due = limit_frame_rate(due, sq_refresh_seconds(game));
            break;
        case SQ_FRAME_BUSY:
            break;
        case SQ_FRAME_IDLE:
            (void)SDL_WaitEventTimeout(NULL, IDLE_MILLISECONDS);
            break;
        case SQ_FRAME_QUIT:
            return;
        }
    }
}

sq_exit_status sq_play_in_window(const sq_options *options, const sq_workers *workers,
                                 sq_notes *notes) {
    uint32_t overlays = 0;
    if (options->overlays && !sq_parse_overlays(options->overlays, &overlays, notes)) {
        return SQ_EXIT_USAGE;
    }
    sq_defer_interrupts();
    sq_game *game = sq_open_game(options, options->overlays ? &overlays : NULL, workers, notes);
    if (!game) {
        return SQ_EXIT_FAILED;
    }
    run_loop(game);
    return sq_close_game(game, notes) ? SQ_EXIT_DONE : SQ_EXIT_FAILED;
}
