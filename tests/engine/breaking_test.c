/* The knife, tearing, popping and clay. */
#include "io/files.h"
#include "support/check.h"

static uint32_t count_events(const sq_session *run, sq_event_type type) {
    uint32_t count = 0;
    for (sq_event event; sq_world_poll_event(world_of(run), &event);) {
        count += event.type == type;
    }
    return count;
}

TEST(a_slice_keeps_mass_momentum_and_area) {
    sq_random random = {11};
    for (uint32_t trial = 0; trial < 16; trial++) {
        sq_session run = start(
            "{'gravity':[0,0],'bodies':[{'kind':'%s','at':[0,0],'mass':3,'velocity':[1,-2]}]}",
            solids[1 + trial % 2]);
        const double area = outline_area(world_of(&run), body_of(&run, 0));
        const sq_vec2 way = sq_scale(sq_direction(sq_random_between(&random, 0.0f, 1.0f)), 3.0f);
        const sq_vec2 middle = sq_scale(sq_left(way), sq_random_between(&random, -0.1f, 0.1f));
        sq_world_cut(world_of(&run), sq_sub(middle, way), sq_add(middle, way));
        assert_int_equal(sq_world_body_count(world_of(&run)), 2);
        assert_near(total_mass(&run), 3.0, 1e-4);
        assert_near(total_momentum(&run).x, 3.0, 1e-3);
        assert_near(total_momentum(&run).y, -6.0, 1e-3);
        assert_near(outline_area(world_of(&run), body_of(&run, 0)) +
                        outline_area(world_of(&run), body_of(&run, 1)),
                    area, 0.06);
        run_seconds(&run, 1.0);
        assert_whole(&run, 0.9);
        sq_end_session(&run);
    }
}

TEST(a_stroke_that_stops_inside_a_jelly_leaves_it_whole) {
    sq_session run = start("{'bodies':[{'kind':'jelly','at':[0,0]}]}");
    const uint64_t before = sq_world_hash(world_of(&run));
    sq_world_cut(world_of(&run), sq_v(-2.0f, 0.1f), sq_v(0.0f, 0.1f));
    assert_int_equal(sq_world_hash(world_of(&run)), before);
    sq_end_session(&run);
}

TEST(what_is_cut_off_a_rope_a_cloth_or_a_link_falls) {
    sq_session run =
        start("{'walls':[" FLOOR "],'bodies':[{'kind':'rope','from':[0,6],'to':[0,3],'pins':[0]},{'"
              "kind':'cloth','at':[4,5],'pins':[132,143]},"
              "{'kind':'mesh','particles':[[8,6]],'springs':[],'pins':[0]},{'kind':'ball','at':[8,"
              "3.5]}],'links':[{'from':[2,0],'to':[3,6]}]}");
    sq_world_cut(world_of(&run), sq_v(-1.0f, 4.95f), sq_v(9.0f, 4.95f));
    assert_int_equal(count_events(&run, SQ_EVENT_CUT), 3);
    run_seconds(&run, 6.0);
    uint32_t fallen = 0;
    for (uint32_t i = 0; i < sq_world_body_count(world_of(&run)); i++) {
        fallen += mean_position(world_of(&run), body_of(&run, i)).y < 2.0;
    }
    assert_int_equal(sq_world_body_count(world_of(&run)), 6);
    assert_int_equal(fallen, 3);
    sq_end_session(&run);
}

TEST(a_cut_ball_pops_and_its_gas_drives_it_away) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'ball','at':[0,0]}]}");
    run_seconds(&run, 0.5);
    sq_world_cut(world_of(&run), sq_v(-2.0f, 0.03f), sq_v(0.0f, 0.03f));
    assert_int_equal(count_events(&run, SQ_EVENT_POPPED), 1);
    run_seconds(&run, 1.0);
    assert_above(total_momentum(&run).x, 1.0);
    assert_near(total_mass(&run), 1.0, 1e-4);
    assert_between(sq_body_gas(world_of(&run), body_of(&run, 0)), 0.0, 0.0);
    sq_end_session(&run);
}

