#include "engine3d/dynamics/tuning.h"

#include "engine3d/kernels/kernels.h"
#include "engine3d/tolerances.h"

/* ---- Springs ---- */

static float trace_of(const sq3_matrix *it) {
    return it->x.x + it->y.y + it->z.z;
}

/* Of a symmetric one, from above and to within 7%: the 16th root of the trace of its 16th power. */
static float top_eigenvalue(const sq3_matrix *given) {
    const float trace = trace_of(given);
    if (trace < 1e-30f) {
        return trace;
    }
    sq3_matrix power = {sq3_scale(given->x, 1.0f / trace), sq3_scale(given->y, 1.0f / trace),
                        sq3_scale(given->z, 1.0f / trace)};
    for (uint32_t squarings = 0; squarings < 4; squarings++) {
        power = (sq3_matrix){sq3_apply(&power, power.x), sq3_apply(&power, power.y),
                             sq3_apply(&power, power.z)};
    }
    return trace * sqrtf(sqrtf(sqrtf(sqrtf(trace_of(&power)))));
}

static float inverse_mass_of(const sq3_body *body, uint32_t particle) {
    return body->sim->collider.inverse_mass[particle];
}

sq3_rates sq3_bearable_share(sq3_rates rates) {
    const float finest = (float)(SQ_TICKS_PER_SECOND * SQ_MAX_SUBSTEPS);
    return (sq3_rates){sq_min(SQ_STIFFNESS_BUDGET * finest * finest / rates.stiffness, 1.0f),
                       sq_min(0.5f * SQ_DAMPING_BUDGET * finest / rates.damping, 1.0f)};
}

/* By Gershgorin's theorem omega^2 <= 2 sum(stiffness) / mass, and likewise for gamma. */
static sq3_rates *bearable_shares(const sq_allocator *heap, const sq3_body *body) {
    sq3_rates *shares = sq_allocate_in(heap, body->particle_count, sizeof *shares);
    for (uint32_t end = 0; end < 2 * body->springs.count; end++) {
        const sq3_spring_def *spring = &body->springs.items[end / 2];
        const uint32_t at = end % 2 ? spring->b : spring->a;
        shares[at].stiffness += 2.0f * spring->stiffness * inverse_mass_of(body, at);
        shares[at].damping += 2.0f * spring->damping * inverse_mass_of(body, at);
    }
    for (uint32_t i = 0; i < body->particle_count; i++) {
        shares[i] = sq3_bearable_share(shares[i]);
    }
    return shares;
}

static void lay_out_springs(const sq_allocator *heap, const sq3_body *body, sq3_tuning *tuning) {
    sq3_rates *shares = bearable_shares(heap, body);
    tuning->block_count = (body->springs.count + SQ3_BLOCK - 1) / SQ3_BLOCK;
    tuning->springs = sq_allocate_in(heap, tuning->block_count, sizeof *tuning->springs);
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const sq3_spring_def *spring = &body->springs.items[i];
        const float firm = sq_min(shares[spring->a].stiffness, shares[spring->b].stiffness);
        const float damped = sq_min(shares[spring->a].damping, shares[spring->b].damping);
        tuning->limits |= (firm < 1.0f ? 1u << SQ_EVENT_STIFFNESS_LIMITED : 0u) |
                          (damped < 1.0f ? 1u << SQ_EVENT_DAMPING_LIMITED : 0u);
        sq3_spring_block *block = &tuning->springs[i / SQ3_BLOCK];
        const uint32_t lane = i % SQ3_BLOCK;
        block->a[lane] = (uint16_t)spring->a;
        block->b[lane] = (uint16_t)spring->b;
        block->rest[lane] = spring->rest;
        block->per_rest[lane] = 1.0f / sq_max(spring->rest, SQ_MIN_SIZE);
        block->stiffness[lane] = spring->stiffness * firm;
        block->damping[lane] = spring->damping * damped;
        tuning->stiffest = sq_max(tuning->stiffest, block->stiffness[lane]);
        if (spring->stiffening > 0.0f) {
            block->hardening[lane] =
                block->stiffness[lane] / (spring->stiffening * spring->stiffening);
            tuning->hardens = true;
        }
    }
    sq_free_in(heap, shares);
}

static void raise_to(sq3_rates *rates, float stiffness, float damping) {
    *rates = (sq3_rates){sq_max(rates->stiffness, stiffness), sq_max(rates->damping, damping)};
}

