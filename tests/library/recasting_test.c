/* Cutting rigid bodies, and turning bodies rigid or soft. */
#include "library/machines.h"
#include "library/player.h"

static const sq_body_id the_world = {0};

static void set_moving(sq_world *world, sq_body_id body) {
    assert_true(sq_body_set_velocity(world, body, xy(2, -1)) && sq_body_set_spin(world, body, 3));
}

static void assert_kept(const sq_world *world, momenta before, double margin) {
    const momenta after = measure_momenta(world);
    assert_near(after.mass, before.mass, 1e-4);
    assert_close(after.x, before.x, 1e-3);
    assert_close(after.y, before.y, 1e-3);
    assert_close(after.angular, before.angular, margin);
}

/* The picture lies over `box`, as it did when the body was made. */
static void assert_picture_stays(const sq_world *world, sq_box box, float margin) {
    const sq_particle_view all = sq_world_particles(world);
    const sq_vec2 size = minus(box.max, box.min);
    for (uint32_t i = 0; i < all.count; i++) {
        const sq_vec2 at = all.positions[i];
        assert_at(all.uvs[i], xy((at.x - box.min.x) / size.x, (box.max.y - at.y) / size.y), margin);
    }
}

TEST(any_cuts_keep_its_mass_momenta_and_picture) {
    player who = {5, false};
    for (uint32_t trial = 0; trial < 60; trial++) {
        sq_world *world = create_space();
        const sq_body_id body = trial % 3 == 0   ? add_elbow(world, xy(-1, -1))
                                : trial % 3 == 1 ? add_disc(world, xy(0, 0), 1)
                                                 : add_box(world, xy(0, 0), xy(2, 2));
        const uint32_t picture = sq_add_picture(world, (uint8_t[]){7}, 1);
        assert_true(sq_body_set_picture(world, body, picture, NULL));
        set_moving(world, body);
        const momenta before = measure_momenta(world);
        for (uint32_t cuts = 0; cuts < 3; cuts++) {
            const float from = between(&who, -1, 1);
            const float to = between(&who, -1, 1);
            sq_world_cut(world, cuts % 2 ? xy(-3, from) : xy(from, -3),
                         cuts % 2 ? xy(3, to) : xy(to, 3));
        }
        assert_true(sq_world_body_count(world) >= 3);
        assert_kept(world, before, 0.05);
        assert_picture_stays(world, (sq_box){{-1, -1}, {1, 1}}, 1e-3f);
        for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
            const sq_body_view piece = sq_view_body(world, sq_world_body(world, i));
            assert_true(piece.kind == SQ_RIGID && !piece.round && piece.picture == picture);
        }
        sq_world_destroy(world);
    }
}

TEST(a_cut_through_its_corners_splits_it_and_a_sliver_vanishes) {
    sq_world *world = create_space();
    const sq_body_id box = add_box(world, xy(0, 0), xy(2, 2));
    sq_world_cut(world, xy(-3, 0.99f), xy(3, 0.99f));
    assert_int_equal(sq_world_body_count(world), 1);
    assert_close(sq_body_bounds(world, box).max.y, 0.99, 0.003);
    assert_near(sq_body_material(world, box).mass, 1, 1e-5);
    sq_remove_body(world, box);
    add_box(world, xy(0, 0), xy(2, 2));
    sq_world_cut(world, xy(-3, -3), xy(3, 3));
    assert_int_equal(sq_world_body_count(world), 2);
    add_box(world, xy(0, 9), xy(2, 0.003f));
    sq_world_cut(world, xy(0, 8), xy(0, 10));
    assert_int_equal(sq_world_body_count(world), 4);
    sq_world_destroy(world);
}

