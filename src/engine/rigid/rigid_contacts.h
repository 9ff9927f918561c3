/* Finds the contacts of rigid bodies with each other and with walls. */
#pragma once

#include "engine/rigid/machine.h"

/* First in a tick, with the forces that they are known to have had. */
void sq_find_rigid_contacts(sq_machine *machine, const sq_warm_start_table *known);

/* Before a later substep: finds those of stale bodies again. */
bool sq_has_stale_rigid(const sq_machine *machine);
void sq_refresh_rigid_contacts(sq_machine *machine);
