#include "play/command.h"

#include "engine/edit/cutting.h"
#include "engine/state/material.h"
#include "engine/state/validate.h"
#include "play/edits/edits.h"
#include "play/edits/properties.h"

#define EMPTIEST_SWELL                                                                             \
    1.0002f /* a trace of gas stays, so that pumping has something to multiply                     \
             */
#define FULLEST_SWELL 2.2f

sq_command sq_new_command(sq_verb verb) {
    return (sq_command){.verb = verb, .reach = 0.15f, .amount = 1.0f, .seed = 1};
}

sq_command sq_copy_command(const sq_command *command) {
    sq_command copy = *command;
    copy.points.items =
        command->points.count > 0
            ? sq_duplicate(command->points.items, command->points.count, sizeof(sq_vec2))
            : NULL;
    copy.items.items =
        command->items.count > 0
            ? sq_duplicate(command->items.items, command->items.count, sizeof(sq_item))
            : NULL;
    copy.points.capacity = copy.points.count;
    copy.items.capacity = copy.items.count;
    return copy;
}

void sq_free_command(sq_command *command) {
    free(command->points.items);
    free(command->items.items);
}

static float round_length(float metres) {
    return (float)(round(sq_clamp(metres, -SQ_MAX_COORDINATE, SQ_MAX_COORDINATE) * 1000.0) /
                   1000.0);
}

sq_vec2 sq_round_point(sq_vec2 point) {
    return sq_v(round_length(point.x), round_length(point.y));
}

bool sq_can_pump(const sq_body *body) {
    return body && body->closed && (body->kind == SQ_BALL || body->chamber.gas > 0.0f);
}

static bool pump(sq_world *world, const sq_command *command) {
    const sq_body *body = sq_find_body(world, sq_world_body_at(world, command->at, command->reach));
    if (!sq_can_pump(body)) {
        return true;
    }
    const float least = (float)sq_gas_to_swell(world, body, EMPTIEST_SWELL, true);
    const float most =
        sq_max((float)sq_gas_to_swell(world, body, FULLEST_SWELL, true), body->chamber.gas);
    if (command->amount > 1.0f && body->chamber.gas >= most && sq_is_hollow(body) &&
        body->springs.count > 0) {
        uint32_t weakest =
            sq_nearest_particle(world, body, command->at).index % body->springs.count;
        sq_sever_springs(world, body->id, &(sq_indices){&weakest, 1, 1}); /* one stroke too many */
        return true;
    }
    const float lowest = command->amount > 1.0f ? least : sq_min(least, body->chamber.gas);
    return sq_body_set_gas(
        world, body->id,
        sq_min(sq_clamp(body->chamber.gas * command->amount, lowest, most), SQ_MAX_STRENGTH));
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

static bool cut(sq_world *world, const sq_command *command) {
    sq_world_cut(world, command->at, command->to);
    return true;
}

static bool change_items(sq_world *world, const sq_command *command) {
    const sq_item whole_world = {SQ_ITEM_WORLD, {0}, 0};
    bool changed = true;
    for (uint32_t i = 0; changed && i < (command->items.count > 0 ? command->items.count : 1);
         i++) {
        const sq_item item = command->items.count > 0 ? command->items.items[i] : whole_world;
        changed = command->verb == SQ_DO_SET
                      ? sq_set_property(world, item, (sq_property)command->choice, command->amount)
                      : sq_apply_preset(world, item, (sq_preset)command->choice);
    }
    return changed;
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
        [SQ_DO_ERASE] = sq_erase_wall,
        [SQ_DO_WATER] = sq_make_water,
        [SQ_DO_OUTLINE] = sq_make_outline,
        [SQ_DO_TIE] = sq_tie_rope,
        [SQ_DO_PARTICLE] = sq_make_particle,
        [SQ_DO_SPRING] = sq_make_spring,
        [SQ_DO_PIN] = sq_toggle_pins,
        [SQ_DO_REMOVE] = sq_remove_items,
        [SQ_DO_TRANSFORM] = sq_transform_items,
        [SQ_DO_DUPLICATE] = sq_duplicate_items,
        [SQ_DO_SET] = change_items,
        [SQ_DO_PRESET] = change_items};
    for (uint32_t i = 0; i < command->items.count; i++) {
        if (!sq_item_exists(world, command->items.items[i])) {
            return sq_refuse(world, "items[%u]: there is no such thing now", i);
        }
    }
    if (command->verb == SQ_DO_SET || command->verb == SQ_DO_REMOVE ||
        command->verb == SQ_DO_TRANSFORM) {
        sq_world_wake(world);
    }
    return !handlers[command->verb] || handlers[command->verb](world, command);
}
