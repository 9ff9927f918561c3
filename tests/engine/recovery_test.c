/* Everything recovers, and no number explodes. */
#include "io/files.h"
#include "support/check.h"

#include <string.h>

TEST(bodies_on_one_spot_part_gently) {
    for (uint32_t spread = 0; spread < 2; spread++) {
        sq_text text = {0};
        write_json(&text, "{'walls':[" ROOM(10, 30) "],'bodies':[");
        for (uint32_t i = 0; i < 10; i++) {
            write_json(&text, "%s{'kind':'%s','at':[%g,2]}", i ? "," : "", solids[i % 3],
                       0.3 * spread * i);
        }
        write_json(&text, "]}");
        sq_session run = start_text(&text);
        for (uint32_t tick = 0; tick < 360; tick++) {
            run_ticks(&run, 1);
            for (uint32_t i = 0; i < 10; i++) {
                assert_below(distance_between(mean_velocity(world_of(&run), body_of(&run, i)),
                                              (point){0.0, 0.0}),
                             12.0);
            }
        }
        assert_whole(&run, 0.7);
        sq_end_session(&run);
    }
}

TEST(what_is_nested_or_threaded_comes_out) {
    static const char *const guests[] = {
        "{'kind':'jelly','at':[0,0],'size':[0.3,0.3]}",
        "{'kind':'rope','from':[-2,0],'to':[2,0],'pins':[0,19]}",
        "{'kind':'rope','from':[-0.5,0],'to':[0.5,0.1]}",
        "{'kind':'cloth','at':[0.3,0],'size':[1,1]}",
        "{'kind':'jelly','at':[0,0],'size':[5,0.3],'grid':[17,2]}"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(guests); i++) {
        sq_session run = start(
            "{'gravity':[0,0],'bodies':[{'kind':'ball','at':[0,0],'radius':1.2},%s]}", guests[i]);
        run_seconds(&run, 2.0);
        assert_whole(&run, 0.9);
        assert_below(rms_speed(world_of(&run)), 3.0);
        sq_end_session(&run);
    }
}

typedef enum damage {
    MIRRORED,
    FOLDED,
    FLATTENED,
    TO_A_POINT,
    SHUFFLED,
    DAMAGE_COUNT
} damage;

static sq_vec2 damaged(sq_vec2 place, damage how, sq_random *random) {
    const sq_vec2 anywhere = sq_scale(sq_direction(sq_random_between(random, 0.0f, 1.0f)),
                                      sq_random_between(random, 0.0f, 0.6f));
    const sq_vec2 results[DAMAGE_COUNT] = {{-place.x, place.y},
                                           {fabsf(place.x + 0.05f), place.y},
                                           {place.x, 0.0f},
                                           {0.0f, 0.0f},
                                           anywhere};
    return results[how];
}

TEST(any_damage_is_mended_in_two_seconds) {
    sq_random random = {3};
    for (uint32_t i = 0; i < 3 * DAMAGE_COUNT; i++) {
        sq_session run =
            start("{'gravity':[0,0],'bodies':[{'kind':'%s','at':[0,0]}]}", solids[i % 3]);
        sq_particles *all = &world_of(&run)->particles;
        for (uint32_t k = 0; k < all->count; k++) {
            all->position[k] = damaged(all->position[k], (damage)(i / 3), &random);
        }
        run_seconds(&run, 2.0);
        assert_whole(&run, 0.85);
        assert_below(
            distance_between(mean_position(world_of(&run), body_of(&run, 0)), (point){0.0, 0.0}),
            1.0);
        sq_end_session(&run);
    }
}

TEST(a_crushed_stack_stands_up_again) {
    sq_text text = {0};
    write_json(&text,
               "{'walls':[" ROOM(2, 14) "],'script':[{'time':2,'do':'gravity','to':[0,-1000]},{'"
                                        "time':4,'do':'gravity','to':[0,-9.81]}],'bodies':[");
    for (uint32_t i = 0; i < 6; i++) {
        write_json(&text, "%s{'kind':'%s','at':[%g,%g]}", i ? "," : "", solids[i % 3], 0.2 * sin(i),
                   1.0 + 1.8 * i);
    }
    write_json(&text, "]}");
    sq_session run = start_text(&text);
    run_in_room(&run, 8.0, 2.0, 14.0);
    assert_whole(&run, 0.7);
    sq_end_session(&run);
}

TEST(a_storm_blows_over) {
    sq_random random = {5};
    for (uint32_t speed = 30; speed <= 80; speed += 50) {
        sq_text text = {0};
        write_json(&text, "{'walls':[" ROOM(7, 11) "],'bodies':[");
        for (uint32_t i = 0; i < 24; i++) {
            const sq_vec2 velocity =
                sq_scale(sq_direction(sq_random_between(&random, 0.0f, 1.0f)), (float)speed);
            write_json(&text, "%s{'kind':'%s','at':[%d,%u],'velocity':[%g,%g]}", i ? "," : "",
                       solids[i % 3], 2 * (int)(i % 6) - 5, 2 + 2 * (i / 6), velocity.x,
                       velocity.y);
        }
        write_json(&text, "]}");
        sq_session run = start_text(&text);
        run_in_room(&run, 8.0, 7.0, 11.0);
        assert_whole(&run, 0.6);
        sq_end_session(&run);
    }
}

/* No outline crosses another here, and the contacts alone would hold each knot for good. */
TEST(a_body_that_is_wrapped_round_another_lets_go) {
    sq_text text;
    sq_notes notes = {0};
    assert_true(sq_read_file(TESTS_FOLDER "/engine/knots.json", &text, &notes));
    sq_session run = start_text(&text);
    run_seconds(&run, 2.0);
    assert_whole(&run, 0.95);
    sq_end_session(&run);
}

