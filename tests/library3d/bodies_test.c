/* What the builders make, and what is measured of it. */
#include "library3d/support.h"

static double volume_of_cells(sq3_mesh_def def) {
    double volume = 0.0;
    for (uint32_t i = 0; i < def.cell_count; i++) {
        const uint32_t *at = def.cells[i].corners;
        const float own =
            dot3(normal_of(def.shape, at), plus3(def.shape[at[3]], def.shape[at[0]], -1));
        assert_above(own, 1e-12);
        volume += own / 6.0;
    }
    return volume;
}

TEST(a_ball_is_a_geodesic_sphere_with_a_spring_on_each_edge) {
    sq3_world *world = sq3_world_create();
    sq3_ball_def def = sq3_ball_defaults();
    def.center = xyz(1, 2, 3);
    for (def.detail = 0; def.detail <= SQ3_MAX_DETAIL; def.detail++) {
        const sq3_body_view ball = sq3_view_body(world, sq3_add_ball(world, &def));
        assert_true(ball.closed);
        assert_int_equal(ball.face_count, 20u << 2 * def.detail);
        assert_int_equal(ball.particle_count + ball.face_count, ball.spring_count + 2);
        for (uint32_t i = 0; i < ball.particle_count; i++) {
            assert_near(distance3(ball.positions[i], def.center), 0.5, 1e-5);
        }
        assert_near(sq3_body_pressure(world, ball.id) * sq3_body_volume(world, ball.id),
                    sq3_body_gas(world, ball.id), 1e-5);
    }
    const double side = 0.5 / sin(0.4 * M_PI);
    assert_near(sq3_body_volume(world, sq3_world_body(world, 0)),
                5 * (3 + sqrt(5)) / 12 * pow(side, 3), 1e-5);
    assert_near(sq3_body_volume(world, sq3_world_body(world, SQ3_MAX_DETAIL)), M_PI / 6, 1e-3);
    sq3_world_destroy(world);
}

TEST(a_default_ball_is_taut_at_any_size_and_mass) {
    sq3_world *world = sq3_world_create();
    for (uint32_t i = 0; i < 9; i++) {
        sq3_ball_def def = sq3_ball_defaults();
        def.radius = (const float[]){0.1f, 0.5f, 4}[i % 3];
        def.body.mass = (const float[]){0.01f, 1, 300}[i / 3];
        const sq_body_id ball = sq3_add_ball(world, &def);
        assert_between(sq3_body_gas(world, ball), sq3_body_gas_to_swell(world, ball, 1.02f),
                       sq3_body_gas_to_swell(world, ball, 1.15f));
    }
    sq3_world_destroy(world);
}

TEST(the_cells_of_a_jelly_fill_it_and_it_turns_by_the_right_hand) {
    sq3_world *world = sq3_world_create();
    sq3_jelly_def def = sq3_jelly_defaults();
    def.size = xyz(1, 2, 3);
    memcpy(def.grid, (const uint32_t[]){2, 3, 5}, sizeof def.grid);
    def.turn = xyz(0, 0, (float)M_PI_2);
    const sq3_body_view jelly = sq3_view_body(world, sq3_add_jelly(world, &def));
    assert_near(sq3_body_volume(world, jelly.id), 6, 1e-5);
    assert_near(volume_of_cells(sq3_body_definition(world, jelly.id)), 6, 1e-5);
    assert_near(total_area(world), 22, 1e-5);
    assert_at(jelly.shape[1], xyz(0.5f, -1, -1.5f), 1e-6);
    assert_at(jelly.shape[2], xyz(-0.5f, 0, -1.5f), 1e-6);
    assert_at(jelly.positions[1], xyz(1, 0.5f, -1.5f), 1e-6);
    sq3_world_destroy(world);
}

TEST(every_blob_is_closed_and_filled_by_its_cells) {
    sq3_world *world = sq3_world_create();
    sq3_blob_def def = sq3_blob_defaults();
    for (def.points = 4; def.points <= SQ3_MAX_BLOB_POINTS; def.points += 1 + def.points / 8) {
        for (def.seed = 0; def.seed < 6; def.seed++) {
            const sq3_body_view blob = sq3_view_body(world, sq3_add_blob(world, &def));
            assert_true(blob.closed);
            assert_int_equal(blob.spring_count, def.points * (def.points - 1) / 2);
            assert_near(volume_of_cells(sq3_body_definition(world, blob.id)), blob.rest_volume,
                        1e-4);
            sq3_remove_body(world, blob.id);
        }
    }
    sq3_world_destroy(world);
}

