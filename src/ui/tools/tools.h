/* Tools turn the pointer into commands. */
#pragma once

#include "play/session.h"
#include "ui/bindings.h"
#include "view/camera.h"
#include "view/draw_list.h"
#include "view3d/camera.h"

typedef struct sq_pointing {
    sq_session *session;
    sq_notes *notes; /* a refusal becomes a warning */
    sq_vec2 pixel;
    float scale; /* px in a point */
    bool shift;
    bool paused; /* no tick is coming */

    /* In 2D. */
    const sq_camera *camera;
    sq_vec2 at;  /* m, rounded as a replay stores it */
    float reach; /* m */
    float point; /* m in a point of the screen */

    /* In 3D. */
    const sq3_camera *camera3d;
} sq_pointing;

typedef enum sq_drag {
    SQ_DRAG_NOTHING,
    SQ_DRAG_VIEW, /* only a click would do anything, so a drag looks around */
    SQ_DRAG_BOX,
    SQ_DRAG_MOVE,
    SQ_DRAG_TURN,
    SQ_DRAG_SCALE,
    SQ_DRAG_MOTION /* the handle of a wall's */
} sq_drag;

/* What a stroke of the eraser takes. */
typedef enum sq_rubbing {
    SQ_RUB_ANYTHING,
    SQ_RUB_WALLS,
    SQ_RUB_LIQUID,
    SQ_RUB_CLICKED /* something under liquid, unless the click turns into a drag */
} sq_rubbing;

/* Where a 3D gesture has got to. */
typedef struct sq3_stroke {
    sq_vec3 start, end;
    float depth;  /* m in front of the camera at which the pointer is taken to be */
    float height; /* m, of a block */
    bool in_air;  /* the wheel has lifted the end of a rope off the walls */
} sq3_stroke;

typedef struct sq_toolset sq_toolset;

typedef struct sq_tools {
    const sq_toolset *set;
    sq_action chosen;
    bool snap;
    sq_liquid_name liquid;
    float pour_notches; /* of the wheel, by which the stream is wider than usual */
    sq_items selection;
    bool building; /* a part has been made, and time waits so that it can be joined */

    /* The gesture, from a press to its release. */
    bool pressed;
    bool dragged;  /* further than a shaky click */
    bool undoable; /* it has its undo step already */
    sq_vec2 start_pixel;
    sq_vec2 start, last, pivot;
    sq_path path;
    sq3_stroke stroke;
    bool uses_wheel;
    float notches; /* of the wheel, that it has yet to act on */
    sq_drag drag;
    sq_rubbing rubbing;
    sq_vec2 hand_velocity; /* m/s, smoothed */
    sq_item anchor;        /* the particle that a spring or a rope is drawn from, or a wall */
    sq_action part;        /* of that wall's motion */
    uint64_t next_repeat;  /* tick */
} sq_tools;

void sq_free_tools(sq_tools *tools);
bool sq_tool_is_allowed(const sq_toolset *set, sq_action tool, const sq_challenge *challenge);

/* What the tool's key does: some act at the cursor at once, and the rest are chosen. */
bool sq_tool_strikes(const sq_toolset *set, sq_action tool);
void sq_strike_tool(sq_tools *tools, sq_action tool, const sq_pointing *pointing);

/* Returns false if there was nothing for the tool to do. */
bool sq_press_tool(sq_tools *tools, const sq_pointing *pointing);

/* Before each tick, pressed or not. */
void sq_move_hand(const sq_tools *tools, const sq_pointing *pointing);

/* Whenever the pointer or the clock has moved. */
void sq_move_tool(sq_tools *tools, const sq_pointing *pointing);
void sq_release_tool(sq_tools *tools, const sq_pointing *pointing);

/* Returns false if the gesture has no use for the wheel. */
bool sq_turn_tool(sq_tools *tools, const sq_pointing *pointing, float notches);

/* Like a release, but what was being drawn is dropped. */
void sq_cancel_tool(sq_tools *tools, const sq_pointing *pointing);

/* Chooses the spring tool, and steps through a body's particles. */
void sq_select_next_particle(sq_tools *tools, const sq_pointing *pointing);

static inline void sq_choose_next_liquid(sq_tools *tools) {
    tools->liquid = (sq_liquid_name)((tools->liquid + 1) % SQ_LIQUID_NAME_COUNT);
}

const char *sq_liquid_label(sq_liquid_name name);
/* As 0xRRGGBB. */
uint32_t sq_liquid_tint(sq_liquid_name name);

static inline bool sq_tool_selects(const sq_tools *tools) {
    return tools->chosen == SQ_ACT_SELECT || tools->chosen == SQ_ACT_SPRING;
}

static inline bool sq_shows_selection(const sq_tools *tools) {
    return sq_tool_selects(tools) && tools->selection.count > 0;
}

/* Things would fall out of the hand that arranges them. */
static inline bool sq_tool_holds_time(const sq_tools *tools) {
    return tools->building || (tools->pressed && sq_builds_machines(tools->chosen)) ||
           (tools->pressed && tools->dragged && tools->drag != SQ_DRAG_VIEW &&
            (tools->drag >= SQ_DRAG_MOVE || tools->chosen == SQ_ACT_SPRING));
}

/* sending.c */

/* With no undo step. */
void sq_send(const sq_pointing *pointing, const sq_command *command);

/* Lets go of whatever the world's hand holds or pours. A pour with a time limit is a script's. */
void sq_send_release(const sq_tools *tools, const sq_pointing *pointing);

/* Only if there is something to steer, and they have changed. */
void sq_send_controls(const sq_pointing *pointing, sq_controls wanted);
/* As an undo step of its own, unless it continues the last. */
bool sq_send_edit(const sq_pointing *pointing, const sq_command *command, bool continues);
/* As part of the gesture, or else as an undo step of its own. */
bool sq_edit(sq_tools *tools, const sq_pointing *pointing, const sq_command *command);

/* selection.c */
void sq_select_only(sq_tools *tools, sq_item item);
void sq_toggle_selected(sq_tools *tools, sq_item item);
void sq_select_all(sq_tools *tools, const sq_pointing *pointing);
void sq_prune_selection(sq_tools *tools, const sq_scene *scene);
void sq_duplicate_selection(sq_tools *tools, const sq_pointing *pointing);
/* Turns the selection, or with none the pointed body, rigid; or soft if it all is rigid. */
void sq_toggle_rigid(sq_tools *tools, const sq_pointing *pointing);
