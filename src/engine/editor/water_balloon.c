#include "engine/editor/water_balloon.h"

#include "base/portable.h"
#include "common/presets.h"
#include "engine/state/geometry.h"
#include "engine/state/liquid_checks.h"

#define FEWEST_PARTICLES 12.0f
#define FEW_PARTICLES 40.0f    /* with fewer, it takes half the spacing */
#define MANY_PARTICLES 2500.0f /* with more, it takes twice the spacing, or four times */

/* Spacings of its liquid that its skin weighs as much as; a lighter one costs substeps. */
#define SKIN_THICKNESS 1.0f
#define STRAIN 0.25f /* of its skin when it is round */
#define CALM 6.0f    /* 1/s; more than a ball's, as it has only the skin to act on */
/* m/s^2: its tension over its density and its radius squared. Against gravity it sets the sag. */
#define TAUTNESS 20.0f
/* m. A smaller one is tauter than that, as a real one is, so a fall strains all of those alike. */
#define USUAL_RADIUS 0.5f
/* The further strain that bursts it: that of a fall of 2.5 m. A larger one gets less, as the fall
 * strains it less, but enough to be carried. */
#define GIVE 0.57f
#define LEAST_GIVE 0.42f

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
    const uint32_t springs_each = 2 * ball->springs.count / ball->points.count;
    const float swell = sqrtf(area / body->geometry.rest_area);
    const float perimeter = swell * body->geometry.rest_perimeter;
    const float radius = sqrtf(2.0f * area / (float)SQ_FULL_TURN);
    const float size = sq_max(radius, USUAL_RADIUS);
    const float tension = TAUTNESS * liquid->density * radius * size;
    const float give = sq_max(GIVE * USUAL_RADIUS / size, LEAST_GIVE);
    const float particle_mass =
        SKIN_THICKNESS * liquid->spacing * liquid->density * perimeter / (float)ball->points.count;
    for (uint32_t i = 0; i < ball->points.count; i++) {
        ball->points.items[i].mass = particle_mass;
    }
    sq_relax_balloon_skin(ball);
    const sq_preset_material rubber = {.damping = 1.0f};
    for (uint32_t i = 0; i < ball->springs.count; i++) {
        sq_spring *spring = &ball->springs.items[i];
        spring->rest *= swell / (1.0f + STRAIN);
        const float wanted = tension / (STRAIN * sq_max(spring->rest, SQ_MIN_SIZE));
        const sq_spring_def chosen = sq_preset_spring(&rubber, wanted, particle_mass, springs_each);
        spring->stiffness = chosen.stiffness;
        spring->damping = chosen.damping;
        spring->tear = STRAIN + give;
    }
    body->material.calm = CALM;
    body->chamber = (sq_gas_chamber){.temperature = body->chamber.temperature, .filled = 1.0f};
}
