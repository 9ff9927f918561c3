#include "view3d/sunlight.h"

#define FURTHEST_CASTER 1.1f /* from the target, for each metre to the eye */
#define SMALLEST_MAP 0.6f    /* likewise */
#define STEPS_PER_DOUBLING 4.0f

/* Where a point's shadow falls on y = 0. */
static sq_vec2 cast_down(sq_vec3 point) {
    return sq_v(point.x - point.y * SQ3_SUN.x, point.z - point.y * SQ3_SUN.z);
}

static sq3_box nearby_casters(const sq3_draw_list *list) {
    const sq_vec3 target = list->camera.target;
    const sq3_box near =
        sq3_box_grown((sq3_box){target, target}, FURTHEST_CASTER * list->camera.distance);
    return sq3_boxes_overlap(near, list->casters)
               ? (sq3_box){sq3_nearest_in_box(near, list->casters.min),
                           sq3_nearest_in_box(near, list->casters.max)}
               : near;
}

static float step_up(float length) {
    return exp2f(ceilf(STEPS_PER_DOUBLING * log2f(length)) / STEPS_PER_DOUBLING);
}

sq3_shadow_frame sq3_frame_shadows(const sq3_draw_list *list, uint32_t texels) {
    const sq3_box box = nearby_casters(list);
    sq_box area = sq_box_empty();
    for (uint32_t corner = 0; corner < 8; corner++) {
        area = sq_box_with(area, cast_down(sq3_box_corner(box, corner)));
    }
    const float least = SMALLEST_MAP * list->camera.distance;
    const float texel = step_up(sq_max(sq_box_longer_side(area), least)) /
                        (float)(texels - 2 * SQ3_SHADOW_BORDER - 2);
    const float across = 1.0f / (texel * (float)texels);
    const sq_vec2 middle = sq_scale(sq_box_center(area), 1.0f / texel);
    const sq_vec2 shift = {0.5f - roundf(middle.x) / (float)texels,
                           0.5f - roundf(middle.y) / (float)texels};
    const float depth = step_up(box.max.y - box.min.y + 0.5f * least);
    const float step = depth / 255.0f; /* the map holds a byte */
    const float top = step * ceilf(box.max.y / step + 8.0f);
    /* Its y runs against the world's z, so that it is seen from above and not mirrored. */
    return (sq3_shadow_frame){{{{across, 0.0f, 0.0f, 0.0f},
                                {-across * SQ3_SUN.x, across * SQ3_SUN.z, -1.0f / depth, 0.0f},
                                {0.0f, -across, 0.0f, 0.0f},
                                {shift.x, 1.0f - shift.y, top / depth, 1.0f}}},
                              texel,
                              depth};
}
