/* Attractors and repelling walls. */
#include "library/support.h"

static sq_attractor_id attract(sq_world *world, sq_attractor_def def) {
    def.mask = def.mask ? def.mask : SQ_ALL_CATEGORIES;
    const sq_attractor_id id = sq_create_attractor(world, &def);
    assert_true(id.serial);
    return id;
}

/* The most by which the energy strays, as a share of the most kinetic energy. */
static double energy_error(sq_world *world, uint32_t ticks) {
    const double start = sq_world_energy(world).total;
    double error = 0;
    double kinetic = 0;
    for (uint32_t tick = 0; tick < ticks; tick++) {
        sq_world_tick(world);
        error = fmax(error, fabs(sq_world_energy(world).total - start));
        kinetic = fmax(kinetic, sq_world_energy(world).kinetic);
    }
    return error / kinetic;
}

TEST(a_circular_orbit_keeps_its_radius_and_its_period_at_any_falloff) {
    for (uint32_t halves = 0; halves <= 4; halves++) {
        sq_world *world = create_space();
        const float falloff = 0.5f * (float)halves;
        attract(world, (sq_attractor_def){.position = {1, 1}, .strength = 8, .falloff = falloff});
        const sq_body_id moon = add_particle(world, 3, 1);
        const float speed = sqrtf(8 * powf(2, 1 - falloff));
        assert_true(sq_body_set_velocity(world, moon, xy(0, speed)));
        run(world, 1200);
        const sq_vec2 place = sq_body_center(world, moon);
        assert_close(place.x, 1 + 2 * cos(5.0 * speed), 0.02);
        assert_close(place.y, 1 + 2 * sin(5.0 * speed), 0.02);
        sq_world_destroy(world);
    }
}

TEST(falling_through_the_centre_again_and_again_gains_no_energy) {
    const sq_attractor_def defs[] = {{.strength = 30, .falloff = 1, .radius = 0.5f},
                                     {.strength = 20, .falloff = 2},
                                     {.strength = 20, .falloff = 2, .radius = 0.1f},
                                     {.strength = 50}};
    for (uint32_t i = 0; i < COUNT_OF(defs); i++) {
        sq_world *world = create_space();
        attract(world, defs[i]);
        const sq_body_id dot = add_particle(world, 1, 0);
        float furthest = 0;
        for (uint32_t tick = 0; tick < 2400; tick++) {
            sq_world_tick(world);
            furthest = fmaxf(furthest, length(sq_body_center(world, dot)));
        }
        assert_close(furthest, 1, 0.02);
        sq_world_destroy(world);
    }
}

TEST(centring_swings_a_body_as_one_mass_and_damping_settles_it) {
    sq_world *world = create_space();
    const sq_attractor_id id = attract(world, (sq_attractor_def){.stiffness = 4});
    const sq_body_id jelly = add_jelly(world, 3, 0);
    assert_below(energy_error(world, 120), 0.01);
    assert_close(sq_body_center(world, jelly).x, 3 * cos(2.0), 0.01);
    assert_below(fabsf(sq_body_peak_strain(world, jelly)), 1e-3);
    sq_attractor_def def = sq_attractor_definition(world, id);
    def.stiffness = def.damping = SQ_MAX_STRENGTH;
    assert_true(sq_attractor_configure(world, id, &def));
    run(world, 120);
    assert_below(length(sq_body_center(world, jelly)), 1e-3);
    sq_world_destroy(world);
}

TEST(a_repelling_floor_floats_a_particle_about_the_height_where_it_matches_gravity) {
    sq_world *world = sq_world_create();
    sq_wall_def floor = sq_wall_defaults();
    floor.repulsion = 4 * (float)GRAVITY;
    floor.falloff = 2;
    assert_true(sq_add_wall(world, &floor));
    const sq_body_id dot = add_particle(world, 0, 6);
    assert_below(energy_error(world, 1200), 0.01);
    sq_settings settings = sq_world_settings(world);
    settings.drag = 5;
    assert_true(sq_world_configure(world, &settings));
    run(world, 1200);
    assert_close(sq_body_center(world, dot).y, 2.05, 0.01);
    floor.points = (sq_vec2[]){{0, 0}, {1, 0}};
    floor.point_count = 2;
    assert_false(sq_add_wall(world, &floor));
    sq_world_destroy(world);
}

