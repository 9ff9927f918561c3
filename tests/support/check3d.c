#include "support/check3d.h"

#include <stdio.h>

sq_session start3d(const char *format, ...) {
    char keys[4000];
    va_list arguments;
    va_start(arguments, format);
    assert_in_range(vsnprintf(keys, sizeof keys, format, arguments), 0, sizeof keys - 1);
    va_end(arguments);
    sq_session session = start("{'version':2,'dimensions':3,%s}", keys);
    session.ops->forbid_sleep(&session.scene);
    return session;
}

sq3_body_view view3d(const sq_session *session, uint32_t index) {
    const sq3_world *world = session->scene.world3d;
    assert_true(index < sq3_world_body_count(world));
    return sq3_view_body(world, sq3_world_body(world, index));
}

sq3_motion motion3d(const sq_session *session, uint32_t index) {
    return sq3_body_motion(session->scene.world3d, view3d(session, index).id);
}

sq3_box bounds3d(const sq_session *session) {
    const sq3_world *world = session->scene.world3d;
    sq3_box box = sq3_body_bounds(world, view3d(session, 0).id);
    for (uint32_t i = 1; i < sq3_world_body_count(world); i++) {
        box = sq3_box_union(box, sq3_body_bounds(world, sq3_world_body(world, i)));
    }
    return box;
}

double energy3d(const sq_session *session) {
    return sq3_world_energy(session->scene.world3d).total;
}

double top_speed3d(const sq_session *session) {
    assert_true(sq3_world_body_count(session->scene.world3d) > 0);
    double top = 0.0;
    for (uint32_t i = 0; i < sq3_world_body_count(session->scene.world3d); i++) {
        const sq3_body_view body = view3d(session, i);
        for (uint32_t k = 0; k < body.particle_count; k++) {
            const double speed = norm(as_spot(body.velocities[k]));
            assert_true(isfinite(speed + norm(as_spot(body.positions[k]))));
            top = fmax(top, speed);
        }
    }
    return top;
}

uint32_t crossings3d(const sq_session *session, uint32_t a, uint32_t b) {
    const sq3_body_view edges = view3d(session, a);
    const sq3_body_view faces = view3d(session, b);
    uint32_t count = 0;
    for (uint32_t i = 0; i < faces.face_count; i++) {
        const facet face = facet_of(faces.positions, faces.faces[i]);
        count += edge_pierces(&edges, &face);
    }
    return count;
}

void assert_whole3d(const sq_session *session, double share) {
    for (uint32_t i = 0; i < sq3_world_body_count(session->scene.world3d); i++) {
        const sq3_body_view body = view3d(session, i);
        if (body.closed) {
            assert_above(enclosed_volume(&body), share * body.rest_volume);
            assert_int_equal(crossings3d(session, i, i), 0);
        }
    }
    assert_int_equal(count_intruders3d(session->scene.world3d), 0);
}
