/* The monkey with the tools for machines. */
#include "monkey/monkey.h"

enum {
    MOST_BODIES = 12,
    MOST_PARTICLES = 160,
    MOST_WALLS = 10,
    MOST_CORNERS = 9
};

static const sq_world *world_of(const monkey *player) {
    return player->session.scene.world;
}

/* Each is the world if there is none. */
static sq_item any_body(monkey *player) {
    const uint32_t count = sq_world_body_count(world_of(player));
    return count > 0 ? (sq_item){SQ_ITEM_BODY,
                                 sq_world_body(world_of(player), roll(&player->random, count)), 0}
                     : (sq_item){0};
}

static sq_item any_joint(monkey *player) {
    const uint32_t count = sq_world_joint_count(world_of(player));
    return count > 0 ? (sq_item){SQ_ITEM_JOINT, {0}, roll(&player->random, count)} : (sq_item){0};
}

static sq_vec2 inside_a_body(monkey *player) {
    const sq_body_id id = any_body(player).body;
    if (!id.serial) {
        return any_spot(&player->random);
    }
    const uint32_t corner = roll(&player->random, sq_body_particle_count(world_of(player), id));
    return sq_round_point(sq_lerp(sq_body_center(world_of(player), id),
                                  sq_body_position(world_of(player), id, corner),
                                  between(player, 0.0f, 1.0f)));
}

static sq_command for_item(sq_verb verb, sq_item item) {
    sq_command command = sq_new_command(verb);
    SQ_PUSH(command.items, item);
    return command;
}

static sq_command setting(sq_item item, sq_property property, float value) {
    sq_command command = for_item(SQ_DO_SET, item);
    command.choice = property;
    command.amount = value;
    return command;
}

/* Half of them overlap what is there. */
static sq_command any_part(monkey *player) {
    static const sq_verb verbs[] = {SQ_DO_PLANK,   SQ_DO_PLANK, SQ_DO_PLANK,
                                    SQ_DO_WHEEL,   SQ_DO_WHEEL, SQ_DO_POLYGON,
                                    SQ_DO_POLYGON, SQ_DO_SPAWN, SQ_DO_SPAWN};
    sq_command command = sq_new_command(verbs[roll(&player->random, SQ_COUNT_OF(verbs))]);
    const sq_vec2 middle = one_in(player, 2) ? inside_a_body(player) : any_spot(&player->random);
    command.at = middle;
    if (command.verb == SQ_DO_PLANK) {
        const sq_vec2 arm = any_offset(&player->random, 0.2f, 2.2f);
        command.at = sq_round_point(sq_sub(middle, arm));
        command.to = sq_round_point(sq_add(middle, arm));
        command.size = one_in(player, 3) ? 0.02f : between(player, 0.05f, 0.8f);
    } else if (command.verb == SQ_DO_WHEEL) {
        command.size = between(player, 0.08f, 1.0f);
    } else if (command.verb == SQ_DO_POLYGON) {
        const uint32_t corners = 3 + roll(&player->random, MOST_CORNERS - 2);
        for (uint32_t i = 0; i < corners; i++) {
            const sq_vec2 way = sq_direction((float)i / (float)corners);
            SQ_PUSH(command.points,
                    sq_round_point(sq_add_scaled(middle, way, between(player, 0.2f, 1.3f))));
        }
    } else {
        command.choice = roll(&player->random, SQ_ROPE);
        command.seed = roll(&player->random, 1000);
    }
    player->last_spot = middle;
    return command;
}

static sq_command any_join(monkey *player) {
    sq_command command = sq_new_command(SQ_DO_JOIN);
    command.choice = one_in(player, 2) ? SQ_HINGE : SQ_SLIDER + roll(&player->random, 2);
    command.at = one_in(player, 3) ? inside_a_body(player) : player->last_spot;
    command.reach = one_in(player, 4) ? 1.5f : command.reach;
    command.to = sq_round_point(any_offset(&player->random, 0.5f, 1.0f));
    command.driven = one_in(player, 3);
    return command;
}

