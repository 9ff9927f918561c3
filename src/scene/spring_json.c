#include "scene/spring_json.h"

#include <strings.h>

void sq_read_spring_values(sq_object *object, sq_spring_def *spring) {
    spring->rest = sq_read_amount(sq_field(object, "rest"), spring->rest);
    spring->stiffness = sq_read_amount(sq_field(object, "stiffness"), spring->stiffness);
    spring->damping = sq_read_amount(sq_field(object, "damping"), spring->damping);
    spring->stiffening = sq_read_amount(sq_field(object, "stiffening"), spring->stiffening);
    spring->tear = sq_read_amount(sq_field(object, "tear"), spring->tear);
    sq_object muscle = sq_as_object(sq_field(object, "muscle"));
    spring->muscle.swing = sq_read_amount(sq_required(&muscle, "swing"), 0.0f);
    spring->muscle.rate = sq_read_amount(sq_required(&muscle, "rate"), 0.0f);
    spring->muscle.phase = sq_read_amount(sq_field(&muscle, "phase"), 0.0f);
    sq_warn_of_unknown_keys(&muscle);
}

static void read_ends(sq_node ends, sq_spring_def *spring) {
    if (sq_is_tuple(ends, 2, "[particle, particle]")) {
        spring->a = sq_read_count(sq_item_at(&ends, 0), 0);
        spring->b = sq_read_count(sq_item_at(&ends, 1), 0);
    }
}

static sq_spring_def read_spring(sq_node node) {
    sq_spring_def spring = sq_spring_defaults();
    if (json_is_array(node.value)) {
        read_ends(node, &spring);
        return spring;
    }
    sq_object object = sq_as_object(node);
    read_ends(sq_required(&object, "ends"), &spring);
    sq_read_spring_values(&object, &spring);
    sq_warn_of_unknown_keys(&object);
    return spring;
}

static sq_spring_def *all_pairs(sq_node node, uint32_t particles, uint32_t *count) {
    const uint64_t pairs = particles > 0 ? (uint64_t)particles * (particles - 1) / 2 : 0;
    if (pairs > SQ_MAX_SPRINGS) {
        sq_reject(node, "this passes the limit of %u springs in a world", SQ_MAX_SPRINGS);
        return NULL;
    }
    sq_spring_def *springs = sq_allocate(pairs, sizeof *springs);
    sq_spring_def spring = sq_spring_defaults();
    for (uint32_t step = 1; step < particles; step++) {
        for (uint32_t a = 0; a + step < particles; a++) {
            spring.a = a;
            spring.b = a + step;
            springs[(*count)++] = spring;
        }
    }
    return springs;
}

sq_spring_def *sq_read_spring_list(sq_node node, uint32_t particles, uint32_t *count) {
    if (json_is_string(node.value) && strcasecmp(json_string_value(node.value), "all") == 0) {
        return all_pairs(node, particles, count);
    }
    *count = sq_list_length(node, SQ_MAX_SPRINGS);
    sq_spring_def *springs = sq_allocate(*count, sizeof *springs);
    for (uint32_t i = 0; i < *count; i++) {
        springs[i] = read_spring(sq_item_at(&node, i));
    }
    return springs;
}

bool sq_has_muscle(const sq_spring_def *spring) {
    return spring->muscle.swing != 0.0f || spring->muscle.rate != 0.0f ||
           spring->muscle.phase != 0.0f;
}

void sq_put_spring_values(sq_text *text, const sq_spring_def *spring, const sq_spring_def *plain) {
    sq_put_float_unless(text, "rest", spring->rest, plain->rest);
    /* A spring takes its body's stiffening only along with its stiffness. */
    const bool own_law =
        spring->stiffness != plain->stiffness || spring->stiffening != plain->stiffening;
    if (own_law) {
        sq_put_float_field(text, "stiffness", spring->stiffness);
        sq_put_float_unless(text, "stiffening", spring->stiffening, 0.0f);
    }
    sq_put_float_unless(text, "damping", spring->damping, plain->damping);
    sq_put_float_unless(text, "tear", spring->tear, plain->tear);
    if (sq_has_muscle(spring)) {
        sq_open_field(text, "muscle", "{");
        sq_put_float_field(text, "swing", spring->muscle.swing);
        sq_put_float_field(text, "rate", spring->muscle.rate);
        sq_put_float_field(text, "phase", spring->muscle.phase);
        sq_put(text, "}");
    }
}

void sq_put_spring_law(sq_text *text, const sq_spring_def *first) {
    sq_put_float_field(text, "stiffness", first->stiffness);
    sq_put_float_field(text, "damping", first->damping);
    sq_put_float_unless(text, "tear", first->tear, 0.0f);
    sq_put_float_unless(text, "stiffening", first->stiffening, 0.0f);
}

/* The spring that a bare [a, b] stands for: the body's first, at rest in its shape. */
static sq_spring_def plain_spring(const sq_spring_list *list, uint32_t index) {
    sq_spring_def plain = list->springs[0];
    plain.rest = list->lengths[index];
    return plain;
}

static inline bool is_plain(const sq_spring_list *list, uint32_t index) {
    const sq_spring_def *spring = &list->springs[index];
    const sq_spring_def plain = plain_spring(list, index);
    return spring->rest == plain.rest && spring->stiffness == plain.stiffness &&
           spring->damping == plain.damping && spring->tear == plain.tear &&
           spring->stiffening == plain.stiffening && !sq_has_muscle(spring);
}

static bool joins_all_pairs(const sq_spring_list *list) {
    const uint32_t count = list->particle_count;
    bool all = count > 3 && list->count == (uint64_t)count * (count - 1) / 2;
    for (uint32_t step = 1, i = 0; all && step < count; step++) {
        for (uint32_t a = 0; all && a + step < count; a++, i++) {
            all = list->springs[i].a == a && list->springs[i].b == a + step && is_plain(list, i);
        }
    }
    return all;
}

static void put_spring(sq_text *text, const sq_spring_list *list, uint32_t index) {
    const sq_spring_def *spring = &list->springs[index];
    const bool bare = is_plain(list, index);
    sq_open_item(text, bare ? "[" : "{\"ends\":[");
    sq_put_count_item(text, spring->a);
    sq_put_count_item(text, spring->b);
    sq_put(text, "]");
    if (bare) {
        return;
    }
    const sq_spring_def plain = plain_spring(list, index);
    sq_put_spring_values(text, spring, &plain);
    sq_put(text, "}");
}

void sq_put_springs(sq_text *text, const sq_spring_list *list) {
    if (joins_all_pairs(list)) {
        sq_put_text_field(text, "springs", "all");
        return;
    }
    sq_open_field(text, "springs", "[");
    for (uint32_t i = 0; i < list->count; i++) {
        put_spring(text, list, i);
    }
    sq_put(text, "]");
}
