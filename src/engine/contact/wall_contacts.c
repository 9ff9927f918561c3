#include "engine/contact/wall_contacts.h"

#include "base/segment.h"
#include "engine/state/beads.h"
#include "engine/state/rigid.h"
#include "engine/state/wall_motion.h"
#include "engine/state/walls.h"

typedef struct search {
    const sq_contact_collector *collector;
    const sq_world *world;
    const sq_body *body;
    sq_box bounds; /* grown by the range */
    float gap, range;
} search;

static sq_contact_def wall_contact(const search *near, sq_contact_kind kind, const sq_wall *wall,
                                   uint32_t feature) {
    /* With no gap a contact is off. A rigid body has its own, and needs these only to be swept. */
    return (sq_contact_def){
        .kind = kind,
        .feature = feature,
        .gap = sq_is_rigid(near->body) ? 0.0f : near->gap,
        .friction = sq_pair_friction(wall->friction, sq_body_friction(near->body)),
        .bounce =
            near->body->closed || sq_wall_moves(wall) ? 0.0f : wall->bounce, /* see restitution.h */
        .normal = {0.0f, 1.0f}};
}

static void add_bead(const search *near, sq_contact_def contact) {
    contact.gap = SQ_WALL_SKIN + sq_particle_radius(near->world, near->body, contact.point);
    contact.bounce = sq_max(contact.bounce, near->world->particles.bead[contact.point].bounce);
    sq_add_contact(near->collector, &contact);
}

static void add_particle(const search *near, sq_contact_def *contact, uint32_t particle, sq_vec2 a,
                         sq_vec2 b) {
    if (near->world->particles.inverse_mass[particle] > 0.0f) {
        contact->subject = contact->point = contact->a = contact->b = particle;
        contact->fixed[0] = a;
        contact->fixed[1] = b;
        if (near->body->geometry.bead_radius > 0.0f) {
            add_bead(near, *contact);
        } else {
            sq_add_contact(near->collector, contact);
        }
    }
}

static void find_lines(const search *near) {
    const sq_world *world = near->world;
    const sq_range run = near->body->particles;
    for (uint32_t k = 0; k < world->lines.count; k++) {
        const sq_wall *line = sq_line_at(world, k);
        const bool in_range = sq_filters_collide(near->body->filter, line->filter) &&
                              sq_dips_under(line, near->bounds);
        for (uint32_t i = run.first; in_range && i < sq_end(run); i++) {
            const float height = sq_line_height(line, world->particles.position[i]);
            if (height < near->range) {
                const sq_vec2 foot =
                    sq_add_scaled(world->particles.position[i], line->unit_normal, -height);
                const sq_vec2 along = sq_scale(sq_left(line->unit_normal), SQ_LINE_SPAN);
                sq_contact_def contact =
                    wall_contact(near, SQ_PARTICLE_LINE, line, world->lines.items[k]);
                add_particle(near, &contact, i, sq_sub(foot, along), sq_add(foot, along));
            }
        }
    }
}

static void find_particles_near(const search *near, uint32_t segment) {
    const sq_world *world = near->world;
    const sq_vec2 a = sq_wall_point_at(world, segment);
    const sq_vec2 b = sq_wall_point_at(world, segment + 1);
    const sq_box box = sq_box_grow(sq_box_of(a, b), near->range);
    sq_contact_def contact =
        wall_contact(near, SQ_PARTICLE_SEGMENT, sq_wall_of(world, segment), segment);
    for (uint32_t i = near->body->particles.first; i < sq_end(near->body->particles); i++) {
        const sq_vec2 point = world->particles.position[i];
        if (sq_box_contains(box, point) &&
            sq_length_squared(sq_segment_offset(point, a, b)) < near->range * near->range) {
            add_particle(near, &contact, i, a, b);
        }
    }
}

static void try_corner(const search *near, uint32_t wall_point, sq_edge edge, uint32_t subject,
                       float share_of_gap) {
    const sq_world *world = near->world;
    const sq_vec2 corner = sq_wall_point_at(world, wall_point);
    const sq_vec2 offset = sq_segment_offset(corner, world->particles.position[edge.a],
                                             world->particles.position[edge.b]);
    if (sq_length_squared(offset) < near->range * near->range &&
        !sq_sits_on_pin(world, corner, edge, SQ_ON_PIN_GAPS * near->gap)) {
        sq_contact_def contact =
            wall_contact(near, SQ_CORNER_EDGE, sq_wall_of(world, wall_point), wall_point);
        contact.subject = subject;
        contact.fixed[0] = corner;
        contact.point = contact.a = edge.a;
        contact.b = edge.b;
        contact.gap *= share_of_gap;
        sq_add_contact(near->collector, &contact);
    }
}

/* The sides of cells count too, or an inner particle could pop out and slip round a wall's end.
 * With their narrower gap they touch nothing until the outline has been driven in past them. */
static void find_edges_near(const search *near, uint32_t wall_point) {
    const sq_body *body = near->body;
    if (!sq_box_contains(near->bounds, sq_wall_point_at(near->world, wall_point))) {
        return;
    }
    for (uint32_t i = 0; i < body->edges.count; i++) {
        try_corner(near, wall_point, sq_world_edge(near->world, body, i), body->edges.first + i,
                   1.0f - SQ_END_SETBACK);
    }
    for (uint32_t i = 0; body->closed && i < 3 * body->cells.count; i++) {
        const uint32_t *corners = sq_cells(near->world, body)[i / 3].corners;
        const sq_edge side = {body->particles.first + corners[i % 3],
                              body->particles.first + corners[(i + 1) % 3]};
        if (side.a < side.b) {
            try_corner(near, wall_point, side, SQ_NONE, SQ_CELL_SIDE_GAPS);
        }
    }
}

static float sweep_range(float gap, float substep) {
    return sq_max(gap, SQ_SWEEP_HEADROOM * SQ_MAX_SPEED * substep + SQ_SWEEP_SPARE);
}

bool sq_is_clear_of_walls(const sq_world *world, const sq_body_sim *sim, float distance,
                          float substep, sq_indices *found) {
    const float range = distance + sim->wall_speed * SQ_TICK_SECONDS +
                        sweep_range(SQ_WALL_SKIN + sim->body->geometry.skin, substep);
    const sq_box around = sq_box_grow(sim->bounds, range);

    for (uint32_t i = 0; i < world->lines.count; i++) {
        if (sq_dips_under(sq_line_at(world, i), around)) {
            return false;
        }
    }
    sq_find_segments(world, around, sim->body->filter, found);
    return found->count == 0;
}

void sq_find_wall_contacts(const sq_contact_collector *collector, sq_body_sim *sim,
                           sq_indices *found) {
    const sq_world *world = collector->world;
    const float gap = SQ_WALL_SKIN + sim->body->geometry.skin;
    const float range = sim->margin + sim->wall_speed * SQ_TICK_SECONDS +
                        sweep_range(gap + sim->body->geometry.bead_radius, collector->substep);
    const search near = {collector, world, sim->body, sq_box_grow(sim->bounds, range), gap, range};
    find_lines(&near);
    sq_find_segments(world, near.bounds, sim->body->filter, found);
    sim->near_walls = found->count + world->lines.count > 0;
    for (uint32_t i = 0; i < found->count; i++) {
        const uint32_t segment = found->items[i];
        find_particles_near(&near, segment);
        find_edges_near(&near, segment);
        if (segment + 2 == sq_end(sq_wall_of(world, segment)->points)) {
            find_edges_near(&near, segment + 1);
        }
    }
}
