/* Sliders and typed values for the selection or, with none, for the world. */
#include "scene/names.h"
#include "ui/hud.h"
#include "ui/panels/dials.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define PADDING 12.0f
#define ROW 21.0f
#define LABEL_WIDTH 78.0f
#define VALUE_WIDTH 76.0f

enum {
    SHOWN_CATEGORIES = 8
};

typedef struct sheet {
    sq_ui *ui;
    const sq_status *status;
    sq_request *request;
    sq_box row;
    bool slides; /* the item is a slider, whose travel is in metres */
} sheet;

static void ask(const sheet *page, sq_verb verb, uint32_t choice, float amount) {
    sq_request *request = page->request;
    request->commands = true;
    request->continues = page->ui->press_used;
    request->command = page->status->toolset->new_command(verb);
    request->command.choice = choice;
    request->command.amount = amount;
    request->command.items = *page->status->selection;
    page->ui->press_used = page->ui->down;
}

/* A decimal comma does as well as a point, and a colour is hexadecimal. */
static void take_typed(const sheet *page, sq_property property) {
    sq_ui *ui = page->ui;
    char *comma = strchr(ui->typed, ',');
    if (comma) {
        *comma = '.';
    }
    char *end = NULL;
    const char *start = ui->typed + (ui->typed[0] == '#');
    const float value =
        property == SQ_COLOR ? (float)strtoul(start, &end, 16) : strtof(start, &end);
    if (end != start && end[strspn(end, " ")] == '\0' && fabsf(value) < 1e30f) {
        ask(page, SQ_DO_SET, property, value / sq_dial_factor(page->slides, property));
        ui->focus = 0;
    }
    ui->untouched = true;
}

static void show_value(const sheet *page, sq_property property, const char *shown,
                       const char *exact) {
    sq_ui *ui = page->ui;
    const sq_box box = {{page->row.max.x - VALUE_WIDTH, page->row.min.y}, page->row.max};
    if (ui->focus == property + 1) {
        if (sq_ui_field(ui, box)) {
            take_typed(page, property);
        }
        return;
    }
    if (sq_ui_button(ui, box, false, "Click to type a value")) {
        sq_ui_focus(ui, property + 1, exact);
    }
    sq_ui_text(ui, SQ_SMALL, SQ_RIGHT, sq_v(box.max.x - 3.0f, sq_box_center(box).y), shown,
               SQ_WHITE);
}

static void next_row(sheet *page, float height) {
    page->row.min.y = page->row.max.y;
    page->row.max.y += height;
}

static sq_box labelled_row(sheet *page, const char *label) {
    next_row(page, ROW);
    sq_ui_text(page->ui, SQ_SMALL, SQ_LEFT, sq_v(page->row.min.x, sq_box_center(page->row).y),
               label, SQ_SOFT_TEXT);
    return page->row;
}

static void show_dial(sheet *page, sq_item_type type, sq_property property, float stored) {
    const sq_dial *form = sq_dial_for(type, page->slides, property);
    const float factor = sq_dial_factor(page->slides, property);
    const float value = stored * factor;
    const sq_box row = labelled_row(page, form->label);
    float share = sq_dial_share(form, value);
    const sq_box slider = {{row.min.x + LABEL_WIDTH - 6.0f, row.min.y},
                           {row.max.x - VALUE_WIDTH + 2.0f, row.max.y - 0.01f}};
    if (sq_ui_slider(page->ui, slider, &share, form->tip) &&
        fabsf(sq_dial_value(form, share) - value) > 1e-4f * fabsf(value)) {
        ask(page, SQ_DO_SET, property, sq_dial_value(form, share) / factor);
    }
    char exact[32];
    (void)snprintf(exact, sizeof exact, "%.6g", (double)value);
    show_value(page, property, sq_format_figure(value, form->unit).text, exact);
}

static sq_box cell(sq_box row, uint32_t place, uint32_t count) {
    const float width = sq_box_size(row).x / (float)count;
    return sq_box_grow(
        sq_rect(row.min.x + width * (float)place, row.min.y, width, sq_box_size(row).y), -1.5f);
}

