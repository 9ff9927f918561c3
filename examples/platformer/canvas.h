/* Shapes and words on the screen, placed in metres. Colours are 0xAARRGGBB. */
#pragma once

#include <SDL.h>
#include <squidge.h>

#define VIEW_WIDTH 19.2f /* m */
#define VIEW_HEIGHT 10.8f

typedef struct sdl_canvas {
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_Texture *disc, *skin;
    sq_vec2 camera; /* what is in the middle of the screen */
} sdl_canvas;

/* Says why if it fails. Close the canvas in either case. */
bool open_canvas(sdl_canvas *canvas, const char *title, bool vsync);
void close_canvas(sdl_canvas *canvas);

SDL_Vertex vertex_at(const sdl_canvas *canvas, sq_vec2 at, uint32_t color, sq_vec2 uv);

/* The polygon must be convex. Its colour fades from the first to the second with depth. */
void draw_polygon(const sdl_canvas *canvas, const sq_vec2 *points, uint32_t count, uint32_t top,
                  uint32_t bottom);
void draw_oval(const sdl_canvas *canvas, sq_vec2 at, float half_width, float half_height,
               uint32_t color);
void draw_line(const sdl_canvas *canvas, sq_vec2 from, sq_vec2 to, float width, uint32_t color);
/* Centred. It has letters and digits, and leaves a gap for anything else. */
void draw_text(const sdl_canvas *canvas, sq_vec2 at, float height, const char *text,
               uint32_t color);
