#include "view/effects.h"

#include "view/palette.h"
#include "view/strokes.h"

#define LONGEST_LIFE 0.8f /* s */
#define AIR_DRAG 3.0f     /* 1/s */
#define FALL 6.0f         /* m/s^2 */

void sq_burst(sq_effects *effects, sq_vec3 point, sq_color color, uint32_t sparks, float speed) {
    sq_random *random = &effects->random;
    for (uint32_t i = 0; i < sparks; i++) {
        sq_spark *spark = &effects->sparks[effects->next++ % SQ_MOST_SPARKS];
        spark->origin = point;
        spark->offset = sq_v(0.0f, 0.0f);
        spark->velocity = sq_direction(sq_random_between(random, 0.0f, 1.0f));
        spark->velocity = sq_scale(spark->velocity, speed * sq_random_between(random, 0.3f, 1.0f));
        spark->life = LONGEST_LIFE * sq_random_between(random, 0.4f, 1.0f);
        spark->color = sq_lighten(color, sq_random_between(random, 0.0f, 0.6f));
    }
}

bool sq_age_effects(sq_effects *effects, float seconds) {
    bool any = false;
    for (uint32_t i = 0; i < SQ_MOST_SPARKS; i++) {
        sq_spark *spark = &effects->sparks[i];
        if (spark->life > 0.0f) {
            spark->life -= seconds;
            spark->velocity = sq_scale(sq_v(spark->velocity.x, spark->velocity.y - FALL * seconds),
                                       expf(-AIR_DRAG * seconds));
            spark->offset = sq_add_scaled(spark->offset, spark->velocity, seconds);
            any = true;
        }
    }
    return any;
}

static sq_vec2 pixel_at(sq_spot origin, sq_vec2 offset) {
    return sq_add_scaled(origin.pixel, sq_v(offset.x, -offset.y), origin.zoom);
}

void sq_paint_effects(const sq_effects *effects, sq_lens lens, sq_draw_list *list) {
    for (uint32_t i = 0; i < SQ_MOST_SPARKS; i++) {
        const sq_spark *spark = &effects->sparks[i];
        const sq_spot origin =
            spark->life > 0.0f ? sq_through_lens(lens, spark->origin) : (sq_spot){0};
        if (origin.zoom > 0.0f) {
            const sq_vec2 tail = sq_add_scaled(spark->offset, spark->velocity, -0.035f);
            sq_draw_line(list, pixel_at(origin, tail), pixel_at(origin, spark->offset),
                         sq_clamp(0.045f * origin.zoom, 1.5f, 12.0f),
                         sq_fade(spark->color, 3.0f * spark->life));
        }
    }
}
