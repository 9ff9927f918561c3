/* Every public function, with each of its arguments spoilt. check-refusals sees that none is left
 * out. */
#include "library/machines.h"
#include "library/trial.h"

#define COARSE                                                                                     \
    { .spacing = 0.25f, .density = 1 }

/* A second of each thing is added and removed, to leave stale ids. */
static void *create_sample(void) {
    sq_world *world = sq_world_create();
    const sq_body_id ball = add_ball(world, 0, 0.55f);
    const sq_body_id jelly = add_jelly(world, 2, 0.55f);
    sq_remove_body(world, add_ball(world, 5, 5));
    const sq_water_def pool = sq_water_defaults();
    for (uint32_t i = 0; i < 2; i++) {
        const sq_wall_id wall = add_segment(world, xy(-9, 0), xy(9, 0));
        const sq_water_id water = sq_create_water(world, &pool);
        const sq_sensor_id sensor = add_sensor(world, pool.box, 1);
        const sq_link_id link = add_link(world, ball, 0, jelly, 10);
        const sq_attractor_id attractor =
            sq_create_attractor(world, (sq_attractor_def[]){{.mask = 1}});
        assert_true(i == 0 || (sq_remove_wall(world, wall) && sq_remove_water(world, water) &&
                               sq_remove_sensor(world, sensor) && sq_remove_link(world, link) &&
                               sq_remove_attractor(world, attractor)));
    }
    for (uint32_t i = 0; i < 2; i++) {
        const sq_joint_id joint = add_joint(world, SQ_SLIDER, (sq_body_id){0}, jelly, xy(2, 0.5f));
        assert_true(i == 0 || sq_remove_joint(world, joint));
    }
    const sq_tap_def shut = {.liquid = COARSE, .velocity = {0, -1}, .width = 1};
    for (uint32_t i = 0; i < 2; i++) {
        const sq_tap_id tap = sq_create_tap(world, &shut);
        const sq_drain_id drain = sq_create_drain(world, &(sq_drain_def){{-8, 8}, 1, {0}});
        assert_true(i == 0 || (sq_remove_tap(world, tap) && sq_remove_drain(world, drain)));
    }
    assert_true(sq_fill_box(world, &shut.liquid, (sq_box){{-6, 3}, {-5, 4}}, xy(0, 0)));
    assert_true(sq_particle_pin(world, jelly, 0));
    assert_true(sq_body_set_picture(world, ball, sq_add_picture(world, (uint8_t[]){7}, 1), NULL));
    run(world, 20);
    assert_string_equal(sq_world_error(world), "");
    return world;
}

static void *copy_sample(const void *world) {
    return sq_world_copy(world);
}

static void destroy_sample(void *world) {
    sq_world_destroy(world);
}

static const char *error_of_sample(const void *world) {
    return sq_world_error(world);
}

static saved save_sample(const void *world) {
    return save(world);
}

const trial_subject tried = {create_sample, copy_sample, destroy_sample, error_of_sample,
                             save_sample};

#define MUSCLE                                                                                     \
    { NUMBER(0.1f), NUMBER(1), NUMBER(0) }
#define SPRING(first, second)                                                                      \
    {                                                                                              \
        .a = INDEX(first), .b = INDEX(second), .rest = NUMBER(1), .stiffness = NUMBER(9),          \
        .damping = NUMBER(1), .tear = NUMBER(0), .muscle = MUSCLE, .stiffening = NUMBER(0.1f)      \
    }
#define BODY_DEF                                                                                   \
    {                                                                                              \
        .mass = NUMBER(1), .stiffness = NUMBER(9), .damping = NUMBER(1), .calm = NUMBER(1),        \
        .friction = NUMBER(1), .velocity = VECTOR(0, 0), .pins = GIVEN((uint32_t[]){INDEX(0)}),    \
        .pin_count = 1, .tear = NUMBER(0), .yield = NUMBER(0), .lift = NUMBER(0),                  \
        .motor_speed = NUMBER(0), .motor_torque = NUMBER(0), .temperature = NUMBER(300),           \
        .stiffening = NUMBER(0.1f)                                                                 \
    }
#define GRID_DEF                                                                                   \
    GIVEN(&(sq_grid_def){                                                                          \
        .body = BODY_DEF, .center = VECTOR(0, 5), .size = VECTOR(1, 1), .columns = 3, .rows = 3})
#define TRIANGLE ((sq_vec2[]){VECTOR(0, 5), VECTOR(1, 5), VECTOR(0, 6)})
#define CORNERS GIVEN((uint32_t[]){INDEX(0), INDEX(1), INDEX(2)})
#define WALL_DEF                                                                                   \
    GIVEN(&(sq_wall_def){                                                                          \
        .points = TRIANGLE, .point_count = 3, .friction = NUMBER(1), .bounce = NUMBER(0)})
#define LINE_DEF                                                                                   \
    GIVEN(&(sq_wall_def){.line_point = VECTOR(0, 0),                                               \
                         .line_normal = VECTOR(0, 1),                                              \
                         .stickiness = NUMBER(1),                                                  \
                         .tack = NUMBER(1),                                                        \
                         .repulsion = NUMBER(1),                                                   \
                         .falloff = NUMBER(1)})
