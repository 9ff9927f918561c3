#include "view/raster.h"

enum {
    RED,
    GREEN,
    BLUE,
    ALPHA,
    U,
    V,
    VALUES
};

/* The values that vary over a triangle, each as a plane. */
typedef struct planes {
    sq_vec2 origin;
    float start[VALUES], per_x[VALUES], per_y[VALUES];
    const sq_image *texture;
    bool opaque, even_rows;
} planes;

static void values_of(const sq_vertex *vertex, float values[VALUES]) {
    values[RED] = vertex->color.r;
    values[GREEN] = vertex->color.g;
    values[BLUE] = vertex->color.b;
    values[ALPHA] = vertex->color.a;
    values[U] = vertex->uv.x;
    values[V] = vertex->uv.y;
}

static void fit_planes(const sq_vertex *const corners[3], planes *fit) {
    const sq_vec2 first = sq_sub(corners[1]->position, corners[0]->position);
    const sq_vec2 second = sq_sub(corners[2]->position, corners[0]->position);
    const float inverse = 1.0f / sq_cross(first, second);
    float at_first[VALUES];
    float at_second[VALUES];
    values_of(corners[0], fit->start);
    values_of(corners[1], at_first);
    values_of(corners[2], at_second);
    for (uint32_t i = 0; i < VALUES; i++) {
        const float rise_first = at_first[i] - fit->start[i];
        const float rise_second = at_second[i] - fit->start[i];
        fit->per_x[i] = (rise_first * second.y - rise_second * first.y) * inverse;
        fit->per_y[i] = (rise_second * first.x - rise_first * second.x) * inverse;
    }
    fit->origin = corners[0]->position;
    fit->opaque = (corners[0]->color.a & corners[1]->color.a & corners[2]->color.a) == 255;
    fit->even_rows = fit->per_x[RED] == 0.0f && fit->per_x[GREEN] == 0.0f &&
                     fit->per_x[BLUE] == 0.0f && fit->per_x[ALPHA] == 0.0f;
}

static inline uint32_t to_byte(float value) {
    return (uint32_t)(int32_t)sq_clamp(value + 0.5f, 0.0f, 255.0f);
}

static inline uint32_t pack(const float values[VALUES]) {
    return 0xff000000u | to_byte(values[RED]) << 16u | to_byte(values[GREEN]) << 8u |
           to_byte(values[BLUE]);
}

static inline uint32_t share_of(float alpha) {
    const uint32_t byte = to_byte(alpha);
    return byte + (byte >> 7u);
}

static uint32_t sample(const sq_image *texture, float u, float v) {
    const uint32_t x = (uint32_t)(256.0f * sq_clamp(u * (float)texture->width - 0.498f, 0.0f,
                                                    (float)(texture->width - 1)));
    const uint32_t y = (uint32_t)(256.0f * sq_clamp(v * (float)texture->height - 0.498f, 0.0f,
                                                    (float)(texture->height - 1)));
    const uint32_t *texel = texture->pixels + (size_t)(y >> 8u) * texture->width + (x >> 8u);
    const uint32_t right = (x & 255u) > 0;
    const uint32_t down = (y & 255u) > 0 ? texture->width : 0;
    return sq_blend_pixels(sq_blend_pixels(texel[0], texel[right], x & 255u),
                           sq_blend_pixels(texel[down], texel[down + right], x & 255u), y & 255u);
}

static void fill_textured(uint32_t *row, int32_t count, float values[VALUES], const planes *fit) {
    for (int32_t x = 0; x < count; x++) {
        const uint32_t texel = sample(fit->texture, values[U], values[V]);
        if (texel >> 24u) {
            const float tinted[VALUES] = {values[RED] * (float)(texel >> 16u & 255u) / 255.0f,
                                          values[GREEN] * (float)(texel >> 8u & 255u) / 255.0f,
                                          values[BLUE] * (float)(texel & 255u) / 255.0f};
            row[x] = sq_blend_pixels(row[x], pack(tinted),
                                     share_of(values[ALPHA] * (float)(texel >> 24u) / 255.0f));
        }
        for (uint32_t i = 0; i < VALUES; i++) {
            values[i] += fit->per_x[i];
        }
    }
}

