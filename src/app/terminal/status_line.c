#include "app/terminal/status_line.h"

#include "app/console.h"
#include "scene/names.h"

#include <stdio.h>

#define NEWS_SECONDS 5.0

typedef struct part {
    char text[128];
} part;

/* The liquid, or else a closed body. */
static part describe_pointed(sq_gauge *gauge, const sq_terminal_status *status) {
    const sq_scene *scene = status->scene;
    const sq_probe *probe = gauge->probe;
    const sq_vec2 spot = status->pointing->at;
    const sq_body_id held = probe->world(scene).held;
    const sq_body_id pointed =
        held.serial ? held : status->jug->set->pointed_body(scene, status->pointing);
    sq_aim_gauge(gauge, scene, probe->body(scene, pointed).closed ? pointed : (sq_body_id){0});
    sq_dip_gauge(gauge, scene, pointed.serial ? NULL : &spot);
    part words;
    if (gauge->on_liquid) {
        (void)snprintf(words.text, sizeof words.text, "%.0f %s",
                       (double)probe->sample_liquid(scene, spot).pressure, probe->pressure_unit);
    } else {
        const sq_body_reading body = probe->body(scene, gauge->body);
        (void)snprintf(words.text, sizeof words.text, "%.0f %s, %.2f %s", (double)body.pressure,
                       probe->pressure_unit, (double)body.size, probe->size_unit);
    }
    return words;
}

static part describe_pouring(const sq_tools *jug, const sq_scene *scene) {
    part words = {""};
    if (sq_tool_is_allowed(jug->set, SQ_ACT_POUR, &scene->challenge)) {
        (void)snprintf(words.text, sizeof words.text, "a %s %s, ", jug->pressed ? "stops" : "pours",
                       sq_liquid_names[jug->liquid]);
    }
    return words;
}

static void put_figures(sq_gauge *gauge, const sq_terminal_status *status, sq_text *output) {
    const sq_scene *scene = status->scene;
    const uint32_t liquid = gauge->probe->liquid(scene).count;
    char text[SQ_MESSAGE_SIZE];
    (void)snprintf(
        text, sizeof text, "%s%.1f s | %s%s%s | %s | q quits, 1-5 add, %sdrag, space, r, s, p | ",
        scene->challenge.won ? "Won! " : (status->pointing->paused ? "Paused " : ""),
        (double)status->tick / SQ_TICKS_PER_SECOND,
        sq_format_count(gauge->probe->world(scene).bodies, "body", "bodies").text,
        liquid > 0 ? " | " : "", liquid > 0 ? sq_format_count(liquid, "drop", "drops").text : "",
        describe_pointed(gauge, status).text, describe_pouring(status->jug, scene).text);
    sq_put(output, text);
}

/* The screen's edge cuts the line, so a fresh warning has it to itself. */
void sq_put_status_line(sq_status_line *line, const sq_terminal_status *status, sq_text *output) {
    const sq_notes *notes = status->pointing->notes;
    if (notes->warning_count != line->warnings_seen) {
        line->warnings_seen = notes->warning_count;
        line->news_until = sq_seconds_now() + NEWS_SECONDS;
    }
    if (sq_seconds_now() >= line->news_until) {
        put_figures(&line->gauge, status, output);
    }
    sq_put(output, notes->warning_count > 0 ? notes->warnings[notes->warning_count - 1]
                                            : status->scene->title);
}