#define WATER_DEF GIVEN(&(sq_water_def){.box = BOX, .density = NUMBER(1), .drag = NUMBER(1)})
#define SENSOR_DEF GIVEN(&(sq_sensor_def){.box = BOX, .radius = NUMBER(1)})
#define ATTRACTOR_DEF                                                                              \
    GIVEN(&(sq_attractor_def){.position = VECTOR(0, 0),                                            \
                              .strength = NUMBER(1),                                               \
                              .falloff = NUMBER(1),                                                \
                              .radius = NUMBER(1),                                                 \
                              .stiffness = NUMBER(1),                                              \
                              .damping = NUMBER(1),                                                \
                              .body = {INDEX(BALL_SERIAL)},                                        \
                              .particle = INDEX(0)})
#define LINK_DEF GIVEN(&(sq_link_def){.body_a = BALL, .body_b = JELLY, .spring = SPRING(1, 2)})
#define JOINT_SERIAL (2 * ATTRACTOR_SERIAL + 1)
#define JOINT ((sq_joint_id){try_serial(&test, JOINT_SERIAL, JOINT_SERIAL + 1)})
#define JOINT_DEF                                                                                  \
    GIVEN(&(sq_joint_def){.kind = INDEX(SQ_SLIDER),                                                \
                          .body_a = {INDEX(BALL_SERIAL)},                                          \
                          .body_b = JELLY,                                                         \
                          .point = VECTOR(1, 1),                                                   \
                          .axis = VECTOR(1, 1),                                                    \
                          .lower = NUMBER(-1),                                                     \
                          .upper = NUMBER(1),                                                      \
                          .motor_speed = NUMBER(1),                                                \
                          .motor_force = NUMBER(1),                                                \
                          .breaking_force = NUMBER(1),                                             \
                          .steering = NUMBER(1)})
#define LIQUID                                                                                     \
    { .spacing = NUMBER(0.25f), .density = NUMBER(2), .viscosity = NUMBER(0) }
#define TAP_SERIAL (JOINT_SERIAL + 2)
#define TAP ((sq_tap_id){try_serial(&test, TAP_SERIAL, TAP_SERIAL + 2)})
#define DRAIN ((sq_drain_id){try_serial(&test, TAP_SERIAL + 1, TAP_SERIAL + 3)})
#define TAP_DEF                                                                                    \
    GIVEN(&(sq_tap_def){.liquid = LIQUID,                                                          \
                        .position = VECTOR(0, 5),                                                  \
                        .velocity = VECTOR(1, 1),                                                  \
                        .width = NUMBER(1),                                                        \
                        .phase = NUMBER(0)})
#define DRAIN_DEF GIVEN(&(sq_drain_def){.position = VECTOR(0, 5), .radius = NUMBER(1)})
#define ITEM(type, body) ((sq_item){INDEX(type), body, INDEX(0)})
#define ITEMS(type) GIVEN((sq_item[]){ITEM(type, BALL), ITEM(type, JELLY)}), 2
#define ROOM_FOR(type) GIVEN(&(type){0}), 1
#define OUT(type) GIVEN(&(type){0})

TEST(calls_on_the_world) {
    CHECKS(sq_world_configure(WORLD, GIVEN(&(sq_settings){.gravity = VECTOR(0, 1),
                                                          .drag = NUMBER(0),
                                                          .integrator = INDEX(SQ_HEUN),
                                                          .substeps = INDEX(2),
                                                          .bounds = BOX,
                                                          .wind = VECTOR(0, 0),
                                                          .gusts = NUMBER(0)})));
    CHECKS(sq_world_settings(WORLD).sleep);
    CHECKS_QUIETLY(sq_world_tick(WORLD));
    CHECKS_QUIETLY(sq_world_wake(WORLD));
    CHECKS_QUIETLY(sq_world_set_workers(WORLD, NULL));
    CHECKS_QUIETLY(sq_world_destroy(sq_world_copy(WORLD)));
    CHECKS(sq_world_hash(WORLD));
    CHECKS(sq_world_digest(WORLD));
    CHECKS(sq_world_body_count(WORLD));
    CHECKS(sq_world_particle_count(WORLD));
    CHECKS(sq_world_spring_count(WORLD));
    CHECKS(sq_world_energy(WORLD).total != 0.0);
    ANSWERS(sq_world_body(WORLD, INDEX(0)).serial);
    CHECKS(sq_world_save(WORLD, ROOM_FOR(uint8_t)));
    CHECKS(sq_world_restore(WORLD, GIVEN(test.before.bytes), test.before.size));
    CHECKS_QUIETLY(sq_world_poll_event(WORLD, OUT(sq_event)));
    CHECKS_QUIETLY(sq_world_events(WORLD, OUT(uint32_t)));
    CHECKS_QUIETLY(sq_world_contact_events(WORLD, OUT(uint32_t)));
    CHECKS_QUIETLY(sq_world_sensor_events(WORLD, OUT(uint32_t)));
}

