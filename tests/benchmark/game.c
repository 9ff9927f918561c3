/* The parts of the benchmark that need more than the engine. */
#include "app/console.h"
#include "app/source.h"
#include "app/studio.h"
#include "base/portable.h"
#include "benchmark/benchmark.h"
#include "io/files.h"
#include "view/overlays.h"
#include "view/raster.h"

#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum {
    FRAMES = 101,
    SEEKS = 201
};

static void time_frames(const char *name, const sq_scene *scene) {
    sq_easel easel = {0};
    sq_studio studio = sq_open_studio(&easel, scene, sq_v(1280.0f, 720.0f),
                                      1u << SQ_SHOW_SPRINGS | 1u << SQ_SHOW_PRESSURE);
    studio.view.viewport = &studio.viewport;
    double ticks[FRAMES];
    double lists[FRAMES];
    double pixels[FRAMES];
    for (uint32_t i = 0; i < FRAMES; i++) {
        ticks[i] = advance_world(scene->world, 1);
        const double start = milliseconds_now();
        sq_clear_draw_list(&studio.list, studio.viewport.size);
        (void)sq_paint_picture_2d(&easel, scene, &studio.view, &studio.list);
        lists[i] = milliseconds_now() - start;
        sq_rasterise(&studio.list, &studio.image);
        pixels[i] = milliseconds_now() - start - lists[i];
    }
    (void)printf("%s: two ticks %.3f ms, the draw list %.3f ms (%u bodies, %u triangles, %u "
                 "batches), pixels with no GPU %.2f ms\n",
                 name, median(ticks, FRAMES), median(lists, FRAMES), easel.painter.visible.count,
                 studio.list.indices.count / 3, studio.list.batches.count, median(pixels, FRAMES));
    sq_close_studio(&studio);
    sq_free_easel(&easel);
}

static double cpu_milliseconds(void) {
    struct timespec now;
    (void)clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return 1e3 * (double)now.tv_sec + 1e-6 * (double)now.tv_nsec;
}

/* A square of water in the corner of a tank that fills the picture, with balls to carry along. */
static sq_scene make_dam(uint32_t particles) {
    const sq_liquid water = sq_liquid_defaults();
    const float side = water.spacing * ceilf(sqrtf((float)particles));
    const sq_vec2 room = {2.5f * side, 1.4f * side};
    const sq_vec2 corners[4] = {
        {0.0f, 9.0f * side}, {0.0f, 0.0f}, {room.x, 0.0f}, {room.x, 9.0f * side}};
    const sq_scene scene = {.world = sq_world_create(), .view = {{0.0f, 0.0f}, room}};
    sq_wall_def wall = sq_wall_defaults();
    wall.points = corners;
    wall.point_count = 4;
    (void)sq_add_wall(scene.world, &wall);
    for (uint32_t i = 0; i < 3; i++) {
        sq_ball_def ball = sq_ball_defaults();
        ball.center = sq_v(side + 1.0f + 1.5f * (float)i, 0.6f);
        (void)sq_add_ball(scene.world, &ball);
    }
    (void)sq_fill_box(scene.world, &water, (sq_box){{0.0f, 0.0f}, {side, side}}, sq_v(0.0f, 0.0f));
    return scene;
}

/* Splashes cost most, so the slowest frame is told too. */
static void time_liquid_frames(uint32_t particles, uint32_t frames_between) {
    sq_scene scene = make_dam(particles);
    sq_easel easel = {0};
    sq_studio studio = sq_open_studio(&easel, &scene, sq_v(1280.0f, 720.0f),
                                      1u << SQ_SHOW_SPRINGS | 1u << SQ_SHOW_PRESSURE);
    studio.view.viewport = &studio.viewport;
    double lists[FRAMES];
    double pixels[FRAMES];
    double totals[FRAMES];
    double triangles[FRAMES];
    for (uint32_t i = 0; i < FRAMES; i++) {
        (void)advance_world(scene.world, frames_between);
        const double start = cpu_milliseconds();
        sq_clear_draw_list(&studio.list, studio.viewport.size);
        (void)sq_paint_picture_2d(&easel, &scene, &studio.view, &studio.list);
        lists[i] = cpu_milliseconds() - start;
        sq_rasterise(&studio.list, &studio.image);
        totals[i] = cpu_milliseconds() - start;
        pixels[i] = totals[i] - lists[i];
        triangles[i] = studio.list.indices.count / 3.0;
    }
    const double usual = median(totals, FRAMES);
    (void)printf("%u particles of liquid in view, in CPU time: the draw list %.2f ms (%.0f "
                 "triangles), pixels with no GPU %.2f ms; both %.2f ms, and %.2f at the slowest\n",
                 sq_world_liquid(scene.world).count, median(lists, FRAMES),
                 median(triangles, FRAMES), median(pixels, FRAMES), usual, totals[FRAMES - 1]);
    sq_close_studio(&studio);
    sq_free_easel(&easel);
    sq_free_scene(&scene);
}

/* As the window draws it. With no GPU the driver has threads of its own, so the processor's time is
 * told too. */
