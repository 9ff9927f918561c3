#include "io/image_header.h"

#include <stdbool.h>
#include <string.h>

typedef struct span {
    const uint8_t *bytes;
    size_t size;
} span;

/* Big-endian, and zero past the end. */
static uint32_t number_at(span data, size_t offset, uint32_t width) {
    uint32_t value = 0;
    for (uint32_t i = 0; i < width && offset + width <= data.size; i++) {
        value = value << 8u | data.bytes[offset + i];
    }
    return value;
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
        at += marker == 0xff ? 1 : 2 + length;
    }
    return header;
}

sq_image_header sq_read_image_header(const uint8_t *bytes, size_t size) {
    const span file = {bytes, size};
    if (number_at(file, 0, 4) == 0x89504e47u) {
        const bool sound = size >= 24 && memcmp(bytes + 12, "IHDR", 4) == 0;
        return (sq_image_header){SQ_IMAGE_PNG, sound ? number_at(file, 16, 4) : 0,
                                 sound ? number_at(file, 20, 4) : 0};
    }
    return number_at(file, 0, 3) == 0xffd8ffu ? read_jpeg(file) : (sq_image_header){0};
}
