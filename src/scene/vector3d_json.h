/* Vectors, boxes and turns in a 3D scene, and the keys that only a 2D one takes. */
#pragma once

#include "base/vec3.h"
#include "io/json.h"

#define SQ3_ONLY_FLAT "is only for 2D scenes, and this one has \"dimensions\": 3"

/* Each number must be within `limit` of zero. */
sq_vec3 sq3_read_vector_within(sq_node node, sq_vec3 fallback, float limit);
sq_vec3 sq3_read_vector(sq_node node, sq_vec3 fallback);
sq3_box sq3_read_box(sq_node node, sq3_box fallback);

/* Each returns an array to free, or NULL if the list is missing. */
sq_vec2 *sq3_read_uvs(sq_node node, uint32_t most, uint32_t *count);
sq_vec3 *sq3_read_vectors(sq_node node, uint32_t most, uint32_t *count);

/* An axis as long as the angle: in degrees in a file, and in radians here. */
sq_vec3 sq3_read_turn(sq_node node);

/* Rejects the first of these that the object has. */
void sq3_forbid_keys(sq_object *object, sq_names flat_keys);

void sq3_put_vector_field(sq_text *text, const char *key, sq_vec3 value);
void sq3_put_vectors_field(sq_text *text, const char *key, const sq_vec3 *values, uint32_t count);
void sq3_put_box_field(sq_text *text, const char *key, sq3_box box);
/* Nothing if there is no turn. */
void sq3_put_turn_field(sq_text *text, const char *key, sq_vec3 turn);
