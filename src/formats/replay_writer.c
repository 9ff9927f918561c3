#include "formats/gzip.h"
#include "formats/replay.h"
#include "io/files.h"
#include "io/text.h"
#include "scene/command_json.h"

#include <errno.h>
#include <string.h>

bool sq_open_recorder(sq_recorder *recorder, const char *path, sq_notes *notes) {
    *recorder = (sq_recorder){.stream = sq_open_stream(path, notes),
                              .simulation_version = SQ_SIMULATION_VERSION};
    if (!recorder->stream) {
        return false;
    }
    recorder->path = sq_duplicate(path, strlen(path) + 1, 1);
    return true;
}

static void flush_member(sq_recorder *recorder) {
    sq_text packed = {0};
    sq_put_gzip_member(&packed, &recorder->pending);
    if (recorder->error == 0 &&
        (fwrite(packed.bytes, 1, packed.size, recorder->stream) != packed.size ||
         fflush(recorder->stream) != 0)) {
        recorder->error = errno;
    }
    recorder->pending.size = 0;
    free(packed.bytes);
}

static void put_snapshot(sq_text *text, const char *key, const sq_snapshot *state) {
    const sq_text scene = sq_unpack_snapshot(state);
    sq_open_field(text, key, scene.bytes);
    free(scene.bytes);
}

static void put_trail(sq_text *text, const sq_trail *trail) {
    sq_open_field(text, "trail", "\"");
    for (uint32_t i = 0; i < trail->count; i++) {
        char digits[5];
        (void)snprintf(digits, sizeof digits, "%04x", trail->digests[i]);
        sq_put(text, digits);
    }
    sq_put(text, "\"");
}

static void put_header(sq_text *text, const sq_record *record, uint32_t simulation_version) {
    sq_put_text_field(text, "format", "squidge-replay");
    sq_put_count_field(text, "version", record->state.in_3d ? 2 : 1);
    sq_put_count_field(text, "simulation", simulation_version);
    put_snapshot(text, "scene", &record->state);
}

static void put_record(sq_text *text, const sq_record *record, uint64_t tick) {
    sq_put_count_field(text, "tick", tick);
    if (record->type == SQ_RECORD_COMMAND) {
        sq_put_command(text, &record->command);
    } else if (record->type != SQ_RECORD_HASH) {
        put_snapshot(text, record->type == SQ_RECORD_JUMP ? "replace" : "keyframe", &record->state);
    } else {
        sq_put_hash_field(text, "hash", record->hash);
        if (record->trail && record->trail->count > 0) {
            put_trail(text, record->trail);
        }
    }
}

/* They hold for this state and for all that follow, until there are others. */
static void put_new_assets(sq_recorder *recorder, const sq_snapshot *state) {
    sq_assets *assets = state->assets;
    if (state->bytes && assets != recorder->assets) {
        sq_open_field(&recorder->pending, "assets", assets ? assets->text.bytes : "{}");
        sq_swap_assets(&recorder->assets, assets);
    }
}

/* A file's time only goes forward: a rewind is a jump at the tick that the file had reached. */
static void hear(void *context, const sq_record *record) {
    sq_recorder *recorder = context;
    if (record->type == SQ_RECORD_JUMP || !recorder->started) {
        recorder->offset = record->tick - recorder->tick;
    }
    const uint64_t tick = record->tick - recorder->offset;
    if (record->type == SQ_RECORD_KEYFRAME && recorder->started &&
        tick - recorder->last_state < SQ_KEYFRAME_TICKS) {
        return;
    }
    sq_put(&recorder->pending, "{");
    if (recorder->started) {
        put_new_assets(recorder, &record->state); /* first, so that it is no plain keyframe */
        put_record(&recorder->pending, record, tick);
    } else {
        put_header(&recorder->pending, record, recorder->simulation_version);
        put_new_assets(recorder, &record->state);
    }
    sq_put(&recorder->pending, "}\n");
    recorder->started = true;
    recorder->tick = tick;
    recorder->last_state = record->state.bytes ? tick : recorder->last_state;
    if (record->type != SQ_RECORD_COMMAND) {
        flush_member(recorder);
    }
}

sq_listener sq_recorder_listener(sq_recorder *recorder) {
    return (sq_listener){hear, recorder};
}

static void finish(sq_recorder *recorder) {
    sq_put(&recorder->pending, "{");
    sq_put_count_field(&recorder->pending, "tick", recorder->tick);
    sq_open_field(&recorder->pending, "end", "true}\n");
    flush_member(recorder);
    free(recorder->pending.bytes);
    sq_drop_assets(recorder->assets);
}

bool sq_save_replay(const char *path, const sq_history *history, sq_notes *notes) {
    sq_output output;
    if (!sq_open_output(&output, path, notes)) {
        return false;
    }
    sq_recorder recorder = {.stream = output.stream,
                            .simulation_version = history->simulation_version};
    for (uint32_t i = 0; i < history->records.count; i++) {
        recorder.tick = history->records.items[i].tick - sq_first_tick(history);
        hear(&recorder, &history->records.items[i]);
    }
    finish(&recorder);
    output.error = recorder.error;
    return sq_commit_output(&output, notes);
}

bool sq_close_recorder(sq_recorder *recorder, sq_notes *notes) {
    finish(recorder);
    if (fclose(recorder->stream) != 0 && recorder->error == 0) {
        recorder->error = errno;
    }
    const bool whole = recorder->error == 0 || sq_fail(notes, "%s: the recording stops early: %s",
                                                       recorder->path, strerror(recorder->error));
    free(recorder->path);
    *recorder = (sq_recorder){0};
    return whole;
}
