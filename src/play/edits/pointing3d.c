/* What a command's point is near. */
#include "base/triangle3.h"
#include "play/edits/edits3d.h"

uint32_t sq3_closest_particle(const sq3_body_view *body, sq_vec3 point) {
    uint32_t closest = 0;
    float least = INFINITY;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const float distance = sq3_distance(body->positions[i], point);
        closest = distance < least ? i : closest;
        least = sq_min(least, distance);
    }
    return closest;
}

static float distance_to_surface(const sq3_body_view *body, sq_vec3 point) {
    const sq_vec3 *at = body->positions;
    float least = sq3_distance(at[sq3_closest_particle(body, point)], point);
    for (uint32_t i = 0; i < body->face_count; i++) {
        const uint32_t *corners = body->faces[i].corners;
        const sq3_triangle_point nearest =
            sq3_nearest_on_triangle(point, at[corners[0]], at[corners[1]], at[corners[2]]);
        least = sq_min(least, sq3_distance(nearest.point, point));
    }
    for (uint32_t i = 0; body->face_count == 0 && i < body->spring_count; i++) {
        const sq_vec3 a = at[body->springs[i].a];
        const sq_vec3 b = at[body->springs[i].b];
        least = sq_min(least, sq3_distance(sq3_lerp(a, b, sq3_nearest_share(point, a, b)), point));
    }
    return least;
}

sq_body_id sq3_body_meant(const sq3_world *world, sq_body_id named, sq_vec3 point, float reach) {
    if (named.serial) {
        return sq3_body_exists(world, named) ? named : (sq_body_id){0};
    }
    const sq3_box around = sq3_box_grown((sq3_box){point, point}, reach);
    sq_body_id nearest = {0};
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, i));
        if (!sq3_boxes_overlap(around, sq3_body_bounds(world, body.id))) {
            continue;
        }
        const float distance =
            sq3_body_contains(world, body.id, point) ? 0.0f : distance_to_surface(&body, point);
        if (distance <= reach) {
            nearest = body.id;
            reach = distance;
        }
    }
    return nearest;
}

/* A ray along one of the axes meets any surface that passes close by the point. */
bool sq3_stand_off_wall(const sq3_world *world, sq_vec3 *point, float reach, float clearance) {
    static const sq_vec3 ways[] = {{0.0f, 1.0f, 0.0f},  {1.0f, 0.0f, 0.0f},  {0.0f, 0.0f, 1.0f},
                                   {0.0f, -1.0f, 0.0f}, {-1.0f, 0.0f, 0.0f}, {0.0f, 0.0f, -1.0f}};
    sq3_hit nearest = {0};
    for (uint32_t i = 0; i < SQ_COUNT_OF(ways); i++) {
        const sq3_ray ray = {.from = sq3_add_scaled(*point, ways[i], reach),
                             .to = sq3_add_scaled(*point, ways[i], -reach),
                             .skip_bodies = true};
        const sq3_hit hit = sq3_world_cast_ray(world, &ray);
        if (hit.wall.serial && (!nearest.wall.serial || sq3_distance(hit.point, *point) <
                                                            sq3_distance(nearest.point, *point))) {
            nearest = hit;
        }
    }
    if (nearest.wall.serial) {
        *point = sq3_add_scaled(nearest.point, nearest.normal, clearance);
    }
    return nearest.wall.serial != 0;
}
