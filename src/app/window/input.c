#include "app/window/input.h"

#include "base/vec2.h"

#include <string.h>

void sq_note_key(sq_input *input, sq_action action, bool down, bool playing) {
    input->held[action] = down;
    input->tapped[action] |= down && playing;
}

void sq_release_keys(sq_input *input) {
    memset(input->held, 0, sizeof input->held);
}

static bool take(sq_input *input, sq_action action, bool playing) {
    const bool wanted = input->held[action] || input->tapped[action];
    input->tapped[action] = false;
    return wanted && playing;
}

sq_controls sq_take_controls(sq_input *input, bool playing) {
    const float keys =
        (float)take(input, SQ_ACT_RIGHT, playing) - (float)take(input, SQ_ACT_LEFT, playing);
    return (sq_controls){.roll = sq_clamp(keys + input->stick, -1.0f, 1.0f),
                         .jump = take(input, SQ_ACT_UP, playing),
                         .puff = take(input, SQ_ACT_PUFF, playing),
                         .stick = take(input, SQ_ACT_DOWN, playing)};
}
