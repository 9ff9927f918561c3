#include "support/check.h"
#include "view/overlays.h"
#include "view/painter.h"
#include "view/raster.h"

static sq_image photograph(const sq_session *run, const sq_view_options *options) {
    sq_painter painter = {0};
    sq_draw_list list = {0};
    sq_image image = {0};
    sq_clear_draw_list(&list, options->camera.size);
    sq_paint_world(&painter, world_of(run), options, &list);
    sq_rasterise(&list, &image);
    sq_free_painter(&painter);
    sq_free_draw_list(&list);
    return image;
}

static sq_view_options looking_at(sq_vec2 center, float zoom) {
    return (sq_view_options){
        .camera = {center, zoom, {320.0f, 320.0f}}, .blend = 1.0f, .scale = 1.0f};
}

TEST(a_concave_body_is_filled_exactly_where_it_is) {
    sq_session run = start("{'bodies':[{'kind':'mesh','color':'#ff0000','outline':[0,1,2,3,4,5,6,7]"
                           ",'particles':[[0,0],[3,0],[3,3],[2,3],[2,1],[1,1],[1,3],[0,3]]}]}");
    const sq_view_options options = looking_at(sq_v(1.5f, 1.5f), 80.0f);
    const sq_image image = photograph(&run, &options);
    for (uint32_t y = 5; y < image.height; y += 10) {
        for (uint32_t x = 5; x < image.width; x += 10) {
            const sq_vec2 place = sq_to_world(&options.camera, sq_v((float)x, (float)y));
            assert_int_equal(
                (image.pixels[y * image.width + x] >> 16u & 255u) > 100,
                outline_holds(world_of(&run), body_of(&run, 0), (point){place.x, place.y}));
        }
    }
    free(image.pixels);
    sq_end_session(&run);
}

static uint32_t green_at(const sq_session *run, sq_vec2 place) {
    const sq_view_options options = looking_at(sq_v(0.0f, 0.0f), 40.0f);
    const sq_image image = photograph(run, &options);
    const sq_vec2 pixel = sq_to_screen(&options.camera, place);
    const uint32_t green =
        image.pixels[(uint32_t)pixel.y * image.width + (uint32_t)pixel.x] >> 8u & 255u;
    free(image.pixels);
    return green;
}

TEST(a_sensor_shows_to_its_radius_and_lights_up_while_a_body_is_in_it) {
    sq_session run = start("{'bodies':[{'kind':'ball','at':[0,0]}]}");
    const sq_vec2 inside = {2.6f, 0.4f};
    const sq_vec2 past_the_corner = {2.8f, 2.8f};
    const uint32_t sky[2] = {green_at(&run, inside), green_at(&run, past_the_corner)};
    sq_sensor_def sensor = sq_sensor_defaults();
    sensor.box = sq_box_around(sq_v(0.0f, 0.0f), 2.0f);
    sensor.radius = 1.0f;
    assert_int_not_equal(sq_create_sensor(world_of(&run), &sensor).serial, 0);
    const uint32_t idle = green_at(&run, inside);
    assert_above(idle, sky[0] + 5);
    sq_world_tick(world_of(&run));
    assert_above(green_at(&run, inside), idle + 30);
    assert_int_equal(green_at(&run, past_the_corner), sky[1]);
    sq_remove_body(world_of(&run), body_of(&run, 0));
    sq_world_tick(world_of(&run));
    assert_int_equal(green_at(&run, inside), idle);
    sq_end_session(&run);
}

TEST(a_muscle_shows_as_soon_as_it_is_made) {
    sq_session run = start("{'bodies':[{'kind':'mesh','color':'#00ff00','particles':[[-2,0],[2,0]],"
                           "'springs':[[0,1]]}]}");
    const sq_item spring = {SQ_ITEM_SPRING, body_of(&run, 0), 0};
    sq_world_tick(world_of(&run));
    assert_false(sq_view_body(world_of(&run), spring.body).has_muscles);
    assert_true(sq_set_property(world_of(&run), &spring, 1, SQ_MUSCLE_SWING, 0.2f));
    assert_int_equal(green_at(&run, sq_v(0.0f, 0.0f)), sq_rgb(SQ_ALERT).g);
    sq_end_session(&run);
}

