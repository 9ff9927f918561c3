/* Lays springs out in blocks for the kernels. */
#pragma once

#include "engine/state/world.h"

/* All of the world's, with their stable values. */
void sq_pack_springs(sq_world *world);

/* Appends one to the last of `blocks` if that is loose and has room, and else to a new one. Returns
 * its slot, counted in lanes. */
uint32_t sq_pack_loose_spring(const sq_allocator *heap, sq_spring_blocks *blocks,
                              const sq_spring *spring, bool new_block);
