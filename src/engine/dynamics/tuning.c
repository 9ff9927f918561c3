#include "engine/dynamics/tuning.h"

#include "engine/dynamics/forces.h"
#include "engine/dynamics/packing.h"
#include "engine/dynamics/rest_lengths.h"
#include "engine/rigid/pieces.h"
#include "engine/state/material.h"
#include "engine/state/rigid.h"

/* All the springs on one particle. */
typedef struct load {
    float stiffness, damping;
    uint32_t springs;
} load;

static void report_limit(sq_world *world, sq_body *body, sq_event_type limit) {
    if (!(body->tuning.limits_reported & 1u << limit)) {
        body->tuning.limits_reported |= 1u << limit;
        sq_report(world, limit, body->id, sq_positions(world, body)[0]);
    }
}

static void add_load(load *total, const sq_spring *spring) {
    total->stiffness += spring->stable_stiffness;
    total->damping += spring->stable_damping;
    total->springs++;
}

static void sum_loads(const sq_world *world, load *loads) {
    for (uint32_t i = 0; i < world->particles.count; i++) {
        loads[i] = (load){0};
    }
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq_body *body = &world->bodies.items[i];
        for (uint32_t k = 0; k < body->springs.count; k++) {
            const sq_spring *spring = &sq_springs(world, body)[k];
            add_load(&loads[body->particles.first + spring->a], spring);
            add_load(&loads[body->particles.first + spring->b], spring);
        }
    }
    for (uint32_t i = 0; i < world->links.count; i++) {
        const sq_spring spring = sq_link_spring(world, &world->links.items[i]);
        add_load(&loads[spring.a], &spring);
        add_load(&loads[spring.b], &spring);
    }
}

/* On an overloaded particle, no spring may have more than an even share of what it can bear. */
static void limit_end(sq_world *world, sq_body *body, sq_spring *spring, uint32_t end,
                      const load *loads) {
    const uint32_t particle = body->particles.first + end;
    const float mass = world->particles.mass[particle];
    const load *total = &loads[particle];
    if (sq_is_pinned(world, particle)) {
        return;
    }
    const float stiffness = sq_stiffness_ceiling(mass, total->springs);
    if (total->stiffness > sq_stiffness_ceiling(mass, 1) && spring->stable_stiffness > stiffness) {
        spring->stable_stiffness = stiffness;
        report_limit(world, body, SQ_EVENT_STIFFNESS_LIMITED);
    }
    const float damping = sq_damping_ceiling(mass, total->springs);
    if (total->damping > sq_damping_ceiling(mass, 1) && spring->stable_damping > damping) {
        spring->stable_damping = damping;
        report_limit(world, body, SQ_EVENT_DAMPING_LIMITED);
    }
}

static void lift_limits(sq_spring *spring) {
    sq_flex(spring);
    spring->stable_stiffness = spring->stiffness;
    spring->stable_damping = spring->damping;
}

static void limit_springs(sq_world *world, load *loads) {
    for (uint32_t i = 0; i < world->springs.count; i++) {
        lift_limits(&world->springs.items[i]);
    }
    for (uint32_t i = 0; i < world->links.count; i++) {
        lift_limits(&world->links.items[i].spring);
    }
    sum_loads(world, loads);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq_body *body = &world->bodies.items[i];
        for (uint32_t k = 0; k < body->springs.count; k++) {
            sq_spring *spring = &sq_springs(world, body)[k];
            limit_end(world, body, spring, spring->a, loads);
            limit_end(world, body, spring, spring->b, loads);
        }
    }
    for (uint32_t i = 0; i < world->links.count; i++) {
        sq_link *link = &world->links.items[i];
        limit_end(world, sq_find_body(world, link->body_a), &link->spring, link->spring.a, loads);
        limit_end(world, sq_find_body(world, link->body_b), &link->spring, link->spring.b, loads);
    }
}

static bool is_bare_skin(const sq_body *body) {
    return sq_is_hollow(body) && body->springs.count == body->edges.count;
}

