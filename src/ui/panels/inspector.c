/* Sliders and typed values for the selection or, with none, for the world. */
#include "scene/names.h"
#include "ui/hud.h"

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

/* The slider runs from `low` to `high`, by factors if `logarithmic`. Typed values may go beyond. */
typedef struct dial {
    const char *label, *unit;
    float low, high;
    bool logarithmic, has_zero;
    const char *tip;
} dial;

/* clang-format off */
static const dial dials[SQ_PROPERTY_COUNT] = {
    [SQ_MASS]         = {"Mass", "kg", 0.01f, 100.0f, true, false, "Shared among its particles"},
    [SQ_REST]         = {"Rest length", "m", 0.01f, 10.0f, true, false, "The length at which it neither pulls nor pushes"},
    [SQ_STIFFNESS]    = {"Stiffness", "N/m", 0.1f, 1e5f, true, false, "Force for each metre of stretch. Ropes stiffen until it is set"},
    [SQ_DAMPING]      = {"Damping", "N·s/m", 0.001f, 100.0f, true, true, "The force against the speed of stretching"},
    [SQ_CALM]         = {"Calm", "/s", 0.1f, 50.0f, true, true, "How fast its wobble dies away"},
    [SQ_GAS]          = {"Gas (nRT)", "J", 0.5f, 1e4f, true, true, "Pressure times the room that it fills"},
    [SQ_MOLES]        = {"Amount", "mol", 2e-4f, 5.0f, true, true, "The same gas, counted in moles"},
    [SQ_TEMPERATURE]  = {"Temperature", "K", 20.0f, 2000.0f, true, false, "Warmer gas pushes harder"},
    [SQ_FRICTION]     = {"Friction", "", 0.0f, 2.0f, false, false, "Two surfaces grip with the root of the product of theirs"},
    [SQ_BOUNCE]       = {"Bounce", "", 0.0f, 1.0f, false, false, "The share of the speed that it gives back"},
    [SQ_TEAR]         = {"Tear strain", "", 0.02f, 3.0f, true, true, "It breaks when stretched by this share; 0 for never"},
    [SQ_YIELD]        = {"Yield strain", "", 0.01f, 1.0f, true, true, "Past this it keeps its dents; 0 for never"},
    [SQ_LIFT]         = {"Lift", "× g", 0.0f, 5.0f, false, false, "Above 1 it floats"},
    [SQ_MOTOR_SPEED]  = {"Motor speed", "rad/s", -30.0f, 30.0f, false, false, "Counter-clockwise"},
    [SQ_MOTOR_TORQUE] = {"Torque", "N·m", 0.1f, 1000.0f, true, true, "The most that its motor gives; 0 for none"},
    [SQ_MUSCLE_SWING] = {"Muscle", "", 0.0f, 0.9f, false, false, "The share by which its rest length swings"},
    [SQ_MUSCLE_RATE]  = {"Beat", "Hz", 0.0f, 5.0f, false, false, "Swings in a second"},
    [SQ_MUSCLE_PHASE] = {"Phase", "turns", 0.0f, 1.0f, false, false, "Where in its swing it is now"},
    [SQ_DENSITY]      = {"Density", "kg/m²", 0.1f, 20.0f, true, false, "Whatever is less dense floats"},
    [SQ_GRAVITY_Y]    = {"Gravity up", "m/s²", -30.0f, 30.0f, false, false, "On Earth it is -9.81"},
    [SQ_GRAVITY_X]    = {"Gravity right", "m/s²", -30.0f, 30.0f, false, false, NULL},
    [SQ_GRAVITY_Z]    = {"Gravity front", "m/s²", -30.0f, 30.0f, false, false, "Along z; right is along x"},
    [SQ_DRAG]         = {"Drag", "/s", 0.01f, 20.0f, true, true, "How fast all motion dies away"},
    [SQ_WIND_X]       = {"Wind right", "m/s", -20.0f, 20.0f, false, false, NULL},
    [SQ_WIND_Y]       = {"Wind up", "m/s", -20.0f, 20.0f, false, false, NULL},
    [SQ_WIND_Z]       = {"Wind front", "m/s", -20.0f, 20.0f, false, false, "Along z; right is along x"},
    [SQ_GUSTS]        = {"Gusts", "", 0.0f, 1.0f, false, false, "The share by which the wind varies"},
    [SQ_RADIUS]       = {"Radius", "m", 0.0f, 5.0f, false, false, "How far it reaches beyond its box"},
    [SQ_STICKINESS]   = {"Stickiness", "N", 0.1f, 1000.0f, true, true, "The pull that it takes to free each particle that touches it"},
    [SQ_TACK]         = {"Tack", "N·s", 0.01f, 100.0f, true, true, "What it takes from the rebound of a loose particle"},
    [SQ_REPULSION]    = {"Repulsion", "m/s²", -100.0f, 100.0f, false, false, "How hard it pushes things away, 1 m off"},
    [SQ_STRENGTH]     = {"Pull", "m/s²", -100.0f, 100.0f, false, false, "How hard it draws things in, 1 m off; below zero it pushes"},
    [SQ_FALLOFF]      = {"Falloff", "", 0.0f, 3.0f, false, false, "The power of the distance by which it weakens; gravity's is 2"}};