TEST(a_cut_beside_a_corner_is_never_refused) {
    player who = {9, false};
    for (uint32_t trial = 0; trial < 300; trial++) {
        sq_world *world = create_space();
        const sq_body_id body =
            trial % 2 ? add_disc(world, xy(0, 0), 1) : add_elbow(world, xy(0, 0));
        const sq_vec2 corner = sq_body_position(world, body, roll(&who, 6));
        sq_vec2 way = minus(corner, trial % 2 ? xy(0, 0) : xy(0.5f, 0.5f));
        way.x += between(&who, -0.2f, 0.2f);
        const sq_vec2 past = {corner.x + between(&who, -0.003f, 0.003f), corner.y};
        sq_world_cut(world, xy(past.x + 9 * way.x, past.y + 9 * way.y),
                     xy(past.x - 9 * way.x, past.y - 9 * way.y));
        assert_string_equal(sq_world_error(world), "");
        assert_true(sq_world_body_count(world) >= 2);
        sq_world_destroy(world);
    }
}

TEST(joints_and_the_hand_go_with_the_piece_that_they_hold) {
    for (uint32_t soft = 0; soft < 2; soft++) {
        sq_world *world = create_space();
        const sq_body_id body = soft ? add_jelly(world, 0, 0) : add_box(world, xy(0, 0), xy(1, 1));
        const sq_body_id other = add_disc(world, xy(0, 5), 0.1f);
        const sq_joint_id left = add_joint(world, SQ_HINGE, the_world, body, xy(-0.3f, 0.1f));
        const sq_joint_id right = add_joint(world, SQ_WELD, body, other, xy(0.4f, 0.2f));
        assert_true(sq_hand_grab(world, xy(0.35f, -0.2f), 0).serial);
        sq_world_cut(world, xy(0.2f, -2), xy(0.2f, 2));
        const sq_body_id piece = sq_world_body(world, 2);
        assert_same_id(sq_joint_definition(world, left).body_b, body);
        assert_same_id(sq_joint_definition(world, right).body_a, piece);
        assert_joint_at(world, left, xy(-0.3f, 0.1f), 1e-4f);
        assert_joint_at(world, right, xy(0.4f, 0.2f), 1e-4f);
        if (!soft) {
            assert_same_id(sq_view_hand(world).body, piece);
            assert_at(sq_view_hand(world).grip, xy(0.35f, -0.2f), 1e-4f);
        }
        sq_world_destroy(world);
    }
}

TEST(a_joint_goes_with_its_part_of_a_rope) {
    sq_world *world = create_space();
    const sq_body_id rope = add_rope(world, xy(0, 0), xy(4, 0), 21);
    const sq_joint_id joint = add_joint(world, SQ_HINGE, the_world, rope, xy(4, 0));
    sq_world_cut(world, xy(3.1f, -1), xy(3.1f, 1));
    assert_same_id(sq_joint_definition(world, joint).body_b, sq_world_body(world, 1));
    assert_joint_at(world, joint, xy(4, 0), 1e-5f);
    sq_world_destroy(world);
}

TEST(turning_rigid_and_back_keeps_what_it_has) {
    for (uint32_t kind = 0; kind < 3; kind++) {
        sq_world *world = create_space();
        const sq_body_id body = kind == 0   ? add_jelly(world, 0, 0)
                                : kind == 1 ? add_ball(world, 0, 0)
                                            : add_frame(world, SQ_JELLY, 0, 0);
        const sq_box bounds = sq_body_bounds(world, body);
        const sq_joint_id joint = add_joint(world, SQ_SLIDER, the_world, body, xy(0.2f, 0.1f));
        set_moving(world, body);
        const momenta before = measure_momenta(world);
        for (uint32_t i = 0; i < 4; i++) {
            const bool rigid = i % 2 == 0;
            assert_true(sq_body_set_rigid(world, body, rigid));
            const sq_body_view view = sq_view_body(world, body);
            assert_int_equal(view.kind, rigid ? SQ_RIGID : SQ_JELLY);
            assert_int_equal(view.round, kind == 1 && i == 0);
            assert_true(kind == 1 || !rigid || view.particles.count == 4);
            assert_kept(world, before, 0.05);
            assert_picture_stays(world, bounds, 0.01f);
            assert_joint_at(world, joint, xy(0.2f, 0.1f), 1e-4f);
            assert_at(sq_view_joint(world, joint).axis, xy(1, 0), 1e-5f);
        }
        sq_world_destroy(world);
    }
}

