/* The keys of a scene that are about liquid. */
#pragma once

#include "io/json.h"
#include "scene/contents.h"
#include "scene/layout.h"

/* After the walls and the bodies, which it flows round. */
void sq_read_liquids(sq_object *root, sq_scene *scene);
void sq_put_liquids(const sq_layout *out, const sq_scene *scene);

/* Rejects the first of those keys that a scene has, or else a body's "liquid". */
void sq_forbid_liquid(sq_object *root, const char *reason);
