#include "engine/state/material.h"

#include "engine/state/validate.h"

/* A ring of n sides rests where stiffness * (side - rest) * side = 2 gas / n. */
float sq_gas_per_stiffness(float perimeter, uint32_t sides, float strain) {
    return strain * (1.0f + strain) * perimeter * perimeter / (2.0f * (float)sides);
}

static uint32_t most_springs_on_a_particle(const sq_allocator *heap, const sq_mesh_def *def) {
    uint32_t *counts = sq_allocate_in(heap, def->particle_count, sizeof *counts);
    for (uint32_t i = 0; i < def->spring_count; i++) {
        counts[def->springs[i].a]++;
        counts[def->springs[i].b]++;
    }
    uint32_t most = 1;
    for (uint32_t i = 0; i < def->particle_count; i++) {
        most = counts[i] > most ? counts[i] : most;
    }
    sq_free_in(heap, counts);
    return most;
}

/* Firm enough to stand under its own weight, and to hold its gas. */
static float mesh_stiffness(const sq_mesh_def *def) {
    const sq_vec2 *shape = def->shape ? def->shape : def->positions;
    const float size = sq_box_longer_side(sq_box_of_points(shape, def->particle_count));
    const float standing = 900.0f * sq_total_mass(&def->body) / sq_max(size, 0.1f);
    if (def->gas == 0.0f) {
        return standing;
    }
    float perimeter = 0.0f;
    for (uint32_t i = 0; i < def->outline_count; i++) {
        perimeter +=
            sq_distance(shape[def->outline[i]], shape[def->outline[(i + 1) % def->outline_count]]);
    }
    return sq_max(standing, def->gas / sq_gas_per_stiffness(perimeter, def->outline_count, 0.04f));
}

/* Springs in a row must each be stiffer the shorter they are. */
static float fibre_stiffness(const sq_mesh_def *def) {
    const sq_vec2 *shape = def->shape ? def->shape : def->positions;
    double length = 0.0;
    for (uint32_t i = 0; i < def->spring_count; i++) {
        length += sq_distance(shape[def->springs[i].a], shape[def->springs[i].b]);
    }
    const float threads = def->kind == SQ_CLOTH ? sqrtf((float)def->particle_count) : 1.0f;
    const float firmness = def->kind == SQ_CLOTH ? SQ_CLOTH_FIRMNESS : SQ_ROPE_FIRMNESS;
    return sq_max(firmness * sq_total_mass(&def->body) /
                      (threads * sq_max((float)(length / def->spring_count), SQ_MIN_SIZE)),
                  mesh_stiffness(def));
}

sq_body_def sq_resolve_material(const sq_allocator *heap, const sq_mesh_def *def) {
    sq_body_def body = def->body;
    const uint32_t springs = most_springs_on_a_particle(heap, def);
    if (body.stiffness == SQ_AUTO) {
        sq_choose_stiffness(&body, def->kind, def->particle_count, springs,
                            sq_is_fibre(def->kind) && def->spring_count > 0 ? fibre_stiffness(def)
                                                                            : mesh_stiffness(def));
    }
    sq_choose_losses(&body, def->kind, def->particle_count, springs);
    return body;
}

/* Half the sum of tension times length. */
double sq_gas_to_swell(const sq_world *world, const sq_body *body, float swell, bool as_given) {
    const sq_vec2 *shape = world->particles.shape + body->particles.first;
    double sum = 0.0;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        const sq_spring *spring = &sq_springs(world, body)[i];
        const double length = swell * sq_distance(shape[spring->a], shape[spring->b]);
        const double stiffness = as_given ? spring->stiffness : spring->stable_stiffness;
        sum += length > spring->rest ? stiffness * (length - spring->rest) * length : 0.0;
    }
    return 0.5 * sum;
}

sq_spring sq_resolve_spring(const sq_spring_def *def, float length, const sq_body_def *material) {
    const sq_spring_def own = sq_settle_spring(def, length, material);
    return (sq_spring){.a = own.a,
                       .b = own.b,
                       .rest = own.rest,
                       .active_rest = own.rest,
                       .stiffness = own.stiffness,
                       .damping = own.damping,
                       .tear = own.tear,
                       .muscle = own.muscle,
                       .stiffening = own.stiffening,
                       .slot = SQ_NONE};
}

sq_spring_def sq_spring_as_def(const sq_spring *spring) {
    return (sq_spring_def){spring->a,         spring->b,          spring->rest,
                           spring->stiffness, spring->damping,    spring->tear,
                           spring->muscle,    spring->stiffening, {0}};
}

/* A thin shape sags more for its area, so it goes by its longer side. */
float sq_jelly_stiffness(float mass, float area, float size) {
    return 300.0f * mass / area * size;
}

sq_spring sq_mean_spring(const sq_world *world, const sq_body *body) {
    double stiffness = 0.0;
    double damping = 0.0;
    float tear = 0.0f;
    for (uint32_t i = 0; i < body->springs.count; i++) {
        stiffness += (double)sq_springs(world, body)[i].stiffness / body->springs.count;
        damping += (double)sq_springs(world, body)[i].damping / body->springs.count;
        tear = sq_max(tear, sq_springs(world, body)[i].tear);
    }
    return (sq_spring){.stiffness = (float)stiffness, .damping = (float)damping, .tear = tear};
}

void sq_rescale_springs(sq_spring *springs, uint32_t count, const sq_spring *old_mean,
                        const sq_spring *new_mean) {
    for (uint32_t i = 0; i < count; i++) {
        /* A stiffness that is stated follows Hooke. */
        springs[i].stiffening =
            old_mean->stiffness == new_mean->stiffness ? springs[i].stiffening : 0.0f;
        springs[i].stiffness =
            sq_rescaled(springs[i].stiffness, old_mean->stiffness, new_mean->stiffness);
        springs[i].damping = sq_rescaled(springs[i].damping, old_mean->damping, new_mean->damping);
    }
}
