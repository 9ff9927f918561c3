/* Finds the contacts of rigid bodies with each other and with walls. */
#pragma once

#include "engine/rigid/machine.h"

/* First in a tick, with the forces that they are known to have had. Their impulses are those forces
 * until they are scaled to a substep. */
void sq_find_rigid_contacts(sq_machine *machine, const sq_warm_start_table *known);

/* Before each later substep: finds those of stale bodies again, and moves the others along. */
void sq_refresh_rigid_contacts(sq_machine *machine);
