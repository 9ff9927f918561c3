/* Clamping an outline into a box keeps the part inside and flattens the rest onto the box's sides,
 * where it encloses nothing. So each edge can be clipped on its own. */
#include "engine/dynamics/surroundings.h"

typedef struct sums {
    sq_box box;
    sq_vec2 origin;
    float twice_area;
    sq_vec2 moment; /* six times the area's first moment */
} sums;

static sq_vec2 clamped(const sums *total, sq_vec2 point) {
    const sq_box box = total->box;
    return sq_sub(
        sq_v(sq_clamp(point.x, box.min.x, box.max.x), sq_clamp(point.y, box.min.y, box.max.y)),
        total->origin);
}

static void add_edge(sums *total, sq_vec2 a, sq_vec2 b) {
    const float sides[4] = {total->box.min.x, total->box.max.x, total->box.min.y, total->box.max.y};
    float bends[5]; /* where it passes the line of a side, in order */
    uint32_t count = 0;
    for (uint32_t i = 0; i < 4; i++) {
        const float from = (i < 2 ? a.x : a.y) - sides[i];
        const float to = (i < 2 ? b.x : b.y) - sides[i];
        if ((from < 0.0f) != (to < 0.0f)) {
            uint32_t place = count++;
            for (; place > 0 && bends[place - 1] > from / (from - to); place--) {
                bends[place] = bends[place - 1];
            }
            bends[place] = from / (from - to);
        }
    }
    sq_vec2 last = clamped(total, a);
    for (uint32_t i = 0; i <= count; i++) {
        const sq_vec2 next = clamped(total, i < count ? sq_lerp(a, b, bends[i]) : b);
        total->twice_area += sq_cross(last, next);
        total->moment = sq_add_scaled(total->moment, sq_add(last, next), sq_cross(last, next));
        last = next;
    }
}

sq_immersion sq_measure_immersion(const sq_world *world, const sq_body *body,
                                  const sq_vec2 *position, sq_box box) {

    sums total = {.box = box};
    total.origin = clamped(&total, position[0]);
    for (uint32_t i = 0; i < body->edges.count; i++) {
        add_edge(&total, position[sq_edges(world, body)[i].a],
                 position[sq_edges(world, body)[i].b]);
    }
    if (total.twice_area < SQ_MIN_IMMERSION * body->geometry.rest_area) {
        return (sq_immersion){0.0f, total.origin};
    }
    return (sq_immersion){0.5f * total.twice_area, sq_add_scaled(total.origin, total.moment,
                                                                 1.0f / (3.0f * total.twice_area))};
}