static void time_3d_frames(const char *name) {
    sq_notes notes = {0};
    sq_opened opened;
    if (!sq_open_named(name, &opened, &notes)) {
        return;
    }
    sq_easel easel = {0};
    sq_studio studio = sq_open_studio(&easel, &opened.scene, sq_v(1280.0f, 720.0f),
                                      1u << SQ_SHOW_SPRINGS | 1u << SQ_SHOW_PRESSURE);
    studio.view.fine = false;
    double waits[FRAMES];
    double work[FRAMES];
    bool drawn = true;
    for (uint32_t i = 0; drawn && i < FRAMES; i++) {
        opened.ops->tick(&opened.scene, NULL);
        opened.ops->tick(&opened.scene, NULL);
        const double start = sq_seconds_now();
        const clock_t used = clock();
        drawn = sq_shoot(&studio, &opened.scene, 0, &notes) != NULL;
        waits[i] = 1000.0 * (sq_seconds_now() - start);
        work[i] = 1000.0 * (double)(clock() - used) / CLOCKS_PER_SEC;
    }
    if (drawn) {
        (void)printf("%s: a picture in %.1f ms, and %.1f ms of all threads together\n", name,
                     median(waits, FRAMES), median(work, FRAMES));
    } else {
        (void)printf("%s: %s\n", name, notes.error);
    }
    sq_close_studio(&studio);
    sq_free_easel(&easel);
    sq_free_opened(&opened);
}

void time_drawing(void) {
    sq_notes notes = {0};
    sq_opened playground;
    sq_scene pile = {.world = make_pile(100, 20, 1),
                     .view = {{0.0f, 0.0f}, {pile_width(100), 20.0f}}};
    (void)advance_world(pile.world, 600);
    time_frames("2,000 balls in view", &pile);
    if (sq_open_named("playground", &playground, &notes)) {
        time_frames("the playground", &playground.scene);
    }
    sq_free_opened(&playground);
    sq_free_scene(&pile);
    time_liquid_frames(5000, 3);
    time_liquid_frames(200000, 0);
    time_3d_frames("playground-3d");
    time_3d_frames("ball-pit");
}

void time_playground(void) {
    sq_notes notes = {0};
    sq_opened playground;
    if (sq_open_named("playground", &playground, &notes)) {
        playground.scene.world->settings.sleep = false;
        time_with_threads("the playground", playground.scene.world, 2);
    }
    sq_free_opened(&playground);
}

/* The hand never rests: it throws something every two seconds, and adds or removes a body every
 * five. */
static void fidget(sq_session *session, sq_random *random) {
    const sq_world *world = session->scene.world;
    const uint64_t tick = session->tick;
    const sq_vec2 body = sq_body_center(
        world, sq_world_body(world, (uint32_t)(sq_random_next(random) % world->bodies.count)));
    sq_command command = sq_new_command(
        tick % 240 == 0 ? SQ_DO_GRAB : (tick % 240 == 180 ? SQ_DO_RELEASE : SQ_DO_MOVE));
    command.at = sq_round_point(command.verb == SQ_DO_GRAB
                                    ? body
                                    : sq_v(7.0f * sq_direction((float)tick / 410.0f).x,
                                           4.0f + 3.0f * sq_direction((float)tick / 170.0f).y));
    if (tick % 600 == 302) {
        command.verb = world->bodies.count < 20 ? SQ_DO_SPAWN : SQ_DO_DELETE;
        command.choice = (uint32_t)(tick / 600 % 4);
        command.at = command.verb == SQ_DO_DELETE ? sq_round_point(body) : command.at;
    }
    if (tick % 2 == 0) {
        (void)sq_session_do(session, &command);
    }
}

static void time_seeks(const char *name, sq_source *source, sq_notes *notes) {
    sq_random random = {1};
    double times[SEEKS];
    for (uint32_t i = 0; i < SEEKS; i++) {
        const double start = milliseconds_now();
        sq_seek_source(source, sq_random_next(&random) % SQ_REMEMBERED_TICKS, false, notes);
        times[i] = milliseconds_now() - start;
    }
    const double middle = median(times, SEEKS);
    (void)printf("    seeking %s: median %.1f ms, slowest of %d %.1f ms\n", name, middle, SEEKS,
                 times[SEEKS - 1]);
}

void time_history(void) {
    char path[] = "/tmp/squidge-benchmark-XXXXXX";
    sq_notes notes = {0};
    sq_random random = {1};
    sq_source source = {0};
    struct stat file;
    if (close(mkstemp(path)) == 0 && sq_open_source(&source, "playground", NULL, &notes)) {
        sq_session_remember(&source.session, SQ_HISTORY_BYTES);
        (void)sq_start_recording(&source, path, &notes);
        while (source.session.tick < SQ_REMEMBERED_TICKS) {
            fidget(&source.session, &random);
            sq_advance_source(&source, &notes);
        }
        if (sq_stop_recording(&source, &notes) && stat(path, &file) == 0) {
            (void)printf(
                "ten busy minutes of the playground: %.1f MB in memory, %.2f MB a minute on disk\n",
                (double)sq_history_bytes(&source.session.history) / 1e6,
                (double)file.st_size / 1e7);
        }
        time_seeks("live", &source, &notes);
        sq_close_source(&source);
        if (sq_open_source(&source, path, NULL, &notes)) {
            time_seeks("in the file", &source, &notes);
        }
    }
    sq_close_source(&source);
    (void)unlink(path);
}
