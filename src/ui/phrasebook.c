#include "ui/phrasebook.h"

const sq_phrasebook sq_phrasebook_2d = {
    .name = "2D",
    .mouse = "The wheel zooms, and the right button drags the view.",
    .dropping = "Drop a picture on the window to make jelly of it."};

/* clang-format off */
const sq_phrasebook sq_phrasebook_3d = {
    .name = "3D",
    .mouse = "Drag the background to orbit, with Shift to pan. The wheel zooms.",
    .dropping = "Drop an OBJ on the window to make jelly of it.",
    .actions = {
        [SQ_ACT_GRAB]       = {.tip = "Drag a body or a pin; let go to throw it. Meanwhile the wheel takes it nearer or further."},
        [SQ_ACT_SELECT]     = {.help = "Select, move, lift, turn", .tip = "Click to select; Shift adds. Drag to slide it. Meanwhile the wheel lifts it, or with Shift turns it."},
        [SQ_ACT_BALL]       = {.tip = "Click to add a pressure ball. While this is chosen, a dropped OBJ becomes a balloon."},
        [SQ_ACT_WALL]       = {.help = "Build a block", .tip = "Drag out a block; the wheel sets its height. While this is chosen, a dropped OBJ becomes a wall."},
        [SQ_ACT_WATER]      = {.absent = true},
        [SQ_ACT_POUR]       = {.absent = true},
        [SQ_ACT_TAP]        = {.absent = true},
        [SQ_ACT_DRAIN]      = {.absent = true},
        [SQ_ACT_SEA]        = {.absent = true},
        [SQ_ACT_WATER_BALLOON] = {.absent = true},
        [SQ_ACT_DRAW_JELLY] = {.absent = true},
        [SQ_ACT_DRAW_BALL]  = {.absent = true},
        [SQ_ACT_TIE]        = {.tip = "Drag out a rope. It ties itself to the bodies or walls at its ends; in the air, the wheel sets its depth."},
        [SQ_ACT_SPRING]     = {.tip = "Drag from a particle to another, or into space for a new one. Click to select; {next_particle} steps, {pin} pins, {delete} removes."},
        [SQ_ACT_PIN]        = {.help = "Pin or unpin", .tip = "Click a body to pin or unpin its nearest particle"},
        [SQ_ACT_PLANK]      = {.absent = true},
        [SQ_ACT_WHEEL]      = {.absent = true},
        [SQ_ACT_DRAW_RIGID] = {.absent = true},
        [SQ_ACT_HINGE]      = {.absent = true},
        [SQ_ACT_SLIDER]     = {.absent = true},
        [SQ_ACT_WELD]       = {.absent = true},
        [SQ_ACT_DRIVE]      = {.absent = true},
        [SQ_ACT_SWING]      = {.absent = true},
        [SQ_ACT_TRAVEL]     = {.absent = true},
        [SQ_ACT_SPIN]       = {.absent = true},
        [SQ_ACT_BELT]       = {.absent = true},
        [SQ_ACT_KNIFE]      = {.tip = "Drag across ropes, cloth or balls. It cuts all that is behind the stroke."},
        [SQ_ACT_ERASE]      = {.help = "Erase a wall", .tip = "Click a wall to take it away"},
        [SQ_ACT_HARDEN]     = {.absent = true},
        [SQ_ACT_NEXT_LIQUID] = {.absent = true},
        [SQ_ACT_SWITCH_CUT] = {.help = "Model: jelly or balloon"},
        [SQ_ACT_NEW]        = {.help = "Start an empty floor"},
        [SQ_ACT_DIMENSION]  = {"2D", "Go to 2D", "Go to the flat world. This scene waits as it is.", false},
        [SQ_ACT_LEFT]       = {.help = "Orbit left (Shift: pan)"},
        [SQ_ACT_RIGHT]      = {.help = "Orbit right (Shift: pan)"},
        [SQ_ACT_UP]         = {.help = "Orbit up (Shift: pan)"},
        [SQ_ACT_DOWN]       = {.help = "Orbit down (Shift: pan)"},
        [SQ_ACT_PUFF]       = {.absent = true},
        [SQ_ACT_SNAP]       = {.tip = "Snap to quarter metres"},
        [SQ_ACT_OVERLAY + SQ_SHOW_LIQUID] = {.absent = true}}};
/* clang-format on */

const char *sq_label_of(const sq_phrasebook *book, sq_action action) {
    const char *own = book->actions[action].label;
    return own ? own : sq_binding_of(action)->label;
}

const char *sq_help_of(const sq_phrasebook *book, sq_action action) {
    const char *own = book->actions[action].help;
    return own ? own : sq_binding_of(action)->help;
}

const char *sq_tip_of(const sq_phrasebook *book, sq_action action) {
    const char *own = book->actions[action].tip;
    const char *tip = own ? own : sq_binding_of(action)->tip;
    return tip ? tip : sq_help_of(book, action);
}
