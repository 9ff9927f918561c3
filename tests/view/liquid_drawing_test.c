#include "base/segment.h"
#include "view/liquid_set.h"
#include "view/overlays.h"
#include "view/plumbing.h"

#define TANK "{'points':[[-2,3],[-2,0],[2,0],[2,3]]}"

TEST(a_still_pool_is_one_smooth_body_with_a_flat_bright_line_at_any_zoom) {
    set on = open_set("", 0.05f);
    settle(&on, (sq_box){{-12.0f, -1.0f}, {12.0f, 1.0f}}, NULL);
    for (uint32_t step = 0; step < 6; step++) {
        const float zoom = 15.0f * powf(2.7f, (float)step);
        shoot(&on, sq_v(0.1f, 1.0f), zoom);
        for (uint32_t x = 1; x < SIDE; x++) {
            const uint32_t top = surface_in(&on, x);
            assert_below(fabsf(place_of(&on, top).y - 1.0f), 0.15f * 0.05f + 1.5f / zoom);
            const sq_color below = sq_rgb(on.wet.pixels[top + 9 * SIDE]);
            assert_above(sq_max(sq_rgb(on.wet.pixels[top]).r, sq_rgb(on.wet.pixels[top + SIDE]).r),
                         below.r + 50);
            for (uint32_t i = top + 9 * SIDE; i < SIDE * SIDE && place_of(&on, i).y > -0.6f;
                 i += SIDE) {
                assert_above(change_at(&on, i), 150);
                assert_below(difference(sq_rgb(on.wet.pixels[i]), sq_rgb(on.wet.pixels[i - 1])),
                             12);
            }
        }
    }
    close_set(&on);
}

TEST(it_darkens_with_depth_and_holds_still_as_the_view_moves) {
    set on = open_set("'walls':[" TANK "]", 0.05f);
    settle(&on, (sq_box){{-2.0f, 0.0f}, {2.0f, 2.0f}}, NULL);
    const sq_vec2 place = {0.205f, 1.205f};
    shoot(&on, sq_v(0.0f, 1.0f), 100.0f);
    assert_above(brightness(color_at(&on, sq_v(0.2f, 1.85f))),
                 brightness(color_at(&on, sq_v(0.2f, 0.3f))) + 100);
    const sq_color before = color_at(&on, place);
    shoot(&on, sq_v(0.33f, -0.2f), 100.0f); /* the surface is now out of sight */
    assert_below(difference(color_at(&on, place), before), 8);
    close_set(&on);
}

/* The spacing is coarse, so that the wall's own width hides nothing. */
TEST(it_meets_a_slanted_wall_with_no_gap_no_line_and_no_leak) {
    for (uint32_t trial = 0; trial < 12; trial++) {
        set on = open_set("", 0.4f);
        const sq_vec2 way = sq_direction((float)trial / 12.0f + 0.013f * (float)(trial % 3));
        const sq_vec2 points[3] = {sq_scale(way, -9.0f),
                                   {0.0f, 0.0f},
                                   sq_scale(sq_rotate(way, sq_direction(0.15f)), 9.0f)};
        sq_wall_def wall = sq_wall_defaults();
        wall.points = points;
        wall.point_count = 3;
        assert_true(sq_add_wall(world_of(&on.run), &wall));
        const sq_vec2 source = sq_left(way);
        settle(&on, sq_box_around(sq_v(0.0f, 0.0f), 6.0f), &source);
        shoot(&on, sq_v(0.0f, 0.0f), trial % 2 ? 60.0f : 130.0f);
        const float clear = SQ_WALL_SKIN + 1.5f / on.options.camera.zoom;
        for (uint32_t i = 0; i < SIDE * SIDE; i += 3) {
            const sq_vec2 place = place_of(&on, i);
            if (sq_segment_distance(place, points[0], points[1]) < clear ||
                sq_segment_distance(place, points[1], points[2]) < clear) {
                continue;
            }
            if (is_blocked(&on, source, place)) {
                assert_int_equal(change_at(&on, i), 0);
            } else {
                assert_above(change_at(&on, i), 150);
                assert_below(sq_rgb(on.wet.pixels[i]).r, 85);
            }
        }
        close_set(&on);
    }
}

TEST(a_drop_that_has_just_left_a_wall_is_not_shown_behind_it) {
    set on = open_set("'walls':[{'points':[[0,-2],[0,2]]}]", 0.05f);
    add_particle(&on, sq_v(0.02f, 0.0f), sq_v(15.0f, 0.0f));
    on.options.blend = 0.0f;
    shoot(&on, sq_v(0.0f, 0.0f), 200.0f);
    assert_above(wet_bounds(&on).min.x, 0.0f);
    close_set(&on);
}

