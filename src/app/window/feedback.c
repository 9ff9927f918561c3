#include "app/window/feedback.h"

#include "view/palette.h"

void sq_open_feedback(sq_feedback *feedback, const sq_preferences *preferences) {
    feedback->preferences = preferences;
    sq_open_audio(&feedback->audio);
}

void sq_close_feedback(sq_feedback *feedback) {
    sq_close_audio(&feedback->audio);
}

static void play_sound(sq_feedback *feedback, sq_noise noise) {
    if (!feedback->preferences->muted) {
        sq_play(&feedback->audio, noise);
    }
}

void sq_play_impacts(sq_feedback *feedback, const sq_scene *scene) {
    sq_noise knocks[SQ_MOST_KNOCKS];
    const uint32_t count =
        feedback->audio.device
            ? sq_trigger_sounds(&feedback->triggers, feedback->probe, scene, knocks)
            : 0;
    for (uint32_t i = count; i > 0; i--) {
        play_sound(feedback, knocks[i - 1]);
    }
}

void sq_play_events(sq_feedback *feedback, const sq_scene *scene) {
    bool heard[2] = {false, false};
    for (sq_event_reading event; feedback->probe->take_event(scene, &event);) {
        const bool popped = event.type == SQ_EVENT_POPPED;
        if (!popped && event.type != SQ_EVENT_CUT) {
            continue;
        }
        const sq_body_reading body = feedback->probe->body(scene, event.body);
        sq_burst(&feedback->effects, event.point, body.id.serial ? body.color : sq_rgb(SQ_WHITE),
                 popped ? 40 : 8, popped ? 9.0f : 3.5f);
        if (!heard[popped]) {
            play_sound(feedback, (sq_noise){popped ? SQ_SOUND_POP : SQ_SOUND_SNIP,
                                            popped ? 1.0f : 0.6f, 1.0f, 0.0f});
        }
        heard[popped] = true;
    }
}

void sq_skip_events(const sq_feedback *feedback, const sq_scene *scene) {
    for (sq_event_reading passed; feedback->probe->take_event(scene, &passed);) {
    }
}

void sq_play_fanfare(sq_feedback *feedback, sq_box goal) {
    static const float chord[] = {1.0f, 1.25f, 1.5f, 2.0f};
    sq_burst(&feedback->effects, sq3_from_plane(sq_box_center(goal)), sq_rgb(SQ_GOAL), 120, 14.0f);
    for (uint32_t i = 0; i < SQ_COUNT_OF(chord); i++) {
        play_sound(feedback, (sq_noise){SQ_SOUND_CHIME, 0.6f, chord[i], 0.09f * (float)i});
    }
}
