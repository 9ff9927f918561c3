#include "app/dimension/picture.h"

bool sq_paint_picture_2d(sq_easel *easel, const sq_scene *scene, const sq_picture_options *options,
                         sq_draw_list *list) {
    const sq_view_options view = {.camera = options->viewport->camera,
                                  .blend = options->blend,
                                  .scale = options->scale,
                                  .overlays = options->overlays,
                                  .tick = options->tick,
                                  .show_cursor = options->show_cursor,
                                  .color_blind = options->color_blind,
                                  .bold = options->bold,
                                  .challenge = &scene->challenge,
                                  .highlight = options->highlight};
    sq_paint_world(&easel->painter, scene->world, &view, list);
    return true;
}

bool sq_prepare_picture_3d(sq_easel *easel, sq_notes *notes) {
    return sq3_prepare_renderer(&easel->renderer, notes);
}

bool sq_paint_picture_3d(sq_easel *easel, const sq_scene *scene, const sq_picture_options *options,
                         sq_draw_list *list) {
    const sq3_view_options view = {.camera = options->viewport->camera3d,
                                   .blend = options->blend,
                                   .scale = options->scale,
                                   .overlays = options->overlays,
                                   .tick = options->tick,
                                   .color_blind = options->color_blind,
                                   .bold = options->bold,
                                   .fine = options->fine,
                                   .hover = {SQ_ITEM_BODY, options->highlight, 0},
                                   .selection = options->selection.items,
                                   .selection_count = options->selection.count};
    return sq3_render_behind(&easel->renderer, scene->world3d, &view, list, options->notes);
}

void sq_free_easel(sq_easel *easel) {
    sq3_close_renderer(&easel->renderer);
    sq_free_painter(&easel->painter);
}
