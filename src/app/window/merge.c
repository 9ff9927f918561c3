#include "app/window/merge.h"

#include "play/edits/edits.h"

bool sq_can_merge(const sq_source *source, const sq_import *job) {
    return (job->type == SQ_FOREIGN_PICTURE || job->type == SQ_FOREIGN_OBJ) && !source->from_file &&
           sq_challenge_allows(&sq_source_scene(source)->challenge, SQ_DO_OUTLINE);
}

bool sq_add_import(const sq_import *job, sq_world *world, sq_vec2 at) {
    sq_world *made = sq_world_create();
    const bool added = sq_run_import(job, made) &&
                       (sq_merge_world(world, made, at) ||
                        sq_fail(job->notes, "%s: %s", job->path, sq_world_error(world)));
    sq_world_destroy(made);
    return added;
}

/* On a cloth a picture is printed; anywhere else it brings a body of its own. */
static bool add_or_print(const sq_import *job, sq_world *world, sq_vec2 at, float reach) {
    const sq_body_view target = sq_view_body(world, sq_world_body_at(world, at, reach));
    if (job->type == SQ_FOREIGN_PICTURE && target.id.serial && target.kind == SQ_CLOTH &&
        !job->options.as_walls) {
        const uint32_t picture = sq_import_picture(job, world);
        (void)sq_body_set_picture(world, target.id, picture, NULL);
        return picture != 0;
    }
    return sq_add_import(job, world, at);
}

/* Into a copy, so that a failure half way leaves nothing behind. */
bool sq_merge_import(sq_source *source, const sq_import *job, sq_vec2 at, float reach) {
    sq_take_over(source);
    sq_scene merged = sq_copy_scene(&source->session.scene);
    if (!add_or_print(job, merged.world, at, reach)) {
        sq_free_scene(&merged);
        return false;
    }
    sq_session_checkpoint(&source->session);
    sq_session_swap_state(&source->session, merged);
    return true;
}
