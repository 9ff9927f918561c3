#include "gl/renderer.h"

#include "gl/device.h"
#include "view/raster.h"
#include "view/strokes.h"
#include "view3d/painter.h"

bool sq3_prepare_renderer(sq3_renderer *renderer, sq_notes *notes) {
    if (!renderer->device) {
        renderer->device = sq_open_device(notes);
    }
    return renderer->device != NULL;
}

/* A processor cannot afford several samples in each pixel of a live picture, so there the edges are
 * smoothed afterward. */
static bool try_to_render(sq3_renderer *renderer, const sq3_world *world, sq3_view_options options,
                          sq_notes *notes) {
    options.fine |= !renderer->device->gl.is_software;
    if (!sq_draw_with_device(renderer->device, sq3_paint_world(renderer->painter, world, &options),
                             options.fine, &renderer->image, notes)) {
        sq_close_device(renderer->device);
        renderer->device = NULL;
        return false;
    }
    if (!options.fine) {
        sq_antialias(&renderer->image, &renderer->scratch);
    }
    return true;
}

const sq_image *sq3_render(sq3_renderer *renderer, const sq3_world *world,
                           const sq3_view_options *options, sq_notes *notes) {
    if (!renderer->painter) {
        renderer->painter = sq_allocate(1, sizeof *renderer->painter);
    }
    sq_fit_image(&renderer->image, options->camera.size);
    /* The second try has a new context, in case the first was lost. */
    for (uint32_t tries = 0; tries < 2 && sq3_prepare_renderer(renderer, notes); tries++) {
        if (try_to_render(renderer, world, *options, notes)) {
            return &renderer->image;
        }
    }
    return NULL;
}

bool sq3_render_behind(sq3_renderer *renderer, const sq3_world *world,
                       const sq3_view_options *options, sq_draw_list *list, sq_notes *notes) {
    list->backdrop = sq3_render(renderer, world, options, notes);
    if (!list->backdrop) {
        sq_draw_gradient(list, list->screen, sq_rgb(SQ_SKY_TOP), sq_rgb(SQ_SKY_BOTTOM));
    }
    return list->backdrop != NULL;
}

void sq3_close_renderer(sq3_renderer *renderer) {
    if (renderer->painter) {
        sq3_free_painter(renderer->painter);
    }
    free(renderer->painter);
    sq_close_device(renderer->device);
    free(renderer->image.pixels);
    free(renderer->scratch.items);
    *renderer = (sq3_renderer){0};
}
