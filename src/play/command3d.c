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

static bool pump(sq3_world *world, const sq_command *command) {
    const sq_body_id id = target(world, command);
    if (!sq3_can_pump(world, id)) {
        return true;
    }
    const sq_fill fill = {sq3_body_definition(world, id).gas,
                          sq3_body_gas_to_swell(world, id, SQ_EMPTIEST_SWELL),
                          sq3_body_gas_to_swell(world, id, SQ_FULLEST_SWELL)};
    return sq3_body_set_gas(world, id, sq_gas_after_stroke(fill, command->amount));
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
        [SQ_DO_WALL] = sq3_make_wall,
        [SQ_DO_TIE] = sq3_tie_rope};
    if (!handlers[command->verb]) {
        return "a 3D scene does not take that";
    }
    if (command->verb == SQ_DO_SET || command->verb == SQ_DO_REMOVE ||
        command->verb == SQ_DO_TRANSFORM) {
        sq3_world_wake(world);
    }
    return handlers[command->verb](world, command) ? NULL : sq3_world_error(world);
}
