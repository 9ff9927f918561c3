/* Acting on bodies, and what each act wakes. */
#include "library3d/support.h"

TEST(impulses_give_momentum_and_leave_pins_alone) {
    sq3_world *world = create_space3();
    const sq_body_id jelly = add_jelly3(world, ORIGIN);
    assert_true(sq3_body_apply_impulse(world, jelly, xyz(1, 2, 3)));
    assert_true(sq3_body_apply_angular_impulse(world, jelly, xyz(0, 5.0f / 18, 0)));
    assert_at(sq3_body_motion(world, jelly).velocity, xyz(1, 2, 3), 1e-5);
    assert_true(sq3_body_set_velocity(world, jelly, ORIGIN));
    assert_at(sq3_body_motion(world, jelly).spin, xyz(0, 1, 0), 1e-5);
    assert_true(sq3_particle_apply_impulse(world, jelly, 5, xyz(0.5f, 0, 0)));
    assert_at(sq3_body_motion(world, jelly).velocity, xyz(0.5f, 0, 0), 1e-5);
    assert_true(sq3_particle_pin(world, jelly, 0));
    assert_true(sq3_body_apply_impulse(world, jelly, xyz(SQ_MAX_STRENGTH, 0, 0)));
    assert_at(sq3_view_body(world, jelly).velocities[0], ORIGIN, 0);
    assert_at(sq3_view_body(world, jelly).velocities[1], xyz(SQ_MAX_SPEED, 0, 0), 1e-3);
    sq3_world_destroy(world);
}

TEST(a_body_is_moved_and_turned_with_its_pins_and_velocity) {
    sq3_world *world = create_space3();
    const sq_body_id rope = add_rope3(world, xyz(1, 0, 0), xyz(2, 0, 0), 2);
    assert_true(sq3_body_set_velocity(world, rope, xyz(1, 0, 0)));
    assert_true(sq3_particle_pin(world, rope, 0));
    assert_true(sq3_body_turn(world, rope, xyz(0, (float)M_PI_2, 0), ORIGIN));
    assert_true(sq3_body_move(world, rope, xyz(0, 5, 0)));
    assert_false(sq3_body_move(world, rope, xyz(0, SQ_MAX_WANDER, 0)));
    const sq3_body_view view = sq3_view_body(world, rope);
    assert_at(view.positions[0], xyz(0, 5, -1), 1e-6);
    assert_at(view.last_positions[1], xyz(0, 5, -2), 1e-6);
    assert_at(view.velocities[1], xyz(0, 0, -1), 1e-6);
    sq3_world_destroy(world);
}

TEST(a_new_material_keeps_the_proportions_of_springs) {
    sq3_world *world = create_space3();
    const sq_body_id cloth = add_cloth3(world, ORIGIN, 3);
    const uint64_t hash = sq3_world_hash(world);
    sq_material material = sq3_body_material(world, cloth);
    assert_true(sq3_body_set_material(world, cloth, &material));
    assert_int_equal(sq3_world_hash(world), hash);
    material.mass = 3;
    material.stiffness = 50;
    assert_true(sq3_body_set_material(world, cloth, &material));
    const sq3_body_view view = sq3_view_body(world, cloth);
    assert_near(view.masses[4], 3.0 / 9, 1e-6);
    assert_near(sq3_body_material(world, cloth).stiffness, 50, 1e-5);
    assert_near(view.springs[12].stiffness, sq3_cloth_defaults().shear * view.springs[0].stiffness,
                1e-5);
    sq3_world_destroy(world);
}

TEST(the_hand_holds_the_point_that_it_took_and_drags_it) {
    sq3_world *world = create_space3();
    const sq_body_id ball = add_ball3(world, ORIGIN);
    assert_true(sq3_hand_grab(world, ball, xyz(0.3f, 0.4f, 0)));
    assert_at(sq3_view_hand(world).grip, xyz(0.3f, 0.4f, 0), 1e-6);
    sq3_hand_move(world, xyz(2, 1, -1));
    run3(world, 180);
    assert_at(sq3_view_hand(world).grip, xyz(2, 1, -1), 0.05);
    sq3_remove_body(world, ball);
    assert_false(sq3_view_hand(world).body.serial);
    sq3_world_destroy(world);
}

TEST(the_hand_carries_a_pin_and_leaves_it_still) {
    sq3_world *world = sq3_world_create();
    const sq_body_id rope = add_rope3(world, ORIGIN, xyz(0, -1, 0), 5);
    assert_true(sq3_particle_pin(world, rope, 0));
    assert_true(sq3_hand_grab(world, rope, ORIGIN));
    sq3_hand_move(world, xyz(1, 0, 0));
    run3(world, 20);
    sq3_hand_release(world);
    const sq_vec3 left = sq3_view_body(world, rope).positions[0];
    assert_above(left.x, 0.7);
    run3(world, 10);
    assert_at(sq3_view_body(world, rope).positions[0], left, 0);
    sq3_world_destroy(world);
}

