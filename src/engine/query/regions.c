#include "engine/query/regions.h"

#include "base/segment.h"
#include "engine/state/geometry.h"
#include "engine/state/validate.h"
#include "engine/state/walls.h"

const sq_box_tree *sq_body_tree(const sq_world *world) {
    sq_query_memory *memory = world->queries;
    if (!memory->body_tree_current) {
        sq_box_tree_clear(&memory->body_tree);
        for (uint32_t i = 0; i < world->bodies.count; i++) {
            sq_box_tree_add(world->heap, &memory->body_tree,
                            sq_bounds(world, &world->bodies.items[i]), i);
        }
        sq_box_tree_build(world->heap, &memory->body_tree);
        memory->body_tree_current = true;
    }
    return &memory->body_tree;
}

const sq_indices *sq_find_bodies(const sq_world *world, sq_box box) {
    sq_box_tree_query(world->heap, sq_body_tree(world), box, &world->queries->found);
    sq_sort_indices(&world->queries->found);
    return &world->queries->found;
}

bool sq_body_meets_box(const sq_world *world, const sq_body *body, sq_box box, float radius) {
    const sq_vec2 *position = sq_positions(world, body);
    for (uint32_t i = 0; i < body->particles.count; i++) {
        if (sq_box_distance(box, position[i]) <= radius) {
            return true;
        }
    }
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_edge edge = sq_edges(world, body)[i];
        if (sq_segment_box_distance(position[edge.a], position[edge.b], box) <= radius) {
            return true;
        }
    }
    return sq_distance_to_body(world, body, box.min) == 0.0f;
}

static bool check_query(const sq_world *world, sq_box box, const void *found, uint32_t capacity) {
    return sq_check_box(world, "box", box, SQ_MAX_SIGHT) &&
           sq_check_array(world, "found", found, capacity);
}

uint32_t sq_world_query_box(const sq_world *world, sq_box box, uint32_t mask, sq_body_id *found,
                            uint32_t capacity) {
    if (!check_query(world, box, found, capacity)) {
        return 0;
    }
    const sq_indices *near = sq_find_bodies(world, box);
    uint32_t count = 0;
    for (uint32_t i = 0; i < near->count; i++) {
        const sq_body *body = &world->bodies.items[near->items[i]];
        if ((body->filter.category & mask) && sq_body_meets_box(world, body, box, 0.0f)) {
            SQ_OFFER(found, capacity, count, body->id);
        }
    }
    return count;
}

uint32_t sq_world_query_point(const sq_world *world, sq_vec2 point, uint32_t mask,
                              sq_body_id *found, uint32_t capacity) {
    return sq_check_point(world, "point", point)
               ? sq_world_query_box(world, (sq_box){point, point}, mask, found, capacity)
               : 0;
}

uint32_t sq_world_query_segments(const sq_world *world, sq_box box, uint32_t mask,
                                 sq_wall_segment *found, uint32_t capacity) {
    if (!check_query(world, box, found, capacity)) {
        return 0;
    }
    sq_indices *near = &world->queries->found;
    sq_index_segments(world);
    sq_box_tree_query(world->heap, &world->queries->segment_tree, box, near);
    uint32_t count = 0;
    for (uint32_t i = 0; i < near->count; i++) {
        const sq_wall *wall = sq_wall_of(world, near->items[i]);
        if (wall->filter.category & mask) {
            SQ_OFFER(found, capacity, count,
                     (sq_wall_segment){.wall = {wall->handle.serial},
                                       .from = sq_wall_point_at(world, near->items[i]),
                                       .to = sq_wall_point_at(world, near->items[i] + 1)});
        }
    }
    return count;
}

sq_body_id sq_world_body_at(const sq_world *world, sq_vec2 point, float reach) {
    sq_body_id found = {0};
    if (!sq_check_point(world, "point", point) || !sq_check_reach(world, reach)) {
        return found;
    }
    /* Twice as wide, so that rounding cannot lose a body at the very end of the reach. */
    const sq_indices *near = sq_find_bodies(world, sq_box_around(point, 2.0f * reach));
    float nearest = reach;
    for (uint32_t i = 0; i < near->count; i++) {
        const sq_body *body = &world->bodies.items[near->items[i]];
        const float distance = sq_distance_to_body(world, body, point);
        /* On a tie the newer body wins, as it is drawn on top. */
        if (distance <= nearest) {
            nearest = distance;
            found = body->id;
        }
    }
    return found;
}
