/* Deformation dies away under any load, and motion that deforms nothing does not. */
#include "truth/experiment.h"

TEST(a_dropped_body_comes_to_rest) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(size, 0.4, 1, 2.5) SWEEP(grid, 3, 5, 9) {
            experiment it = {0};
            write_json(&it.scene, "{'walls':[" GROUND "],'bodies':[");
            write_solid(&it, kind, (point){0, 1.5 + size / 2}, size, grid, pow(10, grid - 6));
            write_json(&it.scene, "}]}");
            begin(&it);
            run_seconds(&it.run, 15);
            expect_below(&it, watch_travel(&it, 0, 3) / size, 0.02);
            finish(&it);
        }
    }
}

TEST(a_rolling_ball_slows_and_a_soft_one_sooner) {
    SWEEP(mass, 0.1, 10) SWEEP(grid, 7, 15) {
        double speeds[2];
        for (uint32_t soft = 0; soft < 2; soft++) {
            experiment it = {0};
            write_json(&it.scene, "{'walls':[" GROUND "],'bodies':[");
            write_solid(&it, BALL, (point){0, 0.56}, 1, grid, mass);
            write_json(&it.scene, ",'velocity':[4,0],'gas':%g}]}", mass * (soft ? 25 : 200));
            begin(&it);
            run_seconds(&it.run, 4);
            speeds[soft] = mean_velocity(it.world, body_of(&it.run, 0)).x;
            /* A hoop that lost nothing in rolling would keep half of its 4 m/s. */
            expect_below(&it, speeds[soft], soft ? fmin(speeds[0], 1.5) : 2.0);
            finish(&it);
        }
    }
}

static void expect_swing_to_die(experiment *it, uint32_t body) {
    begin(it);
    const double first = watch_travel(it, body, 3);
    run_seconds(&it->run, 12);
    expect_below(it, watch_travel(it, body, 3), fmax(0.2 * first, 0.01));
    finish(it);
}

TEST(a_load_on_a_rope_stops_bouncing) {
    SWEEP(ratio, 10, 100, 1000) SWEEP(points, 5, 30) SWEEP(length, 1, 6) {
        experiment it = {0};
        const double mass = length * length / 10;
        write_json(&it.scene,
                   "{'bodies':[{'kind':'rope','from':[0,0],'to':[0,%g],'points':%g,'mass':%g,"
                   "'pins':[0]},{'kind':'mesh','particles':[[0,%g]],'mass':%g}],"
                   "'links':[{'from':[0,%g],'to':[1,0]}]}",
                   -length, points, mass, -length - 0.2, ratio * mass, points - 1);
        expect_swing_to_die(&it, 1);
    }
}

/* By how much the weight's distance from the pin varies in 3 s. A swing about the pin is motion. */
static double watch_stretch(experiment *it, uint32_t pin) {
    interval seen = {INFINITY, 0.0};
    for (uint32_t tick = 0; tick < 3 * SQ_TICKS_PER_SECOND; tick++) {
        run_ticks(&it->run, 1);
        const double distance = distance_between(place_of(it, 0, pin), center_of(it, 1));
        seen = (interval){fmin(seen.low, distance), fmax(seen.high, distance)};
    }
    return seen.high - seen.low;
}

TEST(a_weight_that_hangs_from_a_solid_stops_bouncing) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(ratio, 3, 20) SWEEP(grid, 3, 7) {
            /* A round body's particles start at its right, so gravity points that way. */
            const double near_end = kind == JELLY ? grid * (grid + 1) / 2 - 1 : 0;
            const double far_end = kind == JELLY ? grid * (grid - 1) / 2 : 2 * (grid + 1);
            experiment it = {0};
            write_json(&it.scene, "{'gravity':[9.81,0],'bodies':[");
            write_solid(&it, kind, (point){0, 0}, 1, grid, 2);
            write_json(&it.scene,
                       ",'pins':[%g]},{'kind':'mesh','particles':[[0.9,0]],'mass':%g}],"
                       "'links':[{'from':[0,%g],'to':[1,0]}]}",
                       far_end, 2 * ratio, near_end);
            begin(&it);
            const double first = watch_stretch(&it, (uint32_t)far_end);
            run_seconds(&it.run, 12);
            expect_below(&it, watch_stretch(&it, (uint32_t)far_end), fmax(0.2 * first, 0.01));
            finish(&it);
        }
    }
}

TEST(a_weight_that_lies_on_a_solid_stops_bouncing) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(ratio, 3, 15) SWEEP(grid, 4, 7) {
            experiment it = {0};
            write_json(&it.scene, "{'walls':[{'points':[[-0.8,4],[-0.8,0],[0.8,0],[0.8,4]],"
                                  "'friction':0}],'bodies':[");
            write_solid(&it, kind, (point){0, 0.65}, 1.1, grid, 2);
            write_json(&it.scene, "},");
            write_solid(&it, JELLY, (point){0, 2.1}, 1.45, 4, 2 * ratio);
            write_json(&it.scene, "}]}");
            expect_swing_to_die(&it, 1);
        }
    }
}

/* The rope that has passed over adds to the pull, hence the cosh. */
TEST(calm_does_not_brake_a_rope_on_a_pulley) {
    SWEEP(radius, 0.3, 0.8) SWEEP(spacing, 0.05, 0.1) SWEEP(mass, 0.1, 20) {
        experiment it = {0};
        write_pulley(&it, radius, spacing, 0.5 * mass, mass, 2 * mass);
        write_json(&it.scene, "}]}");
        begin(&it);
        const sq_body_id rope = body_of(&it.run, 0);
        const double rate = sqrt(GRAVITY / 3.5 / chain_length(it.world, rope));
        run_seconds(&it.run, 1.2);
        const uint32_t last = sq_body_particle_count(it.world, rope) - 1;
        expect_near(&it, (place_of(&it, 0, 0).y - place_of(&it, 0, last).y) / 2,
                    GRAVITY / 3.5 / (rate * rate) * (cosh(1.2 * rate) - 1), 0.1);
        finish(&it);
    }
}

TEST(calm_does_not_brake_a_flight_or_a_spin) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(size, 0.3, 3) SWEEP(calm, 1.5, 100) {
            experiment it = {0};
            write_json(&it.scene, "{'gravity':[0,0],'bodies':[");
            write_solid(&it, kind, (point){0, 0}, size, 5, size);
            write_json(&it.scene, ",'calm':%g,'velocity':[1,0]}]}", calm);
            begin(&it);
            assert_true(sq_body_set_spin(it.world, body_of(&it.run, 0), 2.0f));
            run_seconds(&it.run, 3);
            const double spin = sq_body_motion(it.world, body_of(&it.run, 0)).spin;
            run_seconds(&it.run, 5);
            expect_near(&it, sq_body_motion(it.world, body_of(&it.run, 0)).spin, spin, 0.005);
            expect_near(&it, mean_velocity(it.world, body_of(&it.run, 0)).x, 1.0, 0.005);
            finish(&it);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_dropped_body_comes_to_rest),
        cmocka_unit_test(a_rolling_ball_slows_and_a_soft_one_sooner),
        cmocka_unit_test(a_load_on_a_rope_stops_bouncing),
        cmocka_unit_test(a_weight_that_hangs_from_a_solid_stops_bouncing),
        cmocka_unit_test(a_weight_that_lies_on_a_solid_stops_bouncing),
        cmocka_unit_test(calm_does_not_brake_a_rope_on_a_pulley),
        cmocka_unit_test(calm_does_not_brake_a_flight_or_a_spin),
    };
    return cmocka_run_group_tests_name("settling", tests, NULL, NULL);
}
