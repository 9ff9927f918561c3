/* Commands that add liquid or take it away. */
#include "base/vec2.h"
#include "play/edits/edits.h"

#define SMALLEST_BALLOON 2.5f /* spacings of radius; a smaller one would hold too few particles */

static void note_spacing(const sq_liquid *liquid, float *finest, float *coarsest) {
    *finest = sq_min(*finest, liquid->spacing);
    *coarsest = sq_max(*coarsest, liquid->spacing);
}

sq_liquid sq_suit_liquid(const sq_world *world, sq_liquid liquid) {
    if (liquid.spacing != sq_liquid_defaults().spacing) {
        return liquid;
    }
    const sq_liquid_view view = sq_world_liquid(world);
    float finest = INFINITY;
    float coarsest = 0.0f;
    for (uint32_t i = 0; i < view.count; i++) {
        note_spacing(&view.liquids[view.kinds[i]], &finest, &coarsest);
    }
    for (uint32_t i = 0; i < sq_world_tap_count(world); i++) {
        const sq_tap_def tap = sq_tap_definition(world, sq_world_tap(world, i));
        note_spacing(&tap.liquid, &finest, &coarsest);
    }
    if (coarsest > SQ_MAX_SPACING_RATIO * liquid.spacing) {
        liquid.spacing = finest;
    } else if (liquid.spacing > SQ_MAX_SPACING_RATIO * finest) {
        liquid.spacing = coarsest;
    }
    return liquid;
}

/* Only its first disc; play/scene.c keeps it flowing. */
bool sq_pour_first_disc(sq_world *world, const sq_command *command) {
    const sq_stream stream = sq_plan_stream(world, command);
    return sq_pour(world, &stream.liquid, stream.at, stream.radius, stream.velocity);
}

sq_stream sq_plan_stream(const sq_world *world, const sq_command *command) {
    const sq_liquid liquid = sq_suit_liquid(world, command->liquid);
    return (sq_stream){.liquid = liquid,
                       .at = command->at,
                       .velocity = command->to,
                       .radius = sq_max(command->size, liquid.spacing),
                       .ticks_left = (uint32_t)ceilf(command->seconds * SQ_TICKS_PER_SECOND),
                       .flowing = true};
}

bool sq_fill_with_liquid(sq_world *world, const sq_command *command) {
    const sq_liquid liquid = sq_suit_liquid(world, command->liquid);
    return sq_fill_box(world, &liquid, sq_box_of(command->at, command->to), sq_v(0.0f, 0.0f));
}

bool sq_make_tap(sq_world *world, const sq_command *command) {
    sq_tap_def tap = sq_tap_defaults();
    tap.liquid = sq_suit_liquid(world, command->liquid);
    tap.position = command->at;
    tap.velocity = command->to;
    tap.width = sq_max(command->size, tap.liquid.spacing);
    return sq_create_tap(world, &tap).serial != 0;
}

bool sq_make_drain(sq_world *world, const sq_command *command) {
    sq_drain_def drain = sq_drain_defaults();
    drain.position = command->at;
    drain.radius = command->size;
    return sq_create_drain(world, &drain).serial != 0;
}

bool sq_turn_tap(sq_world *world, const sq_command *command) {
    const sq_item item = sq_pick_item(world, SQ_ITEM_TAP, command->at, command->reach);
    if (item.type != SQ_ITEM_TAP) {
        return true;
    }
    const sq_tap_id id = sq_world_tap(world, item.index);
    sq_tap_def tap = sq_tap_definition(world, id);
    tap.open = command->verb == SQ_DO_OPEN;
    return sq_tap_configure(world, id, &tap);
}

/* A ball that holds no liquid is left alone. */
static bool refill(sq_world *world, sq_item item, const sq_liquid *liquid) {
    if (item.type == SQ_ITEM_TAP) {
        sq_tap_def tap = sq_tap_definition(world, sq_world_tap(world, item.index));
        tap.liquid = *liquid;
        return sq_tap_configure(world, sq_world_tap(world, item.index), &tap);
    }
    return item.type != SQ_ITEM_BODY || sq_body_liquid(world, item.body, NULL) == 0 ||
           sq_fill_body(world, item.body, liquid);
}

bool sq_refill(sq_world *world, const sq_command *command) {
    const sq_liquid liquid = sq_suit_liquid(world, command->liquid);
    bool done = true;
    for (uint32_t i = 0; done && i < command->items.count; i++) {
        done = refill(world, command->items.items[i], &liquid);
    }
    return done;
}

bool sq_mop_up(sq_world *world, const sq_command *command) {
    (void)sq_mop(world, command->at, command->size);
    return true;
}

/* It is filled first, as the preset suits the skin to what it holds. */
bool sq_make_water_balloon(sq_world *world, const sq_command *command) {
    const sq_liquid liquid = sq_suit_liquid(world, command->liquid);
    sq_ball_def ball = sq_ball_defaults();
    ball.center = command->at;
    ball.radius = sq_max(command->size, SMALLEST_BALLOON * liquid.spacing);
    const sq_body_id id = sq_add_ball(world, &ball);
    const sq_item item = {SQ_ITEM_BODY, id, 0};
    const bool made = id.serial && sq_fill_body(world, id, &liquid) &&
                      sq_apply_preset(world, &item, 1, SQ_WATER_BALLOON) &&
                      sq_body_move_clear(world, id) && sq_body_set_velocity(world, id, command->to);
    if (id.serial && !made) {
        sq_remove_body(world, id);
    }
    return made;
}
