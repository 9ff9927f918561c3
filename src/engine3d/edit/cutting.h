/* The ways in which things break. Each reports its event, and may add bodies. */
#pragma once

#include "engine3d/edit/sheet.h"

/* A skin that holds gas, or is meant to. */
static inline bool sq3_is_hollow(const sq3_body *body) {
    return body->closed && body->cells.count == 0 && (body->gas > 0.0f || body->kind == SQ_BALL);
}

static inline bool sq3_is_solid(const sq3_body *body) {
    return body->cells.count > 0 || (body->closed && !sq3_is_hollow(body));
}

/* Replaces the body with whatever holds together in the draft, and frees that. Returns whether it
 * did. */
bool sq3_break_body(sq3_world *world, sq_body_id id, const sq3_draft *draft, sq_event_type type,
                    sq_vec3 point);

void sq3_snap_link(sq3_world *world, uint32_t index, sq_vec3 point);

/* Bursts a hollow body near the point, with a slit that runs square to `across`. */
bool sq3_pop(sq3_world *world, const sq3_body *body, sq_vec3 point, sq_vec3 across);

/* Splits a solid in two, square to the spring. False if it finds no clean way through. */
bool sq3_crack(sq3_world *world, const sq3_body *body, const sq3_spring_def *spring);
