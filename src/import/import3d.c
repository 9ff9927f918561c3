#include "import/import3d.h"

#include "formats/bitmap.h"
#include "import/background.h"
#include "import/mesh3d/cage_body.h"
#include "import/mesh3d/indexed.h"

/* m along the longest side. */
#define USUAL_SIZE 1.8f
#define USUAL_WALL_SIZE 8.0f
#define LARGEST_SIZE 500.0f

#define SKIN_EDGE 0.4f /* spacings of the cage: short enough to show how it bends */
#define DROP 0.06f     /* of its size: a converted body wobbles as it lands, but stays upright */
#define UNPAINTED 0xfff29bb0u
enum {
    MOST_PARTICLES = 400,
    MOST_TRIANGLES = 12000, /* what a machine with no GPU draws with time to spare */
    SPARE_TRIANGLES = 2000  /* of those, kept for subdividing */
};

/* m for each unit of the surface, or 0. A model with no width takes it along its longest side. */
static float choose_scale(const sq_import *job, sq3_box box) {
    const float longest = sq3_box_longest_side(box);
    const float width = box.max.x - box.min.x;
    if (job->options.width <= 0.0f) {
        return (job->options.as_walls ? USUAL_WALL_SIZE : USUAL_SIZE) / longest;
    }
    const float scale = job->options.width / (width > 1e-4f * longest ? width : longest);
    if (scale * longest > 1.001f * LARGEST_SIZE) {
        (void)sq_fail(job->notes, "%s: at that width it is %.0f m long, and the limit is %.0f m",
                      job->path, (double)(scale * longest), (double)LARGEST_SIZE);
        return 0.0f;
    }
    return scale;
}

/* Simplified, in metres, and about the origin. */
static bool prepare_surface(const sq_import *job, const sq_obj *model, sq3_surface *surface) {
    if (!sq3_surface_of_obj(job, model, surface)) {
        return false;
    }
    sq3_orient_surface(surface);
    sq3_decimate(surface, MOST_TRIANGLES - (job->options.as_walls ? 0 : SPARE_TRIANGLES));
    if (surface->count == 0) {
        return sq_fail(job->notes, "%s: its faces are too tangled to simplify", job->path);
    }
    const sq3_box box = sq3_surface_box(surface);
    const float scale = choose_scale(job, box);
    for (uint32_t i = 0; i < surface->count; i++) {
        surface->items[i].at = sq3_scale(sq3_sub(surface->items[i].at, sq3_box_center(box)), scale);
    }
    return scale > 0.0f;
}

/* Exporters give black, white or grey to a model that nobody has painted. */
static bool is_drab(uint32_t color) {
    return sq_color_distance(color, 0x010101u * (color & 255u)) < 10;
}

/* Whether all of it is of the first corner's colour, with no texture. */
static bool is_plain(const sq3_surface *surface) {
    bool plain = true;
    for (uint32_t i = 0; plain && i < surface->count; i++) {
        plain = surface->items[i].material == SQ_NONE &&
                surface->items[i].color == surface->items[0].color;
    }
    return plain;
}

/* 0 unless it is all of one colour that somebody chose. */
static uint32_t chosen_color(const sq3_surface *surface) {
    return is_plain(surface) && !is_drab(surface->items[0].color) ? surface->items[0].color : 0;
}

static bool add_wall(sq3_surface *surface, sq3_world *world, sq_vec3 shift) {
    sq3_indexed mesh = sq3_index_surface(surface, false);
    for (uint32_t i = 0; i < mesh.point_count; i++) {
        mesh.points[i] = sq3_add(mesh.points[i], shift);
    }
    sq3_wall_def wall = sq3_wall_defaults();
    wall.kind = SQ3_TRIANGLES;
    wall.points = mesh.points;
    wall.point_count = mesh.point_count;
    wall.triangles = mesh.triangles;
    wall.triangle_count = mesh.triangle_count;
    wall.color = chosen_color(surface);
    const bool added = sq3_add_wall(world, &wall).serial != 0;
    sq3_free_indexed(&mesh);
    return added;
}

static bool wear_picture(const sq_image *image, sq3_world *world, sq_body_id id) {
    const sq_text file = sq_encode_small(image);
    const uint32_t picture =
        sq3_add_picture(world, (const uint8_t *)file.bytes, (uint32_t)file.size);
    free(file.bytes);
    return picture != 0 && sq3_body_set_picture(world, id, picture);
}

