/* Nothing that is passive may add energy, and with no damping and no calm none may be lost. */
#include "truth/experiment.h"

#define POOL                                                                                       \
    "'walls':[{'line':{'point':[0,-9],'normal':[0,1]}}],"                                          \
    "'water':[{'box':[[-500,-9],[500,0]],'density':%g,'drag':%g}]"

/* `scale` is the energy that is in play, in J. */
static void expect_no_gain(experiment *it, double seconds, double scale) {
    begin(it);
    const double before = energy_of(it);
    expect_below(it, (watch_energy(it, seconds).high - before) / scale, 0.02);
    finish(it);
}

/* Displaced water only stores energy, so what starts dry can never have more than it had. */
TEST(water_gives_a_solid_no_energy) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(size, 0.4, 2) SWEEP(mass, 0.02, 50) SWEEP(buoyancy, 1.5, 10, 300) {
            experiment it = {0};
            write_json(&it.scene, "{" POOL ",'bodies':[", buoyancy * mass / (size * size), 0.0);
            write_solid(&it, kind, (point){0, size}, size, size > 1 ? 5 : 3, mass);
            write_json(&it.scene, "," LOSSLESS "}]}");
            expect_no_gain(&it, 8, mass * GRAVITY * size);
        }
    }
}

TEST(water_gives_ropes_and_tied_floats_no_energy) {
    SWEEP(density, 3, 100, 5000) SWEEP(drag, 0, 50) SWEEP(points, 6, 24) {
        experiment it = {0};
        write_json(&it.scene,
                   "{" POOL
                   ",'bodies':[{'kind':'rope','from':[0,0.2],'to':[3,1],'points':%g," LOSSLESS
                   "}]}",
                   density, drag, points);
        expect_no_gain(&it, 5, GRAVITY);
        write_json(&it.scene,
                   "{" POOL ",'bodies':[{'kind':'rope','from':[0.6,1],'to':[3,1],'points':%g,"
                   "'pins':[%g]},{'kind':'ball','at':[0,1]}],'links':[{'from':[0,0],'to':[1,0]}]}",
                   density, drag, points, points - 1);
        expect_no_gain(&it, 5, 2 * GRAVITY);
    }
}

/* Seen from the moving air, wind is only drag. */
static double energy_in_wind(const experiment *it, double wind) {
    return energy_of(it) - wind * total_momentum(&it->run).x +
           0.5 * total_mass(&it->run) * wind * wind;
}

TEST(wind_only_ever_slows_a_body_relative_to_the_air) {
    static const char *const shapes[] = {"'kind':'ball','at':[0,0]", "'kind':'jelly','at':[0,0]",
                                         "'kind':'cloth','at':[0,0]",
                                         "'kind':'rope','from':[0,0],'to':[1,2]"};
    for (uint32_t i = 0; i < COUNT_OF(shapes); i++) {
        SWEEP(mass, 0.002, 0.2, 20) SWEEP(wind, 2, 30) {
            experiment it = {0};
            write_json(&it.scene, "{'gravity':[0,0],'wind':[%g,0],'bodies':[{%s,'mass':%g}]}", wind,
                       shapes[i], mass);
            begin(&it);
            const double scale = 0.5 * mass * wind * wind;
            const double first = energy_in_wind(&it, wind);
            double least = first;
            for (uint32_t look = 0; look < 20; look++) {
                run_seconds(&it.run, 0.1);
                expect_below(&it, (energy_in_wind(&it, wind) - least) / scale, 0.01);
                least = fmin(least, energy_in_wind(&it, wind));
            }
            expect_below(&it, least, first);
            finish(&it);
        }
    }
}

TEST(lift_is_a_weight_turned_over) {
    SWEEP(lift, 0.5, 3, 20) SWEEP(mass, 0.01, 100) {
        experiment it = {0};
        write_json(&it.scene,
                   "{'bodies':[{'kind':'jelly','at':[0,0],'pins':[0],'lift':%g,'mass':%g,"
                   "'stiffness':%g," LOSSLESS "}]}",
                   lift, mass, 2e4 * mass);
        begin(&it);
        for (uint32_t look = 0; look < 20; look++) {
            run_seconds(&it.run, 0.25);
            const sq_energy now = sq_world_energy(it.world);
            expect_between(&it,
                           (now.total - lift * now.gravity) / (fabs(lift - 1) * mass * GRAVITY),
                           -0.02, 0.02);
        }
        finish(&it);
    }
}

TEST(a_hand_that_keeps_still_gives_no_energy) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(mass, 0.01, 300) SWEEP(size, 0.3, 3) SWEEP(grid, 3, 7) {
            experiment it = {0};
            write_json(&it.scene, "{'script':[{'time':0,'do':'grab','at':[%g,0]}],'bodies':[",
                       0.35 * size);
            write_solid(&it, kind, (point){0, 0}, size, grid, mass);
            write_json(&it.scene, "," LOSSLESS "}]}");
            begin(&it);
            const double before = energy_of(&it);
            expect_below(&it, (watch_energy(&it, 4).high - before) / (mass * GRAVITY * size), 0.02);
            expect_above(&it, center_of(&it, 0).y, -2 * size);
            finish(&it);
        }
    }
}

#define BOUNCY_BOX "'walls':[{'points':[[-%g,90],[-%g,0],[%g,0],[%g,90]],'bounce':1,'friction':%g}]"

