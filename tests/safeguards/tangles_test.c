/* What brings a folded or wound body back into shape, and what keeps that from doing harm. */
#include "io/files.h"
#include "safeguards/harm.h"

/* The outline stays as it is, and the springs are too stiff for the cells to push back. */
TEST(a_folded_lattice_is_mended) {
    /* Cells are weakest where many meet. The last particle lies mirrored in its two springs, which
     * rest so. */
    for (uint32_t fan = 24; fan <= 96; fan *= 2) {
        sq_text text = {0};
        write_json(&text,
                   "{'gravity':[0,0],'bodies':[{'kind':'mesh','stiffness':2e4,'particles':[");
        for (uint32_t i = 0; i < fan; i++) {
            const sq_vec2 rim = sq_direction((float)i / (float)fan);
            write_json(&text, "[%g,%g],", rim.x, rim.y);
        }
        write_json(&text, "[0,0],[0.5,0.8]],'springs':[[0,%u],[%u,%u]", fan + 1, fan, fan + 1);
        for (uint32_t i = 0; i < fan; i++) {
            write_json(&text, ",[%u,%u],[%u,%u]", i, (i + 1) % fan, i, fan);
        }
        write_json(&text, "],'cells':[[%u,0,%u]", fan, fan + 1);
        for (uint32_t i = 0; i < fan; i++) {
            write_json(&text, ",[%u,%u,%u]", fan, i, (i + 1) % fan);
        }
        write_json(&text, "],'outline':[0");
        for (uint32_t i = 1; i < fan; i++) {
            write_json(&text, ",%u", i);
        }
        write_json(&text, "]}]}");
        sq_session run = start_text(&text);
        world_of(&run)->particles.position[fan + 1].y = -0.8f;
        assert_below(last_of(tangles, 1.5, run), 0.0);
    }
}

TEST(a_shuffled_lattice_is_mended) {
    sq_random random = {1};
    for (uint32_t i = 0; i < 16; i++) {
        sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'%s','at':[0,0],"
                               "'stiffness':5e4}]}",
                               solids[1 + i % 2]);
        const sq_particles *all = &world_of(&run)->particles;
        for (uint32_t k = 0; k < all->count; k++) {
            if (all->flags[k] & SQ_BURIED) {
                all->position[k].x = sq_random_between(&random, -0.3f, 0.3f);
                all->position[k].y = sq_random_between(&random, -0.3f, 0.3f);
            }
        }
        assert_below(last_of(tangles, 1.5, run), 0.0);
    }
}

TEST(heun_mends_damage) {
    for (uint32_t i = 0; i < 6; i++) {
        sq_session run = start("{'gravity':[0,0],'integrator':'heun',"
                               "'bodies':[{'kind':'%s','at':[0,0],'stiffness':1e5}]}",
                               solids[i % 3]);
        shuffle_particles(&run, 0.6f, i);
        assert_below(last_of(tangles, 2.0, run), 0.0);
    }
}

TEST(a_large_body_is_mended_gently) {
    sq_session run = start("{'gravity':[0,0],'bodies':[{'kind':'jelly','at':[0,0],"
                           "'size':[8,8],'stiffness':1}]}");
    scale_particles(&run, -1.0f, 1.0f);
    run_seconds(&run, 0.1);
    assert_below(peak_of(top_speed, 1.0, run), 30.0);
}

TEST(a_body_that_is_wound_round_a_wall_slips_off) {
    for (uint32_t i = 0; i < 4; i++) {
        sq_session run = start("{'gravity':[0,0],'walls':[{'points':[[-0.25,0],[0.25,0]]}],"
                               "'bodies':[{'kind':'jelly','at':[0,3],'size':[3,0.3],"
                               "'grid':[21,2]}]}");
        run_ticks(&run, 1);
        const sq_particles *all = &world_of(&run)->particles;
        const float turns = 1.8f + 0.2f * (float)i;
        for (uint32_t k = 0; k < all->count; k++) {
            const sq_vec2 place = all->position[k];
            all->position[k] =
                sq_scale(sq_direction(-turns * place.x / 3.0f), 0.5f + 0.15f * (place.y - 3.0f));
        }
        assert_below(last_of(tangles, 5.0, run), 0.0);
    }
}

TEST(friction_does_not_hold_a_tangled_body_jammed) {
    for (uint32_t i = 0; i < 12; i++) {
        sq_session run = start("{'gravity':[0,-50],"
                               "'walls':[{'points':[[-0.62,9],[-0.62,-0.62],[0.62,-0.62],"
                               "[0.62,9]],'friction':5}],"
                               "'bodies':[{'kind':'%s','at':[0,0.1],'friction':5}]}",
                               solids[i % 3]);
        run_ticks(&run, 1);
        shuffle_particles(&run, 0.55f, i);
        assert_below(last_of(tangles, 2.5, run), 0.0);
    }
}

