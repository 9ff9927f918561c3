#include "drawn.h"
#include "import/cut_out.h"

#define DISC 3.1416 /* m^2, when 2 m wide */
#define PAGE(fill) "<rect width='400' height='400' fill='" fill "'/>"
#define BALL "<circle cx='200' cy='150' r='80' fill='#d33'/>"
#define BLUR                                                                                       \
    "<filter id='b' x='-1' y='-1' width='3' height='3'><feGaussianBlur "                           \
    "stdDeviation='8'/></filter>"
#define SHADOW BLUR "<circle cx='230' cy='180' r='80' opacity='.7' filter='url(#b)'/>"
#define LAMP                                                                                       \
    "<linearGradient id='l' y2='1'><stop stop-color='#f4eedc'/><stop offset='1' "                  \
    "stop-color='#8c887c'/></linearGradient>"
/* A circle in pencil that does not quite close. */
#define SKETCH "<path d='M280 152A80 80 0 1 1 280 148' fill='none' stroke='#666'/>"

static sq_text png(const char *svg) {
    return as_bitmap(svg, 400, 0, SQ_PICTURE_PNG);
}

static sq_text photo(const char *svg) {
    return as_bitmap(svg, 800, 12, SQ_PICTURE_JPEG);
}

/* Of the one body that it becomes, 2 m wide. */
static double area_with(sq_text file, sq_cut cut) {
    sq_notes notes = {0};
    sq_world *world = import_drawn(file, (sq_import_options){.width = 2.0f, .cut = cut}, &notes);
    assert_string_equal(notes.error, "");
    assert_int_equal(sq_world_body_count(world), 1);
    const double area = sq_body_area(world, sq_world_body(world, 0));
    sq_world_destroy(world);
    return area;
}

static double area_of(sq_text file) {
    return area_with(file, SQ_CUT_GUESS);
}

TEST(a_drawing_is_lifted_off_unevenly_lit_paper) {
    assert_near(area_of(photo(SVG(400, 300, LAMP PAGE("url(#l)") SKETCH))), DISC, 0.03);
    assert_near(area_of(photo(SVG(400, 300,
                                  LAMP BLUR PAGE("url(#l)") SKETCH
                                  "<circle cy='300' r='200' opacity='.3' filter='url(#b)'/>"))),
                DISC, 0.03);
}

TEST(the_table_and_the_ruling_are_no_part_of_it) {
    assert_near(
        area_of(photo(SVG(400, 300,
                          LAMP PAGE("#532") "<rect x='40' y='20' width='330' height='240' "
                                            "fill='url(#l)' transform='rotate(3)'/>" SKETCH))),
        DISC, 0.03);
    assert_near(area_of(photo(
                    SVG(400, 300,
                        LAMP PAGE("url(#l)") "<path d='M200 0V300' stroke='#48f' opacity='.3' "
                                             "stroke-width='400' stroke-dasharray='1 19'/>" BALL))),
                DISC, 0.03);
}

TEST(enclosed_white_stays_but_a_clear_hole_is_a_hole) {
#define RING "<circle cx='200' cy='150' r='75' fill='none' stroke='black' stroke-width='50'/>"
    assert_near(area_of(png(SVG(400, 300, PAGE("white") RING))), DISC, 0.02);
    assert_near(area_of(as_svg(SVG(400, 300, RING))), 0.75 * DISC, 0.02);
}

TEST(a_flag_keeps_its_field) {
    assert_near(area_of(png(SVG(400, 300, PAGE("#064") BALL))), 3.0, 0.02);
    assert_near(
        area_of(png(
            SVG(400, 300,
                PAGE("white") "<path d='M200 0V300M0 150H400' stroke='red' stroke-width='40'/>"))),
        3.0, 0.02);
    assert_near(area_of(as_svg(SVG(400, 300, PAGE("white") BALL))), 3.0, 0.02);
    assert_near(area_of(png(SVG(400, 300, PAGE("magenta") BALL))), DISC, 0.02);
}

TEST(a_soft_shadow_is_left_behind) {
    assert_near(area_of(photo(SVG(400, 300, PAGE("white") "<g opacity='.7'>" SHADOW "</g>" BALL))),
                DISC, 0.02);
    assert_near(area_of(as_svg(SVG(400, 300, SHADOW BALL))), DISC, 0.02);
}

