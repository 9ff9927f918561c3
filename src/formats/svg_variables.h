/* CSS variables, which librsvg does not know. */
#pragma once

#include "formats/codec.h"

/* A copy of an SVG with each var() replaced by the first value that the file gives it, or else by
 * its fallback. One with neither stays. It stops early once it is longer than `most_bytes`. */
sq_text sq_resolve_svg_variables(const sq_picture_file *file, size_t most_bytes);