static bool dress(const sq_obj *model, sq3_surface *surface, sq3_world *world, sq_body_id id) {
    const sq_image atlas = sq3_pack_textures(model, surface);
    bool painted = false;
    for (uint32_t i = 0; i < surface->count; i++) {
        painted = painted || surface->items[i].color != 0;
    }
    sq3_indexed mesh = sq3_index_surface(surface, true);
    const sq3_skin skin = {.points = mesh.points,
                           .uvs = atlas.pixels ? mesh.uvs : NULL,
                           .colors = painted && !is_plain(surface) ? mesh.colors : NULL,
                           .point_count = mesh.point_count,
                           .triangles = mesh.triangles,
                           .triangle_count = mesh.triangle_count};
    const bool dressed =
        sq3_body_set_skin(world, id, &skin) && (!atlas.pixels || wear_picture(&atlas, world, id));
    sq3_free_indexed(&mesh);
    free(atlas.pixels);
    return dressed;
}

static bool add_body(const sq_import *job, const sq_obj *model, sq3_surface *surface,
                     sq3_world *world, sq_vec3 shift) {
    sq3_cage cage = sq3_make_cage(surface, MOST_PARTICLES);
    sq3_subdivide(surface, SKIN_EDGE * cage.spacing, MOST_TRIANGLES);
    const uint32_t color = chosen_color(surface);
    const sq_body_id id =
        sq3_add_cage(world, &cage, shift, job->options.as_balloon, color ? color : UNPAINTED);
    sq3_free_cage(&cage);
    if (id.serial && dress(model, surface, world, id)) {
        return true;
    }
    (void)sq_fail(job->notes, "%s: %s", job->path, sq3_world_error(world));
    sq3_remove_body(world, id);
    return false;
}

/* `lift` is how far over `base` it goes, as a share of its size. `box` gets where it is. */
static bool run_import(const sq_import *job, sq3_world *world, sq_vec3 base, float lift,
                       sq3_box *box) {
    if (job->contents.size == 0) {
        return sq_fail(job->notes, "%s: it is empty", job->path);
    }
    if (job->type != SQ_FOREIGN_OBJ) {
        return sq_fail(job->notes, "%s: only an OBJ can be imported in 3D", job->path);
    }
    sq_obj model = {.for_skin = true};
    sq3_surface surface = {0};
    bool made = sq_read_obj(job, &model) && prepare_surface(job, &model, &surface);
    if (made) {
        const sq3_box own = sq3_surface_box(&surface);
        const sq_vec3 shift =
            sq3_add(base, sq3_v(0.0f, lift * sq3_box_longest_side(own) - own.min.y, 0.0f));
        *box = (sq3_box){sq3_add(own.min, shift), sq3_add(own.max, shift)};
        made = job->options.as_walls
                   ? add_wall(&surface, world, shift) ||
                         sq_fail(job->notes, "%s: %s", job->path, sq3_world_error(world))
                   : add_body(job, &model, &surface, world, shift);
    }
    free(surface.items);
    sq_free_obj(&model);
    return made;
}

bool sq3_run_import(const sq_import *job, sq3_world *world, sq_vec3 base) {
    return run_import(job, world, base, 0.0f, &(sq3_box){0});
}

/* From the front, a little above and to one side, with all of its fall in view. */
static sq3_viewpoint look_at(sq3_box box) {
    box.min.y = 0.0f;
    const sq_vec3 middle = sq3_box_center(box);
    const float reach = sq3_distance(box.min, box.max);
    return (sq3_viewpoint){sq3_add_scaled(middle, sq3_v(1.08f, 0.45f, 0.9f), reach), middle};
}

bool sq3_import_scene(const sq_import *job, sq_scene *scene) {
    sq_scene made = {.world3d = sq3_world_create()};
    const sq3_wall_def floor = sq3_wall_defaults();
    (void)sq3_add_wall(made.world3d, &floor);
    sq3_box box = {0};
    if (!run_import(job, made.world3d, (sq_vec3){0}, job->options.as_walls ? 0.0f : DROP, &box)) {
        sq_free_scene(&made);
        return false;
    }
    sq_title_import(job, &made);
    made.camera = look_at(box);
    *scene = made;
    return true;
}
