#include "engine3d/dynamics/links.h"

#include "engine3d/dynamics/tuning.h"
#include "engine3d/tolerances.h"

static const sq3_collider *collider_at(const sq3_tie *tie, uint32_t end) {
    return &tie->bodies[end]->sim->collider;
}

static sq_four span_of(const sq3_tie *tie) {
    return collider_at(tie, 1)->position[tie->particles[1]] -
           collider_at(tie, 0)->position[tie->particles[0]];
}

static sq3_rates *load_at(const sq3_tie *tie, uint32_t end) {
    return &tie->bodies[end]->sim->link_loads.items[tie->particles[end]];
}

static void ask_for_strength(sq3_tie *tie, const sq3_spring_def *def) {
    tie->rest = def->rest;
    tie->stiffness = def->stiffness;
    tie->damping = def->damping;
    tie->hardening = tie->hardest = 0.0f;
    if (def->stiffening > 0.0f) {
        const float doubling = def->stiffening * sq_max(def->rest, SQ_LINK_LENGTH); /* m */
        const float stretch = sq_max(sq3_length(sq3_unpad(span_of(tie))) - def->rest, 0.0f);
        tie->hardening = def->stiffness / (doubling * doubling);
        tie->hardest = SQ_SPARE_STIFFENING * def->stiffness +
                       sq_min(SQ_STIFFENING_HEADROOM * tie->hardening * stretch * stretch,
                              SQ_MAX_STIFFENED * def->stiffness);
    }
}

static void add_loads(const sq3_tie *tie) {
    for (uint32_t end = 0; end < 2; end++) {
        const float twice = 2.0f * collider_at(tie, end)->inverse_mass[tie->particles[end]];
        load_at(tie, end)->stiffness += twice * (tie->stiffness + 3.0f * tie->hardest);
        load_at(tie, end)->damping += twice * tie->damping;
    }
}

static void limit_strength(sq3_tie *tie) {
    sq3_rates least = {1.0f, 1.0f};
    for (uint32_t end = 0; end < 2; end++) {
        const sq3_rates load = *load_at(tie, end);
        const sq3_rates share =
            sq3_bearable_share((sq3_rates){load.stiffness / SQ3_LINK_BUDGET, load.damping});
        least = (sq3_rates){sq_min(least.stiffness, share.stiffness),
                            sq_min(least.damping, share.damping)};
        sq3_rates *peak = &tie->bodies[end]->sim->link_rates;
        *peak = (sq3_rates){sq_max(peak->stiffness, load.stiffness * share.stiffness),
                            sq_max(peak->damping, load.damping * share.damping)};
    }
    tie->stiffness *= least.stiffness;
    tie->hardest *= least.stiffness;
    tie->damping *= least.damping;
}

void sq3_tune_ties(const sq3_world *world, sq3_tie *ties) {
    const uint32_t count = world->links.count;
    for (uint32_t end = 0; end < 2 * count; end++) {
        const sq3_body *body = ties[end / 2].bodies[end % 2];
        SQ_SET_COUNT_IN(sq3_heap(world), body->sim->link_loads, body->particle_count);
        *load_at(&ties[end / 2], end % 2) = (sq3_rates){0};
        body->sim->has_links = true;
    }
    for (uint32_t i = 0; i < count; i++) {
        ask_for_strength(&ties[i], &world->links.items[i].def.spring);
        add_loads(&ties[i]);
    }
    for (uint32_t i = 0; i < count; i++) {
        limit_strength(&ties[i]);
    }
}

void sq3_measure_tie(const sq3_step *step, sq3_tie *tie) {
    const sq_four span = span_of(tie);
    const float length = sqrtf(sq3_padded_dot(span, span));
    const sq_four direction = span / sq_max(length, SQ3_MIN_LENGTH);
    const sq_four parting = collider_at(tie, 1)->velocity[tie->particles[1]] -
                            collider_at(tie, 0)->velocity[tie->particles[0]];
    const float stretch = length - tie->rest;
    const float taut = sq_max(stretch, 0.0f);
    const float stiffness = tie->stiffness + sq_min(tie->hardening * taut * taut, tie->hardest);
    const float tension = stiffness * stretch + tie->damping * sq3_padded_dot(parting, direction);
    tie->impulse = direction * (tension * step->seconds);
}

void sq3_pull_tie(const sq3_tie *tie) {
    for (uint32_t end = 0; end < 2; end++) {
        const sq3_collider *own = collider_at(tie, end);
        const float response = own->inverse_mass[tie->particles[end]];
        own->velocity[tie->particles[end]] += tie->impulse * (end == 0 ? response : -response);
    }
}
