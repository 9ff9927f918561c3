#include "ui/hud.h"

#include <stdio.h>

#define MARGIN 12.0f
#define BARS_HEIGHT 108.0f
#define LIST_ROW 19.0f

sq_box sq_scene_area(sq_vec2 size) {
    return (sq_box){{0.0f, 0.0f}, {size.x, sq_max(size.y - BARS_HEIGHT, 0.5f * size.y)}};
}

/* Keeps text readable while bodies pass behind it. */
static sq_color backing(void) {
    return sq_fade(sq_rgb(SQ_INK), 0.8f);
}

static void show_legend(const sq_ui *ui, sq_vec2 at, bool color_blind) {
    enum {
        STEPS = 20
    };
    const float width = 104.0f;
    for (uint32_t i = 0; i < STEPS; i++) {
        const sq_color color =
            sq_strain_color(SQ_FULL_STRAIN * (2.0f * (float)i / (STEPS - 1) - 1.0f), color_blind);
        sq_ui_box(ui,
                  sq_rect(at.x + width * (float)i / STEPS, at.y - 4.0f, width / STEPS + 1.0f, 4.0f),
                  0.5f, color);
    }
    char text[16];
    for (int end = -1; end <= 1; end++) {
        (void)snprintf(text, sizeof text, end == 0 ? "rest" : "%+.0f%%",
                       100.0 * SQ_FULL_STRAIN * end);
        sq_ui_text(ui, SQ_SMALL, (sq_align)(end + 1),
                   sq_v(at.x + 0.5f * width * (float)(end + 1), at.y + 9.0f), text, SQ_QUIET_TEXT);
    }
}

static void show_overlay_list(sq_ui *ui, const sq_status *status, sq_vec2 corner,
                              sq_request *request) {
    const float legend = status->on[SQ_ACT_OVERLAY + SQ_SHOW_SPRINGS] ? 32.0f : 0.0f;
    sq_action offered[SQ_OVERLAY_COUNT];
    uint32_t count = 0;
    for (uint32_t action = SQ_ACT_OVERLAY; action < SQ_ACTION_COUNT; action++) {
        offered[count] = (sq_action)action;
        count += sq_offers(ui->words, (sq_action)action);
    }
    sq_ui_box(ui,
              sq_rect(corner.x, corner.y - 3.0f, 120.0f, LIST_ROW * (float)count + legend + 6.0f),
              9.0f, backing());
    float y = corner.y;
    for (uint32_t i = 0; i < count; i++) {
        const sq_action action = offered[i];
        const sq_overlay which = (sq_overlay)(action - SQ_ACT_OVERLAY);
        const bool on = status->on[action];
        const float middle = y + 0.5f * LIST_ROW;
        if (sq_ui_button(ui, sq_rect(corner.x, y, 120.0f, LIST_ROW), false,
                         sq_help_of(ui->words, action))) {
            request->action = action;
        }
        sq_ui_disc(ui, sq_v(corner.x + 12.0f, middle), 3.5f,
                   on ? sq_rgb(sq_overlay_color(which)) : sq_rgb(SQ_PANEL_EDGE));
        sq_ui_text(ui, SQ_SMALL, SQ_LEFT, sq_v(corner.x + 23.0f, middle),
                   sq_label_of(ui->words, action), on ? SQ_WHITE : SQ_QUIET_TEXT);
        sq_ui_text(ui, SQ_SMALL, SQ_RIGHT, sq_v(corner.x + 112.0f, middle),
                   sq_key_for(ui->keymap, action), SQ_QUIET_TEXT);
        y += LIST_ROW;
    }
    if (status->on[SQ_ACT_OVERLAY + SQ_SHOW_SPRINGS]) {
        show_legend(ui, sq_v(corner.x + 8.0f, y + 12.0f), status->on[SQ_ACT_COLOR_BLIND]);
    }
}

/* The backing grows in steps, so that it stays still while the digits change. */
static float show_line(const sq_ui *ui, sq_face face, sq_box room, float y, const char *text,
                       uint32_t color) {
    const sq_vec2 at = {sq_box_center(room).x, y};
    const float widest = sq_box_size(room).x;
    const float width = sq_min(16.0f * ceilf(sq_ui_text_width(ui, face, text) / 16.0f), widest);
    const float height =
        SQ_LINE_HEIGHT * (float)sq_ui_paragraph(ui, face, SQ_CENTER, at, widest, text, 0);
    if (height > 0.0f) {
        sq_ui_box(ui,
                  sq_rect(at.x - 0.5f * width - 8.0f, y - 0.5f * SQ_LINE_HEIGHT - 1.0f,
                          width + 16.0f, height + 2.0f),
                  9.0f, backing());
    }
    (void)sq_ui_paragraph(ui, face, SQ_CENTER, at, widest, text, color);
    return y + height;
}

