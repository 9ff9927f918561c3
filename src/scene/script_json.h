/* A scene's "script". */
#pragma once

#include "io/json.h"
#include "scene/contents.h"
#include "scene/layout.h"

void sq_read_script(sq_node list, bool in_3d, sq_script *script);
void sq_put_script(const sq_layout *out, const sq_script *script);
