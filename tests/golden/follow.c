/* follow TRANSCRIPT...: plays each on libsquidge as it is installed, and compares every hash. */
#include "play/scene3d.h"
#include "transcript.h"

#include <inttypes.h>
#include <stdio.h>

/* The caller frees them. */
static void *take(FILE *stream, size_t count, size_t size, bool *whole) {
    void *items = sq_allocate(count, size);
    *whole = fread(items, size, count, stream) == count && *whole;
    return items;
}

static uint64_t hash_of(const sq_scene *scene) {
    return sq_is_3d(scene) ? sq3_world_hash(scene->world3d) : sq_world_hash(scene->world);
}

static bool restore(sq_scene *scene, const transcript_entry *entry, const void *saved) {
    sq_free_scene(scene);
    scene->player = entry->player;
    scene->challenge = entry->challenge;
    scene->stream = entry->stream;
    if (entry->in_3d) {
        scene->world3d = sq3_world_create();
        return sq3_world_restore(scene->world3d, saved, entry->world_size);
    }
    scene->world = sq_world_create();
    return sq_world_restore(scene->world, saved, entry->world_size);
}

static bool holds_same_state(const sq_scene *scene, const transcript_entry *entry,
                             const void *saved) {
    sq_scene restored = {0};
    const bool same = restore(&restored, entry, saved) && hash_of(&restored) == hash_of(scene);
    sq_free_scene(&restored);
    return same;
}

static bool meet(sq_scene *scene, const transcript_entry *entry, const void *saved) {
    switch (entry->type) {
    case SQ_RECORD_JUMP:
        return restore(scene, entry, saved);
    case SQ_RECORD_COMMAND:
        /* What was refused then is refused now. */
        (void)(sq_is_3d(scene) ? sq3_scene_do : sq_scene_do)(scene, &entry->command);
        return true;
    case SQ_RECORD_HASH:
        return hash_of(scene) == entry->hash;
    case SQ_RECORD_KEYFRAME:
        return holds_same_state(scene, entry, saved);
    }
    return false;
}

static bool follow(const char *path, FILE *stream) {
    sq_scene scene = {0};
    uint64_t tick = 0;
    uint32_t hashes = 0;
    bool same = true;
    transcript_entry entry;
    while (same && fread(&entry, sizeof entry, 1, stream) == 1) {
        sq_command *command = &entry.command;
        command->points.items = take(stream, command->points.count, sizeof(sq_vec2), &same);
        command->items.items = take(stream, command->items.count, sizeof(sq_item), &same);
        void *saved = take(stream, entry.world_size, 1, &same);
        for (; tick < entry.tick; tick++) {
            (sq_is_3d(&scene) ? sq3_scene_tick : sq_scene_tick)(&scene, NULL);
        }
        same = same && meet(&scene, &entry, saved);
        hashes += entry.type == SQ_RECORD_HASH;
        free(saved);
        sq_free_command(command);
    }
    same = same && hashes > 0;
    if (same) {
        (void)printf("%s: %016" PRIx64 " with %s, after %" PRIu32 " hashes\n", path,
                     hash_of(&scene), sq_vector_name(), hashes);
    } else {
        (void)printf("%s: it differs at tick %" PRIu64 "\n", path, tick);
    }
    sq_free_scene(&scene);
    return same;
}

int main(int count, char **arguments) {
    for (int i = 1; i < count; i++) {
        FILE *stream = fopen(arguments[i], "rb");
        if (!stream) {
            perror(arguments[i]);
            return 1;
        }
        const bool same = follow(arguments[i], stream);
        (void)fclose(stream);
        if (!same) {
            return 1;
        }
    }
    (void)puts(count > 1 ? "all the same" : "usage: follow TRANSCRIPT...");
    return count > 1 ? 0 : 2;
}
