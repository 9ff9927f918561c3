#include "common/pictures.h"

#include <string.h>

uint32_t sq_store_picture(const sq_allocator *heap, sq_pictures *pictures, sq_refusal *why,
                          const uint8_t *bytes, uint32_t size) {
    if (!bytes) {
        (void)sq_decline(why, "bytes: must not be NULL");
        return 0;
    }
    if (!sq_expect_count(why, "size", size, 1, INT32_MAX)) {
        return 0;
    }
    uint64_t stamp = 0xcbf29ce484222325u; /* FNV-1a */
    for (uint32_t i = 0; i < size; i++) {
        stamp = (stamp ^ bytes[i]) * 0x100000001b3u;
    }
    for (uint32_t i = 0; i < pictures->count; i++) {
        if (pictures->items[i].size == size && memcmp(pictures->items[i].bytes, bytes, size) == 0) {
            return i + 1;
        }
    }
    SQ_PUSH_IN(heap, *pictures, (sq_picture){sq_duplicate_in(heap, bytes, size, 1), size, stamp});
    return pictures->count;
}

sq_pictures sq_copy_pictures(const sq_allocator *heap, const sq_pictures *pictures) {
    sq_pictures copy = {0};
    for (uint32_t i = 0; i < pictures->count; i++) {
        sq_picture picture = pictures->items[i];
        picture.bytes = sq_duplicate_in(heap, picture.bytes, picture.size, 1);
        SQ_PUSH_IN(heap, copy, picture);
    }
    return copy;
}

void sq_free_pictures(const sq_allocator *heap, const sq_pictures *pictures) {
    for (uint32_t i = 0; i < pictures->count; i++) {
        sq_free_in(heap, pictures->items[i].bytes);
    }
    sq_free_in(heap, pictures->items);
}

bool sq_pass_pictures(sq_archive *archive, const sq_allocator *heap, sq_pictures *pictures,
                      sq_refusal *why) {
    const uint32_t count = sq_pass_length(archive, pictures->count, sizeof(uint32_t));
    bool sound = true;
    for (uint32_t i = 0; sound && i < count; i++) {
        const sq_picture own = archive->source ? (sq_picture){0} : pictures->items[i];
        const uint32_t size = sq_pass_length(archive, own.size, 1);
        uint8_t *bytes =
            own.bytes ? sq_duplicate_in(heap, own.bytes, size, 1) : sq_allocate_in(heap, size, 1);
        sq_pass_bytes(archive, bytes, size);
        sound = own.bytes || sq_store_picture(heap, pictures, why, bytes, size) == i + 1 ||
                sq_decline(why, "picture[%u]: is empty, or the same as an earlier one", i);
        sq_free_in(heap, bytes);
    }
    return sound;
}
