/* Every public 3D function, with each of its arguments spoilt. check-refusals sees that none is
 * left out. */
#include "library/trial.h"
#include "library3d/support.h"

/* Things are added and removed so that the ids are those of trial.h. */
static void *create_sample(void) {
    sq3_world *world = create_ground3();
    const sq_body_id ball = sq3_add_ball(
        world, &(sq3_ball_def){sq3_ball_defaults().body, {0, 0.6f, 0}, 0.5f, 0, SQ_AUTO, 0, {0}});
    const sq_body_id jelly = sq3_add_jelly(
        world, &(sq3_jelly_def){
                   sq3_ball_defaults().body, {2, 0.6f, 0}, {1, 1, 1}, {2, 2, 2}, {0, 0, 0}, {0}});
    sq3_remove_body(world, add_ball3(world, xyz(5, 5, 5)));
    for (uint32_t serial = WALL_SERIAL + 1; serial <= LINK_SERIAL + ATTRACTOR_SERIAL; serial++) {
        const sq_link_id link = add_link3(world, ball, 0, jelly, 2);
        assert_true(serial == LINK_SERIAL || sq3_remove_link(world, link));
    }
    assert_true(sq3_particle_pin(world, jelly, 0));
    assert_true(sq3_body_set_picture(world, ball, sq3_add_picture(world, (uint8_t[]){7}, 1)));
    add_round_skin(world, jelly, 0.5f, 0);
    run3(world, 2);
    assert_string_equal(sq3_world_error(world), "");
    return world;
}

static void *copy_sample(const void *world) {
    return sq3_world_copy(world);
}

static void destroy_sample(void *world) {
    sq3_world_destroy(world);
}

static const char *error_of_sample(const void *world) {
    return sq3_world_error(world);
}

static saved save_sample(const void *world) {
    return save3(world);
}

const trial_subject tried = {create_sample, copy_sample, destroy_sample, error_of_sample,
                             save_sample};

#define XYZ(x, y, z) ((sq_vec3){NUMBER(x), NUMBER(y), NUMBER(z)})
#define BOX3 ((sq3_box){XYZ(-9, -9, -9), XYZ(9, 9, 9)})
#define SPRING(first, second)                                                                      \
    {                                                                                              \
        .a = INDEX(first), .b = INDEX(second), .rest = NUMBER(1), .stiffness = NUMBER(9),          \
        .damping = NUMBER(1), .tear = NUMBER(0), .stiffening = NUMBER(0.1f)                        \
    }
#define BODY_DEF                                                                                   \
    {                                                                                              \
        .mass = NUMBER(1), .stiffness = NUMBER(9), .damping = NUMBER(1), .calm = NUMBER(1),        \
        .friction = NUMBER(1), .velocity = XYZ(0, 0, 0), .spin = XYZ(0, 0, 0),                     \
        .pins = GIVEN((uint32_t[]){INDEX(0)}), .pin_count = 1, .tear = NUMBER(0),                  \
        .yield = NUMBER(0), .stiffening = NUMBER(0.1f), .lift = NUMBER(0),                         \
        .integrator = INDEX(SQ_HEUN)                                                               \
    }
#define POINTS ((sq_vec3[]){XYZ(0, 5, 0), {1, 5, 0}, {0, 6, 0}, XYZ(0, 5, 1)})
#define UVS ((sq_vec2[]){VECTOR(0, 0), {0, 0}, {0, 0}, VECTOR(1, 1)})
#define EIGHT ((sq_vec3[8]){XYZ(0, 5, 0), [7] = XYZ(1, 6, 1)})
#define TRIANGLE GIVEN(&(sq_triangle){{INDEX(0), INDEX(1), INDEX(2)}})
#define MESH_WALL                                                                                  \
    GIVEN(&(sq3_wall_def){.kind = INDEX(SQ3_TRIANGLES),                                            \
                          .points = GIVEN(POINTS),                                                 \
                          .point_count = 4,                                                        \
                          .triangles = TRIANGLE,                                                   \
                          .triangle_count = 1,                                                     \
                          .friction = NUMBER(1),                                                   \
                          .bounce = NUMBER(0)})
