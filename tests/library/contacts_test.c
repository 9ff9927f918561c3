/* Contact events, and the contacts that a body has now. */
#include "library/support.h"

typedef struct tally {
    uint32_t began, hit, ended;
    sq_contact_event last_hit;
} tally;

#define assert_tally(seen, begins, hits, ends)                                                     \
    do {                                                                                           \
        const tally counted = (seen);                                                              \
        assert_int_equal(counted.began, begins);                                                   \
        assert_int_equal(counted.hit, hits);                                                       \
        assert_int_equal(counted.ended, ends);                                                     \
    } while (0)

static tally watch_for(sq_world *world, sq_body_id body, uint32_t ticks) {
    tally seen = {0};
    assert_true(!sq_body_exists(world, body) || sq_body_watch_contacts(world, body, true));
    for (uint32_t tick = 0, count = 0; tick < ticks; tick++) {
        sq_world_tick(world);
        const sq_contact_event *events = sq_world_contact_events(world, &count);
        for (uint32_t i = 0; i < count; i++) {
            if (events[i].body.serial == body.serial) {
                seen.began += events[i].type == SQ_CONTACT_BEGAN;
                seen.hit += events[i].type == SQ_CONTACT_HIT;
                seen.ended += events[i].type == SQ_CONTACT_ENDED;
                seen.last_hit = events[i].type == SQ_CONTACT_HIT ? events[i] : seen.last_hit;
            }
        }
    }
    return seen;
}

static sq_body_id (*const solids[])(sq_world *, float, float) = {add_ball, add_jelly};

TEST(one_landing_is_one_hit_on_a_segment_or_a_line) {
    for (uint32_t i = 0; i < 4; i++) {
        sq_world *world = sq_world_create();
        const sq_wall_id floor =
            i < 2 ? add_segment(world, xy(9, 0), xy(-9, 0)) : add_line(world, xy(0, 0), xy(0, 1));
        const tally seen = watch_for(world, solids[i % 2](world, 3, 2.55f), 110);
        assert_int_equal(seen.began, 1);
        assert_int_equal(seen.hit, 1);
        assert_same_id(seen.last_hit.wall, floor);
        assert_int_equal(seen.last_hit.other.serial, 0);
        assert_near(seen.last_hit.speed, sqrt(2 * GRAVITY * 2), 0.05);
        assert_near(seen.last_hit.normal.y, 1.0, 1e-3);
        assert_below(length(minus(seen.last_hit.point, xy(3, 0))), 0.15);
        sq_world_destroy(world);
    }
}

TEST(nothing_flickers_at_rest_asleep_or_rolling) {
    sq_world *world = create_ground();
    const sq_body_id ball = add_ball(world, 0, 0.57f);
    run_until_asleep(world, ball);
    assert_tally(watch_for(world, ball, 600), 1, 0, 0);
    assert_true(sq_body_is_asleep(world, ball));
    assert_true(sq_body_set_motor(world, ball, -6, 1));
    assert_tally(watch_for(world, ball, 600), 0, 0, 0);
    assert_above(sq_body_center(world, ball).x, 3.0);
    sq_world_destroy(world);
}

TEST(rolling_into_the_side_of_the_same_wall_hits_it_again) {
    sq_world *world = sq_world_create();
    add_room(world, 4);
    const sq_body_id ball = add_ball(world, 0, 0.57f);
    assert_int_equal(watch_for(world, ball, 240).hit, 0);
    assert_true(sq_body_set_velocity(world, ball, xy(4, 0)) && sq_body_set_spin(world, ball, -8));
    const tally seen = watch_for(world, ball, 125);
    assert_int_equal(seen.hit, 1);
    assert_near(seen.last_hit.normal.x, -1.0, 1e-3);
    assert_between(seen.last_hit.speed, 2.5, 4.2);
    sq_world_destroy(world);
}

