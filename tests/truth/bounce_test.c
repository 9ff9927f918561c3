/* How lively a body is depends on its material and on the wall, and not on its mesh. */
#include "truth/experiment.h"

/* Leaves the experiment open. The share of a 3 m drop that comes back. */
static double rebound(experiment *it, solid kind, double size, double grid, double mass,
                      double bounce) {
    write_json(&it->scene, "{'walls':[{'points':[[-60,0],[60,0]],'bounce':%g}],'bodies':[", bounce);
    write_solid(it, kind, (point){0, 3.05 + size / 2}, size, grid, mass);
    write_json(&it->scene, "}]}");
    begin(it);
    return (next_apex(it) - 0.05 - size / 2) / 3;
}

TEST(a_bouncier_wall_throws_a_body_higher) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(size, 0.4, 2) SWEEP(grid, 3, 9) {
            double lower = -INFINITY;
            SWEEP(bounce, 0, 0.5, 0.8, 1) {
                experiment it = {0};
                const double share = rebound(&it, kind, size, grid, pow(size, 4), bounce);
                expect_between(&it, share, fmax(lower + 0.03, bounce == 1 ? 0.75 : -1), 1.02);
                lower = share;
                finish(&it);
            }
        }
    }
}

TEST(a_default_ball_regains_a_third_of_its_drop) {
    SWEEP(mass, 0.01, 1, 500) {
        experiment it = {0};
        expect_between(&it, rebound(&it, BALL, 1, 5, mass, 0), 1.0 / 3, 0.7);
        finish(&it);
    }
}

TEST(a_finer_mesh_bounces_much_the_same) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(size, 0.5, 1, 2) {
            experiment it = {0};
            const double usual = rebound(&it, kind, size, 5, size, 0);
            finish(&it);
            SWEEP(grid, 4, 9, 15) {
                expect_between(&it, rebound(&it, kind, size, grid, size, 0) - usual, -0.15, 0.15);
                finish(&it);
            }
        }
    }
}

TEST(a_finer_mesh_sags_much_the_same) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(size, 0.5, 2) {
            double usual = 0.0;
            SWEEP(grid, 5, 9, 15) {
                experiment it = {0};
                write_json(&it.scene, "{'drag':5,'walls':[" GROUND "],'bodies':[");
                write_solid(&it, kind, (point){0, 0.6 * size}, size, grid, size);
                write_json(&it.scene, "}]}");
                begin(&it);
                run_seconds(&it.run, 2);
                const sq_box box = sq_body_bounds(it.world, body_of(&it.run, 0));
                usual = grid == 5 ? box.max.y - box.min.y : usual;
                expect_near(&it, box.max.y - box.min.y, usual, 0.05);
                finish(&it);
            }
        }
    }
}

TEST(a_jelly_wobbles_after_a_nudge) {
    SWEEP(mass, 0.05, 50) SWEEP(size, 0.5, 2) SWEEP(grid, 3, 5, 11) {
        experiment it = {0};
        write_json(&it.scene, "{'walls':[{'points':[[-9,0],[9,0]],'friction':9}],'bodies':[");
        write_solid(&it, JELLY, (point){0, 0.06 + size / 2}, size, grid, mass);
        write_json(&it.scene, "}]}");
        begin(&it);
        run_seconds(&it.run, 1);
        assert_true(sq_body_set_velocity(it.world, body_of(&it.run, 0), sq_v(0.8f, 0.0f)));
        uint32_t turns = 0;
        for (uint32_t tick = 0; tick < 2 * SQ_TICKS_PER_SECOND; tick++) {
            run_ticks(&it.run, 1);
            turns += mean_velocity(it.world, body_of(&it.run, 0)).x * (turns % 2 ? 1 : -1) > 0.05;
        }
        expect_above(&it, turns, 3);
        finish(&it);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_bouncier_wall_throws_a_body_higher),
        cmocka_unit_test(a_default_ball_regains_a_third_of_its_drop),
        cmocka_unit_test(a_finer_mesh_bounces_much_the_same),
        cmocka_unit_test(a_finer_mesh_sags_much_the_same),
        cmocka_unit_test(a_jelly_wobbles_after_a_nudge),
    };
    return cmocka_run_group_tests_name("bounce", tests, NULL, NULL);
}
