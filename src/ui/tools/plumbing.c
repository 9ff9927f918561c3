/* The tap and drain tools. */
#include "ui/tools/liquids.h"
#include "ui/tools/machines.h"

#include "base/portable.h"
#include "view/plumbing.h"
#include "view/strokes.h"

#define SPEED_PER_METRE 3.0f /* m/s, for each metre of the drag */
#define SLOWEST 0.5f         /* m/s */
#define FASTEST 20.0f
#define WIDEST 4.0f         /* m, of a tap or a drain's radius */
#define SMALLEST_DRAIN 0.1f /* m */
#define GHOST 0.55f         /* the opacity of what is yet to be made */
#define ARC_STEP 0.04f      /* s between the dots of the jet that is foreseen */

enum {
    ARC_DOTS = 24
};

static sq_tap_def tap_of(const sq_world *world, sq_item item) {
    return sq_tap_definition(world, sq_world_tap(world, item.index));
}

sq_item sq_pointed_tap(const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    sq_item found = {0};
    float nearest = pointing->reach;
    for (uint32_t i = 0; i < sq_world_tap_count(world); i++) {
        const sq_item item = {SQ_ITEM_TAP, {0}, i};
        const sq_tap_def tap = tap_of(world, item);
        const float distance = sq_tap_picture_distance(&tap, pointing->at);
        found = distance <= nearest ? item : found;
        nearest = sq_min(nearest, distance);
    }
    return found;
}

sq_item sq_pointed_plumbing(const sq_pointing *pointing) {
    const sq_item tap = sq_pointed_tap(pointing);
    return tap.type == SQ_ITEM_WORLD ? sq_pointed_item(pointing, SQ_ITEM_DRAIN) : tap;
}

static bool turn_tap(sq_tools *tools, const sq_pointing *pointing, sq_item item) {
    const sq_tap_def tap = tap_of(sq_pointed_world(pointing), item);
    sq_command command = sq_pointed_command(tap.open ? SQ_DO_CLOSE : SQ_DO_OPEN, pointing);
    command.at = sq_round_point(tap.position);
    return sq_challenge_allows(&pointing->session->scene.challenge, command.verb) &&
           sq_edit(tools, pointing, &command);
}

bool sq_turn_pointed_tap(sq_tools *tools, const sq_pointing *pointing) {
    const sq_item tap = sq_pointed_tap(pointing);
    const bool turned = tap.type == SQ_ITEM_TAP && turn_tap(tools, pointing, tap);
    if (turned) {
        sq_select_only(tools, tap);
    }
    return turned;
}

static bool is_on_tap(const sq_tools *tools, const sq_world *world) {
    return tools->anchor.type == SQ_ITEM_TAP && sq_item_exists(world, tools->anchor);
}

/* What a release would make now. A tap that is aimed afresh keeps its liquid and its width. */
static sq_command plan(const sq_tools *tools, const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    const sq_vec2 to = sq_snapped(tools, pointing);
    const sq_vec2 from = tools->pressed ? tools->pivot : to;
    const bool dragged =
        tools->pressed && tools->dragged && sq_distance(from, to) > pointing->reach;
    sq_command command =
        sq_liquid_command(tools->chosen == SQ_ACT_TAP ? SQ_DO_TAP : SQ_DO_DRAIN, tools, pointing);
    command.at = from;
    if (command.verb == SQ_DO_DRAIN) {
        command.size =
            dragged ? sq_clamp(sq_distance(from, to), SMALLEST_DRAIN, WIDEST) : command.size;
    } else {
        command.to = sq_scale(sq_downward(world), sq_length(command.to));
        if (tools->pressed && is_on_tap(tools, world)) {
            const sq_tap_def old = tap_of(world, tools->anchor);
            command.to = old.velocity;
            command.size = old.width;
            command.liquid = old.liquid;
        }
        if (dragged) {
            const sq_vec2 aim = sq_sub(sq_trued(from, to), from);
            command.to = sq_scale(sq_unit_or(aim, command.to),
                                  sq_clamp(SPEED_PER_METRE * sq_length(aim), SLOWEST, FASTEST));
        }
        command.size *= tools->pressed ? powf(SQ_WIDENING, tools->notches) : 1.0f;
        command.size = sq_clamp(command.size, command.liquid.spacing, WIDEST);
        command.to = sq_round_point(command.to);
    }
    command.size = sq_round_length(command.size);
    return command;
}

