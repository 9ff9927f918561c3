#include "io/text.h"
#include "scene/bead_json.h"
#include "scene/body_json.h"
#include "scene/body_state_json.h"
#include "scene/names.h"
#include "scene/tags_json.h"

#include <stdio.h>

/* One total, if sharing it out gives every particle back its exact mass. */
static void put_masses(sq_text *text, const sq_body_view *body) {
    const float *mass = body->particles.masses;
    const float count = (float)body->particles.count;
    const float total = mass[0] * count;
    bool even = total >= SQ_MIN_MASS && total <= SQ_MAX_MASS;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        even = even && mass[i] == total / count;
    }
    if (even) {
        sq_put_float_field(text, "mass", total);
        return;
    }
    sq_open_field(text, "masses", "[");
    for (uint32_t i = 0; i < body->particles.count; i++) {
        sq_put_float_item(text, mass[i]);
    }
    sq_put(text, "]");
}

static void put_unless(sq_text *text, const char *key, float value, float usual) {
    if (value != usual) {
        sq_put_float_field(text, key, value);
    }
}

static void put_material(sq_text *text, const sq_world *world, const sq_body_view *body) {
    if (body->color) {
        char color[8];
        (void)snprintf(color, sizeof color, "#%06x", body->color & 0xffffffu);
        sq_put_text_field(text, "color", color);
    }
    put_masses(text, body);
    if (body->spring_count > 0) {
        const sq_spring_def first = sq_body_spring(world, body->id, 0);
        sq_put_float_field(text, "stiffness", first.stiffness);
        sq_put_float_field(text, "damping", first.damping);
        put_unless(text, "tear", first.tear, 0.0f);
        put_unless(text, "stiffening", first.stiffening, 0.0f);
    }
    sq_put_float_field(text, "calm", body->calm);
    sq_put_float_field(text, "friction", body->friction);
    put_unless(text, "gas", body->gas, 0.0f);
    put_unless(text, "inflate", body->inflate, 0.0f);
    put_unless(text, "temperature", body->temperature, sq_mesh_defaults().body.temperature);
    put_unless(text, "yield", body->yield, 0.0f);
    put_unless(text, "lift", body->lift, 0.0f);
    if (body->motor_speed != 0.0f || body->motor_torque != 0.0f) {
        sq_open_field(text, "motor", "{");
        sq_put_float_field(text, "speed", body->motor_speed);
        sq_put_float_field(text, "torque", body->motor_torque);
        sq_put(text, "}");
    }
    if (body->integrator != SQ_EULER) {
        sq_put_text_field(text, "integrator", sq_integrator_names[body->integrator]);
    }
    if (body->pin_count > 0) {
        sq_put_flagged(text, "pins", &body->particles, SQ_PINNED);
    }
}

static bool has_muscle(const sq_spring_def *spring) {
    return spring->muscle.swing != 0.0f || spring->muscle.rate != 0.0f ||
           spring->muscle.phase != 0.0f;
}

void sq_put_spring_values(sq_text *text, const sq_spring_def *spring, const sq_spring_def *plain) {
    put_unless(text, "rest", spring->rest, plain->rest);
    /* A spring takes its body's stiffening only along with its stiffness. */
    const bool own_law =
        spring->stiffness != plain->stiffness || spring->stiffening != plain->stiffening;
    if (own_law) {
        sq_put_float_field(text, "stiffness", spring->stiffness);
        put_unless(text, "stiffening", spring->stiffening, 0.0f);
    }
    put_unless(text, "damping", spring->damping, plain->damping);
    put_unless(text, "tear", spring->tear, plain->tear);
    if (has_muscle(spring)) {
        sq_open_field(text, "muscle", "{");
        sq_put_float_field(text, "swing", spring->muscle.swing);
        sq_put_float_field(text, "rate", spring->muscle.rate);
        sq_put_float_field(text, "phase", spring->muscle.phase);
        sq_put(text, "}");
    }
}

/* The spring that a bare [a, b] stands for: the body's first, at rest in its shape. */
static sq_spring_def plain_spring(const sq_body_view *body, const sq_spring_def *first,
                                  const sq_spring_def *spring) {
    const sq_vec2 *shape = body->particles.shape;
    sq_spring_def plain = *first;
    plain.rest = sq_distance(shape[spring->a], shape[spring->b]);
    return plain;
}

