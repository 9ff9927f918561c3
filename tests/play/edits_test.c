/* The editor's commands, undo, and the rules of a challenge. */
#include "support/check.h"
#include <squidge/edit.h>

static float property(const sq_session *run, uint32_t serial, sq_property which) {
    float value = 0.0f;
    assert_true(
        sq_get_property(world_of(run), (sq_item){SQ_ITEM_BODY, {serial}, 0}, which, &value));
    return value;
}

TEST(a_scaled_body_rests_at_its_new_size) {
    for (uint32_t i = 0; i < 2 * SQ_COUNT_OF(solids); i++) {
        const double scale = i % 2 ? 2.0 : 0.5;
        sq_session run =
            start("{'gravity':[0,0],'bodies':[{'kind':'%s','at':[0,0]}]}", solids[i / 2]);
        run_seconds(&run, 2.0);
        const double area = outline_area(world_of(&run), body_of(&run, 0));
        command(&run, "'do':'transform','items':[['body',1]],'scale':%g,'turn':30,'by':[3,1]",
                scale);
        run_seconds(&run, 2.0);
        assert_near(outline_area(world_of(&run), body_of(&run, 0)), area * scale * scale, 0.005);
        assert_near(mean_position(world_of(&run), body_of(&run, 0)).x, 3.0, 0.02);
        assert_below(rms_speed(world_of(&run)), 0.01);
        sq_end_session(&run);
    }
}

TEST(a_copy_takes_its_links_and_a_move_does_not_strain_them) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'jelly','at':[0,0]},{'kind':'jelly',"
                           "'at':[2,0]}],'links':[{'from':[0,14],'to':[1,10]}]}");
    command(&run, "'do':'duplicate','items':[['body',1],['body',2]],'by':[0,3]");
    command(&run, "'do':'transform','items':[['body',4]],'by':[5,0]");
    assert_int_equal(world_of(&run)->links.count, 2);
    run_seconds(&run, 1.0);
    assert_near(mean_position(world_of(&run), body_of(&run, 3)).x, 7.0, 0.001);
    sq_end_session(&run);
}

TEST(moles_and_temperature_follow_the_gas_law) {
    sq_session run = start("{'bodies':[{'kind':'ball','at':[0,0]}]}");
    command(&run, "'do':'set','items':[['body',1]],'property':'moles','value':0.05");
    assert_near(property(&run, 1, SQ_GAS), 0.05 * 8.3144626 * 293.15, 1e-5);
    command(&run, "'do':'set','items':[['body',1]],'property':'temperature','value':586.3");
    assert_near(property(&run, 1, SQ_MOLES), 0.05, 1e-5);
    assert_near(property(&run, 1, SQ_GAS), 0.05 * 8.3144626 * 586.3, 1e-5);
    sq_end_session(&run);
}

TEST(a_refused_edit_changes_nothing_and_leaves_nothing_to_undo) {
    static const char *const wrong[] = {
        "'do':'set','items':[['body',1]],'property':'mass','value':0",
        "'do':'set','items':[['body',1]],'property':'stiffness','value':-1",
        "'do':'remove','items':[['body',9]]",
        "'do':'transform','items':[['body',1]],'scale':0.01",
        "'do':'spring','items':[['particle',1,0],['particle',1,0]]",
        "'do':'outline','kind':'jelly','points':[[0,0],[1,1],[1,0],[0,1]]",
        "'do':'wall','points':[[0,0]]"};
    sq_session run = start("{'bodies':[{'kind':'ball','at':[0,0]}]}");
    const uint64_t before = sq_world_hash(world_of(&run));
    for (uint32_t i = 0; i < SQ_COUNT_OF(wrong); i++) {
        assert_false(try_command(&run, "%s", wrong[i]));
        assert_int_equal(sq_world_hash(world_of(&run)), before);
    }
    assert_false(sq_session_undo(&run, false));
    sq_end_session(&run);
}

TEST(erasing_takes_one_segment_out_of_a_wall) {
    sq_session run = start("{'walls':[{'points':[[-6,0],[-1,0],[1,0],[6,0]]}],'bodies':[{'kind':'"
                           "ball','at':[0,1]},{'kind':'jelly','at':[4,1]}]}");
    command(&run, "'do':'erase','at':[0,0]");
    run_seconds(&run, 2.0);
    assert_int_equal(world_of(&run)->walls.count, 2);
    assert_below(mean_position(world_of(&run), body_of(&run, 0)).y, -5.0);
    assert_above(mean_position(world_of(&run), body_of(&run, 1)).y, 0.0);
    sq_end_session(&run);
}

