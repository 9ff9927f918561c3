/* A bounding volume hierarchy in three dimensions. Its shape is set once, from where its items are
 * then; as they move, only its boxes are refitted.
 *
 * The items lie in *slots*, near ones together. Node n of a level holds the boxes of the nodes from
 * 8 n up of the level below or, on level 0, of those slots. */
#pragma once

#include "base/array.h"
#include "base/vec3.h"

enum {
    SQ3_FAN_OUT = 8,
    SQ3_MAX_LEVELS = 11 /* enough for 2^32 items */
};

/* The boxes of its children, side by side so that they are tested together. Spare ones are empty.
 */
typedef struct sq3_bvh_node {
    float low[3][SQ3_FAN_OUT], high[3][SQ3_FAN_OUT];
} sq3_bvh_node;

typedef struct sq3_bvh {
    SQ_ARRAY(sq3_bvh_node) nodes; /* level by level, with the root last */
    sq_indices items;             /* the one in each slot, unless they are numbered by slot */
    uint32_t level_count, level_start[SQ3_MAX_LEVELS];
    sq3_box bounds;
} sq3_bvh;

/* Item i has boxes[i]. The tree starts as all zero, and may be built again and again. */
void sq3_bvh_build(const sq_allocator *heap, sq3_bvh *tree, const sq3_box *boxes, uint32_t count);
/* For an owner that has put its items in the order of the slots: from now on an item is its slot.
 */
void sq3_bvh_number_by_slot(const sq_allocator *heap, sq3_bvh *tree);
void sq3_bvh_free(const sq_allocator *heap, sq3_bvh *tree);

/* Call after changing the boxes of level 0. */
void sq3_bvh_refit(sq3_bvh *tree);

/* Replaces `found` with the items whose boxes overlap `box`, in a reproducible order. */
void sq3_bvh_query(const sq_allocator *heap, const sq3_bvh *tree, sq3_box box, sq_indices *found);

/* The same for the boxes that a segment passes through. */
void sq3_bvh_cast(const sq_allocator *heap, const sq3_bvh *tree, sq_vec3 from, sq_vec3 to,
                  sq_indices *found);

/* No less than the distance to the item's box. */
typedef float sq3_item_distance(const void *context, uint32_t item, sq_vec3 point);

typedef struct sq3_nearest {
    uint32_t item; /* SQ_NONE if there is none within reach */
    float distance;
} sq3_nearest;

sq3_nearest sq3_bvh_nearest(const sq3_bvh *tree, sq_vec3 point, float reach,
                            sq3_item_distance *distance, const void *context);

static inline const sq3_bvh_node *sq3_bvh_node_at(const sq3_bvh *tree, uint32_t level,
                                                  uint32_t node) {
    return &tree->nodes.items[tree->level_start[level] + node];
}

static inline sq3_box sq3_child_box(const sq3_bvh_node *node, uint32_t child) {
    return (sq3_box){{node->low[0][child], node->low[1][child], node->low[2][child]},
                     {node->high[0][child], node->high[1][child], node->high[2][child]}};
}