static sq_session start_file(const char *path) {
    sq_text text = {0};
    sq_notes notes = {0};
    assert_true(sq_read_file(path, &text, &notes));
    return start_text(&text);
}

TEST(a_ball_that_is_jammed_in_a_cloth_gets_out) {
    assert_below(last_of(intruders, 20.0, start_file(TESTS_FOLDER "/safeguards/jam.json")), 0.0);
}

static double crossed_outline(const sq_world *world) {
    return self_crossings(world, sq_world_body(world, 0));
}

/* It can never have its shape again, but it need not lie folded. */
TEST(a_jelly_in_a_pocket_far_too_small_unfolds) {
    for (uint32_t i = 0; i < 6; i++) {
        assert_below(last_of(crossed_outline, 8.0,
                             start("{'walls':[{'points':[[-0.2,1],[%g,0],[0.2,0.9],[-0.2,1]]}],"
                                   "'bodies':[{'kind':'jelly','at':[0.05,0.75]}]}",
                                   0.1 * i)),
                     0.0);
    }
    assert_below(
        peak_after(crossed_outline, 6.0, start_file(TESTS_FOLDER "/safeguards/pocket.json")), 0.0);
}

TEST(a_sliver_that_is_inside_out_under_a_load_turns_back) {
    for (uint32_t i = 0; i < 6; i++) {
        sq_session run = start("{'walls':[" FLOOR "],'bodies':[{'kind':'jelly','at':[0,0.07],'size'"
                               ":[0.6,0.04],'grid':[7,2],'mass':0.006},"
                               "{'kind':'jelly','at':[%g,0.4],'size':[1.5,0.5],'mass':%u}]}",
                               0.03 * i, 1 + i);
        run_seconds(&run, 2.0);
        /* Its two rows change places. */
        sq_vec2 *position = world_of(&run)->particles.position;
        for (uint32_t k = 0; k < 7; k++) {
            const sq_vec2 lower = position[k];
            position[k] = position[k + 7];
            position[k + 7] = lower;
        }
        run_seconds(&run, 5.0);
        assert_above(first_area(world_of(&run)), 1e-6);
        assert_below(last_of(crossed_outline, 0.1, run), 0.0);
    }
}

TEST(a_crushed_jelly_does_not_twitch) {
    for (uint32_t i = 0; i < 8; i++) {
        sq_session run = start("{'drag':3,"
                               "'walls':[{'points':[[-1.2,9],[-1.2,0],[1.2,0],[1.2,9]]}],"
                               "'bodies':[{'kind':'%s','at':[0,0.8]},"
                               "{'kind':'jelly','at':[0,2.2],'size':[2.2,1],'mass':%u}]}",
                               solids[1 + i % 2], 120 + 25 * i);
        assert_below(peak_after(top_speed, 4.0, run), 0.1);
    }
}

TEST(a_jelly_that_the_hand_crushes_does_not_twitch) {
    for (uint32_t i = 0; i < 6; i++) {
        sq_session run = start("{'drag':3,'walls':[" FLOOR
                               "],'bodies':[{'kind':'jelly','at':[0,0.8],'stiffness':%u}]}",
                               50 + 12 * i);
        assert_int_not_equal(sq_hand_grab(world_of(&run), sq_v(0.0f, 1.1f), 0.1f).serial, 0);
        sq_hand_move(world_of(&run), sq_v(0.0f, -5.0f));
        assert_below(peak_after(top_speed, 3.0, run), 3.0);
    }
    /* So soft that the hand folds it flat. */
    sq_session soft = start("{'drag':3,'walls':[" FLOOR "],'bodies':[{'kind':'jelly','at':[0,0.8],"
                            "'grid':[3,3],'stiffness':2}]}");
    assert_int_not_equal(sq_hand_grab(world_of(&soft), sq_v(0.0f, 1.2f), 0.3f).serial, 0);
    sq_hand_move(world_of(&soft), sq_v(0.0f, -1.0f));
    assert_below(peak_after(top_speed, 3.0, soft), 3.0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_folded_lattice_is_mended),
        cmocka_unit_test(a_shuffled_lattice_is_mended),
        cmocka_unit_test(heun_mends_damage),
        cmocka_unit_test(a_large_body_is_mended_gently),
        cmocka_unit_test(a_body_that_is_wound_round_a_wall_slips_off),
        cmocka_unit_test(friction_does_not_hold_a_tangled_body_jammed),
        cmocka_unit_test(a_ball_that_is_jammed_in_a_cloth_gets_out),
        cmocka_unit_test(a_jelly_in_a_pocket_far_too_small_unfolds),
        cmocka_unit_test(a_sliver_that_is_inside_out_under_a_load_turns_back),
        cmocka_unit_test(a_crushed_jelly_does_not_twitch),
        cmocka_unit_test(a_jelly_that_the_hand_crushes_does_not_twitch),
    };
    return cmocka_run_group_tests_name("tangles", tests, NULL, NULL);
}
