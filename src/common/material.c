#include "common/material.h"

#include "base/vec2.h"

#define FINEST_RATE ((float)(SQ_TICKS_PER_SECOND * SQ_MAX_SUBSTEPS)) /* substeps a second */

/* By Gershgorin's theorem omega^2 <= 2 sum(stiffness) / mass, and likewise for gamma. */
float sq_stiffness_ceiling(float mass, uint32_t springs) {
    return SQ_STIFFNESS_BUDGET * FINEST_RATE * FINEST_RATE * mass / (2.0f * (float)springs);
}

float sq_damping_ceiling(float mass, uint32_t springs) {
    return SQ_DAMPING_BUDGET * FINEST_RATE * mass / (4.0f * (float)springs);
}

sq_body_def sq_body_defaults(void) {
    return (sq_body_def){.mass = 1.0f,
                         .stiffness = SQ_AUTO,
                         .damping = SQ_AUTO,
                         .calm = SQ_AUTO,
                         .friction = 0.6f,
                         .temperature = 293.15f};
}

float sq_total_mass(const sq_body_def *def) {
    double total = def->masses ? 0.0 : def->mass;
    for (uint32_t i = 0; def->masses && i < def->mass_count; i++) {
        total += def->masses[i];
    }
    return (float)total;
}

float sq_lightest_mass(const sq_body_def *def, uint32_t particles) {
    float lightest = def->masses ? INFINITY : def->mass / (float)particles;
    for (uint32_t i = 0; def->masses && i < def->mass_count; i++) {
        lightest = sq_min(lightest, def->masses[i]);
    }
    return lightest;
}

void sq_choose_stiffness(sq_body_def *def, sq_body_kind kind, uint32_t particles,
                         uint32_t springs_each, float wanted) {
    /* Leaves room for a link on any particle. */
    const float ceiling =
        0.85f * sq_stiffness_ceiling(sq_lightest_mass(def, particles), springs_each);
    def->stiffness = sq_min(sq_min(wanted, ceiling), SQ_MAX_STRENGTH);
    def->stiffening =
        def->stiffening == 0.0f && sq_is_fibre(kind) ? SQ_FIBRE_STIFFENING : def->stiffening;
}

float sq_default_damping(float stiffness, float mass, uint32_t springs) {
    const float wanted = 0.3f * sqrtf(stiffness * mass / (float)springs);
    return sq_min(wanted, 0.75f * sq_damping_ceiling(mass, springs));
}

void sq_choose_losses(sq_body_def *def, sq_body_kind kind, uint32_t particles,
                      uint32_t springs_each) {
    static const float calm_by_kind[] = {
        [SQ_BALL] = 1.5f,  [SQ_JELLY] = 1.5f, [SQ_BLOB] = 1.5f, [SQ_ROPE] = 0.8f,
        [SQ_CLOTH] = 2.0f, [SQ_MESH] = 1.5f,  [SQ_RIGID] = 0.0f};
    if (def->damping == SQ_AUTO) {
        def->damping =
            sq_default_damping(def->stiffness, sq_lightest_mass(def, particles), springs_each);
    }
    if (def->calm == SQ_AUTO) {
        def->calm = calm_by_kind[kind];
    }
}

float sq_rescaled(float own, float old_mean, float new_mean) {
    return own == old_mean || old_mean == 0.0f
               ? new_mean
               : sq_min(own * (new_mean / old_mean), SQ_MAX_STRENGTH);
}

float sq_choose_gas(sq_body_def *def, sq_body_kind kind, uint32_t particles, uint32_t springs_each,
                    sq_gas_guide guide, float gas) {
    const bool free_skin = def->stiffness == SQ_AUTO;
    if (free_skin) {
        sq_choose_stiffness(def, kind, particles, springs_each, guide.usual / guide.taut);
    }
    /* A skin too fine to be as stiff as it should stretches further, and the ball stays as firm. */
    const float most = free_skin ? guide.most : guide.taut;
    if (gas == SQ_AUTO) {
        return sq_min(guide.usual, def->stiffness * most);
    }
    if (free_skin) {
        def->stiffness = sq_clamp(gas / most, def->stiffness, SQ_MAX_STRENGTH);
    }
    return gas;
}

/* Stiffness for each kilogram of the lighter end: a tight knot that needs no extra substeps. */
#define LINK_RATE 200000.0f /* 1/s^2 */

sq_body_def sq_link_material(float stiffness, float lighter_mass) {
    sq_body_def material = {.stiffness = stiffness == SQ_AUTO
                                             ? sq_min(LINK_RATE * lighter_mass, SQ_MAX_STRENGTH)
                                             : stiffness,
                            .stiffening = SQ_FIBRE_STIFFENING};
    material.damping = sq_default_damping(material.stiffness, lighter_mass, 4);
    return material;
}

double sq_spring_energy(float stiffness, double stretch, double stiffening) {
    const double share = stretch > 0.0 && stiffening > 0.0 ? stretch / stiffening : 0.0;
    return 0.5 * stiffness * stretch * stretch * (1.0 + 0.5 * share * share);
}

sq_spring_def sq_settle_spring(const sq_spring_def *def, float length,
                               const sq_body_def *material) {
    sq_spring_def spring = *def;
    spring.rest = def->rest == SQ_AUTO ? length : def->rest;
    spring.stiffness = def->stiffness == SQ_AUTO ? material->stiffness : def->stiffness;
    spring.damping = def->damping == SQ_AUTO ? material->damping : def->damping;
    spring.tear = def->tear == SQ_AUTO ? material->tear : def->tear;
    spring.stiffening = def->stiffening == 0.0f && def->stiffness == SQ_AUTO ? material->stiffening
                                                                             : def->stiffening;
    return spring;
}

float sq_flowed_rest(float rest, float excess, float original) {
    return sq_clamp(rest + SQ_FLOW_SHARE * excess, sq_min(rest, SQ_SHORTEST_SET * original),
                    sq_max(rest, SQ_LONGEST_SET * original));
}