/* Also the gas that would hold it at its largest: a third of the sum of tension times length. */
static void measure_springs(const sq_allocator *heap, const sq3_body *body, sq3_tuning *tuning) {
    /* For each particle, the sum of k n n^T over its springs: how they resist its motion each way.
     */
    struct {
        sq3_matrix stiffness, damping;
    } *sums = sq_allocate_in(heap, body->particle_count, sizeof *sums);
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const sq3_spring_def *spring = &body->springs.items[i];
        const float stiffness = tuning->springs[i / SQ3_BLOCK].stiffness[i % SQ3_BLOCK];
        const float damping = tuning->springs[i / SQ3_BLOCK].damping[i % SQ3_BLOCK];
        const sq_vec3 span = sq3_sub(body->shape[spring->b], body->shape[spring->a]);
        const sq_vec3 along = sq3_unit(span);
        for (uint32_t end = 0; end < 2; end++) {
            const uint32_t at = end ? spring->b : spring->a;
            const float twice = 2.0f * inverse_mass_of(body, at);
            sq3_add_outer_product(&sums[at].stiffness, sq3_scale(along, twice * stiffness), along);
            sq3_add_outer_product(&sums[at].damping, sq3_scale(along, twice * damping), along);
        }
        const float swollen = SQ_MAX_SWELL * sq3_length(span);
        tuning->gas_limit += stiffness * sq_max(swollen - spring->rest, 0.0f) * swollen / 3.0f;
    }
    for (uint32_t i = 0; i < body->particle_count; i++) {
        raise_to(&tuning->at_rest, top_eigenvalue(&sums[i].stiffness),
                 top_eigenvalue(&sums[i].damping));
        raise_to(&tuning->aligned, trace_of(&sums[i].stiffness), trace_of(&sums[i].damping));
    }
    sq_free_in(heap, sums);
}

/* ---- Gas and cells ---- */

/* A face's force turns as its corners move, by the pressure times a sixth of its far side. */
static void measure_faces(const sq_allocator *heap, const sq3_body *body, sq3_tuning *tuning) {
    const sq3_sim *sim = body->sim;
    sq_four *room = sq_allocate_in(heap, body->particle_count, sizeof *room);
    const sq3_particles at_rest = {.position = sim->shape,
                                   .inverse_mass = sim->collider.inverse_mass,
                                   .count = body->particle_count};
    tuning->gas_gradient =
        sq3_best_kernels()
            ->measure_enclosure(&at_rest, body->faces.items, body->faces.count, room)
            .gradient;
    sq_free_in(heap, room);

    float *rims = sq_allocate_in(heap, body->particle_count, sizeof *rims);
    for (uint32_t side = 0; side < 3 * body->faces.count; side++) {
        const uint32_t *at = body->faces.items[side / 3].corners;
        const uint32_t own = at[side % 3];
        rims[own] += sq3_distance(body->shape[at[(side + 1) % 3]], body->shape[at[(side + 2) % 3]]);
        tuning->gas_curvature =
            sq_max(tuning->gas_curvature, rims[own] / 6.0f * inverse_mass_of(body, own));
    }
    sq_free_in(heap, rims);
}

static void measure_cells(const sq_allocator *heap, const sq3_body *body, sq3_tuning *tuning) {
    tuning->cells = sq_allocate_in(heap, body->cells.count, sizeof *tuning->cells);
    float *crowding = sq_allocate_in(heap, body->particle_count, sizeof *crowding);
    tuning->cell_crowding = 1.0f;
    for (uint32_t i = 0; i < body->cells.count; i++) {
        const uint32_t *at = body->cells.items[i].corners;
        const sq_vec3 corners[] = {body->shape[at[0]], body->shape[at[1]], body->shape[at[2]],
                                   body->shape[at[3]]};
        sq_vec3 gradients[4];
        const float sum =
            sq3_cell_gradients(corners, at, body->sim->collider.inverse_mass, gradients);
        const float volume = sq3_dot(gradients[3], sq3_sub(corners[3], corners[0]));
        tuning->cells[i] =
            sq_v(SQ3_CELL_FREE_SHARE * volume, sq_max(SQ3_MIN_CELL_GRADIENT * sum, 1e-30f));
        for (uint32_t corner = 0; corner < 4; corner++) {
            crowding[at[corner]] += SQ3_CELL_CROWDING;
            tuning->cell_crowding = sq_max(tuning->cell_crowding, crowding[at[corner]]);
        }
    }
    sq_free_in(heap, crowding);
}

void sq3_tune(const sq_allocator *heap, const sq3_body *body) {
    sq3_tuning *tuning = &body->sim->tuning;
    lay_out_springs(heap, body, tuning);
    measure_springs(heap, body, tuning);
    if (body->closed) {
        measure_faces(heap, body, tuning);
    }
    measure_cells(heap, body, tuning);
}

/* ---- Substeps ---- */

