/* The spring tool, which works on single particles and springs. */
#include "ui/tools3d/gestures.h"

#define PARTICLE_ROOM 0.1f /* m to each side of a new one */

static sq_item last_particle(const sq3_world *world, sq_body_id body) {
    return (sq_item){SQ_ITEM_PARTICLE, body, sq3_view_body(world, body).particle_count - 1};
}

sq_item sq3_pointed_wiring(const sq_tools *tools, const sq_pointing *pointing) {
    sq_item item = sq3_pick_particle(pointing, sq3_focus(tools));
    item = item.type == SQ_ITEM_WORLD ? sq3_pick_spring(pointing, sq3_focus(tools)) : item;
    return item.type == SQ_ITEM_WORLD ? sq3_pointed_particle(pointing) : item;
}

void sq3_start_spring(sq_tools *tools, const sq_pointing *pointing) {
    const sq_item item = sq3_pointed_wiring(tools, pointing);
    tools->anchor = item.type == SQ_ITEM_PARTICLE ? item : sq3_pointed_particle(pointing);
    if (item.type != SQ_ITEM_WORLD) {
        sq_select_only(tools, item);
    }
    if (tools->anchor.type == SQ_ITEM_PARTICLE) {
        sq3_begin_stroke(tools, pointing,
                         sq3_particle_place(sq3_pointed_world(pointing), tools->anchor));
    } else if (item.type == SQ_ITEM_WORLD) {
        tools->drag = SQ_DRAG_VIEW;
    }
}

static bool draws_spring(const sq_tools *tools, const sq_pointing *pointing) {
    return tools->dragged && tools->anchor.type == SQ_ITEM_PARTICLE &&
           sq3_item_exists(sq3_pointed_world(pointing), tools->anchor);
}

void sq3_drag_spring(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_world *world = sq3_pointed_world(pointing);
    if (!draws_spring(tools, pointing)) {
        return;
    }
    sq_select_only(tools, tools->anchor);
    tools->stroke.start = sq3_particle_place(world, tools->anchor);
    sq3_carry_stroke(tools, pointing, tools->stroke.start);
}

/* A click on nothing drops the selection or, with none, starts a body of one particle. */
static void click_background(sq_tools *tools, const sq_pointing *pointing) {
    const sq3_world *world = sq3_pointed_world(pointing);
    sq_command command = sq3_new_command(SQ_DO_PARTICLE);
    command.aim.at = sq3_snapped(
        tools, sq3_room_above(pointing, sq3_v(PARTICLE_ROOM, PARTICLE_ROOM, PARTICLE_ROOM)));
    if (tools->selection.count > 0) {
        tools->selection.count = 0;
    } else if (sq_edit(tools, pointing, &command)) {
        sq_select_only(
            tools, last_particle(world, sq3_world_body(world, sq3_world_body_count(world) - 1)));
    }
}

/* An end in empty space gets a new particle. */
static void add_spring(sq_tools *tools, const sq_pointing *pointing) {
    sq_item ends[2] = {tools->anchor, sq3_pick_particle(pointing, tools->anchor)};
    sq_command growth = sq3_new_command(SQ_DO_PARTICLE);
    growth.aim.at = sq3_snapped(tools, tools->stroke.end);
    if (ends[1].type != SQ_ITEM_PARTICLE) {
        if (sq3_edit_items(tools, pointing, growth, ends, 1)) {
            sq_select_only(tools, last_particle(sq3_pointed_world(pointing), ends[0].body));
        }
    } else if (!sq_same_item(ends[0], ends[1]) &&
               sq3_edit_items(tools, pointing, sq3_new_command(SQ_DO_SPRING), ends, 2)) {
        sq_select_only(tools, ends[1]);
    }
}

void sq3_finish_spring(sq_tools *tools, const sq_pointing *pointing) {
    if (draws_spring(tools, pointing)) {
        add_spring(tools, pointing);
    } else if (!tools->dragged && tools->drag == SQ_DRAG_VIEW) {
        click_background(tools, pointing);
    }
}
