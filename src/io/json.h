/* Reads values out of parsed JSON, naming the path to any that is wrong.
 *
 * The first fault sticks, and later reads return their fallbacks, so a reader can be written as a
 * plain list of reads with one check at the end. Keys and names match in any letter case, and
 * numbers and flags may be in quotes. */
#pragma once

#include "io/notes.h"
#include "io/text.h"

#include <jansson.h>

typedef struct sq_document {
    const char *name;
    sq_notes *notes;
    json_t *root;
    bool failed;
} sq_document;

enum {
    SQ_MOST_KEYS = 48
};

/* A value, or with `value` NULL the place where one is missing. It must outlive its children. */
typedef struct sq_node {
    sq_document *document;
    json_t *value;
    const struct sq_node *parent;
    const char *key; /* NULL for an item of a list */
    uint32_t index;
} sq_node;

/* An object, with the keys that have been asked for. */
typedef struct sq_object {
    sq_node node;
    const char *known[SQ_MOST_KEYS];
    uint32_t known_count;
} sq_object;

typedef struct sq_names {
    const char *const *items;
    uint32_t count;
} sq_names;

#define SQ_NAMES(array) ((sq_names){(array), SQ_COUNT_OF(array)})

/* The root is missing if the text is not JSON, comments and trailing commas aside. */
sq_node sq_parse_document(sq_document *document, const char *name, const char *text, size_t size,
                          sq_notes *notes);
/* Returns whether everything was read without a fault. */
bool sq_close_document(sq_document *document);

static inline bool sq_present(sq_node node) {
    return node.value && !node.document->failed;
}

void sq_reject(sq_node node, const char *format, ...) SQ_FORMATS(2, 3);
void sq_warn_at(sq_node node, const char *format, ...) SQ_FORMATS(2, 3);
/* For a reason of the form "field: cause", as sq_world_error gives. */
void sq_reject_field(sq_node node, const char *reason);

/* What a file calls one of the engine's fields. */
typedef struct sq_alias {
    const char *field, *key;
} sq_alias;

void sq_reject_aliased_field(sq_node node, const char *reason, const sq_alias *aliases,
                             uint32_t count);

sq_object sq_as_object(sq_node node);
sq_node sq_field(sq_object *object, const char *key);
sq_node sq_required(sq_object *object, const char *key);
void sq_warn_of_unknown_keys(const sq_object *object);

/* The length of a list of at most `most` items; 0 if it is missing. */
uint32_t sq_list_length(sq_node node, uint32_t most);
/* Whether the node is a list of exactly this many. `form` shows the user what is wanted. */
bool sq_is_tuple(sq_node node, uint32_t length, const char *form);
/* The same for [x, y], with a word on 3D for a list of three. */
bool sq_is_pair(sq_node node);
sq_node sq_item_at(const sq_node *list, uint32_t index);

double sq_read_double(sq_node node, double fallback, double low, double high);
float sq_read_float(sq_node node, float fallback);
/* Zero or more. */
float sq_read_amount(sq_node node, float fallback);
uint32_t sq_read_count(sq_node node, uint32_t fallback);
bool sq_read_flag(sq_node node, bool fallback);
sq_vec2 sq_read_vector(sq_node node, sq_vec2 fallback);
sq_box sq_read_box(sq_node node, sq_box fallback);
const char *sq_read_string(sq_node node, const char *fallback);
/* Text to show: printable, and cut between characters, with a warning, if it does not fit. */
void sq_read_caption(sq_node node, char *caption, size_t size);
uint32_t sq_read_choice(sq_node node, sq_names names, uint32_t fallback);

/* Each returns an array to free, or NULL if the list is missing. */
sq_vec2 *sq_read_vectors(sq_node node, uint32_t most, uint32_t *count);
uint32_t *sq_read_counts(sq_node node, uint32_t most, uint32_t *count);
float *sq_read_floats(sq_node node, uint32_t most, uint32_t *count);

/* A list of lists of `width` counts, as one array to free. `form` is as for sq_is_tuple. */
void *sq_read_count_tuples(sq_node node, uint32_t width, const char *form, uint32_t most,
                           uint32_t *count);

/* Rejects a list that is given, unless it has one item for each of `wanted` `things`. */
void sq_expect_one_each(sq_node list, uint32_t count, uint32_t wanted, const char *things);

/* A place in one of the scene's lists, of `count` of `thing`. SQ_NONE if it is missing or wrong. */
uint32_t sq_read_index(sq_node node, uint32_t count, const char *thing);

/* Rejects a file from a later release. `what_needs` starts the message: "this scene needs". */
void sq_check_version(sq_node version, uint32_t newest, const char *what_needs);
