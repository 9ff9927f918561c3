/* Adding, reading, replacing and removing liquid. */
#include "library/checksum.h"
#include "library/liquids.h"

TEST(a_box_is_filled_on_a_grid_right_up_to_walls_and_other_boxes) {
    sq_world *world = sq_world_create();
    add_tank(world, 3, 2);
    fill(world, box_of(0, 0, 1.3f, 1));
    assert_close(sq_world_liquid(world).motions[0].position.x, 0.5 * SPACING, 1e-6);
    fill(world, box_of(1.3f, 0, 3, 1));
    assert_int_equal(liquid_count(world), 300);
    fill(world, box_of(0.03f, 0.02f, 2.9f, 0.9f));
    assert_int_equal(liquid_count(world), 300);
    assert_near(sq_liquid_area(world, box_of(0, 0, 1, 9)), 1.0, 1e-5);
    assert_near(sq_world_energy(world).gravity, 3 * DENSITY * GRAVITY * 0.5, 1e-5);
    sq_world_destroy(world);
}

TEST(a_box_leaves_out_bodies_walls_and_the_ground_but_not_holes_or_ghosts) {
    sq_world *world = create_space();
    add_line(world, xy(0, -2), xy(0, 1));
    add_segment(world, xy(2.55f, -9), xy(2.55f, 9));
    add_frame(world, SQ_JELLY, 0, 0);
    assert_true(sq_body_set_filter(world, add_jelly(world, -2, 0), (sq_filter){2, 2}));
    fill(world, box_of(-3, -3, 3, 2));
    assert_int_equal(liquid_count(world), 60 * 40 - 40 - 300);
    assert_int_equal(count_in(world, box_of(-0.5f, -0.5f, 0.5f, 0.5f)), 100);
    assert_liquid_in_place(world);
    sq_world_destroy(world);
}

TEST(pouring_fills_only_what_its_centre_can_see) {
    sq_world *world = create_space();
    add_segment(world, xy(0.25f, -9), xy(0.25f, 9));
    assert_true(sq_pour(world, (sq_liquid[]){coarse_water()}, xy(0, 0), 1, xy(3, 0)));
    assert_int_equal(count_in(world, box_of(0.25f, -9, 9, 9)), 0);
    assert_near(sq_liquid_area(world, EVERYWHERE), 2.065, 0.03); /* a disc less a segment */
    assert_near(sq_world_energy(world).kinetic, 0.5 * 2.065 * DENSITY * 9, 0.03);
    sq_world_destroy(world);
}

TEST(a_sample_is_full_inside_and_half_full_at_the_surface) {
    sq_world *world = create_space();
    assert_true(sq_fill_box(world, (sq_liquid[]){coarse_water()}, box_of(0, 0, 2, 1), xy(3, 4)));
    assert_close(sq_sample_liquid(world, xy(1.02f, 0.51f)).fullness, 1.0, 0.02);
    assert_close(sq_sample_liquid(world, xy(1, 1)).fullness, 0.5, 0.02);
    assert_close(sq_sample_liquid(world, xy(1, 1)).velocity.y, 4.0, 1e-4);
    assert_true(sq_sample_liquid(world, xy(1, 2)).velocity.y == 0.0f);
    sq_world_destroy(world);
}

TEST(a_world_that_is_mopped_dry_hashes_like_one_that_never_was_wet) {
    sq_world *worlds[2] = {create_ground(), create_ground()};
    sq_liquid_view view = {.motions = &(sq_liquid_motion){{0, 1}, {0, 0}},
                           .liquids = (sq_liquid[]){coarse_water()},
                           .count = 1,
                           .liquid_count = 1,
                           .still_ticks = 7,
                           .sound_speed = 30};
    assert_true(sq_world_set_liquid(worlds[0], &view));
    assert_int_not_equal(sq_world_hash(worlds[0]), sq_world_hash(worlds[1]));
    assert_int_equal(sq_mop(worlds[0], xy(0, 2), 0.9f), 0);
    assert_int_equal(sq_mop(worlds[0], xy(0, 2), 1.1f), 1);
    assert_int_equal(sq_world_hash(worlds[0]), sq_world_hash(worlds[1]));
    for (uint32_t i = 0; i < 2; i++) {
        sq_liquid dyed = coarse_water();
        dyed.color = i;
        assert_true(sq_fill_box(worlds[i], &dyed, box_of(0, 0, 1, 1), xy(0, 0)));
    }
    assert_int_equal(sq_world_hash(worlds[0]), sq_world_hash(worlds[1]));
    sq_world_destroy(worlds[0]);
    sq_world_destroy(worlds[1]);
}

