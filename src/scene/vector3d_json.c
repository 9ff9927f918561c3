#include "scene/vector3d_json.h"

#include <float.h>
#include <stdio.h>

#include <squidge/limits.h>

#define RADIANS_PER_DEGREE 0.017453292519943295

static bool is_triple(sq_node node) {
    return sq_is_tuple(node, 3, "[x, y, z] in a 3D scene");
}

sq_vec3 sq3_read_vector_within(sq_node node, sq_vec3 fallback, float limit) {
    float parts[3] = {fallback.x, fallback.y, fallback.z};
    for (uint32_t i = 0; i < 3 && is_triple(node); i++) {
        parts[i] = (float)sq_read_double(sq_item_at(&node, i), parts[i], -limit, limit);
    }
    return sq3_v(parts[0], parts[1], parts[2]);
}

sq_vec3 sq3_read_vector(sq_node node, sq_vec3 fallback) {
    return sq3_read_vector_within(node, fallback, FLT_MAX);
}

sq3_box sq3_read_box(sq_node node, sq3_box fallback) {
    if (!sq_is_tuple(node, 2, "[lowest corner, highest corner]")) {
        return fallback;
    }
    sq3_box box = {.min =
                       sq3_read_vector_within(sq_item_at(&node, 0), fallback.min, SQ_MAX_WANDER)};
    box.max = sq3_read_vector_within(sq_item_at(&node, 1), fallback.max, SQ_MAX_WANDER);
    if (box.min.x >= box.max.x || box.min.y >= box.max.y || box.min.z >= box.max.z) {
        sq_reject(node, "the first corner must be lower than the second in x, y and z");
    }
    return box;
}

sq_vec3 *sq3_read_vectors(sq_node node, uint32_t most, uint32_t *count) {
    *count = sq_list_length(node, most);
    sq_vec3 *values = sq_present(node) ? sq_allocate(*count, sizeof *values) : NULL;
    for (uint32_t i = 0; values && i < *count; i++) {
        values[i] = sq3_read_vector(sq_item_at(&node, i), values[i]);
    }
    return values;
}

sq_vec2 *sq3_read_uvs(sq_node node, uint32_t most, uint32_t *count) {
    for (uint32_t i = 0; i < sq_list_length(node, most); i++) {
        (void)sq_is_tuple(sq_item_at(&node, i), 2, "[u, v]");
    }
    return sq_read_vectors(node, most, count);
}

static float radians(double degrees) {
    return (float)(degrees * RADIANS_PER_DEGREE);
}

sq_vec3 sq3_read_turn(sq_node node) {
    float parts[3] = {0};
    for (uint32_t i = 0; i < 3 && is_triple(node); i++) {
        parts[i] = radians(sq_read_double(sq_item_at(&node, i), 0.0, -FLT_MAX, FLT_MAX));
    }
    return sq3_v(parts[0], parts[1], parts[2]);
}

void sq3_forbid_keys(sq_object *object, sq_names flat_keys) {
    for (uint32_t i = 0; i < flat_keys.count; i++) {
        const sq_node field = sq_field(object, flat_keys.items[i]);
        if (field.value) {
            sq_reject(field, SQ3_ONLY_FLAT);
        }
    }
}

static void put_vector(sq_text *text, sq_vec3 value) {
    sq_put(text, "[");
    sq_put_float_item(text, value.x);
    sq_put_float_item(text, value.y);
    sq_put_float_item(text, value.z);
    sq_put(text, "]");
}

void sq3_put_vector_field(sq_text *text, const char *key, sq_vec3 value) {
    sq_put_key(text, key);
    put_vector(text, value);
}

void sq3_put_vectors_field(sq_text *text, const char *key, const sq_vec3 *values, uint32_t count) {
    sq_open_field(text, key, "[");
    for (uint32_t i = 0; i < count; i++) {
        sq_put_separator(text);
        put_vector(text, values[i]);
    }
    sq_put(text, "]");
}

void sq3_put_box_field(sq_text *text, const char *key, sq3_box box) {
    sq3_put_vectors_field(text, key, (const sq_vec3[]){box.min, box.max}, 2);
}

/* With the fewest digits that give the same angle back. */
static void put_degrees(sq_text *text, float angle) {
    char digits[32];
    int precision = FLT_DIG;
    do {
        (void)snprintf(digits, sizeof digits, "%.*g", precision, angle / RADIANS_PER_DEGREE);
    } while (radians(strtod(digits, NULL)) != angle && ++precision <= DBL_DIG);
    sq_open_item(text, digits);
}

void sq3_put_turn_field(sq_text *text, const char *key, sq_vec3 turn) {
    if (turn.x != 0.0f || turn.y != 0.0f || turn.z != 0.0f) {
        sq_open_field(text, key, "[");
        put_degrees(text, turn.x);
        put_degrees(text, turn.y);
        put_degrees(text, turn.z);
        sq_put(text, "]");
    }
}
