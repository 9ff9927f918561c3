/* The keys of a scene that describe its 2D world, and the view of it. */
#pragma once

#include "io/json.h"
#include "scene/contents.h"
#include "scene/layout.h"

/* Into the scene's world, which is empty. */
void sq_read_world(sq_object *root, sq_scene *scene);
void sq_put_world(const sq_layout *out, const sq_scene *scene);
