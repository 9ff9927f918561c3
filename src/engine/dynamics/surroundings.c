#include "engine/dynamics/surroundings.h"

#include "engine/dynamics/force_fields.h"
#include "engine/dynamics/wind.h"
#include "engine/state/geometry.h"
#include "engine/state/rigid.h"

typedef struct driven {
    const sq_world *world;
    const sq_body *body;
    const sq_vec2 *position, *velocity;
    const float *mass;
    sq_vec2 *force;
} driven;

static void add_rigid_push(const driven *it, sq_vec2 force, sq_vec2 center, float torque) {
    if (sq_is_rigid(it->body)) {
        sq_spread_over_corners(it->position, it->body->particles.count, force, center, torque,
                               it->force);
        return;
    }
    const sq_motion gain = sq_rigid_response(it->world, it->body, center, force, torque);
    for (uint32_t i = 0; i < it->body->particles.count; i++) {
        it->force[i] =
            sq_add_scaled(it->force[i], sq_rigid_velocity(&gain, it->position[i]), it->mass[i]);
    }
}

static void add_motor(const driven *it) {
    const sq_motion motion = sq_fit_motion(it->world, it->body);
    const float wanted = sq_inertia_about(it->world, it->body, motion.center) *
                         (it->body->material.motor_speed - motion.spin) * 2.0f * SQ_RESPONSE_RATE;
    add_rigid_push(
        it, sq_v(0.0f, 0.0f), motion.center,
        sq_clamp(wanted, -it->body->material.motor_torque, it->body->material.motor_torque));
}

/* The area that each particle of an open body displaces: its share of the thickness of the threads.
 */
static float particle_area(const driven *it) {
    const sq_body *body = it->body;
    return body->geometry.rest_perimeter * (body->kind == SQ_CLOTH ? SQ_CLOTH_THICKNESS : 2.0f) *
           body->geometry.skin / (float)body->particles.count;
}

/* Limiting the density, and not the force, keeps buoyancy the slope of a potential energy. */
static float bearable_density(const driven *it, float density) {
    const sq_body *body = it->body;
    const float stiffest =
        SQ_MAX_BOB_RATE * SQ_MAX_BOB_RATE * body->mass /
        (sq_length(it->world->settings.gravity) * 0.5f * body->geometry.rest_perimeter);
    return sq_min(sq_min(stiffest, SQ_MAX_BUOYANCY * body->mass / body->geometry.rest_area),
                  density);
}

/* Archimedes: the weight of the water displaced, acting at the centre of what is under it. Returns
 * its mass. */
static float add_buoyancy(const driven *it, const sq_water *water) {
    const sq_vec2 up = sq_scale(it->world->settings.gravity, -1.0f);
    const sq_immersion under = sq_measure_immersion(it->world, it->body, it->position, water->box);
    const float displaced = bearable_density(it, water->density) * under.area;
    if (displaced > 0.0f) {
        const sq_vec2 center = sq_mass_mean(it->world, it->body, it->position);
        add_rigid_push(it, sq_scale(up, displaced), center,
                       displaced * sq_cross(sq_sub(under.center, center), up));
    }
    return displaced;
}

/* Returns the rate of its drag, which is at most `most_rate`. */
static float add_water(const driven *it, const sq_water *water, float most_rate) {
    const sq_body *body = it->body;
    const float displaced = body->closed ? add_buoyancy(it, water) : 0.0f;
    const float thread = body->closed ? 0.0f : water->density * particle_area(it);
    const float rate = sq_min(water->drag * sq_max(displaced / body->mass, 1.0f), most_rate);
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const sq_vec2 place = it->position[i];
        const float wet = sq_clamp(0.5f + (water->box.max.y - place.y) / SQ_WATERLINE, 0.0f, 1.0f);
        if (wet > 0.0f &&
            sq_box_contains(water->box, sq_v(place.x, sq_min(place.y, water->box.max.y)))) {
            it->force[i] = sq_add_scaled(it->force[i], it->world->settings.gravity,
                                         -wet * sq_min(thread, SQ_MAX_BUOYANCY * it->mass[i]));
            it->force[i] = sq_add_scaled(it->force[i], it->velocity[i], -wet * rate * it->mass[i]);
        }
    }
    return rate;
}

/* It allows for a whole tick at any speed, as missing the first moment of a dive would add energy.
 */
static bool may_be_wet(const sq_body_sim *sim, const sq_water *water) {
    return sq_box_overlaps(sq_box_grow(sim->bounds, SQ_WATERLINE + SQ_MAX_SPEED * SQ_TICK_SECONDS),
                           water->box);
}

bool sq_is_driven(const sq_world *world, const sq_body_sim *sim) {
    const sq_body *body = sim->body;
    bool any = sim->wet || body->input.pushed || sim->field_frequency > 0.0f ||
               sq_is_windy(world) || body->material.lift > 0.0f ||
               body->material.motor_torque > 0.0f;
    for (uint32_t i = 0; !any && i < world->waters.count; i++) {
        any = may_be_wet(sim, &world->waters.items[i]);
    }
    return any;
}

void sq_add_outside_forces(const sq_world *world, const sq_body_sim *sim, sq_kinematics state,
                           sq_vec2 *force) {
    const sq_body *body = sim->body;
    const uint32_t first = body->particles.first;
    const driven it = {world, body, state.position, state.velocity, world->particles.mass + first,
                       force};
    for (uint32_t i = 0; body->input.pushed && i < body->particles.count; i++) {
        force[i] = sq_add(force[i], world->particles.outside_force[first + i]);
    }
    if (body->material.lift > 0.0f && sq_is_rigid(body)) {
        add_rigid_push(&it, sq_scale(world->settings.gravity, -body->material.lift * body->mass),
                       sq_mass_mean(world, body, it.position), 0.0f);
    }
    for (uint32_t i = 0;
         body->material.lift > 0.0f && !sq_is_rigid(body) && i < body->particles.count; i++) {
        force[i] =
            sq_add_scaled(force[i], world->settings.gravity, -body->material.lift * it.mass[i]);
    }
    if (body->material.motor_torque > 0.0f) {
        add_motor(&it);
    }
    if (sim->field_frequency > 0.0f) {
        sq_add_field_forces(world, body, state, force);
    }
    if (world->waters.count == 0) {
        return;
    }
    const sq_box around = sq_box_grow(world->kernels->bounds(state.position, body->particles.count),
                                      0.5f * SQ_WATERLINE);
    float spare_drag = SQ_MAX_WATER_DRAG;
    for (uint32_t i = 0; i < world->waters.count; i++) {
        if (sq_box_overlaps(around, world->waters.items[i].box)) {
            spare_drag -= add_water(&it, &world->waters.items[i], spare_drag);
        }
    }
}
