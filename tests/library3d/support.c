#include "library3d/support.h"

sq3_world *create_space3(void) {
    sq3_world *world = sq3_world_create();
    sq3_settings settings = sq3_world_settings(world);
    settings.gravity = ORIGIN;
    assert_true(sq3_world_configure(world, &settings));
    return world;
}

sq3_world *create_ground3(void) {
    sq3_world *world = sq3_world_create();
    const sq3_wall_def floor = sq3_wall_defaults();
    assert_true(sq3_add_wall(world, &floor).serial);
    return world;
}

static sq_body_id accepted(const sq3_world *world, sq_body_id id) {
    if (!id.serial) {
        fail_msg("%s", sq3_world_error(world));
    }
    return id;
}

sq_body_id add_ball3(sq3_world *world, sq_vec3 center) {
    sq3_ball_def def = sq3_ball_defaults();
    def.center = center;
    return accepted(world, sq3_add_ball(world, &def));
}

sq_body_id add_jelly3(sq3_world *world, sq_vec3 center) {
    sq3_jelly_def def = sq3_jelly_defaults();
    def.center = center;
    return accepted(world, sq3_add_jelly(world, &def));
}

sq_body_id add_cloth3(sq3_world *world, sq_vec3 center, uint32_t grid) {
    sq3_cloth_def def = sq3_cloth_defaults();
    def.center = center;
    def.grid[0] = def.grid[1] = grid;
    return accepted(world, sq3_add_cloth(world, &def));
}

sq_body_id add_rope3(sq3_world *world, sq_vec3 from, sq_vec3 to, uint32_t points) {
    sq3_rope_def def = sq3_rope_defaults();
    def.from = from;
    def.to = to;
    def.points = points;
    return accepted(world, sq3_add_rope(world, &def));
}

sq_link_id add_link3(sq3_world *world, sq_body_id a, uint32_t on_a, sq_body_id b, uint32_t on_b) {
    sq3_link_def def = sq3_link_defaults();
    def.body_a = a;
    def.body_b = b;
    def.spring.a = on_a;
    def.spring.b = on_b;
    const sq_link_id id = sq3_add_link(world, &def);
    assert_true(id.serial);
    return id;
}

void add_round_skin(sq3_world *world, sq_body_id body, float radius, uint32_t detail) {
    sq3_world *mould = sq3_world_create();
    sq3_ball_def def = sq3_ball_defaults();
    def.radius = radius;
    def.detail = detail;
    const sq3_body_view ball = sq3_view_body(mould, sq3_add_ball(mould, &def));
    uint32_t *colors = calloc(ball.particle_count, sizeof *colors);
    for (uint32_t i = 0; colors && i < ball.particle_count; i++) {
        colors[i] = i;
    }
    assert_true(sq3_body_set_skin(
        world, body,
        &(sq3_skin){
            ball.shape, ball.uvs, colors, ball.particle_count, ball.faces, ball.face_count, {0}}));
    free(colors);
    sq3_world_destroy(mould);
}

void run3(sq3_world *world, uint32_t ticks) {
    for (uint32_t i = 0; i < ticks; i++) {
        sq3_world_tick(world);
    }
}

void stretch(sq3_world *world, sq_body_id body, sq_vec3 factors) {
    const sq3_body_view view = sq3_view_body(world, body);
    sq_vec3 *points = calloc(view.particle_count, sizeof *points);
    for (uint32_t i = 0; points && i < view.particle_count; i++) {
        points[i] = xyz(view.positions[i].x * factors.x, view.positions[i].y * factors.y,
                        view.positions[i].z * factors.z);
    }
    assert_true(sq3_body_set_particles(world, body, points, view.velocities, view.particle_count));
    free(points);
}

void cut_across_x(sq3_world *world, float x, float z_from, float z_to) {
    sq3_world_cut(world, xyz(x, 10, 0), xyz(x, -10, 2 * z_from), xyz(x, -10, 2 * z_to));
}

double total_mass(const sq3_world *world) {
    double mass = 0.0;
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        mass += sq3_view_body(world, sq3_world_body(world, i)).mass;
    }
    return mass;
}

double total_area(const sq3_world *world) {
    double area = 0.0;
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_body_view body = sq3_view_body(world, sq3_world_body(world, i));
        for (uint32_t k = 0; k < body.face_count; k++) {
            area += 0.5 * distance3(normal_of(body.shape, body.faces[k].corners), ORIGIN);
        }
    }
    return area;
}

uint32_t count_events(const sq3_world *world, sq_event_type type) {
    uint32_t count = 0;
    uint32_t found = 0;
    const sq3_event *events = sq3_world_events(world, &count);
    for (uint32_t i = 0; i < count; i++) {
        found += events[i].type == type;
    }
    return found;
}

static saved save_with(size_t (*write)(const sq3_world *, void *, size_t), const sq3_world *world) {
    const size_t size = write(world, NULL, 0);
    const saved made = {malloc(size), size};
    assert_int_equal(write(world, made.bytes, size), size);
    return made;
}

saved save3(const sq3_world *world) {
    return save_with(sq3_world_save, world);
}

saved save_progress(const sq3_world *world) {
    return save_with(sq3_world_save_progress, world);
}

static sq3_world *restore_with(bool (*read)(sq3_world *, const void *, size_t), sq3_world *world,
                               saved from) {
    const bool restored = read(world, from.bytes, from.size);
    free(from.bytes);
    if (!restored) {
        fail_msg("%s", sq3_world_error(world));
    }
    return world;
}

sq3_world *reload3(const sq3_world *world) {
    return restore_with(sq3_world_restore, sq3_world_create(), save3(world));
}

sq3_world *redefine(const sq3_world *world) {
    sq3_world *twin = sq3_world_create();
    const sq3_settings settings = sq3_world_settings(world);
    assert_true(sq3_world_configure(twin, &settings));
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq_body_id id = sq3_world_body(world, i);
        const sq3_mesh_def def = sq3_body_definition(world, id);
        assert_true(sq3_world_choose_next_id(twin, id));
        assert_true(sq3_body_set_filter(twin, accepted(twin, sq3_add_mesh(twin, &def)),
                                        sq3_body_filter(world, id)));
    }
    for (uint32_t i = 0; i < sq3_world_link_count(world); i++) {
        const sq3_link_def def = sq3_link_definition(world, sq3_world_link(world, i));
        assert_true(sq3_add_link(twin, &def).serial);
    }
    for (uint32_t i = 0; i < sq3_world_wall_count(world); i++) {
        const sq3_wall_def def = sq3_wall_definition(world, sq3_world_wall(world, i));
        assert_true(sq3_add_wall(twin, &def).serial);
    }
    return restore_with(sq3_world_restore_progress, twin, save_progress(world));
}
