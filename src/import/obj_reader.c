#include "import/obj.h"

#include <string.h>

#define LARGEST_FILE ((size_t)64 << 20u)
enum {
    MOST_CORNERS_IN_A_FACE = 1000
};

void sq_free_obj(sq_obj *model) {
    for (uint32_t i = 0; i < model->materials.count; i++) {
        free(model->materials.items[i].texture.pixels);
    }
    free(model->vertices.items);
    free(model->colors.items);
    free(model->uvs.items);
    free(model->corners.items);
    free(model->faces.items);
    free(model->materials.items);
    free(model->points);
    free(model->heights);
}

/* From 1, or back from the last one so far if it is negative. */
static uint32_t read_index(sq_lines *lines, const char **at, const char *what, uint32_t count) {
    char *end = (char *)*at;
    const long long given =
        **at == '-' || **at == '+' || (**at >= '0' && **at <= '9') ? strtoll(*at, &end, 10) : 0;
    const bool known = given != 0 && given >= -(long long)count && given <= (long long)count;
    if (end != *at && !known) {
        sq_reject_line(lines, "there is no %s %lld; there are %u so far", what, given, count);
    }
    *at = end;
    return known ? (uint32_t)(given > 0 ? given - 1 : count + given) : SQ_NONE;
}

static sq_obj_corner read_corner(sq_lines *lines, const sq_obj *model) {
    const sq_word word = sq_next_word(lines);
    const char *at = word.start;
    sq_obj_corner corner = {read_index(lines, &at, "vertex", model->vertices.count), SQ_NONE};
    if (*at == '/' && model->uvs.count > 0) {
        at++;
        corner.uv = read_index(lines, &at, "texture coordinate", model->uvs.count);
    }
    if (corner.vertex == SQ_NONE || (at != word.start + word.length && *at != '/')) {
        sq_reject_line(lines, "a corner must look like 1, 1/2 or 1/2/3, not \"%.*s\"",
                       sq_quoted_length(word), word.start);
    }
    return corner;
}

static void read_face(sq_lines *lines, sq_obj *model, uint32_t material) {
    sq_obj_face face = {{model->corners.count, 0}, material, sq_keyword_is(lines, "l")};
    for (; sq_has_word(lines); face.corners.count++) {
        const sq_obj_corner corner = read_corner(lines, model);
        SQ_PUSH(model->corners, corner);
    }
    if (face.corners.count < (face.open ? 2u : 3u) ||
        (!face.open && face.corners.count > MOST_CORNERS_IN_A_FACE)) {
        sq_reject_line(lines, "a face needs 3 to %d corners and a line at least 2, not %u",
                       MOST_CORNERS_IN_A_FACE, face.corners.count);
    }
    SQ_PUSH(model->faces, face);
}

/* After the place may come a weight, or a colour and perhaps its opacity. */
static sq_obj_vector read_vertex_color(sq_lines *lines) {
    double more[4] = {0};
    uint32_t count = 0;
    for (; count < SQ_COUNT_OF(more) && sq_has_word(lines); count++) {
        more[count] = fmax(sq_next_number(lines, "the vertex's colour"), 0.0);
    }
    return count >= 3 ? (sq_obj_vector){more[0], more[1], more[2]}
                      : (sq_obj_vector){-1.0, 0.0, 0.0};
}

static void read_vertex(sq_lines *lines, sq_obj *model) {
    const bool is_uv = sq_keyword_is(lines, "vt");
    sq_obj_vector vertex = {.x = sq_next_number(lines, is_uv ? "u" : "x")};
    vertex.y = is_uv && !sq_has_word(lines) ? 0.0 : sq_next_number(lines, is_uv ? "v" : "y");
    vertex.z = sq_has_word(lines) ? sq_next_number(lines, "z") : 0.0;
    if (is_uv) {
        SQ_PUSH(model->uvs, sq_v((float)vertex.x, (float)vertex.y));
    } else {
        const sq_obj_vector color = read_vertex_color(lines);
        SQ_PUSH(model->vertices, vertex);
        SQ_PUSH(model->colors, color);
    }
}

