#include "view3d/subdivision.h"

#include <string.h>

#define RIGHT_ANGLE_SLACK 0.2f /* the cosine up to which a corner counts as square */
#define FLAT_COSINE 0.95f

typedef struct sq3_weighted_sum {
    sq_vec3 sum;
    float weight;
    uint32_t polygons;
    bool on_border;
} weighted_sum;

static sq3_topology empty_topology(uint32_t vertex_count) {
    sq3_topology topology = {.vertex_count = vertex_count,
                             .first_edge = sq_allocate(vertex_count + 1, sizeof(uint32_t))};
    memset(topology.first_edge, 0xff, vertex_count * sizeof(uint32_t));
    SQ_RESERVE(topology.edges, 2 * vertex_count);
    return topology;
}

void sq3_free_topology(sq3_topology *topology) {
    free(topology->polygons.items);
    free(topology->edges.items);
    free(topology->first_edge);
}

uint32_t sq3_find_edge(const sq3_topology *topology, uint32_t a, uint32_t b) {
    uint32_t edge = topology->first_edge[a < b ? a : b];
    while (edge != SQ_NONE && topology->edges.items[edge].b != (a < b ? b : a)) {
        edge = topology->edges.items[edge].next;
    }
    return edge;
}

static uint32_t use_edge(sq3_topology *topology, uint32_t a, uint32_t b) {
    uint32_t edge = sq3_find_edge(topology, a, b);
    if (edge == SQ_NONE) {
        const uint32_t low = a < b ? a : b;
        edge = topology->edges.count;
        SQ_PUSH(topology->edges, (sq3_mesh_edge){low, a + b - low, 0, topology->first_edge[low]});
        topology->first_edge[low] = edge;
    }
    topology->edges.items[edge].uses++;
    return edge;
}

/* `d` is SQ_NONE for a triangle. */
static void add_polygon(sq3_topology *topology, uint32_t a, uint32_t b, uint32_t c, uint32_t d) {
    sq3_polygon polygon = {.corners = {a, b, c, d}, .sides = d == SQ_NONE ? 3 : 4};
    for (uint32_t i = 0; i < polygon.sides; i++) {
        polygon.edges[i] =
            use_edge(topology, polygon.corners[i], polygon.corners[(i + 1) % polygon.sides]);
    }
    SQ_PUSH(topology->polygons, polygon);
}

/* Turns the face to start at its right angle, if it has one. */
static bool start_at_right_angle(const sq_vec3 *points, sq_triangle *face) {
    for (uint32_t turn = 0; turn < 3; turn++) {
        const uint32_t *corner = face->corners;
        if (fabsf(sq3_dot(sq3_unit(sq3_sub(points[corner[1]], points[corner[0]])),
                          sq3_unit(sq3_sub(points[corner[2]], points[corner[0]])))) <
            RIGHT_ANGLE_SLACK) {
            return true;
        }
        *face = (sq_triangle){{corner[1], corner[2], corner[0]}};
    }
    return false;
}

static sq_vec3 face_normal(const sq_vec3 *points, sq_triangle face) {
    return sq3_unit(
        sq3_area_normal(points[face.corners[0]], points[face.corners[1]], points[face.corners[2]]));
}

sq3_topology sq3_join_faces(const sq_vec3 *points, uint32_t point_count, const sq_triangle *faces,
                            uint32_t face_count) {
    sq3_topology joined = empty_topology(point_count);
    sq3_topology hypotenuses = empty_topology(point_count);
    /* For each hypotenuse, the face that waits for its other half. */
    sq_triangle *halves = sq_allocate(face_count + 1, sizeof *halves);
    for (uint32_t i = 0; i < face_count; i++) {
        sq_triangle face = faces[i];
        const uint32_t *corner = face.corners;
        if (!start_at_right_angle(points, &face)) {
            add_polygon(&joined, corner[0], corner[1], corner[2], SQ_NONE);
            continue;
        }
        const uint32_t edge = use_edge(&hypotenuses, corner[1], corner[2]);
        uint32_t *uses = &hypotenuses.edges.items[edge].uses;
        if (*uses == 1) {
            halves[edge] = face;
        } else if (*uses == 2 && sq3_dot(face_normal(points, face),
                                         face_normal(points, halves[edge])) > FLAT_COSINE) {
            add_polygon(&joined, corner[0], corner[1], halves[edge].corners[0], corner[2]);
            *uses = 0;
        } else {
            add_polygon(&joined, corner[0], corner[1], corner[2], SQ_NONE);
        }
    }
    for (uint32_t i = 0; i < hypotenuses.edges.count; i++) {
        const uint32_t *corner = halves[i].corners;
        if (hypotenuses.edges.items[i].uses > 0) {
            add_polygon(&joined, corner[0], corner[1], corner[2], SQ_NONE);
        }
    }
    free(halves);
    sq3_free_topology(&hypotenuses);
    return joined;
}

