#include "engine/dynamics/viscoelasticity.h"

#include "engine/state/geometry.h"

static void trade_stresses(sq_world *world, const sq_body_sim *sim) {
    const sq_range blocks = sim->body->tuning.spring_blocks;
    world->kernels->trade_stresses(world->spring_blocks.items + blocks.first, blocks.count,
                                   sim->law, sq_positions(world, sim->body));
}

void sq_load_stresses(sq_world *world, sq_body_sim *sim) {
    if (sim->law.relaxation > 0.0f) {
        trade_stresses(world, sim);
    }
    if (sim->gas.relaxation > 0.0f) {
        sim->gas.relaxed_pressure =
            sq_gas_pressure(&sim->gas, sim->start_area) - sim->body->chamber.stress;
    }
}

void sq_relax_stresses(sq_world *world, const sq_body_sim *sim, float kept) {
    sq_body *body = sim->body;
    if (sim->law.relaxation > 0.0f) {
        trade_stresses(world, sim);
        world->kernels->relax_stresses(world->spring_blocks.items +
                                           body->tuning.spring_blocks.first,
                                       body->tuning.spring_blocks.count, kept);
    }
    const float pressure =
        sim->gas.relaxation > 0.0f ? sq_gas_pressure(&sim->gas, sq_area(world, body)) : 0.0f;
    const float stress = kept * (pressure - sim->gas.relaxed_pressure);
    body->chamber.stress =
        fabsf(stress) > SQ_MIN_STRESS_SHARE * pressure && fabsf(stress) < SQ_MAX_STRENGTH ? stress
                                                                                          : 0.0f;
}