TEST(a_bouncy_wall_gives_one_body_no_energy) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(size, 0.4, 2) SWEEP(friction, 0, 1) SWEEP(calm, 0, 1.5) {
            experiment it = {0};
            const double side = 1.5 * size;
            write_json(&it.scene, "{" BOUNCY_BOX ",'bodies':[", side, side, side, side, friction);
            write_solid(&it, kind, (point){0, 2 + size}, size, size > 1 ? 6 : 3, 5 * size);
            write_json(&it.scene, ",'velocity':[3,0],'calm':%g%s}]}", calm,
                       calm > 0 ? "" : ",'damping':0");
            expect_no_gain(&it, 10, 5 * size * GRAVITY * (2 + size));
        }
    }
}

TEST(a_bouncy_wall_gives_a_heap_no_energy) {
    SWEEP(count, 2, 9) SWEEP(ratio, 1, 30) {
        experiment it = {0};
        write_json(&it.scene, "{" BOUNCY_BOX ",'bodies':[", 1.3, 1.3, 1.3, 1.3, 0.3);
        double scale = 0.0;
        for (uint32_t i = 0; i < count; i++) {
            const point at = {0.4 * sin(i), 1.5 + 1.3 * i};
            write_solid(&it, i % SOLID_COUNT, at, 1, 4, i % 2 ? ratio : 1);
            write_json(&it.scene, "}%s", i + 1 < count ? "," : "]}");
            scale += (i % 2 ? ratio : 1) * GRAVITY * at.y;
        }
        expect_no_gain(&it, 8, scale);
    }
}

TEST(a_bouncy_wall_gives_linked_bodies_no_energy) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(ratio, 0.1, 1, 10) SWEEP(stiffness, 30, 3000) SWEEP(across, 0, 2) {
            experiment it = {0};
            write_json(&it.scene, "{" BOUNCY_BOX ",'bodies':[", 9.0, 9.0, 9.0, 9.0, 0.6);
            write_solid(&it, kind, (point){0, 2}, 1, 4, 1);
            write_json(&it.scene, "},");
            write_solid(&it, kind, (point){across, 4}, 1, 4, ratio);
            write_json(&it.scene, "}],'links':[{'from':[0,5],'to':[1,5],'stiffness':%g}]}",
                       stiffness);
            expect_no_gain(&it, 8, GRAVITY * (2 + 4 * ratio));
        }
    }
}

/* What the lower body passes on to the upper is not lost, and the wall must not make it good. */
TEST(a_bouncy_wall_gives_a_falling_stack_no_energy) {
    for (solid kind = BALL; kind <= JELLY; kind++) {
        SWEEP(ratio, 0.1, 0.3, 1) SWEEP(gap, 0.1, 0.5) {
            experiment it = {0};
            write_json(&it.scene, "{" BOUNCY_BOX ",'bodies':[", 0.7, 0.7, 0.7, 0.7, 0.0);
            write_solid(&it, kind, (point){0, 3}, 1, 5, 1);
            write_json(&it.scene, "},");
            write_solid(&it, kind, (point){0, 4 + gap}, 1, 5, ratio);
            write_json(&it.scene, "}]}");
            expect_no_gain(&it, 6, GRAVITY * (3 + 4 * ratio));
        }
    }
}

static void expect_energy_kept(experiment *it, double scale) {
    begin(it);
    const double before = energy_of(it);
    const interval seen = watch_energy(it, 8);
    expect_below(it, (seen.high - before) / scale, 0.03);
    expect_below(it, (before - seen.low) / scale, 0.03);
    finish(it);
}

TEST(a_lossless_solid_keeps_its_energy) {
    for (solid kind = 0; kind < SOLID_COUNT; kind++) {
        SWEEP(mass, 0.05, 80) SWEEP(size, 0.5, 2) SWEEP(grid, 3, 7) {
            experiment it = {0};
            write_json(&it.scene, "{'bodies':[");
            write_solid(&it, kind, (point){0, 0}, size, grid, mass);
            write_json(&it.scene, ",'pins':[0]," LOSSLESS "}]}");
            expect_energy_kept(&it, mass * GRAVITY * size);
        }
    }
}

TEST(a_lossless_fibre_keeps_its_energy_as_it_stiffens) {
    SWEEP(load, 3, 30, 300) SWEEP(points, 2, 8, 24) {
        experiment it = {0};
        write_json(
            &it.scene,
            "{'bodies':[{'kind':'rope','from':[0,0],'to':[0,-3],'points':%g,'pins':[0]," LOSSLESS
            ",'masses':[",
            points);
        for (uint32_t i = 1; i < points; i++) {
            write_json(&it.scene, "%g,", 1 / points);
        }
        write_json(&it.scene, "%g],'stiffness':%g,'stiffening':0.04}]}", load, 500 * points);
        experiment probe = it;
        begin(&probe);
        const double stretch = watch_travel(&probe, 0, 1);
        sq_end_session(&probe.run);
        expect_energy_kept(&it, load * GRAVITY * 2 * stretch);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(water_gives_a_solid_no_energy),
        cmocka_unit_test(water_gives_ropes_and_tied_floats_no_energy),
        cmocka_unit_test(wind_only_ever_slows_a_body_relative_to_the_air),
        cmocka_unit_test(lift_is_a_weight_turned_over),
        cmocka_unit_test(a_hand_that_keeps_still_gives_no_energy),
        cmocka_unit_test(a_bouncy_wall_gives_one_body_no_energy),
        cmocka_unit_test(a_bouncy_wall_gives_a_heap_no_energy),
        cmocka_unit_test(a_bouncy_wall_gives_linked_bodies_no_energy),
        cmocka_unit_test(a_bouncy_wall_gives_a_falling_stack_no_energy),
        cmocka_unit_test(a_lossless_solid_keeps_its_energy),
        cmocka_unit_test(a_lossless_fibre_keeps_its_energy_as_it_stiffens),
    };
    return cmocka_run_group_tests_name("energy", tests, NULL, NULL);
}
