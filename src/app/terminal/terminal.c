/* `squidge tty`. */
#include "app/console.h"
#include "app/modes.h"
#include "app/source.h"
#include "app/stock_scenes.h"
#include "app/studio.h"
#include "app/terminal/cells.h"
#include "app/terminal/input.h"
#include "app/terminal/raw_mode.h"
#include "app/terminal/status_line.h"
#include "io/text.h"
#include "play/clock.h"
#include "play/steering.h"
#include "play/threads.h"
#include "ui/tools/toolset.h"

#include <poll.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define FRAME_SECONDS (1.0 / 30.0)
#define POINTER_SCALE (SQ_CELL_PIXELS / 4.5f) /* px in a point: the pointer reaches two cells */
#define CONTROL(letter) ((letter)&0x1f)

enum {
    MOST_COLUMNS = 1000,
    MOST_ROWS = 500,
    ARROW_TICKS = 60 /* for which a press counts as held */
};

typedef struct terminal {
    struct termios usual;
    sq_source source;
    sq_text first_scene;
    sq_clock clock;
    sq_easel easel;
    sq_studio studio;
    sq_cell_grid grid;
    sq_tools tools;
    sq_tools jug; /* a terminal never tells of a key going up, so one key starts and stops it */
    sq_status_line status_line;
    sq_vec2 pointer; /* px */
    sq_controls controls;
    uint64_t controls_until;
    sq_text output;
    char input[256];
    size_t input_size;
    bool paused, quitting;
    bool failed; /* to draw */
    sq_notes *notes;
} terminal;

static void follow_size(terminal *tty) {
    struct winsize size = {0};
    (void)ioctl(STDOUT_FILENO, TIOCGWINSZ, &size);
    const uint32_t columns =
        (uint32_t)sq_clamp(size.ws_col ? (float)size.ws_col : 80.0f, 2.0f, MOST_COLUMNS);
    const uint32_t rows =
        (uint32_t)sq_clamp(size.ws_row ? (float)size.ws_row : 24.0f, 2.0f, MOST_ROWS) - 1;
    if (columns != tty->grid.columns || rows != tty->grid.rows) {
        const sq_vec2 pixels = sq_scale(sq_v((float)columns, 2.0f * (float)rows), SQ_CELL_PIXELS);
        tty->grid.columns = columns;
        tty->grid.rows = rows;
        tty->grid.shown.count = 0;
        sq_resize_studio(&tty->studio, pixels);
        tty->pointer = sq_v(0.5f * pixels.x, 0.3f * pixels.y);
    }
}

static sq_pointing pointing_of(terminal *tty) {
    sq_pointing pointing = {.session = &tty->source.session,
                            .notes = tty->notes,
                            .pixel = tty->pointer,
                            .scale = POINTER_SCALE,
                            .paused = tty->paused};
    tty->studio.viewport.rig->aim(&tty->studio.viewport, &pointing);
    return pointing;
}

static void restart(terminal *tty) {
    sq_scene scene;
    tty->tools.pressed = tty->jug.pressed = false;
    if (tty->source.from_file) {
        sq_seek_source(&tty->source, 0, false, tty->notes);
    } else if (sq_source_ops(&tty->source)
                   ->read(tty->source.name, &tty->first_scene, &scene, tty->notes)) {
        sq_session_replace(&tty->source.session, scene);
    }
}

static void follow_job_control(terminal *tty, bool suspend) {
    if (sq_obey_job_control(&tty->usual, suspend)) {
        tty->grid.shown.count = 0;
    }
}

static void use_liquid_key(terminal *tty, sq_action action, const sq_pointing *pointing) {
    const sq_phrasebook *words = tty->studio.dimension->words;
    if (!sq_offers(words, action)) {
        sq_warn(tty->notes, "A %s scene has no use for “%s”", words->name,
                sq_help_of(words, action));
    } else if (action == SQ_ACT_NEXT_LIQUID) {
        sq_choose_next_liquid(&tty->jug);
    } else if (action == SQ_ACT_WATER_BALLOON) {
        sq_strike_tool(&tty->jug, action, pointing);
    } else if (tty->jug.pressed) {
        sq_release_tool(&tty->jug, pointing);
    } else {
        (void)sq_press_tool(&tty->jug, pointing);
    }
}

