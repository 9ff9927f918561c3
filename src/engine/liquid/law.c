#include "engine/liquid/law.h"

#include "base/portable.h"
#include "engine/dynamics/integrate.h"

/* Over all the kinds. */
typedef struct blend {
    float finest, coarsest, lightest, heaviest, thickest;
} blend;

static blend measure_blend(const sq_liquid_state *liquid) {
    blend all = {.finest = INFINITY, .lightest = INFINITY};
    for (uint32_t i = 0; i < liquid->kind_count; i++) {
        const sq_liquid *kind = &liquid->kinds[i];
        all.finest = sq_min(all.finest, kind->spacing);
        all.coarsest = sq_max(all.coarsest, kind->spacing);
        all.lightest = sq_min(all.lightest, kind->density);
        all.heaviest = sq_max(all.heaviest, kind->density);
        all.thickest = sq_max(all.thickest, kind->viscosity);
    }
    return all;
}

/* The Courant number counts the stiffness of a quick squeeze; the speed of sound, a lasting one. */
static float sound_stride(float spacing) {
    return SQ_COURANT * spacing / sqrtf(1.0f + SQ_BULK_RELAXATION);
}

static float sound_speed_for(float pressure, float density) {
    return sqrtf(pressure / (density * SQ_LIQUID_COMPRESSION));
}

/* New liquid has no pressure yet, so it is taken to stand as deep as it is tall. */
static float first_sound_speed(const sq_flow *flow, const blend *all) {
    const sq_vec2 size = sq_box_size(flow->extent.bounds);
    const sq_vec2 gravity = flow->world->settings.gravity;
    const float head = fabsf(size.x * gravity.x) + fabsf(size.y * gravity.y);
    return sound_speed_for(0.5f * head * all->heaviest, all->lightest);
}

/* Sound and viscosity share the range of stable steps: (a h)^2 + b h <= 1. */
static float substeps_for(float sound_rate, float diffusion_rate) {
    const float half = 0.5f * diffusion_rate;
    return SQ_TICK_SECONDS * (half + sqrtf(half * half + sound_rate * sound_rate));
}

static void set_traits(sq_liquid_law *law, const sq_liquid_state *liquid, float most_viscosity) {
    for (uint32_t i = 0; i < liquid->kind_count; i++) {
        const sq_liquid *kind = &liquid->kinds[i];
        const float area = kind->spacing * kind->spacing;
        const float viscosity =
            sq_max(sq_min(kind->viscosity, most_viscosity), SQ_LEAST_VISCOSITY * area);
        law->traits[i] = (sq_liquid_traits){SQ_KERNEL_RADIUS * kind->spacing, area, kind->density,
                                            kind->density * viscosity};
    }
}

void sq_choose_liquid_law(sq_flow *flow) {
    sq_liquid_state *liquid = &flow->world->liquid;
    const blend all = measure_blend(liquid);
    const float stride = sound_stride(all.finest);
    const float per_substep = stride * SQ_TICKS_PER_SECOND;
    liquid->sound_speed =
        sq_min(liquid->sound_speed > 0.0f ? liquid->sound_speed : first_sound_speed(flow, &all),
               per_substep * (float)SQ_MAX_SUBSTEPS);
    const float sound_speed = sq_max(
        liquid->sound_speed, sq_min(SQ_USUAL_SOUND_SPEED, per_substep * SQ_USUAL_LIQUID_SUBSTEPS));
    const float diffusion_area = SQ_MOST_DIFFUSION * all.finest * all.finest;
    const float needed = substeps_for(sound_speed / stride, all.thickest / diffusion_area);

    sq_liquid_law *law = &flow->law;
    law->substeps = (uint32_t)ceilf(sq_clamp(needed - 0.001f, 1.0f, SQ_MAX_SUBSTEPS));
    law->searches = (uint32_t)ceilf(sound_speed / (per_substep * SQ_SUBSTEPS_PER_SEARCH));
    const float h = law->substep = SQ_TICK_SECONDS / (float)law->substeps;
    const float sound_share = sound_speed * h / stride;
    set_traits(law, liquid, (1.0f - sound_share * sound_share) * diffusion_area / h);
    law->mixed = liquid->kind_count > 1;
    law->finest = all.finest;
    law->coarsest = all.coarsest;
    law->bulk_modulus = all.lightest * sound_speed * sound_speed;
    law->most_pressure = SQ_MOST_LIQUID_PRESSURE * (1.0f + SQ_BULK_RELAXATION) * law->bulk_modulus;
    law->relaxed_share = 1.0f - (float)sq_decay(h / SQ_BULK_RELAXATION_SECONDS);
    sq_settings settings = flow->world->settings;
    settings.drag += liquid->still_ticks >= SQ_RIPPLE_TICKS ? SQ_RIPPLE_DRAG : 0.0f;
    law->velocity_step = sq_plan_velocity_step(&settings, h);
    law->lightest = all.lightest;
}

void sq_adapt_sound_speed(const sq_flow *flow, const sq_liquid_sums *sums) {
    float *speed = &flow->world->liquid.sound_speed;
    const float pressure = sq_min(sums->pressures / (float)flow->world->liquid.count,
                                  SQ_MOST_HEEDED * SQ_LIQUID_COMPRESSION * flow->law.bulk_modulus);
    const float needed = sq_max(sound_speed_for(pressure, flow->law.lightest), SQ_MIN_SPACING);
    const float enough = sq_clamp(*speed, needed, SQ_SOUND_SLACK * needed);
    *speed += (enough - *speed) * SQ_TICK_SECONDS *
              (enough > *speed ? SQ_SOUND_RISE_RATE : SQ_SOUND_FALL_RATE);
}
