#include "engine/liquid/continuous.h"

#include "base/segment.h"

typedef struct path {
    sq_vec2 from, to;
    float margin; /* m that it must keep from a barrier */
} path;

typedef struct hit {
    const sq_barrier *barrier; /* or NULL */
    double time;               /* 0 to 1 */
    float side;                /* 1 if it came from the left, else -1 */
    float height;              /* m from which it came */
} hit;

/* When the turn of the two ends and the particle is zero, given that its sign changes. All three
 * move steadily, so it is a quadratic in the time. */
static double time_of_crossing(const path *move, const sq_barrier *barrier, double before,
                               double after) {
    const sq_vec2 a = sq_sub(barrier->ends[0], barrier->last_ends[0]);
    const sq_vec2 b = sq_sub(barrier->ends[1], barrier->last_ends[1]);
    const double curve = sq_turn(a, b, sq_sub(move->to, move->from));
    const double slope = after - before - curve;
    const double root = sqrt(fmax(slope * slope - 4.0 * curve * before, 0.0));
    return fmin(2.0 * fabs(before) / fmax(root - (before > 0.0 ? slope : -slope), 1e-300), 1.0);
}

static bool is_abreast(const path *move, const sq_barrier *barrier, float time) {
    const sq_vec2 a = sq_lerp(barrier->last_ends[0], barrier->ends[0], time);
    const sq_vec2 b = sq_lerp(barrier->last_ends[1], barrier->ends[1], time);
    const sq_vec2 point = sq_lerp(move->from, move->to, time);
    const sq_vec2 span = sq_sub(b, a);
    const float slack = -move->margin * sq_length(span);
    return sq_dot(sq_sub(point, a), span) >= slack && sq_dot(sq_sub(b, point), span) >= slack;
}

/* Coming nearer than the margin counts too. */
static hit test_barrier(const path *move, const sq_barrier *barrier) {
    const double before = sq_turn(barrier->last_ends[0], barrier->last_ends[1], move->from);
    const double after = sq_turn(barrier->ends[0], barrier->ends[1], move->to);
    const double left = before > 0.0 ? after : -after;
    if (before == 0.0 || left >= fmin(fabs(before), (double)move->margin * barrier->length)) {
        return (hit){0};
    }
    const double time = left < 0.0 ? time_of_crossing(move, barrier, before, after) : 1.0;
    if (!is_abreast(move, barrier, (float)time)) {
        return (hit){0};
    }
    return (hit){barrier, time, before > 0.0 ? 1.0f : -1.0f,
                 (float)fabs(before) / sq_distance(barrier->last_ends[0], barrier->last_ends[1])};
}

typedef struct sweep {
    const sq_flow *flow;
    sq_indices *found;
    sq_firmness weakest; /* of the barriers that count */
    float clearance;     /* m */
} sweep;

static hit first_hit(const sweep *it, const path *move) {
    const sq_flow *flow = it->flow;
    sq_box_tree_query(flow->world->heap, &flow->barrier_tree,
                      sq_box_grow(sq_box_of(move->from, move->to), 2.0f * move->margin), it->found);
    hit first = {.time = 2.0};
    for (uint32_t i = 0; i < it->found->count; i++) {
        const sq_barrier *barrier = &flow->barriers.items[it->found->items[i]];
        const hit next = barrier->firmness >= it->weakest ? test_barrier(move, barrier) : (hit){0};
        first = next.barrier && next.time < first.time ? next : first;
    }
    return first;
}

/* The place that far along the barrier, as it now is, on the side that the particle came from. */
static sq_vec2 beside(const sweep *it, const path *move, const hit *blow, sq_vec2 near) {
    const sq_barrier *barrier = blow->barrier;
    const float wanted = sq_max(sq_min(blow->height, it->clearance), 2.0f * move->margin);
    const float height =
        (float)sq_turn(barrier->ends[0], barrier->ends[1], near) / sq_max(barrier->length, 1e-12f);
    return sq_add_scaled(near, sq_left(barrier->tangent), blow->side * wanted - height);
}

static sq_vec2 ridden(const path *move, const sq_barrier *barrier) {
    const float fraction =
        sq_segment_fraction(move->from, barrier->last_ends[0], barrier->last_ends[1]);
    return sq_add(move->from, sq_lerp(sq_sub(barrier->ends[0], barrier->last_ends[0]),
                                      sq_sub(barrier->ends[1], barrier->last_ends[1]), fraction));
}

/* Beside both: along the one that it has just been put beside, until it is clear of the next. So
 * closing scissors squirt it out, as fast as it may go. */
static sq_vec2 in_corner(const sweep *it, const path *move, const hit *last, const hit *next) {
    const sq_vec2 lift = sq_sub(beside(it, move, next, move->to), move->to);
    const sq_vec2 along = last->barrier->tangent;
    const float gain = sq_dot(along, lift);
    const float most = SQ_MAX_SPEED * it->flow->law.substep;
    return sq_add_scaled(move->to, along,
                         gain != 0.0f ? sq_clamp(sq_length_squared(lift) / gain, -most, most)
                                      : 0.0f);
}

/* It slides along what it hits. In a sharp corner that only hands it back and forth, so there it
 * goes along with the last barrier or the first, stays where it was, or goes between the two. */
static bool find_way(const sweep *it, path *move) {
    const hit first = first_hit(it, move);
    hit last = first;
    hit before = first;
    for (uint32_t round = 0; last.barrier && round < SQ_SLIDE_ROUNDS; round++) {
        move->to = beside(it, move, &last, move->to);
        before = last;
        last = first_hit(it, move);
    }
    if (!last.barrier) {
        return true;
    }
    const sq_vec2 refuges[] = {ridden(move, last.barrier), ridden(move, first.barrier), move->from,
                               in_corner(it, move, &before, &last)};
    for (uint32_t i = 0; i < SQ_COUNT_OF(refuges); i++) {
        move->to = refuges[i];
        if (!first_hit(it, move).barrier) {
            return true;
        }
    }
    return false;
}

static void stop(const sq_flow *flow, sq_slice *slice, uint32_t particle, const path *wanted) {
    sq_liquid_motion *motion = &flow->world->liquid.motion[particle];
    sweep it = {flow, &slice->found, SQ_OPEN_EDGE,
                SQ_LIQUID_CLEARANCE * sq_spacing_of(flow, particle)};
    for (; it.weakest <= SQ_WALL_SEGMENT; it.weakest++) {
        path move = *wanted;
        if (find_way(&it, &move)) {
            const sq_vec2 velocity = sq_scale(sq_sub(move.to, move.from), 1.0f / flow->law.substep);
            *motion = (sq_liquid_motion){move.to, sq_shorten(velocity, SQ_MAX_SPEED)};
            return;
        }
    }
    *motion = (sq_liquid_motion){.position = wanted->from};
    flow->crushed.items[particle] = 1;
}

void sq_sweep_liquid(const sq_flow *flow, sq_slice *slice) {
    for (uint32_t i = 0; i < slice->contacts.count; i++) {
        const sq_boundary_contact *contact = &slice->contacts.items[i];
        const sq_vec2 from = flow->probes.items[contact->particle].position;
        const path move = {from, flow->world->liquid.motion[contact->particle].position,
                           SQ_SIDE_MARGIN + SQ_SIDE_ROUNDING * (fabsf(from.x) + fabsf(from.y))};
        if (test_barrier(&move, &flow->barriers.items[contact->barrier]).barrier) {
            stop(flow, slice, contact->particle, &move);
        }
    }
}
