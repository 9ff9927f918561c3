/* Saving and restoring. The monkey does so too, all through its random play. */
#include "library/checksum.h"
#include "library/support.h"

#include <stdio.h>

/* Small, with something in every part of a save. tests/fixtures/0.2.0/world.sqw was saved from it.
 */
static sq_world *create_sample(void) {
    sq_world *world = create_ground();
    add_line(world, xy(20, 0), xy(-1, 0));
    sq_ball_def ball = sq_ball_defaults();
    ball.points = 6;
    ball.center = xy(0, 0.5f);
    const sq_body_id popped = sq_add_ball(world, &ball);
    sq_remove_body(world, add_particle(world, 0, 9));
    sq_grid_def jelly = sq_jelly_defaults();
    jelly.columns = jelly.rows = 2;
    jelly.center = xy(5, 0.55f);
    const sq_body_id sleeper = sq_add_jelly(world, &jelly);
    const sq_body_id rope = add_rope(world, xy(-5, 3), xy(-5, 2), 3);
    sq_link_def link = {.body_a = rope,
                        .body_b = add_particle(world, -5, 1),
                        .spring = {.a = 2, .rest = 1, .stiffness = 90, .muscle = {0.1f, 2, 0}}};
    const sq_water_def pool = {.box = {{10, 0}, {12, 1}}, .density = 2, .drag = 3};
    assert_true(
        sq_link_set_user_data(world, sq_create_link(world, &link), 11) &&
        sq_water_set_user_data(world, sq_create_water(world, &pool), 12) &&
        sq_sensor_set_user_data(world, add_sensor(world, (sq_box){{5, 0}, {6, 1}}, 0.5f), 13) &&
        sq_wall_set_user_data(world, sq_world_wall(world, 0), 14) &&
        sq_body_set_user_data(world, sleeper, 0x123456789abcdef0u) &&
        sq_body_set_filter(world, sleeper, (sq_filter){2, 3}) &&
        sq_body_watch_contacts(world, sleeper, true) && sq_particle_pin(world, rope, 0) &&
        sq_body_set_picture(world, sleeper, sq_add_picture(world, (const uint8_t *)"image", 5),
                            NULL));
    assert_true(sq_body_set_beads(world, link.body_b, &(sq_bead){0.1f, 0.5f}, true));
    sq_wall_def far_wall = sq_wall_definition(world, (sq_wall_id){2});
    far_wall.tack = 2;
    const sq_attractor_def rider = {.strength = 1, .body = sleeper, .particle = 1, .mask = 4};
    assert_true(sq_wall_configure(world, (sq_wall_id){2}, &far_wall));
    assert_true(sq_attractor_set_user_data(world, sq_create_attractor(world, &rider), 15));
    run_until_asleep(world, sleeper);
    sq_world_cut(world, xy(0.1f, 2), xy(0.1f, 0.5f));
    assert_same_id(sq_hand_grab(world, sq_body_center(world, popped), 1), popped);
    run(world, 2);
    assert_true(sq_body_apply_force(world, popped, xy(1, 2)));
    assert_true(sq_particle_move_pin(world, rope, 0, xy(-5.1f, 3)));
    return world;
}

/* Nothing here depends on how the simulation is tuned. */
static void assert_is_sample(const sq_world *world) {
    const sq_body_id popped = {1};
    const sq_body_id sleeper = {3};
    const sq_body_id rope = {4};
    assert_int_equal(sq_world_body_count(world), 4);
    assert_int_equal(sq_world_particle_count(world), 14);
    assert_true(sq_view_body(world, popped).venting);
    assert_same_id(sq_view_hand(world).body, popped);
    assert_near(sq_body_get_state(world, popped).forces[0].y, 2.0 / 6.0, 1e-4);
    assert_true(sq_body_is_asleep(world, sleeper));
    assert_close(sq_body_center(world, sleeper).x, 5.0, 0.1);
    assert_int_equal(sq_view_body(world, sleeper).cell_count, 2);
    assert_int_equal(sq_body_user_data(world, sleeper), 0x123456789abcdef0u);
    assert_int_equal(sq_body_filter(world, sleeper).mask, 3);
    assert_memory_equal(sq_world_picture(world, sq_view_body(world, sleeper).picture).bytes,
                        "image", 5);
    assert_int_equal(sq_view_body(world, rope).kind, SQ_ROPE);
    assert_int_equal(sq_view_body(world, rope).pin_count, 1);
    assert_true(sq_body_get_state(world, rope).moving_pins);
    assert_true(sq_view_body(world, (sq_body_id){5}).particles.beads[0].bounce == 0.5f);
    assert_int_equal(sq_wall_user_data(world, (sq_wall_id){1}), 14);
    assert_true(sq_wall_definition(world, (sq_wall_id){1}).points[1].x == 60.0f);
    assert_true(sq_wall_definition(world, (sq_wall_id){2}).line_point.x == 20.0f);
    assert_int_equal(sq_link_user_data(world, (sq_link_id){3}), 11);
    assert_true(sq_link_definition(world, (sq_link_id){3}).spring.muscle.rate == 2.0f);
    assert_int_equal(sq_water_user_data(world, (sq_water_id){4}), 12);
    assert_true(sq_water_definition(world, (sq_water_id){4}).drag == 3.0f);
    assert_true(sq_wall_definition(world, (sq_wall_id){2}).tack == 2.0f);
    assert_int_equal(sq_attractor_user_data(world, (sq_attractor_id){6}), 15);
    assert_same_id(sq_attractor_definition(world, (sq_attractor_id){6}).body, sleeper);
    assert_int_equal(sq_sensor_user_data(world, (sq_sensor_id){5}), 13);
    assert_int_equal(sq_sensor_bodies(world, (sq_sensor_id){5}, NULL, 0), 1);
}

