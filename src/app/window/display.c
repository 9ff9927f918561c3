#include "app/window/display.h"

#include "gl/software.h"
#include "view/raster.h"

#include <SDL_opengl.h>

enum {
    LEAST_WIDTH = 480,
    LEAST_HEIGHT = 360
};

/* With no display SDL quietly picks a driver that shows nothing. */
static bool start_video(sq_notes *notes) {
    (void)SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    (void)SDL_SetHint(SDL_HINT_MOUSE_FOCUS_CLICKTHROUGH, "1");
    (void)SDL_SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    (void)SDL_SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    const bool started = SDL_Init(SDL_INIT_VIDEO) == 0;
    const char *driver = started ? SDL_GetCurrentVideoDriver() : "";
    const bool blind = strcmp(driver, "offscreen") == 0 || strcmp(driver, "dummy") == 0 ||
                       strcmp(driver, "evdev") == 0;
    return (started && (!blind || SDL_getenv("SDL_VIDEODRIVER"))) ||
           sq_fail(notes, "there is no display to open a window on. Without one, 'squidge run' "
                          "simulates a scene and 'squidge render' draws it");
}

/* OpenGL that is emulated on the processor is several times slower than our own rasteriser. */
static bool has_graphics_card(SDL_Renderer *renderer) {
    SDL_RendererInfo info;
    if (SDL_GetRendererInfo(renderer, &info) != 0 || !(info.flags & SDL_RENDERER_ACCELERATED)) {
        return false;
    }
    const GLubyte *(APIENTRY * get_string)(GLenum) = NULL;
    void *address = strncmp(info.name, "opengl", strlen("opengl")) == 0
                        ? SDL_GL_GetProcAddress("glGetString")
                        : NULL;
    memcpy(&get_string, &address, sizeof address);
    const char *card = get_string ? (const char *)get_string(GL_RENDERER) : NULL;
    return !card || !sq_is_software_gl(card);
}

static SDL_Window *create_window(uint32_t width, uint32_t height) {
    return SDL_CreateWindow("Squidge", SDL_WINDOWPOS_CENTERED, SDL_WINDOWPOS_CENTERED, (int)width,
                            (int)height,
                            SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI | SDL_WINDOW_HIDDEN);
}

bool sq_open_display(sq_display *display, uint32_t width, uint32_t height, sq_notes *notes) {
    *display = (sq_display){0};
    if (!start_video(notes)) {
        return false;
    }
    display->window = create_window(width, height);
    display->renderer =
        display->window ? SDL_CreateRenderer(display->window, -1,
                                             SDL_RENDERER_ACCELERATED | SDL_RENDERER_PRESENTVSYNC)
                        : NULL;
    if (display->renderer && !SDL_GetHint(SDL_HINT_RENDER_DRIVER) &&
        !has_graphics_card(display->renderer)) {
        SDL_DestroyRenderer(display->renderer);
        SDL_DestroyWindow(display->window);
        (void)SDL_SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION,
                          strcmp(SDL_GetCurrentVideoDriver(), "x11") == 0 ? "0" : "1");
        display->renderer = NULL;
        display->window = create_window(width, height);
    }
    if (!display->window) {
        return sq_fail(notes, "cannot open a window: %s", SDL_GetError());
    }
    SDL_SetWindowMinimumSize(display->window, LEAST_WIDTH, LEAST_HEIGHT);
    SDL_ShowWindow(display->window);
    SDL_StopTextInput();
    return true;
}

void sq_close_display(sq_display *display) {
    if (display->renderer) {
        SDL_DestroyRenderer(display->renderer); /* and its textures */
    }
    if (display->window) {
        SDL_DestroyWindow(display->window);
    }
    free(display->textures.items);
    free(display->canvas.pixels);
    SDL_Quit();
}

static sq_vec2 window_size(const sq_display *display) {
    int width = 1;
    int height = 1;
    SDL_GetWindowSize(display->window, &width, &height);
    return sq_v(sq_max((float)width, 1.0f), sq_max((float)height, 1.0f));
}

sq_vec2 sq_display_size(const sq_display *display) {
    int width = 0;
    int height = 0;
    const SDL_Surface *surface = display->renderer ? NULL : SDL_GetWindowSurface(display->window);
    if (surface) {
        width = surface->w;
        height = surface->h;
    } else if (display->renderer) {
        (void)SDL_GetRendererOutputSize(display->renderer, &width, &height);
    }
    return width > 0 && height > 0 ? sq_v((float)width, (float)height) : window_size(display);
}

sq_vec2 sq_display_pixel(const sq_display *display, int32_t x, int32_t y) {
    const sq_vec2 pixels = sq_display_size(display);
    const sq_vec2 units = window_size(display);
    return sq_v(((float)x + 0.5f) * pixels.x / units.x, ((float)y + 0.5f) * pixels.y / units.y);
}

/* X11 does not say how dense a screen is, so a very large window counts as a dense one. */
float sq_display_scale(const sq_display *display, float preferred) {
    const sq_vec2 pixels = sq_display_size(display);
    const float roomy = sq_min(pixels.x / 1500.0f, pixels.y / 850.0f);
    const float wanted = preferred * sq_max(pixels.x / window_size(display).x, roomy);
    const float fitting = sq_min(pixels.x / 780.0f, pixels.y / 590.0f);
    return sq_clamp(floorf(8.0f * sq_min(wanted, fitting)) / 8.0f, 0.625f, 4.0f);
}

