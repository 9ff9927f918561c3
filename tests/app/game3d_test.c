/* The window's two dimensions: going between them, and what can be dropped in 3D. */
#include "app/playing.h"
#include "app/window/events.h"
#include "gl/device.h"

static const char pyramid[] =
    "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n";
static const char picture[] = "<svg xmlns='http://www.w3.org/2000/svg' width='9' "
                              "height='9'><circle cx='4' cy='4' r='4' fill='red'/></svg>";

static uint64_t hash_of(const sq_game *game) {
    return sq_source_ops(game->level.source)->hash(sq_game_scene(game));
}

static sq3_body_view last_body(const sq_game *game) {
    const sq3_world *world = sq_game_scene(game)->world3d;
    return sq3_view_body(world, sq3_world_body(world, sq3_world_body_count(world) - 1));
}

static sq_game *open_empty_floor(void) {
    sq_game *game = open_game_on("offscreen", "playground-3d");
    sq_perform(game, SQ_ACT_NEW, true);
    assert_int_equal(sq3_world_body_count(sq_game_scene(game)->world3d), 0);
    return game;
}

TEST(each_dimension_keeps_its_scene_and_its_undo_steps) {
    sq_game *game = open_game_on("offscreen", "bracing");
    const uint64_t first = hash_of(game);
    sq_perform(game, SQ_ACT_BALL, true);
    sq_perform(game, SQ_ACT_PAUSE, true);
    const uint64_t flat = hash_of(game);
    sq_perform(game, SQ_ACT_DIMENSION, true);
    assert_true(sq_is_3d(sq_game_scene(game)) && !game->transport.paused);
    for (uint32_t tool = SQ_ACT_WATER; tool <= SQ_ACT_WATER_BALLOON; tool++) {
        game->messages.text[0] = '\0';
        sq_perform(game, (sq_action)tool, true);
        assert_mentions(game->messages.text, "A 3D scene has no use for");
    }
    sq_perform(game, SQ_ACT_JELLY, true);
    const uint64_t deep = hash_of(game);

    sq_perform(game, SQ_ACT_DIMENSION, true);
    assert_true(hash_of(game) == flat && game->transport.paused);
    sq_perform(game, SQ_ACT_DIMENSION, true);
    assert_int_equal(hash_of(game), deep);
    drop(game, "flat.json", "{\"bodies\": []}");
    assert_int_equal(sq_world_body_count(sq_game_scene(game)->world), 0);
    sq_perform(game, SQ_ACT_UNDO, true);
    sq_perform(game, SQ_ACT_UNDO, true);
    assert_int_equal(hash_of(game), first);
    close_game(game);
}

TEST(with_no_opengl_a_3d_scene_is_refused_and_the_open_one_stays) {
    sq_game *game = open_game("bracing");
    const uint64_t flat = hash_of(game);
    sq_perform(game, SQ_ACT_DIMENSION, true);
    assert_mentions(game->messages.text, "playground-3d: a 3D scene needs OpenGL ES 3");
    drop(game, "deep.json", "{\"version\": 2, \"dimensions\": 3, \"bodies\": []}");
    assert_mentions(game->messages.text, "deep.json: a 3D scene needs OpenGL ES 3");
    assert_int_equal(hash_of(game), flat);
    assert_int_equal(sq_run_frame(game), SQ_FRAME_DRAWN);
    close_game(game);
}

TEST(a_dropped_mesh_is_jelly_a_balloon_or_a_wall_in_one_step) {
    sq_game *game = open_empty_floor();
    const uint64_t empty = hash_of(game);
    drop(game, "pyramid.obj", pyramid);
    assert_mentions(game->messages.text, "pyramid.obj is jelly; press O");
    assert_above(last_body(game).cell_count, 1);
    sq_perform(game, SQ_ACT_SWITCH_CUT, true);
    assert_int_equal(sq3_world_body_count(sq_game_scene(game)->world3d), 1);
    assert_above(sq3_body_gas(sq_game_scene(game)->world3d, last_body(game).id), 1e-3);
    sq_perform(game, SQ_ACT_BALL, false);
    drop(game, "pyramid.obj", pyramid);
    assert_mentions(game->messages.text, "pyramid.obj is a balloon");
    sq_perform(game, SQ_ACT_WALL, false);
    drop(game, "pyramid.obj", pyramid);
    assert_int_equal(sq3_world_wall_count(sq_game_scene(game)->world3d), 2);
    for (uint32_t i = 0; i < 4; i++) {
        assert_int_not_equal(hash_of(game), empty);
        sq_perform(game, SQ_ACT_UNDO, true);
    }
    assert_int_equal(hash_of(game), empty);
    close_game(game);
}

TEST(a_picture_is_refused_unless_a_cloth_can_wear_it) {
    sq_game *game = open_empty_floor();
    const uint64_t empty = hash_of(game);
    drop(game, "disc.svg", picture);
    assert_mentions(game->messages.text, "disc.svg: a picture is flat");
    assert_int_equal(hash_of(game), empty);
    drop(game, "cloth.json",
         "{\"version\": 2, \"dimensions\": 3, \"camera\": {\"at\": [0, 1, 0.1], \"look\": [0, 0, "
         "0]},"
         "\"bodies\": [{\"kind\": \"cloth\", \"at\": [0, 0, 0], \"size\": [9, 9]}]}");
    drop(game, "disc.svg", picture);
    assert_int_equal(last_body(game).picture, 1);
    close_game(game);
}

