#pragma once

#include "engine/edit/draft.h"

/* Adds a spring that is like the body's others, if it has any. */
void sq_join_points(sq_draft *draft, uint32_t a, uint32_t b, float rest);
