/* The walls and the edges that the liquid may meet in a tick, and the loads that it puts on them.
 */
#pragma once

#include "engine/liquid/flow.h"

/* From the walls near it, and the wet bodies of the island, which may be NULL. */
void sq_list_barriers(sq_flow *flow, const sq_island *island);

/* Brings them to where their bodies now are, and their walls at the flow's time. */
void sq_move_barriers(sq_flow *flow);

/* Adds the liquid's forces to those on the world's particles. */
void sq_add_liquid_loads(const sq_flow *flow, sq_vec2 *force);
