#include "formats/trace.h"

#include <stdio.h>

#include "base/sort.h"
#include "io/text.h"
#include "scene/names.h"

static void put_traced_body(sq_text *text, const sq_world *world, const sq_body_view *body) {
    sq_open_item(text, "{");
    sq_put_text_field(text, "kind", sq_kind_names[body->kind]);
    sq_put_count_field(text, "id", body->id.serial);
    sq_put_key(text, "positions");
    sq_put_vectors(text, body->particles.positions, body->particles.count);
    sq_put_key(text, "velocities");
    sq_put_vectors(text, body->particles.velocities, body->particles.count);
    if (body->closed) {
        sq_open_field(text, "outline", "[");
        for (uint32_t i = 0; i < sq_body_outline_count(world, body->id); i++) {
            sq_put_count_item(text, body->edges[i].a);
        }
        sq_put(text, "]");
        sq_put_float_field(text, "area", sq_body_area(world, body->id));
    }
    if (sq_can_pump(world, body->id)) {
        sq_put_float_field(text, "pressure", sq_body_pressure(world, body->id));
    }
    sq_put(text, "}");
}

static bool is_wet(const sq_world *world) {
    return sq_has_had_liquid(world) || sq_world_tap_count(world) > 0;
}

/* Oldest first, so that a particle keeps its place from line to line. */
static void put_traced_liquid(sq_text *text, const sq_world *world) {
    const sq_liquid_view liquid = sq_world_liquid(world);
    sq_sorter by_age = {0};
    for (uint32_t i = 0; i < liquid.count; i++) {
        SQ_PUSH(by_age.list, (sq_keyed){liquid.serials[i] - liquid.last_serial - 1, i});
    }
    sq_sort(NULL, &by_age);
    sq_open_field(text, "liquid", "{");
    sq_open_field(text, "positions", "[");
    for (uint32_t i = 0; i < liquid.count; i++) {
        sq_put_separator(text);
        sq_put_vector(text, liquid.motions[by_age.list.items[i].value].position);
    }
    sq_put(text, "]");
    sq_open_field(text, "velocities", "[");
    for (uint32_t i = 0; i < liquid.count; i++) {
        sq_put_separator(text);
        sq_put_vector(text, liquid.motions[by_age.list.items[i].value].velocity);
    }
    sq_put(text, "]}");
    sq_free_sorter(NULL, &by_age);
}

static void put_line(sq_text *text, const sq_world *world, uint64_t tick) {
    sq_put(text, "{");
    sq_put_count_field(text, "tick", tick);
    sq_open_field(text, "bodies", "[");
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        put_traced_body(text, world, &body);
    }
    sq_put(text, "]");
    if (is_wet(world)) {
        put_traced_liquid(text, world);
    }
    sq_put(text, "}\n");
}

void sq_put_trace_heading(sq_text *text, const char *columns) {
    sq_put(text, "time_s,body,kind,");
    sq_put(text, columns);
    sq_put(text, ",kinetic_J,gravity_J,springs_J,gas_J,energy_J\n");
}

static void start_row(sq_text *text, uint64_t tick, sq_body_id id, const char *kind) {
    char start[80];
    (void)snprintf(start, sizeof start, "%.4f,%u,%s", (double)tick / SQ_TICKS_PER_SECOND, id.serial,
                   kind);
    sq_put(text, start);
}

void sq_start_trace_row(sq_text *text, uint64_t tick, sq_body_id id, sq_body_kind kind) {
    start_row(text, tick, id, sq_kind_names[kind]);
}

void sq_put_trace_cell(sq_text *text, double value, bool applies) {
    sq_put(text, ",");
    if (applies) {
        sq_put_float(text, (float)value);
    }
}

void sq_end_trace_row(sq_text *text, sq_energy energy) {
    const double parts[] = {energy.kinetic, energy.gravity, energy.springs, energy.gas,
                            energy.total};
    for (uint32_t i = 0; i < SQ_COUNT_OF(parts); i++) {
        sq_put_trace_cell(text, parts[i], true);
    }
    sq_put(text, "\n");
}

static void put_row(sq_text *text, const sq_world *world, sq_body_id id, uint64_t tick) {
    const sq_body_view body = sq_view_body(world, id);
    const sq_motion motion = sq_body_motion(world, id);
    sq_start_trace_row(text, tick, id, body.kind);
    sq_put_trace_cell(text, motion.center.x, true);
    sq_put_trace_cell(text, motion.center.y, true);
    sq_put_trace_cell(text, motion.velocity.x, true);
    sq_put_trace_cell(text, motion.velocity.y, true);
    sq_put_trace_cell(text, sq_body_area(world, id), body.closed);
    sq_put_trace_cell(text, sq_body_pressure(world, id), sq_can_pump(world, id));
    sq_end_trace_row(text, sq_body_energy(world, id));
}

/* All of it as if it were one body, which has no id. There must be some. */
static void put_liquid_row(sq_text *text, const sq_world *world, uint64_t tick) {
    const sq_liquid_view liquid = sq_world_liquid(world);
    const sq_vec2 gravity = sq_world_settings(world).gravity;
    double moments[4] = {0.0}; /* of the position and the velocity */
    double mass = 0.0;
    double area = 0.0;
    double pressure = 0.0; /* times the area */
    sq_energy energy = {0};
    for (uint32_t i = 0; i < liquid.count; i++) {
        const sq_liquid *kind = &liquid.liquids[liquid.kinds[i]];
        const sq_liquid_motion motion = liquid.motions[i];
        const double own_area = (double)kind->spacing * kind->spacing;
        const double own_mass = kind->density * own_area;
        moments[0] += own_mass * motion.position.x;
        moments[1] += own_mass * motion.position.y;
        moments[2] += own_mass * motion.velocity.x;
        moments[3] += own_mass * motion.velocity.y;
        mass += own_mass;
        area += own_area;
        pressure += own_area * liquid.pressures[i];
        energy.kinetic += 0.5 * own_mass * sq_length_squared(motion.velocity);
        energy.gravity -= own_mass * sq_dot(gravity, motion.position);
    }
    energy.total = energy.kinetic + energy.gravity;
    start_row(text, tick, (sq_body_id){0}, "liquid");
    for (uint32_t i = 0; i < SQ_COUNT_OF(moments); i++) {
        sq_put_trace_cell(text, moments[i] / mass, true);
    }
    sq_put_trace_cell(text, area, true);
    sq_put_trace_cell(text, pressure / area, true);
    sq_end_trace_row(text, energy);
}

void sq_put_trace(const sq_scene *scene, uint64_t tick, sq_trace_format format, sq_text *text) {
    const sq_world *world = scene->world;
    if (format == SQ_TRACE_JSON_LINES) {
        put_line(text, world, tick);
        return;
    }
    if (tick == 0) {
        sq_put_trace_heading(text, "x_m,y_m,vx_m_per_s,vy_m_per_s,area_m2,pressure_N_per_m");
    }
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        put_row(text, world, sq_world_body(world, i), tick);
    }
    if (sq_world_liquid(world).count > 0) {
        put_liquid_row(text, world, tick);
    }
}
