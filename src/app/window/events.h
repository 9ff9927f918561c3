/* From SDL's events to actions, tools and the camera. */
#pragma once

#include "app/window/game.h"

void sq_handle_event(sq_game *game, const SDL_Event *event);

/* Returns whether there were any. It stops after a click or an Enter, so that each gets a frame in
 * which to land, and at a seek that has yet to arrive. */
bool sq_handle_waiting_events(sq_game *game);