TEST(triangles_that_share_an_edge_cover_each_pixel_once) {
    sq_random random = {2};
    sq_draw_list list = {0};
    sq_image image = {0};
    for (uint32_t trial = 0; trial < 50; trial++) {
        sq_clear_draw_list(&list, sq_v(64.0f, 64.0f));
        sq_draw_gradient(&list, list.screen, sq_rgb(0), sq_rgb(0));
        const float x = sq_random_between(&random, 0.0f, 64.0f);
        sq_add_vertex(&list, sq_v(x, sq_random_between(&random, 0.0f, 64.0f)),
                      (sq_color){200, 200, 200, 128});
        for (uint32_t i = 0; i < 9; i++) {
            const sq_vec2 way =
                sq_direction(((float)i + sq_random_between(&random, 0.0f, 0.9f)) / 9.0f);
            sq_add_vertex(&list, sq_scale(way, 900.0f), (sq_color){200, 200, 200, 128});
            sq_add_triangle(&list, 4, 5 + i, 5 + (i + 1) % 9);
        }
        sq_rasterise(&list, &image);
        for (uint32_t i = 0; i < 64 * 64; i++) {
            assert_in_range(image.pixels[i] & 255u, 100, 101);
        }
    }
    free(image.pixels);
    sq_free_draw_list(&list);
}

/* The width is odd, so that rows end part of the way through a group of pixels. */
TEST(a_translucent_gradient_is_right_at_each_pixel_and_stays_in_its_box) {
    sq_draw_list list = {0};
    sq_image image = {0};
    sq_clear_draw_list(&list, sq_v(37.0f, 5.0f));
    sq_draw_gradient(&list, list.screen, sq_rgb(0x406080), sq_rgb(0x406080));
    for (uint32_t i = 0; i < 4; i++) {
        sq_add_vertex(&list, sq_v(i % 2 ? 37.0f : 6.0f, i < 2 ? 0.0f : 5.0f),
                      i % 2 ? (sq_color){255, 0, 90, 255} : (sq_color){0, 255, 90, 0});
    }
    sq_add_strip(&list, 4, 6, 2);
    sq_rasterise(&list, &image);
    for (uint32_t i = 0; i < 37 * 5; i++) {
        const float share = sq_max(((float)(i % 37) - 5.5f) / 31.0f, 0.0f);
        const sq_color wanted =
            sq_mix(sq_rgb(0x406080), sq_mix(sq_rgb(0x00ff5a), sq_rgb(0xff005a), share), share);
        const sq_color found = sq_rgb(image.pixels[i]);
        assert_below(abs(found.r - wanted.r) + abs(found.g - wanted.g) + abs(found.b - wanted.b),
                     3);
        assert_int_equal(sq_alpha(image.pixels[i]), 255);
    }
    free(image.pixels);
    sq_free_draw_list(&list);
}

TEST(each_overlay_changes_the_picture) {
    sq_session run = start("{'walls':[" FLOOR "],'bodies':[{'kind':'ball','at':[0,1.2]}]}");
    run_seconds(&run, 0.4);
    const sq_liquid water = sq_liquid_defaults();
    assert_true(sq_fill_box(world_of(&run), &water, (sq_box){{0.6f, 1.0f}, {1.0f, 1.5f}},
                            sq_v(0.0f, 0.0f)));
    sq_view_options options = looking_at(sq_v(0.0f, 0.6f), 150.0f);
    const sq_image plain = photograph(&run, &options);
    for (uint32_t overlay = 0; overlay < SQ_OVERLAY_COUNT; overlay++) {
        options.overlays = 1u << overlay;
        const sq_image marked = photograph(&run, &options);
        uint32_t changed = 0;
        for (uint32_t i = 0; i < plain.width * plain.height; i++) {
            changed += plain.pixels[i] != marked.pixels[i];
        }
        assert_above(changed, 100);
        free(marked.pixels);
    }
    free(plain.pixels);
    sq_end_session(&run);
}

TEST(zooming_keeps_the_point_under_the_cursor) {
    sq_camera camera = {{3.0f, -2.0f}, 50.0f, {1280.0f, 720.0f}};
    const sq_vec2 cursor = {200.0f, 600.0f};
    const sq_vec2 place = sq_to_world(&camera, cursor);
    sq_zoom_camera(&camera, cursor, 2.5f);
    assert_near(camera.zoom, 125.0, 1e-6);
    assert_below(sq_distance(sq_to_screen(&camera, place), cursor), 0.01);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_concave_body_is_filled_exactly_where_it_is),
        cmocka_unit_test(a_sensor_shows_to_its_radius_and_lights_up_while_a_body_is_in_it),
        cmocka_unit_test(a_muscle_shows_as_soon_as_it_is_made),
        cmocka_unit_test(triangles_that_share_an_edge_cover_each_pixel_once),
        cmocka_unit_test(a_translucent_gradient_is_right_at_each_pixel_and_stays_in_its_box),
        cmocka_unit_test(each_overlay_changes_the_picture),
        cmocka_unit_test(zooming_keeps_the_point_under_the_cursor),
    };
    return cmocka_run_group_tests_name("drawing", tests, NULL, NULL);
}
