/* Making, editing and saving joints and moving walls. */
#include "library/machines.h"
#include "library/player.h"

static const sq_body_id the_world = {0};
static const sq_item first_joint = {.type = SQ_ITEM_JOINT};
static const sq_item first_wall = {.type = SQ_ITEM_WALL};

static float property_of(const sq_world *world, sq_item item, sq_property property) {
    float value = NAN;
    assert_true(sq_get_property(world, item, property, &value));
    return value;
}

TEST(both_anchors_start_on_the_point) {
    sq_world *world = create_ground();
    const sq_body_id soft[] = {add_ball(world, 0, 1), add_jelly(world, 2, 1),
                               add_rope(world, xy(4, 1), xy(5, 2), 9), add_particle(world, 7, 1)};
    run(world, 55);
    const sq_body_id elbow = add_elbow(world, xy(0, 5));
    assert_true(sq_body_turn(world, elbow, 1, xy(0, 5)));
    player who = {3, false};
    for (uint32_t i = 0; i < 200; i++) {
        sq_vec2 at = sq_body_center(world, soft[i % 4]);
        at.x += between(&who, -0.4f, 0.4f);
        at.y += between(&who, -0.2f, 0.2f);
        const sq_joint_id joint = i % 3 ? add_joint(world, SQ_WELD, soft[i % 4], elbow, at)
                                        : add_joint(world, SQ_SLIDER, the_world, soft[i % 4], at);
        assert_joint_at(world, joint, at, 0.02f);
        const sq_joint_view view = sq_view_joint(world, joint);
        assert_at(view.points[0], view.points[1], 1e-5f);
        assert_at(view.axis, xy(1, 0), 1e-5f);
        assert_at(sq_joint_definition(world, joint).axis, xy(1, 0), 1e-5f);
    }
    sq_world_destroy(world);
}

TEST(its_travel_stays_until_its_place_is_changed) {
    sq_world *world = create_space();
    const sq_body_id box = add_box(world, xy(0, 0), xy(1, 1));
    const sq_joint_id slider = add_joint(world, SQ_SLIDER, the_world, box, xy(0, 0));
    assert_true(sq_body_move(world, box, xy(2, 0)));
    sq_joint_def def = sq_joint_definition(world, slider);
    def.breaking_force = 9;
    assert_true(sq_joint_configure(world, slider, &def));
    assert_close(sq_view_joint(world, slider).travel, 2, 1e-6);
    def.axis = xy(0, 5);
    assert_true(sq_joint_configure(world, slider, &def));
    assert_close(sq_view_joint(world, slider).travel, 0, 1e-6);
    assert_at(sq_view_joint(world, slider).axis, xy(0, 1), 1e-6f);
    sq_world_destroy(world);
}

TEST(a_joint_that_makes_no_sense_is_refused) {
    sq_world *world = create_space();
    const sq_body_id box = add_box(world, xy(0, 0), xy(1, 1));
    const struct {
        sq_joint_def def;
        const char *cause;
    } cases[] = {{{.body_a = box}, "body_b: "},
                 {{.body_a = {9}, .body_b = box}, "body_a: "},
                 {{.body_a = box, .body_b = box}, "same body"},
                 {{.kind = SQ_SLIDER, .body_b = box}, "axis: "},
                 {{.body_b = box, .lower = 1}, "lower: "},
                 {{.kind = SQ_WELD, .body_b = box, .limited = true}, "weld"},
                 {{.kind = SQ_WELD, .body_b = box, .motor_force = 1}, "weld"}};
    for (uint32_t i = 0; i < COUNT_OF(cases); i++) {
        assert_false(sq_create_joint(world, &cases[i].def).serial);
        assert_mentions(sq_world_error(world), cases[i].cause);
    }
    sq_world_destroy(world);
}

