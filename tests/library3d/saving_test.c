/* Hashes, saves, and the progress that goes with a world's defs. */
#include "library/checksum.h"
#include "library3d/support.h"

#include <stdio.h>

/* Small, and with something in every part of a save. */
static sq3_world *create_busy_world(void) {
    sq3_world *world = create_ground3();
    sq3_wall_def ramp = sq3_wall_defaults();
    ramp.kind = SQ3_TRIANGLES;
    ramp.points = (const sq_vec3[]){{3, 0, -1}, {4, 1, 0}, {3, 0, 1}};
    ramp.point_count = 3;
    ramp.triangles = &(const sq_triangle){{0, 1, 2}};
    ramp.triangle_count = 1;
    const sq3_body_def body = sq3_mesh_defaults().body;
    sq3_remove_body(world, add_cloth3(world, ORIGIN, 2));
    const sq_body_id jelly = sq3_add_jelly(
        world, &(sq3_jelly_def){body, {0, 0.52f, 0}, {1, 1, 1}, {2, 2, 2}, {0, 0, 0}, {0}});
    const sq_body_id ball =
        sq3_add_ball(world, &(sq3_ball_def){body, {0, 1.35f, 0}, 0.3f, 0, SQ_AUTO, 1, {0}});
    const sq_body_id rope = add_rope3(world, xyz(1, 1, 0), xyz(2, 1, 0), 3);
    add_link3(world, jelly, 3, rope, 0);
    assert_true(sq3_add_wall(world, &ramp).serial);
    assert_true(sq3_particle_pin(world, rope, 2) &&
                sq3_body_set_user_data(world, ball, UINT64_MAX));
    assert_true(
        sq3_body_set_picture(world, ball, sq3_add_picture(world, (const uint8_t *)"png", 3)));
    add_round_skin(world, jelly, 0.5f, 0);
    assert_true(sq3_hand_grab(world, jelly, xyz(0.5f, 0, 0.5f)));
    run3(world, 30);
    return world;
}

TEST(a_world_goes_on_bit_for_bit_from_a_copy_a_save_or_its_defs) {
    sq3_world *world = create_busy_world();
    sq3_world *twins[] = {sq3_world_copy(world), reload3(world), redefine(world)};
    const saved before = save3(world);
    assert_same_bytes(save3(twins[1]), before);
    free(before.bytes);
    run3(world, 60);
    for (uint32_t i = 0; i < COUNT_OF(twins); i++) {
        run3(twins[i], 60);
        assert_int_equal(sq3_world_hash(twins[i]), sq3_world_hash(world));
        assert_int_equal(sq3_world_digest(twins[i]), sq3_world_digest(world));
        assert_int_equal(add_ball3(twins[i], ORIGIN).serial, 5);
        sq3_world_destroy(twins[i]);
    }
    sq3_world_destroy(world);
}

TEST(the_hash_sees_what_decides_the_future_and_nothing_else) {
    sq3_world *world = create_space3();
    const sq_body_id rope = add_rope3(world, ORIGIN, xyz(1, 0, 0), 2);
    const uint64_t hash = sq3_world_hash(world);
    stretch(world, rope, xyz(1, -1, -1));
    assert_true(signbit(sq3_view_body(world, rope).positions[0].y));
    assert_true(sq3_body_set_user_data(world, rope, 1));
    assert_true(sq3_set_property(world, (sq_item[]){body_item(rope)}, 1, SQ_COLOR, 255));
    assert_int_equal(sq3_world_hash(world), hash);
    stretch(world, rope, xyz(nextafterf(1, 2), 1, 1));
    assert_int_not_equal(sq3_world_hash(world), hash);
    sq3_world_destroy(world);
}

typedef bool restorer(sq3_world *world, const void *bytes, size_t size);

static void assert_all_damage_is_refused(sq3_world *world, restorer *restore, saved sound) {
    const saved before = save3(world);
    for (size_t i = 0; i < sound.size; i++) {
        assert_false(restore(world, sound.bytes, i));
        sound.bytes[i] ^= (uint8_t)(1u << i % 7);
        assert_false(restore(world, sound.bytes, sound.size));
        assert_mentions(sq3_world_error(world), ": ");
        sound.bytes[i] ^= (uint8_t)(1u << i % 7);
    }
    assert_same_bytes(save3(world), before);
    assert_true(restore(world, sound.bytes, sound.size));
    free(before.bytes);
    free(sound.bytes);
}

