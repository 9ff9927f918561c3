/* The one table of actions and their usual keys. The keymap, the buttons and the help page all read
 * it. */
#pragma once

#include "view/overlays.h"

#include <SDL_keyboard.h>

typedef enum sq_action {
    SQ_ACT_NOTHING,

    /* Tools, in the order of the toolbar. */
    SQ_ACT_GRAB,
    SQ_ACT_SELECT,
    SQ_ACT_BALL,
    SQ_ACT_JELLY,
    SQ_ACT_BLOB,
    SQ_ACT_ROPE,
    SQ_ACT_CLOTH,
    SQ_ACT_WALL,
    SQ_ACT_WATER, /* from here to the water balloon, on the toolbar's page of liquid */
    SQ_ACT_POUR,
    SQ_ACT_TAP,
    SQ_ACT_DRAIN,
    SQ_ACT_SEA,
    SQ_ACT_WATER_BALLOON,
    SQ_ACT_DRAW_JELLY,
    SQ_ACT_DRAW_BALL,
    SQ_ACT_TIE,
    SQ_ACT_SPRING,
    SQ_ACT_PIN,
    SQ_ACT_PLANK, /* from here to the belt, on the toolbar's page of machines */
    SQ_ACT_WHEEL,
    SQ_ACT_DRAW_RIGID,
    SQ_ACT_HINGE,
    SQ_ACT_SLIDER,
    SQ_ACT_WELD,
    SQ_ACT_DRIVE,
    SQ_ACT_SWING,
    SQ_ACT_TRAVEL,
    SQ_ACT_SPIN,
    SQ_ACT_BELT,
    SQ_ACT_PUMP,
    SQ_ACT_DEFLATE,
    SQ_ACT_KNIFE,
    SQ_ACT_ERASE,
    SQ_ACT_DELETE,

    /* Other changes to the world. */
    SQ_ACT_UNDO,
    SQ_ACT_REDO,
    SQ_ACT_DUPLICATE,
    SQ_ACT_HARDEN,
    SQ_ACT_SELECT_ALL,
    SQ_ACT_NEXT_PARTICLE,
    SQ_ACT_NEXT_LIQUID,
    SQ_ACT_GRAVITY,
    SQ_ACT_INTEGRATOR,
    SQ_ACT_SWITCH_CUT,

    /* Time. */
    SQ_ACT_PAUSE,
    SQ_ACT_STEP,
    SQ_ACT_STEP_BACK,
    SQ_ACT_REWIND,
    SQ_ACT_SLOW,
    SQ_ACT_SLOWER,
    SQ_ACT_FASTER,
    SQ_ACT_TAKE_OVER,
    SQ_ACT_RESET,

    /* Files. */
    SQ_ACT_NEW,
    SQ_ACT_OPEN,
    SQ_ACT_SAVE,
    SQ_ACT_DIMENSION,
    SQ_ACT_RECORD,
    SQ_ACT_CLIP,
    SQ_ACT_MARK,
    SQ_ACT_GIF,
    SQ_ACT_SCREENSHOT,
    SQ_ACT_RESTORE,
    SQ_ACT_DISCARD,
    SQ_ACT_NEXT_LEVEL,
    SQ_ACT_WATCH_BEST,

    /* The camera, or else a body that is steered. */
    SQ_ACT_LEFT,
    SQ_ACT_RIGHT,
    SQ_ACT_UP,
    SQ_ACT_DOWN,
    SQ_ACT_PUFF,
    SQ_ACT_ZOOM_IN,
    SQ_ACT_ZOOM_OUT,
    SQ_ACT_FIT,

    /* The interface. */
    SQ_ACT_MENU,
    SQ_ACT_HELP,
    SQ_ACT_INSPECTOR,
    SQ_ACT_SNAP,
    SQ_ACT_MUTE,
    SQ_ACT_COLOR_BLIND,
    SQ_ACT_RESET_KEYS,
    SQ_ACT_LARGER,
    SQ_ACT_SMALLER,
    SQ_ACT_FULLSCREEN,
    SQ_ACT_QUIT,

    SQ_ACT_OVERLAY, /* and one more for each further sq_overlay */
    SQ_ACTION_COUNT = SQ_ACT_OVERLAY + SQ_OVERLAY_COUNT
} sq_action;

typedef enum sq_key_group {
    SQ_KEYS_TOOLS,
    SQ_KEYS_EDIT,
    SQ_KEYS_TIME,
    SQ_KEYS_FILES,
    SQ_KEYS_VIEW,
    SQ_KEYS_INTERFACE,
    SQ_KEYS_OVERLAYS,
    SQ_KEY_GROUP_COUNT
} sq_key_group;

enum sq_key_flag {
    SQ_KEY_CTRL = 1,
    SQ_KEY_REPEATS = 2
};

typedef struct sq_binding {
    SDL_Keycode key; /* 0 if it has only a button, or is a variant of the tool before it */
    uint32_t flags;
    const char *name;  /* in the settings, and in braces in a hint or a tip */
    const char *label; /* for its button */
    const char *help;  /* a few words, for the list of keys */
    const char *tip;   /* more, for its button; may be NULL */
} sq_binding;

const sq_binding *sq_binding_of(sq_action action);
sq_key_group sq_group_of(sq_action action);
/* In any letter case; SQ_ACT_NOTHING if there is none. */
sq_action sq_action_named(const char *name, size_t length);

static inline bool sq_works_liquid(sq_action tool) {
    return tool >= SQ_ACT_WATER && tool <= SQ_ACT_WATER_BALLOON;
}

static inline bool sq_builds_machines(sq_action tool) {
    return tool >= SQ_ACT_PLANK && tool <= SQ_ACT_BELT;
}

static inline bool sq_makes_joints(sq_action tool) {
    return tool >= SQ_ACT_HINGE && tool <= SQ_ACT_DRIVE;
}

static inline bool sq_moves_walls(sq_action tool) {
    return tool >= SQ_ACT_SWING && tool <= SQ_ACT_BELT;
}

/* The tool whose key chooses this one: itself, unless it is a variant. */
sq_action sq_keyed_tool(sq_action tool);
/* What a tool's key chooses. Pressed again, it goes round the tool's variants. */
sq_action sq_next_variant(sq_action keyed, sq_action chosen);

/* Even under a dialog, or while typing. */
static inline bool sq_works_anywhere(sq_action action) {
    return action == SQ_ACT_MENU || action == SQ_ACT_QUIT || action == SQ_ACT_FULLSCREEN ||
           action == SQ_ACT_SCREENSHOT;
}
