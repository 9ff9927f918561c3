#include "ui/bindings.h"

#include <string.h>
#include <strings.h>

#define OVERLAY(which) [SQ_ACT_OVERLAY + SQ_SHOW_##which]

enum {
    CTRL = SQ_KEY_CTRL,
    HELD = SQ_KEY_REPEATS
};

/* Some layouts have no idle key left to lend, so a new action needs Ctrl or must be a variant. */
/* clang-format off */
static const sq_binding bindings[SQ_ACTION_COUNT] = {
    [SQ_ACT_GRAB]       = {SDLK_q, 0, "grab", "Grab", "Grab and throw", "Drag a body or a pin; let go to throw it"},
    [SQ_ACT_SELECT]     = {SDLK_s, 0, "select", "Select", "Select, move, turn, scale", "Click, or drag a box; Shift adds. Drag to move, the round handle to turn, the square one to scale."},
    [SQ_ACT_BALL]       = {SDLK_1, 0, "ball", "Ball", "Add a pressure ball", NULL},
    [SQ_ACT_JELLY]      = {SDLK_2, 0, "jelly", "Jelly", "Add a jelly", NULL},
    [SQ_ACT_BLOB]       = {SDLK_3, 0, "blob", "Blob", "Add a blob", NULL},
    [SQ_ACT_ROPE]       = {SDLK_4, 0, "rope", "Rope", "Add a rope", NULL},
    [SQ_ACT_CLOTH]      = {SDLK_5, 0, "cloth", "Cloth", "Add a cloth", NULL},
    [SQ_ACT_WALL]       = {SDLK_w, 0, "wall", "Wall", "Draw a wall", "Drag out a wall; with Shift, draw it freehand"},
    [SQ_ACT_WATER]      = {SDLK_a, 0, "water", "Fill", "Fill a box (Shift: sensor)", "Drag out a box of liquid; with Shift, a sensor"},
    [SQ_ACT_POUR]       = {SDLK_SEMICOLON, 0, "pour", "Pour", "Pour, tap, drain or sea", "Hold to pour, and swing to fling it. Meanwhile the wheel sets the stream's width."},
    [SQ_ACT_TAP]        = {0, 0, "tap", "Tap", "Place a tap", "Click to place a tap, or drag to aim it. A click on a tap opens or closes it."},
    [SQ_ACT_DRAIN]      = {0, 0, "drain", "Drain", "Place a drain", "Click to place a drain, or drag one out from its centre"},
    [SQ_ACT_SEA]        = {0, 0, "sea", "Sea", "Add a sea", "Drag out a box of still water, which floats things but never flows"},
    [SQ_ACT_WATER_BALLOON] = {SDLK_b, CTRL, "water_balloon", "Balloon", "Add a water balloon", "Click to add a water balloon. The knife bursts it."},
    [SQ_ACT_DRAW_JELLY] = {SDLK_d, 0, "draw", "Draw", "Draw a jelly", "Draw a loop, and it turns to jelly"},
    [SQ_ACT_DRAW_BALL]  = {SDLK_b, 0, "bag", "Bag", "Draw a bag of gas", "Draw a loop, and it fills with gas"},
    [SQ_ACT_TIE]        = {SDLK_t, 0, "tie", "Tie", "Tie a rope", "Drag out a rope. It ties itself to the bodies or walls at its ends."},
    [SQ_ACT_SPRING]     = {SDLK_n, 0, "spring", "Spring", "Particles and springs", "Drag from a particle to another, or into space for a new one. Click to select; {next_particle} steps, {pin} pins, {delete} removes."},
    [SQ_ACT_PIN]        = {SDLK_p, 0, "pin", "Pin", "Pin (Shift: attractor)", "Click a body to pin or unpin its nearest particle; with Shift, place an attractor"},
    [SQ_ACT_PLANK]      = {SDLK_6, 0, "plank", "Plank", "Plank (Shift: crate)", "Drag out a plank; the wheel sets its thickness. With Shift, a crate."},
    [SQ_ACT_WHEEL]      = {SDLK_7, 0, "wheel", "Wheel", "Wheel", "Drag out a wheel from its centre"},
    [SQ_ACT_DRAW_RIGID] = {SDLK_8, 0, "shape", "Shape", "Draw a rigid shape", "Draw a loop, and it turns to wood"},
    [SQ_ACT_HINGE]      = {SDLK_9, 0, "hinge", "Hinge", "Hinge, slider or weld", "Click where two things overlap to hinge them, or on one to hinge it to the world"},
    [SQ_ACT_SLIDER]     = {0, 0, "slider", "Slider", "Slider", "Drag from a body, or from where two overlap, the way that it is to slide"},
    [SQ_ACT_WELD]       = {0, 0, "weld", "Weld", "Weld", "Click where two things overlap to weld them, or on one to fix it to the world"},
    [SQ_ACT_DRIVE]      = {SDLK_0, 0, "drive", "Drive", "A motor that you steer", "Click a wheel or a joint to give it a motor, which {left} and {right} drive"},
    [SQ_ACT_SWING]      = {SDLK_y, 0, "move_wall", "Swing", "Set a wall moving", "Drag from a wall to as far as it is to swing. A click starts or stops it."},
    [SQ_ACT_TRAVEL]     = {0, 0, "travel", "Travel", "Make a wall travel", "Drag from a wall to as far as it is to go each second. A click starts or stops it."},
    [SQ_ACT_SPIN]       = {0, 0, "spin", "Spin", "Make a wall spin", "Drag a wall the way that it is to spin; with Shift, about where you press"},
    [SQ_ACT_BELT]       = {0, 0, "belt", "Belt", "Make a wall a belt", "Drag along a wall to make it a conveyor belt. A click starts or stops it."},
    [SQ_ACT_PUMP]       = {SDLK_PLUS, HELD, "pump", "Pump", "Pump gas into a ball", NULL},
    [SQ_ACT_DEFLATE]    = {SDLK_MINUS, HELD, "vent", "Vent", "Let gas out of a ball", NULL},
    [SQ_ACT_KNIFE]      = {SDLK_k, 0, "knife", "Knife", "Cut", "Drag across ropes, cloth or balls, or right through a jelly"},
    [SQ_ACT_ERASE]      = {SDLK_e, 0, "erase", "Erase", "Erase scenery, or mop up", "Mop up liquid, or erase joints, walls, taps, drains, seas, sensors, attractors and the handle of a wall's motion"},
    [SQ_ACT_DELETE]     = {SDLK_DELETE, 0, "delete", "Delete", "Remove", "Remove a body"},

    [SQ_ACT_UNDO]          = {SDLK_z, CTRL | HELD, "undo", "Undo", "Undo", NULL},
    [SQ_ACT_REDO]          = {SDLK_y, CTRL | HELD, "redo", "Redo", "Redo", NULL},
    [SQ_ACT_DUPLICATE]     = {SDLK_d, CTRL, "duplicate", "", "Duplicate the selection", NULL},
    [SQ_ACT_HARDEN]        = {SDLK_r, CTRL, "rigid", "", "Turn rigid, or soft again", NULL},
    [SQ_ACT_SELECT_ALL]    = {SDLK_a, CTRL, "select_all", "", "Select all", NULL},
    [SQ_ACT_NEXT_PARTICLE] = {SDLK_TAB, HELD, "next_particle", "", "Select the next particle", NULL},
    [SQ_ACT_NEXT_LIQUID]   = {SDLK_j, CTRL, "next_liquid", "", "Water, oil or honey", "Change the liquid that the tools make: water, oil or honey"},
    [SQ_ACT_GRAVITY]       = {SDLK_g, 0, "gravity", "Gravity", "Gravity on or off", NULL},
    [SQ_ACT_INTEGRATOR]    = {SDLK_i, 0, "integrator", "Heun", "Integrate by Euler or Heun", NULL},
    [SQ_ACT_SWITCH_CUT]    = {SDLK_o, 0, "switch_cut", "", "Picture: cut out or whole", NULL},

    [SQ_ACT_PAUSE]     = {SDLK_SPACE, 0, "pause", "Pause", "Pause or go on", NULL},
    [SQ_ACT_STEP]      = {SDLK_PERIOD, HELD, "step", "Step", "Step a tick on", NULL},
    [SQ_ACT_STEP_BACK] = {SDLK_COMMA, HELD, "step_back", "Back", "Step a tick back", NULL},
    [SQ_ACT_REWIND]    = {SDLK_BACKSPACE, 0, "rewind", "Rewind", "Hold to rewind", NULL},
    [SQ_ACT_SLOW]      = {SDLK_l, 0, "slow", "Slow", "Slow motion on or off", NULL},
    [SQ_ACT_SLOWER]    = {SDLK_LEFTBRACKET, 0, "slower", "", "Slower", NULL},
    [SQ_ACT_FASTER]    = {SDLK_RIGHTBRACKET, 0, "faster", "", "Faster", NULL},
    [SQ_ACT_TAKE_OVER] = {SDLK_RETURN, 0, "take_over", "Take over", "Take over from here", "Play on live from this moment. No file is changed."},
    [SQ_ACT_RESET]     = {SDLK_r, 0, "restart", "Restart", "Start again", NULL},

    [SQ_ACT_NEW]        = {SDLK_n, CTRL, "new", "New", "Start an empty room", NULL},
    [SQ_ACT_OPEN]       = {SDLK_o, CTRL, "open", "Open", "Open or import a file", NULL},
    [SQ_ACT_SAVE]       = {SDLK_s, CTRL, "save", "Save", "Save the scene", NULL},
    [SQ_ACT_DIMENSION]  = {SDLK_v, 0, "dimension", "3D", "Go to 3D", "Go to the third dimension. This scene waits as it is."},
    [SQ_ACT_RECORD]     = {SDLK_F10, 0, "record", "Record", "Record a replay from now", "Start or stop recording to a replay file"},
    [SQ_ACT_CLIP]       = {SDLK_c, 0, "clip", "Clip", "Save what just happened", "Save the whole timeline as a replay file"},
    [SQ_ACT_MARK]       = {SDLK_j, 0, "mark", "Mark", "Mark one end of a GIF", "Mark this moment as one end of the next GIF"},
    [SQ_ACT_GIF]        = {SDLK_x, 0, "gif", "GIF", "Export a GIF", "Export a GIF from the mark to here, or of the last five seconds"},
    [SQ_ACT_SCREENSHOT] = {SDLK_F12, 0, "screenshot", "Photo", "Save a screenshot", NULL},
    [SQ_ACT_RESTORE]    = {0, 0, "restore", "Restore", "Open it again", NULL},
    [SQ_ACT_DISCARD]    = {0, 0, "discard", "Discard", "Throw it away", NULL},
    [SQ_ACT_NEXT_LEVEL] = {0, 0, "next_level", "Next level", "Or press {take_over}", NULL},
    [SQ_ACT_WATCH_BEST] = {0, 0, "watch_best", "Watch the best", "Play the replay of your best time", NULL},

    [SQ_ACT_LEFT]     = {SDLK_LEFT, HELD, "left", "", "Look left, or roll left", NULL},
    [SQ_ACT_RIGHT]    = {SDLK_RIGHT, HELD, "right", "", "Look right, or roll right", NULL},
    [SQ_ACT_UP]       = {SDLK_UP, HELD, "up", "", "Look up, or jump", NULL},
    [SQ_ACT_DOWN]     = {SDLK_DOWN, HELD, "down", "", "Look down, or stick", NULL},
    [SQ_ACT_PUFF]     = {SDLK_z, 0, "puff", "", "Hold to puff up", NULL},
    [SQ_ACT_ZOOM_IN]  = {SDLK_PAGEUP, HELD, "zoom_in", "", "Zoom in", NULL},
    [SQ_ACT_ZOOM_OUT] = {SDLK_PAGEDOWN, HELD, "zoom_out", "", "Zoom out", NULL},
    [SQ_ACT_FIT]      = {SDLK_HOME, 0, "fit", "Fit", "Show the whole scene", NULL},

    [SQ_ACT_MENU]        = {SDLK_ESCAPE, 0, "menu", "Menu", "Cancel, or open the menu", "Scenes, challenges and settings"},
    [SQ_ACT_HELP]        = {SDLK_F1, 0, "help", "Help", "List or change the keys", NULL},
    [SQ_ACT_INSPECTOR]   = {SDLK_m, 0, "material", "Material", "Materials and the world", "Sliders for what you last touched, or for the world"},
    [SQ_ACT_SNAP]        = {SDLK_h, 0, "snap", "Snap", "Snap to a grid", "Snap to quarter metres and to 15 degrees"},
    [SQ_ACT_MUTE]        = {SDLK_u, 0, "mute", "Mute", "Sound on or off", NULL},
    [SQ_ACT_COLOR_BLIND] = {0, 0, "color_blind", "", "Blue for squeezed, grey for at rest, orange for stretched", NULL},
    [SQ_ACT_RESET_KEYS]  = {0, 0, "reset_keys", "Reset keys", "Give every action its usual key again", NULL},
    [SQ_ACT_LARGER]      = {SDLK_PLUS, CTRL, "larger", "+", "A larger interface", "Larger, as far as the window has room"},
    [SQ_ACT_SMALLER]     = {SDLK_MINUS, CTRL, "smaller", "–", "A smaller interface", NULL},
    [SQ_ACT_FULLSCREEN]  = {SDLK_F11, 0, "fullscreen", "Full", "Full screen", NULL},
    [SQ_ACT_QUIT]        = {SDLK_q, CTRL, "quit", "Quit", "Quit", NULL},

    OVERLAY(SPRINGS)    = {SDLK_F2, 0, "show_springs", "Springs", "Springs, coloured by strain", NULL},
    OVERLAY(PRESSURE)   = {SDLK_F3, 0, "show_pressure", "Pressure", "The push of the gas", NULL},
    OVERLAY(PARTICLES)  = {SDLK_F4, 0, "show_particles", "Particles", "The point masses", NULL},
    OVERLAY(VELOCITIES) = {SDLK_F5, 0, "show_velocities", "Velocities", "Each particle's velocity", NULL},
    OVERLAY(FORCES)     = {SDLK_F6, 0, "show_forces", "Net forces", "Each particle's net force", NULL},
    OVERLAY(NORMALS)    = {SDLK_F7, 0, "show_normals", "Normals", "The surface's normals", NULL},
    OVERLAY(CONTACTS)   = {SDLK_F8, 0, "show_contacts", "Contacts", "Contacts and their forces", NULL},
    OVERLAY(BOXES)      = {SDLK_F9, 0, "show_boxes", "Boxes", "Bounding boxes", NULL},
    OVERLAY(WIREFRAME)  = {SDLK_f, 0, "show_wireframe", "Wireframe", "The edges of the mesh", NULL},
    OVERLAY(LIQUID)     = {SDLK_l, CTRL, "show_liquid", "Liquid", "Pressure in the liquid", NULL}};