static bool drip(sq_world *world, float spacing, uint32_t color) {
    const sq_liquid kind = {.spacing = spacing, .density = 1, .color = color};
    return sq_pour(world, &kind, xy((float)color, 0), 0, xy(0, 0));
}

TEST(only_the_kinds_in_use_count_toward_the_limits) {
    sq_world *world = create_space();
    const sq_tap_id tap = add_tap(world, xy(0, 9), xy(1, 0), 1);
    assert_false(drip(world, 0.02f, 1));
    assert_mentions(sq_world_error(world), "spacing: must be within 4 times");
    for (uint32_t i = 1; i < SQ_MAX_LIQUIDS; i++) {
        assert_true(drip(world, 0.025f, i));
    }
    assert_false(drip(world, 0.025f, 20));
    assert_mentions(sq_world_error(world), "limit of 16 kinds");
    assert_int_equal(sq_mop(world, xy(3, 0), 0.1f), 1);
    assert_true(drip(world, 0.025f, 20));
    const sq_liquid_view view = sq_world_liquid(world);
    for (uint32_t i = 0; i < view.count; i++) {
        assert_true((float)view.liquids[view.kinds[i]].color == view.motions[i].position.x);
    }
    assert_true(sq_remove_tap(world, tap) && sq_mop(world, xy(0, 0), 99) && drip(world, 1, 0));
    sq_world_destroy(world);
}

TEST(at_the_limit_a_box_is_refused_and_a_pour_or_a_tap_says_so) {
    sq_world *world = create_space();
    const sq_liquid water = coarse_water();
    assert_false(sq_fill_box(world, &water, box_of(0, 0, 50, 50.1f), xy(0, 0)));
    assert_mentions(sq_world_error(world), "box: this passes the limit");
    fill(world, box_of(0, 0, 50, 49.9f));
    assert_true(sq_pour(world, &water, xy(-9, 0), 2, xy(0, 0)));
    assert_int_equal(liquid_count(world), SQ_MAX_LIQUID_PARTICLES);
    add_tap(world, xy(-20, 0), xy(20, 0), 1);
    sq_world_tick(world);
    assert_int_equal(liquid_count(world), SQ_MAX_LIQUID_PARTICLES);
    uint32_t count = 0;
    const sq_event *events = sq_world_events(world, &count);
    assert_int_equal(count, 2);
    assert_true(events[0].type == SQ_EVENT_LIQUID_FULL && events[0].point.x == -9.0f);
    assert_true(events[1].type == SQ_EVENT_LIQUID_FULL && events[1].point.x == -20.0f);
    sq_world_destroy(world);
}

/* Something of each sort, and as little of it as will do. */
static sq_world *create_sample(void) {
    sq_world *world = create_ground();
    sq_ball_def ball = sq_ball_defaults();
    ball.center = xy(3, 0.4f);
    ball.radius = 0.2f;
    ball.points = 5;
    const sq_liquid honey = {.spacing = 0.12f, .density = 3, .viscosity = 0.3f, .color = 7};
    assert_true(sq_fill_body(world, sq_add_ball(world, &ball), &honey));
    fill(world, box_of(0, 0, 0.3f, 0.2f));
    assert_true(sq_tap_set_user_data(world, add_tap(world, xy(0, 1), xy(1, 0), 0.1f), 5));
    assert_true(sq_drain_set_user_data(world, add_drain(world, xy(0.5f, 0), 0.1f), 6));
    run(world, 15);
    return world;
}

