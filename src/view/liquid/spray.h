/* What is too small for the grid: lone drops, and bubbles in the foam. */
#pragma once

#include "view/liquid/grid.h"

void sq_draw_spray(sq_liquid_grid *grid, sq_draw_list *list);
void sq_draw_bubbles(const sq_liquid_grid *grid, sq_draw_list *list);
