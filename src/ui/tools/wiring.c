/* The spring tool and the pin tool, which work on single particles; the second also places
 * attractors. */
#include "ui/tools/gestures.h"

static sq_item last_particle(const sq_world *world, sq_body_id body) {
    return (sq_item){SQ_ITEM_PARTICLE, body, sq_body_particle_count(world, body) - 1};
}

static bool edit_items(sq_tools *tools, const sq_pointing *pointing, sq_command command,
                       sq_item *items, uint32_t count) {
    command.items = (sq_items){items, count, count};
    return sq_edit(tools, pointing, &command);
}

void sq_start_spring(sq_tools *tools, const sq_pointing *pointing) {
    tools->anchor = sq_pointed_item(pointing, SQ_ITEM_PARTICLE);
    sq_select_only(tools, tools->anchor.type == SQ_ITEM_PARTICLE
                              ? tools->anchor
                              : sq_pointed_item(pointing, SQ_ITEM_SPRING));
    tools->pivot = sq_snapped(tools, pointing);
}

static bool make_anchor(sq_tools *tools, const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    sq_command command = sq_new_command(SQ_DO_PARTICLE);
    command.at = tools->pivot;
    const bool made = sq_edit(tools, pointing, &command);
    if (made) {
        tools->anchor = last_particle(world, sq_world_body(world, sq_world_body_count(world) - 1));
        sq_select_only(tools, tools->anchor);
    }
    return made;
}

/* Whichever end is in empty space gets a new particle. */
void sq_finish_spring(sq_tools *tools, const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    sq_item ends[2] = {tools->anchor, sq_pointed_item(pointing, SQ_ITEM_PARTICLE)};
    sq_command growth = sq_new_command(SQ_DO_PARTICLE);
    growth.at = sq_snapped(tools, pointing);
    if (!tools->dragged) {
        (void)(tools->selection.count == 0 && make_anchor(tools, pointing));
        return;
    }
    if (ends[0].type != SQ_ITEM_PARTICLE && ends[1].type == SQ_ITEM_PARTICLE) {
        ends[0] = ends[1];
        ends[1].type = SQ_ITEM_WORLD;
        growth.at = tools->pivot;
    } else if (ends[0].type != SQ_ITEM_PARTICLE) {
        if (!make_anchor(tools, pointing)) {
            return;
        }
        ends[0] = tools->anchor;
    }
    if (ends[1].type != SQ_ITEM_PARTICLE) {
        if (edit_items(tools, pointing, growth, ends, 1)) {
            sq_select_only(tools, last_particle(world, ends[0].body));
        }
    } else if (!sq_same_item(ends[0], ends[1]) &&
               edit_items(tools, pointing, sq_new_command(SQ_DO_SPRING), ends, 2)) {
        sq_select_only(tools, ends[1]);
    }
}

sq_item sq_particle_of_pointed_body(const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    const sq_body_id body = sq_world_body_at(world, pointing->at, pointing->reach);
    return body.serial ? sq_nearest_particle(world, body, pointing->at) : (sq_item){0};
}

static void place_attractor(sq_tools *tools, const sq_pointing *pointing) {
    sq_command command = sq_new_command(SQ_DO_ATTRACTOR);
    command.at = sq_snapped(tools, pointing);
    (void)sq_edit(tools, pointing, &command);
}

void sq_toggle_pin(sq_tools *tools, const sq_pointing *pointing) {
    if (sq_places_attractor(tools, pointing)) {
        place_attractor(tools, pointing);
        return;
    }
    sq_item particle = sq_particle_of_pointed_body(pointing);
    if (particle.type == SQ_ITEM_PARTICLE) {
        (void)edit_items(tools, pointing, sq_new_command(SQ_DO_PIN), &particle, 1);
    }
}
