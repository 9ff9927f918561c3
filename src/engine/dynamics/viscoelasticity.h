/* Springs and gas as standard linear solids: each resists a change more at first, and that extra
 * stress then relaxes. A damper can take only as much from a load as its own light particles can
 * bear. This takes a share of the stored energy in each cycle, whatever the load, and leaves every
 * state of rest as Hooke and Boyle have it. */
#pragma once

#include "engine/state/island.h"

/* Before a tick's substeps, once its law and its pressure limit are known, and after them. */
void sq_load_stresses(sq_world *world, sq_body_sim *sim);
void sq_relax_stresses(sq_world *world, const sq_body_sim *sim, float kept);
