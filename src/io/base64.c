#include "io/base64.h"

static const char alphabet[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

bool sq_decode_base64(const char *digits, sq_text *bytes) {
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

void sq_put_base64(sq_text *text, const uint8_t *bytes, uint32_t size) {
    for (uint32_t at = 0; at < size; at += 3) {
        const uint32_t left = size - at;
        const uint32_t bits = (uint32_t)bytes[at] << 16u |
                              (left > 1 ? (uint32_t)bytes[at + 1] << 8u : 0) |
                              (left > 2 ? bytes[at + 2] : 0u);
        char digits[4] = {'=', '=', '=', '='};
        for (uint32_t i = 0; i < 4 && i <= left; i++) {
            digits[i] = alphabet[bits >> (18 - 6 * i) & 63u];
        }
        sq_put_bytes(text, digits, sizeof digits);
    }
}
