#include "import/mesh3d/fences.h"

#include "base/triangle3.h"

/* In spacings. */
#define CLEARANCE 0.2f
#define NEAR 0.5f

#define ROUNDING 1e-3f /* of the leash */

/* A point, an edge or a face. */
typedef struct feature {
    uint32_t points[3], count;
    sq3_box box; /* grown by half of NEAR */
} feature;

typedef SQ_ARRAY(feature) feature_list;

typedef struct survey {
    const sq3_cage *cage;
    sq3_fences *fences;
    sq_indices owners; /* the point of each fence */
} survey;

static void list_feature(const sq3_cage *cage, feature made, feature_list *list) {
    made.box = sq3_empty_box();
    for (uint32_t k = 0; k < made.count; k++) {
        made.box = sq3_box_with(made.box, cage->points.items[made.points[k]]);
    }
    made.box = sq3_box_grown(made.box, 0.5f * NEAR * cage->spacing);
    SQ_PUSH(*list, made);
}

static bool share_a_point(const feature *a, const feature *b) {
    bool shared = false;
    for (uint32_t i = 0; i < a->count; i++) {
        for (uint32_t k = 0; k < b->count; k++) {
            shared = shared || a->points[i] == b->points[k];
        }
    }
    return shared;
}

/* From where their lines are nearest, a projection each way settles on the ends if it must. */
static void nearest_on_edges(const sq_vec3 a[2], const sq_vec3 b[2], sq_vec3 nearest[2]) {
    const sq_vec3 along_a = sq3_sub(a[1], a[0]);
    const sq_vec3 along_b = sq3_sub(b[1], b[0]);
    const sq_vec3 across = sq3_cross(sq3_cross(along_a, along_b), along_b);
    const float rate = sq3_dot(along_a, across);
    const float share = rate != 0.0f ? sq3_dot(sq3_sub(b[0], a[0]), across) / rate : 0.0f;
    const sq_vec3 guess = sq3_lerp(a[0], a[1], sq_clamp(share, 0.0f, 1.0f));
    nearest[1] = sq3_lerp(b[0], b[1], sq3_nearest_share(guess, b[0], b[1]));
    nearest[0] = sq3_lerp(a[0], a[1], sq3_nearest_share(nearest[1], a[0], a[1]));
}

/* No point starts on the wrong side, whatever the rounding. */
static void fence_off(survey *job, const feature *own, sq_vec3 normal, sq_vec3 middle) {
    const float level = sq3_dot(normal, middle) + 0.5f * CLEARANCE * job->cage->spacing;
    for (uint32_t k = 0; k < own->count; k++) {
        const float now = sq3_dot(normal, job->cage->points.items[own->points[k]]);
        if (now - job->fences->leash < level) {
            SQ_PUSH(job->fences->all, (sq3_fence){normal, sq_min(level, now)});
            SQ_PUSH(job->owners, own->points[k]);
        }
    }
}

/* A point and a face, or two edges. */
static void part_if_near(survey *job, const feature *a, const feature *b) {
    const sq_vec3 *at = job->cage->points.items;
    sq_vec3 nearest[2] = {at[a->points[0]]};
    if (a->count == 1) {
        nearest[1] = sq3_nearest_on_triangle(nearest[0], at[b->points[0]], at[b->points[1]],
                                             at[b->points[2]])
                         .point;
    } else {
        nearest_on_edges((sq_vec3[]){at[a->points[0]], at[a->points[1]]},
                         (sq_vec3[]){at[b->points[0]], at[b->points[1]]}, nearest);
    }
    if (sq3_distance(nearest[0], nearest[1]) < NEAR * job->cage->spacing) {
        const sq_vec3 normal = sq3_unit(sq3_sub(nearest[0], nearest[1]));
        const sq_vec3 middle = sq3_lerp(nearest[0], nearest[1], 0.5f);
        fence_off(job, a, normal, middle);
        fence_off(job, b, sq3_scale(normal, -1.0f), middle);
    }
}

static void part_from_each(survey *job, const feature *own, const feature *others, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        if (sq3_boxes_overlap(own->box, others[i].box) && !share_a_point(own, &others[i])) {
            part_if_near(job, own, &others[i]);
        }
    }
}

sq3_fences sq3_build_fences(const sq3_cage *cage) {
    const uint32_t count = cage->points.count;
    sq3_fences fences = {.starts = sq_duplicate(cage->points.items, count, sizeof(sq_vec3)),
                         .leash = 0.5f * (NEAR - CLEARANCE) * cage->spacing};
    feature_list points = {0};
    feature_list edges = {0};
    feature_list faces = {0};
    bool *listed = sq_allocate(count, sizeof *listed);
    for (uint32_t i = 0; i < cage->faces.count; i++) {
        const uint32_t *own = cage->faces.items[i].corners;
        list_feature(cage, (feature){.points = {own[0], own[1], own[2]}, .count = 3}, &faces);
        for (uint32_t k = 0; k < 3; k++) {
            if (own[k] < own[sq_next_corner(k)]) {
                list_feature(cage,
                             (feature){.points = {own[k], own[sq_next_corner(k)]}, .count = 2},
                             &edges);
            }
            if (!listed[own[k]]) {
                listed[own[k]] = true;
                list_feature(cage, (feature){.points = {own[k]}, .count = 1}, &points);
            }
        }
    }
    survey job = {.cage = cage, .fences = &fences};
    for (uint32_t i = 0; i < points.count; i++) {
        part_from_each(&job, &points.items[i], faces.items, faces.count);
    }
    for (uint32_t i = 0; i < edges.count; i++) {
        part_from_each(&job, &edges.items[i], edges.items, i);
    }
    fences.of_point = sq_find_incidence(job.owners.items, job.owners.count, count);
    free(job.owners.items);
    free(listed);
    free(points.items);
    free(edges.items);
    free(faces.items);
    return fences;
}

void sq3_free_fences(sq3_fences *fences) {
    free(fences->all.items);
    sq_free_incidence(&fences->of_point);
    free(fences->starts);
}

bool sq3_fence_in(const sq3_fences *fences, uint32_t point, sq_vec3 *place) {
    const sq_vec3 start = fences->starts[point];
    const sq_range own = fences->of_point.ranges[point];
    *place = sq3_add(start, sq3_limit(sq3_sub(*place, start), fences->leash));
    for (uint32_t i = own.first; i < sq_end(own); i++) {
        const sq3_fence *fence = &fences->all.items[fences->of_point.places[i]];
        *place = sq3_add_scaled(*place, fence->normal,
                                sq_max(fence->level - sq3_dot(fence->normal, *place), 0.0f));
    }
    bool within = true;
    for (uint32_t i = own.first; i < sq_end(own); i++) {
        const sq3_fence *fence = &fences->all.items[fences->of_point.places[i]];
        within =
            within && sq3_dot(fence->normal, *place) >= fence->level - ROUNDING * fences->leash;
    }
    return within;
}
