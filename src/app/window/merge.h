/* Adds a picture or a mesh to the open scene, as one undo step. */
#pragma once

#include "app/dimension/importer.h"
#include "app/source.h"

/* As against a whole scene. */
static inline bool sq_is_shape(const sq_import *job) {
    return job->type == SQ_FOREIGN_PICTURE || job->type == SQ_FOREIGN_OBJ;
}

bool sq_can_merge(const sq_source *source, const sq_import *job);

/* It takes the place of `count` bodies, which may be none. If it fails, nothing has changed. */
bool sq_merge_import(sq_session *session, const sq_importer *importer, const sq_import *job,
                     sq_drop drop, const sq_body_id *replaced, uint32_t count);
