#include "engine/state/rigid_motion.h"

#define MISFIT 1e-5f   /* m or m/s */
#define ROUNDING 1e-6f /* of a number */

static uint32_t first_pin(const sq_world *world, const sq_body *body) {
    uint32_t pin = body->particles.first;
    while (!sq_is_pinned(world, pin)) {
        pin++;
    }
    return pin;
}

/* In double, as a feather under a great impulse is too fast for a float to square. */
static double fastest_corner(const sq_world *world, const sq_body *body, const sq_frame *frame) {
    double most = 0.0;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const sq_vec2 arm = sq_sub(sq_positions(world, body)[i], frame->center);
        const double x = frame->velocity.x - (double)frame->spin * arm.y;
        const double y = frame->velocity.y + (double)frame->spin * arm.x;
        const double squared = x * x + y * y;
        most = squared > most ? squared : most; /* gcc 12 for aarch64 crashes on fmax here */
    }
    return sqrt(most);
}

void sq_set_rigid_motion(const sq_world *world, const sq_body *body, sq_vec2 velocity, float spin) {
    sq_frame frame = sq_rigid_frame(world, body);
    frame.velocity = velocity;
    frame.spin = spin;
    if (body->pin_count > 0) {
        const uint32_t pin = first_pin(world, body);
        const sq_vec2 arm = sq_sub(frame.center, world->particles.position[pin]);
        const float gyration = body->rigid.gyration;
        frame.center = world->particles.position[pin];
        frame.velocity = sq_v(0.0f, 0.0f);
        frame.spin = body->pin_count > 1 ? 0.0f
                                         : (gyration * spin + sq_cross(arm, velocity)) /
                                               (gyration + sq_length_squared(arm));
    }
    const double fastest = fastest_corner(world, body, &frame);
    const float share = fastest > SQ_MAX_SPEED ? (float)(SQ_MAX_SPEED / fastest) : 1.0f;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (!sq_is_pinned(world, i)) {
            const sq_vec2 arm = sq_sub(world->particles.position[i], frame.center);
            world->particles.velocity[i] =
                sq_add_scaled(sq_scale(frame.velocity, share), sq_left(arm), frame.spin * share);
        }
    }
}

static bool differ(sq_vec2 a, sq_vec2 b, float size) {
    return sq_distance(a, b) > MISFIT + ROUNDING * size;
}

void sq_make_rigid(const sq_world *world, const sq_body *body, sq_vec2 *positions,
                   sq_vec2 *velocities) {
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    const sq_frame frame = sq_fit_rigid(world, body, positions, velocities);
    const float size = sq_length(frame.center) + body->rigid.reach;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        const sq_vec2 place = sq_frame_point(&frame, shape[i]);
        const sq_vec2 velocity = sq_shorten(
            sq_add_scaled(frame.velocity, sq_left(sq_sub(place, frame.center)), frame.spin),
            SQ_MAX_SPEED);
        if (differ(place, positions[i], size)) {
            positions[i] = place;
        }
        if (differ(velocity, velocities[i], SQ_MAX_SPEED + fabsf(frame.spin) * size) &&
            !sq_is_pinned(world, body->particles.first + i)) {
            velocities[i] = velocity;
        }
    }
}
