#include "game.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#define RUN_SPEED 5.5f       /* m/s */
#define JUMP_SPEED 8.5f      /* m/s */
#define GROUND_GRIP 30.0f    /* m/s^2 */
#define AIR_GRIP 12.0f       /* m/s^2 */
#define SWING_GRIP 5.0f      /* m/s^2 */
#define TONGUE_REACH 6.0f    /* m */
#define TONGUE_PULL 40.0f    /* m/s^2 for each metre of stretch */
#define TONGUE_DAMPING 5.0f  /* 1/s */
#define PAINFUL_SPEED 4.0f   /* m/s */
#define LEAST_FLOOR_UP 0.6f  /* the y of a normal; anything steeper is no floor */
#define FULL_TURN 6.2831853f /* rad */

enum {
    GRACE_TICKS = 12, /* by which a jump may be early or late */
    MOST_CONTACTS = 64
};

static void save(const sq_world *world, saved_world *saved) {
    free(saved->bytes);
    saved->size = sq_world_save(world, NULL, 0);
    saved->bytes = malloc(saved->size);
    if (!saved->bytes) {
        abort();
    }
    (void)sq_world_save(world, saved->bytes, saved->size);
}

static void restart(game_state *game) {
    (void)sq_world_restore(game->world, game->start.bytes, game->start.size);
    save(game->world, &game->checkpoint);
    game->now = (attempt){0};
}

bool open_game(game_state *game, const char *path) {
    *game = (game_state){.file = sq_scene_file_create(NULL)};
    if (!sq_scene_file_load(game->file, path)) {
        (void)fprintf(stderr, "%s\n", sq_scene_file_error(game->file));
        return false;
    }
    game->world = sq_scene_file_world(game->file);
    game->level = sq_scene_file_info(game->file);
    for (uint32_t i = 0; i < sq_world_sensor_count(game->world); i++) {
        const sq_sensor_id sensor = sq_world_sensor(game->world, i);
        game->flag = sq_sensor_user_data(game->world, sensor) == FLAG_TAG ? sensor : game->flag;
    }
    if (game->level.player_count == 0 || !game->flag.serial) {
        (void)fprintf(stderr, "%s: a level needs a player, and a sensor with user data 1\n", path);
        return false;
    }
    game->blob = game->level.players[0];
    game->gem_count = gems_left(game);
    (void)sq_body_watch_contacts(game->world, game->blob, true);
    save(game->world, &game->start);
    restart(game);
    return true;
}

void close_game(game_state *game) {
    free(game->start.bytes);
    free(game->checkpoint.bytes);
    sq_scene_file_destroy(game->file);
}

static void burst(attempt *now, sq_vec2 at, float speed, uint32_t color) {
    for (int i = 0; i < 12; i++) {
        const float angle = 2.4f * (float)now->puff_count; /* the golden angle never repeats */
        now->puffs[now->puff_count++ % MOST_PUFFS] =
            (puff){at, {speed * cosf(angle), speed * fabsf(sinf(angle))}, 1.0f, color};
    }
}

static void age_puffs(attempt *now) {
    for (puff *each = now->puffs; each < now->puffs + MOST_PUFFS; each++) {
        each->at = along(each->at, each->velocity, each->life / SQ_TICKS_PER_SECOND);
        each->life = fmaxf(0.0f, each->life - 2.0f / SQ_TICKS_PER_SECOND);
    }
}

sq_vec2 wall_velocity(const sq_world *world, sq_wall_id wall) {
    const sq_wall_motion motion =
        wall.serial ? sq_wall_get_motion(world, wall) : (sq_wall_motion){0};
    const float rate = motion.period > 0.0f ? FULL_TURN / motion.period : 0.0f;
    return along(motion.velocity, motion.swing, rate * cosf(FULL_TURN * motion.phase));
}

/* Contacts tell whether the blob stands on something. A checkpoint waits for still ground. */
static void feel_ground(game_state *game) {
    sq_contact contacts[MOST_CONTACTS];
    const uint32_t count = sq_body_contacts(game->world, game->blob, contacts, MOST_CONTACTS);
    for (uint32_t i = 0; i < count && i < MOST_CONTACTS; i++) {
        if (contacts[i].normal.y < LEAST_FLOOR_UP || game->now.jump_wait > 0) {
            continue;
        }
        game->now.footing = GRACE_TICKS;
        const sq_vec2 ground = wall_velocity(game->world, contacts[i].wall);
        const bool still = contacts[i].wall.serial && ground.x == 0.0f && ground.y == 0.0f;
        game->now.ground_speed = ground.x;
        if (game->now.wants_checkpoint && still && contacts[i].normal.y > 0.99f) {
            save(game->world, &game->checkpoint);
            game->now.wants_checkpoint = false;
        }
    }
}

