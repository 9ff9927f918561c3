#include "monkey/monkey3d.h"
#include "play/command3d.h"

enum {
    MOST_PARTICLES = 500, /* before a spawn; it keeps a seed short */
    LONGEST_PAUSE = 18    /* ticks */
};

#define CALM_DRAG 1.5f /* 1/s */

static const sq3_world *world_of(const monkey *player) {
    return player->session.scene.world3d;
}

/* The world itself if there is none. */
static sq_item any_particle(monkey *player) {
    const sq3_world *world = world_of(player);
    if (sq3_world_body_count(world) == 0) {
        return (sq_item){0};
    }
    const sq_body_id id = sq3_world_body(world, roll(&player->random, sq3_world_body_count(world)));
    return (sq_item){SQ_ITEM_PARTICLE, id,
                     roll(&player->random, sq3_view_body(world, id).particle_count)};
}

static sq_vec3 place_of(const monkey *player, sq_item particle) {
    return particle.body.serial
               ? sq3_round_point(
                     sq3_view_body(world_of(player), particle.body).positions[particle.index])
               : player->last_spot;
}

static void aim_spawn(monkey *player, sq_command *command) {
    static const sq_body_kind kinds[] = {SQ_BALL,  SQ_BALL, SQ_BALL, SQ_JELLY, SQ_JELLY,
                                         SQ_JELLY, SQ_BLOB, SQ_BLOB, SQ_ROPE,  SQ_CLOTH};
    const uint32_t where = roll(&player->random, 4);
    command->verb = SQ_DO_SPAWN;
    if (where > 0) {
        command->aim.at = where == 1 ? player->last_spot : any_spot(&player->random);
    }
    command->choice = kinds[roll(&player->random, SQ_COUNT_OF(kinds))];
    command->seed = roll(&player->random, 1000);
    player->last_spot = command->aim.at;
}

/* Through the point that it is at already. */
static void aim_cut(sq_random *random, sq_command *command) {
    const sq_vec3 middle = command->aim.at;
    const sq_vec3 depth = any_offset(random, 1.0f, 8.0f);
    const sq_vec3 stroke = any_offset(random, 0.2f, 5.0f);
    command->verb = SQ_DO_CUT;
    command->aim.apex = sq3_round_point(sq3_sub(middle, depth));
    command->aim.at = sq3_round_point(sq3_add(sq3_add(middle, depth), stroke));
    command->aim.to = sq3_round_point(sq3_sub(sq3_add(middle, depth), stroke));
}

static void aim_tie(monkey *player, sq_command *command) {
    const sq_item other = roll(&player->random, 2) ? any_particle(player) : (sq_item){0};
    command->verb = SQ_DO_TIE;
    command->aim.other = other.body;
    command->aim.to = other.body.serial ? place_of(player, other) : any_spot(&player->random);
}

static void aim_other(monkey *player, sq_command *command, uint32_t die) {
    sq_random *random = &player->random;
    if (die >= 96) {
        command->verb = SQ_DO_DELETE;
    } else if (die >= 86) {
        command->verb = SQ_DO_PUMP;
        command->amount = die % 2 ? sq_random_between(random, 0.02f, 1.0f)
                                  : sq_random_between(random, 1.0f, 8.0f);
    } else if (die >= 80) {
        command->verb = SQ_DO_GRAVITY;
        command->aim.to = any_offset(random, 0.0f, die == 80 ? 600.0f : 25.0f);
    } else if (die >= 78) {
        command->verb = SQ_DO_INTEGRATOR;
        command->choice = roll(random, 3) == 0 ? SQ_HEUN : SQ_EULER;
    } else if (die >= 74) {
        aim_cut(random, command);
    } else if (die >= 72) {
        aim_tie(player, command);
    } else if (die >= 69) {
        command->verb = SQ_DO_PIN;
    }
}

static void act(monkey *player) {
    const sq3_hand_view hand = sq3_view_hand(world_of(player));
    const uint32_t particles = sq3_world_particle_count(world_of(player));
    const uint32_t die = roll(&player->random, 100);
    sq_item particle = any_particle(player);
    sq_command command = sq3_new_command(SQ_DO_GRAB);
    command.aim.body = particle.body;
    command.aim.at = place_of(player, particle);
    if (particles == 0 || (die < 25 && particles < MOST_PARTICLES)) {
        aim_spawn(player, &command);
    } else if (die < 66 && hand.body.serial) {
        command.verb = die < 56 ? SQ_DO_MOVE : SQ_DO_RELEASE;
        command.aim.at = sq3_round_point(
            sq3_add(hand.cursor, any_offset(&player->random, 0.0f, die % 2 ? 3.0f : 40.0f)));
    } else if (die >= 66 && die < 69) {
        (void)sq_session_undo(&player->session, die == 66);
        return;
    } else {
        aim_other(player, &command, die);
    }
    command.items = command.verb == SQ_DO_PIN ? (sq_items){&particle, 1, 1} : (sq_items){0};
    const bool undoable = command.verb > SQ_DO_RELEASE && roll(&player->random, 3) == 0;
    (void)(undoable ? sq_session_edit : sq_session_do)(&player->session, &command);
}

void monkey_play(monkey *player) {
    while (player->busy_ticks == 0) {
        act(player);
        player->busy_ticks =
            roll(&player->random, 4) == 0 ? 0 : roll(&player->random, LONGEST_PAUSE);
    }
    player->busy_ticks--;
}

static void insist(monkey *player, sq_command command) {
    if (!sq_session_do(&player->session, &command)) {
        abort();
    }
    sq_free_command(&command);
}

static void set_all_free(monkey *player) {
    const sq3_world *world = world_of(player);
    while (sq3_world_link_count(world) > 0) {
        sq_command untie = sq3_new_command(SQ_DO_REMOVE);
        SQ_PUSH(untie.items, (sq_item){.type = SQ_ITEM_LINK});
        insist(player, untie);
    }
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq_body_id id = sq3_world_body(world, i);
        while (sq3_view_body(world, id).pin_count > 0) {
            sq_command unpin = sq3_new_command(SQ_DO_PIN);
            SQ_PUSH(unpin.items,
                    (sq_item){SQ_ITEM_PARTICLE, id, sq3_body_definition(world, id).body.pins[0]});
            insist(player, unpin);
        }
    }
}

void monkey_rest(monkey *player) {
    sq_command gravity = sq3_new_command(SQ_DO_GRAVITY);
    gravity.aim.to.y = -9.81f;
    sq_command drag = sq3_new_command(SQ_DO_SET);
    drag.choice = SQ_DRAG;
    drag.amount = CALM_DRAG;
    insist(player, sq3_new_command(SQ_DO_RELEASE));
    insist(player, gravity);
    insist(player, drag);
    set_all_free(player);
}