/* What these mean for an attractor. */
static const dial attractor_dials[SQ_PROPERTY_COUNT] = {
    [SQ_STIFFNESS]    = {"Centring", "N/m", 0.1f, 1000.0f, true, true, "A spring to each body's centre of mass"},
    [SQ_DAMPING]      = {"Damping", "N·s/m", 0.01f, 100.0f, true, true, "The force against the speed of each body's centre"},
    [SQ_RADIUS]       = {"Core", "m", 0.0f, 5.0f, false, false, "Within this its pull fades away"}};
/* clang-format on */

typedef struct sheet {
    sq_ui *ui;
    const sq_status *status;
    sq_request *request;
    sq_box row;
} sheet;

static float share_of(const dial *form, float value) {
    return form->logarithmic
               ? logf(sq_max(value, form->low) / form->low) / logf(form->high / form->low)
               : (value - form->low) / (form->high - form->low);
}

/* To a round number, and to zero near it. */
static float value_at(const dial *form, float share) {
    if (!form->logarithmic) {
        const double step = pow(10.0, floor(log10((form->high - form->low) / 40.0)));
        const double value = form->low + share * (form->high - form->low);
        return fabs(value) < 0.015 * (form->high - form->low) ? 0.0f
                                                              : (float)(step * round(value / step));
    }
    const double value = form->low * pow((double)form->high / form->low, share);
    const double step = pow(10.0, floor(log10(value)) - 1.0);
    return form->has_zero && share < 0.01f ? 0.0f : (float)(step * round(value / step));
}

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
        ask(page, SQ_DO_SET, property, value);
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

static void show_dial(sheet *page, sq_item_type type, sq_property property, float value) {
    const dial *form = type == SQ_ITEM_ATTRACTOR && attractor_dials[property].label
                           ? &attractor_dials[property]
                           : &dials[property];
    const sq_box row = labelled_row(page, form->label);
    float share = share_of(form, value);
    const sq_box slider = {{row.min.x + LABEL_WIDTH - 6.0f, row.min.y},
                           {row.max.x - VALUE_WIDTH + 2.0f, row.max.y - 0.01f}};
    if (sq_ui_slider(page->ui, slider, &share, form->tip) &&
        fabsf(value_at(form, share) - value) > 1e-4f * fabsf(value)) {
        ask(page, SQ_DO_SET, property, value_at(form, share));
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

/* In the order of their rows: the dials, then what labels a thing for a game. */
static uint32_t list_properties(const sq_status *status, sq_item item, sq_property *found,
                                float *values) {
    static const sq_property labels[] = {SQ_CATEGORY, SQ_MASK, SQ_USER_DATA};
    uint32_t count = 0;
    for (uint32_t i = 0; i < SQ_PROPERTY_COUNT; i++) {
        const sq_property property = nth_dial(i);
        if (dials[property].label &&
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
    for (uint32_t i = 0; i < SQ_PRESET_COUNT; i++) {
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
    char text[48];
    (void)snprintf(text, sizeof text, item.type == SQ_ITEM_WORLD ? "%c%s" : "%c%s %u",
                   toupper(name[0]), name + 1,
                   item.type == SQ_ITEM_BODY ? item.body.serial : item.index);
    sq_ui_text(page->ui, SQ_TITLE, SQ_LEFT, sq_v(page->row.min.x, page->row.min.y + 12.0f), text,
               SQ_WHITE);
    if (count != 1) {
        (void)snprintf(text, sizeof text, "and %u more", count - 1);
        sq_ui_text(page->ui, SQ_SMALL, SQ_RIGHT, sq_v(page->row.max.x, page->row.min.y + 13.0f),
                   count == 0 ? "Nothing is selected" : text, SQ_QUIET_TEXT);
    }
}

void sq_show_inspector(sq_ui *ui, const sq_status *status, sq_vec2 corner, sq_request *request) {
    const sq_item item = status->selection->count > 0 ? status->selection->items[0] : (sq_item){0};
    sq_property properties[SQ_PROPERTY_COUNT];
    float values[SQ_PROPERTY_COUNT];
    const uint32_t count = list_properties(status, item, properties, values);
    const float height =
        28.0f + 2.0f * PADDING - 4.0f + ROW * (float)count +
        (item.type == SQ_ITEM_BODY ? ROW + 52.0f : (item.type == SQ_ITEM_WORLD ? 26.0f : 0.0f));

    sq_ui_panel(ui, sq_rect(corner.x, corner.y, SQ_INSPECTOR_WIDTH, height));
    sheet page = {ui, status, request,
                  sq_rect(corner.x + PADDING, corner.y + PADDING - 3.0f,
                          SQ_INSPECTOR_WIDTH - 2.0f * PADDING, 28.0f)};
    const sq_body_reading body = status->probe->body(status->scene, item.body);
    show_title(&page, item, &body);
    uint32_t shown = 0;
    for (; shown < count && dials[properties[shown]].label; shown++) {
        show_dial(&page, item.type, properties[shown], values[shown]);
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