static void choose_substeps(const sq_world *world, sq_body *body, const load *loads) {
    const uint32_t soft = is_bare_skin(body) ? SQ_HOLLOW_SUBSTEPS : SQ_USUAL_SUBSTEPS;
    const uint32_t usual = sq_is_rigid(body) ? SQ_RIGID_SUBSTEPS : soft;
    body->tuning.substeps = world->settings.substeps > 0 ? world->settings.substeps : usual;
    body->tuning.spring_rate = body->tuning.most_inverse_mass = 0.0f;
    for (uint32_t i = body->particles.first; i < sq_end(body->particles); i++) {
        if (sq_is_pinned(world, i)) {
            continue;
        }
        body->tuning.most_inverse_mass =
            sq_max(body->tuning.most_inverse_mass, 1.0f / world->particles.mass[i]);
        const float rate =
            2.0f * (1.0f + body->tuning.relaxation) * loads[i].stiffness / world->particles.mass[i];
        const float decay = 2.0f * loads[i].damping / world->particles.mass[i];
        body->tuning.spring_rate = sq_max(body->tuning.spring_rate, rate);
        for (; body->tuning.substeps < SQ_MAX_LOADED_SUBSTEPS; body->tuning.substeps++) {
            const float h = SQ_TICK_SECONDS / (float)body->tuning.substeps;
            if (rate * h * h + 2.0f * decay * h <= SQ_STIFFNESS_BUDGET + SQ_DAMPING_BUDGET) {
                break;
            }
        }
    }
}

/* A skin that had to be softened gets less gas, so that the body keeps the size it was meant to. */
static void limit_gas(sq_world *world, sq_body *body) {
    body->tuning.stable_gas = body->chamber.gas;
    if (body->chamber.gas == 0.0f) {
        return;
    }
    const double most = sq_gas_to_swell(world, body, SQ_MAX_SWELL, false);
    const double most_as_given = sq_gas_to_swell(world, body, SQ_MAX_SWELL, true);
    const float in_proportion = most < most_as_given
                                    ? (float)(body->chamber.gas * most / most_as_given)
                                    : body->chamber.gas;
    const float firm = (float)sq_gas_to_swell(world, body, SQ_FIRM_SWELL, false);
    const float bearable = sq_min(sq_max(in_proportion, firm), (float)most);
    if (bearable < body->chamber.gas) {
        body->tuning.stable_gas = bearable;
        report_limit(world, body, SQ_EVENT_GAS_LIMITED);
    }
}

static void measure_cells(const sq_world *world, const sq_body *body, float *inverse_mass) {
    const uint32_t first = body->particles.first;
    /* A held pin has an inverse mass for a while; the tuning must not depend on when it ran. */
    for (uint32_t i = first; i < sq_end(body->particles); i++) {
        inverse_mass[i] = sq_is_pinned(world, i) ? 0.0f : world->particles.inverse_mass[i];
    }
    for (uint32_t i = 0; i < body->cells.count; i++) {
        sq_cell *cell = &sq_cells(world, body)[i];
        cell->rest_inverse_mass =
            sq_cell_inverse_mass(cell, world->particles.shape + first, inverse_mass + first);
    }
}

static void note_spring_features(const sq_world *world, sq_body *body) {
    /* A bare skin stores next to nothing beside its gas, which relaxes for it. */
    body->tuning.relaxation =
        is_bare_skin(body) && body->chamber.gas > 0.0f ? 0.0f : sq_relaxation(body);
    body->tuning.can_tear = body->tuning.has_muscles = body->tuning.stiffens = false;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        body->tuning.stiffens |= sq_springs(world, body)[i].stiffening > 0.0f;
        body->tuning.can_tear |= sq_springs(world, body)[i].tear > 0.0f;
        body->tuning.has_muscles |= sq_springs(world, body)[i].muscle.swing > 0.0f;
    }
}

/* A yielding skin can bear less and less gas. Were that only noticed when something else had
 * changed, a copy of the world, which is tuned afresh, would part from it. */
static void follow_yielding(sq_world *world) {
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        if (world->bodies.items[i].material.yield > 0.0f) {
            limit_gas(world, &world->bodies.items[i]);
        }
    }
}

void sq_tune(sq_world *world) {
    if (world->tuned) {
        follow_yielding(world);
        return;
    }
    load *loads = sq_allocate_in(world->heap, world->particles.count, sizeof *loads);
    float *inverse_mass = sq_allocate_in(world->heap, world->particles.count, sizeof *inverse_mass);
    limit_springs(world, loads);
    sum_loads(world, loads);
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        sq_body *body = &world->bodies.items[i];
        note_spring_features(world, body);
        choose_substeps(world, body, loads);
        limit_gas(world, body);
        measure_cells(world, body, inverse_mass);
        body->tuning.cell_substeps = (uint32_t)sq_max(
            sq_min(SQ_CELL_SUBSTEP_RATIO * SQ_TICK_SECONDS * sqrtf(body->tuning.spring_rate),
                   SQ_MAX_CELL_SUBSTEPS),
            (float)body->tuning.substeps);
    }
    sq_pack_springs(world);
    sq_find_pieces(world);
    sq_free_in(world->heap, loads);
    sq_free_in(world->heap, inverse_mass);
    world->tuned = true;
}