static sq_command any_joint_setting(monkey *player) {
    static const struct {
        sq_property property;
        float low, high;
    } ranges[] = {{SQ_MOTOR_SPEED, -15.0f, 15.0f},   {SQ_MOTOR_TORQUE, 0.0f, 500.0f},
                  {SQ_LOWER, -2.0f, 0.0f},           {SQ_UPPER, 0.0f, 2.0f},
                  {SQ_BREAKING_FORCE, 1.0f, 300.0f}, {SQ_STEERING, -12.0f, 12.0f}};
    const uint32_t which = roll(&player->random, SQ_COUNT_OF(ranges));
    const float value = between(player, ranges[which].low, ranges[which].high);
    return setting(any_joint(player), ranges[which].property, value);
}

static sq_command any_body_edit(monkey *player) {
    const sq_item body = any_body(player);
    const uint32_t die = roll(&player->random, 8);
    if (die == 0) {
        return setting(body, SQ_BOUNCE, between(player, 0.0f, 1.0f));
    }
    if (die == 1) {
        return setting(body, SQ_MASS, between(player, 0.2f, 20.0f));
    }
    static const sq_verb verbs[] = {SQ_DO_HARDEN, SQ_DO_HARDEN,    SQ_DO_HARDEN,
                                    SQ_DO_PRESET, SQ_DO_TRANSFORM, SQ_DO_DUPLICATE};
    sq_command command = for_item(verbs[die - 2], body);
    if (one_in(player, 3)) {
        const sq_item joint = any_joint(player);
        SQ_PUSH(command.items, joint);
    }
    command.soft = sq_view_body(world_of(player), body.body).kind == SQ_RIGID;
    command.choice = roll(&player->random, SQ_PRESET_COUNT);
    command.at = sq_round_point(sq_body_center(world_of(player), body.body));
    command.to = sq_round_point(any_offset(&player->random, 0.0f, 1.0f));
    command.turn = (float)roll(&player->random, 360);
    return command;
}

/* A paddle, or a drum round a body. */
static sq_command any_wall(monkey *player) {
    sq_command command = sq_new_command(SQ_DO_WALL);
    const sq_vec2 middle = inside_a_body(player);
    const uint32_t sides = one_in(player, 2) ? 1 : 4 + roll(&player->random, 4);
    const sq_vec2 arm = any_offset(&player->random, sides > 1 ? 2.5f : 0.5f, 3.5f);
    const sq_vec2 center = sides > 1 ? middle : sq_add(middle, sq_v(0.0f, -1.0f));
    for (uint32_t i = 0; i <= sides; i++) {
        const float turns = sides > 1 ? (float)(i % sides) / (float)sides : 0.5f * (float)i;
        SQ_PUSH(command.points,
                sq_round_point(sq_add(center, sq_rotate(arm, sq_direction(turns)))));
    }
    return command;
}

/* The first wall is the room, which stays where it is but may be a belt. */
static sq_command any_motion(monkey *player) {
    const uint32_t index = roll(&player->random, sq_world_wall_count(world_of(player)));
    const sq_item wall = {SQ_ITEM_WALL, {0}, index};
    sq_command command = for_item(SQ_DO_MOTION, wall);
    sq_wall_motion *motion = &command.motion;
    const float haste = one_in(player, 6) ? 8.0f : 1.0f;
    const uint32_t parts = index == 0 ? 8 : 1u << roll(&player->random, 4);
    const uint32_t all = index > 0 && one_in(player, 4) ? roll(&player->random, 16) : parts;
    if (all & 1u) {
        motion->velocity = any_offset(&player->random, 0.0f, 4.0f * haste);
    }
    if (all & 2u) {
        motion->spin = haste * between(player, -2.0f, 2.0f);
        motion->about = sq_box_center(sq_item_bounds(world_of(player), wall));
    }
    if (all & 4u) {
        motion->swing = any_offset(&player->random, 0.2f, 3.0f);
        motion->period = between(player, 4.0f, 6.0f) / haste;
    }
    if (all & 8u) {
        motion->belt = haste * between(player, -3.0f, 3.0f);
    }
    return command;
}

