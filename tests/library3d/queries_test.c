/* Rays, containment and skins. */
#include "library3d/support.h"

static sq3_hit cast(const sq3_world *world, sq_vec3 from, sq_vec3 to) {
    return sq3_world_cast_ray(world, &(sq3_ray){.from = from, .to = to});
}

TEST(each_kind_of_wall_is_hit_where_it_is_and_solid_ones_only_from_outside) {
    sq3_wall_def wall = sq3_wall_defaults();
    wall.normal = xyz(0, 7, 0);
    wall.turn = xyz(0, 0, (float)M_PI_4);
    wall.points = (const sq_vec3[]){{-1, 0.25f, -1}, {1, 0.25f, -1}, {0, 0.25f, 1}};
    wall.point_count = 3;
    wall.triangles = &(const sq_triangle){{0, 1, 2}};
    wall.triangle_count = 1;
    const float heights[] = {0, sqrtf(0.99f), sqrtf(0.5f) - 0.1f, 0.25f};
    for (wall.kind = SQ3_PLANE; wall.kind <= SQ3_TRIANGLES; wall.kind++) {
        sq3_world *world = sq3_world_create();
        const sq_wall_id id = sq3_add_wall(world, &wall);
        const sq3_hit hit = cast(world, xyz(0.1f, 5, 0), xyz(0.1f, -5, 0));
        assert_same_id(hit.wall, id);
        assert_at(hit.point, xyz(0.1f, heights[wall.kind], 0), 1e-5);
        assert_close(hit.share, (5 - heights[wall.kind]) / 10, 1e-6);
        assert_above(hit.normal.y, 0.7);
        assert_false(cast(world, xyz(0.1f, 5, 0), xyz(0.1f, 2, 0)).wall.serial);
        assert_int_equal(cast(world, xyz(0, -0.1f, 0), xyz(0, 5, 0)).wall.serial,
                         wall.kind == SQ3_TRIANGLES);
        assert_false(cast(world, ORIGIN, ORIGIN).wall.serial);
        sq3_world_destroy(world);
    }
}

TEST(a_ray_hits_the_first_thing_that_it_does_not_skip) {
    sq3_world *world = create_ground3();
    const sq_body_id jelly = add_jelly3(world, xyz(0, 1, 0));
    const sq_body_id cloth = add_cloth3(world, xyz(0, 3, 0), 3);
    sq3_ray ray = {.from = {0, 9, 0}, .to = {0, -1, 0}};
    assert_same_id(sq3_world_cast_ray(world, &ray).body, cloth);
    assert_int_equal(sq3_world_cast_ray(world, &ray).particle, 4);
    assert_at(cast(world, xyz(0, 2, 0), xyz(0, 9, 0)).normal, xyz(0, -1, 0), 1e-6);
    ray.from.y = 2;
    assert_same_id(sq3_world_cast_ray(world, &ray).body, jelly);
    assert_false(sq3_world_cast_ray(world, &ray).wall.serial);
    ray.skip_bodies = true;
    assert_true(sq3_world_cast_ray(world, &ray).wall.serial);
    ray.skip_walls = true;
    assert_false(sq3_world_cast_ray(world, &ray).wall.serial);
    sq3_world_destroy(world);
}

TEST(a_rope_or_a_bare_spring_is_hit_within_reach) {
    sq3_world *world = sq3_world_create();
    const sq_body_id rope = add_rope3(world, xyz(-1, 0, 0), xyz(1, 0, 0), 3);
    sq3_ray ray = {.from = {0.7f, 0.1f, 5}, .to = {0.7f, 0.1f, -5}, .reach = 0.05f};
    assert_false(sq3_world_cast_ray(world, &ray).body.serial);
    ray.reach = 0.1f;
    assert_at(sq3_world_cast_ray(world, &ray).point, xyz(0.7f, 0, 0), 1e-5);
    sq3_remove_body(world, rope);
    const sq_body_id jelly = add_jelly3(world, xyz(0, 2, 0));
    assert_true(sq3_grow_particle(world, part(SQ_ITEM_PARTICLE, jelly, 0), xyz(0.7f, 0.1f, 0)));
    assert_int_equal(sq3_world_cast_ray(world, &ray).particle, 64);
    sq3_world_destroy(world);
}

TEST(containment_is_right_even_in_line_with_corners_and_edges) {
    sq3_world *world = sq3_world_create();
    sq3_jelly_def def = sq3_jelly_defaults();
    def.grid[0] = def.grid[1] = def.grid[2] = 5;
    const sq_body_id jelly = sq3_add_jelly(world, &def);
    for (int32_t y = -3; y <= 3; y++) {
        for (int32_t z = -3; z <= 3; z++) {
            assert_true(sq3_body_contains(world, jelly, xyz(0, (float)y / 8, (float)z / 8)));
            assert_false(sq3_body_contains(world, jelly, xyz(-2, (float)y / 4, (float)z / 4)));
            assert_false(sq3_body_contains(world, jelly, xyz(2, (float)y / 4, (float)z / 4)));
        }
    }
    assert_false(sq3_body_contains(world, add_cloth3(world, ORIGIN, 3), ORIGIN));
    sq3_world_destroy(world);
}

