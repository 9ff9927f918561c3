/* Gamepads, which may come and go at any time. */
#pragma once

#include "app/window/input.h"
#include "app/window/messages.h"

#include <SDL_events.h>

/* Under a dialog, A accepts and B goes back. */
sq_action sq_action_for_button(uint8_t button, bool playing);

/* Plugging in, unplugging and the stick. It ignores other events. */
void sq_handle_gamepad_event(sq_input *input, const SDL_Event *event, sq_messages *messages);
