/* The label, the unit and the range of each slider in the inspector. */
#pragma once

#include <squidge/edit.h>

/* The slider runs from `low` to `high`, by factors if `logarithmic`. Typed values may go beyond. */
typedef struct sq_dial {
    const char *label, *unit;
    float low, high;
    bool logarithmic, has_zero;
    const char *tip;
} sq_dial;

/* It has no label if the property has no slider. */
const sq_dial *sq_dial_for(sq_item_type type, bool slides, sq_property property);
/* What is shown for each of the library's units: a hinge's limits are in degrees. */
float sq_dial_factor(bool slides, sq_property property);

/* Between a value and a share of the slider's length. Values are round, and zero near it. */
float sq_dial_share(const sq_dial *form, float value);
float sq_dial_value(const sq_dial *form, float share);
