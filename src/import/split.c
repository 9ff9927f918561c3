#include "import/split.h"

#include "base/mesher.h"

void sq_split_as_fan(uint32_t corner_count, sq_indices *triangles) {
    triangles->count = 0;
    for (uint32_t i = 0; i < 3 * (corner_count - 2); i++) {
        SQ_PUSH(*triangles, i % 3 == 0 ? 0 : i / 3 + i % 3);
    }
}

void sq_split_loop(sq_polygon *polygon, sq_indices *triangles) {
    const uint32_t count = polygon->points.count;
    sq_close_loop(polygon);
    const bool reversed = sq_polygon_area(polygon) < 0.0f;
    if (reversed) {
        sq_reverse_loop(polygon, polygon->loops.items[0]);
    }
    triangles->count = 0;
    if (count <= 3 || !sq_triangulate(polygon, triangles)) {
        sq_split_as_fan(count, triangles);
    }
    for (uint32_t i = 0; reversed && i < triangles->count; i++) {
        triangles->items[i] = count - 1 - triangles->items[i];
    }
}
