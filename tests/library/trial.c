#include "library/trial.h"

enum {
    WAYS = 3
};

trial begin_trial(const char *call) {
    void *world = tried.create();
    return (trial){
        .call = call, .original = world, .world = tried.copy(world), .before = tried.save(world)};
}

bool is_spoilt(trial *test) {
    return ++test->arguments == (test->round + WAYS - 1) / WAYS;
}

void *try_world(trial *test) {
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
    const char *reason = tried.error(test->no_world ? NULL : test->world);
    const bool spoilt = test->round > 0;
    if (accepted == spoilt || (spoilt && needs_reason && !strstr(reason, ": "))) {
        fail_msg("%s was %s in round %u: \"%s\"", test->call, accepted ? "accepted" : "refused",
                 test->round, reason);
    }
    if (spoilt) {
        assert_same_bytes(tried.save(test->world), test->before);
    }
    tried.destroy(test->world);
    if (test->round++ == WAYS * test->arguments) {
        tried.destroy(test->original);
        free(test->before.bytes);
        return false;
    }
    test->world = tried.copy(test->original);
    test->arguments = 0;
    return true;
}
