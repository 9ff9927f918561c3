/* The monkey with the editor's tools. */
#include "monkey/monkey.h"

#include "import/import.h"
#include "play/edits/edits.h"
#include <squidge/edit.h>

#include <stdio.h>
#include <string.h>

enum {
    MOST_PARTICLES = 900,
    MOST_WALLS = 16,
    MOST_POINTS = 9
};

static sq_item any_item(monkey *player, sq_item_type type) {
    const sq_world *world = player->session.scene.world;
    const sq_item item = sq_pick_item(world, type, spot_on_a_body(player), 30.0f);
    /* The first wall is the room, which must stay shut. */
    return item.type == SQ_ITEM_WALL && item.index == 0 ? (sq_item){0} : item;
}

static void add_points(monkey *player, sq_command *command, uint32_t count) {
    const sq_vec2 middle = sq_lerp(any_spot(&player->random), sq_v(0.0f, 0.5f * ROOM_HEIGHT), 0.3f);
    for (uint32_t i = 0; i < count; i++) {
        const sq_vec2 way = sq_direction((float)i / (float)count);
        SQ_PUSH(command->points,
                sq_round_point(
                    sq_add_scaled(middle, way, sq_random_between(&player->random, 0.35f, 1.0f))));
    }
}

/* Somewhere from a third of what it is to three times that. */
static void change_value(monkey *player, sq_command *command) {
    const sq_item item = any_item(player, (sq_item_type)roll(&player->random, SQ_ITEM_TYPE_COUNT));
    float value = 0.0f;
    do {
        command->choice = roll(&player->random, SQ_PROPERTY_COUNT);
    } while (
        !sq_get_property(player->session.scene.world, item, (sq_property)command->choice, &value));
    command->amount = (value == 0.0f ? (command->choice == SQ_USER_DATA ? 1000.0f : 0.3f) : value) *
                      sq_random_between(&player->random, 0.33f, 3.0f);

    SQ_PUSH(command->items, item);
}

/* Among all the properties these would seldom come up, and they change what the judge expects. */
static void change_filter(monkey *player, sq_command *command) {
    const sq_item item = any_item(player, roll(&player->random, 3) ? SQ_ITEM_BODY : SQ_ITEM_WALL);
    command->choice = roll(&player->random, 2) ? SQ_CATEGORY : SQ_MASK;
    command->amount = (float)roll(&player->random, 4);
    SQ_PUSH(command->items, item);
}

static void make_sticky(monkey *player, sq_command *command) {
    command->choice = SQ_STICKINESS;
    command->amount = sq_random_between(&player->random, 0.0f, 30.0f);
    SQ_PUSH(command->items,
            (sq_item){SQ_ITEM_WALL,
                      {0},
                      roll(&player->random, sq_world_wall_count(player->session.scene.world))});
}

static sq_item_type any_type_for(sq_verb verb, sq_random *random) {
    if (verb == SQ_DO_REMOVE) {
        return (sq_item_type)roll(random, SQ_ITEM_TYPE_COUNT);
    }
    static const sq_item_type rarer[] = {SQ_ITEM_SENSOR, SQ_ITEM_ATTRACTOR};
    return roll(random, 4) == 0 ? rarer[roll(random, SQ_COUNT_OF(rarer))] : SQ_ITEM_BODY;
}

