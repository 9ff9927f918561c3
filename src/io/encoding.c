#include "io/encoding.h"

#include "io/notes.h"

#include <string.h>

typedef struct encoding {
    uint32_t width; /* bytes in a code unit */
    bool big_endian;
} encoding;

/* Every format here starts with an ASCII character, whose zero bytes give the encoding away. */
static encoding guess_encoding(const uint8_t *bytes, size_t size) {
    if (size >= 4 && bytes[0] == 0 && bytes[1] == 0 && bytes[3] != 0) {
        return (encoding){4, true};
    }
    if (size >= 4 && bytes[0] != 0 && bytes[2] == 0 && bytes[3] == 0) {
        return (encoding){4, false};
    }
    if (size >= 2 && ((bytes[0] == 0xfe && bytes[1] == 0xff) || (bytes[0] == 0 && bytes[1] != 0))) {
        return (encoding){2, true};
    }
    if (size >= 2 && ((bytes[0] == 0xff && bytes[1] == 0xfe) || (bytes[0] != 0 && bytes[1] == 0))) {
        return (encoding){2, false};
    }
    return (encoding){1, false};
}

static void put_code(sq_text *text, uint32_t code) {
    static const uint8_t marks[] = {0x00, 0xc0, 0xe0, 0xf0};
    code = code > 0x10ffff || (code >= 0xd800 && code <= 0xdfff) ? 0xfffd : code;
    const uint32_t extra = (uint32_t)(code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    uint8_t bytes[4] = {(uint8_t)(marks[extra] | code >> (6 * extra))};
    for (uint32_t i = 1; i <= extra; i++) {
        bytes[i] = (uint8_t)(0x80u | (code >> (6 * (extra - i)) & 0x3fu));
    }
    sq_put_bytes(text, bytes, extra + 1);
}

static uint32_t unit_at(const sq_text *text, size_t offset, encoding form) {
    uint32_t unit = 0;
    for (uint32_t i = 0; i < form.width && offset + form.width <= text->size; i++) {
        unit =
            unit << 8u | (uint8_t)text->bytes[offset + (form.big_endian ? i : form.width - 1 - i)];
    }
    return unit;
}

static uint32_t from_windows_1252(uint32_t byte) {
    static const uint16_t upper[32] = {
        0x20ac, 0x81,   0x201a, 0x192,  0x201e, 0x2026, 0x2020, 0x2021, 0x2c6,  0x2030, 0x160,
        0x2039, 0x152,  0x8d,   0x17d,  0x8f,   0x90,   0x2018, 0x2019, 0x201c, 0x201d, 0x2022,
        0x2013, 0x2014, 0x2dc,  0x2122, 0x161,  0x203a, 0x153,  0x9d,   0x17e,  0x178};
    return byte >= 0x80 && byte < 0xa0 ? upper[byte - 0x80] : byte;
}

static void transcode(sq_text *text, encoding form) {
    sq_text result = {0};
    sq_put(&result, "");
    for (size_t offset = 0; offset < text->size; offset += form.width) {
        uint32_t code = unit_at(text, offset, form);
        const uint32_t next = unit_at(text, offset + form.width, form);
        if (form.width == 2 && (code & 0xfc00u) == 0xd800u && (next & 0xfc00u) == 0xdc00u) {
            code = 0x10000u + ((code & 0x3ffu) << 10u | (next & 0x3ffu));
            offset += form.width;
        }
        put_code(&result, form.width == 1 ? from_windows_1252(code) : code);
    }
    free(text->bytes);
    *text = result;
}

static bool is_utf8(const sq_text *text) {
    uint32_t code = 0;
    for (size_t offset = 0; offset < text->size;) {
        const uint32_t length =
            (uint8_t)text->bytes[offset] < 0x80
                ? 1
                : sq_decode_utf8(text->bytes + offset, text->size - offset, &code);
        if (length == 0) {
            return false;
        }
        offset += length;
    }
    return true;
}

void sq_normalise_text(sq_text *text) {
    const encoding form = guess_encoding((const uint8_t *)text->bytes, text->size);
    if (form.width > 1 || !is_utf8(text)) {
        transcode(text, form);
    }
    size_t from = 0;
    while (strncmp(text->bytes + from, "\xef\xbb\xbf", 3) == 0) {
        from += 3;
    }
    size_t size = 0;
    for (; from < text->size; from++) {
        if (text->bytes[from] != '\r') {
            text->bytes[size++] = text->bytes[from];
        } else if (text->bytes[from + 1] != '\n') {
            text->bytes[size++] = '\n';
        }
    }
    /* Old editors end a file with Ctrl-Z, and some pad it with zeros. */
    while (size > 0 && (text->bytes[size - 1] == 0x1a || text->bytes[size - 1] == '\0')) {
        size--;
    }
    text->bytes[size] = '\0';
    text->size = size;
}
