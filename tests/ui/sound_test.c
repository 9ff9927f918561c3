#include "support/check.h"
#include "ui/sound/liquid_triggers.h"
#include "ui/sound/sound_triggers.h"

static sq_noise listen_to(sq_session run, const sq_probe *probe, double height) {
    sq_sound_triggers triggers = {0};
    sq_noise knocks[SQ_MOST_KNOCKS];
    uint32_t count = 0;
    while (count == 0 && run.tick < 600) {
        run_ticks(&run, 1);
        count = sq_trigger_sounds(&triggers, probe, &run.scene, knocks);
    }
    if (count > 0) {
        const double fall = 0.5 * 9.81 * pow((double)run.tick / SQ_TICKS_PER_SECOND, 2.0);
        assert_below(height - fall, 0.7); /* it is heard at the floor */
    }
    sq_end_session(&run);
    return count > 0 ? knocks[0] : (sq_noise){0};
}

static sq_noise first_knock(const char *kind, double height) {
    return listen_to(
        start("{'walls':[" FLOOR "],'bodies':[{'kind':'%s','at':[0,%g]}]}", kind, height),
        &sq_probe_2d, height);
}

static sq_noise first_knock_3d(const char *kind, double height) {
    return listen_to(start("{'version':2,'dimensions':3,'walls':[{'box':[[-9,-1,-9],[9,0,9]]}],"
                           "'bodies':[{'kind':'%s','at':[0,%g,0]}]}",
                           kind, height),
                     &sq_probe_3d, height);
}

TEST(knocks_are_heard_in_3d_too) {
    const sq_noise soft = first_knock_3d("ball", 1.5);
    assert_int_equal(soft.sound, SQ_SOUND_BOUNCE);
    assert_between(soft.loudness, 0.1, 0.7 * first_knock_3d("ball", 5.0).loudness);
    assert_int_equal(first_knock_3d("jelly", 2.0).sound, SQ_SOUND_SQUELCH);
    assert_true(first_knock_3d("jelly", 0.53).loudness == 0.0f);
}

TEST(a_harder_knock_is_louder_and_resting_is_silent) {
    assert_int_equal(first_knock("ball", 2.0).sound, SQ_SOUND_BOUNCE);
    assert_int_equal(first_knock("jelly", 2.0).sound, SQ_SOUND_SQUELCH);
    assert_int_equal(first_knock("rigid", 2.0).sound, SQ_SOUND_CLACK);
    assert_above(first_knock("ball", 6.0).loudness, 1.5 * first_knock("ball", 1.5).loudness);
    assert_below(first_knock("jelly", 0.56).loudness, 0.0);
}

TEST(every_sound_is_heard_never_clips_and_ends) {
    float *samples = sq_allocate(SQ_SAMPLE_RATE, sizeof *samples);
    for (uint32_t sound = 0; sound < SQ_SOUND_COUNT; sound++) {
        sq_synth synth = {0};
        for (uint32_t i = 0; i < 40; i++) {
            sq_start_sound(&synth,
                           (sq_noise){(sq_sound)sound, 1.0f, 0.5f + 0.15f * (float)i, 0.0f});
        }
        sq_synthesise(&synth, samples, SQ_SAMPLE_RATE);
        double energy = 0.0;
        for (uint32_t i = 0; i < SQ_SAMPLE_RATE; i++) {
            assert_between(samples[i], -1.0, 1.0);
            energy += samples[i] * samples[i];
        }
        assert_above(energy, 10.0);
        sq_synthesise(&synth, samples, SQ_SAMPLE_RATE);
        for (uint32_t i = SQ_SAMPLE_RATE / 2; i < SQ_SAMPLE_RATE; i++) {
            assert_true(samples[i] == 0.0f);
        }
    }
    free(samples);
}

/* Over a second, with the water stirred once a tick or not at all. */
static double loudness_of(sq_synth *synth, const sq_water_levels *levels) {
    enum {
        BLOCK = SQ_SAMPLE_RATE / SQ_TICKS_PER_SECOND
    };
    float samples[BLOCK];
    double energy = 0.0;
    for (uint32_t tick = 0; tick < SQ_TICKS_PER_SECOND; tick++) {
        if (levels) {
            sq_stir_babble(&synth->babble, *levels);
        }
        sq_synthesise(synth, samples, BLOCK);
        for (uint32_t i = 0; i < BLOCK; i++) {
            assert_between(samples[i], -1.0, 1.0);
            energy += samples[i] * samples[i];
        }
    }
    return sqrt(energy / SQ_SAMPLE_RATE);
}

