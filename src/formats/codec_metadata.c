#include "formats/codec_parts.h"

#include <libexif/exif-data.h>

uint32_t sq_exif_orientation(sq_bytes exif) {
    static const char heading[6] = "Exif\0"; /* which libexif needs, and only some writers put */
    if (exif.size < sizeof heading) {
        return 0;
    }
    sq_text block = {0};
    if (memcmp(exif.bytes, heading, sizeof heading) != 0) {
        sq_put_bytes(&block, heading, sizeof heading);
    }
    sq_put_bytes(&block, exif.bytes, exif.size);
    ExifData *data = exif_data_new_from_data((const uint8_t *)block.bytes, (uint32_t)block.size);
    const ExifEntry *entry =
        data ? exif_content_get_entry(data->ifd[EXIF_IFD_0], EXIF_TAG_ORIENTATION) : NULL;
    const uint32_t orientation = entry && entry->format == EXIF_FORMAT_SHORT && entry->size >= 2
                                     ? exif_get_short(entry->data, exif_data_get_byte_order(data))
                                     : 0;
    exif_data_unref(data);
    free(block.bytes);
    return orientation;
}

static bool holds(sq_bytes data, const char *word, size_t size) {
    bool found = false;
    for (size_t i = 0; !found && i + size <= data.size; i++) {
        found = memcmp(data.bytes + i, word, size) == 0;
    }
    return found;
}

/* Version 2 of the format has its description in ASCII, and version 4 in UTF-16. */
bool sq_is_srgb_profile(sq_bytes profile) {
    return holds(profile, "sRGB", 4) || holds(profile, "s\0R\0G\0B", 7);
}
