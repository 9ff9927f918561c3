/* Solves the contacts of rigid bodies. The kernels take them in blocks, which then have their
 * forces and their gaps until those are unpacked. */
#pragma once

#include "engine/rigid/machine.h"

/* omega^2 of the stiffest, in 1/s^2. */
float sq_rigid_contact_rate(const sq_machine *machine);

void sq_pack_rigid_contacts(sq_machine *machine);
void sq_unpack_rigid_contacts(const sq_machine *machine);

/* Newton's restitution, one blow at a time, so that it runs on through a row of bodies. They must
 * be unpacked. */
void sq_bounce_rigid_contacts(const sq_machine *machine);
