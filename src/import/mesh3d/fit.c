/* Each round gives the outer points targets, and then moves every point in turn to lessen its
 * distance from its target plus the distortion of its cells. */
#include "import/mesh3d/fit.h"

#include "base/triangle3.h"
#include "import/mesh3d/fences.h"

/* Weights against a cell's distortion, for a miss of one spacing. */
#define HUGGING 150.0f /* of a point's target */
#define BOXING 400.0f  /* of the model's box */

#define STRETCHING 1.5f     /* how much worse it is for the model to stick out than the cage */
#define CAUTION 0.6f        /* share of the way that a round asks for, as neighbours move too */
#define SAMPLE_RADIUS 0.15f /* spacings */

/* Flat cells and short springs would cost the solver substeps, so no move may pass these. */
#define WORST_DISTORTION 3.0f
#define SHORTEST_EDGE 0.4f /* spacings */
enum {
    SWEEPS = 3,
    HALVINGS = 4 /* of a step that does not help */
};

typedef struct target {
    sq_vec3 at;
    float weight; /* 0 for an inner point */
} target;

typedef struct fitting {
    sq3_cage *cage;
    const sq3_sample *samples;
    uint32_t sample_count;
    sq3_box box;               /* of the samples */
    sq_incidence cells, faces; /* the corners that are at each point */
    sq_indices outer;          /* points */
    target *targets;
} fitting;

/* ---- Targets ---- */

/* A sample stands for a small disc, so that a point may slide along the surface. */
static sq_vec3 way_to_surface(const fitting *job, sq_vec3 from) {
    const sq3_sample *nearest = job->samples;
    float least = INFINITY;
    for (uint32_t i = 0; i < job->sample_count; i++) {
        const sq_vec3 way = sq3_sub(job->samples[i].at, from);
        if (sq3_dot(way, way) < least) {
            least = sq3_dot(way, way);
            nearest = &job->samples[i];
        }
    }
    const sq_vec3 way = sq3_sub(nearest->at, from);
    const sq_vec3 sideways = sq3_add_scaled(way, nearest->normal, -sq3_dot(way, nearest->normal));
    return sq3_sub(way, sq3_limit(sideways, SAMPLE_RADIUS * job->cage->spacing));
}

static uint32_t nearest_outer_point(const fitting *job, sq_vec3 to) {
    uint32_t nearest = 0;
    float least = INFINITY;
    for (uint32_t i = 0; i < job->outer.count; i++) {
        const sq_vec3 way = sq3_sub(job->cage->points.items[job->outer.items[i]], to);
        if (sq3_dot(way, way) < least) {
            least = sq3_dot(way, way);
            nearest = job->outer.items[i];
        }
    }
    return nearest;
}

/* A sample that sticks out pulls on the nearest face. The further out it is, the more say it has.
 */
static void add_pull(const fitting *job, sq_vec3 sample, target *pulls) {
    const sq_vec3 *points = job->cage->points.items;
    const sq_range around = job->faces.ranges[nearest_outer_point(job, sample)];
    const uint32_t *face = job->cage->faces.items[0].corners;
    sq3_triangle_point nearest = {0};
    float least = INFINITY;
    for (uint32_t i = around.first; i < sq_end(around); i++) {
        const uint32_t *own = job->cage->faces.items[job->faces.places[i] / 3].corners;
        const sq3_triangle_point found =
            sq3_nearest_on_triangle(sample, points[own[0]], points[own[1]], points[own[2]]);
        if (sq3_distance(found.point, sample) < least) {
            least = sq3_distance(found.point, sample);
            nearest = found;
            face = own;
        }
    }
    const sq_vec3 way = sq3_sub(sample, nearest.point);
    if (sq3_dot(way, sq3_area_normal(points[face[0]], points[face[1]], points[face[2]])) <= 0.0f) {
        return;
    }
    for (uint32_t k = 0; k < 3; k++) {
        const float share = sq3_along(nearest.weights, k);
        const float say = share * least * least;
        pulls[face[k]].at = sq3_add_scaled(pulls[face[k]].at, way, say * share);
        pulls[face[k]].weight += say;
    }
}

/* Points exactly on a round surface would leave the faces under it, so the two ways are weighed
 * against each other. Returns the misfit: a mean of fourth powers, as the worst places show most.
 */
static float choose_targets(const fitting *job) {
    target *pulls = sq_allocate(job->cage->points.count, sizeof *pulls);
    for (uint32_t i = 0; i < job->sample_count; i++) {
        add_pull(job, job->samples[i].at, pulls);
    }
    float misfit = 0.0f;
    for (uint32_t i = 0; i < job->outer.count; i++) {
        const uint32_t point = job->outer.items[i];
        const sq_vec3 from = job->cage->points.items[point];
        const sq_vec3 in = way_to_surface(job, from);
        const sq_vec3 out =
            sq3_scale(pulls[point].at, STRETCHING / sq_max(pulls[point].weight, 1e-30f));
        job->targets[point] = (target){sq3_add_scaled(from, sq3_add(in, out), CAUTION), HUGGING};
        const float square = sq3_dot(in, in) + sq3_dot(out, out);
        misfit += square * square / (float)job->outer.count;
    }
    free(pulls);
    return misfit;
}

/* ---- Moves ---- */

typedef struct cost {
    float value; /* infinite where the point may not go */
    sq_vec3 gradient;
    float curvature; /* roughly */
} cost;

