/* Which part of an opaque picture is only what it was drawn on or stood before. */
#pragma once

#include "import/mask.h"

/* The plain background round a figure, or the sheet and the table round a drawing. What the figure
 * encloses is no part of it. If there is none, the mask's `on` is NULL. A flag's field does not
 * count, unless `insist`. */
sq_mask sq_find_backdrop(const sq_image *image, bool insist);

/* All of the blank paper or sky of a level, enclosed or not. */
sq_mask sq_find_blank(const sq_image *image);
