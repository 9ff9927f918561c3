/* A libFuzzer target for each parser. TARGET names the one to build. */
#include "app/studio.h"
#include "app/terminal/input.h"
#include "formats/codec_parts.h"
#include "formats/gzip.h"
#include "formats/open.h"
#include "formats/preferences.h"
#include "formats/replay.h"
#include "formats/svg_losses.h"
#include "formats/svg_variables.h"
#include "formats/world_2d.h"
#include "formats/world_3d.h"
#include "import/import3d.h"
#include "import/mesh3d/surface.h"
#include "io/encoding.h"
#include "io/files.h"
#include "io/image_header.h"
#include "io/text.h"
#include "play/playback.h"
#include "play/session.h"
#include "scene/scene_json.h"
#include "ui/keys/saved_keys.h"

#include <string.h>
#include <unistd.h>

#ifndef TARGET
#define TARGET fuzz_scene
#endif

enum {
    MOST_TICKED = 400 /* particles */,
    TICKS = 6
};

static bool is_small(const sq_scene *scene) {
    const sq_scene_size size = sq_ops_for_scene(scene)->measure(scene);
    return size.particles + size.liquid <= MOST_TICKED && size.springs <= 10 * MOST_TICKED;
}

/* Whatever is read must run, draw, and come back from a save with the same hash. */
static void exercise(sq_scene scene, sq_notes *notes) {
    sq_session session = sq_start_session(scene, sq_ops_for_scene(&scene));
    for (uint32_t tick = 0; tick < TICKS && is_small(&session.scene); tick++) {
        sq_session_tick(&session, notes);
    }
    if (is_small(&session.scene)) {
        sq_text text = {0};
        sq_scene again = {0};
        sq_put_scene(&session.scene, &text);
        if (!sq_read_scene("saved", &text, &again, notes) ||
            session.ops->hash(&again) != session.ops->hash(&session.scene)) {
            (void)fprintf(stderr, "the save did not come back whole: %s\n", notes->error);
            abort();
        }
        if (!sq_is_3d(&again)) {
            sq_easel easel = {0};
            sq_studio studio = sq_open_studio(&easel, &again, sq_v(48.0f, 32.0f), UINT32_MAX);
            (void)sq_shoot(&studio, &again, 0, notes);
            sq_close_studio(&studio);
            sq_free_easel(&easel);
        }
        sq_free_scene(&again);
        free(text.bytes);
    }
    sq_end_session(&session);
}

static inline void fuzz_scene(sq_text *text, sq_notes *notes) {
    sq_scene scene;
    sq_normalise_text(text);
    if (sq_read_scene("fuzz", text, &scene, notes)) {
        exercise(scene, notes);
    }
}

static inline void fuzz_replay(sq_text *text, sq_notes *notes) {
    sq_history history;
    sq_playback playback = {0};
    if (!sq_is_gzip(text)) {
        sq_normalise_text(text);
    }
    (void)sq_read_replay("fuzz", text, &history, notes);
    if (history.records.count > 0 &&
        sq_start_playback(&playback, &history,
                          sq_history_is_3d(&history) ? &sq_world_3d : &sq_world_2d, "fuzz",
                          notes)) {
        playback.check_keyframes = true;
        for (uint32_t tick = 0; tick < 2 * TICKS && is_small(&playback.scene); tick++) {
            sq_playback_tick(&playback, notes);
        }
        sq_playback_rewind(&playback, 1, notes);
    }
    sq_end_playback(&playback);
    sq_free_history(&history);
}

static void import_as(sq_foreign type, sq_text *text, sq_notes *notes) {
    sq_scene scene;
    sq_normalise_text(text);
    const sq_import import = {.path = "fuzz", .contents = *text, .type = type, .notes = notes};
    if (sq_import_scene(&import, &scene)) {
        exercise(scene, notes);
    }
}

static inline void fuzz_obj(sq_text *text, sq_notes *notes) {
    import_as(SQ_FOREIGN_OBJ, text, notes);
}

/* No input is long enough for an import to simplify it, so this asks for fewer triangles. */
static void remesh(const sq_import *import) {
    sq_obj model = {0};
    sq3_surface surface = {0};
    if (sq_read_obj(import, &model) && sq3_surface_of_obj(import, &model, &surface)) {
        sq3_orient_surface(&surface);
        sq3_subdivide(&surface, 0.3f, 100);
        sq3_decimate(&surface, 4);
    }
    free(surface.items);
    sq_free_obj(&model);
}

