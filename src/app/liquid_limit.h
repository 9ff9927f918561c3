/* Tells the user when the world can take no more liquid. */
#pragma once

#include "play/scene.h"

typedef struct sq_liquid_limit {
    bool said;
} sq_liquid_limit;

/* After each tick of a 2D scene. It warns once, and again only after a good deal of the liquid has
 * gone. */
void sq_watch_liquid_limit(sq_liquid_limit *limit, const sq_scene *scene, sq_notes *notes);