static void press_key(terminal *tty, char key) {
    static const char keys[] = "12345+=-x";
    static const sq_action tools[] = {SQ_ACT_BALL, SQ_ACT_JELLY,   SQ_ACT_BLOB,
                                      SQ_ACT_ROPE, SQ_ACT_CLOTH,   SQ_ACT_PUMP,
                                      SQ_ACT_PUMP, SQ_ACT_DEFLATE, SQ_ACT_DELETE};
    static const char liquid_keys[] = "abj";
    static const sq_action liquid_tools[] = {SQ_ACT_POUR, SQ_ACT_WATER_BALLOON, SQ_ACT_NEXT_LIQUID};
    const char *liquid_tool = key ? strchr(liquid_keys, key) : NULL;
    const char *tool = key ? strchr(keys, key) : NULL;
    const sq_pointing pointing = pointing_of(tty);
    if (tool && !tty->source.from_file) {
        sq_strike_tool(&tty->tools, tools[tool - keys], &pointing);
    } else if (liquid_tool && !tty->source.from_file) {
        use_liquid_key(tty, liquid_tools[liquid_tool - liquid_keys], &pointing);
    } else if (key == 'r') {
        restart(tty);
    } else if (key == '.') {
        sq_advance_source(&tty->source, tty->notes);
    } else if (key == CONTROL('z')) {
        follow_job_control(tty, true);
    }
    tty->paused = key == '.' || tty->paused != (key == ' ');
    tty->studio.view.overlays ^=
        (uint32_t)(key == 's') << SQ_SHOW_SPRINGS | (uint32_t)(key == 'p') << SQ_SHOW_PRESSURE;
    tty->quitting |=
        key == 'q' || key == CONTROL('c') || key == CONTROL('d') || key == CONTROL('\\');
}

static void press_arrow(terminal *tty, char arrow) {
    const sq_vec2 way = {(float)((arrow == 'C') - (arrow == 'D')),
                         (float)((arrow == 'B') - (arrow == 'A'))};
    if (!sq_can_steer(sq_source_scene(&tty->source)) || tty->source.from_file) {
        sq_drag_viewport(&tty->studio.viewport, sq_scale(way, -4.0f * SQ_CELL_PIXELS), false);
        return;
    }
    tty->controls = (sq_controls){way.x != 0.0f ? way.x : tty->controls.roll, arrow == 'A', false,
                                  arrow == 'B'};
    tty->controls_until = tty->source.session.tick + ARROW_TICKS;
}

static void use_mouse(terminal *tty, sq_stroke stroke) {
    tty->pointer = sq_scale(sq_v((float)stroke.column + 0.5f, 2.0f * (float)stroke.row + 1.0f),
                            SQ_CELL_PIXELS);
    const sq_pointing pointing = pointing_of(tty);
    if (stroke.type == SQ_STROKE_WHEEL) {
        const float notches = stroke.key == '+' ? 1.0f : -1.0f;
        if (!sq_turn_tool(&tty->tools, &pointing, notches)) {
            sq_zoom_by_wheel(&tty->studio.viewport, tty->pointer, notches);
        }
    } else if (stroke.type == SQ_STROKE_PRESS && !tty->source.from_file) {
        (void)sq_press_tool(&tty->tools, &pointing);
    } else if (stroke.type == SQ_STROKE_RELEASE && !tty->source.from_file) {
        sq_release_tool(&tty->tools, &pointing);
    }
}

static void read_input(terminal *tty, double seconds) {
    struct pollfd keyboard = {.fd = STDIN_FILENO, .events = POLLIN};
    if (poll(&keyboard, 1, (int)(1000.0 * fmax(seconds, 0.0)) + 1) <= 0) {
        return;
    }
    const ssize_t got =
        read(STDIN_FILENO, tty->input + tty->input_size, sizeof tty->input - tty->input_size);
    tty->quitting |= got <= 0;
    tty->input_size += got > 0 ? (size_t)got : 0;
    sq_stroke stroke;
    for (size_t used; tty->input_size > 0 &&
                      (used = sq_parse_stroke(tty->input, tty->input_size, &stroke)) > 0;) {
        tty->input_size -= used;
        memmove(tty->input, tty->input + used, tty->input_size);
        if (stroke.type == SQ_STROKE_KEY || stroke.type == SQ_STROKE_ARROW) {
            (stroke.type == SQ_STROKE_KEY ? press_key : press_arrow)(tty, stroke.key);
        } else if (stroke.type != SQ_STROKE_NONE) {
            use_mouse(tty, stroke);
        }
    }
}

static void tick(terminal *tty) {
    const sq_pointing pointing = pointing_of(tty);
    tty->controls =
        tty->source.session.tick < tty->controls_until ? tty->controls : (sq_controls){0};
    if (!tty->source.from_file) {
        sq_move_hand(&tty->tools, &pointing);
        sq_move_tool(&tty->tools, &pointing);
        sq_move_tool(&tty->jug, &pointing);
    }
    if (tty->controls_until > 0) {
        sq_send_controls(&pointing, tty->controls);
    }
    sq_advance_source(&tty->source, tty->notes);
}

