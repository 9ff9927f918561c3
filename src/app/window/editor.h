/* The tools in the player's hand, and the actions that change the world. */
#pragma once

#include "app/window/input.h"
#include "app/window/messages.h"
#include "ui/tools/toolset.h"

typedef struct sq_editor {
    sq_tools tools;
    sq_vec3 usual_gravity; /* what switching it back on gives */
    bool loose_hand;       /* a jump in time may have left the world's hand holding something */
    bool inspecting;
    bool hint_followed; /* a tool has been used in this scene */
} sq_editor;

/* For a scene that has just been opened. */
void sq_reset_editor(sq_editor *editor, const sq_toolset *toolset, const sq_scene *scene);

bool sq_edit_is_allowed(const sq_editor *editor, sq_action action, const sq_challenge *challenge);

/* Only chooses it, even if its key would act at the cursor. */
void sq_choose_tool(sq_editor *editor, sq_action tool);

/* Does what the key of a tool or an edit does. The session must be live. */
void sq_apply_edit(sq_editor *editor, sq_action action, const sq_pointing *pointing,
                   sq_messages *messages);

/* Sends what the pointer, the keys and a gamepad ask of the world, before each live tick. */
void sq_send_input(sq_editor *editor, sq_input *input, bool playing, const sq_pointing *pointing);