/* A toggle for each of the first categories. The others stay as they are. */
static void show_categories(sheet *page, sq_property property, uint32_t bits) {
    const bool is_mask = property == SQ_MASK;
    sq_box row = labelled_row(page, is_mask ? "Mask" : "Category");
    row.min.x += LABEL_WIDTH;
    for (uint32_t i = 0; i < SHOWN_CATEGORIES; i++) {
        const char digit[] = {(char)('1' + i), '\0'};
        if (sq_ui_labelled(page->ui, cell(row, i, SHOWN_CATEGORIES), (bits >> i & 1u) != 0, digit,
                           is_mask ? "The categories that it collides with, senses or attracts"
                                   : "The categories that it belongs to")) {
            ask(page, SQ_DO_SET, property, (float)(bits ^ 1u << i));
        }
    }
}

static void show_user_data(sheet *page, float value) {
    char text[32];
    (void)snprintf(text, sizeof text, "%.8g", (double)value);
    (void)labelled_row(page, "User data");
    show_value(page, SQ_USER_DATA, text, text);
}

/* The properties in their own order, but with each z after the rest of its vector. */
static sq_property nth_dial(uint32_t place) {
    static const sq_property late[][2] = {{SQ_GRAVITY_Z, SQ_GRAVITY_X}, {SQ_WIND_Z, SQ_WIND_Y}};
    for (uint32_t i = SQ_COUNT_OF(late); i-- > 0;) {
        const uint32_t row = late[i][1] + i + 1;
        if (place == row) {
            return late[i][0];
        }
        place -= place > row && place <= late[i][0];
    }
    return (sq_property)place;
}

static bool has_dial(sq_property property) {
    return sq_dial_for(SQ_ITEM_WORLD, false, property)->label != NULL;
}

/* Some rows mean nothing until one above them is set. */
static bool is_idle(const sq_status *status, sq_item item, sq_property property) {
    static const sq_property needs[][2] = {{SQ_LOWER, SQ_LIMITED}, {SQ_UPPER, SQ_LIMITED},
                                           {SQ_ABOUT_X, SQ_SPIN},  {SQ_ABOUT_Y, SQ_SPIN},
                                           {SQ_PERIOD, SQ_PERIOD}, {SQ_PHASE, SQ_PERIOD}};
    float value = 0.0f;
    for (uint32_t i = 0; i < SQ_COUNT_OF(needs); i++) {
        if (needs[i][0] == property) {
            return !status->probe->property(status->scene, item, needs[i][1], &value) ||
                   value == 0.0f;
        }
    }
    return false;
}

static bool is_switch(sq_property property) {
    return property == SQ_LIMITED || property == SQ_IS_OPEN;
}

static void show_switch(sheet *page, sq_property property, bool on) {
    static const char *const limits[] = {"Free", "Limited", "Travel",
                                         "Whether it stops at two ends"};
    static const char *const flow[] = {"Closed", "Open", "Flow",
                                       "A click on the tap does this too"};
    const char *const *words = property == SQ_LIMITED ? limits : flow;
    sq_box row = labelled_row(page, words[2]);
    row.min.x += LABEL_WIDTH;
    for (uint32_t i = 0; i < 2; i++) {
        if (sq_ui_labelled(page->ui, cell(row, i, 2), on == (i == 1), words[i], words[3])) {
            ask(page, SQ_DO_SET, property, (float)i);
        }
    }
}

/* That of a tap or in a ball, but for its colour. False if the item has none. */
static bool find_liquid(const sq_status *status, sq_item item, sq_liquid *liquid) {
    return status->probe->property(status->scene, item, SQ_SPACING, &liquid->spacing) &&
           status->probe->property(status->scene, item, SQ_DENSITY, &liquid->density) &&
           status->probe->property(status->scene, item, SQ_VISCOSITY, &liquid->viscosity);
}