#define LINK_DEF GIVEN(&(sq3_link_def){.body_a = BALL, .body_b = JELLY, .spring = SPRING(1, 2)})
#define ITEM(type, body) ((sq_item){INDEX(type), body, INDEX(0)})
#define ITEMS(type) GIVEN((sq_item[]){ITEM(type, BALL), ITEM(type, JELLY)}), 2
#define OUT(type) GIVEN(&(type){0})

TEST(calls_on_the_world) {
    CHECKS(sq3_world_configure(WORLD, GIVEN(&(sq3_settings){.gravity = XYZ(0, 1, 0),
                                                            .drag = NUMBER(0),
                                                            .integrator = INDEX(SQ_HEUN),
                                                            .substeps = INDEX(2),
                                                            .bounds = BOX3,
                                                            .wind = XYZ(0, 0, 0),
                                                            .gusts = NUMBER(0)})));
    CHECKS(sq3_world_settings(WORLD).sleep);
    CHECKS_QUIETLY(sq3_world_tick(WORLD));
    CHECKS_QUIETLY(sq3_world_wake(WORLD));
    CHECKS_QUIETLY(sq3_world_set_workers(WORLD, NULL));
    CHECKS_QUIETLY(sq3_world_destroy(sq3_world_copy(WORLD)));
    CHECKS(sq3_world_hash(WORLD));
    CHECKS_QUIETLY(sq3_world_digest(WORLD));
    CHECKS(sq3_world_body_count(WORLD));
    CHECKS(sq3_world_particle_count(WORLD));
    CHECKS(sq3_world_spring_count(WORLD));
    CHECKS(sq3_world_energy(WORLD).total != 0.0);
    ANSWERS(sq3_world_body(WORLD, INDEX(0)).serial);
    CHECKS_QUIETLY(sq3_world_events(WORLD, OUT(uint32_t)));
    CHECKS_QUIETLY(sq3_world_poll_event(WORLD, OUT(sq3_event)));
    CHECKS_QUIETLY(sq3_world_contacts(WORLD, OUT(sq3_contact), 1));
    CHECKS(
        sq3_world_choose_next_id(WORLD, (sq_body_id){try_serial(&test, 9, REMOVED_BODY_SERIAL)}));
}

TEST(saving_and_restoring) {
    sq3_world *sample = create_sample();
    const saved progress = save_progress(sample);
    CHECKS(sq3_world_save(WORLD, OUT(uint8_t), 1));
    CHECKS(sq3_world_save_progress(WORLD, OUT(uint8_t), 1));
    CHECKS(sq3_world_restore(WORLD, GIVEN(test.before.bytes), test.before.size));
    CHECKS(sq3_world_restore_progress(WORLD, GIVEN(progress.bytes), progress.size));
    free(progress.bytes);
    sq3_world_destroy(sample);
}