static inline bool is_plain(const sq_body_view *body, const sq_spring_def *first,
                            const sq_spring_def *spring) {
    const sq_spring_def plain = plain_spring(body, first, spring);
    return spring->rest == plain.rest && spring->stiffness == plain.stiffness &&
           spring->damping == plain.damping && spring->tear == plain.tear &&
           spring->stiffening == plain.stiffening && !has_muscle(spring);
}

static bool joins_all_pairs(const sq_body_view *body, const sq_spring_def *springs) {
    const uint32_t count = body->particles.count;
    const sq_spring_def *spring = springs;
    bool all = count > 3 && body->spring_count == (uint64_t)count * (count - 1) / 2;
    for (uint32_t step = 1; all && step < count; step++) {
        for (uint32_t a = 0; all && a + step < count; a++, spring++) {
            all = spring->a == a && spring->b == a + step && is_plain(body, springs, spring);
        }
    }
    return all;
}

static void put_spring(sq_text *text, const sq_body_view *body, const sq_spring_def *first,
                       const sq_spring_def *spring) {
    const bool bare = is_plain(body, first, spring);
    sq_open_item(text, bare ? "[" : "{\"ends\":[");
    sq_put_count_item(text, spring->a);
    sq_put_count_item(text, spring->b);
    sq_put(text, "]");
    if (bare) {
        return;
    }
    const sq_spring_def plain = plain_spring(body, first, spring);
    sq_put_spring_values(text, spring, &plain);
    sq_put(text, "}");
}

static void put_springs(sq_text *text, const sq_world *world, const sq_body_view *body) {
    sq_spring_def *springs = sq_resize(NULL, body->spring_count, sizeof *springs);
    (void)sq_body_spring_definitions(world, body->id, springs, body->spring_count);
    if (joins_all_pairs(body, springs)) {
        sq_put_text_field(text, "springs", "all");
    } else {
        sq_open_field(text, "springs", "[");
        for (uint32_t i = 0; i < body->spring_count; i++) {
            put_spring(text, body, springs, &springs[i]);
        }
        sq_put(text, "]");
    }
    free(springs);
}

/* Returns how many edges it took to come round. */
static uint32_t put_loop(sq_text *text, const sq_edge *edges) {
    uint32_t count = 0;
    sq_put(text, "[");
    do {
        sq_put_count_item(text, edges[count].a);
    } while (edges[count++].b != edges[0].a);
    sq_put(text, "]");
    return count;
}

static void put_surface(sq_text *text, const sq_body_view *body) {
    sq_put_key(text, "outline");
    uint32_t done = put_loop(text, body->edges);
    if (done < body->edge_count) {
        sq_open_field(text, "holes", "[");
        while (done < body->edge_count) {
            sq_put_separator(text);
            done += put_loop(text, body->edges + done);
        }
        sq_put(text, "]");
    }
}

static void put_cells(sq_text *text, const sq_world *world, const sq_body_view *body) {
    sq_triangle *cells = sq_allocate(body->cell_count, sizeof *cells);
    (void)sq_body_triangles(world, body->id, cells, body->cell_count);
    sq_open_field(text, "cells", "[");
    for (uint32_t i = 0; i < body->cell_count; i++) {
        sq_open_item(text, "[");
        for (uint32_t k = 0; k < 3; k++) {
            sq_put_count_item(text, cells[i].corners[k]);
        }
        sq_put(text, "]");
    }
    sq_put(text, "]");
    free(cells);
}

void sq_put_body(sq_text *text, const sq_world *world, const sq_body_view *body, uint32_t picture) {
    sq_open_item(text, "{");
    sq_put_text_field(text, "kind", sq_kind_names[body->kind]);
    sq_put_count_field(text, "id", body->id.serial);
    sq_put_filter(text, sq_body_filter(world, body->id));
    sq_put_user_data(text, sq_body_user_data(world, body->id));
    put_material(text, world, body);
    sq_put_key(text, "particles");
    sq_put_vectors(text, body->particles.positions, body->particles.count);
    sq_put_key(text, "velocities");
    sq_put_vectors(text, body->particles.velocities, body->particles.count);
    sq_put_key(text, "shape");
    sq_put_vectors(text, body->particles.shape, body->particles.count);
    put_springs(text, world, body);
    sq_put_beads(text, body);
    if (body->closed) {
        put_surface(text, body);
    }
    if (body->cell_count > 0) {
        put_cells(text, world, body);
    }
    if (body->picture) {
        sq_put_count_field(text, "picture", picture);
        sq_put_key(text, "uv");
        sq_put_vectors(text, body->particles.uvs, body->particles.count);
    }
    sq_put_body_state(text, world, body);
    sq_put(text, "}");
}
