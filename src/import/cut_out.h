/* Takes the figure out of a picture, as someone with scissors would. */
#pragma once

#include "base/image.h"

#include <stdbool.h>

/* Makes the backdrop of an opaque picture clear. False, with nothing changed, if it has none or is
 * nothing else. See sq_find_backdrop for `insist`. */
bool sq_cut_from_backdrop(sq_image *image, bool insist);

/* Widens whatever is thinner than twice the radius, in pixels, so that it survives shrinking. */
void sq_thicken_hairlines(sq_image *image, float radius);

/* Puts a neck wherever two blocks of the figure meet only at a corner, as in pixel art. */
void sq_join_corners(sq_image *image);
