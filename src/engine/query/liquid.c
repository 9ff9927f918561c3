/* Reading the liquid. */
#include "base/portable.h"
#include "engine/state/validate.h"

#define SAMPLE_RADIUS 2.5f /* spacings: wide enough that single particles do not show */

sq_liquid_view sq_world_liquid(const sq_world *world) {
    return world ? sq_view_of_liquid(&world->liquid) : (sq_liquid_view){0};
}

bool sq_liquid_is_asleep(const sq_world *world) {
    return !world || world->liquid.count == 0 || world->liquid.still_ticks == SQ_ASLEEP;
}

uint32_t sq_body_liquid(const sq_world *world, sq_body_id id, sq_liquid *liquid) {
    const sq_body *body = sq_inspect_body(world, id);
    if (!body || !sq_is_vessel(body)) {
        return 0;
    }
    uint32_t held = 0;
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        if (world->liquid.vessel[i].serial == id.serial && held++ == 0 && liquid) {
            *liquid = *sq_kind_of(&world->liquid, i);
        }
    }
    return held;
}

/* The poly6 kernel, times a particle's area: over a full neighbourhood these sum to 1. */
static float weight_of(float distance_squared, float spacing) {
    const float radius = SAMPLE_RADIUS * spacing;
    const float near = sq_max(1.0f - distance_squared / (radius * radius), 0.0f);
    return near * near * near * (8.0f / ((float)SQ_FULL_TURN * SAMPLE_RADIUS * SAMPLE_RADIUS));
}

sq_liquid_sample sq_sample_liquid(const sq_world *world, sq_vec2 point) {
    sq_liquid_sample sum = {0};
    if (!sq_check_point(world, "point", point)) {
        return sum;
    }
    const sq_liquid_state *liquid = &world->liquid;
    const float reach = SAMPLE_RADIUS * sq_coarsest_spacing(liquid);
    for (uint32_t i = 0; i < liquid->count; i++) {
        const float squared = sq_length_squared(sq_sub(liquid->motion[i].position, point));
        if (squared < reach * reach) {
            const float weight = weight_of(squared, sq_kind_of(liquid, i)->spacing);
            sum.fullness += weight;
            sum.pressure += weight * liquid->pressure[i];
            sum.velocity = sq_add_scaled(sum.velocity, liquid->motion[i].velocity, weight);
        }
    }
    if (sum.fullness > 0.0f) {
        sum.pressure /= sum.fullness;
        sum.velocity = sq_v(sum.velocity.x / sum.fullness, sum.velocity.y / sum.fullness);
    }
    return sum;
}

float sq_liquid_area(const sq_world *world, sq_box box) {
    if (!world || !sq_check_box(world, "box", box, SQ_MAX_SIGHT)) {
        return 0.0f;
    }
    double area = 0.0;
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        const double spacing = sq_kind_of(&world->liquid, i)->spacing;
        area += sq_box_contains(box, world->liquid.motion[i].position) ? spacing * spacing : 0.0;
    }
    return (float)area;
}
