#include "view/raster.h"

#include "base/lanes.h"

enum {
    RED,
    GREEN,
    BLUE,
    ALPHA
};

typedef int32_t four_ints __attribute__((vector_size(16)));
typedef uint32_t four_pixels __attribute__((vector_size(16)));
typedef uint16_t eight_channels __attribute__((vector_size(16)));

/* Four values that vary evenly over a triangle. */
typedef struct plane {
    sq_four start, per_x, per_y;
} plane;

static inline sq_four color_of(const sq_vertex *vertex) {
    const sq_color color = vertex->color;
    return __builtin_convertvector((four_ints){color.r, color.g, color.b, color.a}, sq_four);
}

static inline sq_four uv_of(const sq_vertex *vertex) {
    return (sq_four){vertex->uv.x, vertex->uv.y};
}

/* It starts at the first corner. */
SQ_INLINE plane fit_plane(const sq_vertex *const corners[3], sq_four (*read)(const sq_vertex *)) {
    const sq_vec2 first = sq_sub(corners[1]->position, corners[0]->position);
    const sq_vec2 second = sq_sub(corners[2]->position, corners[0]->position);
    const float inverse = 1.0f / sq_cross(first, second);
    const sq_four start = read(corners[0]);
    const sq_four rise_first = read(corners[1]) - start;
    const sq_four rise_second = read(corners[2]) - start;
    return (plane){start, (rise_first * second.y - rise_second * first.y) * inverse,
                   (rise_second * first.x - rise_first * second.x) * inverse};
}

static inline sq_four value_at(const plane *fit, sq_vec2 offset) {
    return fit->start + fit->per_x * offset.x + fit->per_y * offset.y;
}

static inline uint32_t to_byte(float value) {
    return (uint32_t)(int32_t)sq_clamp(value + 0.5f, 0.0f, 255.0f);
}