static void fill_plain(uint32_t *row, int32_t count, float values[VALUES], const planes *fit) {
    if (fit->even_rows) {
        const uint32_t color = pack(values);
        const uint32_t share = share_of(values[ALPHA]);
        for (int32_t x = 0; fit->opaque && x < count; x++) {
            row[x] = color;
        }
        for (int32_t x = 0; !fit->opaque && x < count; x++) {
            row[x] = sq_blend_pixels(row[x], color, share);
        }
        return;
    }
    for (int32_t x = 0; x < count; x++) {
        row[x] = fit->opaque ? pack(values)
                             : sq_blend_pixels(row[x], pack(values), share_of(values[ALPHA]));
        for (uint32_t i = 0; i <= ALPHA; i++) {
            values[i] += fit->per_x[i];
        }
    }
}

/* The first pixel whose centre is at or past the coordinate. Neighbours then never share a pixel.
 */
static inline int32_t first_pixel(float coordinate, uint32_t size) {
    const float clamped = sq_clamp(coordinate - 0.5f, 0.0f, (float)size);
    const int32_t whole = (int32_t)clamped;
    return whole + ((float)whole < clamped);
}

static inline float edge_x(sq_vec2 top, sq_vec2 bottom, float y) {
    return top.x + (bottom.x - top.x) * (y - top.y) / (bottom.y - top.y);
}

static void sort_down(const sq_vertex *corners[3]) {
    for (uint32_t pass = 0; pass < 3; pass++) {
        const uint32_t i = pass % 2;
        if (corners[i]->position.y > corners[i + 1]->position.y) {
            const sq_vertex *lower = corners[i];
            corners[i] = corners[i + 1];
            corners[i + 1] = lower;
        }
    }
}

static void fill_triangle(sq_image *image, const sq_vertex *corners[3], const sq_image *texture) {
    sort_down(corners);
    const sq_vec2 top = corners[0]->position;
    const sq_vec2 middle = corners[1]->position;
    const sq_vec2 bottom = corners[2]->position;
    const int32_t end = first_pixel(bottom.y, image->height);
    planes fit;
    bool fitted = false;
    for (int32_t y = first_pixel(top.y, image->height); y < end; y++) {
        const float level = (float)y + 0.5f;
        const float long_side = edge_x(top, bottom, level);
        const float short_side =
            level < middle.y ? edge_x(top, middle, level) : edge_x(middle, bottom, level);
        const int32_t left = first_pixel(sq_min(long_side, short_side), image->width);
        const int32_t count = first_pixel(sq_max(long_side, short_side), image->width) - left;
        if (count <= 0) {
            continue;
        }
        if (!fitted) { /* most fringe triangles cover no pixel at all */
            fit_planes(corners, &fit);
            fit.texture = texture;
            fitted = true;
        }
        float values[VALUES];
        for (uint32_t i = 0; i < VALUES; i++) {
            values[i] = fit.start[i] + fit.per_x[i] * ((float)left + 0.5f - fit.origin.x) +
                        fit.per_y[i] * (level - fit.origin.y);
        }
        (texture ? fill_textured : fill_plain)(image->pixels + (size_t)y * image->width + left,
                                               count, values, &fit);
    }
}

void sq_fit_image(sq_image *image, sq_vec2 size) {
    const uint32_t width = (uint32_t)size.x;
    const uint32_t height = (uint32_t)size.y;
    if (image->width != width || image->height != height) {
        free(image->pixels);
        *image =
            (sq_image){sq_allocate((size_t)width * height, sizeof(uint32_t)), width, height, 0};
    }
}

void sq_rasterise(const sq_draw_list *list, sq_image *image) {
    sq_fit_image(image, list->screen.max);
    if (list->backdrop) {
        sq_copy_run(image->pixels, list->backdrop->pixels, image->width * image->height,
                    sizeof(uint32_t));
    }
    for (uint32_t b = 0; b < list->batches.count; b++) {
        const sq_batch *batch = &list->batches.items[b];
        const uint32_t end = sq_batch_end(list, b).first_index;
        for (uint32_t i = batch->first_index; i < end; i += 3) {
            const sq_vertex *vertices = list->vertices.items + batch->first_vertex;
            const uint32_t *indices = list->indices.items + i;
            const sq_vertex *corners[3] = {&vertices[indices[0]], &vertices[indices[1]],
                                           &vertices[indices[2]]};
            fill_triangle(image, corners, batch->texture);
        }
    }
}
