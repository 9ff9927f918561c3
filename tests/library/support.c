#include "library/support.h"

#include <pthread.h>

sq_world *create_space(void) {
    sq_world *world = sq_world_create();
    sq_settings settings = sq_world_settings(world);
    settings.gravity = xy(0, 0);
    assert_true(sq_world_configure(world, &settings));
    return world;
}

sq_world *create_ground(void) {
    sq_world *world = sq_world_create();
    add_segment(world, xy(-60, 0), xy(60, 0));
    return world;
}

static sq_wall_id add_polyline(sq_world *world, const sq_vec2 *points, uint32_t count) {
    sq_wall_def def = sq_wall_defaults();
    def.points = points;
    def.point_count = count;
    return sq_create_wall(world, &def);
}

sq_wall_id add_segment(sq_world *world, sq_vec2 from, sq_vec2 to) {
    return add_polyline(world, (sq_vec2[]){from, to}, 2);
}

sq_wall_id add_line(sq_world *world, sq_vec2 point, sq_vec2 normal) {
    sq_wall_def def = sq_wall_defaults();
    def.line_point = point;
    def.line_normal = normal;
    return sq_create_wall(world, &def);
}

sq_wall_id add_room(sq_world *world, float half_width) {
    const float w = half_width;
    return add_polyline(world, (sq_vec2[]){{-w, 2 * w}, {-w, 0}, {w, 0}, {w, 2 * w}, {-w, 2 * w}},
                        5);
}

sq_sensor_id add_sensor(sq_world *world, sq_box box, float radius) {
    sq_sensor_def def = sq_sensor_defaults();
    def.box = box;
    def.radius = radius;
    return sq_create_sensor(world, &def);
}

sq_link_id add_link(sq_world *world, sq_body_id a, uint32_t on_a, sq_body_id b, uint32_t on_b) {
    sq_link_def def = sq_link_defaults();
    def.body_a = a;
    def.body_b = b;
    def.spring.a = on_a;
    def.spring.b = on_b;
    return sq_create_link(world, &def);
}

sq_body_id add_ball(sq_world *world, float x, float y) {
    sq_ball_def def = sq_ball_defaults();
    def.center = xy(x, y);
    return sq_add_ball(world, &def);
}

sq_body_id add_jelly(sq_world *world, float x, float y) {
    sq_grid_def def = sq_jelly_defaults();
    def.center = xy(x, y);
    return sq_add_jelly(world, &def);
}

sq_body_id add_particle(sq_world *world, float x, float y) {
    sq_mesh_def def = sq_mesh_defaults();
    def.positions = &(sq_vec2){x, y};
    def.particle_count = 1;
    return sq_add_mesh(world, &def);
}

sq_body_id add_rope(sq_world *world, sq_vec2 from, sq_vec2 to, uint32_t points) {
    sq_rope_def def = sq_rope_defaults();
    def.from = from;
    def.to = to;
    def.points = points;
    return sq_add_rope(world, &def);
}

sq_body_id add_frame(sq_world *world, sq_body_kind kind, float x, float y) {
    const sq_vec2 corners[4] = {{-1, -1}, {1, -1}, {1, 1}, {-1, 1}};
    sq_vec2 points[8];
    for (uint32_t i = 0; i < 8; i++) {
        const float size = i < 4 ? 1.0f : 0.5f;
        points[i] = xy(x + size * corners[i % 4].x, y + size * corners[i % 4].y);
    }
    sq_outline_def def = sq_outline_defaults();
    def.kind = kind;
    def.points = points;
    def.loop_sizes = (uint32_t[]){4, 4};
    def.loop_count = 2;
    def.spacing = 0.5f;
    return sq_add_outline(world, &def);
}

void run(sq_world *world, uint32_t ticks) {
    for (uint32_t i = 0; i < ticks; i++) {
        sq_world_tick(world);
    }
}

void run_until_asleep(sq_world *world, sq_body_id body) {
    for (uint32_t i = 0; i < 60 * SQ_TICKS_PER_SECOND && !sq_body_is_asleep(world, body); i++) {
        sq_world_tick(world);
    }
    assert_true(sq_body_is_asleep(world, body));
}

