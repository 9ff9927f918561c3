/* Finding the particles that are where they must not be. It runs every tick and nearly always finds
 * none, so it works a run at a time. */
#include "engine/plumbing/barriers.h"
#include "engine/plumbing/stages.h"
#include "engine/query/regions.h"
#include "engine/state/geometry.h"
#include "engine/state/walls.h"

#include <string.h>

static void check_lines(const sq_world *world, sq_range particles, sq_box bounds, uint8_t *marks) {
    for (uint32_t k = 0; k < world->lines.count; k++) {
        const sq_wall *line = sq_line_at(world, k);
        if (!sq_bars_liquid(line->filter) || !sq_dips_under(line, bounds)) {
            continue;
        }
        for (uint32_t i = particles.first; i < sq_end(particles); i++) {
            if (sq_line_height(line, world->liquid.motion[i].position) < 0.0f &&
                !world->liquid.vessel[i].serial) {
                marks[i] = SQ_TRESPASSING;
            }
        }
    }
}

/* Only these can cross a level ray from within the bounds, and a run is low, so they are few.
 * Returns the box that they span. */
static sq_box list_edges_abreast(const sq_world *world, const sq_body *body, sq_box bounds,
                                 sq_edge_list *abreast) {
    const sq_vec2 *position = sq_positions(world, body);
    const sq_edge *edges = sq_edges(world, body);
    sq_box span = sq_box_empty();
    SQ_RESERVE_IN(world->heap, *abreast, body->edges.count);
    abreast->count = 0;
    for (uint32_t i = 0; i < body->edges.count; i++) {
        const sq_box edge = sq_box_of(position[edges[i].a], position[edges[i].b]);
        if (edge.min.y <= bounds.max.y && edge.max.y >= bounds.min.y) {
            abreast->items[abreast->count++] = edges[i];
            span = sq_box_union(span, edge);
        }
    }
    return span;
}

static void check_body(const sq_world *world, const sq_body *body, sq_range particles,
                       sq_box bounds, uint8_t *marks) {
    sq_edge_list *edges = &sq_plumbing_of(world)->edges;
    const sq_box span = list_edges_abreast(world, body, bounds, edges);
    const sq_vec2 *corners = sq_positions(world, body);
    for (uint32_t i = particles.first; i < sq_end(particles); i++) {
        const sq_vec2 point = world->liquid.motion[i].position;
        const uint32_t vessel = world->liquid.vessel[i].serial;
        if (sq_box_contains(span, point) && (!vessel || vessel == body->id.serial) &&
            sq_outline_contains(edges->items, edges->count, corners, point)) {
            marks[i] = vessel ? SQ_IN_PLACE : SQ_TRESPASSING;
        }
    }
}

/* What is held has escaped, unless it is then found in its vessel. */
static void check_bodies(const sq_world *world, sq_range particles, sq_box bounds, uint8_t *marks) {
    for (uint32_t i = particles.first; i < sq_end(particles); i++) {
        marks[i] = world->liquid.vessel[i].serial ? SQ_ESCAPED : marks[i];
    }
    const sq_indices *near = sq_find_bodies(world, bounds);
    for (uint32_t i = 0; i < near->count; i++) {
        const sq_body *body = &world->bodies.items[near->items[i]];
        if (body->closed && sq_bars_liquid(body->filter)) {
            check_body(world, body, particles, bounds, marks);
        }
    }
}

bool sq_find_trespassers(const sq_world *world, bool bodies) {
    bodies = bodies && world->bodies.count > 0;
    if (!bodies && world->lines.count == 0) {
        return false;
    }
    const sq_plumbing *scratch = sq_plumbing_of(world);
    uint8_t *marks = sq_clear_liquid_marks(world);
    for (uint32_t run = 0; run < scratch->run_bounds.count; run++) {
        check_lines(world, sq_run_at(scratch, run), scratch->run_bounds.items[run], marks);
        if (bodies) {
            check_bodies(world, sq_run_at(scratch, run), scratch->run_bounds.items[run], marks);
        }
    }
    return memchr(marks, SQ_TRESPASSING, scratch->marks.count) ||
           memchr(marks, SQ_ESCAPED, scratch->marks.count);
}
