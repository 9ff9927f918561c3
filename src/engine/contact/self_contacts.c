#include "engine/contact/self_contacts.h"

#include "base/segment.h"
#include "engine/state/geometry.h"

/* If the outline goes once round its middle, always forward and well clear of it, no two parts of
 * it face each other. That is nearly every body nearly all the time. */
static bool is_star_shaped(const sq_world *world, const sq_body_sim *sim, float clear) {
    const sq_edge_view outline = sq_view_edges(world, sim->body);
    return world->kernels->is_star_shaped(&outline, sq_box_center(sim->bounds), clear);
}

static bool share_an_end(sq_edge first, sq_edge second) {
    return first.a == second.a || first.a == second.b || first.b == second.a || first.b == second.b;
}

static bool crosses_itself(const sq_world *world, sq_surface *surface) {
    const sq_vec2 *position = sq_positions(world, surface->body);
    const sq_edge *edges = sq_edges(world, surface->body);
    for (uint32_t b = 0; b < surface->blocks.count; b++) {
        sq_find_edges_across(world, &surface->blocks.items[b], surface);
        for (uint32_t i = 0; i < surface->found.count; i++) {
            const sq_edge one = edges[surface->found.items[i].key];
            const sq_edge other = edges[surface->found.items[i].value];
            if (!share_an_end(one, other) &&
                sq_segments_cross(position[one.a], position[one.b], position[other.a],
                                  position[other.b])) {
                return true;
            }
        }
    }
    return false;
}

void sq_find_self_contacts(const sq_contact_collector *collector, sq_body_sim *sim,
                           sq_surface *surface) {
    const sq_world *world = collector->world;
    const sq_body *body = sim->body;
    const sq_clearance clearance = {body->geometry.self_gap,
                                    body->geometry.self_gap + 2.0f * sim->margin,
                                    body->material.friction};
    sim->crossed = false;
    if (body->closed ? body->chamber.venting ||
                           (!sim->squashed && is_star_shaped(world, sim, clearance.range))
                     : body->kind != SQ_ROPE) {
        return;
    }
    const sq_region all = {.box = sim->bounds};
    sq_gather_edges(world, body, &all, surface);
    sq_gather_particles(world, body, sim->squashed, &all, surface);
    sim->crossed = crosses_itself(world, surface);
    /* They would hinder a body that is being unfolded, but not one that only grows back. */
    const sq_body_recovery *recovery = &body->recovery;
    const bool unfolding =
        recovery->shape_ticks > 0 &&
        (!body->closed || recovery->tangled_ticks + recovery->slipping_ticks > 0);
    if (!sim->crossed && !unfolding) {
        sq_find_edge_contacts(collector, &surface->particles, surface, &clearance);
    }
}
