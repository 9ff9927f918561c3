/* The triangles that a 3D world becomes. None of this needs OpenGL. */
#include "base/portable.h"
#include "view3d/painter.h"
#include "view3d/stage.h"

static const sq_vec3 origin = {0.0f, 0.0f, 0.0f};

/* The body of a world that has one, seen close up. */
static const sq3_painted_body *paint_close(sq3_painter *painter, sq3_world *world) {
    sq3_view_options view = view_from(sq3_v(1.0f, 1.0f, 2.0f), origin);
    view.fine = true;
    (void)sq3_paint_world(painter, world, &view);
    return &painter->body;
}

TEST(a_coarse_ball_is_drawn_round_and_at_its_own_size) {
    sq3_world *world = sq3_world_create();
    sq3_ball_def ball = sq3_ball_defaults();
    ball.center = origin;
    ball.detail = 1;
    (void)sq3_add_ball(world, &ball);
    sq3_painter painter = {0};
    const sq3_painted_body *body = paint_close(&painter, world);
    const float radius = sq3_length(body->view.positions[0]) + body->view.thickness;
    assert_above(body->points.count, 10 * body->view.particle_count);
    for (uint32_t i = 0; i < body->points.count; i++) {
        assert_near(sq3_length(body->points.items[i]), radius, 0.025);
        assert_above(sq3_dot(body->normals.items[i], sq3_unit(body->points.items[i])), 0.995);
    }
    sq3_free_painter(&painter);
    sq3_world_destroy(world);
}

TEST(a_jelly_of_any_grid_has_flat_sides_and_round_corners) {
    for (uint32_t grid = 2; grid <= 6; grid++) {
        sq3_world *world = sq3_world_create();
        sq3_jelly_def jelly = sq3_jelly_defaults();
        jelly.center = origin;
        jelly.grid[0] = jelly.grid[1] = jelly.grid[2] = grid;
        (void)sq3_add_jelly(world, &jelly);
        sq3_painter painter = {0};
        const sq3_painted_body *body = paint_close(&painter, world);
        const sq3_box box = sq3_box_of_points(body->points.items, body->points.count);
        assert_near(box.min.y, -0.5 - body->view.thickness, 0.001);

        /* All eight are alike, whichever way the diagonals of its faces run. */
        float reach[8] = {0};
        for (uint32_t i = 0; i < 8 * body->points.count; i++) {
            reach[i % 8] = sq_max(reach[i % 8], sq3_dot(body->points.items[i / 8],
                                                        sq3_unit(sq3_box_corner(box, i % 8))));
        }
        for (uint32_t corner = 0; corner < 8; corner++) {
            assert_between(reach[corner], 0.7, 0.84); /* a sharp one is at 0.87 */
            assert_near(reach[corner], reach[0], 0.001);
        }
        sq3_free_painter(&painter);
        sq3_world_destroy(world);
    }
}

TEST(a_smoothed_cloth_still_passes_through_its_particles) {
    sq3_world *world = sq3_world_create();
    sq3_cloth_def cloth = sq3_cloth_defaults();
    cloth.center = origin;
    cloth.grid[0] = cloth.grid[1] = 9;
    const sq_body_id id = sq3_add_cloth(world, &cloth);
    sq_vec3 folded[81];
    for (uint32_t i = 0; i < 81; i++) {
        folded[i] = sq3_view_body(world, id).positions[i];
        folded[i].y = 0.3f * cosf(3.0f * folded[i].x);
    }
    assert_true(sq3_body_set_particles(world, id, folded, (const sq_vec3[81]){{0}}, 81));
    sq3_painter painter = {0};
    const sq3_painted_body *body = paint_close(&painter, world);
    assert_above(body->splits, 1);
    for (uint32_t i = 0; i < 81; i++) {
        assert_below(sq3_distance(body->points.items[i], folded[i]), body->view.thickness);
    }
    sq3_free_painter(&painter);
    sq3_world_destroy(world);
}

/* Two faces meet along the z axis. The second has its own copies of the shared points, or not. */
static uint32_t groups_of_a_roof(float drop, bool seam) {
    const sq_vec3 points[] = {{0, 0, 0}, {0, 0, 1}, {1, -drop, 0},
                              {0, 0, 0}, {0, 0, 1}, {-1, -drop, 0}};
    const sq_triangle faces[] = {{{0, 1, 2}}, {{seam ? 4 : 1, seam ? 3 : 0, 5}}};
    sq3_grouped_mesh mesh = sq3_group_mesh(points, 6, faces, 2);
    for (uint32_t i = 0; i < 6; i++) {
        assert_int_equal(mesh.vertices.items[mesh.triangles.items[i / 3].corners[i % 3]].point,
                         faces[i / 3].corners[i % 3]);
    }
    const uint32_t groups = mesh.group_count;
    sq3_free_grouped_mesh(&mesh);
    return groups;
}

TEST(shading_is_smooth_across_a_seam_and_sharp_across_a_crease) {
    assert_int_equal(groups_of_a_roof(0.2f, true), 4);
    assert_int_equal(groups_of_a_roof(1.0f, false), 6);
}

