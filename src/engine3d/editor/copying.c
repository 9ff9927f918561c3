/* Copying whole things, within a world or from another. */
#include "engine3d/editor/items.h"
#include "engine3d/state/bodies.h"
#include "engine3d/state/skin.h"

/* The caller frees them. */
static sq_vec3 *shifted(const sq3_world *world, const sq_vec3 *points, uint32_t count,
                        sq_vec3 shift) {
    sq_vec3 *moved = sq_allocate_in(sq3_heap(world), count, sizeof *moved);
    for (uint32_t i = 0; i < count; i++) {
        moved[i] = sq3_add(points[i], shift);
    }
    return moved;
}

static sq_body_id copy_body(sq3_world *world, const sq3_world *source, sq_body_id id,
                            sq_vec3 shift) {
    const sq3_body original =
        *sq3_find_body(source, id); /* the list may move, but not its arrays */
    if (original.skin && !sq3_check_skin_room(world, &original.skin->mesh, NULL)) {
        return (sq_body_id){0};
    }
    sq3_mesh_def def = sq3_definition_of(&original);
    def.positions = shifted(world, def.positions, def.particle_count, shift);
    sq3_body *copy = sq3_find_body(world, sq3_add_mesh(world, &def));
    sq_free_in(sq3_heap(world), def.positions);
    if (!copy) {
        return (sq_body_id){0};
    }
    for (uint32_t i = 0; i < copy->pins.count; i++) {
        copy->velocities[copy->pins.items[i]] = (sq_vec3){0}; /* the hand may have held it */
    }
    copy->user_data = original.user_data;
    copy->filter = original.filter;
    copy->progress.filled = original.progress.filled;
    copy->skin = sq3_copy_skin(sq3_heap(world), original.skin);
    if (original.picture) {
        const sq_picture file = source->pictures.items[original.picture - 1];
        copy->picture = sq3_add_picture(world, file.bytes, file.size);
    }
    return sq3_id_of(copy);
}

static bool copy_wall(sq3_world *world, sq3_wall_def wall, sq_vec3 shift) {
    wall.point = sq3_add(wall.point, shift);
    wall.box = (sq3_box){sq3_add(wall.box.min, shift), sq3_add(wall.box.max, shift)};
    wall.points = shifted(world, wall.points, wall.point_count, shift);
    const bool done = sq3_add_wall(world, &wall).serial != 0;
    sq_free_in(sq3_heap(world), wall.points);
    return done;
}

/* `copies` has an entry for each body that `source` had at first. */
static bool copy_link(sq3_world *world, const sq3_world *source, sq3_link_def link,
                      const sq_body_id *copies) {
    link.body_a = copies[sq3_body_order(source, link.body_a)];
    link.body_b = copies[sq3_body_order(source, link.body_b)];
    return !link.body_a.serial || !link.body_b.serial || sq3_add_link(world, &link).serial;
}

bool sq3_copy_items(sq3_world *world, const sq3_world *source, const sq_item *items, uint32_t count,
                    sq_vec3 shift) {
    if (!sq3_check_given(world, "source", source) ||
        !sq3_check_vector(world, "by", shift, SQ_MAX_SIGHT)) {
        return false;
    }
    if (!sq3_check_items(source, items, count)) {
        *world->error = *source->error;
        return false;
    }
    const uint32_t links = source->links.count;
    sq_body_id *copies = sq_allocate_in(sq3_heap(world), source->bodies.count, sizeof *copies);
    sq3_world *before = sq3_begin_edit(world, count + links);
    bool done = true;
    for (uint32_t i = 0; done && i < count; i++) {
        if (items[i].type == SQ_ITEM_BODY) {
            const sq_body_id copy = copy_body(world, source, items[i].body, shift);
            copies[sq3_body_order(source, items[i].body)] = copy;
            done = copy.serial != 0;
        } else if (items[i].type == SQ_ITEM_WALL) {
            done = copy_wall(world, source->walls.items[items[i].index].def, shift);
        }
    }
    for (uint32_t i = 0; done && i < links; i++) {
        done = copy_link(world, source, source->links.items[i].def, copies);
    }
    sq_free_in(sq3_heap(world), copies);
    return sq3_end_edit(world, before, done);
}