typedef struct job {
    sq_task *task;
    void *data;
    uint32_t index;
    pthread_t thread;
} job;

static void *do_job(void *argument) {
    const job *own = argument;
    own->task(own->data, own->index);
    return NULL;
}

void run_on_threads(void *context, sq_task *task, void *data, uint32_t count) {
    (void)context;
    job jobs[SQ_MAX_WORKERS];
    assert_in_range(count, 0, SQ_MAX_WORKERS);
    for (uint32_t i = count; i-- > 0;) {
        jobs[i] = (job){.task = task, .data = data, .index = i};
        assert_int_equal(pthread_create(&jobs[i].thread, NULL, do_job, &jobs[i]), 0);
    }
    for (uint32_t i = 0; i < count; i++) {
        assert_int_equal(pthread_join(jobs[i].thread, NULL), 0);
    }
}

void use_threads(sq_world *world, uint32_t count) {
    sq_world_set_workers(world, &(sq_workers){.count = count, .run = run_on_threads});
}

void assert_finite(const sq_world *world) {
    const sq_particle_view all = sq_world_particles(world);
    for (uint32_t i = 0; i < all.count; i++) {
        assert_below(length(all.positions[i]), 2.0f * SQ_MAX_WANDER);
        assert_below(length(all.velocities[i]), 1.01f * SQ_MAX_SPEED);
    }
    const sq_liquid_view liquid = sq_world_liquid(world);
    for (uint32_t i = 0; i < liquid.count; i++) {
        assert_below(length(liquid.motions[i].position), 2.0f * SQ_MAX_WANDER);
        assert_below(length(liquid.motions[i].velocity), 1.01f * SQ_MAX_SPEED);
    }
}

void assert_in_room(const sq_world *world, float half_width) {
    const sq_particle_view all = sq_world_particles(world);
    for (uint32_t i = 0; i < all.count; i++) {
        assert_between(all.positions[i].x, -half_width, half_width);
        assert_between(all.positions[i].y, 0.0, 2.0 * half_width);
    }
    const sq_liquid_view liquid = sq_world_liquid(world);
    for (uint32_t i = 0; i < liquid.count; i++) {
        assert_between(liquid.motions[i].position.x, -half_width, half_width);
        assert_between(liquid.motions[i].position.y, 0.0, 2.0 * half_width);
    }
}

void assert_same_events(const sq_world *a, const sq_world *b) {
    uint32_t counts[2] = {0};
    const sq_contact_event *contacts[] = {sq_world_contact_events(a, &counts[0]),
                                          sq_world_contact_events(b, &counts[1])};
    assert_int_equal(counts[0], counts[1]);
    assert_memory_equal(contacts[0], contacts[1], counts[0] * sizeof(sq_contact_event));
    const sq_sensor_event *visits[] = {sq_world_sensor_events(a, &counts[0]),
                                       sq_world_sensor_events(b, &counts[1])};
    assert_int_equal(counts[0], counts[1]);
    assert_memory_equal(visits[0], visits[1], counts[0] * sizeof(sq_sensor_event));
}

saved save(const sq_world *world) {
    const size_t size = sq_world_save(world, NULL, 0);
    uint8_t *bytes = malloc(size);
    assert_int_equal(sq_world_save(world, bytes, size), size);
    return (saved){bytes, size};
}

void assert_same_bytes(saved made, saved expected) {
    assert_int_equal(made.size, expected.size);
    assert_true(memcmp(made.bytes, expected.bytes, made.size) == 0);
    free(made.bytes);
}

void assert_saves_as(const sq_world *world, saved expected) {
    assert_same_bytes(save(world), expected);
}

sq_world *reload(const sq_world *world) {
    const saved file = save(world);
    sq_world *restored = sq_world_create();
    if (!sq_world_restore(restored, file.bytes, file.size)) {
        fail_msg("%s", sq_world_error(restored));
    }
    assert_saves_as(restored, file);
    free(file.bytes);
    return restored;
}
