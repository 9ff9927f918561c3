/* Small amounts of coarse liquid, and measures of it. */
#pragma once

#include "library/support.h"

#define SPACING 0.1f
#define DENSITY 2.5f
#define EVERYWHERE ((sq_box){{-1e6f, -1e6f}, {1e6f, 1e6f}})

static inline sq_liquid coarse_water(void) {
    return (sq_liquid){.spacing = SPACING, .density = DENSITY};
}

static inline sq_box box_of(float left, float bottom, float right, float top) {
    return (sq_box){{left, bottom}, {right, top}};
}

static inline uint32_t liquid_count(const sq_world *world) {
    return sq_world_liquid(world).count;
}

/* With coarse water, at rest. */
void fill(sq_world *world, sq_box box);
/* From the origin, and open at the top. */
sq_wall_id add_tank(sq_world *world, float width, float height);
sq_tap_id add_tap(sq_world *world, sq_vec2 at, sq_vec2 velocity, float width);
sq_drain_id add_drain(sq_world *world, sq_vec2 at, float radius);
sq_body_id add_water_balloon(sq_world *world, sq_vec2 at, float radius);

uint32_t count_in(const sq_world *world, sq_box box);
/* m between the nearest two particles. */
float least_gap(const sq_world *world);
/* Every particle is in the closed body that holds it, and no loose one is in any that it meets. */
void assert_liquid_in_place(const sq_world *world);
void run_until_liquid_sleeps(sq_world *world);
