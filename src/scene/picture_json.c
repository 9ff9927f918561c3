#include "scene/picture_json.h"

#include "io/base64.h"
#include "io/image_header.h"
#include "io/text.h"

#include <string.h>

void sq_read_picture(sq_node node, sq_world *world) {
    const char *url = sq_read_string(node, "");
    const char *digits = strstr(url, ";base64,");
    sq_text file = {0};
    const bool decoded = strncmp(url, "data:", 5) == 0 && digits &&
                         sq_decode_base64(digits + strlen(";base64,"), &file);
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
    sq_put_base64(text, picture->bytes, picture->size);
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
