#include "app/window/merge.h"

bool sq_can_merge(const sq_source *source, const sq_import *job) {
    return sq_is_shape(job) && !source->from_file &&
           sq_challenge_allows(&sq_source_scene(source)->challenge, SQ_DO_OUTLINE);
}

/* Into a copy, so that a failure half way leaves nothing behind. */
bool sq_merge_import(sq_session *session, const sq_importer *importer, const sq_import *job,
                     sq_drop drop, const sq_body_id *replaced, uint32_t count) {
    sq_scene merged = session->ops->copy(&session->scene);
    for (uint32_t i = 0; i < count; i++) {
        importer->remove_body(&merged, replaced[i]);
    }
    if (!importer->add(job, &merged, drop)) {
        session->ops->free(&merged);
        return false;
    }
    sq_session_checkpoint(session);
    sq_session_swap_state(session, merged);
    return true;
}
