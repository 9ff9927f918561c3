/* Rolling resistance. Material that is being squeezed pushes harder than material that is
 * relaxing, so the leading half of a contact patch bears more, and turns a rolling body back. The
 * wider the patch, the greater the torque, and so soft things resist most. */
#pragma once

#include "engine/state/island.h"

/* Each adds a tick of it to the changes of spin. They need the bodies' motions. */
void sq_resist_rolling_on_walls(sq_body_sim *sim, float substep);
void sq_resist_rolling_together(const sq_pair *pair, float substep);
