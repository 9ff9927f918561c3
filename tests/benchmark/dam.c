/* A dam break: a square of water in a corner of a tank 3.2 times as wide. */
#include "benchmark/benchmark.h"

#include <stdio.h>

#define DAM_SECONDS 10.0

static sq_world *make_dam(float side) {
    sq_world *world = sq_world_create();
    const float width = 3.2f * side;
    const sq_vec2 corners[] = {
        {0.0f, 8.0f * side}, {0.0f, 0.0f}, {width, 0.0f}, {width, 8.0f * side}};
    sq_wall_def tank = sq_wall_defaults();
    tank.points = corners;
    tank.point_count = SQ_COUNT_OF(corners);
    (void)sq_add_wall(world, &tank);
    const sq_liquid water = sq_liquid_defaults();
    (void)sq_fill_box(world, &water, (sq_box){{0.05f, 0.05f}, {side + 0.05f, side + 0.05f}},
                      sq_v(0.0f, 0.0f));
    return world;
}

static void print_dam(const char *name, outcome result) {
    (void)printf("%-38s %9.3f ms %5.0f B a particle\n", name, result.milliseconds,
                 result.bytes_per_particle);
}

void time_dam(void) {
    sq_world *dam = make_dam(5.0f);
    print_dam("dam of 10,000", time_world(dam, (trial){DAM_SECONDS, 1, 1, NULL}));
    sq_world_destroy(dam);
}

void time_dam_scaling(void) {
    sq_world *dam = make_dam(5.0f);
    const outcome shared = time_world(dam, (trial){DAM_SECONDS, 2, 3, dam});
    print_dam("dam of 10,000, 2 threads", shared);
    (void)printf("    %.2f times as fast as one beside it\n", 1.0 / shared.ratio);
    sq_world *large = make_dam(15.8f);
    const outcome result = time_world(large, (trial){DAM_SECONDS, 1, 1, dam});
    print_dam("dam of 100,000", result);
    (void)printf("    %.1f times the dam of 10,000 beside it\n", result.ratio);
    sq_world_destroy(large);
    sq_world_destroy(dam);
}