TEST(adding_and_removing_bodies) {
    CHECKS(sq_add_ball(WORLD, GIVEN(&(sq_ball_def){.body = BODY_DEF,
                                                   .center = VECTOR(0, 5),
                                                   .radius = NUMBER(1),
                                                   .points = 8,
                                                   .gas = NUMBER(1),
                                                   .inflate = NUMBER(0)}))
               .serial);
    CHECKS(sq_add_jelly(WORLD, GRID_DEF).serial);
    CHECKS(sq_add_cloth(WORLD, GRID_DEF).serial);
    CHECKS(sq_add_blob(
               WORLD,
               GIVEN(&(sq_blob_def){
                   .body = BODY_DEF, .center = VECTOR(0, 5), .radius = NUMBER(1), .points = 12}))
               .serial);
    CHECKS(sq_add_rope(
               WORLD, GIVEN(&(sq_rope_def){
                          .body = BODY_DEF, .from = VECTOR(0, 5), .to = VECTOR(1, 5), .points = 4}))
               .serial);
    CHECKS(sq_add_outline(WORLD, GIVEN(&(sq_outline_def){.body = BODY_DEF,
                                                         .kind = INDEX(SQ_JELLY),
                                                         .points = GIVEN(TRIANGLE),
                                                         .loop_sizes = GIVEN((uint32_t[]){3}),
                                                         .loop_count = 1,
                                                         .spacing = NUMBER(1)}))
               .serial);
    CHECKS(sq_add_mesh(WORLD, GIVEN(&(sq_mesh_def){.body = BODY_DEF,
                                                   .kind = INDEX(SQ_MESH),
                                                   .positions = GIVEN(TRIANGLE),
                                                   .velocities = TRIANGLE,
                                                   .shape = TRIANGLE,
                                                   .particle_count = 3,
                                                   .springs = GIVEN(&(sq_spring_def)SPRING(0, 1)),
                                                   .spring_count = 1,
                                                   .outline = CORNERS,
                                                   .outline_count = 3,
                                                   .cells = CORNERS,
                                                   .cell_count = 1,
                                                   .gas = NUMBER(1),
                                                   .inflate = NUMBER(0)}))
               .serial);
    CHECKS_QUIETLY(sq_remove_body(WORLD, BALL));
}

TEST(measuring_bodies) {
    ANSWERS(sq_body_exists(WORLD, BALL));
    CHECKS_QUIETLY(sq_body_is_asleep(WORLD, BALL));
    CHECKS(sq_body_particle_count(WORLD, BALL));
    CHECKS(sq_body_position(WORLD, BALL, INDEX(1)).y != 0.0f);
    CHECKS(sq_body_velocity(WORLD, BALL, INDEX(1)).y != 0.0f);
    CHECKS(sq_body_outline_count(WORLD, BALL));
    CHECKS(sq_body_outline_particle(WORLD, BALL, INDEX(1)));
    CHECKS(sq_body_center(WORLD, BALL).y != 0.0f);
    CHECKS(sq_body_bounds(WORLD, BALL).max.y != 0.0f);
    CHECKS(sq_body_area(WORLD, BALL) != 0.0f);
    CHECKS(sq_body_gas(WORLD, BALL) != 0.0f);
    CHECKS(sq_body_pressure(WORLD, BALL) != 0.0f);
    CHECKS(sq_body_peak_strain(WORLD, BALL) != 0.0f);
    CHECKS(sq_body_energy(WORLD, BALL).total != 0.0);
    CHECKS(sq_body_motion(WORLD, BALL).center.y != 0.0f);
    CHECKS(sq_body_order(WORLD, BALL) != SQ_NONE);
    CHECKS(sq_body_gas_to_swell(WORLD, BALL, NUMBER(1.2f)) != 0.0f);
}

TEST(pushing_and_moving_bodies) {
    CHECKS(sq_body_wake(WORLD, BALL));
    CHECKS(sq_body_apply_force(WORLD, BALL, VECTOR(1, 1)));
    CHECKS(sq_body_apply_force_at(WORLD, BALL, VECTOR(1, 1), VECTOR(1, 1)));
    CHECKS(sq_body_apply_torque(WORLD, BALL, NUMBER(1)));
    CHECKS(sq_particle_apply_force(WORLD, BALL, INDEX(1), VECTOR(1, 1)));
    CHECKS(sq_body_apply_impulse(WORLD, BALL, VECTOR(1, 1)));
    CHECKS(sq_body_apply_impulse_at(WORLD, BALL, VECTOR(1, 1), VECTOR(1, 1)));
    CHECKS(sq_body_apply_angular_impulse(WORLD, BALL, NUMBER(1)));
    CHECKS(sq_particle_apply_impulse(WORLD, BALL, INDEX(1), VECTOR(1, 1)));
    CHECKS(sq_body_set_velocity(WORLD, BALL, VECTOR(1, 1)));
    CHECKS(sq_body_set_spin(WORLD, BALL, NUMBER(1)));
    CHECKS(sq_particle_set_velocity(WORLD, BALL, INDEX(1), VECTOR(1, 1)));
    CHECKS(sq_body_move(WORLD, BALL, VECTOR(1, 1)));
    CHECKS(sq_body_turn(WORLD, BALL, NUMBER(1), VECTOR(1, 1)));
    CHECKS(sq_body_move_clear(WORLD, BALL));
    CHECKS(sq_particle_pin(WORLD, BALL, INDEX(1)));
    CHECKS(sq_particle_unpin(WORLD, JELLY, INDEX(0)));
    CHECKS(sq_particle_move_pin(WORLD, JELLY, INDEX(0), VECTOR(1, 1)));
    CHECKS_QUIETLY(sq_world_cut(WORLD, VECTOR(0, 0), VECTOR(0, 3)));
    CHECKS(sq_hand_grab(WORLD, VECTOR(0, 1), REACH).serial);
    CHECKS_QUIETLY(sq_hand_move(WORLD, VECTOR(0, 1)));
    CHECKS_QUIETLY(sq_hand_release(WORLD));
}

