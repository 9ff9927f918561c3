/* A scene's "liquid": every particle as it is, packed, so that a save goes on bit for bit. */
#pragma once

#include "io/json.h"
#include "scene/layout.h"

/* After the bodies. */
void sq_read_liquid_state(sq_node node, sq_world *world);
void sq_put_liquid_state(const sq_layout *out, const sq_world *world);
