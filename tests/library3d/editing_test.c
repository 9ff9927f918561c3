/* The calls of squidge3d/edit.h. */
#include "library3d/support.h"

TEST(each_property_that_an_item_has_reads_back_as_it_was_set) {
    sq3_world *world = create_ground3();
    const sq_body_id ball = add_ball3(world, xyz(0, 1, 0));
    const sq_body_id jelly = add_jelly3(world, xyz(2, 1, 0));
    add_link3(world, ball, 0, jelly, 0);
    const sq_item items[] = {{.type = SQ_ITEM_WORLD},
                             body_item(ball),
                             body_item(jelly),
                             part(SQ_ITEM_PARTICLE, ball, 3),
                             part(SQ_ITEM_SPRING, jelly, 3),
                             {.type = SQ_ITEM_LINK},
                             {.type = SQ_ITEM_WALL}};
    const uint32_t expected[] = {8, 13, 12, 1, 4, 4, 6};
    for (uint32_t i = 0; i < COUNT_OF(items); i++) {
        uint32_t found = 0;
        for (sq_property property = 0; property < SQ_PROPERTY_COUNT; property++) {
            const float wanted = property >= SQ_COLOR ? 5 : 0.25f;
            float value = 0;
            assert_true(sq3_set_property(world, &items[i], 1, property, wanted));
            if (sq3_get_property(world, items[i], property, &value)) {
                assert_near(value, wanted, 1e-5);
                found++;
            }
        }
        assert_int_equal(found, expected[i]);
    }
    sq3_world_destroy(world);
}

TEST(an_edit_that_is_refused_halfway_is_undone) {
    sq3_world *world = create_ground3();
    const sq_item items[] = {body_item(add_ball3(world, xyz(0, 1, 0))), {.type = SQ_ITEM_WALL}};
    const saved before = save3(world);
    assert_false(sq3_copy_items(world, world, items, 2, xyz(2 * SQ_MAX_COORDINATE, 0, 0)));
    assert_mentions(sq3_world_error(world), "point: ");
    assert_false(sq3_set_property(world, items, 2, SQ_STIFFNESS, SQ_AUTO));
    assert_same_bytes(save3(world), before);
    free(before.bytes);
    sq3_world_destroy(world);
}

TEST(the_rigid_presets_are_refused) {
    sq3_world *world = create_ground3();
    const sq_item ball = body_item(add_ball3(world, xyz(0, 1, 0)));
    for (sq_preset preset = SQ_WOOD; preset < SQ_PRESET_COUNT; preset++) {
        assert_false(sq3_apply_preset(world, &ball, 1, preset));
        assert_mentions(sq3_world_error(world), "only in 2D");
    }
    sq3_world_destroy(world);
}

TEST(every_soft_preset_leaves_a_ball_and_a_jelly_standing) {
    for (sq_preset preset = 0; preset < SQ_WOOD; preset++) {
        sq3_world *world = create_ground3();
        const sq_item items[] = {body_item(add_ball3(world, xyz(0, 0.7f, 0))),
                                 body_item(add_jelly3(world, xyz(3, 0.55f, 0)))};
        assert_true(sq3_apply_preset(world, items, 2, preset));
        run3(world, 90);
        for (uint32_t i = 0; i < COUNT_OF(items); i++) {
            const sq3_body_view view = sq3_view_body(world, items[i].body);
            assert_between(sq3_body_volume(world, view.id) / view.rest_volume, 0.85, 4);
            assert_int_equal(sq3_body_material(world, view.id).lift > 1, preset == SQ_BALLOON);
        }
        sq3_world_destroy(world);
    }
}

TEST(a_grown_particle_rests_where_it_was_put_however_the_body_has_turned) {
    sq3_world *world = create_space3();
    const sq_body_id jelly = add_jelly3(world, ORIGIN);
    assert_true(sq3_body_turn(world, jelly, xyz(1, 2, 0.5f), ORIGIN));
    assert_true(sq3_grow_particle(world, part(SQ_ITEM_PARTICLE, jelly, 0), xyz(2, 0, 1)));
    assert_true(sq3_join_particles(
        world, (sq_item[]){part(SQ_ITEM_PARTICLE, jelly, 64), part(SQ_ITEM_PARTICLE, jelly, 3)},
        2));
    const sq3_body_view view = sq3_view_body(world, jelly);
    assert_int_equal(view.spring_count, 362);
    assert_below(fabsf(sq3_body_peak_strain(world, jelly)), 1e-5);
    for (uint32_t i = 0; i < 64; i++) {
        assert_near(distance3(view.shape[i], view.shape[64]),
                    distance3(view.positions[i], xyz(2, 0, 1)), 1e-4);
    }
    assert_false(sq3_join_particles(
        world, (sq_item[]){part(SQ_ITEM_PARTICLE, jelly, 3), part(SQ_ITEM_PARTICLE, jelly, 3)}, 2));
    sq3_world_destroy(world);
}

