/* The history of a 3D run: its size, its file, and its playback under other physics. */
#include "formats/open.h"
#include "formats/replay.h"
#include "play/quaternion.h"
#include "support/check.h"

#include <squidge3d/edit.h>

#define ROOMY ((size_t)64 << 20u)
#define UNSEEN_JUMP 0.03 /* m */
#define GROUND "'dimensions':3,'walls':[{'plane':{'point':[0,0,0],'normal':[0,1,0]}}]"

enum {
    SKIN_POINTS = 18000,
    SKIN_BYTES = SKIN_POINTS * sizeof(sq_vec3) /* random, so that they do not compress */
};

static const sq_body_id first = {1};

static void give_skin(sq3_world *world) {
    sq_random random = {1};
    sq_vec3 *points = sq_allocate(SKIN_POINTS, sizeof *points);
    for (uint32_t i = 0; i < SKIN_POINTS; i++) {
        points[i].x = sq_random_between(&random, -0.5f, 0.5f);
        points[i].y = sq_random_between(&random, -0.5f, 0.5f);
        points[i].z = sq_random_between(&random, -0.5f, 0.5f);
    }
    const sq3_skin skin = {.points = points,
                           .point_count = SKIN_POINTS,
                           .triangles = &(sq_triangle){{0, 1, 2}},
                           .triangle_count = 1};
    assert_true(sq3_body_set_skin(world, first, &skin));
    free(points);
}

static sq_opened through_a_file(const sq_history *history, size_t *size) {
    const scratch place = make_scratch("run.sqr");
    sq_notes notes = {0};
    sq_opened opened;
    assert_true(sq_save_replay(place.path, history, &notes));
    assert_true(sq_open_file(place.path, &opened, &notes));
    FILE *stream = fopen(place.path, "rb");
    assert_int_equal(fseek(stream, 0, SEEK_END), 0);
    *size = (size_t)ftell(stream);
    assert_int_equal(fclose(stream), 0);
    remove_scratch(&place);
    return opened;
}

static uint32_t skin_points_at(sq_playback *playback, uint64_t tick) {
    sq_notes notes = {0};
    sq_playback_seek(playback, tick, &notes);
    assert_false(playback->broken || playback->diverged);
    return sq3_body_skin(playback->scene.world3d, first).point_count;
}

TEST(a_skin_is_stored_once_for_as_long_as_it_stays) {
    sq_session run = start("{" GROUND ",'bodies':[{'kind':'jelly','at':[0,1,0],'grid':[2,2,2]}]}");
    give_skin(run.scene.world3d);
    sq_session_remember(&run, ROOMY);
    for (uint32_t second = 0; second < 7; second++) {
        command(&run, "'do':'gravity','to':[%u,-9,0]", second % 2);
        run_ticks(&run, SQ_TICKS_PER_SECOND);
    }
    assert_between((double)sq_history_bytes(&run.history), SKIN_BYTES, 1.7 * SKIN_BYTES);
    assert_ptr_equal(run.undo.past.items[0].assets, run.undo.past.items[6].assets);
    command(&run, "'do':'delete','body':1");
    run_ticks(&run, 300);
    assert_true(sq_session_undo(&run, false));
    run_ticks(&run, 300);
    sq_session_mark(&run);
    size_t size = 0;
    sq_opened opened = through_a_file(&run.history, &size);
    assert_between((double)size, 1.5 * SKIN_BYTES, 2.5 * SKIN_BYTES);
    sq_playback playback;
    assert_true(sq_start_playback(&playback, &opened.history, opened.ops, "run", &(sq_notes){0}));
    assert_int_equal(skin_points_at(&playback, 800), SKIN_POINTS);
    assert_int_equal(skin_points_at(&playback, 1100), 0);
    assert_int_equal(skin_points_at(&playback, 1440), SKIN_POINTS);
    assert_int_equal(opened.ops->hash(&playback.scene), run.ops->hash(&run.scene));
    sq_end_playback(&playback);
    sq_free_opened(&opened);
    sq_end_session(&run);
}

/* Or else a small file, whose bodies all name one mesh, could ask for any amount of memory. */
TEST(skins_are_limited_in_all_and_count_toward_a_copys_size) {
    sq_session run = start("{" GROUND ",'bodies':[{'kind':'jelly','at':[0,1,0],'grid':[2,2,2]}]}");
    sq3_world *world = run.scene.world3d;
    give_skin(world);
    assert_above((double)run.ops->measure(&run.scene).bytes, SKIN_BYTES);
    const sq_item original = {SQ_ITEM_BODY, first, 0};
    for (uint32_t i = 0; i < 200 && sq3_copy_items(world, world, &original, 1, (sq_vec3){0}); i++) {
    }
    assert_int_equal(sq3_world_body_count(world), SQ3_MAX_SKIN_ITEMS / (SKIN_POINTS + 1));
    give_skin(world); /* in place of its own */
    const sq3_skin skin = sq3_body_skin(world, first);
    const sq3_jelly_def jelly = sq3_jelly_defaults();
    assert_false(sq3_body_set_skin(world, sq3_add_jelly(world, &jelly), &skin));
    assert_mentions(sq3_world_error(world), "limit of 3000000 points and triangles of skins");
    sq_end_session(&run);
}

