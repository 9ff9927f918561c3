/* The defaults must be fun: lively, squashy, and true to their shape. */
#include "engine/state/geometry.h"
#include "support/check.h"

static double height_of(const sq_session *run) {
    const extent box = body_extent(world_of(run), body_of(run, 0));
    return box.high.y - box.low.y;
}

TEST(a_ball_dropped_from_three_metres_rebounds_a_third) {
    sq_session run = start("{'walls':[" FLOOR "],'bodies':[{'kind':'ball','at':[0,3.5]}]}");
    run_seconds(&run, 0.9);
    double highest = 0.0;
    for (uint32_t tick = 0; tick < 150; tick++) {
        run_ticks(&run, 1);
        highest = fmax(highest, body_extent(world_of(&run), body_of(&run, 0)).low.y);
    }
    assert_between(highest, 1.0, 3.0);
    sq_end_session(&run);
}

TEST(a_jelly_squashes_wobbles_and_settles) {
    sq_session run = start("{'walls':[" FLOOR "],'bodies':[{'kind':'jelly','at':[0,2]}]}");
    double lowest[8];
    double highest[8];
    for (uint32_t second = 0; second < 8; second++) {
        lowest[second] = highest[second] = height_of(&run);
        for (uint32_t tick = 0; tick < SQ_TICKS_PER_SECOND; tick++) {
            run_ticks(&run, 1);
            lowest[second] = fmin(lowest[second], height_of(&run));
            highest[second] = fmax(highest[second], height_of(&run));
        }
    }
    assert_below(lowest[0], 0.85);
    assert_above(highest[1] - lowest[1], 0.05);
    assert_below(highest[7] - lowest[7], 0.002);
    sq_end_session(&run);
}

TEST(bodies_of_any_size_and_mass_keep_their_shape) {
    static const double scales[] = {0.2, 1.0, 4.0};
    for (uint32_t i = 0; i < SQ_COUNT_OF(scales); i++) {
        const double s = scales[i];
        sq_session run =
            start("{'walls':[" FLOOR "],'bodies':[{'kind':'ball','at':[-20,%g],'radius':%g,'mass':%"
                  "g},{'kind':'jelly','at':[0,%g],"
                  "'size':[%g,%g],'mass':%g},{'kind':'blob','at':[20,%g],'radius':%g,'mass':%g}]}",
                  2 * s, 0.5 * s, 10 / s, 2 * s, s, s, s * s, 2 * s, 0.7 * s, 50 * s);
        run_seconds(&run, 8.0);
        assert_whole(&run, 0.88);
        sq_end_session(&run);
    }
}

TEST(a_blob_of_any_seed_and_count_has_sound_cells) {
    sq_world *world = sq_world_create();
    for (uint32_t points = 3; points < 200; points++) {
        sq_blob_def def = sq_blob_defaults();
        def.points = def.seed = points;
        const sq_body *blob = sq_find_body(world, sq_add_blob(world, &def));
        assert_int_equal(blob->springs.count, points * (points - 1) / 2);
        double covered = 0.0;
        for (uint32_t i = 0; i < blob->cells.count; i++) {
            covered += sq_cells(world, blob)[i].rest_area;
        }
        assert_near(covered, outline_area(world, blob->id), 1e-4);
        sq_remove_body(world, blob->id);
    }
    sq_world_destroy(world);
}

TEST(a_rope_swings_and_is_not_rubber) {
    sq_text text = {0};
    write_json(
        &text,
        "{'bodies':[{'kind':'rope','from':[0,6],'to':[4,6],'points':21,'pins':[0],'masses':[");
    for (uint32_t i = 0; i < 20; i++) {
        write_json(&text, "0.05,");
    }
    write_json(&text, "5]}]}");
    sq_session run = start_text(&text);
    double leftmost = 0.0;
    for (uint32_t tick = 0; tick < 480; tick++) {
        run_ticks(&run, 1);
        leftmost = fmin(leftmost, particle_at(world_of(&run), body_of(&run, 0), 20).x);
        assert_below(chain_length(world_of(&run), body_of(&run, 0)), 4.0 * 1.02);
    }
    assert_below(leftmost, -3.5);
    sq_end_session(&run);
}

