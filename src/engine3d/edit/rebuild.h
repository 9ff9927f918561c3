#pragma once

#include "engine3d/edit/fragments.h"

/* Replaces the body with the pieces of the draft, and frees that. The heaviest keeps its id, and
 * the others are added. Links, the hand and the skin follow, and a piece that is open loses its
 * gas. If the pieces would pass a limit, it says why and changes nothing. */
bool sq3_rebuild_body(sq3_world *world, sq_body_id id, const sq3_draft *draft, sq3_parting parting);