TEST(a_link_rests_as_it_was_made_and_goes_with_either_body) {
    sq3_world *world = create_space3();
    const sq_body_id a = add_rope3(world, ORIGIN, xyz(1, 0, 0), 2);
    const sq_body_id b = add_rope3(world, xyz(3, 0, 0), xyz(4, 0, 0), 2);
    const sq_link_id link = add_link3(world, a, 1, b, 0);
    sq3_link_def def = sq3_link_definition(world, link);
    assert_near(def.spring.rest, 2, 1e-6);
    def.spring = (sq3_spring_def){.a = 1, .b = 1, .rest = 1, .stiffness = 10};
    assert_true(sq3_link_configure(world, link, &def));
    assert_near(sq3_world_energy(world).springs, 20, 1e-6);
    sq3_remove_body(world, b);
    assert_int_equal(sq3_world_link_count(world), 0);
    sq3_world_destroy(world);
}

TEST(a_body_that_leaves_the_world_lets_go_of_what_it_was_linked_to) {
    sq3_world *world = create_space3();
    const sq_body_id staying = add_rope3(world, ORIGIN, xyz(1, 0, 0), 2);
    add_link3(world, staying, 0, add_rope3(world, xyz(0, -200, 0), xyz(1, -200, 0), 2), 0);
    sq3_world_tick(world);
    assert_int_equal(count_events(world, SQ_EVENT_LEFT_WORLD), 1);
    assert_true(sq3_body_exists(world, staying));
    assert_int_equal(sq3_world_link_count(world), 0);
    sq3_world_destroy(world);
}

TEST(a_change_wakes_what_it_touches_and_nothing_far_away) {
    sq3_world *settled = create_ground3();
    const sq_body_id lower = add_jelly3(settled, xyz(0, 0.52f, 0));
    const sq_body_id upper = add_jelly3(settled, xyz(0, 1.56f, 0));
    const sq_body_id far = add_jelly3(settled, xyz(5, 0.52f, 0));
    for (uint32_t tick = 0;
         tick < 3000 && !(sq3_body_is_asleep(settled, upper) && sq3_body_is_asleep(settled, far));
         tick++) {
        sq3_world_tick(settled);
    }
    assert_true(sq3_body_is_asleep(settled, upper));
    for (uint32_t way = 0; way < 4; way++) {
        sq3_world *world = sq3_world_copy(settled);
        if (way == 0) {
            sq3_remove_body(world, lower);
        }
        assert_true(way != 1 || sq3_body_move(world, lower, xyz(0, 0, 3)));
        assert_true(way != 2 || sq3_body_set_filter(world, lower, (sq_filter){0, 0}));
        assert_true(way != 3 || sq3_remove_wall(world, sq3_world_wall(world, 0)));
        assert_int_equal(sq3_body_is_asleep(world, far), way != 3);
        run3(world, 40);
        assert_below(sq3_body_motion(world, upper).center.y, 1.2);
        sq3_world_destroy(world);
    }
    sq3_world_destroy(settled);
}

TEST(a_spring_past_its_yield_point_keeps_some_of_its_stretch) {
    sq3_world *world = create_space3();
    sq3_rope_def def = sq3_rope_defaults();
    def.points = 2;
    def.body.yield = 0.1f;
    def.body.pins = (const uint32_t[]){0, 1};
    def.body.pin_count = 2;
    const sq_body_id rope = sq3_add_rope(world, &def);
    stretch(world, rope, xyz(1.5f, 1, 1));
    run3(world, 30);
    assert_near(sq3_view_body(world, rope).springs[0].rest, 4.5 / 1.1, 1e-3);
    sq3_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(impulses_give_momentum_and_leave_pins_alone),
        cmocka_unit_test(a_body_is_moved_and_turned_with_its_pins_and_velocity),
        cmocka_unit_test(a_new_material_keeps_the_proportions_of_springs),
        cmocka_unit_test(the_hand_holds_the_point_that_it_took_and_drags_it),
        cmocka_unit_test(the_hand_carries_a_pin_and_leaves_it_still),
        cmocka_unit_test(a_link_rests_as_it_was_made_and_goes_with_either_body),
        cmocka_unit_test(a_body_that_leaves_the_world_lets_go_of_what_it_was_linked_to),
        cmocka_unit_test(a_change_wakes_what_it_touches_and_nothing_far_away),
        cmocka_unit_test(a_spring_past_its_yield_point_keeps_some_of_its_stretch),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
