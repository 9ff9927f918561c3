/* Finds which of many boxes overlap a given one. Cheap enough to rebuild for every use. */
#pragma once

#include "base/sort.h"
#include "base/vec2.h"

typedef struct sq_box_leaf {
    sq_box box;
    uint32_t value;
} sq_box_leaf;

enum {
    SQ_BOX_FAN_OUT = 8
};

/* The boxes of its children, side by side so that they are tested together. */
typedef struct sq_box_node {
    float low_x[SQ_BOX_FAN_OUT], low_y[SQ_BOX_FAN_OUT];
    float high_x[SQ_BOX_FAN_OUT], high_y[SQ_BOX_FAN_OUT];
    uint32_t children[SQ_BOX_FAN_OUT]; /* nodes or, on the lowest level, values */
} sq_box_node;

typedef struct sq_box_tree {
    SQ_ARRAY(sq_box_leaf) leaves; /* in the order in which they were added */
    SQ_ARRAY(sq_box_node) nodes;  /* level by level, with the root last */
    uint32_t lowest_nodes;
    sq_sorter order;
} sq_box_tree;

static inline void sq_box_tree_clear(sq_box_tree *tree) {
    tree->leaves.count = tree->nodes.count = 0;
}

static inline void sq_box_tree_add(const sq_allocator *heap, sq_box_tree *tree, sq_box box,
                                   uint32_t value) {
    SQ_PUSH_IN(heap, tree->leaves, (sq_box_leaf){box, value});
}

/* Call after the last add and before the first query. */
void sq_box_tree_build(const sq_allocator *heap, sq_box_tree *tree);

/* Replaces `found` with the values of the boxes that overlap `box`, in a reproducible order. */
void sq_box_tree_query(const sq_allocator *heap, const sq_box_tree *tree, sq_box box,
                       sq_indices *found);

/* The same for the boxes that a segment passes through. */
void sq_box_tree_cast(const sq_allocator *heap, const sq_box_tree *tree, sq_vec2 from, sq_vec2 to,
                      sq_indices *found);

/* Replaces `found` with the pairs of values whose boxes overlap, each once. Gives up, and returns
 * false, if there are more than `most`. */
bool sq_box_tree_pairs(const sq_allocator *heap, const sq_box_tree *tree, uint32_t most,
                       sq_keyed_list *found);
void sq_box_tree_free(const sq_allocator *heap, sq_box_tree *tree);