TEST(changing_bodies) {
    CHECKS(sq_body_set_beads(WORLD, BALL, NULL, true));
    CHECKS(sq_body_material(WORLD, BALL).mass != 0.0f);
    CHECKS(sq_body_set_material(WORLD, BALL,
                                GIVEN(&(sq_material){.mass = NUMBER(2),
                                                     .stiffness = NUMBER(9),
                                                     .damping = NUMBER(1),
                                                     .tear = NUMBER(0),
                                                     .calm = NUMBER(1),
                                                     .friction = NUMBER(1),
                                                     .yield = NUMBER(0),
                                                     .lift = NUMBER(0),
                                                     .bounce = NUMBER(0),
                                                     .temperature = NUMBER(300),
                                                     .integrator = INDEX(SQ_HEUN)})));
    CHECKS(sq_body_set_motor(WORLD, BALL, NUMBER(1), NUMBER(1)));
    CHECKS(sq_body_spring(WORLD, BALL, INDEX(0)).b);
    CHECKS(sq_body_set_spring(WORLD, BALL, INDEX(0), GIVEN(&(sq_spring_def)SPRING(0, 1))));
    CHECKS(sq_body_spring_definitions(WORLD, BALL, ROOM_FOR(sq_spring_def)));
    CHECKS(sq_body_set_gas(WORLD, BALL, NUMBER(1)));
    CHECKS_QUIETLY(sq_body_user_data(WORLD, BALL));
    CHECKS(sq_body_set_user_data(WORLD, BALL, 1));
    CHECKS(sq_body_filter(WORLD, BALL).mask);
    CHECKS(sq_body_set_filter(WORLD, BALL, (sq_filter){2, 2}));
    CHECKS(sq_body_watch_contacts(WORLD, BALL, true));
}

TEST(walls_and_water) {
    CHECKS(sq_add_wall(WORLD, LINE_DEF));
    CHECKS(sq_create_wall(WORLD, WALL_DEF).serial);
    CHECKS(sq_remove_wall(WORLD, WALL));
    ANSWERS(sq_wall_exists(WORLD, WALL));
    CHECKS(sq_world_wall_count(WORLD));
    ANSWERS(sq_world_wall(WORLD, INDEX(0)).serial);
    CHECKS(sq_wall_definition(WORLD, WALL).point_count);
    CHECKS(sq_wall_configure(WORLD, WALL, WALL_DEF));
    CHECKS(sq_wall_configure(WORLD, WALL, LINE_DEF));
    CHECKS_QUIETLY(sq_wall_user_data(WORLD, WALL));
    CHECKS(sq_wall_set_user_data(WORLD, WALL, 1));
    CHECKS(sq_wall_filter(WORLD, WALL).mask);
    CHECKS(sq_wall_set_filter(WORLD, WALL, (sq_filter){2, 2}));
    CHECKS(sq_add_water(WORLD, WATER_DEF));
    CHECKS(sq_create_water(WORLD, WATER_DEF).serial);
    CHECKS(sq_remove_water(WORLD, WATER));
    ANSWERS(sq_water_exists(WORLD, WATER));
    CHECKS(sq_world_water_count(WORLD));
    ANSWERS(sq_world_water(WORLD, INDEX(0)).serial);
    CHECKS(sq_water_definition(WORLD, WATER).density != 0.0f);
    CHECKS(sq_water_configure(WORLD, WATER, WATER_DEF));
    CHECKS_QUIETLY(sq_water_user_data(WORLD, WATER));
    CHECKS(sq_water_set_user_data(WORLD, WATER, 1));
}

TEST(attractors) {
    CHECKS(sq_create_attractor(WORLD, ATTRACTOR_DEF).serial);
    CHECKS(sq_remove_attractor(WORLD, ATTRACTOR));
    ANSWERS(sq_attractor_exists(WORLD, ATTRACTOR));
    CHECKS(sq_world_attractor_count(WORLD));
    ANSWERS(sq_world_attractor(WORLD, INDEX(0)).serial);
    CHECKS(sq_attractor_definition(WORLD, ATTRACTOR).mask);
    CHECKS(sq_attractor_configure(WORLD, ATTRACTOR, ATTRACTOR_DEF));
    CHECKS_QUIETLY(sq_attractor_user_data(WORLD, ATTRACTOR));
    CHECKS(sq_attractor_set_user_data(WORLD, ATTRACTOR, 1));
}

