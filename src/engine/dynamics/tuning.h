/* Picks each body's substeps, and limits whatever even the most substeps could not bear. */
#pragma once

#include "engine/state/world.h"

/* Brings the stable values of every body and link up to date. */
void sq_tune(sq_world *world);
