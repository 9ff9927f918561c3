/* The gallery of scenes and challenges, and the settings. */
#include "ui/hud.h"
#include "ui/panels/dialogs.h"

#include <stdio.h>

#define PADDING 16.0f
#define GAP 10.0f
#define CAPTION 22.0f
#define ASPECT (9.0f / 16.0f)

static sq_range cards_of(const sq_menu *menu, sq_menu_tab tab) {
    sq_range cards = {0, 0};
    for (uint32_t i = 0; i < menu->count; i++) {
        cards.first = cards.count == 0 ? i : cards.first;
        cards.count += menu->cards[i].tab == tab;
    }
    return cards;
}

/* Past the last card of one tab comes the first of the next. */
void sq_move_in_menu(sq_menu *menu, sq_action arrow) {
    const uint32_t stride =
        arrow == SQ_ACT_UP || arrow == SQ_ACT_DOWN ? menu->columns % menu->count : 1;
    menu->cursor = (menu->cursor +
                    (arrow == SQ_ACT_LEFT || arrow == SQ_ACT_UP ? menu->count - stride : stride)) %
                   menu->count;
    menu->tab = menu->cards[menu->cursor].tab;
}

static void draw_picture(const sq_ui *ui, sq_box box, const sq_image *picture) {
    sq_use_texture(ui->list, picture);
    const uint32_t first = sq_next_vertex(ui->list);
    for (uint32_t i = 0; i < 4; i++) {
        const sq_vec2 corner = {i % 2 ? box.max.x : box.min.x, i / 2 ? box.max.y : box.min.y};
        SQ_PUSH(ui->list->vertices, (sq_vertex){sq_scale(corner, ui->scale),
                                                sq_rgb(0xffffff),
                                                {i % 2 ? 1.0f : 0.0f, i / 2 ? 1.0f : 0.0f}});
    }
    sq_add_strip(ui->list, first, first + 2, 2);
    sq_use_texture(ui->list, NULL);
}

static bool show_card(sq_ui *ui, const sq_card *card, sq_box box, bool lit) {
    const sq_box picture = {box.min, {box.max.x, box.max.y - CAPTION}};
    const bool clicked = sq_ui_button(ui, sq_box_grow(box, 4.0f), lit, NULL);
    if (card->picture.pixels) {
        draw_picture(ui, picture, &card->picture);
    } else {
        sq_ui_box(ui, picture, 1.0f, sq_rgb(SQ_INK));
    }
    sq_ui_clipped(ui, SQ_PLAIN, sq_v(box.min.x + 2.0f, box.max.y - 0.45f * CAPTION),
                  sq_box_size(box).x - 4.0f, card->title, false, SQ_WHITE);
    if (card->best_ticks > 0) {
        const sq_box badge = sq_rect(picture.max.x - 62.0f, picture.min.y + 4.0f, 58.0f, 18.0f);
        sq_ui_box(ui, badge, 6.0f, sq_rgb(SQ_GOAL));
        sq_ui_text(ui, SQ_SMALL, SQ_CENTER, sq_box_center(badge),
                   sq_format_ticks(card->best_ticks, true).text, SQ_INK);
    }
    return clicked;
}

/* With as many columns as make the cards largest. */
static float card_width(sq_vec2 room, uint32_t count, uint32_t *columns) {
    float best = 0.0f;
    for (uint32_t across = 1; across <= count; across++) {
        const uint32_t rows = (count + across - 1) / across;
        const float width = sq_min((room.x + GAP) / (float)across - GAP,
                                   ((room.y + GAP) / (float)rows - GAP - CAPTION) / ASPECT);
        *columns = width > best ? across : *columns;
        best = sq_max(best, width);
    }
    return best;
}

static bool show_cards(sq_ui *ui, sq_menu *menu, sq_box room) {
    const sq_range cards = cards_of(menu, menu->tab);
    const float width =
        card_width(sq_sub(sq_box_size(room), sq_v(0.0f, 40.0f)), cards.count, &menu->columns);
    const float left = sq_box_center(room).x - 0.5f * ((width + GAP) * (float)menu->columns - GAP);
    const bool moved = sq_distance(menu->pointer, ui->pointer) > 0.0f;
    menu->cursor = sq_range_has(cards, menu->cursor) ? menu->cursor : cards.first;
    menu->pointer = ui->pointer;
    bool chosen = false;
    for (uint32_t i = 0; i < cards.count; i++) {
        const uint32_t row = i / menu->columns;
        const sq_box box = sq_rect(left + (width + GAP) * (float)(i % menu->columns),
                                   room.min.y + (ASPECT * width + CAPTION + GAP) * (float)row,
                                   width, ASPECT * width + CAPTION);
        const bool clicked =
            show_card(ui, &menu->cards[cards.first + i], box, menu->cursor == cards.first + i);
        menu->cursor =
            clicked || (moved && sq_ui_hovered(ui, box)) ? cards.first + i : menu->cursor;
        chosen |= clicked;
    }
    (void)sq_ui_paragraph(ui, SQ_PLAIN, SQ_CENTER, sq_v(sq_box_center(room).x, room.max.y - 20.0f),
                          sq_box_size(room).x, sq_ui_hint(ui, menu->cards[menu->cursor].hint).text,
                          SQ_SOFT_TEXT);
    return chosen;
}

