/* `squidge render`. */
#include "app/console.h"
#include "app/modes.h"
#include "app/source.h"
#include "app/studio.h"
#include "formats/bitmap.h"
#include "formats/movie.h"
#include "view/overlays.h"

#include <string.h>
#include <unistd.h>

#define USUAL_SECONDS 5.0 /* of a movie of a scene */

static void go_to(sq_source *source, uint64_t tick, sq_notes *notes) {
    if (source->from_file) {
        sq_seek_source(source, tick, false, notes);
    }
    while (sq_source_tick(source) < tick && !sq_source_finished(source) && !sq_interrupted()) {
        sq_advance_source(source, notes);
        sq_print_warnings(notes);
    }
}

static void show_progress(double share) {
    enum {
        WIDTH = 40
    };
    static const char bar[] = "########################################";
    if (isatty(STDERR_FILENO)) {
        (void)fprintf(stderr, "\r[%-*.*s] %3.0f%%%s", WIDTH, (int)(WIDTH * share), bar,
                      100.0 * share, share < 1.0 ? "" : "\n");
    }
}

static bool film(sq_source *source, sq_studio *studio, const sq_options *options, sq_notes *notes) {
    const uint64_t first = sq_source_tick(source);
    const uint64_t rest = source->from_file ? sq_source_last_tick(source) - first : UINT64_MAX;
    const uint64_t usual = source->from_file ? rest : sq_ticks_in(USUAL_SECONDS);
    const uint64_t wanted =
        options->seconds == SQ_NOT_GIVEN ? usual : sq_ticks_in(options->seconds);
    const uint64_t span = wanted < rest ? wanted : rest;
    sq_movie movie;
    if (!sq_open_movie(&movie, options->output, notes)) {
        return false;
    }
    bool drawn = true;
    bool writing = true;
    for (uint64_t done = 0; writing && (done == 0 || done < span) && !sq_interrupted();
         done += SQ_MOVIE_FRAME_TICKS) {
        go_to(source, first + done, notes);
        const sq_image *frame = sq_shoot(studio, sq_source_scene(source), first + done, notes);
        drawn = frame != NULL;
        writing = drawn && sq_add_movie_frame(&movie, frame);
        show_progress((double)done / (double)(span + 1));
    }
    show_progress(1.0);
    const bool whole =
        drawn && !source->playback.broken &&
        (!sq_interrupted() ||
         sq_fail(notes, "%s: it was interrupted, so it is not written", options->output));
    return sq_close_movie(&movie, whole, notes);
}

static bool photograph(const sq_source *source, sq_studio *studio, const char *path,
                       sq_notes *notes) {
    const sq_image *image =
        sq_shoot(studio, sq_source_scene(source), sq_source_tick(source), notes);
    return image && sq_save_png(path, image, notes);
}

static bool render(sq_source *source, const sq_options *options, uint32_t overlays,
                   sq_notes *notes) {
    const bool still = sq_has_extension(options->output, "png");
    const bool small = !options->sized && sq_has_extension(options->output, "gif");
    const sq_vec2 size =
        sq_scale(sq_v((float)options->width, (float)options->height), small ? 0.5f : 1.0f);
    const uint64_t start = options->at == SQ_NOT_GIVEN ? 0 : sq_ticks_in(options->at);
    sq_easel easel = {0};
    sq_studio studio = sq_open_studio(&easel, sq_source_scene(source), size, overlays);
    studio.view.show_cursor = source->from_file && !still;
    if (!sq_prepare_easel(&easel, studio.dimension, source->name, notes)) {
        return false;
    }
    go_to(source, start, notes);
    if (sq_source_tick(source) < start) {
        sq_warn(notes, "%s: it ends at %.2f s", source->name,
                (double)sq_source_tick(source) / SQ_TICKS_PER_SECOND);
    }
    const bool saved =
        !source->playback.broken && (still ? photograph(source, &studio, options->output, notes)
                                           : film(source, &studio, options, notes));
    sq_close_studio(&studio);
    sq_free_easel(&easel);
    return saved;
}

static bool check_output(const sq_options *options, sq_notes *notes) {
    const char *name = options->output;
    if (strcmp(name, "-") == 0) {
        return !isatty(STDOUT_FILENO) ||
               sq_fail(notes, "-o - writes raw video, so pipe it to a program such as ffmpeg");
    }
    if (sq_has_extension(name, "png")) {
        return options->seconds == SQ_NOT_GIVEN ||
               sq_fail(notes, "a PNG shows one moment, so it takes --at and not --seconds");
    }
    return sq_has_extension(name, "gif") || sq_has_extension(name, "y4m") ||
           sq_fail(notes, "%s: the name must end in .png, .gif or .y4m", name);
}

sq_exit_status sq_render(const sq_options *options, const sq_workers *workers, sq_notes *notes) {
    uint32_t overlays = 0;
    if (!sq_parse_overlays(options->overlays ? options->overlays : "none", &overlays, notes) ||
        !check_output(options, notes)) {
        return SQ_EXIT_USAGE;
    }
    sq_source source;
    bool done = sq_open_source(&source, options->file, workers, notes);
    if (done) {
        sq_defer_interrupts();
        done = render(&source, options, overlays, notes);
    }
    sq_close_source(&source);
    return done ? SQ_EXIT_DONE : SQ_EXIT_FAILED;
}
