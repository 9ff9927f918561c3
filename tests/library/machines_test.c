/* What a program reads from machines, and does to them, while they run. */
#include "library/machines.h"

static const sq_body_id the_world = {0};

/* The upward force on it from `other`, or from walls. All of it must act at that height. */
static double support_of(const sq_world *world, sq_body_id body, sq_body_id other, float height) {
    sq_contact contacts[16];
    const uint32_t count = sq_body_contacts(world, body, contacts, COUNT_OF(contacts));
    assert_in_range(count, 1, COUNT_OF(contacts));
    double total = 0;
    for (uint32_t i = 0; i < count; i++) {
        if (contacts[i].other.serial == other.serial) {
            assert_close(contacts[i].point.y, height, 0.08);
            total += contacts[i].force * contacts[i].normal.y;
        }
    }
    return total;
}

TEST(contacts_tell_where_each_body_of_a_stack_bears) {
    for (uint32_t discs = 0; discs < 4; discs++) {
        sq_world *world = create_ground();
        sq_body_id stack[2];
        for (uint32_t i = 0; i < 2; i++) {
            const sq_vec2 at = {0, 0.56f + 1.06f * (float)i};
            stack[i] = discs >> i & 1u ? add_disc(world, at, 0.5f) : add_box(world, at, xy(1, 1));
        }
        run(world, 60);
        const float between = sq_body_bounds(world, stack[0]).max.y;
        assert_near(support_of(world, stack[0], the_world, 0.03f), 2 * GRAVITY, 0.05);
        assert_near(support_of(world, stack[0], stack[1], between), -GRAVITY, 0.05);
        assert_near(support_of(world, stack[1], stack[0], between), GRAVITY, 0.05);
        sq_world_destroy(world);
    }
}

TEST(a_falling_disc_is_seen_by_sensors_rays_and_events) {
    sq_world *world = create_ground();
    const sq_body_id disc = add_disc(world, xy(0, 2.55f), 0.5f);
    add_sensor(world, (sq_box){{0, 1.5f}, {0, 1.5f}}, 0.01f);
    assert_true(sq_body_watch_contacts(world, disc, true));
    uint32_t visits = 0;
    sq_contact_event hit = {0};
    for (uint32_t tick = 0; tick < 120; tick++) {
        sq_world_tick(world);
        uint32_t count = 0;
        (void)sq_world_sensor_events(world, &count);
        visits += count;
        const sq_contact_event *events = sq_world_contact_events(world, &count);
        for (uint32_t i = 0; i < count; i++) {
            hit = events[i].type == SQ_CONTACT_HIT ? events[i] : hit;
        }
    }
    assert_int_equal(visits, 2);
    assert_near(hit.speed, sqrt(2 * GRAVITY * 2), 0.05);
    assert_at(hit.normal, xy(0, 1), 1e-3f);
    assert_at(hit.point, xy(0, 0.03f), 0.08f);
    const sq_ray ray = sq_ray_between(xy(0.01f, 5), xy(0.01f, 0));
    assert_close(sq_world_cast_ray(world, &ray).point.y, sq_body_center(world, disc).y + 0.5, 0.01);
    sq_world_destroy(world);
}

TEST(a_force_for_a_tick_is_an_impulse) {
    sq_world *world = create_space();
    const sq_body_id elbow = add_elbow(world, xy(0, 0));
    sq_material material = sq_body_material(world, elbow);
    material.mass = 4;
    assert_true(sq_body_set_material(world, elbow, &material));
    assert_true(sq_particle_apply_force(world, elbow, 1, xy(0, 120)));
    assert_true(sq_body_apply_force_at(world, elbow, xy(120, 0), xy(0, -3)));
    run(world, 10);
    const momenta after = measure_momenta(world);
    assert_near(after.mass, 4, 1e-4);
    assert_near(after.x, 1, 0.01);
    assert_near(after.y, 1, 0.01);
    assert_near(after.angular, 5, 0.01);
    const sq_pose pose = sq_body_pose(world, elbow, NULL);
    assert_at(pose.center, after.center, 1e-4f);
    assert_at(pose.shape_center, xy(5.0f / 6, 5.0f / 6), 1e-4f);
    assert_close(pose.scale, 1, 1e-4);
    sq_world_destroy(world);
}

TEST(the_hand_brings_the_point_that_it_holds_to_the_cursor) {
    sq_world *world = create_space();
    const sq_body_id plank = add_box(world, xy(0, 0), xy(4, 0.2f));
    const sq_joint_id probe =
        add_joint(world, SQ_HINGE, add_disc(world, xy(1, 0), 0.01f), plank, xy(1, 0));
    assert_true(sq_hand_grab(world, xy(1.05f, 0), 0).serial);
    sq_hand_move(world, xy(2, 3));
    run(world, 240);
    assert_at(sq_view_hand(world).grip, xy(2, 3), 0.02f);
    assert_joint_at(world, probe, xy(2, 3), 0.07f);
    sq_world_destroy(world);
}