static void show_settings(sq_ui *ui, const sq_menu *menu, sq_box room, sq_action *chosen) {
    static const sq_action switches[] = {SQ_ACT_MUTE, SQ_ACT_COLOR_BLIND, SQ_ACT_FULLSCREEN};
    static const char *const labels[] = {"Mute the sound", "Colour-blind strain colours",
                                         "Full screen"};
    const float left = sq_box_center(room).x - 180.0f;
    float y = room.min.y + 30.0f;
    char text[16];
    (void)snprintf(text, sizeof text, "%.0f%%", 100.0 * menu->ui_scale);
    sq_ui_text(ui, SQ_PLAIN, SQ_LEFT, sq_v(left, y + 15.0f), "Size of the interface", SQ_WHITE);
    sq_ui_action(ui, sq_rect(left + 240.0f, y, 30.0f, 30.0f), SQ_ACT_SMALLER, false, chosen);
    sq_ui_text(ui, SQ_STRONG, SQ_CENTER, sq_v(left + 300.0f, y + 15.0f), text, SQ_WHITE);
    sq_ui_action(ui, sq_rect(left + 330.0f, y, 30.0f, 30.0f), SQ_ACT_LARGER, false, chosen);
    for (uint32_t i = 0; i < SQ_COUNT_OF(switches); i++) {
        const bool on = menu->on[switches[i]];
        y += 44.0f;
        sq_ui_text(ui, SQ_PLAIN, SQ_LEFT, sq_v(left, y + 15.0f), labels[i], SQ_WHITE);
        *chosen = sq_ui_labelled(ui, sq_rect(left + 240.0f, y, 120.0f, 30.0f), on,
                                 on ? "On" : "Off", sq_tip_of(ui->words, switches[i]))
                      ? switches[i]
                      : *chosen;
    }
    y += 44.0f;
    sq_ui_text(ui, SQ_PLAIN, SQ_LEFT, sq_v(left, y + 15.0f), "Keys", SQ_WHITE);
    if (sq_ui_labelled(ui, sq_rect(left + 240.0f, y, 120.0f, 30.0f), false, "Change…", NULL)) {
        *chosen = SQ_ACT_HELP;
    }
}

sq_action sq_show_menu(sq_ui *ui, sq_menu *menu) {
    static const char *const tabs[SQ_TAB_COUNT] = {"Sandbox", "3D", "Challenges", "Settings"};
    static const sq_action files[] = {SQ_ACT_QUIT, SQ_ACT_SAVE, SQ_ACT_OPEN, SQ_ACT_NEW};
    const sq_box panel = sq_ui_dialog(ui, sq_v(1120.0f, 660.0f));
    const sq_box inner = sq_box_grow(panel, -PADDING);
    sq_action chosen = SQ_ACT_NOTHING;
    for (uint32_t i = 0; i < SQ_TAB_COUNT; i++) {
        menu->tab =
            sq_ui_labelled(ui, sq_rect(inner.min.x + 90.0f * (float)i, inner.min.y, 84.0f, 30.0f),
                           menu->tab == i, tabs[i], NULL)
                ? (sq_menu_tab)i
                : menu->tab;
    }
    chosen = sq_ui_labelled(ui, sq_rect(inner.max.x - 84.0f, inner.min.y, 84.0f, 30.0f), false,
                            "Play on", "Close the menu")
                 ? SQ_ACT_MENU
                 : chosen;
    for (uint32_t i = 0; i < SQ_COUNT_OF(files); i++) {
        sq_ui_action(ui,
                     sq_rect(inner.max.x - 162.0f - 64.0f * (float)i, inner.min.y, 58.0f, 30.0f),
                     files[i], false, &chosen);
    }
    const sq_box room = {{inner.min.x, inner.min.y + 46.0f}, inner.max};
    if (menu->tab == SQ_TAB_SETTINGS) {
        show_settings(ui, menu, room, &chosen);
    } else if (show_cards(ui, menu, room)) {
        chosen = SQ_ACT_TAKE_OVER;
    }
    return chosen;
}