TEST(a_restored_world_goes_on_bit_for_bit_with_the_same_events_and_ids) {
    sq_world *world = create_sample();
    sq_world *restored = reload(world);
    assert_is_sample(restored);
    for (uint32_t tick = 0; tick < 200; tick++) {
        if (tick == 100) {
            assert_same_id(add_ball(restored, 5, 2), add_ball(world, 5, 2));
            assert_same_id(add_room(restored, 15), add_room(world, 15));
        }
        sq_world_tick(world);
        sq_world_tick(restored);
        assert_int_equal(sq_world_hash(restored), sq_world_hash(world));
        assert_same_events(restored, world);
    }
    sq_world_destroy(restored);
    sq_world_destroy(world);
}

TEST(a_copy_of_an_overfilled_ball_that_yields_goes_on_bit_for_bit) {
    sq_world *world = create_space();
    sq_ball_def def = sq_ball_defaults();
    def.body.stiffness = 100;
    def.body.yield = 0.05f;
    def.gas = 1e6f;
    assert_true(sq_add_ball(world, &def).serial);
    run(world, 10);
    sq_world *copy = sq_world_copy(world);
    run(world, 10);
    run(copy, 10);
    assert_int_equal(sq_world_hash(copy), sq_world_hash(world));
    sq_world_destroy(copy);
    sq_world_destroy(world);
}

TEST(a_world_saved_by_release_0_2_0_opens_whole) {
    uint8_t bytes[8192];
    FILE *file = fopen(TESTS_FOLDER "/fixtures/0.2.0/world.sqw", "rb");
    assert_non_null(file);
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    assert_int_equal(fclose(file), 0);
    sq_world *world = sq_world_create();
    assert_true(sq_world_restore(world, bytes, size));
    assert_is_sample(world);
    run(world, 10);
    assert_finite(world);
    sq_world_destroy(world);
}

TEST(a_small_buffer_is_not_overrun) {
    sq_world *world = create_sample();
    uint8_t bytes[64] = {0};
    assert_int_equal(sq_world_save(world, bytes, 30), sq_world_save(world, NULL, 0));
    assert_memory_equal(bytes + 30, (uint8_t[34]){0}, 34);
    sq_world_destroy(world);
}

static void assert_refused(sq_world *world, const uint8_t *bytes, size_t size) {
    const saved before = save(world);
    assert_false(sq_world_restore(world, bytes, size));
    assert_mentions(sq_world_error(world), ": ");
    assert_saves_as(world, before);
    free(before.bytes);
}

TEST(every_truncation_and_every_changed_byte_is_refused) {
    sq_world *world = create_sample();
    const saved file = save(world);
    for (size_t i = 0; i < file.size; i++) {
        assert_refused(world, file.bytes, i);
        file.bytes[i] ^= (uint8_t)(1u << i % 7);
        assert_refused(world, file.bytes, file.size);
        file.bytes[i] ^= (uint8_t)(1u << i % 7);
    }
    file.bytes[8] = 99;
    assert_refused(world, file.bytes, file.size);
    assert_mentions(sq_world_error(world), "later Squidge");
    free(file.bytes);
    sq_world_destroy(world);
}

/* Any place may hold a count or an id, for which the same bits can be a sound value. */
TEST(nothing_that_is_not_finite_gets_in) {
    const uint8_t poisons[][4] = {{0, 0, 0xc0, 0x7f}, {0, 0, 0x80, 0xff}, {0xff, 0xff, 0x7f, 0x7f}};
    sq_world *world = create_sample();
    const saved file = save(world);
    uint8_t *bytes = malloc(file.size);
    for (size_t i = 0; i < COUNT_OF(poisons) * (file.size - 12); i++) {
        memcpy(bytes, file.bytes, file.size);
        memcpy(bytes + i / COUNT_OF(poisons), poisons[i % COUNT_OF(poisons)], 4);
        repair_checksum(bytes, file.size);
        if (sq_world_restore(world, bytes, file.size)) {
            sq_remove_body(world, (sq_body_id){3}); /* to hear of the contacts that it had */
            sq_world_tick(world);
            assert_finite(world);
            assert_true(isfinite(sq_world_energy(world).total));
            uint32_t count = 0;
            const sq_contact_event *events = sq_world_contact_events(world, &count);
            for (uint32_t k = 0; k < count; k++) {
                assert_true(
                    isfinite(length(events[k].point) + length(events[k].normal) + events[k].speed));
            }
        }
    }
    free(bytes);
    free(file.bytes);
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_restored_world_goes_on_bit_for_bit_with_the_same_events_and_ids),
        cmocka_unit_test(a_copy_of_an_overfilled_ball_that_yields_goes_on_bit_for_bit),
        cmocka_unit_test(a_world_saved_by_release_0_2_0_opens_whole),
        cmocka_unit_test(a_small_buffer_is_not_overrun),
        cmocka_unit_test(every_truncation_and_every_changed_byte_is_refused),
        cmocka_unit_test(nothing_that_is_not_finite_gets_in),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