TEST(a_fine_light_cloth_hangs_still) {
    sq_text text = {0};
    write_json(&text, "{'bodies':[{'kind':'cloth','at':[0,5],'size':[3,3],'grid':[50,50],'mass':0."
                      "5,'pins':[2450");
    for (uint32_t pin = 2451; pin < 2500; pin++) {
        write_json(&text, ",%u", pin);
    }
    write_json(&text, "]}]}");
    sq_session run = start_text(&text);
    run_seconds(&run, 5.0);
    assert_near(height_of(&run), 3.0, 0.05);
    assert_below(rms_speed(world_of(&run)), 0.05);
    sq_end_session(&run);
}

TEST(a_ball_rolls_down_a_slope) {
    sq_session run = start("{'walls':[{'line':{'point':[0,0],'normal':[0.3,1]}}],'bodies':[{'kind':"
                           "'ball','at':[0,0.6]}]}");
    run_seconds(&run, 3.0);
    const sq_motion motion = sq_fit_motion(world_of(&run), &world_of(&run)->bodies.items[0]);
    assert_above(motion.center.x, 4.0);
    assert_near(-motion.spin * 0.52, sq_length(motion.velocity), 0.1);
    sq_end_session(&run);
}

TEST(the_hand_lifts_holds_still_and_throws) {
    for (uint32_t i = 0; i < SQ_COUNT_OF(solids); i++) {
        sq_session run =
            start("{'walls':[" FLOOR "],'bodies':[{'kind':'%s','at':[0,0.8],'mass':%g}]}",
                  solids[i], pow(30.0, i));
        sq_world *world = world_of(&run);
        assert_int_equal(sq_hand_grab(world, sq_v(0.0f, 1.1f), 0.0f).serial, 1);
        sq_hand_move(world, sq_v(2.0f, 4.0f));
        run_seconds(&run, 8.0);
        assert_below(distance_between(mean_position(world, body_of(&run, 0)), (point){2.0, 4.0}),
                     0.6);
        assert_below(rms_speed(world), 0.02);
        for (uint32_t tick = 1; tick <= 40; tick++) {
            sq_hand_move(world, sq_v(2.0f + 0.08f * (float)tick, 4.0f));
            run_ticks(&run, 1);
        }
        sq_hand_release(world);
        run_ticks(&run, 5);
        assert_near(mean_velocity(world, body_of(&run, 0)).x, 9.6, 0.3);
        sq_end_session(&run);
    }
}

TEST(a_pin_can_be_dragged_and_stays_where_it_is_dropped) {
    sq_session run = start("{'bodies':[{'kind':'rope','from':[0,5],'to':[0,3],'pins':[0]}],'script'"
                           ":[{'time':0,'do':'grab','at':[0,5]},"
                           "{'time':0,'do':'move','at':[2,6]},{'time':2,'do':'release'}]}");
    run_seconds(&run, 2.1);
    const point dropped = particle_at(world_of(&run), body_of(&run, 0), 0);
    assert_below(distance_between(dropped, (point){2.0, 6.0}), 0.05);
    run_seconds(&run, 1.0);
    assert_between(distance_between(dropped, particle_at(world_of(&run), body_of(&run, 0), 0)), 0.0,
                   0.0);
    sq_end_session(&run);
}

TEST(a_body_that_falls_out_of_the_world_is_removed_with_its_links) {
    sq_session run = start("{'bounds':[[-9,-9],[9,9]],'bodies':[{'kind':'ball','at':[0,0]},{'kind':"
                           "'rope','from':[3,0],'to':[3,-1],'pins':[0]}],"
                           "'links':[{'from':[0,0],'to':[1,0],'stiffness':0,'damping':0}]}");
    run_seconds(&run, 2.0);
    assert_false(sq_body_exists(world_of(&run), (sq_body_id){1}));
    assert_int_equal(sq_world_spring_count(world_of(&run)), 19);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_ball_dropped_from_three_metres_rebounds_a_third),
        cmocka_unit_test(a_jelly_squashes_wobbles_and_settles),
        cmocka_unit_test(bodies_of_any_size_and_mass_keep_their_shape),
        cmocka_unit_test(a_blob_of_any_seed_and_count_has_sound_cells),
        cmocka_unit_test(a_rope_swings_and_is_not_rubber),
        cmocka_unit_test(a_fine_light_cloth_hangs_still),
        cmocka_unit_test(a_ball_rolls_down_a_slope),
        cmocka_unit_test(the_hand_lifts_holds_still_and_throws),
        cmocka_unit_test(a_pin_can_be_dragged_and_stays_where_it_is_dropped),
        cmocka_unit_test(a_body_that_falls_out_of_the_world_is_removed_with_its_links),
    };
    return cmocka_run_group_tests_name("feel", tests, NULL, NULL);
}
