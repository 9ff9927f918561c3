/* The bar along the bottom: the transport, the clock, and the track of the whole run. */
#include "ui/hud.h"
#include "view/strokes.h"

#include <stdio.h>

#define HEIGHT 30.0f
#define ICON_WIDTH 26.0f
#define SHORTEST_TRACK ((uint64_t)10 * SQ_TICKS_PER_SECOND)

static void triangle(const sq_ui *ui, sq_vec2 middle, float way) {
    const sq_vec2 corners[3] = {{-3.0f * way, -4.0f}, {3.5f * way, 0.0f}, {-3.0f * way, 4.0f}};
    sq_vec2 pixels[3];
    const uint32_t first = sq_next_vertex(ui->list);
    for (uint32_t i = 0; i < 3; i++) {
        pixels[i] = sq_scale(sq_add(middle, corners[i]), ui->scale);
        sq_add_vertex(ui->list, pixels[i], sq_rgb(SQ_WHITE));
    }
    sq_add_triangle(ui->list, first, first + 1, first + 2);
    sq_draw_path(ui->list, pixels, 3, true, ui->scale, sq_rgb(SQ_WHITE));
}

/* Each letter of the picture is one shape: < and > are triangles, and | is a bar. */
static void draw_icon(const sq_ui *ui, sq_vec2 middle, const char *picture) {
    for (uint32_t i = 0; picture[i]; i++) {
        const sq_vec2 at = {middle.x + (picture[1] ? 7.0f * ((float)i - 0.5f) : 0.0f), middle.y};
        if (picture[i] == '|') {
            sq_ui_box(ui, sq_rect(at.x - 1.5f, at.y - 5.0f, 3.0f, 10.0f), 0.5f, sq_rgb(SQ_WHITE));
        } else {
            triangle(ui, at, picture[i] == '>' ? 1.0f : -1.0f);
        }
    }
}

static sq_box take(sq_box *room, float width) {
    const sq_box box = {room->min, {room->min.x + width, room->max.y}};
    room->min.x += width;
    return box;
}

static void add_key(sq_ui *ui, sq_box box, sq_action action, bool on, sq_request *request) {
    ui->tip_key = sq_ui_hovered(ui, box) ? sq_key_for(ui->keymap, action) : ui->tip_key;
    const bool clicked = sq_ui_button(ui, box, on, sq_tip_of(ui->words, action));
    if (action == SQ_ACT_REWIND) {
        request->rewinds = ui->down && sq_ui_dragged(ui, box);
    } else if (clicked) {
        request->action = action;
    }
}

static void show_transport(sq_ui *ui, const sq_status *status, sq_box *room, sq_request *request) {
    const struct {
        sq_action action;
        const char *picture;
    } keys[] = {{SQ_ACT_REWIND, "<<"},
                {SQ_ACT_STEP_BACK, "<|"},
                {SQ_ACT_PAUSE, status->on[SQ_ACT_PAUSE] ? ">" : "||"},
                {SQ_ACT_STEP, "|>"}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(keys); i++) {
        const sq_box box = take(room, ICON_WIDTH);
        add_key(ui, box, keys[i].action, status->on[keys[i].action], request);
        draw_icon(ui, sq_box_center(box), keys[i].picture);
    }
    char speed[16];
    (void)snprintf(speed, sizeof speed, "%g×", status->speed);
    const sq_action speeds[] = {SQ_ACT_SLOWER, SQ_ACT_SLOW, SQ_ACT_FASTER};
    const char *const labels[] = {"–", speed, "+"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(speeds); i++) {
        const sq_box box = take(room, i == 1 ? 36.0f : 18.0f);
        add_key(ui, box, speeds[i], i == 1 && status->speed != 1.0, request);
        sq_ui_text(ui, SQ_PLAIN, SQ_CENTER, sq_box_center(box), labels[i],
                   i == 1 ? SQ_WHITE : SQ_SOFT_TEXT);
    }
}

typedef struct track {
    sq_box box;
    uint64_t first, span;
} track;

static float place_of(const track *line, uint64_t tick) {
    const double share = ((double)tick - (double)line->first) / (double)line->span;
    return line->box.min.x + sq_box_size(line->box).x * sq_clamp((float)share, 0.0f, 1.0f);
}

