#include "view3d/sunlight.h"

#define FURTHEST_CASTER 1.2f /* from the target, for each metre to the eye */
#define SMALLEST_MAP 0.6f    /* likewise */
#define PENUMBRA 0.03f       /* likewise, at most */
#define STEPS_PER_DOUBLING 4.0f

static sq_box shadow_of(sq3_box box) {
    const sq_box below = sq_box_of(sq_v(box.min.x, box.min.z), sq_v(box.max.x, box.max.z));
    const sq_box shift = sq_box_of(sq3_cast_down(sq3_v(0.0f, box.min.y, 0.0f)),
                                   sq3_cast_down(sq3_v(0.0f, box.max.y, 0.0f)));
    return (sq_box){sq_add(below.min, shift.min), sq_add(below.max, shift.max)};
}

bool sq3_may_be_shaded(const sq3_draw_list *list, sq_box area) {
    const sq_box near = sq_box_grow(area, PENUMBRA * list->camera.distance);
    for (uint32_t i = 0; i < list->casters.count; i++) {
        if (sq_box_overlaps(near, shadow_of(list->casters.items[i]))) {
            return true;
        }
    }
    return false;
}

static sq3_box nearby_casters(const sq3_draw_list *list) {
    const sq_vec3 target = list->camera.target;
    const sq3_box near =
        sq3_box_grown((sq3_box){target, target}, FURTHEST_CASTER * list->camera.distance);
    sq3_box all = sq3_empty_box();
    for (uint32_t i = 0; i < list->casters.count; i++) {
        const sq3_box box = list->casters.items[i];
        if (sq3_boxes_overlap(near, box)) {
            all = sq3_box_with(sq3_box_with(all, sq3_nearest_in_box(near, box.min)),
                               sq3_nearest_in_box(near, box.max));
        }
    }
    return all.min.x <= all.max.x ? all : near;
}

static float step_up(float length) {
    return exp2f(ceilf(STEPS_PER_DOUBLING * log2f(length)) / STEPS_PER_DOUBLING);
}

sq3_shadow_frame sq3_frame_shadows(const sq3_draw_list *list, uint32_t texels) {
    const sq3_box box = nearby_casters(list);
    const sq_box area = shadow_of(box);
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
