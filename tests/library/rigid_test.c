/* Making rigid bodies, and acting on them. */
#include "library/machines.h"
#include "library/player.h"

#define ELBOW_CENTER (5.0f / 6.0f)  /* m along each arm */
#define ELBOW_INERTIA (11.0 / 18.0) /* kg m^2 */

static const char *refusal_of(sq_world *world, const sq_vec2 *points, uint32_t count) {
    sq_rigid_def def = sq_rigid_defaults();
    def.points = points;
    def.point_count = count;
    assert_false(sq_add_rigid(world, &def).serial);
    return sq_world_error(world);
}

TEST(a_disc_has_its_corners_on_its_circle) {
    sq_world *world = create_space();
    const sq_body_view view = sq_view_body(world, add_disc(world, xy(3, 4), 0.5f));
    assert_true(view.round && view.closed && view.kind == SQ_RIGID);
    assert_int_equal(view.particles.count, 24);
    for (uint32_t i = 0; i < view.particles.count; i++) {
        assert_close(length(minus(view.particles.positions[i], xy(3, 4))), 0.5, 1e-6);
    }
    assert_int_equal(sq_body_triangles(world, view.id, NULL, 0), 22);
    sq_world_destroy(world);
}

TEST(a_polygon_may_run_either_way_and_repeat_its_points) {
    sq_world *world = create_space();
    sq_rigid_def def = sq_rigid_defaults();
    def.points = (sq_vec2[]){{0, 0}, {0, 2}, {0, 2}, {1, 0}, {0, 0}};
    def.point_count = 5;
    def.center = xy(5, 5);
    def.angle = 1.5707963f;
    def.body.pins = (uint32_t[]){2};
    def.body.pin_count = 1;
    const sq_body_view view = sq_view_body(world, sq_add_rigid(world, &def));
    assert_int_equal(view.particles.count, 3);
    assert_close(sq_body_area(world, view.id), 1, 1e-5);
    assert_at(view.particles.positions[2], xy(3, 5), 1e-5f);
    assert_true(view.particles.flags[2] & SQ_PINNED);
    sq_world_destroy(world);
}

TEST(a_bad_polygon_is_refused_with_its_fault) {
    sq_world *world = create_space();
    static const sq_vec2 many[SQ_MAX_RIGID_CORNERS + 1];
    assert_mentions(refusal_of(world, (sq_vec2[]){{0, 0}, {1, 1}, {1, 0}, {0, 1}}, 4),
                    "points: the polygon crosses itself");
    assert_mentions(refusal_of(world, (sq_vec2[]){{0, 0}, {2, 0}, {2, 2}, {1, 0}, {0, 2}}, 5),
                    " itself");
    assert_mentions(refusal_of(world, (sq_vec2[]){{0, 0}, {1, 1}, {2, 2}}, 3), "no area");
    assert_mentions(refusal_of(world, many, 3), "no area");
    assert_mentions(refusal_of(world, many, 2), "points: ");
    assert_mentions(refusal_of(world, many, COUNT_OF(many)), "256");
    assert_false(sq_add_outline(world, &(sq_outline_def){.kind = SQ_RIGID}).serial);
    assert_mentions(sq_world_error(world), "sq_add_rigid");
    assert_int_equal(sq_world_body_count(world), 0);
    sq_world_destroy(world);
}

TEST(a_rigid_mesh_is_only_an_even_outline) {
    sq_world *world = create_space();
    sq_mesh_def sound = sq_mesh_defaults();
    sound.kind = SQ_RIGID;
    sound.positions = (sq_vec2[]){{0, 0}, {1, 0}, {0, 1}};
    sound.outline = (uint32_t[]){0, 1, 2};
    sound.particle_count = sound.outline_count = 3;
    static const char *const causes[] = {"springs: ", "cells: ",   "gas: ",   "outline: ",
                                         "outline: ", "clockwise", "masses[", "round: "};
    sq_mesh_def bad[COUNT_OF(causes)];
    for (uint32_t i = 0; i < COUNT_OF(bad); i++) {
        bad[i] = sound;
    }
    bad[0].springs = &(sq_spring_def){.b = 1};
    bad[0].spring_count = bad[1].cell_count = 1;
    bad[1].cells = sound.outline;
    bad[2].gas = 1;
    bad[3].outline_count = 0;
    bad[4].outline = (uint32_t[]){1, 2, 0};
    bad[5].positions = (sq_vec2[]){{0, 0}, {0, 1}, {1, 0}};
    bad[6].body.masses = (float[]){1, 1, 2};
    bad[6].body.mass_count = 3;
    bad[7].round = true;
    for (uint32_t i = 0; i < COUNT_OF(bad); i++) {
        assert_false(sq_add_mesh(world, &bad[i]).serial);
        assert_mentions(sq_world_error(world), causes[i]);
    }
    const sq_body_id body = sq_add_mesh(world, &sound);
    assert_true(body.serial);
    assert_false(sq_body_set_gas(world, body, 1));
    assert_false(sq_body_set_beads(world, body, (sq_bead[3]){{0.1f, 0}}, false));
    sq_world_destroy(world);
}