typedef sq_vec3 warp(sq_vec3 point);

/* How far from where the warp takes it the worst point of the skin is, among those within `core` of
 * the middle. */
static float skin_error(const sq3_world *world, sq_body_id id, warp *move, float core) {
    const sq3_body_view body = sq3_view_body(world, id);
    const sq3_skin skin = sq3_body_skin(world, id);
    sq_vec3 *positions = calloc(body.particle_count + skin.point_count, sizeof *positions);
    assert_non_null(positions);
    sq_vec3 *points = positions + body.particle_count;
    for (uint32_t i = 0; i < body.particle_count; i++) {
        positions[i] = move(body.shape[i]);
    }
    assert_true(sq3_body_deform_skin(world, id, positions, points));
    float worst = 0;
    for (uint32_t i = 0; i < skin.point_count; i++) {
        assert_at(skin.points[i], ORIGIN, core);
        worst = fmaxf(worst, distance3(points[i], move(skin.points[i])));
    }
    free(positions);
    return worst;
}

static sq_vec3 roll_over(sq_vec3 p) {
    return xyz(p.y + 3, 0.6f * p.z - 0.8f * p.x, 0.8f * p.z + 0.6f * p.x);
}

static sq_vec3 shear(sq_vec3 p) {
    return xyz(2 * p.x + p.y, 0.5f * p.y, p.z - p.x);
}

static sq_vec3 bend(sq_vec3 p) {
    return xyz(p.x, p.y + p.x * p.x, p.z);
}

TEST(a_skin_follows_cells_or_faces_exactly_as_they_move_and_shear) {
    sq3_world *world = sq3_world_create();
    const sq_body_id jelly = add_jelly3(world, ORIGIN);
    const sq_body_id ball = add_ball3(world, ORIGIN);
    add_round_skin(world, jelly, 0.7f, 3); /* partly outside it */
    add_round_skin(world, ball, 0.55f, 3);
    assert_below(skin_error(world, jelly, roll_over, 1), 1e-5);
    assert_below(skin_error(world, jelly, shear, 1), 1e-5);
    assert_below(skin_error(world, ball, roll_over, 1), 1e-5);
    assert_true(sq3_body_set_skin(world, ball, NULL));
    assert_int_equal(sq3_body_skin(world, ball).point_count, 0);
    const sq3_skin skin = sq3_body_skin(world, jelly);
    assert_false(sq3_body_set_skin(world, add_rope3(world, ORIGIN, xyz(1, 0, 0), 2), &skin));
    sq3_world_destroy(world);
}

/* Straight lines between the particles would be off by a quarter of the squared spacing: 0.01. */
TEST(a_skin_curves_between_the_particles_of_a_bent_body) {
    sq3_world *world = sq3_world_create();
    sq3_jelly_def def = sq3_jelly_defaults();
    def.grid[0] = def.grid[1] = def.grid[2] = 6;
    const sq_body_id jelly = sq3_add_jelly(world, &def);
    add_round_skin(world, jelly, 0.29f, 3);
    assert_below(skin_error(world, jelly, bend, 0.3f), 1e-4);
    sq3_world_destroy(world);
}

TEST(a_skin_survives_copying_saving_and_editing) {
    sq3_world *world = sq3_world_create();
    const sq_body_id jelly = add_jelly3(world, ORIGIN);
    const uint64_t hash = sq3_world_hash(world);
    add_round_skin(world, jelly, 0.6f, 2);
    assert_int_equal(sq3_world_hash(world), hash);
    sq3_world *twins[] = {sq3_world_copy(world), reload3(world), sq3_world_create(), world};
    assert_true(sq3_copy_items(twins[2], world, (sq_item[]){body_item(jelly)}, 1, xyz(1, 2, 3)));
    assert_true(sq3_grow_particle(world, part(SQ_ITEM_PARTICLE, jelly, 0), xyz(-2, 0, 0)));
    for (uint32_t i = 0; i < COUNT_OF(twins); i++) {
        const sq3_skin skin = sq3_body_skin(twins[i], jelly);
        assert_int_equal(skin.triangle_count, 320);
        assert_int_equal(skin.colors[161], 161);
        assert_non_null(skin.uvs);
        assert_below(skin_error(twins[i], jelly, shear, 1), 1e-5);
        sq3_world_destroy(twins[i]);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_kind_of_wall_is_hit_where_it_is_and_solid_ones_only_from_outside),
        cmocka_unit_test(a_ray_hits_the_first_thing_that_it_does_not_skip),
        cmocka_unit_test(a_rope_or_a_bare_spring_is_hit_within_reach),
        cmocka_unit_test(containment_is_right_even_in_line_with_corners_and_edges),
        cmocka_unit_test(a_skin_follows_cells_or_faces_exactly_as_they_move_and_shear),
        cmocka_unit_test(a_skin_curves_between_the_particles_of_a_bent_body),
        cmocka_unit_test(a_skin_survives_copying_saving_and_editing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
