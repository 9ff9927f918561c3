#include "engine/edit/sampling.h"

#include "engine/state/geometry.h"
#include "engine/state/rigid_motion.h"

sq_sampler sq_begin_sampling(const sq_world *world, const sq_body *body) {
    const uint32_t room = body->cells.count > 0 ? body->cells.count : 2 * body->edges.count;
    sq_sampler sampler = {world, body, sq_allocate_in(world->heap, room, sizeof(sq_triangle)), 0};
    sampler.count = sq_body_triangles(world, body->id, sampler.triangles, room);
    return sampler;
}

void sq_end_sampling(sq_sampler *sampler) {
    sq_free_in(sampler->world->heap, sampler->triangles);
}

static sq_vec2 blend(const sq_vec2 *values, const uint32_t corners[3], const float weights[3]) {
    sq_vec2 sum = values[corners[0]];
    for (uint32_t k = 1; k < 3; k++) {
        sum = sq_add_scaled(sum, sq_sub(values[corners[k]], values[corners[0]]), weights[k]);
    }
    return sum;
}

sq_draft_point sq_sample_body(const sq_sampler *sampler, const sq_vec2 *places, sq_vec2 point) {
    const sq_particles *all = &sampler->world->particles;
    const uint32_t first = sampler->body->particles.first;
    sq_draft_point best = {.position = point};
    float best_depth = -INFINITY;
    for (uint32_t i = 0; i < sampler->count && best_depth < 0.0f; i++) {
        const uint32_t *corners = sampler->triangles[i].corners;
        const float twice_area = sq_cross(sq_sub(places[corners[1]], places[corners[0]]),
                                          sq_sub(places[corners[2]], places[corners[0]]));
        float weights[3];
        for (uint32_t k = 0; k < 3; k++) {
            weights[k] = sq_cross(sq_sub(places[corners[(k + 1) % 3]], point),
                                  sq_sub(places[corners[(k + 2) % 3]], point)) /
                         twice_area;
        }
        const float depth = sq_min(weights[0], sq_min(weights[1], weights[2]));
        if (twice_area > 0.0f && depth > best_depth) {
            best_depth = depth;
            best.velocity = blend(all->velocity + first, corners, weights);
            best.shape = blend(all->shape + first, corners, weights);
            best.uv = blend(all->uv + first, corners, weights);
        }
    }
    return best;
}

sq_momenta sq_measure_momenta(const sq_world *world, const sq_body *body) {
    if (sq_is_rigid(body)) {
        const sq_frame frame = sq_rigid_frame(world, body);
        return (sq_momenta){{frame.center, frame.velocity, frame.spin, 0.0f},
                            frame.inertia * frame.spin};
    }
    sq_momenta momenta = {sq_fit_motion(world, body), 0.0f};
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        momenta.angular +=
            world->particles.mass[i] * momenta.motion.spin *
            sq_length_squared(sq_sub(world->particles.position[i], momenta.motion.center));
    }
    return momenta;
}

void sq_map_to_nearest(const sq_world *world, const sq_body *body, sq_fragments *fragments) {
    fragments->index_map =
        sq_allocate_in(world->heap, body->particles.count, sizeof(sq_mapped_index));
    for (uint32_t old = 0; old < body->particles.count; old++) {
        sq_mapped_index *mapped = &fragments->index_map[old];
        float nearest = INFINITY;
        for (uint32_t i = 0; i < fragments->pieces.count; i++) {
            for (uint32_t k = 0; k < fragments->pieces.items[i].points.count; k++) {
                const float squared =
                    sq_length_squared(sq_sub(fragments->pieces.items[i].points.items[k].position,
                                             sq_positions(world, body)[old]));
                *mapped = squared < nearest ? (sq_mapped_index){i, k} : *mapped;
                nearest = sq_min(squared, nearest);
            }
        }
        fragments->pieces.items[mapped->piece].points.items[mapped->particle].flags |=
            world->particles.flags[body->particles.first + old] & SQ_PINNED;
    }
}
