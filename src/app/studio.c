#include "app/studio.h"

#include "formats/open.h"
#include "view/raster.h"

sq_studio sq_open_studio(sq_easel *easel, const sq_scene *scene, sq_vec2 size, uint32_t overlays) {
    const sq_dimension *dimension = sq_dimension_of(sq_ops_for_scene(scene));
    sq_studio studio = {.dimension = dimension,
                        .easel = easel,
                        .viewport.rig = dimension->rig,
                        .view = {.blend = 1.0f,
                                 .scale = sq_max(size.y / 720.0f, 0.75f),
                                 .overlays = overlays,
                                 .fine = true}};
    dimension->rig->find_home(&studio.viewport, scene);
    sq_resize_studio(&studio, size);
    return studio;
}

void sq_resize_studio(sq_studio *studio, sq_vec2 size) {
    studio->viewport.size = size;
    studio->viewport.rig->go_home(&studio->viewport, (sq_box){.max = size});
}

const sq_image *sq_shoot(sq_studio *studio, const sq_scene *scene, uint64_t tick, sq_notes *notes) {
    const uint64_t passed = tick > studio->view.tick ? tick - studio->view.tick : 0;
    studio->viewport.rig->adjust(&studio->viewport, scene, (double)passed / SQ_TICKS_PER_SECOND,
                                 false);
    studio->view.viewport = &studio->viewport;
    studio->view.tick = tick;
    studio->view.notes = notes;
    sq_clear_draw_list(&studio->list, studio->viewport.size);
    if (!studio->dimension->paint(studio->easel, scene, &studio->view, &studio->list)) {
        return NULL;
    }
    sq_rasterise(&studio->list, &studio->image);
    return &studio->image;
}

void sq_close_studio(sq_studio *studio) {
    sq_free_draw_list(&studio->list);
    free(studio->image.pixels);
    *studio = (sq_studio){0};
}