/* Some programs count to 255. Others count to 1, but may pass it a little. */
static void scale_colors(sq_obj *model) {
    bool bytes = false;
    for (uint32_t i = 0; i < model->colors.count; i++) {
        const sq_obj_vector color = model->colors.items[i];
        bytes = bytes || fmax(color.x, fmax(color.y, color.z)) >= 2.0;
    }
    for (uint32_t i = 0; bytes && i < model->colors.count; i++) {
        const sq_obj_vector color = model->colors.items[i];
        model->colors.items[i] = (sq_obj_vector){color.x / 255.0, color.y / 255.0, color.z / 255.0};
    }
}

/* ZBrush keeps them in comments: a mask, red, green and blue for each vertex in turn. */
static void read_commented_colors(const char *text, sq_obj *model) {
    static const char mark[] = "\n#MRGB ";
    uint32_t vertex = 0;
    for (const char *at = strstr(text, mark); at; at = strstr(at, mark)) {
        at += strlen(mark);
        for (size_t left = strspn(at, "0123456789abcdefABCDEF");
             left >= 8 && vertex < model->colors.count; left -= 8, at += 8) {
            char digits[7] = "";
            memcpy(digits, at + 2, 6);
            const unsigned long rgb = strtoul(digits, NULL, 16);
            model->colors.items[vertex++] =
                (sq_obj_vector){(double)(rgb >> 16u) / 255.0, (double)(rgb >> 8u & 255u) / 255.0,
                                (double)(rgb & 255u) / 255.0};
        }
    }
}

/* A library that could not be read has had its warning. */
static void warn_of_missing_materials(const sq_import *job, const sq_obj *model) {
    for (uint32_t i = 0; !model->library_failed && i < model->materials.count; i++) {
        const sq_obj_material *material = &model->materials.items[i];
        const bool means_none =
            strcmp(material->name, "None") == 0 || strcmp(material->name, "(null)") == 0;
        if (!material->defined && !means_none) {
            sq_warn(job->notes, "%s: no library has the material \"%s\", so it is left out",
                    job->path, material->name);
        }
    }
}

static bool is_of_no_use(const sq_lines *lines) {
    static const char *const keywords[] = {"vn", "vp", "o", "g", "s", "mg"};
    bool found = false;
    for (uint32_t i = 0; i < SQ_COUNT_OF(keywords); i++) {
        found = found || sq_keyword_is(lines, keywords[i]);
    }
    return found;
}

bool sq_read_obj(const sq_import *job, sq_obj *model) {
    if (job->contents.size > LARGEST_FILE) {
        return sq_fail(job->notes, "%s: the OBJ is larger than the limit of %zu MB", job->path,
                       LARGEST_FILE >> 20u);
    }
    sq_lines lines = sq_start_lines(job->path, &job->contents, job->notes);
    sq_word ignored = {"", 0};
    for (uint32_t material = SQ_NONE; sq_next_line(&lines);) {
        if (sq_keyword_is(&lines, "v") || sq_keyword_is(&lines, "vt")) {
            read_vertex(&lines, model);
        } else if (sq_keyword_is(&lines, "f") || sq_keyword_is(&lines, "l")) {
            read_face(&lines, model, material);
        } else if (sq_keyword_is(&lines, "usemtl")) {
            material = sq_find_material(model, &lines);
        } else if (sq_keyword_is(&lines, "mtllib")) {
            sq_read_materials(job->path, sq_rest_of_line(&lines), model, job->notes);
        } else if (!is_of_no_use(&lines) && !sq_same_word(lines.keyword, ignored)) {
            ignored = lines.keyword; /* one warning for a run of them */
            sq_warn(job->notes, "%s: line %u: \"%.*s\" is ignored", job->path, lines.number,
                    sq_quoted_length(lines.keyword), lines.keyword.start);
        }
    }
    if (lines.failed) {
        return false;
    }
    scale_colors(model);
    read_commented_colors(job->contents.bytes, model);
    warn_of_missing_materials(job, model);
    return model->faces.count > 0 || sq_fail(job->notes, "%s: it has no faces or lines", job->path);
}
