/* Adds a picture or a mesh to the open scene, as one undo step. */
#pragma once

#include "app/source.h"

bool sq_can_merge(const sq_source *source, const sq_import *job);

/* Straight into a world, which a failure may leave half changed. */
bool sq_add_import(const sq_import *job, sq_world *world, sq_vec2 at);

/* `reach` is how near a cloth must be to `at` for a picture to be printed on it. */
bool sq_merge_import(sq_source *source, const sq_import *job, sq_vec2 at, float reach);
