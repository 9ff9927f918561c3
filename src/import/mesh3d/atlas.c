/* A body wears one picture, so each texture gets a square tile of it. A tile shows all that its
 * faces use of the endlessly repeated texture. */
#include "import/mesh3d/surface.h"

#define WHITE 0xffffffffu
enum {
    LARGEST_ATLAS = 1536, /* px */
    SMALLEST_TILE = 32,
    GUTTER = 4 /* px round a tile's contents, so that its neighbours do not bleed in */
};

typedef struct tile {
    const sq_image *texture; /* NULL for white */
    sq_box used;             /* in the texture's uvs */
    sq_vec2 origin;          /* px */
} tile;

static uint32_t texel(const sq_image *texture, sq_vec2 uv) {
    const float x = (uv.x - floorf(uv.x)) * (float)texture->width;
    const float y = (uv.y - floorf(uv.y)) * (float)texture->height;
    return texture->pixels[(size_t)sq_min(y, (float)(texture->height - 1)) * texture->width +
                           (size_t)sq_min(x, (float)(texture->width - 1))];
}

/* The mean of four points in a pixel of the tile's contents. */
static uint32_t filtered(const tile *own, sq_vec2 pixel, float contents) {
    const sq_vec2 size = sq_box_size(own->used);
    uint32_t red_and_blue = 0;
    uint32_t green = 0;
    for (uint32_t k = 0; k < 4; k++) {
        const float x = sq_clamp(pixel.x + (k & 1u ? 0.75f : 0.25f), 0.25f, contents - 0.25f);
        const float y = sq_clamp(pixel.y + (k & 2u ? 0.75f : 0.25f), 0.25f, contents - 0.25f);
        const uint32_t color =
            texel(own->texture,
                  sq_add(own->used.min, sq_v(size.x * x / contents, size.y * y / contents)));
        red_and_blue += color & 0xff00ffu;
        green += color & 0xff00u;
    }
    return 0xff000000u | (red_and_blue >> 2u & 0xff00ffu) | (green >> 2u & 0xff00u);
}

static void paint_tile(const tile *own, uint32_t side, const sq_image *atlas) {
    for (uint32_t y = 0; y < side; y++) {
        uint32_t *row =
            &atlas->pixels[((size_t)own->origin.y + y) * atlas->width + (size_t)own->origin.x];
        for (uint32_t x = 0; x < side; x++) {
            row[x] = own->texture ? filtered(own, sq_v((float)x - GUTTER, (float)y - GUTTER),
                                             (float)(side - 2 * GUTTER))
                                  : WHITE;
        }
    }
}

/* The last tile is for the corners that have no texture. */
static uint32_t tile_of(const sq_obj *model, const sq3_corner *corner) {
    return corner->material == SQ_NONE ? model->materials.count : corner->material;
}

static bool is_used(const tile *own) {
    return own->used.min.x <= own->used.max.x;
}

static float share_of(float value, float low, float high) {
    return high > low ? (value - low) / (high - low) : 0.5f;
}

static void move_uvs(const sq_obj *model, const tile *tiles, uint32_t side, const sq_image *atlas,
                     sq3_surface *surface) {
    for (uint32_t i = 0; i < surface->count; i++) {
        sq3_corner *corner = &surface->items[i];
        const tile *own = &tiles[tile_of(model, corner)];
        const sq_vec2 share = {share_of(corner->uv.x, own->used.min.x, own->used.max.x),
                               share_of(corner->uv.y, own->used.min.y, own->used.max.y)};
        const sq_vec2 pixel = sq_add_scaled(sq_add(own->origin, sq_v(GUTTER, GUTTER)), share,
                                            (float)(side - 2 * GUTTER));
        corner->uv = sq_v(pixel.x / (float)atlas->width, pixel.y / (float)atlas->height);
    }
}

/* px that the tile would need to lose nothing. */
static float detail_of(const tile *own) {
    const sq_vec2 size = sq_box_size(own->used);
    return sq_max(size.x * (float)own->texture->width, size.y * (float)own->texture->height);
}

sq_image sq3_pack_textures(const sq_obj *model, sq3_surface *surface) {
    const uint32_t tile_count = model->materials.count + 1;
    tile *tiles = sq_allocate(tile_count, sizeof *tiles);
    for (uint32_t i = 0; i < tile_count; i++) {
        tiles[i].used = sq_box_empty();
    }
    for (uint32_t i = 0; i < surface->count; i++) {
        tile *own = &tiles[tile_of(model, &surface->items[i])];
        own->used = sq_box_with(own->used, surface->items[i].uv);
    }
    uint32_t used = is_used(&tiles[tile_count - 1]);
    float detail = 0.0f;
    for (uint32_t i = 0; i + 1 < tile_count; i++) {
        if (is_used(&tiles[i])) {
            tiles[i].texture = &model->materials.items[i].texture;
            detail = sq_max(detail, sq_max(detail_of(&tiles[i]), SMALLEST_TILE));
            used++;
        }
    }
    sq_image atlas = {0};
    if (detail > 0.0f) {
        const uint32_t columns = (uint32_t)ceilf(sqrtf((float)used));
        const uint32_t side = (uint32_t)sq_min(sq_min(detail, SQ_LARGEST_SKIN_TEXTURE) + 2 * GUTTER,
                                               LARGEST_ATLAS / (float)columns);
        atlas = (sq_image){NULL, columns * side, (used + columns - 1) / columns * side, 0};
        atlas.pixels = sq_allocate((size_t)atlas.width * atlas.height, sizeof *atlas.pixels);
        for (uint32_t i = 0, place = 0; i < tile_count; i++) {
            if (is_used(&tiles[i])) {
                const uint32_t row = place / columns;
                tiles[i].origin = sq_v((float)(place++ % columns * side), (float)(row * side));
                paint_tile(&tiles[i], side, &atlas);
            }
        }
        move_uvs(model, tiles, side, &atlas, surface);
    }
    free(tiles);
    return atlas;
}
