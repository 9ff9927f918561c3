#include "canvas.h"

#include <math.h>
#include <stdio.h>

enum {
    PIXELS_PER_METRE = 60,
    TEXTURE_SIZE = 128
};

/* Each of these gives a texel, for x and y from -1 to 1. */
static uint32_t disc_texel(float x, float y) {
    const float cover = SDL_clamp(16.0f * (1.0f - hypotf(x, y)), 0.0f, 1.0f);
    return (uint32_t)(255.0f * cover) << 24u | 0xffffffu;
}

/* Grey spots, which each body tints with its own colour. */
static uint32_t skin_texel(float x, float y) {
    const float spot = SDL_clamp(8.0f * (sinf(6.5f * x) * sinf(6.5f * y) - 0.55f), 0.0f, 1.0f);
    const float shade = 1.0f - 0.1f * (x * x + y * y) - 0.2f * spot;
    return 0xff000000u | 0x010101u * (uint32_t)(255.0f * shade);
}

static SDL_Texture *make_texture(SDL_Renderer *renderer, uint32_t (*texel)(float, float)) {
    uint32_t pixels[TEXTURE_SIZE][TEXTURE_SIZE];
    for (int y = 0; y < TEXTURE_SIZE; y++) {
        for (int x = 0; x < TEXTURE_SIZE; x++) {
            pixels[y][x] = texel((float)(2 * x + 1) / TEXTURE_SIZE - 1.0f,
                                 (float)(2 * y + 1) / TEXTURE_SIZE - 1.0f);
        }
    }
    SDL_Texture *texture = SDL_CreateTexture(renderer, SDL_PIXELFORMAT_ARGB8888,
                                             SDL_TEXTUREACCESS_STATIC, TEXTURE_SIZE, TEXTURE_SIZE);
    SDL_UpdateTexture(texture, NULL, pixels, sizeof pixels[0]);
    SDL_SetTextureBlendMode(texture, SDL_BLENDMODE_BLEND);
    SDL_SetTextureScaleMode(texture, SDL_ScaleModeLinear);
    return texture;
}

bool open_canvas(sdl_canvas *canvas, const char *title, bool vsync) {
    const int width = (int)lroundf(VIEW_WIDTH * PIXELS_PER_METRE);
    const int height = (int)lroundf(VIEW_HEIGHT * PIXELS_PER_METRE);
    SDL_SetHint(SDL_HINT_RENDER_VSYNC, vsync ? "1" : "0");
    if (SDL_Init(SDL_INIT_VIDEO) != 0 ||
        SDL_CreateWindowAndRenderer(width, height, SDL_WINDOW_RESIZABLE, &canvas->window,
                                    &canvas->renderer) != 0) {
        (void)fprintf(stderr, "No window: %s\n", SDL_GetError());
        return false;
    }
    SDL_SetWindowTitle(canvas->window, title);
    SDL_RenderSetLogicalSize(canvas->renderer, width, height);
    SDL_SetRenderDrawBlendMode(canvas->renderer, SDL_BLENDMODE_BLEND);
    canvas->disc = make_texture(canvas->renderer, disc_texel);
    canvas->skin = make_texture(canvas->renderer, skin_texel);
    return true;
}

void close_canvas(sdl_canvas *canvas) {
    SDL_DestroyRenderer(canvas->renderer); /* with its textures */
    SDL_DestroyWindow(canvas->window);
    SDL_Quit();
}

SDL_Vertex vertex_at(const sdl_canvas *canvas, sq_vec2 at, uint32_t color, sq_vec2 uv) {
    return (SDL_Vertex){
        {(VIEW_WIDTH / 2 + at.x - canvas->camera.x) * PIXELS_PER_METRE,
         (VIEW_HEIGHT / 2 - at.y + canvas->camera.y) * PIXELS_PER_METRE},
        {(Uint8)(color >> 16u), (Uint8)(color >> 8u), (Uint8)color, (Uint8)(color >> 24u)},
        {uv.x, uv.y}};
}

static uint32_t mix(uint32_t from, uint32_t to, float share) {
    uint32_t color = 0;
    for (uint32_t shift = 0; shift < 32; shift += 8) {
        const float start = (float)(from >> shift & 0xffu);
        color |= (uint32_t)(start + share * ((float)(to >> shift & 0xffu) - start)) << shift;
    }
    return color;
}

