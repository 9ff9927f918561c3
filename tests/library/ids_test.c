/* Changing and removing walls, water, links and sensors by their ids. */
#include "library/support.h"

TEST(a_wall_keeps_its_id_and_data_while_others_change) {
    sq_world *world = sq_world_create();
    const sq_wall_id first = add_room(world, 30);
    const sq_wall_id second = add_segment(world, xy(-9, 20), xy(9, 20));
    const sq_wall_id shelf = add_segment(world, xy(-9, 5), xy(9, 5));
    assert_true(sq_wall_set_user_data(world, shelf, 42));
    const sq_body_id body = add_jelly(world, 0, 5.6f);
    run_until_asleep(world, body);

    const sq_wall_def room = sq_wall_definition(world, first); /* its points are the world's own */
    assert_true(sq_wall_configure(world, second, &room));
    assert_true(sq_remove_wall(world, first));
    assert_false(sq_wall_exists(world, first));
    assert_same_id(sq_world_wall(world, 1), shelf);
    assert_int_equal(sq_wall_user_data(world, shelf), 42);
    assert_true(sq_wall_definition(world, shelf).points[1].y == 5.0f);
    assert_true(sq_wall_definition(world, second).points[3].y == 60.0f);
    run_until_asleep(world, body);
    assert_close(sq_body_center(world, body).y, 5.5, 0.2);

    sq_wall_def line = sq_wall_defaults();
    line.line_point = xy(0, 4);
    assert_true(sq_wall_configure(world, shelf, &line));
    run_until_asleep(world, body);
    assert_close(sq_body_center(world, body).y, 4.5, 0.2);
    assert_true(sq_remove_wall(world, shelf));
    run(world, 60);
    assert_below(sq_body_center(world, body).y, 3.6);
    assert_above(add_line(world, xy(0, 0), xy(0, 1)).serial, shelf.serial + 1);
    sq_world_destroy(world);
}

TEST(water_that_is_changed_lifts_a_sleeper_and_water_that_is_removed_drops_it) {
    sq_world *world = create_ground();
    const sq_body_id body = add_jelly(world, 0, 0.6f);
    sq_water_def def = {.box = {{-5, 0}, {5, 4}}, .density = 0.1f, .drag = 2};
    const sq_water_id water = sq_create_water(world, &def);
    assert_true(sq_water_set_user_data(world, water, 3));
    run_until_asleep(world, body);
    def.density = 3;
    assert_true(sq_water_configure(world, water, &def));
    run(world, 600);
    assert_close(sq_body_center(world, body).y, 4.1, 0.4);
    assert_int_equal(sq_water_user_data(world, water), 3);
    assert_true(sq_remove_water(world, water));
    run(world, 240);
    assert_below(sq_body_center(world, body).y, 2.0);
    sq_world_destroy(world);
}

TEST(a_link_is_a_winch_and_goes_with_its_body) {
    sq_world *world = sq_world_create();
    const sq_body_id hook = add_particle(world, 0, 0);
    const sq_body_id load = add_particle(world, 0, -1);
    assert_true(sq_particle_pin(world, hook, 0));
    const sq_link_id link = add_link(world, hook, 0, load, 0);
    run_until_asleep(world, load);
    sq_link_def def = sq_link_definition(world, link);
    def.spring = (sq_spring_def){.rest = 2, .stiffness = 100, .damping = 20};
    assert_true(sq_link_configure(world, link, &def));
    run_until_asleep(world, load);
    assert_close(sq_body_center(world, load).y, -2.0 - GRAVITY / 100, 0.005);
    assert_near(sq_view_link(world, link).strain, GRAVITY / 200, 0.05);
    assert_true(sq_remove_link(world, link));
    run(world, 60);
    assert_below(sq_body_center(world, load).y, -3.0);
    const sq_link_id another = add_link(world, hook, 0, load, 0);
    assert_false(sq_link_exists(world, link));
    sq_remove_body(world, hook);
    assert_false(sq_link_exists(world, another));
    sq_world_destroy(world);
}

TEST(the_id_of_one_kind_names_nothing_of_another) {
    sq_world *world = create_ground();
    const sq_sensor_id sensor = add_sensor(world, (sq_box){{0, 0}, {1, 1}}, 0);
    assert_false(sq_wall_exists(world, (sq_wall_id){sensor.serial}));
    assert_false(sq_remove_sensor(world, (sq_sensor_id){sq_world_wall(world, 0).serial}));
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_wall_keeps_its_id_and_data_while_others_change),
        cmocka_unit_test(water_that_is_changed_lifts_a_sleeper_and_water_that_is_removed_drops_it),
        cmocka_unit_test(a_link_is_a_winch_and_goes_with_its_body),
        cmocka_unit_test(the_id_of_one_kind_names_nothing_of_another),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