TEST(an_impulse_on_a_corner_moves_all_of_it) {
    sq_world *world = create_space();
    const sq_body_id elbow = add_elbow(world, xy(0, 0));
    assert_true(sq_particle_apply_impulse(world, elbow, 1, xy(0, 3)));
    const momenta after = measure_momenta(world);
    assert_close(after.x, 0, 1e-5);
    assert_close(after.y, 3, 1e-5);
    assert_close(after.angular, 6, 1e-4);
    const double spin = 3 * (2 - ELBOW_CENTER) / ELBOW_INERTIA;
    assert_near(sq_body_energy(world, elbow).kinetic, 4.5 + 0.5 * ELBOW_INERTIA * spin * spin,
                1e-5);
    sq_world_destroy(world);
}

TEST(velocities_are_set_for_all_of_it) {
    sq_world *world = create_space();
    const sq_body_id elbow = add_elbow(world, xy(-ELBOW_CENTER, -ELBOW_CENTER));
    assert_true(sq_body_set_spin(world, elbow, 2) && sq_body_set_velocity(world, elbow, xy(1, 0)));
    assert_true(sq_body_turn(world, elbow, 2, xy(0, 0)));
    assert_close(measure_momenta(world).x, 1, 1e-5);
    assert_close(measure_momenta(world).angular, 2 * ELBOW_INERTIA, 1e-5);
    assert_true(sq_particle_set_velocity(world, elbow, 4, xy(-2, 5)));
    assert_at(sq_body_velocity(world, elbow, 4), xy(-2, 5), 1e-5f);
    assert_true(sq_body_apply_angular_impulse(world, elbow, SQ_MAX_STRENGTH));
    assert_above(measure_momenta(world).angular, 40);
    sq_world_destroy(world);
}

TEST(forces_are_shared_so_that_they_add_up) {
    sq_world *world = create_space();
    const sq_body_id elbow = add_elbow(world, xy(0, 0));
    assert_true(sq_body_apply_force_at(world, elbow, xy(0, 5), xy(3, 0)));
    assert_true(sq_body_apply_torque(world, elbow, 2));
    const sq_vec2 *forces = sq_body_get_state(world, elbow).forces;
    sq_vec2 total = {0, 0};
    double torque = 0;
    for (uint32_t i = 0; i < 6; i++) {
        total = xy(total.x + forces[i].x, total.y + forces[i].y);
        torque += turn(xy(0, 0), sq_body_position(world, elbow, i), forces[i]);
    }
    assert_at(total, xy(0, 5), 1e-5f);
    assert_close(torque, 17, 1e-4);
    sq_world_destroy(world);
}

TEST(one_pin_keeps_the_angular_momentum_about_it_and_two_stop_it) {
    sq_world *world = create_space();
    const sq_body_id elbow = add_elbow(world, xy(0, 0));
    assert_true(sq_body_set_velocity(world, elbow, xy(0, 2)));
    assert_true(sq_particle_pin(world, elbow, 0));
    assert_close(measure_momenta(world).angular, 2 * ELBOW_CENTER, 1e-5);
    assert_at(sq_body_velocity(world, elbow, 0), xy(0, 0), 0);
    assert_true(sq_toggle_pins(world, &(sq_item){SQ_ITEM_PARTICLE, elbow, 2}, 1));
    assert_true(sq_body_apply_impulse(world, elbow, xy(4, 4)));
    assert_true(sq_body_energy(world, elbow).kinetic == 0);
    sq_world_destroy(world);
}

