/* What no tool can do to a real window: gamepads, dropped files, and single frames. */
#include "app/playing.h"
#include "app/window/draw.h"
#include "view/raster.h"

TEST(a_gamepad_steers_while_it_is_plugged_in) {
    sq_game *game = open_game("climb");
    const sq_scene *scene = sq_game_scene(game);
    const int device = SDL_JoystickAttachVirtual(
        SDL_JOYSTICK_TYPE_GAMECONTROLLER, SDL_CONTROLLER_AXIS_MAX, SDL_CONTROLLER_BUTTON_MAX, 0);
    pump_and_tick(game, 1);
    SDL_Joystick *pad = SDL_JoystickFromInstanceID(SDL_JoystickGetDeviceInstanceID(device));
    assert_non_null(pad);
    assert_int_equal(
        SDL_JoystickSetVirtualAxis(pad, SDL_CONTROLLER_AXIS_LEFTX, SDL_JOYSTICK_AXIS_MAX) +
            SDL_JoystickSetVirtualButton(pad, SDL_CONTROLLER_BUTTON_B, 1),
        0);
    pump_and_tick(game, 200);
    assert_true(scene->player.controls.stick);
    assert_above(sq_body_center(scene->world, scene->player.bodies[0]).x, 2.0);
    assert_int_equal(SDL_JoystickDetachVirtual(device), 0);
    pump_and_tick(game, 2);
    assert_true(scene->player.controls.roll == 0.0f && !scene->player.controls.stick);
    close_game(game);
}

static void make_plank(sq_game *game) {
    sq_perform(game, SQ_ACT_PLANK, true);
    const sq_pointing pointing = sq_game_pointing(game);
    assert_true(sq_press_tool(&game->editor.tools, &pointing));
    sq_release_tool(&game->editor.tools, &pointing);
}

TEST(time_waits_for_a_builder_until_they_want_to_play) {
    static const sq_action endings[] = {SQ_ACT_PAUSE, SQ_ACT_BALL, SQ_ACT_GRAB, SQ_ACT_RESET};
    sq_game *game = open_game("bracing");
    for (uint32_t i = 0; i < SQ_COUNT_OF(endings); i++) {
        make_plank(game);
        sq_perform(game, SQ_ACT_HINGE, true);
        sq_perform(game, SQ_ACT_SELECT, true);
        assert_false(sq_time_flows(game));
        sq_perform(game, endings[i], true);
        assert_true(sq_time_flows(game));
    }
    close_game(game);
}

TEST(a_jump_back_into_a_pour_does_not_leave_it_running) {
    sq_game *game = open_game("bracing");
    sq_perform(game, SQ_ACT_POUR, true);
    const sq_pointing pointing = sq_game_pointing(game);
    assert_true(sq_press_tool(&game->editor.tools, &pointing));
    pump_and_tick(game, 20);
    sq_release_tool(&game->editor.tools, &pointing);
    sq_step_back(game, 10);
    while (sq_source_seeking(game->level.source)) {
        sq_continue_seek(game);
    }
    assert_true(sq_game_scene(game)->stream.flowing);
    sq_go_live(game);
    pump_and_tick(game, 1);
    assert_false(sq_game_scene(game)->stream.flowing);
    close_game(game);
}

TEST(the_gauge_gives_the_pressure_of_the_liquid_under_the_cursor) {
    sq_session run = start(
        "{'version':2,'walls':[" ROOM(1, 9) "],'bodies':[{'kind':'ball','at':[5,0]}],"
                                            "'liquids':[{'box':[[-1,0],[1,2]],'spacing':0.1}]}");
    sq_gauge gauge = {.probe = &sq_probe_2d};
    run_seconds(&run, 2.0);
    sq_aim_gauge(&gauge, &run.scene, (sq_body_id){0});
    sq_dip_gauge(&gauge, &run.scene, &(sq_vec2){0.0f, 0.5f});
    sq_sample_gauge(&gauge, &run.scene);
    assert_between(gauge.pressure[0] / (2.5 * 9.81 * 1.5), 0.8, 1.2);
    sq_dip_gauge(&gauge, &run.scene, &(sq_vec2){0.0f, 3.0f});
    assert_true(gauge.on_liquid);
    sq_aim_gauge(&gauge, &run.scene, body_of(&run, 0));
    assert_false(gauge.on_liquid);
    sq_end_session(&run);
}

TEST(a_joint_that_breaks_throws_sparks) {
    sq_game *game = open_game("bracing");
    drop(game, "weak.json",
         "{\"bodies\": [{\"kind\": \"rigid\", \"at\": [0, 0], \"size\": [1, 1]}], \"joints\": "
         "[{\"kind\": \"weld\", \"bodies\": [0], \"at\": [0, 0], \"break\": 1}]}");
    assert_false(sq_age_effects(&game->feedback.effects, 0.0f));
    pump_and_tick(game, 10);
    assert_int_equal(sq_world_joint_count(sq_game_scene(game)->world), 0);
    assert_true(sq_age_effects(&game->feedback.effects, 0.0f));
    close_game(game);
}

