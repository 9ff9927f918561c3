/* The toolbar. It has two pages, since a second row would hide the floor, where machines are built.
 */
#include "ui/hud.h"

#define TOOL_WIDTH 60.0f
#define TOOL_HEIGHT 38.0f
#define EDGE 14.0f
#define BORDER 4.0f

/* In place of a tool, the button that turns the page. */
#define TURN_PAGE SQ_ACT_NOTHING

/* clang-format off */
static const sq_action usual_page[] = {
    SQ_ACT_GRAB, SQ_ACT_SELECT, SQ_ACT_BALL, SQ_ACT_JELLY, SQ_ACT_BLOB, SQ_ACT_ROPE, SQ_ACT_CLOTH,
    TURN_PAGE, SQ_ACT_WALL, SQ_ACT_WATER, SQ_ACT_DRAW_JELLY, SQ_ACT_DRAW_BALL, SQ_ACT_TIE,
    SQ_ACT_SPRING, SQ_ACT_PIN, SQ_ACT_PUMP, SQ_ACT_DEFLATE, SQ_ACT_KNIFE, SQ_ACT_ERASE, SQ_ACT_DELETE};

/* The plank takes the place of the button that led here, and the ends stay as they were. */
static const sq_action machine_page[SQ_COUNT_OF(usual_page)] = {
    SQ_ACT_GRAB, SQ_ACT_SELECT, SQ_ACT_BALL, SQ_ACT_JELLY, SQ_ACT_TIE, SQ_ACT_WALL, TURN_PAGE,
    SQ_ACT_PLANK, SQ_ACT_WHEEL, SQ_ACT_DRAW_RIGID, SQ_ACT_HINGE, SQ_ACT_SLIDER, SQ_ACT_WELD,
    SQ_ACT_DRIVE, SQ_ACT_SWING, SQ_ACT_TRAVEL, SQ_ACT_SPIN, SQ_ACT_BELT, SQ_ACT_ERASE, SQ_ACT_DELETE};
/* clang-format on */

_Static_assert(SQ_COUNT_OF(usual_page) - 1 + (SQ_ACT_BELT - SQ_ACT_PLANK + 1) == SQ_ACT_DELETE,
               "every tool needs a place on the toolbar");

static bool is_allowed(const sq_status *status, sq_action tool) {
    return sq_tool_is_allowed(status->toolset, tool, &status->scene->challenge);
}

static sq_action first_machine_tool(const sq_status *status) {
    for (uint32_t tool = SQ_ACT_PLANK; tool <= SQ_ACT_BELT; tool++) {
        if (is_allowed(status, (sq_action)tool)) {
            return (sq_action)tool;
        }
    }
    return SQ_ACT_NOTHING;
}

static bool is_on_page(const sq_action *page, sq_action tool) {
    bool found = false;
    for (uint32_t i = 0; i < SQ_COUNT_OF(usual_page); i++) {
        found = found || page[i] == tool;
    }
    return found;
}

/* A tool that is chosen by its key brings its page with it. */
static void follow_tool(sq_ui *ui, const sq_status *status) {
    if (status->tool != ui->last_tool) {
        ui->shows_machines = ui->shows_machines ? is_on_page(machine_page, status->tool)
                                                : !is_on_page(usual_page, status->tool);
    }
    ui->shows_machines = ui->shows_machines && first_machine_tool(status);
    ui->last_tool = status->tool;
}

static void show_words(const sq_ui *ui, sq_box box, const char *label, uint32_t color,
                       const char *key, bool on) {
    const float middle = sq_box_center(box).x;
    sq_ui_text(ui, sq_box_size(box).x > 52.0f ? SQ_PLAIN : SQ_SMALL, SQ_CENTER,
               sq_v(middle, box.min.y + 12.0f), label, color);
    sq_ui_text(ui, SQ_SMALL, SQ_CENTER, sq_v(middle, box.min.y + 28.0f), key,
               on ? SQ_LIT_TEXT : SQ_QUIET_TEXT);
}

static void show_page_button(sq_ui *ui, const sq_status *status, sq_box box, sq_request *request) {
    const bool back = ui->shows_machines;
    const bool on = !back && sq_builds_machines(status->tool);
    const sq_action first = first_machine_tool(status);
    if (sq_ui_button(ui, box, on,
                     back ? "The other tools"
                          : "Machines: planks, wheels, hinges, motors and moving walls")) {
        ui->shows_machines = !back;
        request->action = back ? request->action : first;
    }
    show_words(ui, box, back ? "Back" : "Build", SQ_AMBER,
               back ? "…" : sq_key_for(ui->keymap, sq_keyed_tool(first)), on);
}

static void show_tool(sq_ui *ui, const sq_status *status, sq_action tool, sq_box box,
                      sq_request *request) {
    request->action = sq_ui_button(ui, box, status->on[tool], sq_tip_of(ui->words, tool))
                          ? tool
                          : request->action;
    show_words(ui, box, sq_label_of(ui->words, tool), SQ_WHITE,
               sq_key_for(ui->keymap, sq_keyed_tool(tool)), status->on[tool]);
}

static bool starts_group(const sq_ui *ui, sq_action tool) {
    return tool == SQ_ACT_BALL ||
           (ui->shows_machines ? tool == SQ_ACT_PLANK || tool == SQ_ACT_HINGE ||
                                     tool == SQ_ACT_SWING || tool == SQ_ACT_ERASE
                               : tool == SQ_ACT_WALL || tool == SQ_ACT_PUMP);
}

float sq_show_toolbar(sq_ui *ui, const sq_status *status, float bottom, sq_request *request) {
    follow_tool(ui, status);
    sq_action tools[SQ_COUNT_OF(usual_page)];
    uint32_t count = 0;
    for (uint32_t i = 0; i < SQ_COUNT_OF(usual_page); i++) {
        const sq_action tool = (ui->shows_machines ? machine_page : usual_page)[i];
        tools[count] = tool;
        count += tool == TURN_PAGE ? first_machine_tool(status) != SQ_ACT_NOTHING
                                   : is_allowed(status, tool);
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
        if (tools[i] == TURN_PAGE) {
            show_page_button(ui, status, box, request);
        } else {
            show_tool(ui, status, tools[i], box, request);
        }
        if (starts_group(ui, tools[i]) && status->scene->challenge.body_count == 0) {
            sq_ui_box(ui, sq_rect(box.min.x - 0.5f, box.min.y + 7.0f, 1.0f, TOOL_HEIGHT - 14.0f),
                      0.5f, sq_rgb(SQ_PANEL_EDGE));
        }
    }
    return bar.min.y - BORDER;
}