TEST(a_stream_is_unbroken_though_falling_has_pulled_its_rows_apart) {
    for (uint32_t across = 2; across <= 4; across++) {
        set on = open_set("", 0.05f);
        for (uint32_t i = 0; i < 28 * across; i++) {
            const uint32_t row = i / across;
            const float age = (float)row * 0.05f / 2.0f;
            const float x = 0.05f * ((float)(i % across) - 0.5f * (float)(across - 1));
            add_particle(&on, sq_v(x, -age * (2.0f + 4.9f * age)), sq_v(0.0f, -2.0f - 9.8f * age));
        }
        shoot(&on, sq_v(0.0f, -1.5f), 100.0f);
        for (uint32_t i = 0; i < 300; i++) {
            assert_true(is_wet(&on, sq_v(0.0f, -0.01f * (float)i)));
        }
        assert_below(sq_box_size(wet_bounds(&on)).x, 0.05f * (float)(across + 1));
        close_set(&on);
    }
}

TEST(a_lone_drop_is_small_and_round_and_stretches_and_glides_as_it_flies) {
    set on = open_set("", 0.05f);
    add_particle(&on, sq_v(0.0f, 0.0f), sq_v(0.0f, 0.0f));
    shoot(&on, sq_v(0.0f, 0.0f), 600.0f);
    const sq_vec2 still = sq_box_size(wet_bounds(&on));
    assert_between(still.x, 0.025f, 0.07f);
    assert_near(still.y, still.x, 0.1);
    on.motions.items[0].velocity = sq_v(12.0f, 0.0f);
    on.options.blend = 0.25f;
    shoot(&on, sq_v(0.0f, 0.0f), 600.0f);
    const sq_box flying = wet_bounds(&on);
    assert_above(sq_box_size(flying).x, 1.5f * sq_box_size(flying).y);
    assert_near(sq_box_center(flying).x, -0.75 * 12.0 / SQ_TICKS_PER_SECOND, 0.05);
    close_set(&on);
}

TEST(a_body_shows_through_it_and_is_tinted_only_below_the_surface) {
    set on = open_set("'walls':[" TANK "],'bodies':[{'kind':'rigid','at':[0,1],'size':[1.5,1],"
                      "'color':'#ff2020'}]",
                      0.05f);
    settle(&on, (sq_box){{-2.0f, 0.0f}, {2.0f, 1.0f}}, NULL);
    shoot(&on, sq_v(0.0f, 1.0f), 100.0f);
    assert_int_equal(change_at(&on, index_of(&on, sq_v(0.1f, 1.1f))), 0);
    const sq_color sunk = color_at(&on, sq_v(0.1f, 0.8f));
    assert_true(is_wet(&on, sq_v(0.1f, 0.8f)));
    assert_above(sunk.r, color_at(&on, sq_v(1.2f, 0.8f)).r + 80);
    assert_above(sunk.b, 90);
    for (uint32_t i = 0; i < 40; i++) { /* the tint leaves no mark beside the body */
        const sq_vec2 beside = {0.805f + 0.01f * (float)i, 0.7f};
        assert_below(difference(color_at(&on, beside), color_at(&on, sq_v(1.4f, 0.7f))), 12);
    }
    close_set(&on);
}

TEST(a_bubble_beside_a_sunken_body_does_not_stripe_it) {
    set on =
        open_set("'bodies':[{'kind':'rigid','at':[0,1],'size':[1,1],'color':'#ff2020'}]", 0.05f);
    settle(&on, (sq_box){{-2.0f, 0.0f}, {2.0f, 2.0f}}, NULL);
    for (uint32_t i = 0; i < on.motions.count; i++) {
        sq_vec2 *position = &on.motions.items[i].position;
        position->y -= sq_distance(*position, sq_v(0.6f, 1.0f)) < 0.11f ? 9.0f : 0.0f;
    }
    shoot(&on, sq_v(0.0f, 1.0f), 100.0f);
    assert_false(is_wet(&on, sq_v(0.6f, 1.0f)));
    for (uint32_t i = 0; i < 80; i++) {
        assert_true(is_wet(&on, sq_v(0.0f, 0.6f + 0.01f * (float)i)));
    }
    close_set(&on);
}