static inline uint32_t pack(sq_four values) {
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

/* A run of pixels in a row. */
typedef struct span {
    uint32_t *pixels;
    int32_t count;
    sq_vec2 offset; /* of the first from the triangle's first corner */
    bool padded;    /* three more pixels of the image follow it */
} span;

static void fill_textured(span run, const plane *colors, const plane *uvs,
                          const sq_image *texture) {
    sq_four color = value_at(colors, run.offset);
    sq_four uv = value_at(uvs, run.offset);
    for (int32_t x = 0; x < run.count; x++) {
        const uint32_t texel = sample(texture, uv[0], uv[1]);
        if (texel >> 24u) {
            const sq_four tinted =
                color *
                (sq_four){(float)(texel >> 16u & 255u), (float)(texel >> 8u & 255u),
                          (float)(texel & 255u), (float)(texel >> 24u)} /
                255.0f;
            run.pixels[x] = sq_blend_pixels(run.pixels[x], pack(tinted), share_of(tinted[ALPHA]));
        }
        color += colors->per_x;
        uv += uvs->per_x;
    }
}

/* As sq_blend_pixels does, from channels that have 16 bits of fraction. */
static inline four_pixels blend_four(four_pixels under, const four_pixels channels[4]) {
    const four_pixels once = (channels[ALPHA] >> 16u) + (channels[ALPHA] >> 23u);
    const eight_channels share = (eight_channels)(once | once << 16u);
    const eight_channels rest = 256 - share;
    const four_pixels even = (channels[RED] & 0xff0000u) | channels[BLUE] >> 16u;
    const four_pixels odd = 0xff0000u | channels[GREEN] >> 16u;
    const eight_channels low = ((eight_channels)under & 255) * rest + (eight_channels)even * share;
    const eight_channels high = ((eight_channels)under >> 8) * rest + (eight_channels)odd * share;
    return (four_pixels)((low + 128) >> 8 | ((high + 128) & 0xff00));
}

/* A sliver's plane is inexact, and may stray outside the range. */
static inline sq_four to_fixed_range(sq_four color) {
    sq_four kept;
    for (uint32_t i = 0; i < 4; i++) {
        kept[i] = sq_clamp(color[i], 0.0f, 255.0f);
    }
    return (kept + 0.5f) * 65536.0f;
}

/* Four pixels at a time, in fixed point. */
static inline void fill_shaded(span run, const plane *colors) {
    const float steps = (float)(run.count - 1);
    const sq_four start = value_at(colors, run.offset);
    const sq_four first = to_fixed_range(start);
    const sq_four rise =
        (to_fixed_range(start + steps * colors->per_x) - first) / sq_max(steps, 1.0f);
    const four_pixels step = (four_pixels) __builtin_convertvector(4.0f * rise, four_ints);
    four_pixels channels[4];
    for (uint32_t i = 0; i < 4; i++) {
        channels[i] = (four_pixels) __builtin_convertvector(
            first[i] + rise[i] * (sq_four){0, 1, 2, 3}, four_ints);
    }
    four_pixels four;
    for (; run.count >= (run.padded ? 1 : 4); run.count -= 4, run.pixels += 4) {
        const four_pixels shown[4] = {channels[RED], channels[GREEN], channels[BLUE],
                                      channels[ALPHA] &
                                          (four_pixels)((four_ints){0, 1, 2, 3} < run.count)};
        memcpy(&four, run.pixels, sizeof four);
        four = blend_four(four, shown);
        memcpy(run.pixels, &four, sizeof four);
        for (uint32_t i = 0; i < 4; i++) {
            channels[i] += step[i];
        }
    }
    for (int32_t x = 0; x < run.count; x++) {
        run.pixels[x] = blend_four((four_pixels){0} + run.pixels[x], channels)[x];
    }
}

static inline void fill_solid(span run, const plane *colors) {
    const uint32_t color = pack(value_at(colors, run.offset));
    for (int32_t x = 0; x < run.count; x++) {
        run.pixels[x] = color;
    }
}

/* The first pixel whose centre is at or past the coordinate. Neighbours then never share a pixel.
 */
static inline int32_t first_pixel(float coordinate, uint32_t size) {
    const float clamped = sq_clamp(coordinate - 0.5f, 0.0f, (float)size);
    const int32_t whole = (int32_t)clamped;
    return whole + ((float)whole < clamped);
}

static inline float slope_of(sq_vec2 top, sq_vec2 bottom) {
    return (bottom.x - top.x) / (bottom.y - top.y);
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
    const int32_t start = first_pixel(top.y, image->height);
    const int32_t end = first_pixel(bottom.y, image->height);
    if (start == end) { /* as many a fringe is */
        return;
    }
    const float slopes[3] = {slope_of(top, bottom), slope_of(top, middle),
                             slope_of(middle, bottom)};
    const plane colors = fit_plane(corners, color_of);
    const plane uvs = texture ? fit_plane(corners, uv_of) : colors;
    const bool solid = (corners[0]->color.a & corners[1]->color.a & corners[2]->color.a) == 255 &&
                       colors.per_x[RED] == 0.0f && colors.per_x[GREEN] == 0.0f &&
                       colors.per_x[BLUE] == 0.0f;
    const uint32_t *beyond = image->pixels + (size_t)image->width * image->height;
    for (int32_t y = start; y < end; y++) {
        const float level = (float)y + 0.5f;
        const float long_side = top.x + slopes[0] * (level - top.y);
        const float short_side = level < middle.y ? top.x + slopes[1] * (level - top.y)
                                                  : middle.x + slopes[2] * (level - middle.y);
        const int32_t left = first_pixel(sq_min(long_side, short_side), image->width);
        const int32_t count = first_pixel(sq_max(long_side, short_side), image->width) - left;
        if (count <= 0) {
            continue;
        }
        uint32_t *pixels = image->pixels + (size_t)y * image->width + left;
        const span run = {pixels, count, sq_sub(sq_v((float)left + 0.5f, level), top),
                          beyond - pixels >= count + 3};
        if (texture) {
            fill_textured(run, &colors, &uvs, texture);
        } else if (solid) {
            fill_solid(run, &colors);
        } else {
            fill_shaded(run, &colors);
        }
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
