#include "engine3d/recovery/depenetration.h"

#include "base/portable.h"
#include "engine3d/recovery/crossings.h"

static const sq3_body *body_on(const sq3_pair *pair, uint32_t side) {
    return side == 0 ? pair->a : pair->b;
}

static bool is_solid(const sq3_pair *pair, uint32_t side) {
    return body_on(pair, side) ? body_on(pair, side)->closed : pair->wall->def.kind == SQ3_BOX;
}

static sq3_box bounds_on(const sq3_pair *pair, uint32_t side) {
    const sq3_collider *wall = pair->colliders[1];
    if (body_on(pair, side)) {
        return body_on(pair, side)->sim->bounds;
    }
    return wall->count == 1 ? sq3_box_with(sq3_empty_box(), sq3_corner(wall, 0))
                            : wall->features[SQ3_FACES].tree.bounds;
}

/* With no crossing, a thing is either all inside or all outside. Its middle particle is asked, as
 * its ends may be tied to the other. */
static bool is_swallowed(const sq3_step *step, const sq3_pair *pair, uint32_t side) {
    const sq3_body *host = body_on(pair, 1 - side);
    if (!host || !host->closed) {
        return false;
    }
    const sq3_box own = bounds_on(pair, side);
    const sq3_box room =
        sq3_box_grown(host->sim->bounds, pair->ties.count > 0 ? host->spacing : 0.0f);
    const sq3_collider *guest = pair->colliders[side];
    return sq3_boxes_overlap((sq3_box){own.min, own.min}, room) &&
           sq3_boxes_overlap((sq3_box){own.max, own.max}, room) &&
           sq3_body_contains(step->world, sq3_id_of(host), sq3_corner(guest, guest->count / 2));
}

/* Out of a solid along its normals, or off a sheet by shortening the curve in which they cross. */
static sq_vec3 nearest_way_out(const sq3_pair *pair, const sq3_crossings *crossings) {
    sq_vec3 way = crossings->shortening;
    if (is_solid(pair, 0) || is_solid(pair, 1)) {
        way = sq3_add_scaled(sq3_scale(crossings->normals[1], is_solid(pair, 1) ? 1.0f : 0.0f),
                             crossings->normals[0], is_solid(pair, 0) ? -1.0f : 0.0f);
    }
    return sq3_scale(way, 1.0f / sq_max((float)crossings->count, 1.0f));
}

/* The nearest way may be blocked, so it takes turns with others: first up or down, then any. */
static sq_vec3 choose_way_out(const sq3_pair *pair, const sq3_crossings *crossings, uint32_t seed) {
    const sq_vec3 apart =
        sq3_sub(sq3_box_center(bounds_on(pair, 0)), sq3_box_center(bounds_on(pair, 1)));
    const uint32_t attempt = pair->overlap_ticks / SQ3_JAMMED_TICKS;
    if (attempt % 2 == 0) {
        const sq_vec3 last = pair->overlap_ticks > 1 ? pair->last->way_out : sq3_unit(apart);
        return sq3_unit_or(
            sq3_add_scaled(nearest_way_out(pair, crossings), last, SQ3_WAY_OUT_MEMORY), last);
    }
    if (attempt == 1) {
        return sq3_v(0.0f, apart.y > 0.0f || pair->wall ? 1.0f : -1.0f, 0.0f);
    }
    sq_random random = {(uint64_t)attempt << 32u | seed};
    const float x = sq_random_between(&random, -1.0f, 1.0f);
    const float y = sq_random_between(&random, -1.0f, 1.0f);
    return sq3_unit(sq3_v(x, y, sq_random_between(&random, -1.0f, 1.0f)));
}

static void take_handles(const sq3_step *step, sq3_pair *pair, bool swallowed) {
    const bool *crosses = step->scratch->marks.items;
    for (uint32_t side = 0; side < 2 && body_on(pair, side); side++) {
        const sq3_body *body = body_on(pair, side);
        const bool whole = swallowed || (body->closed && body->pins.count == 0);
        for (uint32_t i = 0; i < body->particle_count; i++) {
            if ((whole || crosses[i]) && pair->colliders[side]->inverse_mass[i] > 0.0f) {
                SQ_PUSH_IN(step->heap, pair->handles[side], i);
            }
        }
        crosses += body->particle_count;
    }
}

/* A rope through a sheet is threaded, not stuck, and a sheet through itself is left so. */
static bool can_overlap(const sq3_pair *pair) {
    if (sq3_is_self(pair) || is_solid(pair, 0) || is_solid(pair, 1)) {
        return pair->colliders[1]->count > 0 && (is_solid(pair, 0) || is_solid(pair, 1));
    }
    return pair->colliders[0]->features[SQ3_FACES].count > 0 &&
           pair->colliders[1]->features[SQ3_FACES].count > 0;
}

void sq3_look_for_overlap(const sq3_step *step, sq3_pair *pair) {
    const uint32_t ticks = pair->last ? pair->last->overlap_ticks : 0;
    const uint32_t index = sq3_index_of(step->world, pair->a);
    const bool due = (step->world->moving_ticks + index) % SQ3_CHECK_TICKS == 0;
    if (!can_overlap(pair) || (ticks == 0 && !due)) {
        return;
    }
    const sq3_crossings crossings = sq3_find_crossings(step, pair);
    const bool swallowed = crossings.count == 0 && !sq3_is_self(pair) &&
                           (is_swallowed(step, pair, 0) || is_swallowed(step, pair, 1));
    if (crossings.count == 0 && !swallowed) {
        return;
    }
    const uint32_t hopeless = SQ3_WAYS_OUT * SQ3_JAMMED_TICKS;
    pair->overlap_ticks = ticks < hopeless ? ticks + 1 : hopeless;
    if (!sq3_is_self(pair) && pair->overlap_ticks < hopeless) {
        pair->way_out = choose_way_out(pair, &crossings, index);
        take_handles(step, pair, swallowed);
    }
}

void sq3_push_apart(const sq3_step *step, const sq3_pair *pair) {
    const sq_four way = sq3_pad(pair->way_out);
    float speed = 0.0f;
    float inverse_masses[2] = {0.0f, 0.0f};
    float lighter = INFINITY;
    for (uint32_t side = 0; side < 2; side++) {
        const sq3_collider *own = pair->colliders[side];
        float mass = 0.0f;
        float momentum = 0.0f;
        for (uint32_t i = 0; i < pair->handles[side].count; i++) {
            const uint32_t particle = pair->handles[side].items[i];
            mass += 1.0f / own->inverse_mass[particle];
            momentum += sq3_padded_dot(own->velocity[particle], way) / own->inverse_mass[particle];
        }
        if (mass > 0.0f) {
            inverse_masses[side] = (side == 0 ? 1.0f : -1.0f) / mass;
            speed += momentum * inverse_masses[side];
            lighter = sq_min(lighter, body_on(pair, side)->sim->linked_mass);
        }
    }
    if (lighter == INFINITY) {
        return;
    }
    const float impulse =
        sq_clamp((SQ_DEPENETRATION_SPEED - speed) / (inverse_masses[0] - inverse_masses[1]), 0.0f,
                 SQ_DEPENETRATION_FORCE * lighter * step->seconds);
    for (uint32_t side = 0; side < 2; side++) {
        for (uint32_t i = 0; i < pair->handles[side].count; i++) {
            pair->colliders[side]->velocity[pair->handles[side].items[i]] +=
                way * (impulse * inverse_masses[side]);
        }
    }
}
