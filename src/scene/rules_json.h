/* What makes a scene a game or a lesson: its "player", "challenge", "labels" and "plot". */
#pragma once

#include "io/json.h"
#include "scene/contents.h"

/* Call after the bodies are read. */
void sq_read_rules(sq_object *root, sq_scene *scene);
void sq_put_rules(sq_text *text, const sq_scene *scene);
