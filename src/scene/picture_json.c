#include "scene/picture_json.h"

#include "io/image_header.h"
#include "io/text.h"

#include <string.h>

static const char alphabet[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

static bool decode_base64(const char *digits, sq_text *bytes) {
    uint8_t values[256] = {0}; /* one more than each digit stands for */
    for (uint8_t i = 0; i < 64; i++) {
        values[(uint8_t)alphabet[i]] = i + 1;
    }
    bytes->bytes = sq_allocate(strlen(digits) + 1, 1);
    uint32_t bits = 0;
    for (uint32_t held = 0; values[(uint8_t)*digits]; digits++) {
        bits = bits << 6u | (values[(uint8_t)*digits] - 1u);
        held += 6;
        if (held >= 8) {
            held -= 8;
            bytes->bytes[bytes->size++] = (char)(bits >> held & 255u);
        }
    }
    return strspn(digits, "=") == strlen(digits);
}

void sq_read_picture(sq_node node, sq_world *world) {
    const char *url = sq_read_string(node, "");
    const char *digits = strstr(url, ";base64,");
    sq_text file = {0};
    const bool decoded = strncmp(url, "data:", 5) == 0 && digits &&
                         decode_base64(digits + strlen(";base64,"), &file);
    const sq_image_header header =
        decoded ? sq_read_image_header((const uint8_t *)file.bytes, file.size)
                : (sq_image_header){0};
    if (header.width == 0 || header.height == 0) {
        sq_reject(node, "must be a PNG or JPEG file as a base64 data URL");
    } else if (header.width > SQ_LARGEST_STORED_PICTURE ||
               header.height > SQ_LARGEST_STORED_PICTURE) {
        sq_reject(node, "is %u by %u pixels; the limit is %d a side", header.width, header.height,
                  SQ_LARGEST_STORED_PICTURE);
    } else if (sq_add_picture(world, (const uint8_t *)file.bytes, (uint32_t)file.size) !=
               node.index + 1) {
        sq_reject(node, "is the same as an earlier picture");
    }
    free(file.bytes);
}

void sq_put_picture(sq_text *text, const sq_picture *picture) {
    const bool png = sq_read_image_header(picture->bytes, picture->size).type == SQ_IMAGE_PNG;
    sq_open_item(text, png ? "\"data:image/png;base64," : "\"data:image/jpeg;base64,");
    for (uint32_t at = 0; at < picture->size; at += 3) {
        const uint32_t left = picture->size - at;
        const uint32_t bits = (uint32_t)picture->bytes[at] << 16u |
                              (left > 1 ? (uint32_t)picture->bytes[at + 1] << 8u : 0) |
                              (left > 2 ? picture->bytes[at + 2] : 0u);
        char digits[4] = {'=', '=', '=', '='};
        for (uint32_t i = 0; i < 4 && i <= left; i++) {
            digits[i] = alphabet[bits >> (18 - 6 * i) & 63u];
        }
        sq_put_bytes(text, digits, sizeof digits);
    }
    sq_put(text, "\"");
}

static bool can_store(sq_picture picture) {
    const sq_image_header header = sq_read_image_header(picture.bytes, picture.size);
    return header.width > 0 && header.width <= SQ_LARGEST_STORED_PICTURE && header.height > 0 &&
           header.height <= SQ_LARGEST_STORED_PICTURE;
}

bool sq_check_pictures(const char *name, const sq_world *world, sq_notes *notes) {
    bool *seen = sq_allocate(sq_world_picture_count(world) + 1, sizeof *seen);
    bool sound = true;
    for (uint32_t i = 0, used = 0; sound && i < sq_world_body_count(world); i++) {
        const uint32_t picture = sq_view_body(world, sq_world_body(world, i)).picture;
        if (!picture || seen[picture]) {
            continue;
        }
        seen[picture] = true;
        if (!can_store(sq_world_picture(world, picture))) {
            sound = sq_fail(
                notes,
                "%s: bodies[%u].picture: must be a PNG or JPEG file of at most %d pixels a side",
                name, i, SQ_LARGEST_STORED_PICTURE);
        } else if (++used > SQ_MOST_PICTURES) {
            sound = sq_fail(notes, "%s: bodies[%u].picture: this passes the limit of %d pictures",
                            name, i, SQ_MOST_PICTURES);
        }
    }
    free(seen);
    return sound;
}
