/* Reduces a set of colours to a palette, by cutting the box of the worst-served ones in two. */
#pragma once

#include "base/sort.h"

/* The keys of `pixels->list` are 0xRRGGBB, and its values are places in `indices`, which get each
 * pixel's colour. Returns how many colours there are, as three bytes each in `palette`. */
uint32_t sq_quantise(sq_sorter *pixels, uint32_t most_colors, uint8_t *palette, uint8_t *indices);
