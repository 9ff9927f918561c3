/* What a program may ask about a body. */
#include "engine3d/state/measures.h"

#include "engine3d/state/checks.h"

bool sq3_body_exists(const sq3_world *world, sq_body_id id) {
    return world && sq3_find_body(world, id);
}

uint32_t sq3_body_order(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body ? (uint32_t)(body - world->bodies.items) : SQ_NONE;
}

bool sq3_body_is_asleep(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body && body->progress.still_ticks >= SQ3_ASLEEP;
}

sq3_box sq3_body_bounds(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body ? sq3_bounds(body) : (sq3_box){0};
}

float sq3_body_volume(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body ? sq3_signed_volume(body) : 0.0f;
}

float sq3_body_gas(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body ? sq3_gas_held(body) : 0.0f;
}

float sq3_body_pressure(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body && body->closed ? sq3_gas_held(body) / sq3_gas_volume(body) : 0.0f;
}

float sq3_body_peak_strain(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    float peak = 0.0f;
    for (uint32_t i = 0; body && i < body->springs.count; i++) {
        const float strain = sq3_spring_strain(&body->springs.items[i], body->positions);
        peak = fabsf(strain) > fabsf(peak) ? strain : peak;
    }
    return peak;
}

sq3_motion sq3_body_motion(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body ? sq3_fit_motion(body).motion : (sq3_motion){0};
}

sq_energy sq3_body_energy(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    return body ? sq3_measure_energy(world, body) : (sq_energy){0};
}

sq_energy sq3_world_energy(const sq3_world *world) {
    sq_energy energy = {0};
    for (uint32_t i = 0; world && i < world->bodies.count; i++) {
        const sq_energy own = sq3_measure_energy(world, &world->bodies.items[i]);
        energy.kinetic += own.kinetic;
        energy.gravity += own.gravity;
        energy.springs += own.springs;
        energy.gas += own.gas;
    }
    for (uint32_t i = 0; world && i < world->links.count; i++) {
        energy.springs += sq3_link_energy(world, &world->links.items[i].def);
    }
    energy.total = energy.kinetic + energy.gravity + energy.springs + energy.gas;
    return energy;
}
