#include "library/trial.h"

enum {
    WAYS = 3
};

/* A second of each thing is added and removed, to leave stale ids. */
static sq_world *create_sample(void) {
    sq_world *world = sq_world_create();
    const sq_body_id ball = add_ball(world, 0, 0.55f);
    const sq_body_id jelly = add_jelly(world, 2, 0.55f);
    sq_remove_body(world, add_ball(world, 5, 5));
    const sq_water_def pool = sq_water_defaults();
    for (uint32_t i = 0; i < 2; i++) {
        const sq_wall_id wall = add_segment(world, xy(-9, 0), xy(9, 0));
        const sq_water_id water = sq_create_water(world, &pool);
        const sq_sensor_id sensor = add_sensor(world, pool.box, 1);
        const sq_link_id link = add_link(world, ball, 0, jelly, 10);
        const sq_attractor_id attractor =
            sq_create_attractor(world, (sq_attractor_def[]){{.mask = 1}});
        assert_true(i == 0 || (sq_remove_wall(world, wall) && sq_remove_water(world, water) &&
                               sq_remove_sensor(world, sensor) && sq_remove_link(world, link) &&
                               sq_remove_attractor(world, attractor)));
    }
    assert_true(sq_particle_pin(world, jelly, 0));
    assert_true(sq_body_set_picture(world, ball, sq_add_picture(world, (uint8_t[]){7}, 1), NULL));
    run(world, 20);
    assert_string_equal(sq_world_error(world), "");
    return world;
}

trial begin_trial(const char *call) {
    sq_world *world = create_sample();
    return (trial){
        .call = call, .original = world, .world = sq_world_copy(world), .before = save(world)};
}

bool is_spoilt(trial *test) {
    return ++test->arguments == (test->round + WAYS - 1) / WAYS;
}

sq_world *try_world(trial *test) {
    test->no_world = is_spoilt(test);
    return test->no_world ? NULL : test->world;
}

float try_number(trial *test, float sound) {
    const float bad[WAYS] = {NAN, INFINITY, -INFINITY};
    return is_spoilt(test) ? bad[test->round % WAYS] : sound;
}

uint32_t try_index(trial *test, uint32_t sound) {
    const uint32_t bad[WAYS] = {1000, 0x80000000u, UINT32_MAX};
    return is_spoilt(test) ? bad[test->round % WAYS] : sound;
}

uint32_t try_serial(trial *test, uint32_t sound, uint32_t removed) {
    const uint32_t bad[WAYS] = {0, removed, UINT32_MAX};
    return is_spoilt(test) ? bad[test->round % WAYS] : sound;
}

bool judge_round(trial *test, bool accepted, bool needs_reason) {
    const char *reason = sq_world_error(test->no_world ? NULL : test->world);
    const bool spoilt = test->round > 0;
    if (accepted == spoilt || (spoilt && needs_reason && !strstr(reason, ": "))) {
        fail_msg("%s was %s in round %u: \"%s\"", test->call, accepted ? "accepted" : "refused",
                 test->round, reason);
    }
    if (spoilt) {
        assert_saves_as(test->world, test->before);
    }
    sq_world_destroy(test->world);
    if (test->round++ == WAYS * test->arguments) {
        sq_world_destroy(test->original);
        free(test->before.bytes);
        return false;
    }
    test->world = sq_world_copy(test->original);
    test->arguments = 0;
    return true;
}
