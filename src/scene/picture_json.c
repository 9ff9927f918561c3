#include "scene/picture_json.h"

#include "io/base64.h"
#include "io/image_header.h"
#include "io/text.h"

#include <string.h>

static uint32_t add_picture(sq_scene *scene, const sq_text *file) {
    const uint8_t *bytes = (const uint8_t *)file->bytes;
    return sq_is_3d(scene) ? sq3_add_picture(scene->world3d, bytes, (uint32_t)file->size)
                           : sq_add_picture(scene->world, bytes, (uint32_t)file->size);
}

static sq_picture picture_at(const sq_scene *scene, uint32_t picture) {
    return sq_is_3d(scene) ? sq3_world_picture(scene->world3d, picture)
                           : sq_world_picture(scene->world, picture);
}

static uint32_t picture_of_body(const sq_scene *scene, uint32_t index) {
    const sq_body_id id = sq_scene_body(scene, index);
    return sq_is_3d(scene) ? sq3_view_body(scene->world3d, id).picture
                           : sq_view_body(scene->world, id).picture;
}

static void read_picture(sq_node node, sq_scene *scene) {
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
    } else if (add_picture(scene, &file) != node.index + 1) {
        sq_reject(node, "is the same as an earlier picture");
    }
    free(file.bytes);
}

void sq_read_pictures(sq_node list, sq_scene *scene) {
    for (uint32_t i = 0; i < sq_list_length(list, SQ_MOST_PICTURES); i++) {
        read_picture(sq_item_at(&list, i), scene);
    }
}

uint32_t sq_place_of_picture(const sq_indices *used, uint32_t picture) {
    uint32_t place = 0;
    while (place < used->count && used->items[place] != picture) {
        place++;
    }
    return place;
}

sq_indices sq_pictures_in_use(const sq_scene *scene) {
    sq_indices used = {0};
    for (uint32_t i = 0; i < sq_scene_body_count(scene); i++) {
        const uint32_t picture = picture_of_body(scene, i);
        if (picture && sq_place_of_picture(&used, picture) == used.count) {
            SQ_PUSH(used, picture);
        }
    }
    return used;
}

static void put_picture(sq_text *text, const sq_picture *picture) {
    const bool png = sq_read_image_header(picture->bytes, picture->size).type == SQ_IMAGE_PNG;
    sq_open_item(text, png ? "\"data:image/png;base64," : "\"data:image/jpeg;base64,");
    sq_put_base64(text, picture->bytes, picture->size);
    sq_put(text, "\"");
}

void sq_put_pictures(const sq_layout *out, const sq_scene *scene, const sq_indices *used) {
    sq_open_list(out, "pictures");
    for (uint32_t i = 0; i < used->count; i++) {
        const sq_picture picture = picture_at(scene, used->items[i]);
        sq_break_line(out);
        put_picture(out->text, &picture);
    }
    sq_put(out->text, "]");
}

static bool can_store(sq_picture picture) {
    const sq_image_header header = sq_read_image_header(picture.bytes, picture.size);
    return header.width > 0 && header.width <= SQ_LARGEST_STORED_PICTURE && header.height > 0 &&
           header.height <= SQ_LARGEST_STORED_PICTURE;
}

bool sq_check_pictures(const char *name, const sq_scene *scene, sq_notes *notes) {
    const sq_indices pictures = sq_pictures_in_use(scene);
    bool sound = true;
    for (uint32_t i = 0, used = 0; sound && used < pictures.count; i++) {
        const uint32_t picture = picture_of_body(scene, i);
        if (picture != pictures.items[used]) {
            continue;
        }
        if (!can_store(picture_at(scene, picture))) {
            sound = sq_fail(
                notes,
                "%s: bodies[%u].picture: must be a PNG or JPEG file of at most %d pixels a side",
                name, i, SQ_LARGEST_STORED_PICTURE);
        } else if (++used > SQ_MOST_PICTURES) {
            sound = sq_fail(notes, "%s: bodies[%u].picture: this passes the limit of %d pictures",
                            name, i, SQ_MOST_PICTURES);
        }
    }
    free(pictures.items);
    return sound;
}
