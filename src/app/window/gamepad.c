#include "app/window/gamepad.h"

#define DEAD_ZONE 0.2f

sq_action sq_action_for_button(uint8_t button, bool playing) {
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
    if (!playing && button <= SDL_CONTROLLER_BUTTON_B) {
        return button == SDL_CONTROLLER_BUTTON_A ? SQ_ACT_TAKE_OVER : SQ_ACT_MENU;
    }
    return button < SDL_CONTROLLER_BUTTON_MAX ? in_play[button] : SQ_ACT_NOTHING;
}

void sq_handle_gamepad_event(sq_input *input, const SDL_Event *event, sq_messages *messages) {
    if (event->type == SDL_CONTROLLERDEVICEADDED) {
        if (SDL_GameControllerOpen(event->cdevice.which)) {
            sq_say(
                messages,
                "Gamepad: the stick rolls, A jumps, B sticks, X puffs, and Start opens the menu");
        }
    } else if (event->type == SDL_CONTROLLERDEVICEREMOVED) {
        SDL_GameControllerClose(SDL_GameControllerFromInstanceID(event->cdevice.which));
        sq_release_keys(input);
        input->stick = 0.0f;
    } else if (event->type == SDL_CONTROLLERAXISMOTION &&
               event->caxis.axis == SDL_CONTROLLER_AXIS_LEFTX) {
        const float tilt = (float)event->caxis.value / SDL_JOYSTICK_AXIS_MAX;
        input->stick = fabsf(tilt) < DEAD_ZONE
                           ? 0.0f
                           : roundf(4.0f * tilt) / 4.0f; /* few steps keep a replay short */
    }
}
