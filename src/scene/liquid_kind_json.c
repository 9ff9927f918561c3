#include "scene/liquid_kind_json.h"

#include "scene/color_json.h"
#include "scene/names.h"

#include <squidge/limits.h>

#include <stdio.h>

/* The limits are floats, and a number that rounds to one is within it. */
static float read_property(sq_object *object, const char *key, float fallback, float low,
                           float high) {
    const sq_node node = sq_field(object, key);
    const float value = sq_read_float(node, fallback);
    if (value < low || value > high) {
        sq_reject(node, "must be from %g to %g, not %g", (double)low, (double)high, (double)value);
    }
    return sq_present(node) ? value : fallback;
}

static sq_liquid read_properties(sq_object *object, sq_liquid liquid) {
    liquid.spacing =
        read_property(object, "spacing", liquid.spacing, SQ_MIN_SPACING, SQ_MAX_SPACING);
    liquid.density =
        read_property(object, "density", liquid.density, SQ_MIN_LIQUID_DENSITY, SQ_MAX_DENSITY);
    liquid.viscosity = read_property(object, "viscosity", liquid.viscosity, 0.0f, SQ_MAX_VISCOSITY);
    const sq_node color = sq_field(object, "color");
    liquid.color = color.value ? sq_read_translucent_color(color) : liquid.color;
    return liquid;
}

sq_liquid sq_read_liquid(sq_node node) {
    if (!json_is_object(node.value)) {
        if (node.value && !json_is_string(node.value)) {
            sq_reject(node, "must be water, oil, honey, or an object such as {\"density\": 2}");
        }
        return sq_named_liquid(
            (sq_liquid_name)sq_read_choice(node, SQ_NAMES(sq_liquid_names), SQ_LIQUID_WATER));
    }
    sq_object object = sq_as_object(node);
    const sq_liquid liquid = read_properties(&object, sq_named_liquid(SQ_LIQUID_WATER));
    sq_warn_of_unknown_keys(&object);
    return liquid;
}

sq_liquid sq_read_liquid_keys(sq_object *object) {
    return read_properties(object, sq_read_liquid(sq_field(object, "liquid")));
}

static bool are_alike(const sq_liquid *a, const sq_liquid *b) {
    return a->spacing == b->spacing && a->density == b->density && a->viscosity == b->viscosity &&
           a->color == b->color;
}

void sq_put_liquid(sq_text *text, const sq_liquid *liquid) {
    for (uint32_t name = 0; name < SQ_LIQUID_NAME_COUNT; name++) {
        const sq_liquid named = sq_named_liquid((sq_liquid_name)name);
        if (are_alike(liquid, &named)) {
            sq_put_quoted(text, sq_liquid_names[name]);
            return;
        }
    }
    sq_put(text, "{");
    sq_put_float_field(text, "spacing", liquid->spacing);
    sq_put_float_field(text, "density", liquid->density);
    sq_put_float_field(text, "viscosity", liquid->viscosity);
    if (liquid->color) {
        char digits[10];
        (void)snprintf(digits, sizeof digits, "#%08x", liquid->color << 8u | liquid->color >> 24u);
        sq_put_text_field(text, "color", digits);
    }
    sq_put(text, "}");
}

void sq_put_liquid_field(sq_text *text, const char *key, const sq_liquid *liquid) {
    sq_put_key(text, key);
    sq_put_liquid(text, liquid);
}
