/* Each thing goes by way of its def, so that reading it is checked by the call that adds it. */
#include "engine3d/save/walk.h"
#include "engine3d/state/bodies.h"
#include "engine3d/state/checks.h"

#include <string.h>

static bool is_whole(const sq3_walk *walk) {
    return !walk->archive.hashing;
}

static bool must_add(const sq3_walk *walk) {
    return sq3_is_reading(walk) && sq3_goes_on(walk);
}

static void pass_box(sq_archive *archive, sq3_box *box) {
    sq3_pass_vector(archive, &box->min);
    sq3_pass_vector(archive, &box->max);
}

static void pass_filter(sq_archive *archive, sq_filter *filter) {
    sq_pass_word(archive, &filter->category);
    sq_pass_word(archive, &filter->mask);
}

static void pass_settings(sq3_walk *walk) {
    sq_archive *archive = &walk->archive;
    sq3_settings settings = walk->world->settings;
    sq3_pass_vector(archive, &settings.gravity);
    sq_pass_float(archive, &settings.drag);
    settings.integrator = (sq_integrator)sq_pass_choice(archive, settings.integrator);
    sq_pass_word(archive, &settings.substeps);
    pass_box(archive, &settings.bounds);
    sq3_pass_vector(archive, &settings.wind);
    sq_pass_float(archive, &settings.gusts);
    sq_pass_flag(archive, &settings.sleep);
    walk->unsound |= must_add(walk) && !sq3_world_configure(walk->world, &settings);
}

/* When reading, makes it the next that `last` gives out. */
static void pass_serial(sq3_walk *walk, uint32_t serial, uint32_t *last) {
    if (is_whole(walk)) {
        sq_pass_word(&walk->archive, &serial);
    }
    if (must_add(walk)) {
        walk->unsound =
            !sq_expect_count(walk->world->error, "id", serial, *last + 1, SQ_MAX_SERIAL);
        *last = serial - 1;
    }
}

static void pass_wall(sq3_walk *walk, sq3_wall wall) {
    sq_archive *archive = &walk->archive;
    sq3_wall_def *def = &wall.def;
    pass_serial(walk, wall.serial, &walk->world->last_handle_serial);
    def->kind = (sq3_wall_kind)sq_pass_choice(archive, def->kind);
    sq3_pass_vector(archive, &def->point);
    sq3_pass_vector(archive, &def->normal);
    sq_pass_float(archive, &def->radius);
    pass_box(archive, &def->box);
    sq3_pass_vector(archive, &def->turn);
    if (def->kind == SQ3_TRIANGLES) {
        def->points = sq3_pass_floats(walk, def->points, &def->point_count, sizeof(sq_vec3));
        def->triangles =
            sq3_pass_words(walk, def->triangles, &def->triangle_count, sizeof(sq_triangle));
    }
    sq_pass_float(archive, &def->friction);
    sq_pass_float(archive, &def->bounce);
    pass_filter(archive, &def->filter);
    if (is_whole(walk)) {
        sq_pass_word(archive, &def->color);
        sq_pass_long(archive, &def->user_data);
    }
    walk->unsound |= must_add(walk) && !sq3_add_wall(walk->world, def).serial;
}

enum {
    SPRING_BYTES = 7 * 4
};

static void pass_spring(sq_archive *archive, sq3_spring_def *spring) {
    sq_pass_word(archive, &spring->a);
    sq_pass_word(archive, &spring->b);
    sq_pass_float(archive, &spring->rest);
    sq_pass_float(archive, &spring->stiffness);
    sq_pass_float(archive, &spring->damping);
    sq_pass_float(archive, &spring->tear);
    sq_pass_float(archive, &spring->stiffening);
}

static void pass_springs(sq3_walk *walk, sq3_mesh_def *def) {
    def->spring_count = sq_pass_length(&walk->archive, def->spring_count, SPRING_BYTES);
    sq3_spring_def *springs = sq3_is_reading(walk)
                                  ? sq3_new_buffer(walk, def->spring_count, sizeof *springs)
                                  : (sq3_spring_def *)def->springs;
    for (uint32_t i = 0; i < def->spring_count; i++) {
        pass_spring(&walk->archive, &springs[i]);
    }
    def->springs = springs;
}

/* An array with either `count` items or none. */
static const void *fit(sq3_walk *walk, const void *items, uint32_t found, uint32_t count) {
    walk->unsound |=
        must_add(walk) && items && found != count &&
        !sq_decline(walk->world->error, "bytes: an array has %u items for %u points", found, count);
    return items;
}

static const void *pass_for_each(sq3_walk *walk, const void *items, uint32_t count, size_t size) {
    uint32_t found = count;
    items = sq3_pass_floats(walk, items, &found, size);
    return fit(walk, items, found, count);
}

static void pass_mesh(sq3_walk *walk, sq3_mesh_def *def) {
    sq_archive *archive = &walk->archive;
    def->kind = (sq_body_kind)sq_pass_choice(archive, def->kind);
    def->positions = sq3_pass_floats(walk, def->positions, &def->particle_count, sizeof(sq_vec3));
    def->velocities = pass_for_each(walk, def->velocities, def->particle_count, sizeof(sq_vec3));
    def->shape = pass_for_each(walk, def->shape, def->particle_count, sizeof(sq_vec3));
    def->body.masses =
        sq3_pass_floats(walk, def->body.masses, &def->body.mass_count, sizeof(float));
    def->body.pins = sq3_pass_words(walk, def->body.pins, &def->body.pin_count, sizeof(uint32_t));
    pass_springs(walk, def);
    def->faces = sq3_pass_words(walk, def->faces, &def->face_count, sizeof(sq_triangle));
    def->cells = sq3_pass_words(walk, def->cells, &def->cell_count, sizeof(sq3_cell));
    sq_pass_float(archive, &def->gas);
    sq_pass_float(archive, &def->inflate);
    sq_pass_float(archive, &def->body.calm);
    sq_pass_float(archive, &def->body.friction);
    sq_pass_float(archive, &def->body.yield);
    sq_pass_float(archive, &def->body.lift);
    def->body.integrator = (sq_integrator)sq_pass_choice(archive, def->body.integrator);
    if (is_whole(walk)) {
        def->uvs = pass_for_each(walk, def->uvs, def->particle_count, sizeof(sq_vec2));
        sq_pass_word(archive, &def->body.color);
    }
}

