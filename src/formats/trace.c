#include "formats/trace.h"

#include <stdio.h>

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

void sq_put_trace_line(sq_text *text, const sq_world *world, uint64_t tick) {
    sq_put(text, "{");
    sq_put_count_field(text, "tick", tick);
    sq_open_field(text, "bodies", "[");
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        put_traced_body(text, world, &body);
    }
    sq_put(text, "]}\n");
}

void sq_put_trace_heading(sq_text *text) {
    sq_put(text, "time_s,body,kind,x_m,y_m,vx_m_per_s,vy_m_per_s,area_m2,pressure_N_per_m,kinetic_"
                 "J,gravity_J,springs_J,gas_J,energy_J\n");
}

static void put_cell(sq_text *text, double value, bool applies) {
    sq_put(text, ",");
    if (applies) {
        sq_put_float(text, (float)value);
    }
}

void sq_put_trace_rows(sq_text *text, const sq_world *world, uint64_t tick) {
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        const sq_motion motion = sq_body_motion(world, body.id);
        const sq_energy energy = sq_body_energy(world, body.id);
        char start[80];
        (void)snprintf(start, sizeof start, "%.4f,%u,%s", (double)tick / SQ_TICKS_PER_SECOND,
                       body.id.serial, sq_kind_names[body.kind]);
        sq_put(text, start);
        put_cell(text, motion.center.x, true);
        put_cell(text, motion.center.y, true);
        put_cell(text, motion.velocity.x, true);
        put_cell(text, motion.velocity.y, true);
        put_cell(text, sq_body_area(world, body.id), body.closed);
        put_cell(text, sq_body_pressure(world, body.id), sq_can_pump(world, body.id));
        const double parts[] = {energy.kinetic, energy.gravity, energy.springs, energy.gas,
                                energy.total};
        for (uint32_t k = 0; k < SQ_COUNT_OF(parts); k++) {
            put_cell(text, parts[k], true);
        }
        sq_put(text, "\n");
    }
}
