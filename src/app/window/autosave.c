/* Saves and autosaves. */
#include "app/console.h"
#include "app/window/game.h"

#include <dirent.h>
#include <errno.h>
#include <signal.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#define AUTOSAVE_SECONDS 5.0
#define OFFER_SECONDS 30.0
#define AUTOSAVE_LIFE (30.0 * 24.0 * 3600.0) /* s, once there is a newer one */

/* Each running window has its own. */
static sq_place own_autosave(bool create) {
    char name[64];
    (void)snprintf(name, sizeof name, "unsaved/%ld.json", (long)getpid());
    return sq_data_place(name, create);
}

bool sq_save_game(sq_game *game, const char *path) {
    if (!sq_save_source(game->source, path, &game->messages.notes)) {
        return false;
    }
    game->keeper.saved = game->keeper.autosaved = game->source->session.changes;
    (void)snprintf(game->save_name, sizeof game->save_name, "%s", sq_file_name(path));
    (void)unlink(own_autosave(false).path);
    sq_say(&game->messages, "Saved the scene as %s", path);
    return true;
}

void sq_autosave(sq_game *game, bool at_once) {
    sq_keeper *keeper = &game->keeper;
    const sq_session *session = &game->source->session;
    const double start = sq_seconds_now();
    const bool unsaved =
        session->changes != keeper->saved && (at_once || session->changes != keeper->autosaved);
    if (!unsaved || session->scene.challenge.body_count > 0 ||
        (!at_once && (start < keeper->next_time || game->editor.tools.pressed))) {
        return;
    }
    const sq_place place = own_autosave(true);
    if (place.path[0] && !sq_save_source(game->source, place.path, &game->messages.notes) &&
        !keeper->warned) {
        sq_warn(&game->messages.notes, "There is no autosave: %s", game->messages.notes.error);
        keeper->warned = true;
    }
    keeper->autosaved = session->changes;
    /* A scene that is slow to save is saved less often. */
    keeper->next_time = start + AUTOSAVE_SECONDS + 50.0 * (sq_seconds_now() - start);
}

static bool is_orphan(const char *name) {
    char *end = NULL;
    const long owner = strtol(name, &end, 10);
    return owner > 0 && owner <= INT32_MAX && strcmp(end, ".json") == 0 &&
           (owner == getpid() || (kill((pid_t)owner, 0) != 0 && errno == ESRCH));
}

/* Returns the time of the newest, and its name. Those older than `too_old` are deleted. */
static double scan_autosaves(DIR *folder, double too_old, char name[NAME_MAX + 1]) {
    double newest = -1.0;
    rewinddir(folder);
    for (const struct dirent *entry; (entry = readdir(folder));) {
        struct stat facts;
        if (!is_orphan(entry->d_name) || fstatat(dirfd(folder), entry->d_name, &facts, 0) != 0) {
            continue;
        }
        const double time = (double)facts.st_mtim.tv_sec + 1e-9 * (double)facts.st_mtim.tv_nsec;
        if (time < too_old) {
            (void)unlinkat(dirfd(folder), entry->d_name, 0);
        } else if (time > newest) {
            newest = time;
            (void)snprintf(name, NAME_MAX + 1, "%s", entry->d_name);
        }
    }
    return newest;
}

/* It moves to a name of its own, where this run's autosaves cannot replace it. */
void sq_find_autosave(sq_game *game) {
    DIR *folder = opendir(sq_data_place("unsaved", false).path);
    char name[NAME_MAX + 1] = "";
    if (!folder) {
        return;
    }
    if (scan_autosaves(folder, scan_autosaves(folder, 0.0, name) - AUTOSAVE_LIFE, name) >= 0.0 &&
        renameat(dirfd(folder), name, dirfd(folder), "offered.json") == 0) {
        game->keeper.offered = sq_data_place("unsaved/offered.json", false);
        game->keeper.offered_until = sq_seconds_now() + OFFER_SECONDS;
    }
    (void)closedir(folder);
}

void sq_close_offer(sq_game *game, bool restored) {
    sq_keeper *keeper = &game->keeper;
    if (restored) {
        (void)rename(keeper->offered.path, own_autosave(true).path);
        (void)snprintf(game->save_name, sizeof game->save_name, "scene.json");
        keeper->saved--; /* it is still unsaved */
    } else {
        (void)unlink(keeper->offered.path);
    }
}
