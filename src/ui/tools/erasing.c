/* The eraser. A stroke takes either liquid or walls, whichever it meets first, so that mopping a
 * tank leaves the tank. */
#include "ui/tools/liquids.h"
#include "ui/tools/machines.h"

#define MOP_RADIUS 30.0f /* pt */

enum {
    MOST_DABS = 32 /* in one move of the pointer */
};

static sq_command plan_mop(const sq_pointing *pointing, sq_vec2 at) {
    sq_command command = sq_new_command(SQ_DO_MOP);
    command.at = sq_round_point(at);
    command.size =
        sq_clamp(sq_round_length(MOP_RADIUS * pointing->point), SQ_MIN_SPACING, SQ_MAX_SIZE);
    return command;
}

static bool may_mop(const sq_pointing *pointing) {
    return sq_challenge_allows(&pointing->session->scene.challenge, SQ_DO_MOP);
}

static bool finds_liquid(const sq_pointing *pointing, const sq_command *mop) {
    const sq_liquid_view liquid = sq_world_liquid(sq_pointed_world(pointing));
    for (uint32_t i = 0; i < liquid.count; i++) {
        if (sq_length_squared(sq_sub(liquid.motions[i].position, mop->at)) <
                mop->size * mop->size &&
            !liquid.vessels[i].serial) {
            return may_mop(pointing);
        }
    }
    return false;
}

/* In dabs along the way that the pointer came, as a quick stroke leaps several radii in a frame. */
static void mop(sq_tools *tools, const sq_pointing *pointing) {
    const float radii = sq_distance(tools->last, pointing->at) / (MOP_RADIUS * pointing->point);
    const uint32_t dabs = 1 + (uint32_t)sq_min(radii, MOST_DABS);
    for (uint32_t i = 1; i <= dabs; i++) {
        const sq_command command =
            plan_mop(pointing, sq_lerp(tools->last, pointing->at, (float)i / (float)dabs));
        if (finds_liquid(pointing, &command) && sq_edit(tools, pointing, &command)) {
            tools->rubbing = SQ_RUB_LIQUID;
        }
    }
}

static bool finds_wall(const sq_pointing *pointing) {
    return sq_pointed_item(pointing, SQ_ITEM_WALL).type == SQ_ITEM_WALL &&
           sq_challenge_allows(&pointing->session->scene.challenge, SQ_DO_ERASE);
}

static void rub_out_wall(sq_tools *tools, const sq_pointing *pointing) {
    const sq_command command = sq_pointed_command(SQ_DO_ERASE, pointing);
    if (finds_wall(pointing) && sq_edit(tools, pointing, &command)) {
        tools->rubbing = SQ_RUB_WALLS;
    }
}

static void remove_item(sq_tools *tools, const sq_pointing *pointing, sq_item item) {
    sq_command command = sq_new_command(SQ_DO_REMOVE);
    command.items = (sq_items){&item, 1, 1};
    if (item.type != SQ_ITEM_WORLD) {
        (void)sq_edit(tools, pointing, &command);
    }
}

void sq_start_erasing(sq_tools *tools, const sq_pointing *pointing) {
    const sq_wall_handle handle = sq_pointed_wall_handle(tools, pointing);
    const sq_item joint = sq_pointed_item(pointing, SQ_ITEM_JOINT);
    const sq_item fitting = joint.type == SQ_ITEM_JOINT ? joint : sq_pointed_plumbing(pointing);
    const sq_command dab = plan_mop(pointing, pointing->at);
    tools->rubbing = SQ_RUB_ANYTHING;
    if (handle.wall.type == SQ_ITEM_WALL) {
        sq_stop_wall(tools, pointing, handle.wall, handle.part);
    } else if (fitting.type != SQ_ITEM_WORLD) {
        remove_item(tools, pointing, fitting);
    } else if (finds_liquid(pointing, &dab)) {
        tools->rubbing = SQ_RUB_CLICKED;
        tools->anchor = finds_wall(pointing) ? (sq_item){0} : sq_pointed_region(pointing);
        if (!finds_wall(pointing) && tools->anchor.type == SQ_ITEM_WORLD) {
            mop(tools, pointing);
        }
    } else if (finds_wall(pointing)) {
        rub_out_wall(tools, pointing);
    } else {
        remove_item(tools, pointing, sq_pointed_region(pointing));
    }
}

void sq_keep_erasing(sq_tools *tools, const sq_pointing *pointing) {
    if (!tools->dragged && tools->rubbing != SQ_RUB_LIQUID) {
        return;
    }
    tools->rubbing = tools->rubbing == SQ_RUB_CLICKED ? SQ_RUB_LIQUID : tools->rubbing;
    if (tools->rubbing != SQ_RUB_WALLS) {
        mop(tools, pointing);
    }
    if (tools->rubbing != SQ_RUB_LIQUID) {
        rub_out_wall(tools, pointing);
    }
    tools->last = pointing->at;
}

void sq_finish_erasing(sq_tools *tools, const sq_pointing *pointing) {
    if (tools->rubbing == SQ_RUB_CLICKED && tools->anchor.type == SQ_ITEM_WORLD) {
        rub_out_wall(tools, pointing);
    } else if (tools->rubbing == SQ_RUB_CLICKED) {
        remove_item(tools, pointing, tools->anchor);
    }
}

void sq_preview_mop(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    const sq_command dab = plan_mop(pointing, pointing->at);
    if (tools->pressed ? tools->rubbing == SQ_RUB_LIQUID : finds_liquid(pointing, &dab)) {
        sq_mark_ring(on, pointing->at, MOP_RADIUS, SQ_WHITE);
    }
}
