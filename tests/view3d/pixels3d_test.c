/* What OpenGL makes of a 3D world, with no display. */
#include "formats/bitmap.h"
#include "gl/device.h"
#include "gl/renderer.h"
#include "view/antialias.h"
#include "view3d/stage.h"
#include "view3d/sunlight.h"

#define RED 0xffff2020u
#define CONTEXT_LOST 0x0507 /* from OpenGL ES 3.2 */

static const sq_vec3 middle = {0.0f, 1.5f, 0.0f};
static const sq_vec3 front = {0.0f, 3.0f, 6.0f};

/* The tests share a renderer, as its shaders are slow to compile. */
static const sq_image *render(void **state, const sq3_world *world, const sq3_view_options *view) {
    sq_notes notes = {0};
    const sq_image *image = sq3_render(*state, world, view, &notes);
    if (!image) {
        fail_msg("%s", notes.error);
    }
    return image;
}

static sq_color color_at(void **state, const sq3_world *world, const sq3_view_options *view,
                         sq_vec3 point) {
    sq_vec2 pixel = {0.0f, 0.0f};
    assert_true(sq3_to_screen(&view->camera, point, &pixel));
    const sq_image *image = render(state, world, view);
    return sq_rgb(image->pixels[(size_t)pixel.y * image->width + (size_t)pixel.x]);
}

static bool is_red(sq_color color) {
    return color.r > 130 && color.r > color.g + 60 && color.r > color.b + 60;
}

static uint64_t checksum(const sq_image *image) {
    uint64_t sum = 0;
    for (size_t i = 0; i < (size_t)image->width * image->height; i++) {
        sum = 31 * sum + image->pixels[i];
    }
    return sum;
}

TEST(a_ball_is_where_the_camera_says_and_shades_the_floor_below) {
    sq3_world *world = make_floor();
    const sq_vec3 center = {1.5f, 2.0f, 0.0f};
    const sq_vec3 shaded = sq3_add_scaled(center, SQ3_SUN, -center.y);
    (void)add_ball(world, center, RED);
    sq3_view_options view = view_from(front, middle);
    for (uint32_t fine = 0; fine < 2; fine++) {
        view.fine = fine;
        assert_true(is_red(color_at(state, world, &view, center)));
        assert_false(is_red(color_at(state, world, &view, sq3_v(-1.5f, 2.0f, 0.0f))));
        assert_below(color_at(state, world, &view, shaded).b,
                     0.75 * color_at(state, world, &view, sq3_v(-shaded.x, 0.0f, shaded.z)).b);
    }
    sq3_world_destroy(world);
}

TEST(no_wall_hides_the_only_body) {
    const sq_vec3 corners[] = {{-9.0f, 0.0f, 3.0f}, {9.0f, 0.0f, 3.0f}, {0.0f, 9.0f, 3.0f}};
    const sq3_view_options view = view_from(front, middle);
    for (uint32_t kind = SQ3_PLANE; kind <= SQ3_TRIANGLES; kind++) {
        sq3_world *world = make_floor();
        (void)add_ball(world, middle, RED);
        sq3_wall_def wall = sq3_wall_defaults();
        wall.kind = (sq3_wall_kind)kind;
        wall.point = sq3_lerp(front, middle, 0.5f);
        wall.normal = sq3_v(0.0f, 0.0f, -1.0f);
        wall.radius = 1.0f;
        wall.box = (sq3_box){{-3.0f, 0.0f, 2.0f}, {3.0f, 4.0f, 3.0f}};
        wall.points = corners;
        wall.point_count = 3;
        wall.triangles = &(const sq_triangle){{0, 1, 2}};
        wall.triangle_count = 1;
        assert_true(sq3_add_wall(world, &wall).serial);
        assert_true(is_red(color_at(state, world, &view, middle)));

        /* With a second behind it, neither is all that is in the way. */
        wall.kind = SQ3_SPHERE;
        wall.point = sq3_lerp(front, middle, 0.75f);
        wall.radius = 0.6f;
        assert_true(sq3_add_wall(world, &wall).serial);
        assert_above(color_at(state, world, &view, middle).r, 150);
        sq3_world_destroy(world);
    }
}

TEST(a_picture_shows_on_both_sides_of_a_cloth_and_goes_where_it_goes) {
    uint32_t halves[16 * 16];
    for (uint32_t i = 0; i < SQ_COUNT_OF(halves); i++) {
        halves[i] = i % 16 < 8 ? RED : 0xff20ff20u;
    }
    const sq_text file = sq_encode_small(&(sq_image){halves, 16, 16, 0});
    sq3_world *world = sq3_world_create();
    sq3_cloth_def cloth = sq3_cloth_defaults();
    cloth.center = middle;
    const sq_body_id id = sq3_add_cloth(world, &cloth);
    assert_true(sq3_body_set_picture(
        world, id, sq3_add_picture(world, (const uint8_t *)file.bytes, (uint32_t)file.size)));
    const sq_vec3 left = {-0.5f, middle.y, 0.0f};
    const sq_vec3 right = {0.5f, middle.y, 0.0f};
    for (uint32_t side = 0; side < 2; side++) {
        const sq3_view_options view = view_from(sq3_v(0.0f, side ? -2.0f : 5.0f, 3.0f), middle);
        assert_true(is_red(color_at(state, world, &view, side ? right : left)));
        assert_above(color_at(state, world, &view, side ? left : right).g, 130);
        assert_true(sq3_body_turn(world, id, sq3_v(0.0f, 3.14159f, 0.0f), middle));
    }
    free(file.bytes);
    sq3_world_destroy(world);
}

