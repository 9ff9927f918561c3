#include "engine/query/rays.h"

#include "base/segment.h"
#include "engine/query/regions.h"
#include "engine/state/geometry.h"
#include "engine/state/validate.h"
#include "engine/state/walls.h"

typedef struct cast {
    const sq_world *world;
    sq_vec2 from, to;
    sq_filter filter; /* with no category, it sees walls whatever their masks */
    sq_ray_hit hit;
} cast;

sq_ray sq_ray_between(sq_vec2 from, sq_vec2 to) {
    return (sq_ray){.from = from, .to = to, .mask = SQ_ALL_CATEGORIES};
}

static void offer_hit(cast *ray, double fraction, sq_vec2 normal, sq_ray_hit of) {
    if ((float)fraction < ray->hit.fraction || !(ray->hit.body.serial || ray->hit.wall.serial)) {
        ray->hit = of;
        ray->hit.fraction = (float)fraction;
        ray->hit.point = sq_v((float)(ray->from.x + fraction * ((double)ray->to.x - ray->from.x)),
                              (float)(ray->from.y + fraction * ((double)ray->to.y - ray->from.y)));
        ray->hit.normal = normal;
    }
}

static void try_segment(cast *ray, sq_vec2 a, sq_vec2 b, sq_ray_hit of) {
    if (sq_segments_cross(ray->from, ray->to, a, b)) {
        const double before = sq_turn(a, b, ray->from);
        const sq_vec2 left = sq_unit_or(sq_left(sq_sub(b, a)), sq_v(0.0f, 1.0f));
        offer_hit(ray, before / (before - sq_turn(a, b, ray->to)),
                  sq_scale(left, before > 0.0 ? 1.0f : -1.0f), of);
    }
}

static bool sees_wall(const cast *ray, const sq_wall *wall) {
    return ray->filter.category ? sq_filters_collide(ray->filter, wall->filter)
                                : (ray->filter.mask & wall->filter.category) != 0;
}

static void try_walls(cast *ray) {
    const sq_world *world = ray->world;
    for (uint32_t i = 0; i < world->lines.count; i++) {
        const sq_wall *line = sq_line_at(world, i);
        const double before = sq_line_height(line, ray->from);
        const double after = sq_line_height(line, ray->to);
        if (sees_wall(ray, line) && before >= 0.0 && after < 0.0) {
            offer_hit(ray, before / (before - after), line->unit_normal,
                      (sq_ray_hit){.wall = {line->handle.serial}});
        }
    }
    sq_indices *near = &world->queries->found;
    sq_index_segments(world);
    sq_box_tree_cast(world->heap, &world->queries->segment_tree, ray->from, ray->to, near);
    for (uint32_t i = 0; i < near->count; i++) {
        const sq_wall *wall = sq_wall_of(world, near->items[i]);
        if (sees_wall(ray, wall)) {
            try_segment(ray, sq_wall_point_at(world, near->items[i]),
                        sq_wall_point_at(world, near->items[i] + 1),
                        (sq_ray_hit){.wall = {wall->handle.serial}});
        }
    }
}

static void try_bodies(cast *ray, sq_body_id ignored) {
    const sq_world *world = ray->world;
    sq_indices *near = &world->queries->found;
    sq_box_tree_cast(world->heap, sq_body_tree(world), ray->from, ray->to, near);
    for (uint32_t i = 0; i < near->count; i++) {
        const sq_body *body = &world->bodies.items[near->items[i]];
        const sq_vec2 *position = sq_positions(world, body);
        const bool seen = (body->filter.category & ray->filter.mask) &&
                          body->id.serial != ignored.serial && !sq_contains(world, body, ray->from);
        for (uint32_t k = 0; seen && k < body->edges.count; k++) {
            const sq_edge edge = sq_edges(world, body)[k];
            try_segment(ray, position[edge.a], position[edge.b], (sq_ray_hit){.body = body->id});
        }
    }
}

sq_ray_hit sq_cast_at_walls(const sq_world *world, sq_vec2 from, sq_vec2 to, sq_filter filter) {
    cast ray = {world, from, to, filter, {.point = to, .fraction = 1.0f}};
    if (filter.category) {
        try_walls(&ray);
    }
    return ray.hit;
}

sq_ray_hit sq_world_cast_ray(const sq_world *world, const sq_ray *ray) {
    if (!sq_check_given(world, "ray", ray) || !sq_check_point(world, "from", ray->from) ||
        !sq_check_point(world, "to", ray->to)) {
        return (sq_ray_hit){.fraction = 1.0f};
    }
    cast search = {
        world, ray->from, ray->to, {.mask = ray->mask}, {.point = ray->to, .fraction = 1.0f}};
    try_walls(&search);
    try_bodies(&search, ray->ignored);
    return search.hit;
}
