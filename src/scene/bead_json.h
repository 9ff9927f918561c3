/* A body's "beads". */
#pragma once

#include "io/json.h"

#include <squidge/draw.h>

void sq_read_beads(sq_node node, sq_world *world, sq_body_id id);
/* Nothing if it has none. */
void sq_put_beads(sq_text *text, const sq_body_view *body);
