/* Numbers as the player reads them. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

typedef struct sq_figure {
    char text[40];
} sq_figure;

/* Three significant digits and a unit, with k or M where they help. */
sq_figure sq_format_figure(double value, const char *unit);

/* The same, but what rounding leaves of a world at rest reads as 0 J. */
sq_figure sq_format_energy(double joules);

/* A percentage that has a sign unless it reads as zero. */
sq_figure sq_format_strain(double strain);

/* "1 body" or "2 bodies". */
sq_figure sq_format_count(uint32_t count, const char *one, const char *several);

/* A clock's reading, such as 1:05 or, with `fine`, 1:05.42. */
sq_figure sq_format_ticks(uint64_t ticks, bool fine);
