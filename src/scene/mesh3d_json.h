/* A triangle mesh in a 3D scene: a wall, or a body's skin. One may stand where it is used, or in
 * the scene's "meshes". Each of its arrays is a list, or else packed as base64. */
#pragma once

#include "io/json.h"

#include <squidge3d.h>

enum {
    SQ3_MOST_MESHES = SQ3_MAX_BODIES + SQ3_MAX_WALLS
};

typedef SQ_ARRAY(sq3_skin) sq3_meshes;

/* These own their arrays. */
sq3_meshes sq3_read_meshes(sq_node list);
void sq3_free_meshes(sq3_meshes *meshes);

/* An index into `meshes`, or an object, which is then added to `loose`. All zero if it is missing.
 */
sq3_skin sq3_read_mesh_use(sq_node node, const sq3_meshes *meshes, sq3_meshes *loose);

void sq3_put_listed_mesh(sq_text *text, const sq3_skin *mesh);
void sq3_put_packed_mesh(sq_text *text, const sq3_skin *mesh);
