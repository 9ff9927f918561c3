/* Taps, drains, displacement, and what wakes the liquid. */
#include "library/liquids.h"
#include "library/machines.h"

TEST(a_tap_gives_its_width_times_its_speed_in_even_rows) {
    const float widths[] = {0.03f, 0.3f, 0.34f};
    const float speeds[] = {1.7f, 5, 31};
    for (uint32_t i = 0; i < 9; i++) {
        const float width = widths[i % 3];
        const float speed = speeds[i / 3];
        sq_world *world = create_space();
        add_tap(world, xy(0, 0), xy(0.6f * speed, 0.8f * speed), width);
        const uint32_t ticks = (uint32_t)(3 * SQ_TICKS_PER_SECOND / speed);
        run(world, ticks);
        const double row = ceil(width / SPACING - 0.01) * SPACING * SPACING;
        assert_close(sq_liquid_area(world, EVERYWHERE), width * speed * ticks * TICK, 1.01 * row);
        assert_true(least_gap(world) > 0.8f * SPACING);
        sq_world_destroy(world);
    }
}

TEST(a_tap_gives_nothing_across_a_wall_and_works_from_right_on_one) {
    sq_world *world = create_space();
    add_segment(world, xy(0, -9), xy(0, 9));
    add_segment(world, xy(-1, 0.2f), xy(99, 0.2f));
    add_tap(world, xy(0, 0), xy(2, 0), 1);
    run(world, 60);
    assert_int_equal(count_in(world, box_of(0, -9, 9, 0.2f)), liquid_count(world));
    assert_near(sq_liquid_area(world, EVERYWHERE), 0.7, 0.11);
    sq_world_destroy(world);
}

TEST(a_drowned_tap_lets_the_liquid_sleep_and_starts_again_when_there_is_room) {
    sq_world *world = sq_world_create();
    add_tank(world, 0.6f, 2);
    fill(world, box_of(0, 0, 0.6f, 0.8f));
    add_tap(world, xy(0.3f, 0.3f), xy(0, -1), 0.1f);
    run_until_liquid_sleeps(world);
    const uint64_t hash = sq_world_hash(world);
    run(world, 100);
    assert_int_equal(sq_world_hash(world), hash);
    assert_true(sq_mop(world, xy(0.3f, 0.5f), 0.45f));
    const uint32_t left = liquid_count(world);
    sq_world_tick(world);
    assert_int_equal(liquid_count(world), left + 1);
    sq_world_destroy(world);
}

TEST(a_plugged_tap_starts_again_when_the_plug_is_taken_away) {
    sq_world *world = create_ground();
    fill(world, box_of(20, 0, 20.1f, 0.1f));
    const sq_body_id plug = add_box(world, xy(0, 0.55f), xy(1, 1));
    add_tap(world, xy(0, 0.6f), xy(0, -1), 0.1f);
    run_until_asleep(world, plug);
    run_until_liquid_sleeps(world);
    assert_int_equal(liquid_count(world), 1);
    sq_remove_body(world, plug);
    sq_world_tick(world);
    assert_int_equal(liquid_count(world), 2);
    sq_world_destroy(world);
}

TEST(a_drain_swallows_only_the_loose_liquid_that_it_can_see) {
    sq_world *world = create_space();
    add_segment(world, xy(0.5f, -9), xy(0.5f, 9));
    const sq_body_id ball = add_ball(world, -2, 0);
    assert_true(sq_fill_body(world, ball, (sq_liquid[]){coarse_water()}));
    const uint32_t held = liquid_count(world);
    fill(world, box_of(0, 0, 1, 1));
    add_drain(world, xy(0, 0), 3);
    add_drain(world, xy(-2, 0), 3);
    sq_world_tick(world);
    assert_int_equal(count_in(world, box_of(0.5f, -9, 9, 9)), 50);
    assert_int_equal(sq_mop(world, xy(-2, 0), 1), 0);
    assert_int_equal(liquid_count(world), 50 + held);
    sq_world_destroy(world);
}

TEST(what_leaves_the_bounds_is_removed) {
    sq_world *world = create_space();
    sq_settings settings = sq_world_settings(world);
    settings.bounds = box_of(-9, -9, 0.5f, 9);
    assert_true(sq_world_configure(world, &settings));
    fill(world, box_of(0, 0, 1, 1));
    sq_world_tick(world);
    assert_int_equal(liquid_count(world), 50);
    sq_world_destroy(world);
}

/* Nothing is as fast as if it had fallen a metre, as particles that overlapped would be. */
static void assert_calm(const sq_world *world) {
    const sq_liquid_view view = sq_world_liquid(world);
    for (uint32_t i = 0; i < view.count; i++) {
        assert_below(length(view.motions[i].velocity), sqrt(2 * GRAVITY));
    }
}

