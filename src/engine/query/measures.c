/* What a program may ask about the world. Nothing here feeds back into the simulation's floats. */
#include "engine/state/geometry.h"
#include "engine/state/validate.h"

static const sq_vec2 nowhere = {0.0f, 0.0f};

bool sq_body_exists(const sq_world *world, sq_body_id id) {
    return world && sq_find_body(world, id);
}

uint32_t sq_body_particle_count(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? body->particles.count : 0;
}

sq_vec2 sq_body_position(const sq_world *world, sq_body_id id, uint32_t particle) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_check_index(world, "particle", particle, body->particles.count)
               ? sq_positions(world, body)[particle]
               : nowhere;
}

sq_vec2 sq_body_velocity(const sq_world *world, sq_body_id id, uint32_t particle) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_check_index(world, "particle", particle, body->particles.count)
               ? sq_velocities(world, body)[particle]
               : nowhere;
}

uint32_t sq_body_outline_count(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? body->geometry.outline_count : 0;
}

uint32_t sq_body_outline_particle(const sq_world *world, sq_body_id id, uint32_t place) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_check_index(world, "place", place, body->geometry.outline_count)
               ? sq_edges(world, body)[place].a
               : 0;
}

sq_vec2 sq_body_center(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? sq_mass_mean(world, body, sq_positions(world, body)) : nowhere;
}

float sq_body_area(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? sq_area(world, body) : 0.0f;
}

float sq_body_gas(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? body->chamber.gas * body->chamber.filled : 0.0f;
}

float sq_body_pressure(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && body->closed
               ? body->chamber.gas * body->chamber.filled / sq_gas_area(world, body)
               : 0.0f;
}

float sq_body_peak_strain(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    float peak = 0.0f;
    for (uint32_t i = 0; body && i < body->springs.count; i++) {
        const float strain = sq_spring_strain(&sq_springs(world, body)[i],
                                              sq_positions(world, body), body->kind == SQ_CLOTH);
        peak = fabsf(strain) > fabsf(peak) ? strain : peak;
    }
    return peak;
}

sq_box sq_body_bounds(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? sq_bounds(world, body) : (sq_box){nowhere, nowhere};
}

sq_motion sq_body_motion(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    return body ? sq_fit_motion(world, body) : (sq_motion){0};
}

uint32_t sq_body_order(const sq_world *world, sq_body_id id) {
    return sq_inspect_body(world, id) ? sq_body_index(world, id) : SQ_NONE;
}

sq_pose sq_body_pose(const sq_world *world, sq_body_id id, const sq_vec2 *positions) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_check_vectors(world, "positions", positions, body->particles.count,
                                    SQ_MAX_SIGHT)
               ? sq_fit_pose(world, body, positions ? positions : sq_positions(world, body))
               : (sq_pose){0};
}
