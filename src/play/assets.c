#include "play/assets.h"

sq_assets *sq_new_assets(sq_text text, uint64_t hash) {
    text.capacity = text.size + 1;
    text.bytes = sq_resize(text.bytes, text.capacity, 1);
    return sq_duplicate(&(sq_assets){text, hash, 1}, 1, sizeof(sq_assets));
}

sq_assets *sq_hold_assets(sq_assets *assets) {
    if (assets) {
        assets->holders++;
    }
    return assets;
}

void sq_drop_assets(sq_assets *assets) {
    if (assets && --assets->holders == 0) {
        free(assets->text.bytes);
        free(assets);
    }
}

void sq_swap_assets(sq_assets **held, sq_assets *assets) {
    sq_assets *old = *held;
    *held = sq_hold_assets(assets);
    sq_drop_assets(old);
}

void sq_update_assets(sq_assets **held, const sq_world_ops *ops, const sq_scene *scene) {
    const uint64_t hash = ops->hash_assets ? ops->hash_assets(scene) : 0;
    if (hash != 0 && *held && (*held)->hash == hash) {
        return;
    }
    sq_swap_assets(held, NULL);
    if (hash != 0) {
        sq_text text = {0};
        ops->write_assets(scene, &text);
        *held = sq_new_assets(text, hash);
    }
}

size_t sq_count_assets(const sq_assets *assets, const sq_assets **last_counted) {
    if (!assets || assets == *last_counted) {
        return 0;
    }
    *last_counted = assets;
    return assets->text.size;
}