TEST(cloth_faces_up_and_has_only_the_springs_that_it_asks_for) {
    sq3_world *world = sq3_world_create();
    sq3_cloth_def def = sq3_cloth_defaults();
    def.grid[0] = 4;
    def.grid[1] = 3;
    const sq3_body_view cloth = sq3_view_body(world, sq3_add_cloth(world, &def));
    assert_int_equal(cloth.spring_count, 17 + 12 + 10);
    assert_near(cloth.springs[17].stiffness, def.shear * cloth.springs[0].stiffness, 1e-6);
    assert_at(cloth.positions[3], xyz(1, 0, -1), 1e-6);
    assert_near(total_area(world), 4, 1e-5);
    for (uint32_t i = 0; i < cloth.face_count; i++) {
        assert_above(normal_of(cloth.positions, cloth.faces[i].corners).y, 0.1);
    }
    def.shear = def.bending = 0;
    assert_int_equal(sq3_view_body(world, sq3_add_cloth(world, &def)).spring_count, 17);
    sq3_world_destroy(world);
}

static const sq_vec3 corners[] = {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}};

static sq3_mesh_def tetrahedron(const sq_triangle *faces, uint32_t count) {
    sq3_mesh_def def = sq3_mesh_defaults();
    def.positions = corners;
    def.particle_count = COUNT_OF(corners);
    def.faces = faces;
    def.face_count = count;
    def.gas = 6;
    return def;
}

static void assert_refused(sq3_world *world, sq3_mesh_def def, const char *reason) {
    assert_false(sq3_add_mesh(world, &def).serial);
    assert_mentions(sq3_world_error(world), reason);
}

TEST(a_closed_surface_may_be_wound_either_way_but_gas_needs_one) {
    sq3_world *world = sq3_world_create();
    sq_triangle faces[] = {{{0, 1, 2}}, {{0, 3, 1}}, {{1, 3, 2}}, {{0, 2, 3}}};
    const sq3_mesh_def inside_out = tetrahedron(faces, 4);
    assert_near(sq3_body_pressure(world, sq3_add_mesh(world, &inside_out)), 36, 1e-5);
    assert_refused(world, tetrahedron(faces, 3), "gas: needs a closed surface, and this is open");
    assert_refused(world, tetrahedron(NULL, 0), "there are no faces");
    faces[1] = (sq_triangle){{0, 2, 1}};
    assert_refused(world, tetrahedron(faces, 2), "encloses no volume");
    faces[1] = (sq_triangle){{0, 1, 3}};
    assert_refused(world, tetrahedron(faces, 4), "wrongly wound between particles 0 and 1");
    faces[1] = (sq_triangle){{0, 1, 1}};
    assert_refused(world, tetrahedron(faces, 4), "faces[1]: lists particle 1 twice");
    assert_false(sq3_body_set_gas(world, add_cloth3(world, ORIGIN, 2), 1));
    assert_mentions(sq3_world_error(world), "closed surface");
    sq3_world_destroy(world);
}

TEST(sizes_past_the_limits_are_refused) {
    sq3_world *world = sq3_world_create();
    sq3_jelly_def jelly = sq3_jelly_defaults();
    jelly.grid[0] = jelly.grid[1] = jelly.grid[2] = SQ3_MAX_BODY_PARTICLES;
    assert_false(sq3_add_jelly(world, &jelly).serial);
    assert_mentions(sq3_world_error(world), "grid: this passes the limit of 65536 particles");
    sq3_cloth_def cloth = sq3_cloth_defaults();
    cloth.grid[0] = cloth.grid[1] = SQ3_MAX_BODY_PARTICLES;
    assert_false(sq3_add_cloth(world, &cloth).serial);
    const sq3_wall_def wall = sq3_wall_defaults();
    while (sq3_add_wall(world, &wall).serial) {
    }
    assert_int_equal(sq3_world_wall_count(world), SQ3_MAX_WALLS);
    assert_true(sq3_world_choose_next_id(world, (sq_body_id){SQ_MAX_SERIAL}));
    add_ball3(world, ORIGIN);
    assert_false(sq3_add_ball(world, (sq3_ball_def[]){sq3_ball_defaults()}).serial);
    assert_mentions(sq3_world_error(world), "ids");
    sq3_world_destroy(world);
}

