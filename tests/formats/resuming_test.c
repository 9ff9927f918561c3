/* Materials remember: a stress that has yet to relax, a blow that is under way. Every way of
 * storing a world must carry that, at whatever tick it is stored. */
#include "support/check.h"

#include <squidge/edit.h>
#include <squidge/scene.h>
#include <squidge/state.h>

#define TRAMPOLINE "'walls':[{'points':[[-60,0],[60,0]],'bounce':0.9}]"

static const char *const scenes[] = {
    "{" TRAMPOLINE ",'bodies':[{'kind':'ball','at':[0,0.8],'velocity':[1,-6]}]}",
    "{" TRAMPOLINE ",'bodies':[{'kind':'jelly','at':[0,0.8],'velocity':[0,-6]},"
    "{'kind':'blob','at':[3,0.9],'velocity':[0,-3]}]}",
    "{'bodies':[{'kind':'rope','from':[0,2],'to':[0,0],'pins':[0]},"
    "{'kind':'jelly','at':[0,-0.6],'mass':100}],'links':[{'from':[0,19],'to':[1,22]}]}",
    "{'bodies':[{'kind':'cloth','at':[0,0],'size':[3,0.4],'grid':[9,2],'pins':[0,8,9,17]},"
    "{'kind':'ball','at':[0,0.8],'mass':30}]}",
    "{'gravity':[0,0],'bodies':[{'kind':'jelly','at':[900,0],'pins':[0,1],'velocity':[3,0]}]}"};

static sq_world *by_binary_save(const sq_world *world) {
    const size_t size = sq_world_save(world, NULL, 0);
    void *bytes = test_malloc(size);
    sq_world *restored = sq_world_create();
    assert_true(sq_world_restore(restored, bytes, sq_world_save(world, bytes, size)));
    test_free(bytes);
    return restored;
}

static sq_world *by_scene_save(const sq_world *world) {
    sq_scene_file *writer = sq_scene_file_create(NULL);
    sq_scene_file *reader = sq_scene_file_create(NULL);
    size_t size = 0;
    const char *text = sq_scene_file_save_memory(writer, world, &size);
    if (!sq_scene_file_load_memory(reader, "saved", text, size)) {
        fail_msg("%s", sq_scene_file_error(reader));
    }
    assert_int_equal(sq_scene_file_warning_count(reader), 0);
    sq_world *restored = sq_scene_file_take_world(reader);
    sq_scene_file_destroy(reader);
    sq_scene_file_destroy(writer);
    return restored;
}

/* The world itself is run too, as a copy could share a fault with the saves. */
static void assert_resumes(sq_world *world, uint32_t ticks) {
    sq_world *stored[] = {sq_world_copy(world), by_binary_save(world), by_scene_save(world)};
    for (uint32_t tick = 0; tick < ticks; tick++) {
        sq_world_tick(world);
        for (uint32_t way = 0; way < 3; way++) {
            sq_world_tick(stored[way]);
            if (sq_world_hash(stored[way]) != sq_world_hash(world)) {
                fail_msg("way %u of storing parts after %u ticks", way, tick + 1);
            }
        }
    }
    for (uint32_t way = 0; way < 3; way++) {
        sq_world_destroy(stored[way]);
    }
}

TEST(a_world_resumes_in_the_middle_of_a_bounce_a_stretch_or_a_wobble) {
    uint32_t impacts = 0;
    for (size_t i = 0; i < sizeof scenes / sizeof *scenes; i++) {
        sq_session run = start("%s", scenes[i]);
        for (uint32_t save = 0; save < 20; save++) {
            impacts += sq_body_get_state(world_of(&run), body_of(&run, 0)).impact.bounce > 0.0f;
            assert_resumes(world_of(&run), 3);
        }
        sq_end_session(&run);
    }
    assert_above(impacts, 3);
}

/* False once there are no more. */
static bool edit(sq_world *world, uint32_t which) {
    const sq_body_id id = sq_world_body(world, 0);
    const sq_item body = {SQ_ITEM_BODY, id, 0};
    const sq_item spring = {SQ_ITEM_SPRING, id, 2};
    const sq_vec2 center = sq_body_center(world, id);
    switch (which) {
    case 0:
        return sq_set_property(world, &body, 1, SQ_STIFFNESS, 700.0f);
    case 1:
        return sq_set_property(world, &spring, 1, SQ_STIFFNESS, 700.0f);
    case 2:
        return sq_set_property(world, &body, 1, SQ_CALM, 0.0f);
    case 3:
        return sq_set_property(world, &body, 1, SQ_MASS, 3.0f);
    case 4:
        return sq_remove_items(world, &spring, 1);
    case 5:
        return sq_apply_preset(world, &body, 1, SQ_CLAY);
    case 6:
        return sq_copy_items(world, world, &body, 1, sq_v(9.0f, 0.0f));
    case 7:
        return sq_transform_items(world, &body, 1,
                                  &(sq_transform){center, {0.0f, 0.1f}, {0.8f, 0.6f}, 1.2f});
    case 8:
        return sq_particle_pin(world, id, 5);
    case 9:
        return sq_body_set_velocity(world, id, sq_v(2.0f, 1.0f));
    case 10:
        sq_world_cut(world, sq_add(center, sq_v(-2.0f, -1.0f)), sq_add(center, sq_v(2.0f, 1.1f)));
        return true;
    default:
        return false;
    }
}

TEST(a_strained_world_resumes_after_any_edit) {
    for (size_t i = 0; i < sizeof scenes / sizeof *scenes; i++) {
        uint32_t edits = 0;
        for (bool edited = true; edited; edits += edited) {
            sq_session run = start("%s", scenes[i]);
            run_ticks(&run, 8);
            edited = edit(world_of(&run), edits);
            assert_resumes(world_of(&run), 2);
            assert_resumes(world_of(&run), 10);
            sq_end_session(&run);
        }
        assert_int_equal(edits, 11);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_world_resumes_in_the_middle_of_a_bounce_a_stretch_or_a_wobble),
        cmocka_unit_test(a_strained_world_resumes_after_any_edit),
    };
    return cmocka_run_group_tests_name("resuming", tests, NULL, NULL);
}