TEST(adding_and_removing_bodies) {
    CHECKS(sq3_add_ball(WORLD, GIVEN(&(sq3_ball_def){.body = BODY_DEF,
                                                     .center = XYZ(0, 5, 0),
                                                     .radius = NUMBER(1),
                                                     .detail = INDEX(1),
                                                     .gas = NUMBER(1),
                                                     .inflate = NUMBER(0)}))
               .serial);
    CHECKS(sq3_add_jelly(WORLD, GIVEN(&(sq3_jelly_def){.body = BODY_DEF,
                                                       .center = XYZ(0, 5, 0),
                                                       .size = XYZ(1, 1, 1),
                                                       .grid = {INDEX(9), INDEX(9), INDEX(9)},
                                                       .turn = XYZ(0, 0, 0)}))
               .serial);
    CHECKS(sq3_add_blob(WORLD, GIVEN(&(sq3_blob_def){.body = BODY_DEF,
                                                     .center = XYZ(0, 5, 0),
                                                     .radius = NUMBER(1),
                                                     .points = INDEX(12)}))
               .serial);
    CHECKS(sq3_add_rope(
               WORLD, GIVEN(&(sq3_rope_def){
                          .body = BODY_DEF, .from = XYZ(0, 5, 0), .to = XYZ(1, 5, 0), .points = 4}))
               .serial);
    CHECKS(sq3_add_cloth(WORLD, GIVEN(&(sq3_cloth_def){.body = BODY_DEF,
                                                       .center = XYZ(0, 5, 0),
                                                       .size = VECTOR(1, 1),
                                                       .grid = {3, 3},
                                                       .turn = XYZ(0, 0, 0),
                                                       .shear = NUMBER(1),
                                                       .bending = NUMBER(1)}))
               .serial);
    CHECKS_QUIETLY(sq3_remove_body(WORLD, BALL));
}

TEST(adding_a_mesh) {
    CHECKS(sq3_add_mesh(WORLD,
                        GIVEN(&(sq3_mesh_def){
                            .body = BODY_DEF,
                            .kind = INDEX(SQ_MESH),
                            .positions = GIVEN(POINTS),
                            .velocities = POINTS,
                            .shape = POINTS,
                            .uvs = UVS,
                            .particle_count = 4,
                            .springs = GIVEN(&(sq3_spring_def)SPRING(0, 1)),
                            .spring_count = 1,
                            .faces = TRIANGLE,
                            .face_count = 1,
                            .cells = GIVEN(&(sq3_cell){{INDEX(0), INDEX(1), INDEX(2), INDEX(3)}}),
                            .cell_count = 1,
                            .gas = NUMBER(0),
                            .inflate = NUMBER(0)}))
               .serial);
}

TEST(reading_a_body) {
    ANSWERS(sq3_body_exists(WORLD, BALL));
    CHECKS_QUIETLY(sq3_body_is_asleep(WORLD, BALL));
    CHECKS(sq3_body_definition(WORLD, BALL).particle_count);
    CHECKS(sq3_body_bounds(WORLD, BALL).max.y > 0.0f);
    CHECKS(sq3_body_volume(WORLD, BALL) > 0.0f);
    CHECKS(sq3_body_gas(WORLD, BALL) > 0.0f);
    CHECKS(sq3_body_pressure(WORLD, BALL) > 0.0f);
    CHECKS(sq3_body_peak_strain(WORLD, BALL) != 0.0f);
    CHECKS(sq3_body_motion(WORLD, BALL).center.y > 0.0f);
    CHECKS(sq3_body_energy(WORLD, BALL).total != 0.0);
    CHECKS(sq3_body_order(WORLD, BALL) != SQ_NONE);
    CHECKS_QUIETLY(sq3_body_user_data(WORLD, BALL));
    CHECKS(sq3_body_filter(WORLD, BALL).mask);
    CHECKS(sq3_body_material(WORLD, BALL).mass > 0.0f);
    CHECKS(sq3_body_gas_to_swell(WORLD, BALL, NUMBER(2)) > 0.0f);
    CHECKS(sq3_view_body(WORLD, BALL).id.serial);
    CHECKS(sq3_body_contains(WORLD, BALL, XYZ(0, 0.6f, 0)));
    CHECKS(
        sq3_world_cast_ray(
            WORLD, GIVEN(&(sq3_ray){.from = XYZ(0, 5, 0), .to = XYZ(0, -1, 0), .reach = NUMBER(0)}))
            .body.serial);
}

