#include "formats/gzip.h"
#include "formats/replay.h"
#include "io/files.h"
#include "io/text.h"
#include "scene/command_json.h"

#include <inttypes.h>
#include <string.h>

#define MOST_UNPACKED ((size_t)1024 << 20u)
#define HEX_DIGITS "0123456789abcdefABCDEF"
enum {
    LONGEST_SILENCE = 60 * SQ_TICKS_PER_SECOND, /* files carry a hash every second */
    MOST_RECORDS = 4000000
};

typedef struct reader {
    const char *name;
    sq_history *history;
    sq_notes *notes;
    uint32_t line;
    sq_assets *assets; /* the last so far */
    bool in_3d, ended;
} reader;

bool sq_looks_like_replay(const sq_text *contents) {
    char start[64] = "";
    memcpy(start, contents->bytes,
           contents->size < sizeof start ? contents->size : sizeof start - 1);
    return sq_is_gzip(contents) || strstr(start, "\"squidge-replay\"") != NULL;
}

static uint64_t latest_tick(const reader *in) {
    return in->history->records.count > 0 ? sq_last_tick(in->history) : 0;
}

static sq_snapshot keep_state(const reader *in, const char *text, size_t size) {
    sq_snapshot state = sq_pack_snapshot(text, size);
    state.assets = sq_hold_assets(in->assets);
    state.in_3d = in->in_3d;
    return state;
}

static sq_snapshot read_snapshot(const reader *in, sq_node node) {
    char *text = sq_present(sq_as_object(node).node) ? json_dumps(node.value, JSON_COMPACT) : NULL;
    const sq_snapshot state = text ? keep_state(in, text, strlen(text)) : (sq_snapshot){0};
    free(text);
    return state;
}

static void read_assets(reader *in, sq_node node) {
    if (!sq_present(sq_as_object(node).node)) {
        return;
    }
    sq_swap_assets(&in->assets, NULL);
    char *text = json_object_size(node.value) > 0 ? json_dumps(node.value, JSON_COMPACT) : NULL;
    if (text) {
        in->assets = sq_new_assets((sq_text){.bytes = text, .size = strlen(text)}, 0);
    }
}

static sq_record read_header(reader *in, sq_object *object) {
    static const char *const formats[] = {"squidge-replay"};
    (void)sq_read_choice(sq_required(object, "format"), SQ_NAMES(formats), 0);
    sq_check_version(sq_required(object, "version"), SQ_REPLAY_VERSION, "this replay needs");
    in->history->simulation_version = sq_read_count(sq_required(object, "simulation"), 0);
    sq_object scene = sq_as_object(sq_required(object, "scene"));
    in->in_3d = sq_read_count(sq_field(&scene, "dimensions"), 2) == 3;
    return (sq_record){.type = SQ_RECORD_JUMP, .state = read_snapshot(in, scene.node)};
}

static uint64_t read_hash(sq_node node) {
    const char *digits = sq_read_string(node, "");
    if (strlen(digits) != 16 || strspn(digits, HEX_DIGITS) != 16) {
        sq_reject(node, "must be 16 hexadecimal digits");
    }
    return strtoull(digits, NULL, 16);
}

static sq_trail *read_trail(sq_node node) {
    const char *digits = sq_read_string(node, "");
    const size_t length = strlen(digits);
    if (length % 4 != 0 || length / 4 > SQ_TICKS_PER_SECOND ||
        strspn(digits, HEX_DIGITS) != length) {
        sq_reject(node, "must be 4 hexadecimal digits for each of at most %d ticks",
                  SQ_TICKS_PER_SECOND);
    }
    sq_trail *trail = sq_present(node) ? sq_allocate(1, sizeof *trail) : NULL;
    for (size_t at = 0; trail && at < length; at += 4) {
        const char one[5] = {digits[at], digits[at + 1], digits[at + 2], digits[at + 3]};
        trail->digests[trail->count++] = (uint16_t)strtoul(one, NULL, 16);
    }
    return trail;
}

static sq_record read_record(reader *in, sq_object *object) {
    const double earliest = (double)latest_tick(in);
    sq_record record = {.tick = (uint64_t)sq_read_double(sq_required(object, "tick"), earliest,
                                                         earliest, earliest + LONGEST_SILENCE)};
    const sq_node hash = sq_field(object, "hash");
    const sq_node keyframe = sq_field(object, "keyframe");
    const sq_node jump = sq_field(object, "replace");
    in->ended = sq_read_flag(sq_field(object, "end"), false);
    if (hash.value) {
        record.type = SQ_RECORD_HASH;
        record.hash = read_hash(hash);
        record.trail = read_trail(sq_field(object, "trail"));
    } else if (keyframe.value || jump.value) {
        record.type = jump.value ? SQ_RECORD_JUMP : SQ_RECORD_KEYFRAME;
        record.state = read_snapshot(in, jump.value ? jump : keyframe);
    } else if (!in->ended) {
        record.type = SQ_RECORD_COMMAND;
        record.command = sq_read_command(object, in->in_3d);
    }
    return record;
}

/* Keyframes are most of a file, and few are ever needed, so one in the writer's own layout is kept
 * as text and parsed when it is. */