/* A cell's distortion is the cube of its root mean square edge over its volume, scaled to be 1 for
 * a regular one. It grows without bound as the cell goes flat. */
static void add_distortion(const fitting *job, uint32_t corner, sq_vec3 at, cost *sum) {
    const sq_triangle side = sq3_side_facing(&job->cage->cells.items[corner / 4], corner % 4);
    const sq_vec3 *points = job->cage->points.items;
    const sq_vec3 base[3] = {points[side.corners[0]], points[side.corners[1]],
                             points[side.corners[2]]};
    const sq_vec3 normal = sq3_area_normal(base[0], base[1], base[2]);
    const float six_volumes = sq3_dot(normal, sq3_sub(base[0], at));
    const float shortest = SHORTEST_EDGE * job->cage->spacing;
    bool allowed = six_volumes > 0.0f;
    float squares = 0.0f;
    sq_vec3 arms = {0};
    for (uint32_t k = 0; k < 3; k++) {
        const sq_vec3 arm = sq3_sub(at, base[k]);
        const sq_vec3 edge = sq3_sub(base[sq_next_corner(k)], base[k]);
        squares += sq3_dot(arm, arm) + sq3_dot(edge, edge);
        arms = sq3_add(arms, arm);
        allowed = allowed && sq3_dot(arm, arm) >= shortest * shortest;
    }
    const float distortion =
        allowed ? squares / 6.0f * sqrtf(squares / 12.0f) / six_volumes : INFINITY;
    if (distortion > WORST_DISTORTION) {
        sum->value = INFINITY;
        return;
    }
    const sq_vec3 steepness =
        sq3_add_scaled(sq3_scale(arms, 3.0f / squares), normal, 1.0f / six_volumes);
    sum->value += distortion;
    sum->gradient = sq3_add_scaled(sum->gradient, steepness, distortion);
    sum->curvature += distortion * (9.0f / squares + sq3_dot(steepness, steepness));
}

static void add_attraction(const fitting *job, target goal, sq_vec3 at, cost *sum) {
    const float weight = goal.weight / (job->cage->spacing * job->cage->spacing);
    const sq_vec3 miss = sq3_sub(at, goal.at);
    sum->value += weight * sq3_dot(miss, miss);
    sum->gradient = sq3_add_scaled(sum->gradient, miss, 2.0f * weight);
    sum->curvature += 2.0f * weight;
}

static sq_vec3 clamp_to_box(sq_vec3 point, sq3_box box) {
    return sq3_v(sq_clamp(point.x, box.min.x, box.max.x), sq_clamp(point.y, box.min.y, box.max.y),
                 sq_clamp(point.z, box.min.z, box.max.z));
}

/* A point below the model's box would make it hover, and is held back hardest. */
static cost cost_at(const fitting *job, uint32_t point, sq_vec3 at) {
    cost sum = {0};
    add_attraction(job, job->targets[point], at, &sum);
    const sq_vec3 boxed = clamp_to_box(at, job->box);
    if (sq3_distance(boxed, at) > 0.0f) {
        add_attraction(job, (target){boxed, BOXING}, at, &sum);
    }
    const sq_range around = job->cells.ranges[point];
    for (uint32_t i = around.first; i < sq_end(around); i++) {
        add_distortion(job, job->cells.places[i], at, &sum);
    }
    return sum;
}

static void move_point(const fitting *job, const sq3_fences *fences, uint32_t point) {
    sq_vec3 *at = &job->cage->points.items[point];
    const cost here = cost_at(job, point, *at);
    sq_vec3 step = sq3_scale(here.gradient, -1.0f / sq_max(here.curvature, 1e-30f));
    for (uint32_t i = 0; i < HALVINGS; i++, step = sq3_scale(step, 0.5f)) {
        sq_vec3 place = sq3_add(*at, step);
        if (sq3_fence_in(fences, point, &place) && cost_at(job, point, place).value < here.value) {
            *at = place;
            return;
        }
    }
}

float sq3_fit_cage(sq3_cage *cage, const sq3_voxels *voxels, uint32_t rounds) {
    const uint32_t count = cage->points.count;
    fitting job = {.cage = cage,
                   .samples = voxels->samples.items,
                   .sample_count = voxels->samples.count,
                   .box = sq3_empty_box(),
                   .cells = sq_find_incidence((const uint32_t *)cage->cells.items,
                                              4 * cage->cells.count, count),
                   .faces = sq_find_incidence((const uint32_t *)cage->faces.items,
                                              3 * cage->faces.count, count),
                   .targets = sq_allocate(count, sizeof(target))};
    for (uint32_t i = 0; i < job.sample_count; i++) {
        job.box = sq3_box_with(job.box, job.samples[i].at);
    }
    for (uint32_t point = 0; point < count; point++) {
        if (job.faces.ranges[point].count > 0) {
            SQ_PUSH(job.outer, point);
        }
    }
    float misfit = 0.0f;
    for (uint32_t round = 0; round < rounds; round++) {
        misfit = choose_targets(&job);
        sq3_fences fences = sq3_build_fences(cage);
        for (uint32_t i = 0; i < SWEEPS * count; i++) {
            move_point(&job, &fences, i % count);
        }
        sq3_free_fences(&fences);
    }
    free(job.targets);
    free(job.outer.items);
    sq_free_incidence(&job.faces);
    sq_free_incidence(&job.cells);
    return misfit;
}