TEST(a_body_that_holds_it_back_stays_dry) {
    set on =
        open_set("'walls':[" TANK "],'bodies':[{'kind':'rigid','at':[0,1],'size':[1,2]}]", 0.05f);
    settle(&on, (sq_box){{-2.0f, 0.0f}, {-0.5f, 1.5f}}, NULL);
    shoot(&on, sq_v(0.0f, 1.0f), 100.0f);
    assert_between(wet_bounds(&on).max.x, -0.56f, -0.48f);
    close_set(&on);
}

TEST(water_oil_and_honey_are_told_apart_in_layers) {
    set on = open_set("'walls':[" TANK "]", 0.05f);
    on.liquids[0].viscosity = 0.3f;
    on.liquids[2].density *= 0.8f;
    for (on.kind = 0; on.kind < 3; on.kind++) {
        const float floor = 0.5f * (float)on.kind;
        settle(&on, (sq_box){{-2.0f, floor}, {2.0f, floor + 0.5f}}, NULL);
    }
    shoot(&on, sq_v(0.0f, 1.0f), 100.0f);
    const sq_color honey = color_at(&on, sq_v(0.3f, 0.42f));
    const sq_color water = color_at(&on, sq_v(0.3f, 0.58f));
    const sq_color oil = color_at(&on, sq_v(0.3f, 1.08f));
    assert_above(honey.r, honey.b + 100);
    assert_above(water.b, water.r + 100);
    assert_above(oil.g, honey.g + 40);
    on.liquids[1].color = 0xffff20ffu;
    shoot(&on, sq_v(0.0f, 1.0f), 100.0f);
    assert_above(color_at(&on, sq_v(0.3f, 0.75f)).r, color_at(&on, sq_v(0.3f, 0.75f)).g + 100);
    close_set(&on);
}

static int mean_red(const set *on) {
    int total = 0;
    for (int i = -50; i < 50; i++) {
        total += color_at(on, sq_v(0.01f * (float)i, 0.8f)).r;
    }
    return total / 100;
}

TEST(it_foams_where_it_is_sheared_but_not_where_it_only_moves) {
    set on = open_set("", 0.05f);
    settle(&on, (sq_box){{-2.0f, 0.0f}, {2.0f, 1.0f}}, NULL);
    shoot(&on, sq_v(0.0f, 1.0f), 100.0f);
    const int calm = mean_red(&on);
    for (uint32_t i = 0; i < on.motions.count; i++) {
        on.motions.items[i].velocity =
            sq_add(sq_v(9.0f, 0.0f), sq_scale(sq_left(on.motions.items[i].position), 3.0f));
    }
    shoot(&on, sq_v(0.0f, 1.0f), 100.0f);
    assert_near(mean_red(&on), calm, 0.03);
    for (uint32_t i = 0; i < on.motions.count; i++) {
        on.motions.items[i].velocity =
            sq_v(on.motions.items[i].position.y > 0.8f ? 3.0f : -3.0f, 0);
    }
    shoot(&on, sq_v(0.0f, 1.0f), 100.0f);
    assert_above(mean_red(&on), calm + 50);
    close_set(&on);
}

TEST(the_overlay_brightens_with_pressure_and_those_of_the_first_start_change_nothing) {
    set on = open_set("'walls':[" TANK "]", 0.05f);
    settle(&on, (sq_box){{-2.0f, 0.0f}, {2.0f, 2.0f}}, NULL);
    for (uint32_t i = 0; i < on.motions.count; i++) {
        on.pressures.items[i] = 2.5f * 9.81f * (2.0f - on.motions.items[i].position.y);
    }
    shoot(&on, sq_v(0.0f, 1.0f), 100.0f);
    on.options.overlays = 1u << SQ_SHOW_SPRINGS | 1u << SQ_SHOW_PRESSURE;
    draw(&on, &on.dry);
    assert_memory_equal(on.dry.pixels, on.wet.pixels, sizeof(uint32_t) * SIDE * SIDE);
    on.options.overlays = 1u << SQ_SHOW_LIQUID;
    draw(&on, &on.wet);
    int above = 0;
    for (uint32_t step = 0; step < 4; step++) {
        const uint32_t first = index_of(&on, sq_v(-1.0f, 1.8f - 0.5f * (float)step));
        int light = 0;
        for (uint32_t i = first; i < first + 200; i++) {
            light += sq_rgb(on.wet.pixels[i]).r + 2 * sq_rgb(on.wet.pixels[i]).g;
        }
        assert_above(light, above + 200 * 40);
        above = light;
    }
    close_set(&on);
}

