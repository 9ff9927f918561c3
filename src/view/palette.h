#pragma once

#include "view/color.h"

#include <squidge.h>
#include <squidge3d.h>

enum sq_palette {
    SQ_SKY_TOP = 0x10151f,
    SQ_SKY_BOTTOM = 0x1a2133,
    SQ_GROUND = 0x0c1019,
    SQ_WALL = 0x8593b8,
    SQ_WHITE = 0xf4f6fb,
    SQ_INK = 0x141a29,
    SQ_PANEL = 0x1c2133,
    SQ_PANEL_EDGE = 0x2f3750,
    SQ_QUIET_TEXT = 0x8f9bbd,
    SQ_SOFT_TEXT = 0xb9c3de,
    SQ_LIT_TEXT = 0xbcd4f7,
    SQ_ACCENT = 0x58a6ff,
    SQ_ACCENT_DARK = 0x2d5ba3,
    SQ_ALERT = 0xff5d6c,
    SQ_AMBER = 0xffc857,
    SQ_PRESSURE = 0xb68aff,
    SQ_AREA = 0x4fd6c0,
    SQ_SENSOR_TINT = 0x7cf0a0,
    SQ_ATTRACTOR_TINT = 0xb68aff,
    SQ_STICKY_WALL = 0xd9a441,
    SQ_MOVING_WALL = 0x7fd4d0,
    SQ_STEERED = 0x7cf0a0,
    SQ_TIMBER = 0xd9a866,
    SQ_GOAL = 0xffc857
};

#define SQ_FULL_STRAIN 0.15f /* where the spring colours end */

sq_color sq_body_color(const sq_body_view *body);
sq_color sq3_body_color(const sq3_body_view *body);
/* Its own, or else that of water, honey, oil, brine or quicksilver, whichever it is most like. */
sq_color sq_liquid_color(const sq_liquid *liquid);
sq_color sq_strain_color(float strain, bool color_blind);

/* Shades that keep a colour vivid, as plain black or white would not. `amount` runs from 0 to 1. */
sq_color sq_darken(sq_color color, float amount);
sq_color sq_lighten(sq_color color, float amount);
