/* Fitting the trees of features, and walking two of them together. */
#pragma once

#include "engine3d/kernels/kernels.h"

/* Another edge that crosses one of length L, between faces that turn by an angle a, comes
 * L / 2 tan(a / 2) nearer to it than its ends do to those faces. */
SQ_INLINE uint32_t crease_lanes(const sq3_collider *own, const sq_four *position, uint32_t slot) {
    const sq_triangle *ends = own->features[SQ3_EDGES].corners + slot;
    const sq_edge *wings = own->wings + slot;
    const sq3_lanes edge =
        SQ3_GATHER(position[ends[lane].corners[1]] - position[ends[lane].corners[0]]);
    const sq3_lanes left = sq3_lanes_cross(
        edge, SQ3_GATHER(position[wings[lane].a] - position[ends[lane].corners[0]]));
    const sq3_lanes right = sq3_lanes_cross(
        SQ3_GATHER(position[wings[lane].b] - position[ends[lane].corners[0]]), edge);
    const sq_floats sizes = sq_root(sq3_lanes_dot(left, left) * sq3_lanes_dot(right, right));
    const sq_floats along = sq3_lanes_dot(left, right);
    return sq_bits((sq3_lanes_dot(edge, edge) * (sizes - along) >=
                    4.0f * own->thickness * own->thickness * (sizes + along)) &
                   sq_first_lanes(own->features[SQ3_EDGES].count - slot));
}

static void find_creases(const sq3_collider *own, const sq_four *position) {
    const sq3_bvh *tree = &own->features[SQ3_EDGES].tree;
    memset(own->creases, 0, tree->nodes.count);
    for (uint32_t slot = 0; slot < own->features[SQ3_EDGES].count; slot += SQ_LANES) {
        own->creases[slot / SQ3_FAN_OUT] |=
            (uint8_t)(crease_lanes(own, position, slot) << slot % SQ3_FAN_OUT);
    }
    for (uint32_t level = 1; level < tree->level_count; level++) {
        const uint8_t *below = own->creases + tree->level_start[level - 1];
        uint8_t *above = own->creases + tree->level_start[level];
        for (uint32_t i = 0; below + i < above; i++) {
            above[i / SQ3_FAN_OUT] |= (uint8_t)((below[i] != 0 ? 1u : 0u) << i % SQ3_FAN_OUT);
        }
    }
}

SQ_INLINE sq_four lowest_corner(const sq_four *low, const uint32_t *at, sq3_feature_kind kind) {
    const sq_four of_two = kind == SQ3_POINTS ? low[at[0]] : sq3_padded_min(low[at[0]], low[at[1]]);
    return kind == SQ3_FACES ? sq3_padded_min(of_two, low[at[2]]) : of_two;
}

SQ_INLINE sq_four highest_corner(const sq_four *high, const uint32_t *at, sq3_feature_kind kind) {
    const sq_four of_two =
        kind == SQ3_POINTS ? high[at[0]] : sq3_padded_max(high[at[0]], high[at[1]]);
    return kind == SQ3_FACES ? sq3_padded_max(of_two, high[at[2]]) : of_two;
}

SQ_INLINE void store_sides(float sides[3][SQ3_FAN_OUT], uint32_t first, sq3_lanes at, sq_mask used,
                           float spare) {
    sq_store(sides[0] + first, sq_pick(used, at.x, sq_splat(spare)));
    sq_store(sides[1] + first, sq_pick(used, at.y, sq_splat(spare)));
    sq_store(sides[2] + first, sq_pick(used, at.z, sq_splat(spare)));
}

SQ_INLINE void fit_leaves(sq3_features *features, sq3_feature_kind kind, const sq_four *low,
                          const sq_four *high) {
    for (uint32_t slot = 0; slot < features->count; slot += SQ_LANES) {
        const sq_triangle *at = features->corners + slot;
        const sq_mask used = sq_first_lanes(features->count - slot);
        sq3_bvh_node *leaf = &features->tree.nodes.items[slot / SQ3_FAN_OUT];
        store_sides(leaf->low, slot % SQ3_FAN_OUT,
                    SQ3_GATHER(lowest_corner(low, at[lane].corners, kind)), used, INFINITY);
        store_sides(leaf->high, slot % SQ3_FAN_OUT,
                    SQ3_GATHER(highest_corner(high, at[lane].corners, kind)), used, -INFINITY);
    }
}

/* Each kind gets a loop of its own. */
static void fit_tree(sq3_features *features, sq3_feature_kind kind, const sq_four *low,
                     const sq_four *high) {
    if (kind == SQ3_POINTS) {
        fit_leaves(features, SQ3_POINTS, low, high);
    } else if (kind == SQ3_EDGES) {
        fit_leaves(features, SQ3_EDGES, low, high);
    } else {
        fit_leaves(features, SQ3_FACES, low, high);
    }
    sq3_bvh_refit(&features->tree);
}

/* A bit for each child that overlaps the box. */
SQ_INLINE uint32_t children_in(const sq3_bvh_node *node, sq3_box box) {
    uint32_t bits = 0;
    for (uint32_t i = 0; i < SQ3_FAN_OUT; i += SQ_LANES) {
        bits |= sq_bits((sq_load(node->low[0] + i) <= box.max.x) &
                        (sq_load(node->low[1] + i) <= box.max.y) &
                        (sq_load(node->low[2] + i) <= box.max.z) &
                        (sq_load(node->high[0] + i) >= box.min.x) &
                        (sq_load(node->high[1] + i) >= box.min.y) &
                        (sq_load(node->high[2] + i) >= box.min.z))
                << i;
    }
    return bits;
}

