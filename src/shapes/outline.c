/* A body of any shape. */
#include "base/mesher.h"
#include "shapes/builder.h"

enum {
    MOST_GIVEN_POINTS = 20000
};

sq_outline_def sq_outline_defaults(void) {
    return (sq_outline_def){
        .body = sq_body_defaults(), .kind = SQ_JELLY, .loop_count = 1, .spacing = SQ_AUTO};
}

/* About `origin`, with each loop turned the right way. */
static bool read_loops(sq_world *world, const sq_outline_def *def, sq_polygon *polygon,
                       sq_vec2 *origin) {
    if (!def->points || !def->loop_sizes || def->loop_count == 0) {
        return sq_refuse(world, "points: needs at least 3");
    }
    for (uint32_t i = 0; i < def->loop_count; i++) {
        if (!sq_check_count(world, "points", def->loop_sizes[i], 3,
                            MOST_GIVEN_POINTS - polygon->points.count)) {
            return false;
        }
        sq_add_loop(polygon, def->points + polygon->points.count, def->loop_sizes[i]);
    }
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        if (!sq_check_vector(world, "", polygon->points.items[i], SQ_MAX_COORDINATE)) {
            return sq_blame_item(world, "points", i);
        }
    }
    *origin = sq_box_center(sq_box_of_points(polygon->points.items, polygon->points.count));
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        polygon->points.items[i] = sq_sub(polygon->points.items[i], *origin);
    }
    for (uint32_t i = 0; i < polygon->loops.count; i++) {
        if ((sq_loop_area(polygon, polygon->loops.items[i]) > 0.0f) != (i == 0)) {
            sq_reverse_loop(polygon, polygon->loops.items[i]);
        }
    }
    return true;
}

static void build_loops(sq_builder *builder, const sq_polygon *polygon) {
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        SQ_PUSH_IN(builder->heap, builder->shape, polygon->points.items[i]);
    }
    for (uint32_t k = 0; k < polygon->loops.count; k++) {
        const sq_range loop = polygon->loops.items[k];
        for (uint32_t i = loop.first; i < sq_end(loop); i++) {
            SQ_PUSH_IN(builder->heap, builder->outline, i);
        }
        if (k > 0) {
            SQ_PUSH_IN(builder->heap, builder->hole_sizes, loop.count);
        }
    }
}

static void build_solid(sq_builder *builder, const sq_polygon *polygon,
                        const sq_indices *triangles) {
    sq_indices sides = {0};
    sq_list_sides(builder->heap, triangles, &sides);
    for (uint32_t i = 0; i < sides.count; i += 2) {
        sq_build_spring(builder, sides.items[i], sides.items[i + 1]);
    }
    for (uint32_t i = 0; i < triangles->count; i += 3) {
        sq_build_cell(builder, triangles->items[i], triangles->items[i + 1],
                      triangles->items[i + 2]);
    }
    sq_free_in(builder->heap, sides.items);
    const float size =
        sq_box_longer_side(sq_box_of_points(polygon->points.items, polygon->points.count));
    sq_suggest_stiffness(
        builder, 9,
        sq_jelly_stiffness(sq_total_mass(&builder->mesh.body), sq_polygon_area(polygon), size));
}

static void build_skin(sq_builder *builder, const sq_polygon *polygon) {
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        sq_build_spring(builder, i, (i + 1) % polygon->points.count);
    }
    /* The gas will make it round. */
    const float perimeter = sq_polygon_perimeter(polygon);
    sq_fill_with_gas(builder, perimeter, perimeter / 6.2832f, SQ_AUTO);
}

static sq_body_id add_polygon(sq_world *world, const sq_outline_def *def, sq_polygon *polygon,
                              sq_vec2 origin) {
    const float spacing = sq_choose_spacing(polygon, def->spacing);
    sq_indices triangles = {0};
    if (def->kind == SQ_BALL) {
        polygon->points.count = polygon->loops.items[0].count;
        polygon->loops.count = 1;
    }
    sq_simplify_polygon(polygon, 0.03f * spacing, (def->kind == SQ_BALL ? 0.5f : 0.1f) * spacing);
    const bool sound = (sq_polygon_is_simple(polygon) &&
                        (def->kind == SQ_BALL || sq_mesh_polygon(polygon, spacing, &triangles))) ||
                       sq_refuse(world, "points: the outline crosses itself");
    if (def->kind == SQ_BALL) {
        sq_subdivide_polygon(polygon, 0.9f * spacing);
    }
    sq_body_id id = {0};
    if (sound &&
        sq_check_plan(world, &def->body, "points", polygon->points.count, triangles.count)) {
        sq_builder builder = sq_begin_body(world, def->kind, &def->body);
        build_loops(&builder, polygon);
        if (def->kind == SQ_BALL) {
            build_skin(&builder, polygon);
        } else {
            build_solid(&builder, polygon, &triangles);
        }
        id = sq_finish_body(world, &builder, origin);
    }
    sq_free_in(world->heap, triangles.items);
    return id;
}

sq_body_id sq_add_outline(sq_world *world, const sq_outline_def *def) {
    if (!sq_check_given(world, "def", def)) {
        return (sq_body_id){0};
    }
    if (def->kind == SQ_RIGID) {
        (void)sq_refuse(world, "kind: a rigid body is made by sq_add_rigid");
        return (sq_body_id){0};
    }
    sq_polygon polygon = {.heap = world->heap};
    sq_vec2 origin = {0.0f, 0.0f};
    const bool sound = (def->kind <= SQ_BLOB || def->kind == SQ_MESH ||
                        sq_refuse(world, "kind: a rope or a cloth has no outline")) &&
                       sq_check_optional(world, "spacing", def->spacing, SQ_MAX_SIZE) &&
                       read_loops(world, def, &polygon, &origin) &&
                       (sq_polygon_area(&polygon) > SQ_MIN_SIZE * SQ_MIN_SIZE ||
                        sq_refuse(world, "points: the outline encloses no area"));
    const sq_body_id id = sound ? add_polygon(world, def, &polygon, origin) : (sq_body_id){0};
    sq_free_polygon(&polygon);
    return id;
}
