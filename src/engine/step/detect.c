/* Finds a tile's contacts, and finds them again around whatever has moved too far. */
#include "engine/contact/self_contacts.h"
#include "engine/contact/wall_contacts.h"
#include "engine/state/geometry.h"
#include "engine/state/rigid.h"
#include "engine/step/invariants.h"
#include "engine/step/prefetch.h"

static float new_margin(const sq_world *world, const sq_body_sim *sim, float seconds,
                        float substep) {
    const float speed =
        SQ_SPEED_HEADROOM * sim->closing_speed + sq_length(world->settings.gravity) * seconds;
    return sq_max(sq_min(SQ_MIN_MARGIN + speed * seconds, SQ_MAX_MARGIN),
                  SQ_SPEED_HEADROOM * sim->closing_speed * substep);
}

static void detect_body(const sq_contact_collector *collector, sq_body_sim *sim, sq_tile *tile) {
    const sq_body *body = sim->body;
    sq_find_wall_contacts(collector, sim, &tile->found);
    if (!sq_is_rigid(body)) {
        sq_find_self_contacts(collector, sim, &tile->manifold.sides[0]);
    }
    /* The area of a tangled outline says nothing of how squeezed its gas is. */
    if (body->chamber.gas > 0.0f &&
        (sim->crossed || body->recovery.tangled_ticks + body->recovery.shape_ticks > 0)) {
        sim->gas.most_pressure =
            sq_min(sim->gas.most_pressure,
                   SQ_TANGLED_PRESSURE * body->tuning.stable_gas / body->geometry.rest_area);
    }
}

static void detect_pair(const sq_contact_collector *collector, const sq_island *island,
                        sq_pair *pair, sq_tile *tile) {
    const sq_body *a = pair->sims[0]->body;
    const sq_body *b = pair->sims[1]->body;
    pair->entangled = sq_collide_pair(collector->world, island, pair, &tile->manifold);
    if (pair->entangled) {
        sq_plan_depenetration(collector->world, pair, &tile->manifold, &tile->depenetration);
    } else {
        pair->depenetrating = false;
        pair->entangled_ticks = 0;
    }
    if (!pair->depenetrating && !(sq_is_rigid(a) && sq_is_rigid(b))) {
        sq_find_pair_contacts(collector, &tile->manifold);
    }
}

static const sq_warm_start_table *drop_stale(const sq_world *world, const sq_island *island,
                                             sq_tile *tile) {
    tile->contact_cache.count = 0;
    for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
        sq_drop_stale_contacts(world, island, &tile->contacts[family], &tile->contact_cache);
    }
    sq_build_warm_start_table(world->heap, &tile->dropped, tile->contact_cache.items,
                              tile->contact_cache.count);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < tile->depenetration.pushes.count; i++) {
        tile->depenetration.pushes.items[kept] = tile->depenetration.pushes.items[i];
        kept += !sq_is_stale(tile->depenetration.pushes.items[i].pair);
    }
    tile->depenetration.pushes.count = kept;
    tile->depenetration.particles.count = kept > 0 ? tile->depenetration.particles.count : 0;
    return &tile->dropped;
}

void sq_detect(const sq_world *world, const sq_island *island, float seconds,
               const sq_warm_start_table *known, sq_tile *tile) {
    sq_enter_profile_zone(world, SQ_ZONE_DETECTION);
    tile->measured_ahead = 0;
    sq_contact_collector collector = {
        world, tile->contacts, known ? known : drop_stale(world, island, tile), island->substep, 0};
    for (uint32_t i = 0; i < tile->sims.count; i++) {
        sq_body_sim *sim = tile->sims.items[i];
        if (known) {
            sq_prefetch_for_detection(world, tile, i, known);
        }
        if (sim->stale) {
            sim->margin = new_margin(world, sim, seconds, island->substep);
            sim->bounds = known ? sim->bounds : sq_bounds(world, sim->body);
            sim->bounds_error = 0.0f;
            collector.owner = (uint32_t)(sim - island->sims);
            detect_body(&collector, sim, tile);
        }
    }
    for (uint32_t i = 0; i < tile->pairs.count; i++) {
        sq_pair *pair = tile->pairs.items[i];
        /* Contacts alone can part two convex things, however deep they are. */
        if (sq_is_stale(pair) &&
            !(sq_is_convex_rigid(pair->sims[0]->body) && sq_is_convex_rigid(pair->sims[1]->body))) {
            for (uint32_t side = 0; side < 2; side++) {
                sq_body_sim *sim = pair->sims[side];
                sim->bounds = sim->bounds_error > 0.0f ? sq_bounds(world, sim->body) : sim->bounds;
                sim->bounds_error = 0.0f;
            }
            collector.owner = island->body_count + (uint32_t)(pair - island->pairs);
            detect_pair(&collector, island, pair, tile);
        }
    }
    for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
        sq_seal_contacts(&tile->contacts[family]);
    }
    if (SQ_CHECKED) {
        sq_assert_colors(world, tile);
    }
}