TEST(undo_and_redo_go_hash_for_hash) {
    static const char *const edits[] = {"'do':'spawn','kind':'blob','at':[0,3]",
                                        "'do':'cut','from':[-3,0.5],'to':[3,0.6]",
                                        "'do':'particle','at':[3,3]",
                                        "'do':'wall','points':[[1,2],[2,2]]",
                                        "'do':'preset','items':[['body',1]],'name':'clay'",
                                        "'do':'grab','at':[0,0.5],'reach':2",
                                        "'do':'gravity','to':[1,1]"};
    uint64_t hashes[SQ_COUNT_OF(edits) + 1];
    sq_session run = start("{'walls':[" FLOOR "],'bodies':[{'kind':'jelly','at':[0,1]}]}");
    for (uint32_t i = 0; i <= SQ_COUNT_OF(edits); i++) {
        run_seconds(&run, 0.4);
        hashes[i] = sq_world_hash(world_of(&run));
        assert_true(i == SQ_COUNT_OF(edits) || try_command(&run, "%s", edits[i]));
    }
    for (uint32_t i = SQ_COUNT_OF(edits); i-- > 0;) {
        assert_true(sq_session_undo(&run, false));
        assert_int_equal(sq_world_hash(world_of(&run)), hashes[i]);
    }
    for (uint32_t i = 1; i <= SQ_COUNT_OF(edits); i++) {
        assert_true(sq_session_undo(&run, true));
        assert_int_equal(sq_world_hash(world_of(&run)), hashes[i]);
    }
    sq_end_session(&run);
}

TEST(a_challenge_limits_the_tools_and_is_won_by_staying_in_the_goal) {
    sq_session run = start("{'walls':[" FLOOR
                           "],'bodies':[{'kind':'jelly','at':[0,5],'pins':[22]}],'challenge':{'"
                           "bodies':[0],'goal':[[-2,0],[2,2]],'hold':1,'tools':['pin'],'uses':1}}");
    assert_false(try_command(&run, "'do':'grab','at':[0,5]"));
    run_seconds(&run, 2.0);
    command(&run, "'do':'pin','items':[['particle',1,22]]");
    assert_false(try_command(&run, "'do':'pin','items':[['particle',1,22]]"));
    assert_true(sq_session_undo(&run, false));
    command(&run, "'do':'pin','items':[['particle',1,22]]");
    run_seconds(&run, 1.5);
    assert_false(run.scene.challenge.won);
    run_seconds(&run, 4.0);
    assert_true(run.scene.challenge.won);
    assert_between(run.scene.challenge.ticks / 120.0, 3.7, 6.0);
    sq_end_session(&run);
}

TEST(a_steered_body_rolls_and_jumps_only_from_the_ground) {
    sq_session run =
        start("{'walls':[" FLOOR
              "],'bodies':[{'kind':'blob','at':[0,0.8]}],'player':{'bodies':[0],'jump':5}}");
    command(&run, "'do':'steer','roll':-1");
    run_seconds(&run, 2.0);
    assert_below(mean_position(world_of(&run), body_of(&run, 0)).x, -3.0);
    command(&run, "'do':'steer','jump':true");
    double highest = 0.0;
    for (uint32_t tick = 0; tick < 110; tick++) {
        run_ticks(&run, 1);
        highest = fmax(highest, mean_position(world_of(&run), body_of(&run, 0)).y);
    }
    assert_between(highest, 1.6, 2.6);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_scaled_body_rests_at_its_new_size),
        cmocka_unit_test(a_copy_takes_its_links_and_a_move_does_not_strain_them),
        cmocka_unit_test(moles_and_temperature_follow_the_gas_law),
        cmocka_unit_test(a_refused_edit_changes_nothing_and_leaves_nothing_to_undo),
        cmocka_unit_test(erasing_takes_one_segment_out_of_a_wall),
        cmocka_unit_test(undo_and_redo_go_hash_for_hash),
        cmocka_unit_test(a_challenge_limits_the_tools_and_is_won_by_staying_in_the_goal),
        cmocka_unit_test(a_steered_body_rolls_and_jumps_only_from_the_ground),
    };
    return cmocka_run_group_tests_name("edits", tests, NULL, NULL);
}
