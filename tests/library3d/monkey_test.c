/* Random play with the whole 3D interface. To play other seeds: monkey3d-test FIRST COUNT. */
#include "library3d/player.h"

enum {
    ROUNDS = 40,
    WILD_ROUNDS = 15
};

static void assert_sound(const sq3_world *world) {
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, i));
        for (uint32_t k = 0; k < body.particle_count; k++) {
            assert_at(body.positions[k], ORIGIN, SQ_MAX_WANDER);
            assert_at(body.velocities[k], ORIGIN, 1.001 * SQ_MAX_SPEED);
        }
        assert_true(body.closed || sq3_body_gas(world, body.id) == 0.0f);
        sq_vec3 points[4];
        const uint32_t count = sq3_body_skin(world, body.id).point_count;
        assert_true(count == 0 || sq3_body_deform_skin(world, body.id, NULL, points));
        for (uint32_t k = 0; k < count; k++) {
            assert_true(isfinite(points[k].x + points[k].y + points[k].z));
        }
    }
    assert_true(isfinite(sq3_world_energy(world).total));
}

/* A copy, a restored save and a world made from its defs take the same calls and ticks as the world
 * itself. */
static void play_round(sq3_world *world, player *who) {
    sq3_world *twins[] = {sq3_world_copy(world), reload3(world), redefine(world)};
    for (uint32_t step = 0; step < 3; step++) {
        const uint32_t ticks = roll(who, 5);
        for (uint32_t i = 0; i < COUNT_OF(twins); i++) {
            player same = *who;
            run3(twins[i], ticks);
            make_random_call3(twins[i], &same);
        }
        run3(world, ticks);
        make_random_call3(world, who);
        assert_sound(world);
        for (uint32_t i = 0; i < COUNT_OF(twins); i++) {
            assert_int_equal(sq3_world_hash(twins[i]), sq3_world_hash(world));
        }
    }
    const saved end = save3(world);
    assert_same_bytes(save3(twins[0]), end);
    assert_same_bytes(save3(twins[1]), end);
    free(end.bytes);
    for (uint32_t i = 0; i < COUNT_OF(twins); i++) {
        sq3_world_destroy(twins[i]);
    }
}

static void play(const sq_range *seeds, bool wild) {
    for (uint32_t seed = seeds->first; seed < seeds->first + seeds->count; seed++) {
        print_message("seed %u\n", seed);
        player who = {seed, wild};
        sq3_world *world = sq3_world_create();
        furnish3(world, &who);
        for (uint32_t round = 0; round < (wild ? WILD_ROUNDS : ROUNDS); round++) {
            play_round(world, &who);
        }
        sq3_world_destroy(world);
    }
}

static void usual_play_keeps_every_promise(void **seeds) {
    play(*seeds, false);
}

static void play_at_the_limits_keeps_every_promise(void **seeds) {
    play(*seeds, true);
}

int main(int count, char **words) {
    sq_range seeds = {0, 2};
    if (count == 3) {
        seeds = (sq_range){(uint32_t)strtoul(words[1], NULL, 10),
                           (uint32_t)strtoul(words[2], NULL, 10)};
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(usual_play_keeps_every_promise, &seeds),
        cmocka_unit_test_prestate(play_at_the_limits_keeps_every_promise, &seeds)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
