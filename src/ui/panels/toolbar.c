/* The toolbar. It has pages, since a second row would hide the floor, where things are built. */
#include "ui/hud.h"

#define TOOL_WIDTH 60.0f
#define TOOL_HEIGHT 38.0f
#define EDGE 14.0f
#define BORDER 4.0f

enum {
    PLACES = 20
};

enum page_name {
    USUAL,
    MACHINES,
    LIQUID,
    PAGE_COUNT
};

/* In place of a tool, the button that turns to a page. */
#define TURN_TO(page) (SQ_ACTION_COUNT + (page))

typedef struct page {
    const char *label, *tip; /* of the button that leads to it */
    sq_action first, last;   /* the tools that only it has */
    sq_action usual;         /* the one that comes with it */
    uint32_t places[PLACES];
    uint32_t groups[5]; /* the places that start one */
} page;

/* A page's usual tool takes the place of the button that led there, and the ends stay as they
 * were. */
/* clang-format off */
static const page pages[PAGE_COUNT] = {
    [USUAL] = {"Back", "The other tools", SQ_ACT_NOTHING, SQ_ACT_NOTHING, SQ_ACT_NOTHING,
        {SQ_ACT_GRAB, SQ_ACT_SELECT, SQ_ACT_BALL, SQ_ACT_JELLY, SQ_ACT_BLOB, SQ_ACT_ROPE, SQ_ACT_CLOTH,
         TURN_TO(MACHINES), SQ_ACT_WALL, TURN_TO(LIQUID), SQ_ACT_DRAW_JELLY, SQ_ACT_DRAW_BALL, SQ_ACT_TIE,
         SQ_ACT_SPRING, SQ_ACT_PIN, SQ_ACT_PUMP, SQ_ACT_DEFLATE, SQ_ACT_KNIFE, SQ_ACT_ERASE, SQ_ACT_DELETE},
        {SQ_ACT_BALL, SQ_ACT_WALL, SQ_ACT_PUMP}},
    [MACHINES] = {"Build", "Machines: planks, wheels, hinges, motors and moving walls",
        SQ_ACT_PLANK, SQ_ACT_BELT, SQ_ACT_PLANK,
        {SQ_ACT_GRAB, SQ_ACT_SELECT, SQ_ACT_BALL, SQ_ACT_JELLY, SQ_ACT_TIE, SQ_ACT_WALL, TURN_TO(USUAL),
         SQ_ACT_PLANK, SQ_ACT_WHEEL, SQ_ACT_DRAW_RIGID, SQ_ACT_HINGE, SQ_ACT_SLIDER, SQ_ACT_WELD,
         SQ_ACT_DRIVE, SQ_ACT_SWING, SQ_ACT_TRAVEL, SQ_ACT_SPIN, SQ_ACT_BELT, SQ_ACT_ERASE, SQ_ACT_DELETE},
        {SQ_ACT_BALL, SQ_ACT_PLANK, SQ_ACT_HINGE, SQ_ACT_SWING, SQ_ACT_ERASE}},
    [LIQUID] = {"Liquid", "Liquid: pouring, taps, drains and water balloons",
        SQ_ACT_WATER, SQ_ACT_WATER_BALLOON, SQ_ACT_POUR,
        {SQ_ACT_GRAB, SQ_ACT_SELECT, SQ_ACT_BALL, SQ_ACT_JELLY, SQ_ACT_BLOB, SQ_ACT_ROPE, SQ_ACT_CLOTH,
         SQ_ACT_WALL, TURN_TO(USUAL), SQ_ACT_POUR, SQ_ACT_TAP, SQ_ACT_DRAIN, SQ_ACT_SEA, SQ_ACT_WATER,
         SQ_ACT_WATER_BALLOON, SQ_ACT_NEXT_LIQUID, SQ_ACT_PIN, SQ_ACT_KNIFE, SQ_ACT_ERASE, SQ_ACT_DELETE},
        {SQ_ACT_BALL, SQ_ACT_POUR, SQ_ACT_NEXT_LIQUID, SQ_ACT_PIN}}};
/* clang-format on */

_Static_assert(PLACES - (PAGE_COUNT - 1) + (SQ_ACT_BELT - SQ_ACT_PLANK + 1) +
                       (SQ_ACT_WATER_BALLOON - SQ_ACT_WATER + 1) ==
                   SQ_ACT_DELETE,
               "every tool needs a place on the toolbar");

static bool is_allowed(const sq_status *status, sq_action tool) {
    return sq_tool_is_allowed(status->toolset, tool, &status->scene->challenge);
}

/* The tool to take up on turning to a page: nothing if a challenge allows none of its own. */
static sq_action opening_tool(const sq_status *status, const page *sheet) {
    sq_action found = is_allowed(status, sheet->usual) ? sheet->usual : SQ_ACT_NOTHING;
    for (uint32_t tool = sheet->first; !found && tool <= sheet->last; tool++) {
        found = is_allowed(status, (sq_action)tool) ? (sq_action)tool : found;
    }
    return found;
}