sq3_topology sq3_split_topology(const sq3_topology *coarse) {
    uint32_t middle = coarse->vertex_count + coarse->edges.count;
    uint32_t quads = 0;
    for (uint32_t i = 0; i < coarse->polygons.count; i++) {
        quads += coarse->polygons.items[i].sides == 4;
    }
    sq3_topology fine = empty_topology(middle + quads);
    for (uint32_t i = 0; i < coarse->polygons.count; i++) {
        const sq3_polygon *polygon = &coarse->polygons.items[i];
        const uint32_t sides = polygon->sides;
        uint32_t halfway[4] = {0};
        for (uint32_t k = 0; k < sides; k++) {
            halfway[k] = coarse->vertex_count + polygon->edges[k];
        }
        for (uint32_t k = 0; k < sides; k++) {
            const uint32_t before = halfway[(k + sides - 1) % sides];
            add_polygon(&fine, polygon->corners[k], halfway[k], sides == 4 ? middle : before,
                        sides == 4 ? before : SQ_NONE);
        }
        if (sides == 3) {
            add_polygon(&fine, halfway[0], halfway[1], halfway[2], SQ_NONE);
        }
        middle += sides == 4;
    }
    return fine;
}

static sq_vec3 sum_of_corners(const sq3_polygon *polygon, const sq_vec3 *points) {
    sq_vec3 sum = points[polygon->corners[0]];
    for (uint32_t k = 1; k < polygon->sides; k++) {
        sum = sq3_add(sum, points[polygon->corners[k]]);
    }
    return sum;
}

void sq3_split_points(const sq3_topology *coarse, sq3_points *points) {
    SQ_RESERVE(*points, points->count + coarse->edges.count + coarse->polygons.count);
    sq_vec3 *point = points->items;
    for (uint32_t i = 0; i < coarse->edges.count; i++) {
        const sq3_mesh_edge edge = coarse->edges.items[i];
        point[points->count++] = sq3_lerp(point[edge.a], point[edge.b], 0.5f);
    }
    for (uint32_t i = 0; i < coarse->polygons.count; i++) {
        if (coarse->polygons.items[i].sides == 4) {
            point[points->count++] =
                sq3_scale(sum_of_corners(&coarse->polygons.items[i], point), 0.25f);
        }
    }
}

static void add_weighted(weighted_sum *sum, sq_vec3 point, float weight) {
    sum->sum = sq3_add_scaled(sum->sum, point, weight);
    sum->weight += weight;
}

static void sum_borders(const sq3_topology *topology, const sq_vec3 *points, weighted_sum *sums) {
    for (uint32_t i = 0; i < topology->edges.count; i++) {
        const sq3_mesh_edge edge = topology->edges.items[i];
        if (edge.uses != 2) {
            const sq_vec3 middle = sq3_lerp(points[edge.a], points[edge.b], 0.5f);
            add_weighted(&sums[edge.a], middle, 1.0f);
            add_weighted(&sums[edge.b], middle, 1.0f);
            sums[edge.a].on_border = sums[edge.b].on_border = true;
        }
    }
}

/* A polygon counts by the angle that it would have if it were regular. A triangle's centre is taken
 * with the weights 1/4, 3/8 and 3/8. */
static void sum_polygons(const sq3_topology *topology, const sq_vec3 *points, weighted_sum *sums) {
    for (uint32_t i = 0; i < topology->polygons.count; i++) {
        const sq3_polygon *polygon = &topology->polygons.items[i];
        const bool quad = polygon->sides == 4;
        const sq_vec3 center = sq3_scale(sum_of_corners(polygon, points), quad ? 0.25f : 0.375f);
        for (uint32_t k = 0; k < polygon->sides; k++) {
            const uint32_t corner = polygon->corners[k];
            sums[corner].polygons++;
            if (!sums[corner].on_border) {
                add_weighted(&sums[corner],
                             quad ? center : sq3_add_scaled(center, points[corner], -0.125f),
                             quad ? 3.0f : 2.0f);
            }
        }
    }
}

void sq3_average_points(const sq3_topology *topology, sq_vec3 *points, float share,
                        sq3_sums *sums) {
    SQ_SET_COUNT(*sums, topology->vertex_count);
    memset(sums->items, 0, sums->count * sizeof *sums->items);
    sum_borders(topology, points, sums->items);
    sum_polygons(topology, points, sums->items);
    for (uint32_t i = 0; i < sums->count; i++) {
        const weighted_sum *sum = &sums->items[i];
        if (sum->polygons > 1) { /* the corner of a sheet stays sharp */
            points[i] = sq3_lerp(points[i], sq3_scale(sum->sum, 1.0f / sum->weight), share);
        }
    }
}

void sq3_vertex_normals(const sq3_topology *topology, const sq_vec3 *points, sq3_points *normals) {
    SQ_SET_COUNT(*normals, topology->vertex_count);
    sq_vec3 *normal = memset(normals->items, 0, normals->count * sizeof *normal);
    for (uint32_t i = 0; i < topology->polygons.count; i++) {
        const sq3_polygon *polygon = &topology->polygons.items[i];
        const uint32_t *corner = polygon->corners;
        const sq_vec3 area =
            sq3_cross(sq3_sub(points[corner[2]], points[corner[0]]),
                      sq3_sub(points[corner[polygon->sides - 1]], points[corner[1]]));
        for (uint32_t k = 0; k < polygon->sides; k++) {
            normal[corner[k]] = sq3_add(normal[corner[k]], area);
        }
    }
    for (uint32_t i = 0; i < normals->count; i++) {
        normal[i] = sq3_unit_or(normal[i], sq3_v(0.0f, 0.0f, 0.0f));
    }
}
