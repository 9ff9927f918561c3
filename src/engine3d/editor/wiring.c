/* Adding single particles, springs and pins. */
#include "engine3d/editor/wiring.h"

#include "common/presets.h"
#include "engine3d/edit/rebuild.h"
#include "engine3d/editor/items.h"
#include "engine3d/state/defaults.h"

void sq3_join_in_draft(sq3_draft *draft, uint32_t a, uint32_t b, float rest) {
    const sq_spring_def first =
        sq_first_spring(sq_min(draft->particles.items[a].mass, draft->particles.items[b].mass));
    sq3_spring_def spring =
        draft->springs.count > 0
            ? draft->springs.items[0]
            : (sq3_spring_def){.stiffness = first.stiffness, .damping = first.damping};
    spring.a = a;
    spring.b = b;
    spring.rest = rest;
    SQ_PUSH_IN(draft->heap, draft->springs, spring);
}

typedef struct frame {
    sq_vec3 along, across, normal;
} frame;

static frame frame_of(const sq_vec3 *points, const uint32_t *corners) {
    const sq_vec3 along = sq3_unit(sq3_sub(points[corners[1]], points[corners[0]]));
    const sq_vec3 spare = fabsf(along.y) < 0.5f ? sq3_v(0.0f, 1.0f, 0.0f) : sq3_v(1.0f, 0.0f, 0.0f);
    const sq_vec3 normal =
        sq3_unit_or(sq3_area_normal(points[corners[0]], points[corners[1]], points[corners[2]]),
                    sq3_unit(sq3_cross(along, spare)));
    return (frame){along, sq3_cross(normal, along), normal};
}

/* Turns an arm back into the body's shape, as the widest triangle at the particle has turned. */
static sq_vec3 arm_in_shape(const sq3_body *body, uint32_t particle, sq_vec3 arm) {
    const sq_vec3 *shape = body->shape;
    uint32_t corners[3] = {particle, particle, particle};
    for (uint32_t i = 0; i < body->particle_count; i++) {
        corners[1] = sq3_distance(shape[i], shape[particle]) >
                             sq3_distance(shape[corners[1]], shape[particle])
                         ? i
                         : corners[1];
    }
    float widest = SQ_TINY_LENGTH;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        const float area =
            sq3_length(sq3_area_normal(shape[particle], shape[corners[1]], shape[i]));
        corners[2] = area > widest ? i : corners[2];
        widest = sq_max(widest, area);
    }
    const frame now = frame_of(body->positions, corners);
    const frame rest = frame_of(shape, corners);
    const sq_vec3 in_plane = sq3_add_scaled(sq3_scale(rest.along, sq3_dot(arm, now.along)),
                                            rest.across, sq3_dot(arm, now.across));
    return sq3_add_scaled(in_plane, rest.normal, sq3_dot(arm, now.normal));
}

/* The new spring may lie across a wall. */
static bool rebuild_and_place(sq3_world *world, sq_body_id id, const sq3_draft *draft) {
    const bool done = sq3_rebuild_body(world, id, draft, SQ3_STAY_WHOLE);
    sq3_find_body(world, id)->progress.placed &= !done;
    return done;
}

bool sq3_grow_particle(sq3_world *world, sq_item parent, sq_vec3 position) {
    if (!sq3_require_item(world, parent) ||
        (parent.type != SQ_ITEM_PARTICLE &&
         !sq_decline(world->error, "parent: must be a particle")) ||
        !sq3_check_vector(world, "position", position, SQ_MAX_WANDER)) {
        return false;
    }
    const sq3_body *body = sq3_find_body(world, parent.body);
    const sq_vec3 arm = sq3_sub(position, body->positions[parent.index]);
    sq3_draft draft = sq3_draft_body(world, body);
    const uint32_t index = sq3_copy_particle(&draft, parent.index);
    sq3_draft_particle *grown = &draft.particles.items[index];
    grown->position = position;
    grown->shape = sq3_add(grown->shape, arm_in_shape(body, parent.index, arm));
    grown->pinned = false;
    sq3_join_in_draft(&draft, parent.index, index, sq3_length(arm));
    return rebuild_and_place(world, parent.body, &draft);
}

bool sq3_join_particles(sq3_world *world, const sq_item *items, uint32_t count) {
    if (!sq3_check_items(world, items, count)) {
        return false;
    }
    if (count != 2 || items[0].type != SQ_ITEM_PARTICLE || items[1].type != SQ_ITEM_PARTICLE) {
        return sq_decline(world->error, "items: must be two particles");
    }
    const uint32_t a = items[0].index;
    const uint32_t b = items[1].index;
    if (items[0].body.serial != items[1].body.serial) {
        return sq3_add_link(world, &(sq3_link_def){.body_a = items[0].body,
                                                   .body_b = items[1].body,
                                                   .spring = sq3_spring_between(a, b)})
                   .serial != 0;
    }
    const sq3_body *body = sq3_find_body(world, items[0].body);
    sq3_draft draft = sq3_draft_body(world, body);
    sq3_join_in_draft(&draft, a, b, sq3_distance(body->positions[a], body->positions[b]));
    return rebuild_and_place(world, items[0].body, &draft);
}

bool sq3_toggle_pins(sq3_world *world, const sq_item *items, uint32_t count) {
    bool sound = sq3_check_items(world, items, count);
    for (uint32_t i = 0; sound && i < count; i++) {
        sound = items[i].type == SQ_ITEM_PARTICLE ||
                sq_decline(world->error, "items[%u]: must be a particle", i);
    }
    for (uint32_t i = 0; sound && i < count; i++) {
        const bool pinned = sq3_is_pinned(sq3_find_body(world, items[i].body), items[i].index);
        (void)(pinned ? sq3_particle_unpin : sq3_particle_pin)(world, items[i].body,
                                                               items[i].index);
    }
    return sound;
}
