/* XSpringies' forces, each against what its law gives in the model's own units. */
#include "formats/gzip.h"
#include "import/imported.h"
#include "io/files.h"
#include "scene/scene_json.h"

#define PIXEL 0.015                    /* m */
#define UNIT sqrt(10.0 * PIXEL / 9.81) /* s, with a gravity of 10 or none */

static sq_session model(const char *text) {
    sq_notes notes = {0};
    const sq_session run =
        import_as(SQ_FOREIGN_XSP, "model.xsp", text, (sq_import_options){0}, &notes);
    assert_string_equal(notes.warnings[0], "");
    return run;
}

static sq_vec2 pixel_of(const sq_session *run, uint32_t mass) {
    return sq_scale(sq_body_position(world_of(run), body_of(run, 0), mass), (float)(1.0 / PIXEL));
}

static sq_vec2 speed_of(const sq_session *run, uint32_t mass) {
    return sq_scale(sq_body_velocity(world_of(run), body_of(run, 0), mass), (float)(UNIT / PIXEL));
}

TEST(masses_circle_the_middle_of_the_window_or_the_central_mass) {
    static const char *const texts[] = {"frce 2 1 10000 1.5\nmass 3 420 274 0 31.6228 5 1\n",
                                        "cent 7\nfrce 2 1 10000 1.5\nwall 0 0 0 0\nmass 3 200 100 "
                                        "2 31.6228 5 1\nmass 7 100 100 2 0 1 1\n"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(texts); i++) {
        sq_session run = model(texts[i]);
        run_seconds(&run, 3.0);
        const sq_vec2 center = i == 0 ? sq_v(320, 274) : sq_v((float)(100 + 6 / UNIT), 100);
        assert_near(pixel_of(&run, 0).x, center.x + 100 * cos(0.316228 * 3.0 / UNIT), 0.005);
        assert_near(pixel_of(&run, 0).y, center.y + 100 * sin(0.316228 * 3.0 / UNIT), 0.005);
        sq_end_session(&run);
    }
}

TEST(centring_moves_all_the_free_masses_as_one) {
    sq_session run = model(
        "frce 1 1 0.4 0.4\nmass 1 400 274 0 0 1 1\nmass 2 440 274 0 0 3 1\nmass 3 9 9 0 0 -50 1\n");
    run_seconds(&run, 1.0);
    const double time = 1.0 / UNIT;
    const double rate = sqrt(0.1 - 0.05 * 0.05);
    const double offset =
        110 * exp(-0.05 * time) * (cos(rate * time) + 0.05 / rate * sin(rate * time));
    assert_near(pixel_of(&run, 0).x, 290 + offset, 0.005);
    assert_near(pixel_of(&run, 1).x, 330 + offset, 0.005);
    sq_end_session(&run);
}

TEST(a_repelling_floor_holds_a_mass_up_from_its_rim) {
    sq_session run =
        model("frce 0 1 10 0\nfrce 3 1 25000 2\nvisc 1\nwall 0 0 0 1\nmass 1 300 200 0 0 40 1\n");
    run_seconds(&run, 6.0);
    assert_near(pixel_of(&run, 0).y, 50 + 10, 0.005);
    sq_end_session(&run);
}

TEST(stickiness_catches_a_slow_mass_slows_a_fast_one_and_lets_go_of_a_heavy_one) {
    sq_session run = model("frce 0 1 10 0\nstck 40\nwall 1 0 0 0\nmass 1 100 540 3 20 1 1\nmass 2 "
                           "200 540 0 100 1 1\nmass 3 300 538 0 11 5 1\n");
    run_seconds(&run, 0.5);
    assert_near(pixel_of(&run, 0).y, 545, 0.002);
    assert_below(pixel_of(&run, 0).x, 101);
    assert_near(speed_of(&run, 1).y, -60 + 1 - 10 * 0.5 / UNIT, 0.01);
    assert_below(pixel_of(&run, 2).y, 500);
    sq_end_session(&run);
}

TEST(masses_collide_only_with_force_four) {
    for (uint32_t on = 0; on < 2; on++) {
        char text[128];
        (void)snprintf(text, sizeof text,
                       "frce 4 %u\nmass 1 100 200 8 0 30 1\nmass 2 150 200 0 0 10 0.5\n", on);
        sq_session run = model(text);
        run_seconds(&run, 1.0);
        assert_true(fabs(speed_of(&run, 1).x - (on ? 8 * 1.75 * 0.75 : 0)) < 0.01);
        sq_end_session(&run);
    }
}

