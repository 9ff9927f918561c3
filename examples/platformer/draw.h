/* The picture of the game. */
#pragma once

#include "canvas.h"
#include "game.h"

/* `blend` is how far the picture is from the last tick to this one. `seconds` is since the start.
 */
void draw_game(sdl_canvas *canvas, const game_state *game, float blend, float seconds);

/* Once a tick. */
void follow_blob(sdl_canvas *canvas, const game_state *game);