static sq3_world *make_one_of_each(void) {
    sq3_world *world = make_floor();
    add_plane(world, sq3_v(-3.0f, 0.0f, 0.0f), sq3_v(1.0f, 0.0f, 0.0f));
    sq3_wall_def wall = sq3_wall_defaults();
    wall.kind = SQ3_BOX;
    wall.box = (sq3_box){{2.0f, 0.0f, 0.0f}, {3.0f, 1.0f, 2.0f}};
    wall.turn = sq3_v(0.3f, 0.5f, 0.0f);
    assert_true(sq3_add_wall(world, &wall).serial);
    sq3_jelly_def jelly = sq3_jelly_defaults();
    sq3_blob_def blob = sq3_blob_defaults();
    sq3_rope_def rope = sq3_rope_defaults();
    sq3_cloth_def cloth = sq3_cloth_defaults();
    rope.from = sq3_v(0.0f, 3.0f, 0.0f);
    rope.to = sq3_v(0.0f, 1.0f, 0.0f);
    rope.body.pins = (const uint32_t[]){0};
    rope.body.pin_count = 1;
    sq3_link_def link = sq3_link_defaults();
    link.body_a = add_ball(world, sq3_v(1.0f, 2.0f, 0.0f), 0);
    link.body_b = sq3_add_rope(world, &rope);
    assert_true(sq3_add_link(world, &link).serial && sq3_add_jelly(world, &jelly).serial &&
                sq3_add_blob(world, &blob).serial && sq3_add_cloth(world, &cloth).serial);
    return world;
}

static void assert_sound(const sq3_draw_list *list) {
    for (uint32_t i = 0; i < list->indices.count; i++) {
        assert_true(list->indices.items[i] < list->vertices.count);
    }
    for (uint32_t i = 0; i < list->vertices.count; i++) {
        const sq3_vertex *vertex = &list->vertices.items[i];
        assert_true(isfinite(sq3_length(vertex->position) + sq3_length(vertex->normal) +
                             sq_length(vertex->uv)));
    }
}

TEST(any_camera_and_any_selection_give_a_sound_list) {
    sq3_world *world = make_one_of_each();
    sq3_painter painter = {0};
    sq_random random = {1};
    for (uint32_t trial = 0; trial < 60; trial++) {
        sq3_view_options view = view_from(sq3_v(3.0f, 3.0f, 6.0f), sq3_v(0.0f, 1.0f, 0.0f));
        sq3_orbit_camera(&view.camera, sq_scale(sq_direction((float)trial / 7.3f), 150.0f));
        sq3_zoom_camera(&view.camera, view.camera.center, expf(sq_random_between(&random, -6, 6)));
        const sq_item item = {
            (sq_item_type)(trial % SQ_ITEM_TYPE_COUNT), {trial % 7}, trial / 9 * 40};
        view.overlays = UINT32_MAX;
        view.hover = item;
        view.selection = &item;
        view.selection_count = 1;
        assert_sound(sq3_paint_world(&painter, world, &view));
    }
    sq3_free_painter(&painter);
    sq3_world_destroy(world);
}

/* One that ran the other way would be culled, and leave a hole. */
TEST(each_solid_triangle_is_wound_as_its_normals_point) {
    sq3_world *world = make_one_of_each();
    sq3_painter painter = {0};
    const sq3_view_options view = view_from(sq3_v(2.0f, 3.0f, 5.0f), sq3_v(0.0f, 1.0f, 0.0f));
    const sq3_draw_list *list = sq3_paint_world(&painter, world, &view);
    for (uint32_t b = 0; b < list->batches.count; b++) {
        const sq3_batch batch = list->batches.items[b];
        for (uint32_t i = batch.indices.first;
             batch.look.material < SQ3_UNLIT && i < sq_end(batch.indices); i += 3) {
            const uint32_t *corner = list->indices.items + i;
            const sq3_vertex *all = list->vertices.items;
            const sq_vec3 area = sq3_area_normal(all[corner[0]].position, all[corner[1]].position,
                                                 all[corner[2]].position);
            assert_above(sq3_dot(area, all[corner[0]].normal), -1e-7);
        }
    }
    sq3_free_painter(&painter);
    sq3_world_destroy(world);
}

TEST(bodies_that_are_alike_are_studied_once_and_forgotten_when_they_go) {
    sq3_world *world = sq3_world_create();
    const sq_body_id balls[] = {add_ball(world, origin, 0),
                                add_ball(world, sq3_v(2.0f, 0.0f, 0.0f), 0)};
    sq3_painter painter = {0};
    (void)paint_close(&painter, world);
    assert_int_equal(painter.meshes.entries.count, 1);
    sq3_remove_body(world, balls[0]);
    sq3_remove_body(world, balls[1]);
    (void)paint_close(&painter, world);
    assert_int_equal(painter.meshes.entries.count, 0);
    sq3_free_painter(&painter);
    sq3_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_coarse_ball_is_drawn_round_and_at_its_own_size),
        cmocka_unit_test(a_jelly_of_any_grid_has_flat_sides_and_round_corners),
        cmocka_unit_test(a_smoothed_cloth_still_passes_through_its_particles),
        cmocka_unit_test(shading_is_smooth_across_a_seam_and_sharp_across_a_crease),
        cmocka_unit_test(any_camera_and_any_selection_give_a_sound_list),
        cmocka_unit_test(each_solid_triangle_is_wound_as_its_normals_point),
        cmocka_unit_test(bodies_that_are_alike_are_studied_once_and_forgotten_when_they_go),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
