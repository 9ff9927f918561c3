#include "view/liquid/veil.h"

#include <string.h>

#define TILE 16.0f /* px */
#define OPACITY 0.33f

typedef struct tile_box {
    uint32_t left, top, right, bottom;
} tile_box;

static uint32_t tile_of(float pixel, uint32_t count) {
    return (uint32_t)sq_clamp(pixel / TILE, 0.0f, (float)(count - 1));
}

static tile_box tiles_under(const sq_veil *veil, const sq_draw_list *list, uint32_t batch,
                            uint32_t index) {
    const sq_vertex *vertices = list->vertices.items + list->batches.items[batch].first_vertex;
    const uint32_t *corners = list->indices.items + index;
    const sq_box box =
        sq_box_with(sq_box_of(vertices[corners[0]].position, vertices[corners[1]].position),
                    vertices[corners[2]].position);
    return (tile_box){tile_of(box.min.x, veil->columns), tile_of(box.min.y, veil->rows),
                      tile_of(box.max.x, veil->columns), tile_of(box.max.y, veil->rows)};
}

static void mark_tiles(sq_veil *veil, const sq_draw_list *list) {
    veil->columns = (uint32_t)(list->screen.max.x / TILE) + 1;
    veil->rows = (uint32_t)(list->screen.max.y / TILE) + 1;
    SQ_SET_COUNT(veil->tiles, veil->columns * veil->rows);
    memset(veil->tiles.items, 0, veil->tiles.count);
    uint32_t index = veil->end_index;
    for (uint32_t batch = veil->batch; batch < list->batches.count; batch++) {
        for (const uint32_t end = sq_batch_end(list, batch).first_index; index < end; index += 3) {
            const tile_box box = tiles_under(veil, list, batch, index);
            for (uint32_t y = box.top; y <= box.bottom; y++) {
                for (uint32_t x = box.left; x <= box.right; x++) {
                    veil->tiles.items[y * veil->columns + x] = 1;
                }
            }
        }
    }
}

static bool is_marked(const sq_veil *veil, tile_box box) {
    for (uint32_t y = box.top; y <= box.bottom; y++) {
        for (uint32_t x = box.left; x <= box.right; x++) {
            if (veil->tiles.items[y * veil->columns + x]) {
                return true;
            }
        }
    }
    return false;
}

void sq_draw_veil(sq_veil *veil, sq_draw_list *list, sq_color backdrop) {
    if (list->indices.count == veil->end_index) {
        return;
    }
    mark_tiles(veil, list);
    const uint32_t base = list->batches.items[veil->batch].first_vertex;
    for (uint32_t index = veil->first_index; index < veil->end_index; index += 3) {
        if (!is_marked(veil, tiles_under(veil, list, veil->batch, index))) {
            continue;
        }
        const uint32_t first = sq_next_vertex(list);
        for (uint32_t k = 0; k < 3; k++) {
            const sq_vertex own = list->vertices.items[base + list->indices.items[index + k]];
            sq_color seen = sq_mix(backdrop, own.color, (float)own.color.a / 255.0f);
            seen.a = (uint8_t)(255.0f * OPACITY);
            sq_add_vertex(list, own.position, seen);
        }
        sq_add_triangle(list, first, first + 1, first + 2);
    }
}
