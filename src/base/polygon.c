#include "base/polygon.h"

#include "base/segment.h"

void sq_free_polygon(sq_polygon *polygon) {
    sq_free_in(polygon->heap, polygon->points.items);
    sq_free_in(polygon->heap, polygon->loops.items);
    *polygon = (sq_polygon){.heap = polygon->heap};
}

void sq_free_polygons(const sq_allocator *heap, sq_polygons *polygons) {
    for (uint32_t i = 0; i < polygons->count; i++) {
        sq_free_polygon(&polygons->items[i]);
    }
    sq_free_in(heap, polygons->items);
    *polygons = (sq_polygons){0};
}

void sq_close_loop(sq_polygon *polygon) {
    const uint32_t first =
        polygon->loops.count > 0 ? sq_end(polygon->loops.items[polygon->loops.count - 1]) : 0;
    if (polygon->points.count - first < 3) {
        polygon->points.count = first;
    } else {
        SQ_PUSH_IN(polygon->heap, polygon->loops, (sq_range){first, polygon->points.count - first});
    }
}

void sq_add_loop(sq_polygon *polygon, const sq_vec2 *points, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        SQ_PUSH_IN(polygon->heap, polygon->points, points[i]);
    }
    sq_close_loop(polygon);
}

void sq_reverse_loop(sq_polygon *polygon, sq_range loop) {
    sq_vec2 *points = polygon->points.items;
    for (uint32_t low = loop.first, high = sq_end(loop) - 1; low < high; low++, high--) {
        const sq_vec2 kept = points[low];
        points[low] = points[high];
        points[high] = kept;
    }
}

float sq_loop_area(const sq_polygon *polygon, sq_range loop) {
    const sq_vec2 *points = polygon->points.items;
    double twice = 0.0;
    for (uint32_t i = loop.first + 2; i < sq_end(loop); i++) {
        twice += sq_turn(points[loop.first], points[i - 1], points[i]);
    }
    return (float)(0.5 * twice);
}

float sq_polygon_area(const sq_polygon *polygon) {
    float area = 0.0f;
    for (uint32_t i = 0; i < polygon->loops.count; i++) {
        area += sq_loop_area(polygon, polygon->loops.items[i]);
    }
    return area;
}

#define FOR_EACH_EDGE(polygon, a, b)                                                               \
    for (const sq_range *loop_##a = (polygon)->loops.items;                                        \
         loop_##a && loop_##a < (polygon)->loops.items + (polygon)->loops.count; loop_##a++)       \
        for (uint32_t a = sq_end(*loop_##a) - 1, (b) = loop_##a->first; (b) < sq_end(*loop_##a);   \
             (a) = (b)++)

float sq_polygon_perimeter(const sq_polygon *polygon) {
    float length = 0.0f;
    FOR_EACH_EDGE(polygon, a, b) {
        length += sq_distance(polygon->points.items[a], polygon->points.items[b]);
    }
    return length;
}

static bool loop_contains(const sq_polygon *polygon, sq_range loop, sq_vec2 point) {
    bool inside = false;
    for (uint32_t i = loop.first; i < sq_end(loop); i++) {
        inside = inside != sq_ray_crosses(point, polygon->points.items[i],
                                          polygon->points.items[sq_next_in_loop(loop, i)]);
    }
    return inside;
}

bool sq_polygon_contains(const sq_polygon *polygon, sq_vec2 point) {
    bool inside = false;
    for (uint32_t i = 0; i < polygon->loops.count; i++) {
        inside = inside != loop_contains(polygon, polygon->loops.items[i], point);
    }
    return inside;
}

float sq_distance_to_boundary(const sq_polygon *polygon, sq_vec2 point) {
    float nearest = INFINITY;
    FOR_EACH_EDGE(polygon, a, b) {
        nearest = sq_min(nearest, sq_length_squared(sq_segment_offset(
                                      point, polygon->points.items[a], polygon->points.items[b])));
    }
    return sqrtf(nearest);
}

bool sq_polygon_is_simple(const sq_polygon *polygon) {
    const sq_vec2 *points = polygon->points.items;
    FOR_EACH_EDGE(polygon, a, b) {
        FOR_EACH_EDGE(polygon, c, d) {
            if (d < b && c != b && d != a &&
                sq_segments_cross(points[a], points[b], points[c], points[d])) {
                return false;
            }
        }
    }
    return true;
}

sq_polygons sq_split_polygon(const sq_polygon *all) {
    sq_polygons pieces = {0};
    for (uint32_t i = 0; i < all->loops.count; i++) {
        const sq_range loop = all->loops.items[i];
        if (sq_loop_area(all, loop) > 0.0f) {
            SQ_PUSH_IN(all->heap, pieces, (sq_polygon){.heap = all->heap});
            sq_add_loop(&pieces.items[pieces.count - 1], all->points.items + loop.first,
                        loop.count);
        }
    }
    for (uint32_t i = 0; i < all->loops.count; i++) {
        const sq_range hole = all->loops.items[i];
        sq_polygon *owner = NULL; /* the smallest around it */
        for (uint32_t k = 0; sq_loop_area(all, hole) < 0.0f && k < pieces.count; k++) {
            sq_polygon *piece = &pieces.items[k];
            if (loop_contains(piece, piece->loops.items[0], all->points.items[hole.first]) &&
                (!owner || sq_loop_area(piece, piece->loops.items[0]) <
                               sq_loop_area(owner, owner->loops.items[0]))) {
                owner = piece;
            }
        }
        if (owner) {
            sq_add_loop(owner, all->points.items + hole.first, hole.count);
        }
    }
    return pieces;
}

void sq_subdivide_polygon(sq_polygon *polygon, float longest) {
    const sq_vec2 *points = polygon->points.items;
    sq_polygon fine = {.heap = polygon->heap};
    for (uint32_t k = 0; k < polygon->loops.count; k++) {
        const sq_range loop = polygon->loops.items[k];
        for (uint32_t i = loop.first; i < sq_end(loop); i++) {
            const sq_vec2 next = points[sq_next_in_loop(loop, i)];
            const uint32_t parts =
                (uint32_t)sq_clamp(ceilf(sq_distance(points[i], next) / longest), 1.0f, 10000.0f);
            for (uint32_t part = 0; part < parts; part++) {
                SQ_PUSH_IN(polygon->heap, fine.points,
                           sq_lerp(points[i], next, (float)part / (float)parts));
            }
        }
        sq_close_loop(&fine);
    }
    sq_free_polygon(polygon);
    *polygon = fine;
}
