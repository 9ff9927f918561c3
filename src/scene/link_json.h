/* The ends and the spring of one of a scene's "links", in either dimension. */
#pragma once

#include "io/json.h"
#include "scene/contents.h"

/* A place in the scene's "bodies"; no body if it is missing, or after rejecting the node. */
sq_body_id sq_read_scene_body(sq_node node, const sq_scene *scene);

sq_link_def sq_read_link(sq_object *object, const sq_scene *scene);
void sq_put_link(sq_text *text, const sq_scene *scene, const sq_link_def *link);
