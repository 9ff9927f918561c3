#include "view3d/draw_list.h"

#include <string.h>

void sq3_clear_draw_list(sq3_draw_list *list, const sq3_camera *camera) {
    list->camera = *camera;
    list->vertices.count = list->indices.count = list->batches.count = list->casters.count = 0;
}

void sq3_free_draw_list(sq3_draw_list *list) {
    free(list->vertices.items);
    free(list->indices.items);
    free(list->batches.items);
    free(list->casters.items);
}

static bool look_alike(const sq3_look *a, const sq3_look *b) {
    return a->material == b->material && a->layer == b->layer && a->texture == b->texture &&
           memcmp(&a->glow, &b->glow, sizeof a->glow) == 0 && a->two_sided == b->two_sided &&
           a->casts_shadow == b->casts_shadow;
}

void sq3_use_look(sq3_draw_list *list, sq3_look look) {
    if (list->batches.count == 0 ||
        !look_alike(&list->batches.items[list->batches.count - 1].look, &look)) {
        SQ_PUSH(list->batches, (sq3_batch){look, {list->indices.count, 0}});
    }
}

sq3_vertex *sq3_add_vertices(sq3_draw_list *list, uint32_t count) {
    SQ_RESERVE(list->vertices, list->vertices.count + count);
    list->vertices.count += count;
    return list->vertices.items + (list->vertices.count - count);
}

void sq3_add_grid(sq3_draw_list *list, uint32_t first, uint32_t columns, uint32_t rows) {
    for (uint32_t row = 0; row + 1 < rows; row++) {
        for (uint32_t column = 0; column + 1 < columns; column++) {
            const uint32_t below = first + row * columns + column;
            const uint32_t above = below + columns;
            sq3_add_triangle(list, below, below + 1, above + 1);
            sq3_add_triangle(list, below, above + 1, above);
        }
    }
}
