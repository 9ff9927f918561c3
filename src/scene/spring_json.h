/* A body's "springs", and what links share with them, in either dimension. */
#pragma once

#include "io/json.h"

#include <squidge.h>

/* Initialises either dimension's spring from the other's. */
#define SQ_SPRING_FIELDS(from)                                                                     \
    .a = (from).a, .b = (from).b, .rest = (from).rest, .stiffness = (from).stiffness,              \
    .damping = (from).damping, .tear = (from).tear, .stiffening = (from).stiffening

/* All but the ends. Values equal to those of `plain` are left out. */
void sq_read_spring_values(sq_object *object, sq_spring_def *spring);
void sq_put_spring_values(sq_text *text, const sq_spring_def *spring, const sq_spring_def *plain);

bool sq_has_muscle(const sq_spring_def *spring);

/* Returns an array to free. */
sq_spring_def *sq_read_spring_list(sq_node node, uint32_t particles, uint32_t *count);

typedef struct sq_spring_list {
    const sq_spring_def *springs;
    const float *lengths; /* of each in the body's shape */
    uint32_t count, particle_count;
} sq_spring_list;

/* The body's own keys, which all its springs go by unless they say otherwise. */
void sq_put_spring_law(sq_text *text, const sq_spring_def *first);
void sq_put_springs(sq_text *text, const sq_spring_list *list);
