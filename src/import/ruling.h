#pragma once

#include "base/image.h"

/* A copy of an opaque picture of ruled or squared paper, without the ruling. It has no pixels if
 * the paper is not ruled. */
sq_image sq_without_ruling(const sq_image *image);
