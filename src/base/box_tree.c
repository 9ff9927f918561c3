#include "base/box_tree.h"

#include "base/segment.h"
#include "base/vec2_lanes.h"

enum {
    SORT_FROM = 48, /* fewer leaves than this are searched as fast as they are sorted */
    MOST_LEVELS = 11
};

/* Puts a zero between each of the low 16 bits. */
static uint32_t spread_bits(uint32_t bits) {
    bits = (bits | bits << 8u) & 0x00ff00ffu;
    bits = (bits | bits << 4u) & 0x0f0f0f0fu;
    bits = (bits | bits << 2u) & 0x33333333u;
    return (bits | bits << 1u) & 0x55555555u;
}

/* Neighbours on a Z-order curve are neighbours in space, so runs of leaves have tight boxes. */
static void order_leaves(const sq_allocator *heap, sq_box_tree *tree) {
    const uint32_t count = tree->leaves.count;
    sq_box all = sq_box_empty();
    SQ_SET_COUNT_IN(heap, tree->order.list, count);
    for (uint32_t i = 0; i < count; i++) {
        all = sq_box_with(all, sq_box_center(tree->leaves.items[i].box));
        tree->order.list.items[i] = (sq_keyed){0, i};
    }
    if (count < SORT_FROM) {
        return;
    }
    const float scale = 65535.0f / sq_max(sq_box_longer_side(all), 1e-6f);
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 cell =
            sq_scale(sq_sub(sq_box_center(tree->leaves.items[i].box), all.min), scale);
        tree->order.list.items[i].key = spread_bits((uint32_t)sq_clamp(cell.x, 0.0f, 65535.0f)) |
                                        spread_bits((uint32_t)sq_clamp(cell.y, 0.0f, 65535.0f))
                                            << 1u;
    }
    sq_sort(heap, &tree->order);
}

static void set_child(sq_box_node *node, uint32_t place, sq_box_leaf child) {
    node->low_x[place] = child.box.min.x;
    node->low_y[place] = child.box.min.y;
    node->high_x[place] = child.box.max.x;
    node->high_y[place] = child.box.max.y;
    node->children[place] = child.value;
}

static sq_box child_box(const sq_box_node *node, uint32_t place) {
    return (sq_box){{node->low_x[place], node->low_y[place]},
                    {node->high_x[place], node->high_y[place]}};
}

static sq_box node_bounds(const sq_box_node *node) {
    sq_box box = sq_box_empty();
    for (uint32_t i = 0; i < SQ_BOX_FAN_OUT; i++) {
        box = sq_box_union(box, child_box(node, i));
    }
    return box;
}

/* Over the leaves if there are no nodes yet, and else over the nodes of `below`. */
static sq_range add_level(const sq_allocator *heap, sq_box_tree *tree, sq_range below) {
    const sq_range level = {tree->nodes.count, (below.count + SQ_BOX_FAN_OUT - 1) / SQ_BOX_FAN_OUT};
    SQ_SET_COUNT_IN(heap, tree->nodes, sq_end(level));
    for (uint32_t i = 0; i < level.count * SQ_BOX_FAN_OUT; i++) {
        sq_box_leaf child = {sq_box_empty(), 0};
        if (i < below.count) {
            child = level.first == 0
                        ? tree->leaves.items[tree->order.list.items[i].value]
                        : (sq_box_leaf){node_bounds(&tree->nodes.items[below.first + i]),
                                        below.first + i};
        }
        set_child(&tree->nodes.items[level.first + i / SQ_BOX_FAN_OUT], i % SQ_BOX_FAN_OUT, child);
    }
    return level;
}

void sq_box_tree_build(const sq_allocator *heap, sq_box_tree *tree) {
    order_leaves(heap, tree);
    tree->nodes.count = 0;
    sq_range level = add_level(heap, tree, (sq_range){0, tree->leaves.count});
    tree->lowest_nodes = level.count;
    while (level.count > 1) {
        level = add_level(heap, tree, level);
    }
}

/* A bit for each. */
static inline uint32_t overlapping_children(const sq_box_node *node, sq_box box) {
    uint32_t bits = 0;
    for (uint32_t i = 0; i < SQ_BOX_FAN_OUT; i += SQ_LANES) {
        const sq_vecs low = {sq_load(node->low_x + i), sq_load(node->low_y + i)};
        const sq_vecs high = {sq_load(node->high_x + i), sq_load(node->high_y + i)};
        bits |= sq_bits(sq_boxes_overlap(low, high, box) & (low.x <= high.x)) << i;
    }
    return bits;
}

