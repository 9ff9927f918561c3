#include "ui/tools3d/picking.h"

#include "base/segment.h"

#define SPRING_REACH 5.0f  /* pt */
#define HIDING_DEPTH 20.0f /* pt behind the pointed surface, from which a thing is hidden */

sq3_hit sq3_pick(const sq3_world *world, const sq_pointing *pointing) {
    const sq3_camera *camera = pointing->camera3d;
    sq3_ray ray = sq3_ray_under(camera, pointing->pixel);
    ray.reach = SQ3_POINTER_REACH * pointing->scale * sq3_pixel_size(camera, camera->distance);
    return sq3_world_cast_ray(world, &ray);
}

sq_item sq3_item_hit(const sq3_world *world, const sq3_hit *hit) {
    for (uint32_t i = 0; hit->wall.serial && i < sq3_world_wall_count(world); i++) {
        if (sq3_world_wall(world, i).serial == hit->wall.serial) {
            return (sq_item){SQ_ITEM_WALL, {0}, i};
        }
    }
    return hit->body.serial ? (sq_item){SQ_ITEM_BODY, hit->body, 0} : (sq_item){0};
}

sq_item sq3_particle_hit(const sq3_hit *hit) {
    return hit->body.serial ? (sq_item){SQ_ITEM_PARTICLE, hit->body, hit->particle} : (sq_item){0};
}

sq_vec3 sq3_particle_place(const sq3_world *world, sq_item particle) {
    return sq3_view_body(world, particle.body).positions[particle.index];
}

/* A search for what is nearest to the pointer on the screen. */
typedef struct search {
    const sq_pointing *pointing;
    sq3_pose pose;
    float hidden_depth;
    float reach; /* pt */
    sq_item best;
    float best_score;
} search;

typedef struct sighting {
    sq_vec2 offset; /* pt from the pointer */
    float depth;
} sighting;

static search begin_search(const sq_pointing *pointing, float reach) {
    const sq3_camera *camera = pointing->camera3d;
    const sq3_hit hit = sq3_pick(sq3_pointed_world(pointing), pointing);
    const float depth = sq3_hit_anything(&hit) ? sq3_depth_of(camera, hit.point) : INFINITY;
    return (search){.pointing = pointing,
                    .pose = sq3_camera_pose(camera),
                    .hidden_depth =
                        depth + HIDING_DEPTH * pointing->scale * sq3_pixel_size(camera, depth),
                    .reach = reach,
                    .best_score = INFINITY};
}

static sighting sight(const search *look, sq_vec3 point) {
    const sq3_camera *camera = look->pointing->camera3d;
    const sq_vec3 away = sq3_sub(point, look->pose.eye);
    const float depth = sq3_dot(away, look->pose.forward);
    const sq_vec2 aside = {sq3_dot(away, look->pose.right), -sq3_dot(away, look->pose.up)};
    const sq_vec2 pixel =
        sq_add_scaled(camera->center, aside, camera->focal / sq_max(depth, sq3_near_depth(camera)));
    return (sighting){sq_scale(sq_sub(pixel, look->pointing->pixel), 1.0f / look->pointing->scale),
                      depth};
}

/* Of two that are about as near, the one in view wins. */
static void consider(search *look, sq_item item, sighting seen, bool even_if_hidden) {
    const bool hidden = seen.depth > look->hidden_depth;
    const float distance = sq_length(seen.offset);
    const float score = distance + (hidden ? 0.5f * look->reach : 0.0f);
    if (seen.depth > 0.0f && distance < look->reach && (even_if_hidden || !hidden) &&
        score < look->best_score) {
        look->best = item;
        look->best_score = score;
    }
}

sq_item sq3_pick_particle(const sq_pointing *pointing, sq_item focus) {
    const sq3_world *world = sq3_pointed_world(pointing);
    search look = begin_search(pointing, SQ3_POINTER_REACH);
    if (focus.type == SQ_ITEM_PARTICLE && sq3_item_exists(world, focus)) {
        consider(&look, focus, sight(&look, sq3_particle_place(world, focus)), true);
    }
    if (look.best.type == SQ_ITEM_PARTICLE) {
        return focus;
    }
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, i));
        for (uint32_t k = 0; k < body.particle_count; k++) {
            consider(&look, (sq_item){SQ_ITEM_PARTICLE, body.id, k},
                     sight(&look, body.positions[k]), body.id.serial == focus.body.serial);
        }
    }
    return look.best;
}

sq_item sq3_pointed_particle(const sq_pointing *pointing) {
    const sq_item near = sq3_pick_particle(pointing, (sq_item){0});
    const sq3_hit hit = sq3_pick(sq3_pointed_world(pointing), pointing);
    return near.type == SQ_ITEM_PARTICLE ? near : sq3_particle_hit(&hit);
}

static void consider_span(search *look, sq_item item, const sq_item ends[2], sq_item focus) {
    const sq3_world *world = sq3_pointed_world(look->pointing);
    const sighting a = sight(look, sq3_particle_place(world, ends[0]));
    const sighting b = sight(look, sq3_particle_place(world, ends[1]));
    const float share = sq_segment_fraction(sq_v(0.0f, 0.0f), a.offset, b.offset);
    if (a.depth > 0.0f && b.depth > 0.0f) {
        consider(
            look, item,
            (sighting){sq_lerp(a.offset, b.offset, share), a.depth + share * (b.depth - a.depth)},
            sq_same_item(ends[0], focus) || sq_same_item(ends[1], focus));
    }
}

sq_item sq3_pick_spring(const sq_pointing *pointing, sq_item focus) {
    const sq3_world *world = sq3_pointed_world(pointing);
    search look = begin_search(pointing, SPRING_REACH);
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, i));
        for (uint32_t k = 0; k < body.spring_count; k++) {
            const sq_item ends[2] = {{SQ_ITEM_PARTICLE, body.id, body.springs[k].a},
                                     {SQ_ITEM_PARTICLE, body.id, body.springs[k].b}};
            consider_span(&look, (sq_item){SQ_ITEM_SPRING, body.id, k}, ends, focus);
        }
    }
    for (uint32_t i = 0; i < sq3_world_link_count(world); i++) {
        const sq3_link_def link = sq3_link_definition(world, sq3_world_link(world, i));
        const sq_item ends[2] = {{SQ_ITEM_PARTICLE, link.body_a, link.spring.a},
                                 {SQ_ITEM_PARTICLE, link.body_b, link.spring.b}};
        consider_span(&look, (sq_item){SQ_ITEM_LINK, {0}, i}, ends, focus);
    }
    return look.best;
}
