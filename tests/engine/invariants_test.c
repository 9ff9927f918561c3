/* Each test breaks an invariant, and expects the host to hear of it. */
#include "engine/state/world.h"
#include "support/check.h"

typedef struct witness {
    const char *first;  /* message */
    sq_kernels kernels; /* the world's, for a test to spoil */
    sq_world *world;
} witness;

static void note_failure(void *context, const char *message, const char *file, int line) {
    witness *seen = context;
    assert_mentions(file, "engine/step/");
    assert_true(line > 0);
    seen->first = seen->first ? seen->first : message;
}

static void tick(witness *seen, uint32_t ticks) {
    for (uint32_t i = 0; i < ticks; i++) {
        sq_world_tick(seen->world);
    }
}

/* A ball over a floor, with its first particle perhaps pinned. Nothing is wrong so far. */
static void set_up(witness *seen, bool pinned) {
    if (!SQ_CHECKED) {
        skip();
    }
    *seen = (witness){.kernels = *sq_best_kernels()};
    seen->world = sq_world_create_in(&(sq_host){.assertion_failed = note_failure, .context = seen});
    seen->world->kernels = &seen->kernels;
    sq_wall_def floor = sq_wall_defaults();
    floor.points = (const sq_vec2[]){{-9.0f, -0.7f}, {9.0f, -0.7f}};
    floor.point_count = 2;
    assert_true(sq_create_wall(seen->world, &floor).serial > 0);
    sq_ball_def ball = sq_ball_defaults();
    ball.body.pins = (const uint32_t[]){0};
    ball.body.pin_count = pinned;
    assert_true(sq_add_ball(seen->world, &ball).serial > 0);
    tick(seen, SQ_TICKS_PER_SECOND / 2);
    assert_null(seen->first);
}

static void expect(witness *seen, const char *part) {
    tick(seen, SQ_TICKS_PER_SECOND / 2);
    assert_non_null(seen->first);
    assert_mentions(seen->first, part);
    sq_world_destroy(seen->world);
}

TEST(a_cell_that_no_body_owns_is_reported) {
    witness seen;
    set_up(&seen, false);
    seen.world->cells.count++;
    expect(&seen, "runs do not end");
}

TEST(a_serial_that_could_be_given_again_is_reported) {
    witness seen;
    set_up(&seen, false);
    seen.world->last_serial = 0;
    expect(&seen, "serials");
}

static bool leave_force(const sq_velocity_step *step, const sq_particle_span *particles,
                        sq_vec2 *force) {
    const bool within_limit = sq_best_kernels()->integrate_velocities(step, particles, force);
    force[0].x = 1.0f;
    return within_limit;
}

TEST(a_force_that_is_left_over_is_reported) {
    witness seen;
    set_up(&seen, false);
    seen.kernels.integrate_velocities = leave_force;
    expect(&seen, "never integrated");
}

static bool move_pin(const sq_velocity_step *step, const sq_particle_span *particles,
                     sq_vec2 *force) {
    const bool within_limit = sq_best_kernels()->integrate_velocities(step, particles, force);
    particles->velocity[0].x = 1.0f;
    return within_limit;
}

TEST(a_pin_that_moves_is_reported) {
    witness seen;
    set_up(&seen, true);
    seen.kernels.integrate_velocities = move_pin;
    expect(&seen, "a pin moves");
}

static void grip_too_hard(sq_contact_run run, sq_vec2 *velocity) {
    sq_best_kernels()->solve_contacts(run, velocity);
    if (run.count > 0) {
        run.blocks->friction_impulse[0] =
            run.blocks->friction[0] * run.blocks->normal_impulse[0] + 1e-3f;
    }
}

TEST(too_much_friction_is_reported) {
    witness seen;
    set_up(&seen, false);
    seen.kernels.solve_contacts = grip_too_hard;
    expect(&seen, "friction cone");
}

/* The solver does nothing, and the sweep is told that the wall is far off. */
static void overlook_wall(sq_contact_run run, sq_vec2 *velocity __attribute__((unused))) {
    for (uint32_t i = 0; i < run.count * SQ_BLOCK; i++) {
        sq_contact_block *block = &run.blocks[i / SQ_BLOCK];
        block->normal_impulse[i % SQ_BLOCK] = block->friction_impulse[i % SQ_BLOCK] = 0.0f;
        block->distance[i % SQ_BLOCK] = 1.0f;
    }
}

TEST(a_particle_that_crosses_a_wall_is_reported) {
    witness seen;
    set_up(&seen, false);
    seen.kernels.solve_contacts = overlook_wall;
    expect(&seen, "crosses a wall");
}

TEST(a_particle_that_crosses_a_line_is_reported) {
    witness seen;
    set_up(&seen, false);
    assert_true(sq_remove_wall(seen.world, sq_world_wall(seen.world, 0)));
    sq_wall_def ground = sq_wall_defaults();
    ground.line_point = sq_v(0.0f, -0.7f);
    ground.line_normal = sq_v(0.0f, 1.0f);
    assert_true(sq_create_wall(seen.world, &ground).serial > 0);
    tick(&seen, 1);
    seen.kernels.solve_contacts = overlook_wall;
    expect(&seen, "crosses a wall");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cell_that_no_body_owns_is_reported),
        cmocka_unit_test(a_serial_that_could_be_given_again_is_reported),
        cmocka_unit_test(a_force_that_is_left_over_is_reported),
        cmocka_unit_test(a_pin_that_moves_is_reported),
        cmocka_unit_test(too_much_friction_is_reported),
        cmocka_unit_test(a_particle_that_crosses_a_wall_is_reported),
        cmocka_unit_test(a_particle_that_crosses_a_line_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
