/* Adding single particles, springs and pins. */
#include "engine/editor/wiring.h"

#include "common/presets.h"
#include "engine/editor/items.h"
#include "engine/state/geometry.h"
#include "engine/state/material.h"

void sq_join_points(sq_draft *draft, uint32_t a, uint32_t b, float rest) {
    const float mass = sq_min(draft->points.items[a].mass, draft->points.items[b].mass);
    const sq_spring_def first = sq_first_spring(mass);
    sq_spring spring = {
        .a = a, .b = b, .rest = rest, .stiffness = first.stiffness, .damping = first.damping};
    if (draft->springs.count > 0 && draft->traits.kind != SQ_BLOB) {
        spring.stiffness = draft->springs.items[0].stiffness;
        spring.damping = draft->springs.items[0].damping;
        spring.tear = draft->springs.items[0].tear;
        spring.stiffening = draft->springs.items[0].stiffening;
    }
    SQ_PUSH_IN(draft->heap, draft->springs, spring);
}

static bool check_soft(const sq_world *world, const char *field, sq_body_id id) {
    return sq_find_body(world, id)->kind != SQ_RIGID ||
           sq_refuse(world, "%s: a rigid body takes no springs of its own", field);
}

bool sq_grow_particle(sq_world *world, sq_item parent, sq_vec2 position) {
    if (!sq_require_item(world, parent) ||
        (parent.type != SQ_ITEM_PARTICLE && !sq_refuse(world, "parent: must be a particle")) ||
        !check_soft(world, "parent", parent.body) ||
        !sq_check_vector(world, "position", position, SQ_MAX_WANDER)) {
        return false;
    }
    sq_fragments fragments = sq_keep_whole(world, sq_find_body(world, parent.body));
    sq_draft *draft = &fragments.pieces.items[0];
    sq_draft_point point = draft->points.items[parent.index];
    const sq_vec2 arm = sq_sub(position, point.position);
    const sq_vec2 rotation =
        sq_fit_pose(world, &draft->traits, sq_positions(world, &draft->traits)).rotation;
    point.position = position;
    point.shape = sq_add(point.shape, sq_rotate(arm, sq_v(rotation.x, -rotation.y)));
    point.flags = 0;
    SQ_PUSH_IN(draft->heap, draft->points, point);
    sq_join_points(draft, parent.index, draft->points.count - 1, sq_length(arm));
    draft->traits.recovery.placed = false;
    return sq_replace_body(world, parent.body, &fragments);
}

bool sq_join_particles(sq_world *world, const sq_item *items, uint32_t count) {
    if (!sq_check_items(world, items, count)) {
        return false;
    }
    if (count != 2 || items[0].type != SQ_ITEM_PARTICLE || items[1].type != SQ_ITEM_PARTICLE) {
        return sq_refuse(world, "items: must be two particles");
    }

    if (items[0].body.serial != items[1].body.serial) {
        return sq_add_link(
            world, &(sq_link_def){.body_a = items[0].body,
                                  .body_b = items[1].body,
                                  .spring = sq_spring_between(items[0].index, items[1].index)});
    }
    if (!check_soft(world, "items", items[0].body)) {
        return false;
    }
    sq_fragments fragments = sq_keep_whole(world, sq_find_body(world, items[0].body));
    sq_draft *draft = &fragments.pieces.items[0];
    sq_join_points(draft, items[0].index, items[1].index,
                   sq_distance(draft->points.items[items[0].index].position,
                               draft->points.items[items[1].index].position));
    draft->traits.recovery.placed = false;
    return sq_replace_body(world, items[0].body, &fragments);
}

static bool toggle_pin(sq_world *world, sq_item item) {
    const sq_body *body = sq_find_body(world, item.body);
    if (body->kind == SQ_RIGID) { /* all of its corners must slow together */
        const bool pinned = sq_is_pinned(world, body->particles.first + item.index);
        return (pinned ? sq_particle_unpin : sq_particle_pin)(world, item.body, item.index);
    }
    sq_fragments fragments = sq_keep_whole(world, body);
    fragments.pieces.items[0].points.items[item.index].flags ^= SQ_PINNED;
    return sq_replace_body(world, item.body, &fragments);
}

bool sq_toggle_pins(sq_world *world, const sq_item *items, uint32_t count) {
    if (!sq_check_items(world, items, count)) {
        return false;
    }
    sq_world *before = sq_begin_edit(world, count);
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        done = items[i].type == SQ_ITEM_PARTICLE
                   ? toggle_pin(world, items[i])
                   : sq_refuse(world, "items[%u]: must be a particle", i);
    }
    return sq_end_edit(world, before, done);
}
