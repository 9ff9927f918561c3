#include "ui/bindings.h"

#include <SDL.h>

#define OVERLAY(which) [SQ_ACT_OVERLAY + SQ_SHOW_##which]

enum {
    CTRL = SQ_KEY_CTRL,
    HELD = SQ_KEY_REPEATS
};

/* clang-format off */
static const sq_binding bindings[SQ_ACTION_COUNT] = {
    [SQ_ACT_GRAB]       = {SDLK_q, 0, "Q", "Grab", "Grab and throw", "Drag a body or a pin; let go to throw it"},
    [SQ_ACT_SELECT]     = {SDLK_s, 0, "S", "Select", "Select, move, turn, scale", "Click, or drag a box; Shift adds. Drag to move, the round handle to turn, the square one to scale."},
    [SQ_ACT_BALL]       = {SDLK_1, 0, "1", "Ball", "Add a pressure ball", NULL},
    [SQ_ACT_JELLY]      = {SDLK_2, 0, "2", "Jelly", "Add a jelly", NULL},
    [SQ_ACT_BLOB]       = {SDLK_3, 0, "3", "Blob", "Add a blob", NULL},
    [SQ_ACT_ROPE]       = {SDLK_4, 0, "4", "Rope", "Add a rope", NULL},
    [SQ_ACT_CLOTH]      = {SDLK_5, 0, "5", "Cloth", "Add a cloth", NULL},
    [SQ_ACT_WALL]       = {SDLK_w, 0, "W", "Wall", "Draw a wall", "Drag out a wall; with Shift, draw it freehand"},
    [SQ_ACT_WATER]      = {SDLK_a, 0, "A", "Water", "Add water (Shift: sensor)", "Drag out a box of water; with Shift, a sensor"},
    [SQ_ACT_DRAW_JELLY] = {SDLK_d, 0, "D", "Draw", "Draw a jelly", "Draw a loop, and it turns to jelly"},
    [SQ_ACT_DRAW_BALL]  = {SDLK_b, 0, "B", "Bag", "Draw a bag of gas", "Draw a loop, and it fills with gas"},
    [SQ_ACT_TIE]        = {SDLK_t, 0, "T", "Tie", "Tie a rope", "Drag out a rope. It ties itself to the bodies or walls at its ends."},
    [SQ_ACT_SPRING]     = {SDLK_n, 0, "N", "Spring", "Particles and springs", "Drag from a particle to another, or into space for a new one. Click to select; Tab steps, P pins, Del removes."},
    [SQ_ACT_PIN]        = {SDLK_p, 0, "P", "Pin", "Pin or unpin", "Click a body to pin or unpin its nearest particle"},
    [SQ_ACT_PUMP]       = {SDLK_EQUALS, HELD, "+", "Pump", "Pump gas into a ball", NULL},
    [SQ_ACT_DEFLATE]    = {SDLK_MINUS, HELD, "-", "Vent", "Let gas out of a ball", NULL},
    [SQ_ACT_KNIFE]      = {SDLK_k, 0, "K", "Knife", "Cut", "Drag across ropes, cloth or balls, or right through a jelly"},
    [SQ_ACT_ERASE]      = {SDLK_e, 0, "E", "Erase", "Erase scenery", "Erase walls, water and sensors"},
    [SQ_ACT_DELETE]     = {SDLK_DELETE, 0, "Del", "Delete", "Remove", "Remove a body"},

    [SQ_ACT_UNDO]          = {SDLK_z, CTRL | HELD, "Ctrl+Z", "Undo", "Undo", NULL},
    [SQ_ACT_REDO]          = {SDLK_y, CTRL | HELD, "Ctrl+Y", "Redo", "Redo", NULL},
    [SQ_ACT_DUPLICATE]     = {SDLK_d, CTRL, "Ctrl+D", "", "Duplicate the selection", NULL},
    [SQ_ACT_SELECT_ALL]    = {SDLK_a, CTRL, "Ctrl+A", "", "Select all", NULL},
    [SQ_ACT_NEXT_PARTICLE] = {SDLK_TAB, HELD, "Tab", "", "Select the next particle", NULL},
    [SQ_ACT_GRAVITY]       = {SDLK_g, 0, "G", "Gravity", "Gravity on or off", NULL},
    [SQ_ACT_INTEGRATOR]    = {SDLK_i, 0, "I", "Heun", "Integrate by Euler or Heun", NULL},
    [SQ_ACT_SWITCH_CUT]    = {SDLK_o, 0, "O", "", "New picture: cut out or whole", NULL},

    [SQ_ACT_PAUSE]     = {SDLK_SPACE, 0, "Space", "Pause", "Pause or go on", NULL},
    [SQ_ACT_STEP]      = {SDLK_PERIOD, HELD, ".", "Step", "Step a tick on", NULL},
    [SQ_ACT_STEP_BACK] = {SDLK_COMMA, HELD, ",", "Back", "Step a tick back", NULL},
    [SQ_ACT_REWIND]    = {SDLK_BACKSPACE, 0, "Bksp", "Rewind", "Hold to rewind", NULL},
    [SQ_ACT_SLOW]      = {SDLK_l, 0, "L", "Slow", "Slow motion on or off", NULL},
    [SQ_ACT_SLOWER]    = {SDLK_LEFTBRACKET, 0, "[", "", "Slower", NULL},
    [SQ_ACT_FASTER]    = {SDLK_RIGHTBRACKET, 0, "]", "", "Faster", NULL},
    [SQ_ACT_TAKE_OVER] = {SDLK_RETURN, 0, "Enter", "Take over", "Take over from here", "Play on live from this moment. No file is changed."},
    [SQ_ACT_RESET]     = {SDLK_r, 0, "R", "Restart", "Start again", NULL},

    [SQ_ACT_NEW]        = {SDLK_n, CTRL, "Ctrl+N", "New", "Start an empty room", NULL},
    [SQ_ACT_OPEN]       = {SDLK_o, CTRL, "Ctrl+O", "Open", "Open or import a file", NULL},
    [SQ_ACT_SAVE]       = {SDLK_s, CTRL, "Ctrl+S", "Save", "Save the scene", NULL},
    [SQ_ACT_RECORD]     = {SDLK_F10, 0, "F10", "Record", "Record a replay from now", "Start or stop recording to a replay file"},
    [SQ_ACT_CLIP]       = {SDLK_c, 0, "C", "Clip", "Save what just happened", "Save the whole timeline as a replay file"},
    [SQ_ACT_MARK]       = {SDLK_j, 0, "J", "Mark", "Mark one end of a GIF", "Mark this moment as one end of the next GIF"},
    [SQ_ACT_GIF]        = {SDLK_x, 0, "X", "GIF", "Export a GIF", "Export a GIF from the mark to here, or of the last five seconds"},
    [SQ_ACT_SCREENSHOT] = {SDLK_F12, 0, "F12", "Photo", "Save a screenshot", NULL},
    [SQ_ACT_RESTORE]    = {0, 0, "", "Restore", "Open it again", NULL},
    [SQ_ACT_DISCARD]    = {0, 0, "", "Discard", "Throw it away", NULL},
    [SQ_ACT_NEXT_LEVEL] = {0, 0, "", "Next level", "Or press Enter", NULL},
    [SQ_ACT_WATCH_BEST] = {0, 0, "", "Watch the best", "Play the replay of your best time", NULL},

    [SQ_ACT_LEFT]     = {SDLK_LEFT, HELD, "Left", "", "Look left, or roll left", NULL},
    [SQ_ACT_RIGHT]    = {SDLK_RIGHT, HELD, "Right", "", "Look right, or roll right", NULL},
    [SQ_ACT_UP]       = {SDLK_UP, HELD, "Up", "", "Look up, or jump", NULL},
    [SQ_ACT_DOWN]     = {SDLK_DOWN, HELD, "Down", "", "Look down, or stick", NULL},
    [SQ_ACT_PUFF]     = {SDLK_z, 0, "Z", "", "Hold to puff up", NULL},
    [SQ_ACT_ZOOM_IN]  = {SDLK_PAGEUP, HELD, "PgUp", "", "Zoom in", NULL},
    [SQ_ACT_ZOOM_OUT] = {SDLK_PAGEDOWN, HELD, "PgDn", "", "Zoom out", NULL},
    [SQ_ACT_FIT]      = {SDLK_HOME, 0, "Home", "Fit", "Show the whole scene", NULL},

    [SQ_ACT_MENU]        = {SDLK_ESCAPE, 0, "Esc", "Menu", "Cancel, or open the menu", "Scenes, challenges and settings"},
    [SQ_ACT_HELP]        = {SDLK_F1, 0, "F1", "Help", "List the keys", NULL},
    [SQ_ACT_INSPECTOR]   = {SDLK_m, 0, "M", "Material", "Materials and the world", "Sliders for what you last touched, or for the world"},
    [SQ_ACT_SNAP]        = {SDLK_h, 0, "H", "Snap", "Snap to a grid", "Snap to quarter metres and to 15 degrees"},
    [SQ_ACT_MUTE]        = {SDLK_u, 0, "U", "Mute", "Sound on or off", NULL},
    [SQ_ACT_COLOR_BLIND] = {0, 0, "", "", "Blue for squeezed, grey for at rest, orange for stretched", NULL},
    [SQ_ACT_LARGER]      = {SDLK_EQUALS, CTRL, "Ctrl +", "+", "A larger interface", "Larger, as far as the window has room"},
    [SQ_ACT_SMALLER]     = {SDLK_MINUS, CTRL, "Ctrl -", "–", "A smaller interface", NULL},
    [SQ_ACT_FULLSCREEN]  = {SDLK_F11, 0, "F11", "Full", "Full screen", NULL},
    [SQ_ACT_QUIT]        = {SDLK_q, CTRL, "Ctrl+Q", "Quit", "Quit", NULL},

    OVERLAY(SPRINGS)    = {SDLK_F2, 0, "F2", "Springs", "Springs, coloured by strain", NULL},
    OVERLAY(PRESSURE)   = {SDLK_F3, 0, "F3", "Pressure", "The push of the gas", NULL},
    OVERLAY(PARTICLES)  = {SDLK_F4, 0, "F4", "Particles", "The point masses", NULL},
    OVERLAY(VELOCITIES) = {SDLK_F5, 0, "F5", "Velocities", "Each particle's velocity", NULL},
    OVERLAY(FORCES)     = {SDLK_F6, 0, "F6", "Net forces", "Each particle's net force", NULL},
    OVERLAY(NORMALS)    = {SDLK_F7, 0, "F7", "Normals", "Each edge's normal", NULL},
    OVERLAY(CONTACTS)   = {SDLK_F8, 0, "F8", "Contacts", "Contacts and their forces", NULL},
    OVERLAY(BOXES)      = {SDLK_F9, 0, "F9", "Boxes", "Bounding boxes", NULL}};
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