TEST(links_and_sensors) {
    CHECKS(sq_add_link(WORLD, LINK_DEF));
    CHECKS(sq_create_link(WORLD, LINK_DEF).serial);
    CHECKS(sq_remove_link(WORLD, LINK));
    ANSWERS(sq_link_exists(WORLD, LINK));
    CHECKS(sq_world_link_count(WORLD));
    ANSWERS(sq_world_link(WORLD, INDEX(0)).serial);
    CHECKS(sq_link_definition(WORLD, LINK).body_a.serial);
    CHECKS(sq_link_configure(WORLD, LINK, LINK_DEF));
    CHECKS_QUIETLY(sq_link_user_data(WORLD, LINK));
    CHECKS(sq_link_set_user_data(WORLD, LINK, 1));
    CHECKS(sq_create_sensor(WORLD, SENSOR_DEF).serial);
    CHECKS(sq_remove_sensor(WORLD, SENSOR));
    ANSWERS(sq_sensor_exists(WORLD, SENSOR));
    CHECKS(sq_world_sensor_count(WORLD));
    ANSWERS(sq_world_sensor(WORLD, INDEX(0)).serial);
    CHECKS(sq_sensor_definition(WORLD, SENSOR).mask);
    CHECKS(sq_sensor_configure(WORLD, SENSOR, SENSOR_DEF));
    CHECKS_QUIETLY(sq_sensor_user_data(WORLD, SENSOR));
    CHECKS(sq_sensor_set_user_data(WORLD, SENSOR, 1));
    CHECKS(sq_sensor_bodies(WORLD, SENSOR, ROOM_FOR(sq_body_id)));
}

TEST(rigid_bodies_and_moving_walls) {
    CHECKS(
        sq_add_rigid(WORLD, GIVEN(&(sq_rigid_def){.body = {.mass = NUMBER(1), .temperature = 300},
                                                  .center = VECTOR(0, 5),
                                                  .size = VECTOR(1, 1),
                                                  .angle = NUMBER(1),
                                                  .spin = NUMBER(1),
                                                  .bounce = NUMBER(1)}))
            .serial);
    CHECKS(
        sq_add_rigid(WORLD, &(sq_rigid_def){.body = sq_rigid_defaults().body, .radius = NUMBER(1)})
            .serial);
    CHECKS(sq_add_rigid(WORLD, &(sq_rigid_def){.body = sq_rigid_defaults().body,
                                               .points = GIVEN(TRIANGLE),
                                               .point_count = INDEX(3)})
               .serial);
    CHECKS(sq_body_set_rigid(WORLD, JELLY, true));
    CHECKS_QUIETLY(sq_wall_get_motion(WORLD, WALL));
    CHECKS(sq_wall_set_motion(WORLD, WALL,
                              GIVEN(&(sq_wall_motion){.velocity = VECTOR(1, 1),
                                                      .spin = NUMBER(1),
                                                      .about = VECTOR(1, 1),
                                                      .swing = VECTOR(1, 1),
                                                      .period = NUMBER(1),
                                                      .phase = NUMBER(0),
                                                      .belt = NUMBER(1)})));
    CHECKS(sq_wall_move(WORLD, WALL, VECTOR(0.1f, 0), NUMBER(0.01f), VECTOR(1, 1)));
}

TEST(joints) {
    CHECKS(sq_create_joint(WORLD, JOINT_DEF).serial);
    CHECKS(sq_remove_joint(WORLD, JOINT));
    ANSWERS(sq_joint_exists(WORLD, JOINT));
    CHECKS(sq_world_joint_count(WORLD));
    ANSWERS(sq_world_joint(WORLD, INDEX(0)).serial);
    CHECKS(sq_joint_definition(WORLD, JOINT).body_b.serial);
    CHECKS(sq_joint_configure(WORLD, JOINT, JOINT_DEF));
    CHECKS(sq_joint_set_motor(WORLD, JOINT, NUMBER(1), NUMBER(1)));
    CHECKS(sq_view_joint(WORLD, JOINT).axis.x != 0.0f);
    CHECKS_QUIETLY(sq_joint_user_data(WORLD, JOINT));
    CHECKS(sq_joint_set_user_data(WORLD, JOINT, 1));
    CHECKS(sq_joint_get_state(WORLD, JOINT).axis.x != 0.0f);
    CHECKS(sq_joint_set_state(WORLD, JOINT,
                              GIVEN(&(sq_joint_state){.anchors = {VECTOR(1, 1), VECTOR(1, 1)},
                                                      .axis = VECTOR(1, 0),
                                                      .rotation = VECTOR(1, 0),
                                                      .turned = NUMBER(1),
                                                      .force = VECTOR(1, 1),
                                                      .torque = NUMBER(1),
                                                      .motor_force = NUMBER(1),
                                                      .limit_force = NUMBER(1)})));
}

