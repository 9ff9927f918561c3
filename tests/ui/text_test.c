/* Text in other scripts. It needs fonts for them: DejaVu Sans and WenQuanYi Micro Hei will do. */
#include "support/check.h"
#include "ui/font.h"
#include "ui/glyph_atlas.h"

/* Escaped, since an editor would show these in an order of its own. */
#define ALEF "\u05d0"
#define BET "\u05d1"
#define GIMEL "\u05d2"
#define AIN "\u0639"

static int open_fonts(void **state) {
    sq_notes notes = {0};
    *state = sq_open_fonts(1.0f, &notes);
    return *state == NULL;
}

static int close_fonts(void **state) {
    sq_close_fonts(*state);
    return 0;
}

static const sq_shaped_text *shape(void **state, const char *text) {
    return sq_shape_text(*state, text, (sq_text_form){.face = SQ_PLAIN});
}

static const sq_glyph *glyph_at(const sq_shaped_text *text, uint32_t place) {
    assert_true(place < text->glyphs.count);
    return text->glyphs.items[place].glyph;
}

static uint32_t ink_of(const sq_glyph *glyph) {
    uint32_t ink = 0;
    for (uint32_t y = (uint32_t)glyph->place.min.y; y < (uint32_t)glyph->place.max.y; y++) {
        for (uint32_t x = (uint32_t)glyph->place.min.x; x < (uint32_t)glyph->place.max.x; x++) {
            ink += glyph->page->pixels[y * glyph->page->width + x] >> 24u;
        }
    }
    return ink;
}

static void assert_shows(void **state, const sq_shaped_text *text, uint32_t place,
                         const char *letter) {
    assert_ptr_equal(glyph_at(text, place), glyph_at(shape(state, letter), 0));
}

static void each_script_finds_a_font(void **state) {
    const sq_shaped_text *text = shape(state, "aゼリー城젤리" ALEF AIN "Ж");
    assert_int_equal(text->missing, 0);
    assert_int_equal(text->glyphs.count, 10);
    for (uint32_t i = 0; i < text->glyphs.count; i++) {
        assert_above(ink_of(glyph_at(text, i)), 255);
    }
    assert_int_equal(shape(state, "\U0010fff0")->missing, 1);
}

static void hebrew_runs_from_the_right_and_its_extension_stays_last(void **state) {
    const sq_shaped_text *name = shape(state, ALEF BET GIMEL ".json");
    assert_shows(state, name, 0, GIMEL);
    assert_shows(state, name, 2, ALEF);
    assert_shows(state, name, 7, "n");
}

static void an_isolated_title_has_its_own_direction_and_takes_no_digits(void **state) {
    const sq_shaped_text *line = shape(state, SQ_ISOLATE(ALEF BET "x") " 3");
    assert_int_equal(line->glyphs.count, 4);
    assert_shows(state, line, 0, "x");
    assert_shows(state, line, 2, ALEF);
    assert_shows(state, line, 3, "3");
}

static void arabic_letters_join(void **state) {
    const sq_shaped_text *word = shape(state, AIN AIN AIN);
    for (uint32_t i = 0; i < 3; i++) {
        assert_ptr_not_equal(glyph_at(word, i), glyph_at(shape(state, AIN), 0));
        assert_ptr_not_equal(glyph_at(word, i), glyph_at(word, (i + 1) % 3));
    }
}

static void long_text_wraps_or_is_cut_to_its_room(void **state) {
    static const char *const texts[] = {"ゼリーの城とやわらかいボールのおはなし",
                                        "/a/path/with/no/spaces_at_all_in_it.json"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(texts); i++) {
        const sq_shaped_text *whole = shape(state, texts[i]);
        const sq_shaped_text *wrapped =
            sq_shape_text(*state, texts[i], (sq_text_form){SQ_PLAIN, SQ_WRAP, 90.0f});
        const sq_shaped_text *start =
            sq_shape_text(*state, texts[i], (sq_text_form){SQ_PLAIN, SQ_KEEP_START, 90.0f});
        const sq_shaped_text *end =
            sq_shape_text(*state, texts[i], (sq_text_form){SQ_PLAIN, SQ_KEEP_END, 90.0f});
        assert_true(wrapped->width <= 90.0f && start->width <= 90.0f && end->width <= 90.0f);
        assert_int_equal(wrapped->glyphs.count, whole->glyphs.count);
        assert_ptr_equal(glyph_at(start, 0), glyph_at(whole, 0));
        assert_ptr_equal(glyph_at(end, end->glyphs.count - 1),
                         glyph_at(whole, whole->glyphs.count - 1));
    }
}

static void bytes_that_are_not_text_show_as_question_marks(void **state) {
    const sq_shaped_text *text = shape(state, "\xff\n\xed\xa0\x80");
    assert_int_equal(text->line_widths.count, 1);
    for (uint32_t i = 0; i < 5; i++) {
        assert_shows(state, text, i, "?");
    }
    assert_int_equal(shape(state, "")->line_widths.count, 0);
}

static void more_letters_than_the_atlas_holds_all_show(void **state) {
    for (gunichar code = 0x4e00; code < 0x4e00 + 9000; code++) {
        char letter[8] = "";
        (void)g_unichar_to_utf8(code, letter);
        sq_trim_fonts(*state);
        const sq_shaped_text *text =
            sq_shape_text(*state, letter, (sq_text_form){.face = SQ_TITLE});
        assert_above(ink_of(glyph_at(text, 0)), 255);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_script_finds_a_font),
        cmocka_unit_test(hebrew_runs_from_the_right_and_its_extension_stays_last),
        cmocka_unit_test(an_isolated_title_has_its_own_direction_and_takes_no_digits),
        cmocka_unit_test(arabic_letters_join),
        cmocka_unit_test(long_text_wraps_or_is_cut_to_its_room),
        cmocka_unit_test(bytes_that_are_not_text_show_as_question_marks),
        cmocka_unit_test(more_letters_than_the_atlas_holds_all_show),
    };
    return cmocka_run_group_tests_name("text", tests, open_fonts, close_fonts);
}