typedef struct tree_walk {
    const sq_allocator *heap;
    const sq3_bvh *a, *b;
    const uint8_t *creases[2];         /* or NULL */
    const sq_triangle *own_corners[2]; /* or NULL, if they are of different colliders */
    sq_keyed_list *found;
    uint32_t enough; /* after which the walk stops */
} tree_walk;

typedef struct tree_place {
    uint32_t level, index;
} tree_place;

SQ_INLINE tree_place child_of(tree_place parent, uint32_t child) {
    return (tree_place){parent.level - 1, parent.index * SQ3_FAN_OUT + child};
}

/* A bit for each child of b that child i of a may be paired with. */
SQ_INLINE uint32_t partners(const tree_walk *walk, const sq3_bvh_node *a, uint32_t i,
                            const sq3_bvh_node *b) {
    const bool any = !walk->creases[0] || (walk->creases[0][a - walk->a->nodes.items] >> i & 1u);
    return (any ? ~0u : walk->creases[1][b - walk->b->nodes.items]) & (a == b ? ~0u << i : ~0u);
}

/* The first of each pair has two corners at most. Returns the new end. */
SQ_INLINE sq_keyed *drop_adjacent(const tree_walk *walk, sq_keyed *first, const sq_keyed *end) {
    sq_keyed *kept = first;
    for (const sq_keyed *both = first; both < end; both++) {
        const uint32_t *a = walk->own_corners[0][both->key].corners;
        const uint32_t *b = walk->own_corners[1][both->value].corners;
        *kept = *both;
        kept += sq3_corners_at(b, a[0]) + sq3_corners_at(b, a[1]) == 0;
    }
    return kept;
}

SQ_INLINE void pair_leaves(const tree_walk *walk, uint32_t a, uint32_t b, uint32_t of_a) {
    const sq3_bvh_node *leaf_a = &walk->a->nodes.items[a];
    const sq3_bvh_node *leaf_b = &walk->b->nodes.items[b];
    SQ_RESERVE_IN(walk->heap, *walk->found, walk->found->count + SQ3_FAN_OUT * (SQ3_FAN_OUT + 1));
    sq_keyed *next = walk->found->items + walk->found->count;
    while (of_a) {
        const uint32_t i = sq_take_lane(&of_a);
        for (uint32_t of_b =
                 children_in(leaf_b, sq3_child_box(leaf_a, i)) & partners(walk, leaf_a, i, leaf_b);
             of_b;) {
            *next++ = (sq_keyed){a * SQ3_FAN_OUT + i, b * SQ3_FAN_OUT + sq_take_lane(&of_b)};
        }
    }
    if (walk->own_corners[0]) {
        next = drop_adjacent(walk, walk->found->items + walk->found->count, next);
    }
    walk->found->count = (uint32_t)(next - walk->found->items);
}

/* The higher node is opened, or both if they are level. */
static void walk_down(const tree_walk *walk, tree_place a, sq3_box box_a, tree_place b,
                      sq3_box box_b) {
    const sq3_bvh_node *node_a = sq3_bvh_node_at(walk->a, a.level, a.index);
    const sq3_bvh_node *node_b = sq3_bvh_node_at(walk->b, b.level, b.index);
    if (walk->found->count > walk->enough) {
        return;
    }
    if (b.level > a.level) {
        for (uint32_t of_b = children_in(node_b, box_a); of_b;) {
            const uint32_t j = sq_take_lane(&of_b);
            walk_down(walk, a, box_a, child_of(b, j), sq3_child_box(node_b, j));
        }
        return;
    }
    uint32_t of_a = children_in(node_a, box_b);
    if (a.level == 0) {
        pair_leaves(walk, a.index, b.index, of_a);
        return;
    }
    while (of_a) {
        const uint32_t i = sq_take_lane(&of_a);
        const sq3_box child = sq3_child_box(node_a, i);
        if (a.level > b.level) {
            walk_down(walk, child_of(a, i), child, b, box_b);
            continue;
        }
        for (uint32_t of_b = children_in(node_b, child) & partners(walk, node_a, i, node_b);
             of_b;) {
            const uint32_t j = sq_take_lane(&of_b);
            walk_down(walk, child_of(a, i), child, child_of(b, j), sq3_child_box(node_b, j));
        }
    }
}

static void overlapping_slots(const sq_allocator *heap, const sq3_collider *a,
                              sq3_feature_kind kind_a, const sq3_collider *b,
                              sq3_feature_kind kind_b, sq_keyed_list *found) {
    const tree_walk walk = {
        heap,
        &a->features[kind_a].tree,
        &b->features[kind_b].tree,
        {kind_a == kind_b ? a->creases : NULL, b->creases},
        {a == b ? a->features[kind_a].corners : NULL, b->features[kind_b].corners},
        found,
        SQ3_MAX_CANDIDATES * (a->features[kind_a].count + b->features[kind_b].count)};
    found->count = 0;
    if (sq3_boxes_overlap(walk.a->bounds, walk.b->bounds)) {
        walk_down(&walk, (tree_place){walk.a->level_count - 1, 0}, walk.a->bounds,
                  (tree_place){walk.b->level_count - 1, 0}, walk.b->bounds);
    }
}