TEST(liquid) {
    CHECKS(sq_fill_box(WORLD, GIVEN(&(sq_liquid)LIQUID), BOX, VECTOR(0, 0)));
    CHECKS(sq_pour(WORLD, GIVEN(&(sq_liquid)LIQUID), VECTOR(0, 5), NUMBER(1), VECTOR(0, 0)));
    CHECKS(sq_fill_body(WORLD, BALL, &(sq_liquid)LIQUID));
    CHECKS(sq_fill_body(WORLD, BALL, NULL));
    CHECKS_QUIETLY(sq_body_liquid(WORLD, BALL, NULL));
    CHECKS(sq_mop(WORLD, VECTOR(-5, 3), NUMBER(2)));
    CHECKS(sq_world_liquid(WORLD).count);
    CHECKS(sq_world_set_liquid(
        WORLD,
        GIVEN(&(sq_liquid_view){.motions = GIVEN(&(sq_liquid_motion){VECTOR(0, 1), VECTOR(0, 0)}),
                                .pressures = (float[]){NUMBER(1)},
                                .vessels = (sq_body_id[]){{INDEX(BALL_SERIAL)}},
                                .kinds = (uint8_t[]){is_spoilt(&test)},
                                .liquids = GIVEN(&(sq_liquid)LIQUID),
                                .count = 1,
                                .liquid_count = 1,
                                .still_ticks = INDEX(0),
                                .sound_speed = NUMBER(9)})));
    CHECKS(!sq_liquid_is_asleep(WORLD));
    CHECKS(sq_sample_liquid(WORLD, VECTOR(-5.5f, 3.4f)).fullness > 0.0f);
    CHECKS(sq_liquid_area(WORLD, BOX) > 0.0f);
}

TEST(taps_and_drains) {
    CHECKS(sq_create_tap(WORLD, TAP_DEF).serial);
    CHECKS(sq_remove_tap(WORLD, TAP));
    ANSWERS(sq_tap_exists(WORLD, TAP));
    CHECKS(sq_world_tap_count(WORLD));
    ANSWERS(sq_world_tap(WORLD, INDEX(0)).serial);
    CHECKS(sq_tap_definition(WORLD, TAP).width > 0.0f);
    CHECKS(sq_tap_configure(WORLD, TAP, TAP_DEF));
    CHECKS_QUIETLY(sq_tap_user_data(WORLD, TAP));
    CHECKS(sq_tap_set_user_data(WORLD, TAP, 1));
    CHECKS(sq_create_drain(WORLD, DRAIN_DEF).serial);
    CHECKS(sq_remove_drain(WORLD, DRAIN));
    ANSWERS(sq_drain_exists(WORLD, DRAIN));
    CHECKS(sq_world_drain_count(WORLD));
    ANSWERS(sq_world_drain(WORLD, INDEX(0)).serial);
    CHECKS(sq_drain_definition(WORLD, DRAIN).radius > 0.0f);
    CHECKS(sq_drain_configure(WORLD, DRAIN, DRAIN_DEF));
    CHECKS_QUIETLY(sq_drain_user_data(WORLD, DRAIN));
    CHECKS(sq_drain_set_user_data(WORLD, DRAIN, 1));
}

TEST(queries) {
    CHECKS(sq_world_body_at(WORLD, VECTOR(0, 1), REACH).serial);
    CHECKS(sq_world_cast_ray(WORLD, GIVEN((sq_ray[]){sq_ray_between(VECTOR(0, 5), VECTOR(0, -1))}))
               .fraction != 1.0f);
    CHECKS(sq_world_query_box(WORLD, BOX, SQ_ALL_CATEGORIES, ROOM_FOR(sq_body_id)));
    CHECKS(sq_world_query_point(WORLD, VECTOR(2, 0.5f), SQ_ALL_CATEGORIES, ROOM_FOR(sq_body_id)));
    CHECKS(sq_world_query_segments(WORLD, BOX, SQ_ALL_CATEGORIES, ROOM_FOR(sq_wall_segment)));
    CHECKS_QUIETLY(sq_body_contacts(WORLD, JELLY, ROOM_FOR(sq_contact)));
    CHECKS_QUIETLY(sq_world_contacts(WORLD, ROOM_FOR(sq_contact)));
}

static void skip_line(void *context, sq_vec2 from, sq_vec2 to, uint32_t color) {
    (void)context, (void)from, (void)to, (void)color;
}

TEST(drawing) {
    CHECKS(sq_world_particles(WORLD).count);
    CHECKS(sq_view_body(WORLD, BALL).id.serial);
    CHECKS(sq_body_loops(WORLD, BALL, ROOM_FOR(sq_range)));
    CHECKS(sq_body_triangles(WORLD, BALL, ROOM_FOR(sq_triangle)));
    CHECKS(sq_body_springs(WORLD, BALL, ROOM_FOR(sq_spring_view)));
    CHECKS(sq_view_link(WORLD, LINK).b);
    CHECKS(sq_body_pose(WORLD, JELLY, (sq_vec2[25]){[24] = VECTOR(1, 1)}).center.x != 0.0f);
    CHECKS_QUIETLY(sq_view_hand(WORLD));
    CHECKS(sq_add_picture(WORLD, ROOM_FOR(uint8_t)));
    CHECKS(sq_world_picture_count(WORLD));
    CHECKS(sq_world_picture(WORLD, INDEX(1)).size);
    CHECKS(sq_body_set_picture(WORLD, JELLY, INDEX(1), (sq_vec2[25]){[24] = VECTOR(1, 1)}));
    CHECKS(sq_world_draw(WORLD, GIVEN(&(sq_debug_draw){.line = GIVEN(skip_line)})));
}