static void run(game_state *game, float way, sq_motion motion, float mass) {
    const attempt *now = &game->now;
    const float air_grip = now->tongue_length > 0.0f ? SWING_GRIP : AIR_GRIP;
    const float grip = now->footing > 0 ? GROUND_GRIP : air_grip * fabsf(way);
    const float wanted = now->ground_speed + way * RUN_SPEED;
    float effort = fmaxf(-1.0f, fminf(1.0f, wanted - motion.velocity.x));
    if (now->footing == 0 && effort * way < 0.0f) {
        effort = 0.0f; /* in the air, it keeps the speed of a swing */
    }
    (void)sq_body_apply_force(game->world, game->blob, (sq_vec2){mass * grip * effort, 0.0f});
}

static void jump(game_state *game, bool pressed, sq_motion motion, float mass) {
    attempt *now = &game->now;
    if (pressed && !game->held.jump) {
        now->jump_wish = GRACE_TICKS;
    }
    if (now->jump_wish > 0 && now->footing > 0) {
        const float gain = fmaxf(0.0f, JUMP_SPEED - motion.velocity.y);
        (void)sq_body_apply_impulse(game->world, game->blob, (sq_vec2){0.0f, mass * gain});
        now->jump_wish = now->footing = 0;
        now->jump_wait = 2 * GRACE_TICKS; /* its underside takes a moment to leave the ground */
    }
}

/* A ray finds where the tongue would stick. Once stuck, it pulls like elastic. */
static void use_tongue(game_state *game, bool out, sq_motion motion, float mass) {
    attempt *now = &game->now;
    if (!out || now->tongue_length == 0.0f) {
        const sq_vec2 ahead = {now->facing_left ? -0.6f : 0.6f, 0.8f};
        sq_ray ray = sq_ray_between(motion.center, along(motion.center, ahead, TONGUE_REACH));
        ray.ignored = game->blob;
        now->aim = sq_world_cast_ray(game->world, &ray);
        const bool sticks = out && now->aim.wall.serial;
        now->tongue_length = sticks ? 0.6f * TONGUE_REACH * now->aim.fraction : 0.0f;
        return;
    }
    const sq_vec2 span = along(now->aim.point, motion.center, -1.0f);
    const float length = sqrtf(span.x * span.x + span.y * span.y);
    if (length > now->tongue_length) {
        const float closing = (motion.velocity.x * span.x + motion.velocity.y * span.y) / length;
        const float pull = TONGUE_PULL * (length - now->tongue_length) - TONGUE_DAMPING * closing;
        (void)sq_body_apply_force(game->world, game->blob,
                                  along((sq_vec2){0}, span, mass * fmaxf(0.0f, pull) / length));
    }
}

static void react_to_events(game_state *game) {
    uint32_t count = 0;
    const sq_contact_event *hits = sq_world_contact_events(game->world, &count);
    for (uint32_t i = 0; i < count; i++) {
        if (hits[i].type == SQ_CONTACT_HIT && hits[i].speed > PAINFUL_SPEED && !game->now.wince) {
            burst(&game->now, hits[i].point, 0.5f * hits[i].speed, 0xfff3dc);
            game->now.wince = 30;
        }
    }
    const sq_sensor_event *visits = sq_world_sensor_events(game->world, &count);
    for (uint32_t i = 0; i < count; i++) {
        if (visits[i].type != SQ_SENSOR_ENTERED || visits[i].body.serial != game->blob.serial) {
            continue;
        }
        if (visits[i].sensor.serial == game->flag.serial) {
            game->now.won |= gems_left(game) == 0;
        } else {
            const sq_box gem = sq_sensor_definition(game->world, visits[i].sensor).box;
            burst(&game->now, between(gem.min, gem.max, 0.5f), 5.0f, 0xffd23f);
            (void)sq_remove_sensor(game->world, visits[i].sensor);
            game->now.wants_checkpoint = true;
        }
    }
}

/* The world removes a body that falls out of its bounds. Restoring brings it back, id and all. */
static void rescue(game_state *game) {
    if (!sq_body_exists(game->world, game->blob)) {
        (void)sq_world_restore(game->world, game->checkpoint.bytes, game->checkpoint.size);
        (void)sq_body_set_velocity(game->world, game->blob, (sq_vec2){0});
        (void)sq_body_set_spin(game->world, game->blob, 0.0f);
        game->now = (attempt){.ticks = game->now.ticks, .won = game->now.won};
    }
}

void tick_game(game_state *game, controls input) {
    attempt *now = &game->now;
    if (input.restart && !game->held.restart) {
        restart(game);
    }
    const sq_motion motion = sq_body_motion(game->world, game->blob);
    const float mass = sq_view_body(game->world, game->blob).mass;
    now->facing_left = input.left == input.right ? now->facing_left : input.left;
    feel_ground(game);
    run(game, (float)(input.right - input.left), motion, mass);
    jump(game, input.jump, motion, mass);
    use_tongue(game, input.tongue, motion, mass);

    sq_world_tick(game->world);

    react_to_events(game);
    rescue(game);
    age_puffs(now);
    now->ticks += !now->won;
    now->footing -= now->footing > 0;
    now->jump_wish -= now->jump_wish > 0;
    now->jump_wait -= now->jump_wait > 0;
    now->wince -= now->wince > 0;
    game->held = input;
}
