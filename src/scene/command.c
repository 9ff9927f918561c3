#include "scene/command.h"

sq_liquid sq_named_liquid(sq_liquid_name name) {
    sq_liquid liquid = sq_liquid_defaults();
    if (name == SQ_LIQUID_OIL) {
        liquid.density = 1.7f;
        liquid.viscosity = 0.01f;
        liquid.color = 0xffc9cf4au;
    } else if (name == SQ_LIQUID_HONEY) {
        liquid.density = 3.5f;
        liquid.viscosity = 0.3f;
        liquid.color = 0xffeb9a1eu;
    }
    return liquid;
}

static sq_vec2 usual_direction(sq_verb verb) {
    if (verb == SQ_DO_POUR || verb == SQ_DO_TAP) {
        return (sq_vec2){0.0f, -2.0f};
    }
    return (sq_vec2){verb == SQ_DO_JOIN ? 1.0f : 0.0f, 0.0f};
}

static float usual_size(sq_verb verb) {
    static const float sizes[SQ_VERB_COUNT] = {[SQ_DO_PLANK] = 0.2f,
                                               [SQ_DO_POUR] = 0.15f,
                                               [SQ_DO_TAP] = 0.2f,
                                               [SQ_DO_DRAIN] = 0.3f,
                                               [SQ_DO_MOP] = 0.4f};
    return sizes[verb] > 0.0f ? sizes[verb] : 0.5f;
}

sq_command sq_new_command(sq_verb verb) {
    return (sq_command){.verb = verb,
                        .to = usual_direction(verb),
                        .reach = 0.15f,
                        .amount = 1.0f,
                        .seed = 1,
                        .size = usual_size(verb),
                        .liquid = sq_named_liquid(SQ_LIQUID_WATER)};
}

sq_command sq3_new_command(sq_verb verb) {
    sq_command command = sq_new_command(verb);
    command.in_3d = true;
    command.aim.axis.y = 1.0f;
    return command;
}

bool sq3_has_verb(sq_verb verb) {
    return verb < SQ_DO_STEER && verb != SQ_DO_ERASE && verb != SQ_DO_WATER &&
           verb != SQ_DO_OUTLINE;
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