TEST(a_led_pin_takes_the_body_along) {
    sq_world *world = create_space();
    const sq_body_id box = add_box(world, xy(0.5f, 0.5f), xy(1, 1));
    assert_true(sq_particle_pin(world, box, 0));
    for (uint32_t tick = 1; tick <= 60; tick++) {
        assert_true(sq_particle_move_pin(world, box, 0, xy((float)tick / 30, 0)));
        sq_world_tick(world);
    }
    assert_at(sq_body_position(world, box, 0), xy(2, 0), 0.01f);
    assert_close(length(minus(sq_body_position(world, box, 2), xy(2, 0))), sqrt(2), 0.01);
    sq_world_destroy(world);
}

TEST(a_joint_shows_its_load_and_says_when_it_breaks) {
    sq_world *world = sq_world_create();
    const sq_body_id wheel = add_disc(world, xy(0, 0), 0.5f);
    const sq_joint_id axle = add_joint(world, SQ_HINGE, the_world, wheel, xy(0, 0));
    assert_true(sq_joint_set_motor(world, axle, 10, 1000));
    run(world, 120);
    assert_near(sq_view_joint(world, axle).travel, 10, 0.02);
    assert_at(sq_view_joint(world, axle).force, xy(0, (float)GRAVITY), 0.1f);
    assert_true(sq_set_property(world, &(sq_item){.type = SQ_ITEM_JOINT}, 1, SQ_BREAKING_FORCE, 5));
    sq_event event = {0};
    for (uint32_t tick = 0; tick < 10 && !sq_world_poll_event(world, &event); tick++) {
        sq_world_tick(world);
    }
    assert_int_equal(event.type, SQ_EVENT_JOINT_BROKE);
    assert_same_id(event.joint, axle);
    assert_false(sq_joint_exists(world, axle));
    sq_world_destroy(world);
}

TEST(a_ball_that_pops_lets_go_of_its_joints) {
    sq_world *world = sq_world_create();
    const sq_body_id ball = add_ball(world, 0, 0);
    const sq_joint_id axle = add_joint(world, SQ_HINGE, the_world, ball, xy(0, 0));
    sq_world_cut(world, xy(0.01f, 2), xy(0.01f, 0));
    assert_true(sq_joint_exists(world, axle));
    run(world, 360);
    assert_false(sq_view_body(world, ball).closed || sq_joint_exists(world, axle));
    sq_world_destroy(world);
}

TEST(a_wall_moved_each_tick_lifts_a_sleeper_and_stops) {
    sq_world *world = sq_world_create();
    const sq_wall_id lift = add_segment(world, xy(-2, 0), xy(2, 0));
    const sq_body_id box = add_box(world, xy(0, 0.56f), xy(1, 1));
    run_until_asleep(world, box);
    const float start = sq_body_center(world, box).y;
    for (uint32_t tick = 0; tick < 100; tick++) {
        assert_true(sq_wall_move(world, lift, xy(0, 0.01f), 0, xy(0, 0)));
        sq_world_tick(world);
    }
    run_until_asleep(world, box);
    assert_at(sq_wall_definition(world, lift).points[0], xy(-2, 1), 1e-4f);
    assert_close(sq_body_center(world, box).y, start + 1, 0.01);
    assert_true(sq_wall_move(world, lift, xy(0, 0), 0, xy(0, 0)));
    assert_false(sq_wall_get_motion(world, lift).once);
    sq_world_destroy(world);
}

static void extend(void *box, sq_vec2 from, sq_vec2 to, uint32_t color) {
    sq_box *drawn = box;
    (void)color;
    drawn->min.x = fminf(drawn->min.x, fminf(from.x, to.x));
    drawn->max.x = fmaxf(drawn->max.x, fmaxf(from.x, to.x));
}

TEST(debug_drawing_shows_a_slider_between_its_limits) {
    sq_world *world = create_space();
    const sq_joint_def rail = {.kind = SQ_SLIDER,
                               .body_b = add_box(world, xy(0, 0), xy(1, 1)),
                               .axis = {1, 0},
                               .limited = true,
                               .lower = -2,
                               .upper = 3};
    assert_true(sq_create_joint(world, &rail).serial);
    sq_box drawn = {0};
    assert_true(sq_world_draw(
        world, &(sq_debug_draw){.line = extend, .context = &drawn, .layers = SQ_DRAW_SPRINGS}));
    assert_at(xy(drawn.min.x, drawn.max.x), xy(-2, 3), 1e-5f);
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(contacts_tell_where_each_body_of_a_stack_bears),
        cmocka_unit_test(a_falling_disc_is_seen_by_sensors_rays_and_events),
        cmocka_unit_test(a_force_for_a_tick_is_an_impulse),
        cmocka_unit_test(the_hand_brings_the_point_that_it_holds_to_the_cursor),
        cmocka_unit_test(a_led_pin_takes_the_body_along),
        cmocka_unit_test(a_joint_shows_its_load_and_says_when_it_breaks),
        cmocka_unit_test(a_ball_that_pops_lets_go_of_its_joints),
        cmocka_unit_test(a_wall_moved_each_tick_lifts_a_sleeper_and_stops),
        cmocka_unit_test(debug_drawing_shows_a_slider_between_its_limits),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
