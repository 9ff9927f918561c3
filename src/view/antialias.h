/* Smooths the stairs in a picture that had one sample in each pixel. */
#pragma once

#include "base/array.h"
#include "base/image.h"

/* Scratch space. */
typedef SQ_ARRAY(uint8_t) sq_edge_map;

/* In the manner of morphological antialiasing: it finds each step along a sharp edge, and blends
 * the pixels on either side of it by the slope that the steps suggest. */
void sq_antialias(sq_image *image, sq_edge_map *scratch);
