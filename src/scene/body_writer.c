#include "io/text.h"
#include "scene/bead_json.h"
#include "scene/body_json.h"
#include "scene/body_state_json.h"
#include "scene/material_json.h"
#include "scene/names.h"
#include "scene/spring_json.h"
#include "scene/tags_json.h"

static void put_material(sq_text *text, const sq_world *world, const sq_body_view *body) {
    sq_put_color(text, body->color);
    sq_put_masses(text, body->particles.masses, body->particles.count);
    if (body->spring_count > 0) {
        const sq_spring_def first = sq_body_spring(world, body->id, 0);
        sq_put_spring_law(text, &first);
    }
    sq_put_float_field(text, "calm", body->calm);
    sq_put_float_field(text, "friction", body->friction);
    sq_put_float_unless(text, "bounce", body->bounce, 0.0f);
    if (body->round) {
        sq_put_flag_field(text, "round", true);
    }
    sq_put_float_unless(text, "gas", body->gas, 0.0f);
    sq_put_float_unless(text, "inflate", body->inflate, 0.0f);
    sq_put_float_unless(text, "temperature", body->temperature,
                        sq_mesh_defaults().body.temperature);
    sq_put_float_unless(text, "yield", body->yield, 0.0f);
    sq_put_float_unless(text, "lift", body->lift, 0.0f);
    if (body->motor_speed != 0.0f || body->motor_torque != 0.0f) {
        sq_open_field(text, "motor", "{");
        sq_put_float_field(text, "speed", body->motor_speed);
        sq_put_float_field(text, "torque", body->motor_torque);
        sq_put(text, "}");
    }
    if (body->integrator != SQ_EULER) {
        sq_put_text_field(text, "integrator", sq_integrator_names[body->integrator]);
    }
    if (body->pin_count > 0) {
        sq_put_flagged(text, "pins", &body->particles, SQ_PINNED);
    }
}

static void put_springs(sq_text *text, const sq_world *world, const sq_body_view *body) {
    const uint32_t count = body->spring_count;
    sq_spring_def *springs = sq_resize(NULL, count, sizeof *springs);
    float *lengths = sq_resize(NULL, count, sizeof *lengths);
    (void)sq_body_spring_definitions(world, body->id, springs, count);
    for (uint32_t i = 0; i < count; i++) {
        lengths[i] =
            sq_distance(body->particles.shape[springs[i].a], body->particles.shape[springs[i].b]);
    }
    sq_put_springs(text, &(sq_spring_list){springs, lengths, count, body->particles.count});
    free(springs);
    free(lengths);
}

/* Returns how many edges it took to come round. */
static uint32_t put_loop(sq_text *text, const sq_edge *edges) {
    uint32_t count = 0;
    sq_put(text, "[");
    do {
        sq_put_count_item(text, edges[count].a);
    } while (edges[count++].b != edges[0].a);
    sq_put(text, "]");
    return count;
}

static void put_surface(sq_text *text, const sq_body_view *body) {
    sq_put_key(text, "outline");
    uint32_t done = put_loop(text, body->edges);
    if (done < body->edge_count) {
        sq_open_field(text, "holes", "[");
        while (done < body->edge_count) {
            sq_put_separator(text);
            done += put_loop(text, body->edges + done);
        }
        sq_put(text, "]");
    }
}

static void put_cells(sq_text *text, const sq_world *world, const sq_body_view *body) {
    sq_triangle *cells = sq_allocate(body->cell_count, sizeof *cells);
    (void)sq_body_triangles(world, body->id, cells, body->cell_count);
    sq_put_tuples_field(text, "cells", cells, 3, body->cell_count);
    free(cells);
}

void sq_put_body(sq_text *text, const sq_world *world, const sq_body_view *body, uint32_t picture) {
    sq_open_item(text, "{");
    sq_put_text_field(text, "kind", sq_kind_names[body->kind]);
    sq_put_count_field(text, "id", body->id.serial);
    sq_put_filter(text, sq_body_filter(world, body->id));
    sq_put_user_data(text, sq_body_user_data(world, body->id));
    put_material(text, world, body);
    sq_put_key(text, "particles");
    sq_put_vectors(text, body->particles.positions, body->particles.count);
    sq_put_key(text, "velocities");
    sq_put_vectors(text, body->particles.velocities, body->particles.count);
    sq_put_key(text, "shape");
    sq_put_vectors(text, body->particles.shape, body->particles.count);
    put_springs(text, world, body);
    sq_put_beads(text, body);
    if (body->closed) {
        put_surface(text, body);
    }
    if (body->cell_count > 0) {
        put_cells(text, world, body);
    }
    if (body->picture) {
        sq_put_count_field(text, "picture", picture);
        sq_put_key(text, "uv");
        sq_put_vectors(text, body->particles.uvs, body->particles.count);
    }
    sq_put_body_state(text, world, body);
    sq_put(text, "}");
}
