#include "formats/bitmap.h"
#include "formats/world_2d.h"
#include "import/import.h"
#include "io/files.h"
#include "io/text.h"
#include "support/check.h"

#include <string.h>

#define SVG(shapes)                                                                                \
    "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100'>" shapes "</svg>"

static bool import_file(const char *path, sq_import_options options, sq_session *run,
                        sq_notes *notes) {
    sq_import job;
    sq_scene scene = {0};
    const bool done = sq_open_import(&job, path, options, notes) && sq_import_scene(&job, &scene);
    free(job.contents.bytes);
    *run = sq_start_session(scene, &sq_world_2d);
    return done;
}

static bool import_text(const char *name, const char *text, size_t size, sq_import_options options,
                        sq_session *run, sq_notes *notes) {
    const scratch place = make_scratch(name);
    assert_true(sq_write_file(place.path, text, size, notes));
    const bool done = import_file(place.path, options, run, notes);
    remove_scratch(&place);
    return done;
}

static sq_session imported(const char *name, const char *text, float width) {
    sq_notes notes = {0};
    sq_session run;
    if (!import_text(name, text, strlen(text), (sq_import_options){.width = width}, &run, &notes)) {
        fail_msg("%s", notes.error);
    }
    return run;
}

static double area_of(const sq_session *run, uint32_t body) {
    return sq_body_area(world_of(run), body_of(run, body));
}

TEST(a_picture_keeps_its_holes_its_pieces_and_its_shape) {
    sq_session run = imported("two.svg",
                              SVG("<path fill='red' fill-rule='evenodd' d='M0 0H60V60H0ZM20 "
                                  "20H40V40H20Z'/><path fill='blue' d='M70 0H100V100H0V70H70Z'/>"),
                              2.0f);
    assert_int_equal(sq_world_body_count(world_of(&run)), 2);
    assert_near(fmin(area_of(&run, 0), area_of(&run, 1)), 4.0 * 0.32, 0.04);
    assert_near(fmax(area_of(&run, 0), area_of(&run, 1)), 4.0 * 0.51, 0.04);
    assert_true(sq_view_body(world_of(&run), body_of(&run, 0)).picture > 0);
    run_seconds(&run, 4.0);
    assert_whole(&run, 0.85);
    sq_end_session(&run);
}

TEST(with_no_alpha_a_plain_background_is_left_out_and_a_busy_one_kept) {
    enum {
        SIDE = 64
    };
    for (uint32_t busy = 0; busy < 2; busy++) {
        uint32_t pixels[SIDE * SIDE];
        for (uint32_t i = 0; i < SIDE * SIDE; i++) {
            const uint32_t x = i % SIDE;
            const uint32_t y = i / SIDE;
            pixels[i] = hypot(x - 31.5, y - 31.5) < 20.0
                            ? 0xff2040c0u
                            : (busy ? 0xff000000u | 4 * x << 16u | 4 * y << 8u : 0xffffffffu);
        }
        const scratch place = make_scratch("disc.png");
        sq_notes notes = {0};
        sq_session run;
        assert_true(sq_save_png(place.path, &(sq_image){pixels, SIDE, SIDE, 0}, &notes));
        assert_true(import_file(place.path, (sq_import_options){.width = 2.0f}, &run, &notes));
        assert_near(area_of(&run, 0), busy ? 4.0 : 3.1416, 0.05);
        remove_scratch(&place);
        sq_end_session(&run);
    }
}

TEST(a_picture_can_become_walls) {
    static const char text[] = SVG("<circle cx='50' cy='50' r='40'/>");
    sq_notes notes = {0};
    sq_session run;
    assert_true(import_text("disc.svg", text, strlen(text),
                            (sq_import_options){.width = 4.0f, .as_walls = true}, &run, &notes));
    assert_int_equal(sq_world_body_count(world_of(&run)), 0);
    assert_int_equal(sq_world_wall_count(world_of(&run)), 1);
    const sq_wall_def wall = sq_wall_definition(world_of(&run), sq_world_wall(world_of(&run), 0));
    assert_above(wall.point_count, 12);
    for (uint32_t i = 0; i < wall.point_count; i++) {
        assert_near(sq_length(wall.points[i]), 2.0, 0.03);
    }
    sq_end_session(&run);
}

TEST(a_flat_mesh_is_welded_and_braced) {
    sq_session run = imported("quads.obj",
                              "v 0 0 0\nv 1 0 0\nv 1 0 1\nv 0 0 1\nf -4 -3 -2 -1\nv 1 0 0\nv 2 0 "
                              "0\nv 2 0 1\nv 1 0 1\nf 5 6 7 8\n",
                              2.0f);
    assert_int_equal(sq_world_particle_count(world_of(&run)), 6);
    assert_int_equal(sq_world_spring_count(world_of(&run)), 11);
    run_seconds(&run, 4.0);
    assert_near(area_of(&run, 0), 2.0, 0.05);
    sq_end_session(&run);
}