/* The digit row needs Shift on some layouts, and others have no Latin letters. There, a key means
 * what it would on a US keyboard. The keypad doubles for the main keys. */
static SDL_Keycode plain_key(SDL_Keysym key) {
    const int32_t code = (int32_t)key.scancode;
    const bool foreign = key.sym > SDLK_DELETE && !(key.sym & SDLK_SCANCODE_MASK);
    if (code >= SDL_SCANCODE_1 && code <= SDL_SCANCODE_5) {
        return SDLK_1 + code - SDL_SCANCODE_1;
    }
    if (code >= SDL_SCANCODE_KP_1 && code <= SDL_SCANCODE_KP_5) {
        return SDLK_1 + code - SDL_SCANCODE_KP_1;
    }
    if (foreign && code >= SDL_SCANCODE_A && code <= SDL_SCANCODE_Z) {
        return SDLK_a + code - SDL_SCANCODE_A;
    }
    if (foreign && (code == SDL_SCANCODE_PERIOD || code == SDL_SCANCODE_COMMA)) {
        return code == SDL_SCANCODE_PERIOD ? SDLK_PERIOD : SDLK_COMMA;
    }
    if (foreign && (code == SDL_SCANCODE_LEFTBRACKET || code == SDL_SCANCODE_RIGHTBRACKET)) {
        return code == SDL_SCANCODE_LEFTBRACKET ? SDLK_LEFTBRACKET : SDLK_RIGHTBRACKET;
    }
    if (key.sym == SDLK_KP_ENTER) {
        return SDLK_RETURN;
    }
    if (key.sym == SDLK_PLUS || key.sym == SDLK_KP_PLUS) {
        return SDLK_EQUALS;
    }
    return key.sym == SDLK_KP_MINUS ? SDLK_MINUS : key.sym;
}

sq_action sq_action_for_key(SDL_Keysym key, bool repeat) {
    const uint32_t control = key.mod & (KMOD_CTRL | KMOD_GUI) ? SQ_KEY_CTRL : 0;
    for (uint32_t action = SQ_ACT_NOTHING + 1; action < SQ_ACTION_COUNT && !(key.mod & KMOD_LALT);
         action++) {
        const sq_binding *binding = &bindings[action];
        if (binding->key != 0 && binding->key == plain_key(key) &&
            (binding->flags & SQ_KEY_CTRL) == control &&
            (!repeat || binding->flags & SQ_KEY_REPEATS)) {
            return action == SQ_ACT_UNDO && key.mod & KMOD_SHIFT ? SQ_ACT_REDO : (sq_action)action;
        }
    }
    return SQ_ACT_NOTHING;
}
