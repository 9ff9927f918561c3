/* Commands that work on single particles and springs, and that take things out. */
#include "engine/edit/cutting.h"
#include "engine/state/geometry.h"
#include "engine/state/material.h"
#include "engine/state/sleep.h"
#include "engine/state/validate.h"
#include "engine/state/walls.h"
#include "play/edits/edits.h"

#define NEW_PARTICLE_MASS 0.1f   /* kg */
#define NEW_SPRING_RATE 15000.0f /* stiffness for each kilogram of its lighter end */

/* Like the body's other springs, if it has any. */
static void join(sq_draft *draft, uint32_t a, uint32_t b, float rest) {
    const float mass = sq_min(draft->points.items[a].mass, draft->points.items[b].mass);
    sq_spring spring = {.a = a, .b = b, .rest = rest, .stiffness = NEW_SPRING_RATE * mass};
    spring.damping = sq_default_damping(spring.stiffness, mass, 2);
    if (draft->springs.count > 0 && draft->traits.kind != SQ_BLOB) {
        spring.stiffness = draft->springs.items[0].stiffness;
        spring.damping = draft->springs.items[0].damping;
        spring.tear = draft->springs.items[0].tear;
    }
    SQ_PUSH(draft->springs, spring);
}

static bool is_particle(const sq_command *command, uint32_t place) {
    return place < command->items.count && command->items.items[place].type == SQ_ITEM_PARTICLE;
}

/* A body of its own or, given a particle, a part of that one's body on a spring from it. */
bool sq_make_particle(sq_world *world, const sq_command *command) {
    if (!is_particle(command, 0)) {
        sq_mesh_def mesh = sq_mesh_defaults();
        mesh.positions = &command->at;
        mesh.particle_count = 1;
        mesh.body.mass = NEW_PARTICLE_MASS;
        return sq_add_mesh(world, &mesh).serial != 0;
    }
    const sq_item parent = command->items.items[0];
    sq_fragments fragments = sq_keep_whole(world, sq_find_body(world, parent.body));
    sq_draft *draft = &fragments.pieces.items[0];
    sq_draft_point point = draft->points.items[parent.index];
    const sq_vec2 arm = sq_sub(command->at, point.position);
    const sq_vec2 rotation =
        sq_fit_pose(world, &draft->traits, sq_positions(world, &draft->traits)).rotation;
    point.position = command->at;
    point.shape = sq_add(point.shape, sq_rotate(arm, sq_v(rotation.x, -rotation.y)));
    point.flags = 0;
    SQ_PUSH(draft->points, point);
    join(draft, parent.index, draft->points.count - 1, sq_length(arm));
    draft->traits.recovery.placed = false;
    return sq_replace_body(world, parent.body, &fragments);
}

bool sq_make_spring(sq_world *world, const sq_command *command) {
    if (command->items.count != 2 || !is_particle(command, 0) || !is_particle(command, 1)) {
        return sq_refuse(world, "items: must be two particles");
    }
    const sq_item *ends = command->items.items;
    if (ends[0].body.serial != ends[1].body.serial) {
        return sq_add_link(
            world, &(sq_link_def){.body_a = ends[0].body,
                                  .body_b = ends[1].body,
                                  .spring = sq_spring_between(ends[0].index, ends[1].index)});
    }
    sq_fragments fragments = sq_keep_whole(world, sq_find_body(world, ends[0].body));
    sq_draft *draft = &fragments.pieces.items[0];
    join(draft, ends[0].index, ends[1].index,
         sq_distance(draft->points.items[ends[0].index].position,
                     draft->points.items[ends[1].index].position));
    draft->traits.recovery.placed = false;
    return sq_replace_body(world, ends[0].body, &fragments);
}

bool sq_toggle_pins(sq_world *world, const sq_command *command) {
    bool done = true;
    for (uint32_t i = 0; done && i < command->items.count; i++) {
        const sq_item item = command->items.items[i];
        if (!is_particle(command, i)) {
            return sq_refuse(world, "items[%u]: must be a particle", i);
        }
        sq_fragments fragments = sq_keep_whole(world, sq_find_body(world, item.body));
        fragments.pieces.items[0].points.items[item.index].flags ^= SQ_PINNED;
        done = sq_replace_body(world, item.body, &fragments);
    }
    return done;
}

static uint32_t renumbered(uint32_t particle, uint32_t gone) {
    return particle - (particle > gone);
}

