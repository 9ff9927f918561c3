/* A second kind of world, one bead in three dimensions, gets history, undo and replays by filling
 * in sq_world_ops. */
#include "app/source.h"
#include "io/json.h"
#include "io/text.h"
#include "support/check.h"

enum {
    AXES = 3,
    SIDE = 1000003,
    TICKS = 700
};

/* It moves through a cube that wraps round. */
typedef struct bead {
    uint32_t position[AXES], velocity[AXES];
} bead;

static const char *const position_keys[AXES] = {"x", "y", "z"};
static const char *const velocity_keys[AXES] = {"vx", "vy", "vz"};

static sq_scene scene_with(const bead *toy) {
    return (sq_scene){.other_world = sq_duplicate(toy, 1, sizeof *toy)};
}

static void tick_bead(sq_scene *scene, const sq_workers *workers) {
    (void)workers;
    bead *toy = scene->other_world;
    for (uint32_t axis = 0; axis < AXES; axis++) {
        toy->position[axis] = (toy->position[axis] + toy->velocity[axis]) % SIDE;
    }
}

/* Pumping pushes it along the axis that `at.x` names. */
static bool push_bead(sq_scene *scene, const sq_command *command) {
    bead *toy = scene->other_world;
    if (command->verb == SQ_DO_PUMP) {
        toy->velocity[(uint32_t)command->at.x % AXES] += (uint32_t)command->amount;
    }
    return command->verb == SQ_DO_PUMP;
}

static sq_scene copy_bead(const sq_scene *scene) {
    return scene_with(scene->other_world);
}

static void free_bead(sq_scene *scene) {
    free(scene->other_world);
    sq_free_script(&scene->script);
    *scene = (sq_scene){0};
}

static uint64_t hash_bead(const sq_scene *scene) {
    const bead *toy = scene->other_world;
    uint64_t hash = 0;
    for (uint32_t axis = 0; axis < AXES; axis++) {
        hash = (hash * SIDE + toy->position[axis]) * SIDE + toy->velocity[axis];
    }
    return hash;
}

static uint16_t digest_bead(const sq_scene *scene) {
    return (uint16_t)hash_bead(scene);
}

static void write_bead(const sq_scene *scene, sq_text *text) {
    const bead *toy = scene->other_world;
    sq_put(text, "{");
    for (uint32_t axis = 0; axis < AXES; axis++) {
        sq_put_count_field(text, position_keys[axis], toy->position[axis]);
        sq_put_count_field(text, velocity_keys[axis], toy->velocity[axis]);
    }
    sq_put(text, "}");
}

static bool read_bead(const char *name, const sq_text *text, sq_scene *scene, sq_notes *notes) {
    sq_document document;
    sq_object root =
        sq_as_object(sq_parse_document(&document, name, text->bytes, text->size, notes));
    bead toy;
    for (uint32_t axis = 0; axis < AXES; axis++) {
        toy.position[axis] = sq_read_count(sq_required(&root, position_keys[axis]), 0);
        toy.velocity[axis] = sq_read_count(sq_required(&root, velocity_keys[axis]), 0);
    }
    const bool read = sq_close_document(&document);
    if (read) {
        *scene = scene_with(&toy);
    }
    return read;
}

static sq_scene_size measure_bead(const sq_scene *scene) {
    (void)scene;
    return (sq_scene_size){.bodies = 1, .particles = 1, .bytes = sizeof(bead)};
}

static void warn_of_nothing(const sq_scene *scene, sq_notes *notes) {
    (void)scene;
    (void)notes;
}

/* Without the operations that only the command line's flags call. */
static const sq_world_ops bead_ops = {
    .tick = tick_bead,
    .apply = push_bead,
    .copy = copy_bead,
    .free = free_bead,
    .hash = hash_bead,
    .digest = digest_bead,
    .write = write_bead,
    .read = read_bead,
    .measure = measure_bead,
    .warn = warn_of_nothing,
};

static uint64_t hash_shown(const sq_source *source) {
    return hash_bead(sq_source_scene(source));
}

static void start_bead(sq_source *source, sq_notes *notes) {
    sq_opened opened = {.ops = &bead_ops, .scene = scene_with(&(bead){.velocity = {1, 2, 3}})};
    assert_true(sq_start_source(source, "bead", &opened, NULL, notes));
    sq_session_remember(&source->session, SQ_HISTORY_BYTES);
}

