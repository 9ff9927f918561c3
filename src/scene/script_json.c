#include "scene/script_json.h"

#include "scene/command_json.h"

#include <stdio.h>

#define LATEST_CUE 1e7 /* s */
enum {
    MOST_CUES = 1000000
};

static int compare_cues(const void *left, const void *right) {
    const sq_cue *a = left;
    const sq_cue *b = right;
    return (a->tick > b->tick) - (a->tick < b->tick);
}

void sq_read_script(sq_node list, bool in_3d, sq_script *script) {
    const uint32_t count = sq_list_length(list, MOST_CUES);
    for (uint32_t i = 0; i < count && sq_present(list); i++) {
        sq_object object = sq_as_object(sq_item_at(&list, i));
        const double ticks =
            round(sq_read_double(sq_required(&object, "time"), 0.0, 0.0, LATEST_CUE) *
                  SQ_TICKS_PER_SECOND);
        /* While sorting, the low digits hold the place in the file, so that equal times keep it. */
        const sq_cue cue = {(uint64_t)ticks * MOST_CUES + i, sq_read_command(&object, in_3d)};
        SQ_PUSH(*script, cue);
        sq_warn_of_unknown_keys(&object);
    }
    if (script->count > 1) {
        qsort(script->items, script->count, sizeof(sq_cue), compare_cues);
    }
    for (uint32_t i = 0; i < script->count; i++) {
        script->items[i].tick /= MOST_CUES;
    }
}

static void put_cue(sq_text *text, const sq_cue *cue) {
    char time[32];
    (void)snprintf(time, sizeof time, "%.11g",
                   round((double)cue->tick * 1000.0 / SQ_TICKS_PER_SECOND) / 1000.0);
    sq_open_item(text, "{");
    sq_open_field(text, "time", time);
    sq_put_command(text, &cue->command);
    sq_put(text, "}");
}

void sq_put_script(const sq_layout *out, const sq_script *script) {
    sq_open_list(out, "script");
    for (uint32_t i = 0; i < script->count; i++) {
        sq_break_line(out);
        put_cue(out->text, &script->items[i]);
    }
    sq_put(out->text, "]");
}
