/* Pictures to walls. Each level is a bowl, 200 m by 30, with something in it. */
#include "base/segment.h"
#include "drawn.h"

#define LEVEL(under, style, more)                                                                  \
    SVG(220, 50,                                                                                   \
        under "<g fill='none' stroke='black' " style "><path d='M10 10V40H210V10'/>" more "</g>")
#define RAMP "<path d='M10 20L110 40'/>"

typedef struct segment {
    sq_vec2 from, to;
} segment;

typedef SQ_ARRAY(segment) segments;

static const segment bowl_and_ramp[] = {
    {{10, 10}, {10, 40}}, {{10, 40}, {210, 40}}, {{210, 40}, {210, 10}}, {{10, 20}, {110, 40}}};

/* In the units of the drawing. */
static segments walls_of(sq_text file) {
    sq_notes notes = {0};
    sq_world *world =
        import_drawn(file, (sq_import_options){.width = 200.0f, .as_walls = true}, &notes);
    assert_string_equal(notes.error, "");
    segments all = {0};
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        const sq_wall_def wall = sq_wall_definition(world, sq_world_wall(world, i));
        for (uint32_t k = 1; k < wall.point_count; k++) {
            SQ_PUSH(all, (segment){{110.0f + wall.points[k - 1].x, 25.0f - wall.points[k - 1].y},
                                   {110.0f + wall.points[k].x, 25.0f - wall.points[k].y}});
        }
    }
    sq_world_destroy(world);
    return all;
}

/* The furthest that any point of the first lies from the second. */
static float stray(const segment *these, uint32_t count, const segment *those,
                   uint32_t other_count) {
    float furthest = 0.0f;
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t steps = 1 + (uint32_t)(50.0f * sq_distance(these[i].from, these[i].to));
        for (uint32_t step = 0; step <= steps; step++) {
            const sq_vec2 at = sq_lerp(these[i].from, these[i].to, (float)step / (float)steps);
            float nearest = INFINITY;
            for (uint32_t k = 0; k < other_count; k++) {
                nearest =
                    sq_min(nearest, sq_length(sq_segment_offset(at, those[k].from, those[k].to)));
            }
            furthest = sq_max(furthest, nearest);
        }
    }
    return furthest;
}

static double length_of(const segment *parts, uint32_t count) {
    double length = 0.0;
    for (uint32_t i = 0; i < count; i++) {
        length += sq_distance(parts[i].from, parts[i].to);
    }
    return length;
}

/* Nothing is missing, added or doubled. */
static void assert_walls(sq_text file, const segment *wanted, uint32_t count, double metres) {
    const segments walls = walls_of(file);
    assert_below(stray(wanted, count, walls.items, walls.count), metres);
    assert_below(stray(walls.items, walls.count, wanted, count), metres);
    assert_near(length_of(walls.items, walls.count), length_of(wanted, count), 0.02);
    free(walls.items);
}

TEST(a_stroke_of_any_width_becomes_one_wall) {
    assert_walls(as_svg(LEVEL("", "stroke-width='.0001'", RAMP)), bowl_and_ramp, 4, 0.1);
    assert_walls(
        as_svg(LEVEL("", "stroke-width='2' opacity='.3'",
                     "<path transform='scale(100)' stroke-width='.001' d='M.1 .2L1.1 .4'/>")),
        bowl_and_ramp, 4, 0.1);
}

TEST(a_sky_is_not_a_wall) {
    assert_walls(as_svg(LEVEL("<linearGradient id='s' x2='0' y2='1'><stop stop-color='#48f'/><stop "
                              "offset='1' stop-color='white'/></linearGradient>"
                              "<rect width='220' height='50' fill='url(#s)'/>",
                              "stroke-width='.01'", RAMP)),
                 bowl_and_ramp, 4, 0.1);
}

TEST(a_filled_shape_gets_a_wall_round_its_edge) {
    static const segment wanted[] = {
        {{10, 10}, {10, 40}}, {{10, 40}, {210, 40}}, {{210, 40}, {210, 10}}, {{50, 20}, {90, 20}},
        {{90, 20}, {90, 21}}, {{90, 21}, {50, 21}},  {{50, 21}, {50, 20}},   {{70, 21}, {70, 40}}};
    assert_walls(
        as_svg(
            LEVEL("", "stroke-width='.01'",
                  "<path d='M50 20h40v1H50z' fill='green' stroke='none'/><path d='M70 21V40'/>")),
        wanted, SQ_COUNT_OF(wanted), 0.1);
}

TEST(the_lines_of_a_photograph_become_walls) {
    assert_walls(as_bitmap(LEVEL("<linearGradient id='l'><stop stop-color='#eee'/><stop offset='1' "
                                 "stop-color='#777'/></linearGradient>"
                                 "<rect width='220' height='50' fill='url(#l)'/>",
                                 "stroke-width='.2' opacity='.5'", RAMP),
                           2200, 12, SQ_PICTURE_JPEG),
                 bowl_and_ramp, 4, 0.3);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_stroke_of_any_width_becomes_one_wall),
        cmocka_unit_test(a_sky_is_not_a_wall),
        cmocka_unit_test(a_filled_shape_gets_a_wall_round_its_edge),
        cmocka_unit_test(the_lines_of_a_photograph_become_walls),
    };
    return cmocka_run_group_tests_name("level", tests, NULL, NULL);
}
