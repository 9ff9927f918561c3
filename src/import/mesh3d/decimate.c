/* Garland and Heckbert's simplification by quadric errors. A vertex only ever moves on to a
 * neighbour, so uvs and colours need no blending. Each pass makes the cheapest moves that do not
 * touch each other. */
#include "base/sort.h"
#include "import/background.h"
#include "import/mesh3d/surface.h"

#include <string.h>

#define SEAM_WEIGHT 10.0f /* of a border, or a seam of the texture, against a face */
#define EVENNESS 1e-4f    /* the weight of an edge's length, which keeps flat parts regular */
#define LEAST_FACING 0.3f /* the cosine of the most by which a move may turn a triangle */
enum {
    BUSIEST = 32 /* a vertex with more triangles looks at only this many ways to go */
};

/* The sum of the squared distances to some planes: x'Ax + 2b'x + c. */
typedef struct quadric {
    double xx, yy, zz, xy, xz, yz, x, y, z, constant;
} quadric;

typedef struct decimation {
    sq3_surface *surface;
    uint32_t *vertices; /* for each corner */
    uint32_t vertex_count;
    quadric *quadrics;
    sq_incidence corners; /* of each vertex, as the pass began */
    bool may_fold;
} decimation;

static void add_quadric(quadric *sum, const quadric *more) {
    *sum = (quadric){sum->xx + more->xx, sum->yy + more->yy,
                     sum->zz + more->zz, sum->xy + more->xy,
                     sum->xz + more->xz, sum->yz + more->yz,
                     sum->x + more->x,   sum->y + more->y,
                     sum->z + more->z,   sum->constant + more->constant};
}

static quadric plane_quadric(sq_vec3 point, sq_vec3 normal, double weight) {
    const double x = normal.x;
    const double y = normal.y;
    const double z = normal.z;
    const double d = -(x * point.x + y * point.y + z * point.z);
    return (quadric){weight * x * x, weight * y * y, weight * z * z, weight * x * y,
                     weight * x * z, weight * y * z, weight * x * d, weight * y * d,
                     weight * z * d, weight * d * d};
}

static float error_at(const quadric *q, sq_vec3 point) {
    const double x = point.x;
    const double y = point.y;
    const double z = point.z;
    return (float)fabs(x * (q->xx * x + 2.0 * (q->xy * y + q->xz * z + q->x)) +
                       y * (q->yy * y + 2.0 * (q->yz * z + q->y)) + z * (q->zz * z + 2.0 * q->z) +
                       q->constant);
}

static bool look_alike(const sq3_corner *a, const sq3_corner *b) {
    return a->uv.x == b->uv.x && a->uv.y == b->uv.y && a->color == b->color &&
           a->material == b->material;
}

static bool is_seam(const sq3_corner *corners, uint32_t side, uint32_t twin) {
    return twin == SQ_NONE || !look_alike(&corners[side], &corners[sq_next_corner(twin)]) ||
           !look_alike(&corners[sq_next_corner(side)], &corners[twin]);
}

/* A seam is held in place by a plane that stands on it. */
static void gather_quadrics(const decimation *job) {
    const sq3_corner *corners = job->surface->items;
    uint32_t *twins = sq_find_twins(job->vertices, job->surface->count);
    for (uint32_t i = 0; i < job->surface->count; i++) {
        const sq_vec3 normal = sq3_triangle_normal(&corners[i - i % 3]);
        const quadric face = plane_quadric(corners[i].at, sq3_unit(normal), sq3_length(normal));
        add_quadric(&job->quadrics[job->vertices[i]], &face);
        if (is_seam(corners, i, twins[i])) {
            const sq_vec3 along = sq3_sub(corners[sq_next_corner(i)].at, corners[i].at);
            const quadric fence =
                plane_quadric(corners[i].at, sq3_unit(sq3_cross(along, sq3_unit(normal))),
                              SEAM_WEIGHT * sq3_dot(along, along));
            add_quadric(&job->quadrics[job->vertices[i]], &fence);
            add_quadric(&job->quadrics[job->vertices[sq_next_corner(i)]], &fence);
        }
    }
    free(twins);
}

/* The corner of the same triangle that is at the vertex, or SQ_NONE. */
static uint32_t fellow_at(const decimation *job, uint32_t corner, uint32_t vertex) {
    if (job->vertices[sq_next_corner(corner)] == vertex) {
        return sq_next_corner(corner);
    }
    return job->vertices[sq_previous_corner(corner)] == vertex ? sq_previous_corner(corner)
                                                               : SQ_NONE;
}

static bool would_fold(const decimation *job, sq_range around, uint32_t target) {
    const sq3_corner *corners = job->surface->items;
    for (uint32_t i = around.first; i < sq_end(around); i++) {
        const uint32_t corner = job->corners.places[i];
        if (fellow_at(job, corner, job->vertices[target]) != SQ_NONE) {
            continue;
        }
        const sq_vec3 b = corners[sq_next_corner(corner)].at;
        const sq_vec3 c = corners[sq_previous_corner(corner)].at;
        const sq_vec3 before = sq3_area_normal(corners[corner].at, b, c);
        const sq_vec3 after = sq3_area_normal(corners[target].at, b, c);
        if (sq3_dot(before, after) <= LEAST_FACING * sq3_length(before) * sq3_length(after)) {
            return true;
        }
    }
    return false;
}