TEST(editing) {
    ANSWERS(sq_item_exists(WORLD, ITEM(SQ_ITEM_SPRING, BALL)));
    CHECKS(sq_check_items(WORLD, ITEMS(SQ_ITEM_PARTICLE)));
    CHECKS(sq_item_bounds(WORLD, ITEM(SQ_ITEM_BODY, BALL)).max.y > 0.0f);
    CHECKS(sq_item_distance(WORLD, ITEM(SQ_ITEM_BODY, BALL), VECTOR(0, 5)) < INFINITY);
    CHECKS(sq_pick_item(WORLD, INDEX(SQ_ITEM_WALL), VECTOR(0, 0), REACH).type);
    CHECKS(sq_nearest_particle(WORLD, BALL, VECTOR(0, 0)).type);
    CHECKS(sq_get_property(WORLD, ITEM(SQ_ITEM_BODY, BALL), INDEX(SQ_MASS), OUT(float)));
    for (uint32_t property = 0; property < SQ_PROPERTY_COUNT; property++) {
        CHECKS(sq_set_property(WORLD, ITEMS(SQ_ITEM_BODY), INDEX(property), NUMBER(1)));
    }
    CHECKS(sq_apply_preset(WORLD, ITEMS(SQ_ITEM_BODY), INDEX(SQ_CLAY)));
    CHECKS(sq_grow_particle(WORLD, ITEM(SQ_ITEM_PARTICLE, BALL), VECTOR(1, 1)));
    CHECKS(sq_join_particles(WORLD, ITEMS(SQ_ITEM_PARTICLE)));
    CHECKS(sq_toggle_pins(WORLD, ITEMS(SQ_ITEM_PARTICLE)));
    CHECKS(sq_remove_items(WORLD, ITEMS(SQ_ITEM_SPRING)));
    CHECKS(sq_transform_items(
        WORLD, ITEMS(SQ_ITEM_BODY),
        GIVEN(&(sq_transform){VECTOR(0, 0), VECTOR(1, 1), VECTOR(1, 0), NUMBER(1)})));
    CHECKS(sq_copy_items(WORLD, GIVEN(test.original), ITEMS(SQ_ITEM_BODY), VECTOR(0, 3)));
}

TEST(states) {
    CHECKS(sq_body_get_state(WORLD, BALL).placed);
    CHECKS(
        sq_body_set_state(WORLD, JELLY,
                          GIVEN(&(sq_body_state){.filled = NUMBER(1),
                                                 .still_ticks = INDEX(0),
                                                 .gas_stress = NUMBER(1),
                                                 .impact = {NUMBER(1), NUMBER(2), NUMBER(3),
                                                            VECTOR(0, 1), VECTOR(1, 1)},
                                                 .forces = (sq_vec2[25]){[24] = VECTOR(1, 1)}})));
    CHECKS(sq_body_get_stresses(WORLD, BALL, ROOM_FOR(float)));
    CHECKS(sq_body_set_stresses(WORLD, JELLY, GIVEN((float[72]){[71] = NUMBER(1)}), INDEX(72)));
    CHECKS(sq_body_set_particles(
        WORLD, JELLY,
        GIVEN(&(sq_particle_view){.positions = GIVEN((sq_vec2[25]){[24] = VECTOR(1, 1)}),
                                  .last_positions = GIVEN((sq_vec2[25]){[24] = VECTOR(1, 1)}),
                                  .velocities = GIVEN((sq_vec2[25]){[24] = VECTOR(1, 1)}),
                                  .last_velocities = GIVEN((sq_vec2[25]){[24] = VECTOR(1, 1)}),
                                  .count = INDEX(25)})));
    CHECKS(sq_world_get_state(WORLD).last_serial);
    CHECKS(sq_world_set_state(
        WORLD, GIVEN(&(sq_world_state){
                   .last_serial = 9,
                   .gust_phase = NUMBER(0),
                   .cursor = VECTOR(0, 0),
                   .held = BALL,
                   .grip_offset = VECTOR(0, 0),
                   .grips = GIVEN(&(sq_grip){INDEX(0), NUMBER(1)}),
                   .grip_count = 1,
                   .contacts = GIVEN(&(sq_cached_contact){INDEX(SQ_PARTICLE_LINE), 0, 0, NUMBER(1),
                                                          NUMBER(1), VECTOR(0, 1)}),
                   .contact_count = 1,
                   .overlaps = GIVEN(&(sq_overlap){.a = BALL, .b = JELLY}),
                   .overlap_count = 1})));
    CHECKS(sq_world_choose_next_id(WORLD, (sq_body_id){try_serial(&test, 9, REMOVED_BODY_SERIAL)}));
}

