#include "engine/dynamics/surroundings.h"

#include "base/portable.h"
#include "engine/state/geometry.h"

typedef struct driven {
    const sq_world *world;
    const sq_body *body;
    const sq_vec2 *position, *velocity;
    const float *mass;
    sq_vec2 *force;
} driven;

static void add_rigid_push(const driven *it, sq_vec2 force, sq_vec2 center, float torque) {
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

void sq_blow_gusts(sq_world *world) {
    if (world->settings.gusts > 0.0f) {
        world->gust_phase += SQ_GUST_RATE * SQ_TICK_SECONDS;
        world->gust_phase -= floorf(world->gust_phase);
    }
}

/* Gusts are two waves that travel with the wind: a slow one along it and a quick one across. */
static sq_vec2 wind_at(const sq_world *world, sq_vec2 point) {
    const sq_settings *settings = &world->settings;
    if (settings->gusts == 0.0f) {
        return settings->wind;
    }
    const float downwind = sq_dot(point, sq_unit_or(settings->wind, sq_v(1.0f, 0.0f)));
    const float along =
        sq_direction(SQ_GUST_ALONG_CYCLES * world->gust_phase - SQ_GUST_ALONG_WAVES * downwind).y;
    const float across =
        sq_direction(SQ_GUST_ACROSS_CYCLES * world->gust_phase - SQ_GUST_ACROSS_WAVES * downwind).y;
    return sq_rotate(settings->wind, sq_v(1.0f + SQ_GUST_STRENGTH * settings->gusts * along,
                                          SQ_GUST_STRENGTH * settings->gusts * across));
}

/* Drag grows with the square of the speed at which air meets an edge. The lee of a closed body
 * feels none, and the threads of a cloth shelter each other. */
static void add_wind(const driven *it) {
    const sq_body *body = it->body;
    const float exposure =
        body->kind == SQ_CLOTH ? 2.0f / sqrtf((float)body->particles.count) : 1.0f;
    for (uint32_t i = 0; i < (body->closed ? body->geometry.outline_count : body->edges.count);
         i++) {
        const sq_edge edge = sq_edges(it->world, body)[i];
        const sq_vec2 span = sq_sub(it->position[edge.b], it->position[edge.a]);
        const sq_vec2 normal = sq_unit_or(sq_right(span), sq_v(0.0f, 0.0f));
        const sq_vec2 air = sq_sub(wind_at(it->world, it->position[edge.a]),
                                   sq_lerp(it->velocity[edge.a], it->velocity[edge.b], 0.5f));
        const float across = body->closed ? sq_min(sq_dot(air, normal), 0.0f) : sq_dot(air, normal);
        const sq_vec2 push = sq_add_scaled(sq_scale(normal, across * fabsf(across)), air,
                                           body->closed ? 0.0f : SQ_AIR_FRICTION * sq_length(air));
        const float most =
            SQ_EDGE_DRAG_RATE * sq_min(it->mass[edge.a], it->mass[edge.b]) * sq_length(air);
        const sq_vec2 half =
            sq_shorten(sq_scale(push, 0.5f * SQ_AIR_DRAG * exposure * sq_length(span)), most);
        it->force[edge.a] = sq_add(it->force[edge.a], half);
        it->force[edge.b] = sq_add(it->force[edge.b], half);
    }
}

/* The area that each particle of an open body displaces: its share of the thickness of the threads.
 */
static float particle_area(const driven *it) {
    const sq_vec2 *shape = it->world->particles.shape + it->body->particles.first;
    float length = 0.0f;
    for (uint32_t i = 0; i < it->body->edges.count; i++) {
        length += sq_distance(shape[sq_edges(it->world, it->body)[i].a],
                              shape[sq_edges(it->world, it->body)[i].b]);
    }
    return length * (it->body->kind == SQ_CLOTH ? SQ_CLOTH_THICKNESS : 2.0f) *
           it->body->geometry.skin / (float)it->body->particles.count;
}

/* Archimedes: the weight of the water displaced, acting at the centre of what is under it. */
static void add_water(const driven *it, const sq_water *water) {
    const sq_body *body = it->body;
    const sq_vec2 up = sq_scale(it->world->settings.gravity, -1.0f);
    const sq_immersion under =
        body->closed ? sq_measure_immersion(it->world, body, water->box) : (sq_immersion){0};
    const float displaced = sq_min(water->density * under.area, SQ_MAX_BUOYANCY * body->mass);
    if (displaced > 0.0f) {
        const sq_vec2 center = sq_mass_mean(it->world, body, it->position);
        add_rigid_push(it, sq_scale(up, displaced), center,
                       displaced * sq_cross(sq_sub(under.center, center), up));
    }
    const float thread = body->closed ? 0.0f : water->density * particle_area(it);
    const float rate = sq_min(water->drag * sq_max(displaced / body->mass, 1.0f),
                              2.0f * SQ_RESPONSE_RATE / (float)it->world->waters.count);
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const float wet =
            sq_clamp(0.5f + (water->box.max.y - it->position[i].y) / SQ_WATERLINE, 0.0f, 1.0f);
        if (wet > 0.0f &&
            sq_box_contains(water->box,
                            sq_v(it->position[i].x, sq_min(it->position[i].y, water->box.max.y)))) {
            it->force[i] = sq_add_scaled(it->force[i], up,
                                         wet * sq_min(thread, SQ_MAX_BUOYANCY * it->mass[i]));
            it->force[i] = sq_add_scaled(it->force[i], it->velocity[i], -wet * rate * it->mass[i]);
        }
    }
}

static bool is_wet(const sq_body_sim *sim, const sq_water *water) {
    return sq_box_overlaps(sq_box_grow(sim->bounds, 0.5f * SQ_WATERLINE), water->box);
}

bool sq_find_outside_forces(const sq_world *world, const sq_body_sim *sim) {
    const sq_body *body = sim->body;
    const bool windy = sq_length_squared(world->settings.wind) > 0.0f;
    bool any = windy || body->material.lift > 0.0f || body->material.motor_torque > 0.0f;
    for (uint32_t i = 0; i < world->waters.count; i++) {
        any = any || is_wet(sim, &world->waters.items[i]);
    }
    if (!any) {
        return body->input.pushed;
    }
    sq_vec2 *force = world->particles.outside_force + body->particles.first;
    const driven it = {world,
                       body,
                       sq_positions(world, body),
                       sq_velocities(world, body),
                       world->particles.mass + body->particles.first,
                       force};
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const sq_vec2 lift = sq_scale(world->settings.gravity, -body->material.lift * it.mass[i]);
        force[i] = body->input.pushed ? sq_add(force[i], lift) : lift;
    }
    if (body->material.motor_torque > 0.0f) {
        add_motor(&it);
    }
    if (windy) {
        add_wind(&it);
    }
    for (uint32_t i = 0; i < world->waters.count; i++) {
        if (is_wet(sim, &world->waters.items[i])) {
            add_water(&it, &world->waters.items[i]);
        }
    }
    return true;
}
