#include "base/segment.h"
#include "engine/contact/narrow_phase.h"

uint32_t sq_nearest_edge(const sq_world *world, const sq_body *body, sq_vec2 point,
                         float *distance) {
    const sq_vec2 *position = sq_positions(world, body);
    const sq_edge *edges = sq_edges(world, body);
    uint32_t nearest = 0;
    float least = INFINITY;
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const float squared =
            sq_length_squared(sq_segment_offset(point, position[edges[i].a], position[edges[i].b]));
        if (squared < least) {
            least = squared;
            nearest = i;
        }
    }
    *distance = sqrtf(least);
    return nearest;
}

/* A particle that is inside gets one contact, which starts out negative and so leads out by the
 * nearest edge. */
static void add_exit_contact(const sq_contact_collector *collector, uint32_t particle,
                             const sq_body *host, const sq_clearance *clearance) {
    const sq_vec2 *position = collector->world->particles.position;
    float depth = 0.0f;
    const uint32_t edge = sq_nearest_edge(collector->world, host, position[particle], &depth);
    sq_contact_def contact = sq_edge_contact(collector->world, particle, host, edge, clearance);
    contact.normal =
        sq_unit_or(sq_right(sq_sub(position[contact.b], position[contact.a])), contact.normal);
    contact.distance = -sq_max(depth, SQ_MIN_DEPTH);
    contact.friction = 0.0f;
    sq_add_contact(collector, &contact);
}

void sq_find_pair_contacts(const sq_contact_collector *collector, sq_manifold *manifold) {
    for (uint32_t side = 0; side < 2; side++) {
        sq_indices *particles = &manifold->sides[side].particles;
        const sq_indices *penetrating = &manifold->penetrating[side];
        sq_surface *host = &manifold->sides[1 - side];
        /* A rope has no inside to tell by, so its edges would hold a crossing as it is. */
        if (particles->count == 0 || (manifold->crossings > 0 && !host->body->closed)) {
            continue;
        }
        uint32_t clear = penetrating->count + manifold->anchors.count == 0 ? particles->count : 0;
        for (uint32_t i = clear, next_penetrating = 0; i < particles->count; i++) {
            const uint32_t particle = particles->items[i];
            if (next_penetrating < penetrating->count &&
                penetrating->items[next_penetrating] == particle) {
                next_penetrating++;
                add_exit_contact(collector, particle, host->body, &manifold->clearance);
            } else if (!sq_is_near_anchor(manifold,
                                          collector->world->particles.position[particle])) {
                particles->items[clear++] = particle;
            }
        }
        particles->count = clear;
        sq_find_edge_contacts(collector, particles, host, &manifold->clearance);
    }
}
