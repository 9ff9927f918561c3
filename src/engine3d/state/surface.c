#include "engine3d/state/surface.h"

#include "base/matrix3.h"

#define LEAST_VOLUME 1e-12 /* m^3: well under that of the smallest ball */

_Static_assert(SQ3_MAX_BODY_PARTICLES <= 1u << 16u, "an edge's key holds two particles");

sq_sorter sq3_sort_sides(const sq_allocator *heap, const sq_triangle *faces, uint32_t count) {
    sq_sorter sides = {0};
    SQ_SET_COUNT_IN(heap, sides.list, 3 * count);
    for (uint32_t side = 0; side < 3 * count; side++) {
        sides.list.items[side] = (sq_keyed){
            sq3_edge_key(sq3_side_start(faces, side), sq3_side_start(faces, sq3_next_side(side))),
            side};
    }
    sq_sort(heap, &sides);
    return sides;
}

double sq3_enclosed_volume(const sq_triangle *faces, uint32_t count, const sq_vec3 *points) {
    double sum = 0.0;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t *corners = faces[i].corners;
        sum -=
            sq3_orientation(points[corners[0]], points[corners[1]], points[corners[2]], points[0]);
    }
    return sum / 6.0;
}

sq3_surface sq3_survey_surface(const sq_allocator *heap, const sq_triangle *faces, uint32_t count,
                               const sq_vec3 *shape) {
    sq3_surface surface = {.open_edge = SQ_NONE};
    sq_sorter sorter = sq3_sort_sides(heap, faces, count);
    const sq_keyed *sides = sorter.list.items;
    double length = 0.0;
    uint32_t edges = 0;
    for (uint32_t first = 0, end = 0; first < sorter.list.count; first = end, edges++) {
        const uint32_t key = sides[first].key;
        while (end < sorter.list.count && sides[end].key == key) {
            end++;
        }
        const bool paired = end - first == 2 && sq3_side_start(faces, sides[first].value) !=
                                                    sq3_side_start(faces, sides[first + 1].value);
        surface.open_edge = paired || surface.open_edge != SQ_NONE ? surface.open_edge : key;
        length += sq3_distance(shape[sq3_lower_end(key)], shape[sq3_higher_end(key)]);
    }
    sq_free_sorter(heap, &sorter);
    const double volume =
        surface.open_edge == SQ_NONE ? sq3_enclosed_volume(faces, count, shape) : 0.0;
    surface.closed = fabs(volume) > LEAST_VOLUME;
    surface.volume = surface.closed ? volume : 0.0;
    surface.spacing = edges > 0 ? (float)(length / edges) : 0.0f;
    return surface;
}
