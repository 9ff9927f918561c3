#include "engine/state/rigid.h"

#include "engine/tolerances.h"

void sq_measure_rigid(const sq_world *world, sq_body *body) {
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    const uint32_t count = body->particles.count;
    /* Over the triangles between each side and the first corner. */
    double area = 0.0;
    double moment[2] = {0.0, 0.0};
    double second = 0.0;
    for (uint32_t i = 1; i + 1 < count; i++) {
        const sq_vec2 a = sq_sub(shape[i], shape[0]);
        const sq_vec2 b = sq_sub(shape[i + 1], shape[0]);
        const double part = 0.5 * sq_cross(a, b);
        area += part;
        moment[0] += part * (a.x + b.x) / 3.0;
        moment[1] += part * (a.y + b.y) / 3.0;
        second += part * (sq_dot(a, a) + sq_dot(a, b) + sq_dot(b, b)) / 6.0;
    }
    const double x = moment[0] / area;
    const double y = moment[1] / area;
    sq_rigid_shape *rigid = &body->rigid;
    rigid->centroid = sq_add(shape[0], sq_v((float)x, (float)y));
    rigid->reach = 0.0f;
    for (uint32_t i = 0; i < count; i++) {
        rigid->reach = sq_max(rigid->reach, sq_distance(shape[i], rigid->centroid));
    }
    rigid->gyration =
        rigid->round ? 0.5f * rigid->reach * rigid->reach : (float)(second / area - x * x - y * y);

    sq_vec2 mean = {0.0f, 0.0f};
    float spread = 0.0f;
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 arm = sq_sub(shape[i], rigid->centroid);
        mean = sq_add_scaled(mean, arm, 1.0f / (float)count);
        spread += sq_length_squared(arm) / (float)count;
    }
    rigid->corner_share = 1.0f / ((float)count * (sq_max(spread / rigid->gyration, 1.0f) +
                                                  sq_length(mean) / sqrtf(rigid->gyration)));
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        world->particles.inverse_mass[i] =
            sq_is_pinned(world, i) ? 0.0f : 1.0f / sq_corner_mass(body);
    }
}

float sq_corner_mass(const sq_body *body) {
    return body->mass * body->rigid.corner_share;
}

/* By least squares. With no list it takes all of the particles, and with no masses weighs them
 * alike. Its centre is their mean. */
static inline sq_frame fit(const sq_vec2 *shape, const float *masses, const uint32_t *list,
                           uint32_t count, const sq_vec2 *positions, const sq_vec2 *velocities) {
    const uint32_t first = list ? list[0] : 0;
    sq_frame frame = {0};
    for (uint32_t k = 0; k < count; k++) {
        const uint32_t i = list ? list[k] : k;
        const float mass = masses ? masses[i] : 1.0f;
        frame.mass += mass;
        frame.origin = sq_add_scaled(frame.origin, sq_sub(shape[i], shape[first]), mass);
        frame.center = sq_add_scaled(frame.center, sq_sub(positions[i], positions[first]), mass);
        frame.velocity = sq_add_scaled(frame.velocity, velocities[i], mass);
    }
    frame.origin = sq_add_scaled(shape[first], frame.origin, 1.0f / frame.mass);
    frame.center = sq_add_scaled(positions[first], frame.center, 1.0f / frame.mass);
    frame.velocity = sq_scale(frame.velocity, 1.0f / frame.mass);
    for (uint32_t k = 0; k < count; k++) {
        const uint32_t i = list ? list[k] : k;
        const sq_vec2 arm = sq_sub(positions[i], frame.center);
        const sq_vec2 weighed = sq_scale(arm, masses ? masses[i] : 1.0f);
        const sq_vec2 at_rest = sq_sub(shape[i], frame.origin);
        frame.rotation = sq_add(frame.rotation, sq_rotate(weighed, sq_reversed(at_rest)));
        frame.spin += sq_cross(weighed, sq_sub(velocities[i], frame.velocity));
        frame.inertia += sq_dot(weighed, arm);
    }
    const float size = sq_max(fabsf(frame.rotation.x), fabsf(frame.rotation.y));
    frame.rotation = size > 1e-30f
                         ? sq_unit_or(sq_scale(frame.rotation, 1.0f / size), sq_v(1.0f, 0.0f))
                         : sq_v(1.0f, 0.0f);
    const bool is_point = frame.inertia <= SQ_MIN_SPIN_INERTIA * frame.mass;
    frame.spin = is_point ? 0.0f : frame.spin / frame.inertia;
    frame.inertia = is_point ? 0.0f : frame.inertia;
    return frame;
}

