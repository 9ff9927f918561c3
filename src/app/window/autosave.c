#include "app/window/autosave.h"

#include "app/console.h"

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

void sq_mark_saved(sq_autosave *autosave, const sq_source *source) {
    autosave->saved = autosave->autosaved = source->session.changes;
}

void sq_delete_autosave(void) {
    (void)unlink(own_autosave(false).path);
}

void sq_autosave_now(sq_autosave *autosave, const sq_source *source, sq_notes *notes) {
    const sq_session *session = &source->session;
    if (session->changes == autosave->saved || session->scene.challenge.body_count > 0) {
        return;
    }
    const double start = sq_seconds_now();
    const sq_place place = own_autosave(true);
    if (place.path[0] && !sq_save_source(source, place.path, notes) && !autosave->warned) {
        sq_warn(notes, "There is no autosave: %s", notes->error);
        autosave->warned = true;
    }
    autosave->autosaved = session->changes;
    /* A scene that is slow to save is saved less often. */
    autosave->next_time = start + AUTOSAVE_SECONDS + 50.0 * (sq_seconds_now() - start);
}

void sq_autosave_if_due(sq_autosave *autosave, const sq_source *source, sq_notes *notes) {
    if (source->session.changes != autosave->autosaved && sq_seconds_now() >= autosave->next_time) {
        sq_autosave_now(autosave, source, notes);
    }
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
void sq_find_offer(sq_autosave *autosave) {
    DIR *folder = opendir(sq_data_place("unsaved", false).path);
    char name[NAME_MAX + 1] = "";
    if (!folder) {
        return;
    }
    if (scan_autosaves(folder, scan_autosaves(folder, 0.0, name) - AUTOSAVE_LIFE, name) >= 0.0 &&
        renameat(dirfd(folder), name, dirfd(folder), "offered.json") == 0) {
        autosave->offered = sq_data_place("unsaved/offered.json", false);
        autosave->offered_until = sq_seconds_now() + OFFER_SECONDS;
    }
    (void)closedir(folder);
}

bool sq_expire_offer(sq_autosave *autosave) {
    const bool expired =
        autosave->offered_until > 0.0 && sq_seconds_now() > autosave->offered_until;
    autosave->offered_until = expired ? 0.0 : autosave->offered_until;
    return expired;
}

void sq_accept_offer(sq_autosave *autosave) {
    (void)rename(autosave->offered.path, own_autosave(true).path);
    autosave->saved--; /* it is still unsaved */
}

void sq_discard_offer(sq_autosave *autosave) {
    autosave->offered_until = 0.0;
    (void)unlink(autosave->offered.path);
}