TEST(water_is_as_loud_as_it_is_stirred_and_falls_silent_when_time_stops) {
    sq_synth synth = {0};
    assert_true(loudness_of(&synth, &(sq_water_levels){0}) == 0.0);
    const double rush = loudness_of(&synth, &(sq_water_levels){0.2f, 0.0f});
    const double trickle = loudness_of(&synth, &(sq_water_levels){0.2f, 0.3f});
    assert_between(rush, 0.003, 0.7 * trickle);
    assert_above(loudness_of(&synth, &(sq_water_levels){1.0f, 1.0f}), 2.0 * trickle);
    (void)loudness_of(&synth, NULL);
    assert_true(loudness_of(&synth, NULL) == 0.0);
}

typedef struct hearing {
    sq_water_levels loudest;
    float splash;
    double first_splash; /* s */
} hearing;

static hearing hear_liquid(sq_session *run, double seconds) {
    sq_liquid_triggers *triggers = sq_allocate(1, sizeof *triggers);
    hearing heard = {0};
    for (uint32_t i = 0; i < seconds * SQ_TICKS_PER_SECOND; i++) {
        run_ticks(run, 1);
        const float splash = sq_listen_to_liquid(triggers, &sq_probe_2d, &run->scene).loudness;
        heard.first_splash =
            heard.splash > 0.0f ? heard.first_splash : i / (double)SQ_TICKS_PER_SECOND;
        heard.splash = sq_max(heard.splash, splash);
        heard.loudest.rush = sq_max(heard.loudest.rush, triggers->levels.rush);
        heard.loudest.churn = sq_max(heard.loudest.churn, triggers->levels.churn);
    }
    free(triggers);
    return heard;
}

static hearing hear_a_fall(double height, double viscosity) {
    sq_session run =
        start("{'version':2,'walls':[" ROOM(2, 9) "],'liquids':[{'box':[[-0.5,%g],[0.5,%g]],"
                                                  "'spacing':0.1,'viscosity':%g}]}",
              height, height + 1.0, viscosity);
    const hearing heard = hear_liquid(&run, 1.3);
    sq_end_session(&run);
    return heard;
}

TEST(liquid_splashes_as_it_lands_and_the_louder_for_a_longer_fall) {
    const hearing high = hear_a_fall(4.0, 0.0);
    assert_between(high.first_splash - sqrt(2.0 * 4.0 / 9.81), -0.02, 0.1);
    assert_above(high.splash, 0.3);
    assert_above(high.loudest.rush, 0.1);
    assert_below(hear_a_fall(0.5, 0.0).loudest.churn, 0.7 * high.loudest.churn);
    assert_below(hear_a_fall(4.0, 0.3).loudest.churn, 0.7 * high.loudest.churn);
}

TEST(a_calm_pool_is_silent_until_something_falls_in) {
    sq_session run = start(
        "{'version':2,'walls':[" ROOM(1, 9) "],'liquids':[{'box':[[-1,0],[1,1]],'spacing':0.1}]}");
    run_seconds(&run, 1.0);
    const hearing calm = hear_liquid(&run, 1.0);
    assert_true(calm.splash == 0.0f && calm.loudest.rush == 0.0f && calm.loudest.churn == 0.0f);
    command(&run, "'do':'spawn','kind':'jelly','at':[0,5]");
    assert_above(hear_liquid(&run, 1.2).splash, 0.1);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(knocks_are_heard_in_3d_too),
        cmocka_unit_test(a_harder_knock_is_louder_and_resting_is_silent),
        cmocka_unit_test(every_sound_is_heard_never_clips_and_ends),
        cmocka_unit_test(water_is_as_loud_as_it_is_stirred_and_falls_silent_when_time_stops),
        cmocka_unit_test(liquid_splashes_as_it_lands_and_the_louder_for_a_longer_fall),
        cmocka_unit_test(a_calm_pool_is_silent_until_something_falls_in),
    };
    return cmocka_run_group_tests_name("sound", tests, NULL, NULL);
}