TEST(the_rigid_motion_is_that_which_was_given) {
    sq3_world *world = create_space3();
    sq3_jelly_def jelly = sq3_jelly_defaults();
    jelly.center = xyz(300, 40, -500);
    jelly.size = xyz(1, 2, 3);
    jelly.turn = xyz(1, 1, 0);
    jelly.body.velocity = xyz(4, 5, 6);
    jelly.body.spin = xyz(1, -2, 3);
    const sq3_motion motion = sq3_body_motion(world, sq3_add_jelly(world, &jelly));
    assert_at(motion.center, jelly.center, 1e-3);
    assert_at(motion.velocity, jelly.body.velocity, 1e-3);
    assert_at(motion.spin, jelly.body.spin, 1e-3);
    assert_below(motion.wobble, 1e-3);
    sq3_world_destroy(world);
}

TEST(a_straight_rope_has_no_spin_about_its_line_and_a_particle_has_none) {
    sq3_world *world = create_space3();
    const sq_body_id rope = add_rope3(world, ORIGIN, xyz(1, 2, 2), 9);
    assert_true(sq3_body_apply_angular_impulse(world, rope, xyz(1, 2, 2)));
    assert_below(sq3_body_energy(world, rope).kinetic, 1e-6);
    assert_true(sq3_body_apply_angular_impulse(world, rope, xyz(2, -1, 0)));
    assert_at(sq3_body_motion(world, rope).spin, plus3(ORIGIN, xyz(2, -1, 0), 1 / 0.9375f), 1e-3);
    sq3_mesh_def dot = tetrahedron(NULL, 0);
    dot.particle_count = 1;
    dot.gas = 0;
    const sq_body_id particle = sq3_add_mesh(world, &dot);
    assert_true(sq3_body_apply_angular_impulse(world, particle, xyz(1, 1, 1)));
    assert_at(sq3_body_motion(world, particle).spin, ORIGIN, 0);
    sq3_world_destroy(world);
}

TEST(energy_has_each_of_its_terms) {
    sq3_world *world = sq3_world_create();
    const sq_body_id ball = add_ball3(world, ORIGIN);
    stretch(world, ball, xyz(2, 2, 2));
    assert_true(sq3_body_move(world, ball, xyz(0, 3, 0)));
    assert_true(sq3_body_set_velocity(world, ball, xyz(0, 0, 2)));
    const sq_energy energy = sq3_world_energy(world);
    assert_near(energy.kinetic, 2, 1e-5);
    assert_near(energy.gravity, 3 * GRAVITY, 1e-5);
    assert_near(energy.gas, -sq3_body_gas(world, ball) * log(8), 1e-5);
    assert_near(energy.springs, 0.75 * sq3_body_gas_to_swell(world, ball, 2), 1e-5);
    assert_near(sq3_body_peak_strain(world, ball), 1, 1e-4);
    sq3_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_ball_is_a_geodesic_sphere_with_a_spring_on_each_edge),
        cmocka_unit_test(a_default_ball_is_taut_at_any_size_and_mass),
        cmocka_unit_test(the_cells_of_a_jelly_fill_it_and_it_turns_by_the_right_hand),
        cmocka_unit_test(every_blob_is_closed_and_filled_by_its_cells),
        cmocka_unit_test(cloth_faces_up_and_has_only_the_springs_that_it_asks_for),
        cmocka_unit_test(a_closed_surface_may_be_wound_either_way_but_gas_needs_one),
        cmocka_unit_test(sizes_past_the_limits_are_refused),
        cmocka_unit_test(the_rigid_motion_is_that_which_was_given),
        cmocka_unit_test(a_straight_rope_has_no_spin_about_its_line_and_a_particle_has_none),
        cmocka_unit_test(energy_has_each_of_its_terms),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
