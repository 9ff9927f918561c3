/* Bodies with faces: smoothed by subdivision, or else wearing a skin. */
#include "view3d/parts.h"
#include "view3d/solids.h"

#define SHEET_BEND 3.0f     /* the usual radius of a fold, in particle spacings */
#define WIDEST_CORNER 0.36f /* the radius of a lattice's corners, as a share of its thickness */
#define PLUMPNESS 0.6f
#define PATTERN_SIZE 3.0f /* particle spacings to a repeat */

enum {
    MOST_FACES = 24000 /* that splitting may give one body */
};

/* Smoothing rounds off a lattice's corners. Any other body is taken for samples of a curved
 * surface, which should pass through its particles. */
static bool is_lattice(const sq3_body_view *body) {
    return body->closed && body->kind != SQ_BALL && body->kind != SQ_BLOB;
}

/* That of a cube or a ball with the same ratio of volume to area. */
static float breadth_of(const sq3_painted_body *body) {
    return 6.0f * body->view.rest_volume / sq_max(body->area, 1e-12f);
}

/* An edge of length s strays from an arc of radius r by s^2 / 8r, and each split quarters that. */
static void choose_splits(sq3_painter *painter) {
    sq3_painted_body *body = &painter->body;
    float radius = body->view.kind == SQ_BALL
                       ? 0.5f * breadth_of(body)
                       : (body->view.closed ? 1.0f : SHEET_BEND) * body->spacing;
    body->splits = body->sharp_splits = 0;
    while (is_lattice(&body->view) && body->sharp_splits < 2 &&
           radius > WIDEST_CORNER * breadth_of(body)) {
        radius *= 0.5f;
        body->sharp_splits++;
    }
    if (!body->in_view || sq3_body_skin(painter->world, body->view.id).point_count > 0) {
        return;
    }
    const float tolerance = (painter->options.fine ? 0.15f : 0.7f) * body->pixel;
    float error = body->spacing * body->spacing / (8.0f * sq_max(radius, 1e-6f));
    while (error > tolerance && body->splits < SQ3_MOST_SPLITS &&
           body->view.face_count <= (uint32_t)MOST_FACES >> 2 * (body->splits + 1)) {
        error *= 0.25f;
        body->splits++;
    }
}

static void subdivide(sq3_painter *painter, sq3_points *points) {
    sq3_painted_body *body = &painter->body;
    if (body->splits > 0 && !is_lattice(&body->view)) {
        /* All of the smoothing moves a point 2/3 as far as one average of the coarse mesh does. */
        const float shrinkage = 2.0f / 3.0f * (1.0f - powf(0.25f, (float)body->splits));
        sq3_average_points(&body->anatomy->levels[0], points->items, -shrinkage, &painter->sums);
    }
    for (uint32_t split = 0; split < body->splits; split++) {
        sq3_split_points(sq3_anatomy_level(body->anatomy, split), points);
        if (split >= body->sharp_splits) {
            sq3_average_points(sq3_anatomy_level(body->anatomy, split + 1), points->items, 1.0f,
                               &painter->sums);
        }
    }
}

void sq3_smooth_surface(sq3_painter *painter) {
    sq3_painted_body *body = &painter->body;
    choose_splits(painter);
    body->points.count = 0;
    SQ_APPEND_IN(NULL, body->points, body->particles.items, body->particles.count);
    subdivide(painter, &body->points);
    sq_vec3 *points = body->points.items;
    sq3_vertex_normals(sq3_anatomy_level(body->anatomy, body->splits), points, &body->normals);
    for (uint32_t i = 0; body->view.closed && i < body->points.count; i++) {
        points[i] = sq3_add_scaled(points[i], body->normals.items[i], body->view.thickness);
    }
}

static const sq_image *picture_of(sq3_painter *painter) {
    const uint32_t number = painter->body.view.picture;
    return number
               ? sq_decoded_picture(&painter->pictures, sq3_world_picture(painter->world, number))
               : NULL;
}

static void paint_skin(sq3_painter *painter, const sq3_skin *skin) {
    const sq3_painted_body *body = &painter->body;
    const sq_image *picture = skin->uvs ? picture_of(painter) : NULL;
    const sq3_grouped_mesh *mesh =
        &sq3_given_mesh_of(&painter->meshes, skin->points, skin->point_count, skin->triangles,
                           skin->triangle_count)
             ->grouped;
    SQ_SET_COUNT(painter->points, skin->point_count);
    (void)sq3_body_deform_skin(painter->world, body->view.id, body->particles.items,
                               painter->points.items);
    SQ_PUSH(painter->list.casters, sq3_box_of_points(painter->points.items, skin->point_count));
    sq3_use_look(&painter->list, (sq3_look){.material = picture ? SQ3_GLOSSY_PICTURE : SQ3_GLOSSY,
                                            .texture = picture,
                                            .glow = body->glow,
                                            .two_sided = true,
                                            .casts_shadow = true});
    sq3_vertex *vertices = sq3_add_grouped_mesh(painter, mesh, painter->points.items,
                                                picture ? sq_rgb(0xffffff) : body->color);
    for (uint32_t i = 0; i < mesh->vertices.count; i++) {
        const uint32_t point = mesh->vertices.items[i].point;
        vertices[i].uv = picture ? skin->uvs[point] : vertices[i].uv;
        vertices[i].color = skin->colors ? sq_rgb(skin->colors[point]) : vertices[i].color;
    }
}