static bool keep_keyframe(const reader *in, const char *line, size_t size) {
    static const char opening[] = "{\"tick\":";
    static const char middle[] = ",\"keyframe\":";
    if (in->history->records.count == 0 || strncmp(line, opening, sizeof opening - 1) != 0 ||
        line[size - 1] != '}') {
        return false;
    }
    char *rest = NULL;
    const uint64_t tick = strtoull(line + sizeof opening - 1, &rest, 10);
    if (strncmp(rest, middle, sizeof middle - 1) != 0 || tick - latest_tick(in) > LONGEST_SILENCE) {
        return false;
    }
    const char *scene = rest + sizeof middle - 1;
    const sq_snapshot state = keep_state(in, scene, (size_t)(line + size - 1 - scene));
    SQ_PUSH(in->history->records,
            (sq_record){.type = SQ_RECORD_KEYFRAME, .tick = tick, .state = state});
    return true;
}

static bool read_line(reader *in, const char *line, size_t size) {
    if (++in->line > MOST_RECORDS) {
        return sq_fail(in->notes, "%s: it has more than the limit of %d lines", in->name,
                       MOST_RECORDS);
    }
    if (strspn(line, " \t\r") == size || (!in->ended && keep_keyframe(in, line, size))) {
        return true;
    }
    char place[SQ_MESSAGE_SIZE];
    (void)snprintf(place, sizeof place, "%s: line %u", in->name, in->line);
    if (in->ended) {
        return sq_fail(in->notes, "%s: there is more after the end of the replay", place);
    }
    sq_document document;
    sq_object object = sq_as_object(sq_parse_document(&document, place, line, size, in->notes));
    read_assets(in, sq_field(&object, "assets"));
    sq_record record =
        in->history->records.count == 0 ? read_header(in, &object) : read_record(in, &object);
    sq_warn_of_unknown_keys(&object);
    const bool sound = sq_close_document(&document);
    if (sound && !in->ended) {
        SQ_PUSH(in->history->records, record);
    } else {
        sq_free_record(&record);
    }
    return sound;
}

/* Reads the complete lines and leaves the rest. The first `searched` bytes hold no line end. */
static bool read_lines(reader *in, sq_text *text, size_t searched) {
    size_t start = 0;
    for (char *end = memchr(text->bytes + searched, '\n', text->size - searched); end;
         end = memchr(end + 1, '\n', text->size - start)) {
        *end = '\0';
        if (!read_line(in, text->bytes + start, (size_t)(end - text->bytes) - start)) {
            return false;
        }
        start = (size_t)(end - text->bytes) + 1;
    }
    if (start > 0) {
        text->size -= start;
        memmove(text->bytes, text->bytes + start, text->size + 1);
    }
    return text->size <= SQ_MAX_FILE_BYTES ||
           sq_fail(in->notes, "%s: line %u is longer than the limit of %zu MB", in->name,
                   in->line + 1, SQ_MAX_FILE_BYTES >> 20u);
}

/* What a member held is not to be trusted once its checksum fails. */
static bool report_damage(const reader *in, size_t offset, uint32_t sound_records) {
    sq_cut_history(in->history, sound_records);
    return sq_fail(in->notes, "%s: it is damaged between tick %" PRIu64 " and byte %zu", in->name,
                   latest_tick(in), offset);
}

static bool read_packed(reader *in, const sq_text *contents) {
    sq_gzip_reader *gzip = sq_open_gzip(contents);
    sq_text text = {0};
    size_t unpacked = 0;
    uint32_t sound_records = 0;
    bool sound = true;
    for (sq_gzip_status status = SQ_GZIP_MORE; sound && status != SQ_GZIP_CUT_SHORT;) {
        const size_t searched = text.size;
        status = sq_read_gzip(gzip, &text);
        unpacked += text.size - searched;
        if (status == SQ_GZIP_DAMAGED) {
            sound = in->ended && sound_records == in->history->records.count
                        ? true
                        : report_damage(in, sq_gzip_offset(gzip), sound_records);
            break;
        }
        sound = read_lines(in, &text, searched) &&
                (unpacked <= MOST_UNPACKED ||
                 sq_fail(in->notes, "%s: it unpacks to more than the limit of %zu MB", in->name,
                         MOST_UNPACKED >> 20u));
        sound_records = status == SQ_GZIP_MEMBER_END ? in->history->records.count : sound_records;
    }
    sq_close_gzip(gzip);
    free(text.bytes);
    return sound;
}

static bool read_plain(reader *in, const sq_text *contents) {
    sq_text text = {0};
    sq_put_bytes(&text, contents->bytes, contents->size);
    if (contents->size > 6 && strcmp(text.bytes + text.size - 5, "true}") == 0) {
        sq_put(&text, "\n"); /* an editor dropped the last line end */
    }
    const bool sound = read_lines(in, &text, 0);
    free(text.bytes);
    return sound;
}

bool sq_read_replay(const char *name, const sq_text *contents, sq_history *history,
                    sq_notes *notes) {
    *history = (sq_history){0};
    reader in = {.name = name, .history = history, .notes = notes};
    const bool sound =
        sq_is_gzip(contents) ? read_packed(&in, contents) : read_plain(&in, contents);
    sq_drop_assets(in.assets);
    if (!sound) {
        return false;
    }
    if (history->records.count == 0) {
        return sq_fail(
            notes, "%s: it ends before its starting scene does, so there is nothing to play", name);
    }
    if (!in.ended) {
        sq_warn(notes, "%s: the recording is cut short; it plays up to tick %" PRIu64, name,
                latest_tick(&in));
    }
    return true;
}
