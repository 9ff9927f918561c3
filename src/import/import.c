#include "import/import.h"

#include "formats/gzip.h"
#include "formats/picture_format.h"
#include "io/encoding.h"
#include "io/files.h"
#include "io/typed_json.h"

#include <string.h>
#include <strings.h>

/* By what it holds where that tells, and else by its name. */
static sq_foreign recognise(const char *path, const sq_text *text) {
    const char *start = text->bytes + strspn(text->bytes, " \t\n");
    if (*sq_skip_comments(start) == '{' && !sq_has_extension(path, "obj") &&
        !sq_has_extension(path, "xsp")) {
        return SQ_NOT_FOREIGN;
    }
    if (strncmp(start, "#1.0", 4) == 0 || sq_has_extension(path, "xsp")) {
        return SQ_FOREIGN_XSP;
    }
    if (sq_has_extension(path, "obj") ||
        (*start != '{' && (strncmp(start, "v ", 2) == 0 || strstr(start, "\nv ")))) {
        return SQ_FOREIGN_OBJ;
    }
    return *start != '{' && sq_has_picture_extension(path) ? SQ_FOREIGN_PICTURE : SQ_NOT_FOREIGN;
}

bool sq_names_packed_model(const char *path) {
    const size_t length = strlen(path);
    const char *ending = path + (length > strlen(".xsp.gz") ? length - strlen(".xsp.gz") : 0);
    return strcasecmp(ending, ".xsp.gz") == 0 || strcasecmp(ending, ".obj.gz") == 0;
}

static bool unpack(sq_import *job) {
    sq_text text = {0};
    sq_put(&text, "");
    sq_gzip_reader *reader = sq_open_gzip(&job->contents);
    sq_gzip_status status = SQ_GZIP_MORE;
    while (status == SQ_GZIP_MORE && text.size <= SQ_MAX_FILE_BYTES) {
        status = sq_read_gzip(reader, &text);
    }
    sq_close_gzip(reader);
    free(job->contents.bytes);
    job->contents = status == SQ_GZIP_MEMBER_END ? text : (sq_text){0};
    if (status == SQ_GZIP_MEMBER_END) {
        return true;
    }
    free(text.bytes);
    return status == SQ_GZIP_MORE
               ? sq_fail(job->notes, "%s: unpacked, it is larger than the limit of %zu MB",
                         job->path, SQ_MAX_FILE_BYTES >> 20u)
               : sq_fail(job->notes, "%s: the packed model is %s", job->path,
                         status == SQ_GZIP_DAMAGED ? "damaged" : "cut short");
}

bool sq_open_import(sq_import *job, const char *path, sq_import_options options, sq_notes *notes) {
    *job = (sq_import){.path = path, .options = options, .notes = notes};
    if (!sq_read_file(path, &job->contents, notes) ||
        (sq_names_packed_model(path) && sq_is_gzip(&job->contents) && !unpack(job))) {
        return false;
    }
    if (sq_identify_picture(&job->contents).format != SQ_NO_PICTURE) {
        job->type = SQ_FOREIGN_PICTURE;
    } else if (!sq_is_gzip(&job->contents)) {
        sq_normalise_text(&job->contents);
        job->type = recognise(path, &job->contents);
    }
    return true;
}

/* `view` is set only by a file that has one. */
static bool run_import(const sq_import *job, sq_world *world, sq_box *view) {
    if (job->contents.size == 0) {
        return sq_fail(job->notes, "%s: it is empty", job->path);
    }
    if (job->type == SQ_NOT_FOREIGN) {
        return sq_fail(job->notes, "%s: it is not a picture, an OBJ or an XSpringies file",
                       job->path);
    }
    if (job->type != SQ_FOREIGN_PICTURE) {
        return job->type == SQ_FOREIGN_OBJ ? sq_import_obj(job, world)
                                           : sq_import_xsp(job, world, view);
    }
    return sq_import_picture_shape(job, world);
}

bool sq_run_import(const sq_import *job, sq_world *world) {
    return run_import(job, world, &(sq_box){0});
}

static void add_floor(sq_scene *scene) {
    sq_world *world = scene->world;
    const sq_particle_view all = sq_world_particles(world);
    const sq_box box = sq_box_of_points(all.positions, all.count);
    const float size = sq_box_longer_side(box);
    const float level = box.min.y - 0.4f * size;
    const sq_vec2 bowl[] = {{-3.5f * size, level + size},
                            {-2.0f * size, level},
                            {2.0f * size, level},
                            {3.5f * size, level + size}};
    sq_wall_def wall = sq_wall_defaults();
    wall.points = bowl;
    wall.point_count = SQ_COUNT_OF(bowl);
    (void)sq_add_wall(world, &wall);
    scene->view =
        (sq_box){{-1.6f * size, level - 0.1f * size}, {1.6f * size, box.max.y + 0.4f * size}};
}

void sq_title_import(const sq_import *job, sq_scene *scene) {
    (void)snprintf(scene->title, sizeof scene->title, "%s", sq_file_name(job->path));
    sq_make_printable(scene->title);
}

bool sq_import_scene(const sq_import *job, sq_scene *scene) {
    sq_scene made = {.world = sq_world_create()};
    if (!run_import(job, made.world, &made.view)) {
        sq_free_scene(&made);
        return false;
    }
    sq_title_import(job, &made);
    if (job->type != SQ_FOREIGN_XSP && !job->options.as_walls) {
        add_floor(&made);
    }
    *scene = made;
    return true;
}
