#include "io/json.h"

#include "io/typed_json.h"

#include <float.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include <squidge/limits.h>

enum {
    PATH_SIZE = 160
};

static json_t *parse(const char *text, size_t size, json_error_t *error) {
    return json_loadb(text, size,
                      JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL | JSON_DECODE_ANY, error);
}

static void explain(json_error_t *error, const char *name, const sq_text *text, sq_notes *notes) {
    if (json_error_code(error) == json_error_null_character) {
        (void)snprintf(error->text, sizeof error->text, "text may not hold a NUL character");
    } else if (error->position > 0 && (size_t)error->position <= text->size &&
               strncmp(text->bytes + error->position - 1, "/*", 2) == 0) {
        (void)snprintf(error->text, sizeof error->text, "this comment is never closed");
    }
    if (strspn(text->bytes, " \t\n") >= text->size) {
        (void)sq_fail(notes, "%s: it is empty", name);
    } else if (memchr(text->bytes, '\n', text->size)) {
        (void)sq_fail(notes, "%s: line %d, column %d: not valid JSON: %s", name, error->line,
                      error->column, error->text);
    } else {
        (void)sq_fail(notes, "%s: %scolumn %d: not valid JSON: %s", name,
                      strstr(name, ": line ") ? "" : "line 1, ", error->column, error->text);
    }
}

/* What we write is strict, so only a file that was typed pays for a copy. */
sq_node sq_parse_document(sq_document *document, const char *name, const char *text, size_t size,
                          sq_notes *notes) {
    json_error_t error;
    json_t *root = parse(text, size, &error);
    if (!root) {
        const sq_text strict = sq_strict_json(text, size);
        root = parse(strict.bytes, strict.size, &error);
        if (!root) {
            explain(&error, name, &strict, notes);
        }
        free(strict.bytes);
    }
    *document = (sq_document){name, notes, root, root == NULL};
    return (sq_node){.document = document, .value = root};
}

bool sq_close_document(sq_document *document) {
    json_decref(document->root);
    return !document->failed;
}

static void write_path(const sq_node *node, char path[PATH_SIZE]) {
    if (!node->parent) {
        path[0] = '\0';
        return;
    }
    write_path(node->parent, path);
    const size_t used = strlen(path);
    if (node->key) {
        (void)snprintf(path + used, PATH_SIZE - used, "%s%s", used > 0 ? "." : "", node->key);
    } else {
        (void)snprintf(path + used, PATH_SIZE - used, "[%u]", node->index);
    }
}

static void fail_at(const sq_node *node, const char *joint, const char *reason) {
    char path[PATH_SIZE];
    write_path(node, path);
    if (!node->document->failed) {
        node->document->failed = true;
        (void)sq_fail(node->document->notes, "%s: %s%s%s", node->document->name, path,
                      path[0] ? joint : "", reason);
    }
}

