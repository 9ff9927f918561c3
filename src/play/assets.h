/* The large parts of a scene that seldom change, as a JSON object that stored states share. */
#pragma once

#include "play/world_ops.h"

typedef struct sq_assets {
    sq_text text;
    uint64_t hash; /* as hash_assets gave it; 0 if they came from a file */
    uint32_t holders;
} sq_assets;

/* Takes over the text. The caller is the first holder. */
sq_assets *sq_new_assets(sq_text text, uint64_t hash);

/* These three accept NULL, which stands for none. */
sq_assets *sq_hold_assets(sq_assets *assets);
void sq_drop_assets(sq_assets *assets);
void sq_swap_assets(sq_assets **held, sq_assets *assets);

/* Makes `held` those of the scene. It writes them only if they have changed. */
void sq_update_assets(sq_assets **held, const sq_world_ops *ops, const sq_scene *scene);

/* For a sum over states in order: their size, unless they were also the last to be counted. */
size_t sq_count_assets(const sq_assets *assets, const sq_assets **last_counted);
