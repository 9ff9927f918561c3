#include "play/command3d.h"

#include "play/command.h"
#include "play/edits/edits3d.h"
#include "play/pumping.h"

#include <squidge3d/edit.h>

sq_vec3 sq3_round_point(sq_vec3 point) {
    return (sq_vec3){sq_round_length(point.x), sq_round_length(point.y), sq_round_length(point.z)};
}

static sq_body_id target(const sq3_world *world, const sq_command *command) {
    return sq3_body_meant(world, command->aim.body, command->aim.at, command->reach);
}

bool sq3_can_pump(const sq3_world *world, sq_body_id id) {
    const sq3_body_view body = sq3_view_body(world, id);
    return body.closed && (body.kind == SQ_BALL || sq3_body_definition(world, id).gas > 0.0f);
}

static bool burst(sq3_world *world, const sq3_body_view *body, sq_vec3 near) {
    const uint32_t particle = sq3_closest_particle(body, near);
    sq_item weakest = {SQ_ITEM_SPRING, body->id, 0};
    for (uint32_t i = 0; i < body->spring_count; i++) {
        const sq3_spring_def *spring = &body->springs[i];
        weakest.index = spring->a == particle || spring->b == particle ? i : weakest.index;
    }
    return sq3_remove_items(world, &weakest, 1);
}

static bool pump(sq3_world *world, const sq_command *command) {
    const sq_body_id id = target(world, command);
    if (!sq3_can_pump(world, id)) {
        return true;
    }
    const sq_fill fill = {sq3_body_definition(world, id).gas,
                          sq3_body_gas_to_swell(world, id, SQ_EMPTIEST_SWELL),
                          sq3_body_gas_to_swell(world, id, SQ_FULLEST_SWELL)};
    const sq3_body_view body = sq3_view_body(world, id);
    return sq_is_stroke_too_many(fill, command->amount) && body.cell_count == 0 &&
                   body.spring_count > 0
               ? burst(world, &body, command->aim.at)
               : sq3_body_set_gas(world, id, sq_gas_after_stroke(fill, command->amount));
}

static bool change_settings(sq3_world *world, const sq_command *command) {
    sq3_settings settings = sq3_world_settings(world);
    if (command->verb == SQ_DO_GRAVITY) {
        settings.gravity = command->aim.to;
    } else {
        settings.integrator = (sq_integrator)command->choice;
    }
    return sq3_world_configure(world, &settings);
}

static bool use_hand(sq3_world *world, const sq_command *command) {
    if (command->verb == SQ_DO_GRAB) {
        (void)sq3_hand_grab(world, target(world, command), command->aim.at);
    } else if (command->verb == SQ_DO_MOVE) {
        sq3_hand_move(world, command->aim.at);
    } else {
        sq3_hand_release(world);
    }
    return true;
}

static bool delete_body(sq3_world *world, const sq_command *command) {
    sq3_remove_body(world, target(world, command));
    return true;
}

static bool cut(sq3_world *world, const sq_command *command) {
    sq3_world_cut(world, command->aim.apex, command->aim.at, command->aim.to);
    return true;
}

static bool edit_items(sq3_world *world, const sq_command *command) {
    const sq_item whole_world = {SQ_ITEM_WORLD, {0}, 0};
    const sq_item *items = command->items.items;
    const uint32_t count = command->items.count;
    switch (command->verb) {
    case SQ_DO_SPRING:
        return sq3_join_particles(world, items, count);
    case SQ_DO_PIN:
        return sq3_toggle_pins(world, items, count);
    case SQ_DO_REMOVE:
        return sq3_remove_items(world, items, count);
    case SQ_DO_DUPLICATE:
        return sq3_copy_items(world, world, items, count, command->aim.to);
    case SQ_DO_SET:
        return sq3_set_property(world, count > 0 ? items : &whole_world, count > 0 ? count : 1,
                                (sq_property)command->choice, command->amount);
    default:
        return sq3_apply_preset(world, items, count, (sq_preset)command->choice);
    }
}

const char *sq3_apply_command(sq3_world *world, const sq_command *command) {
    static bool (*const handlers[SQ_VERB_COUNT])(sq3_world *, const sq_command *) = {
        [SQ_DO_GRAB] = use_hand,
        [SQ_DO_MOVE] = use_hand,
        [SQ_DO_RELEASE] = use_hand,
        [SQ_DO_SPAWN] = sq3_spawn,
        [SQ_DO_DELETE] = delete_body,
        [SQ_DO_PUMP] = pump,
        [SQ_DO_GRAVITY] = change_settings,
        [SQ_DO_INTEGRATOR] = change_settings,
        [SQ_DO_CUT] = cut,
        [SQ_DO_WALL] = sq3_make_wall,
        [SQ_DO_TIE] = sq3_tie_rope,
        [SQ_DO_PARTICLE] = sq3_make_particle,
        [SQ_DO_SPRING] = edit_items,
        [SQ_DO_PIN] = edit_items,
        [SQ_DO_REMOVE] = edit_items,
        [SQ_DO_TRANSFORM] = sq3_transform,
        [SQ_DO_DUPLICATE] = edit_items,
        [SQ_DO_SET] = edit_items,
        [SQ_DO_PRESET] = edit_items};
    if (!handlers[command->verb]) {
        return "that is only for 2D scenes";
    }
    for (uint32_t i = 0; i < command->items.count; i++) {
        if (!sq3_item_exists(world, command->items.items[i])) {
            return "items: one of them does not exist";
        }
    }
    if (command->verb == SQ_DO_SET || command->verb == SQ_DO_REMOVE ||
        command->verb == SQ_DO_TRANSFORM) {
        sq3_world_wake(world);
    }
    return handlers[command->verb](world, command) ? NULL : sq3_world_error(world);
}

bool sq3_merge_world(sq3_world *world, const sq3_world *source, sq_vec3 shift) {
    sq_items items = {0};
    for (uint32_t i = 0; i < sq3_world_body_count(source); i++) {
        SQ_PUSH(items, (sq_item){SQ_ITEM_BODY, sq3_world_body(source, i), 0});
    }
    for (uint32_t i = 0; i < sq3_world_wall_count(source); i++) {
        SQ_PUSH(items, (sq_item){SQ_ITEM_WALL, {0}, i});
    }
    const bool done = sq3_copy_items(world, source, items.items, items.count, shift);
    free(items.items);
    return done;
}