TEST(changes_wake_what_they_touch_and_no_more) {
    sq_world *world = create_space();
    const sq_body_id near = add_jelly(world, 0, 0.6f);
    const sq_body_id far = add_jelly(world, 5, 0);
    const sq_wall_id wall = add_segment(world, xy(-1, 0), xy(1, 0));
    run_until_asleep(world, near);
    assert_true(sq_wall_set_motion(world, wall, &(sq_wall_motion){.belt = 1}));
    assert_true(!sq_body_is_asleep(world, near) && sq_body_is_asleep(world, far));
    assert_true(sq_remove_wall(world, wall));
    const sq_joint_id joint = add_joint(world, SQ_HINGE, near, far, xy(5, 0));
    run_until_asleep(world, far);
    assert_true(sq_joint_set_motor(world, joint, 0, 0) && sq_body_is_asleep(world, far));
    sq_remove_body(world, near);
    assert_false(sq_body_is_asleep(world, far) || sq_joint_exists(world, joint));
    sq_world_destroy(world);
}

TEST(no_part_of_a_wall_may_be_too_fast) {
    sq_world *world = create_ground();
    const sq_wall_id wall = add_segment(world, xy(0, 1), xy(10, 1));
    const sq_wall_motion bad[] = {{.velocity = {40, 40}},
                                  {.spin = 6},
                                  {.swing = {1, 0}, .period = 0.1f},
                                  {.period = 0.05f},
                                  {.belt = 51}};
    for (uint32_t i = 0; i < COUNT_OF(bad); i++) {
        assert_false(sq_wall_set_motion(world, wall, &bad[i]));
    }
    assert_false(sq_wall_move(world, wall, xy(1, 0), 0, xy(0, 0)));
    assert_false(sq_wall_set_motion(world, sq_world_wall(world, 0), &(sq_wall_motion){.spin = 1}));
    assert_true(sq_wall_set_motion(world, wall, &(sq_wall_motion){.spin = 6, .about = {5, 1}}));
    sq_wall_def longer = sq_wall_definition(world, wall);
    longer.points = (sq_vec2[]){{0, 1}, {20, 1}};
    assert_false(sq_wall_configure(world, wall, &longer));
    assert_false(sq_transform_items(world, &(sq_item){SQ_ITEM_WALL, the_world, 1}, 1,
                                    &(sq_transform){.rotation = {1, 0}, .scale = 2}));
    assert_mentions(sq_world_error(world), "motion: ");
    sq_world_destroy(world);
}

TEST(half_a_setting_brings_the_other_half) {
    sq_world *world = create_space();
    add_segment(world, xy(2, 1), xy(4, 1));
    add_joint(world, SQ_HINGE, the_world, add_disc(world, xy(0, 0), 1), xy(0, 0));
    assert_true(sq_set_property(world, &first_joint, 1, SQ_STEERING, 5));
    assert_above(property_of(world, first_joint, SQ_MOTOR_TORQUE), 1);
    assert_true(sq_set_property(world, &first_joint, 1, SQ_LOWER, 0.5f));
    assert_true(property_of(world, first_joint, SQ_LIMITED) == 1);
    assert_true(property_of(world, first_joint, SQ_UPPER) == 0.5f);
    assert_true(sq_set_property(world, &first_wall, 1, SQ_SWING_Y, 1));
    assert_above(property_of(world, first_wall, SQ_PERIOD), 1);
    assert_at(sq_wall_get_motion(world, sq_world_wall(world, 0)).about, xy(3, 1), 0);
    assert_int_equal(sq_pick_item(world, SQ_ITEM_JOINT, xy(0.05f, 0), 0.1f).type, SQ_ITEM_JOINT);
    assert_true(sq_remove_items(world, &first_joint, 1));
    assert_int_equal(sq_world_joint_count(world), 0);
    sq_world_destroy(world);
}

/* A cart on a rail, with a wheel, and a paddle. */
static sq_world *create_machine(sq_item items[3]) {
    sq_world *world = create_space();
    const sq_body_id cart = add_box(world, xy(1, 0), xy(2, 1));
    const sq_body_id wheel = add_ball(world, 2, 0);
    add_joint(world, SQ_SLIDER, the_world, cart, xy(1, 0));
    assert_true(
        sq_joint_set_user_data(world, add_joint(world, SQ_HINGE, cart, wheel, xy(2, 0)), 7));
    assert_true(sq_wall_set_motion(
        world, add_segment(world, xy(0, 5), xy(2, 5)),
        &(sq_wall_motion){.spin = 1, .about = {1, 5}, .swing = {1, 0}, .period = 3, .belt = 1}));
    items[0] = body_item(cart);
    items[1] = body_item(wheel);
    items[2] = first_wall;
    return world;
}