/* Within each flock the balls hardly move past each other, until it meets a wall or the other. */
TEST(flocks_of_balls_crash_and_stay_apart) {
    for (int speed = 15; speed <= 60; speed *= 2) {
        sq_text text = {0};
        write_json(&text, "{'walls':[" ROOM(14, 12) "],'bodies':[");
        for (int i = 0; i < 50; i++) {
            const int flock = i / 25;
            write_json(&text, "%s{'kind':'ball','at':[%g,%g],'velocity':[%d,-5]}", i ? "," : "",
                       -12.0 + 17.0 * flock + 1.1 * (i % 5),
                       4.0 + 0.3 * flock + 0.22 * (i % 25 - i % 5), flock ? -speed : speed);
        }
        write_json(&text, "]}");
        sq_session run = start_text(&text);
        for (uint32_t check = 0; check < 8; check++) {
            run_in_room(&run, 0.5, 14.0, 12.0);
            /* The first check falls in the crash itself, which squeezes balls to a tenth. */
            assert_whole(&run, check == 0 ? 0.1 : 0.3);
        }
        sq_end_session(&run);
    }
}

TEST(no_extreme_gains_energy) {
    static const char *const extremes[] = {"'stiffness':1e15",
                                           "'damping':1e15",
                                           "'mass':1e-6,'stiffness':1e5",
                                           "'mass':1e9",
                                           "'stiffness':1e9,'damping':0,'calm':0",
                                           "'stiffness':0",
                                           "'calm':1e6,'friction':1000"};
    for (uint32_t i = 0; i < 2 * SQ_COUNT_OF(extremes); i++) {
        const char *extreme = extremes[i / 2];
        sq_session run =
            start("{'integrator':'%s','walls':[" FLOOR
                  "],'bodies':[{'kind':'ball','at':[0,2],%s},{'kind':'jelly','at':[4,2],%s},"
                  "{'kind':'blob','at':[8,2],%s},{'kind':'rope','from':[11,2],'to':[13,1.5],%s},{'"
                  "kind':'cloth','at':[17,2],'grid':[6,6],%s}]}",
                  i % 2 ? "heun" : "euler", extreme, extreme, extreme, extreme, extreme);
        for (uint32_t look = 0; look < 30; look++) {
            run_seconds(&run, 0.1);
            for (uint32_t body = 0; body < 5; body++) {
                assert_between(mean_position(world_of(&run), body_of(&run, body)).y, 0.0, 2.1);
            }
        }
        assert_below(rms_speed(world_of(&run)), 7.0);
        sq_end_session(&run);
    }
}

TEST(any_gas_is_stable) {
    static const char *const extremes[] = {"'gas':1e15", "'gas':1e15,'stiffness':3000",
                                           "'gas':1e9,'mass':1e-6", "'gas':1e5,'stiffness':0"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(extremes); i++) {
        sq_session run =
            start("{'gravity':[0,0],'bodies':[{'kind':'ball','at':[0,0],%s}]}", extremes[i]);
        run_seconds(&run, 10.0);
        assert_between(outline_area(world_of(&run), body_of(&run, 0)), 0.7, 13.0);
        assert_below(rms_speed(world_of(&run)), 0.5);
        sq_end_session(&run);
    }
}

TEST(a_limit_is_told_once_and_ordinary_values_never) {
    sq_session run = start("{'walls':[" FLOOR "],'bodies':[{'kind':'ball','at':[0,2],'stiffness':"
                           "50000},{'kind':'jelly','at':[4,2],'stiffness':1e9}],"
                           "'script':[{'time':0.5,'do':'spawn','kind':'rope','at':[9,3]}]}");
    sq_notes notes = {0};
    for (uint32_t tick = 0; tick < 120; tick++) {
        sq_session_tick(&run, &notes);
    }
    assert_int_equal(notes.warning_count, 1);
    assert_mentions(notes.warnings[0], "bodies[1]: its stiffness");
    sq_end_session(&run);
}

TEST(a_value_that_is_not_finite_never_spreads) {
    sq_session run = start("{'walls':[" ROOM(
        1, 9) "],'bodies':[{'kind':'jelly','at':[0,0.6]},{'kind':'ball','at':[0,1.7]}]}");
    run_seconds(&run, 1.0);
    world_of(&run)->particles.velocity[22] = sq_v(NAN, INFINITY);
    sq_hand_move(world_of(&run), sq_v(NAN, 0.0f));
    run_in_room(&run, 2.0, 1.0, 9.0);
    assert_whole(&run, 0.85);
    sq_ball_def ball = sq_ball_defaults();
    ball.center.x = NAN;
    assert_int_equal(sq_add_ball(world_of(&run), &ball).serial, 0);
    assert_int_equal(strncmp(sq_world_error(world_of(&run)), "at: ", 4), 0);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(bodies_on_one_spot_part_gently),
        cmocka_unit_test(what_is_nested_or_threaded_comes_out),
        cmocka_unit_test(any_damage_is_mended_in_two_seconds),
        cmocka_unit_test(a_crushed_stack_stands_up_again),
        cmocka_unit_test(a_storm_blows_over),
        cmocka_unit_test(a_body_that_is_wrapped_round_another_lets_go),
        cmocka_unit_test(flocks_of_balls_crash_and_stay_apart),
        cmocka_unit_test(no_extreme_gains_energy),
        cmocka_unit_test(any_gas_is_stable),
        cmocka_unit_test(a_limit_is_told_once_and_ordinary_values_never),
        cmocka_unit_test(a_value_that_is_not_finite_never_spreads),
    };
    return cmocka_run_group_tests_name("recovery", tests, NULL, NULL);
}