static void use_mouse(sq_game *game, uint32_t type, int32_t x, int32_t y) {
    sq_handle_event(
        game, &(SDL_Event){.button = {.type = type, .button = SDL_BUTTON_LEFT, .x = x, .y = y}});
}

TEST(orbiting_in_the_past_does_not_take_over) {
    sq_game *game = open_empty_floor();
    pump_and_tick(game, 20);
    sq_seek_game(game, 10, false);
    sq_perform(game, SQ_ACT_JELLY, false);
    const sq3_camera home = game->viewport.camera3d;
    use_mouse(game, SDL_MOUSEBUTTONDOWN, 400, 300);
    use_mouse(game, SDL_MOUSEBUTTONUP, 500, 300);
    assert_below(game->viewport.camera3d.yaw, home.yaw - 0.3);
    assert_true(game->level.source->reviewing);
    sq_perform(game, SQ_ACT_FIT, true);
    assert_true(game->viewport.camera3d.yaw == home.yaw);
    close_game(game);
}

static void fumble(sq_game *game, sq_random *random) {
    static const sq_action keys[] = {
        SQ_ACT_UNDO, SQ_ACT_REDO,      SQ_ACT_DUPLICATE, SQ_ACT_NEXT_PARTICLE, SQ_ACT_GRAVITY,
        SQ_ACT_SNAP, SQ_ACT_STEP_BACK, SQ_ACT_LEFT,      SQ_ACT_DOWN,          SQ_ACT_FIT};
    const uint32_t roll = (uint32_t)(sq_random_next(random) % 1000u);
    const int32_t x = (int32_t)sq_random_between(random, 200.0f, 600.0f);
    const int32_t y = (int32_t)sq_random_between(random, 100.0f, 400.0f);
    SDL_SetModState(roll % 7 == 0 ? KMOD_SHIFT : KMOD_NONE);
    if (roll < 600) {
        use_mouse(game,
                  game->editor.tools.pressed || game->input.looking ? SDL_MOUSEBUTTONUP
                                                                    : SDL_MOUSEBUTTONDOWN,
                  x, y);
    } else if (roll < 700) {
        sq_handle_event(game, &(SDL_Event){.wheel = {.type = SDL_MOUSEWHEEL,
                                                     .preciseY = roll % 2 ? 1.0f : -1.0f}});
    } else if (roll < 850) {
        sq_perform(game, (sq_action)(SQ_ACT_GRAB + roll % SQ_ACT_DELETE), true);
    } else {
        sq_perform(game, keys[roll % SQ_COUNT_OF(keys)], true);
    }
}

TEST(random_input_makes_a_history_that_plays_back_exactly) {
    sq_game *game = open_game_on("offscreen", "playground-3d");
    sq_source *source = game->level.source;
    sq_random random = {1};
    for (uint32_t i = 0; i < 300; i++) {
        fumble(game, &random);
        sq_prune_selection(&game->editor.tools, sq_game_scene(game));
        const sq_pointing pointing = sq_game_pointing(game);
        sq_clear_draw_list(&game->list, game->viewport.size);
        game->dimension->toolset->paint(&game->editor.tools, &pointing, &game->list);
        sq_game_tick(game);
    }
    SDL_SetModState(KMOD_NONE);
    sq_take_over(source);
    assert_above(source->session.changes, 20);
    const uint64_t played = hash_of(game);
    sq_seek_source(source, 0, false, &game->messages.notes);
    while (source->reviewing) {
        assert_false(source->playback.diverged);
        sq_advance_source(source, &game->messages.notes);
    }
    assert_int_equal(hash_of(game), played);
    close_game(game);
}

static void send_window_event(sq_game *game, SDL_Window *window, SDL_WindowEventID what) {
    sq_handle_event(game, &(SDL_Event){.window = {.type = SDL_WINDOWEVENT,
                                                  .windowID = SDL_GetWindowID(window),
                                                  .event = (uint8_t)what}});
}

TEST(the_renderers_hidden_window_neither_stops_the_picture_nor_keeps_the_game_open) {
    sq_game *game = open_empty_floor();
    send_window_event(game, game->easel.renderer.device->gl.window, SDL_WINDOWEVENT_HIDDEN);
    assert_false(game->pacing.minimised);
    send_window_event(game, game->display.window, SDL_WINDOWEVENT_CLOSE);
    assert_true(game->quitting);
    close_game(game);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_dimension_keeps_its_scene_and_its_undo_steps),
        cmocka_unit_test(with_no_opengl_a_3d_scene_is_refused_and_the_open_one_stays),
        cmocka_unit_test(a_dropped_mesh_is_jelly_a_balloon_or_a_wall_in_one_step),
        cmocka_unit_test(a_picture_is_refused_unless_a_cloth_can_wear_it),
        cmocka_unit_test(orbiting_in_the_past_does_not_take_over),
        cmocka_unit_test(random_input_makes_a_history_that_plays_back_exactly),
        cmocka_unit_test(
            the_renderers_hidden_window_neither_stops_the_picture_nor_keeps_the_game_open),
    };
    return cmocka_run_group_tests_name("game3d", tests, NULL, NULL);
}