static void pass_skin(sq3_walk *walk, sq_body_id id) {
    sq3_skin skin = sq3_body_skin(walk->world, id);
    skin.points = sq3_pass_floats(walk, skin.points, &skin.point_count, sizeof(sq_vec3));
    if (!skin.points) {
        return;
    }
    skin.uvs = pass_for_each(walk, skin.uvs, skin.point_count, sizeof(sq_vec2));
    uint32_t color_count = skin.point_count;
    skin.colors = sq3_pass_words(walk, skin.colors, &color_count, sizeof(uint32_t));
    skin.colors = fit(walk, skin.colors, color_count, skin.point_count);
    skin.triangles =
        sq3_pass_words(walk, skin.triangles, &skin.triangle_count, sizeof(sq_triangle));
    walk->unsound |= must_add(walk) && !sq3_body_set_skin(walk->world, id, &skin);
}

/* What is only for show, or for the program. */
static void pass_looks(sq3_walk *walk, sq3_body *body) {
    sq_pass_long(&walk->archive, &body->user_data);
    sq3_pass_count(walk, "picture", &body->picture, walk->world->pictures.count);
    const uint32_t count = body->particle_count;
    const sq_vec3 *last = pass_for_each(walk, body->last_positions, count, sizeof *last);
    if (must_add(walk) && last) {
        walk->unsound =
            !sq3_check_vectors(walk->world, "last positions", last, count, SQ_MAX_SIGHT);
        memcpy(body->last_positions, last, count * sizeof *last);
    }
    pass_skin(walk, sq3_id_of(body));
}

static void pass_body(sq3_walk *walk, uint32_t index) {
    sq3_world *world = walk->world;
    const bool reading = sq3_is_reading(walk);
    sq3_mesh_def def =
        reading ? sq3_mesh_defaults() : sq3_definition_of(&world->bodies.items[index]);
    pass_serial(walk, sq3_world_body(world, index).serial, &world->last_body_serial);
    pass_mesh(walk, &def);
    walk->unsound |= must_add(walk) && !sq3_add_mesh(world, &def).serial;
    if (sq3_goes_on(walk)) {
        pass_filter(&walk->archive, &world->bodies.items[index].filter);
    }
    if (sq3_goes_on(walk) && is_whole(walk)) {
        pass_looks(walk, &world->bodies.items[index]);
    }
}

static sq_body_id pass_body_order(sq3_walk *walk, sq_body_id id) {
    const uint32_t order = sq3_is_reading(walk) ? 0 : sq3_body_order(walk->world, id);
    return sq3_world_body(walk->world, sq_pass_choice(&walk->archive, order));
}

static void pass_link(sq3_walk *walk, sq3_link link) {
    pass_serial(walk, link.serial, &walk->world->last_handle_serial);
    link.def.body_a = pass_body_order(walk, link.def.body_a);
    link.def.body_b = pass_body_order(walk, link.def.body_b);
    pass_spring(&walk->archive, &link.def.spring);
    walk->unsound |= must_add(walk) && !sq3_add_link(walk->world, &link.def).serial;
}

/* Walls and links draw on one run of serials, so each list starts it afresh. */
static void pass_last_handle(sq3_walk *walk) {
    sq3_world *world = walk->world;
    const uint32_t last = sq_pass_choice(&walk->archive, world->last_handle_serial);
    if (must_add(walk)) {
        const uint32_t wall = sq3_world_wall(world, world->walls.count - 1).serial;
        const uint32_t link = world->last_handle_serial;
        walk->unsound = !sq_expect_count(world->error, "last id", last, wall > link ? wall : link,
                                         SQ_MAX_SERIAL);
        world->last_handle_serial = last;
    }
}

void sq3_pass_definitions(sq3_walk *walk) {
    sq3_world *world = walk->world;
    const bool reading = sq3_is_reading(walk);
    pass_settings(walk);
    if (is_whole(walk) && sq3_goes_on(walk)) {
        walk->unsound =
            !sq_pass_pictures(&walk->archive, sq3_heap(world), &world->pictures, world->error);
    }
    const uint32_t walls = sq_pass_choice(&walk->archive, world->walls.count);
    for (uint32_t i = 0; sq3_goes_on(walk) && i < walls; i++) {
        pass_wall(walk, reading ? (sq3_wall){0} : world->walls.items[i]);
        sq3_free_buffers(walk);
    }
    const uint32_t bodies = sq_pass_choice(&walk->archive, world->bodies.count);
    for (uint32_t i = 0; sq3_goes_on(walk) && i < bodies; i++) {
        pass_body(walk, i);
        sq3_free_buffers(walk);
    }
    if (reading) {
        world->last_handle_serial = 0;
    }
    const uint32_t links = sq_pass_choice(&walk->archive, world->links.count);
    for (uint32_t i = 0; sq3_goes_on(walk) && i < links; i++) {
        pass_link(walk, reading ? (sq3_link){0} : world->links.items[i]);
    }
    if (is_whole(walk)) {
        pass_last_handle(walk);
    }
}
