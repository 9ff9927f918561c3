/* One item of a 3D scene's "bodies". */
#pragma once

#include "scene/assets3d.h"

/* Adds the body to the world, or rejects the node. */
void sq3_read_body(sq_node node, sq3_world *world, const sq3_meshes *meshes);

/* In the general form, which holds any body exactly. */
void sq3_put_body(sq_text *text, const sq3_world *world, sq_body_id id, const sq3_assets *assets);
