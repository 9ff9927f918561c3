#include "app/dimension/importer.h"
#include "import/import3d.h"
#include "play/command3d.h"
#include "ui/tools3d/placing.h"

#define MODEL_REACH 1.0f /* m: about half the size that a model is given */

static bool accepts(const sq_import *job, const sq_scene *scene, sq_body_id onto) {
    return job->type != SQ_FOREIGN_PICTURE || sq3_view_body(scene->world3d, onto).uvs ||
           sq_fail(job->notes,
                   "%s: a picture is flat, so it makes no body in a 3D scene. Drop it on a cloth, "
                   "or in a 2D scene",
                   job->path);
}

/* A wall stands on what is pointed at, and a body falls onto it. */
static sq_vec3 place(const sq_import *job, const sq_pointing *pointing) {
    const sq_vec3 center = sq3_room_above(pointing, sq3_v(MODEL_REACH, MODEL_REACH, MODEL_REACH));
    return sq3_round_point(job->options.as_walls
                               ? sq3_pointed_surface(pointing).point
                               : sq3_v(center.x, center.y - MODEL_REACH, center.z));
}

/* The importer of pictures knows only the 2D world, so one of those carries it over. */
static bool print(const sq_import *job, sq3_world *world, sq_body_id body) {
    sq_world *carrier = sq_world_create();
    const uint32_t carried = sq_import_picture(job, carrier);
    const sq_picture file = sq_world_picture(carrier, carried);
    const uint32_t picture = carried ? sq3_add_picture(world, file.bytes, file.size) : 0;
    sq_world_destroy(carrier);
    return carried && ((picture && sq3_body_set_picture(world, body, picture)) ||
                       sq_fail(job->notes, "%s: %s", job->path, sq3_world_error(world)));
}

static bool add(const sq_import *job, const sq_scene *scene, sq_drop drop) {
    return job->type == SQ_FOREIGN_PICTURE ? print(job, scene->world3d, drop.onto)
                                           : sq3_run_import(job, scene->world3d, drop.at);
}

static void remove_body(const sq_scene *scene, sq_body_id id) {
    sq3_remove_body(scene->world3d, id);
}

const sq_importer sq_importer_3d = {
    .accepts = accepts,
    .place = place,
    .add = add,
    .remove_body = remove_body,
    .drop_height = 0.55f, /* as the floor there is near */
    .makes_balloons = true,
};