TEST(a_rigid_body_wears_a_picture_that_is_dropped_on_it) {
    static const char *const shapes[] = {
        "\"radius\": 9", "\"polygon\": [[-9, -9], [9, -9], [9, 9], [0, 7], [-9, 9]]"};
    sq_game *game = open_game("bracing");
    for (uint32_t i = 0; i < SQ_COUNT_OF(shapes); i++) {
        char scene[200];
        (void)snprintf(scene, sizeof scene,
                       "{\"bodies\": [{\"kind\": \"rigid\", \"at\": [0, 0], %s}], "
                       "\"view\": [[-1, -1], [1, 1]]}",
                       shapes[i]);
        drop(game, "rigid.json", scene);
        drop(game, "green.svg",
             "<svg xmlns='http://www.w3.org/2000/svg' width='8' height='8'>"
             "<rect width='8' height='8' fill='lime'/></svg>");
        assert_int_equal(sq_world_body_count(sq_game_scene(game)->world), 1);
        (void)sq_draw_game(game);
        sq_image image = {0};
        sq_rasterise(&game->list, &image);
        const uint32_t middle = image.pixels[image.height / 2 * image.width + image.width / 2];
        assert_true((middle >> 8u & 255u) > 200 && (middle >> 16u & 255u) < 30);
        free(image.pixels);
    }
    close_game(game);
}

TEST(a_dropped_file_joins_replaces_or_is_refused) {
    static const char picture[] = "<svg xmlns='http://www.w3.org/2000/svg' width='9' "
                                  "height='9'><circle cx='4' cy='4' r='4' fill='red'/></svg>";
    sq_game *game = open_game("bracing");
    const sq_scene *scene = sq_game_scene(game);
    const uint64_t before = sq_world_hash(scene->world);
    drop(game, "bad.json", "{\"bodies\": [{\"kind\": \"ball\", \"at\": [0, 0], \"radius\": -1}]}");
    assert_mentions(game->messages.text, "bad.json: bodies[0].radius");
    drop(game, "bad.png", "no picture");
    assert_mentions(game->messages.text, "bad.png");
    assert_int_equal(sq_world_hash(scene->world), before);

    drop(game, "disc.svg", picture);
    assert_int_equal(sq_world_body_count(scene->world), 3);
    game->editor.tools.chosen = SQ_ACT_WALL;
    drop(game, "disc.svg", picture);
    assert_int_equal(sq_world_wall_count(scene->world), 2);
    drop(game, "cloth.json",
         "{\"bodies\": [{\"kind\": \"cloth\", \"at\": [0, 0], \"size\": [9, 9]}], \"view\": [[-1, "
         "-1], [1, 1]]}");
    drop(game, "disc.svg", picture);
    assert_true(sq_world_body_count(scene->world) == 1 &&
                sq_view_body(scene->world, sq_world_body(scene->world, 0)).picture > 0);
    for (uint32_t i = 0; i < 4; i++) {
        sq_perform(game, SQ_ACT_UNDO, true);
    }
    assert_int_equal(sq_world_hash(scene->world), before);
    close_game(game);
}

static float area_of_last_body(const sq_game *game) {
    const sq_world *world = sq_game_scene(game)->world;
    return sq_body_area(world, sq_world_body(world, sq_world_body_count(world) - 1));
}

TEST(a_fresh_picture_switches_between_cut_out_and_whole) {
    sq_game *game = open_game("bracing");
    sq_source *source = game->level.source;
    drop(game, "disc.svg",
         "<svg xmlns='http://www.w3.org/2000/svg' width='8' height='8'><circle cx='4' cy='4' "
         "r='4' fill='red'/></svg>");
    assert_mentions(game->messages.text, "disc.svg is cut out; press O");
    const float disc = area_of_last_body(game);
    pump_and_tick(game, 5);
    sq_perform(game, SQ_ACT_SWITCH_CUT, true);
    assert_mentions(game->messages.text, "kept whole");
    assert_int_equal(sq_world_body_count(sq_game_scene(game)->world), 3);
    assert_near(disc / area_of_last_body(game), 3.1416 / 4.0, 0.02);
    pump_and_tick(game, 5);
    const uint64_t whole = sq_world_hash(sq_game_scene(game)->world);
    sq_perform(game, SQ_ACT_SWITCH_CUT, true);
    assert_near(area_of_last_body(game), disc, 0.01);

    sq_perform(game, SQ_ACT_UNDO, true);
    assert_int_equal(sq_world_hash(sq_game_scene(game)->world), whole);
    sq_perform(game, SQ_ACT_SWITCH_CUT, true);
    assert_mentions(game->messages.text, "Only a picture that has just");
    assert_int_equal(sq_world_hash(sq_game_scene(game)->world), whole);

    pump_and_tick(game, 5);
    sq_seek_game(game, 7, true);
    assert_int_equal(sq_source_tick(source), 7);
    assert_near(disc / area_of_last_body(game), 3.1416 / 4.0, 0.02);
    close_game(game);
}

static void queue_key(SDL_Keycode key) {
    SDL_Event event = {.key = {.type = SDL_KEYDOWN, .keysym.sym = key}};
    assert_int_equal(SDL_PushEvent(&event), 1);
}

