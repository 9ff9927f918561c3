/* The 2D tools on a scene, with no window. */
#pragma once

#include "support/check.h"
#include "ui/tools/gestures.h"

typedef struct bench {
    sq_session run;
    sq_tools tools;
    sq_notes notes;
    bool shift, paused;
} bench;

static inline bench set_up(const char *scene) {
    return (bench){.run = start("%s", scene), .tools = {.set = &sq_toolset_2d}};
}

static inline void tear_down(bench *at) {
    assert_string_equal(at->notes.warnings[0], "");
    sq_free_tools(&at->tools);
    sq_end_session(&at->run);
}

static inline sq_pointing pointing_at(bench *at, sq_vec2 place) {
    return (sq_pointing){.session = &at->run,
                         .notes = &at->notes,
                         .shift = at->shift,
                         .paused = at->paused,
                         .at = place,
                         .reach = 0.15f,
                         .point = 0.015f};
}

static inline void follow(bench *at, sq_action tool, const sq_vec2 *path, uint32_t count) {
    sq_pointing pointing = pointing_at(at, path[0]);
    at->tools.chosen = tool;
    assert_true(sq_press_tool(&at->tools, &pointing));
    for (uint32_t i = 1; i < count; i++) {
        pointing.at = path[i];
        sq_move_tool(&at->tools, &pointing);
    }
    sq_release_tool(&at->tools, &pointing);
}

#define USE(at, tool, ...)                                                                         \
    follow(at, tool, (const sq_vec2[]){__VA_ARGS__}, SQ_COUNT_OF(((const sq_vec2[]){__VA_ARGS__})))
