#include "support/check.h"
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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(knocks_are_heard_in_3d_too),
        cmocka_unit_test(a_harder_knock_is_louder_and_resting_is_silent),
        cmocka_unit_test(every_sound_is_heard_never_clips_and_ends),
    };
    return cmocka_run_group_tests_name("sound", tests, NULL, NULL);
}