static void show_liquids(sheet *page, const sq_liquid *now) {
    sq_box row = labelled_row(page, "Liquid");
    row.min.x += LABEL_WIDTH;
    for (uint32_t i = 0; i < SQ_LIQUID_NAME_COUNT; i++) {
        const sq_liquid named = sq_named_liquid((sq_liquid_name)i);
        if (sq_ui_labelled(page->ui, cell(row, i, SQ_LIQUID_NAME_COUNT),
                           named.density == now->density && named.viscosity == now->viscosity,
                           sq_liquid_label((sq_liquid_name)i), "What it gives or holds")) {
            ask(page, SQ_DO_REFILL, 0, 0.0f);
            page->request->command.liquid = named;
            page->request->command.liquid.spacing = now->spacing;
        }
    }
}

/* In the order of their rows: the dials, then what labels a thing for a game. */
static uint32_t list_properties(const sq_status *status, sq_item item, sq_property *found,
                                float *values) {
    static const sq_property labels[] = {SQ_CATEGORY, SQ_MASK, SQ_USER_DATA};
    uint32_t count = 0;
    for (uint32_t i = 0; i < SQ_PROPERTY_COUNT; i++) {
        const sq_property property = nth_dial(i);
        if ((has_dial(property) || is_switch(property)) && !is_idle(status, item, property) &&
            status->probe->property(status->scene, item, property, &values[count])) {
            found[count++] = property;
        }
    }
    for (uint32_t i = 0; i < SQ_COUNT_OF(labels); i++) {
        if (status->probe->property(status->scene, item, labels[i], &values[count])) {
            found[count++] = labels[i];
        }
    }
    return count;
}

static void show_label(sheet *page, sq_property property, float value) {
    if (property == SQ_USER_DATA) {
        show_user_data(page, value);
    } else {
        show_categories(page, property, (uint32_t)value);
    }
}

/* The rigid ones are only in 2D. */
static uint32_t preset_count(const sq_ui *ui) {
    return sq_offers(ui->words, SQ_ACT_HARDEN) ? SQ_PRESET_COUNT : SQ_WOOD;
}

static void show_looks(sheet *page, const sq_body_reading *body) {
    static const uint32_t swatches[] = {0xff6b86, 0xffb23e, 0xffd84a, 0x8ddf4c,
                                        0x2cc4b8, 0x5aa9ff, 0xa98bfa, 0xf26fc0};
    static const char *const presets[SQ_PRESET_COUNT] = {"Balloon", "Water balloon", "Beach ball",
                                                         "Jelly",   "Rubber",        "Clay",
                                                         "Wood",    "Steel",         "Ice"};
    const sq_color now = body->color;
    char code[8];
    (void)snprintf(code, sizeof code, "#%02x%02x%02x", now.r, now.g, now.b);
    next_row(page, ROW);
    show_value(page, SQ_COLOR, code, code);
    for (uint32_t i = 0; i < SQ_COUNT_OF(swatches); i++) {
        const sq_box box =
            cell((sq_box){page->row.min, {page->row.max.x - VALUE_WIDTH, page->row.max.y}}, i,
                 SQ_COUNT_OF(swatches));
        if (sq_ui_button(page->ui, box, false, "Colour")) {
            ask(page, SQ_DO_SET, SQ_COLOR, (float)swatches[i]);
        }
        sq_ui_disc(page->ui, sq_box_center(box), 6.5f, sq_rgb(swatches[i]));
    }
    for (uint32_t i = 0; i < preset_count(page->ui); i++) {
        next_row(page, i % 3 == 0 ? 26.0f : 0.0f);
        page->row.min.y = page->row.max.y - 26.0f;
        if (sq_ui_labelled(page->ui, cell(page->row, i % 3, 3), false, presets[i],
                           "Make it of this material")) {
            ask(page, SQ_DO_PRESET, i, 0.0f);
        }
    }
}

static void show_integrators(sheet *page) {
    static const char *const labels[] = {[SQ_EULER] = "Euler", [SQ_HEUN] = "Heun"};
    next_row(page, 26.0f);
    for (uint32_t i = 0; i < SQ_COUNT_OF(labels); i++) {
        const bool on = page->status->probe->world(page->status->scene).integrator == i;
        if (sq_ui_labelled(page->ui, cell(page->row, i, 2), on, labels[i],
                           i == SQ_HEUN ? "Second order, at twice the steps"
                                        : "Semi-implicit, first order")) {
            ask(page, SQ_DO_INTEGRATOR, i, 0.0f);
        }
    }
}

