/* Turning a soft body rigid, and a rigid one soft. */
#include "engine/dynamics/rest_lengths.h"
#include "engine/edit/recast.h"
#include "engine/edit/remesh.h"
#include "engine/plumbing/vessels.h"
#include "engine/state/geometry.h"
#include "engine/state/rigid.h"
#include "engine/state/validate.h"

#define STRAIGHT_SHARE 0.003f /* of its size: a bend in its outline that makes no corner */
#define ROUND_AT_REST 1.02f   /* a ball's longest radius over its shortest, if it is to be a disc */
#define ROUND_NOW 1.4f

static sq_polygon trace_outline(const sq_world *world, const sq_body *body) {
    sq_polygon outline = {.heap = world->heap};
    for (uint32_t i = 0; i < body->geometry.outline_count; i++) {
        SQ_PUSH_IN(world->heap, outline.points,
                   sq_positions(world, body)[sq_edges(world, body)[i].a]);
    }
    sq_close_loop(&outline);
    return outline;
}

static bool is_round(const sq_world *world, const sq_body *body, const sq_vec2 *points,
                     float most) {
    const sq_vec2 center = sq_mass_mean(world, body, points);
    float shortest = INFINITY;
    float longest = 0.0f;
    for (uint32_t i = 0; i < body->particles.count; i++) {
        shortest = sq_min(shortest, sq_distance(points[i], center));
        longest = sq_max(longest, sq_distance(points[i], center));
    }
    return longest < most * shortest;
}

static bool is_held(const sq_world *world, const sq_body *body, uint32_t particle) {
    bool held = sq_is_pinned(world, body->particles.first + particle);
    for (uint32_t i = 0; !held && i < world->links.count; i++) {
        const sq_link *link = &world->links.items[i];
        held = (link->body_a.serial == body->id.serial && link->spring.a == particle) ||
               (link->body_b.serial == body->id.serial && link->spring.b == particle);
    }
    return held;
}

static bool has_point(const sq_polygon *polygon, sq_vec2 point) {
    for (uint32_t i = 0; i < polygon->points.count; i++) {
        if (sq_equal(polygon->points.items[i], point)) {
            return true;
        }
    }
    return false;
}

/* Where its outline bends, and where a pin or a link holds it. */
static sq_polygon choose_corners(const sq_world *world, const sq_body *body) {
    sq_polygon bends = trace_outline(world, body);
    sq_limit_corners(&bends, STRAIGHT_SHARE * sqrtf(body->geometry.rest_area),
                     SQ_MAX_RIGID_CORNERS);
    sq_polygon corners = {.heap = world->heap};
    for (uint32_t i = 0, wanted = bends.points.count; i < body->geometry.outline_count; i++) {
        const uint32_t particle = sq_edges(world, body)[i].a;
        const sq_vec2 point = sq_positions(world, body)[particle];
        const bool bend = has_point(&bends, point);
        if (bend || (wanted < SQ_MAX_RIGID_CORNERS && is_held(world, body, particle))) {
            SQ_PUSH_IN(world->heap, corners.points, point);
            wanted += !bend;
        }
    }
    sq_close_loop(&corners);
    sq_free_polygon(&bends);
    return corners;
}

static bool harden(sq_world *world, const sq_body *body) {
    if (!(sq_area(world, body) > 0.0f)) {
        return sq_refuse(world, "body: is flat or inside out");
    }
    if (body->kind == SQ_BALL &&
        is_round(world, body, world->particles.shape + body->particles.first, ROUND_AT_REST) &&
        is_round(world, body, sq_positions(world, body), ROUND_NOW)) {
        return sq_recast_as_disc(world, body->id);
    }
    sq_polygon corners = choose_corners(world, body);
    const bool done = sq_polygon_area(&corners) > 0.0f
                          ? sq_recast_as_polygons(world, body->id, &(sq_polygons){&corners, 1, 1})
                          : sq_refuse(world, "body: is flat or inside out");
    sq_free_polygon(&corners);
    return done;
}

/* What it holds becomes part of it. */
static bool freeze(sq_world *world, const sq_body *body) {
    const sq_body_id id = body->id;
    const float contents = sq_contents_mass(world, body);
    if (contents == 0.0f) {
        return harden(world, body);
    }
    uint8_t *held = sq_allocate_in(world->heap, world->liquid.count, sizeof *held);
    for (uint32_t i = 0; i < world->liquid.count; i++) {
        held[i] = world->liquid.vessel[i].serial == id.serial;
    }
    const bool done = harden(world, body);
    if (done) {
        (void)sq_remove_liquid(world, held);
        sq_material material = sq_body_material(world, id);
        material.mass = sq_min(material.mass + contents, SQ_MAX_MASS);
        (void)sq_body_set_material(world, id, &material);
    }
    sq_free_in(world->heap, held);
    return done;
}

static bool soften(sq_world *world, const sq_body *body) {
    sq_polygon outline = trace_outline(world, body);
    sq_fragments fragments = {.heap = world->heap};
    const bool done = sq_remesh_pieces(world, body, &(sq_polygons){&outline, 1, 1}, &fragments)
                          ? sq_replace_body(world, body->id, &fragments)
                          : sq_refuse(world, "body: is too thin to be filled with jelly");
    sq_free_fragments(&fragments);
    sq_free_polygon(&outline);
    return done;
}

bool sq_body_set_rigid(sq_world *world, sq_body_id id, bool rigid) {
    const sq_body *body = sq_require_body(world, id);
    if (!body || sq_is_rigid(body) == rigid) {
        return body != NULL;
    }
    if (!body->closed) {
        return sq_refuse(world, "body: needs an outline to be rigid");
    }
    const uint32_t links = world->links.count;
    float *lengths = sq_allocate_in(world->heap, links, sizeof *lengths);
    for (uint32_t i = 0; i < links; i++) {
        lengths[i] = sq_link_length(world, &world->links.items[i]);
    }
    const bool done = rigid ? freeze(world, body) : soften(world, body);
    /* A link whose end has moved to another particle stays as stretched as it was. */
    for (uint32_t i = 0; done && links == world->links.count && i < links; i++) {
        sq_link *link = &world->links.items[i];
        link->spring.rest = sq_clamp(link->spring.rest + (sq_link_length(world, link) - lengths[i]),
                                     0.0f, sq_max(link->spring.rest, SQ_MAX_SIZE));
        sq_flex(&link->spring);
    }
    sq_free_in(world->heap, lengths);
    return done;
}
