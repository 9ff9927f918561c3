/* Where liquid comes and goes: a scene's "taps" and "drains", and the "stream" of a pour. */
#pragma once

#include "io/json.h"
#include "scene/contents.h"
#include "scene/layout.h"

void sq_read_plumbing(sq_object *root, sq_scene *scene);
void sq_put_plumbing(const sq_layout *out, const sq_scene *scene);
