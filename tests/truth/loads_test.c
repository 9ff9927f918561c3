/* Default ropes, cloth and links hold heavy loads, and a stated stiffness follows Hooke. */
#include "truth/experiment.h"

static void write_hanging_rope(experiment *it, bool by_particles, double length, double points) {
    write_json(&it->scene, "{'kind':'rope','pins':[0],");
    if (!by_particles) {
        write_json(&it->scene, "'from':[0,0],'to':[0,%g],'points':%g", -length, points);
        return;
    }
    write_json(&it->scene, "'particles':[[0,0]");
    for (uint32_t i = 1; i < points; i++) {
        write_json(&it->scene, ",[0,%g]", -length * i / (points - 1));
    }
    write_json(&it->scene, "],'springs':[[0,1]");
    for (uint32_t i = 2; i < points; i++) {
        write_json(&it->scene, ",[%u,%u]", i - 1, i);
    }
    write_json(&it->scene, "]");
}

static void write_load(experiment *it, double length, double points, double mass) {
    write_json(&it->scene,
               "},{'kind':'mesh','particles':[[0,%g]],'mass':%g}],"
               "'links':[{'from':[0,%g],'to':[1,0]}]}",
               -length - 0.2, mass, points - 1);
}

TEST(a_default_rope_and_its_knot_hold_hundreds_of_times_their_mass) {
    SWEEP(by_particles, 0, 1) SWEEP(length, 1, 8) SWEEP(points, 4, 20, 60) SWEEP(ratio, 100, 500) {
        experiment it = {0};
        const double mass = length * length / 10;
        write_json(&it.scene, "{'drag':4,'bodies':[");
        write_hanging_rope(&it, by_particles > 0, length, points);
        write_json(&it.scene, ",'mass':%g", mass);
        write_load(&it, length, points, ratio * mass);
        begin(&it);
        run_seconds(&it.run, 2);
        expect_between(&it, -center_of(&it, 1).y / (length + 0.2) - 1, 0.0,
                       ratio > 100 ? 0.5 : 0.25);
        finish(&it);
    }
}

TEST(a_stated_stiffness_follows_hooke_under_any_load) {
    SWEEP(by_particles, 0, 1) SWEEP(points, 3, 20) SWEEP(load, 0.5, 200) SWEEP(strain, 0.1, 1.5) {
        experiment it = {0};
        const double weight = (load + load / 20) * GRAVITY; /* with half of the rope's own */
        write_json(&it.scene, "{'drag':5,'bodies':[");
        write_hanging_rope(&it, by_particles > 0, 2, points);
        write_json(&it.scene, ",'mass':%g,'stiffness':%g", load / 10,
                   weight * (points - 1) / (2 * strain));
        write_load(&it, 2, points, load);
        begin(&it);
        run_seconds(&it.run, 9);
        expect_near(&it, chain_length(it.world, body_of(&it.run, 0)) - 2, 2 * strain, 0.005);
        finish(&it);
    }
}

/* The same threads as a grid has along and across. */
static void write_net_of_particles(experiment *it, double width, uint32_t columns) {
    write_json(&it->scene, "'particles':[");
    for (uint32_t i = 0; i < 2 * columns; i++) {
        write_json(&it->scene, "%s[%g,%g]", i ? "," : "",
                   width * ((i < columns ? i : i - columns) / (columns - 1.0) - 0.5),
                   width * (i < columns ? -0.05 : 0.05));
    }
    write_json(&it->scene, "],'springs':[[0,%u]", columns);
    for (uint32_t i = 1; i < columns; i++) {
        write_json(&it->scene, ",[%u,%u],[%u,%u],[%u,%u]", i - 1, i, columns + i - 1, columns + i,
                   i, columns + i);
    }
    write_json(&it->scene, "]");
}

TEST(a_default_hammock_holds_a_hundred_times_its_mass) {
    SWEEP(by_particles, 0, 1) SWEEP(width, 2, 6) SWEEP(columns, 10, 30) {
        experiment it = {0};
        const double mass = width * width / 16;
        write_json(&it.scene, "{'drag':1,'bodies':[{'kind':'cloth','mass':%g,'pins':[0,%g,%g,%g],",
                   mass, columns - 1, columns, 2 * columns - 1);
        if (by_particles > 0) {
            write_net_of_particles(&it, width, (uint32_t)columns);
        } else {
            write_json(&it.scene, "'at':[0,0],'size':[%g,%g],'grid':[%g,2]", width, width / 10,
                       columns);
        }
        write_json(&it.scene, "},");
        write_solid(&it, BALL, (point){0, width / 4}, width / 4, 5, 100 * mass);
        write_json(&it.scene, "}]}");
        begin(&it);
        run_seconds(&it.run, 3);
        expect_between(&it, -center_of(&it, 1).y / width, -0.2, 0.4);
        finish(&it);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_default_rope_and_its_knot_hold_hundreds_of_times_their_mass),
        cmocka_unit_test(a_stated_stiffness_follows_hooke_under_any_load),
        cmocka_unit_test(a_default_hammock_holds_a_hundred_times_its_mass),
    };
    return cmocka_run_group_tests_name("loads", tests, NULL, NULL);
}