TEST(a_particle_on_a_bouncy_wall_hits_it_at_every_bounce) {
    sq_world *world = create_ground();
    assert_true(sq_set_property(world, &(sq_item){.type = SQ_ITEM_WALL}, 1, SQ_BOUNCE, 0.8f));
    const sq_body_id particle = add_particle(world, 0, 1.3f);
    const tally first = watch_for(world, particle, 100);
    assert_tally(first, 1, 1, 1);
    assert_near(first.last_hit.speed, 4.95, 0.05);
    const tally second = watch_for(world, particle, 90);
    assert_tally(second, 1, 1, 1);
    assert_near(second.last_hit.speed, 0.8 * 4.95, 0.08);
    sq_world_destroy(world);
}

TEST(two_bodies_each_hear_of_one_hit) {
    for (uint32_t i = 0; i < 8; i++) {
        sq_world *world = create_space();
        const sq_body_id bodies[] = {solids[i % 2](world, -1, 0), solids[i / 2 % 2](world, 1, 0)};
        const uint32_t own = i / 4;
        assert_true(sq_body_set_velocity(world, bodies[0], xy(3, 0)));
        assert_true(sq_body_set_velocity(world, bodies[1], xy(-1, 0)));
        const tally seen = watch_for(world, bodies[own], 240);
        assert_int_equal(seen.hit, 1);
        assert_same_id(seen.last_hit.other, bodies[!own]);
        assert_near(seen.last_hit.speed, 4.0, 0.15);
        assert_near(seen.last_hit.normal.x, own ? 1.0 : -1.0, 0.15);
        sq_world_destroy(world);
    }
}

TEST(an_edge_that_lands_on_a_spike_hits_its_tip) {
    sq_world *world = sq_world_create();
    const sq_wall_id spike = add_segment(world, xy(0.125f, -3), xy(0.125f, 0));
    const tally seen = watch_for(world, add_jelly(world, 0, 1), 45);
    assert_int_equal(seen.hit, 1);
    assert_same_id(seen.last_hit.wall, spike);
    assert_below(length(minus(seen.last_hit.point, xy(0.125f, 0))), 0.05);
    assert_above(seen.last_hit.normal.y, 0.9);
    sq_world_destroy(world);
}

TEST(whatever_parts_a_sleeper_from_its_support_ends_the_contact) {
    for (uint32_t way = 0; way < 6; way++) {
        sq_world *world = create_ground();
        const sq_body_id low = add_jelly(world, 0, 0.6f);
        const sq_body_id high = add_jelly(world, 0, 1.7f);
        assert_true(sq_body_watch_contacts(world, high, true));
        run_until_asleep(world, high);
        if (way < 2) {
            sq_remove_body(world, way ? low : high);
        } else if (way < 4) {
            assert_true(sq_body_move(world, way == 2 ? low : high, xy(5, 5)));
        } else if (way == 4) {
            assert_true(sq_body_set_filter(world, low, (sq_filter){1, 0}));
        } else {
            sq_world_cut(world, xy(-2, 0.8f), xy(2, 0.8f)); /* it now lies on a new piece */
        }
        assert_int_equal(watch_for(world, high, 3).ended, 1);
        sq_world_destroy(world);
    }
}

static sq_world *create_heap(bool watched, uint32_t threads) {
    sq_world *world = sq_world_create();
    add_room(world, 11);
    for (uint32_t i = 0; i < 260; i++) {
        const uint32_t row = i / 20;
        const sq_body_id body =
            solids[i % 2](world, 1.08f * (float)(i % 20) - 10.3f, 0.6f + 1.08f * (float)row);
        assert_true(sq_body_watch_contacts(world, body, watched));
        assert_true(sq_body_set_velocity(world, body, xy(i % 3 ? 1 : -2, -1)));
    }
    use_threads(world, threads);
    return world;
}

