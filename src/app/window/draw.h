/* One picture of the window: the world, then the interface over it. */
#pragma once

#include "app/window/game.h"

/* Also carries out what was clicked in it. Returns whether that calls for another picture. */
bool sq_draw_game(sq_game *game);
