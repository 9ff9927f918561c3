#include "scene/command.h"

sq_command sq_new_command(sq_verb verb) {
    return (sq_command){.verb = verb,
                        .to = {verb == SQ_DO_JOIN ? 1.0f : 0.0f, 0.0f},
                        .reach = 0.15f,
                        .amount = 1.0f,
                        .seed = 1,
                        .size = verb == SQ_DO_PLANK ? 0.2f : 0.5f};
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
