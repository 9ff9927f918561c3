#include "engine/recovery/shape_recovery.h"

#include "engine/state/geometry.h"
#include "engine/state/rigid.h"

static bool has_inverted_cell(const sq_world *world, const sq_body *body) {
    for (uint32_t i = 0; i < body->cells.count; i++) {
        const sq_cell *cell = &sq_cells(world, body)[i];
        if (sq_cell_area(cell, sq_positions(world, body)) < 0.0f &&
            cell->rest_inverse_mass > 0.0f && cell->rest_area > 0.0f) {
            return true;
        }
    }
    return false;
}

static float perimeter(const sq_world *world, const sq_body *body, const sq_vec2 *points) {
    const sq_edge *edges = sq_edges(world, body);
    float length = 0.0f;
    for (uint32_t i = 0; i < body->edges.count; i++) {
        length += sq_distance(points[edges[i].a], points[edges[i].b]);
    }
    return length;
}

/* Its skin is drawn round others, which its own springs then hold fast. One that is only flattened
 * has a long skin too, but no longer than the way round its box. */
static bool is_wrapped(const sq_world *world, const sq_body_sim *sim) {
    const sq_body *body = sim->body;
    const sq_vec2 size = sq_box_size(sim->bounds);
    const float skin = perimeter(world, body, sq_positions(world, body));
    return skin > SQ_WRAPPED_WINDING * 2.0f * (size.x + size.y) &&
           skin > SQ_WRAPPED_STRETCH * body->geometry.rest_perimeter;
}

static bool is_folded(const sq_world *world, const sq_body_sim *sim) {
    return sim->crossed || sq_area(world, sim->body) <= 0.0f;
}

/* Recovering a body that is still being crushed would only make it twitch. */
static bool is_tangled(const sq_world *world, const sq_body_sim *sim, float substep) {
    const sq_body *body = sim->body;
    if (is_folded(world, sim)) {
        return true;
    }
    const float gravity = sq_length(world->settings.gravity);
    if (world->hand.body.serial == body->id.serial) {
        return false;
    }
    const bool crushed =
        (sim->support.load + sim->support.wall_load) / (substep * body->mass) + gravity >
        SQ_CRUSHING_LOAD;
    return (!crushed && has_inverted_cell(world, body)) ||
           (sim->squashed && is_wrapped(world, sim));
}

static sq_pose goal_pose(const sq_world *world, const sq_body *body) {
    sq_pose pose = sq_fit_pose(world, body, sq_positions(world, body));
    pose.scale = body->chamber.gas > 0.0f ? sq_max(pose.scale, 1.0f) : 1.0f;
    return pose;
}

static sq_vec2 way_to_place(const sq_world *world, const sq_pose *pose, uint32_t particle) {
    const sq_vec2 arm =
        sq_rotate(sq_sub(world->particles.shape[particle], pose->shape_center), pose->rotation);
    return sq_add_scaled(sq_sub(pose->center, world->particles.position[particle]), arm,
                         pose->scale);
}

static float furthest_from_place(const sq_world *world, const sq_body *body, const sq_pose *pose) {
    float furthest = 0.0f;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        furthest = sq_max(furthest, sq_length_squared(way_to_place(world, pose, i)));
    }
    return sqrtf(furthest);
}

static bool is_recovered(const sq_world *world, const sq_body *body) {
    const sq_pose pose = goal_pose(world, body);
    return furthest_from_place(world, body, &pose) <
           SQ_RECOVERED_SHARE * sqrtf(body->geometry.rest_area);
}

static bool can_slip(const sq_world *world, const sq_body *body) {
    return body->closed && !sq_is_rigid(body) && !body->chamber.venting && body->pin_count == 0 &&
           world->hand.body.serial != body->id.serial;
}

static bool is_loose(const sq_world *world, const sq_body_sim *sim) {
    return sim->body->pin_count == 0 && !sim->jointed && sim->linked_mass == sim->body->mass &&
           world->hand.body.serial != sim->body->id.serial;
}

/* Neither can shrink its way out. If they have stopped parting there is no room for both, and the
 * smaller is crushed, unless something holds it. */
static void review_rigid_jam(const sq_world *world, const sq_pair *pair) {
    sq_body_sim *const *sims = pair->sims;
    const uint32_t smaller = sims[1]->body->geometry.rest_area <= sims[0]->body->geometry.rest_area;
    sq_body_sim *loser = sims[smaller];
    if (is_loose(world, loser) && !sims[0]->crushed && !sims[1]->crushed) {
        const sq_vec2 parting = sq_sub(sq_fit_motion(world, sims[0]->body).velocity,
                                       sq_fit_motion(world, sims[1]->body).velocity);
        loser->body->still_ticks = 0;
        loser->crushed =
            pair->entangled_ticks >= SQ_JAMMED_TICKS && sq_length(parting) < SQ_JAMMED_SPEED;
    }
}

void sq_review_jam(const sq_world *world, const sq_pair *pair) {
    const uint32_t ticks = pair->entangled_ticks + 1;
    if (pair->entangled && sq_is_rigid(pair->sims[0]->body) && sq_is_rigid(pair->sims[1]->body)) {
        review_rigid_jam(world, pair);
        return;
    }
    if (!pair->entangled || pair->first_link != SQ_NONE || ticks % SQ_JAMMED_TICKS != 0) {
        return;
    }
    /* They take turns, in case one cannot get out even so. */
    const uint32_t turn = ticks / SQ_JAMMED_TICKS % 2;
    sq_body *body = pair->sims[can_slip(world, pair->sims[turn]->body) ? turn : 1 - turn]->body;
    if (can_slip(world, body)) {
        body->recovery.slipping_ticks = SQ_SLIPPING_TICKS;
        body->recovery.shape_ticks = SQ_SHAPE_RECOVERY_TICKS;
    }
}

