/* Sparks and sounds for what happens in the world. */
#pragma once

#include "app/window/audio.h"
#include "formats/preferences.h"
#include "ui/sound/liquid_triggers.h"
#include "ui/sound/sound_triggers.h"
#include "view/effects.h"

typedef struct sq_feedback {
    const sq_probe *probe; /* of the open scene */
    sq_effects effects;
    sq_audio audio;
    sq_sound_triggers triggers;
    sq_liquid_triggers liquid;
    const sq_preferences *preferences; /* lent; they say whether it is muted */
} sq_feedback;

/* It must stay put until it is closed. */
void sq_open_feedback(sq_feedback *feedback, const sq_preferences *preferences);
void sq_close_feedback(sq_feedback *feedback);

/* After each tick. */
void sq_play_impacts(sq_feedback *feedback, const sq_scene *scene);

/* Pops and cuts. Both take the events from the world. */
void sq_play_events(sq_feedback *feedback, const sq_scene *scene);
void sq_skip_events(sq_feedback *feedback, const sq_scene *scene);

void sq_play_fanfare(sq_feedback *feedback, sq_box goal);
