/* The night sky and its hills. They are so far off that they only turn with the camera. */
#include "base/portable.h"
#include "view3d/parts.h"

#define FULL_TURN 6.2831853f

enum {
    SKY_SIDES = 24,
    HILL_SIDES = 180
};

typedef struct band {
    float elevation; /* in turns */
    uint32_t color;
} band;

typedef struct hills {
    float height, swell; /* in turns of elevation */
    float phase;
    uint32_t color;
} hills;

#define HAZE_ELEVATION -0.04f
#define HAZE_COLOR 0x222949

static const band sky[] = {{-0.25f, 0x0f121e},  {-0.11f, 0x161b30}, {HAZE_ELEVATION, HAZE_COLOR},
                           {-0.012f, 0x252d55}, {0.03f, 0x1a2039},  {0.09f, 0x131829},
                           {0.25f, 0x0f121e}};

/* The nearest comes first. */
static const hills ranges[] = {{-0.019f, 0.004f, 0.3f, 0x1b213d},
                               {-0.009f, 0.007f, 0.8f, 0x2b3463}};

static sq3_vertex far_away(const sq3_painter *painter, float bearing, float elevation,
                           float remoteness, uint32_t color) {
    const sq_vec2 round = sq_direction(bearing);
    const sq_vec2 up = sq_direction(elevation);
    const float distance = remoteness * sq3_far_depth(&painter->options.camera);
    return (sq3_vertex){.position =
                            sq3_add_scaled(painter->pose.eye,
                                           sq3_v(up.x * round.x, up.y, up.x * round.y), distance),
                        .color = sq_rgb(color)};
}

/* Each range rises out of the haze. */
static void paint_hills(sq3_painter *painter, const hills *range, float remoteness) {
    sq3_add_grid(&painter->list, painter->list.vertices.count, HILL_SIDES + 1, 2);
    sq3_vertex *vertices = sq3_add_vertices(&painter->list, 2 * (HILL_SIDES + 1));
    for (uint32_t i = 0; i <= HILL_SIDES; i++) {
        const float bearing = (float)(i % HILL_SIDES) / HILL_SIDES;
        const float wave = sinf(FULL_TURN * (7.0f * bearing + range->phase)) +
                           0.6f * sinf(FULL_TURN * (12.0f * bearing + 3.0f * range->phase));
        vertices[i] = far_away(painter, bearing, HAZE_ELEVATION, remoteness, HAZE_COLOR);
        vertices[HILL_SIDES + 1 + i] = far_away(
            painter, bearing, range->height + range->swell * wave, remoteness, range->color);
    }
}

void sq3_paint_backdrop(sq3_painter *painter) {
    sq3_draw_list *list = &painter->list;
    sq3_use_look(list, (sq3_look){.material = SQ3_UNLIT, .layer = SQ3_LAYER_BACKDROP});
    for (uint32_t i = 0; i < SQ_COUNT_OF(ranges); i++) {
        paint_hills(painter, &ranges[i], 0.3f + 0.2f * (float)i);
    }
    sq3_add_grid(list, list->vertices.count, SKY_SIDES + 1, SQ_COUNT_OF(sky));
    sq3_vertex *vertex = sq3_add_vertices(list, (SKY_SIDES + 1) * SQ_COUNT_OF(sky));
    for (uint32_t row = 0; row < SQ_COUNT_OF(sky); row++) {
        for (uint32_t i = 0; i <= SKY_SIDES; i++) {
            *vertex++ = far_away(painter, (float)(i % SKY_SIDES) / SKY_SIDES, sky[row].elevation,
                                 0.9f, sky[row].color);
        }
    }
}
