/* The select tool: picking, and moving, turning and scaling what is picked. */
#include "ui/tools/liquids.h"
#include "ui/tools/machines.h"
#include "view/plumbing.h"

#define HANDLE_GAP 8.0f /* pt */
#define TURN_ARM 26.0f  /* pt */
#define SNAP_DEGREES 15.0f
#define DEGREES (180.0f / 3.14159265f)

static sq_box drawn_bounds(const sq_world *world, sq_item item) {
    if (item.type == SQ_ITEM_TAP) {
        const sq_tap_def tap = sq_tap_definition(world, sq_world_tap(world, item.index));
        return sq_tap_picture_bounds(&tap);
    }
    return sq_item_bounds(world, item);
}

static void select_within(sq_tools *tools, const sq_world *world, sq_box box, sq_item item) {
    const sq_box bounds = drawn_bounds(world, item);
    const bool inside = item.type == SQ_ITEM_BODY
                            ? sq_box_contains(box, sq_box_center(bounds))
                            : sq_box_contains(box, bounds.min) && sq_box_contains(box, bounds.max);
    if (inside && tools->selection.count < SQ_MOST_COMMAND_ITEMS &&
        !sq_items_include(&tools->selection, item)) {
        SQ_PUSH(tools->selection, item);
    }
}

/* What a box selects, and what a copy may add. */
static const struct {
    sq_item_type type;
    uint32_t (*count)(const sq_world *world);
} selectable[] = {
    {SQ_ITEM_BODY, sq_world_body_count},           {SQ_ITEM_WALL, sq_world_wall_count},
    {SQ_ITEM_WATER, sq_world_water_count},         {SQ_ITEM_SENSOR, sq_world_sensor_count},
    {SQ_ITEM_ATTRACTOR, sq_world_attractor_count}, {SQ_ITEM_TAP, sq_world_tap_count},
    {SQ_ITEM_DRAIN, sq_world_drain_count}};

static sq_item nth_item(const sq_world *world, sq_item_type type, uint32_t index) {
    return type == SQ_ITEM_BODY ? (sq_item){type, sq_world_body(world, index), 0}
                                : (sq_item){type, {0}, index};
}

static void select_box(sq_tools *tools, const sq_world *world, sq_box box) {
    for (uint32_t k = 0; k < SQ_COUNT_OF(selectable); k++) {
        for (uint32_t i = 0; i < selectable[k].count(world); i++) {
            select_within(tools, world, box, nth_item(world, selectable[k].type, i));
        }
    }
}

void sq_add_all_to_selection(sq_tools *tools, const sq_pointing *pointing) {
    select_box(tools, sq_pointed_world(pointing), sq_box_around(sq_v(0.0f, 0.0f), INFINITY));
}

bool sq_find_handles(const sq_tools *tools, const sq_pointing *pointing, sq_handles *handles) {
    sq_box box = sq_box_empty();
    for (uint32_t i = 0; i < tools->selection.count; i++) {
        const sq_item item = tools->selection.items[i];
        if ((item.type == SQ_ITEM_BODY || item.type >= SQ_ITEM_WALL) &&
            item.type != SQ_ITEM_JOINT && sq_item_exists(sq_pointed_world(pointing), item)) {
            box = sq_box_union(box, drawn_bounds(sq_pointed_world(pointing), item));
        }
    }
    box = sq_box_grow(box, HANDLE_GAP * pointing->point);
    *handles =
        (sq_handles){box, {sq_box_center(box).x, box.max.y + TURN_ARM * pointing->point}, box.max};
    return box.min.x < box.max.x;
}

static sq_item pick_anything(const sq_pointing *pointing) {
    /* Joints, attractors, taps and drains come first, as they tend to be where bodies are. */
    sq_item item = sq_pointed_item(pointing, SQ_ITEM_JOINT);
    item = item.type == SQ_ITEM_WORLD ? sq_pointed_item(pointing, SQ_ITEM_ATTRACTOR) : item;
    item = item.type == SQ_ITEM_WORLD ? sq_pointed_plumbing(pointing) : item;
    item = item.type == SQ_ITEM_WORLD ? sq_pointed_item(pointing, SQ_ITEM_BODY) : item;
    item = item.type == SQ_ITEM_WORLD ? sq_pointed_item(pointing, SQ_ITEM_WALL) : item;
    item = item.type == SQ_ITEM_WORLD ? sq_pointed_item(pointing, SQ_ITEM_LINK) : item;
    return item.type == SQ_ITEM_WORLD ? sq_pointed_region(pointing) : item;
}

