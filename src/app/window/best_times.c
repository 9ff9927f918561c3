#include "app/window/best_times.h"

#include "app/stock_scenes.h"

#include <ctype.h>

/* A player's own level goes by its title, made fit for a file name. */
static sq_best name_level(const sq_level *level) {
    const bool own = level->stock == SQ_NONE;
    sq_best best = {0};
    (void)snprintf(best.level, sizeof best.level, "%s%.70s", own ? "own-" : "",
                   own ? sq_source_scene(level->source)->title
                       : sq_stock_scenes[level->stock].name);
    for (char *letter = best.level; *letter; letter++) {
        *letter =
            isalnum((unsigned char)*letter) || (unsigned char)*letter >= 0x80u ? *letter : '-';
    }
    sq_make_printable(best.level);
    return best;
}

static sq_place best_replay(const sq_level *level, bool create) {
    char name[128];
    (void)snprintf(name, sizeof name, "best/%s.sqr", name_level(level).level);
    return sq_data_place(name, create);
}

/* From where the level last began, if that is still remembered. */
static bool save_attempt(sq_level *level, sq_notes *notes) {
    sq_session *session = &level->source->session;
    sq_session_mark(session);
    sq_history attempt = session->history;
    for (uint32_t i = 0; i < session->history.records.count; i++) {
        const sq_record *record = &session->history.records.items[i];
        if (record->type == SQ_RECORD_JUMP && record->tick <= session->script_start) {
            attempt.records.items = &session->history.records.items[i];
            attempt.records.count = session->history.records.count - i;
        }
    }
    return sq_save_replay(best_replay(level, true).path, &attempt, notes);
}

sq_victory sq_record_win(sq_level *level, sq_user_settings *settings, sq_notes *notes) {
    const sq_best named = name_level(level);
    sq_victory victory = {.ticks = level->source->session.scene.challenge.ticks,
                          .best_before = sq_best_ticks(&settings->preferences, named.level),
                          .has_next = level->stock < sq_stock_scene_count - 1};
    if (victory.best_before == 0 || victory.ticks < victory.best_before) {
        sq_set_best(&settings->preferences, named.level, victory.ticks);
        sq_store_settings(settings, notes);
        victory.replay_saved = save_attempt(level, notes);
    }
    return victory;
}

bool sq_load_best_replay(sq_level *level, sq_messages *messages) {
    const uint32_t stock = level->stock;
    const bool loaded = sq_load_named(level, best_replay(level, false).path, messages);
    level->stock = stock;
    return loaded;
}
