/* The night sky and its hills. They are so far off that they only turn with the camera. */
#include "base/portable.h"
#include "view3d/framing.h"
#include "view3d/parts.h"

#define FULL_TURN 6.2831853f

enum {
    SKY_SIDES = 24,
    HILL_SIDES = 240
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

#define HAZE_ELEVATION (-0.04f)

static const band abyss[] = {{-0.25f, 0x0f121e}, {-0.11f, 0x161b30}, {HAZE_ELEVATION, SQ3_HAZE}};
static const band sky[] = {{HAZE_ELEVATION, SQ3_HAZE},
                           {-0.012f, 0x1f2545},
                           {0.025f, 0x171c33},
                           {0.09f, 0x131829},
                           {0.25f, 0x0f121e}};

/* The nearest comes first. */
static const hills ranges[] = {{-0.02f, 0.003f, 0.3f, 0x1c223f}, {-0.011f, 0.005f, 0.8f, 0x29315b}};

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
        vertices[i] = far_away(painter, bearing, HAZE_ELEVATION, remoteness, SQ3_HAZE);
        vertices[HILL_SIDES + 1 + i] = far_away(
            painter, bearing, range->height + range->swell * wave, remoteness, range->color);
    }
}

static void paint_dome(sq3_painter *painter, const band *bands, uint32_t count) {
    sq3_add_grid(&painter->list, painter->list.vertices.count, SKY_SIDES + 1, count);
    sq3_vertex *vertex = sq3_add_vertices(&painter->list, (SKY_SIDES + 1) * count);
    for (uint32_t row = 0; row < count; row++) {
        for (uint32_t i = 0; i <= SKY_SIDES; i++) {
            *vertex++ = far_away(painter, (float)(i % SKY_SIDES) / SKY_SIDES, bands[row].elevation,
                                 0.9f, bands[row].color);
        }
    }
}

void sq3_paint_backdrop(sq3_painter *painter) {
    bool grounded = false;
    for (uint32_t i = 0; i < painter->planes.count; i++) {
        grounded |= sq3_is_ground(&painter->planes.items[i]);
    }
    painter->list.background = sq_rgb(SQ3_HAZE);
    sq3_use_look(&painter->list, (sq3_look){.material = SQ3_UNLIT, .layer = SQ3_LAYER_BACKDROP});
    for (uint32_t i = 0; i < SQ_COUNT_OF(ranges); i++) {
        paint_hills(painter, &ranges[i], 0.3f + 0.2f * (float)i);
    }
    paint_dome(painter, sky, SQ_COUNT_OF(sky));
    if (!grounded) {
        paint_dome(painter, abyss, SQ_COUNT_OF(abyss));
    }
}
