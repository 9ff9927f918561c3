/* How the window answers: messages, sounds and sparks. */
#include "app/console.h"
#include "app/window/game.h"

#include <stdarg.h>

static void show(sq_game *game, const char *text, bool is_error) {
    const double reading_seconds = 3.0 + 0.05 * (double)strlen(text);
    (void)snprintf(game->message, sizeof game->message, "%s", text);
    game->message_is_error = is_error;
    game->message_until = sq_seconds_now() + reading_seconds;
}

void sq_say(sq_game *game, const char *format, ...) {
    char text[SQ_MESSAGE_SIZE];
    va_list arguments;
    va_start(arguments, format);
    sq_format_message(text, format, arguments);
    va_end(arguments);
    show(game, text, false);
    (void)fprintf(stderr, "squidge: %s\n", text);
}

void sq_say_error(sq_game *game) {
    show(game, game->notes.error, true);
    (void)sq_print_failure(&game->notes);
}

void sq_say_warnings(sq_game *game) {
    if (game->notes.warning_count > 0) {
        show(game, game->notes.warnings[0], false);
        sq_print_warnings(&game->notes);
    }
}

void sq_sound_off(sq_game *game, sq_noise noise) {
    if (!game->preferences.muted) {
        sq_play(&game->audio, noise);
    }
}

void sq_show_events(sq_game *game) {
    sq_world *world = sq_source_scene(game->source)->world;
    bool heard[2] = {false, false};
    for (sq_event event; sq_world_poll_event(world, &event);) {
        const bool popped = event.type == SQ_EVENT_POPPED;
        const sq_body *body = sq_find_body(world, event.body);
        if (!popped && event.type != SQ_EVENT_CUT) {
            continue;
        }
        sq_burst(&game->effects, event.point, body ? sq_body_color(body) : sq_rgb(SQ_WHITE),
                 popped ? 40 : 8, popped ? 9.0f : 3.5f);
        if (!heard[popped]) {
            sq_sound_off(game, (sq_noise){popped ? SQ_SOUND_POP : SQ_SOUND_SNIP,
                                          popped ? 1.0f : 0.6f, 1.0f, 0.0f});
        }
        heard[popped] = true;
    }
}
