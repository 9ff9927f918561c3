/* A body in the general form: particles, springs, outline and cells. */
#include "scene/body_json.h"
#include "scene/material_json.h"
#include "scene/spring_json.h"

sq_vec2 *sq_read_one_each(sq_node node, uint32_t particles) {
    uint32_t count = 0;
    sq_vec2 *values = sq_read_vectors(node, SQ_MAX_PARTICLES, &count);
    sq_expect_one_each(node, count, particles, "particles");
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

sq_body_id sq_read_mesh(sq_object *object, sq_world *world, const sq_body_def *material,
                        sq_body_kind kind) {
    sq_mesh_def def = sq_mesh_defaults();
    def.body = *material;
    def.kind = kind;
    def.positions =
        sq_read_vectors(sq_required(object, "particles"), SQ_MAX_PARTICLES, &def.particle_count);
    def.velocities = sq_read_one_each(sq_field(object, "velocities"), def.particle_count);
    def.shape = sq_read_one_each(sq_field(object, "shape"), def.particle_count);
    def.springs =
        sq_read_spring_list(sq_field(object, "springs"), def.particle_count, &def.spring_count);
    def.outline = sq_read_counts(sq_field(object, "outline"), SQ_MAX_PARTICLES, &def.outline_count);
    read_holes(sq_field(object, "holes"), &def);
    def.cells = sq_read_count_tuples(sq_field(object, "cells"), 3, "three particles",
                                     4 * SQ_MAX_PARTICLES, &def.cell_count);
    def.gas = sq_read_gas(object, material->temperature, def.gas);
    def.inflate = sq_read_amount(sq_field(object, "inflate"), def.inflate);
    if (kind == SQ_RIGID) {
        def.bounce = sq_read_amount(sq_field(object, "bounce"), def.bounce);
        def.round = sq_read_flag(sq_field(object, "round"), def.round);
    }
    const sq_body_id id = sq_present(object->node) ? sq_add_mesh(world, &def) : (sq_body_id){0};
    const void *owned[] = {def.positions, def.velocities, def.shape, def.springs,
                           def.outline,   def.cells,      def.holes, def.hole_sizes};
    for (uint32_t i = 0; i < SQ_COUNT_OF(owned); i++) {
        free((void *)owned[i]);
    }
    return id;
}
