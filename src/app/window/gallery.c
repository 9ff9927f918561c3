/* The menu's cards, and winning a challenge. */
#include "app/stock_scenes.h"
#include "app/window/game.h"

#include <ctype.h>
#include <string.h>

#define THUMBNAIL_WIDTH 256.0f /* pt */
#define THUMBNAIL_STAMP ((uint64_t)1 << 62u)

enum {
    POSE_TICKS = 100,
    MOST_POSED = 3000 /* particles */
};

static void list_cards(sq_game *game) {
    sq_menu *menu = &game->menu;
    menu->cards = sq_allocate(sq_stock_scene_count, sizeof *menu->cards);
    for (sq_scene scene;
         menu->count < sq_stock_scene_count &&
         sq_read_stock_scene(&sq_stock_scenes[menu->count], &scene, &game->messages.notes);
         sq_free_scene(&scene)) {
        sq_card *card = &menu->cards[menu->count++];
        memcpy(card->title, scene.title, sizeof card->title);
        memcpy(card->hint, scene.hint, sizeof card->hint);
        card->is_challenge = scene.challenge.body_count > 0;
    }
}

void sq_open_menu(sq_game *game) {
    sq_menu *menu = &game->menu;
    if (!menu->cards) {
        list_cards(game);
    }
    for (uint32_t i = 0; i < menu->count; i++) {
        menu->cards[i].best_ticks =
            sq_best_ticks(&game->settings.preferences, sq_stock_scenes[i].name);
    }
    menu->cursor = game->level.stock < menu->count ? game->level.stock : 0;
    menu->tab = menu->cards[menu->cursor].is_challenge ? SQ_TAB_CHALLENGES : SQ_TAB_SANDBOX;
    menu->pointer = game->ui.pointer;
    sq_show_screen(game, SQ_SCREEN_MENU);
}

static void develop(sq_game *game, uint32_t index) {
    sq_scene scene;
    if (!sq_read_stock_scene(&sq_stock_scenes[index], &scene, &game->messages.notes)) {
        return;
    }
    const float width = 16.0f * roundf(THUMBNAIL_WIDTH * game->ui.scale / 16.0f);
    sq_studio studio = sq_open_studio(&scene, sq_v(width, width * 9.0f / 16.0f), 0);
    for (uint32_t tick = 0; tick < POSE_TICKS && scene.world->particles.count <= MOST_POSED;
         tick++) {
        sq_scene_tick(&scene, NULL);
    }
    sq_image *picture = &game->menu.cards[index].picture;
    *picture = *sq_shoot(&studio, &scene, POSE_TICKS);
    picture->pixels =
        sq_duplicate(picture->pixels, (size_t)picture->width * picture->height, sizeof(uint32_t));
    picture->stamp = THUMBNAIL_STAMP + index;
    for (size_t i = 0; i < (size_t)picture->width * picture->height; i++) {
        picture->pixels[i] |= 0xff000000u;
    }
    sq_close_studio(&studio);
    sq_free_scene(&scene);
}

bool sq_develop_card(sq_game *game) {
    const sq_menu *menu = &game->menu;
    for (uint32_t i = 0; i < menu->count; i++) {
        if (!menu->cards[i].picture.pixels &&
            menu->cards[i].is_challenge == (menu->tab == SQ_TAB_CHALLENGES)) {
            develop(game, i);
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

/* A player's own level goes by its title, made fit for a file name. */
static sq_best name_level(const sq_game *game) {
    const bool own = game->level.stock == SQ_NONE;
    sq_best best = {0};
    (void)snprintf(best.level, sizeof best.level, "%s%.70s", own ? "own-" : "",
                   own ? sq_source_scene(game->level.source)->title
                       : sq_stock_scenes[game->level.stock].name);
    for (char *letter = best.level; *letter; letter++) {
        *letter =
            isalnum((unsigned char)*letter) || (unsigned char)*letter >= 0x80u ? *letter : '-';
    }
    sq_make_printable(best.level);
    return best;
}

static sq_place best_replay(const sq_game *game, bool create) {
    char name[128];
    (void)snprintf(name, sizeof name, "best/%s.sqr", name_level(game).level);
    return sq_data_place(name, create);
}

/* From where the level last began, if that is still remembered. */
static bool save_attempt(sq_game *game) {
    sq_session *session = &game->level.source->session;
    sq_session_mark(session);
    sq_history attempt = session->history;
    for (uint32_t i = 0; i < session->history.records.count; i++) {
        const sq_record *record = &session->history.records.items[i];
        if (record->type == SQ_RECORD_JUMP && record->tick <= session->script_start) {
            attempt.records.items = &session->history.records.items[i];
            attempt.records.count = session->history.records.count - i;
        }
    }
    return sq_save_replay(best_replay(game, true).path, &attempt, &game->messages.notes);
}

void sq_celebrate(sq_game *game) {
    const sq_challenge *challenge = &game->level.source->session.scene.challenge;
    const sq_best level = name_level(game);
    game->victory =
        (sq_victory){challenge->ticks, sq_best_ticks(&game->settings.preferences, level.level),
                     game->level.stock < sq_stock_scene_count - 1, false};
    sq_show_screen(game, SQ_SCREEN_VICTORY);
    if (game->victory.best_before == 0 || challenge->ticks < game->victory.best_before) {
        sq_set_best(&game->settings.preferences, level.level, challenge->ticks);
        sq_store_settings(&game->settings, &game->messages.notes);
        game->victory.replay_saved = save_attempt(game);
    }
    sq_play_fanfare(&game->feedback, challenge->goal);
}

void sq_watch_best(sq_game *game) {
    const uint32_t stock = game->level.stock;
    if (sq_enter_level(
            game, sq_load_named(&game->level, best_replay(game, false).path, &game->messages))) {
        game->level.stock = stock;
    } else {
        sq_show_screen(game, SQ_SCREEN_PLAY);
        sq_say_error(&game->messages);
    }
}
