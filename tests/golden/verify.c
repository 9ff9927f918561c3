/* golden REPLAY...: each must come out bit for bit. It needs no SDL, so it runs on any processor.
 */
#include "formats/open.h"

#include "play/playback.h"
#include "play/threads.h"

#include <inttypes.h>
#include <stdio.h>

static bool verify(const char *path, const sq_workers *workers, sq_notes *notes) {
    sq_opened opened;
    sq_playback playback = {0};
    bool same = sq_open_file(path, &opened, notes) &&
                sq_start_playback(&playback, &opened.history, opened.ops, path, notes);
    playback.check_keyframes = true;
    playback.workers = workers;
    while (same && !sq_playback_finished(&playback)) {
        sq_playback_tick(&playback, notes);
    }
    if (same && sq_playback_approximate(&playback)) {
        same = sq_fail(notes, "%s: the simulation version has risen, so run scripts/remake-replays",
                       path);
    } else if (same && playback.diverged) {
        same = sq_fail(notes,
                       "%s: it differs at tick %" PRIu64
                       "; if the physics was meant to change, raise SQ_SIMULATION_VERSION",
                       path, playback.first_bad_tick);
    } else if (same && !playback.broken) {
        (void)printf("%s: %016" PRIx64 " with %s\n", path, opened.ops->hash(&playback.scene),
                     sq_vector_name());
    }
    same = same && !playback.broken;
    sq_end_playback(&playback);
    sq_free_opened(&opened);
    return same;
}

int main(int count, char **arguments) {
    sq_workers workers = sq_start_threads(3);
    sq_notes notes = {0};
    bool same = count > 1;
    for (int i = 1; same && i < count; i++) {
        same = verify(arguments[i], &workers, &notes);
    }
    (void)puts(same ? "all the same" : notes.error);
    sq_stop_threads(&workers);
    return !same;
}