TEST(a_body_that_appears_in_a_tank_raises_the_level_and_loses_nothing) {
    sq_world *world = sq_world_create();
    add_tank(world, 2, 9);
    add_segment(world, xy(0.7f, 1.7f), xy(1.3f, 1.7f));
    fill(world, box_of(0, 0, 2, 2));
    add_box(world, xy(1, 0.8f), xy(1, 1));
    sq_world_tick(world);
    assert_liquid_in_place(world);
    assert_int_equal(count_in(world, box_of(0, 0, 2, 9)), 400);
    assert_int_equal(count_in(world, box_of(0, 2, 2, 9)), 100);
    assert_calm(world);
    sq_world_destroy(world);
}

TEST(a_full_ball_that_appears_under_water_sets_off_no_blast) {
    sq_world *world = create_space();
    fill(world, box_of(-1, -1, 1, 1));
    const sq_body_id ball = add_ball(world, 0, 0);
    assert_true(sq_body_set_gas(world, ball, 0));
    assert_true(sq_fill_body(world, ball, (sq_liquid[]){coarse_water()}));
    const uint32_t count = liquid_count(world);
    sq_world_tick(world);
    assert_int_equal(liquid_count(world), count);
    const double mass = DENSITY * sq_liquid_area(world, EVERYWHERE);
    assert_below(sq_world_energy(world).kinetic, mass * GRAVITY * SPACING); /* a fall of that */
    sq_world_destroy(world);
}

TEST(what_is_pressed_into_a_hull_goes_back_to_the_wet_side) {
    sq_world *world = sq_world_create();
    const sq_body_id hull = add_box(world, xy(0, 0.1f), xy(2, 0.2f));
    assert_true(sq_particle_pin(world, hull, 0) && sq_particle_pin(world, hull, 1));
    sq_world_tick(world);
    const sq_liquid_view drop = {.motions = &(sq_liquid_motion){{0, 0.01f}, {0, 0}},
                                 .liquids = (sq_liquid[]){coarse_water()},
                                 .count = 1,
                                 .liquid_count = 1};
    assert_true(sq_world_set_liquid(world, &drop));
    sq_world_tick(world);
    assert_int_equal(count_in(world, box_of(-1, -1, 1, 0)), 1);
    sq_world_destroy(world);
}

TEST(what_has_no_room_in_a_sealed_tank_is_removed_and_not_put_outside) {
    sq_world *world = create_space();
    assert_true(sq_wall_set_filter(world, add_room(world, 1), (sq_filter){2, SQ_ALL_CATEGORIES}));
    fill(world, box_of(-1, 0, 1, 2));
    add_box(world, xy(0, 1), xy(1, 1));
    sq_world_tick(world);
    assert_int_equal(liquid_count(world), 300);
    assert_int_equal(count_in(world, box_of(-1, 0, 1, 2)), 300);
    sq_world_destroy(world);
}

TEST(a_new_floor_lifts_the_liquid_that_is_behind_it) {
    sq_world *world = sq_world_create();
    fill(world, box_of(0, 0, 1, 1));
    add_line(world, xy(0, 0.5f), xy(0, 1));
    sq_world_tick(world);
    assert_int_equal(count_in(world, box_of(-9, 0.5f, 9, 9)), 100);
    assert_calm(world);
    sq_world_destroy(world);
}

static void build_a_wall(sq_world *world) {
    add_segment(world, xy(5, 0), xy(6, 0));
}

static void change_the_settings(sq_world *world) {
    assert_true(sq_world_configure(world, (sq_settings[]){sq_world_settings(world)}));
}

static void add_an_attractor(sq_world *world) {
    assert_true(sq_create_attractor(world, (sq_attractor_def[]){sq_attractor_defaults()}).serial);
}

static void add_a_drain(sq_world *world) {
    add_drain(world, xy(0.5f, 0), 0.2f);
}

static void take_the_raft(sq_world *world) {
    sq_remove_body(world, sq_world_body(world, 0));
}

/* All asleep: a raft on a pool, and a box that is far off. */
static sq_world *create_still_pool(void) {
    sq_world *world = create_ground();
    add_tank(world, 1, 2);
    const sq_body_id bodies[] = {add_box(world, xy(0.5f, 0.6f), xy(0.6f, 0.2f)),
                                 add_box(world, xy(9, 0.55f), xy(1, 1))};
    sq_world_tick(world);
    fill(world, box_of(0, 0, 1, 0.4f));
    sq_liquid_view view = sq_world_liquid(world);
    view.still_ticks = SQ_ASLEEP;
    assert_true(sq_world_set_liquid(world, &view));
    for (uint32_t i = 0; i < COUNT_OF(bodies); i++) {
        sq_body_state state = sq_body_get_state(world, bodies[i]);
        state.still_ticks = SQ_ASLEEP;
        assert_true(sq_body_set_state(world, bodies[i], &state));
    }
    return world;
}

