#pragma once

#include "import/mesh3d/cage.h"

/* Draws the cage's outside on to the samples, as far as its cells can stay well shaped. Returns
 * how badly it fitted before the last round, for comparing cages of one model. */
float sq3_fit_cage(sq3_cage *cage, const sq3_voxels *voxels, uint32_t rounds);