TEST(a_frame_tells_its_host_whether_to_wait_or_to_close) {
    sq_game *game = open_game("bracing");
    assert_int_equal(sq_run_frame(game), SQ_FRAME_DRAWN);
    queue_key(SDLK_SPACE);
    assert_int_equal(sq_run_frame(game), SQ_FRAME_DRAWN);
    assert_int_equal(sq_run_frame(game), SQ_FRAME_IDLE);
    queue_key(SDLK_SPACE);
    assert_int_equal(sq_run_frame(game), SQ_FRAME_DRAWN);
    assert_int_equal(sq_run_frame(game), SQ_FRAME_DRAWN);
    assert_int_equal(SDL_PushEvent(&(SDL_Event){.type = SDL_QUIT}), 1);
    assert_int_equal(sq_run_frame(game), SQ_FRAME_QUIT);
    close_game(game);
}

TEST(a_key_waits_for_a_seek_that_is_on_its_way) {
    sq_game *game = open_game("bracing");
    sq_source *source = game->level.source;
    sq_perform(game, SQ_ACT_PAUSE, true);
    pump_and_tick(game, 110);
    const uint64_t wanted = sq_world_hash(sq_game_scene(game)->world);
    pump_and_tick(game, 50);

    sq_begin_source_seek(source, 110, false, &game->messages.notes);
    assert_true(sq_source_seeking(source));
    queue_key(SDLK_RETURN);
    while (sq_run_frame(game) == SQ_FRAME_BUSY) {
    }
    assert_true(source->reviewing);
    assert_int_equal(sq_run_frame(game), SQ_FRAME_DRAWN);
    assert_false(source->reviewing);
    assert_int_equal(sq_world_hash(sq_game_scene(game)->world), wanted);
    close_game(game);
}

static uint32_t *read_screen(const sq_game *game) {
    const sq_vec2 size = sq_display_size(&game->display);
    uint32_t *pixels = sq_allocate((size_t)(size.x * size.y), sizeof *pixels);
    assert_int_equal(SDL_RenderReadPixels(game->display.renderer, NULL, SDL_PIXELFORMAT_ARGB8888,
                                          pixels, (int)size.x * (int)sizeof *pixels),
                     0);
    return pixels;
}

static void wipe_textures(const sq_display *display) {
    for (uint32_t i = 0; i < display->textures.count; i++) {
        SDL_Texture *texture = display->textures.items[i].texture;
        SDL_Point size = {0};
        assert_int_equal(SDL_QueryTexture(texture, NULL, NULL, &size.x, &size.y), 0);
        uint32_t *blank = sq_allocate((size_t)size.x * (size_t)size.y, sizeof *blank);
        assert_int_equal(SDL_UpdateTexture(texture, NULL, blank, size.x * (int)sizeof *blank), 0);
        free(blank);
    }
}

TEST(the_picture_comes_back_after_the_renderer_is_reset) {
    static const uint32_t events[] = {SDL_USEREVENT, SDL_RENDER_DEVICE_RESET,
                                      SDL_RENDER_TARGETS_RESET};
    (void)SDL_SetHint(SDL_HINT_RENDER_DRIVER, "software");
    sq_game *game = open_game("bracing");
    sq_perform(game, SQ_ACT_PAUSE, true);
    sq_perform(game, SQ_ACT_HELP, true);
    assert_int_equal(sq_run_frame(game), SQ_FRAME_DRAWN);
    uint32_t *before = read_screen(game);
    for (uint32_t i = 0; i < SQ_COUNT_OF(events); i++) {
        wipe_textures(&game->display);
        assert_int_equal(SDL_PushEvent(&(SDL_Event){.type = events[i]}), 1);
        assert_int_equal(sq_run_frame(game), SQ_FRAME_DRAWN);
        uint32_t *after = read_screen(game);
        const bool same = memcmp(before, after, sizeof *after * 800 * 600) == 0;
        assert_int_equal(same, events[i] != SDL_USEREVENT);
        free(after);
    }
    free(before);
    close_game(game);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_gamepad_steers_while_it_is_plugged_in),
        cmocka_unit_test(time_waits_for_a_builder_until_they_want_to_play),
        cmocka_unit_test(a_jump_back_into_a_pour_does_not_leave_it_running),
        cmocka_unit_test(the_gauge_gives_the_pressure_of_the_liquid_under_the_cursor),
        cmocka_unit_test(a_joint_that_breaks_throws_sparks),
        cmocka_unit_test(a_rigid_body_wears_a_picture_that_is_dropped_on_it),
        cmocka_unit_test(a_dropped_file_joins_replaces_or_is_refused),
        cmocka_unit_test(a_fresh_picture_switches_between_cut_out_and_whole),
        cmocka_unit_test(a_frame_tells_its_host_whether_to_wait_or_to_close),
        cmocka_unit_test(a_key_waits_for_a_seek_that_is_on_its_way),
        cmocka_unit_test(the_picture_comes_back_after_the_renderer_is_reset),
    };
    return cmocka_run_group_tests_name("game", tests, NULL, NULL);
}
