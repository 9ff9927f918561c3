/* Changing what a body is made of and what holds it, while it runs. */
#include "engine3d/state/bodies.h"
#include "engine3d/state/changes.h"
#include "engine3d/state/checks.h"
#include "engine3d/state/defaults.h"
#include "engine3d/state/hand.h"
#include "engine3d/state/measures.h"

sq_material sq3_body_material(const sq3_world *world, sq_body_id id) {
    const sq3_body *body = sq3_inspect_body(world, id);
    if (!body) {
        return (sq_material){0};
    }
    const sq3_spring_def mean = sq3_mean_spring(body);
    return (sq_material){.mass = body->mass,
                         .stiffness = mean.stiffness,
                         .damping = mean.damping,
                         .tear = mean.tear,
                         .calm = body->calm,
                         .friction = body->friction,
                         .yield = body->yield,
                         .lift = body->lift,
                         .temperature = sq_body_defaults().temperature,
                         .color = body->color,
                         .integrator = body->integrator};
}

static void rescale_springs(sq3_body *body, const sq_material *material) {
    const sq3_spring_def old = sq3_mean_spring(body);
    for (uint32_t i = 0; i < body->springs.count; i++) {
        sq3_spring_def *spring = &body->springs.items[i];
        /* A stiffness that is stated follows Hooke. */
        spring->stiffening = material->stiffness == old.stiffness ? spring->stiffening : 0.0f;
        spring->stiffness = sq_rescaled(spring->stiffness, old.stiffness, material->stiffness);
        spring->damping = sq_rescaled(spring->damping, old.damping, material->damping);
        spring->tear = material->tear == old.tear ? spring->tear : material->tear;
    }
}

bool sq3_body_set_material(sq3_world *world, sq_body_id id, const sq_material *material) {
    sq3_body *body = sq3_require_body(world, id);
    if (!body || !sq3_check_given(world, "material", material)) {
        return false;
    }
    sq_material given = *material;
    given.temperature = sq_body_defaults().temperature;
    if (!sq_expect_new_material(world->error, &given, body->mass)) {
        return false;
    }
    const float scale = given.mass / body->mass;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        body->masses[i] =
            sq_clamp(body->masses[i] * scale, SQ_MIN_MASS / (float)SQ_MAX_PARTICLES, SQ_MAX_MASS);
    }
    sq3_recount_particles(sq3_heap(world), body);
    rescale_springs(body, &given);
    body->can_tear = given.tear > 0.0f;
    body->calm = given.calm;
    body->friction = given.friction;
    body->yield = given.yield;
    body->lift = given.lift;
    body->integrator = given.integrator;
    body->color = given.color;
    sq3_retune_body(world, body);
    return true;
}

bool sq3_body_set_gas(sq3_world *world, sq_body_id id, float gas) {
    sq3_body *body = sq3_require_body(world, id);
    if (!body || !body->closed) {
        return body && sq_decline(world->error, "gas: needs a closed surface to hold it");
    }
    if (!sq_expect_number(world->error, "gas", gas, 0.0f, SQ_MAX_STRENGTH)) {
        return false;
    }
    body->gas = gas;
    sq3_retune_body(world, body);
    return true;
}

/* A third of the sum of tension times length. */
float sq3_body_gas_to_swell(const sq3_world *world, sq_body_id id, float swell) {
    const sq3_body *body = sq3_inspect_body(world, id);
    if (!body || !sq_expect_number(world->error, "swell", swell, 0.0f, SQ_MAX_STRAIN)) {
        return 0.0f;
    }
    double sum = 0.0;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const sq3_spring_def *spring = &body->springs.items[i];
        const double length = swell * sq3_distance(body->shape[spring->a], body->shape[spring->b]);
        sum += length > spring->rest ? spring->stiffness * (length - spring->rest) * length : 0.0;
    }
    return (float)(sum / 3.0);
}

static bool is_gripped(const sq3_hand *hand, sq_body_id id, uint32_t particle) {
    for (uint32_t i = 0; hand->body.serial == id.serial && i < hand->grips.count; i++) {
        if (hand->grips.items[i].particle == particle) {
            return true;
        }
    }
    return false;
}

static bool set_pinned(sq3_world *world, sq_body_id id, uint32_t particle, bool pinned) {
    sq3_body *body = sq3_require_particle(world, id, particle);
    if (!body || sq3_is_pinned(body, particle) == pinned) {
        return body != NULL;
    }
    body->flags[particle] ^= SQ_PINNED;
    body->progress.placed &= pinned; /* a pin may be on a wall, and a free particle not */
    body->velocities[particle] = (sq_vec3){0};
    sq3_recount_particles(sq3_heap(world), body);
    sq3_retune_body(world, body);
    if (is_gripped(&world->hand, id, particle)) {
        sq3_take_hold(world, body, sq3_grip_point(&world->hand, body->positions));
    }
    return true;
}

bool sq3_particle_pin(sq3_world *world, sq_body_id id, uint32_t particle) {
    return set_pinned(world, id, particle, true);
}

bool sq3_particle_unpin(sq3_world *world, sq_body_id id, uint32_t particle) {
    return set_pinned(world, id, particle, false);
}