TEST(joints_and_pivots_go_along_in_a_transform) {
    sq_item items[3];
    sq_world *world = create_machine(items);
    const sq_joint_id rail = sq_world_joint(world, 0);
    const sq_joint_id axle = sq_world_joint(world, 1);
    assert_true(sq_transform_items(world, items, 3, &(sq_transform){{0, 0}, {5, 0}, {0, 1}, 2}));
    assert_joint_at(world, rail, xy(5, 2), 1e-5f);
    assert_joint_at(world, axle, xy(5, 4), 1e-5f);
    assert_at(sq_view_joint(world, rail).axis, xy(0, 1), 1e-5f);
    assert_at(sq_joint_definition(world, rail).axis, xy(0, 1), 1e-5f);
    const sq_wall_motion motion = sq_wall_get_motion(world, sq_world_wall(world, 0));
    assert_at(motion.about, xy(-5, 2), 1e-5f);
    assert_at(motion.swing, xy(0, 2), 1e-5f);

    const sq_transform nudge = {.shift = {1, 0}, .rotation = {1, 0}, .scale = 1};
    assert_true(sq_transform_items(world, &items[1], 1, &nudge));
    assert_joint_at(world, axle, xy(6, 4), 1e-5f);
    assert_true(sq_transform_items(world, &first_joint, 1, &nudge));
    assert_joint_at(world, rail, xy(6, 2), 1e-5f);
    sq_world_destroy(world);
}

TEST(joints_are_copied_with_all_their_bodies) {
    sq_item items[3];
    sq_world *world = create_machine(items);
    assert_true(sq_copy_items(world, world, &items[1], 1, xy(0, -9)));
    assert_int_equal(sq_world_joint_count(world), 2);
    assert_true(sq_copy_items(world, world, items, 3, xy(0, 9)));
    assert_joint_at(world, sq_world_joint(world, 2), xy(1, 9), 1e-5f);
    assert_joint_at(world, sq_world_joint(world, 3), xy(2, 9), 1e-5f);
    assert_int_equal(sq_joint_user_data(world, sq_world_joint(world, 3)), 7);
    assert_at(sq_wall_get_motion(world, sq_world_wall(world, 1)).about, xy(1, 14), 1e-5f);
    sq_world_destroy(world);
}

TEST(each_setting_reaches_the_hash_and_the_save) {
    sq_item items[3];
    sq_world *world = create_machine(items);
    const sq_item subjects[] = {first_joint, first_wall, items[0]};
    for (uint32_t i = 0; i < COUNT_OF(subjects); i++) {
        for (sq_property property = 0; property < SQ_PROPERTY_COUNT; property++) {
            const bool idle = property == SQ_STEERING || property == SQ_LIMITED ||
                              property == SQ_IS_RIGID || property == SQ_FALLOFF ||
                              property == SQ_COLOR || property == SQ_USER_DATA;
            const float wanted = property == SQ_UPPER                          ? 0.5f
                                 : property >= SQ_COLOR && property <= SQ_MASK ? 2
                                                                               : 0.25f;
            if (idle || !sq_get_property(world, subjects[i], property, &(float){0})) {
                continue;
            }
            const uint64_t before = sq_world_hash(world);
            assert_true(sq_set_property(world, &subjects[i], 1, property, wanted));
            assert_int_not_equal(sq_world_hash(world), before);
            sq_world *twin = reload(world);
            assert_int_equal(sq_world_hash(twin), sq_world_hash(world));
            assert_true(property_of(twin, subjects[i], property) == wanted);
            sq_world_destroy(twin);
        }
    }
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(both_anchors_start_on_the_point),
        cmocka_unit_test(its_travel_stays_until_its_place_is_changed),
        cmocka_unit_test(a_joint_that_makes_no_sense_is_refused),
        cmocka_unit_test(changes_wake_what_they_touch_and_no_more),
        cmocka_unit_test(no_part_of_a_wall_may_be_too_fast),
        cmocka_unit_test(half_a_setting_brings_the_other_half),
        cmocka_unit_test(joints_and_pivots_go_along_in_a_transform),
        cmocka_unit_test(joints_are_copied_with_all_their_bodies),
        cmocka_unit_test(each_setting_reaches_the_hash_and_the_save),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
