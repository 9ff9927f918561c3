/* A program written for release 0.1.0. It is built with that release's header, calls all that the
 * header declares, and runs on today's library. */
#include <squidge.h>

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#ifdef SQ_API
#error "This must be built with the released header"
#endif

#define CHECK(condition) check(condition, #condition, __LINE__)

static void check(bool holds, const char *condition, int line) {
    if (!holds) {
        (void)printf("line %d: not true: %s\n", line, condition);
        exit(1);
    }
}

static bool near(double value, double expected, double tolerance) {
    return fabs(value - expected) <= tolerance;
}

static void run(sq_world *world, int ticks) {
    for (int i = 0; i < ticks; i++) {
        sq_world_tick(world);
    }
}

static void add_floor(sq_world *world) {
    sq_wall_def ground = sq_wall_defaults();
    ground.line_normal = (sq_vec2){0.0f, 1.0f};
    CHECK(sq_add_wall(world, &ground));
}

static sq_body_id add_ball(sq_world *world, float x, float y) {
    sq_ball_def def = sq_ball_defaults();
    def.center = (sq_vec2){x, y};
    return sq_add_ball(world, &def);
}

static void falling(sq_world *world) {
    sq_settings settings = sq_world_settings(world);
    CHECK(near(settings.gravity.y, -9.81, 1e-5) && settings.sleep);
    settings.gravity.y = -2.0f;
    settings.bounds.min.y = -3.0f;
    CHECK(sq_world_configure(world, &settings));
    const sq_body_id ball = add_ball(world, 0.0f, 0.0f);
    run(world, SQ_TICKS_PER_SECOND);
    CHECK(near(sq_body_center(world, ball).y, -1.0, 0.02));
    CHECK(near(sq_body_velocity(world, ball, 0).y, -2.0, 0.1));
    CHECK(near(sq_world_energy(world).kinetic, 2.0, 0.05));
    CHECK(near(sq_body_energy(world, ball).gravity, -2.0, 0.05));

    sq_event event = {0};
    for (int i = 0; i < 240 && !sq_world_poll_event(world, &event); i++) {
        sq_world_tick(world);
    }
    CHECK(event.type == SQ_EVENT_LEFT_WORLD && event.body.serial == ball.serial);
    CHECK(!sq_body_exists(world, ball));
}

static void refusing(sq_world *world) {
    sq_ball_def def = sq_ball_defaults();
    def.radius = -1.0f;
    CHECK(sq_add_ball(world, &def).serial == 0);
    CHECK(strncmp(sq_world_error(world), "radius: ", 8) == 0);
    CHECK(sq_world_body_count(world) == 0);
    CHECK(sq_body_area(world, (sq_body_id){7}) == 0.0f);
}

static void pumping(sq_world *world) {
    const sq_body_id ball = add_ball(world, 0.0f, 0.0f);
    CHECK(sq_body_particle_count(world, ball) == 24 && sq_body_outline_count(world, ball) == 24);
    const sq_vec2 a = sq_body_position(world, ball, sq_body_outline_particle(world, ball, 0));
    const sq_vec2 b = sq_body_position(world, ball, sq_body_outline_particle(world, ball, 1));
    CHECK(a.x * b.y - a.y * b.x > 0.0f);
    const float area = sq_body_area(world, ball);
    const float gas = 2.0f * sq_body_gas(world, ball);
    CHECK(sq_body_set_gas(world, ball, gas));
    run(world, 120);
    CHECK(sq_body_area(world, ball) > area && sq_body_peak_strain(world, ball) > 0.0f);
    CHECK(near(sq_body_pressure(world, ball) * sq_body_area(world, ball), gas, 0.01 * gas));
}

static void building(sq_world *world) {
    const sq_grid_def cloth = sq_cloth_defaults();
    CHECK(sq_body_particle_count(world, sq_add_cloth(world, &cloth)) == cloth.columns * cloth.rows);
    const sq_blob_def blob = sq_blob_defaults();
    CHECK(sq_body_particle_count(world, sq_add_blob(world, &blob)) >= blob.points);

    sq_outline_def outline = sq_outline_defaults();
    outline.points = (const sq_vec2[]){{4.0f, 0.0f}, {6.0f, 0.0f}, {4.0f, 1.0f}};
    outline.loop_sizes = (const uint32_t[]){3};
    outline.loop_count = 1;
    CHECK(near(sq_body_area(world, sq_add_outline(world, &outline)), 1.0, 0.01));

    const uint32_t particles = sq_world_particle_count(world);
    const uint32_t springs = sq_world_spring_count(world);
    sq_spring_def spring = sq_spring_defaults();
    spring.b = 1;
    sq_mesh_def mesh = sq_mesh_defaults();
    mesh.positions = (const sq_vec2[]){{9.0f, 0.0f}, {10.0f, 0.0f}};
    mesh.particle_count = 2;
    mesh.springs = &spring;
    mesh.spring_count = 1;
    const sq_body_id stick = sq_add_mesh(world, &mesh);
    CHECK(sq_world_body(world, 3).serial == stick.serial);
    CHECK(sq_world_particle_count(world) == particles + 2);
    CHECK(sq_world_spring_count(world) == springs + 1);
    sq_remove_body(world, stick);
    CHECK(sq_world_body_count(world) == 3 && sq_world_particle_count(world) == particles);
}

