#include "engine3d/state/collider.h"

#include "base/sort.h"
#include "engine3d/tolerances.h"

typedef struct winged_edge {
    sq_edge ends, wings;
    uint32_t face_count;
} winged_edge;

/* Features as they are gathered, before the trees put them in order. */
typedef struct draft {
    const sq_allocator *heap;
    const sq_vec3 *shape;
    SQ_ARRAY(sq_triangle) points;
    SQ_ARRAY(winged_edge) edges;
    const sq_triangle *faces;
    uint32_t face_count;
} draft;

/* Side s of face f is number 3 f + s. */
static uint32_t corner_after(const sq_triangle *faces, uint32_t side, uint32_t steps) {
    return faces[side / 3].corners[(side + steps) % 3];
}

static sq_edge rising_ends(const sq_triangle *faces, uint32_t side) {
    const uint32_t a = corner_after(faces, side, 0);
    const uint32_t b = corner_after(faces, side, 1);
    return a < b ? (sq_edge){a, b} : (sq_edge){b, a};
}

static void sort_sides(const draft *it, sq_sorter *sides) {
    for (uint32_t side = 0; side < 3 * it->face_count; side++) {
        SQ_PUSH_IN(it->heap, sides->list, (sq_keyed){rising_ends(it->faces, side).b, side});
    }
    sq_sort(it->heap, sides);
    for (uint32_t i = 0; i < sides->list.count; i++) {
        sides->list.items[i].key = rising_ends(it->faces, sides->list.items[i].value).a;
    }
    sq_sort(it->heap, sides);
}

/* Each runs the way of its first face, which is thus on its left. */
static void gather_edges_of_faces(draft *it) {
    sq_sorter sides = {0};
    sort_sides(it, &sides);
    sq_edge last = {SQ_NONE, SQ_NONE};
    for (uint32_t i = 0; i < sides.list.count; i++) {
        const uint32_t side = sides.list.items[i].value;
        const sq_edge ends = rising_ends(it->faces, side);
        const uint32_t wing = corner_after(it->faces, side, 2);
        if (it->edges.count > 0 && ends.a == last.a && ends.b == last.b) {
            it->edges.items[it->edges.count - 1].wings.b = wing;
            it->edges.items[it->edges.count - 1].face_count++;
        } else {
            const sq_edge own = {corner_after(it->faces, side, 0),
                                 corner_after(it->faces, side, 1)};
            SQ_PUSH_IN(it->heap, it->edges, (winged_edge){own, {wing, own.a}, 1});
        }
        last = ends;
    }
    sq_free_sorter(it->heap, &sides);
}

static void add_point(draft *it, uint32_t particle) {
    SQ_PUSH_IN(it->heap, it->points, (sq_triangle){{particle, particle, particle}});
}

static void add_bare_edge(draft *it, uint32_t a, uint32_t b) {
    SQ_PUSH_IN(it->heap, it->edges, (winged_edge){{a, b}, {a, a}, 0});
}

static void build_features(const draft *it, sq3_features *features, const sq_triangle *given,
                           uint32_t count, float thickness) {
    sq3_box *boxes = sq_allocate_in(it->heap, count, sizeof *boxes);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t *at = given[i].corners;
        const sq_vec3 corners[] = {it->shape[at[0]], it->shape[at[1]], it->shape[at[2]]};
        boxes[i] = sq3_box_grown(sq3_box_of_points(corners, 3), thickness);
    }
    sq3_bvh_build(it->heap, &features->tree, boxes, count);
    sq_free_in(it->heap, boxes);
    features->count = count;
    features->corners = sq_allocate_in(it->heap, (size_t)count + SQ3_FAN_OUT, sizeof(sq_triangle));
    for (uint32_t slot = 0; slot < count; slot++) {
        features->corners[slot] = given[features->tree.items.items[slot]];
    }
}

