#include "engine/state/geometry.h"
#include "engine/state/material.h"
#include "engine/state/validate.h"
#include "io/text.h"
#include "scene/body_json.h"
#include "scene/names.h"

#include <stdio.h>

/* One total, if sharing it out gives every particle back its exact mass. */
static void put_masses(sq_text *text, const sq_world *world, const sq_body *body) {
    const float *mass = world->particles.mass + body->particles.first;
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

static void put_flagged(sq_text *text, const char *key, const sq_world *world, const sq_body *body,
                        uint8_t flag) {
    sq_open_field(text, key, "[");
    for (uint32_t i = 0; i < body->particles.count; i++) {
        if (world->particles.flags[body->particles.first + i] & flag) {
            sq_put_count_item(text, i);
        }
    }
    sq_put(text, "]");
}

static void put_unless(sq_text *text, const char *key, float value, float usual) {
    if (value != usual) {
        sq_put_float_field(text, key, value);
    }
}

static void put_material(sq_text *text, const sq_world *world, const sq_body *body) {
    if (body->tags.color) {
        char color[8];
        (void)snprintf(color, sizeof color, "#%06x", body->tags.color & 0xffffffu);
        sq_put_text_field(text, "color", color);
    }
    put_masses(text, world, body);
    if (body->springs.count > 0) {
        sq_put_float_field(text, "stiffness", sq_springs(world, body)[0].stiffness);
        sq_put_float_field(text, "damping", sq_springs(world, body)[0].damping);
        put_unless(text, "tear", sq_springs(world, body)[0].tear, 0.0f);
    }
    sq_put_float_field(text, "calm", body->material.calm);
    sq_put_float_field(text, "friction", body->material.friction);
    put_unless(text, "gas", body->chamber.gas, 0.0f);
    put_unless(text, "inflate", body->chamber.inflate, 0.0f);
    put_unless(text, "temperature", body->chamber.temperature, sq_body_defaults().temperature);
    put_unless(text, "yield", body->material.yield, 0.0f);
    put_unless(text, "lift", body->material.lift, 0.0f);
    if (body->material.motor_speed != 0.0f || body->material.motor_torque != 0.0f) {
        sq_open_field(text, "motor", "{");
        sq_put_float_field(text, "speed", body->material.motor_speed);
        sq_put_float_field(text, "torque", body->material.motor_torque);
        sq_put(text, "}");
    }
    if (body->material.integrator != SQ_EULER) {
        sq_put_text_field(text, "integrator", sq_integrator_names[body->material.integrator]);
    }
    if (body->pin_count > 0) {
        put_flagged(text, "pins", world, body, SQ_PINNED);
    }
}

static bool has_muscle(const sq_spring *spring) {
    return spring->muscle.swing != 0.0f || spring->muscle.rate != 0.0f ||
           spring->muscle.phase != 0.0f;
}

void sq_put_spring_values(sq_text *text, const sq_spring *spring, const sq_spring *plain) {
    put_unless(text, "rest", spring->rest, plain->rest);
    put_unless(text, "stiffness", spring->stiffness, plain->stiffness);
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

/* The spring that a bare [a, b] stands for. */
static sq_spring plain_spring(const sq_world *world, const sq_body *body, const sq_spring *spring) {
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    sq_spring plain = sq_springs(world, body)[0];
    plain.rest = sq_distance(shape[spring->a], shape[spring->b]);
    return plain;
}

static bool is_plain(const sq_world *world, const sq_body *body, const sq_spring *spring) {
    const sq_spring plain = plain_spring(world, body, spring);
    return spring->rest == plain.rest && spring->stiffness == plain.stiffness &&
           spring->damping == plain.damping && spring->tear == plain.tear && !has_muscle(spring);
}

static bool joins_all_pairs(const sq_world *world, const sq_body *body) {
    const uint32_t count = body->particles.count;
    const sq_spring *spring = sq_springs(world, body);
    bool all = count > 3 && body->springs.count == (uint64_t)count * (count - 1) / 2;
    for (uint32_t step = 1; all && step < count; step++) {
        for (uint32_t a = 0; all && a + step < count; a++, spring++) {
            all = spring->a == a && spring->b == a + step && is_plain(world, body, spring);
        }
    }
    return all;
}

static void put_spring(sq_text *text, const sq_world *world, const sq_body *body,
                       const sq_spring *spring) {
    const bool bare = is_plain(world, body, spring);
    sq_open_item(text, bare ? "[" : "{\"ends\":[");
    sq_put_count_item(text, spring->a);
    sq_put_count_item(text, spring->b);
    sq_put(text, "]");
    if (bare) {
        return;
    }
    const sq_spring plain = plain_spring(world, body, spring);
    sq_put_spring_values(text, spring, &plain);
    sq_put(text, "}");
}

static void put_springs(sq_text *text, const sq_world *world, const sq_body *body) {
    if (joins_all_pairs(world, body)) {
        sq_put_text_field(text, "springs", "all");
        return;
    }
    sq_open_field(text, "springs", "[");
    for (uint32_t i = 0; i < body->springs.count; i++) {
        put_spring(text, world, body, &sq_springs(world, body)[i]);
    }
    sq_put(text, "]");
}

static void put_loop(sq_text *text, const sq_edge *edges) {
    sq_put(text, "[");
    for (uint32_t i = 0, count = sq_loop_length(edges); i < count; i++) {
        sq_put_count_item(text, edges[i].a);
    }
    sq_put(text, "]");
}

static void put_surface(sq_text *text, const sq_world *world, const sq_body *body) {
    const sq_edge *edges = sq_edges(world, body);
    if (body->closed) {
        sq_put_key(text, "outline");
        put_loop(text, edges);
    }
    if (body->closed && body->edges.count > body->geometry.outline_count) {
        sq_open_field(text, "holes", "[");
        for (uint32_t first = body->geometry.outline_count; first < body->edges.count;
             first += sq_loop_length(edges + first)) {
            sq_put_separator(text);
            put_loop(text, edges + first);
        }
        sq_put(text, "]");
    }
    if (body->cells.count > 0) {
        sq_open_field(text, "cells", "[");
        for (uint32_t i = 0; i < body->cells.count; i++) {
            sq_open_item(text, "[");
            for (uint32_t k = 0; k < 3; k++) {
                sq_put_count_item(text, sq_cells(world, body)[i].corners[k]);
            }
            sq_put(text, "]");
        }
        sq_put(text, "]");
    }
}

static void put_progress(sq_text *text, const sq_world *world, const sq_body *body) {
    sq_open_field(text, "state", "{");
    sq_put_flag_field(text, "placed", body->recovery.placed);
    put_unless(text, "filled", body->chamber.filled, body->chamber.inflate > 0.0f ? 0.0f : 1.0f);
    const char *const keys[] = {"tangled", "mending", "slipping", "unbroken"};
    const uint32_t ticks[] = {body->recovery.tangled_ticks, body->recovery.shape_ticks,
                              body->recovery.slipping_ticks, body->recovery.unbroken_ticks};
    for (uint32_t i = 0; i < SQ_COUNT_OF(keys); i++) {
        if (ticks[i] > 0) {
            sq_put_count_field(text, keys[i], ticks[i]);
        }
    }
    if (body->chamber.venting) {
        put_flagged(text, "vents", world, body, SQ_VENT);
    }
    sq_put(text, "}");
}

void sq_put_body(sq_text *text, const sq_world *world, const sq_body *body, uint32_t picture) {
    sq_open_item(text, "{");
    sq_put_text_field(text, "kind", sq_kind_names[body->kind]);
    sq_put_count_field(text, "id", body->id.serial);
    put_material(text, world, body);
    sq_put_key(text, "particles");
    sq_put_vectors(text, sq_positions(world, body), body->particles.count);
    sq_put_key(text, "velocities");
    sq_put_vectors(text, sq_velocities(world, body), body->particles.count);
    sq_put_key(text, "shape");
    sq_put_vectors(text, world->particles.shape + body->particles.first, body->particles.count);
    put_springs(text, world, body);
    put_surface(text, world, body);
    if (body->tags.picture) {
        sq_put_count_field(text, "picture", picture);
        sq_put_key(text, "uv");
        sq_put_vectors(text, world->particles.uv + body->particles.first, body->particles.count);
    }
    put_progress(text, world, body);
    sq_put(text, "}");
}
