/* Regions that notice bodies. */
#include "library/support.h"

static const sq_box origin = {{0, 0}, {0, 0}};

static void expect(sq_world *world, uint32_t ticks, uint32_t entered, uint32_t left) {
    uint32_t seen[2] = {0};
    for (uint32_t tick = 0, count = 0; tick < ticks; tick++) {
        sq_world_tick(world);
        const sq_sensor_event *events = sq_world_sensor_events(world, &count);
        for (uint32_t i = 0; i < count; i++) {
            seen[events[i].type]++;
        }
    }
    assert_int_equal(seen[SQ_SENSOR_ENTERED], entered);
    assert_int_equal(seen[SQ_SENSOR_LEFT], left);
}

TEST(the_fastest_body_is_seen_by_the_smallest_sensor) {
    for (uint32_t i = 0; i < 10; i++) {
        sq_world *world = create_space();
        const float x = -2.0f - 0.15f * (float)i;
        add_sensor(world, i % 2 ? origin : (sq_box){{0, -1}, {0, 1}}, 0.001f);
        const sq_body_id body =
            i % 2 ? add_rope(world, xy(x, -1), xy(x, 1), 2) : add_particle(world, x, 0);
        assert_true(sq_body_set_velocity(world, body, xy(SQ_MAX_SPEED, 0)));
        expect(world, 9, 1, 1);
        sq_world_destroy(world);
    }
}

TEST(a_circle_is_round_and_is_noticed_from_inside_a_body) {
    sq_world *world = create_space();
    const sq_sensor_id circle = add_sensor(world, origin, 1);
    add_particle(world, 0.8f, 0.8f);
    const sq_body_id inside = add_particle(world, 0.6f, 0.6f);
    expect(world, 1, 1, 0);
    sq_body_id found[2] = {{0}};
    assert_int_equal(sq_sensor_bodies(world, circle, found, 2), 1);
    assert_same_id(found[0], inside);
    add_ball(world, 5, 5);
    add_sensor(world, (sq_box){{5, 5}, {5, 5}}, 0.1f);
    expect(world, 1, 1, 0);
    sq_world_destroy(world);
}

TEST(a_sleeper_stays_in_and_follows_changes_to_the_sensor) {
    sq_world *world = create_ground();
    const sq_body_id body = add_jelly(world, 0, 0.6f);
    const sq_sensor_id sensor = add_sensor(world, origin, 2);
    expect(world, 1, 1, 0);
    run_until_asleep(world, body);
    sq_sensor_def def = sq_sensor_definition(world, sensor);
    def.mask = 2;
    assert_true(sq_sensor_configure(world, sensor, &def));
    expect(world, 5, 0, 1);
    assert_true(sq_body_is_asleep(world, body));
    assert_true(sq_body_set_filter(world, body, (sq_filter){2, SQ_ALL_CATEGORIES}));
    expect(world, 400, 1, 0);
    assert_true(sq_remove_sensor(world, sensor));
    expect(world, 5, 0, 1);
    sq_world_destroy(world);
}

TEST(a_jump_passes_no_sensor_and_a_removed_body_leaves) {
    sq_world *world = create_space();
    const sq_sensor_id sensor = add_sensor(world, origin, 0.1f);
    const sq_body_id body = add_particle(world, -0.3f, 0);
    expect(world, 1, 0, 0);
    assert_true(sq_body_move(world, body, xy(0.6f, 0)));
    expect(world, 1, 0, 0);
    assert_true(sq_body_move(world, body, xy(-0.3f, 0)));
    expect(world, 1, 1, 0);
    sq_remove_body(world, body);
    assert_int_equal(sq_sensor_bodies(world, sensor, NULL, 0), 0);
    expect(world, 2, 0, 1);
    sq_world_destroy(world);
}

/* As a game does that goes back to a checkpoint when the player enters a trap. */
TEST(events_can_still_be_read_after_a_restore_or_a_refused_edit) {
    sq_world *world = create_ground();
    const saved checkpoint = save(world);
    add_sensor(world, origin, 2);
    const sq_body_id body = add_jelly(world, 0, 0.55f);
    assert_true(sq_body_watch_contacts(world, body, true) &&
                sq_body_set_velocity(world, body, xy(0, -9)));
    sq_world_tick(world);
    uint32_t count = 0;
    const sq_sensor_event *visits = sq_world_sensor_events(world, &count);
    const sq_contact_event *contacts = sq_world_contact_events(world, &count);
    assert_false(
        sq_toggle_pins(world, (sq_item[]){{SQ_ITEM_PARTICLE, body, 0}, body_item(body)}, 2));
    assert_true(sq_world_restore(world, checkpoint.bytes, checkpoint.size));
    assert_ptr_equal(sq_world_sensor_events(world, &count), visits);
    assert_ptr_equal(sq_world_contact_events(world, &count), contacts);
    assert_same_id(visits[0].body, body);
    assert_same_id(contacts[0].body, body);
    expect(world, 1, 0, 0);
    free(checkpoint.bytes);
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_fastest_body_is_seen_by_the_smallest_sensor),
        cmocka_unit_test(a_circle_is_round_and_is_noticed_from_inside_a_body),
        cmocka_unit_test(a_sleeper_stays_in_and_follows_changes_to_the_sensor),
        cmocka_unit_test(a_jump_passes_no_sensor_and_a_removed_body_leaves),
        cmocka_unit_test(events_can_still_be_read_after_a_restore_or_a_refused_edit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