/* A search for the nodes of the lowest level that a box may overlap. */
typedef struct descent {
    uint32_t waiting[MOST_LEVELS * SQ_BOX_FAN_OUT];
    uint32_t left;
} descent;

static inline void start_descent(const sq_box_tree *tree, descent *way) {
    way->waiting[0] = tree->nodes.count - 1;
    way->left = tree->nodes.count > 0;
}

/* NULL when there are no more. */
static inline const sq_box_node *next_lowest(const sq_box_tree *tree, sq_box box, descent *way) {
    while (way->left > 0) {
        const uint32_t index = way->waiting[--way->left];
        const sq_box_node *node = &tree->nodes.items[index];
        if (index < tree->lowest_nodes) {
            return node;
        }
        for (uint32_t bits = overlapping_children(node, box); bits;) {
            way->waiting[way->left++] = node->children[sq_take_lane(&bits)];
        }
    }
    return NULL;
}

void sq_box_tree_query(const sq_allocator *heap, const sq_box_tree *tree, sq_box box,
                       sq_indices *found) {
    descent way;
    start_descent(tree, &way);
    found->count = 0;
    for (const sq_box_node *node; (node = next_lowest(tree, box, &way));) {
        for (uint32_t bits = overlapping_children(node, box); bits;) {
            SQ_PUSH_IN(heap, *found, node->children[sq_take_lane(&bits)]);
        }
    }
}

void sq_box_tree_cast(const sq_allocator *heap, const sq_box_tree *tree, sq_vec2 from, sq_vec2 to,
                      sq_indices *found) {
    descent way;
    start_descent(tree, &way);
    found->count = 0;
    while (way.left > 0) {
        const uint32_t index = way.waiting[--way.left];
        const sq_box_node *node = &tree->nodes.items[index];
        for (uint32_t bits = overlapping_children(node, sq_box_of(from, to)); bits;) {
            const uint32_t child = sq_take_lane(&bits);
            if (!sq_segment_meets_box(from, to, child_box(node, child))) {
                continue;
            }
            if (index < tree->lowest_nodes) {
                SQ_PUSH_IN(heap, *found, node->children[child]);
            } else {
                way.waiting[way.left++] = node->children[child];
            }
        }
    }
}

static void pair_children(const sq_allocator *heap, const sq_box_node *own,
                          const sq_box_node *other, sq_keyed_list *found) {
    uint64_t bits = 0;
    for (uint32_t i = 0; i < SQ_BOX_FAN_OUT; i++) {
        const uint32_t wanted = own == other ? (1u << i) - 1 : 0xffu;
        bits |= (uint64_t)(overlapping_children(other, child_box(own, i)) & wanted)
                << SQ_BOX_FAN_OUT * i;
    }
    SQ_RESERVE_IN(heap, *found, found->count + SQ_BOX_FAN_OUT * SQ_BOX_FAN_OUT);
    for (; bits; bits &= bits - 1) {
        const uint32_t bit = (uint32_t)__builtin_ctzll(bits);
        found->items[found->count++] =
            (sq_keyed){own->children[bit / SQ_BOX_FAN_OUT], other->children[bit % SQ_BOX_FAN_OUT]};
    }
}

/* Eight leaves against eight at a time. */
bool sq_box_tree_pairs(const sq_allocator *heap, const sq_box_tree *tree, uint32_t most,
                       sq_keyed_list *found) {
    found->count = 0;
    for (uint32_t i = 0; i < tree->lowest_nodes && found->count <= most; i++) {
        const sq_box_node *own = &tree->nodes.items[i];
        const sq_box box = node_bounds(own);

        descent way;
        start_descent(tree, &way);
        for (const sq_box_node *other; (other = next_lowest(tree, box, &way));) {
            if (other <= own) {
                pair_children(heap, own, other, found);
            }
        }
    }
    return found->count <= most;
}

void sq_box_tree_free(const sq_allocator *heap, sq_box_tree *tree) {
    sq_free_in(heap, tree->leaves.items);
    sq_free_in(heap, tree->nodes.items);
    sq_free_sorter(heap, &tree->order);
}
