/* Splits a solid body. Cutting its triangles would leave slivers, so only its outline is cut: each
 * piece is meshed afresh, and takes its shape, motion and picture from where it lay in the old
 * body. */
#include "base/segment.h"
#include "engine/edit/cutting.h"
#include "engine/edit/recast.h"
#include "engine/edit/remesh.h"
#include "engine/state/geometry.h"

typedef struct crossing {
    float along; /* the stroke */
    uint32_t edge;
    bool entering;
} crossing;

typedef SQ_ARRAY(crossing) crossings;

/* The boundary as a chain in which each point knows the next. */
typedef struct chain {
    SQ_ARRAY(sq_vec2) points;
    sq_indices next;
} chain;

static crossings find_crossings(const sq_world *world, const sq_body *body, sq_vec2 from,
                                sq_vec2 to) {
    const sq_vec2 *position = sq_positions(world, body);
    crossings found = {0};
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_vec2 a = position[sq_edges(world, body)[i].a];
        const sq_vec2 b = position[sq_edges(world, body)[i].b];
        if (sq_segments_cross(from, to, a, b)) {
            const double before = sq_turn(a, b, from);
            const crossing next = {(float)(before / (before - sq_turn(a, b, to))), i,
                                   before <= 0.0};
            SQ_PUSH_IN(world->heap, found, next);
            for (uint32_t place = found.count - 1;
                 place > 0 && found.items[place - 1].along > next.along; place--) {
                found.items[place] = found.items[place - 1];
                found.items[place - 1] = next;
            }
        }
    }
    return found;
}

/* Puts two points on the edge, one each side of the stroke, and returns the first. The second leads
 * on to the edge's end; where the first leads is left to the caller. */
static uint32_t break_edge(const sq_allocator *heap, chain *boundary, sq_edge edge, sq_vec2 from,
                           sq_vec2 to) {
    const sq_vec2 a = boundary->points.items[edge.a];
    const sq_vec2 b = boundary->points.items[edge.b];
    const sq_vec2 point = sq_crossing_point(a, b, from, to);
    const sq_vec2 aside = sq_scale(sq_unit_or(sq_left(sq_sub(to, from)), sq_v(0.0f, 1.0f)),
                                   sq_turn(from, to, a) > 0.0 ? SQ_HALF_KERF : -SQ_HALF_KERF);
    const uint32_t first = boundary->points.count;

    SQ_PUSH_IN(heap, boundary->points, sq_add(point, aside));
    SQ_PUSH_IN(heap, boundary->points, sq_sub(point, aside));
    SQ_PUSH_IN(heap, boundary->next, SQ_NONE);
    SQ_PUSH_IN(heap, boundary->next, edge.b);
    boundary->next.items[edge.a] = first;
    return first;
}

static sq_polygons trace_pieces(const sq_allocator *heap, chain *boundary) {
    sq_polygon all = {.heap = heap};
    for (uint32_t start = 0; start < boundary->points.count; start++) {
        for (uint32_t here = start; boundary->next.items[here] != SQ_NONE;) {
            const uint32_t next = boundary->next.items[here];
            SQ_PUSH_IN(heap, all.points, boundary->points.items[here]);
            boundary->next.items[here] = SQ_NONE;
            here = next;
        }
        sq_close_loop(&all);
    }
    const sq_polygons pieces = sq_split_polygon(&all);
    sq_free_polygon(&all);
    return pieces;
}

