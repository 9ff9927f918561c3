/* Sticky walls. */
#include "library/support.h"

static void coat(sq_world *world, sq_wall_id id, float stickiness, float tack, float bounce) {
    sq_wall_def def = sq_wall_definition(world, id);
    def.stickiness = stickiness;
    def.tack = tack;
    def.bounce = bounce;
    def.friction = 0;
    assert_true(sq_wall_configure(world, id, &def));
}

TEST(a_ceiling_holds_a_weight_up_to_its_stickiness) {
    for (uint32_t i = 0; i < 8; i++) {
        const bool strong = i & 1u;
        sq_world *world = sq_world_create();
        sq_settings settings = sq_world_settings(world);
        settings.integrator = i & 4u ? SQ_HEUN : SQ_EULER;
        assert_true(sq_world_configure(world, &settings));
        const sq_wall_id ceiling =
            i & 2u ? add_line(world, xy(0, 1), xy(0, -1)) : add_segment(world, xy(-5, 1), xy(5, 1));
        coat(world, ceiling, (float)GRAVITY * (strong ? 1.05f : 0.95f), 0, 0);
        const sq_body_id dot = add_particle(world, 0, 0.5f);
        assert_true(sq_body_set_velocity(world, dot, xy(2, 5)));
        run(world, 240);
        assert_true(sq_body_is_asleep(world, dot) == strong);
        assert_true(strong ? sq_body_center(world, dot).y > 0.9f
                           : sq_body_center(world, dot).y < 0);
        assert_below(sq_body_center(world, dot).x, 0.25);
        sq_world_destroy(world);
    }
}

TEST(tack_is_taken_from_a_rebound_and_catches_a_slow_one) {
    const float speeds[][2] = {{10, 5}, {3, 0}};
    for (uint32_t i = 0; i < COUNT_OF(speeds); i++) {
        sq_world *world = create_space();
        coat(world, add_line(world, xy(0, 0), xy(0, 1)), 1, 3, 0.8f);
        const sq_body_id dot = add_particle(world, 0, 1);
        assert_true(sq_body_set_velocity(world, dot, xy(1, -speeds[i][0])));
        run(world, 60);
        assert_close(sq_body_velocity(world, dot, 0).y, speeds[i][1], 0.01);
        assert_close(sq_body_velocity(world, dot, 0).x, i == 0 ? 1 : 0, 1e-6);
        sq_world_destroy(world);
    }
}

TEST(a_thrown_jelly_hangs_on_a_wall_through_a_save_until_the_wall_is_cleaned) {
    sq_world *world = sq_world_create();
    const sq_wall_id wall = add_segment(world, xy(1, -9), xy(1, 9));
    coat(world, wall, 50, 0, 0);
    const sq_body_id jelly = add_jelly(world, 0, 0);
    assert_true(sq_body_set_velocity(world, jelly, xy(3, 1)));
    const double energy = sq_world_energy(world).total;
    run(world, 40);
    sq_world *restored = reload(world);
    for (uint32_t tick = 0; tick < 300; tick++) {
        sq_world_tick(world);
        sq_world_tick(restored);
        assert_below(sq_world_energy(world).total, energy);
    }
    assert_int_equal(sq_world_hash(restored), sq_world_hash(world));
    assert_close(sq_body_center(world, jelly).y, 0, 0.3);
    coat(world, wall, 0, 0, 0);
    run(world, 120);
    assert_below(sq_body_center(world, jelly).y, -4);
    sq_world_destroy(restored);
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_ceiling_holds_a_weight_up_to_its_stickiness),
        cmocka_unit_test(tack_is_taken_from_a_rebound_and_catches_a_slow_one),
        cmocka_unit_test(a_thrown_jelly_hangs_on_a_wall_through_a_save_until_the_wall_is_cleaned),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