static void put_status(terminal *tty) {
    const sq_pointing pointing = pointing_of(tty);
    const sq_terminal_status status = {sq_source_scene(&tty->source), &pointing, &tty->jug,
                                       sq_source_tick(&tty->source)};
    char clearing[32];
    (void)snprintf(clearing, sizeof clearing, "\x1b[%u;1H\x1b[0m\x1b[2K", tty->grid.rows + 1);
    sq_put(&tty->output, clearing);
    sq_put_status_line(&tty->status_line, &status, &tty->output);
}

static void show_frame(terminal *tty) {
    follow_size(tty);
    tty->output.size = 0;
    const sq_image *image = sq_shoot(&tty->studio, sq_source_scene(&tty->source),
                                     sq_source_tick(&tty->source), tty->notes);
    tty->failed = !image;
    if (image) {
        sq_put_cells(&tty->grid, image, &tty->output);
        put_status(tty);
        sq_write_terminal(tty->output.bytes, tty->output.size);
    }
}

static void run_loop(terminal *tty) {
    const pid_t guard = getppid();
    for (double last = sq_seconds_now();
         !tty->quitting && !tty->failed && !sq_interrupted() && getppid() == guard;) {
        follow_job_control(tty, false);
        show_frame(tty);
        do {
            read_input(tty, last + FRAME_SECONDS - sq_seconds_now());
        } while (sq_seconds_now() < last + FRAME_SECONDS && !tty->quitting);
        const double now = sq_seconds_now();
        sq_clock_add(&tty->clock, tty->paused ? 0.0 : now - last);
        while (sq_seconds_now() < now + FRAME_SECONDS && sq_clock_take_tick(&tty->clock)) {
            tick(tty);
        }
        sq_clock_settle(&tty->clock);
        last = now;
    }
}

/* The picture is averaged down, which smooths it. */
static bool set_stage(terminal *tty, uint32_t overlays) {
    tty->studio = sq_open_studio(&tty->easel, sq_source_scene(&tty->source), sq_v(1.0f, 1.0f), 0);
    tty->studio.view =
        (sq_picture_options){.blend = 1.0f, .scale = 1.0f, .overlays = overlays, .bold = true};
    const sq_dimension *dimension = tty->studio.dimension;
    tty->tools = (sq_tools){.set = dimension->toolset, .chosen = SQ_ACT_GRAB};
    tty->jug = (sq_tools){.set = dimension->toolset, .chosen = SQ_ACT_POUR};
    tty->status_line.gauge.probe = dimension->probe;
    return sq_prepare_easel(&tty->easel, dimension, tty->source.name, tty->notes);
}

static bool play(terminal *tty, const sq_options *options, const sq_workers *workers,
                 uint32_t overlays) {
    sq_opened playground = {0};
    const bool opened =
        options->file
            ? sq_open_source(&tty->source, options->file, workers, tty->notes)
            : sq_open_stock_scene(&sq_stock_scenes[0], &playground, tty->notes) &&
                  sq_start_source(&tty->source, "playground", &playground, workers, tty->notes);
    if (!opened || !set_stage(tty, overlays) ||
        (options->record && !sq_start_recording(&tty->source, options->record, tty->notes))) {
        return false;
    }
    sq_source_ops(&tty->source)->write(sq_source_scene(&tty->source), &tty->first_scene);
    sq_defer_interrupts();
    sq_enter_raw_mode(&tty->usual);
    run_loop(tty);
    sq_leave_raw_mode(&tty->usual);
    return sq_stop_recording(&tty->source, tty->notes) && !tty->failed;
}

sq_exit_status sq_play_in_terminal(const sq_options *options, sq_notes *notes) {
    terminal tty = {.clock = sq_start_clock(), .grid.depth = sq_wanted_depth(), .notes = notes};
    uint32_t overlays = 0;
    if (!sq_parse_overlays(options->overlays ? options->overlays : "springs,pressure", &overlays,
                           notes)) {
        return SQ_EXIT_USAGE;
    }
    if (!isatty(STDOUT_FILENO) || tcgetattr(STDIN_FILENO, &tty.usual) != 0) {
        (void)sq_fail(notes, "tty needs a terminal for its input and its output");
        return SQ_EXIT_FAILED;
    }
    sq_exit_status status = SQ_EXIT_DONE;
    if (!sq_work_under_guard(&tty.usual, &status)) {
        return status;
    }
    sq_workers workers = sq_start_threads(sq_thread_count(options));
    status = play(&tty, options, &workers, overlays) ? SQ_EXIT_DONE : SQ_EXIT_FAILED;
    sq_stop_threads(&workers);
    sq_close_source(&tty.source);
    sq_close_studio(&tty.studio);
    sq_free_easel(&tty.easel);
    sq_free_tools(&tty.tools);
    free(tty.grid.shown.items);
    free(tty.first_scene.bytes);
    free(tty.output.bytes);
    return status;
}
