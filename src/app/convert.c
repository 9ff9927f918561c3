/* `squidge convert`. */
#include "app/modes.h"
#include "import/import3d.h"
#include "scene/scene_json.h"

sq_exit_status sq_convert(const sq_options *options, sq_notes *notes) {
    const sq_import_options how = {
        .width = (float)options->shape_width,
        .as_walls = options->as_walls,
        .as_balloon = options->as_balloon,
        .cut = options->whole ? SQ_CUT_WHOLE : (options->cut_out ? SQ_CUT_OUT : SQ_CUT_GUESS)};
    sq_import job;
    sq_scene scene = {0};
    const bool done = sq_open_import(&job, options->file, how, notes) &&
                      (options->in_3d ? sq3_import_scene : sq_import_scene)(&job, &scene) &&
                      sq_save_scene(options->output, &scene, notes);
    sq_free_scene(&scene);
    free(job.contents.bytes);
    return done ? SQ_EXIT_DONE : SQ_EXIT_FAILED;
}
