#include "engine/rigid/rigid_contacts.h"

#include "engine/contact/contact.h"
#include "engine/state/geometry.h"
#include "engine/state/wall_motion.h"

/* One pair's contacts, or one body's with walls, as they are being found. */
typedef struct search {
    sq_machine *machine;
    const sq_warm_start_table *known; /* or else the contacts that these replace: */
    const sq_rigid_contact *old, *old_end;
    const sq_body_sim *sims[2]; /* the first is NULL for a wall */
    sq_rigid_contact pattern;   /* up to its normal */
    float gap, range;
    uint32_t wall_feature;
} search;

static const uint32_t first_two[2] = {0, 1};

static void lay_out_pieces(sq_machine *machine) {
    const sq_world *world = machine->world;
    uint32_t faces = 0;
    for (uint32_t index = 1; index < machine->first_patch; index++) {
        const sq_body *body = machine->owners.items[index].sim->body;
        /* Each piece adds two corners, and may leave three lanes spare. */
        faces += sq_faces_needed(body->particles.count + 5 * body->rigid.pieces.count);
    }
    sq_faces *room = SQ_RESERVE_IN(world->heap, machine->faces, faces);
    machine->pieces.count = 0;
    for (uint32_t index = 1; index < machine->first_patch; index++) {
        sq_node_owner *owner = &machine->owners.items[index];
        const sq_body *body = owner->sim->body;
        owner->pieces.first = machine->pieces.count;
        if (body->rigid.round) {
            const sq_vec2 center = sq_frame_point(&owner->frame, body->rigid.centroid);
            SQ_PUSH_IN(world->heap, machine->pieces,
                       sq_make_convex(&center, first_two, 1, body->rigid.reach, room++));
        }
        for (uint32_t i = body->rigid.pieces.first; i < sq_end(body->rigid.pieces); i++) {
            const sq_range corners = world->pieces.items[i];
            SQ_PUSH_IN(world->heap, machine->pieces,
                       sq_make_convex(sq_positions(world, body),
                                      world->piece_corners.items + corners.first, corners.count,
                                      0.0f, room));
            room += sq_faces_needed(corners.count);
        }
        owner->pieces.count = machine->pieces.count - owner->pieces.first;
    }
}

static void name_point(const search *it, const sq_convex_manifold *found, uint32_t corner,
                       sq_rigid_point *point) {
    const sq_body_sim *reference = it->sims[found->reference];
    const sq_body_sim *incident = it->sims[1 - found->reference];
    if (!incident) {
        point->kind = SQ_CORNER_EDGE;
        point->subject = reference->body->edges.first + found->face;
        point->feature = it->wall_feature + corner;
        return;
    }
    point->subject = incident->body->particles.first + corner;
    if (reference) {
        point->kind = SQ_PARTICLE_EDGE;
        point->feature =
            reference->body->edges.first + (reference->body->rigid.round ? 0 : found->face);
    } else {
        const sq_wall *wall = it->pattern.wall;
        point->kind = wall && wall->points.count > 0 ? SQ_PARTICLE_SEGMENT : SQ_PARTICLE_LINE;
        point->feature = it->wall_feature;
    }
}

static sq_vec2 recall(const search *it, const sq_rigid_point *point) {
    for (const sq_rigid_contact *old = it->old; old < it->old_end; old++) {
        for (const sq_rigid_point *was = old->points; was < old->points + old->count; was++) {
            if (was->kind == point->kind && was->subject == point->subject &&
                was->feature == point->feature) {
                return sq_v(was->force, was->friction_force);
            }
        }
    }
    return it->known ? sq_look_up_force(it->known, point->kind, point->subject, point->feature)
                     : sq_v(0.0f, 0.0f);
}