void draw_polygon(const sdl_canvas *canvas, const sq_vec2 *points, uint32_t count, uint32_t top,
                  uint32_t bottom) {
    float low = INFINITY;
    float high = -INFINITY;
    for (uint32_t i = 0; i < count; i++) {
        low = fminf(low, points[i].y);
        high = fmaxf(high, points[i].y);
    }
    for (uint32_t i = 2; i < count && high > low; i++) {
        const sq_vec2 corners[] = {points[0], points[i - 1], points[i]};
        SDL_Vertex triangle[3];
        for (int k = 0; k < 3; k++) {
            const uint32_t color = mix(top, bottom, (high - corners[k].y) / (high - low));
            triangle[k] = vertex_at(canvas, corners[k], color, (sq_vec2){0});
        }
        SDL_RenderGeometry(canvas->renderer, NULL, triangle, 3, NULL, 0);
    }
}

void draw_oval(const sdl_canvas *canvas, sq_vec2 at, float half_width, float half_height,
               uint32_t color) {
    const sq_vec2 uvs[] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}};
    SDL_Vertex corners[4];
    for (int i = 0; i < 4; i++) {
        const sq_vec2 corner = {at.x + half_width * (2 * uvs[i].x - 1),
                                at.y - half_height * (2 * uvs[i].y - 1)};
        corners[i] = vertex_at(canvas, corner, color, uvs[i]);
    }
    SDL_RenderGeometry(canvas->renderer, canvas->disc, corners, 4, (int[]){0, 1, 2, 0, 2, 3}, 6);
}

void draw_line(const sdl_canvas *canvas, sq_vec2 from, sq_vec2 to, float width, uint32_t color) {
    const float scale = width / 2 / fmaxf(1e-6f, hypotf(to.x - from.x, to.y - from.y));
    const float x = (from.y - to.y) * scale;
    const float y = (to.x - from.x) * scale;
    const sq_vec2 corners[] = {{from.x + x, from.y + y},
                               {to.x + x, to.y + y},
                               {to.x - x, to.y - y},
                               {from.x - x, from.y - y}};
    draw_polygon(canvas, corners, 4, color, color);
    draw_oval(canvas, from, width / 2, width / 2, color);
    draw_oval(canvas, to, width / 2, width / 2, color);
}

/* Five rows of five pixels: a byte for each row, from the top. */
static uint64_t glyph(int character) {
    static const uint64_t letters[] = {
        0x0e111f1111, 0x1e111e111e, 0x0f1010100f, 0x1e1111111e, 0x1f101e101f, 0x1f101e1010,
        0x0f1013110f, 0x11111f1111, 0x0e0404040e, 0x070202120c, 0x11121c1211, 0x101010101f,
        0x111b151111, 0x1119151311, 0x0e1111110e, 0x1e111e1010, 0x0e1115120d, 0x1e111e1211,
        0x0f100e011e, 0x1f04040404, 0x111111110e, 0x1111110a04, 0x1111151b11, 0x110a040a11,
        0x110a040404, 0x1f0204081f};
    static const uint64_t digits[] = {0x0e1315190e, 0x040c04040e, 0x1e010e101f, 0x1e010e011e,
                                      0x12121f0202, 0x1f101e011e, 0x0e101e110e, 0x1f01020404,
                                      0x0e110e110e, 0x0e110f010e};
    if (character >= 'A' && character <= 'Z') {
        return letters[character - 'A'];
    }
    return character >= '0' && character <= '9' ? digits[character - '0'] : 0;
}

void draw_text(const sdl_canvas *canvas, sq_vec2 at, float height, const char *text,
               uint32_t color) {
    const SDL_Vertex middle = vertex_at(canvas, at, color, (sq_vec2){0});
    const int pixel = (int)lroundf(height * PIXELS_PER_METRE / 5);
    int left = (int)middle.position.x - 3 * pixel * (int)SDL_strlen(text);
    SDL_SetRenderDrawColor(canvas->renderer, middle.color.r, middle.color.g, middle.color.b, 255);
    for (; *text; text++, left += 6 * pixel) {
        uint64_t bits = glyph(SDL_toupper(*text));
        for (int bit = 0; bits; bit++, bits >>= 1u) {
            const SDL_Rect dot = {left + (4 - bit % 8) * pixel,
                                  (int)middle.position.y + (2 - bit / 8) * pixel, pixel, pixel};
            if (bits & 1u) {
                SDL_RenderFillRect(canvas->renderer, &dot);
            }
        }
    }
}