static float show_challenge(const sq_ui *ui, const sq_challenge *challenge, sq_box room, float y) {
    char text[96];
    const uint32_t left =
        challenge->most_uses > challenge->uses ? challenge->most_uses - challenge->uses : 0;
    const int length = snprintf(text, sizeof text, "%s%s", challenge->won ? "Won in " : "",
                                sq_format_ticks(challenge->ticks, challenge->won).text);
    if (challenge->most_uses > 0 && !challenge->won) {
        (void)snprintf(text + length, sizeof text - (size_t)length, " · %u of %s left%s", left,
                       sq_format_count(challenge->most_uses, "use", "uses").text,
                       left ? "" : " · {restart} starts again");
    }
    char named[SQ_MESSAGE_SIZE];
    sq_name_keys_in(ui->keymap, text, named);
    return show_line(ui, SQ_STRONG, room, y, named, SQ_GOAL) + 4.0f;
}

static float show_counts(const sq_ui *ui, const sq_status *status, sq_box room, float y) {
    const sq_world_reading world = status->probe->world(status->scene);
    const uint32_t liquid = status->probe->liquid(status->scene).count;
    char text[SQ_MESSAGE_SIZE];
    (void)snprintf(
        text, sizeof text, SQ_ISOLATE("%s") "%s%s · %s · %s%s%s · %s · %.0f fps · %.2f ms a tick",
        status->scene->title, status->scene->title[0] ? " · " : "",
        sq_format_count(world.bodies, "body", "bodies").text,
        sq_format_count(world.particles, "particle", "particles").text,
        sq_format_count(world.springs, "spring", "springs").text, liquid > 0 ? " · " : "",
        liquid > 0 ? sq_format_count(liquid, "liquid particle", "liquid particles").text : "",
        sq_format_energy(status->probe->world_energy(status->scene)).text,
        status->frames_per_second, status->tick_milliseconds);
    return show_line(ui, SQ_SMALL, room, y, text, SQ_QUIET_TEXT);
}

static void show_status(const sq_ui *ui, const sq_status *status, sq_box room) {
    const sq_scene *scene = status->scene;
    const bool is_challenge = scene->challenge.body_count > 0;
    const float top = room.min.y + 9.0f;
    float y = 4.0f + (is_challenge ? show_line(ui, SQ_SMALL, room, top,
                                               sq_ui_phrase(scene->title).text, SQ_QUIET_TEXT)
                                   : show_counts(ui, status, room, top));
    const bool advises =
        (sq_builds_machines(status->tool) || sq_works_liquid(status->tool)) && !status->from_file;
    if (advises) {
        y = show_line(ui, SQ_PLAIN, room, y,
                      sq_ui_hint(ui, sq_tip_of(ui->words, status->tool)).text, SQ_WHITE) +
            4.0f;
    }
    if (status->show_hint && (!advises || is_challenge)) {
        y = show_line(ui, SQ_PLAIN, room, y, sq_ui_hint(ui, scene->hint).text, SQ_WHITE) + 4.0f;
    }
    if (is_challenge) {
        y = show_challenge(ui, &scene->challenge, room, y);
    }
    if (status->building) {
        (void)show_line(ui, SQ_STRONG, room, y,
                        sq_ui_hint(ui, "Time waits while you build. {pause} sets it going.").text,
                        SQ_AMBER);
    } else if (status->on[SQ_ACT_PAUSE]) {
        (void)show_line(ui, SQ_STRONG, room, y, "Paused", SQ_AMBER);
    } else if (status->kept_up < 0.93) {
        char text[64];
        (void)snprintf(text, sizeof text, "This machine cannot keep up, so time runs at %.0f%%",
                       100.0 * status->kept_up);
        (void)show_line(ui, SQ_PLAIN, room, y, text, SQ_AMBER);
    }
}

