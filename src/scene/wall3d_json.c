#include "scene/wall3d_json.h"

#include "scene/color_json.h"
#include "scene/material_json.h"
#include "scene/tags_json.h"
#include "scene/vector3d_json.h"

static const char *const forms[] = {
    [SQ3_PLANE] = "plane", [SQ3_SPHERE] = "sphere", [SQ3_BOX] = "box", [SQ3_TRIANGLES] = "mesh"};

static sq_node read_form(sq_object *object, sq3_wall_kind *kind) {
    uint32_t given = 0;
    for (uint32_t i = 0; i < SQ_COUNT_OF(forms); i++) {
        if (sq_field(object, forms[i]).value) {
            *kind = (sq3_wall_kind)i;
            given++;
        }
    }
    if (given != 1) {
        sq_reject(object->node, "needs exactly one of plane, sphere, box and mesh");
    }
    return sq_field(object, forms[*kind]);
}

static void read_plane(sq_node node, sq3_wall_def *def) {
    sq_object plane = sq_as_object(node);
    def->point = sq3_read_vector(sq_required(&plane, "point"), def->point);
    def->normal = sq3_read_vector(sq_required(&plane, "normal"), def->normal);
    sq_warn_of_unknown_keys(&plane);
}

static void read_sphere(sq_node node, sq3_wall_def *def) {
    sq_object sphere = sq_as_object(node);
    def->point = sq3_read_vector(sq_required(&sphere, "at"), def->point);
    def->radius = sq_read_float(sq_required(&sphere, "radius"), def->radius);
    sq_warn_of_unknown_keys(&sphere);
}

static void take_triangles(sq3_skin mesh, sq3_wall_def *def) {
    def->points = mesh.points;
    def->point_count = mesh.point_count;
    def->triangles = mesh.triangles;
    def->triangle_count = mesh.triangle_count;
}

/* Whether the world's reason names a key inside "plane", "sphere" or "mesh". */
static bool is_about_form(const char *reason) {
    static const char *const keys[] = {"point", "normal", "at:", "radius", "triangles"};
    bool found = false;
    for (uint32_t i = 0; i < SQ_COUNT_OF(keys); i++) {
        found = found || strncmp(reason, keys[i], strlen(keys[i])) == 0;
    }
    return found;
}

void sq3_read_wall(sq_node node, sq3_world *world, const sq3_meshes *meshes) {
    static const char *const flat_keys[] = {"points",    "line",    "stickiness", "tack",
                                            "repulsion", "falloff", "motion",     "belt"};
    sq_object object = sq_as_object(node);
    sq3_forbid_keys(&object, SQ_NAMES(flat_keys));
    sq3_wall_def def = sq3_wall_defaults();
    sq3_meshes loose = {0};
    const sq_node form = read_form(&object, &def.kind);
    switch (def.kind) {
    case SQ3_PLANE:
        read_plane(form, &def);
        break;
    case SQ3_SPHERE:
        read_sphere(form, &def);
        break;
    case SQ3_BOX:
        def.box = sq3_read_box(form, def.box);
        def.turn = sq3_read_turn(sq_field(&object, "turn"));
        break;
    case SQ3_TRIANGLES:
        take_triangles(sq3_read_mesh_use(form, meshes, &loose), &def);
        break;
    }
    def.friction = sq_read_amount(sq_field(&object, "friction"), def.friction);
    def.bounce = sq_read_amount(sq_field(&object, "bounce"), def.bounce);
    def.color = sq_read_color(sq_field(&object, "color"));
    def.filter = sq_read_filter(&object);
    def.user_data = sq_read_user_data(&object);
    if (sq_present(node) && !sq3_add_wall(world, &def).serial) {
        const char *reason = sq3_world_error(world);
        sq_reject_field(is_about_form(reason) ? form : node, reason);
    }
    sq3_free_meshes(&loose);
    sq_warn_of_unknown_keys(&object);
}

static void put_triangles(sq_text *text, sq3_skin mesh, const sq3_assets *assets) {
    const uint32_t place = sq3_place_of_mesh(assets, &mesh);
    if (place == SQ_NONE) {
        sq_put_key(text, "mesh");
        sq3_put_listed_mesh(text, &mesh);
    } else {
        sq_put_count_field(text, "mesh", place);
    }
}

void sq3_put_wall(sq_text *text, const sq3_wall_def *wall, const sq3_assets *assets) {
    sq_open_item(text, "{");
    switch (wall->kind) {
    case SQ3_PLANE:
        sq_open_field(text, "plane", "{");
        sq3_put_vector_field(text, "point", wall->point);
        sq3_put_vector_field(text, "normal", wall->normal);
        sq_put(text, "}");
        break;
    case SQ3_SPHERE:
        sq_open_field(text, "sphere", "{");
        sq3_put_vector_field(text, "at", wall->point);
        sq_put_float_field(text, "radius", wall->radius);
        sq_put(text, "}");
        break;
    case SQ3_BOX:
        sq3_put_box_field(text, "box", wall->box);
        sq3_put_turn_field(text, "turn", wall->turn);
        break;
    case SQ3_TRIANGLES:
        put_triangles(text, sq3_wall_mesh(wall), assets);
        break;
    }
    sq_put_float_field(text, "friction", wall->friction);
    sq_put_float_field(text, "bounce", wall->bounce);
    sq_put_color(text, wall->color);
    sq_put_filter(text, wall->filter);
    sq_put_user_data(text, wall->user_data);
    sq_put(text, "}");
}