/* clang-format on */

sq_key_group sq_group_of(sq_action action) {
    static const sq_action firsts[SQ_KEY_GROUP_COUNT] = {SQ_ACT_GRAB,   SQ_ACT_UNDO, SQ_ACT_PAUSE,
                                                         SQ_ACT_NEW,    SQ_ACT_LEFT, SQ_ACT_MENU,
                                                         SQ_ACT_OVERLAY};
    uint32_t group = 0;
    while (group + 1 < SQ_KEY_GROUP_COUNT && action >= firsts[group + 1]) {
        group++;
    }
    return (sq_key_group)group;
}

const sq_binding *sq_binding_of(sq_action action) {
    return &bindings[action];
}

sq_action sq_keyed_tool(sq_action tool) {
    uint32_t keyed = tool;
    while (keyed > SQ_ACT_GRAB && keyed <= SQ_ACT_DELETE && !bindings[keyed].key) {
        keyed--;
    }
    return (sq_action)keyed;
}

sq_action sq_next_variant(sq_action keyed, sq_action chosen) {
    const sq_action next = (sq_action)(chosen + 1);
    return sq_keyed_tool(chosen) == keyed && sq_keyed_tool(next) == keyed ? next : keyed;
}

sq_action sq_action_named(const char *name, size_t length) {
    for (uint32_t action = SQ_ACT_NOTHING + 1; action < SQ_ACTION_COUNT; action++) {
        if (strlen(bindings[action].name) == length &&
            strncasecmp(bindings[action].name, name, length) == 0) {
            return (sq_action)action;
        }
    }
    return SQ_ACT_NOTHING;
}
