/* Choosing where a sheet parts. */
#include "engine3d/edit/sheet.h"
#include "engine3d/state/surface.h"

/* Times their height that particles above a plane count as, so that one midway between two rows
 * takes the same row all along. */
#define TIE_BREAK 1.05f

sq3_sheet sq3_begin_sheet(const sq3_world *world, const sq3_body *body) {
    const sq_allocator *heap = sq3_heap(world);
    return (sq3_sheet){heap, body, sq3_sort_sides(heap, body->faces.items, body->faces.count),
                       sq_allocate_in(heap, (size_t)3 * body->faces.count, sizeof(bool))};
}

void sq3_free_sheet(sq3_sheet *sheet) {
    sq_free_sorter(sheet->heap, &sheet->sides);
    sq_free_in(sheet->heap, sheet->seams);
}

sq_range sq3_sides_between(const sq3_sheet *sheet, uint32_t a, uint32_t b) {
    return sq_find_key(&sheet->sides.list, sq3_edge_key(a, b));
}

/* Of each edge that crosses the plane, the nearer end counts as on it. Then no face has corners on
 * both sides, and the seam is as straight as the mesh allows. */
static int8_t *find_particle_sides(const sq3_sheet *sheet, sq3_plane plane) {
    const sq3_body *body = sheet->body;
    int8_t *sides = sq_allocate_in(sheet->heap, body->particle_count, sizeof *sides);
    for (uint32_t i = 0; i < body->particle_count; i++) {
        sides[i] = sq3_height_over(plane, body->positions[i]) > 0.0f ? 1 : -1;
    }
    for (uint32_t i = 0; i < sheet->sides.list.count; i++) {
        const uint32_t a = sq3_lower_end(sheet->sides.list.items[i].key);
        const uint32_t b = sq3_higher_end(sheet->sides.list.items[i].key);
        const float at_a = sq3_height_over(plane, body->positions[a]);
        const float at_b = sq3_height_over(plane, body->positions[b]);
        if ((at_a > 0.0f) != (at_b > 0.0f)) {
            const bool a_is_nearer = fabsf(at_a) * (at_a > 0.0f ? TIE_BREAK : 1.0f) <
                                     fabsf(at_b) * (at_b > 0.0f ? TIE_BREAK : 1.0f);
            sides[a_is_nearer ? a : b] = 0;
        }
    }
    return sides;
}

static bool is_above(const sq3_body *body, const int8_t *sides, sq3_plane plane, uint32_t face) {
    const uint32_t *corners = body->faces.items[face].corners;
    const int sum = sides[corners[0]] + sides[corners[1]] + sides[corners[2]];
    return sum != 0 ? sum > 0
                    : sq3_height_over(plane, sq3_mean_of(body->positions, corners, 3)) > 0.0f;
}

void sq3_trace_seams(sq3_sheet *sheet, sq3_plane plane, sq3_edge_test *wanted,
                     const void *context) {
    const sq3_body *body = sheet->body;
    const sq_keyed *sorted = sheet->sides.list.items;
    int8_t *sides = find_particle_sides(sheet, plane);
    for (uint32_t i = 1, first = 0; i < sheet->sides.list.count; i++) {
        first = sorted[i].key == sorted[first].key ? first : i;
        const uint32_t a = sq3_lower_end(sorted[i].key);
        if (is_above(body, sides, plane, sorted[first].value / 3) !=
                is_above(body, sides, plane, sorted[i].value / 3) &&
            wanted(context, body, a, sq3_higher_end(sorted[i].key))) {
            sheet->seams[first] = true;
        }
    }
    sq_free_in(sheet->heap, sides);
}

void sq3_unpick_round(sq3_sheet *sheet, uint32_t particle) {
    for (uint32_t i = 0; i < sheet->sides.list.count; i++) {
        const uint32_t key = sheet->sides.list.items[i].key;
        sheet->seams[i] |= sq3_lower_end(key) == particle || sq3_higher_end(key) == particle;
    }
}
