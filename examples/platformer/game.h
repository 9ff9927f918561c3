/* The rules of the game. They know nothing of SDL. */
#pragma once

#include <squidge.h>
#include <squidge/scene.h>

enum {
    FLAG_TAG = 1,
    MOST_PUFFS = 96
};

typedef struct controls {
    bool left, right, jump, tongue, restart;
} controls;

/* A speck of dust or a sparkle, for show. */
typedef struct puff {
    sq_vec2 at, velocity;
    float life; /* from 1 down to 0 */
    uint32_t color;
} puff;

typedef struct saved_world {
    void *bytes;
    size_t size;
} saved_world;

/* All that a restart sets back to zero. */
typedef struct attempt {
    uint32_t ticks; /* the clock, which stops on winning */
    bool won, facing_left, wants_checkpoint;
    uint32_t footing, jump_wish, jump_wait, wince; /* ticks left of each */
    float ground_speed;                            /* m/s rightward, of what it last stood on */
    sq_ray_hit aim;                                /* where the tongue is stuck, or would stick */
    float tongue_length;                           /* m when slack; 0 while it is in */
    puff puffs[MOST_PUFFS];
    uint32_t puff_count; /* ever made; new ones replace the oldest */
} attempt;

/* Collect all the gems, and reach the flag. In the level, the flag is the sensor whose user data is
 * FLAG_TAG, and every other sensor is a gem. */
typedef struct game_state {
    sq_scene_file *file;
    sq_scene_info level;
    sq_world *world;
    sq_body_id blob;
    sq_sensor_id flag;
    uint32_t gem_count;
    saved_world start, checkpoint;
    controls held; /* in the last tick */
    attempt now;
} game_state;

/* Says why if it fails. Close the game in either case. */
bool open_game(game_state *game, const char *path);
void close_game(game_state *game);

void tick_game(game_state *game, controls input);

/* Of a wall that travels or swings; zero for any other, or for no wall. */
sq_vec2 wall_velocity(const sq_world *world, sq_wall_id wall);

static inline uint32_t gems_left(const game_state *game) {
    return sq_world_sensor_count(game->world) - 1;
}

static inline sq_vec2 along(sq_vec2 from, sq_vec2 direction, float distance) {
    return (sq_vec2){from.x + direction.x * distance, from.y + direction.y * distance};
}

static inline sq_vec2 between(sq_vec2 from, sq_vec2 to, float share) {
    return along(from, along(to, from, -1.0f), share);
}
