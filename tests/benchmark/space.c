/* The 3D world: beside Bullet, at ten times the size, and on two threads. */
#include "base/vec3.h"
#include "benchmark/benchmark.h"
#include "benchmark/bullet.h"
#include "play/threads.h"
#include "support/geometry3d.h"

#include <stdio.h>

enum {
    TURNS = 10, /* five seconds */
    RUNS = 3
};

static void add_plane(sq3_world *world, sq_vec3 point, sq_vec3 normal) {
    sq3_wall_def plane = sq3_wall_defaults();
    plane.point = point;
    plane.normal = normal;
    (void)sq3_add_wall(world, &plane);
}

static sq3_world *make_floor(void) {
    sq3_world *world = sq3_world_create();
    sq3_settings settings = sq3_world_settings(world);
    settings.sleep = false;
    (void)sq3_world_configure(world, &settings);
    add_plane(world, sq3_v(0.0f, 0.0f, 0.0f), sq3_v(0.0f, 1.0f, 0.0f));
    return world;
}

/* Two layers of 4 by 4 balls for each 5 by 5 m of one pit. */
static sq3_world *make_ball_pit(uint32_t along, uint32_t across) {
    sq3_world *world = make_floor();
    const sq_vec3 corner = {2.5f * (float)along, 0.0f, 2.5f * (float)across};
    for (uint32_t i = 0; i < 4; i++) {
        const float side = i % 2 ? -1.0f : 1.0f;
        const sq_vec3 inward = i < 2 ? sq3_v(side, 0.0f, 0.0f) : sq3_v(0.0f, 0.0f, side);
        add_plane(world, sq3_scale(inward, i < 2 ? -corner.x : -corner.z), inward);
    }
    sq3_ball_def ball = sq3_ball_defaults();
    for (uint32_t i = 0; i < 32 * along * across; i++) {
        const uint32_t steps[] = {i % 4, i / 4 % 4, i / 16 % 2, i / 32 % along, i / 32 / along};
        const float inset = 0.7f + 0.3f * (float)steps[2];
        ball.center = sq3_v(inset + 1.1f * (float)steps[0] + 5.0f * (float)steps[3] - corner.x,
                            0.8f + 1.1f * (float)steps[2],
                            inset + 1.1f * (float)steps[1] + 5.0f * (float)steps[4] - corner.z);
        (void)sq3_add_ball(world, &ball);
    }
    return world;
}

static sq3_world *make_drape(void) {
    sq3_world *world = make_floor();
    sq3_wall_def sphere = sq3_wall_defaults();
    sphere.kind = SQ3_SPHERE;
    sphere.point.y = sphere.radius = 0.7f;
    (void)sq3_add_wall(world, &sphere);
    sq3_cloth_def cloth = sq3_cloth_defaults();
    cloth.center.y = 2.0f;
    cloth.size = sq_v(3.0f, 3.0f);
    cloth.grid[0] = cloth.grid[1] = 64;
    (void)sq3_add_cloth(world, &cloth);
    return world;
}

typedef struct runner {
    const char *name;
    const sq3_world *start;
    uint32_t threads; /* 0 for Bullet */

    sq3_world *world;
    struct bullet *bullet;
    sq_workers workers;
    double times[RUNS];
    outcome result;
} runner;

static void set_off(runner *it) {
    it->world = sq3_world_copy(it->start);
    it->workers = sq_start_threads(it->threads > 0 ? it->threads : 1);
    sq3_world_set_workers(it->world, &it->workers);
#ifdef HAS_BULLET
    it->bullet = it->threads == 0 ? open_bullet(it->start) : NULL;
#endif
}

static double take_turn(const runner *it) {
    const double start = milliseconds_now();
    for (uint32_t tick = 0; !it->bullet && tick < 2 * TURN_FRAMES; tick++) {
        sq3_world_tick(it->world);
    }
#ifdef HAS_BULLET
    if (it->bullet) {
        advance_bullet(it->bullet, TURN_FRAMES);
    }
#endif
    return (milliseconds_now() - start) / (TURNS * TURN_FRAMES);
}

static void finish(runner *it) {
#ifdef HAS_BULLET
    if (it->bullet) {
        close_bullet(it->bullet, it->world);
    }
#endif
    double mass = 0.0;
    for (uint32_t i = 0; i < sq3_world_body_count(it->world); i++) {
        mass += sq3_view_body(it->world, sq3_world_body(it->world, i)).mass;
    }
    it->result = (outcome){.residual_speed = sqrt(2.0 * sq3_world_energy(it->world).kinetic / mass),
                           .intruders = count_intruders3d(it->world)};
    const double particles = sq3_world_particle_count(it->world);
    const double bytes = bytes_in_use();
    sq3_world_destroy(it->world);
    it->result.bytes_per_particle = it->threads > 0 ? (bytes - bytes_in_use()) / particles : 0.0;
    sq_stop_threads(&it->workers);
}

/* They take turns, so that a busy machine slows both alike. */
static void race(runner first, runner second) {
    runner *const both[] = {&first, &second};
    for (uint32_t run = 0; run < RUNS; run++) {
        set_off(&first);
        set_off(&second);
        for (uint32_t turn = 0; turn < 2 * TURNS; turn++) {
            both[turn % 2]->times[run] += take_turn(both[turn % 2]);
        }
        finish(&first);
        finish(&second);
    }
    for (uint32_t i = 0; i < 2; i++) {
        both[i]->result.milliseconds = median(both[i]->times, RUNS);
        print_outcome(both[i]->name, both[i]->result);
    }
    (void)printf("    the first takes %.2f times as long as the second\n",
                 first.result.milliseconds / second.result.milliseconds);
}

void time_3d_peers(void) {
#ifdef HAS_BULLET
    sq3_world *pit = make_ball_pit(1, 1);
    sq3_world *drape = make_drape();
    race((runner){.name = "32 balls in 3D, Bullet", .start = pit},
         (runner){.name = "32 balls in 3D", .start = pit, .threads = 1});
    race((runner){.name = "cloth of 64 by 64 in 3D", .start = drape, .threads = 1},
         (runner){.name = "cloth of 64 by 64 in 3D, Bullet", .start = drape});
    sq3_world_destroy(pit);
    sq3_world_destroy(drape);
#else
    (void)make_drape;
    (void)puts("Bullet was not found when this was built");
#endif
}

void time_3d_scaling(void) {
    sq3_world *small = make_ball_pit(1, 1);
    sq3_world *large = make_ball_pit(5, 2);
    const runner on_one = {.name = "320 balls in 3D", .start = large, .threads = 1};
    race(on_one, (runner){.name = "32 balls in 3D", .start = small, .threads = 1});
    race(on_one, (runner){.name = "320 balls in 3D, 2 threads", .start = large, .threads = 2});
    sq3_world_destroy(small);
    sq3_world_destroy(large);
}
