/* The properties that are whole numbers or bits: colour, user data, category and mask. */
#pragma once

#include "common/checks.h"

#include <squidge/edit.h>

static inline bool sq_is_tag(sq_property property) {
    return property >= SQ_COLOR && property <= SQ_MASK;
}

/* Where an item keeps them. Only the one that is asked for is touched. */
typedef struct sq_tags {
    uint32_t *color;
    uint64_t *user_data;
    sq_filter *filter;
} sq_tags;

float sq_read_tag(sq_tags tags, sq_property property);
bool sq_write_tag(sq_refusal *why, sq_tags tags, sq_property property, float value);
