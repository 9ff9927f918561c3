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

static void play_liquid(sq_feedback *feedback, const sq_scene *scene) {
    const sq_noise splash = sq_listen_to_liquid(&feedback->liquid, feedback->probe, scene);
    const sq_water_levels levels = feedback->liquid.levels;
    if (splash.loudness > 0.0f) {
        sq_play(&feedback->audio, splash);
    }
    if (levels.rush > 0.0f || levels.churn > 0.0f) {
        sq_play_water(&feedback->audio, levels);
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
    if (feedback->audio.device && !feedback->preferences->muted) {
        play_liquid(feedback, scene);
    } else {
        sq_forget_liquid(&feedback->liquid);
    }
}

typedef struct flourish {
    sq_sound sound;
    float loudness;
    uint32_t sparks;
    float speed;    /* m/s */
    uint32_t color; /* 0 for the body's */
} flourish;

void sq_play_events(sq_feedback *feedback, const sq_scene *scene) {
    static const flourish flourishes[] = {
        [SQ_EVENT_POPPED] = {SQ_SOUND_POP, 1.0f, 40, 9.0f, 0},
        [SQ_EVENT_CUT] = {SQ_SOUND_SNIP, 0.6f, 8, 3.5f, 0},
        [SQ_EVENT_JOINT_BROKE] = {SQ_SOUND_CRACK, 0.9f, 24, 7.0f, SQ_AMBER}};
    static const flourish burst = {SQ_SOUND_BURST, 1.0f, 14, 6.0f, 0};
    bool heard[SQ_SOUND_COUNT] = {false};
    for (sq_event_reading event; feedback->probe->take_event(scene, &event);) {
        if (event.type >= SQ_COUNT_OF(flourishes) || flourishes[event.type].sparks == 0) {
            continue;
        }
        const flourish *shown = event.wet ? &burst : &flourishes[event.type];
        const sq_body_reading body = feedback->probe->body(scene, event.body);
        const sq_color own = body.id.serial ? body.color : sq_rgb(SQ_WHITE);
        sq_burst(&feedback->effects, event.point, shown->color ? sq_rgb(shown->color) : own,
                 shown->sparks, shown->speed);
        if (!heard[shown->sound]) {
            play_sound(feedback, (sq_noise){shown->sound, shown->loudness, 1.0f, 0.0f});
        }
        heard[shown->sound] = true;
    }
}

void sq_skip_events(sq_feedback *feedback, const sq_scene *scene) {
    sq_forget_liquid(&feedback->liquid);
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
