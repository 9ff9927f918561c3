#include "formats/preferences.h"
#include "io/files.h"
#include "support/check.h"

#include <string.h>

TEST(settings_and_best_times_come_back) {
    const scratch place = make_scratch("settings.json");
    sq_notes notes = {0};
    sq_preferences saved = {.ui_scale = 1.25f,
                            .muted = true,
                            .overlays = "boxes",
                            .keys = {{"knife", "\""}, {"\\", "Ctrl+Ü"}},
                            .key_count = 2};
    sq_preferences read = sq_default_preferences();
    sq_set_best(&saved, "hop", 900);
    sq_set_best(&saved, "own-\"é\"", 5);
    sq_set_best(&saved, "hop", 800);
    assert_true(sq_save_preferences(place.path, &saved, &notes) &&
                sq_read_preferences(place.path, &read, &notes));
    assert_true(read.ui_scale == 1.25f && read.muted && !read.color_blind);
    assert_string_equal(read.overlays, "boxes");
    assert_int_equal(sq_best_ticks(&read, "hop"), 800);
    assert_int_equal(sq_best_ticks(&read, "own-\"é\""), 5);
    assert_int_equal(sq_best_ticks(&read, "climb"), 0);
    assert_int_equal(read.key_count, 2);
    assert_memory_equal(read.keys, saved.keys, sizeof read.keys);
    remove_scratch(&place);
}

TEST(bad_settings_name_the_cause_and_change_nothing) {
    static const char text[] = "{\"muted\": true, \"scale\": 40}";
    const scratch place = make_scratch("settings.json");
    sq_notes notes = {0};
    sq_preferences read = sq_default_preferences();
    assert_true(sq_write_file(place.path, text, strlen(text), &notes));
    assert_false(sq_read_preferences(place.path, &read, &notes));
    assert_mentions(notes.error, "settings.json: scale");
    assert_false(read.muted);
    remove_scratch(&place);
}

TEST(released_settings_open_whole) {
    sq_notes notes = {0};
    sq_preferences read = sq_default_preferences();
    assert_true(sq_read_preferences(TESTS_FOLDER "/fixtures/0.1.0/settings.json", &read, &notes));
    assert_true(notes.warning_count == 0 && read.ui_scale == 1.25f && read.color_blind &&
                read.muted);
    assert_string_equal(read.overlays, "springs,boxes");
    assert_int_equal(sq_best_ticks(&read, "hop"), 1200);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(settings_and_best_times_come_back),
        cmocka_unit_test(bad_settings_name_the_cause_and_change_nothing),
        cmocka_unit_test(released_settings_open_whole),
    };
    return cmocka_run_group_tests_name("preferences", tests, NULL, NULL);
}
