#include "engine/state/geometry.h"

#include <string.h>

#include "base/segment.h"
#include "engine/state/rigid.h"

float sq_outline_area(const sq_edge *edges, uint32_t count, const sq_vec2 *points) {
    /* Measuring from a point of the body keeps the terms small far from the origin. */
    const sq_vec2 origin = points[0];
    float twice = 0.0f;
    for (uint32_t i = 0; i < count; i++) {
        twice += sq_cross(sq_sub(points[edges[i].a], origin), sq_sub(points[edges[i].b], origin));
    }
    return 0.5f * twice;
}

bool sq_outline_contains(const sq_edge *edges, uint32_t count, const sq_vec2 *points,
                         sq_vec2 point) {
    bool inside = false;
    for (uint32_t i = 0; i < count; i++) {
        inside = inside != sq_ray_crosses(point, points[edges[i].a], points[edges[i].b]);
    }
    return inside;
}

static void list_loop(const sq_allocator *heap, const uint32_t *loop, uint32_t count,
                      const sq_vec2 *shape, bool hole, sq_edge_list *edges) {
    double twice_area = 0.0;
    for (uint32_t i = 2; i < count; i++) {
        twice_area += sq_turn(shape[loop[0]], shape[loop[i - 1]], shape[loop[i]]);
    }
    const bool reversed = hole ? twice_area > 0.0 : twice_area < 0.0;
    for (uint32_t i = 0; i < count; i++) {
        SQ_PUSH_IN(heap, *edges,
                   reversed ? (sq_edge){loop[(count - i) % count], loop[count - 1 - i]}
                            : (sq_edge){loop[i], loop[(i + 1) % count]});
    }
}

void sq_list_boundary(const sq_allocator *heap, const sq_mesh_def *def, const sq_vec2 *shape,
                      sq_edge_list *edges) {
    list_loop(heap, def->outline, def->outline_count, shape, false, edges);
    for (uint32_t i = 0, first = 0; i < def->hole_count; first += def->hole_sizes[i++]) {
        list_loop(heap, def->holes + first, def->hole_sizes[i], shape, true, edges);
    }
}

sq_vec2 sq_mass_mean(const sq_world *world, const sq_body *body, const sq_vec2 *values) {
    if (sq_is_rigid(body)) {
        return sq_at_centroid(world, body, values);
    }
    const float *mass = world->particles.mass + body->particles.first;
    double x = 0.0;
    double y = 0.0;
    double total = 0.0;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        x += (double)mass[i] * values[i].x;
        y += (double)mass[i] * values[i].y;
        total += mass[i];
    }
    return sq_v((float)(x / total), (float)(y / total));
}

/* By least squares, as in shape matching. */
sq_pose sq_fit_pose(const sq_world *world, const sq_body *body, const sq_vec2 *points) {
    const float *mass = world->particles.mass + body->particles.first;
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    sq_pose pose = {.center = sq_mass_mean(world, body, points),
                    .shape_center = sq_mass_mean(world, body, shape)};
    sq_vec2 agreement = {0.0f, 0.0f};
    float spread = 0.0f;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const sq_vec2 from = sq_sub(shape[i], pose.shape_center);
        const sq_vec2 to = sq_sub(points[i], pose.center);
        const float share = mass[i] / body->mass;
        agreement = sq_add_scaled(agreement, sq_v(sq_dot(from, to), sq_cross(from, to)), share);
        spread += share * sq_length_squared(from);
    }
    pose.rotation = sq_unit_or(agreement, sq_v(1.0f, 0.0f));
    pose.scale = spread > 0.0f ? sq_length(agreement) / spread : 1.0f;
    return pose;
}

sq_motion sq_fit_motion(const sq_world *world, const sq_body *body) {
    const sq_particle_span particles = sq_particles_of(world, body);
    if (sq_is_rigid(body)) {
        const sq_frame frame = sq_fit_rigid(world, body, particles.position, particles.velocity);
        return (sq_motion){frame.center, frame.velocity, frame.spin, 0.0f};
    }
    float inertia = 0.0f;
    return world->kernels->fit_motion(&particles, &inertia);
}

void sq_remember_motion(sq_world *world, const sq_body *body) {
    const size_t size = body->particles.count * sizeof(sq_vec2);
    memcpy(world->particles.last_position + body->particles.first, sq_positions(world, body), size);
    memcpy(world->particles.last_velocity + body->particles.first, sq_velocities(world, body),
           size);
}

static bool cells_cover(const sq_world *world, const sq_body *body, sq_vec2 point) {
    static const sq_edge sides[3] = {{0, 1}, {1, 2}, {2, 0}};
    const sq_vec2 *position = sq_positions(world, body);
    for (uint32_t i = 0; i < body->cells.count; i++) {
        const uint32_t *corners = sq_cells(world, body)[i].corners;
        const sq_vec2 triangle[3] = {position[corners[0]], position[corners[1]],
                                     position[corners[2]]};
        if (sq_outline_contains(sides, 3, triangle, point)) {
            return true;
        }
    }
    return false;
}

float sq_distance_to_body(const sq_world *world, const sq_body *body, sq_vec2 point) {
    if (body->closed ? sq_contains(world, body, point) : cells_cover(world, body, point)) {
        return 0.0f;
    }
    const sq_vec2 *position = sq_positions(world, body);
    const sq_edge *edges = sq_edges(world, body);
    float nearest = INFINITY;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        nearest = sq_min(nearest, sq_distance(point, position[i]));
    }
    for (uint32_t i = 0; i < body->edges.count; i++) {
        nearest =
            sq_min(nearest, sq_segment_distance(point, position[edges[i].a], position[edges[i].b]));
    }
    return nearest;
}

float sq_spring_strain(const sq_spring *spring, const sq_vec2 *points, bool pull_only) {
    if (spring->active_rest < SQ_TINY_LENGTH) {
        return 0.0f;
    }
    const float strain =
        sq_distance(points[spring->a], points[spring->b]) / spring->active_rest - 1.0f;
    return pull_only ? sq_max(strain, 0.0f) : strain;
}

float sq_inertia_about(const sq_world *world, const sq_body *body, sq_vec2 center) {
    if (sq_is_rigid(body)) {
        const sq_vec2 arm = sq_sub(sq_mass_mean(world, body, sq_positions(world, body)), center);
        return body->mass * (body->rigid.gyration + sq_length_squared(arm));
    }
    const sq_particles *all = &world->particles;
    float inertia = 0.0f;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        inertia += all->mass[i] * sq_length_squared(sq_sub(all->position[i], center));
    }
    return inertia;
}

sq_motion sq_rigid_response(const sq_world *world, const sq_body *body, sq_vec2 center,
                            sq_vec2 force, float torque) {
    const float inertia = torque != 0.0f ? sq_inertia_about(world, body, center) : 0.0f;
    return (sq_motion){center, sq_scale(force, 1.0f / body->mass),
                       inertia > SQ_MIN_TORQUE_INERTIA * body->mass ? torque / inertia : 0.0f,
                       0.0f};
}