void sq_start_selecting(sq_tools *tools, const sq_pointing *pointing) {
    if (sq_grasp_wall_handle(tools, pointing)) {
        return;
    }
    sq_handles handles;
    if (sq_find_handles(tools, pointing, &handles) &&
        sq_min(sq_distance(pointing->at, handles.turn), sq_distance(pointing->at, handles.scale)) <
            pointing->reach) {
        tools->drag = sq_distance(pointing->at, handles.turn) < pointing->reach ? SQ_DRAG_TURN
                                                                                : SQ_DRAG_SCALE;
        tools->pivot = sq_round_point(sq_box_center(handles.box));
        return;
    }
    const sq_item item = pick_anything(pointing);
    if (pointing->shift && item.type != SQ_ITEM_WORLD) {
        sq_toggle_selected(tools, item);
        return;
    }
    if (!pointing->shift && !sq_items_include(&tools->selection, item)) {
        sq_select_only(tools, item);
    }
    tools->drag = item.type == SQ_ITEM_WORLD ? SQ_DRAG_BOX : SQ_DRAG_MOVE;
}

/* Takes `last` on by as much as the command covers, so that rounding never adds up. */
static bool next_transform(sq_tools *tools, const sq_pointing *pointing, sq_command *command) {
    const sq_vec2 was = sq_sub(tools->last, tools->pivot);
    const sq_vec2 now = sq_sub(pointing->at, tools->pivot);
    command->at = tools->pivot;
    if (tools->drag == SQ_DRAG_MOVE) {
        const sq_vec2 shift = sq_sub(pointing->at, tools->last);
        command->at = sq_v(0.0f, 0.0f);
        command->to = sq_round_point(tools->snap ? sq_on_grid(shift) : shift);
        tools->last = sq_add(tools->last, command->to);
        return sq_length_squared(command->to) > 0.0f;
    }
    if (tools->drag == SQ_DRAG_TURN) {
        command->turn = sq_in_steps(DEGREES * atan2f(sq_cross(was, now), sq_dot(was, now)),
                                    tools->snap ? SNAP_DEGREES : 0.5f);
        tools->last = sq_add(tools->pivot, sq_rotate(was, sq_v(cosf(command->turn / DEGREES),
                                                               sinf(command->turn / DEGREES))));
        return command->turn != 0.0f;
    }
    command->amount =
        sq_in_steps(sq_clamp(sq_dot(now, was) / sq_length_squared(was), 0.5f, 2.0f), 1.0f / 128.0f);
    tools->last = sq_add_scaled(tools->pivot, was, command->amount);
    return command->amount != 1.0f;
}

void sq_drag_selection(sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq_new_command(SQ_DO_TRANSFORM);
    sq_prune_selection(tools, &pointing->session->scene);
    command.items = tools->selection;
    const sq_vec2 before = tools->last;
    if (tools->drag >= SQ_DRAG_MOVE && tools->drag <= SQ_DRAG_SCALE && tools->dragged &&
        command.items.count > 0 && next_transform(tools, pointing, &command) &&
        !sq_edit(tools, pointing, &command)) {
        tools->last = before;
        tools->drag = SQ_DRAG_NOTHING;
    }
}

void sq_finish_selecting(sq_tools *tools, const sq_pointing *pointing) {
    if (tools->drag == SQ_DRAG_MOTION) {
        sq_finish_motion(tools, pointing);
    } else if (tools->drag == SQ_DRAG_BOX && tools->dragged) {
        select_box(tools, sq_pointed_world(pointing), sq_box_of(tools->start, pointing->at));
    }
}

/* The copies go beside the originals, and are selected in their place. */
void sq_copy_selection(sq_tools *tools, const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    uint32_t before[SQ_COUNT_OF(selectable)];
    for (uint32_t k = 0; k < SQ_COUNT_OF(selectable); k++) {
        before[k] = selectable[k].count(world);
    }
    sq_handles handles;
    if (!sq_find_handles(tools, pointing, &handles)) {
        sq_warn(pointing->notes, "Select something to duplicate first");
        return;
    }
    sq_command command = sq_new_command(SQ_DO_DUPLICATE);
    const sq_vec2 size = sq_box_size(handles.box);
    command.items = tools->selection;
    command.to =
        sq_round_point(size.x > 3.0f * size.y ? sq_v(0.0f, size.y + SQ_GRID) : sq_v(size.x, 0.0f));
    if (!sq_edit(tools, pointing, &command)) {
        return;
    }
    tools->selection.count = 0;
    for (uint32_t k = 0; k < SQ_COUNT_OF(selectable); k++) {
        for (uint32_t i = before[k]; i < selectable[k].count(world); i++) {
            SQ_PUSH(tools->selection, nth_item(world, selectable[k].type, i));
        }
    }
}
