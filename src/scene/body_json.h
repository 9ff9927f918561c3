/* One item of a scene's "bodies". */
#pragma once

#include "io/json.h"

#include <squidge.h>

/* Adds the body to the world, or rejects the node. */
void sq_read_body(sq_node node, sq_world *world);

/* In the general form, which holds any body exactly. `picture` is the place of its picture in the
 * file. */
void sq_put_body(sq_text *text, const sq_world *world, const sq_body_view *body, uint32_t picture);

/* Parts of sq_read_body. */
sq_body_id sq_read_mesh(sq_object *object, sq_world *world, const sq_body_def *material,
                        sq_body_kind kind);
sq_body_id sq_read_rigid(sq_object *object, sq_world *world, const sq_body_def *material);
sq_vec2 *sq_read_one_each(sq_node node, uint32_t particles);
