/* What each key and button does. */
#pragma once

#include "app/window/game.h"

/* A key acts at the cursor; a button can only choose a tool. */
void sq_perform(sq_game *game, sq_action action, bool by_key);
void sq_press_key(sq_game *game, sq_action action, bool down);

/* Carries out what was clicked in the interface. */
void sq_grant_request(sq_game *game, const sq_request *request);
