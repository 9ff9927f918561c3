#include "support/check.h"
#include "view/finishes.h"
#include "view/painter.h"
#include "view/raster.h"

#include <string.h>

enum {
    SIDE = 320
};

static sq_view_options looking(float zoom, float blend, uint64_t tick) {
    return (sq_view_options){
        .camera = {{0.0f, 0.0f}, zoom, {SIDE, SIDE}}, .blend = blend, .scale = 1.0f, .tick = tick};
}

static sq_draw_list paint(const sq_session *run, sq_painter *painter, sq_view_options options) {
    sq_draw_list list = {0};
    sq_clear_draw_list(&list, options.camera.size);
    sq_paint_world(painter, world_of(run), &options, &list);
    return list;
}

static sq_image photograph(const sq_session *run, sq_view_options options) {
    sq_painter painter = {0};
    sq_draw_list list = paint(run, &painter, options);
    sq_image image = {0};
    sq_rasterise(&list, &image);
    sq_free_painter(&painter);
    sq_free_draw_list(&list);
    return image;
}

static bool is_lit(const sq_image *image, sq_view_options options, sq_vec2 place) {
    const sq_vec2 pixel = sq_to_screen(&options.camera, place);
    return (image->pixels[(uint32_t)pixel.y * SIDE + (uint32_t)pixel.x] >> 16u & 255u) > 70;
}

static uint32_t differences(sq_image one, sq_image other) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < SIDE * SIDE; i++) {
        count += one.pixels[i] != other.pixels[i];
    }
    free(one.pixels);
    free(other.pixels);
    return count;
}

TEST(a_concave_rigid_body_is_filled_exactly_where_it_is) {
    sq_session run = start("{'bodies':[{'kind':'rigid','polygon':[[-1.5,-1.5],[1.5,-1.5],[1.5,1.5],"
                           "[0.5,1.5],[0.5,-0.5],[-0.5,-0.5],[-0.5,1.5],[-1.5,1.5]]}]}");
    const sq_view_options options = looking(80.0f, 1.0f, 0);
    const sq_image image = photograph(&run, options);
    for (uint32_t y = 5; y < SIDE; y += 10) {
        for (uint32_t x = 5; x < SIDE; x += 10) {
            const sq_vec2 place = sq_to_world(&options.camera, sq_v((float)x, (float)y));
            assert_int_equal(
                is_lit(&image, options, place),
                outline_holds(world_of(&run), body_of(&run, 0), (point){place.x, place.y}));
        }
    }
    free(image.pixels);
    sq_end_session(&run);
}

/* So large that the sides of its outline are several pixels inside the circle. */
TEST(a_disc_is_a_true_circle_out_to_its_skin) {
    sq_session run = start("{'bodies':[{'kind':'rigid','at':[0,-10],'radius':10}]}");
    const float edge = 10.0f + sq_view_body(world_of(&run), body_of(&run, 0)).skin;
    const sq_view_options options = looking(60.0f, 1.0f, 0);
    const sq_image image = photograph(&run, options);
    for (int step = -10; step <= 10; step++) {
        const sq_vec2 way = {sinf(0.02f * (float)step), cosf(0.02f * (float)step)};
        const sq_vec2 center = {0.0f, -10.0f};
        assert_true(is_lit(&image, options, sq_add_scaled(center, way, edge - 0.03f)));
        assert_false(is_lit(&image, options, sq_add_scaled(center, way, edge + 0.03f)));
    }
    free(image.pixels);
    sq_end_session(&run);
}

static uint32_t differences_between(const char *format, const char *one, const char *other) {
    sq_image images[2];
    for (uint32_t i = 0; i < 2; i++) {
        const char *gap = strchr(format, '@');
        sq_session run = start("%.*s%s%s", (int)(gap - format), format, i ? other : one, gap + 1);
        images[i] = photograph(&run, looking(80.0f, 1.0f, 0));
        sq_end_session(&run);
    }
    return differences(images[0], images[1]);
}

TEST(a_disc_shows_that_it_has_turned) {
    assert_above(differences_between(
                     "{'bodies':[{'kind':'rigid','at':[0,0],'radius':1,'angle':@}]}", "0", "30"),
                 1000);
}

TEST(each_kind_of_joint_and_of_motor_has_its_own_sign) {
    static const char *const joints[] = {"'kind':'hinge'",
                                         "'kind':'weld'",
                                         "'kind':'slider','axis':[1,0]",
                                         "'kind':'slider','axis':[1,0],'limits':[-1,1]",
                                         "'kind':'hinge','motor':{'speed':1,'torque':1}",
                                         "'kind':'hinge','motor':{'speed':-1,'torque':1}"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(joints); i++) {
        for (uint32_t k = 0; k < i; k++) {
            assert_above(differences_between("{'bodies':[{'kind':'rigid','at':[0,0],'size':[1,1]}],"
                                             "'joints':[{'bodies':[0],'at':[0,0],@}]}",
                                             joints[i], joints[k]),
                         40);
        }
    }
}