TEST(a_solid_mesh_gives_its_silhouette) {
    sq_session run =
        imported("box.obj",
                 "v 0 0 0\nv 4 0 0\nv 4 2 0\nv 0 2 0\nv 0 0 1\nv 4 0 1\nv 4 2 1\nv 0 2 1\nf 1 4 3 "
                 "2\nf 5 6 7 8\nf 1 2 6 5\nf 2 3 7 6\nf 3 4 8 7\nf 4 1 5 8\n",
                 2.0f);
    assert_near(area_of(&run, 0), 2.0, 0.04);
    sq_end_session(&run);
}

TEST(an_xspringies_model_keeps_every_mass_and_spring) {
    static const char text[] =
        "#1.0\nfrce 0 1 10 0\nfrce 7 1 5 1\nwall 0 0 0 1\nmass 9 100 300 0 0 -1 1\nmass 2 200 300 "
        "0 0 2 1\nmass 4 400 100 0 0 1 1\nspng 1 9 2 50 1 100\nspng 2 9 2 50 1 100\n";
    sq_notes notes = {0};
    sq_session run;
    assert_true(import_text("swing.xsp", text, strlen(text), (sq_import_options){0}, &run, &notes));
    assert_int_equal(sq_world_particle_count(world_of(&run)), 3);
    assert_int_equal(sq_world_spring_count(world_of(&run)), 2);
    assert_int_equal(notes.warning_count, 1);
    sq_world *before = sq_world_copy(world_of(&run));
    run_seconds(&run, 0.4);
    uint32_t fallen = 0;
    for (uint32_t i = 0; i < 3; i++) {
        const float fall = sq_world_particles(before).positions[i].y -
                           sq_world_particles(world_of(&run)).positions[i].y;
        assert_true(sq_world_particles(before).flags[i] & SQ_PINNED ? fall == 0.0f : fall > 0.1f);
        fallen += fall > 0.0f;
    }
    assert_int_equal(fallen, 2);
    sq_world_destroy(before);
    sq_end_session(&run);
}

TEST(a_bad_file_names_itself_and_the_cause) {
    static const char huge[] =
        "\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\1\0\0\0\1\0\0\x08\x06\0\0\0\0\0\0\0";
    static const struct {
        const char *name, *text;
        size_t size;
        const char *cause;
    } files[] = {{"none.png", "", 0, "empty"},
                 {"huge.png", huge, sizeof huge - 1, "65536"},
                 {"clear.svg", SVG(""), sizeof SVG("") - 1, "clear.svg: "},
                 {"far.obj", "v 0 0 0\nf 1 2 3\n", 16, "line 2"},
                 {"word.obj", "v 0 x 0\n", 8, "line 1"},
                 {"lost.xsp", "#1.0\nmass 1 0 0 0 0 1 1\nspng 1 1 5 1 1 1\n", 41, "line 3"}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(files); i++) {
        sq_notes notes = {0};
        sq_session run;
        assert_false(import_text(files[i].name, files[i].text, files[i].size,
                                 (sq_import_options){0}, &run, &notes));
        assert_mentions(notes.error, files[i].name);
        assert_mentions(notes.error, files[i].cause);
    }
}

static bool is_softened(float stiffness_per_kg) {
    static const sq_vec2 ends[2] = {{0.0f, 0.0f}, {1.0f, 0.0f}};
    sq_spring_def spring = sq_spring_defaults();
    spring.b = 1;
    sq_mesh_def mesh = sq_mesh_defaults();
    mesh.positions = ends;
    mesh.particle_count = 2;
    mesh.springs = &spring;
    mesh.spring_count = 1;
    mesh.body.mass = 2.0f;
    mesh.body.stiffness = stiffness_per_kg;
    sq_world *world = sq_world_create();
    assert_int_not_equal(sq_add_mesh(world, &mesh).serial, 0);
    sq_world_tick(world);
    bool softened = false;
    for (sq_event event; sq_world_poll_event(world, &event);) {
        softened |= event.type == SQ_EVENT_STIFFNESS_LIMITED;
    }
    sq_world_destroy(world);
    return softened;
}

TEST(the_stiffness_limit_that_meshes_keep_to_is_the_engines) {
    assert_false(is_softened(0.99f * SQ_MAX_STIFFNESS_PER_KG));
    assert_true(is_softened(1.01f * SQ_MAX_STIFFNESS_PER_KG));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_picture_keeps_its_holes_its_pieces_and_its_shape),
        cmocka_unit_test(with_no_alpha_a_plain_background_is_left_out_and_a_busy_one_kept),
        cmocka_unit_test(a_picture_can_become_walls),
        cmocka_unit_test(a_flat_mesh_is_welded_and_braced),
        cmocka_unit_test(the_stiffness_limit_that_meshes_keep_to_is_the_engines),
        cmocka_unit_test(a_solid_mesh_gives_its_silhouette),
        cmocka_unit_test(an_xspringies_model_keeps_every_mass_and_spring),
        cmocka_unit_test(a_bad_file_names_itself_and_the_cause),
    };
    return cmocka_run_group_tests_name("import", tests, NULL, NULL);
}
