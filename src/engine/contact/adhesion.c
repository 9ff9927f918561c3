#include "engine/contact/adhesion.h"

bool sq_has_sticky_walls(const sq_world *world) {
    bool any = false;
    for (uint32_t i = 0; !any && i < world->walls.count; i++) {
        any = world->walls.items[i].stickiness > 0.0f || world->walls.items[i].tack > 0.0f;
    }
    return any;
}

/* With no rebound left, the particle goes on to close the gap. */
void sq_deaden_rebounds(const sq_world *world, const sq_contact_set *set, float substep) {
    for (uint32_t which = 0; which < set->color_count; which++) {
        const sq_contact_run run = sq_color_run(set, which);
        for (uint32_t i = 0; i < set->colors[which].lanes; i += sq_color_stride(which)) {
            sq_contact_block *block = &run.blocks[i / SQ_BLOCK];
            const uint32_t lane = i % SQ_BLOCK;
            const float tack = sq_wall_of_contact(world, &run, i)->tack;
            if (tack > 0.0f && block->velocity_bias[lane] > 0.0f) {
                const float rebound =
                    block->velocity_bias[lane] - tack * block->point_inverse_mass[lane];
                block->velocity_bias[lane] =
                    rebound > 0.0f
                        ? rebound
                        : sq_min(block->gap[lane] - block->distance[lane], 0.0f) / substep;
            }
        }
    }
}

/* Returns whether it holds. One that is pulled off harder still feels the wall until it is clear.
 */
static bool hold(sq_vec2 *velocity, sq_vec2 normal, float most_change) {
    const bool holds = sq_dot(*velocity, normal) <= most_change;
    *velocity = holds ? sq_v(0.0f, 0.0f) : sq_add_scaled(*velocity, normal, -most_change);
    return holds;
}

void sq_hold_stuck_particles(sq_world *world, const sq_island *island, const sq_contact_set *set,
                             sq_vec2 *travel) {
    for (uint32_t which = 0; which < set->color_count; which++) {
        const sq_contact_run run = sq_color_run(set, which);
        for (uint32_t i = 0; i < set->colors[which].lanes; i += sq_color_stride(which)) {
            const sq_contact_block *block = &run.blocks[i / SQ_BLOCK];
            const uint32_t lane = i % SQ_BLOCK;
            const uint32_t particle = block->point[lane];
            const float stickiness = sq_wall_of_contact(world, &run, i)->stickiness;
            sq_body_sim *sim = &island->sims[block->owner[lane]];
            /* A recovering body is as slippery here as elsewhere. */
            if (stickiness > 0.0f && block->distance[lane] < block->gap[lane] + SQ_STICK_RANGE &&
                sim->body->recovery.shape_ticks == 0 &&
                hold(&world->particles.velocity[particle],
                     sq_v(block->normal_x[lane], block->normal_y[lane]),
                     stickiness * island->substep * block->point_inverse_mass[lane])) {
                sim->support.touching = true;
                if (travel) {
                    travel[particle] = sq_v(0.0f, 0.0f);
                }
            }
        }
    }
}
