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
    bool looking; /* the pointer drags the view */
    bool panning; /* and slides it, where it could also orbit */
} sq_input;

static inline bool sq_shift_is_held(void) {
    return (SDL_GetModState() & KMOD_SHIFT) != 0;
}

/* `playing` is false under a dialog, where keys do not steer. */
void sq_note_key(sq_input *input, sq_action action, bool down, bool playing);
void sq_release_keys(sq_input *input);

/* Once a tick. A tap counts even if it was over before the tick. */
sq_controls sq_take_controls(sq_input *input, bool playing);