TEST(what_takes_no_argument_gives_something_usable) {
    sq_world *world = sq_world_create();
    assert_true(sq_add_ball(world, (sq_ball_def[]){sq_ball_defaults()}).serial);
    assert_true(sq_add_jelly(world, (sq_grid_def[]){sq_jelly_defaults()}).serial);
    assert_true(sq_add_cloth(world, (sq_grid_def[]){sq_cloth_defaults()}).serial);
    assert_true(sq_add_blob(world, (sq_blob_def[]){sq_blob_defaults()}).serial);
    assert_true(sq_add_rope(world, (sq_rope_def[]){sq_rope_defaults()}).serial);
    assert_true(sq_add_wall(world, (sq_wall_def[]){sq_wall_defaults()}));
    assert_true(sq_add_water(world, (sq_water_def[]){sq_water_defaults()}));
    assert_true(sq_create_sensor(world, (sq_sensor_def[]){sq_sensor_defaults()}).serial);
    assert_true(sq_create_attractor(world, (sq_attractor_def[]){sq_attractor_defaults()}).serial);
    assert_true(sq_create_tap(world, (sq_tap_def[]){sq_tap_defaults()}).serial);
    assert_true(sq_create_drain(world, (sq_drain_def[]){sq_drain_defaults()}).serial);
    assert_true(sq_pour(world, (sq_liquid[]){sq_liquid_defaults()}, xy(5, 5), 1, xy(0, 0)));
    assert_true(sq_spring_defaults().rest == SQ_AUTO);
    assert_true(strlen(sq_vector_name()) > 0);
    assert_true(sq_version());
    assert_int_equal(sq_simulation_version(), SQ_SIMULATION_VERSION);
    assert_string_equal(sq_world_error(world), "");
    sq_world_destroy(world);
}

TEST(what_is_left_half_filled_in_is_refused) {
    sq_world *world = sq_world_create();
    assert_false(sq_add_mesh(world, (sq_mesh_def[]){sq_mesh_defaults()}).serial);
    assert_false(sq_add_outline(world, (sq_outline_def[]){sq_outline_defaults()}).serial);
    assert_false(sq_add_link(world, (sq_link_def[]){sq_link_defaults()}));
    assert_false(sq_create_joint(world, (sq_joint_def[]){sq_joint_defaults()}).serial);
    assert_null(
        sq_world_create_in(&(sq_host){.allocator.release = (void (*)(void *, void *))abort}));
    sq_world_destroy(world);
}

TEST(a_stale_id_is_named_as_the_cause) {
    sq_world *world = sq_world_create();
    assert_false(sq_body_set_gas(world, (sq_body_id){5}, 1));
    assert_mentions(sq_world_error(world), "body: there is none with the id 5");
    sq_world_destroy(world);
}

TEST(an_edit_of_several_items_is_all_or_nothing) {
    sq_world *world = create_ground();
    const sq_body_id near = add_jelly(world, 0, 1);
    const sq_body_id far = add_jelly(world, 0, 3);
    assert_true(sq_body_move(world, far, xy(0.99f * SQ_MAX_WANDER, 0)));
    sq_material heavy = sq_body_material(world, far);
    heavy.stiffness = SQ_MAX_STRENGTH;
    const sq_body_id stiff = add_jelly(world, 0, 5);
    assert_true(sq_body_set_material(world, stiff, &heavy));
    const saved before = save(world);
    const sq_item wall = {.type = SQ_ITEM_WALL};
    const sq_transform doubling = {.rotation = {1, 0}, .scale = 2};

    assert_false(sq_toggle_pins(world, (sq_item[]){{SQ_ITEM_PARTICLE, near, 0}, wall}, 2));
    assert_false(sq_copy_items(world, world, (sq_item[]){body_item(near), wall, body_item(far)}, 3,
                               xy(5000, 0)));
    assert_false(sq_transform_items(world, (sq_item[]){body_item(near), wall, body_item(stiff)}, 3,
                                    &doubling));
    assert_false(sq_set_property(world, (sq_item[]){body_item(near), {.type = SQ_ITEM_WORLD}, wall},
                                 3, SQ_BOUNCE, 2));
    assert_saves_as(world, before);
    free(before.bytes);
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(calls_on_the_world),
        cmocka_unit_test(adding_and_removing_bodies),
        cmocka_unit_test(measuring_bodies),
        cmocka_unit_test(pushing_and_moving_bodies),
        cmocka_unit_test(changing_bodies),
        cmocka_unit_test(walls_and_water),
        cmocka_unit_test(attractors),
        cmocka_unit_test(links_and_sensors),
        cmocka_unit_test(rigid_bodies_and_moving_walls),
        cmocka_unit_test(joints),
        cmocka_unit_test(liquid),
        cmocka_unit_test(taps_and_drains),
        cmocka_unit_test(queries),
        cmocka_unit_test(drawing),
        cmocka_unit_test(editing),
        cmocka_unit_test(states),
        cmocka_unit_test(what_takes_no_argument_gives_something_usable),
        cmocka_unit_test(what_is_left_half_filled_in_is_refused),
        cmocka_unit_test(a_stale_id_is_named_as_the_cause),
        cmocka_unit_test(an_edit_of_several_items_is_all_or_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