static void finish(draft *it, sq3_collider *collider, uint32_t count, float thickness) {
    const sq_allocator *heap = it->heap;
    collider->count = count;
    collider->thickness = thickness;
    collider->position = sq_allocate_in(heap, (size_t)count + 1, sizeof(sq_four));
    collider->velocity = sq_allocate_in(heap, (size_t)count + 1, sizeof(sq_four));
    collider->inverse_mass = sq_allocate_in(heap, count, sizeof(float));
    for (uint32_t i = 0; i < count; i++) {
        collider->position[i] = sq3_pad(it->shape[i]);
    }
    sq_triangle *edges = sq_allocate_in(heap, it->edges.count, sizeof *edges);
    for (uint32_t i = 0; i < it->edges.count; i++) {
        const sq_edge ends = it->edges.items[i].ends;
        edges[i] = (sq_triangle){{ends.a, ends.b, ends.b}};
    }
    sq3_features *features = collider->features;
    build_features(it, &features[SQ3_POINTS], it->points.items, it->points.count, thickness);
    build_features(it, &features[SQ3_EDGES], edges, it->edges.count, thickness);
    build_features(it, &features[SQ3_FACES], it->faces, it->face_count, thickness);
    collider->wings = sq_allocate_in(heap, (size_t)it->edges.count + SQ3_FAN_OUT, sizeof(sq_edge));
    const uint32_t nodes = features[SQ3_EDGES].tree.nodes.count;
    collider->creases = memset(sq_allocate_in(heap, nodes, 1), UINT8_MAX, nodes);
    for (uint32_t slot = 0; slot < it->edges.count; slot++) {
        collider->wings[slot] = it->edges.items[features[SQ3_EDGES].tree.items.items[slot]].wings;
    }
    for (uint32_t kind = 0; kind < SQ3_FEATURE_KINDS; kind++) {
        sq3_bvh_number_by_slot(heap, &features[kind].tree);
    }
    sq_free_in(heap, edges);
    sq_free_in(heap, it->points.items);
    sq_free_in(heap, it->edges.items);
}

/* A particle on no spring is an edge of no length, so that it meets other bare bodies. */
static void gather_edges_of_springs(draft *it, const sq3_body *body) {
    bool *joined = sq_allocate_in(it->heap, body->particle_count, sizeof *joined);
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const sq3_spring_def *spring = &body->springs.items[i];
        add_bare_edge(it, spring->a, spring->b);
        joined[spring->a] = joined[spring->b] = true;
    }
    for (uint32_t i = 0; i < body->particle_count; i++) {
        if (!joined[i]) {
            add_bare_edge(it, i, i);
        }
    }
    sq_free_in(it->heap, joined);
}

void sq3_build_body_collider(const sq_allocator *heap, sq3_collider *collider,
                             const sq3_body *body) {
    draft it = {.heap = heap,
                .shape = body->shape,
                .faces = body->faces.items,
                .face_count = body->faces.count};
    for (uint32_t i = 0; i < body->particle_count; i++) {
        add_point(&it, i);
    }
    collider->bare = body->faces.count == 0;
    if (collider->bare) {
        gather_edges_of_springs(&it, body);
    } else {
        gather_edges_of_faces(&it);
    }
    finish(&it, collider, body->particle_count, body->thickness);
}

static bool is_flat(const sq_vec3 *points, const winged_edge *edge) {
    if (edge->face_count != 2) {
        return false;
    }
    const sq_vec3 a = points[edge->ends.a];
    const sq_vec3 b = points[edge->ends.b];
    return sq3_dot(sq3_unit(sq3_area_normal(a, b, points[edge->wings.a])),
                   sq3_unit(sq3_area_normal(b, a, points[edge->wings.b]))) > SQ3_FLAT_COSINE;
}

/* Only creases and their ends can reach between a body's particles. */
static void keep_creases(draft *it, uint32_t point_count) {
    bool *listed = sq_allocate_in(it->heap, point_count, sizeof *listed);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < it->edges.count; i++) {
        const winged_edge edge = it->edges.items[i];
        if (!is_flat(it->shape, &edge)) {
            it->edges.items[kept++] = edge;
            listed[edge.ends.a] = listed[edge.ends.b] = true;
        }
    }
    it->edges.count = kept;
    for (uint32_t i = 0; i < point_count; i++) {
        if (listed[i]) {
            add_point(it, i);
        }
    }
    sq_free_in(it->heap, listed);
}

void sq3_build_wall_collider(const sq_allocator *heap, sq3_collider *collider,
                             const sq3_wall_def *wall) {
    draft it = {.heap = heap, .shape = &wall->point};
    if (wall->kind == SQ3_PLANE) {
        finish(&it, collider, 0, 0.0f);
    } else if (wall->kind == SQ3_SPHERE) {
        add_point(&it, 0);
        add_bare_edge(&it, 0, 0);
        finish(&it, collider, 1, wall->radius);
    } else {
        it.shape = wall->points;
        it.faces = wall->triangles;
        it.face_count = wall->triangle_count;
        gather_edges_of_faces(&it);
        keep_creases(&it, wall->point_count);
        finish(&it, collider, wall->point_count, 0.0f);
    }
}

void sq3_free_collider(const sq_allocator *heap, sq3_collider *collider) {
    for (uint32_t kind = 0; kind < SQ3_FEATURE_KINDS; kind++) {
        sq_free_in(heap, collider->features[kind].corners);
        sq3_bvh_free(heap, &collider->features[kind].tree);
    }
    sq_free_in(heap, collider->position);
    sq_free_in(heap, collider->velocity);
    sq_free_in(heap, collider->inverse_mass);
    sq_free_in(heap, collider->wings);
    sq_free_in(heap, collider->creases);
}
