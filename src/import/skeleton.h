/* The centre lines of the strokes of a drawing. */
#pragma once

#include "base/vec2.h"
#include "import/mask.h"

/* Each is a run of pixels. A closed one ends on the pixel where it starts. */
typedef struct sq_strokes {
    sq_indices pixels;
    SQ_ARRAY(sq_range) runs;
} sq_strokes;

/* Thins all of `ink` but its `solid` part, and follows the lines that are left. A line that meets
 * another, or something solid, ends on it. Twigs of up to `twig` pixels are left out. */
sq_strokes sq_trace_strokes(const sq_mask *ink, const sq_mask *solid, uint32_t twig);
void sq_free_strokes(sq_strokes *strokes);
