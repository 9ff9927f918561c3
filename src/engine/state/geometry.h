/* Measures of one body. `points` are its particles: where they are now, or in any other pose. */
#pragma once

#include "engine/state/world.h"

/* The signed shoelace sum: negative when the outline is inside out. */
float sq_outline_area(const sq_edge *edges, uint32_t count, const sq_vec2 *points);
bool sq_outline_contains(const sq_edge *edges, uint32_t count, const sq_vec2 *points,
                         sq_vec2 point);

/* Appends the edges of the outline and the holes, each turned the way that a body has it. */
void sq_list_boundary(const sq_allocator *heap, const sq_mesh_def *def, const sq_vec2 *shape,
                      sq_edge_list *edges);

/* How many edges, from the first, make up one loop. */
static inline uint32_t sq_loop_length(const sq_edge *edges) {
    uint32_t count = 1;
    while (edges[count - 1].b != edges[0].a) {
        count++;
    }
    return count;
}

static inline sq_edge_view sq_view_edges(const sq_world *world, const sq_body *body) {
    return (sq_edge_view){sq_positions(world, body),
                          body->geometry.edges_in_order ? NULL : sq_edges(world, body),
                          body->edges.count};
}

static inline sq_particle_span sq_particles_of(const sq_world *world, const sq_body *body) {
    const uint32_t first = body->particles.first;
    return (sq_particle_span){sq_positions(world, body), sq_velocities(world, body),
                              world->particles.mass + first, world->particles.inverse_mass + first,
                              body->particles.count};
}

static inline float sq_area(const sq_world *world, const sq_body *body) {
    const sq_edge_view outline = sq_view_edges(world, body);
    return body->closed ? world->kernels->measure_outline(&outline).area : 0.0f;
}

static inline sq_gas sq_gas_of(const sq_body *body, float amount) {
    return (sq_gas){amount, SQ_MIN_GAS_AREA * body->geometry.rest_area, INFINITY, 0.0f, 0.0f};
}

/* The area that its gas fills, which is never quite zero. */
static inline float sq_gas_area(const sq_world *world, const sq_body *body) {
    return sq_max(sq_area(world, body), sq_gas_of(body, 0.0f).least_area);
}

static inline bool sq_contains(const sq_world *world, const sq_body *body, sq_vec2 point) {
    return body->closed && sq_outline_contains(sq_edges(world, body), body->edges.count,
                                               sq_positions(world, body), point);
}

static inline sq_box sq_bounds(const sq_world *world, const sq_body *body) {
    return world->kernels->bounds(sq_positions(world, body), body->particles.count);
}

static inline float sq_cell_area(const sq_cell *cell, const sq_vec2 *points) {
    const sq_vec2 first = points[cell->corners[0]];
    return 0.5f * sq_cross(sq_sub(points[cell->corners[1]], first),
                           sq_sub(points[cell->corners[2]], first));
}

/* The mean of one vector for each particle, weighted by mass. */
sq_vec2 sq_mass_mean(const sq_world *world, const sq_body *body, const sq_vec2 *values);

sq_pose sq_fit_pose(const sq_world *world, const sq_body *body, const sq_vec2 *points);

sq_motion sq_fit_motion(const sq_world *world, const sq_body *body);

/* Notes where it is and how it moves, for drawing. */
void sq_remember_motion(sq_world *world, const sq_body *body);

static inline sq_vec2 sq_rigid_velocity(const sq_motion *motion, sq_vec2 point) {
    return sq_add_scaled(motion->velocity, sq_left(sq_sub(point, motion->center)), motion->spin);
}

float sq_inertia_about(const sq_world *world, const sq_body *body, sq_vec2 center);

/* The acceleration of a rigid body under a force and a torque, or its change of velocity under
 * impulses. `center` is its centre of mass. */
sq_motion sq_rigid_response(const sq_world *world, const sq_body *body, sq_vec2 center,
                            sq_vec2 force, float torque);

/* Zero inside the body. */
float sq_distance_to_body(const sq_world *world, const sq_body *body, sq_vec2 point);

/* Positive if stretched. Slack cloth and springs of no length have none. */
float sq_spring_strain(const sq_spring *spring, const sq_vec2 *points, bool pull_only);