static void add_manifold(const search *it, const sq_convex_manifold *found) {
    sq_machine *machine = it->machine;
    SQ_SET_COUNT_IN(machine->world->heap, machine->contacts, machine->contacts.count + 1);
    sq_rigid_contact *contact = &machine->contacts.items[machine->contacts.count - 1];
    memcpy(contact, &it->pattern, offsetof(sq_rigid_contact, normal));
    const sq_machine_node *a = &machine->nodes.items[contact->nodes[0]];
    const sq_machine_node *b = &machine->nodes.items[contact->nodes[1]];
    contact->normal = found->normal;
    contact->count = found->count;
    contact->first_is_subject = found->reference == 1 && it->sims[0];
    float load = 0.0f; /* m/s^2 */
    /* Between two bodies it is half way, and against a wall on the body. */
    const float toward_face = it->sims[0] ? 0.5f : (float)found->reference;
    for (uint32_t i = 0; i < found->count; i++) {
        const sq_manifold_point *near = &found->points[i];
        const sq_vec2 at =
            sq_add_scaled(near->point, found->normal,
                          toward_face * near->distance * (found->reference ? 1.0f : -1.0f));
        sq_rigid_point *point = &contact->points[i];
        for (uint32_t side = 0; side < 2; side++) {
            point->arms[side] =
                sq_sub(at, machine->owners.items[contact->nodes[side]].frame.center);
        }
        point->spare = near->distance - it->gap * (found->at_end ? 1.0f - SQ_END_SETBACK : 1.0f);
        const float inverse = sq_inverse_mass_along(a, b, point->arms, found->normal);
        point->inverse_masses[0] = inverse;
        point->inverse_masses[1] = sq_inverse_mass_along(a, b, point->arms, sq_left(found->normal));
        name_point(it, found, near->corner, point);
        const sq_vec2 known = recall(it, point);
        point->force = known.x;
        point->friction_force = known.y;
        load += known.x * inverse;
    }
    /* It stiffens under load, so that no load presses it in by more than a share of the gap. */
    contact->squared_frequency = SQ_CONTACT_FREQUENCY * SQ_CONTACT_FREQUENCY +
                                 load / ((float)found->count * SQ_MOST_PRESSED * it->gap);
    machine->bouncy |= contact->bounce > 0.0f;
}

static float rolling_arm(const sq_body *body) {
    return body->rigid.round ? SQ_RIGID_ROLLING * body->rigid.reach : 0.0f;
}

/* No less than its speculative margin, whose end has it searched again. */
static float margin_of(const sq_body_sim *sim) {
    return sq_min(SQ_MIN_MARGIN + SQ_SPEED_HEADROOM * sim->speed * SQ_TICK_SECONDS,
                  SQ_SPEED_HEADROOM * SQ_MAX_STRIDE);
}

static void search_pair(search *it, sq_pair *pair) {
    const sq_body *a = pair->sims[0]->body;
    const sq_body *b = pair->sims[1]->body;
    it->sims[0] = pair->sims[0];
    it->sims[1] = pair->sims[1];
    it->gap = a->geometry.skin + b->geometry.skin;
    it->range = it->gap + margin_of(pair->sims[0]) + margin_of(pair->sims[1]);
    it->pattern.nodes[0] = pair->sims[0]->node;
    it->pattern.nodes[1] = pair->sims[1]->node;
    it->pattern.friction = sq_pair_friction(a->material.friction, b->material.friction);
    it->pattern.bounce = sq_max(a->rigid.bounce, b->rigid.bounce);
    it->pattern.rolling_arm = sq_max(rolling_arm(a), rolling_arm(b));
    const sq_convex *pieces = it->machine->pieces.items;
    const sq_range of_a = it->machine->owners.items[it->pattern.nodes[0]].pieces;
    const sq_range of_b = it->machine->owners.items[it->pattern.nodes[1]].pieces;
    float nearest = INFINITY;
    for (uint32_t i = of_a.first; i < sq_end(of_a); i++) {
        for (uint32_t k = of_b.first; k < sq_end(of_b); k++) {
            const sq_convex_manifold found = sq_collide_convex(&pieces[i], &pieces[k], it->range);
            if (found.count > 0) {
                add_manifold(it, &found);
                nearest = sq_min(nearest, sq_min(found.points[0].distance,
                                                 found.points[found.count - 1].distance));
            }
        }
    }
    /* Others are searched for crossings like soft ones. */
    if (sq_is_convex_rigid(a) && sq_is_convex_rigid(b)) {
        pair->entangled = nearest < 0.0f;
    }
}

/* `ends` are where it is now. */
static void search_segment(search *it, const sq_wall *wall, uint32_t feature,
                           const sq_vec2 ends[2]) {
    const sq_body *body = it->sims[1]->body;
    sq_faces room;
    const sq_convex segment = sq_make_convex(ends, first_two, 2, 0.0f, &room);
    const sq_vec2 belt = sq_scale(sq_unit_or(sq_sub(ends[1], ends[0]), sq_v(0.0f, 0.0f)),
                                  wall->points.count > 0 ? wall->motion.belt : -wall->motion.belt);
    it->wall_feature = feature;
    it->pattern.wall = wall;
    it->pattern.friction = sq_pair_friction(wall->friction, body->material.friction);
    it->pattern.bounce = sq_max(wall->bounce, body->rigid.bounce);
    const sq_range pieces = it->machine->owners.items[it->pattern.nodes[1]].pieces;
    for (uint32_t i = pieces.first; i < sq_end(pieces); i++) {
        const sq_convex piece = it->machine->pieces.items[i];
        const sq_convex_manifold found = wall->points.count > 0
                                             ? sq_collide_convex(&segment, &piece, it->range)
                                             : sq_collide_half_plane(&segment, &piece, it->range);
        if (found.count > 0) {
            it->pattern.wall_velocity =
                sq_add(sq_add_scaled(belt, found.normal, -sq_dot(belt, found.normal)),
                       sq_wall_velocity(wall, found.points[0].point, it->machine->elapsed));
            add_manifold(it, &found);
        }
    }
}

