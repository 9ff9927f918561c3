/* The commands for liquid, and its history. */
#include "formats/world_2d.h"
#include "play/playback.h"
#include "support/check.h"

#define TANK "'walls':[" ROOM(2, 6) "]"
#define COARSE "'liquid':{'spacing':0.125}"

static uint32_t drops(const sq_session *session) {
    return sq_world_liquid(world_of(session)).count;
}

static uint32_t count_records(const sq_history *history, sq_record_type type) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < history->records.count; i++) {
        count += history->records.items[i].type == type;
    }
    return count;
}

TEST(one_command_pours_evenly_until_it_is_released) {
    sq_session run = start("{}");
    sq_session_remember(&run, SIZE_MAX);
    command(&run, "'do':'pour','at':[0,0],'velocity':[0,-3],'radius':0.25," COARSE);
    run_seconds(&run, 0.5);
    uint32_t poured[3];
    for (uint32_t i = 0; i < SQ_COUNT_OF(poured); i++) {
        const uint32_t before = drops(&run);
        run_seconds(&run, 0.5);
        poured[i] = drops(&run) - before;
        /* About its width times its speed, which gravity raises within the disc. */
        const double expected = 0.5 * 3.0 * 0.5 / (0.125 * 0.125);
        assert_true(poured[i] > 0.6 * expected && poured[i] < 1.7 * expected);
        assert_below(fabs((double)poured[i] / poured[0] - 1.0), 0.2);
    }
    assert_int_equal(count_records(&run.history, SQ_RECORD_COMMAND), 1);
    command(&run, "'do':'move','at':[40,0]");
    run_ticks(&run, 1);
    assert_true(sq_liquid_bounds(world_of(&run)).max.x > 40.0f);
    command(&run, "'do':'release'");
    const uint32_t all = drops(&run);
    run_seconds(&run, 0.3);
    assert_int_equal(drops(&run), all);
    sq_end_session(&run);
}

TEST(a_pour_ends_with_its_seconds_and_one_that_is_refused_never_starts) {
    sq_session run = start("{}");
    command(&run, "'do':'pour','at':[0,0],'seconds':0.25");
    run_ticks(&run, 29);
    assert_true(run.scene.stream.flowing);
    run_ticks(&run, 1);
    assert_false(run.scene.stream.flowing);
    assert_false(try_command(&run, "'do':'pour','at':[9,0],'liquid':{'spacing':1}"));
    assert_false(run.scene.stream.flowing);
    sq_end_session(&run);
}

TEST(the_default_spacing_gives_way_to_that_of_the_world) {
    static const char *const commands[] = {
        "'do':'pour','at':[9,0]", "'do':'fill','from':[9,1],'to':[8,0],'liquid':'oil'",
        "'do':'tap','at':[9,0],'liquid':'honey'", "'do':'water_balloon','at':[9,0]"};
    static const double spacings[] = {0.01, 0.5};
    for (uint32_t i = 0; i < 2 * SQ_COUNT_OF(commands); i++) {
        const double spacing = spacings[i % 2];
        sq_session run =
            start("{'liquids':[{'box':[[0,0],[%g,%g]],'spacing':%g}]}", spacing, spacing, spacing);
        command(&run, "%s", commands[i / 2]);
        run_ticks(&run, i / 2 == 2 ? 40 : 0);
        const sq_liquid_view liquid = sq_world_liquid(world_of(&run));
        assert_true(liquid.count > 1);
        for (uint32_t k = 0; k < liquid.count; k++) {
            assert_true(liquid.liquids[liquid.kinds[k]].spacing == (float)spacing);
        }
        sq_end_session(&run);
    }
}

TEST(oil_floats_and_honey_sinks) {
    sq_session run = start("{'walls':[" ROOM(
        0.75, 6) "],'liquids':["
                 "{'box':[[-0.75,0],[0,1]],'liquid':'oil','spacing':0.07},"
                 "{'box':[[0,0],[0.75,1]],'spacing':0.07},"
                 "{'box':[[-0.4,1.1],[0.2,1.7]],'liquid':'honey','spacing':0.07}]}");
    run_seconds(&run, 8.0);
    const sq_liquid_view liquid = sq_world_liquid(world_of(&run));
    double heights[3] = {0.0};
    double counts[3] = {0.0};
    for (uint32_t i = 0; i < liquid.count; i++) {
        heights[liquid.kinds[i]] += liquid.motions[i].position.y;
        counts[liquid.kinds[i]]++;
    }
    assert_below(heights[1] / counts[1], heights[0] / counts[0]);
    assert_below(heights[2] / counts[2], heights[1] / counts[1]);
    sq_end_session(&run);
}