static sq3_rates spring_rates(const sq3_body *body) {
    const sq3_tuning *tuning = &body->sim->tuning;
    const float aligned = sq_clamp(
        SQ3_ALIGNMENT + SQ3_ALIGNMENT_PER_STRAIN * body->progress.peaks.strain, 0.0f, 1.0f);
    const sq3_rates least = tuning->at_rest;
    return (sq3_rates){least.stiffness + aligned * (tuning->aligned.stiffness - least.stiffness),
                       least.damping + aligned * (tuning->aligned.damping - least.damping)};
}

static sq3_rates with_links(const sq3_body *body, sq3_rates own) {
    return (sq3_rates){own.stiffness + body->sim->link_rates.stiffness,
                       own.damping + body->sim->link_rates.damping};
}

/* A spring whose stiffness gains some N/m resists a change of length by three times that more. */
static float rate_per_hardening(const sq3_body *body) {
    return 3.0f * spring_rates(body).stiffness / sq_max(body->sim->tuning.stiffest, 1e-30f);
}

static float spring_budget(const sq3_body *body) {
    return SQ3_SPRING_BUDGET - (body->cells.count > 0 ? SQ_CELL_BUDGET : 0.0f);
}

float sq3_top_rate(const sq3_body *body) {
    return with_links(body, spring_rates(body)).stiffness +
           rate_per_hardening(body) * body->progress.peaks.hardening;
}

float sq3_hardest(const sq3_body *body, float seconds) {
    const sq3_rates rates = with_links(body, spring_rates(body));
    const float room = (spring_budget(body) - 2.0f * rates.damping * seconds) / (seconds * seconds);
    return sq_max(room - rates.stiffness, 0.0f) / sq_max(rate_per_hardening(body), 1e-30f);
}

float sq3_least_gas_volume(const sq3_body *body, float gradient, float seconds) {
    const float load = sq3_working_gas(body) * seconds * seconds / SQ3_GAS_BUDGET;
    return sq_max(sq_max(sqrtf(load * gradient), load * body->sim->tuning.gas_curvature),
                  SQ3_MIN_GAS_VOLUME * body->rest_volume);
}

/* Each of these is in substeps a second. */
static float pace_for_springs(const sq3_body *body) {
    sq3_rates rates = with_links(body, spring_rates(body));
    if (body->sim->tuning.hardens) {
        rates.stiffness +=
            SQ_SPARE_STIFFENING * rates.stiffness +
            SQ_STIFFENING_HEADROOM * rate_per_hardening(body) * body->progress.peaks.hardening;
    }
    const float budget = spring_budget(body);
    return (rates.damping + sqrtf(rates.damping * rates.damping + rates.stiffness * budget)) /
           budget;
}

static float pace_for_gas(const sq3_body *body) {
    const sq3_tuning *tuning = &body->sim->tuning;
    if (sq3_working_gas(body) == 0.0f) {
        return 0.0f;
    }
    const float swell = sq_max(body->sim->volume / body->rest_volume, 1.0f);
    const float volume =
        SQ3_GAS_HEADROOM * sq_max(body->sim->volume, SQ3_MIN_GAS_VOLUME * body->rest_volume);
    const float rate =
        sq3_working_gas(body) / volume *
        sq_max(tuning->gas_gradient * swell * sqrtf(swell) / volume, tuning->gas_curvature);
    return sqrtf(rate / SQ3_GAS_BUDGET);
}

static float at_most(float pace, uint32_t substeps) {
    return sq_min(pace, (float)(substeps * SQ_TICKS_PER_SECOND));
}

/* Steps that changed in time with a wobble would feed it, so the pace falls no faster than the body
 * calms. */
uint32_t sq3_choose_substeps(const sq3_world *world, sq3_body *body) {
    const float for_speed = body->sim->top_speed / (SQ3_STRIDE * body->thickness);
    const float needed = sq_max(at_most(pace_for_springs(body), SQ_MAX_LOADED_SUBSTEPS),
                                at_most(sq_max(pace_for_gas(body), for_speed), SQ_MAX_SUBSTEPS));
    const float kept = 1.0f / (1.0f + SQ3_PACE_DECAY * body->calm * SQ_TICK_SECONDS);
    body->progress.pace = sq_max(needed, kept * body->progress.pace);

    const bool hollow = body->closed && body->cells.count == 0 && body->gas > 0.0f;
    const uint32_t usual = hollow ? SQ_HOLLOW_SUBSTEPS : SQ_USUAL_SUBSTEPS;
    const uint32_t fewest = world->settings.substeps > 0 ? world->settings.substeps : usual;
    return (uint32_t)ceilf(sq_clamp(body->progress.pace / SQ_TICKS_PER_SECOND, (float)fewest,
                                    (float)SQ_MAX_LOADED_SUBSTEPS));
}
