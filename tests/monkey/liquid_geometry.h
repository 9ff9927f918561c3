/* The liquid judge's own geometry. Only places are read from the world. */
#pragma once

#include "monkey/monkey.h"

/* Whether a particle cannot have got from one place to the other without passing a wall, by any
 * path up to `reach` long. `was` has the wall's points from before. */
bool passed_wall(const sq_wall_def *wall, const point *was, point from, point to, double reach);

/* Negative behind it. */
double height_over_line(const sq_wall_def *line, point place);

/* Holes are outside. */
bool body_holds(const sq_body_view *body, point place);

/* By a closed body. */
bool is_covered(const sq_world *world, point place);

/* Whether a closed body, a line or a wall that moves is within `reach`. */
bool is_pressed(const sq_world *world, point place, double reach);

/* Of eight directions, in how many there is room for a particle before the first wall. */
uint32_t count_ways_out(const sq_world *world, point place, double spacing);
