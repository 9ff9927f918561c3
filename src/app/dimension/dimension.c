#include "app/dimension/dimension.h"

#include "formats/world_2d.h"
#include "formats/world_3d.h"

static sq_scene empty_room(void) {
    static const sq_vec2 room[] = {{-9.0f, 9.0f}, {-9.0f, 0.0f}, {9.0f, 0.0f}, {9.0f, 9.0f}};
    const sq_scene scene = {.world = sq_world_create(), .view = {{-9.3f, -0.3f}, {9.3f, 9.0f}}};
    sq_wall_def wall = sq_wall_defaults();
    wall.points = room;
    wall.point_count = SQ_COUNT_OF(room);
    (void)sq_add_wall(scene.world, &wall);
    return scene;
}

static sq_scene empty_floor(void) {
    const sq_scene scene = {.world3d = sq3_world_create(),
                            .camera = {.at = {0.0f, 5.0f, 11.0f}, .look = {0.0f, 1.2f, 0.0f}}};
    sq3_wall_def floor = sq3_wall_defaults();
    floor.kind = SQ3_PLANE;
    floor.normal = sq3_v(0.0f, 1.0f, 0.0f);
    (void)sq3_add_wall(scene.world3d, &floor);
    return scene;
}

static const sq_dimension two = {
    .ops = &sq_world_2d,
    .probe = &sq_probe_2d,
    .rig = &sq_rig_2d,
    .toolset = &sq_toolset_2d,
    .importer = &sq_importer_2d,
    .words = &sq_phrasebook_2d,
    .paint = sq_paint_picture_2d,
    .empty_room = empty_room,
    .playground = "playground",
    .tab = SQ_TAB_SANDBOX,
};

static const sq_dimension three = {
    .ops = &sq_world_3d,
    .probe = &sq_probe_3d,
    .rig = &sq_rig_3d,
    .toolset = &sq_toolset_3d,
    .importer = &sq_importer_3d,
    .words = &sq_phrasebook_3d,
    .prepare = sq_prepare_picture_3d,
    .paint = sq_paint_picture_3d,
    .empty_room = empty_floor,
    .playground = "playground-3d",
    .tab = SQ_TAB_3D,
};

const sq_dimension *sq_dimension_of(const sq_world_ops *ops) {
    return ops == three.ops ? &three : &two;
}

const sq_dimension *sq_other_dimension(const sq_dimension *dimension) {
    return dimension == &two ? &three : &two;
}

bool sq_prepare_easel(sq_easel *easel, const sq_dimension *dimension, const char *name,
                      sq_notes *notes) {
    return !dimension->prepare || dimension->prepare(easel, notes) ||
           sq_fail(notes, "%s: %s", name, notes->error);
}