TEST(a_filled_ball_shows_its_water_and_keeps_it_in) {
    set on = open_set("'bodies':[{'kind':'ball','at':[0,0],'radius':0.6,'color':'#ff4060'}]", 0.1f);
    on.options.camera = (sq_camera){{0.0f, 0.0f}, 150.0f, {SIDE, SIDE}};
    draw(&on, &on.dry);
    assert_true(sq_fill_body(world_of(&on.run), body_of(&on.run, 0), &on.liquids[0]));
    draw(&on, &on.wet);
    const sq_box ball = sq_body_bounds(world_of(&on.run), body_of(&on.run, 0));
    const sq_color middle = color_at(&on, sq_v(0.0f, 0.0f));
    const sq_color edge = color_at(&on, sq_v(ball.max.x - 0.03f, 0.0f));
    assert_above(middle.b, middle.r + 80);
    assert_above(edge.r, edge.b + 40);
    const sq_box changed = wet_bounds(&on);
    assert_true(changed.min.y > ball.min.y - 0.05f && changed.min.x > ball.min.x - 0.05f &&
                changed.max.x < ball.max.x + 0.05f);
    close_set(&on);
}

static uint32_t count_rubber(const sq_image *image) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < SIDE * SIDE; i++) {
        count += sq_rgb(image->pixels[i]).r > sq_rgb(image->pixels[i]).b + 100;
    }
    return count;
}

TEST(a_balloon_that_bursts_throws_shreds_for_a_moment_and_one_that_goes_with_its_water_does_not) {
    for (uint32_t undone = 0; undone < 2; undone++) {
        set on = open_set("'gravity':[0,0],'bodies':[{'kind':'ball','at':[0,0],"
                          "'preset':'water balloon','color':'#ff2020'}]",
                          0.05f);
        on.options.camera = (sq_camera){{0.0f, 0.0f}, 100.0f, {SIDE, SIDE}};
        draw(&on, &on.wet);
        command(&on.run, "'do':'cut','from':[0.1,0],'to':[0.2,2]");
        run_ticks(&on.run, 4);
        if (undone) {
            assert_true(sq_world_set_liquid(world_of(&on.run), &(sq_liquid_view){0}));
        }
        assert_int_equal(sq_world_body_count(world_of(&on.run)), 0);
        on.options.tick = 4;
        draw(&on, &on.wet);
        assert_int_equal(count_rubber(&on.wet) > 100, !undone);
        on.options.tick = SQ_TICKS_PER_SECOND;
        draw(&on, &on.wet);
        assert_int_equal(count_rubber(&on.wet), 0);
        close_set(&on);
    }
}

TEST(triangles_go_with_what_is_on_the_screen_and_not_with_the_particles) {
    set on = open_set("", 0.05f);
    settle(&on, (sq_box){{-25.0f, 0.0f}, {25.0f, 10.0f}}, NULL);
    assert_above(on.motions.count, 199000);
    shoot(&on, sq_v(0.0f, 5.0f), 5.0f);
    assert_true(is_wet(&on, sq_v(0.0f, 5.0f)));
    assert_below(on.list.indices.count / 3.0, on.motions.count / 20.0);
    shoot(&on, sq_v(0.0f, 5.0f), 100.0f);
    assert_below(on.list.indices.count / 3.0, on.motions.count / 20.0);
    assert_below(on.painter.liquid.grid.specks.count, 10000);
    shoot(&on, sq_v(0.0f, 15.0f), 100.0f);
    assert_false(on.painter.liquid.in_view);
    close_set(&on);
}

TEST(any_scatter_at_any_zoom_gives_finite_triangles_on_a_bounded_grid) {
    for (uint32_t seed = 1; seed <= 40; seed++) {
        set on = open_set("'walls':[" TANK "],'bodies':[{'kind':'ball','at':[1,1]},"
                          "{'kind':'cloth','at':[-1,1]}]",
                          seed % 2 ? 0.01f : 1.0f);
        on.random = (sq_random){seed};
        const float spread = powf(10.0f, sq_random_between(&on.random, -2.0f, 3.0f));
        for (uint32_t i = 0; i < 200; i++) {
            const sq_vec2 way = sq_direction(sq_random_between(&on.random, 0.0f, 1.0f));
            on.kind = (uint8_t)(i % 3);
            add_particle(&on, sq_scale(way, sq_random_between(&on.random, 0.0f, spread)),
                         sq_scale(sq_left(way), (float)(i % 5 * (seed % 20))));
        }
        on.options.blend = sq_random_between(&on.random, 0.0f, 1.0f);
        on.options.overlays = seed % 3 ? 0 : 1u << SQ_SHOW_LIQUID;
        shoot(&on, on.motions.items[0].position, 0.02f * powf(1e6f, (float)seed / 40.0f));
        assert_below(on.painter.liquid.grid.nodes, 120000);
        for (uint32_t i = 0; i < on.list.vertices.count; i++) {
            assert_true(isfinite(sq_length(on.list.vertices.items[i].position)));
        }
        close_set(&on);
    }
}