/* The heap is one island, large enough to be cut into tiles. */
TEST(threads_change_no_event_and_watching_changes_no_hash) {
    sq_world *worlds[] = {create_heap(true, 1), create_heap(true, 3), create_heap(false, 1)};
    uint32_t total = 0;
    for (uint32_t tick = 0, count = 0; tick < 30; tick++) {
        for (uint32_t i = 0; i < COUNT_OF(worlds); i++) {
            sq_world_tick(worlds[i]);
            assert_int_equal(sq_world_hash(worlds[i]), sq_world_hash(worlds[0]));
        }
        assert_same_events(worlds[0], worlds[1]);
        (void)sq_world_contact_events(worlds[0], &count);
        total += count;
        (void)sq_world_contact_events(worlds[2], &count);
        assert_int_equal(count, 0);
    }
    assert_above(total, 500);
    for (uint32_t i = 0; i < COUNT_OF(worlds); i++) {
        sq_world_destroy(worlds[i]);
    }
}

/* The upward force on a body from another or, with no other, from walls. */
static double support_from(const sq_world *world, sq_body_id body, sq_body_id other) {
    sq_contact contacts[64];
    const uint32_t count = sq_body_contacts(world, body, contacts, COUNT_OF(contacts));
    assert_in_range(count, 1, COUNT_OF(contacts));
    double sum = 0.0;
    for (uint32_t i = 0; i < count; i++) {
        assert_same_id(contacts[i].body, body);
        assert_near(length(contacts[i].normal), 1.0, 1e-3);
        sum += contacts[i].other.serial == other.serial ? contacts[i].force * contacts[i].normal.y
                                                        : 0.0;
    }
    return sum;
}

static void forget_normals(sq_world *world) {
    sq_world_state now = sq_world_get_state(world);
    sq_cached_contact contacts[64];
    assert_in_range(now.contact_count, 1, COUNT_OF(contacts));
    for (uint32_t i = 0; i < now.contact_count; i++) {
        contacts[i] = now.contacts[i];
        contacts[i].normal = xy(0, 0);
    }
    now.contacts = contacts;
    assert_true(sq_world_set_state(world, &now));
}

TEST(present_contacts_bear_the_weight_with_or_without_stored_normals) {
    for (uint32_t floor = 0; floor < 3; floor++) {
        sq_world *world = floor == 0 ? create_ground() : sq_world_create();
        if (floor == 1) {
            add_line(world, xy(0, 0), xy(0, 1));
        }
        for (uint32_t i = 0; floor == 2 && i < 4; i++) {
            add_segment(world, xy(0.25f * (float)i - 0.375f, 0), xy(0.25f * (float)i - 0.375f, -1));
        }
        const sq_body_id low = add_jelly(world, 0, 0.56f);
        const sq_body_id high = add_jelly(world, 0.05f, 1.62f);
        run_until_asleep(world, high);
        for (uint32_t pass = 0; pass < 2; pass++) {
            assert_near(support_from(world, low, (sq_body_id){0}), 2 * GRAVITY, 0.1);
            assert_near(support_from(world, low, high), -GRAVITY, 0.1);
            assert_near(support_from(world, high, low), GRAVITY, 0.1);
            assert_int_equal(sq_world_contacts(world, NULL, 0),
                             sq_body_contacts(world, low, NULL, 0));
            forget_normals(world);
        }
        sq_world_destroy(world);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(one_landing_is_one_hit_on_a_segment_or_a_line),
        cmocka_unit_test(nothing_flickers_at_rest_asleep_or_rolling),
        cmocka_unit_test(rolling_into_the_side_of_the_same_wall_hits_it_again),
        cmocka_unit_test(a_particle_on_a_bouncy_wall_hits_it_at_every_bounce),
        cmocka_unit_test(two_bodies_each_hear_of_one_hit),
        cmocka_unit_test(an_edge_that_lands_on_a_spike_hits_its_tip),
        cmocka_unit_test(whatever_parts_a_sleeper_from_its_support_ends_the_contact),
        cmocka_unit_test(threads_change_no_event_and_watching_changes_no_hash),
        cmocka_unit_test(present_contacts_bear_the_weight_with_or_without_stored_normals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
