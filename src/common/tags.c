#include "common/tags.h"

#include "base/vec2.h"

#define EXACT_BITS 0xffffffu /* what a float holds exactly */
#define FILTER_BITS 0xffffu

static uint32_t *filter_half(sq_tags tags, sq_property property) {
    return property == SQ_MASK ? &tags.filter->mask : &tags.filter->category;
}

float sq_read_tag(sq_tags tags, sq_property property) {
    if (property == SQ_COLOR) {
        return (float)(*tags.color & EXACT_BITS);
    }
    return property == SQ_USER_DATA ? (float)*tags.user_data
                                    : (float)(*filter_half(tags, property) & FILTER_BITS);
}

bool sq_write_tag(sq_refusal *why, sq_tags tags, sq_property property, float value) {
    if (property == SQ_COLOR) {
        *tags.color = 0xff000000u | (uint32_t)sq_clamp(value, 0.0f, (float)EXACT_BITS);
        return true;
    }
    if (!sq_expect_number(why, "value", value, 0.0f,
                          property == SQ_USER_DATA ? (float)EXACT_BITS : (float)FILTER_BITS)) {
        return false;
    }
    if (property == SQ_USER_DATA) {
        *tags.user_data = (uint64_t)value;
    } else {
        *filter_half(tags, property) =
            (*filter_half(tags, property) & ~FILTER_BITS) | (uint32_t)value;
    }
    return true;
}