TEST(a_rope_tears_only_past_its_strain) {
    for (uint32_t heavy = 0; heavy < 2; heavy++) {
        sq_session run =
            start("{'drag':6,'bodies':[{'kind':'rope','from':[0,0],'to':[0,-3],'points':4,'pins':["
                  "0],'stiffness':100,'tear':0.2,'masses':[0.1,0.1,0.1,%g]}]}",
                  heavy ? 2.2 : 1.2);
        run_seconds(&run, 3.0);
        assert_int_equal(sq_world_spring_count(world_of(&run)) < 3, heavy);
        sq_end_session(&run);
    }
}

TEST(an_overfilled_balloon_pops) {
    sq_session run =
        start("{'gravity':[0,0],'bodies':[{'kind':'ball','at':[0,0],'preset':'balloon'}]}");
    uint32_t pops = 0;
    for (uint32_t tick = 0; tick < 600 && pops == 0; tick++) {
        if (tick % 20 == 0) {
            command(&run, "'do':'pump','at':[0,0],'by':1.25");
        }
        run_ticks(&run, 1);
        pops += count_events(&run, SQ_EVENT_POPPED);
    }
    assert_int_equal(pops, 1);
    assert_above((double)run.tick, 100.0);
    sq_end_session(&run);
}

TEST(clay_keeps_its_dent_and_rubber_does_not) {
    sq_session run =
        start("{'walls':[" FLOOR
              "],'bodies':[{'kind':'jelly','at':[0,1],'velocity':[0,-12],'preset':'clay'},{'kind':'"
              "jelly','at':[9,1],'velocity':[0,-12],'preset':'rubber'}]}");
    run_seconds(&run, 15.0);
    assert_between(body_extent(world_of(&run), body_of(&run, 0)).high.y, 0.5, 0.9);
    assert_between(body_extent(world_of(&run), body_of(&run, 1)).high.y, 1.0, 1.1);
    sq_end_session(&run);
}

TEST(pieces_of_a_mangled_body_have_no_fold_at_rest) {
    for (uint32_t stroke = 0; stroke < 12; stroke++) {
        sq_text text;
        sq_notes notes = {0};
        assert_true(sq_read_file(TESTS_FOLDER "/engine/knots.json", &text, &notes));
        sq_session run = start_text(&text);
        const sq_world *world = world_of(&run);
        const float height = 0.1f * (float)stroke - 0.6f;
        sq_world_cut(world_of(&run), sq_v(-3.0f, height), sq_v(15.0f, height));
        assert_above(world->bodies.count, 6);
        for (uint32_t b = 0; b < world->bodies.count; b++) {
            const sq_body *body = &world->bodies.items[b];
            double covered = 0.0;
            for (uint32_t i = 0; i < body->cells.count; i++) {
                covered += sq_cells(world, body)[i].rest_area;
            }
            assert_below(covered, 1.001 * body->geometry.rest_area);
        }
        sq_end_session(&run);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_slice_keeps_mass_momentum_and_area),
        cmocka_unit_test(a_stroke_that_stops_inside_a_jelly_leaves_it_whole),
        cmocka_unit_test(what_is_cut_off_a_rope_a_cloth_or_a_link_falls),
        cmocka_unit_test(a_cut_ball_pops_and_its_gas_drives_it_away),
        cmocka_unit_test(a_rope_tears_only_past_its_strain),
        cmocka_unit_test(an_overfilled_balloon_pops),
        cmocka_unit_test(clay_keeps_its_dent_and_rubber_does_not),
        cmocka_unit_test(pieces_of_a_mangled_body_have_no_fold_at_rest),
    };
    return cmocka_run_group_tests_name("breaking", tests, NULL, NULL);
}
