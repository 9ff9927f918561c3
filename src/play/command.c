#include "play/command.h"

#include "base/portable.h"
#include "base/vec2.h"
#include "play/edits/edits.h"
#include "play/pumping.h"

float sq_round_length(float metres) {
    return (float)(round(sq_clamp(metres, -SQ_MAX_COORDINATE, SQ_MAX_COORDINATE) * 1000.0) /
                   1000.0);
}

sq_vec2 sq_round_point(sq_vec2 point) {
    return sq_v(sq_round_length(point.x), sq_round_length(point.y));
}

bool sq_can_pump(const sq_world *world, sq_body_id id) {
    const sq_body_view body = sq_view_body(world, id);
    return body.closed && (body.kind == SQ_BALL || body.gas > 0.0f);
}

static bool pump(sq_world *world, const sq_command *command) {
    const sq_body_id id = sq_world_body_at(world, command->at, command->reach);
    if (!sq_can_pump(world, id)) {
        return true;
    }
    const sq_body_view body = sq_view_body(world, id);
    const sq_fill fill = {body.gas, sq_body_gas_to_swell(world, id, SQ_EMPTIEST_SWELL),
                          sq_body_gas_to_swell(world, id, SQ_FULLEST_SWELL)};
    if (sq_is_stroke_too_many(fill, command->amount) && body.cell_count == 0 &&
        body.spring_count > 0) {
        const sq_item weakest = {SQ_ITEM_SPRING, id,
                                 sq_nearest_particle(world, id, command->at).index %
                                     body.spring_count};
        return sq_remove_items(world, &weakest, 1);
    }
    return sq_body_set_gas(world, id, sq_gas_after_stroke(fill, command->amount));
}

static bool change_settings(sq_world *world, const sq_command *command) {
    sq_settings settings = sq_world_settings(world);
    if (command->verb == SQ_DO_GRAVITY) {
        settings.gravity = command->to;
    } else {
        settings.integrator = (sq_integrator)command->choice;
    }
    return sq_world_configure(world, &settings);
}

static bool use_hand(sq_world *world, const sq_command *command) {
    if (command->verb == SQ_DO_GRAB) {
        (void)sq_hand_grab(world, command->at, command->reach);
    } else if (command->verb == SQ_DO_MOVE) {
        sq_hand_move(world, command->at);
    } else {
        sq_hand_release(world);
    }
    return true;
}

static bool delete_body(sq_world *world, const sq_command *command) {
    sq_remove_body(world, sq_world_body_at(world, command->at, command->reach));
    return true;
}

/* Walls come last, as the others are smaller targets. */
static bool erase(sq_world *world, const sq_command *command) {
    static const sq_item_type types[] = {SQ_ITEM_JOINT, SQ_ITEM_TAP, SQ_ITEM_DRAIN};
    for (uint32_t i = 0; i < SQ_COUNT_OF(types); i++) {
        const sq_item item = sq_pick_item(world, types[i], command->at, command->reach);
        if (item.type == types[i]) {
            return sq_remove_items(world, &item, 1);
        }
    }
    return sq_erase_wall(world, command);
}

static bool cut(sq_world *world, const sq_command *command) {
    sq_world_cut(world, command->at, command->to);
    return true;
}

static bool edit_items(sq_world *world, const sq_command *command) {
    const sq_item whole_world = {SQ_ITEM_WORLD, {0}, 0};
    const sq_item *items = command->items.items;
    const uint32_t count = command->items.count;
    switch (command->verb) {
    case SQ_DO_SPRING:
        return sq_join_particles(world, items, count);
    case SQ_DO_PIN:
        return sq_toggle_pins(world, items, count);
    case SQ_DO_REMOVE:
        return sq_remove_items(world, items, count);
    case SQ_DO_TRANSFORM:
        return sq_transform_items(world, items, count,
                                  &(sq_transform){command->at, command->to,
                                                  sq_direction(command->turn / 360.0f),
                                                  command->amount});
    case SQ_DO_DUPLICATE:
        return sq_copy_items(world, world, items, count, command->to);
    case SQ_DO_HARDEN:
        return sq_set_property(world, items, count, SQ_IS_RIGID, command->soft ? 0.0f : 1.0f);
    case SQ_DO_SET:
        return sq_set_property(world, count > 0 ? items : &whole_world, count > 0 ? count : 1,
                               (sq_property)command->choice, command->amount);
    default:
        return sq_apply_preset(world, items, count, (sq_preset)command->choice);
    }
}

bool sq_apply_command(sq_world *world, const sq_command *command) {
    static bool (*const handlers[SQ_VERB_COUNT])(sq_world *, const sq_command *) = {
        [SQ_DO_GRAB] = use_hand,
        [SQ_DO_MOVE] = use_hand,
        [SQ_DO_RELEASE] = use_hand,
        [SQ_DO_SPAWN] = sq_spawn,
        [SQ_DO_DELETE] = delete_body,
        [SQ_DO_PUMP] = pump,
        [SQ_DO_GRAVITY] = change_settings,
        [SQ_DO_INTEGRATOR] = change_settings,
        [SQ_DO_CUT] = cut,
        [SQ_DO_WALL] = sq_make_wall,
        [SQ_DO_ERASE] = erase,
        [SQ_DO_WATER] = sq_make_water,
        [SQ_DO_OUTLINE] = sq_make_outline,
        [SQ_DO_TIE] = sq_tie_rope,
        [SQ_DO_PARTICLE] = sq_make_particle,
        [SQ_DO_SPRING] = edit_items,
        [SQ_DO_PIN] = edit_items,
        [SQ_DO_REMOVE] = edit_items,
        [SQ_DO_TRANSFORM] = edit_items,
        [SQ_DO_DUPLICATE] = edit_items,
        [SQ_DO_SET] = edit_items,
        [SQ_DO_PRESET] = edit_items,
        [SQ_DO_SENSOR] = sq_make_sensor,
        [SQ_DO_ATTRACTOR] = sq_make_attractor,
        [SQ_DO_PLANK] = sq_make_plank,
        [SQ_DO_WHEEL] = sq_make_wheel,
        [SQ_DO_POLYGON] = sq_make_polygon,
        [SQ_DO_JOIN] = sq_join,
        [SQ_DO_MOTION] = sq_set_walls_moving,
        [SQ_DO_HARDEN] = edit_items,
        [SQ_DO_POUR] = sq_pour_first_disc,
        [SQ_DO_FILL] = sq_fill_with_liquid,
        [SQ_DO_TAP] = sq_make_tap,
        [SQ_DO_DRAIN] = sq_make_drain,
        [SQ_DO_OPEN] = sq_turn_tap,
        [SQ_DO_CLOSE] = sq_turn_tap,
        [SQ_DO_REFILL] = sq_refill,
        [SQ_DO_MOP] = sq_mop_up,
        [SQ_DO_WATER_BALLOON] = sq_make_water_balloon};
    if (!sq_check_items(world, command->items.items, command->items.count)) {
        return false;
    }
    if (command->verb == SQ_DO_SET || command->verb == SQ_DO_REMOVE ||
        command->verb == SQ_DO_TRANSFORM) {
        sq_world_wake(world);
    }
    return !handlers[command->verb] || handlers[command->verb](world, command);
}