void sq_start_plumbing(sq_tools *tools, const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    tools->uses_wheel = tools->chosen == SQ_ACT_TAP;
    tools->anchor = tools->chosen == SQ_ACT_TAP ? sq_pointed_tap(pointing) : (sq_item){0};
    tools->pivot = is_on_tap(tools, world) ? tap_of(world, tools->anchor).position
                                           : sq_snapped(tools, pointing);
}

static void aim_afresh(sq_tools *tools, const sq_pointing *pointing, const sq_command *planned) {
    const sq_tap_def old = tap_of(sq_pointed_world(pointing), tools->anchor);
    sq_command turn = sq_new_command(SQ_DO_TRANSFORM);
    sq_command speed = sq_new_command(SQ_DO_SET);
    turn.items = speed.items = (sq_items){&tools->anchor, 1, 1};
    turn.at = old.position;
    turn.turn = (float)(360.0 / SQ_FULL_TURN) *
                atan2f(sq_cross(old.velocity, planned->to), sq_dot(old.velocity, planned->to));
    sq_command width = speed;
    speed.choice = SQ_FLOW_SPEED;
    speed.amount = sq_length(planned->to);
    width.choice = SQ_WIDTH;
    width.amount = planned->size;
    if (sq_edit(tools, pointing, &turn) && sq_edit(tools, pointing, &speed)) {
        (void)sq_edit(tools, pointing, &width);
    }
}

void sq_finish_plumbing(sq_tools *tools, const sq_pointing *pointing) {
    const sq_world *world = sq_pointed_world(pointing);
    const sq_command command = plan(tools, pointing);
    if (is_on_tap(tools, world)) {
        if (tools->dragged) {
            aim_afresh(tools, pointing, &command);
        } else {
            (void)turn_tap(tools, pointing, tools->anchor);
        }
        sq_select_only(tools, tools->anchor);
    } else if (sq_edit(tools, pointing, &command)) {
        sq_select_only(tools, command.verb == SQ_DO_TAP
                                  ? (sq_item){SQ_ITEM_TAP, {0}, sq_world_tap_count(world) - 1}
                                  : (sq_item){SQ_ITEM_DRAIN, {0}, sq_world_drain_count(world) - 1});
    }
}

static void paint_jet(const sq_canvas *on, const sq_command *tap, uint32_t dots, uint32_t color) {
    const sq_vec2 gravity = sq_world_settings(on->world).gravity;
    const sq_tap_def ghost = {.liquid = tap->liquid,
                              .position = tap->at,
                              .velocity = tap->to,
                              .width = tap->size,
                              .open = true};
    sq_draw_tap(on->list, on->camera, &ghost, GHOST);
    for (uint32_t i = 1; i <= dots; i++) {
        const float time = ARC_STEP * (float)i;
        const sq_vec2 place =
            sq_add_scaled(tap->at, sq_add_scaled(tap->to, gravity, 0.5f * time), time);
        sq_draw_disc(on->list, sq_to_screen(on->camera, place), 2.5f * on->scale,
                     sq_fade(sq_rgb(color), 1.0f - (float)i / (float)(dots + 4)));
    }
}

void sq_preview_plumbing(const sq_canvas *on, const sq_tools *tools, const sq_pointing *pointing) {
    const sq_command planned = plan(tools, pointing);
    const sq_item hovered = sq_pointed_tap(pointing);
    if (planned.verb == SQ_DO_DRAIN) {
        const sq_drain_def drain = {.position = planned.at, .radius = planned.size};
        sq_draw_drain(on->list, on->camera, &drain, 0.0, GHOST);
    } else if (tools->pressed ? is_on_tap(tools, on->world) && !tools->dragged
                              : hovered.type == SQ_ITEM_TAP) {
        sq_mark_item(on, hovered, SQ_WHITE);
    } else {
        paint_jet(on, &planned, tools->pressed ? ARC_DOTS : ARC_DOTS / 5,
                  sq_liquid_tint(tools->liquid));
    }
}
