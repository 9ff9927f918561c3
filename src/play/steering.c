#include "play/steering.h"

#include "base/array.h"
#include "base/segment.h"

#define STICKY_REACH 0.22f /* m */
#define BRAKING_TIME 0.8f  /* s in which a motor stops from full speed */

enum {
    JUMP_TICKS = 45
};

static void push_particle(sq_world *world, sq_body_id id, uint32_t particle, sq_vec2 change) {
    (void)sq_particle_set_velocity(
        world, id, particle,
        sq_shorten(sq_add(sq_body_velocity(world, id, particle), change), SQ_MAX_SPEED));
}

static void cling(sq_world *world, sq_body_id id, float acceleration) {
    const sq_box around = sq_box_grow(sq_body_bounds(world, id), STICKY_REACH);
    const uint32_t mask = sq_body_filter(world, id).mask;
    const uint32_t count = sq_world_query_segments(world, around, mask, NULL, 0);
    sq_wall_segment *segments = sq_allocate(count, sizeof *segments);
    (void)sq_world_query_segments(world, around, mask, segments, count);
    for (uint32_t i = 0; i < sq_body_outline_count(world, id); i++) {
        const uint32_t particle = sq_body_outline_particle(world, id, i);
        sq_vec2 nearest = {STICKY_REACH, STICKY_REACH};
        for (uint32_t k = 0; k < count; k++) {
            const sq_vec2 offset = sq_segment_offset(sq_body_position(world, id, particle),
                                                     segments[k].from, segments[k].to);
            nearest = sq_length_squared(offset) < sq_length_squared(nearest) ? offset : nearest;
        }
        if (sq_length(nearest) < STICKY_REACH) {
            push_particle(world, id, particle,
                          sq_scale(sq_unit_or(nearest, nearest),
                                   -acceleration * (1.0f / SQ_TICKS_PER_SECOND)));
        }
    }
    free(segments);
}

static void steer_body(sq_world *world, const sq_player *player, sq_body_id id, bool jumps) {
    const sq_controls *controls = &player->controls;
    const sq_body_view body = sq_view_body(world, id);
    (void)sq_body_set_motor(world, id, -controls->roll * player->speed,
                            controls->roll != 0.0f ? player->torque : 0.0f);
    if (controls->roll != 0.0f || controls->stick || jumps) {
        (void)sq_body_wake(world, id);
    }
    if (controls->puff != player->puffed && body.closed) {
        (void)sq_body_set_gas(world, id,
                              sq_clamp(body.gas + (controls->puff ? player->puff : -player->puff),
                                       0.0f, SQ_MAX_STRENGTH));
    }
    if (controls->stick && player->stick > 0.0f) {
        cling(world, id, player->stick);
    }
    const sq_vec2 down = sq_unit_or(sq_world_settings(world).gravity, sq_v(0.0f, -1.0f));
    for (uint32_t i = 0; jumps && i < body.particles.count; i++) {
        push_particle(world, id, i, sq_scale(down, -player->jump));
    }
}

/* When the keys are let go it slows to a stop, and then holds like a parking brake. */
static void steer_joint(sq_world *world, sq_joint_id id, float roll) {
    const sq_joint_def joint = sq_joint_definition(world, id);
    if (joint.steering == 0.0f) {
        return;
    }
    const float braking = fabsf(joint.steering) / (BRAKING_TIME * SQ_TICKS_PER_SECOND);
    const float speed = roll != 0.0f
                            ? roll * joint.steering
                            : joint.motor_speed - sq_clamp(joint.motor_speed, -braking, braking);
    if (speed != joint.motor_speed) {
        (void)sq_joint_set_motor(world, id, speed, joint.motor_force);
    }
}

bool sq_can_steer(const sq_scene *scene) {
    bool can = scene->player.body_count > 0;
    for (uint32_t i = 0; !can && !sq_is_3d(scene) && i < sq_world_joint_count(scene->world); i++) {
        can = sq_joint_definition(scene->world, sq_world_joint(scene->world, i)).steering != 0.0f;
    }
    return can;
}

void sq_steer(sq_world *world, sq_player *player) {
    for (uint32_t i = 0; i < sq_world_joint_count(world); i++) {
        steer_joint(world, sq_world_joint(world, i), player->controls.roll);
    }
    bool jumps = false;
    for (uint32_t i = 0; player->controls.jump && player->jump_wait == 0 && i < player->body_count;
         i++) {
        jumps = jumps || sq_body_contacts(world, player->bodies[i], NULL, 0) > 0;
    }
    for (uint32_t i = 0; i < player->body_count; i++) {
        if (sq_body_exists(world, player->bodies[i])) {
            steer_body(world, player, player->bodies[i], jumps);
        }
    }
    player->puffed = player->controls.puff;
    player->jump_wait = jumps ? JUMP_TICKS : player->jump_wait - (player->jump_wait > 0);
}