TEST(taps_and_drains_are_placed_turned_and_erased) {
    sq_session run = start("{" TANK "}");
    command(&run, "'do':'tap','at':[0,1],'width':0.25," COARSE);
    run_seconds(&run, 0.5);
    command(&run, "'do':'close','at':[1,1]");
    assert_true(sq_tap_definition(world_of(&run), sq_world_tap(world_of(&run), 0)).open);
    command(&run, "'do':'close','at':[0,1]");
    const uint32_t given = drops(&run);
    run_seconds(&run, 0.5);
    assert_true(given > 0 && drops(&run) == given);
    command(&run, "'do':'drain','at':[0,0.5],'radius':2.5");
    run_ticks(&run, 2);
    assert_int_equal(drops(&run), 0);
    command(&run, "'do':'erase','at':[0,0.5]");
    command(&run, "'do':'open','at':[0,1]");
    run_seconds(&run, 0.2);
    assert_true(drops(&run) > 0);
    command(&run, "'do':'erase','at':[0,1]");
    assert_int_equal(sq_world_tap_count(world_of(&run)) + sq_world_drain_count(world_of(&run)), 0);
    assert_int_equal(sq_world_wall_count(world_of(&run)), 1);
    sq_end_session(&run);
}

TEST(a_water_balloon_is_thrown_with_its_liquid_which_no_mop_takes) {
    sq_session run = start("{}");
    command(&run, "'do':'water_balloon','at':[0,0],'velocity':[7,0],'liquid':'oil'");
    command(&run, "'do':'mop','at':[0,0],'radius':5");
    const sq_liquid_view liquid = sq_world_liquid(world_of(&run));
    assert_below(fabs(liquid.count * 0.05 * 0.05 / 0.785 - 1.0), 0.1);
    assert_true(liquid.liquids[liquid.kinds[0]].density == sq_named_liquid(SQ_LIQUID_OIL).density);
    for (uint32_t i = 0; i < liquid.count; i++) {
        assert_below(sq_distance(liquid.motions[i].velocity, sq_v(7.0f, 0.0f)), 1e-4);
    }
    sq_end_session(&run);
}

TEST(a_ball_that_is_squashed_at_a_stroke_keeps_all_of_its_liquid) {
    sq_session run = start("{'bodies':[{'kind':'ball','at':[0,0],'liquid':'water'}]}");
    run_ticks(&run, 1);
    const uint32_t held = drops(&run);
    for (uint32_t i = 0; i < world_of(&run)->particles.count; i++) {
        world_of(&run)->particles.position[i].y *= 0.6f;
    }
    run_ticks(&run, 1);
    assert_int_equal(sq_body_liquid(world_of(&run), body_of(&run, 0), NULL), held);
    sq_end_session(&run);
}

enum {
    TICKS = 300
};

static sq_session play(uint64_t hashes[TICKS + 1]) {
    static const char *const commands[] = {"'do':'fill','from':[-2,0],'to':[0,1]," COARSE,
                                           "'do':'pour','at':[1,3]," COARSE,
                                           "'do':'water_balloon','at':[-1,3]," COARSE,
                                           "'do':'move','at':[0.5,4]",
                                           "'do':'tap','at':[-1,5]," COARSE,
                                           "'do':'mop','at':[0,0]",
                                           "'do':'drain','at':[2,0]",
                                           "'do':'release'"};
    sq_session run = start("{" TANK "}");
    sq_session_remember(&run, SIZE_MAX);
    for (uint32_t tick = 0; tick <= TICKS; tick++) {
        if (tick % 35 == 5 && tick / 35 < SQ_COUNT_OF(commands)) {
            const uint64_t before = sq_world_hash(world_of(&run));
            command(&run, "%s", commands[tick / 35]);
            if (tick / 35 % 3 == 2) {
                assert_true(sq_session_undo(&run, false));
                assert_int_equal(sq_world_hash(world_of(&run)), before);
                assert_true(sq_session_undo(&run, true));
            }
        }
        hashes[tick] = sq_world_hash(world_of(&run));
        run_ticks(&run, tick < TICKS);
    }
    sq_session_mark(&run);
    return run;
}

