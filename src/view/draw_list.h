/* A picture as a list of triangles, in pixels with y down. A window, an image file or anything else
 * can draw it. */
#pragma once

#include "base/array.h"
#include "base/image.h"
#include "view/color.h"

typedef struct sq_vertex {
    sq_vec2 position;
    sq_color color;
    sq_vec2 uv; /* 0 to 1 across the texture */
} sq_vertex;

/* Triangles in a row that share a texture, or have none. */
typedef struct sq_batch {
    const sq_image *texture;
    uint32_t first_vertex, first_index;
} sq_batch;

typedef struct sq_draw_list {
    SQ_ARRAY(sq_vertex) vertices;
    sq_indices indices; /* counted from the batch's first vertex */
    SQ_ARRAY(sq_batch) batches;
    sq_box screen;
    const sq_image *backdrop; /* opaque, as large as the screen and behind all else; or NULL */
} sq_draw_list;

typedef SQ_ARRAY(sq_vec2) sq_path;

void sq_clear_draw_list(sq_draw_list *list, sq_vec2 size);
void sq_free_draw_list(sq_draw_list *list);

/* For the triangles from now on; NULL for plain colours. Vertices from before cannot be used. */
void sq_use_texture(sq_draw_list *list, const sq_image *texture);

/* Where the batch's vertices and indices end. */
sq_batch sq_batch_end(const sq_draw_list *list, uint32_t batch);

static inline uint32_t sq_next_vertex(const sq_draw_list *list) {
    return list->vertices.count - list->batches.items[list->batches.count - 1].first_vertex;
}

static inline void sq_add_vertex(sq_draw_list *list, sq_vec2 position, sq_color color) {
    SQ_PUSH(list->vertices, (sq_vertex){position, color, {0.0f, 0.0f}});
}

static inline void sq_add_triangle(sq_draw_list *list, uint32_t a, uint32_t b, uint32_t c) {
    SQ_RESERVE(list->indices, list->indices.count + 3);
    uint32_t *next = list->indices.items + list->indices.count;
    next[0] = a;
    next[1] = b;
    next[2] = c;
    list->indices.count += 3;
}

/* Fills between two rows of `count` vertices, starting at `first` and at `second`. */
static inline void sq_add_strip(sq_draw_list *list, uint32_t first, uint32_t second,
                                uint32_t count) {
    for (uint32_t i = 0; i + 1 < count; i++) {
        sq_add_triangle(list, first + i, second + i, second + i + 1);
        sq_add_triangle(list, first + i, second + i + 1, first + i + 1);
    }
}