void sq_review_shape(const sq_world *world, const sq_body_sim *sim, float substep) {
    sq_body *body = sim->body;
    if (body->recovery.slipping_ticks > 0) {
        const bool small =
            sq_box_longer_side(sim->bounds) < SQ_SLIPPED_SHARE * sqrtf(body->geometry.rest_area);
        body->recovery.slipping_ticks = small ? 0 : body->recovery.slipping_ticks - 1;
        return;
    }
    const bool tangled = body->closed && !body->chamber.venting && is_tangled(world, sim, substep);
    body->recovery.tangled_ticks =
        tangled ? body->recovery.tangled_ticks + (body->recovery.tangled_ticks < SQ_HOOKED_TICKS)
                : 0;
    if (body->recovery.tangled_ticks > SQ_PATIENCE_TICKS) {
        body->recovery.shape_ticks = SQ_SHAPE_RECOVERY_TICKS;
    } else if (body->recovery.shape_ticks > 0) {
        body->recovery.shape_ticks = body->closed && !tangled && is_recovered(world, body)
                                         ? 0
                                         : body->recovery.shape_ticks - 1;
    }
    if (body->recovery.tangled_ticks >= SQ_HOOKED_TICKS &&
        (sim->support.hooked || is_folded(world, sim) || is_wrapped(world, sim)) &&
        can_slip(world, body)) {
        body->recovery.tangled_ticks = 0;
        body->recovery.slipping_ticks = SQ_SLIPPING_TICKS;
    }
}

static void draw_together(const sq_vec2 *position, sq_vec2 *velocity, uint32_t a, uint32_t b,
                          float rate) {
    const sq_vec2 pull = sq_scale(sq_sub(position[b], position[a]), rate);
    velocity[a] = sq_add(velocity[a], pull);
    velocity[b] = sq_sub(velocity[b], pull);
}

/* No edge ever passes over a corner, so however a body is wound round a wall, it is not knotted to
 * it: shortening every edge draws it off. */
static void slip(sq_world *world, const sq_body *body, const sq_motion *motion, float substep) {
    const sq_vec2 *position = sq_positions(world, body);
    const uint8_t *flags = world->particles.flags + body->particles.first;
    sq_vec2 *velocity = sq_velocities(world, body);
    const float rate = SQ_SLIP_PULL / (substep * (float)(body->geometry.cells_per_particle + 1));
    for (uint32_t i = 0; i < body->particles.count; i++) {
        velocity[i] = sq_scale(sq_sub(motion->center, position[i]),
                               flags[i] & (SQ_ON_EDGE | SQ_BURIED) ? 0.0f : SQ_RECOVERY_RATE);
    }
    for (uint32_t i = 0; i < body->edges.count; i++) {
        draw_together(position, velocity, sq_edges(world, body)[i].a, sq_edges(world, body)[i].b,
                      rate);
    }
    for (uint32_t i = 0; i < 3 * body->cells.count; i++) {
        const uint32_t *corners = sq_cells(world, body)[i / 3].corners;
        draw_together(position, velocity, corners[i % 3], corners[(i + 1) % 3], rate);
    }
    for (uint32_t i = 0; i < body->particles.count; i++) {
        velocity[i] = sq_shorten(velocity[i], 2.0f * SQ_RECOVERY_SPEED);
    }
    const sq_vec2 shortfall = sq_sub(motion->velocity, sq_mass_mean(world, body, velocity));
    for (uint32_t i = 0; i < body->particles.count; i++) {
        velocity[i] = sq_add(velocity[i], shortfall);
    }
}

/* A rope or a cloth has no shape to go back to; it only must not burst out of being squeezed. */
static void slow_wobble(sq_world *world, const sq_body *body, const sq_motion *motion) {
    const sq_particles *all = &world->particles;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (!sq_is_pinned(world, i)) {
            const sq_vec2 rigid = sq_rigid_velocity(motion, all->position[i]);
            all->velocity[i] =
                sq_add(rigid, sq_shorten(sq_sub(all->velocity[i], rigid), SQ_RECOVERY_SPEED));
        }
    }
}

void sq_recover_shape(sq_world *world, const sq_body *body, float substep) {
    const sq_particles *all = &world->particles;
    const sq_motion motion = body->pin_count > 0 ? (sq_motion){0} : sq_fit_motion(world, body);
    if (!body->closed) {
        slow_wobble(world, body, &motion);
        return;
    }
    if (body->recovery.slipping_ticks > 0 && body->pin_count == 0) {
        slip(world, body, &motion, substep);
        return;
    }
    /* One rate for all: the ways to the best fit then add up to no momentum and no spin. */
    const sq_pose pose = goal_pose(world, body);
    const float rate =
        sq_min(SQ_RECOVERY_RATE,
               SQ_RECOVERY_SPEED / sq_max(furthest_from_place(world, body, &pose), SQ_TINY_LENGTH));
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (!sq_is_pinned(world, i)) {
            all->velocity[i] = sq_add_scaled(sq_rigid_velocity(&motion, all->position[i]),
                                             way_to_place(world, &pose, i), rate);
        }
    }
}
