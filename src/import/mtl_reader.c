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
    MOST_LIBRARIES = 64,
    MOST_MATERIALS = 1024,
    MOST_TEXTURES = 32
};

uint32_t sq_find_material(sq_obj *model, sq_lines *lines) {
    const sq_word name = sq_rest_of_line(lines);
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
        sq_warn(lines->notes,
                "%s: line %u: the material \"%s\" passes the limit of %d, and is left out",
                lines->name, lines->number, wanted.name, MOST_MATERIALS);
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

static bool decode_texture(const char *path, const sq_text *contents, const sq_obj *model,
                           sq_image *texture, sq_notes *notes) {
    const sq_framing for_skin = {.side = SQ_LARGEST_SKIN_TEXTURE};
    return model->for_skin ? sq_decode_framed(path, contents, for_skin, texture, notes)
                           : sq_decode_image(path, contents, SQ_TRACED_SIDE, texture, notes);
}

static void read_texture(sq_lines *lines, sq_obj *model, sq_obj_material *material) {
    if (model->texture_count++ >= MOST_TEXTURES) {
        sq_warn(lines->notes, "%s: line %u: the texture passes the limit of %d, and is left out",
                lines->name, lines->number, MOST_TEXTURES);
        return;
    }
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
        !decode_texture(path, &contents, model, &material->texture, lines->notes)) {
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

/* Highlights and other lighting mean nothing here, but these would have shown. */
static bool is_missed(sq_lines *lines) {
    if (sq_keyword_is(lines, "d") || sq_keyword_is(lines, "tr")) {
        const sq_word amount = sq_next_word(lines);
        const double share = amount.length > 0 ? strtod(amount.start, NULL) : 0.0;
        return share > 0.0 && share < 1.0; /* exporters disagree on which end is opaque */
    }
    return sq_keyword_is(lines, "map_d") || sq_keyword_is(lines, "decal");
}

/* Of two libraries that have a material, the first counts. */
static void read_definitions(sq_lines *lines, sq_obj *model) {
    for (sq_obj_material *material = NULL; sq_next_line(lines);) {
        if (sq_keyword_is(lines, "newmtl")) {
            const uint32_t index = sq_find_material(model, lines);
            material = index == SQ_NONE || model->materials.items[index].defined
                           ? NULL
                           : &model->materials.items[index];
            if (material) {
                material->defined = true;
            }
        } else if (material && sq_keyword_is(lines, "kd")) {
            material->color = read_color(lines);
        } else if (material && sq_keyword_is(lines, "map_kd") && !material->texture.pixels) {
            read_texture(lines, model, material);
        } else if (material && is_missed(lines)) {
            sq_warn(lines->notes,
                    "%s: line %u: \"%.*s\" is ignored: a body is opaque, and has one texture",
                    lines->name, lines->number, sq_quoted_length(lines->keyword),
                    lines->keyword.start);
        }
    }
}

static void read_library(const char *from, sq_word name, sq_obj *model, sq_notes *notes) {
    char path[PATH_MAX];
    sq_text contents = {0};
    bool read = (model->library_count++ < MOST_LIBRARIES ||
                 sq_fail(notes, "%s: \"%.*s\" passes the limit of %d libraries", from,
                         sq_quoted_length(name), name.start, MOST_LIBRARIES)) &&
                read_named(from, name, path, &contents, notes);
    if (read) {
        sq_normalise_text(&contents);
        sq_lines lines = sq_start_lines(path, &contents, notes);
        read_definitions(&lines, model);
        read = !lines.failed;
    }
    if (!read) {
        model->library_failed = true;
        sq_warn(notes, "%s; its materials are left out", notes->error);
    }
    free(contents.bytes);
}

static bool is_blank(char letter) {
    return letter == ' ' || letter == '\t';
}

/* Spaces part the names, but may also be in one. So a name runs to its closing quote, else to the
 * next word that ends in ".mtl", else to the next space. */
static sq_word next_name(sq_word *names) {
    const char *start = names->start;
    const char *end = start + names->length;
    const char *quote = *start == '"' ? memchr(start + 1, '"', names->length - 1) : NULL;
    const char *stop = quote ? quote + 1 : NULL;
    const char *first_gap = end;
    for (const char *at = start + 1; !stop && at <= end; at++) {
        if (at == end || is_blank(*at)) {
            first_gap = at < first_gap ? at : first_gap;
            stop = at - start >= 4 && strncasecmp(at - 4, ".mtl", 4) == 0 ? at : NULL;
        }
    }
    stop = stop ? stop : first_gap;
    const char *next = stop;
    while (next < end && is_blank(*next)) {
        next++;
    }
    *names = (sq_word){next, (size_t)(end - next)};
    return quote ? (sq_word){start + 1, (size_t)(quote - start - 1)}
                 : (sq_word){start, (size_t)(stop - start)};
}

void sq_read_materials(const char *from, sq_word names, sq_obj *model, sq_notes *notes) {
    char path[PATH_MAX];
    if (model->library_count < MOST_LIBRARIES && find_named(from, names, path)) {
        read_library(from, names, model, notes);
        return;
    }
    while (names.length > 0 && model->library_count <= MOST_LIBRARIES) {
        read_library(from, next_name(&names), model, notes);
    }
}