TEST(an_attractor_wakes_what_its_mask_takes_and_lets_it_sleep_again) {
    sq_world *world = create_ground();
    const sq_body_id taken = add_particle(world, -1, 0.1f);
    const sq_body_id left = add_particle(world, 1, 0.1f);
    assert_true(sq_body_set_filter(world, taken, (sq_filter){2, SQ_ALL_CATEGORIES}));
    run_until_asleep(world, taken);
    attract(world,
            (sq_attractor_def){.position = {0, 3}, .stiffness = 98.1f, .damping = 20, .mask = 2});
    run(world, 2);
    run_until_asleep(world, taken);
    assert_close(sq_body_center(world, taken).y, 2.9, 0.01);
    assert_below(sq_body_center(world, left).y, 0.1);
    sq_world_destroy(world);
}

TEST(a_rider_follows_its_particle_through_a_cut_and_a_save_and_outlasts_it) {
    sq_world *world = create_space();
    const sq_body_id rope = add_rope(world, xy(0, 0), xy(4, 0), 9);
    const sq_body_id far = add_particle(world, 4, 9);
    const sq_attractor_id id =
        attract(world, (sq_attractor_def){.strength = 1, .body = rope, .particle = 8});
    sq_world_cut(world, xy(3.2f, -1), xy(3.2f, 1));
    const sq_attractor_def def = sq_attractor_definition(world, id);
    assert_true(def.body.serial > far.serial && def.position.x == 4);
    run(world, 20);
    sq_world *restored = reload(world);
    use_threads(restored, 3);
    run(world, 100);
    run(restored, 100);
    assert_int_equal(sq_world_hash(restored), sq_world_hash(world));
    assert_close(sq_body_center(world, far).y, 8.5, 0.01);
    const sq_vec2 last = sq_body_position(world, def.body, def.particle);
    sq_remove_body(world, def.body);
    assert_int_equal(sq_attractor_definition(world, id).body.serial, 0);
    assert_true(length(minus(sq_attractor_definition(world, id).position, last)) == 0);
    sq_world_destroy(restored);
    sq_world_destroy(world);
}

TEST(the_strongest_fields_leave_everything_finite) {
    for (uint32_t i = 0; i < 8; i++) {
        sq_world *world = create_ground();
        const float strength = (i & 1u ? SQ_MAX_PULL : 1e-40f) * (i & 2u ? -1.0f : 1.0f);
        const float falloff = i & 4u ? SQ_MAX_FALLOFF : 0;
        attract(world,
                (sq_attractor_def){.position = {0, 2}, .strength = strength, .falloff = falloff});
        assert_true(sq_add_wall(
            world,
            &(sq_wall_def){.line_normal = {0, 1}, .repulsion = strength, .falloff = falloff}));
        (void)add_particle(world, 0, 2);
        (void)add_jelly(world, 2, 2);
        run(world, 30);
        assert_finite(world);
        assert_true(isfinite(sq_world_energy(world).total));
        sq_world_destroy(world);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_circular_orbit_keeps_its_radius_and_its_period_at_any_falloff),
        cmocka_unit_test(falling_through_the_centre_again_and_again_gains_no_energy),
        cmocka_unit_test(centring_swings_a_body_as_one_mass_and_damping_settles_it),
        cmocka_unit_test(
            a_repelling_floor_floats_a_particle_about_the_height_where_it_matches_gravity),
        cmocka_unit_test(an_attractor_wakes_what_its_mask_takes_and_lets_it_sleep_again),
        cmocka_unit_test(a_rider_follows_its_particle_through_a_cut_and_a_save_and_outlasts_it),
        cmocka_unit_test(the_strongest_fields_leave_everything_finite),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
