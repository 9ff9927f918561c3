#include "view/palette.h"

#define WATER_DENSITY 2.5f /* kg/m^2 */
#define SYRUPY 0.05f       /* m^2/s */

enum {
    SHADES = 4
};

static sq_color color_of(uint32_t chosen, sq_body_kind kind, sq_body_id id) {
    static const uint32_t by_kind[][SHADES] = {
        [SQ_BALL] = {0xa98bfa, 0xffb23e, 0xff6b86, 0x5aa9ff},
        [SQ_JELLY] = {0x2cc4b8, 0xf26fc0, 0x3fb6e8, 0xff8a5c},
        [SQ_BLOB] = {0x8ddf4c, 0xffd84a, 0x6ee7a8, 0xc79bff},
        [SQ_ROPE] = {0xdcbb85, 0xdcbb85, 0xdcbb85, 0xdcbb85},
        [SQ_CLOTH] = {0xe2596b, 0x5b7fe0, 0xe59a3c, 0x9a6be0},
        [SQ_MESH] = {0x7fc8f8, 0xf8a07f, 0xb5e08c, 0xe0a8f0},
        [SQ_RIGID] = {0xd9a866, 0xcf9a58, 0xe0b478, 0xc68f52}};
    return sq_rgb(chosen ? chosen : by_kind[kind][id.serial % SHADES]);
}

sq_color sq_body_color(const sq_body_view *body) {
    return color_of(body->color, body->kind, body->id);
}

sq_color sq3_body_color(const sq3_body_view *body) {
    return color_of(body->color, body->kind, body->id);
}

sq_color sq_liquid_color(const sq_liquid *liquid) {
    if (liquid->color) {
        return sq_rgb(liquid->color);
    }
    if (liquid->viscosity >= SYRUPY) {
        return sq_rgb(0xffb02e);
    }
    const float heaviness = liquid->density / WATER_DENSITY;
    if (heaviness > 1.05f) {
        return sq_rgb(heaviness > 3.0f ? 0xc9d1e3 : 0x35dcc0);
    }
    return sq_rgb(heaviness < 0.95f ? 0xf0e655 : 0x45b4ff);
}

sq_color sq_strain_color(float strain, bool color_blind) {
    const float share = strain / SQ_FULL_STRAIN;
    if (color_blind) {
        return sq_mix(sq_rgb(0xd9dde6), sq_rgb(share < 0.0f ? 0x1f6fff : 0xff8c00), fabsf(share));
    }
    const sq_color rest = sq_rgb(0x4ade80);
    if (share < 0.0f) {
        return sq_mix(rest, sq_rgb(0x3d7bff), -share);
    }
    /* By way of yellow, as green and red alone would meet in mud. */
    const sq_color halfway = sq_rgb(0xe8d44d);
    return share < 0.6f ? sq_mix(rest, halfway, share * share / 0.36f)
                        : sq_mix(halfway, sq_rgb(0xff3b3b), (share - 0.6f) / 0.4f);
}

static uint8_t deepen(uint8_t channel) {
    const float value = (float)channel / 255.0f;
    return (uint8_t)(255.0f * 0.55f * value * (0.25f + 0.75f * value));
}

sq_color sq_darken(sq_color color, float amount) {
    return sq_mix(color, (sq_color){deepen(color.r), deepen(color.g), deepen(color.b), color.a},
                  amount);
}

sq_color sq_lighten(sq_color color, float amount) {
    return sq_mix(color, (sq_color){255, 255, 248, color.a}, amount);
}
