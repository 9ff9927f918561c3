#include "base/mesher.h"

#include "base/segment.h"
#include "base/sort.h"

#define USUAL_SPACING 0.2f /* m */
#define FEWEST_POINTS 16.0f
#define MOST_POINTS 1500.0f /* meshing takes time with the square of it */

#define CLEAR_OF_BOUNDARY 0.6f /* spacings */
enum {
    SMOOTHING_ROUNDS = 3
};

typedef struct side {
    uint32_t a, b;
} side;

/* The edges that still need a triangle on their left. */
typedef SQ_ARRAY(side) front;

static bool is_visible(const front *open, const sq_vec2 *points, side base, uint32_t apex) {
    const sq_vec2 middle = sq_lerp(points[base.a], points[base.b], 0.5f);
    for (uint32_t i = 0; i < open->count; i++) {
        const side other = open->items[i];
        if (other.a != apex && other.b != apex &&
            sq_segments_cross(middle, points[apex], points[other.a], points[other.b])) {
            return false;
        }
    }
    return true;
}

/* Delaunay's choice is the point in sight from which the edge looks widest. */
static uint32_t find_apex(const sq_polygon *polygon, const front *open, side base) {
    const sq_vec2 *points = polygon->points.items;
    const double least_height = 1e-4 * sq_length_squared(sq_sub(points[base.a], points[base.b]));
    uint32_t best = UINT32_MAX;
    double best_cotangent = INFINITY;
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        const double height = sq_turn(points[base.a], points[base.b], points[i]);
        const double spread =
            sq_dot(sq_sub(points[base.a], points[i]), sq_sub(points[base.b], points[i]));
        if (height > least_height && spread < best_cotangent * height &&
            is_visible(open, points, base, i)) {
            best = i;
            best_cotangent = spread / height;
        }
    }
    return best;
}

static void advance(const sq_allocator *heap, front *open, uint32_t a, uint32_t b) {
    for (uint32_t i = 0; i < open->count; i++) {
        if (open->items[i].a == a && open->items[i].b == b) {
            open->items[i] = open->items[--open->count];
            return;
        }
    }
    SQ_PUSH_IN(heap, *open, (side){b, a});
}

/* Gift wrapping: the boundary advances inward, one triangle at a time, until it meets itself. */
bool sq_triangulate(const sq_polygon *polygon, sq_indices *triangles) {
    front open = {0};
    for (uint32_t k = 0; k < polygon->loops.count; k++) {
        const sq_range loop = polygon->loops.items[k];
        for (uint32_t i = loop.first; i < sq_end(loop); i++) {
            SQ_PUSH_IN(polygon->heap, open, (side){i, sq_next_in_loop(loop, i)});
        }
    }
    const uint32_t most = 3 * (2 * polygon->points.count + 2 * polygon->loops.count);
    bool sound = open.count > 0;
    triangles->count = 0;
    while (sound && open.count > 0) {
        const side base = open.items[--open.count];
        const uint32_t apex = find_apex(polygon, &open, base);
        sound = apex != UINT32_MAX && triangles->count < most;
        SQ_PUSH_IN(polygon->heap, *triangles, base.a);
        SQ_PUSH_IN(polygon->heap, *triangles, base.b);
        SQ_PUSH_IN(polygon->heap, *triangles, apex);
        advance(polygon->heap, &open, base.b, apex);
        advance(polygon->heap, &open, apex, base.a);
    }
    sq_free_in(polygon->heap, open.items);
    return sound;
}

static void scatter_inside(sq_polygon *polygon, float spacing) {
    const sq_box box = sq_box_of_points(polygon->points.items, polygon->points.count);
    const sq_vec2 middle = sq_box_center(box);
    const sq_vec2 step = {spacing, 0.866f * spacing};
    const int32_t columns = (int32_t)(0.5f * sq_box_size(box).x / step.x) + 1;
    const int32_t rows = (int32_t)(0.5f * sq_box_size(box).y / step.y);
    for (int32_t row = -rows; row <= rows; row++) {
        for (int32_t column = -columns; column <= columns; column++) {
            const sq_vec2 point = {middle.x + step.x * ((float)column + (row % 2 ? 0.5f : 0.0f)),
                                   middle.y + step.y * (float)row};
            if (sq_polygon_contains(polygon, point) &&
                sq_distance_to_boundary(polygon, point) > CLEAR_OF_BOUNDARY * spacing) {
                SQ_PUSH_IN(polygon->heap, polygon->points, point);
            }
        }
    }
}