TEST(a_skin_is_drawn_in_place_of_the_faces) {
    sq3_world *world = sq3_world_create();
    sq3_jelly_def jelly = sq3_jelly_defaults();
    jelly.center = middle;
    const sq_body_id id = sq3_add_jelly(world, &jelly);
    const sq3_body_view body = sq3_view_body(world, id);
    const sq3_box box = sq3_box_of_points(body.shape, body.particle_count);
    const sq_vec3 points[] = {box.min, sq3_box_corner(box, 1), sq3_box_corner(box, 7)};
    assert_true(sq3_body_set_skin(world, id,
                                  &(sq3_skin){.points = points,
                                              .colors = (const uint32_t[]){RED, RED, RED},
                                              .point_count = 3,
                                              .triangles = &(const sq_triangle){{0, 1, 2}},
                                              .triangle_count = 1}));
    assert_true(sq3_body_move(world, id, sq3_v(1.0f, 0.0f, 0.0f)));
    const sq3_view_options view = view_from(sq3_v(1.0f, 6.0f, -3.0f), middle);
    assert_true(is_red(color_at(state, world, &view, sq3_v(1.2f, 1.3f, -0.2f))));
    assert_below(color_at(state, world, &view, sq3_v(0.6f, 1.9f, 0.4f)).g, 80);
    sq3_world_destroy(world);
}

TEST(each_overlay_and_each_kind_of_selection_changes_the_picture) {
    sq3_world *world = make_floor();
    const sq_body_id ball = add_ball(world, sq3_v(0.0f, 0.6f, 0.0f), 0);
    for (uint32_t tick = 0; tick < 600 && sq3_world_contacts(world, NULL, 0) == 0; tick++) {
        sq3_world_tick(world);
    }
    sq3_view_options view = view_from(sq3_v(0.0f, 1.5f, 2.5f), sq3_v(0.0f, 0.5f, 0.0f));
    const uint64_t plain = checksum(render(state, world, &view));
    for (uint32_t overlay = 0; overlay < SQ_OVERLAY_COUNT; overlay++) {
        view.overlays = 1u << overlay;
        assert_int_equal(checksum(render(state, world, &view)) == plain, overlay == SQ_SHOW_LIQUID);
    }
    view.overlays = 0;
    static const sq_item_type types[] = {SQ_ITEM_BODY, SQ_ITEM_PARTICLE, SQ_ITEM_SPRING,
                                         SQ_ITEM_WALL};
    for (uint32_t i = 0; i < SQ_COUNT_OF(types); i++) {
        view.hover = (sq_item){types[i], ball, 0};
        assert_int_not_equal(checksum(render(state, world, &view)), plain);
    }
    sq3_world_destroy(world);
}

static GLenum GL_APIENTRY report_loss(void) {
    return CONTEXT_LOST;
}

TEST(the_same_picture_comes_after_the_context_is_lost) {
    sq3_renderer *renderer = *state;
    sq3_world *world = make_floor();
    (void)add_ball(world, middle, RED);
    const sq3_view_options view = view_from(front, middle);
    const uint64_t before = checksum(render(state, world, &view));
    renderer->device->gl.GetError = report_loss;
    assert_int_equal(checksum(render(state, world, &view)), before);
    sq3_world_destroy(world);
}

/* White under a line of that slope, with one sample in each pixel. */
static double error_of_edge(float slope, bool smoothed) {
    enum {
        SIDE = 48
    };
    uint32_t pixels[SIDE * SIDE];
    float depths[SIDE * SIDE];
    for (uint32_t i = 0; i < SIDE * SIDE; i++) {
        const uint32_t row = i / SIDE;
        const sq_vec2 place = {(float)(i % SIDE) - 23.3f, (float)row - 23.6f};
        depths[i] = sq_dot(place, sq_unit_or(sq_v(-slope, 1.0f), place));
        pixels[i] = depths[i] > 0.0f ? 0xffffffffu : 0xff000000u;
    }
    if (smoothed) {
        sq_edge_map scratch = {0};
        sq_antialias(&(sq_image){pixels, SIDE, SIDE, 0}, &scratch);
        free(scratch.items);
    }
    double error = 0.0;
    for (uint32_t i = 0; i < SIDE * SIDE; i++) {
        error += pow((pixels[i] & 255u) / 255.0 - sq_clamp(0.5f + depths[i], 0.0f, 1.0f), 2.0);
    }
    return error;
}

TEST(smoothing_brings_an_edge_of_any_slope_nearer_the_truth) {
    static const float slopes[] = {0.1f, -0.1f, 0.3f, -0.45f, 0.8f, -1.3f, 3.0f, -8.0f};
    for (uint32_t i = 0; i < SQ_COUNT_OF(slopes); i++) {
        assert_below(error_of_edge(slopes[i], true), 0.6 * error_of_edge(slopes[i], false));
    }
}

static int open_renderer(void **state) {
    *state = sq_allocate(1, sizeof(sq3_renderer));
    return 0;
}

static int close_renderer(void **state) {
    sq3_close_renderer(*state);
    free(*state);
    return 0;
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_ball_is_where_the_camera_says_and_shades_the_floor_below),
        cmocka_unit_test(no_wall_hides_the_only_body),
        cmocka_unit_test(a_picture_shows_on_both_sides_of_a_cloth_and_goes_where_it_goes),
        cmocka_unit_test(a_skin_is_drawn_in_place_of_the_faces),
        cmocka_unit_test(each_overlay_and_each_kind_of_selection_changes_the_picture),
        cmocka_unit_test(the_same_picture_comes_after_the_context_is_lost),
        cmocka_unit_test(smoothing_brings_an_edge_of_any_slope_nearer_the_truth),
    };
    return cmocka_run_group_tests(tests, open_renderer, close_renderer);
}
