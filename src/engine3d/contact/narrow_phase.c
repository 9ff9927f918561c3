#include "engine3d/contact/narrow_phase.h"

#include "engine3d/contact/forecast.h"

#define BATCH 256u /* measured at a time, so that room is needed only for the few that are near */

static sq3_proximity_query query_for(const sq3_pair *pair, sq3_pairing pairing, float reach,
                                     float seconds) {
    const sq3_collider *a = pair->colliders[0];
    const sq3_collider *b = pair->colliders[1];
    const float speeds = pair->a->sim->top_speed + (pair->b ? pair->b->sim->top_speed : 0.0f);
    return (sq3_proximity_query){pairing,
                                 a->features[sq3_kind_of_a(pairing)].corners,
                                 b->features[sq3_kind_of_b(pairing)].corners,
                                 a->position,
                                 b->position,
                                 a->velocity,
                                 b->velocity,
                                 reach,
                                 seconds,
                                 SQ3_SPEED_HEADROOM * speeds + SQ3_SPARE_SPEED};
}

static void measure(const sq3_step *step, const sq3_proximity_query *query,
                    const sq_keyed_list *features) {
    sq3_scratch *scratch = step->scratch;
    scratch->proximities.count = 0;
    for (uint32_t first = 0; first < features->count; first += BATCH) {
        const uint32_t count = features->count - first < BATCH ? features->count - first : BATCH;
        SQ_RESERVE_IN(step->heap, scratch->proximities, scratch->proximities.count + count);
        scratch->proximities.count += step->kernels->find_proximities(
            query, features->items, (sq_range){first, count},
            scratch->proximities.items + scratch->proximities.count);
    }
}

void sq3_measure_features(const sq3_step *step, const sq3_pair *pair, sq3_pairing pairing,
                          const sq_keyed_list *features, float reach, float seconds) {
    const sq3_proximity_query query = query_for(pair, pairing, reach, seconds);
    measure(step, &query, features);
}

/* Those that are near in the shape, such as the two lips of a cut, would push on each other for
 * ever. */
static void drop_neighbours_at_rest(const sq3_step *step, sq3_pair *pair, sq3_pairing pairing) {
    sq_keyed_list *near = &pair->near[pairing];
    sq3_proximity_query query = query_for(pair, pairing, SQ3_REST_GAPS * pair->gap, 0.0f);
    query.position_a = query.position_b = pair->a->sim->shape;
    measure(step, &query, near);
    const sq3_proximity *next = step->scratch->proximities.items;
    uint32_t left = step->scratch->proximities.count;
    uint32_t kept = 0;
    for (uint32_t i = 0; i < near->count; i++) {
        if (left > 0 && next->index == i) {
            next++;
            left--;
        } else {
            near->items[kept++] = near->items[i];
        }
    }
    near->count = kept;
}

bool sq3_is_tied(const sq3_pair *pair, const uint32_t *a, const uint32_t *b) {
    for (uint32_t i = 0; i < pair->ties.count; i++) {
        if (sq3_corners_at(a, pair->ties.items[i].key) +
                sq3_corners_at(b, pair->ties.items[i].value) >
            0) {
            return true;
        }
    }
    return false;
}

static float time_left(const sq3_body *body) {
    return body && !body->sim->forecast.resting ? body->sim->forecast.span - body->sim->forecast.age
                                                : INFINITY;
}

static void find_pairing(const sq3_step *step, sq3_pair *pair, sq3_pairing pairing) {
    const sq3_feature_kind kind_a = sq3_kind_of_a(pairing);
    const sq3_feature_kind kind_b = sq3_kind_of_b(pairing);
    sq3_scratch *scratch = step->scratch;
    step->kernels->overlapping_slots(step->heap, pair->colliders[0], kind_a, pair->colliders[1],
                                     kind_b, &scratch->candidates);
    const float margins = sq3_margin(pair->a) + (pair->b ? sq3_margin(pair->b) : 0.0f);
    sq3_proximity_query query = query_for(pair, pairing, sq3_gap(pair, pairing) + margins,
                                          sq_min(time_left(pair->a), time_left(pair->b)));
    if (query.seconds == INFINITY) {
        /* Then what is found does not depend on when, and so may be kept from tick to tick. */
        query.seconds = 0.0f;
        query.position_a = pair->a->sim->forecast.position;
        query.position_b = pair->b ? pair->b->sim->forecast.position : query.position_b;
    }
    measure(step, &query, &scratch->candidates);
    for (uint32_t i = 0; i < scratch->proximities.count; i++) {
        const sq_keyed both = scratch->candidates.items[scratch->proximities.items[i].index];
        if (!sq3_is_tied(pair, sq3_corners(pair->colliders[0], kind_a, both.key),
                         sq3_corners(pair->colliders[1], kind_b, both.value))) {
            SQ_PUSH_IN(step->heap, pair->near[pairing], both);
        }
    }
    if (sq3_is_self(pair)) {
        drop_neighbours_at_rest(step, pair, pairing);
    }
}

/* A sphere meets faces with its centre, and so needs edges only where there are none. */
static bool is_needed(const sq3_pair *pair, sq3_pairing pairing) {
    if (pairing == SQ3_EDGE_EDGE) {
        return pair->colliders[0]->bare || !pair->wall || !sq3_is_smooth(pair->wall);
    }
    return pairing == SQ3_POINT_FACE || !sq3_is_self(pair);
}

void sq3_find_near_features(const sq3_step *step, sq3_pair *pair) {
    const bool renewed = pair->a->sim->forecast.fresh || (pair->b && pair->b->sim->forecast.fresh);
    if (pair->colliders[1]->count == 0 || (pair->searched && !renewed)) {
        return;
    }
    pair->searched = true;
    for (uint32_t pairing = 0; pairing < SQ3_PAIRINGS; pairing++) {
        pair->near[pairing].count = 0;
        if (is_needed(pair, pairing)) {
            find_pairing(step, pair, pairing);
        }
    }
}
