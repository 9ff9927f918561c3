/* Gamepads, which may come and go at any time. */
#include "app/window/game.h"

#include <string.h>

#define DEAD_ZONE 0.2f

static sq_action action_of(const sq_game *game, uint8_t button) {
    static const sq_action in_play[SDL_CONTROLLER_BUTTON_MAX] = {
        [SDL_CONTROLLER_BUTTON_A] = SQ_ACT_UP,
        [SDL_CONTROLLER_BUTTON_B] = SQ_ACT_DOWN,
        [SDL_CONTROLLER_BUTTON_X] = SQ_ACT_PUFF,
        [SDL_CONTROLLER_BUTTON_LEFTSHOULDER] = SQ_ACT_REWIND,
        [SDL_CONTROLLER_BUTTON_BACK] = SQ_ACT_RESET,
        [SDL_CONTROLLER_BUTTON_START] = SQ_ACT_MENU,
        [SDL_CONTROLLER_BUTTON_DPAD_UP] = SQ_ACT_UP,
        [SDL_CONTROLLER_BUTTON_DPAD_DOWN] = SQ_ACT_DOWN,
        [SDL_CONTROLLER_BUTTON_DPAD_LEFT] = SQ_ACT_LEFT,
        [SDL_CONTROLLER_BUTTON_DPAD_RIGHT] = SQ_ACT_RIGHT};
    if (game->screen != SQ_SCREEN_PLAY && button <= SDL_CONTROLLER_BUTTON_B) {
        return button == SDL_CONTROLLER_BUTTON_A ? SQ_ACT_TAKE_OVER : SQ_ACT_MENU;
    }
    return button < SDL_CONTROLLER_BUTTON_MAX ? in_play[button] : SQ_ACT_NOTHING;
}

void sq_handle_pad_event(sq_game *game, const SDL_Event *event) {
    if (event->type == SDL_CONTROLLERDEVICEADDED) {
        if (SDL_GameControllerOpen(event->cdevice.which)) {
            sq_say(
                &game->messages,
                "Gamepad: the stick rolls, A jumps, B sticks, X puffs, and Start opens the menu");
        }
    } else if (event->type == SDL_CONTROLLERDEVICEREMOVED) {
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
        memset(game->held, 0, sizeof game->held);
        game->stick = 0.0f;
    } else if (event->type == SDL_CONTROLLERAXISMOTION &&
               event->caxis.axis == SDL_CONTROLLER_AXIS_LEFTX) {
        const float tilt = (float)event->caxis.value / SDL_JOYSTICK_AXIS_MAX;
        game->stick = fabsf(tilt) < DEAD_ZONE
                          ? 0.0f
                          : roundf(4.0f * tilt) / 4.0f; /* few steps keep a replay short */
    } else if (event->type == SDL_CONTROLLERBUTTONDOWN || event->type == SDL_CONTROLLERBUTTONUP) {
        sq_press_key(game, action_of(game, event->cbutton.button),
                     event->type == SDL_CONTROLLERBUTTONDOWN);
    }
}