/* The pattern is printed on the rest shape, square to its first polygon, and so is never stretched
 * until the cloth is. */
static void lay_out_pattern(const sq3_painted_body *body, sq_vec3 *uvs) {
    const sq_vec3 *shape = body->view.shape;
    const uint32_t *corner = body->anatomy->levels[0].polygons.items[0].corners;
    const sq_vec3 origin = shape[corner[0]];
    const sq_vec3 along = sq3_unit(sq3_sub(shape[corner[1]], origin));
    const sq_vec3 across =
        sq3_cross(sq3_unit(sq3_area_normal(origin, shape[corner[1]], shape[corner[2]])), along);
    const float repeats = 1.0f / sq_max(PATTERN_SIZE * body->spacing, 1e-6f);
    for (uint32_t i = 0; i < body->view.particle_count; i++) {
        const sq_vec3 offset = sq3_scale(sq3_sub(shape[i], origin), repeats);
        uvs[i] = sq3_v(sq3_dot(offset, along), sq3_dot(offset, across), 0.0f);
    }
}

/* Leaves them in the painter's points, one for each point of the surface. */
static void lay_out_uvs(sq3_painter *painter, bool pictured) {
    const sq3_body_view *view = &painter->body.view;
    SQ_SET_COUNT(painter->points, view->particle_count);
    for (uint32_t i = 0; pictured && i < view->particle_count; i++) {
        painter->points.items[i] = sq3_v(view->uvs[i].x, view->uvs[i].y, 0.0f);
    }
    if (!pictured) {
        lay_out_pattern(&painter->body, painter->points.items);
    }
    subdivide(painter, &painter->points);
}

/* The pattern goes with the colour, which the pieces of a cut cloth share. */
static sq3_material material_of(const sq3_painted_body *body, bool pictured) {
    static const sq3_material patterns[] = {SQ3_FABRIC_CHECKS, SQ3_FABRIC_STRIPES, SQ3_FABRIC_DOTS};
    if (body->view.kind != SQ_CLOTH) {
        return pictured ? SQ3_GLOSSY_PICTURE : SQ3_GLOSSY;
    }
    const sq_color color = body->color;
    const uint32_t by_hue = color.b > color.r ? 1 : 2 * (2 * color.g > color.r + color.b);
    return pictured ? SQ3_FABRIC_PICTURE : patterns[by_hue];
}

static void add_polygons(sq3_draw_list *list, const sq3_topology *topology) {
    const uint32_t first = list->vertices.count;
    for (uint32_t i = 0; i < topology->polygons.count; i++) {
        const sq3_polygon *polygon = &topology->polygons.items[i];
        for (uint32_t k = 2; k < polygon->sides; k++) {
            sq3_add_triangle(list, first + polygon->corners[0], first + polygon->corners[k - 1],
                             first + polygon->corners[k]);
        }
    }
}

/* A flat face has one shade all over. Tilting its normals outward makes it look as plump as the
 * 2D jelly does. */
static void plump_up(const sq3_painted_body *body, sq3_vertex *vertices) {
    const sq_vec3 middle = sq3_box_center(body->bounds);
    for (uint32_t i = 0; i < body->points.count; i++) {
        const sq_vec3 outward = sq3_unit(sq3_sub(vertices[i].position, middle));
        vertices[i].normal = sq3_unit(sq3_add_scaled(vertices[i].normal, outward, PLUMPNESS));
    }
}

static void paint_faces(sq3_painter *painter) {
    sq3_painted_body *body = &painter->body;
    const sq_image *picture = body->view.uvs ? picture_of(painter) : NULL;
    const sq3_material material = material_of(body, picture != NULL);
    sq3_use_look(&painter->list, (sq3_look){.material = material,
                                            .texture = picture,
                                            .glow = body->glow,
                                            .two_sided = !body->view.closed,
                                            .casts_shadow = true});
    add_polygons(&painter->list, sq3_anatomy_level(body->anatomy, body->splits));
    sq3_vertex *vertices = sq3_add_vertices(&painter->list, body->points.count);
    for (uint32_t i = 0; i < body->points.count; i++) {
        vertices[i] = (sq3_vertex){.position = body->points.items[i],
                                   .normal = body->normals.items[i],
                                   .color = picture ? sq_rgb(0xffffff) : body->color};
    }
    if (is_lattice(&body->view)) {
        plump_up(body, vertices);
    }
    if (material != SQ3_GLOSSY) {
        lay_out_uvs(painter, picture != NULL);
        for (uint32_t i = 0; i < body->points.count; i++) {
            vertices[i].uv = sq_v(painter->points.items[i].x, painter->points.items[i].y);
        }
    }
}

void sq3_paint_surface(sq3_painter *painter) {
    const sq3_skin skin = sq3_body_skin(painter->world, painter->body.view.id);
    if (skin.point_count > 0) {
        paint_skin(painter, &skin);
    } else if (painter->body.view.face_count > 0) {
        paint_faces(painter);
    }
}