static void show_marks(const sq_ui *ui, const sq_history *history, const track *line) {
    float last = -INFINITY;
    for (uint32_t i = 1; i < history->records.count; i++) {
        const sq_record *record = &history->records.items[i];
        const sq_verb verb = record->command.verb;
        const bool acted =
            record->type == SQ_RECORD_COMMAND && verb != SQ_DO_MOVE && verb != SQ_DO_RELEASE;
        if ((acted || record->type == SQ_RECORD_JUMP) &&
            place_of(line, record->tick) >= last + 3.0f) {
            last = place_of(line, record->tick);
            sq_ui_box(ui, sq_rect(last - 1.0f, line->box.min.y - 7.0f, 2.0f, 5.0f), 0.5f,
                      sq_rgb(acted ? SQ_AMBER : SQ_PRESSURE));
        }
    }
}

static void show_track(sq_ui *ui, const sq_status *status, sq_box room, sq_request *request) {
    const float y = sq_box_center(room).y;
    const uint64_t first = sq_first_tick(status->history);
    const uint64_t span = status->last_tick - first;
    const track line = {{{room.min.x + 8.0f, y - 2.0f}, {room.max.x - 8.0f, y + 2.0f}},
                        first,
                        status->from_file ? span + (span == 0)
                                          : (span > SHORTEST_TRACK ? span : SHORTEST_TRACK)};
    const float x = place_of(&line, status->tick);
    sq_ui_box(ui, line.box, 2.0f, sq_rgb(SQ_PANEL));
    sq_ui_box(ui, (sq_box){line.box.min, {place_of(&line, status->last_tick), line.box.max.y}},
              2.0f, sq_rgb(SQ_PANEL_EDGE));
    sq_ui_box(ui, (sq_box){line.box.min, {x, line.box.max.y}}, 2.0f,
              sq_rgb(status->reviewing ? SQ_ACCENT : SQ_WALL));
    if (status->on[SQ_ACT_MARK]) {
        sq_ui_box(ui, sq_box_of(sq_v(place_of(&line, status->mark), y - 3.0f), sq_v(x, y + 3.0f)),
                  2.0f, sq_rgb(SQ_AREA));
    }
    show_marks(ui, status->history, &line);
    sq_ui_disc(ui, sq_v(x, y), 6.0f, sq_rgb(SQ_WHITE));
    ui->tip = sq_ui_hovered(ui, room)
                  ? "Click or drag to go back in time. The marks are your actions."
                  : ui->tip;
    if (sq_ui_dragged(ui, room)) {
        const double share =
            sq_clamp((ui->pointer.x - line.box.min.x) / sq_box_size(line.box).x, 0.0f, 1.0f);
        request->seeks = true;
        request->tick = first + (uint64_t)fmin(share * (double)line.span, (double)span);
    }
}

float sq_show_timeline(sq_ui *ui, const sq_status *status, sq_request *request) {
    const sq_box strip = {{-1.0f, ui->size.y - HEIGHT}, sq_add(ui->size, sq_v(1.0f, 1.0f))};
    sq_box room = {{10.0f, strip.min.y + 3.0f}, {ui->size.x - 10.0f, ui->size.y - 3.0f}};
    sq_ui_box(ui, strip, 0.5f, sq_rgb(SQ_GROUND));
    sq_ui_claim(ui, strip);
    show_transport(ui, status, &room, request);

    const sq_box clock = take(&room, 76.0f);
    const uint32_t lamp =
        status->on[SQ_ACT_RECORD] ? SQ_ALERT : (status->reviewing ? SQ_ACCENT : SQ_WALL);
    sq_ui_disc(ui, sq_v(clock.min.x + 14.0f, sq_box_center(clock).y), 4.0f, sq_rgb(lamp));
    sq_ui_text(ui, SQ_SMALL, SQ_LEFT, sq_v(clock.min.x + 23.0f, sq_box_center(clock).y),
               sq_format_ticks(status->tick, status->on[SQ_ACT_PAUSE]).text, SQ_WHITE);

    /* The track keeps its length either way, or it would slip from under a drag. */
    room.max.x -= 84.0f;
    const sq_box last = {{room.max.x + 4.0f, room.min.y}, {room.max.x + 84.0f, room.max.y}};
    if (status->reviewing) {
        add_key(ui, last, SQ_ACT_TAKE_OVER, true, request);
    }
    sq_ui_text(ui, SQ_PLAIN, SQ_CENTER, sq_box_center(last),
               status->reviewing ? sq_binding_of(SQ_ACT_TAKE_OVER)->label
                                 : (status->on[SQ_ACT_RECORD] ? "Recording" : "Live"),
               status->reviewing ? SQ_WHITE : SQ_QUIET_TEXT);
    show_track(ui, status, room, request);
    return strip.min.y;
}
