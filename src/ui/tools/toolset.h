/* The tools of one dimension. tools.c runs their gestures, and knows nothing of the world. */
#pragma once

#include "ui/probe.h"
#include "ui/tools/tools.h"

#define SQ_GRID 0.25f /* m */

static inline float sq_in_steps(float value, float step) {
    return step * roundf(value / step);
}

typedef void sq_gesture(sq_tools *tools, const sq_pointing *pointing);

typedef struct sq_tool {
    sq_verb verb;       /* that a challenge must allow */
    sq_gesture *strike; /* what its key does at the cursor; NULL if the key only chooses it */
    sq_gesture *press;  /* NULL if the dimension has no such tool */
    sq_gesture *move, *release; /* may be NULL */
} sq_tool;

struct sq_toolset {
    const sq_tool *tools; /* by action, up to SQ_ACT_DELETE */
    const sq_probe *probe;
    sq_command (*new_command)(sq_verb verb);

    /* How far the pointer is from where it was pressed, in pt. */
    float (*travel)(const sq_tools *tools, const sq_pointing *pointing);
    void (*move_hand)(const sq_tools *tools, const sq_pointing *pointing);

    /* In a scene that may be a moment of the past, and not the session's. */
    sq_body_id (*pointed_body)(const sq_scene *scene, const sq_pointing *pointing);
    /* Whether the tool leaves a drag that starts on no body to the camera. */
    bool (*yields_background)(sq_action tool);
    /* The nearest of the pointed body's; with no body there, the world. */
    sq_item (*pointed_particle)(const sq_pointing *pointing);

    sq_gesture *select_all, *duplicate;

    /* Shows what the tool is about to do. */
    void (*paint)(const sq_tools *tools, const sq_pointing *pointing, sq_draw_list *list);
};

extern const sq_toolset sq_toolset_2d, sq_toolset_3d;

/* Starts a stroke of the pump or the vent, and returns the factor by which it changes the gas. */
float sq_pump_stroke(sq_tools *tools, const sq_pointing *pointing);
sq_gesture sq_keep_pumping;
