#include "app/dimension/importer.h"
#include "play/edits/edits.h"

static bool accepts(const sq_import *job, const sq_scene *scene, sq_body_id onto) {
    (void)job;
    (void)scene;
    (void)onto;
    return true;
}

static sq_vec3 place(const sq_import *job, const sq_pointing *pointing) {
    (void)job;
    return sq3_from_plane(pointing->at);
}

static bool add_shape(const sq_import *job, sq_world *world, sq_vec2 at) {
    sq_world *made = sq_world_create();
    const bool added = sq_run_import(job, made) &&
                       (sq_merge_world(world, made, at) ||
                        sq_fail(job->notes, "%s: %s", job->path, sq_world_error(world)));
    sq_world_destroy(made);
    return added;
}

/* On a cloth or a rigid body a picture is printed; anywhere else it brings a body of its own. */
static bool add(const sq_import *job, const sq_scene *scene, sq_drop drop) {
    const sq_body_view target = sq_view_body(scene->world, drop.onto);
    if (job->type == SQ_FOREIGN_PICTURE && target.id.serial &&
        (target.kind == SQ_CLOTH || target.kind == SQ_RIGID) && !job->options.as_walls) {
        const uint32_t picture = sq_import_picture(job, scene->world);
        (void)sq_body_set_picture(scene->world, target.id, picture, NULL);
        return picture != 0;
    }
    return add_shape(job, scene->world, sq_v(drop.at.x, drop.at.y));
}

static void remove_body(const sq_scene *scene, sq_body_id id) {
    sq_remove_body(scene->world, id);
}

const sq_importer sq_importer_2d = {
    .accepts = accepts,
    .place = place,
    .add = add,
    .remove_body = remove_body,
    .drop_height = 0.35f,
    .stands_alone = true,
};