TEST(undo_and_rewind_give_the_hash_of_playing_there) {
    uint64_t hashes[TICKS + 1];
    sq_session run = play(hashes);
    sq_notes notes = {0};
    sq_playback playback;
    assert_true(sq_start_playback(&playback, &run.history, &sq_world_2d, "test", &notes));
    for (uint64_t tick = TICKS; tick >= 7; tick -= 7) {
        sq_playback_rewind(&playback, tick, &notes);
        assert_int_equal(sq_world_hash(playback.scene.world), hashes[tick]);
    }
    assert_false(playback.diverged);
    sq_end_playback(&playback);
    sq_end_session(&run);
}

TEST(undoing_while_paused_keeps_the_history_within_its_budget) {
    const size_t budget = 100000;
    sq_session run = start("{'liquids':[{'box':[[0,0],[3,3]]}]}");
    sq_session_remember(&run, budget);
    command(&run, "'do':'mop','at':[0,0]");
    for (uint32_t i = 0; i < 200; i++) {
        assert_true(sq_session_undo(&run, i % 2 == 1));
        assert_true(sq_history_bytes(&run.history) <= budget);
    }
    sq_end_session(&run);
}

TEST(what_can_be_redone_is_bounded_too) {
    const size_t large = (size_t)20 << 20u;
    sq_undo undo = {0};
    for (uint32_t i = 0; i < 10; i++) {
        sq_push_undo(&undo, (sq_snapshot){.size = 1});
    }
    while (undo.past.count > 0) {
        (void)sq_trade_state(&undo, false, (sq_snapshot){.size = large});
    }
    assert_int_equal(undo.future.count, 3);
    sq_free_undo(&undo);
}

static void tick_in_weaker_gravity(sq_scene *scene, const sq_workers *workers) {
    sq_settings settings = sq_world_settings(scene->world);
    settings.gravity.y = -8.0f;
    assert_true(sq_world_configure(scene->world, &settings));
    sq_scene_tick(scene, workers);
}

static sq_vec2 liquid_center(const sq_world *world) {
    const sq_liquid_view liquid = sq_world_liquid(world);
    sq_vec2 center = {0};
    for (uint32_t i = 0; i < liquid.count; i++) {
        center = sq_add_scaled(center, liquid.motions[i].position, 1.0f / (float)liquid.count);
    }
    return center;
}

TEST(in_other_physics_liquid_meets_its_keyframe_and_stays_in_its_tank) {
    sq_session run = start("{" TANK ",'liquids':[{'box':[[-2,1],[-0.5,4]],'spacing':0.125}]}");
    sq_session_remember(&run, SIZE_MAX);
    run_seconds(&run, 1.5);
    sq_session_mark(&run);
    run.history.simulation_version--;
    sq_world_ops other_physics = sq_world_2d;
    other_physics.tick = tick_in_weaker_gravity;
    sq_notes notes = {0};
    sq_playback playback;
    assert_true(sq_start_playback(&playback, &run.history, &other_physics, "test", &notes));
    while (!sq_playback_finished(&playback)) {
        const sq_vec2 before = liquid_center(playback.scene.world);
        sq_playback_tick(&playback, &notes);
        const sq_box bounds = sq_liquid_bounds(playback.scene.world);
        assert_true(bounds.min.x > -2.0f && bounds.max.x < 2.0f && bounds.min.y > 0.0f);
        /* It falls no faster than 9 m/s, which is 0.075 m in a tick. */
        assert_below(sq_distance(liquid_center(playback.scene.world), before), 0.075);
    }
    assert_int_equal(sq_world_hash(playback.scene.world), sq_world_hash(world_of(&run)));
    sq_end_playback(&playback);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_command_pours_evenly_until_it_is_released),
        cmocka_unit_test(a_pour_ends_with_its_seconds_and_one_that_is_refused_never_starts),
        cmocka_unit_test(the_default_spacing_gives_way_to_that_of_the_world),
        cmocka_unit_test(oil_floats_and_honey_sinks),
        cmocka_unit_test(taps_and_drains_are_placed_turned_and_erased),
        cmocka_unit_test(a_water_balloon_is_thrown_with_its_liquid_which_no_mop_takes),
        cmocka_unit_test(a_ball_that_is_squashed_at_a_stroke_keeps_all_of_its_liquid),
        cmocka_unit_test(undo_and_rewind_give_the_hash_of_playing_there),
        cmocka_unit_test(undoing_while_paused_keeps_the_history_within_its_budget),
        cmocka_unit_test(what_can_be_redone_is_bounded_too),
        cmocka_unit_test(in_other_physics_liquid_meets_its_keyframe_and_stays_in_its_tank),
    };
    return cmocka_run_group_tests_name("liquid_commands", tests, NULL, NULL);
}
