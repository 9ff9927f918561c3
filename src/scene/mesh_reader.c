/* A body in the general form: particles, springs, outline and cells. */
#include "scene/body_json.h"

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

static sq_spring_def *read_springs(sq_node node, uint32_t particles, uint32_t *count) {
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

static uint32_t *read_cells(sq_node node, uint32_t *count) {
    *count = sq_list_length(node, 4 * SQ_MAX_PARTICLES);
    uint32_t *corners = sq_allocate(*count, 3 * sizeof *corners);
    for (uint32_t i = 0; i < *count; i++) {
        const sq_node cell = sq_item_at(&node, i);
        for (uint32_t k = 0; k < 3 && sq_is_tuple(cell, 3, "three particles"); k++) {
            corners[3 * i + k] = sq_read_count(sq_item_at(&cell, k), 0);
        }
    }
    return corners;
}

sq_vec2 *sq_read_one_each(sq_node node, uint32_t particles) {
    uint32_t count = 0;
    sq_vec2 *values = sq_read_vectors(node, SQ_MAX_PARTICLES, &count);
    if (values && count != particles) {
        sq_reject(node, "needs one for each of the %u particles, not %u", particles, count);
    }
    return values;
}

static void read_holes(sq_node list, sq_mesh_def *def) {
    sq_indices particles = {0};
    def->hole_count = sq_list_length(list, SQ_MAX_HOLES);
    uint32_t *sizes = sq_allocate(def->hole_count, sizeof *sizes);
    for (uint32_t i = 0; i < def->hole_count; i++) {
        const sq_node hole = sq_item_at(&list, i);
        sizes[i] = sq_list_length(hole, SQ_MAX_PARTICLES - particles.count);
        for (uint32_t k = 0; k < sizes[i]; k++) {
            SQ_PUSH(particles, sq_read_count(sq_item_at(&hole, k), 0));
        }
    }
    def->holes = particles.items;
    def->hole_sizes = sizes;
}

float sq_read_gas(sq_object *object, const sq_body_def *material, float fallback) {
    const sq_node gas = sq_field(object, "gas");
    const sq_node moles = sq_field(object, "moles");
    if (gas.value && moles.value) {
        sq_reject(moles, "give either gas or moles, not both");
    }
    return moles.value ? sq_read_amount(moles, 0.0f) * SQ_GAS_CONSTANT * material->temperature
                       : sq_read_amount(gas, fallback);
}

sq_body_id sq_read_mesh(sq_object *object, sq_world *world, const sq_body_def *material,
                        sq_body_kind kind) {
    sq_mesh_def def = sq_mesh_defaults();
    def.body = *material;
    def.kind = kind;
    def.positions =
        sq_read_vectors(sq_required(object, "particles"), SQ_MAX_PARTICLES, &def.particle_count);
    def.velocities = sq_read_one_each(sq_field(object, "velocities"), def.particle_count);
    def.shape = sq_read_one_each(sq_field(object, "shape"), def.particle_count);
    def.springs = read_springs(sq_field(object, "springs"), def.particle_count, &def.spring_count);
    def.outline = sq_read_counts(sq_field(object, "outline"), SQ_MAX_PARTICLES, &def.outline_count);
    read_holes(sq_field(object, "holes"), &def);
    def.cells = read_cells(sq_field(object, "cells"), &def.cell_count);
    def.gas = sq_read_gas(object, material, def.gas);
    def.inflate = sq_read_amount(sq_field(object, "inflate"), def.inflate);
    const sq_body_id id = sq_present(object->node) ? sq_add_mesh(world, &def) : (sq_body_id){0};
    const void *owned[] = {def.positions, def.velocities, def.shape, def.springs,
                           def.outline,   def.cells,      def.holes, def.hole_sizes};
    for (uint32_t i = 0; i < SQ_COUNT_OF(owned); i++) {
        free((void *)owned[i]);
    }
    return id;
}
