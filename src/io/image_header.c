#include "io/image_header.h"

#include <stdbool.h>
#include <string.h>

typedef struct span {
    const uint8_t *bytes;
    size_t size;
    bool little_endian;
} span;

/* Zero past the end. */
static uint32_t number_at(span data, size_t offset, uint32_t width) {
    uint32_t value = 0;
    for (uint32_t i = 0; i < width && offset + width <= data.size; i++) {
        value = value << 8u | data.bytes[offset + (data.little_endian ? width - 1 - i : i)];
    }
    return value;
}

/* Cameras store the sensor's rows as they are, and a tag that says which way was up. */
static uint32_t read_orientation(span segment) {
    enum {
        ORIENTATION_TAG = 0x112,
        ENTRY_SIZE = 12
    };
    if (segment.size < 14 || memcmp(segment.bytes, "Exif\0", 6) != 0) {
        return 0;
    }
    const span tiff = {segment.bytes + 6, segment.size - 6, segment.bytes[6] == 'I'};
    const size_t table = number_at(tiff, 4, 4);
    for (size_t i = 0; i < number_at(tiff, table, 2); i++) {
        if (number_at(tiff, table + 2 + ENTRY_SIZE * i, 2) == ORIENTATION_TAG) {
            return number_at(tiff, table + 2 + ENTRY_SIZE * i + 8, 2);
        }
    }
    return 0;
}

static sq_image_header read_jpeg(span file) {
    sq_image_header header = {.type = SQ_IMAGE_JPEG};
    for (size_t at = 2; at + 4 <= file.size && file.bytes[at] == 0xff;) {
        const uint8_t marker = file.bytes[at + 1];
        const size_t length = number_at(file, at + 2, 2);
        if (marker >= 0xc0 && marker <= 0xcf && marker != 0xc4 && marker != 0xc8 &&
            marker != 0xcc) { /* start of frame */
            header.height = number_at(file, at + 5, 2);
            header.width = number_at(file, at + 7, 2);
            break;
        }
        if (marker == 0xe1 && length >= 2 && at + 2 + length <= file.size &&
            header.orientation == 0) {
            header.orientation = read_orientation((span){file.bytes + at + 4, length - 2, false});
        }
        at += marker == 0xff ? 1 : 2 + length;
    }
    return header;
}

sq_image_header sq_read_image_header(const uint8_t *bytes, size_t size) {
    const span file = {bytes, size, false};
    if (number_at(file, 0, 4) == 0x89504e47u) {
        const bool sound = size >= 24 && memcmp(bytes + 12, "IHDR", 4) == 0;
        return (sq_image_header){SQ_IMAGE_PNG, sound ? number_at(file, 16, 4) : 0,
                                 sound ? number_at(file, 20, 4) : 0, 0};
    }
    return number_at(file, 0, 3) == 0xffd8ffu ? read_jpeg(file) : (sq_image_header){0};
}
