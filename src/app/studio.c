#include "app/studio.h"

#include "view/raster.h"
#include "view3d/framing.h"

sq_studio sq_open_studio(const sq_scene *scene, sq_vec2 size, uint32_t overlays) {
    sq_studio studio = {
        .view = {.blend = 1.0f, .scale = sq_max(size.y / 720.0f, 0.75f), .overlays = overlays}};
    if (sq_is_3d(scene)) {
        studio.camera3d = sq3_frame_scene(scene, size, (sq_box){.max = size});
    } else {
        studio.view.camera = sq_frame_view(sq_scene_view(scene), size, (sq_box){.max = size});
    }
    return studio;
}

const sq_image *sq_shoot(sq_studio *studio, const sq_scene *scene, uint64_t tick, sq_notes *notes) {
    if (sq_is_3d(scene)) {
        const sq3_view_options view = {.camera = studio->camera3d,
                                       .blend = 1.0f,
                                       .scale = studio->view.scale,
                                       .overlays = studio->view.overlays,
                                       .tick = tick,
                                       .fine = true};
        return sq3_render(&studio->renderer, scene->world3d, &view, notes);
    }
    const uint64_t passed = tick > studio->view.tick ? tick - studio->view.tick : 0;
    sq_follow_steered(&studio->view.camera, scene,
                      1.0f - expf(-SQ_FOLLOWING_RATE * (float)passed / SQ_TICKS_PER_SECOND));
    studio->view.tick = tick;
    studio->view.challenge = &scene->challenge;
    sq_clear_draw_list(&studio->list, studio->view.camera.size);
    sq_paint_world(&studio->painter, scene->world, &studio->view, &studio->list);
    sq_rasterise(&studio->list, &studio->image);
    return &studio->image;
}

void sq_close_studio(sq_studio *studio) {
    sq_free_painter(&studio->painter);
    sq3_close_renderer(&studio->renderer);
    sq_free_draw_list(&studio->list);
    free(studio->image.pixels);
    *studio = (sq_studio){0};
}