TEST(a_tap_stands_behind_its_mouth_shows_that_it_is_shut_and_is_framed_with_drains) {
    set on = open_set("", 0.05f);
    sq_world *world = world_of(&on.run);
    sq_tap_def tap = sq_tap_defaults();
    tap.position = sq_v(30.0f, 20.0f);
    tap.velocity = sq_v(2.0f, 1.0f);
    on.options.camera = (sq_camera){tap.position, 150.0f, {SIDE, SIDE}};
    draw(&on, &on.dry);
    const sq_tap_id id = sq_create_tap(world, &tap);
    draw(&on, &on.wet);
    assert_true(is_wet(&on, sq_add_scaled(tap.position, tap.velocity, -0.1f)));
    assert_false(is_wet(&on, sq_add_scaled(tap.position, tap.velocity, 0.1f)));
    for (uint32_t i = 0; i < SIDE * SIDE; i++) {
        assert_true(change_at(&on, i) == 0 ||
                    sq_tap_picture_distance(&tap, place_of(&on, i)) < 0.01f);
    }
    tap.open = !tap.open;
    assert_true(sq_tap_configure(world, id, &tap));
    draw(&on, &on.dry);
    assert_above(sq_box_size(wet_bounds(&on)).x, 0.1f);

    sq_drain_def drain = sq_drain_defaults();
    drain.position = sq_v(-30.0f, 0.0f);
    assert_int_not_equal(sq_create_drain(world, &drain).serial, 0);
    add_particle(&on, sq_v(0.0f, -25.0f), sq_v(0.0f, 0.0f));
    shoot(&on, drain.position, 100.0f);
    assert_above(color_at(&on, sq_v(-30.0f + drain.radius - 0.02f, 0.0f)).g, 120);
    const sq_box view = sq_scene_view(&on.run.scene);
    assert_true(sq_box_contains(view, tap.position) && sq_box_contains(view, drain.position) &&
                sq_box_contains(view, sq_v(0.0f, -25.0f)));
    close_set(&on);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_still_pool_is_one_smooth_body_with_a_flat_bright_line_at_any_zoom),
        cmocka_unit_test(it_darkens_with_depth_and_holds_still_as_the_view_moves),
        cmocka_unit_test(it_meets_a_slanted_wall_with_no_gap_no_line_and_no_leak),
        cmocka_unit_test(a_drop_that_has_just_left_a_wall_is_not_shown_behind_it),
        cmocka_unit_test(a_stream_is_unbroken_though_falling_has_pulled_its_rows_apart),
        cmocka_unit_test(a_lone_drop_is_small_and_round_and_stretches_and_glides_as_it_flies),
        cmocka_unit_test(a_body_shows_through_it_and_is_tinted_only_below_the_surface),
        cmocka_unit_test(a_bubble_beside_a_sunken_body_does_not_stripe_it),
        cmocka_unit_test(a_body_that_holds_it_back_stays_dry),
        cmocka_unit_test(water_oil_and_honey_are_told_apart_in_layers),
        cmocka_unit_test(it_foams_where_it_is_sheared_but_not_where_it_only_moves),
        cmocka_unit_test(
            the_overlay_brightens_with_pressure_and_those_of_the_first_start_change_nothing),
        cmocka_unit_test(a_filled_ball_shows_its_water_and_keeps_it_in),
        cmocka_unit_test(
            a_balloon_that_bursts_throws_shreds_for_a_moment_and_one_that_goes_with_its_water_does_not),
        cmocka_unit_test(triangles_go_with_what_is_on_the_screen_and_not_with_the_particles),
        cmocka_unit_test(any_scatter_at_any_zoom_gives_finite_triangles_on_a_bounded_grid),
        cmocka_unit_test(
            a_tap_stands_behind_its_mouth_shows_that_it_is_shut_and_is_framed_with_drains),
    };
    return cmocka_run_group_tests_name("liquid drawing", tests, NULL, NULL);
}
