#include "view/draw_list.h"

void sq_clear_draw_list(sq_draw_list *list, sq_vec2 size) {
    list->vertices.count = list->indices.count = list->batches.count = 0;
    list->backdrop = NULL;
    list->screen = (sq_box){{0.0f, 0.0f}, size};
    SQ_PUSH(list->batches, (sq_batch){0});
}

void sq_free_draw_list(sq_draw_list *list) {
    free(list->vertices.items);
    free(list->indices.items);
    free(list->batches.items);
}

void sq_use_texture(sq_draw_list *list, const sq_image *texture) {
    if (list->batches.count > 1 && sq_next_vertex(list) == 0) {
        list->batches.count--; /* so that texts in a row share one batch */
    }
    if (list->batches.items[list->batches.count - 1].texture != texture) {
        SQ_PUSH(list->batches, (sq_batch){texture, list->vertices.count, list->indices.count});
    }
}

sq_batch sq_batch_end(const sq_draw_list *list, uint32_t batch) {
    return batch + 1 < list->batches.count
               ? list->batches.items[batch + 1]
               : (sq_batch){NULL, list->vertices.count, list->indices.count};
}