static bool is_among(const uint32_t *places, uint32_t count, uint32_t wanted) {
    bool found = false;
    for (uint32_t i = 0; i < count; i++) {
        found = found || places[i] == wanted;
    }
    return found;
}

/* A tool that is chosen by its key brings its page with it. */
static void follow_tool(sq_ui *ui, const sq_status *status) {
    for (uint32_t i = 0; status->tool != ui->last_tool && i < PAGE_COUNT &&
                         !is_among(pages[ui->tool_page].places, PLACES, status->tool);
         i++) {
        ui->tool_page = i;
    }
    ui->tool_page = opening_tool(status, &pages[ui->tool_page]) ? ui->tool_page : USUAL;
    ui->last_tool = status->tool;
}

static bool is_shown(const sq_status *status, uint32_t place) {
    if (place >= TURN_TO(USUAL)) {
        return place == TURN_TO(USUAL) || opening_tool(status, &pages[place - TURN_TO(USUAL)]);
    }
    return place == SQ_ACT_NEXT_LIQUID || is_allowed(status, (sq_action)place);
}

static void show_words(const sq_ui *ui, sq_box box, const char *label, uint32_t color,
                       const char *key, bool on) {
    const float middle = sq_box_center(box).x;
    sq_ui_text(ui, sq_box_size(box).x > 52.0f ? SQ_PLAIN : SQ_SMALL, SQ_CENTER,
               sq_v(middle, box.min.y + 12.0f), label, color);
    sq_ui_text(ui, SQ_SMALL, SQ_CENTER, sq_v(middle, box.min.y + 28.0f), key,
               on ? SQ_LIT_TEXT : SQ_QUIET_TEXT);
}

static void show_page_button(sq_ui *ui, const sq_status *status, uint32_t target, sq_box box,
                             sq_request *request) {
    const page *sheet = &pages[target];
    const bool on = status->tool >= sheet->first && status->tool <= sheet->last;
    const sq_action tool = opening_tool(status, sheet);
    if (sq_ui_button(ui, box, on, sheet->tip)) {
        ui->tool_page = target;
        request->action = tool ? tool : request->action;
    }
    show_words(ui, box, sheet->label, SQ_AMBER,
               tool ? sq_key_for(ui->keymap, sq_keyed_tool(tool)) : "…", on);
}

static void show_tool(sq_ui *ui, const sq_status *status, sq_action tool, sq_box box,
                      sq_request *request) {
    request->action = sq_ui_button(ui, box, status->on[tool], sq_tip_of(ui->words, tool))
                          ? tool
                          : request->action;
    const bool names_liquid = tool == SQ_ACT_NEXT_LIQUID;
    show_words(ui, box,
               names_liquid ? sq_liquid_label(status->liquid) : sq_label_of(ui->words, tool),
               names_liquid ? sq_liquid_tint(status->liquid) : SQ_WHITE,
               sq_key_for(ui->keymap, sq_keyed_tool(tool)), status->on[tool]);
}

float sq_show_toolbar(sq_ui *ui, const sq_status *status, float bottom, sq_request *request) {
    follow_tool(ui, status);
    const page *sheet = &pages[ui->tool_page];
    uint32_t tools[PLACES];
    uint32_t count = 0;
    for (uint32_t i = 0; i < PLACES; i++) {
        tools[count] = sheet->places[i];
        count += is_shown(status, sheet->places[i]);
    }
    if (count == 0) {
        return bottom;
    }
    const float width = sq_min(TOOL_WIDTH, (ui->size.x - EDGE) / (float)count);
    const sq_box bar = sq_rect(0.5f * (ui->size.x - width * (float)count),
                               bottom - TOOL_HEIGHT - BORDER, width * (float)count, TOOL_HEIGHT);
    sq_ui_panel(ui, sq_box_grow(bar, BORDER));
    for (uint32_t i = 0; i < count; i++) {
        const sq_box box = sq_rect(bar.min.x + width * (float)i, bar.min.y, width, TOOL_HEIGHT);
        if (tools[i] >= TURN_TO(USUAL)) {
            show_page_button(ui, status, tools[i] - TURN_TO(USUAL), box, request);
        } else {
            show_tool(ui, status, (sq_action)tools[i], box, request);
        }
        if (is_among(sheet->groups, SQ_COUNT_OF(sheet->groups), tools[i]) &&
            status->scene->challenge.body_count == 0) {
            sq_ui_box(ui, sq_rect(box.min.x - 0.5f, box.min.y + 7.0f, 1.0f, TOOL_HEIGHT - 14.0f),
                      0.5f, sq_rgb(SQ_PANEL_EDGE));
        }
    }
    return bar.min.y - BORDER;
}
