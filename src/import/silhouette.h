#pragma once

#include "base/image.h"
#include "base/polygon.h"

/* The outline of the opaque part in pixels, with y up from the bottom. */
sq_polygon sq_trace_silhouette(const sq_image *image);
