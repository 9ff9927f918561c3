#include "engine/editor/water_balloon.h"

#include "base/portable.h"
#include "common/presets.h"
#include "engine/state/geometry.h"
#include "engine/state/liquid_checks.h"

#define FEWEST_PARTICLES 12.0f
#define FEW_PARTICLES 40.0f    /* with fewer, it takes half the spacing */
#define MANY_PARTICLES 2500.0f /* with more, it takes twice the spacing, or four times */

#define SKIN_THICKNESS 0.5f /* spacings of its liquid that its skin weighs as much as */
#define STRAIN 0.25f        /* of its skin when it is round */
#define TEAR 1.0f
#define DAMPING 1.0f
#define CALM 3.0f
/* m/s^2: its tension over density, radius and LEAST_SAG_RADIUS. Against gravity it sets the sag. */
#define TAUTNESS 20.0f
/* m. A smaller one is tauter for its size, as a real one is, and so bursts from the same height. */
#define LEAST_SAG_RADIUS 0.5f

static bool fits(const sq_world *world, const sq_body *body, float area, const sq_liquid *liquid) {
    const float count = area / (liquid->spacing * liquid->spacing);
    const sq_refusal standing = world->queries->error; /* this only asks */
    const bool sound = count >= FEWEST_PARTICLES && sq_check_filling(world, body, liquid);
    world->queries->error = standing;
    return sound;
}

bool sq_choose_balloon_liquid(const sq_world *world, const sq_body *body, sq_liquid *liquid) {
    const float area = sq_area(world, body);
    if (sq_body_liquid(world, body->id, liquid) > 0) {
        return fits(world, body, area, liquid);
    }
    /* Liquid of one spacing runs fastest, so it starts from any that there is. */
    sq_liquid usual = sq_liquid_defaults();
    usual.spacing = world->liquid.count > 0 ? sq_coarsest_spacing(&world->liquid) : usual.spacing;
    const float count = area / (usual.spacing * usual.spacing);
    *liquid = usual;
    if (count < FEW_PARTICLES) {
        liquid->spacing *= 0.5f;
    } else if (count > MANY_PARTICLES) {
        liquid->spacing *= count > 4.0f * MANY_PARTICLES ? 4.0f : 2.0f;
    }
    if (!fits(world, body, area, liquid)) {
        *liquid = usual;
    }
    return fits(world, body, area, liquid);
}

void sq_relax_balloon_skin(sq_draft *ball) {
    for (uint32_t i = 0; i < ball->springs.count; i++) {
        sq_spring *spring = &ball->springs.items[i];
        spring->rest =
            sq_distance(ball->points.items[spring->a].shape, ball->points.items[spring->b].shape);
    }
}

void sq_stretch_balloon_skin(sq_draft *ball, float area, const sq_liquid *liquid) {
    sq_body *body = &ball->traits;
    const float swell = sqrtf(area / body->geometry.rest_area);
    const float perimeter = swell * body->geometry.rest_perimeter;
    const float radius = sqrtf(2.0f * area / (float)SQ_FULL_TURN);
    const float tension = TAUTNESS * liquid->density * radius * sq_max(radius, LEAST_SAG_RADIUS);
    const float particle_mass =
        SKIN_THICKNESS * liquid->spacing * liquid->density * perimeter / (float)ball->points.count;
    for (uint32_t i = 0; i < ball->points.count; i++) {
        ball->points.items[i].mass = particle_mass;
    }
    sq_relax_balloon_skin(ball);
    const uint32_t springs_each = 2 * ball->springs.count / ball->points.count;
    const sq_preset_material rubber = {.damping = DAMPING};
    for (uint32_t i = 0; i < ball->springs.count; i++) {
        sq_spring *spring = &ball->springs.items[i];
        spring->rest *= swell / (1.0f + STRAIN);
        const float wanted = tension / (STRAIN * sq_max(spring->rest, SQ_MIN_SIZE));
        const sq_spring_def chosen = sq_preset_spring(&rubber, wanted, particle_mass, springs_each);
        spring->stiffness = chosen.stiffness;
        spring->damping = chosen.damping;
        spring->tear = TEAR;
    }
    body->material.calm = CALM;
    body->chamber = (sq_gas_chamber){.temperature = body->chamber.temperature, .filled = 1.0f};
}
