#include "engine3d/contact/continuous.h"

#include "base/triangle3.h"
#include "engine3d/contact/pair.h"
#include "engine3d/contact/wall_geometry.h"

typedef struct move {
    sq_vec3 from, to;
} move;

static bool comes_too_near(float before, float after) {
    return after < SQ3_CLEARANCE && after < before;
}

/* Each of these gives the way in which the wall pushes back, if it is in the way. */
static bool smooth_wall_blocks(const sq3_wall_def *wall, move path, sq_vec3 *normal) {
    const sq_vec3 nearest =
        wall->kind == SQ3_SPHERE
            ? sq3_lerp(path.from, path.to, sq3_nearest_share(wall->point, path.from, path.to))
            : path.to;
    const sq3_standoff before = sq3_smooth_standoff(wall, path.from);
    *normal = before.normal;
    return comes_too_near(before.distance, sq3_smooth_standoff(wall, nearest).distance) ||
           comes_too_near(before.distance, sq3_smooth_standoff(wall, path.to).distance);
}

static bool faces_block(const sq3_step *step, const sq3_collider *wall, move path,
                        sq_vec3 *normal) {
    sq_indices *found = &step->scratch->found;
    const sq3_box swept = sq3_box_with((sq3_box){path.from, path.from}, path.to);
    sq3_bvh_query(step->heap, &wall->features[SQ3_FACES].tree, sq3_box_grown(swept, SQ3_CLEARANCE),
                  found);
    for (uint32_t i = 0; i < found->count; i++) {
        const sq3_standoff before = sq3_face_standoff(wall, found->items[i], path.from);
        if (sq3_crosses_face(wall, found->items[i], path.from, path.to) ||
            comes_too_near(before.distance,
                           sq3_face_standoff(wall, found->items[i], path.to).distance)) {
            *normal = before.normal;
            return true;
        }
    }
    return false;
}

static bool is_blocked(const sq3_step *step, const sq3_body *body, move path, sq_vec3 *normal) {
    for (uint32_t i = 0; i < step->world->walls.count; i++) {
        const sq3_wall *wall = &step->world->walls.items[i];
        if (sq3_filters_meet(body->filter, wall->def.filter) &&
            (sq3_is_smooth(wall) ? smooth_wall_blocks(&wall->def, path, normal)
                                 : faces_block(step, wall->collider, path, normal))) {
            return true;
        }
    }
    return false;
}

/* It is turned a little away from the wall, as rounding could make a slide along it an approach. */
static sq_four slide(const sq3_step *step, const sq3_body *body, sq_four position,
                     sq_four velocity) {
    for (uint32_t tries = 0; tries <= SQ3_SLIDES; tries++) {
        const move path = {sq3_unpad(position), sq3_unpad(position + velocity * step->seconds)};
        sq_vec3 normal;
        if (!is_blocked(step, body, path, &normal)) {
            return velocity;
        }
        const float approach = -sq3_dot(sq3_unpad(velocity), normal);
        velocity += sq3_pad(normal) * (sq_max(approach, 0.0f) + SQ3_SLIDE_LIFT);
    }
    return (sq_four){0};
}

/* m beyond its faces at which a path may still count as crossing one. */
static float widest_seam(const sq3_wall *wall) {
    return sq3_is_smooth(wall)
               ? 0.0f
               : 4.0f * SQ3_SEAM *
                     sq3_box_longest_side(wall->collider->features[SQ3_FACES].tree.bounds);
}

/* Within it nothing could block a move. So it only saves work, and no result depends on it. */
static sq_four free_ball_at(const sq3_step *step, const sq3_body *body, sq_four center) {
    float room = SQ3_FREE_RADIUS;
    for (uint32_t i = 0; i < step->world->walls.count; i++) {
        const sq3_wall *wall = &step->world->walls.items[i];
        if (sq3_filters_meet(body->filter, wall->def.filter)) {
            const float seam = widest_seam(wall);
            room = sq3_distance_to_wall(wall, sq3_unpad(center), room + seam) - seam;
        }
    }
    const float rounding = 1e-6f * (fabsf(center[0]) + fabsf(center[1]) + fabsf(center[2]));
    const float radius = sq_max(room - 2.0f * SQ3_CLEARANCE - rounding, 0.0f);
    center[3] = radius * radius;
    return center;
}

static bool stays_in(sq_four ball, sq_four from, sq_four travel) {
    const sq_four start = from - ball;
    const sq_four end = start + travel;
    return sq_max(sq3_padded_dot(start, start), sq3_padded_dot(end, end)) < ball[3];
}

static sq_four within_speed_limit(sq_four velocity) {
    const float speed = sqrtf(sq3_padded_dot(velocity, velocity));
    if (sq3_padded_dot(velocity, velocity) <= SQ_MAX_SPEED * SQ_MAX_SPEED) {
        return velocity;
    }
    return isfinite(speed) ? velocity * (SQ_MAX_SPEED / speed) : (sq_four){0};
}

void sq3_sweep_against_walls(const sq3_step *step, const sq3_body *body) {
    const sq3_collider *own = &body->sim->collider;
    sq_four *free_balls = body->sim->free_balls;
    uint32_t *unsafe = SQ_RESERVE_IN(step->heap, step->scratch->particles, own->count);
    const uint32_t count = step->kernels->find_unsafe_moves(own, free_balls, step->seconds, unsafe);
    for (const uint32_t *i = unsafe; i < unsafe + count; i++) {
        const sq_four from = own->position[*i];
        const sq_four velocity = within_speed_limit(own->velocity[*i]);
        free_balls[*i] = free_ball_at(step, body, from);
        const bool clear = own->inverse_mass[*i] == 0.0f ||
                           stays_in(free_balls[*i], from, velocity * step->seconds);
        own->velocity[*i] = clear ? velocity : slide(step, body, from, velocity);
    }
}