/* Empty if the stroke does not pass right through anywhere. */
static sq_polygons cut_outline(const sq_world *world, const sq_body *body, sq_vec2 from, sq_vec2 to,
                               const float *only_at, sq_vec2 *middle) {
    const crossings found = find_crossings(world, body, from, to);
    const sq_edge *edges = sq_edges(world, body);
    chain boundary = {0};
    for (uint32_t i = 0; found.count > 0 && i < body->particles.count; i++) {
        SQ_PUSH_IN(world->heap, boundary.points, sq_positions(world, body)[i]);
        SQ_PUSH_IN(world->heap, boundary.next, SQ_NONE);
    }
    for (uint32_t i = 0; boundary.next.items && i < body->edges.count; i++) {
        boundary.next.items[edges[i].a] = edges[i].b;
    }
    for (uint32_t i = 0; boundary.next.items && i + 1 < found.count; i++) {
        const crossing in = found.items[i];
        const crossing out = found.items[i + 1];
        if (in.entering && !out.entering &&
            (!only_at ||
             (in.along <= *only_at + SQ_CRACK_SLACK && out.along >= *only_at - SQ_CRACK_SLACK))) {
            const uint32_t near = break_edge(world->heap, &boundary, edges[in.edge], from, to);
            const uint32_t far = break_edge(world->heap, &boundary, edges[out.edge], from, to);
            boundary.next.items[near] = far + 1;
            boundary.next.items[far] = near + 1;
            *middle = sq_lerp(from, to, 0.5f * (in.along + out.along));
        }
    }
    const sq_polygons pieces = boundary.points.count > body->particles.count
                                   ? trace_pieces(world->heap, &boundary)
                                   : (sq_polygons){0};
    sq_free_in(world->heap, found.items);
    sq_free_in(world->heap, boundary.points.items);
    sq_free_in(world->heap, boundary.next.items);
    return pieces;
}

static bool is_thicker(const sq_polygon *piece, float thinnest) {
    return sq_polygon_area(piece) > thinnest * sq_polygon_perimeter(piece);
}

static float thinnest_piece(const sq_body *body) {
    return sq_min(SQ_THINNEST_PIECE, SQ_THINNEST_SHARE * sqrtf(body->geometry.rest_area));
}

static bool split_soft(sq_world *world, const sq_body *body, sq_polygons *pieces) {
    bool sound = true;
    for (uint32_t i = 0; i < pieces->count; i++) {
        sound = sound && is_thicker(&pieces->items[i], thinnest_piece(body));
    }
    sq_fragments fragments = {.heap = world->heap};
    sound = sound && sq_remesh_pieces(world, body, pieces, &fragments);
    for (uint32_t i = 0; i < fragments.pieces.count; i++) {
        fragments.pieces.items[i].traits.recovery.unbroken_ticks = SQ_UNBROKEN_TICKS;
    }
    sound = sound && sq_replace_body(world, body->id, &fragments);
    sq_free_fragments(&fragments);
    return sound;
}

/* Slivers vanish, and leave their mass to the rest. A thin body's pieces are not slivers for being
 * as thin as it is. */
static bool split_rigid(sq_world *world, const sq_body *body, sq_polygons *pieces) {
    const float thinnest = sq_min(thinnest_piece(body),
                                  0.25f * body->geometry.rest_area / body->geometry.rest_perimeter);
    for (uint32_t i = pieces->count; i-- > 0;) {
        /* A corner within the kerf would leave a fold. */
        sq_limit_corners(&pieces->items[i], sq_min(2.0f * SQ_HALF_KERF, thinnest),
                         SQ_MAX_RIGID_CORNERS);
        if (!is_thicker(&pieces->items[i], thinnest)) {
            sq_free_polygon(&pieces->items[i]);
            SQ_ERASE(*pieces, i, 1);
        }
    }
    return pieces->count > 0 && sq_recast_as_polygons(world, body->id, pieces);
}

bool sq_slice_body(sq_world *world, sq_body_id id, sq_vec2 from, sq_vec2 to, const float *only_at) {
    const sq_body *body = sq_find_body(world, id);
    sq_vec2 middle = from;
    sq_polygons pieces = cut_outline(world, body, from, to, only_at, &middle);
    const uint32_t newest = world->last_serial;
    const bool split = pieces.count > 0 &&
                       (body->kind == SQ_RIGID ? split_rigid : split_soft)(world, body, &pieces);
    if (split) {
        sq_report_cut(world, SQ_EVENT_CUT, id, middle, newest);
    }
    sq_free_polygons(world->heap, &pieces);
    return split;
}
