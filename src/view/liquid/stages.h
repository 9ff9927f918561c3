/* The stages that turn particles into a coloured field, in their order. */
#pragma once

#include "view/paint_context.h"

/* Lays the grid over the particles near the screen. False if there are none. */
bool sq_lay_out_grid(sq_liquid_grid *grid, const sq_painter *painter);

/* Cuts the grid's links wherever a wall or a body's edge crosses them. */
void sq_add_obstacles(sq_liquid_grid *grid, sq_painter *painter);

/* The level of the bulk: the share of the room round each node that particles take up. */
void sq_splat_bulk(sq_liquid_grid *grid);

/* Carries the level through bodies that have liquid on both sides. */
void sq_immerse_bodies(sq_liquid_grid *grid);

/* Raises the level along streams and sheets that are too thin to show in the bulk. */
void sq_add_strands(sq_liquid_grid *grid, float blend);

void sq_shade_liquid(sq_liquid_grid *grid);
