/* OBJ models as their many exporters write them. */
#include "import/imported.h"
#include "io/files.h"

#define SQUARE "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n"

static sq_session model(const char *text, bool as_walls) {
    sq_notes notes = {0};
    const sq_session run =
        import_as(SQ_FOREIGN_OBJ, "model.obj", text,
                  (sq_import_options){.width = 2.0f, .as_walls = as_walls}, &notes);
    assert_int_equal(notes.warning_count, 0);
    return run;
}

static uint32_t color_of(const sq_session *run, uint32_t body) {
    return sq_body_material(world_of(run), body_of(run, body)).color;
}

TEST(a_line_may_name_several_libraries) {
    static const struct {
        const char *head;
        uint32_t color;
        const char *warning;
    } cases[] = {{"mtllib a.mtl b c.mtl\nusemtl Paint #2", 0xff0000ffu, NULL},
                 {"mtllib b c.mtl\tA.MTL # both\nusemtl Paint #1 # red", 0xffff0000u, NULL},
                 {"mtllib \"b c.mtl\" \"a.mtl\"\nusemtl shared", 0xff00ffffu, NULL},
                 {"mtllib a.mtl b c.mtl\nusemtl shared", 0xff00ff00u, NULL},
                 {"mtllib lost.mtl a.mtl\nusemtl shared", 0xff00ff00u, "lost.mtl"},
                 {"mtllib glass a.mtl\nusemtl shared", 0, "glass a.mtl"},
                 {"mtllib a.mtl glass\nusemtl glass", 0xffffff00u, "\"d\" is ignored"},
                 {"mtllib a.mtl\nusemtl gold", 0, "\"gold\""}};
    const scratch place = make_scratch("model.obj");
    write_beside(&place, "a.mtl", "newmtl Paint #1\nKd 1 0 0\nd 1\nnewmtl shared\nKd 0 1 0\n");
    write_beside(&place, "b c.mtl", "newmtl Paint #2\nKd 0 0 1\nnewmtl shared\nKd 0 1 1\n");
    write_beside(&place, "glass", "newmtl glass\nKd 1 1 0\nd 0.5\n");
    for (uint32_t i = 0; i < SQ_COUNT_OF(cases); i++) {
        char text[256];
        (void)snprintf(text, sizeof text, "%s\n" SQUARE "f 1 2 3 4\n", cases[i].head);
        sq_notes notes = {0};
        sq_session run =
            import_as(SQ_FOREIGN_OBJ, place.path, text, (sq_import_options){0}, &notes);
        assert_int_equal(color_of(&run, 0), cases[i].color);
        assert_int_equal(notes.warning_count, cases[i].warning != NULL);
        assert_mentions(notes.warnings[0], cases[i].warning ? cases[i].warning : "");
        sq_end_session(&run);
    }
    remove_scratch(&place);
}

TEST(vertices_may_have_colours) {
    static const char *const forms[] = {
        "v 0 0 0 1 0.2 0\nv 1 0 0 1 0.2 0\nv 0 1 0 1 0.2 0\nf 1 2 3\n",
        "v 0 0 0 255 51 0 255\nv 1 0 0 255 51 0 255\nv 0 1 0 255 51 0 255\nf 1 2 3\n",
        "v 0 0 0 1\nv 1 0 0 1\nv 0 1 0 1\n#MRGB 00ff330000FF3300\n#MRGB ffff3300\nf 1 2 3\n",
        "v 0 0 0 1 0.2 0\nv 1 0 0 1 0.2 0\nl 1 2\n"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(forms); i++) {
        sq_session run = model(forms[i], false);
        assert_int_equal(color_of(&run, 0), 0xffff3300u);
        sq_end_session(&run);
    }
    sq_session blend = model("v 0 0 0 1 0 0\nv 1 0 0 0 1 0\nv 0 1 0 0 0 1\nf 1 2 3\n", false);
    assert_int_equal(sq_view_body(world_of(&blend), body_of(&blend, 0)).picture, 1);
    sq_end_session(&blend);
}

TEST(open_lines_are_springs_each_in_its_own_colour) {
    sq_session run =
        model("v 0 0 0 1 0 0\nv 1 0 0 1 0 0\nv 1 1 0 1 0 0\nv 2 0 0 0 0 1\nv 3 1 0 0 0 1\n"
              "l 1 2 3\nl 4 5\n",
              false);
    assert_int_equal(sq_world_spring_count(world_of(&run)), 3);
    assert_int_equal(color_of(&run, 0), 0xffff0000u);
    assert_int_equal(color_of(&run, 1), 0xff0000ffu);
    sq_end_session(&run);
}

TEST(closed_outlines_are_filled_and_keep_their_holes) {
    sq_session run =
        model(SQUARE "l 1 2\nl 3 2\nl 4 1\nl 3 4\n"
                     "v .25 .25 0\nv .75 .25 0\nv .75 .75 0\nv .25 .75 0\nl 5 6 7 8 5\n",
              false);
    assert_int_equal(sq_world_body_count(world_of(&run)), 1);
    assert_near(sq_body_area(world_of(&run), body_of(&run, 0)), 3.0, 0.05);
    run_seconds(&run, 2.0);
    assert_whole(&run, 0.85);
    sq_end_session(&run);
}

TEST(a_solid_wire_frame_is_seen_from_its_broad_side) {
    sq_session run =
        model("v 0 0 0\nv 0 0 4\nv 0 2 4\nv 0 2 0\nv 1 0 0\nv 1 0 4\nv 1 2 4\nv 1 2 0\n"
              "l 1 2 3 4 1\nl 5 6 7 8 5\nl 1 5\nl 2 6\nl 3 7\nl 4 8\n",
              false);
    const sq_particle_view all = sq_world_particles(world_of(&run));
    assert_near(sq_box_size(sq_box_of_points(all.positions, all.count)).y, 1.04, 0.03);
    assert_near(sq_body_area(world_of(&run), body_of(&run, 0)), 0.44, 0.06);
    sq_end_session(&run);
}

TEST(as_walls_lines_are_kept_exactly) {
    sq_session run = model(SQUARE "l 1 2\nl 2 3\nl 4 1\n", true);
    assert_int_equal(sq_world_wall_count(world_of(&run)), 2);
    const sq_wall_def wall = sq_wall_definition(world_of(&run), sq_world_wall(world_of(&run), 0));
    assert_int_equal(wall.point_count, 3);
    assert_near(sq_distance(wall.points[2], sq_v(1.0f, 1.0f)), 0.0, 1e-6);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_line_may_name_several_libraries),
        cmocka_unit_test(vertices_may_have_colours),
        cmocka_unit_test(open_lines_are_springs_each_in_its_own_colour),
        cmocka_unit_test(closed_outlines_are_filled_and_keep_their_holes),
        cmocka_unit_test(a_solid_wire_frame_is_seen_from_its_broad_side),
        cmocka_unit_test(as_walls_lines_are_kept_exactly),
    };
    return cmocka_run_group_tests_name("obj", tests, NULL, NULL);
}