TEST(a_copy_a_save_and_a_view_each_go_on_bit_for_bit) {
    sq_world *world = create_sample();
    sq_world *twins[] = {sq_world_copy(world), reload(world), sq_world_copy(world)};
    const sq_liquid_view own = sq_world_liquid(twins[2]);
    assert_true(sq_world_set_liquid(twins[2], &own));
    run(world, 100);
    const saved end = save(world);
    for (uint32_t i = 0; i < COUNT_OF(twins); i++) {
        run(twins[i], 100);
        assert_saves_as(twins[i], end);
        assert_int_equal(sq_world_digest(twins[i]), sq_world_digest(world));
        assert_int_equal(sq_tap_user_data(twins[i], sq_world_tap(world, 0)), 5);
        assert_int_equal(sq_drain_user_data(twins[i], sq_world_drain(world, 0)), 6);
        sq_world_destroy(twins[i]);
    }
    free(end.bytes);
    sq_world_destroy(world);
}

TEST(a_save_goes_on_bit_for_bit_while_the_hand_holds_a_pin_in_the_liquid) {
    sq_world *world = create_space();
    const sq_body_id rope = add_rope(world, xy(0, 0), xy(1, 0), 4);
    assert_true(sq_particle_pin(world, rope, 0));
    fill(world, box_of(-0.5f, -0.5f, 1, 0.5f));
    assert_same_id(sq_hand_grab(world, xy(0, 0), 0.1f), rope);
    sq_hand_move(world, xy(0, 0.3f));
    run(world, 2);
    sq_world *restored = reload(world);
    run(world, 2);
    run(restored, 2);
    assert_int_equal(sq_world_hash(restored), sq_world_hash(world));
    sq_world_destroy(restored);
    sq_world_destroy(world);
}

TEST(a_spoilt_save_is_refused_or_else_runs_soundly) {
    const uint8_t poisons[][4] = {{0, 0, 0xc0, 0x7f}, {0xff, 0xff, 0x7f, 0x7f}, {17, 0, 0, 0}};
    sq_world *world = create_sample();
    const saved file = save(world);
    uint8_t *bytes = malloc(file.size);
    for (size_t i = 0; i < COUNT_OF(poisons) * (file.size - 12); i++) {
        assert_false(sq_world_restore(world, file.bytes, i / COUNT_OF(poisons)));
        memcpy(bytes, file.bytes, file.size);
        memcpy(bytes + i / COUNT_OF(poisons), poisons[i % COUNT_OF(poisons)], 4);
        repair_checksum(bytes, file.size);
        if (sq_world_restore(world, bytes, file.size)) {
            sq_world_tick(world);
            assert_finite(world);
            assert_true(isfinite(sq_world_energy(world).total));
            sq_world_destroy(reload(world));
        }
    }
    free(bytes);
    free(file.bytes);
    sq_world_destroy(world);
}

static void count_line(void *context, sq_vec2 from, sq_vec2 to, uint32_t color) {
    (void)from, (void)to, (void)color;
    ++*(uint32_t *)context;
}

TEST(debug_drawing_shows_each_particle) {
    sq_world *world = create_sample();
    uint32_t lines = 0;
    assert_true(sq_world_draw(
        world, &(sq_debug_draw){.line = count_line, .context = &lines, .layers = SQ_DRAW_LIQUID}));
    assert_int_equal(lines, liquid_count(world));
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_box_is_filled_on_a_grid_right_up_to_walls_and_other_boxes),
        cmocka_unit_test(a_box_leaves_out_bodies_walls_and_the_ground_but_not_holes_or_ghosts),
        cmocka_unit_test(pouring_fills_only_what_its_centre_can_see),
        cmocka_unit_test(a_sample_is_full_inside_and_half_full_at_the_surface),
        cmocka_unit_test(a_world_that_is_mopped_dry_hashes_like_one_that_never_was_wet),
        cmocka_unit_test(only_the_kinds_in_use_count_toward_the_limits),
        cmocka_unit_test(at_the_limit_a_box_is_refused_and_a_pour_or_a_tap_says_so),
        cmocka_unit_test(a_copy_a_save_and_a_view_each_go_on_bit_for_bit),
        cmocka_unit_test(a_save_goes_on_bit_for_bit_while_the_hand_holds_a_pin_in_the_liquid),
        cmocka_unit_test(a_spoilt_save_is_refused_or_else_runs_soundly),
        cmocka_unit_test(debug_drawing_shows_each_particle),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
