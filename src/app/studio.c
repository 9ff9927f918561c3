#include "app/studio.h"

#include "view/raster.h"

sq_studio sq_open_studio(const sq_scene *scene, sq_vec2 size, uint32_t overlays) {
    return (sq_studio){
        .view = {.camera = sq_frame_view(sq_scene_view(scene), size, (sq_box){.max = size}),
                 .blend = 1.0f,
                 .scale = sq_max(size.y / 720.0f, 0.75f),
                 .overlays = overlays}};
}

const sq_image *sq_shoot(sq_studio *studio, const sq_scene *scene, uint64_t tick) {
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
    sq_free_draw_list(&studio->list);
    free(studio->image.pixels);
    *studio = (sq_studio){0};
}
