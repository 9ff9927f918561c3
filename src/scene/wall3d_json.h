/* One item of a 3D scene's "walls". */
#pragma once

#include "scene/assets3d.h"

void sq3_read_wall(sq_node node, sq3_world *world, const sq3_meshes *meshes);
void sq3_put_wall(sq_text *text, const sq3_wall_def *wall, const sq3_assets *assets);
