#include "monkey/monkey.h"

enum {
    MOST_BODIES = 16
};

uint32_t roll(sq_random *random, uint32_t sides) {
    return (uint32_t)(sq_random_next(random) % sides);
}

float between(monkey *player, float low, float high) {
    return sq_random_between(&player->random, low, high);
}

bool one_in(monkey *player, uint32_t times) {
    return roll(&player->random, times) == 0;
}

sq_vec2 any_spot(sq_random *random) {
    const float x = sq_random_between(random, 0.05f - ROOM_HALF_WIDTH, ROOM_HALF_WIDTH - 0.05f);
    return sq_round_point(sq_v(x, sq_random_between(random, 0.05f, ROOM_HEIGHT - 0.05f)));
}

sq_vec2 any_offset(sq_random *random, float shortest, float longest) {
    const sq_vec2 way = sq_direction(sq_random_between(random, 0.0f, 1.0f));
    return sq_scale(way, sq_random_between(random, shortest, longest));
}

static void add_wall(sq_world *world, sq_random *random, const sq_vec2 *points, uint32_t count) {
    sq_wall_def wall = sq_wall_defaults();
    wall.points = points;
    wall.point_count = count;
    wall.friction = roll(random, 3) == 0 ? sq_random_between(random, 0.0f, 1.5f) : wall.friction;
    wall.bounce = roll(random, 5) == 0 ? sq_random_between(random, 0.0f, 1.0f) : 0.0f;
    (void)sq_add_wall(world, &wall);
}

/* A plank, a peg, a narrow wedge or a zigzag. */
static void add_obstacle(sq_world *world, sq_random *random) {
    const uint32_t form = roll(random, 4);
    const sq_vec2 tip = any_spot(random);
    const sq_vec2 arm =
        form == 1 ? any_offset(random, 0.02f, 0.3f) : any_offset(random, 1.0f, 4.0f);
    const sq_vec2 other_arm =
        sq_rotate(arm, sq_direction(form == 2 ? sq_random_between(random, 0.02f, 0.12f) : 0.35f));
    const sq_vec2 points[4] = {sq_add(tip, arm), tip, sq_add(tip, other_arm),
                               sq_sub(sq_add(tip, other_arm), arm)};
    add_wall(world, random, points, form < 2 ? 2 : form + 1);
}

sq_scene random_room(sq_random *random) {
    static const sq_vec2 room[] = {{-ROOM_HALF_WIDTH, ROOM_HEIGHT},
                                   {-ROOM_HALF_WIDTH, 0.0f},
                                   {ROOM_HALF_WIDTH, 0.0f},
                                   {ROOM_HALF_WIDTH, ROOM_HEIGHT},
                                   {-ROOM_HALF_WIDTH, ROOM_HEIGHT}};
    sq_world *world = sq_world_create();
    add_wall(world, random, room, SQ_COUNT_OF(room));
    for (uint32_t left = roll(random, 7); left > 0; left--) {
        add_obstacle(world, random);
    }
    if (roll(random, 3) == 0) {
        sq_wall_def slope = sq_wall_defaults();
        slope.line_point = sq_v(0.0f, sq_random_between(random, -1.0f, 1.0f));
        slope.line_normal = sq_direction(sq_random_between(random, 0.18f, 0.32f));
        (void)sq_add_wall(world, &slope);
    }
    return (sq_scene){
        .world = world,
        .view = {{-ROOM_HALF_WIDTH - 0.5f, -0.5f}, {ROOM_HALF_WIDTH + 0.5f, ROOM_HEIGHT + 0.5f}}};
}

sq_vec2 spot_on_a_body(monkey *player) {
    const sq_particle_view all = sq_world_particles(player->session.scene.world);
    return all.count > 0 ? sq_round_point(all.positions[roll(&player->random, all.count)])
                         : player->last_spot;
}

static sq_command any_spawn(monkey *player) {
    static const sq_body_kind kinds[] = {SQ_BALL,  SQ_BALL, SQ_BALL, SQ_JELLY, SQ_JELLY,
                                         SQ_JELLY, SQ_BLOB, SQ_BLOB, SQ_ROPE,  SQ_CLOTH};
    sq_command command = sq_new_command(SQ_DO_SPAWN);
    const uint32_t where = roll(&player->random, 4);
    command.at = where == 0 ? player->last_spot
                            : (where == 1 ? spot_on_a_body(player) : any_spot(&player->random));
    command.choice = kinds[roll(&player->random, SQ_COUNT_OF(kinds))];
    command.seed = roll(&player->random, 1000);
    player->last_spot = command.at;
    return command;
}

static sq_command any_command(monkey *player) {
    const sq_world *world = player->session.scene.world;
    sq_random *random = &player->random;
    const uint32_t die = roll(random, 100);
    sq_command command = sq_new_command(SQ_DO_GRAB);
    command.at = spot_on_a_body(player);
    if (die < 25 && sq_world_body_count(world) < MOST_BODIES) {
        command = any_spawn(player);
    } else if (die < 70 && sq_view_hand(world).body.serial) {
        command.verb = die < 60 ? SQ_DO_MOVE : SQ_DO_RELEASE;
        command.at = sq_round_point(
            sq_add(sq_view_hand(world).cursor, any_offset(random, 0.0f, die % 2 ? 3.0f : 40.0f)));
    } else if (die >= 95) {
        command.verb = SQ_DO_DELETE;
    } else if (die >= 85) {
        command.verb = SQ_DO_PUMP;
        command.amount = die % 2 ? sq_random_between(random, 0.02f, 1.0f)
                                 : sq_random_between(random, 1.0f, 8.0f);
    } else if (die >= 78) {
        command.verb = SQ_DO_GRAVITY;
        command.to = any_offset(random, 0.0f, die == 78 ? 600.0f : 25.0f);
    } else if (die >= 76) {
        command.verb = SQ_DO_INTEGRATOR;
        command.choice = roll(random, 3) == 0 ? SQ_HEUN : SQ_EULER;
    }
    return command;
}

void monkey_play(monkey *player) {
    while (player->busy_ticks == 0) {
        if (player->mode == BUILDS && roll(&player->random, 3) == 0) {
            monkey_build(player);
        }
        const sq_command command = any_command(player);
        (void)sq_session_do(&player->session, &command);
        player->busy_ticks = roll(&player->random, 4) == 0 ? 0 : roll(&player->random, 50);
    }
    player->busy_ticks--;
}

void monkey_rest(monkey *player) {
    const sq_command release = sq_new_command(SQ_DO_RELEASE);
    sq_command gravity = sq_new_command(SQ_DO_GRAVITY);
    gravity.to = sq_v(0.0f, -9.81f);
    (void)sq_session_do(&player->session, &release);
    (void)sq_session_do(&player->session, &gravity);
}
