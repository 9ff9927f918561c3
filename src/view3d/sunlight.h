/* Where shadows fall. The sun is nearly overhead, so that a shadow tells where its body is. */
#pragma once

#include "view3d/draw_list.h"

/* Toward the sun. */
#define SQ3_SUN ((sq_vec3){-0.24f, 1.0f, 0.12f})

/* The x and z at which a point's shadow would fall on y = 0. */
static inline sq_vec2 sq3_cast_down(sq_vec3 point) {
    return sq_v(point.x - point.y * SQ3_SUN.x, point.z - point.y * SQ3_SUN.z);
}

/* Whether a shadow may fall in that area of y = 0. */
bool sq3_may_be_shaded(const sq3_draw_list *list, sq_box area);

/* Toward the lamp that gives the gloss. It casts no shadows, and goes round with the camera so that
 * no side of a body is dull. */
static inline sq_vec3 sq3_key_light(const sq3_pose *pose) {
    return sq3_unit(sq3_sub(sq3_add_scaled(sq3_scale(pose->up, 1.2f), pose->right, -1.0f),
                            sq3_scale(pose->forward, 0.8f)));
}

enum {
    SQ3_SHADOW_BORDER = 10 /* texels round the map that nothing is drawn in, for the blur to fill */
};

typedef struct sq3_shadow_frame {
    sq3_projection matrix; /* to the map: x and y across it and z down from the sun, each 0 to 1 */
    float texel;           /* m */
    float depth;           /* m from z = 0 to 1 */
} sq3_shadow_frame;

/* For a square map of so many texels, round the casters that are near the camera's target. It
 * changes only by whole texels and by steps of size, so that shadows do not shimmer. */
sq3_shadow_frame sq3_frame_shadows(const sq3_draw_list *list, uint32_t texels);