TEST(sleeping_liquid_wakes_for_whatever_should_move_it) {
    void (*const changes[])(sq_world *) = {build_a_wall, change_the_settings, add_an_attractor,
                                           add_a_drain,  take_the_raft,       sq_world_wake};
    for (uint32_t i = 0; i < COUNT_OF(changes); i++) {
        sq_world *world = create_still_pool();
        sq_remove_body(world, sq_world_body(world, 1));
        assert_true(sq_liquid_is_asleep(world));
        changes[i](world);
        assert_false(sq_liquid_is_asleep(world));
        sq_world_destroy(world);
    }
}

TEST(a_raft_wakes_when_the_liquid_under_it_is_mopped_or_replaced) {
    for (uint32_t i = 0; i < 2; i++) {
        sq_world *world = create_still_pool();
        assert_true(i ? sq_mop(world, xy(0, 0), 5) > 0
                      : sq_world_set_liquid(world, &(sq_liquid_view){0}));
        assert_false(sq_body_is_asleep(world, sq_world_body(world, 0)));
        assert_true(sq_body_is_asleep(world, sq_world_body(world, 1)));
        sq_world_destroy(world);
    }
}

static float property_of(const sq_world *world, sq_item item, sq_property property) {
    float value = NAN;
    assert_true(sq_get_property(world, item, property, &value));
    return value;
}

TEST(taps_and_drains_are_picked_changed_moved_copied_and_removed_as_items) {
    sq_world *world = create_space();
    const sq_tap_id tap = add_tap(world, xy(1, 0), xy(0, -2), 1);
    add_drain(world, xy(5, 0), 1);
    const sq_item items[] = {sq_pick_item(world, SQ_ITEM_TAP, xy(1.5f, 0.1f), 0.2f),
                             sq_pick_item(world, SQ_ITEM_DRAIN, xy(5.9f, 0), 0)};
    assert_true(items[0].type == SQ_ITEM_TAP && items[1].type == SQ_ITEM_DRAIN);
    const sq_property of_tap[] = {SQ_DENSITY, SQ_VISCOSITY, SQ_SPACING,   SQ_FLOW_SPEED,
                                  SQ_WIDTH,   SQ_COLOR,     SQ_USER_DATA, SQ_IS_OPEN};
    const float values[] = {4, 0.3f, 0.2f, 3, 2, 0x123456, 9, 0};
    for (uint32_t i = 0; i < COUNT_OF(of_tap); i++) {
        assert_true(sq_set_property(world, items, 2, of_tap[i], values[i]));
    }
    assert_true(sq_set_property(world, items, 2, SQ_RADIUS, 0.5f));
    assert_false(sq_set_property(world, items, 2, SQ_FLOW_SPEED, -1));
    assert_true(sq_copy_items(world, world, items, 2, xy(0, 7)));
    for (uint32_t i = 0; i < COUNT_OF(of_tap); i++) {
        assert_true(property_of(world, (sq_item){SQ_ITEM_TAP, {0}, 1}, of_tap[i]) == values[i]);
    }
    assert_true(
        sq_transform_items(world, items, 2, &(sq_transform){.rotation = {0, 1}, .scale = 2}));
    assert_close(sq_tap_definition(world, tap).velocity.x, 3.0, 1e-5);
    assert_close(sq_item_bounds(world, items[0]).max.y, 2.0 + 2.0, 1e-5);
    assert_close(sq_item_bounds(world, items[1]).max.y, 10.0 + 1.0, 1e-5);
    assert_true(sq_remove_items(world, items, 2));
    assert_close(sq_item_distance(world, items[1], xy(5, 9)), 1.5, 1e-5); /* now the copy */
    assert_int_equal(sq_world_tap_count(world) + sq_world_drain_count(world), 2);
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_tap_gives_its_width_times_its_speed_in_even_rows),
        cmocka_unit_test(a_tap_gives_nothing_across_a_wall_and_works_from_right_on_one),
        cmocka_unit_test(a_drowned_tap_lets_the_liquid_sleep_and_starts_again_when_there_is_room),
        cmocka_unit_test(a_plugged_tap_starts_again_when_the_plug_is_taken_away),
        cmocka_unit_test(a_drain_swallows_only_the_loose_liquid_that_it_can_see),
        cmocka_unit_test(what_leaves_the_bounds_is_removed),
        cmocka_unit_test(a_body_that_appears_in_a_tank_raises_the_level_and_loses_nothing),
        cmocka_unit_test(a_full_ball_that_appears_under_water_sets_off_no_blast),
        cmocka_unit_test(what_is_pressed_into_a_hull_goes_back_to_the_wet_side),
        cmocka_unit_test(what_has_no_room_in_a_sealed_tank_is_removed_and_not_put_outside),
        cmocka_unit_test(a_new_floor_lifts_the_liquid_that_is_behind_it),
        cmocka_unit_test(sleeping_liquid_wakes_for_whatever_should_move_it),
        cmocka_unit_test(a_raft_wakes_when_the_liquid_under_it_is_mopped_or_replaced),
        cmocka_unit_test(taps_and_drains_are_picked_changed_moved_copied_and_removed_as_items),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
