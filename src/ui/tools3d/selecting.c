/* The select tool: picking, and sliding, lifting and turning what is picked. */
#include "ui/tools3d/gestures.h"
#include "view3d/framing.h"

#define NOTCH_DEGREES 15.0f

sq3_box sq3_movable_bounds(const sq3_world *world, sq_item item) {
    if (item.type == SQ_ITEM_WALL && sq3_item_exists(world, item)) {
        const sq3_wall_def wall = sq3_wall_definition(world, sq3_world_wall(world, item.index));
        return sq3_wall_bounds(&wall);
    }
    return item.type == SQ_ITEM_BODY && sq3_item_exists(world, item)
               ? sq3_body_bounds(world, item.body)
               : sq3_empty_box();
}

static bool is_empty(sq3_box box) {
    return box.min.x > box.max.x;
}

static sq3_box selection_bounds(const sq_tools *tools, const sq3_world *world) {
    sq3_box box = sq3_empty_box();
    for (uint32_t i = 0; i < tools->selection.count; i++) {
        box = sq3_box_union(box, sq3_movable_bounds(world, tools->selection.items[i]));
    }
    return box;
}

static void select_if_movable(sq_tools *tools, const sq3_world *world, sq_item item) {
    if (!is_empty(sq3_movable_bounds(world, item))) {
        SQ_PUSH(tools->selection, item);
    }
}

static void select_from(sq_tools *tools, const sq3_world *world, uint32_t first_body,
                        uint32_t first_wall) {
    for (uint32_t i = first_body; i < sq3_world_body_count(world); i++) {
        select_if_movable(tools, world, (sq_item){SQ_ITEM_BODY, sq3_world_body(world, i), 0});
    }
    for (uint32_t i = first_wall; i < sq3_world_wall_count(world); i++) {
        select_if_movable(tools, world, (sq_item){SQ_ITEM_WALL, {0}, i});
    }
}

void sq3_add_all_to_selection(sq_tools *tools, const sq_pointing *pointing) {
    select_from(tools, sq3_pointed_world(pointing), 0, 0);
}

/* A wall is often the backdrop, so it moves only once it has been selected. */
void sq3_start_selecting(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_world *world = sq3_pointed_world(pointing);
    const sq3_hit hit = sq3_pick(world, pointing);
    const sq_item item = sq3_item_hit(world, &hit);
    const bool selected = sq_items_include(&tools->selection, item);
    tools->anchor = item;
    if (pointing->shift || is_empty(sq3_movable_bounds(world, item)) ||
        (item.type == SQ_ITEM_WALL && !selected)) {
        tools->drag = SQ_DRAG_VIEW;
        return;
    }
    if (!selected) {
        sq_select_only(tools, item);
    }
    tools->drag = SQ_DRAG_MOVE;
    sq3_begin_stroke(tools, pointing, hit.point);
}

/* Takes the stroke's end on by as much as the command covers, so that rounding never adds up. */
static bool next_transform(sq_tools *tools, const sq_pointing *pointing, sq_command *command) {
    sq3_stroke *stroke = &tools->stroke;
    const float notches = truncf(tools->notches);
    tools->notches -= notches;
    command->aim.to =
        sq3_snapped(tools, sq3_sub(sq3_slide_to(pointing, stroke->start), stroke->end));
    stroke->end = sq3_add(stroke->end, command->aim.to);
    command->aim.to.y = pointing->shift ? 0.0f : SQ_GRID * notches;
    command->aim.axis = sq3_v(0.0f, 1.0f, 0.0f);
    command->turn = pointing->shift ? NOTCH_DEGREES * notches : 0.0f;
    if (command->turn != 0.0f) {
        command->aim.at =
            sq3_round_point(sq3_box_center(selection_bounds(tools, sq3_pointed_world(pointing))));
    }
    return command->turn != 0.0f || sq3_length(command->aim.to) > 0.0f;
}

void sq3_drag_selection(sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq3_new_command(SQ_DO_TRANSFORM);
    sq_prune_selection(tools, &pointing->session->scene);
    command.items = tools->selection;
    if (tools->drag == SQ_DRAG_MOVE && tools->dragged && command.items.count > 0 &&
        next_transform(tools, pointing, &command) && !sq_edit(tools, pointing, &command)) {
        tools->drag = SQ_DRAG_NOTHING;
    }
}

void sq3_finish_selecting(sq_tools *tools, const sq_pointing *pointing) {
    if (tools->dragged || tools->drag != SQ_DRAG_VIEW) {
        return;
    }
    if (!pointing->shift) {
        sq_select_only(tools, tools->anchor);
    } else if (tools->anchor.type != SQ_ITEM_WORLD) {
        sq_toggle_selected(tools, tools->anchor);
    }
}

/* The copies go beside the originals, and are selected in their place. */
void sq3_copy_selection(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_world *world = sq3_pointed_world(pointing);
    const uint32_t bodies = sq3_world_body_count(world);
    const uint32_t walls = sq3_world_wall_count(world);
    const sq3_box box = selection_bounds(tools, world);
    if (is_empty(box)) {
        sq_warn(pointing->notes, "Select something to duplicate first");
        return;
    }
    const sq_vec3 step = sq3_add(sq3_sub(box.max, box.min), sq3_v(SQ_GRID, 0.0f, SQ_GRID));
    sq_command command = sq3_new_command(SQ_DO_DUPLICATE);
    command.items = tools->selection;
    command.aim.to = sq3_round_point(step.x > 3.0f * step.z ? sq3_v(0.0f, 0.0f, step.z)
                                                            : sq3_v(step.x, 0.0f, 0.0f));
    if (sq_edit(tools, pointing, &command)) {
        tools->selection.count = 0;
        select_from(tools, world, bodies, walls);
    }
}
