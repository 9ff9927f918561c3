/* platformer LEVEL [SCRIPT]: with a script it plays by itself, and exits with 0 only if it wins. */
#include "draw.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum {
    LOST = 1,
    BROKEN = 2,
    LONGEST_STEP = 20 * SQ_TICKS_PER_SECOND /* of a script */
};

static controls read_keys(void) {
    const Uint8 *down = SDL_GetKeyboardState(NULL);
    return (controls){.left = down[SDL_SCANCODE_LEFT] || down[SDL_SCANCODE_A],
                      .right = down[SDL_SCANCODE_RIGHT] || down[SDL_SCANCODE_D],
                      .jump = down[SDL_SCANCODE_SPACE] || down[SDL_SCANCODE_UP],
                      .tongue = down[SDL_SCANCODE_X],
                      .restart = down[SDL_SCANCODE_R]};
}

/* The world ticks at its own rate, whatever the screen's is. */
static int play_by_hand(game_state *game, sdl_canvas *canvas) {
    Uint64 last = SDL_GetTicks64();
    float owed = 1.0f;     /* ticks */
    controls tapped = {0}; /* so that a press counts even if it is over before the next tick */
    for (;;) {
        for (SDL_Event event; SDL_PollEvent(&event);) {
            const SDL_Scancode key = event.type == SDL_KEYDOWN ? event.key.keysym.scancode : 0;
            if (event.type == SDL_QUIT || key == SDL_SCANCODE_ESCAPE) {
                return 0;
            }
            tapped.jump |= key == SDL_SCANCODE_SPACE || key == SDL_SCANCODE_UP;
            tapped.restart |= key == SDL_SCANCODE_R;
        }
        const Uint64 now = SDL_GetTicks64();
        owed += (float)SDL_min(now - last, 100) * SQ_TICKS_PER_SECOND / 1000;
        last = now;
        while (owed >= 1.0f) {
            controls input = read_keys();
            input.jump |= tapped.jump;
            input.restart |= tapped.restart;
            tapped = (controls){0};
            tick_game(game, input);
            follow_blob(canvas, game);
            owed -= 1.0f;
        }
        draw_game(canvas, game, owed, (float)now / 1000);
        SDL_Delay(1);
    }
}

/* "right jump for 0.5" holds keys for seconds, and "right to 12" until the blob passes that x. */
static bool play_line(game_state *game, sdl_canvas *canvas, const char *line) {
    const char *timed = strstr(line, "for ");
    const char *limit = timed ? timed : strstr(line, "to ");
    char *end = NULL;
    const float value = limit ? strtof(strchr(limit, ' '), &end) : 0.0f;
    if (!limit || end == strchr(limit, ' ')) {
        return false;
    }
    const controls input = {strstr(line, "left") != NULL, strstr(line, "right") != NULL,
                            strstr(line, "jump") != NULL, strstr(line, "tongue") != NULL,
                            strstr(line, "restart") != NULL};
    const float side = value - sq_body_center(game->world, game->blob).x;
    for (int tick = 0; tick < LONGEST_STEP; tick++) {
        if (timed ? (float)tick >= value * SQ_TICKS_PER_SECOND
                  : (value - sq_body_center(game->world, game->blob).x) * side <= 0.0f) {
            break;
        }
        tick_game(game, input);
        follow_blob(canvas, game);
    }
    draw_game(canvas, game, 1.0f, (float)game->now.ticks / SQ_TICKS_PER_SECOND);
    const sq_vec2 at = sq_body_center(game->world, game->blob);
    (void)printf("at %5.1f %4.1f, with %u gems to go\n", at.x, at.y, gems_left(game));
    return true;
}

static int play_by_script(game_state *game, sdl_canvas *canvas, const char *path) {
    FILE *script = fopen(path, "r");
    if (!script) {
        perror(path);
        return BROKEN;
    }
    char line[256];
    for (int number = 1; fgets(line, sizeof line, script); number++) {
        line[strcspn(line, "#\r\n")] = '\0';
        if (line[strspn(line, " \t")] && !play_line(game, canvas, line)) {
            (void)fprintf(stderr, "%s:%d: expected \"for SECONDS\" or \"to X\"\n", path, number);
            (void)fclose(script);
            return BROKEN;
        }
    }
    (void)fclose(script);
    (void)puts(game->now.won ? "won" : "not won");
    return game->now.won ? 0 : LOST;
}

int main(int count, char *arguments[]) {
    if (count < 2 || count > 3) {
        (void)fputs("usage: platformer LEVEL [SCRIPT]\n", stderr);
        return BROKEN;
    }
    const char *script = arguments[2];
    game_state game;
    sdl_canvas canvas = {0};
    int status = BROKEN;
    if (open_game(&game, arguments[1]) && open_canvas(&canvas, game.level.title, !script)) {
        status = script ? play_by_script(&game, &canvas, script) : play_by_hand(&game, &canvas);
    }
    close_canvas(&canvas);
    close_game(&game);
    return status;
}