TEST(turning_rigid_leaves_pins_and_links_as_they_were) {
    sq_world *world = create_space();
    const sq_body_id jelly = add_jelly(world, 0, 0);
    const sq_body_id rope = add_rope(world, xy(0, 2), xy(0, 4), 4);
    const sq_link_id links[] = {add_link(world, jelly, 22, rope, 0),
                                add_link(world, jelly, 12, rope, 1)};
    assert_true(sq_particle_pin(world, jelly, 2));
    assert_true(sq_body_set_rigid(world, jelly, true));
    assert_at(sq_body_position(world, jelly, sq_link_definition(world, links[0]).spring.a),
              xy(0, 0.5f), 1e-6f);
    assert_close(sq_view_link(world, links[1]).strain, 0, 1e-5);
    assert_true(sq_hand_grab(world, xy(0, -0.5f), 0.01f).serial);
    assert_int_equal(sq_world_get_state(world).grip_count, 1);
    assert_false(sq_body_set_rigid(world, rope, true));
    assert_mentions(sq_world_error(world), "needs an outline");
    sq_world_destroy(world);
}

TEST(presets_make_a_closed_body_rigid_or_soft) {
    sq_world *world = create_ground();
    const sq_item items[] = {body_item(add_jelly(world, 0, 0.6f)),
                             body_item(add_rope(world, xy(3, 1), xy(5, 1), 8))};
    float masses[SQ_PRESET_COUNT];
    for (uint32_t preset = SQ_PRESET_COUNT; preset-- > SQ_WOBBLY_JELLY;) {
        float rigid = -1;
        assert_true(sq_apply_preset(world, items, 2, (sq_preset)preset));
        assert_true(sq_get_property(world, items[0], SQ_IS_RIGID, &rigid));
        const sq_material material = sq_body_material(world, items[0].body);
        assert_int_equal(rigid == 1, preset >= SQ_WOOD);
        assert_int_equal(material.bounce > 0, preset >= SQ_WOOD);
        assert_int_equal(sq_view_body(world, items[1].body).kind, SQ_ROPE);
        masses[preset] = material.mass;
    }
    const float water = sq_water_defaults().density;
    assert_true(masses[SQ_WOOD] < water && masses[SQ_ICE] < water && masses[SQ_STEEL] > water);
    run(world, 120);
    assert_between(sq_body_area(world, items[0].body), 0.9, 1.0);
    sq_world_destroy(world);
}

TEST(the_editor_takes_corners_off_but_adds_no_springs) {
    sq_world *world = create_space();
    const sq_body_id box = add_box(world, xy(0, 0), xy(1, 1));
    const sq_item corners[] = {{SQ_ITEM_PARTICLE, box, 0}, {SQ_ITEM_PARTICLE, box, 2}};
    assert_false(sq_grow_particle(world, corners[0], xy(3, 3)));
    assert_false(sq_join_particles(world, corners, 2));
    assert_mentions(sq_world_error(world), "rigid");
    assert_false(sq_get_property(world, body_item(box), SQ_STIFFNESS, &(float){0}));
    assert_true(sq_remove_items(world, corners, 1));
    assert_close(sq_body_area(world, box), 0.5, 1e-6);
    assert_true(sq_remove_items(world, corners, 1));
    assert_false(sq_body_exists(world, box));
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(any_cuts_keep_its_mass_momenta_and_picture),
        cmocka_unit_test(a_cut_through_its_corners_splits_it_and_a_sliver_vanishes),
        cmocka_unit_test(a_cut_beside_a_corner_is_never_refused),
        cmocka_unit_test(joints_and_the_hand_go_with_the_piece_that_they_hold),
        cmocka_unit_test(a_joint_goes_with_its_part_of_a_rope),
        cmocka_unit_test(turning_rigid_and_back_keeps_what_it_has),
        cmocka_unit_test(turning_rigid_leaves_pins_and_links_as_they_were),
        cmocka_unit_test(presets_make_a_closed_body_rigid_or_soft),
        cmocka_unit_test(the_editor_takes_corners_off_but_adds_no_springs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