TEST(the_three_materials_look_like_themselves) {
    static const sq_finish finishes[] = {SQ_FINISH_WOOD, SQ_FINISH_STEEL, SQ_FINISH_ICE};
    sq_session run = start("{'bodies':[{'kind':'rigid','at':[0,0],'size':[1,1]}]}");
    const sq_item crate = {SQ_ITEM_BODY, body_of(&run, 0), 0};
    sq_body_view body = sq_view_body(world_of(&run), crate.body);
    assert_int_equal(sq_finish_of(sq_body_color(&body)), SQ_FINISH_WOOD);
    for (uint32_t i = 0; i < SQ_COUNT_OF(finishes); i++) {
        assert_true(sq_apply_preset(world_of(&run), &crate, 1, (sq_preset)(SQ_WOOD + i)));
        body = sq_view_body(world_of(&run), crate.body);
        assert_int_equal(sq_finish_of(sq_body_color(&body)), finishes[i]);
    }
    assert_int_equal(sq_finish_of(sq_rgb(0xff6b86)), SQ_FINISH_PAINT);
    sq_end_session(&run);
}

TEST(a_moving_wall_is_drawn_where_it_was_when_the_blend_is_zero) {
    static const char *const motions[] = {"'velocity':[3,9]", "'swing':[0,1],'period':0.5",
                                          "'spin':8,'about':[0,0]"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(motions); i++) {
        sq_session run = start("{'walls':[{'points':[[-1,0],[1,0]],'motion':{%s}}]}", motions[i]);
        run_ticks(&run, 3);
        const sq_vec2 was =
            sq_wall_definition(world_of(&run), sq_world_wall(world_of(&run), 0)).points[1];
        run_ticks(&run, 1);
        for (uint32_t blend = 0; blend <= 1; blend++) {
            const sq_view_options options = looking(100.0f, (float)blend, 0);
            const sq_image image = photograph(&run, options);
            assert_int_equal(is_lit(&image, options, was), blend == 0);
            free(image.pixels);
        }
        sq_end_session(&run);
    }
}

TEST(a_belts_marks_run_at_its_speed) {
    sq_session run = start("{'walls':[{'points':[[-9,0],[9,0]],'belt':1.5}]}");
    const sq_view_options later = looking(80.0f, 1.0f, 10);
    sq_view_options along = later;
    along.camera.center.x = 1.5f * 10.0f / SQ_TICKS_PER_SECOND;
    const sq_image first = photograph(&run, looking(80.0f, 1.0f, 0));
    const sq_image images[2] = {photograph(&run, along), photograph(&run, later)};
    uint32_t misses[2] = {0, 0};
    for (uint32_t i = 0; i < 2; i++) {
        for (uint32_t x = 0; x < SIDE; x++) {
            const sq_vec2 place = {((float)x - 159.5f) / 80.0f, 0.045f};
            misses[i] += is_lit(&first, later, place) != is_lit(&images[i], later, place);
        }
        free(images[i].pixels);
    }
    assert_int_equal(misses[0], 0);
    assert_above(misses[1], 20);
    free(first.pixels);
    sq_end_session(&run);
}

TEST(a_small_crate_takes_few_triangles) {
    sq_session run = start("{}");
    sq_painter painter = {0};
    sq_draw_list empty = paint(&run, &painter, looking(8.0f, 1.0f, 0));
    sq_rigid_def crate = sq_rigid_defaults();
    crate.size = sq_v(1.0f, 1.0f);
    assert_int_not_equal(sq_add_rigid(world_of(&run), &crate).serial, 0);
    sq_draw_list list = paint(&run, &painter, looking(8.0f, 1.0f, 0));
    assert_in_range((list.indices.count - empty.indices.count) / 3, 2, 20);
    sq_free_draw_list(&empty);
    sq_free_draw_list(&list);
    sq_free_painter(&painter);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_concave_rigid_body_is_filled_exactly_where_it_is),
        cmocka_unit_test(a_disc_is_a_true_circle_out_to_its_skin),
        cmocka_unit_test(a_disc_shows_that_it_has_turned),
        cmocka_unit_test(each_kind_of_joint_and_of_motor_has_its_own_sign),
        cmocka_unit_test(the_three_materials_look_like_themselves),
        cmocka_unit_test(a_moving_wall_is_drawn_where_it_was_when_the_blend_is_zero),
        cmocka_unit_test(a_belts_marks_run_at_its_speed),
        cmocka_unit_test(a_small_crate_takes_few_triangles),
    };
    return cmocka_run_group_tests_name("machine drawing", tests, NULL, NULL);
}