sq_frame sq_fit_rigid(const sq_world *world, const sq_body *body, const sq_vec2 *positions,
                      const sq_vec2 *velocities) {
    sq_frame frame = fit(world->particles.shape + body->particles.first, NULL, NULL,
                         body->particles.count, positions, velocities);
    const sq_vec2 arm = sq_rotate(sq_sub(body->rigid.centroid, frame.origin), frame.rotation);
    frame.origin = body->rigid.centroid;
    frame.center = sq_add(frame.center, arm);
    frame.velocity = sq_add_scaled(frame.velocity, sq_left(arm), frame.spin);
    frame.mass = body->mass;
    frame.inertia = body->mass * body->rigid.gyration;
    return frame;
}

void sq_set_corner_velocities(const sq_world *world, const sq_body *body, const sq_frame *frame) {
    const sq_vec2 *position = sq_positions(world, body);
    sq_vec2 *velocity = sq_velocities(world, body);
    for (uint32_t i = 0; i < body->particles.count; i++) {
        velocity[i] = sq_add_scaled(frame->velocity, sq_left(sq_sub(position[i], frame->center)),
                                    frame->spin);
    }
}

static sq_vec2 mean_of(const sq_vec2 *values, uint32_t count) {
    sq_vec2 sum = {0.0f, 0.0f};
    for (uint32_t i = 1; i < count; i++) {
        sum = sq_add(sum, sq_sub(values[i], values[0]));
    }
    return sq_add_scaled(values[0], sum, 1.0f / (float)count);
}

void sq_spread_over_corners(const sq_vec2 *corners, uint32_t count, sq_vec2 force, sq_vec2 center,
                            float torque, sq_vec2 *forces) {
    const sq_vec2 middle = mean_of(corners, count);
    float spread = 0.0f;
    for (uint32_t i = 0; i < count; i++) {
        spread += sq_length_squared(sq_sub(corners[i], middle));
    }
    const float twist = (torque + sq_cross(sq_sub(center, middle), force)) / spread;
    for (uint32_t i = 0; i < count; i++) {
        forces[i] = sq_add_scaled(sq_add_scaled(forces[i], force, 1.0f / (float)count),
                                  sq_left(sq_sub(corners[i], middle)), twist);
    }
}

/* Either is its shape, turned, scaled and shifted. */
sq_vec2 sq_at_centroid(const sq_world *world, const sq_body *body, const sq_vec2 *values) {
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    const sq_vec2 origin = mean_of(shape, body->particles.count);
    const sq_vec2 mean = mean_of(values, body->particles.count);
    sq_vec2 factor = {0.0f, 0.0f};
    float spread = 0.0f;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const sq_vec2 arm = sq_sub(shape[i], origin);
        factor = sq_add(factor, sq_rotate(sq_sub(values[i], mean), sq_reversed(arm)));
        spread += sq_length_squared(arm);
    }
    return sq_add_scaled(mean, sq_rotate(sq_sub(body->rigid.centroid, origin), factor),
                         1.0f / spread);
}

/* Enough of them to tell how it is turned. */
static float patch_radius(const sq_world *world, const sq_body *body, sq_vec2 anchor) {
    if (sq_is_hollow(body) && body->springs.count == body->edges.count) {
        return INFINITY;
    }
    float nearest[3] = {INFINITY, INFINITY, INFINITY};
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        float distance = sq_distance(world->particles.shape[i], anchor);
        for (uint32_t k = 0; k < 3; k++) {
            const float further = sq_max(nearest[k], distance);
            nearest[k] = sq_min(nearest[k], distance);
            distance = further;
        }
    }
    return body->closed ? sq_max(SQ_PATCH_SHARE * sqrtf(body->geometry.rest_area),
                                 SQ_JOINT_PATCH_SPARE * nearest[2])
                        : SQ_JOINT_PATCH_SPARE * nearest[1];
}

void sq_list_patch(const sq_world *world, const sq_body *body, sq_vec2 anchor, sq_indices *patch) {
    const float radius = patch_radius(world, body, anchor);
    for (uint32_t i = 0; i < body->particles.count; i++) {
        if (sq_distance(world->particles.shape[body->particles.first + i], anchor) <= radius) {
            SQ_PUSH_IN(world->heap, *patch, i);
        }
    }
}

sq_frame sq_fit_patch(const sq_world *world, const sq_body *body, const uint32_t *patch,
                      uint32_t count, const sq_vec2 *positions, const sq_vec2 *velocities) {
    return fit(world->particles.shape + body->particles.first,
               world->particles.mass + body->particles.first, patch, count, positions, velocities);
}
