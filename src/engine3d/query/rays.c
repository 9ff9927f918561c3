/* The first thing along a ray. */
#include "base/triangle3.h"
#include "engine3d/state/checks.h"
#include "engine3d/state/measures.h"

typedef struct search {
    sq_vec3 from, to, span;
    sq3_hit best; /* its share is infinite until there is one */
} search;

/* Returns whether it is the best so far. */
static bool offer(search *ray, float share, sq_vec3 point, sq_vec3 normal) {
    if (!(share >= 0.0f && share <= 1.0f && share < ray->best.share)) {
        return false;
    }
    const sq_vec3 facing = sq3_scale(normal, sq3_dot(normal, ray->span) > 0.0f ? -1.0f : 1.0f);
    ray->best = (sq3_hit){.point = point, .normal = sq3_unit(facing), .share = share};
    return true;
}

static sq_vec3 point_at(const search *ray, float share) {
    return sq3_add_scaled(ray->from, ray->span, share);
}

/* Whether it reaches the box before the best hit so far. */
static bool passes_through(const search *ray, sq3_box box) {
    float enter = 0.0f;
    float leave = sq_min(ray->best.share, 1.0f);
    for (uint32_t axis = 0; axis < 3; axis++) {
        const float low = sq3_along(box.min, axis) - sq3_along(ray->from, axis);
        const float high = sq3_along(box.max, axis) - sq3_along(ray->from, axis);
        const float step = sq3_along(ray->span, axis);
        if (step != 0.0f) {
            enter = sq_max(enter, (step > 0.0f ? low : high) / step);
            leave = sq_min(leave, (step > 0.0f ? high : low) / step);
        } else if (low > 0.0f || high < 0.0f) {
            return false;
        }
    }
    return enter <= leave;
}

static bool hit_triangles(search *ray, const sq_vec3 *points, const sq_triangle *triangles,
                          uint32_t count, bool fronts_only) {
    bool hit = false;
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec3 a = points[triangles[i].corners[0]];
        const sq_vec3 b = points[triangles[i].corners[1]];
        const sq_vec3 c = points[triangles[i].corners[2]];
        float share = 0.0f;
        if (sq3_segment_crosses(ray->from, ray->to, a, b, c, &share)) {
            const sq_vec3 normal = sq3_area_normal(a, b, c);
            hit |= (!fronts_only || sq3_dot(normal, ray->span) < 0.0f) &&
                   offer(ray, share, point_at(ray, share), normal);
        }
    }
    return hit;
}

static bool hit_plane(search *ray, const sq3_wall_def *plane) {
    const sq_vec3 normal = sq3_unit(plane->normal);
    const float descent = -sq3_dot(ray->span, normal);
    if (descent <= 0.0f) {
        return false;
    }
    const float share = sq3_dot(sq3_sub(ray->from, plane->point), normal) / descent;
    return offer(ray, share, point_at(ray, share), normal);
}

/* From the point of closest approach, which loses less to rounding than the quadratic does. */
static bool hit_sphere(search *ray, const sq3_wall_def *sphere) {
    const float length = sq3_length(ray->span);
    const float closest = sq3_dot(sq3_sub(sphere->point, ray->from), sq3_unit(ray->span)) / length;
    const float miss = sq3_distance(point_at(ray, closest), sphere->point);
    if (miss > sphere->radius) {
        return false;
    }
    const float share = closest - sqrtf((sphere->radius - miss) * (sphere->radius + miss)) / length;
    return offer(ray, share, point_at(ray, share), sq3_sub(point_at(ray, share), sphere->point));
}

static bool hit_wall(search *ray, const sq3_wall_def *wall) {
    if (wall->kind == SQ3_PLANE || wall->kind == SQ3_SPHERE) {
        return (wall->kind == SQ3_PLANE ? hit_plane : hit_sphere)(ray, wall);
    }
    return hit_triangles(ray, wall->points, wall->triangles, wall->triangle_count,
                         wall->kind == SQ3_BOX);
}

