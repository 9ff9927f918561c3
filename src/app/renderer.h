/* How each kind of world is drawn for pictures and movies. It is apart from sq_world_ops so that
 * replays can be played where there is nothing to draw with. */
#pragma once

#include "app/studio.h"
#include "play/world_ops.h"

typedef struct sq_renderer {
    const sq_world_ops *ops; /* the kind that it draws */
    sq_studio (*open_studio)(const sq_scene *scene, sq_vec2 size, uint32_t overlays);
    const sq_image *(*shoot)(sq_studio *studio, const sq_scene *scene, uint64_t tick);
} sq_renderer;

/* Every kind that the program can open has one. */
const sq_renderer *sq_renderer_for(const sq_world_ops *ops);
