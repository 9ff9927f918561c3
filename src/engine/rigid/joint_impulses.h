/* Joints. Each locks two or three of the three ways in which one node can move against another; a
 * motor and limits act on the way that is left free. */
#pragma once

#include "engine/rigid/machine.h"

/* First in a tick. */
void sq_add_joint_sim(sq_machine *machine, sq_joint *joint, const uint32_t nodes[2]);

/* omega^2, in 1/s^2, at which none would give by much under the load that it had. */
float sq_joint_rate(const sq_machine *machine);

/* In each substep, in this order. The last leaves what they did in the joints' states. */
void sq_warm_start_joints(const sq_machine *machine);
void sq_solve_joints(const sq_machine *machine, bool backward);
void sq_store_joints(const sq_machine *machine);

/* After a tick: takes out those that bore more than their breaking force in it. */
void sq_note_broken_joints(const sq_machine *machine);
void sq_remove_broken_joints(sq_world *world);
