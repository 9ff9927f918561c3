/* Balls that hold liquid, and the water balloon. */
#include "library/liquids.h"
#include "library/machines.h"

static uint32_t held_by(const sq_world *world, sq_body_id ball) {
    return sq_body_liquid(world, ball, NULL);
}

static sq_body_id add_full_ball(sq_world *world, float x, float y) {
    const sq_body_id ball = add_ball(world, x, y);
    assert_true(sq_fill_body(world, ball, (sq_liquid[]){coarse_water()}));
    return ball;
}

static uint32_t count_pops(sq_world *world) {
    uint32_t pops = 0;
    for (sq_event event; sq_world_poll_event(world, &event);) {
        pops += event.type == SQ_EVENT_POPPED;
    }
    return pops;
}

TEST(a_ball_of_any_outline_holds_its_area_evenly) {
    const sq_vec2 ell[] = {{0, 0}, {3, 0}, {3, 1.13f}, {0.87f, 1}, {1, 2.5f}, {0, 2.5f}};
    sq_outline_def outline = sq_outline_defaults();
    outline.kind = SQ_BALL;
    outline.points = ell;
    outline.loop_sizes = (uint32_t[]){COUNT_OF(ell)};
    outline.loop_count = 1;
    for (uint32_t i = 0; i < 2; i++) {
        sq_world *world = create_space();
        const sq_body_id ball = i ? sq_add_outline(world, &outline) : add_ball(world, 0, 0);
        assert_true(sq_fill_body(world, ball, &(sq_liquid){.spacing = 0.05f, .density = 1}));
        assert_near(sq_liquid_area(world, EVERYWHERE), sq_body_area(world, ball), 0.04);
        assert_true(least_gap(world) > 0.7f * 0.05f);
        assert_liquid_in_place(world);
        assert_true(sq_fill_body(world, ball, NULL));
        assert_int_equal(liquid_count(world), 0);
        assert_false(sq_fill_body(world, add_jelly(world, 9, 9), (sq_liquid[]){coarse_water()}));
        assert_mentions(sq_world_error(world), "must be a whole ball");
        sq_world_destroy(world);
    }
}

TEST(the_liquid_goes_wherever_its_ball_is_put) {
    sq_world *world = create_ground();
    const sq_item ball = body_item(add_full_ball(world, 0, 0.2f));
    const uint32_t count = liquid_count(world);
    assert_true(sq_body_move_clear(world, ball.body));
    assert_liquid_in_place(world);
    assert_true(sq_body_move(world, ball.body, xy(5, 5)));
    assert_true(sq_body_turn(world, ball.body, 1, xy(0, 0)));
    assert_liquid_in_place(world);
    sq_transform change = {.shift = {3, 9}, .rotation = {0, 1}, .scale = 1};
    assert_true(sq_transform_items(world, &ball, 1, &change));
    assert_liquid_in_place(world);
    assert_int_equal(sq_world_liquid(world).last_serial, count); /* the very same particles */
    assert_true(sq_copy_items(world, world, &ball, 1, xy(9, 0)));
    assert_int_equal(held_by(world, sq_world_body(world, 1)), count);
    change.scale = 2;
    assert_true(sq_transform_items(world, &ball, 1, &change));
    assert_near(held_by(world, ball.body), 4.0 * count, 0.06);
    assert_liquid_in_place(world);
    sq_world_destroy(world);
}

TEST(liquid_that_is_found_outside_its_ball_is_put_back) {
    const float shifts[] = {0.08f, 5};
    for (uint32_t k = 0; k < COUNT_OF(shifts); k++) {
        sq_world *world = create_space();
        const sq_body_id ball = add_full_ball(world, 0, 0);
        const uint32_t count = liquid_count(world);
        sq_particle_view skin = sq_view_body(world, ball).particles;
        sq_vec2 positions[24];
        for (uint32_t i = 0; i < COUNT_OF(positions); i++) {
            positions[i] = xy(skin.positions[i].x + shifts[k], skin.positions[i].y);
        }
        skin.positions = skin.last_positions = positions;
        assert_true(sq_body_set_particles(world, ball, &skin));
        sq_world_tick(world);
        assert_liquid_in_place(world);
        assert_near(held_by(world, ball), count, 0.03);
        sq_world_destroy(world);
    }
}

TEST(a_ball_that_is_removed_or_filtered_out_spills_its_liquid) {
    sq_world *world = create_space();
    const sq_body_id balls[] = {add_full_ball(world, 0, 0), add_full_ball(world, 2, 0)};
    const uint32_t count = liquid_count(world);
    sq_remove_body(world, balls[0]);
    assert_true(sq_body_set_filter(world, balls[1], (sq_filter){2, 2}));
    assert_int_equal(sq_mop(world, xy(0, 0), 9), count);
    sq_world_destroy(world);
}