/* Moves each inner point to the centre of the triangles around it. */
static void smooth(sq_polygon *polygon, const sq_indices *triangles, float spacing) {
    sq_vec2 *points = polygon->points.items;
    sq_vec2 *moments = sq_allocate_in(polygon->heap, polygon->points.count, sizeof *moments);
    float *areas = sq_allocate_in(polygon->heap, polygon->points.count, sizeof *areas);
    for (uint32_t i = 0; i < triangles->count; i++) {
        const uint32_t *corners = triangles->items + i - i % 3;
        const sq_vec2 first = sq_sub(points[corners[(i + 1) % 3]], points[corners[i % 3]]);
        const sq_vec2 second = sq_sub(points[corners[(i + 2) % 3]], points[corners[i % 3]]);
        moments[corners[i % 3]] = sq_add_scaled(moments[corners[i % 3]], sq_add(first, second),
                                                0.5f * sq_cross(first, second));
        areas[corners[i % 3]] += sq_cross(first, second);
    }
    for (uint32_t i = sq_end(polygon->loops.items[polygon->loops.count - 1]);
         i < polygon->points.count; i++) {
        const sq_vec2 moved =
            sq_add_scaled(points[i], moments[i], areas[i] > 0.0f ? 1.0f / areas[i] : 0.0f);
        if (sq_polygon_contains(polygon, moved) &&
            sq_distance_to_boundary(polygon, moved) > 0.6f * CLEAR_OF_BOUNDARY * spacing) {
            points[i] = moved;
        }
    }
    sq_free_in(polygon->heap, moments);
    sq_free_in(polygon->heap, areas);
}

bool sq_mesh_polygon(sq_polygon *polygon, float spacing, sq_indices *triangles) {
    sq_simplify_polygon(polygon, 0.05f * spacing, 0.35f * spacing);
    sq_subdivide_polygon(polygon, 1.2f * spacing);
    if (polygon->loops.count == 0) {
        return false;
    }
    scatter_inside(polygon, spacing);
    for (uint32_t round = 0; sq_triangulate(polygon, triangles); round++) {
        if (round == SMOOTHING_ROUNDS) {
            return true;
        }
        smooth(polygon, triangles, spacing);
    }
    return false;
}

static int compare_sides(const void *left, const void *right) {
    const uint32_t *a = left;
    const uint32_t *b = right;
    return a[0] != b[0] ? (a[0] > b[0]) - (a[0] < b[0]) : (a[1] > b[1]) - (a[1] < b[1]);
}

void sq_list_sides(const sq_allocator *heap, const sq_indices *triangles, sq_indices *sides) {
    SQ_SET_COUNT_IN(heap, *sides, 2 * triangles->count);
    uint32_t *ends = sides->items;
    for (size_t i = 0; i < triangles->count; i++) {
        const uint32_t a = triangles->items[i];
        const uint32_t b = triangles->items[i % 3 == 2 ? i - 2 : i + 1];
        ends[2 * i] = a < b ? a : b;
        ends[2 * i + 1] = a < b ? b : a;
    }
    sq_heapsort(ends, triangles->count, 2 * sizeof *ends, compare_sides);
    sides->count = 0;
    for (size_t i = 0; i < triangles->count; i++) {
        if (sides->count == 0 || compare_sides(ends + 2 * i, ends + sides->count - 2) != 0) {
            ends[sides->count] = ends[2 * i];
            ends[sides->count + 1] = ends[2 * i + 1];
            sides->count += 2;
        }
    }
}

float sq_choose_spacing(const sq_polygon *polygon, float spacing) {
    const float area = sq_polygon_area(polygon);
    const float perimeter = sq_polygon_perimeter(polygon);
    /* Area over perimeter is half the thickness of a strip, which needs a couple of triangles
     * across. */
    const float thin = sq_max(1.5f * area / perimeter, perimeter / 250.0f);
    const float wanted = spacing == SQ_AUTO ? sq_max(USUAL_SPACING, sqrtf(area / 150.0f)) : spacing;
    return sq_max(sq_min(sq_min(wanted, sqrtf(area / FEWEST_POINTS)), thin),
                  sq_max(sqrtf(area / MOST_POINTS), perimeter / MOST_POINTS));
}