void sq_reject(sq_node node, const char *format, ...) {
    char reason[SQ_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(reason, sizeof reason, format, arguments);
    va_end(arguments);
    fail_at(&node, ": ", reason);
}

void sq_warn_at(sq_node node, const char *format, ...) {
    char reason[SQ_MESSAGE_SIZE];
    char path[PATH_SIZE];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(reason, sizeof reason, format, arguments);
    va_end(arguments);
    write_path(&node, path);
    sq_warn(node.document->notes, "%s: %s: %s", node.document->name, path, reason);
}

void sq_reject_field(sq_node node, const char *reason) {
    fail_at(&node, ".", reason);
}

void sq_reject_aliased_field(sq_node node, const char *reason, const sq_alias *aliases,
                             uint32_t count) {
    const size_t length = strcspn(reason, ":[");
    for (uint32_t i = 0; i < count; i++) {
        if (strlen(aliases[i].field) == length && strncmp(reason, aliases[i].field, length) == 0) {
            sq_text renamed = {0};
            sq_put(&renamed, aliases[i].key);
            sq_put(&renamed, reason + length);
            sq_reject_field(node, renamed.bytes);
            free(renamed.bytes);
            return;
        }
    }
    sq_reject_field(node, reason);
}

static bool expect(sq_node node, bool holds, const char *wanted) {
    static const char *const types[] = {
        [JSON_OBJECT] = "an object", [JSON_ARRAY] = "a list",  [JSON_STRING] = "text",
        [JSON_INTEGER] = "a number", [JSON_REAL] = "a number", [JSON_TRUE] = "true",
        [JSON_FALSE] = "false",      [JSON_NULL] = "null"};
    if (sq_present(node) && !holds) {
        sq_reject(node, "must be %s, not %s", wanted, types[json_typeof(node.value)]);
    }
    return sq_present(node);
}

sq_object sq_as_object(sq_node node) {
    sq_object object = {.node = node};
    object.node.value = expect(node, json_is_object(node.value), "an object") ? node.value : NULL;
    return object;
}

sq_node sq_field(sq_object *object, const char *key) {
    json_t *members = object->node.value;
    sq_node field = {.document = object->node.document, .parent = &object->node, .key = key};
    for (void *member = json_object_iter(members); member;
         member = json_object_iter_next(members, member)) {
        if (strcasecmp(json_object_iter_key(member), key) == 0) {
            if (field.value) {
                sq_reject(field, "is given twice");
            }
            field.value = json_object_iter_value(member);
        }
    }
    if (field.value && object->known_count < SQ_MOST_KEYS) {
        object->known[object->known_count++] = key;
    }
    return field;
}

sq_node sq_required(sq_object *object, const char *key) {
    const sq_node field = sq_field(object, key);
    if (object->node.value && !field.value) {
        sq_reject(field, "is missing");
    }
    return field;
}

void sq_warn_of_unknown_keys(const sq_object *object) {
    json_t *members = sq_present(object->node) ? object->node.value : NULL;
    for (void *member = json_object_iter(members); member;
         member = json_object_iter_next(members, member)) {
        const sq_node field = {.document = object->node.document,
                               .parent = &object->node,
                               .key = json_object_iter_key(member)};
        bool known = false;
        for (uint32_t i = 0; i < object->known_count; i++) {
            known = known || strcasecmp(object->known[i], field.key) == 0;
        }
        if (!known) {
            sq_warn_at(field, "unknown key, ignored");
        }
    }
}

uint32_t sq_list_length(sq_node node, uint32_t most) {
    if (expect(node, json_is_array(node.value), "a list") && json_array_size(node.value) > most) {
        sq_reject(node, "has %zu items; the limit is %u", json_array_size(node.value), most);
    }
    return sq_present(node) ? (uint32_t)json_array_size(node.value) : 0;
}

bool sq_is_tuple(sq_node node, uint32_t length, const char *form) {
    if (expect(node, json_is_array(node.value), form) && json_array_size(node.value) != length) {
        sq_reject(node, "must be %s, not a list of %zu", form, json_array_size(node.value));
    }
    return sq_present(node);
}

bool sq_is_pair(sq_node node) {
    if (json_array_size(node.value) == 3) {
        sq_reject(node, "must be [x, y], not a list of 3; a 3D scene needs \"dimensions\": 3");
    }
    return sq_is_tuple(node, 2, "[x, y]");
}

sq_node sq_item_at(const sq_node *list, uint32_t index) {
    return (sq_node){list->document, json_array_get(list->value, index), list, NULL, index};
}

static bool read_number(sq_node node, double *value) {
    const char *quoted = json_string_value(node.value);
    if (!quoted) {
        *value = json_number_value(node.value);
        return expect(node, json_is_number(node.value), "a number");
    }
    if (!sq_parse_decimal(quoted, value)) {
        sq_reject(node, "must be a number%s, not \"%.40s\"",
                  strchr(quoted, ',') ? ", with a point for decimals and no commas" : "", quoted);
    }
    return sq_present(node);
}

double sq_read_double(sq_node node, double fallback, double low, double high) {
    double value = 0.0;
    if (!read_number(node, &value)) {
        return fallback;
    }
    if (fabs(value) > FLT_MAX) {
        sq_reject(node, "%g is too large", value);
    } else if (value < low && high == FLT_MAX) {
        sq_reject(node, "must be at least %g, not %g", low, value);
    } else if (value < low || value > high) {
        sq_reject(node, "must be from %.10g to %.10g, not %.10g", low, high, value);
    }
    return sq_present(node) ? value : fallback;
}

float sq_read_float(sq_node node, float fallback) {
    return (float)sq_read_double(node, fallback, -FLT_MAX, FLT_MAX);
}

float sq_read_amount(sq_node node, float fallback) {
    return (float)sq_read_double(node, fallback, 0.0, FLT_MAX);
}

uint32_t sq_read_count(sq_node node, uint32_t fallback) {
    const double value = sq_read_double(node, fallback, 0.0, UINT32_MAX);
    if (value != floor(value)) {
        sq_reject(node, "must be a whole number, not %g", value);
    }
    return sq_present(node) ? (uint32_t)value : fallback;
}

bool sq_read_flag(sq_node node, bool fallback) {
    static const char *const words[] = {"false", "true"};
    if (json_is_string(node.value)) {
        return sq_read_choice(node, SQ_NAMES(words), fallback) != 0;
    }
    return expect(node, json_is_boolean(node.value), "true or false") ? json_is_true(node.value)
                                                                      : fallback;
}

sq_vec2 sq_read_vector(sq_node node, sq_vec2 fallback) {
    if (!sq_is_pair(node)) {
        return fallback;
    }
    const float x = sq_read_float(sq_item_at(&node, 0), fallback.x);
    return sq_v(x, sq_read_float(sq_item_at(&node, 1), fallback.y));
}

const char *sq_read_string(sq_node node, const char *fallback) {
    return expect(node, json_is_string(node.value), "text") ? json_string_value(node.value)
                                                            : fallback;
}

void sq_read_caption(sq_node node, char *caption, size_t size) {
    const char *given = sq_read_string(node, NULL);
    if (!given) {
        caption[0] = '\0';
        return;
    }
    size_t length = strlen(given);
    if (length >= size) {
        sq_warn_at(node, "is cut to the limit of %zu bytes", size - 1);
        length = size - 1;
        while (length > 0 && ((uint8_t)given[length] & 0xc0u) == 0x80u) {
            length--;
        }
    }
    (void)snprintf(caption, size, "%.*s", (int)length, given);
    sq_make_printable(caption);
}

uint32_t sq_read_choice(sq_node node, sq_names names, uint32_t fallback) {
    const char *given = sq_read_string(node, NULL);
    for (uint32_t i = 0; given && i < names.count; i++) {
        if (strcasecmp(given, names.items[i]) == 0) {
            return i;
        }
    }
    if (given) {
        char choices[SQ_MESSAGE_SIZE / 2] = "";
        for (uint32_t i = 0; i < names.count; i++) {
            const size_t used = strlen(choices);
            const char *joint = i + 1 < names.count ? ", " : " or ";
            (void)snprintf(choices + used, sizeof choices - used, "%s%s", i > 0 ? joint : "",
                           names.items[i]);
        }
        sq_reject(node, "must be %s, not \"%.40s\"", choices, given);
    }
    return fallback;
}

static void *room_for_list(sq_node node, uint32_t most, uint32_t *count, size_t item_size) {
    *count = sq_list_length(node, most);
    return sq_present(node) ? sq_allocate(*count, item_size) : NULL;
}

sq_vec2 *sq_read_vectors(sq_node node, uint32_t most, uint32_t *count) {
    sq_vec2 *values = room_for_list(node, most, count, sizeof *values);
    for (uint32_t i = 0; values && i < *count; i++) {
        values[i] = sq_read_vector(sq_item_at(&node, i), sq_v(0.0f, 0.0f));
    }
    return values;
}

uint32_t *sq_read_counts(sq_node node, uint32_t most, uint32_t *count) {
    uint32_t *values = room_for_list(node, most, count, sizeof *values);
    for (uint32_t i = 0; values && i < *count; i++) {
        values[i] = sq_read_count(sq_item_at(&node, i), 0);
    }
    return values;
}

float *sq_read_floats(sq_node node, uint32_t most, uint32_t *count) {
    float *values = room_for_list(node, most, count, sizeof *values);
    for (uint32_t i = 0; values && i < *count; i++) {
        values[i] = sq_read_float(sq_item_at(&node, i), 0.0f);
    }
    return values;
}

void *sq_read_count_tuples(sq_node node, uint32_t width, const char *form, uint32_t most,
                           uint32_t *count) {
    *count = sq_list_length(node, most);
    uint32_t *values = sq_allocate(*count, width * sizeof *values);
    for (uint32_t i = 0; i < *count; i++) {
        const sq_node tuple = sq_item_at(&node, i);
        for (uint32_t k = 0; k < width && sq_is_tuple(tuple, width, form); k++) {
            values[width * i + k] = sq_read_count(sq_item_at(&tuple, k), 0);
        }
    }
    return values;
}

void sq_expect_one_each(sq_node list, uint32_t count, uint32_t wanted, const char *things) {
    if (list.value && count != wanted) {
        sq_reject(list, "needs one for each of the %u %s, not %u", wanted, things, count);
    }
}

uint32_t sq_read_index(sq_node node, uint32_t count, const char *thing) {
    const uint32_t index = sq_read_count(node, 0);
    if (sq_present(node) && index >= count) {
        sq_reject(node, "there is no %s %u; the scene has %u, counted from 0", thing, index, count);
    }
    return sq_present(node) ? index : SQ_NONE;
}

sq_box sq_read_box(sq_node node, sq_box fallback) {
    if (!sq_is_tuple(node, 2, "[[left, bottom], [right, top]]")) {
        return fallback;
    }
    sq_box box = {.min = sq_read_vector(sq_item_at(&node, 0), fallback.min)};
    box.max = sq_read_vector(sq_item_at(&node, 1), fallback.max);
    const sq_box furthest = sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_WANDER);
    if (box.min.x >= box.max.x || box.min.y >= box.max.y) {
        sq_reject(node, "the first corner must be below and left of the second");
    } else if (!sq_box_contains(furthest, box.min) || !sq_box_contains(furthest, box.max)) {
        sq_reject(node, "must be within %g m of the origin", SQ_MAX_WANDER);
    }
    return box;
}

void sq_check_version(sq_node version, uint32_t newest, const char *what_needs) {
    if (sq_read_count(version, newest) > newest) {
        sq_reject(version, "%s a newer Squidge; this one reads up to version %u", what_needs,
                  newest);
    }
}
