/* Moves the game through time: ticks, seeks, and all else that happens with no input. */
#pragma once

#include "app/window/game.h"

/* Whether it is playing or rewinding. */
bool sq_time_flows(const sq_game *game);

/* `flowed` tells whether time did so over those seconds. Returns whether the picture has changed.
 */
bool sq_update_game(sq_game *game, double seconds, bool flowed);
void sq_game_tick(sq_game *game);

/* Each goes as far as a frame allows. Continue for as long as the source is seeking. */
void sq_seek_game(sq_game *game, uint64_t tick, bool by_steps);
void sq_step_back(sq_game *game, uint64_t ticks);
void sq_continue_seek(sq_game *game);

void sq_go_live(sq_game *game);
/* Goes live from a review of its own past. In a replay file it says how to, and fails. */
bool sq_ensure_live(sq_game *game);
