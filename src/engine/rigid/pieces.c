/* Hertel and Mehlhorn's method: triangles are merged for as long as what results is convex. */
#include "engine/rigid/pieces.h"

#include "base/mesher.h"
#include "base/segment.h"
#include "engine/state/rigid.h"

/* Side s runs from corners[s] to the start of the next in its piece. */
typedef struct partition {
    const sq_vec2 *shape;
    sq_indices corners;
    uint32_t *next; /* SQ_NONE for a side that has gone */
} partition;

static uint32_t side_before(const partition *it, uint32_t side) {
    uint32_t before = side;
    while (it->next[before] != side) {
        before = it->next[before];
    }
    return before;
}

static sq_vec2 start_of(const partition *it, uint32_t side) {
    return it->shape[it->corners.items[side]];
}

/* At the start of `from`, were it and the side against it to go. */
static bool stays_convex(const partition *it, uint32_t from, uint32_t against) {
    return sq_turn(start_of(it, side_before(it, from)), start_of(it, from),
                   start_of(it, it->next[it->next[against]])) >= 0.0;
}

static void merge_across(const partition *it, uint32_t side) {
    const uint32_t *corners = it->corners.items;
    for (uint32_t twin = side + 1; twin < it->corners.count; twin++) {
        if (it->next[twin] != SQ_NONE && corners[twin] == corners[it->next[side]] &&
            corners[it->next[twin]] == corners[side] && stays_convex(it, side, twin) &&
            stays_convex(it, twin, side)) {
            const uint32_t before_side = side_before(it, side);
            it->next[side_before(it, twin)] = it->next[side];
            it->next[before_side] = it->next[twin];
            it->next[side] = it->next[twin] = SQ_NONE;
            return;
        }
    }
}

static void end_piece(sq_world *world, uint32_t first) {
    SQ_PUSH_IN(world->heap, world->pieces, (sq_range){first, world->piece_corners.count - first});
}

static bool split_concave(sq_world *world, const sq_vec2 *shape, uint32_t count) {
    sq_polygon outline = {.heap = world->heap};
    sq_add_loop(&outline, shape, count);
    partition it = {.shape = shape};
    const bool simple = sq_triangulate(&outline, &it.corners);
    const uint32_t sides = simple ? it.corners.count : 0;
    it.next = sq_allocate_in(world->heap, sides, sizeof *it.next);
    for (uint32_t side = 0; side < sides; side++) {
        it.next[side] = side - side % 3 + (side + 1) % 3;
    }
    for (uint32_t side = 0; side < sides; side++) {
        if (it.next[side] != SQ_NONE) {
            merge_across(&it, side);
        }
    }
    for (uint32_t start = 0; start < sides; start++) {
        const uint32_t first = world->piece_corners.count;
        for (uint32_t side = start; it.next[side] != SQ_NONE;) {
            const uint32_t following = it.next[side];
            SQ_PUSH_IN(world->heap, world->piece_corners, it.corners.items[side]);
            it.next[side] = SQ_NONE;
            side = following;
        }
        if (world->piece_corners.count > first) {
            end_piece(world, first);
        }
    }
    sq_free_in(world->heap, it.next);
    sq_free_in(world->heap, it.corners.items);
    sq_free_polygon(&outline);
    return sides > 0;
}

static bool is_convex(const sq_vec2 *shape, uint32_t count) {
    bool convex = true;
    for (uint32_t i = 0; convex && i < count; i++) {
        convex = sq_turn(shape[i], shape[(i + 1) % count], shape[(i + 2) % count]) >= 0.0;
    }
    return convex;
}

void sq_find_pieces(sq_world *world) {
    world->pieces.count = world->piece_corners.count = 0;
    for (uint32_t index = 0; index < world->bodies.count; index++) {
        sq_body *body = &world->bodies.items[index];
        const sq_vec2 *shape = world->particles.shape + body->particles.first;
        const uint32_t count = body->particles.count;
        body->rigid.pieces.first = world->pieces.count;
        if (sq_is_rigid(body) && !body->rigid.round &&
            (is_convex(shape, count) || !split_concave(world, shape, count))) {
            for (uint32_t i = 0; i < count; i++) {
                SQ_PUSH_IN(world->heap, world->piece_corners, i);
            }
            end_piece(world, world->piece_corners.count - count);
        }
        body->rigid.pieces.count = world->pieces.count - body->rigid.pieces.first;
    }
}