static void hanging_and_cutting(sq_world *world) {
    sq_rope_def rope = sq_rope_defaults();
    rope.from = (sq_vec2){0.0f, 5.0f};
    rope.to = (sq_vec2){0.0f, 3.0f};
    rope.body.pins = (const uint32_t[]){0};
    rope.body.pin_count = 1;
    sq_link_def link = sq_link_defaults();
    link.body_a = sq_add_rope(world, &rope);
    link.body_b = add_ball(world, 0.0f, 2.3f);
    link.spring.a = rope.points - 1;
    link.spring.b = 6;
    CHECK(sq_add_link(world, &link));
    run(world, 120);
    CHECK(sq_body_center(world, link.body_b).y > 1.0f);

    sq_world_cut(world, (sq_vec2){-1.0f, 4.0f}, (sq_vec2){1.0f, 4.0f});
    struct {
        sq_event event;
        uint32_t after; /* would change if the library's struct had grown */
    } polled = {.after = 77};
    CHECK(sq_world_poll_event(world, &polled.event) && polled.after == 77);
    CHECK(polled.event.type == SQ_EVENT_CUT && near(polled.event.point.y, 4.0, 0.2));
    run(world, 120);
    CHECK(sq_body_center(world, link.body_b).y < -1.0f);
}

static void floating(sq_world *world) {
    sq_water_def water = sq_water_defaults();
    water.box = (sq_box){{-5.0f, -5.0f}, {5.0f, 0.0f}};
    CHECK(sq_add_water(world, &water));
    const sq_body_id ball = add_ball(world, 0.0f, -2.0f);
    run(world, 600);
    CHECK(near(sq_body_center(world, ball).y, 0.0, 0.5));
}

static void sleeping_and_lifting(sq_world *world) {
    add_floor(world);
    sq_grid_def def = sq_jelly_defaults();
    def.center = (sq_vec2){0.0f, 0.6f};
    const sq_body_id jelly = sq_add_jelly(world, &def);
    run(world, 600);
    CHECK(sq_body_is_asleep(world, jelly));
    sq_world_wake(world);
    CHECK(!sq_body_is_asleep(world, jelly));

    CHECK(sq_world_body_at(world, def.center, 0.0f).serial == jelly.serial);
    CHECK(sq_hand_grab(world, def.center, 0.1f).serial == jelly.serial);
    sq_hand_move(world, (sq_vec2){0.0f, 3.0f});
    run(world, 240);
    CHECK(near(sq_body_center(world, jelly).y, 3.0, 0.4));
    sq_hand_release(world);
    run(world, 360);
    CHECK(sq_body_center(world, jelly).y < 1.0f);
}

static void run_backward(void *context, sq_task *task, void *data, uint32_t count) {
    ++*(uint32_t *)context;
    while (count > 0) {
        task(data, --count);
    }
}

static void copying_and_workers(sq_world *world) {
    add_floor(world);
    for (int i = 0; i < 200; i++) {
        (void)add_ball(world, 2.0f * (float)i, 1.0f);
    }
    sq_world *copy = sq_world_copy(world);
    uint32_t calls = 0;
    sq_world_set_workers(copy, &(sq_workers){.count = 4, .run = run_backward, .context = &calls});
    run(world, 60);
    CHECK(sq_world_hash(copy) != sq_world_hash(world));
    run(copy, 60);
    CHECK(sq_world_hash(copy) == sq_world_hash(world) && calls > 0);
    CHECK(strlen(sq_vector_name()) > 0);
    sq_world_destroy(copy);
}

int main(void) {
    void (*const uses[])(sq_world *) = {falling,
                                        refusing,
                                        pumping,
                                        building,
                                        floating,
                                        hanging_and_cutting,
                                        sleeping_and_lifting,
                                        copying_and_workers};
    for (size_t i = 0; i < sizeof uses / sizeof uses[0]; i++) {
        sq_world *world = sq_world_create();
        uses[i](world);
        (void)printf("%016llx\n", (unsigned long long)sq_world_hash(world));
        sq_world_destroy(world);
    }
    return 0;
}
