/* Between the machine's nodes and the particles that they stand for. */
#pragma once

#include "engine/dynamics/integrate.h"
#include "engine/rigid/machine.h"

/* At the start of a tick. Each returns its number. */
uint32_t sq_add_world_node(sq_machine *machine);
uint32_t sq_add_rigid_node(sq_machine *machine, sq_body_sim *sim);
uint32_t sq_add_patch_node(sq_machine *machine, sq_body_sim *sim, sq_vec2 anchor);
/* After the last patch is added. */
void sq_share_patches(sq_machine *machine);

void sq_give_corner_velocities(const sq_machine *machine, uint32_t index);

/* Gravity, drag, and the forces that have been put on the corners, which it clears. */
void sq_accelerate_nodes(sq_machine *machine, const sq_velocity_step *step, sq_vec2 *force);

/* The first takes in what the particles have gained, and the second gives them the result. */
void sq_gather_nodes(sq_machine *machine);
void sq_scatter_nodes(const sq_machine *machine);

/* Gives each corner that may meet a wall the velocity that takes it straight to where the substep
 * will leave it. */
void sq_plan_rigid_moves(sq_machine *machine);

/* Takes it there or, if a wall has stopped it, along with that. It touches only its own body.
 * Its corners get their velocities if anything will read them, as all may after the `last` substep.
 */
void sq_move_rigid(const sq_machine *machine, sq_body_sim *sim, bool last);