TEST(bytes_that_are_damaged_or_cut_short_are_refused_and_change_nothing) {
    sq3_world *world = create_busy_world();
    assert_all_damage_is_refused(world, sq3_world_restore, save3(world));
    assert_all_damage_is_refused(world, sq3_world_restore_progress, save_progress(world));
    sq3_world_destroy(world);
}

TEST(a_wrong_word_under_a_right_checksum_is_refused_or_else_runs) {
    sq3_world *world = create_busy_world();
    const saved sound = save3(world);
    const saved forged = save3(world);
    uint32_t refused = 0;
    for (size_t i = 0; i + 12 <= sound.size; i += 3) {
        memcpy(forged.bytes, sound.bytes, sound.size);
        memset(forged.bytes + i, i % 2 ? 0xff : 0, 4);
        repair_checksum(forged.bytes, forged.size);
        if (sq3_world_restore(world, forged.bytes, forged.size)) {
            sq3_world_tick(world);
            assert_true(isfinite(sq3_world_energy(world).total));
        } else {
            refused++;
        }
    }
    assert_above(refused, 100);
    free(sound.bytes);
    free(forged.bytes);
    sq3_world_destroy(world);
}

TEST(bytes_for_something_else_are_refused_by_name) {
    sq3_world *world = create_busy_world();
    sq_world *flat = sq_world_create();
    const saved others[] = {save(flat), save_progress(world)};
    for (uint32_t i = 0; i < COUNT_OF(others); i++) {
        assert_false(sq3_world_restore(world, others[i].bytes, others[i].size));
        assert_mentions(sq3_world_error(world), "not a saved 3D world");
    }
    add_ball3(world, xyz(0, 9, 0));
    assert_false(sq3_world_restore_progress(world, others[1].bytes, others[1].size));
    assert_mentions(sq3_world_error(world), "is for 3 bodies, and there are 4");
    others[1].bytes[12]++;
    assert_false(sq3_world_restore_progress(world, others[1].bytes, others[1].size));
    assert_mentions(sq3_world_error(world), "simulation");
    free(others[0].bytes);
    free(others[1].bytes);
    sq_world_destroy(flat);
    sq3_world_destroy(world);
}

TEST(the_seed_of_the_fuzzer_is_a_sound_save) {
    static uint8_t bytes[8192]; /* the most that scripts/fuzz reads */
    FILE *file = fopen(TESTS_FOLDER "/fuzz/seeds/restore3d/world.sqw", "rb");
    assert_non_null(file);
    const size_t size = fread(bytes, 1, sizeof bytes, file);
    assert_int_equal(fclose(file), 0);
    sq3_world *world = sq3_world_create();
    if (!sq3_world_restore(world, bytes, size)) {
        fail_msg("%s; scripts/remake-replays remakes it", sq3_world_error(world));
    }
    assert_int_equal(sq3_world_body_count(world), 3);
    sq3_world_destroy(world);
}

static bool print_seed(void) {
    sq3_world *world = create_busy_world();
    const saved seed = save3(world);
    const bool written = fwrite(seed.bytes, 1, seed.size, stdout) == seed.size;
    free(seed.bytes);
    sq3_world_destroy(world);
    return written;
}

int main(int count, char **words) {
    if (count == 2 && strcmp(words[1], "--print-seed") == 0) {
        return print_seed() ? EXIT_SUCCESS : EXIT_FAILURE;
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_world_goes_on_bit_for_bit_from_a_copy_a_save_or_its_defs),
        cmocka_unit_test(the_hash_sees_what_decides_the_future_and_nothing_else),
        cmocka_unit_test(bytes_that_are_damaged_or_cut_short_are_refused_and_change_nothing),
        cmocka_unit_test(a_wrong_word_under_a_right_checksum_is_refused_or_else_runs),
        cmocka_unit_test(bytes_for_something_else_are_refused_by_name),
        cmocka_unit_test(the_seed_of_the_fuzzer_is_a_sound_save),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
