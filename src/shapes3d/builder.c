#include "shapes3d/builder.h"

#include "base/matrix3.h"

sq3_builder sq3_begin_body(const sq3_world *world, sq_body_kind kind, const sq3_body_def *body) {
    return (sq3_builder){.heap = sq3_heap(world), .mesh = {.body = *body, .kind = kind}};
}

void sq3_build_spring(sq3_builder *builder, uint32_t a, uint32_t b) {
    SQ_PUSH_IN(builder->heap, builder->springs, sq3_spring_between(a, b));
}

void sq3_build_face(sq3_builder *builder, uint32_t a, uint32_t b, uint32_t c) {
    SQ_PUSH_IN(builder->heap, builder->faces, (sq_triangle){{a, b, c}});
}

void sq3_build_quad(sq3_builder *builder, const uint32_t around[4], uint32_t start) {
    sq3_build_face(builder, around[start], around[start + 1], around[start + 2]);
    sq3_build_face(builder, around[start], around[start + 2], around[(start + 3) % 4]);
}

void sq3_project_uvs(sq3_builder *builder) {
    const sq3_box box = sq3_box_of_points(builder->shape.items, builder->shape.count);
    for (uint32_t i = 0; i < builder->shape.count; i++) {
        const sq_vec3 point = builder->shape.items[i];
        SQ_PUSH_IN(builder->heap, builder->uvs,
                   sq_v((point.x - box.min.x) / (box.max.x - box.min.x),
                        (box.max.y - point.y) / (box.max.y - box.min.y)));
    }
}

static sq3_mesh_def *gather_arrays(sq3_builder *builder) {
    sq3_mesh_def *mesh = &builder->mesh;
    mesh->shape = builder->shape.items;
    mesh->uvs = builder->uvs.items;
    mesh->particle_count = builder->shape.count;
    mesh->springs = builder->springs.items;
    mesh->spring_count = builder->springs.count;
    mesh->faces = builder->faces.items;
    mesh->face_count = builder->faces.count;
    mesh->cells = builder->cells.items;
    mesh->cell_count = builder->cells.count;
    return mesh;
}

void sq3_choose_material(sq3_builder *builder) {
    sq3_resolve_material(builder->heap, gather_arrays(builder));
}

sq_body_id sq3_finish_body(sq3_world *world, sq3_builder *builder, sq_vec3 center, sq_vec3 turn) {
    const sq3_matrix rotation = sq3_rotation(turn);
    sq_vec3 *positions = sq_allocate_in(builder->heap, builder->shape.count, sizeof *positions);
    for (uint32_t i = 0; i < builder->shape.count; i++) {
        positions[i] = sq3_add(center, sq3_apply(&rotation, builder->shape.items[i]));
    }
    builder->mesh.positions = positions;
    const sq_body_id id = sq3_add_mesh(world, gather_arrays(builder));
    sq_free_in(builder->heap, positions);
    sq_free_in(builder->heap, builder->shape.items);
    sq_free_in(builder->heap, builder->uvs.items);
    sq_free_in(builder->heap, builder->springs.items);
    sq_free_in(builder->heap, builder->faces.items);
    sq_free_in(builder->heap, builder->cells.items);
    return id;
}
