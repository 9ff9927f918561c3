#pragma once

#include "import/mask.h"

/* Gives each pixel outside `source` the colour of the nearest one inside. Alpha stays. */
void sq_spread_colors(sq_image *image, const sq_mask *source);