TEST(a_state_of_other_dimensions_breaks_a_replay_clearly) {
    for (uint32_t dimensions = 2; dimensions <= 3; dimensions++) {
        sq_text text = {0};
        write_json(
            &text,
            "{'format':'squidge-replay','version':2,'simulation':0,'scene':{'dimensions':%u}}\n"
            "{'tick':0,'replace':{'dimensions':%u}}\n{'tick':1,'end':true}\n",
            dimensions, 5 - dimensions);
        sq_notes notes = {0};
        sq_opened opened;
        sq_playback playback;
        assert_true(sq_open_contents("mixed", &text, &opened, &notes));
        assert_false(sq_start_playback(&playback, &opened.history, opened.ops, "mixed", &notes));
        assert_mentions(notes.error, "as at the start of the run");
        sq_end_playback(&playback);
        sq_free_opened(&opened);
        free(text.bytes);
    }
}

/* The furthest that any particle went in a tick, beyond what its speed explains. */
static float jump_between(const sq3_world *before, const sq3_world *after) {
    float furthest = 0.0f;
    for (uint32_t i = 0; i < sq3_world_body_count(after); i++) {
        const sq3_body_view now = sq3_view_body(after, sq3_world_body(after, i));
        const sq3_body_view then = sq3_view_body(before, now.id);
        for (uint32_t p = 0; p < now.particle_count; p++) {
            const float speed =
                sq_max(sq3_length(now.velocities[p]), sq3_length(then.velocities[p]));
            const float step = sq3_distance(now.positions[p], then.positions[p]);
            furthest = sq_max(furthest, step - speed / SQ_TICKS_PER_SECOND);
        }
    }
    return furthest;
}

/* Another gravity stands in for other physics. */
TEST(a_replay_from_other_physics_meets_its_keyframes_with_no_jump) {
    sq_session run = start("{" GROUND ",'bodies':[{'kind':'ball','at':[0,1,0],'detail':1},"
                           "{'kind':'rope','from':[0,4,4],'to':[2,4,4],'points':6,'pins':[0]}],"
                           "'script':[{'time':0.1,'do':'gravity','to':[1,-9,0]}]}");
    sq_session_remember(&run, ROOMY);
    run_ticks(&run, SQ_KEYFRAME_TICKS);
    sq_session_mark(&run);
    size_t size = 0;
    sq_opened opened = through_a_file(&run.history, &size);
    opened.history.simulation_version = 0;
    opened.history.records.items[1].command.aim.to = sq3_v(0.0f, -10.0f, -0.5f);
    sq_notes notes = {0};
    sq_playback playback;
    assert_true(sq_start_playback(&playback, &opened.history, opened.ops, "run", &notes));
    while (!sq_playback_finished(&playback)) {
        sq_scene before = sq_copy_scene(&playback.scene);
        sq_playback_tick(&playback, &notes);
        assert_below(jump_between(before.world3d, playback.scene.world3d), UNSEEN_JUMP);
        assert_above(sq3_body_volume(playback.scene.world3d, first), 0.35);
        sq_free_scene(&before);
    }
    assert_int_equal(opened.ops->hash(&playback.scene), run.ops->hash(&run.scene));
    sq_end_playback(&playback);
    sq_free_opened(&opened);
    sq_end_session(&run);
}

TEST(a_fitted_turn_is_the_one_that_was_made) {
    static const sq_vec3 from[] = {
        {5.0f, 0.0f, 0.0f}, {7.0f, 0.0f, 0.0f}, {5.0f, 1.0f, 0.0f}, {5.0f, 0.0f, 3.0f}};
    for (uint32_t eighths = 0; eighths <= 8; eighths++) {
        const sq_vec2 half = sq_direction((float)eighths / 16.0f);
        const sq_quaternion made = {half.x, sq3_scale(sq3_unit(sq3_v(1.0f, -2.0f, 3.0f)), half.y)};
        sq_vec3 to[SQ_COUNT_OF(from)];
        for (uint32_t i = 0; i < SQ_COUNT_OF(from); i++) {
            to[i] = sq3_turned(made, from[i]);
        }
        const sq_quaternion halfway =
            sq3_share_of_turn(sq3_fit_turn(from, to, SQ_COUNT_OF(from)), 0.5f);
        assert_below(sq3_distance(sq3_turned(halfway, sq3_turned(halfway, from[3])), to[3]), 1e-4);
        assert_above(halfway.w, 0.707); /* the short way round */
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_skin_is_stored_once_for_as_long_as_it_stays),
        cmocka_unit_test(skins_are_limited_in_all_and_count_toward_a_copys_size),
        cmocka_unit_test(a_state_of_other_dimensions_breaks_a_replay_clearly),
        cmocka_unit_test(a_replay_from_other_physics_meets_its_keyframes_with_no_jump),
        cmocka_unit_test(a_fitted_turn_is_the_one_that_was_made),
    };
    return cmocka_run_group_tests_name("3D history", tests, NULL, NULL);
}
