#include "engine/query/pin_paths.h"

#include "engine/query/rays.h"
#include "engine/state/geometry.h"

/* m toward its body, which is the side that a pin set right on a wall is on. */
#define NUDGE 0.001f

/* It looks a skin further ahead, as a pin that ended right on a wall could be rounded past it. */
static float free_share(const sq_world *world, const sq_body *body, sq_vec2 from, sq_vec2 way) {
    const sq_vec2 beyond = sq_add_scaled(way, sq_unit_or(way, way), SQ_WALL_SKIN);
    const sq_ray_hit hit = sq_cast_at_walls(world, from, sq_add(from, beyond), body->filter);
    const float room = sq_dot(sq_sub(from, hit.point), hit.normal) - SQ_WALL_SKIN;
    const float approach = -sq_dot(way, hit.normal);
    return hit.wall.serial && approach > 0.0f ? sq_clamp(room / approach, 0.0f, 1.0f) : 1.0f;
}

void sq_stop_pins_at_walls(sq_world *world, const sq_body *body) {
    const sq_particles *all = &world->particles;
    const sq_vec2 center = sq_mass_mean(world, body, sq_positions(world, body));
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (sq_is_pinned(world, i)) {
            const sq_vec2 from =
                sq_add(all->position[i], sq_shorten(sq_sub(center, all->position[i]), NUDGE));
            const sq_vec2 way = sq_scale(all->velocity[i], SQ_TICK_SECONDS);
            all->velocity[i] = sq_scale(all->velocity[i], free_share(world, body, from, way));
        }
    }
}
