#include "base/portable.h"
#include "view3d/framing.h"
#include "view3d/stage.h"

enum {
    TRIALS = 200
};

static const sq_vec2 screen = {1280.0f, 720.0f};

static sq_vec3 any_point(sq_random *random, float reach) {
    sq_vec3 point;
    point.x = sq_random_between(random, -reach, reach);
    point.y = sq_random_between(random, -reach, reach);
    point.z = sq_random_between(random, -reach, reach);
    return point;
}

static sq_vec2 any_pixel(sq_random *random) {
    const float x = sq_random_between(random, 0.0f, screen.x);
    return sq_v(x, sq_random_between(random, 0.0f, screen.y));
}

static sq3_camera any_camera(sq_random *random) {
    const sq_vec3 eye = any_point(random, 20.0f);
    return sq3_aim_camera(eye, any_point(random, 3.0f), screen, (sq_box){.max = {1280.0f, 612.0f}});
}

static sq_vec2 pixel_of(const sq3_camera *camera, sq_vec3 point) {
    sq_vec2 pixel = {0.0f, 0.0f};
    assert_true(sq3_to_screen(camera, point, &pixel));
    return pixel;
}

TEST(it_stands_where_it_is_put_with_x_to_the_right_and_y_up) {
    const sq_vec3 eye = {1.0f, 3.0f, 8.0f};
    const sq3_camera camera =
        sq3_aim_camera(eye, sq3_v(0.0f, 1.0f, 0.0f), screen, (sq_box){.max = {1280.0f, 600.0f}});
    assert_below(sq3_distance(sq3_camera_pose(&camera).eye, eye), 1e-5);
    assert_below(sq_distance(pixel_of(&camera, camera.target), sq_v(640.0f, 300.0f)), 0.01);
    assert_above(pixel_of(&camera, sq3_v(1.0f, 1.0f, 0.0f)).x, 700.0);
    assert_below(pixel_of(&camera, sq3_v(0.0f, 2.0f, 0.0f)).y, 250.0);
    assert_false(sq3_to_screen(&camera, sq3_v(1.0f, 3.0f, 9.0f), &(sq_vec2){0}));
}

TEST(the_ray_under_a_pixel_is_drawn_at_that_pixel) {
    sq_random random = {1};
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        const sq3_camera camera = any_camera(&random);
        const sq_vec2 pixel = any_pixel(&random);
        const sq3_ray ray = sq3_ray_under(&camera, pixel);
        const sq_vec3 point = sq3_lerp(ray.from, ray.to, sq_random_between(&random, 0.002f, 0.9f));
        assert_below(sq_distance(pixel_of(&camera, point), pixel), 0.05);

        const sq3_projection matrix = sq3_camera_matrix(&camera);
        float clip[4];
        for (uint32_t row = 0; row < 4; row++) {
            clip[row] = matrix.columns[0][row] * point.x + matrix.columns[1][row] * point.y +
                        matrix.columns[2][row] * point.z + matrix.columns[3][row];
        }
        const sq_vec2 drawn = {0.5f * screen.x * (1.0f + clip[0] / clip[3]),
                               0.5f * screen.y * (1.0f - clip[1] / clip[3])};
        assert_below(sq_distance(drawn, pixel), 0.05);
        assert_between(clip[2] / clip[3], -1.0, 1.0);
    }
}

TEST(panning_and_zooming_keep_a_point_under_the_pointer) {
    sq_random random = {2};
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        sq3_camera camera = any_camera(&random);
        const sq_vec2 from = any_pixel(&random);
        const sq_vec2 to = any_pixel(&random);
        const sq_vec3 point = sq3_to_world(&camera, from, camera.distance);
        sq3_pan_camera(&camera, sq_sub(to, from));
        sq3_zoom_camera(&camera, to, sq_random_between(&random, 0.5f, 2.0f));
        assert_below(sq_distance(pixel_of(&camera, point), to), 0.1);
    }
}

TEST(the_near_side_of_the_world_follows_an_orbit) {
    sq3_camera camera = view_from(sq3_v(0.0f, 0.0f, 5.0f), sq3_v(0.0f, 0.0f, 0.0f)).camera;
    sq3_orbit_camera(&camera, sq_v(20.0f, 20.0f));
    const sq_vec2 moved = sq_sub(pixel_of(&camera, sq3_v(0.0f, 0.0f, 1.0f)), camera.center);
    assert_above(sq_min(moved.x, moved.y), 5.0);
    sq3_orbit_camera(&camera, sq_v(0.0f, 1e6f));
    assert_above(sq3_camera_pose(&camera).up.y, 0.0);
}

TEST(no_move_takes_the_eye_under_level_or_sloping_ground) {
    sq_random random = {3};
    for (uint32_t trial = 0; trial < TRIALS; trial++) {
        sq3_world *world = sq3_world_create();
        add_plane(world, any_point(&random, 2.0f),
                  sq3_add(any_point(&random, 0.4f), sq3_v(0.0f, 1.0f, 0.0f)));
        const sq3_wall_def ground = sq3_nth_wall(world, 0);
        sq3_camera camera = any_camera(&random);
        sq3_keep_above_ground(&camera, world);
        assert_above(sq3_height_above(&ground, sq3_camera_pose(&camera).eye), 0.0);
        sq3_world_destroy(world);
    }
}

TEST(a_scene_with_no_camera_is_seen_whole_however_wide_its_floor) {
    sq_random random = {4};
    for (uint32_t trial = 0; trial < 20; trial++) {
        const sq_scene scene = {.world3d = sq3_world_create()};
        sq3_wall_def floor = sq3_wall_defaults();
        floor.kind = SQ3_BOX;
        floor.box = (sq3_box){{-500.0f, -8.0f, -500.0f}, {500.0f, -7.0f, 500.0f}};
        assert_true(sq3_add_wall(scene.world3d, &floor).serial);
        const sq_vec3 centers[] = {any_point(&random, 6.0f), {0.0f, 0.0f, 0.0f}};
        (void)add_ball(scene.world3d, centers[0], 0);
        (void)add_ball(scene.world3d, centers[1], 0);
        const sq_vec2 size = trial % 2 ? screen : sq_v(400.0f, 700.0f);
        const sq3_camera camera = sq3_frame_scene(&scene, size, (sq_box){.max = size});
        for (uint32_t i = 0; i < 2; i++) {
            assert_true(sq_box_contains((sq_box){.max = size}, pixel_of(&camera, centers[i])));
        }
        assert_below(camera.distance, 60.0);
        sq3_world_destroy(scene.world3d);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_stands_where_it_is_put_with_x_to_the_right_and_y_up),
        cmocka_unit_test(the_ray_under_a_pixel_is_drawn_at_that_pixel),
        cmocka_unit_test(panning_and_zooming_keep_a_point_under_the_pointer),
        cmocka_unit_test(the_near_side_of_the_world_follows_an_orbit),
        cmocka_unit_test(no_move_takes_the_eye_under_level_or_sloping_ground),
        cmocka_unit_test(a_scene_with_no_camera_is_seen_whole_however_wide_its_floor),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
