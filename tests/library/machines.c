#include "library/machines.h"

static sq_body_id add_rigid(sq_world *world, const sq_rigid_def *def) {
    const sq_body_id body = sq_add_rigid(world, def);
    assert_true(body.serial);
    return body;
}

sq_body_id add_box(sq_world *world, sq_vec2 center, sq_vec2 size) {
    sq_rigid_def def = sq_rigid_defaults();
    def.center = center;
    def.size = size;
    return add_rigid(world, &def);
}

sq_body_id add_disc(sq_world *world, sq_vec2 center, float radius) {
    sq_rigid_def def = sq_rigid_defaults();
    def.center = center;
    def.radius = radius;
    return add_rigid(world, &def);
}

sq_body_id add_elbow(sq_world *world, sq_vec2 corner) {
    static const sq_vec2 points[] = {{0, 0}, {2, 0}, {2, 1}, {1, 1}, {1, 2}, {0, 2}};
    sq_rigid_def def = sq_rigid_defaults();
    def.center = corner;
    def.points = points;
    def.point_count = COUNT_OF(points);
    return add_rigid(world, &def);
}

sq_joint_id add_joint(sq_world *world, sq_joint_kind kind, sq_body_id a, sq_body_id b, sq_vec2 at) {
    sq_joint_def def = sq_joint_defaults();
    def.kind = kind;
    def.body_a = a;
    def.body_b = b;
    def.point = at;
    const sq_joint_id joint = sq_create_joint(world, &def);
    assert_true(joint.serial);
    return joint;
}

static void add_point_mass(momenta *sum, double mass, sq_vec2 at, sq_vec2 velocity) {
    sum->mass += mass;
    sum->x += mass * velocity.x;
    sum->y += mass * velocity.y;
    sum->angular += mass * turn(xy(0, 0), at, velocity);
    sum->center = xy(sum->center.x + (float)mass * at.x, sum->center.y + (float)mass * at.y);
}

static sq_vec2 halfway(const sq_vec2 *values, uint32_t a, uint32_t b) {
    return xy(0.5f * (values[a].x + values[b].x), 0.5f * (values[a].y + values[b].y));
}

static void assert_moves_as_one(const sq_particle_view *corners) {
    for (uint32_t a = 0; a < corners->count; a++) {
        for (uint32_t b = 0; b < a; b++) {
            const sq_vec2 apart = minus(corners->positions[a], corners->positions[b]);
            const sq_vec2 closing = minus(corners->velocities[a], corners->velocities[b]);
            assert_close(length(apart), length(minus(corners->shape[a], corners->shape[b])), 1e-3);
            assert_close(apart.x * closing.x + apart.y * closing.y, 0, 2e-3);
        }
    }
}

/* A triangle moves like three equal masses at the middles of its sides. */
static void add_plate(momenta *sum, const sq_body_view *body) {
    const sq_vec2 *at = body->particles.positions;
    assert_moves_as_one(&body->particles);
    for (uint32_t i = 2; i < body->particles.count; i++) {
        const uint32_t corners[4] = {0, i - 1, i, 0};
        const double mass = body->mass * turn(at[0], at[i - 1], at[i]) / (2 * body->rest_area);
        for (uint32_t k = 0; k < 3; k++) {
            add_point_mass(sum, mass / 3, halfway(at, corners[k], corners[k + 1]),
                           halfway(body->particles.velocities, corners[k], corners[k + 1]));
        }
    }
}

momenta measure_momenta(const sq_world *world) {
    momenta sum = {0};
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        const sq_body_view body = sq_view_body(world, sq_world_body(world, i));
        if (body.kind == SQ_RIGID) {
            add_plate(&sum, &body);
        }
        for (uint32_t k = 0; body.kind != SQ_RIGID && k < body.particles.count; k++) {
            add_point_mass(&sum, body.particles.masses[k], body.particles.positions[k],
                           body.particles.velocities[k]);
        }
    }
    sum.center = xy(sum.center.x / (float)sum.mass, sum.center.y / (float)sum.mass);
    return sum;
}

void assert_at(sq_vec2 point, sq_vec2 expected, float margin) {
    assert_close(point.x, expected.x, margin);
    assert_close(point.y, expected.y, margin);
}

void assert_joint_at(const sq_world *world, sq_joint_id joint, sq_vec2 expected, float margin) {
    assert_true(sq_joint_exists(world, joint));
    const sq_joint_view view = sq_view_joint(world, joint);
    assert_at(view.points[0], expected, margin);
    assert_at(view.points[1], expected, margin);
}
