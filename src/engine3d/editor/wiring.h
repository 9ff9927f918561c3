#pragma once

#include "engine3d/edit/draft.h"

/* Adds a spring like the body's others. */
void sq3_join_in_draft(sq3_draft *draft, uint32_t a, uint32_t b, float rest);
