#include "app/window/dimension.h"

static const sq_dimension two = {
    .probe = &sq_probe_2d,
    .rig = &sq_rig_2d,
    .toolset = &sq_toolset_2d,
    .words = &sq_phrasebook_2d,
    .paint = sq_paint_picture_2d,
};

const sq_dimension *sq_dimension_of(const sq_scene *scene) {
    (void)scene;
    return &two;
}
