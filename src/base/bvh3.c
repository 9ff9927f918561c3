#include "base/bvh3.h"

/* ---- Building ---- */

typedef struct ordering {
    const sq3_box *boxes;
    uint32_t axis;
} ordering;

static bool comes_first(const ordering *by, uint32_t a, uint32_t b) {
    const float at_a = sq3_along(sq3_add(by->boxes[a].min, by->boxes[a].max), by->axis);
    const float at_b = sq3_along(sq3_add(by->boxes[b].min, by->boxes[b].max), by->axis);
    return at_a < at_b || (at_a == at_b && a < b);
}

static void swap(uint32_t *items, uint32_t i, uint32_t j) {
    const uint32_t kept = items[i];
    items[i] = items[j];
    items[j] = kept;
}

/* Quickselect: leaves the `wanted` first items, in any order, before the others. */
static void partition(const ordering *by, uint32_t *items, uint32_t count, uint32_t wanted) {
    uint32_t low = 0;
    uint32_t high = count;
    while (high - low > 1) {
        /* A pivot that jumps about, as meshes come in all sorts of regular orders. */
        swap(items, low + (low * 2654435761u + high * 40503u) % (high - low), high - 1);
        uint32_t pivot = low;
        for (uint32_t i = low; i < high - 1; i++) {
            if (comes_first(by, items[i], items[high - 1])) {
                swap(items, i, pivot++);
            }
        }
        swap(items, pivot, high - 1);
        low = pivot < wanted ? pivot + 1 : low;
        high = pivot < wanted ? high : pivot;
    }
}

static uint32_t widest_axis(const sq3_box *boxes, const uint32_t *items, uint32_t count) {
    sq3_box centers = sq3_empty_box();
    for (uint32_t i = 0; i < count; i++) {
        centers = sq3_box_with(centers, sq3_box_center(boxes[items[i]]));
    }
    const sq_vec3 size = sq3_sub(centers.max, centers.min);
    const uint32_t level = size.z > size.x ? 2 : 0;
    return size.y > sq3_along(size, level) ? 1 : level;
}

/* Halves the items across their widest spread, at a boundary between subtrees, and so on down. */
static void arrange(const sq3_box *boxes, uint32_t *items, uint32_t count) {
    if (count <= SQ3_FAN_OUT) {
        return;
    }
    uint32_t subtree = SQ3_FAN_OUT;
    while (subtree <= (count - 1) / SQ3_FAN_OUT) {
        subtree *= SQ3_FAN_OUT;
    }
    const uint32_t half = ((count - 1) / subtree + 1) / 2 * subtree;
    partition(&(ordering){boxes, widest_axis(boxes, items, count)}, items, count, half);
    arrange(boxes, items, half);
    arrange(boxes, items + half, count - half);
}

/* Slots run on through the nodes that follow. */
static void set_box(sq3_bvh_node *nodes, uint32_t slot, sq3_box box) {
    for (uint32_t axis = 0; axis < 3; axis++) {
        nodes[slot / SQ3_FAN_OUT].low[axis][slot % SQ3_FAN_OUT] = sq3_along(box.min, axis);
        nodes[slot / SQ3_FAN_OUT].high[axis][slot % SQ3_FAN_OUT] = sq3_along(box.max, axis);
    }
}

void sq3_bvh_build(const sq_allocator *heap, sq3_bvh *tree, const sq3_box *boxes, uint32_t count) {
    SQ_SET_COUNT_IN(heap, tree->items, count);
    for (uint32_t i = 0; i < count; i++) {
        tree->items.items[i] = i;
    }
    arrange(boxes, tree->items.items, count);

    uint32_t nodes = 0;
    tree->level_count = 0;
    for (uint32_t width = count; tree->level_count == 0 || width > 1;) {
        width = width > 0 ? (width - 1) / SQ3_FAN_OUT + 1 : 1;
        tree->level_start[tree->level_count++] = nodes;
        nodes += width;
    }
    if (nodes > tree->nodes.capacity) {
        tree->nodes.items = sq_enlarge(heap, tree->nodes.items, 0, nodes, sizeof(sq3_bvh_node));
        tree->nodes.capacity = nodes;
    }
    tree->nodes.count = nodes;
    for (uint32_t slot = 0; slot < nodes * SQ3_FAN_OUT; slot++) {
        set_box(tree->nodes.items, slot,
                slot < count ? boxes[tree->items.items[slot]] : sq3_empty_box());
    }
    sq3_bvh_refit(tree);
}

void sq3_bvh_number_by_slot(const sq_allocator *heap, sq3_bvh *tree) {
    sq_free_in(heap, tree->items.items);
    tree->items = (sq_indices){0};
}

void sq3_bvh_free(const sq_allocator *heap, sq3_bvh *tree) {
    sq_free_in(heap, tree->nodes.items);
    sq_free_in(heap, tree->items.items);
    *tree = (sq3_bvh){0};
}

static float lowest(const float *of) {
    return sq_min(sq_min(sq_min(of[0], of[4]), sq_min(of[1], of[5])),
                  sq_min(sq_min(of[2], of[6]), sq_min(of[3], of[7])));
}

static float highest(const float *of) {
    return sq_max(sq_max(sq_max(of[0], of[4]), sq_max(of[1], of[5])),
                  sq_max(sq_max(of[2], of[6]), sq_max(of[3], of[7])));
}