static void push(sq_source *source, uint32_t axis) {
    sq_command command = sq_new_command(SQ_DO_PUMP);
    command.at.x = (float)axis;
    command.amount = 2.0f;
    assert_true(sq_session_edit(&source->session, &command));
}

static void play(sq_source *source, uint64_t hashes[TICKS + 1], sq_notes *notes) {
    for (uint32_t tick = 0; tick < TICKS; tick++) {
        if (tick % 100 == 50) {
            push(source, tick / 100);
        } else if (tick == 533) {
            assert_true(sq_session_undo(&source->session, false));
        }
        hashes[tick] = hash_shown(source);
        sq_advance_source(source, notes);
    }
    hashes[TICKS] = hash_shown(source);
}

TEST(it_can_be_undone_and_redone) {
    sq_notes notes = {0};
    sq_source source;
    start_bead(&source, &notes);
    const uint64_t before = hash_shown(&source);
    push(&source, 2);
    const uint64_t after = hash_shown(&source);
    const sq_command refused = sq_new_command(SQ_DO_CUT);
    assert_int_not_equal(before, after);
    assert_false(sq_session_edit(&source.session, &refused));
    assert_true(sq_session_undo(&source.session, false));
    assert_int_equal(hash_shown(&source), before);
    assert_true(sq_session_undo(&source.session, true));
    assert_int_equal(hash_shown(&source), after);
    sq_close_source(&source);
}

TEST(it_can_be_sought_rewound_and_taken_over) {
    sq_notes notes = {0};
    sq_source source;
    sq_random random = {3};
    uint64_t hashes[TICKS + 1];
    start_bead(&source, &notes);
    play(&source, hashes, &notes);
    for (uint32_t jump = 0; jump < 40; jump++) {
        const uint64_t tick = sq_random_next(&random) % (TICKS + 1);
        sq_seek_source(&source, tick, false, &notes);
        assert_int_equal(hash_shown(&source), hashes[tick]);
    }
    for (uint64_t tick = TICKS; tick >= 160; tick -= 3) {
        sq_seek_source(&source, tick, true, &notes);
        assert_int_equal(hash_shown(&source), hashes[tick]);
    }
    sq_take_over(&source);
    run_ticks(&source.session, 80);
    assert_int_equal(sq_source_last_tick(&source), 240);
    assert_int_equal(hash_shown(&source), hashes[240]);
    sq_close_source(&source);
}

static sq_playback verify(const sq_history *history) {
    sq_notes notes = {0};
    sq_playback playback;
    assert_true(sq_start_playback(&playback, history, &bead_ops, "bead", &notes));
    playback.check_keyframes = true;
    while (!sq_playback_finished(&playback)) {
        sq_playback_tick(&playback, &notes);
    }
    assert_false(playback.broken);
    return playback;
}

TEST(its_replay_file_verifies_and_an_altered_one_does_not) {
    const scratch place = make_scratch("bead.sqr");
    sq_notes notes = {0};
    sq_source source;
    sq_opened replay = {0};
    uint64_t hashes[TICKS + 1];
    start_bead(&source, &notes);
    assert_true(sq_start_recording(&source, place.path, &notes));
    play(&source, hashes, &notes);
    assert_true(sq_stop_recording(&source, &notes) && sq_open_file(place.path, &replay, &notes));

    sq_playback playback = verify(&replay.history);
    assert_false(playback.diverged);
    assert_int_equal(hash_bead(&playback.scene), hashes[TICKS]);
    sq_end_playback(&playback);

    for (uint32_t i = 0; i < replay.history.records.count; i++) {
        replay.history.records.items[i].command.amount = 3.0f;
    }
    playback = verify(&replay.history);
    assert_true(playback.diverged);
    assert_int_equal(playback.first_bad_tick, 51);
    sq_end_playback(&playback);
    sq_free_opened(&replay);
    sq_close_source(&source);
    remove_scratch(&place);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(it_can_be_undone_and_redone),
        cmocka_unit_test(it_can_be_sought_rewound_and_taken_over),
        cmocka_unit_test(its_replay_file_verifies_and_an_altered_one_does_not),
    };
    return cmocka_run_group_tests_name("toy world", tests, NULL, NULL);
}