double sq_display_frame_seconds(const sq_display *display) {
    SDL_DisplayMode mode;
    const bool known =
        SDL_GetCurrentDisplayMode(SDL_GetWindowDisplayIndex(display->window), &mode) == 0 &&
        mode.refresh_rate >= 24;
    return 1.0 / (known ? mode.refresh_rate : 60);
}

static SDL_Texture *texture_for(sq_display *display, const sq_image *image) {
    for (uint32_t i = 0; i < display->textures.count; i++) {
        if (display->textures.items[i].stamp == image->stamp) {
            display->textures.items[i].used = true;
            return display->textures.items[i].texture;
        }
    }
    SDL_Texture *texture =
        SDL_CreateTexture(display->renderer, SDL_PIXELFORMAT_ARGB8888, SDL_TEXTUREACCESS_STATIC,
                          (int)image->width, (int)image->height);
    if (texture) {
        (void)SDL_UpdateTexture(texture, NULL, image->pixels,
                                (int)(image->width * sizeof(uint32_t)));
        (void)SDL_SetTextureBlendMode(texture, SDL_BLENDMODE_BLEND);
        (void)SDL_SetTextureScaleMode(texture, SDL_ScaleModeLinear);
        SQ_PUSH(display->textures, (sq_cached_texture){image->stamp, texture, true});
    }
    return texture;
}

static void drop_unused_textures(sq_display *display) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < display->textures.count; i++) {
        const sq_cached_texture cached = display->textures.items[i];
        if (cached.used) {
            display->textures.items[kept++] =
                (sq_cached_texture){cached.stamp, cached.texture, false};
        } else {
            SDL_DestroyTexture(cached.texture);
        }
    }
    display->textures.count = kept;
}

void sq_forget_textures(sq_display *display) {
    for (uint32_t i = 0; i < display->textures.count; i++) {
        SDL_DestroyTexture(display->textures.items[i].texture);
    }
    display->textures.count = 0;
    if (display->backdrop) {
        SDL_DestroyTexture(display->backdrop);
        display->backdrop = NULL;
    }
}

static void copy_backdrop(sq_display *display, const sq_image *image) {
    int width = 0;
    int height = 0;
    if (display->backdrop) {
        (void)SDL_QueryTexture(display->backdrop, NULL, NULL, &width, &height);
    }
    if (width != (int)image->width || height != (int)image->height) {
        sq_forget_textures(display);
        display->backdrop =
            SDL_CreateTexture(display->renderer, SDL_PIXELFORMAT_RGB888,
                              SDL_TEXTUREACCESS_STREAMING, (int)image->width, (int)image->height);
    }
    (void)SDL_UpdateTexture(display->backdrop, NULL, image->pixels,
                            (int)(image->width * sizeof(uint32_t)));
    (void)SDL_RenderCopy(display->renderer, display->backdrop, NULL, NULL);
}

static void present_by_card(sq_display *display, const sq_draw_list *list) {
    (void)SDL_SetRenderDrawBlendMode(display->renderer, SDL_BLENDMODE_BLEND);
    (void)SDL_RenderClear(display->renderer);
    if (list->backdrop) {
        copy_backdrop(display, list->backdrop);
    }
    for (uint32_t i = 0; i < list->batches.count; i++) {
        const sq_batch *batch = &list->batches.items[i];
        const sq_batch end = sq_batch_end(list, i);
        const sq_vertex *vertices = list->vertices.items + batch->first_vertex;
        if (end.first_index > batch->first_index) {
            (void)SDL_RenderGeometryRaw(
                display->renderer, batch->texture ? texture_for(display, batch->texture) : NULL,
                &vertices->position.x, sizeof *vertices, (const SDL_Color *)&vertices->color,
                sizeof *vertices, &vertices->uv.x, sizeof *vertices,
                (int)(end.first_vertex - batch->first_vertex),
                list->indices.items + batch->first_index,
                (int)(end.first_index - batch->first_index), sizeof(uint32_t));
        }
    }
    SDL_RenderPresent(display->renderer);
    drop_unused_textures(display);
}

static void present_by_processor(sq_display *display, const sq_draw_list *list) {
    SDL_Surface *surface = SDL_GetWindowSurface(display->window);
    const sq_image *canvas = &display->canvas;
    sq_rasterise(list, &display->canvas);
    if (surface && (uint32_t)surface->w == canvas->width &&
        (uint32_t)surface->h == canvas->height) {
        (void)SDL_ConvertPixels(surface->w, surface->h, SDL_PIXELFORMAT_RGB888, canvas->pixels,
                                (int)(canvas->width * sizeof(uint32_t)), surface->format->format,
                                surface->pixels, surface->pitch);
        (void)SDL_UpdateWindowSurface(display->window);
    }
}

void sq_present_frame(sq_display *display, const sq_draw_list *list) {
    (display->renderer ? present_by_card : present_by_processor)(display, list);
}

void sq_toggle_fullscreen(const sq_display *display) {
    const bool full = (SDL_GetWindowFlags(display->window) & SDL_WINDOW_FULLSCREEN) != 0;
    (void)SDL_SetWindowFullscreen(display->window, full ? 0 : SDL_WINDOW_FULLSCREEN_DESKTOP);
}
