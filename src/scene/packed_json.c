#include "scene/packed_json.h"

#include "io/base64.h"

static uint32_t load(const uint8_t *place, uint32_t width) {
    uint32_t bits = *place;
    if (width == sizeof bits) {
        memcpy(&bits, place, sizeof bits);
    }
    return bits;
}

static void store(uint8_t *place, uint32_t width, uint32_t bits) {
    *place = (uint8_t)bits;
    if (width == sizeof bits) {
        memcpy(place, &bits, sizeof bits);
    }
}

/* Zigzag coding: 0, -1, 1, -2 become 0, 1, 2, 3. The result is good for `width` bytes. */
static uint32_t fold_sign(uint32_t difference, uint32_t width) {
    return difference << 1u ^ (0u - (difference >> (8 * width - 1) & 1u));
}

static uint32_t unfold_sign(uint32_t folded) {
    return folded >> 1u ^ (0u - (folded & 1u));
}

void sq_put_packed_field(sq_text *text, const char *key, const void *items, uint32_t count,
                         sq_column column) {
    uint8_t *planes = sq_resize(NULL, count, column.width);
    uint32_t last = 0;
    for (size_t i = 0; i < count; i++) {
        const uint32_t bits =
            load((const uint8_t *)items + column.offset + i * column.stride, column.width);
        const uint32_t folded = fold_sign(bits - last, column.width);
        for (size_t plane = 0; plane < column.width; plane++) {
            planes[plane * count + i] = (uint8_t)(folded >> (8 * plane));
        }
        last = bits;
    }
    sq_open_field(text, key, "\"");
    sq_put_base64(text, planes, count * column.width);
    sq_put(text, "\"");
    free(planes);
}

void sq_read_packed(sq_node node, void *items, uint32_t count, sq_column column) {
    sq_text planes = {0};
    const bool decoded = sq_decode_base64(sq_read_string(node, ""), &planes);
    if (sq_present(node) && !decoded) {
        sq_reject(node, "is not valid base64");
    } else if (sq_present(node) && planes.size != (size_t)count * column.width) {
        sq_reject(node, "holds %zu bytes, but a count of %u needs %zu", planes.size, count,
                  (size_t)count * column.width);
    }
    uint32_t bits = 0;
    for (size_t i = 0, wanted = sq_present(node) ? count : 0; i < wanted; i++) {
        uint32_t folded = 0;
        for (size_t plane = 0; plane < column.width; plane++) {
            folded |= (uint32_t)(uint8_t)planes.bytes[plane * count + i] << (8 * plane);
        }
        bits += unfold_sign(folded);
        store((uint8_t *)items + column.offset + i * column.stride, column.width, bits);
    }
    free(planes.bytes);
}