static sq_command any_stroke(monkey *player) {
    sq_command command = sq_new_command(one_in(player, 6) ? SQ_DO_TIE : SQ_DO_CUT);
    const sq_vec2 middle = inside_a_body(player);
    const sq_vec2 arm = any_offset(&player->random, 0.3f, 3.0f);
    command.at = command.verb == SQ_DO_TIE ? middle : sq_round_point(sq_sub(middle, arm));
    command.to = sq_round_point(sq_add(middle, arm));
    return command;
}

static sq_command any_edit(monkey *player) {
    const sq_world *world = world_of(player);
    const uint32_t die = roll(&player->random, 100);
    if (sq_world_body_count(world) > MOST_BODIES ||
        sq_world_particle_count(world) > MOST_PARTICLES) {
        return for_item(SQ_DO_REMOVE, any_body(player));
    }
    if (die < 28 || sq_world_body_count(world) < 2) {
        return any_part(player);
    }
    if (die < 46) {
        return any_join(player);
    }
    if (die < 62) {
        return any_joint_setting(player);
    }
    if (die < 74) {
        return any_body_edit(player);
    }
    if (die < 78 && sq_world_wall_count(world) < MOST_WALLS) {
        return any_wall(player);
    }
    if (die < 90) {
        return any_motion(player);
    }
    return die < 98 ? any_stroke(player) : for_item(SQ_DO_REMOVE, any_joint(player));
}

/* A long move of the hand and a release is a hard throw. */
static sq_command any_gesture(monkey *player) {
    const sq_hand_view hand = sq_view_hand(world_of(player));
    const uint32_t die = roll(&player->random, 20);
    sq_command command = sq_new_command(SQ_DO_GRAB);
    command.at = inside_a_body(player);
    if (die < 3) {
        command.verb = SQ_DO_STEER;
        command.controls.roll = (float)die - 1.0f;
    } else if (die < 5) {
        command.verb = SQ_DO_GRAVITY;
        command.to = any_offset(&player->random, 0.0f, one_in(player, 3) ? 600.0f : 25.0f);
    } else if (hand.body.serial) {
        command.verb = die < 15 ? SQ_DO_MOVE : SQ_DO_RELEASE;
        command.at = sq_round_point(
            sq_add(hand.cursor, any_offset(&player->random, 0.0f, die % 2 ? 3.0f : 40.0f)));
    }
    return command;
}

sq_command monkey_tinker_once(monkey *player, bool plumbs) {
    const uint64_t before = sq_world_hash(world_of(player));
    const bool edits = plumbs || !one_in(player, 3);
    const sq_command command = (plumbs ? any_plumbing : (edits ? any_edit : any_gesture))(player);
    const bool done = (edits ? sq_session_edit : sq_session_do)(&player->session, &command);
    if (edits && done && one_in(player, 12)) {
        undo_and_maybe_redo(player, before);
    }
    player->busy_ticks =
        one_in(player, 2) ? 0 : roll(&player->random, player->mode == POURS ? 16 : 22);
    return command;
}

void monkey_tinker(monkey *player) {
    while (player->busy_ticks == 0) {
        sq_command command = monkey_tinker_once(player, false);
        sq_free_command(&command);
    }
    player->busy_ticks--;
}

void monkey_dismantle(monkey *player) {
    sq_command stop = sq_new_command(SQ_DO_MOTION);
    sq_command remove = sq_new_command(SQ_DO_REMOVE);
    for (uint32_t i = 0; i < sq_world_wall_count(world_of(player)); i++) {
        SQ_PUSH(stop.items, (sq_item){SQ_ITEM_WALL, {0}, i});
    }
    for (uint32_t i = 0; i < sq_world_joint_count(world_of(player)); i++) {
        SQ_PUSH(remove.items, (sq_item){SQ_ITEM_JOINT, {0}, i});
    }
    for (uint32_t i = 0; i < sq_world_link_count(world_of(player)); i++) {
        SQ_PUSH(remove.items, (sq_item){SQ_ITEM_LINK, {0}, i});
    }
    (void)sq_session_do(&player->session, &stop);
    (void)sq_session_do(&player->session, &remove);
    sq_free_command(&stop);
    sq_free_command(&remove);
}
