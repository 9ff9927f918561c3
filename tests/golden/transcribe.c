/* transcribe REPLAY TRANSCRIPT: prepares a replay for a platform that has only libsquidge. */
#include "formats/open.h"
#include "transcript.h"

#include <stdio.h>

static bool put(FILE *stream, const void *items, size_t count, size_t size) {
    return count == 0 || fwrite(items, size, count, stream) == count;
}

static size_t save_world(const sq_scene *scene, void *buffer, size_t capacity) {
    if (sq_is_3d(scene)) {
        return sq3_world_save(scene->world3d, buffer, capacity);
    }
    return scene->world ? sq_world_save(scene->world, buffer, capacity) : 0;
}

static bool put_record(FILE *stream, const sq_opened *opened, const sq_record *record,
                       sq_notes *notes) {
    sq_scene scene = {0};
    if (record->state.bytes &&
        !sq_restore_snapshot(opened->ops, &record->state, "a state", &scene, notes)) {
        return false;
    }
    const size_t size = save_world(&scene, NULL, 0);
    void *world = sq_allocate(size, 1);
    const sq_command *command = &record->command;
    const transcript_entry entry = {.tick = record->tick,
                                    .hash = record->hash,
                                    .world_size = size,
                                    .type = record->type,
                                    .in_3d = sq_is_3d(&scene),
                                    .command = *command,
                                    .player = scene.player,
                                    .challenge = scene.challenge,
                                    .stream = scene.stream};
    const bool written =
        save_world(&scene, world, size) == size && put(stream, &entry, 1, sizeof entry) &&
        put(stream, command->points.items, command->points.count, sizeof(sq_vec2)) &&
        put(stream, command->items.items, command->items.count, sizeof(sq_item)) &&
        put(stream, world, size, 1);
    free(world);
    sq_free_scene(&scene);
    return written;
}

int main(int count, char **arguments) {
    FILE *stream = count == 3 ? fopen(arguments[2], "wb") : NULL;
    if (!stream) {
        (void)puts("usage: transcribe REPLAY TRANSCRIPT, where the second can be written");
        return 2;
    }
    sq_notes notes = {0};
    sq_opened opened;
    bool done = sq_open_file(arguments[1], &opened, &notes);
    for (uint32_t i = 0; done && i < opened.history.records.count; i++) {
        done = put_record(stream, &opened, &opened.history.records.items[i], &notes);
    }
    sq_free_opened(&opened);
    if (fclose(stream) != 0 || !done) {
        (void)printf("%s was not written. %s\n", arguments[2], notes.error);
        return 1;
    }
    return 0;
}