static void show_title(const sheet *page, sq_item item, const sq_body_reading *body) {
    const uint32_t count = page->status->selection->count;
    const char *name =
        item.type == SQ_ITEM_BODY ? sq_kind_names[body->kind] : sq_item_names[item.type];
    if (item.type == SQ_ITEM_WATER) {
        name = "sea";
    } else if (item.type == SQ_ITEM_JOINT) {
        name = sq_joint_names[page->status->probe->joint_kind(page->status->scene, item)];
    }
    float right = page->row.max.x;
    if (item.type == SQ_ITEM_BODY && body->closed && sq_offers(page->ui->words, SQ_ACT_HARDEN)) {
        const bool rigid = body->kind == SQ_RIGID;
        const sq_box box = sq_rect(right - 54.0f, page->row.min.y + 2.0f, 54.0f, 21.0f);
        if (sq_ui_labelled(page->ui, box, rigid, "Rigid",
                           sq_tip_of(page->ui->words, SQ_ACT_HARDEN))) {
            ask(page, SQ_DO_HARDEN, 0, 0.0f);
            page->request->command.soft = rigid;
        }
        right = box.min.x - 6.0f;
    }
    char text[48];
    (void)snprintf(text, sizeof text, item.type == SQ_ITEM_WORLD ? "%c%s" : "%c%s %u",
                   toupper(name[0]), name + 1,
                   item.type == SQ_ITEM_BODY ? item.body.serial : item.index);
    sq_ui_text(page->ui, SQ_TITLE, SQ_LEFT, sq_v(page->row.min.x, page->row.min.y + 12.0f), text,
               SQ_WHITE);
    if (count != 1) {
        (void)snprintf(text, sizeof text, "and %u more", count - 1);
        sq_ui_text(page->ui, SQ_SMALL, SQ_RIGHT, sq_v(right, page->row.min.y + 13.0f),
                   count == 0 ? "Nothing is selected" : text, SQ_QUIET_TEXT);
    }
}

void sq_show_inspector(sq_ui *ui, const sq_status *status, sq_vec2 corner, sq_request *request) {
    const sq_item item = status->selection->count > 0 ? status->selection->items[0] : (sq_item){0};
    sq_property properties[SQ_PROPERTY_COUNT];
    float values[SQ_PROPERTY_COUNT];
    const uint32_t count = list_properties(status, item, properties, values);
    sq_liquid liquid = {0};
    const bool has_liquid = find_liquid(status, item, &liquid);
    const float height = 28.0f + 2.0f * PADDING - 4.0f + ROW * (float)(count + has_liquid) +
                         (item.type == SQ_ITEM_BODY ? ROW + 26.0f * (float)preset_count(ui) / 3.0f
                                                    : (item.type == SQ_ITEM_WORLD ? 26.0f : 0.0f));

    sq_ui_panel(ui, sq_rect(corner.x, corner.y, SQ_INSPECTOR_WIDTH, height));
    sheet page = {ui, status, request,
                  sq_rect(corner.x + PADDING, corner.y + PADDING - 3.0f,
                          SQ_INSPECTOR_WIDTH - 2.0f * PADDING, 28.0f),
                  item.type == SQ_ITEM_JOINT &&
                      status->probe->joint_kind(status->scene, item) == SQ_SLIDER};
    const sq_body_reading body = status->probe->body(status->scene, item.body);
    show_title(&page, item, &body);
    uint32_t shown = 0;
    for (; shown < count && (has_dial(properties[shown]) || is_switch(properties[shown]));
         shown++) {
        if (is_switch(properties[shown])) {
            show_switch(&page, properties[shown], values[shown] != 0.0f);
        } else {
            show_dial(&page, item.type, properties[shown], values[shown]);
        }
    }
    if (has_liquid) {
        show_liquids(&page, &liquid);
    }
    if (item.type == SQ_ITEM_BODY) {
        show_looks(&page, &body);
    } else if (item.type == SQ_ITEM_WORLD) {
        show_integrators(&page);
    }
    for (; shown < count; shown++) {
        show_label(&page, properties[shown], values[shown]);
    }
}