static void show_message(const sq_ui *ui, const sq_status *status, float bottom) {
    const float width = sq_min(sq_ui_text_width(ui, SQ_PLAIN, status->message) + 1.0f,
                               sq_min(ui->size.x - 60.0f, 760.0f));
    const float height = SQ_LINE_HEIGHT * (float)sq_ui_paragraph(ui, SQ_PLAIN, SQ_LEFT, ui->size,
                                                                 width, status->message, 0) +
                         16.0f;
    const sq_box box =
        sq_rect(0.5f * (ui->size.x - width) - 14.0f, bottom - height, width + 28.0f, height);
    sq_ui_box(ui, box, 9.0f,
              status->message_is_error ? sq_darken(sq_rgb(SQ_ALERT), 0.9f) : sq_rgb(SQ_PANEL_EDGE));
    (void)sq_ui_paragraph(ui, SQ_PLAIN, SQ_CENTER, sq_v(0.5f * ui->size.x, box.min.y + 17.0f),
                          width, status->message, SQ_WHITE);
}

static float show_offer(sq_ui *ui, float bottom, sq_request *request) {
    const sq_box box = sq_rect(0.5f * ui->size.x - 215.0f, bottom - 44.0f, 430.0f, 44.0f);
    sq_ui_panel(ui, box);
    sq_ui_text(ui, SQ_PLAIN, SQ_LEFT, sq_v(box.min.x + 14.0f, sq_box_center(box).y),
               "There is unsaved work from last time", SQ_WHITE);
    sq_ui_action(ui, sq_rect(box.max.x - 162.0f, box.min.y + 8.0f, 74.0f, 28.0f), SQ_ACT_RESTORE,
                 true, &request->action);
    sq_ui_action(ui, sq_rect(box.max.x - 82.0f, box.min.y + 8.0f, 74.0f, 28.0f), SQ_ACT_DISCARD,
                 false, &request->action);
    return box.min.y;
}

static void show_labels(const sq_ui *ui, const sq_status *status) {
    for (uint32_t i = 0; i < status->scene->label_count; i++) {
        const sq_spot spot =
            sq_through_lens(status->lens, sq3_label_place(&status->scene->labels[i]));
        const sq_vec2 at = sq_scale(spot.pixel, 1.0f / ui->scale);
        if (spot.zoom > 0.0f && sq_box_contains((sq_box){.max = ui->size}, at)) {
            sq_ui_text(ui, SQ_STRONG, SQ_CENTER, at,
                       sq_ui_phrase(status->scene->labels[i].text).text, SQ_SOFT_TEXT);
        }
    }
}

/* Returns the right edge of what it took. A challenge needs the room more than the numbers. */
static float show_instruments(sq_ui *ui, const sq_status *status, sq_request *request) {
    const sq_scene *scene = status->scene;
    const sq_vec2 corner = {MARGIN, MARGIN};
    if (scene->challenge.body_count > 0) {
        return 0.0f;
    }
    const sq_box gauge = scene->plotted_count > 0 && !status->gauge->on_liquid
                             ? sq_show_energies(ui, status->gauge, scene, corner)
                             : sq_show_gauge(ui, status->gauge, scene, corner);
    show_overlay_list(ui, status, sq_v(MARGIN, gauge.max.y + 8.0f), request);
    return gauge.max.x;
}

sq_request sq_show_hud(sq_ui *ui, const sq_status *status) {
    sq_request request = {0};
    show_labels(ui, status);
    const float left = show_instruments(ui, status, &request) + MARGIN;
    float right = ui->size.x - (ui->size.x > 1100.0f ? left : MARGIN);
    if (status->on[SQ_ACT_INSPECTOR]) {
        right = ui->size.x - SQ_INSPECTOR_WIDTH - 2.0f * MARGIN;
        sq_show_inspector(ui, status, sq_v(right + MARGIN, MARGIN), &request);
    }
    show_status(ui, status, (sq_box){{left, MARGIN}, {right, ui->size.y}});
    float bottom = sq_show_buttons(ui, status, sq_show_timeline(ui, status, &request), &request);
    bottom = status->from_file ? bottom : sq_show_toolbar(ui, status, bottom - 4.0f, &request);
    bottom = status->offers_restore ? show_offer(ui, bottom - 8.0f, &request) : bottom;
    if (status->message) {
        show_message(ui, status, bottom - 10.0f);
    }
    return request;
}