TEST(a_throw_or_a_blow_moves_the_liquid_too) {
    sq_world *world = create_space();
    const sq_body_id ball = add_water_balloon(world, xy(0, 0), 0.3f);
    const float mass = sq_view_body(world, ball).mass + DENSITY * sq_liquid_area(world, EVERYWHERE);
    assert_true(sq_body_set_velocity(world, ball, xy(3, 0)));
    assert_true(sq_body_apply_impulse(world, ball, xy(0, 4 * mass)));
    assert_near(sq_world_energy(world).kinetic, 0.5 * mass * 25, 1e-3);
    sq_world_destroy(world);
}

TEST(an_inspector_changes_what_one_ball_holds) {
    sq_world *world = create_space();
    const sq_item ball = body_item(add_full_ball(world, 0, 0));
    const sq_body_id other = add_full_ball(world, 2, 0);
    const uint32_t count = held_by(world, ball.body);
    for (uint32_t i = 1; i <= 2 * SQ_MAX_LIQUIDS; i++) { /* as a slider would */
        assert_true(sq_set_property(world, &ball, 1, SQ_DENSITY, (float)i));
    }
    assert_true(sq_set_property(world, &ball, 1, SQ_VISCOSITY, 0.3f));
    sq_liquid kind = {0};
    assert_int_equal(sq_body_liquid(world, ball.body, &kind), count);
    assert_true(kind.density == 2 * SQ_MAX_LIQUIDS && kind.viscosity == 0.3f);
    assert_true(sq_body_liquid(world, other, &kind) && kind.density == DENSITY);
    assert_true(sq_set_property(world, &ball, 1, SQ_SPACING, 0.5f * SPACING));
    assert_near(held_by(world, ball.body), 4.0 * count, 0.06);
    sq_world_destroy(world);
}

TEST(a_water_balloon_is_emptied_by_another_preset_and_frozen_by_being_made_rigid) {
    sq_world *world = create_space();
    const sq_item ball = body_item(add_water_balloon(world, xy(0, 0), 0.5f));
    const float skin = sq_view_body(world, ball.body).mass;
    const float water = DENSITY * sq_liquid_area(world, EVERYWHERE);
    assert_near(water, DENSITY * sq_body_area(world, ball.body), 0.05);
    assert_below(skin, 0.25 * water);
    assert_true(sq_apply_preset(world, &ball, 1, SQ_BEACH_BALL));
    assert_int_equal(liquid_count(world), 0);
    assert_close(sq_body_peak_strain(world, ball.body), 0.0, 1e-4);
    assert_true(sq_apply_preset(world, &ball, 1, SQ_WATER_BALLOON));
    assert_true(sq_body_set_rigid(world, ball.body, true));
    assert_int_equal(liquid_count(world), 0);
    assert_near(sq_view_body(world, ball.body).mass, skin + water, 1e-3);
    sq_world_destroy(world);
}

TEST(what_cannot_hold_liquid_still_takes_the_preset) {
    sq_world *world = create_space();
    const sq_item jelly = body_item(add_jelly(world, 0, 0));
    assert_true(sq_apply_preset(world, &jelly, 1, SQ_WATER_BALLOON));
    assert_true(sq_body_gas(world, add_water_balloon(world, xy(2, 0), 0.02f)) > 0.0f);
    assert_true(sq_body_gas(world, add_water_balloon(world, xy(0, 900), 500)) > 0.0f);
    assert_int_equal(liquid_count(world), 0);
    assert_string_equal(sq_world_error(world), "");
    sq_world_destroy(world);
}

TEST(a_water_balloon_that_is_cut_is_gone_at_once_and_leaves_all_its_liquid) {
    sq_world *world = create_space();
    const sq_body_id ball = add_water_balloon(world, xy(0, 0), 0.3f);
    const uint32_t count = liquid_count(world);
    sq_world_cut(world, xy(0.01f, 1), xy(0.01f, 0.2f));
    assert_false(sq_body_exists(world, ball));
    assert_int_equal(count_pops(world), 1);
    assert_int_equal(sq_mop(world, xy(0, 0), 0.3f), count);
    sq_world_destroy(world);
}

