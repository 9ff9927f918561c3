/* The present state of the keys, the gamepad and the pointer. */
#pragma once

#include "play/steering.h"
#include "ui/bindings.h"

typedef struct sq_input {
    sq_action pressed[SDL_NUM_SCANCODES]; /* what each key meant when it went down */
    bool held[SQ_ACTION_COUNT];
    bool tapped[SQ_ACTION_COUNT]; /* since the last tick */
    float stick;                  /* of a gamepad, -1 to 1 */
    sq_vec2 pointer;              /* px */
    bool pointer_seen;
    bool panning; /* the pointer drags the view */
} sq_input;

/* `playing` is false under a dialog, where keys do not steer. */
void sq_note_key(sq_input *input, sq_action action, bool down, bool playing);
void sq_release_keys(sq_input *input);

/* Once a tick. A tap counts even if it was over before the tick. */
sq_controls sq_take_controls(sq_input *input, bool playing);
