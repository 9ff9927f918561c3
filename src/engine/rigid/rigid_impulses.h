/* Sequential impulses at the contacts of rigid bodies. */
#pragma once

#include "engine/rigid/machine.h"

/* omega^2 of the stiffest, in 1/s^2. */
float sq_rigid_contact_rate(const sq_machine *machine);

/* Turns the forces that they were found with into the impulses of a substep. */
void sq_scale_rigid_contacts(const sq_machine *machine);

/* Newton's restitution, one blow at a time, so that it runs on through a row of bodies. */
void sq_bounce_rigid_contacts(const sq_machine *machine);

void sq_warm_start_rigid_contacts(const sq_machine *machine);
void sq_solve_rigid_contacts(const sq_machine *machine);