/* Runs until it bursts. Until then, every particle that it began with must be in it. */
static bool survives(sq_world *world, sq_body_id ball, uint32_t ticks) {
    const sq_liquid_view start = sq_world_liquid(world);
    for (uint32_t i = 0; i < ticks && sq_body_exists(world, ball); i++) {
        assert_int_equal(held_by(world, ball), start.count);
        assert_int_equal(sq_world_liquid(world).last_serial, start.last_serial);
        assert_liquid_in_place(world);
        sq_world_tick(world);
    }
    assert_int_equal(liquid_count(world), start.count);
    return sq_body_exists(world, ball);
}

static float aspect_of(const sq_world *world, sq_body_id ball) {
    const sq_box bounds = sq_body_bounds(world, ball);
    return (bounds.max.x - bounds.min.x) / (bounds.max.y - bounds.min.y);
}

TEST(a_water_balloon_survives_a_fall_of_one_metre_and_splashes_after_four) {
    const float radii[] = {0.12f, 0.3f, 0.6f};
    for (uint32_t i = 0; i < 2 * COUNT_OF(radii); i++) {
        const float radius = radii[i / 2];
        const bool high = i % 2;
        sq_world *world = create_ground();
        const sq_body_id ball =
            add_water_balloon(world, xy(0, radius + (high ? 4.0f : 1.0f)), radius);
        assert_int_equal(survives(world, ball, 180), !high);
        assert_int_equal(count_pops(world), high);
        run(world, 60);
        const uint32_t near = count_in(world, box_of(-3 * radius, 0, 3 * radius, 9));
        assert_true(!high || near < liquid_count(world) / 2);
        sq_world_destroy(world);
    }
}

TEST(a_water_balloon_wobbles_and_then_sleeps_sagging) {
    sq_world *world = create_ground();
    const sq_body_id ball = add_water_balloon(world, xy(0, 1), 0.3f);
    uint32_t swings = 0;
    bool flat = false;
    for (uint32_t tick = 0; tick < 2 * SQ_TICKS_PER_SECOND; tick++) {
        assert_true(survives(world, ball, 1));
        const float aspect = aspect_of(world, ball);
        swings += flat ? aspect < 1.2f : aspect > 1.4f;
        flat = aspect > (flat ? 1.2f : 1.4f);
    }
    assert_true(swings >= 4);
    assert_true(survives(world, ball, 15 * SQ_TICKS_PER_SECOND));
    assert_true(sq_body_is_asleep(world, ball) && sq_liquid_is_asleep(world));
    assert_between(aspect_of(world, ball), 1.2, 1.6);
    sq_world_destroy(world);
}

TEST(a_water_balloon_can_be_snatched_up_and_shaken_but_bursts_when_thrown_at_a_wall) {
    sq_world *world = create_ground();
    add_line(world, xy(6, 0), xy(-1, 0));
    const sq_body_id ball = add_water_balloon(world, xy(0, 0.5f), 0.4f);
    assert_true(survives(world, ball, 60));
    assert_same_id(sq_hand_grab(world, sq_body_center(world, ball), 0), ball);
    for (uint32_t i = 0; i < 5; i++) {
        const sq_vec2 cursor = xy(i % 2 ? -2.0f : 2.0f, 3);
        sq_hand_move(world, cursor);
        assert_true(survives(world, ball, 70));
        assert_below(length(minus(sq_view_hand(world).grip, cursor)), 0.2);
    }
    sq_hand_move(world, xy(30, 3));
    assert_true(survives(world, ball, 15));
    sq_hand_release(world);
    assert_false(survives(world, ball, 60));
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_ball_of_any_outline_holds_its_area_evenly),
        cmocka_unit_test(the_liquid_goes_wherever_its_ball_is_put),
        cmocka_unit_test(liquid_that_is_found_outside_its_ball_is_put_back),
        cmocka_unit_test(a_ball_that_is_removed_or_filtered_out_spills_its_liquid),
        cmocka_unit_test(a_throw_or_a_blow_moves_the_liquid_too),
        cmocka_unit_test(an_inspector_changes_what_one_ball_holds),
        cmocka_unit_test(
            a_water_balloon_is_emptied_by_another_preset_and_frozen_by_being_made_rigid),
        cmocka_unit_test(what_cannot_hold_liquid_still_takes_the_preset),
        cmocka_unit_test(a_water_balloon_that_is_cut_is_gone_at_once_and_leaves_all_its_liquid),
        cmocka_unit_test(a_water_balloon_survives_a_fall_of_one_metre_and_splashes_after_four),
        cmocka_unit_test(a_water_balloon_wobbles_and_then_sleeps_sagging),
        cmocka_unit_test(
            a_water_balloon_can_be_snatched_up_and_shaken_but_bursts_when_thrown_at_a_wall),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
