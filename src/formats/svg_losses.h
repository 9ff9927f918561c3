#pragma once

#include "formats/codec.h"

/* Warns of each thing in an SVG that will not be drawn. Fails if a picture inside it is too large
 * to decode. The contents are plain XML. */
bool sq_check_svg_losses(const sq_picture_file *file);