TEST(a_blurred_photograph_is_kept_whole) {
    assert_near(
        area_of(photo(SVG(
            400, 300,
            LAMP PAGE("url(#l)") "<radialGradient id='r'><stop stop-color='#d33'/><stop offset='1' "
                                 "stop-color='#d33' stop-opacity='0'/></radialGradient>"
                                 "<circle cx='200' cy='150' r='120' fill='url(#r)'/>"))),
        3.0, 0.02);
}

TEST(what_is_translucent_or_fine_is_part_of_the_body) {
    assert_near(
        area_of(as_svg(SVG(
            400, 300, "<path d='M0 0H100V100H0z'/><path d='M100 0H200V100H100z' opacity='.25'/>"))),
        2.0, 0.02);
    assert_near(
        area_of(as_svg(SVG(400, 300,
                           "<path d='M0 0H100V100H0zM300 0H400V100H300z'/>"
                           "<path d='M100 30L300 70' stroke='black' stroke-width='.15'/>"))),
        0.5, 0.03);
}

TEST(pixels_that_meet_at_a_corner_hold_together) {
#define STAIRS "<path d='M1 1h1v1H1zM2 2h1v1H2zM3 3h1v1H3zM4 2h1v1H4z'/>"
    assert_near(area_of(as_svg(SVG(6, 6, STAIRS))), 1.0, 0.02);
    assert_near(area_of(as_bitmap(SVG(6, 6, PAGE("white") STAIRS), 6, 0, SQ_PICTURE_PNG)), 1.0,
                0.02);
}

TEST(a_corner_gets_a_neck_that_can_bear_weight) {
    enum {
        SIDE = 40
    };
    uint32_t pixels[SIDE * SIDE];
    for (uint32_t i = 0; i < SIDE * SIDE; i++) {
        pixels[i] = (i % SIDE < SIDE / 2) == (i / SIDE < SIDE / 2) ? 0xff336699u : 0;
    }
    sq_join_corners(&(sq_image){pixels, SIDE, SIDE, 0});
    assert_int_equal(pixels[17 * SIDE + 22], 0xff336699u);
    assert_int_equal(pixels[22 * SIDE + 17], 0xff336699u);
    assert_int_equal(pixels[10 * SIDE + 29], 0);
}

TEST(the_guess_can_be_overruled) {
    assert_near(area_with(png(SVG(400, 300, PAGE("white") BALL)), SQ_CUT_WHOLE), 3.0, 0.02);
    assert_near(area_with(as_svg(SVG(400, 300, BALL)), SQ_CUT_WHOLE), 3.0, 0.02);
    assert_near(area_with(as_svg(SVG(400, 300, PAGE("#064") BALL)), SQ_CUT_OUT), DISC, 0.02);
    sq_notes notes = {0};
    assert_null(import_drawn(png(SVG(400, 300, PAGE("red"))),
                             (sq_import_options){.cut = SQ_CUT_OUT}, &notes));
    assert_mentions(notes.error, "no plain background");
}

TEST(a_speck_that_is_dropped_is_named) {
    sq_notes notes = {0};
    sq_world *world = import_drawn(as_svg(SVG(400, 300, BALL "<circle cx='120' cy='70' r='2'/>")),
                                   (sq_import_options){0}, &notes);
    assert_int_equal(sq_world_body_count(world), 1);
    assert_mentions(notes.warnings[0], "1 speck");
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_drawing_is_lifted_off_unevenly_lit_paper),
        cmocka_unit_test(the_table_and_the_ruling_are_no_part_of_it),
        cmocka_unit_test(enclosed_white_stays_but_a_clear_hole_is_a_hole),
        cmocka_unit_test(a_flag_keeps_its_field),
        cmocka_unit_test(a_soft_shadow_is_left_behind),
        cmocka_unit_test(a_blurred_photograph_is_kept_whole),
        cmocka_unit_test(what_is_translucent_or_fine_is_part_of_the_body),
        cmocka_unit_test(pixels_that_meet_at_a_corner_hold_together),
        cmocka_unit_test(a_corner_gets_a_neck_that_can_bear_weight),
        cmocka_unit_test(the_guess_can_be_overruled),
        cmocka_unit_test(a_speck_that_is_dropped_is_named),
    };
    return cmocka_run_group_tests_name("cut out", tests, NULL, NULL);
}
