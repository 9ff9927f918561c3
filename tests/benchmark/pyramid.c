/* A pyramid of crates, beside Box2D. */
#include "benchmark/benchmark.h"
#include "benchmark/box2d.h"
#include "support/shapes.h"

#include <stdio.h>

enum {
    CRATES = 1000,
    BASE = 45, /* the top rows are left off */
    TURNS = 20,
    RUNS = 3
};

static sq_world *make_pyramid(void) {
    sq_world *world = sq_world_create();
    sq_settings settings = sq_world_settings(world);
    settings.sleep = false;
    (void)sq_world_configure(world, &settings);
    const sq_vec2 ends[] = {{-100.0f, 0.0f}, {100.0f, 0.0f}};
    sq_wall_def floor = sq_wall_defaults();
    floor.points = ends;
    floor.point_count = 2;
    (void)sq_add_wall(world, &floor);
    sq_rigid_def crate = sq_rigid_defaults();
    crate.size = sq_v(1.0f, 1.0f);
    for (uint32_t row = 0; sq_world_body_count(world) < CRATES; row++) {
        for (uint32_t i = 0; i < BASE - row && sq_world_body_count(world) < CRATES; i++) {
            crate.center =
                sq_v(1.125f * ((float)i + 0.5f * ((float)row - BASE)), 0.55f + 1.04f * (float)row);
            (void)sq_add_rigid(world, &crate);
        }
    }
    return world;
}

static void print_pyramid(const char *name, double *times, sq_vec2 start, sq_vec2 end) {
    (void)printf("%-38s %9.3f ms; its top moved %.3f m across and %.3f m down\n", name,
                 median(times, RUNS), fabsf(end.x - start.x), start.y - end.y);
}

void time_pyramid(void) {
    sq_world *start = make_pyramid();
    const sq_body_id top = sq_world_body(start, CRATES - 1);
    double times[2][RUNS] = {{0}};
    sq_vec2 ends[2] = {{0}};
    double speed = 0.0;
    for (uint32_t run = 0; run < RUNS; run++) {
        sq_world *world = sq_world_copy(start);
#ifdef HAS_BOX2D
        struct box2d *peer = open_box2d(start);
#endif
        for (uint32_t turn = 0; turn < TURNS; turn++) {
            times[0][run] += advance_world(world, TURN_FRAMES) / (TURNS * TURN_FRAMES);
#ifdef HAS_BOX2D
            const double since = milliseconds_now();
            advance_box2d(peer, TURN_FRAMES);
            times[1][run] += (milliseconds_now() - since) / (TURNS * TURN_FRAMES);
#endif
        }
#ifdef HAS_BOX2D
        ends[1] = close_box2d(peer);
#endif
        ends[0] = sq_body_center(world, top);
        speed = rms_speed(world);
        sq_world_destroy(world);
    }
    print_pyramid("pyramid of 1,000 crates", times[0], sq_body_center(start, top), ends[0]);
    (void)printf("    it ends at %.4f m/s\n", speed);
    if (times[1][0] > 0.0) {
        print_pyramid("pyramid of 1,000 crates, Box2D", times[1], sq_body_center(start, top),
                      ends[1]);
        (void)printf("    Squidge takes %.2f times as long\n",
                     median(times[0], RUNS) / median(times[1], RUNS));
    }
    sq_world_destroy(start);
}