/* The corner to which the vertex can move most cheaply, or SQ_NONE. */
static uint32_t best_move(const decimation *job, uint32_t vertex, float *least) {
    const sq3_corner *corners = job->surface->items;
    const sq_range around = job->corners.ranges[vertex];
    uint32_t best = SQ_NONE;
    *least = INFINITY;
    for (uint32_t i = 0; i < 2 * around.count && i < 2 * BUSIEST; i++) {
        const uint32_t corner = job->corners.places[around.first + i / 2];
        const uint32_t target = i % 2 ? sq_next_corner(corner) : sq_previous_corner(corner);
        const sq_vec3 way = sq3_sub(corners[target].at, corners[corner].at);
        const float square = sq3_dot(way, way);
        const float shade =
            (float)sq_color_distance(corners[target].color, corners[corner].color) / 255.0f;
        const float cost = error_at(&job->quadrics[vertex], corners[target].at) +
                           (EVENNESS + shade * shade) * square * square;
        if (cost < *least && (job->may_fold || !would_fold(job, around, target))) {
            *least = cost;
            best = target;
        }
    }
    return best;
}

/* The triangles on the edge vanish, and tell how each side of a seam looks at the edge's far end.
 * Returns how many they are. */
static uint32_t collapse(const decimation *job, uint32_t vertex, uint32_t target) {
    sq3_corner *corners = job->surface->items;
    const sq_range around = job->corners.ranges[vertex];
    const uint32_t survivor = job->vertices[target];
    sq3_corner near[2];
    sq3_corner far[2];
    uint32_t vanished = 0;
    for (uint32_t i = around.first; i < sq_end(around); i++) {
        const uint32_t fellow = fellow_at(job, job->corners.places[i], survivor);
        if (fellow != SQ_NONE) {
            near[vanished % 2] = corners[job->corners.places[i]];
            far[vanished++ % 2] = corners[fellow];
        }
    }
    for (uint32_t i = around.first; i < sq_end(around); i++) {
        sq3_corner *corner = &corners[job->corners.places[i]];
        for (uint32_t side = 0; side < vanished && side < 2; side++) {
            if (look_alike(corner, &near[side])) {
                *corner = far[side];
                break;
            }
        }
        corner->at = corners[target].at;
        job->vertices[job->corners.places[i]] = survivor;
    }
    add_quadric(&job->quadrics[survivor], &job->quadrics[vertex]);
    return vanished;
}

static void drop_vanished(const decimation *job) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < job->surface->count; i += 3) {
        const uint32_t *own = &job->vertices[i];
        const bool whole = own[0] != own[1] && own[1] != own[2] && own[2] != own[0];
        for (uint32_t k = 0; whole && k < 3; k++, kept++) {
            job->surface->items[kept] = job->surface->items[i + k];
            job->vertices[kept] = own[k];
        }
    }
    job->surface->count = kept;
}

static void run_pass(decimation *job, uint32_t excess) {
    job->corners = sq_find_incidence(job->vertices, job->surface->count, job->vertex_count);
    uint32_t *targets = sq_allocate(job->vertex_count, sizeof *targets);
    sq_sorter moves = {0};
    for (uint32_t vertex = 0; vertex < job->vertex_count; vertex++) {
        float cost = 0.0f;
        targets[vertex] = best_move(job, vertex, &cost);
        if (targets[vertex] != SQ_NONE) {
            sq_keyed move = {.value = vertex};
            memcpy(&move.key, &cost, sizeof cost); /* positive floats sort as their bits do */
            SQ_PUSH(moves.list, move);
        }
    }
    sq_sort(NULL, &moves);
    uint32_t removed = 0;
    for (uint32_t m = 0; m < (moves.list.count + 1) / 2 && removed < excess; m++) {
        const uint32_t vertex = moves.list.items[m].value;
        const sq_range around = job->corners.ranges[vertex];
        if (targets[vertex] == SQ_NONE) {
            continue;
        }
        removed += collapse(job, vertex, targets[vertex]);
        for (uint32_t i = around.first; i < sq_end(around); i++) {
            targets[job->vertices[sq_next_corner(job->corners.places[i])]] = SQ_NONE;
            targets[job->vertices[sq_previous_corner(job->corners.places[i])]] = SQ_NONE;
        }
    }
    drop_vanished(job);
    sq_free_sorter(NULL, &moves);
    free(targets);
    sq_free_incidence(&job->corners);
}

void sq3_decimate(sq3_surface *surface, uint32_t most_triangles) {
    if (surface->count / 3 <= most_triangles) {
        return;
    }
    decimation job = {.surface = surface};
    job.vertices = sq3_weld(surface, &job.vertex_count);
    job.quadrics = sq_allocate(job.vertex_count, sizeof *job.quadrics);
    gather_quadrics(&job);
    while (surface->count / 3 > most_triangles) {
        const uint32_t before = surface->count;
        run_pass(&job, before / 3 - most_triangles);
        /* In a tangle every move folds something, and the passes would never end. */
        job.may_fold = before - surface->count <= before / 50;
    }
    free(job.quadrics);
    free(job.vertices);
}
