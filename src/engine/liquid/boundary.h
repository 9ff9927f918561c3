/* Where liquid meets a barrier.
 *
 * The barrier adds to a particle's fullness, as the liquid that it keeps out would, and so takes
 * the particle's pressure. It drags on it. And where there is no pressure, as under a lone drop, a
 * contact keeps them apart. */
#pragma once

#include "engine/liquid/flow.h"

/* Lists the pairs that are near enough for any of that, or to have crossed in the last substep. */
void sq_find_boundary_contacts(const sq_flow *flow, sq_slice *slice);

/* Before the density pass. */
void sq_add_boundary_fullness(const sq_flow *flow, const sq_slice *slice);

/* After the pressure pass. Slices share the edges of bodies, so those are for one thread only. */
void sq_push_off_walls(const sq_flow *flow, const sq_slice *slice);
void sq_push_off_bodies(const sq_flow *flow, const sq_slice *slice);
