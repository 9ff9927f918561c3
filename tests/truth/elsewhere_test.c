/* The laws are the same in any company, at any place and at any speed. */
#include "truth/experiment.h"

#include <squidge/edit.h>
#include <squidge/queries.h>

/* The bystanders stand on the same mat, and so are in the same island. */
static void begin_on_mat(experiment *it, solid kind, double mass, uint32_t bystanders) {
    write_json(&it->scene, "{'walls':[" GROUND "],'bodies':[");
    write_solid(it, kind, (point){0, 3.5}, 1, 5, mass);
    write_json(&it->scene, "},{'kind':'jelly','at':[28,0.28],'size':[60,0.5],'grid':[121,2],"
                           "'mass':60,'stiffness':3000}");
    for (uint32_t i = 0; i < bystanders; i++) {
        write_json(&it->scene, ",");
        write_solid(it, i % 2 ? BALL : JELLY, (point){57 - 1.1 * i, 0.98}, 0.8, 3, 1);
        write_json(&it->scene, "}");
    }
    write_json(&it->scene, "]}");
    begin(it);
}

TEST(far_bodies_in_the_same_island_change_no_bounce) {
    for (solid kind = BALL; kind <= JELLY; kind++) {
        SWEEP(mass, 0.3, 3) {
            double alone[2] = {0};
            SWEEP(bystanders, 0, 1, 13, 14, 40) {
                experiment it = {0};
                begin_on_mat(&it, kind, mass, (uint32_t)bystanders);
                for (uint32_t bounce = 0; bounce < 2; bounce++) {
                    const double apex = next_apex(&it);
                    alone[bounce] = bystanders == 0 ? apex : alone[bounce];
                    expect_between(&it, apex - alone[bounce], -0.03, 0.03);
                }
                finish(&it);
            }
        }
    }
}

TEST(a_stiff_bystander_changes_no_bounce) {
    for (solid kind = BALL; kind <= JELLY; kind++) {
        double alone = 0.0;
        SWEEP(stiffness, 300, 5e4) {
            experiment it = {0};
            begin_on_mat(&it, kind, 1, 1);
            const sq_item bystander = {SQ_ITEM_BODY, body_of(&it.run, 2), 0};
            assert_true(sq_set_property(it.world, &bystander, 1, SQ_STIFFNESS, (float)stiffness));
            const double apex = next_apex(&it);
            alone = alone == 0.0 ? apex : alone;
            expect_between(&it, apex - alone, -0.06, 0.06);
            finish(&it);
        }
    }
}

TEST(a_slow_drift_is_kept_far_from_the_origin) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(place, 30, -300, 2000, 9000)
        SWEEP(speed, place < 9000 ? 0.01 : 0.1, -0.1) SWEEP(substeps, 0, 32) {
            experiment it = {0};
            write_json(&it.scene,
                       "{'gravity':[0,0],'substeps':%g,'bounds':[[-9900,-9900],[9900,9900]],"
                       "'bodies':[",
                       substeps);
            write_solid(&it, kind, (point){place, place}, 1, 4, 1);
            write_json(&it.scene, ",'velocity':[%g,%g]}]}", speed, -speed);
            begin(&it);
            const point from = center_of(&it, 0);
            run_seconds(&it.run, 4);
            expect_near(&it, center_of(&it, 0).x - from.x, 4 * speed, 0.05);
            expect_near(&it, center_of(&it, 0).y - from.y, -4 * speed, 0.05);
            finish(&it);
        }
    }
}

TEST(a_body_that_turns_on_a_gentle_icy_slope_slides_back) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(pull, 0.01, 0.05) SWEEP(size, 0.5, 2) {
            experiment it = {0};
            write_json(&it.scene,
                       "{'gravity':[%g,-9.81],'walls':[{'points':[[-60,0],[60,0]],'friction':0}],"
                       "'bodies':[",
                       -pull);
            write_solid(&it, kind, (point){0, 0.06 + size / 2}, size, 5, size * size);
            write_json(&it.scene, ",'velocity':[%g,0]}]}", 5 * pull);
            begin(&it);
            run_seconds(&it.run, 10);
            expect_near(&it, mean_velocity(it.world, body_of(&it.run, 0)).x, -5 * pull, 0.05);
            finish(&it);
        }
    }
}