TEST(setting_its_particles_cannot_bend_it) {
    sq_world *world = create_space();
    const sq_body_id box = add_box(world, xy(0, 0), xy(2, 1));
    assert_true(sq_body_set_spin(world, box, 3) && sq_body_turn(world, box, 1, xy(7, 7)));
    const uint64_t hash = sq_world_hash(world);
    sq_particle_view view = sq_view_body(world, box).particles;
    assert_true(sq_body_set_particles(world, box, &view));
    assert_int_equal(sq_world_hash(world), hash);
    view.positions = view.velocities = (sq_vec2[]){{0, 0}, {5, 0}, {5, 4}, {0, 4}};
    assert_true(sq_body_set_particles(world, box, &view));
    assert_at(measure_momenta(world).center, xy(2.5f, 2), 1e-5f);
    sq_world_destroy(world);
}

TEST(the_hand_holds_the_very_point_that_it_grabs) {
    sq_world *world = create_space();
    const sq_body_id bodies[] = {add_elbow(world, xy(-1, -1)), add_disc(world, xy(0, 9), 1)};
    assert_true(sq_particle_pin(world, bodies[0], 0));
    player who = {1, false};
    for (uint32_t i = 0; i < 400; i++) {
        sq_vec2 point = sq_body_center(world, bodies[i % 2]);
        point.x += i < 2 ? 0 : between(&who, -1, 1);
        point.y += i < 2 ? 0 : between(&who, -1, 1);
        const bool inside = sq_world_query_point(world, point, SQ_ALL_CATEGORIES, NULL, 0) > 0;
        assert_int_equal(sq_hand_grab(world, point, 0).serial, inside ? bodies[i % 2].serial : 0);
        const sq_world_state held = sq_world_get_state(world);
        assert_at(held.grip_offset, xy(0, 0), 1e-4f);
        assert_true(!inside || i % 2 == 1 || held.grips[0].particle != 0);
        assert_true(sq_world_set_state(world, &held));
    }
    assert_true(sq_hand_grab(world, xy(1.1f, -0.3f), 0.2f).serial);
    assert_at(sq_world_get_state(world).grip_offset, xy(0.1f, 0), 1e-5f);
    sq_world_destroy(world);
}

TEST(with_no_room_it_shrinks_whole) {
    sq_world *world = create_space();
    add_room(world, 1);
    const sq_body_id box = add_box(world, xy(0, 1), xy(9, 3));
    const sq_joint_id joint = add_joint(world, SQ_HINGE, (sq_body_id){0}, box, xy(4.5f, 2.5f));
    assert_true(sq_body_move_clear(world, box));
    assert_in_room(world, 1);
    assert_near(measure_momenta(world).mass, 1, 1e-4);
    assert_at(sq_view_joint(world, joint).points[1], sq_body_position(world, box, 2), 1e-5f);
    sq_world *twin = reload(world);
    assert_true(sq_view_body(twin, box).skin == sq_view_body(world, box).skin);
    sq_world_destroy(twin);
    sq_world_destroy(world);
}

TEST(a_disc_touches_where_its_normal_says) {
    sq_world *world = create_ground();
    const sq_body_id disc = add_disc(world, xy(2, 0.53f), 0.5f);
    sq_world_state running = sq_world_get_state(world);
    running.contacts = &(sq_cached_contact){.kind = SQ_PARTICLE_LINE, .normal_force = 1};
    running.contact_count = 1;
    assert_true(sq_world_set_state(world, &running));
    sq_contact contact;
    assert_int_equal(sq_body_contacts(world, disc, &contact, 1), 1);
    assert_at(contact.point, xy(2, 0.03f), 1e-5f);
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_disc_has_its_corners_on_its_circle),
        cmocka_unit_test(a_polygon_may_run_either_way_and_repeat_its_points),
        cmocka_unit_test(a_bad_polygon_is_refused_with_its_fault),
        cmocka_unit_test(a_rigid_mesh_is_only_an_even_outline),
        cmocka_unit_test(an_impulse_on_a_corner_moves_all_of_it),
        cmocka_unit_test(velocities_are_set_for_all_of_it),
        cmocka_unit_test(forces_are_shared_so_that_they_add_up),
        cmocka_unit_test(one_pin_keeps_the_angular_momentum_about_it_and_two_stop_it),
        cmocka_unit_test(setting_its_particles_cannot_bend_it),
        cmocka_unit_test(the_hand_holds_the_very_point_that_it_grabs),
        cmocka_unit_test(with_no_room_it_shrinks_whole),
        cmocka_unit_test(a_disc_touches_where_its_normal_says),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
