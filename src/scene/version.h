/* A file is marked with the oldest version that holds all of it, so that an older release opens
 * what it can, and refuses clearly what it would get wrong. */
#pragma once

#include "scene/contents.h"

enum {
    SQ_SCENE_VERSION = 2 /* the newest */
};

uint32_t sq_version_for_scene(const sq_scene *scene);
