#include "shapes/builder.h"

bool sq_check_plan(sq_world *world, const sq_body_def *body, const char *count_field,
                   uint64_t particles, uint64_t springs) {
    return sq_check_room(world, count_field, particles, springs) &&
           sq_check_body(world, body, (uint32_t)particles);
}

sq_builder sq_begin_body(const sq_world *world, sq_body_kind kind, const sq_body_def *body) {
    return (sq_builder){.heap = world->heap, .mesh = {.body = *body, .kind = kind}};
}

void sq_build_spring(sq_builder *builder, uint32_t a, uint32_t b) {
    SQ_PUSH_IN(builder->heap, builder->springs, sq_spring_between(a, b));
}

void sq_build_cell(sq_builder *builder, uint32_t a, uint32_t b, uint32_t c) {
    SQ_PUSH_IN(builder->heap, builder->cells, a);
    SQ_PUSH_IN(builder->heap, builder->cells, b);
    SQ_PUSH_IN(builder->heap, builder->cells, c);
}

void sq_suggest_stiffness(sq_builder *builder, uint32_t springs_each, float wanted) {
    sq_body_def *body = &builder->mesh.body;
    if (body->stiffness == SQ_AUTO) {
        sq_choose_stiffness(body, builder->mesh.kind, builder->shape.count, springs_each, wanted);
    }
}

sq_body_id sq_finish_body(sq_world *world, sq_builder *builder, sq_vec2 center) {
    sq_vec2 *positions = sq_allocate_in(world->heap, builder->shape.count, sizeof *positions);
    for (uint32_t i = 0; i < builder->shape.count; i++) {
        positions[i] = sq_add(center, builder->shape.items[i]);
    }
    sq_mesh_def *mesh = &builder->mesh;
    mesh->positions = positions;
    mesh->shape = builder->shape.items;
    mesh->particle_count = builder->shape.count;
    mesh->springs = builder->springs.items;
    mesh->spring_count = builder->springs.count;
    mesh->outline = builder->outline.items;
    mesh->outline_count = builder->outline.count;
    for (uint32_t i = 0; i < builder->hole_sizes.count; i++) {
        mesh->outline_count -= builder->hole_sizes.items[i];
    }
    mesh->holes = mesh->outline ? mesh->outline + mesh->outline_count : NULL;
    mesh->hole_sizes = builder->hole_sizes.items;
    mesh->hole_count = builder->hole_sizes.count;
    mesh->cells = builder->cells.items;
    mesh->cell_count = builder->cells.count / 3;
    const sq_body_id id = sq_add_mesh(world, mesh);
    sq_free_in(world->heap, positions);
    sq_free_in(world->heap, builder->shape.items);
    sq_free_in(world->heap, builder->springs.items);
    sq_free_in(world->heap, builder->outline.items);
    sq_free_in(world->heap, builder->hole_sizes.items);
    sq_free_in(world->heap, builder->cells.items);
    return id;
}
