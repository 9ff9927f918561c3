/* The keys of a scene that describe its 3D world, and the camera. */
#pragma once

#include "scene/assets3d.h"

/* Into the scene's world, which is empty. */
void sq3_read_world(sq_object *root, sq_scene *scene);

/* All but the assets themselves. */
void sq3_put_world(const sq_layout *out, const sq_scene *scene, const sq3_assets *assets);