TEST(strays_are_named_and_move_neither_the_walls_nor_the_view) {
    sq_notes notes = {0};
    sq_session plain = model("mass 1 300 300 0 0 1 1\n");
    sq_session run = import_as(SQ_FOREIGN_XSP, "model.xsp",
                               "mass 1 300 300 0 0 1 1\nmass 2 300 -4e9 0 0 1 1\nmass 3 900 300 0 "
                               "0 1 1\nspng 1 1 2 1 1 1\n",
                               (sq_import_options){0}, &notes);
    assert_int_equal(sq_world_hash(world_of(&run)), sq_world_hash(world_of(&plain)));
    assert_near(sq_box_size(run.scene.view).y, (548 + 24) * PIXEL, 1e-4);
    assert_int_equal(notes.warning_count, 3);
    assert_mentions(notes.warnings[1], "mass 3 has strayed");
    sq_end_session(&plain);
    sq_end_session(&run);
}

TEST(a_model_from_a_larger_window_is_kept_whole) {
    sq_notes notes = {0};
    sq_session run =
        import_as(SQ_FOREIGN_XSP, "model.xsp",
                  "mass 1 600 300 0 0 1 1\nmass 2 900 300 0 0 1 1\nspng 1 1 2 1 1 300\n",
                  (sq_import_options){0}, &notes);
    assert_mentions(notes.warnings[0], "920 by 548");
    run_seconds(&run, 0.1);
    assert_near(pixel_of(&run, 1).x, 900, 1e-4);
    sq_end_session(&run);
}

TEST(a_model_with_every_force_goes_on_bit_for_bit_from_its_scene) {
    sq_session run = model("cent 2\nfrce 0 1 10 30\nfrce 1 1 5 2\nfrce 2 1 900 1\nfrce 3 1 50 "
                           "1\nfrce 4 1 0 0\nstck 9\n"
                           "mass 1 20 20 -30 0 1 0.5\nmass 2 30 30 0 0 9 1\nmass 3 50 9 0 0 -1 "
                           "0\nspng 1 1 3 1 1 30\n");
    run_seconds(&run, 0.3);
    sq_text text = {0};
    sq_put_scene(&run.scene, &text);
    assert_mentions(text.bytes, "\"version\":2");
    sq_session again = start_text(&text);
    run_seconds(&run, 1.0);
    run_seconds(&again, 1.0);
    assert_int_equal(sq_world_hash(world_of(&again)), sq_world_hash(world_of(&run)));
    sq_end_session(&again);
    sq_end_session(&run);
}

TEST(a_packed_model_opens_unless_it_is_cut_short) {
    char plain[] = "#1.0\nmass 1 300 300 0 0 1 1\n";
    sq_text packed = {0};
    sq_put_gzip_member(&packed, &(sq_text){plain, strlen(plain), 0});
    const scratch place = make_scratch("model.xsp.gz");
    sq_notes notes = {0};
    sq_import job;
    assert_true(sq_write_file(place.path, packed.bytes, packed.size, &notes));
    assert_true(sq_open_import(&job, place.path, (sq_import_options){0}, &notes));
    assert_int_equal(job.type, SQ_FOREIGN_XSP);
    assert_string_equal(job.contents.bytes, plain);
    free(job.contents.bytes);
    assert_true(sq_write_file(place.path, packed.bytes, packed.size - 5, &notes));
    assert_false(sq_open_import(&job, place.path, (sq_import_options){0}, &notes));
    assert_mentions(notes.error, "cut short");
    free(packed.bytes);
    remove_scratch(&place);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(masses_circle_the_middle_of_the_window_or_the_central_mass),
        cmocka_unit_test(centring_moves_all_the_free_masses_as_one),
        cmocka_unit_test(a_repelling_floor_holds_a_mass_up_from_its_rim),
        cmocka_unit_test(
            stickiness_catches_a_slow_mass_slows_a_fast_one_and_lets_go_of_a_heavy_one),
        cmocka_unit_test(masses_collide_only_with_force_four),
        cmocka_unit_test(strays_are_named_and_move_neither_the_walls_nor_the_view),
        cmocka_unit_test(a_model_from_a_larger_window_is_kept_whole),
        cmocka_unit_test(a_model_with_every_force_goes_on_bit_for_bit_from_its_scene),
        cmocka_unit_test(a_packed_model_opens_unless_it_is_cut_short),
    };
    return cmocka_run_group_tests_name("xsp", tests, NULL, NULL);
}
