#include "scene/scene_json.h"
#include "support/check.h"

/* A ball on a jelly on a shelf, a ball on a rope, and a jelly far away. */
static sq_session start_asleep(void) {
    sq_session run =
        start("{'drag':2,'walls':[" FLOOR ",{'points':[[-1,2],[1,2]]}],'bodies':[{'kind':'jelly','"
              "at':[0,2.6]},{'kind':'ball','at':[0,3.7]},"
              "{'kind':'rope','from':[8,6],'to':[8,4],'pins':[0]},{'kind':'ball','at':[8,3.45]},{'"
              "kind':'jelly','at':[20,0.6]}],'links':[{'from':[2,19],'to':[3,6]}]}");
    run_seconds(&run, 9.0);
    for (uint32_t i = 0; i < 5; i++) {
        assert_true(sq_body_is_asleep(world_of(&run), body_of(&run, i)));
    }
    return run;
}

TEST(a_sleeper_wakes_for_whatever_should_move_it) {
    static const struct {
        const char *command;
        uint32_t serial;
        bool wakes_all;
    } stirs[] = {{"'do':'spawn','kind':'blob','at':[0.3,7]", 2, false},
                 {"'do':'delete','at':[0,2.5]", 2, false},
                 {"'do':'cut','from':[7,5],'to':[9,5]", 4, false},
                 {"'do':'cut','from':[7,3.97],'to':[9,3.97]", 4, false},
                 {"'do':'delete','at':[8,5]", 4, false},
                 {"'do':'pump','at':[0,3.6],'by':8", 2, false},
                 {"'do':'pin','items':[['particle',3,0]]", 4, false},
                 {"'do':'erase','at':[0.9,2]", 2, true},
                 {"'do':'gravity','to':[0,3]", 2, true},
                 {"'do':'set','property':'wind_x','value':12", 4, true},
                 {"'do':'water','from':[-3,0],'to':[3,9]", 2, true}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(stirs); i++) {
        sq_session run = start_asleep();
        const sq_body_id watched = {stirs[i].serial};
        const point before = mean_position(world_of(&run), watched);
        command(&run, "%s", stirs[i].command);
        run_seconds(&run, 0.9);
        assert_int_equal(sq_body_is_asleep(world_of(&run), (sq_body_id){5}), !stirs[i].wakes_all);
        run_seconds(&run, 0.6);
        assert_above(distance_between(before, mean_position(world_of(&run), watched)), 0.02);
        sq_end_session(&run);
    }
}

TEST(the_hand_wakes_what_it_holds) {
    sq_session run = start_asleep();
    (void)sq_hand_grab(world_of(&run), sq_v(8.0f, 3.4f), 0.1f);
    run_seconds(&run, 3.0);
    sq_hand_move(world_of(&run), sq_v(9.5f, 5.0f));
    run_seconds(&run, 1.0);
    assert_above(mean_position(world_of(&run), body_of(&run, 3)).x, 9.0);
    sq_end_session(&run);
}

TEST(slow_drift_and_muscles_never_sleep) {
    sq_session run =
        start("{'gravity':[0,0],'bodies':[{'kind':'jelly','at':[0,0],'velocity':[0.001,0]},"
              "{'kind':'mesh','particles':[[5,0],[6,0]],'pins':[0],'springs':[{'ends':[0,1],'"
              "muscle':{'swing':0.01,'rate':0.1}}]}]}");
    run_seconds(&run, 10.0);
    assert_near(mean_position(world_of(&run), body_of(&run, 0)).x, 0.01, 0.05);
    assert_false(sq_body_is_asleep(world_of(&run), body_of(&run, 1)));
    sq_end_session(&run);
}

TEST(a_save_while_asleep_continues_bit_for_bit) {
    sq_session run = start_asleep();
    command(&run, "'do':'spawn','kind':'ball','at':[0.2,9]");
    for (uint32_t round = 0; round < 12; round++) {
        sq_text text = {0};
        sq_put_scene(&run.scene, &text);
        sq_session copy = start_text(&text);
        run_seconds(&run, 0.7);
        run_seconds(&copy, 0.7);
        assert_int_equal(sq_world_hash(world_of(&run)), sq_world_hash(world_of(&copy)));
        sq_end_session(&copy);
    }
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_sleeper_wakes_for_whatever_should_move_it),
        cmocka_unit_test(the_hand_wakes_what_it_holds),
        cmocka_unit_test(slow_drift_and_muscles_never_sleep),
        cmocka_unit_test(a_save_while_asleep_continues_bit_for_bit),
    };
    return cmocka_run_group_tests_name("sleep", tests, NULL, NULL);
}
