/* Moving a body from the program. */
#include "base/portable.h"
#include "engine/recovery/placement.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"

#define TURN 6.283185307179586 /* rad */

static sq_vec2 carried(sq_vec2 point, sq_vec2 about, sq_vec2 rotation, sq_vec2 shift) {
    const sq_vec2 arm = sq_sub(point, about);
    return sq_add(point, sq_add(shift, sq_sub(sq_rotate(arm, rotation), arm)));
}

static bool carry(sq_world *world, sq_body *body, const char *field, sq_vec2 about,
                  sq_vec2 rotation, sq_vec2 shift) {
    const sq_particles *all = &world->particles;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (!sq_check_vector(world, field, carried(all->position[i], about, rotation, shift),
                             SQ_MAX_WANDER)) {
            return false;
        }
    }
    sq_disturb_body(world, body);
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        all->position[i] = all->last_position[i] =
            carried(all->position[i], about, rotation, shift);
    }
    return true;
}

bool sq_body_move(sq_world *world, sq_body_id id, sq_vec2 shift) {
    sq_body *body = sq_require_body(world, id);
    return body && carry(world, body, "shift", sq_v(0.0f, 0.0f), sq_v(1.0f, 0.0f), shift);
}

bool sq_body_turn(sq_world *world, sq_body_id id, float radians, sq_vec2 about) {
    sq_body *body = sq_require_body(world, id);
    return body && sq_check_number(world, "radians", radians, -SQ_MAX_ANGLE, SQ_MAX_ANGLE) &&
           sq_check_vector(world, "about", about, SQ_MAX_WANDER) &&
           carry(world, body, "about", about, sq_direction((float)(radians / TURN)),
                 sq_v(0.0f, 0.0f));
}

bool sq_body_move_clear(sq_world *world, sq_body_id id) {
    sq_body *body = sq_require_body(world, id);
    if (body) {
        sq_place_body(world, body, true);
        sq_wake(world, body);
        world->queries->body_tree_current = false;
    }
    return body != NULL;
}
