/* Changing what a body is made of, while it runs. */
#include "engine/state/material.h"
#include "engine/state/rigid.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

#include <string.h>

static void retune(sq_world *world, sq_body *body) {
    sq_wake(world, body);
    world->tuned = false;
}

sq_material sq_body_material(const sq_world *world, sq_body_id id) {
    const sq_body *body = sq_inspect_body(world, id);
    if (!body) {
        return (sq_material){0};
    }
    const sq_spring mean = sq_mean_spring(world, body);
    return (sq_material){.mass = body->mass,
                         .stiffness = mean.stiffness,
                         .damping = mean.damping,
                         .tear = mean.tear,
                         .calm = body->material.calm,
                         .friction = body->material.friction,
                         .yield = body->material.yield,
                         .lift = body->material.lift,
                         .temperature = body->chamber.temperature,
                         .color = body->tags.color,
                         .integrator = body->material.integrator,
                         .bounce = body->rigid.bounce};
}

static void scale_masses(sq_world *world, sq_body *body, float scale) {
    const sq_particles *all = &world->particles;
    double total = 0.0;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        all->mass[i] =
            sq_clamp(all->mass[i] * scale, SQ_MIN_MASS / (float)SQ_MAX_PARTICLES, SQ_MAX_MASS);
        all->inverse_mass[i] = sq_is_pinned(world, i) ? 0.0f : 1.0f / all->mass[i];
        total += all->mass[i];
    }
    body->mass = (float)total;
}

bool sq_body_set_material(sq_world *world, sq_body_id id, const sq_material *material) {
    sq_body *body = sq_require_body(world, id);
    if (!body || !sq_check_given(world, "material", material) ||
        !sq_expect_new_material(&world->queries->error, material, body->mass) ||
        !sq_check_number(world, "bounce", material->bounce, 0.0f, 1.0f)) {
        return false;
    }
    const sq_spring old = sq_mean_spring(world, body);
    scale_masses(world, body, material->mass / body->mass);
    sq_rescale_springs(
        sq_springs(world, body), body->springs.count, &old,
        &(sq_spring){.stiffness = material->stiffness, .damping = material->damping});
    for (uint32_t i = 0; material->tear != old.tear && i < body->springs.count; i++) {
        sq_springs(world, body)[i].tear = material->tear;
    }
    body->material.calm = material->calm;
    body->material.friction = material->friction;
    body->material.yield = material->yield;
    body->material.lift = material->lift;
    body->material.integrator = material->integrator;
    body->chamber.temperature = material->temperature;
    body->tags.color = material->color;
    if (sq_is_rigid(body)) {
        body->rigid.bounce = material->bounce;
        sq_measure_rigid(world, body);
    }
    retune(world, body);
    return true;
}

/* A body whose motor runs never sleeps, so turning it off has nothing to wake. */
bool sq_body_set_motor(sq_world *world, sq_body_id id, float speed, float torque) {
    sq_body *body = sq_require_body(world, id);
    if (!body || !sq_check_number(world, "speed", speed, -SQ_MAX_SPIN, SQ_MAX_SPIN) ||
        !sq_check_number(world, "torque", torque, 0.0f, SQ_MAX_STRENGTH)) {
        return false;
    }
    body->material.motor_speed = speed;
    body->material.motor_torque = torque;
    if (torque > 0.0f) {
        sq_wake(world, body);
    }
    return true;
}

sq_spring_def sq_body_spring(const sq_world *world, sq_body_id id, uint32_t spring) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_check_index(world, "spring", spring, body->springs.count)
               ? sq_spring_as_def(&sq_springs(world, body)[spring])
               : (sq_spring_def){0};
}

uint32_t sq_body_spring_definitions(const sq_world *world, sq_body_id id, sq_spring_def *defs,
                                    uint32_t capacity) {
    const sq_body *body = sq_inspect_body(world, id);
    if (!body || !sq_check_array(world, "defs", defs, capacity)) {
        return 0;
    }
    const sq_spring *springs = sq_springs(world, body);
    for (uint32_t i = 0; i < body->springs.count && i < capacity; i++) {
        /* In place: a def that is built and then copied takes several times as long. */
        sq_spring_def *def = memset(&defs[i], 0, sizeof *def);
        def->a = springs[i].a;
        def->b = springs[i].b;
        def->rest = springs[i].rest;
        def->stiffness = springs[i].stiffness;
        def->damping = springs[i].damping;
        def->tear = springs[i].tear;
        def->muscle = springs[i].muscle;
        def->stiffening = springs[i].stiffening;
    }
    return body->springs.count;
}

bool sq_body_set_spring(sq_world *world, sq_body_id id, uint32_t spring, const sq_spring_def *def) {
    sq_body *body = sq_require_body(world, id);
    if (!body || !sq_check_index(world, "spring", spring, body->springs.count) ||
        !sq_check_given(world, "def", def) || !sq_check_spring_values(world, def)) {
        return false;
    }
    sq_spring *own = &sq_springs(world, body)[spring];
    if (def->a != own->a || def->b != own->b) {
        return sq_refuse(world, "ends: must stay %u and %u", own->a, own->b);
    }
    *own = sq_resolve_spring(def, own->rest,
                             &(sq_body_def){.stiffness = own->stiffness,
                                            .damping = own->damping,
                                            .tear = own->tear,
                                            .stiffening = own->stiffening});
    retune(world, body);
    return true;
}

bool sq_body_set_gas(sq_world *world, sq_body_id id, float gas) {
    sq_body *body = sq_require_body(world, id);
    if (!body || !body->closed) {
        return body && sq_refuse(world, "gas: needs a body with an outline to hold it");
    }
    if (sq_is_rigid(body) && gas != 0.0f) {
        return sq_refuse(world, "gas: a rigid body has none");
    }
    if (!sq_check_number(world, "gas", gas, 0.0f, SQ_MAX_STRENGTH)) {
        return false;
    }
    body->chamber.gas = gas;
    retune(world, body);
    return true;
}

float sq_body_gas_to_swell(const sq_world *world, sq_body_id id, float swell) {
    const sq_body *body = sq_inspect_body(world, id);
    return body && sq_check_number(world, "swell", swell, 0.0f, SQ_MAX_STRAIN)
               ? (float)sq_gas_to_swell(world, body, swell, true)
               : 0.0f;
}
