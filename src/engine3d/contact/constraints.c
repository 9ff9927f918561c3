#include "engine3d/contact/constraints.h"

#include "engine3d/contact/contact_cache.h"
#include "engine3d/contact/narrow_phase.h"
#include "engine3d/contact/wall_geometry.h"

/* A constraint as it is put together, at the end of its pair's list. */
typedef struct draft {
    sq3_constraint *it;
    float inverse_mass, lightest; /* of the contact, and of one particle */
} draft;

static draft begin(const sq3_step *step, sq3_pair *pair, uint32_t feature_a, uint32_t feature_b) {
    SQ_RESERVE_IN(step->heap, pair->constraints, pair->constraints.count + 1);
    sq3_constraint *it = &pair->constraints.items[pair->constraints.count];
    it->count = 0;
    it->feature_a = feature_a;
    it->feature_b = feature_b;
    return (draft){.it = it};
}

static void add_particle(draft *made, const sq3_collider *owner, uint32_t particle, float weight) {
    sq3_constraint *it = made->it;
    const float response = weight * owner->inverse_mass[particle];
    it->velocity[it->count] = &owner->velocity[particle];
    it->weight[it->count] = weight;
    it->response[it->count] = response;
    it->count += response != 0.0f;
    made->inverse_mass += weight * response;
    made->lightest = sq_max(made->lightest, owner->inverse_mass[particle]);
}

/* A gap may close within the substep and no more, so a contact adds no energy. One that is too
 * narrow already is opened gently. */
static float least_speed(const sq3_step *step, const sq3_pair *pair, float spare) {
    if (spare >= 0.0f) {
        return -spare / step->seconds;
    }
    if (sq3_is_self(pair)) {
        return spare < -SQ3_FOLD_SLOP * pair->gap ? SQ3_FOLD_PUSH_OUT_SPEED : 0.0f;
    }
    const float slop = SQ_SLOP * (pair->gap - (pair->wall ? pair->colliders[1]->thickness : 0.0f));
    return sq_clamp(-SQ_PUSH_OUT_RATE * (spare + slop), 0.0f, SQ_PUSH_OUT_SPEED);
}

static void finish(const sq3_step *step, sq3_pair *pair, const draft *made, sq_four normal,
                   float spare, const sq3_cached_contact *last) {
    if (made->inverse_mass <= SQ3_MIN_LEVER * made->lightest) {
        return;
    }
    sq3_constraint *it = made->it;
    it->normal = normal;
    it->mass = 1.0f / made->inverse_mass;
    it->least_speed = least_speed(step, pair, spare);
    it->impulse = 0.0f;
    it->friction = (sq_four){0};
    if (last) {
        const float kept = SQ3_WARM_START * step->seconds;
        const sq_four friction = sq3_pad(last->friction) * kept;
        it->impulse = last->force * kept;
        it->friction = friction - normal * sq3_padded_dot(friction, normal);
    }
    pair->constraints.count++;
}

/* Those that hold two overlapping bodies in each other are left out. A wall always holds particles.
 */
static bool is_in_the_way(const sq3_pair *pair, sq3_pairing pairing, sq_four normal) {
    return pair->handles[0].count + pair->handles[1].count > 0 &&
           !(pair->wall && pairing == SQ3_POINT_FACE) &&
           sq3_dot(sq3_unpad(normal), pair->way_out) < SQ3_HELPFUL_COSINE;
}

static void add_features(const sq3_step *step, sq3_pair *pair, sq3_pairing pairing,
                         const sq3_proximity *near) {
    const sq3_collider *const *sides = pair->colliders;
    /* The end of an edge is a point, which meets the other's faces. */
    if (near->distance < SQ3_MIN_LENGTH ||
        (pairing == SQ3_EDGE_EDGE && !near->inner && !sides[0]->bare && !sides[1]->bare)) {
        return;
    }
    const sq_keyed slots = pair->near[pairing].items[near->index];
    const uint32_t feature_a = (uint32_t)pairing << SQ3_PAIRING_SHIFT | slots.key;
    const sq3_cached_contact *last = sq3_recall(step->scratch, feature_a, slots.value);
    const bool crossed =
        last && near->inner && sq3_padded_dot(sq3_pad(last->normal), near->normal) < SQ3_FLIPPED;
    const sq_four normal = crossed ? -near->normal : near->normal;
    if (is_in_the_way(pair, pairing, normal)) {
        return;
    }
    draft made = begin(step, pair, feature_a, slots.value);
    const uint32_t of_a = (uint32_t)sq3_kind_of_a(pairing) + 1;
    const uint32_t *a = sq3_corners(sides[0], sq3_kind_of_a(pairing), slots.key);
    const uint32_t *b = sq3_corners(sides[1], sq3_kind_of_b(pairing), slots.value);
    made.it->point = (sq_vec3){0};
    for (uint32_t i = 0; i < of_a; i++) {
        add_particle(&made, sides[0], a[i], near->weights[i]);
        made.it->point =
            sq3_add_scaled(made.it->point, sq3_corner(sides[0], a[i]), near->weights[i]);
    }
    for (uint32_t i = of_a; i < 4; i++) {
        add_particle(&made, sides[1], b[i - of_a], -near->weights[i]);
    }
    finish(step, pair, &made, normal,
           (crossed ? -near->distance : near->distance) - sq3_gap(pair, pairing), last);
}

static void add_smooth_wall(const sq3_step *step, sq3_pair *pair, float reach) {
    const sq3_collider *own = pair->colliders[0];
    const sq3_wall_def *def = &pair->wall->def;
    const sq3_smooth_query wall = {sq3_pad(def->point), sq3_pad(sq3_unit(def->normal)), reach,
                                   step->seconds, def->kind == SQ3_SPHERE};
    uint32_t *found = SQ_RESERVE_IN(step->heap, step->scratch->particles, own->count);
    const uint32_t *end = found + step->kernels->find_near_wall(own, &wall, found);
    for (const uint32_t *i = found; i < end; i++) {
        const sq_four offset = own->position[*i] - wall.point;
        const sq_four normal = wall.round ? sq3_pad(sq3_unit(sq3_unpad(offset))) : wall.normal;
        draft made = begin(step, pair, *i, SQ_NONE);
        add_particle(&made, own, *i, 1.0f);
        made.it->point = sq3_corner(own, *i);
        finish(step, pair, &made, normal, sq3_padded_dot(offset, normal) - pair->gap,
               sq3_recall(step->scratch, *i, SQ_NONE));
    }
}

void sq3_make_constraints(const sq3_step *step, sq3_pair *pair, bool first_substep) {
    sq3_index_last_contacts(step, pair, first_substep);
    pair->constraints.count = 0;
    const float reach = SQ3_CONTACT_REACH * pair->a->thickness;
    for (uint32_t pairing = 0; pairing < SQ3_PAIRINGS; pairing++) {
        if (pair->near[pairing].count == 0) {
            continue;
        }
        sq3_measure_features(step, pair, pairing, &pair->near[pairing],
                             sq3_gap(pair, pairing) + reach, step->seconds);
        for (uint32_t i = 0; i < step->scratch->proximities.count; i++) {
            add_features(step, pair, pairing, &step->scratch->proximities.items[i]);
        }
    }
    if (pair->wall && sq3_is_smooth(pair->wall)) {
        add_smooth_wall(step, pair, pair->gap + reach);
    }
}