TEST(a_ball_closes_up_over_each_particle_that_is_removed) {
    sq3_world *world = create_space3();
    const sq_body_id ball = add_ball3(world, ORIGIN);
    const sq_link_id link = add_link3(world, ball, 161, add_jelly3(world, xyz(3, 0, 0)), 0);
    for (uint32_t i = 0; i < 100; i++) {
        assert_true(
            sq3_remove_items(world, (sq_item[]){part(SQ_ITEM_PARTICLE, ball, i * 7 % 60)}, 1));
        const sq3_body_view view = sq3_view_body(world, ball);
        assert_true(view.closed);
        assert_int_equal(2 * view.spring_count, 3 * view.face_count);
    }
    assert_above(sq3_body_gas(world, ball), 1);
    assert_int_equal(sq3_link_definition(world, link).spring.a, 61);
    sq3_world_destroy(world);
}

TEST(several_things_are_removed_as_they_were_numbered) {
    sq3_world *world = create_ground3();
    const sq_body_id rope = add_rope3(world, xyz(0, 1, 0), xyz(9, 1, 0), 10);
    const sq_body_id ball = add_ball3(world, xyz(0, 3, 0));
    const sq_item items[] = {part(SQ_ITEM_SPRING, rope, 6),
                             part(SQ_ITEM_SPRING, ball, 4),
                             part(SQ_ITEM_SPRING, rope, 1),
                             {.type = SQ_ITEM_WALL},
                             part(SQ_ITEM_SPRING, rope, 6)};
    assert_true(sq3_remove_items(world, items, COUNT_OF(items)));
    assert_int_equal(sq3_world_body_count(world), 4);
    assert_at(sq3_body_motion(world, rope).center, xyz(4, 1, 0), 1e-5);
    assert_int_equal(count_events(world, SQ_EVENT_POPPED), 1);
    assert_int_equal(sq3_world_wall_count(world), 0);
    sq3_world_destroy(world);
}

TEST(copies_bring_their_pictures_pins_and_the_links_between_them) {
    sq3_world *source = create_ground3();
    const sq_body_id a = add_ball3(source, xyz(0, 1, 0));
    const sq_body_id b = add_cloth3(source, xyz(0, 3, 0), 3);
    add_link3(source, a, 0, b, 4);
    add_link3(source, a, 0, add_jelly3(source, xyz(3, 1, 0)), 0);
    assert_true(sq3_toggle_pins(source, (sq_item[]){part(SQ_ITEM_PARTICLE, b, 2)}, 1));
    assert_true(sq3_body_set_picture(source, b, sq3_add_picture(source, (const uint8_t *)"b", 1)));
    sq3_world *world = sq3_world_create();
    assert_int_equal(sq3_add_picture(world, (const uint8_t *)"a", 1), 1);
    assert_true(sq3_copy_items(world, source,
                               (sq_item[]){body_item(b), body_item(a), {.type = SQ_ITEM_WALL}}, 3,
                               xyz(0, 2, 0)));
    sq3_world_destroy(source);
    const sq3_body_view cloth = sq3_view_body(world, sq3_world_body(world, 0));
    assert_int_equal(sq3_world_picture(world, cloth.picture).bytes[0], 'b');
    assert_int_equal(cloth.pin_count, 1);
    assert_at(cloth.positions[4], xyz(0, 5, 0), 0);
    assert_int_equal(sq3_world_link_count(world), 1);
    assert_same_id(sq3_link_definition(world, sq3_world_link(world, 0)).body_b, cloth.id);
    assert_at(sq3_wall_definition(world, sq3_world_wall(world, 0)).point, xyz(0, 2, 0), 0);
    sq3_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_property_that_an_item_has_reads_back_as_it_was_set),
        cmocka_unit_test(an_edit_that_is_refused_halfway_is_undone),
        cmocka_unit_test(the_rigid_presets_are_refused),
        cmocka_unit_test(every_soft_preset_leaves_a_ball_and_a_jelly_standing),
        cmocka_unit_test(a_grown_particle_rests_where_it_was_put_however_the_body_has_turned),
        cmocka_unit_test(a_ball_closes_up_over_each_particle_that_is_removed),
        cmocka_unit_test(several_things_are_removed_as_they_were_numbered),
        cmocka_unit_test(copies_bring_their_pictures_pins_and_the_links_between_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
