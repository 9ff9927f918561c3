/* A game with no screen. */
#pragma once

#include "app/window/actions.h"
#include "app/window/events.h"
#include "app/window/frame.h"
#include "app/window/update.h"
#include "support/check.h"

#include <string.h>

static inline sq_game *open_game_on(const char *driver, const char *scene) {
    assert_int_equal(setenv("SDL_VIDEODRIVER", driver, 1) + setenv("SDL_AUDIODRIVER", "dummy", 1) +
                         setenv("XDG_DATA_HOME", "", 1) + setenv("XDG_CONFIG_HOME", "", 1) +
                         setenv("HOME", "", 1),
                     0);
    (void)SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
    sq_notes notes = {0};
    sq_game *game =
        sq_open_game(&(sq_options){.file = scene, .width = 800, .height = 600}, NULL, NULL, &notes);
    assert_non_null(game);
    return game;
}

static inline sq_game *open_game(const char *scene) {
    return open_game_on("dummy", scene);
}

static inline void close_game(sq_game *game) {
    sq_notes notes = {0};
    assert_true(sq_close_game(game, &notes));
}

static inline void pump_and_tick(sq_game *game, uint32_t ticks) {
    for (SDL_Event event; SDL_PollEvent(&event);) {
        sq_handle_event(game, &event);
    }
    for (uint32_t i = 0; i < ticks; i++) {
        sq_game_tick(game);
    }
}

static inline void drop(sq_game *game, const char *name, const char *text) {
    const scratch place = make_scratch(name);
    assert_true(sq_write_file(place.path, text, strlen(text), &game->messages.notes));
    sq_handle_event(game,
                    &(SDL_Event){.drop = {.type = SDL_DROPFILE, .file = SDL_strdup(place.path)}});
    /* NOLINTNEXTLINE(clang-analyzer-unix.Malloc): whoever handles a drop frees its name */
    remove_scratch(&place);
}