static sq3_box node_bounds(const sq3_bvh_node *node) {
    return (sq3_box){{lowest(node->low[0]), lowest(node->low[1]), lowest(node->low[2])},
                     {highest(node->high[0]), highest(node->high[1]), highest(node->high[2])}};
}

void sq3_bvh_refit(sq3_bvh *tree) {
    for (uint32_t level = 1; level < tree->level_count; level++) {
        const uint32_t below = tree->level_start[level] - tree->level_start[level - 1];
        for (uint32_t i = 0; i < below; i++) {
            set_box(tree->nodes.items + tree->level_start[level], i,
                    node_bounds(sq3_bvh_node_at(tree, level - 1, i)));
        }
    }
    tree->bounds = node_bounds(&tree->nodes.items[tree->nodes.count - 1]);
}

/* ---- Searching ---- */

static uint32_t item_in(const sq3_bvh *tree, uint32_t slot) {
    return tree->items.items ? tree->items.items[slot] : slot;
}

typedef struct search {
    const sq_allocator *heap;
    const sq3_bvh *tree;
    sq3_box box;
    sq_vec3 from, span; /* of the segment, which has no length in a search by box */
    sq_indices *found;
} search;

/* Within the segment's own box, only the three axes across it can still separate them. */
static bool is_on_the_way(const search *it, sq3_box box) {
    const sq_vec3 half = sq3_scale(sq3_sub(box.max, box.min), 0.5f);
    const sq_vec3 off = sq3_cross(it->span, sq3_sub(sq3_box_center(box), it->from));
    const sq_vec3 size = {fabsf(it->span.x), fabsf(it->span.y), fabsf(it->span.z)};
    const float rounding = 1e-5f * (size.x + size.y + size.z) * (1.0f + size.x + size.y + size.z);
    return fabsf(off.x) <= half.y * size.z + half.z * size.y + rounding &&
           fabsf(off.y) <= half.z * size.x + half.x * size.z + rounding &&
           fabsf(off.z) <= half.x * size.y + half.y * size.x + rounding;
}

static void collect(const search *it, uint32_t level, uint32_t index) {
    const sq3_bvh_node *node = sq3_bvh_node_at(it->tree, level, index);
    for (uint32_t child = 0; child < SQ3_FAN_OUT; child++) {
        const sq3_box box = sq3_child_box(node, child);
        if (!sq3_boxes_overlap(box, it->box) || !is_on_the_way(it, box)) {
            continue;
        }
        if (level > 0) {
            collect(it, level - 1, index * SQ3_FAN_OUT + child);
        } else {
            SQ_PUSH_IN(it->heap, *it->found, item_in(it->tree, index * SQ3_FAN_OUT + child));
        }
    }
}

void sq3_bvh_query(const sq_allocator *heap, const sq3_bvh *tree, sq3_box box, sq_indices *found) {
    found->count = 0;
    collect(&(search){.heap = heap, .tree = tree, .box = box, .found = found},
            tree->level_count - 1, 0);
}

void sq3_bvh_cast(const sq_allocator *heap, const sq3_bvh *tree, sq_vec3 from, sq_vec3 to,
                  sq_indices *found) {
    found->count = 0;
    const sq3_box box = sq3_box_with((sq3_box){from, from}, to);
    collect(&(search){heap, tree, box, from, sq3_sub(to, from), found}, tree->level_count - 1, 0);
}

typedef struct approach {
    const sq3_bvh *tree;
    sq_vec3 point;
    sq3_item_distance *distance;
    const void *context;
    sq3_nearest best;
} approach;

static float distance_to_box(sq3_box box, sq_vec3 point) {
    const sq_vec3 below = sq3_sub(box.min, point);
    const sq_vec3 above = sq3_sub(point, box.max);
    return sq3_length(sq3_v(sq_max(sq_max(below.x, above.x), 0.0f),
                            sq_max(sq_max(below.y, above.y), 0.0f),
                            sq_max(sq_max(below.z, above.z), 0.0f)));
}

/* The nearest child first, as it most likely rules out the others. */
static void close_in(approach *it, uint32_t level, uint32_t index) {
    float gaps[SQ3_FAN_OUT];
    for (uint32_t child = 0; child < SQ3_FAN_OUT; child++) {
        gaps[child] = distance_to_box(sq3_child_box(sq3_bvh_node_at(it->tree, level, index), child),
                                      it->point);
    }
    while (lowest(gaps) < it->best.distance) {
        const float gap = lowest(gaps);
        uint32_t child = 0;
        while (child + 1 < SQ3_FAN_OUT && gaps[child] != gap) {
            child++;
        }
        gaps[child] = INFINITY;
        if (level > 0) {
            close_in(it, level - 1, index * SQ3_FAN_OUT + child);
            continue;
        }
        const uint32_t item = item_in(it->tree, index * SQ3_FAN_OUT + child);
        const float distance = it->distance(it->context, item, it->point);
        it->best = distance < it->best.distance ? (sq3_nearest){item, distance} : it->best;
    }
}

sq3_nearest sq3_bvh_nearest(const sq3_bvh *tree, sq_vec3 point, float reach,
                            sq3_item_distance *distance, const void *context) {
    approach it = {tree, point, distance, context, {SQ_NONE, reach}};
    close_in(&it, tree->level_count - 1, 0);
    return it.best;
}