TEST(acting_on_a_body) {
    CHECKS(sq3_body_set_gas(WORLD, BALL, NUMBER(1)));
    CHECKS(sq3_body_set_user_data(WORLD, BALL, 1));
    CHECKS(sq3_body_set_filter(WORLD, BALL, (sq_filter){2, 2}));
    CHECKS(sq3_body_apply_impulse(WORLD, BALL, XYZ(1, 1, 1)));
    CHECKS(sq3_body_apply_angular_impulse(WORLD, BALL, XYZ(1, 1, 1)));
    CHECKS(sq3_particle_apply_impulse(WORLD, BALL, INDEX(0), XYZ(1, 1, 1)));
    CHECKS(sq3_body_set_velocity(WORLD, BALL, XYZ(1, 1, 1)));
    CHECKS(sq3_body_move(WORLD, BALL, XYZ(1, 1, 1)));
    CHECKS(sq3_body_turn(WORLD, BALL, XYZ(1, 1, 1), XYZ(1, 1, 1)));
    CHECKS(sq3_body_set_particles(WORLD, JELLY, GIVEN(EIGHT), GIVEN(EIGHT), INDEX(8)));
    CHECKS(sq3_particle_pin(WORLD, BALL, INDEX(0)));
    CHECKS(sq3_particle_unpin(WORLD, JELLY, INDEX(0)));
    CHECKS(sq3_body_set_material(WORLD, BALL,
                                 GIVEN(&(sq_material){.mass = NUMBER(1),
                                                      .stiffness = NUMBER(1),
                                                      .damping = NUMBER(1),
                                                      .tear = NUMBER(1),
                                                      .calm = NUMBER(1),
                                                      .friction = NUMBER(1),
                                                      .yield = NUMBER(1),
                                                      .lift = NUMBER(1),
                                                      .integrator = INDEX(SQ_HEUN)})));
    CHECKS_QUIETLY(sq3_world_cut(WORLD, XYZ(0, 9, 0), XYZ(0, -9, 9), XYZ(0, -9, -9)));
    CHECKS(sq3_hand_grab(WORLD, BALL, XYZ(0, 1, 0)));
    CHECKS_QUIETLY(sq3_hand_move(WORLD, XYZ(0, 1, 0)));
    CHECKS_QUIETLY(sq3_hand_release(WORLD));
    CHECKS_QUIETLY(sq3_view_hand(WORLD));
}

TEST(pictures_and_skins) {
    sq_vec3 points[12];
    CHECKS(sq3_add_picture(WORLD, OUT(uint8_t), 1));
    CHECKS(sq3_world_picture_count(WORLD));
    CHECKS(sq3_world_picture(WORLD, INDEX(1)).size);
    CHECKS(sq3_body_set_picture(WORLD, JELLY, INDEX(1)));
    CHECKS(sq3_body_set_skin(WORLD, JELLY,
                             &(sq3_skin){.points = GIVEN(POINTS),
                                         .uvs = UVS,
                                         .point_count = 4,
                                         .triangles = TRIANGLE,
                                         .triangle_count = 1}));
    CHECKS(sq3_body_skin(WORLD, JELLY).point_count);
    CHECKS(sq3_body_deform_skin(WORLD, JELLY, EIGHT, GIVEN(points)));
}

TEST(walls_and_links) {
    CHECKS(sq3_add_wall(WORLD, MESH_WALL).serial);
    CHECKS(sq3_add_wall(
               WORLD,
               &(sq3_wall_def){.kind = SQ3_PLANE, .point = XYZ(0, 0, 0), .normal = XYZ(0, 1, 0)})
               .serial);
    CHECKS(
        sq3_add_wall(
            WORLD, &(sq3_wall_def){.kind = SQ3_SPHERE, .point = XYZ(0, 0, 0), .radius = NUMBER(1)})
            .serial);
    CHECKS(sq3_add_wall(WORLD, &(sq3_wall_def){.kind = SQ3_BOX, .box = BOX3, .turn = XYZ(0, 0, 0)})
               .serial);
    CHECKS(sq3_wall_configure(WORLD, WALL, MESH_WALL));
    CHECKS(sq3_wall_definition(WORLD, WALL).friction > 0.0f);
    CHECKS(sq3_remove_wall(WORLD, WALL));
    CHECKS(sq3_world_wall_count(WORLD));
    ANSWERS(sq3_world_wall(WORLD, INDEX(0)).serial);
    CHECKS(sq3_add_link(WORLD, LINK_DEF).serial);
    CHECKS(sq3_link_configure(WORLD, LINK, LINK_DEF));
    CHECKS(sq3_link_definition(WORLD, LINK).body_a.serial);
    CHECKS(sq3_remove_link(WORLD, LINK));
    CHECKS(sq3_world_link_count(WORLD));
    ANSWERS(sq3_world_link(WORLD, INDEX(0)).serial);
}

