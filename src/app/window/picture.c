#include "app/window/picture.h"

void sq_paint_picture_2d(sq_easel *easel, const sq_scene *scene, const sq_picture_options *options,
                         sq_draw_list *list) {
    const sq_view_options view = {.camera = options->viewport->camera,
                                  .blend = options->blend,
                                  .scale = options->scale,
                                  .overlays = options->overlays,
                                  .tick = options->tick,
                                  .show_cursor = options->show_cursor,
                                  .color_blind = options->color_blind,
                                  .challenge = &scene->challenge,
                                  .highlight = options->highlight};
    sq_paint_world(&easel->painter, scene->world, &view, list);
}

void sq_free_easel(sq_easel *easel) {
    sq_free_painter(&easel->painter);
}