/* The boundary closes up over the gap, with a new spring if it is a skin. */
static void bridge_boundary(sq_draft *draft, uint32_t gone) {
    sq_edge *edges = draft->boundary.items;
    for (uint32_t out = 0; out < draft->boundary.count; out++) {
        for (uint32_t in = 0; edges[out].a == gone && in < draft->boundary.count; in++) {
            if (edges[in].b == gone) {
                edges[in].b = edges[out].b;
                join(draft, edges[in].a, edges[in].b,
                     sq_distance(draft->points.items[edges[in].a].shape,
                                 draft->points.items[edges[in].b].shape));
                SQ_ERASE(draft->boundary, out, 1);
                return;
            }
        }
    }
}

static void take_out_point(sq_draft *draft, uint32_t gone) {
    bridge_boundary(draft, gone);
    draft->boundary.count = draft->boundary.count < 3 ? 0 : draft->boundary.count;
    for (uint32_t i = 0; i < draft->boundary.count; i++) {
        draft->boundary.items[i] = (sq_edge){renumbered(draft->boundary.items[i].a, gone),
                                             renumbered(draft->boundary.items[i].b, gone)};
    }
    uint32_t kept = 0;
    for (uint32_t i = 0; i < draft->springs.count; i++) {
        sq_spring spring = draft->springs.items[i];
        const bool stays = spring.a != gone && spring.b != gone;
        spring.a = renumbered(spring.a, gone);
        spring.b = renumbered(spring.b, gone);
        draft->springs.items[kept] = spring;
        kept += stays ? 1 : 0;
    }
    draft->springs.count = kept;
    kept = 0;
    for (uint32_t i = 0; i < draft->cells.count; i += 3) {
        uint32_t *corners = draft->cells.items;
        const bool stays = corners[i] != gone && corners[i + 1] != gone && corners[i + 2] != gone;
        for (uint32_t k = 0; stays && k < 3; k++) {
            corners[kept++] = renumbered(corners[i + k], gone);
        }
    }
    draft->cells.count = kept;
    SQ_ERASE(draft->points, gone, 1);
}

static bool remove_particle(sq_world *world, sq_item item) {
    const sq_body *body = sq_find_body(world, item.body);
    if (body->particles.count == 1) {
        sq_remove_body(world, item.body);
        return true;
    }
    sq_fragments fragments = sq_keep_whole(world, body);
    take_out_point(&fragments.pieces.items[0], item.index);
    fragments.pieces.items[0].traits.recovery.placed = false;
    for (uint32_t i = item.index; i < body->particles.count; i++) {
        fragments.index_map[i] = (sq_mapped_index){i == item.index ? SQ_NONE : 0, i - 1};
    }
    return sq_replace_body(world, item.body, &fragments);
}

static bool remove_item(sq_world *world, sq_item item) {
    if (item.type == SQ_ITEM_BODY) {
        sq_remove_body(world, item.body);
    } else if (item.type == SQ_ITEM_SPRING) {
        sq_sever_springs(world, item.body, &(sq_indices){&item.index, 1, 1});
    } else if (item.type == SQ_ITEM_LINK) {
        (void)sq_remove_link(world, sq_world_link(world, item.index));
    } else if (item.type == SQ_ITEM_WALL) {
        (void)sq_remove_wall(world, sq_world_wall(world, item.index));
    } else if (item.type == SQ_ITEM_WATER) {
        (void)sq_remove_water(world, sq_world_water(world, item.index));
    }
    return item.type != SQ_ITEM_PARTICLE || remove_particle(world, item);
}

/* Parts before wholes and high indices before low, so that one removal does not renumber the next.
 */
static int compare_for_removal(const void *left, const void *right) {
    const sq_item *a = left;
    const sq_item *b = right;
    const uint32_t keys[2][3] = {{a->type, a->index, a->body.serial},
                                 {b->type, b->index, b->body.serial}};
    for (uint32_t i = 0; i < 3; i++) {
        if (keys[0][i] != keys[1][i]) {
            return keys[0][i] > keys[1][i] ? -1 : 1;
        }
    }
    return 0;
}

bool sq_remove_items(sq_world *world, const sq_command *command) {
    sq_item *items = sq_duplicate(command->items.items, command->items.count, sizeof *items);
    qsort(items, command->items.count, sizeof *items, compare_for_removal);
    bool done = true;
    for (uint32_t i = 0; done && i < command->items.count; i++) {
        const bool repeated = i > 0 && compare_for_removal(&items[i], &items[i - 1]) == 0;
        done = repeated || !sq_item_exists(world, items[i]) || remove_item(world, items[i]);
    }
    free(items);
    return done;
}
