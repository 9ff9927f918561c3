#include "formats/trace3d.h"

#include "formats/trace.h"
#include "play/command3d.h"
#include "scene/names.h"
#include "scene/vector3d_json.h"

static void put_traced_body(sq_text *text, const sq3_world *world, const sq3_body_view *body) {
    sq_open_item(text, "{");
    sq_put_text_field(text, "kind", sq_kind_names[body->kind]);
    sq_put_count_field(text, "id", body->id.serial);
    sq3_put_vectors_field(text, "positions", body->positions, body->particle_count);
    sq3_put_vectors_field(text, "velocities", body->velocities, body->particle_count);
    if (body->face_count > 0) {
        sq_put_tuples_field(text, "faces", body->faces, 3, body->face_count);
    }
    if (body->closed) {
        sq_put_float_field(text, "volume", sq3_body_volume(world, body->id));
    }
    if (sq3_can_pump(world, body->id)) {
        sq_put_float_field(text, "pressure", sq3_body_pressure(world, body->id));
    }
    sq_put(text, "}");
}

static void put_line(sq_text *text, const sq3_world *world, uint64_t tick) {
    sq_put(text, "{");
    sq_put_count_field(text, "tick", tick);
    sq_open_field(text, "bodies", "[");
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, i));
        put_traced_body(text, world, &body);
    }
    sq_put(text, "]}\n");
}

static void put_row(sq_text *text, const sq3_world *world, sq_body_id id, uint64_t tick) {
    const sq3_body_view body = sq3_view_body(world, id);
    const sq3_motion motion = sq3_body_motion(world, id);
    sq_start_trace_row(text, tick, id, body.kind);
    for (uint32_t i = 0; i < 6; i++) {
        sq_put_trace_cell(text, sq3_along(i < 3 ? motion.center : motion.velocity, i % 3), true);
    }
    sq_put_trace_cell(text, sq3_body_volume(world, id), body.closed);
    sq_put_trace_cell(text, sq3_body_pressure(world, id), sq3_can_pump(world, id));
    sq_end_trace_row(text, sq3_body_energy(world, id));
}

void sq3_put_trace(const sq_scene *scene, uint64_t tick, sq_trace_format format, sq_text *text) {
    const sq3_world *world = scene->world3d;
    if (format == SQ_TRACE_JSON_LINES) {
        put_line(text, world, tick);
        return;
    }
    if (tick == 0) {
        sq_put_trace_heading(text,
                             "x_m,y_m,z_m,vx_m_per_s,vy_m_per_s,vz_m_per_s,volume_m3,pressure_Pa");
    }
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        put_row(text, world, sq3_world_body(world, i), tick);
    }
}