static double rest_area(const experiment *it) {
    double area = 0.0;
    for (uint32_t i = 0; i < it->world->bodies.count; i++) {
        area += it->world->bodies.items[i].geometry.rest_area;
    }
    return area;
}

static double present_area(const experiment *it) {
    double area = 0.0;
    for (uint32_t i = 0; i < sq_world_body_count(it->world); i++) {
        area += outline_area(it->world, body_of(&it->run, i));
    }
    return area;
}

TEST(two_dozen_cuts_keep_the_area_and_the_mass) {
    sq_random random = {12};
    for (solid kind = JELLY; kind <= BLOB; kind++) {
        SWEEP(size, 1.5, 4) SWEEP(grid, 4, 9) {
            experiment it = {0};
            write_json(&it.scene, "{'gravity':[0,0],'drag':2,'bodies':[");
            write_solid(&it, kind, (point){0, 0}, size, grid, grid);
            write_json(&it.scene, "}]}");
            begin(&it);
            run_seconds(&it.run, 1);
            const double at_rest = rest_area(&it);
            const double seen = present_area(&it);
            for (uint32_t cut = 0; cut < 24; cut++) {
                const sq_vec2 along = sq_scale(sq_direction(sq_random_between(&random, 0, 1)), 20);
                const sq_vec2 through = sq_scale(
                    sq_left(along), sq_random_between(&random, -0.02f, 0.02f) * (float)size);
                sq_world_cut(it.world, sq_sub(through, along), sq_add(through, along));
                run_ticks(&it.run, 3);
            }
            run_seconds(&it.run, 1);
            expect_above(&it, sq_world_body_count(it.world), 10);
            expect_near(&it, total_mass(&it.run), grid, 0.001);
            expect_near(&it, rest_area(&it), at_rest, 0.005);
            expect_near(&it, present_area(&it), seen, 0.02);
            finish(&it);
        }
    }
}

TEST(a_cut_elsewhere_leaves_a_sleeper_its_contacts) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        for (uint32_t sleeper = 0; sleeper < 2; sleeper++) {
            experiment it = {0};
            write_json(&it.scene, "{'drag':3,'walls':[" FLOOR "],'bodies':[");
            for (uint32_t i = 0; i < 2; i++) {
                write_solid(&it, kind, (point){i == sleeper ? 0 : 9, 0.6}, 1, 5, 1);
                write_json(&it.scene, i ? "}]}" : "},");
            }
            begin(&it);
            run_seconds(&it.run, 20);
            const sq_body_id id = body_of(&it.run, sleeper);
            const uint32_t contacts = sq_body_contacts(it.world, id, NULL, 0);
            const uint32_t springs = sq_world_spring_count(it.world);
            sq_world_cut(it.world, sq_v(9.1f, 2.0f), sq_v(8.9f, -1.0f));
            run_ticks(&it.run, 2);
            assert_int_not_equal(sq_world_spring_count(it.world), springs);
            expect_above(&it, sq_body_is_asleep(it.world, id), 1);
            expect_between(&it, sq_body_contacts(it.world, id, NULL, 0), fmax(contacts, 1),
                           contacts);
            finish(&it);
        }
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(far_bodies_in_the_same_island_change_no_bounce),
        cmocka_unit_test(a_stiff_bystander_changes_no_bounce),
        cmocka_unit_test(a_slow_drift_is_kept_far_from_the_origin),
        cmocka_unit_test(a_body_that_turns_on_a_gentle_icy_slope_slides_back),
        cmocka_unit_test(two_dozen_cuts_keep_the_area_and_the_mass),
        cmocka_unit_test(a_cut_elsewhere_leaves_a_sleeper_its_contacts),
    };
    return cmocka_run_group_tests_name("elsewhere", tests, NULL, NULL);
}