static void search_walls(search *it, const sq_body_sim *sim) {
    sq_machine *machine = it->machine;
    const sq_world *world = machine->world;
    const sq_body *body = sim->body;
    it->sims[0] = NULL;
    it->sims[1] = sim;
    it->pattern.nodes[0] = 0;
    it->gap = SQ_WALL_SKIN + body->geometry.skin;
    it->range = it->gap + margin_of(sim) + (sim->wall_speed > 0.0f ? SQ_MAX_STRIDE : 0.0f);
    it->pattern.nodes[1] = sim->node;
    it->pattern.rolling_arm = rolling_arm(body);
    const sq_box bounds = sq_box_grow(sim->bounds, sim->bounds_error + it->range +
                                                       sim->wall_speed * machine->elapsed);
    sq_vec2 ends[2];
    for (uint32_t i = 0; i < world->lines.count; i++) {
        const sq_wall *line = sq_line_at(world, i);
        if (sq_filters_collide(body->filter, line->filter) && sq_dips_under(line, bounds)) {
            sq_line_near(line, sq_box_center(bounds), machine->elapsed, ends);
            search_segment(it, line, world->lines.items[i], ends);
        }
    }
    sq_find_segments(world, bounds, body->filter, &machine->found);
    for (uint32_t i = 0; i < machine->found.count; i++) {
        const uint32_t start = machine->found.items[i];
        const sq_wall *wall = sq_wall_of(world, start);
        ends[0] = sq_carried(wall, sq_wall_point_at(world, start), machine->elapsed);
        ends[1] = sq_carried(wall, sq_wall_point_at(world, start + 1), machine->elapsed);
        search_segment(it, wall, start, ends);
    }
}

static bool is_of_rigid_bodies(const sq_island *island, uint32_t owner) {
    if (owner >= island->pair_count) {
        return sq_is_rigid(island->sims[owner - island->pair_count].body);
    }
    const sq_pair *pair = &island->pairs[owner];
    return sq_is_rigid(pair->sims[0]->body) && sq_is_rigid(pair->sims[1]->body) &&
           !pair->depenetrating;
}

static bool is_stale(const sq_island *island, uint32_t owner) {
    if (owner < island->pair_count) {
        return sq_is_stale(&island->pairs[owner]);
    }
    return island->sims[owner - island->pair_count].stale ||
           island->sims[owner - island->pair_count].wall_speed > 0.0f;
}

/* Those with walls come last, so that they win. */
static void list_contacts(sq_machine *machine, const sq_warm_start_table *known) {
    const sq_island *island = machine->island;
    const sq_rigid_contacts old = machine->contacts;
    machine->contacts = machine->spare_contacts;
    machine->spare_contacts = old;
    machine->contacts.count = 0;
    lay_out_pieces(machine);
    search it = {.machine = machine, .known = known};
    for (uint32_t owner = 0, next = 0; owner < island->pair_count + island->body_count; owner++) {
        const uint32_t first = next;
        while (next < old.count && old.items[next].owner == owner) {
            next++;
        }
        if (!is_of_rigid_bodies(island, owner)) {
            continue;
        }
        if (!known && !is_stale(island, owner)) {
            SQ_APPEND_IN(machine->world->heap, machine->contacts, old.items + first, next - first);
            continue;
        }
        it.old = old.items + first;
        it.old_end = old.items + next;
        it.pattern.owner = owner;
        if (owner < island->pair_count) {
            search_pair(&it, &island->pairs[owner]);
        } else {
            search_walls(&it, &island->sims[owner - island->pair_count]);
        }
    }
}

void sq_find_rigid_contacts(sq_machine *machine, const sq_warm_start_table *known) {
    SQ_RESERVE_IN(machine->world->heap, machine->contacts, 1);
    SQ_RESERVE_IN(machine->world->heap, machine->spare_contacts, 1);
    machine->contacts.count = 0;
    machine->bouncy = false;
    list_contacts(machine, known);
}

bool sq_has_stale_rigid(const sq_machine *machine) {
    bool any = false;
    for (uint32_t index = 1; index < machine->first_patch; index++) {
        const sq_body_sim *sim = machine->owners.items[index].sim;
        any |= sim->stale || sim->wall_speed > 0.0f;
    }
    return any;
}

void sq_refresh_rigid_contacts(sq_machine *machine) {
    list_contacts(machine, NULL);
}
