/* Defaults and limits of materials that hold in any dimension. */
#pragma once

#include "common/tolerances.h"

/* The most that each of `springs` springs on a particle may have, at the most substeps. */
float sq_stiffness_ceiling(float mass, uint32_t springs);
float sq_damping_ceiling(float mass, uint32_t springs);

sq_body_def sq_body_defaults(void);
float sq_total_mass(const sq_body_def *def);
float sq_lightest_mass(const sq_body_def *def, uint32_t particles);

static inline bool sq_is_fibre(sq_body_kind kind) {
    return kind == SQ_ROPE || kind == SQ_CLOTH;
}

/* Sets it to `wanted`, or as near as the lightest of the particles can bear. A fibre then stiffens.
 */
void sq_choose_stiffness(sq_body_def *def, sq_body_kind kind, uint32_t particles,
                         uint32_t springs_each, float wanted);

/* Enough to still the ringing between neighbours while the body as a whole wobbles on. */
float sq_default_damping(float stiffness, float mass, uint32_t springs);

/* Replaces a damping or a calm of SQ_AUTO. The stiffness must be known. */
void sq_choose_losses(sq_body_def *def, sq_body_kind kind, uint32_t particles,
                      uint32_t springs_each);

/* To which a skin of the default stiffness lets a given gas stretch it. */
#define SQ_MOST_GAS_STRAIN 0.25f

typedef struct sq_gas_guide {
    float usual;      /* J that suit the body's mass and size */
    float taut, most; /* J for each N/m that stretch it by the usual strain, and by the most */
} sq_gas_guide;

/* Returns the gas, and sets the stiffness of the skin. Either may be given as SQ_AUTO. */
float sq_choose_gas(sq_body_def *def, sq_body_kind kind, uint32_t particles, uint32_t springs_each,
                    sq_gas_guide guide, float gas);

/* With each SQ_AUTO taken from `length` or the material. */
sq_spring_def sq_settle_spring(const sq_spring_def *def, float length, const sq_body_def *material);

/* What a link's SQ_AUTO values are taken from. */
sq_body_def sq_link_material(float stiffness, float lighter_mass);

/* One spring's stiffness or damping, when the mean over its body changes. */
float sq_rescaled(float own, float old_mean, float new_mean);

/* `stiffening` is the stretch in m at which it pulls twice as hard as Hooke says, or 0. */
double sq_spring_energy(float stiffness, double stretch, double stiffening);

/* The rest length after a tick of being `excess` m past the yield point. */
float sq_flowed_rest(float rest, float excess, float original);
