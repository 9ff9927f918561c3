#include "engine3d/dynamics/wind.h"

#include "engine/dynamics/gusts.h"
#include "engine3d/tolerances.h"

/* Gusts swing it from side to side, which is what flaps a flag. */
static sq_vec3 wind_at(const sq3_world *world, sq_vec3 point) {
    const sq3_settings *settings = &world->settings;
    if (settings->gusts == 0.0f) {
        return settings->wind;
    }
    const sq_vec3 downwind = sq3_unit(settings->wind);
    const sq_vec3 level =
        sq3_unit_or(sq3_cross(downwind, sq3_v(0.0f, 1.0f, 0.0f)), sq3_v(1.0f, 0.0f, 0.0f));
    const sq_vec2 gust = sq_gust(settings->gusts, world->gust_phase, sq3_dot(point, downwind));
    return sq3_add_scaled(sq3_scale(settings->wind, gust.x), level,
                          gust.y * sq3_length(settings->wind));
}

/* For each particle, its share of the faces as a vector, or of the springs as an area all round. */
static void measure_areas(const sq3_body *body, sq3_air *air) {
    memset(air, 0, body->particle_count * sizeof *air);
    for (uint32_t i = 0; i < body->faces.count; i++) {
        const uint32_t *at = body->faces.items[i].corners;
        const sq_four third =
            sq3_pad(sq3_area_normal(body->positions[at[0]], body->positions[at[1]],
                                    body->positions[at[2]])) /
            6.0f;
        for (uint32_t corner = 0; corner < 3; corner++) {
            air[at[corner]].across += third;
        }
    }
    for (uint32_t i = 0; body->faces.count == 0 && i < body->springs.count; i++) {
        const sq3_spring_def *spring = &body->springs.items[i];
        air[spring->a].around += body->thickness * spring->rest;
        air[spring->b].around += body->thickness * spring->rest;
    }
}

/* The lee of a closed body feels none. */
void sq3_measure_air_drag(const sq3_step *step, const sq3_body *body) {
    sq3_sim *sim = body->sim;
    sim->air.count = 0;
    if (!sq3_is_windy(step->world)) {
        return;
    }
    SQ_SET_COUNT_IN(step->heap, sim->air, body->particle_count);
    measure_areas(body, sim->air.items);
    for (uint32_t i = 0; i < body->particle_count; i++) {
        sq3_air *air = &sim->air.items[i];
        const sq_vec3 wind = wind_at(step->world, body->positions[i]);
        const sq_vec3 flow = sq3_sub(wind, body->velocities[i]);
        const sq_vec3 area = sq3_unpad(air->across);
        const float facing = -sq3_dot(flow, area);
        const float most = SQ3_MAX_AIR_STEP * body->masses[i] / step->seconds; /* kg/s */
        const float across = SQ3_AIR_DRAG * (body->closed ? sq_max(facing, 0.0f) : fabsf(facing));
        const float around =
            SQ3_AIR_DRAG * sq3_length(flow) * (air->around + SQ3_AIR_FRICTION * sq3_length(area));
        *air = (sq3_air){sq3_pad(wind), sq3_pad(sq3_unit(area)) * sqrtf(sq_min(across, most)),
                         sq_min(around, most)};
    }
}

void sq3_add_air_drag(const sq3_sim *sim, const sq3_particles *particles) {
    for (uint32_t i = 0; i < sim->air.count; i++) {
        const sq3_air *air = &sim->air.items[i];
        const sq_four flow = air->wind - particles->velocity[i];
        particles->force[i] += air->across * sq3_padded_dot(air->across, flow) + flow * air->around;
    }
}
