#include "view/picture_cache.h"

#include "formats/bitmap.h"

static sq_cached_picture *find(const sq_picture_cache *cache, sq_picture picture) {
    for (uint32_t i = 0; i < cache->count; i++) {
        if (cache->items[i].image->stamp == picture.stamp) {
            return &cache->items[i];
        }
    }
    return NULL;
}

const sq_image *sq_decoded_picture(sq_picture_cache *cache, sq_picture picture) {
    const sq_cached_picture *cached = find(cache, picture);
    sq_image *image = cached ? cached->image : sq_allocate(1, sizeof *image);
    if (!cached) {
        sq_notes notes = {0};
        (void)sq_decode_image("", &(sq_text){(char *)picture.bytes, picture.size, 0}, 0, image,
                              &notes);
        image->stamp = picture.stamp;
        SQ_PUSH(*cache, (sq_cached_picture){image, false});
    }
    return image->pixels ? image : NULL;
}

void sq_spare_picture(sq_picture_cache *cache, sq_picture picture) {
    sq_cached_picture *cached = find(cache, picture);
    if (cached) {
        cached->kept = true;
    }
}

void sq_sweep_pictures(sq_picture_cache *cache) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < cache->count; i++) {
        const sq_cached_picture cached = cache->items[i];
        if (cached.kept) {
            cache->items[count++] = (sq_cached_picture){cached.image, false};
        } else {
            free(cached.image->pixels);
            free(cached.image);
        }
    }
    cache->count = count;
}

void sq_free_picture_cache(sq_picture_cache *cache) {
    for (uint32_t i = 0; i < cache->count; i++) {
        cache->items[i].kept = false;
    }
    sq_sweep_pictures(cache);
    free(cache->items);
}
