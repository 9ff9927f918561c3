#include "engine/dynamics/wind.h"

#include "engine/dynamics/gusts.h"

void sq_blow_gusts(sq_world *world) {
    world->gust_phase = sq_next_gust_phase(world->settings.gusts, world->gust_phase);
}

static sq_vec2 wind_at(const sq_world *world, sq_vec2 point) {
    const sq_settings *settings = &world->settings;
    if (settings->gusts == 0.0f) {
        return settings->wind;
    }
    const float downwind = sq_dot(point, sq_unit_or(settings->wind, sq_v(1.0f, 0.0f)));
    return sq_rotate(settings->wind, sq_gust(settings->gusts, world->gust_phase, downwind));
}

/* `across` acts only along the normal, and `around` in every direction. */
static void add_drag(sq_air_drag *drag, sq_vec2 normal, float across, float around, sq_vec2 wind) {
    drag->xx += across * normal.x * normal.x + around;
    drag->xy += across * normal.x * normal.y;
    drag->yy += across * normal.y * normal.y + around;
    drag->pull = sq_add_scaled(sq_add_scaled(drag->pull, normal, across * sq_dot(normal, wind)),
                               wind, around);
}

/* The lee of a closed body feels none, and the threads of a cloth shelter each other. */
void sq_measure_air_drag(const sq_world *world, const sq_body *body, sq_air_drag *drag) {
    const sq_vec2 *position = sq_positions(world, body);
    const sq_vec2 *velocity = sq_velocities(world, body);
    const float *mass = world->particles.mass + body->particles.first;
    const float exposure =
        body->kind == SQ_CLOTH ? 2.0f / sqrtf((float)body->particles.count) : 1.0f;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        drag[i] = (sq_air_drag){0};
    }
    for (uint32_t i = 0; i < (body->closed ? body->geometry.outline_count : body->edges.count);
         i++) {
        const sq_edge edge = sq_edges(world, body)[i];
        const sq_vec2 span = sq_sub(position[edge.b], position[edge.a]);
        const sq_vec2 normal = sq_unit_or(sq_right(span), sq_v(0.0f, 0.0f));
        const sq_vec2 wind = wind_at(world, position[edge.a]);
        const sq_vec2 air = sq_sub(wind, sq_lerp(velocity[edge.a], velocity[edge.b], 0.5f));
        const float across =
            body->closed ? sq_max(-sq_dot(air, normal), 0.0f) : fabsf(sq_dot(air, normal));
        const float around = body->closed ? 0.0f : SQ_AIR_FRICTION * sq_length(air);
        const float most =
            SQ_EDGE_DRAG_RATE * sq_min(mass[edge.a], mass[edge.b]) / (across + around);
        const float half = sq_min(most, 0.5f * SQ_AIR_DRAG * exposure * sq_length(span));
        add_drag(&drag[edge.a], normal, half * across, half * around, wind);
        add_drag(&drag[edge.b], normal, half * across, half * around, wind);
    }
}

void sq_add_air_drag(const sq_air_drag *drag, const sq_vec2 *velocity, uint32_t count,
                     sq_vec2 *force) {
    for (uint32_t i = 0; i < count; i++) {
        force[i].x += drag[i].pull.x - drag[i].xx * velocity[i].x - drag[i].xy * velocity[i].y;
        force[i].y += drag[i].pull.y - drag[i].xy * velocity[i].x - drag[i].yy * velocity[i].y;
    }
}
