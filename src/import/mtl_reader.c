#include "formats/bitmap.h"
#include "import/obj.h"
#include "io/encoding.h"
#include "io/files.h"

#include <dirent.h>
#include <limits.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

enum {
    MOST_MATERIALS = 256,
    MOST_TEXTURES = 32
};

uint32_t sq_find_material(sq_obj *model, sq_word name) {
    sq_obj_material wanted = {.color = 0};
    (void)snprintf(wanted.name, sizeof wanted.name, "%.*s",
                   (int)(name.length < sizeof wanted.name ? name.length : sizeof wanted.name),
                   name.start);
    for (uint32_t i = 0; i < model->materials.count; i++) {
        if (strcmp(model->materials.items[i].name, wanted.name) == 0) {
            return i;
        }
    }
    if (model->materials.count == MOST_MATERIALS) {
        return SQ_NONE;
    }
    SQ_PUSH(model->materials, wanted);
    return model->materials.count - 1;
}

static bool is_plain_file(const char *path) {
    struct stat status;
    return stat(path, &status) == 0 && S_ISREG(status.st_mode);
}

/* Names come from other machines: with backslashes, in another letter case, or in a folder that is
 * not here. Failing the name as given, a file of that name beside `from` will do. */
static bool find_named(const char *from, sq_word name, char path[PATH_MAX]) {
    const int folder = (int)(sq_file_name(from) - from);
    (void)snprintf(path, PATH_MAX, "%.*s%.*s", folder, from,
                   name.length < 1024 ? (int)name.length : 1024, name.start);
    for (char *slash = strchr(path + strnlen(path, (size_t)folder), '\\'); slash;
         slash = strchr(slash, '\\')) {
        *slash = '/';
    }
    char beside[PATH_MAX];
    (void)snprintf(beside, sizeof beside, "%.*s.", folder, from);
    DIR *listing = is_plain_file(path) ? NULL : opendir(beside);
    for (const struct dirent *entry = listing ? readdir(listing) : NULL; entry;
         entry = readdir(listing)) {
        if (strcasecmp(entry->d_name, sq_file_name(path)) == 0) {
            (void)snprintf(path, PATH_MAX, "%.*s%s", folder, from, entry->d_name);
            break;
        }
    }
    if (listing) {
        (void)closedir(listing);
    }
    return is_plain_file(path);
}

static bool read_named(const char *from, sq_word name, char path[PATH_MAX], sq_text *contents,
                       sq_notes *notes) {
    return (find_named(from, name, path) || sq_fail(notes, "%s: there is no such file", path)) &&
           sq_read_file(path, contents, notes);
}

static void read_texture(sq_lines *lines, sq_obj_material *material) {
    sq_word name = sq_rest_of_line(lines);
    /* After options such as "-s 1 1 1", the name is the last word. */
    for (size_t i = name.length; name.start[0] == '-' && i > 0; i--) {
        if (name.start[i - 1] == ' ' || name.start[i - 1] == '\t') {
            name = (sq_word){name.start + i, name.length - i};
            break;
        }
    }
    char path[PATH_MAX];
    sq_text contents = {0};
    if (!read_named(lines->name, name, path, &contents, lines->notes) ||
        !sq_decode_image(path, &contents, SQ_TRACED_SIDE, &material->texture, lines->notes)) {
        sq_warn(lines->notes, "%s; the texture is left out", lines->notes->error);
    }
    free(contents.bytes);
}

static uint32_t read_color(sq_lines *lines) {
    uint32_t color = 0xffu;
    double value = 0.0;
    for (uint32_t i = 0; i < 3; i++) {
        value = i == 0 || sq_has_word(lines) ? sq_next_number(lines, "the colour") : value;
        color = color << 8u | (uint32_t)(255.0f * sq_clamp((float)value, 0.0f, 1.0f) + 0.5f);
    }
    return color;
}

static void read_library(sq_lines *lines, sq_obj *model) {
    for (uint32_t material = SQ_NONE, textures = 0; sq_next_line(lines);) {
        if (sq_keyword_is(lines, "newmtl")) {
            material = sq_find_material(model, sq_rest_of_line(lines));
        } else if (material != SQ_NONE && sq_keyword_is(lines, "kd")) {
            model->materials.items[material].color = read_color(lines);
        } else if (material != SQ_NONE && sq_keyword_is(lines, "map_kd") &&
                   !model->materials.items[material].texture.pixels && textures++ < MOST_TEXTURES) {
            read_texture(lines, &model->materials.items[material]);
        }
    }
}

void sq_read_materials(const char *from, sq_word name, sq_obj *model, sq_notes *notes) {
    char path[PATH_MAX];
    sq_text contents = {0};
    bool read = read_named(from, name, path, &contents, notes);
    if (read) {
        sq_normalise_text(&contents);
        sq_lines lines = sq_start_lines(path, &contents, notes);
        read_library(&lines, model);
        read = !lines.failed;
    }
    if (!read) {
        sq_warn(notes, "%s; its materials are left out", notes->error);
    }
    free(contents.bytes);
}
