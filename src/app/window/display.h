/* The SDL window, and getting a draw list onto it. */
#pragma once

#include "io/notes.h"
#include "view/draw_list.h"

#include <SDL.h>

typedef struct sq_cached_texture {
    uint64_t stamp;
    SDL_Texture *texture;
    bool used; /* in this frame */
} sq_cached_texture;

typedef struct sq_display {
    SDL_Window *window;
    SDL_Renderer *renderer; /* NULL with no graphics card; then `canvas` is drawn and copied */
    SQ_ARRAY(sq_cached_texture) textures;
    SDL_Texture *backdrop; /* filled anew for each frame that has one */
    sq_image canvas;
} sq_display;

bool sq_open_display(sq_display *display, uint32_t width, uint32_t height, sq_notes *notes);
void sq_close_display(sq_display *display);

/* In pixels, which on a dense screen are finer than the units of mouse events. */
sq_vec2 sq_display_size(const sq_display *display);
sq_vec2 sq_display_pixel(const sq_display *display, int32_t x, int32_t y);

/* The pixels in a point of the interface. */
float sq_display_scale(const sq_display *display, float preferred);
double sq_display_frame_seconds(const sq_display *display);

void sq_present_frame(sq_display *display, const sq_draw_list *list);
/* After the graphics card has lost them. Each is made again when it is next drawn. */
void sq_forget_textures(sq_display *display);
void sq_toggle_fullscreen(const sq_display *display);
