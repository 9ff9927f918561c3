/* Random play with the whole interface. To play other seeds: monkey-test FIRST COUNT. */
#include "library/liquids.h"
#include "library/player.h"

enum {
    ROUNDS = 60,
    WILD_ROUNDS = 30, /* whose ticks take far longer */
    MOST_OPEN = 1024
};

/* What has begun and not yet ended. */
typedef struct ledger {
    uint32_t open[MOST_OPEN][3];
    uint32_t count;
} ledger;

static uint32_t find_entry(const ledger *book, const uint32_t key[3]) {
    uint32_t i = 0;
    while (i < book->count && memcmp(book->open[i], key, sizeof book->open[i]) != 0) {
        i++;
    }
    return i;
}

static void enter(ledger *book, const uint32_t key[3], bool begins, bool ends) {
    const uint32_t place = find_entry(book, key);
    assert_int_equal(place == book->count, begins);
    assert_true(place < MOST_OPEN);
    if (begins) {
        memcpy(book->open[book->count++], key, sizeof book->open[0]);
    } else if (ends) {
        memmove(book->open[place], book->open[--book->count], sizeof book->open[0]);
    }
}

static void audit_events(const sq_world *world, ledger *book) {
    uint32_t count = 0;
    const sq_contact_event *contacts = sq_world_contact_events(world, &count);
    for (uint32_t i = 0; i < count; i++) {
        const sq_contact_event *it = &contacts[i];
        assert_true(!it->other.serial != !it->wall.serial);
        assert_close(length(it->normal), 1.0, 0.01);
        enter(book, (uint32_t[]){it->body.serial, it->other.serial, it->wall.serial},
              it->type == SQ_CONTACT_BEGAN, it->type == SQ_CONTACT_ENDED);
    }
    const sq_sensor_event *visits = sq_world_sensor_events(world, &count);
    for (uint32_t i = 0; i < count; i++) {
        enter(book, (uint32_t[]){0, visits[i].body.serial, visits[i].sensor.serial},
              visits[i].type == SQ_SENSOR_ENTERED, visits[i].type == SQ_SENSOR_LEFT);
    }
}

/* A copy and a restored save take the same calls and ticks as the world itself. */
static void play_round(sq_world *world, player *who, ledger *book) {
    sq_world *twins[] = {sq_world_copy(world), reload(world)};
    for (uint32_t step = 0; step < 3; step++) {
        for (uint32_t ticks = roll(who, 6); ticks > 0; ticks--) {
            sq_world_tick(world);
            assert_finite(world);
            assert_in_room(world, PLAYROOM);
            assert_liquid_in_place(world);
            audit_events(world, book);
            for (uint32_t i = 0; i < COUNT_OF(twins); i++) {
                sq_world_tick(twins[i]);
                assert_int_equal(sq_world_hash(twins[i]), sq_world_hash(world));
                assert_same_events(twins[i], world);
            }
        }
        for (uint32_t i = 0; i < COUNT_OF(twins); i++) {
            player same = *who;
            make_random_call(twins[i], &same);
        }
        make_random_call(world, who);
    }
    const saved end = save(world);
    for (uint32_t i = 0; i < COUNT_OF(twins); i++) {
        assert_saves_as(twins[i], end);
        sq_world_destroy(twins[i]);
    }
    free(end.bytes);
}

static void play(const sq_range *seeds, bool wild) {
    for (uint32_t seed = seeds->first; seed < seeds->first + seeds->count; seed++) {
        print_message("seed %u\n", seed);
        player who = {seed, wild};
        ledger book = {0};
        sq_world *world = sq_world_create();
        furnish(world, &who);
        for (uint32_t round = 0; round < (wild ? WILD_ROUNDS : ROUNDS); round++) {
            play_round(world, &who, &book);
        }
        while (sq_world_body_count(world) > 0) {
            sq_remove_body(world, sq_world_body(world, 0));
        }
        sq_world_tick(world);
        audit_events(world, &book);
        assert_int_equal(book.count, 0);
        sq_world_destroy(world);
    }
}

static void usual_play_keeps_every_promise(void **seeds) {
    play(*seeds, false);
}

static void play_at_the_limits_keeps_every_promise(void **seeds) {
    play(*seeds, true);
}

int main(int count, char **words) {
    sq_range seeds = {26, 3}; /* quick ones: at the limits, some take ten times as long */
    if (count == 3) {
        seeds = (sq_range){(uint32_t)strtoul(words[1], NULL, 10),
                           (uint32_t)strtoul(words[2], NULL, 10)};
    }
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_prestate(usual_play_keeps_every_promise, &seeds),
        cmocka_unit_test_prestate(play_at_the_limits_keeps_every_promise, &seeds)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
