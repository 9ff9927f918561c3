/* A world's pictures, each decoded once. */
#pragma once

#include "base/array.h"
#include "base/image.h"

#include <squidge/draw.h>

typedef struct sq_cached_picture {
    sq_image *image; /* with no pixels if it cannot be decoded */
    bool kept;
} sq_cached_picture;

typedef SQ_ARRAY(sq_cached_picture) sq_picture_cache;

/* NULL if it cannot be decoded. It lasts until it is swept away. */
const sq_image *sq_decoded_picture(sq_picture_cache *cache, sq_picture picture);

/* A sweep frees all but those that were named since the last one. */
void sq_spare_picture(sq_picture_cache *cache, sq_picture picture);
void sq_sweep_pictures(sq_picture_cache *cache);

void sq_free_picture_cache(sq_picture_cache *cache);