static sq_command any_edit(monkey *player) {
    static const sq_verb verbs[] = {
        SQ_DO_CUT,   SQ_DO_CUT,     SQ_DO_CUT,       SQ_DO_CUT,       SQ_DO_WALL,
        SQ_DO_WATER, SQ_DO_OUTLINE, SQ_DO_TIE,       SQ_DO_PARTICLE,  SQ_DO_SPRING,
        SQ_DO_PIN,   SQ_DO_REMOVE,  SQ_DO_TRANSFORM, SQ_DO_DUPLICATE, SQ_DO_SET,
        SQ_DO_SET,   SQ_DO_SET,     SQ_DO_PRESET,    SQ_DO_SENSOR,    SQ_DO_ATTRACTOR};
    const sq_world *world = player->session.scene.world;
    sq_random *random = &player->random;
    const bool full =
        sq_world_particle_count(world) > MOST_PARTICLES || sq_world_wall_count(world) > MOST_WALLS;
    sq_command command =
        sq_new_command(full ? SQ_DO_REMOVE : verbs[roll(random, SQ_COUNT_OF(verbs))]);
    const sq_vec2 arm = any_offset(random, 0.1f, command.verb == SQ_DO_CUT ? 3.0f : 0.6f);
    command.at = spot_on_a_body(player);
    const bool spans =
        command.verb == SQ_DO_TIE || command.verb == SQ_DO_WATER || command.verb == SQ_DO_SENSOR;
    command.to = spans ? any_spot(random) : sq_round_point(arm);
    if (command.verb == SQ_DO_CUT) {
        command.to = sq_round_point(sq_add(command.at, arm));
        command.at = sq_round_point(sq_sub(command.at, arm));
    } else if (command.verb == SQ_DO_WALL || command.verb == SQ_DO_OUTLINE) {
        add_points(player, &command,
                   command.verb == SQ_DO_WALL ? 2 : 3 + roll(random, MOST_POINTS));
        command.choice = roll(random, 2) ? SQ_JELLY : SQ_BALL;
    } else if (command.verb == SQ_DO_SET) {
        static void (*const changes[])(monkey *, sq_command *) = {change_filter, make_sticky,
                                                                  change_value, change_value};
        changes[roll(random, SQ_COUNT_OF(changes))](player, &command);
    } else if (command.verb >= SQ_DO_PARTICLE && command.verb <= SQ_DO_PIN) {
        command.at = sq_round_point(sq_add(command.at, arm));
        for (uint32_t i = 0; i <= (command.verb == SQ_DO_SPRING); i++) {
            const sq_item particle = any_item(player, SQ_ITEM_PARTICLE);
            command.at =
                sq_round_point(sq_add(sq_body_position(world, particle.body, particle.index), arm));
            SQ_PUSH(command.items, particle);
        }
    } else if (command.verb >= SQ_DO_REMOVE && command.verb <= SQ_DO_PRESET) {
        const sq_item item = any_item(player, any_type_for(command.verb, random));
        SQ_PUSH(command.items, item);
        command.turn = (float)roll(random, 360);
        command.amount = 0.75f + 0.125f * (float)roll(random, 5);
        command.choice = roll(random, SQ_PRESET_COUNT);
    }
    return command;
}

static void import_something(monkey *player) {
    static const char *const files[][2] = {
        {"ring.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='40' height='40'><circle "
                     "cx='20' cy='20' r='14' fill='none' stroke='red' stroke-width='9'/></svg>"},
        {"ell.obj", "v 0 0 0\nv 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 1 0\nv 1 0 0\nf 1 8 "
                    "4 7\nf 8 2 3 4\nf 7 4 5 6\n"}};
    const uint32_t which = roll(&player->random, 2);
    sq_notes notes = {0};
    const sq_import job = {.path = files[which][0],
                           .contents = {(char *)files[which][1], strlen(files[which][1]), 0},
                           .type = which ? SQ_FOREIGN_OBJ : SQ_FOREIGN_PICTURE,
                           .options = {.width = 1.3f},
                           .notes = &notes};
    sq_world *made = sq_world_create();
    const sq_scene merged = sq_copy_scene(&player->session.scene);
    if (!sq_run_import(&job, made) ||
        !sq_merge_world(merged.world, made, any_spot(&player->random))) {
        (void)snprintf(player->complaint, sizeof player->complaint, "an import failed: %.150s",
                       notes.error);
    }
    sq_session_checkpoint(&player->session);
    sq_session_swap_state(&player->session, merged);
    sq_world_destroy(made);
}

/* Whatever it undoes must come back hash for hash. */
void undo_and_maybe_redo(monkey *player, uint64_t before) {
    sq_session *session = &player->session;
    const uint64_t after = sq_world_hash(session->scene.world);
    const bool undone =
        sq_session_undo(session, false) && sq_world_hash(session->scene.world) == before;
    const bool redone = roll(&player->random, 2) || (sq_session_undo(session, true) &&
                                                     sq_world_hash(session->scene.world) == after);
    if (!undone || !redone) {
        (void)snprintf(player->complaint, sizeof player->complaint, "%s changed the hash",
                       undone ? "redo" : "undo");
    }
}

void monkey_build(monkey *player) {
    const uint64_t before = sq_world_hash(player->session.scene.world);
    bool done = true;
    if (roll(&player->random, 25) == 0 &&
        sq_world_particle_count(player->session.scene.world) < MOST_PARTICLES) {
        import_something(player);
    } else {
        sq_command command = any_edit(player);
        done = sq_session_edit(&player->session, &command);
        sq_free_command(&command);
    }
    if (done && roll(&player->random, 4) == 0) {
        undo_and_maybe_redo(player, before);
    }
}
