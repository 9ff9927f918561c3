#include "app/window/gallery.h"

#include "app/dimension/dimension.h"
#include "app/stock_scenes.h"
#include "app/studio.h"

#include <string.h>

#define THUMBNAIL_WIDTH 256.0f /* pt */
#define THUMBNAIL_STAMP ((uint64_t)1 << 62u)

enum {
    POSE_TICKS = 100,
    MOST_POSED = 3000 /* particles */
};

static void list_cards(sq_menu *menu, sq_notes *notes) {
    menu->cards = sq_allocate(sq_stock_scene_count, sizeof *menu->cards);
    for (sq_scene scene; menu->count < sq_stock_scene_count &&
                         sq_read_stock_scene(&sq_stock_scenes[menu->count], &scene, notes);
         sq_free_scene(&scene)) {
        sq_card *card = &menu->cards[menu->count++];
        memcpy(card->title, scene.title, sizeof card->title);
        memcpy(card->hint, scene.hint, sizeof card->hint);
        card->tab = scene.challenge.body_count > 0 ? SQ_TAB_CHALLENGES
                                                   : sq_dimension_of(sq_ops_for_scene(&scene))->tab;
    }
}

void sq_prepare_menu(sq_menu *menu, uint32_t stock, const sq_preferences *preferences,
                     sq_notes *notes) {
    if (!menu->cards) {
        list_cards(menu, notes);
    }
    for (uint32_t i = 0; i < menu->count; i++) {
        menu->cards[i].best_ticks = sq_best_ticks(preferences, sq_stock_scenes[i].name);
    }
    menu->cursor = stock < menu->count ? stock : 0;
    menu->tab = menu->cards[menu->cursor].tab;
}

static void draw_thumbnail(sq_menu *menu, sq_easel *easel, uint32_t index, float scale,
                           sq_notes *notes) {
    sq_opened opened;
    if (!sq_open_stock_scene(&sq_stock_scenes[index], &opened, notes)) {
        return;
    }
    const float width = 16.0f * roundf(THUMBNAIL_WIDTH * scale / 16.0f);
    sq_studio studio = sq_open_studio(easel, &opened.scene, sq_v(width, width * 9.0f / 16.0f), 0);
    for (uint32_t tick = 0;
         tick < POSE_TICKS && opened.ops->measure(&opened.scene).particles <= MOST_POSED; tick++) {
        opened.ops->tick(&opened.scene, NULL);
    }
    sq_image *picture = &menu->cards[index].picture;
    const sq_image *shot = sq_shoot(&studio, &opened.scene, POSE_TICKS, &(sq_notes){0});
    *picture = shot ? *shot : (sq_image){&(uint32_t){SQ_SKY_BOTTOM}, 1, 1, 0};
    picture->pixels =
        sq_duplicate(picture->pixels, (size_t)picture->width * picture->height, sizeof(uint32_t));
    picture->stamp = THUMBNAIL_STAMP + index;
    for (size_t i = 0; i < (size_t)picture->width * picture->height; i++) {
        picture->pixels[i] |= 0xff000000u;
    }
    sq_close_studio(&studio);
    sq_free_opened(&opened);
}

bool sq_draw_next_thumbnail(sq_menu *menu, sq_easel *easel, float scale, sq_notes *notes) {
    for (uint32_t i = 0; i < menu->count; i++) {
        if (!menu->cards[i].picture.pixels && menu->cards[i].tab == menu->tab) {
            draw_thumbnail(menu, easel, i, scale, notes);
            return true;
        }
    }
    return false;
}

void sq_free_menu(sq_menu *menu) {
    for (uint32_t i = 0; i < menu->count; i++) {
        free(menu->cards[i].picture.pixels);
    }
    free(menu->cards);
}