TEST(editing) {
    ANSWERS(sq3_item_exists(WORLD, ITEM(SQ_ITEM_SPRING, BALL)));
    CHECKS(sq3_get_property(WORLD, ITEM(SQ_ITEM_BODY, BALL), INDEX(SQ_MASS), OUT(float)));
    CHECKS(sq3_set_property(WORLD, ITEMS(SQ_ITEM_BODY), INDEX(SQ_MASS), NUMBER(2)));
    CHECKS(sq3_apply_preset(WORLD, ITEMS(SQ_ITEM_BODY), INDEX(SQ_CLAY)));
    CHECKS(sq3_grow_particle(WORLD, ITEM(SQ_ITEM_PARTICLE, BALL), XYZ(0, 3, 0)));
    CHECKS(sq3_join_particles(WORLD, ITEMS(SQ_ITEM_PARTICLE)));
    CHECKS(sq3_toggle_pins(WORLD, ITEMS(SQ_ITEM_PARTICLE)));
    CHECKS(sq3_remove_items(WORLD, ITEMS(SQ_ITEM_PARTICLE)));
    CHECKS(sq3_copy_items(WORLD, GIVEN(test.world), ITEMS(SQ_ITEM_BODY), XYZ(0, 3, 0)));
}

static void ignore_block(void *context, void *block) {
    (void)context, (void)block;
}

TEST(each_default_is_accepted_and_half_an_allocator_is_not) {
    sq3_world *world = sq3_world_create();
    assert_true(sq3_add_ball(world, (sq3_ball_def[]){sq3_ball_defaults()}).serial);
    assert_true(sq3_add_jelly(world, (sq3_jelly_def[]){sq3_jelly_defaults()}).serial);
    assert_true(sq3_add_blob(world, (sq3_blob_def[]){sq3_blob_defaults()}).serial);
    assert_true(sq3_add_rope(world, (sq3_rope_def[]){sq3_rope_defaults()}).serial);
    assert_true(sq3_add_cloth(world, (sq3_cloth_def[]){sq3_cloth_defaults()}).serial);
    assert_true(sq3_add_wall(world, (sq3_wall_def[]){sq3_wall_defaults()}).serial);
    sq3_mesh_def mesh = sq3_mesh_defaults();
    mesh.positions = &(sq_vec3){0, 1, 0};
    mesh.particle_count = 1;
    sq3_link_def link = sq3_link_defaults();
    link.body_a = sq3_world_body(world, 0);
    link.body_b = sq3_add_mesh(world, &mesh);
    link.spring = sq3_spring_defaults();
    assert_true(sq3_add_link(world, &link).serial);
    sq3_world_destroy(world);
    assert_null(sq3_world_create_in(&(sq_host){.allocator.release = ignore_block}));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(calls_on_the_world),
        cmocka_unit_test(saving_and_restoring),
        cmocka_unit_test(adding_and_removing_bodies),
        cmocka_unit_test(adding_a_mesh),
        cmocka_unit_test(reading_a_body),
        cmocka_unit_test(acting_on_a_body),
        cmocka_unit_test(pictures_and_skins),
        cmocka_unit_test(walls_and_links),
        cmocka_unit_test(editing),
        cmocka_unit_test(each_default_is_accepted_and_half_an_allocator_is_not),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
