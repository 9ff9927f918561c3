#pragma once

#include "base/vec2.h"

/* Not premultiplied. */
typedef struct sq_color {
    uint8_t r, g, b, a;
} sq_color;

/* From 0xRRGGBB. */
static inline sq_color sq_rgb(uint32_t code) {
    return (sq_color){(uint8_t)(code >> 16u), (uint8_t)(code >> 8u), (uint8_t)code, 255};
}

static inline uint8_t sq_mix_channel(uint8_t from, uint8_t to, float t) {
    return (uint8_t)((float)from + ((float)to - (float)from) * t + 0.5f);
}

static inline sq_color sq_mix(sq_color from, sq_color to, float amount) {
    const float t = sq_clamp(amount, 0.0f, 1.0f);
    return (sq_color){sq_mix_channel(from.r, to.r, t), sq_mix_channel(from.g, to.g, t),
                      sq_mix_channel(from.b, to.b, t), sq_mix_channel(from.a, to.a, t)};
}

static inline sq_color sq_fade(sq_color color, float opacity) {
    color.a = sq_mix_channel(0, color.a, sq_clamp(opacity, 0.0f, 1.0f));
    return color;
}
