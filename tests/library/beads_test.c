/* Particles with a size, against walls and against each other. */
#include "library/support.h"

enum {
    MOST = 40
};

/* Loose ones of 1 kg each, in one body. */
static sq_body_id add_beads(sq_world *world, const sq_vec2 *places, uint32_t count, sq_bead bead,
                            bool collide) {
    sq_mesh_def def = sq_mesh_defaults();
    def.positions = places;
    def.particle_count = count;
    def.body.mass = (float)count;
    def.body.calm = 0;
    const sq_body_id id = sq_add_mesh(world, &def);
    sq_bead beads[MOST];
    for (uint32_t i = 0; i < count; i++) {
        beads[i] = bead;
    }
    assert_true(sq_body_set_beads(world, id, beads, collide));
    return id;
}

TEST(a_blow_passes_along_a_row_to_the_last_bead) {
    for (uint32_t collide = 0; collide < 2; collide++) {
        sq_world *world = create_space();
        const sq_vec2 row[] = {{-1, 0}, {0, 0}, {0.19f, 0}, {0.38f, 0}, {0.57f, 0}};
        const sq_body_id id = add_beads(world, row, 5, (sq_bead){0.1f, 1}, collide);
        assert_true(sq_particle_set_velocity(world, id, 0, xy(2, 0)));
        run(world, 120);
        for (uint32_t i = 0; i < 5; i++) {
            assert_close(sq_body_velocity(world, id, i).x, i == (collide ? 4 : 0) ? 2 : 0, 1e-4);
        }
        sq_world_destroy(world);
    }
}

TEST(beads_of_two_bodies_take_their_mean_bounce_unless_a_filter_parts_them) {
    for (uint32_t filtered = 0; filtered < 2; filtered++) {
        sq_world *world = create_space();
        const sq_body_id target =
            add_beads(world, &(sq_vec2){0, 0}, 1, (sq_bead){0.5f, 0.2f}, true);
        run_until_asleep(world, target);
        const sq_body_id shot = add_beads(world, &(sq_vec2){-2, 0}, 1, (sq_bead){0.3f, 0.8f}, true);
        assert_true(sq_body_set_filter(world, shot, (sq_filter){1, filtered ? 2 : 1}));
        assert_true(sq_body_set_velocity(world, shot, xy(2, 0)));
        run(world, 120);
        assert_close(sq_body_velocity(world, target, 0).x, filtered ? 0 : 1.5, 1e-4);
        assert_close(sq_body_center(world, target).x, filtered ? 0 : 0.4 * 1.5, 0.01);
        sq_world_destroy(world);
    }
}

TEST(a_bead_that_bounces_on_a_pinned_one_gets_no_higher) {
    sq_world *world = sq_world_create();
    const sq_body_id id =
        add_beads(world, (sq_vec2[]){{0, 0}, {0, 0.5f}}, 2, (sq_bead){0.2f, 1}, true);
    assert_true(sq_particle_pin(world, id, 0));
    run(world, 2400);
    float highest = 0;
    for (uint32_t tick = 0; tick < 120; tick++) {
        sq_world_tick(world);
        highest = fmaxf(highest, sq_body_position(world, id, 1).y);
    }
    assert_close(highest, 0.5, 0.002);
    sq_world_destroy(world);
}

TEST(dead_beads_stand_on_each_other_and_keep_their_radius_from_the_floor) {
    sq_world *world = create_ground();
    const sq_body_id id =
        add_beads(world, (sq_vec2[]){{0, 0.4f}, {0, 1.1f}}, 2, (sq_bead){0.3f, 0}, true);
    run(world, 1200);
    assert_close(sq_body_position(world, id, 0).y, 0.3 + SQ_WALL_SKIN, 0.01);
    assert_close(sq_body_position(world, id, 1).y, 0.9 + SQ_WALL_SKIN, 0.02);
    sq_world_destroy(world);
}

TEST(beads_last_through_a_cut_and_a_save) {
    sq_world *world = create_ground();
    const sq_body_id rope = add_rope(world, xy(-1, 1), xy(1, 1), 4);
    const uint64_t plain = sq_world_hash(world);
    const sq_bead beads[] = {{0.1f, 0}, {0.2f, 0.5f}, {0.2f, 1}, {0, 0}};
    assert_true(sq_body_set_beads(world, rope, beads, true) && sq_world_hash(world) != plain);
    assert_true(sq_body_set_beads(world, rope, NULL, true) && sq_world_hash(world) == plain);
    assert_true(sq_body_set_beads(world, rope, beads, true));
    sq_world_cut(world, xy(0, 0.5f), xy(0, 2));
    assert_int_equal(sq_world_body_count(world), 2);
    for (uint32_t i = 0; i < 2; i++) {
        const sq_body_view piece = sq_view_body(world, sq_world_body(world, i));
        assert_true(piece.beads_collide && piece.bead_radius == 0.2f);
    }
    sq_world *restored = reload(world);
    run(world, 100);
    run(restored, 100);
    assert_int_equal(sq_world_hash(restored), sq_world_hash(world));
    sq_world_destroy(restored);
    sq_world_destroy(world);
}

TEST(bad_beads_are_refused) {
    sq_world *world = create_space();
    const sq_body_id dot = add_particle(world, 0, 0);
    assert_false(sq_body_set_beads(world, dot, &(sq_bead){NAN, 0}, true));
    assert_false(sq_body_set_beads(world, dot, &(sq_bead){1, 1.5f}, true));
    assert_mentions(sq_world_error(world), "bounce");
    assert_false(sq_body_set_beads(world, add_ball(world, 3, 0), (sq_bead[MOST]){{1, 0}}, true));
    assert_mentions(sq_world_error(world), "no outline");
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_blow_passes_along_a_row_to_the_last_bead),
        cmocka_unit_test(beads_of_two_bodies_take_their_mean_bounce_unless_a_filter_parts_them),
        cmocka_unit_test(a_bead_that_bounces_on_a_pinned_one_gets_no_higher),
        cmocka_unit_test(dead_beads_stand_on_each_other_and_keep_their_radius_from_the_floor),
        cmocka_unit_test(beads_last_through_a_cut_and_a_save),
        cmocka_unit_test(bad_beads_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
