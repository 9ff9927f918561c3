/* Everything that is drawn over the world during play. It changes nothing itself: it returns what
 * was asked for. */
#pragma once

#include "play/record.h"
#include "ui/controls.h"
#include "ui/panels/gauge.h"
#include "ui/tools/toolset.h"
#include "view/lens.h"

typedef struct sq_status {
    const sq_scene *scene;
    const sq_probe *probe;
    const sq_toolset *toolset;
    sq_lens lens;
    const sq_gauge *gauge;
    const sq_items *selection;
    sq_action tool;
    sq_liquid_name liquid;    /* that the tools make */
    bool on[SQ_ACTION_COUNT]; /* which buttons are lit */
    double frames_per_second, tick_milliseconds;
    double speed;
    double kept_up; /* share of the wanted speed */
    bool show_hint;
    bool building; /* time waits for the player to finish a machine */
    bool offers_restore;
    const char *message; /* may be NULL */
    bool message_is_error;

    const sq_history *history;
    bool from_file; /* a replay that has not been taken over */
    bool reviewing; /* the past is shown, not the present */
    uint64_t tick, last_tick;
    uint64_t mark; /* where a GIF starts, if SQ_ACT_MARK is on */
} sq_status;

typedef struct sq_request {
    sq_action action;
    bool rewinds, seeks;
    uint64_t tick;
    bool commands;
    bool continues;     /* the drag that sent the last command, so they undo as one */
    sq_command command; /* its items are the selection's */
} sq_request;

sq_request sq_show_hud(sq_ui *ui, const sq_status *status);

/* The part of the screen that the bars leave for the scene. */
sq_box sq_scene_area(sq_vec2 size);

/* The parts. The bars return their top edge. */
float sq_show_timeline(sq_ui *ui, const sq_status *status, sq_request *request);
float sq_show_buttons(sq_ui *ui, const sq_status *status, float bottom, sq_request *request);
float sq_show_toolbar(sq_ui *ui, const sq_status *status, float bottom, sq_request *request);

#define SQ_INSPECTOR_WIDTH 264.0f
void sq_show_inspector(sq_ui *ui, const sq_status *status, sq_vec2 corner, sq_request *request);