/* Where the point is as seen along the ray. */
static sq_vec3 seen_end_on(const search *ray, sq_vec3 point) {
    const sq_vec3 along = sq3_unit(ray->span);
    const sq_vec3 offset = sq3_sub(point, ray->from);
    return sq3_add_scaled(offset, along, -sq3_dot(offset, along));
}

/* The hit is on the thread itself, so that the hand can take it there. */
static bool hit_thread(search *ray, sq_vec3 a, sq_vec3 b, float reach) {
    const float place = sq3_nearest_share((sq_vec3){0}, seen_end_on(ray, a), seen_end_on(ray, b));
    const float share = sq3_nearest_share(sq3_lerp(a, b, place), ray->from, ray->to);
    const sq_vec3 passing = point_at(ray, share);
    const sq_vec3 point = sq3_lerp(a, b, sq3_nearest_share(passing, a, b));
    return sq3_distance(point, passing) <= reach && offer(ray, share, point, ray->span);
}

/* The springs and particles that no face or cell covers. */
static bool hit_bare_parts(const sq_allocator *heap, search *ray, const sq3_body *body,
                           float reach) {
    bool *covered = sq_allocate_in(heap, body->particle_count, sizeof *covered);
    for (uint32_t i = 0; i < 3 * body->faces.count; i++) {
        covered[body->faces.items[i / 3].corners[i % 3]] = true;
    }
    for (uint32_t i = 0; body->faces.count > 0 && i < 4 * body->cells.count; i++) {
        covered[body->cells.items[i / 4].corners[i % 4]] = true;
    }
    bool hit = false;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const sq3_spring_def *spring = &body->springs.items[i];
        hit |= !(covered[spring->a] && covered[spring->b]) &&
               hit_thread(ray, body->positions[spring->a], body->positions[spring->b], reach);
    }
    for (uint32_t i = 0; i < body->springs.count; i++) {
        covered[body->springs.items[i].a] = covered[body->springs.items[i].b] = true;
    }
    for (uint32_t i = 0; i < body->particle_count; i++) {
        hit |= !covered[i] && hit_thread(ray, body->positions[i], body->positions[i], reach);
    }
    sq_free_in(heap, covered);
    return hit;
}

static bool hit_body(const sq_allocator *heap, search *ray, const sq3_body *body, float reach) {
    if (!passes_through(ray, sq3_box_grown(sq3_bounds(body), reach))) {
        return false;
    }
    const bool on_face =
        hit_triangles(ray, body->positions, body->faces.items, body->faces.count, false);
    return hit_bare_parts(heap, ray, body, reach) || on_face;
}

sq3_hit sq3_world_cast_ray(const sq3_world *world, const sq3_ray *ray) {
    if (!sq3_check_given(world, "ray", ray) ||
        !sq3_check_vector(world, "from", ray->from, SQ_MAX_SIGHT) ||
        !sq3_check_vector(world, "to", ray->to, SQ_MAX_SIGHT) ||
        !sq_expect_number(world->error, "reach", ray->reach, 0.0f, SQ_MAX_SIGHT)) {
        return (sq3_hit){0};
    }
    search found = {ray->from, ray->to, sq3_sub(ray->to, ray->from), {.share = INFINITY}};
    for (uint32_t i = 0; !ray->skip_walls && i < world->walls.count; i++) {
        if (hit_wall(&found, &world->walls.items[i].def)) {
            found.best.wall = sq3_world_wall(world, i);
        }
    }
    for (uint32_t i = 0; !ray->skip_bodies && i < world->bodies.count; i++) {
        const sq3_body *body = &world->bodies.items[i];
        if (hit_body(sq3_heap(world), &found, body, ray->reach + body->thickness)) {
            found.best.body = sq3_id_of(body);
            found.best.particle = sq3_nearest_particle(body, found.best.point);
        }
    }
    return found.best.share <= 1.0f ? found.best : (sq3_hit){0};
}