/* A cage takes far longer than the rest, so the length of the text chooses one only now and then.
 */
static inline void fuzz_obj3d(sq_text *text, sq_notes *notes) {
    sq_scene scene;
    sq_normalise_text(text);
    const sq_import import = {
        .path = "fuzz",
        .contents = *text,
        .type = SQ_FOREIGN_OBJ,
        .options = {.as_balloon = text->size % 64 == 1, .as_walls = text->size % 64 > 1},
        .notes = notes};
    remesh(&import);
    if (sq3_import_scene(&import, &scene)) {
        exercise(scene, notes);
    }
}

static inline void fuzz_xsp(sq_text *text, sq_notes *notes) {
    import_as(SQ_FOREIGN_XSP, text, notes);
}

/* These two readers take a file, which goes in the working folder. */
static bool write_scratch(const sq_text *text) {
    FILE *file = fopen("scratch", "wb");
    return file && fwrite(text->bytes, 1, text->size, file) <= text->size && fclose(file) == 0;
}

static inline void fuzz_mtl(sq_text *text, sq_notes *notes) {
    sq_obj model = {0};
    if (write_scratch(text)) {
        sq_read_materials("fuzz", (sq_word){"scratch", 7}, &model, notes);
    }
    sq_free_obj(&model);
}

static inline void fuzz_settings(sq_text *text, sq_notes *notes) {
    sq_preferences preferences = sq_default_preferences();
    if (!write_scratch(text) || !sq_read_preferences("scratch", &preferences, notes)) {
        return;
    }
    /* Whatever keys were read must be stored so that they come back the same. */
    sq_keymap first = {0};
    sq_keymap again = {0};
    sq_load_keys(&first, &preferences, notes);
    sq_store_keys(&first, &preferences);
    sq_load_keys(&again, &preferences, notes);
    for (uint32_t action = 0; action < SQ_ACTION_COUNT; action++) {
        if (!sq_same_chord(first.chords[action], again.chords[action])) {
            abort();
        }
    }
    char named[SQ_MESSAGE_SIZE];
    sq_name_keys_in(&first, text->bytes, named);
}

static inline void fuzz_image_header(sq_text *text, sq_notes *notes) {
    uint8_t *exact = memcpy(sq_allocate(text->size, 1), text->bytes, text->size);
    (void)sq_read_image_header(exact, text->size);
    free(exact);
    (void)notes;
}

/* Our own part of reading a picture. The decoders are fuzzed by those who keep them. */
static inline void fuzz_picture(sq_text *text, sq_notes *notes) {
    const sq_picture_file file = {"picture", text, sq_identify_picture(text), notes};
    (void)sq_picture_is_cut_short(text, file.kind.format);
    (void)sq_exif_orientation(sq_find_png_chunk(text, "eXIf"));
    (void)sq_is_srgb_profile(sq_find_png_chunk(text, "iCCP"));
    (void)sq_check_svg_losses(&file);
    free(sq_resolve_svg_variables(&file, 1u << 16u).bytes);
    free(sq_ink_drawing(text->bytes, 2.0).bytes);
}

static inline void fuzz_terminal(sq_text *text, sq_notes *notes) {
    char *exact = memcpy(sq_allocate(text->size, 1), text->bytes, text->size);
    sq_stroke stroke;
    for (size_t done = 0, used = 1; done < text->size && used > 0; done += used) {
        used = sq_parse_stroke(exact + done, text->size - done, &stroke);
    }
    free(exact);
    (void)notes;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size) {
    static void (*const all[])(sq_text *, sq_notes *) = {
        TARGET,   fuzz_scene,    fuzz_replay,       fuzz_obj,     fuzz_obj3d,   fuzz_xsp,
        fuzz_mtl, fuzz_settings, fuzz_image_header, fuzz_picture, fuzz_terminal};
    sq_text text = {0};
    sq_notes notes = {0};
    sq_put_bytes(&text, size > 0 ? bytes : (const uint8_t *)"", size);
    all[0](&text, &notes);
    free(text.bytes);
    return 0;
}
