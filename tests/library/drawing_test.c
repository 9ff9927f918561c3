/* What a renderer reads. */
#include "library/support.h"

TEST(views_show_this_tick_and_the_last) {
    sq_world *world = sq_world_create();
    add_ball(world, 5, 0);
    const sq_body_id body = add_jelly(world, 0, 0);
    run(world, 5);
    const sq_vec2 before = sq_body_position(world, body, 7);
    sq_world_tick(world);
    const sq_body_view view = sq_view_body(world, body);
    const sq_particle_view all = sq_world_particles(world);
    assert_int_equal(all.count, 24 + 25);
    assert_ptr_equal(view.particles.positions, all.positions + view.first_particle);
    assert_true(view.particles.last_positions[7].y == before.y);
    assert_true(view.particles.positions[7].y < before.y);
    assert_near(view.particles.velocities[7].y - view.particles.last_velocities[7].y,
                -GRAVITY * TICK, 0.01);
    assert_int_equal(view.particles.flags[0], SQ_ON_EDGE);
    assert_int_equal(view.particles.flags[12], SQ_BURIED);
    sq_world_destroy(world);
}

TEST(loops_and_triangles_cover_a_body_and_not_its_hole) {
    for (sq_body_kind kind = SQ_BALL; kind <= SQ_JELLY; kind++) {
        sq_world *world = create_space();
        add_jelly(world, 9, 9);
        const sq_body_view view = sq_view_body(world, add_frame(world, kind, 0, 0));
        const sq_vec2 *at = view.particles.positions;
        sq_range loops[2];
        const uint32_t holes = kind == SQ_JELLY;
        assert_int_equal(sq_body_loops(world, view.id, loops, 2), 1 + holes);
        assert_int_equal(loops[0].count, view.outline_count);
        for (uint32_t i = 0; i <= holes; i++) {
            double area = 0.0;
            for (uint32_t k = loops[i].first; k < loops[i].first + loops[i].count; k++) {
                area += 0.5 * turn(xy(0, 0), at[view.edges[k].a], at[view.edges[k].b]);
            }
            assert_near(area, i ? -1.0 : 4.0, 1e-3);
        }
        sq_triangle triangles[256];
        const uint32_t count = sq_body_triangles(world, view.id, triangles, 256);
        assert_int_equal(sq_body_triangles(world, view.id, NULL, 0), count);
        double covered = 0.0;
        for (uint32_t i = 0; i < count; i++) {
            const uint32_t *corners = triangles[i].corners;
            const double area = 0.5 * turn(at[corners[0]], at[corners[1]], at[corners[2]]);
            assert_above(area, 0.0);
            covered += area;
        }
        assert_near(covered, 4.0 - holes, 1e-3);
        sq_world_destroy(world);
    }
}

TEST(uvs_start_at_the_top_left_and_can_be_replaced) {
    sq_world *world = create_space();
    const sq_body_id body = add_jelly(world, 3, 3);
    assert_below(length(sq_view_body(world, body).particles.uvs[20]), 1e-4);
    assert_below(length(minus(sq_view_body(world, body).particles.uvs[4], xy(1, 1))), 1e-4);
    const uint32_t picture = sq_add_picture(world, (const uint8_t *)"one", 3);
    assert_int_equal(sq_add_picture(world, (const uint8_t *)"one", 3), picture);
    assert_int_equal(sq_add_picture(world, (const uint8_t *)"two", 3), picture + 1);
    assert_memory_equal(sq_world_picture(world, picture).bytes, "one", 3);
    assert_true(sq_body_set_picture(world, body, picture, (sq_vec2[25]){[4] = {7, 8}}));
    assert_true(sq_view_body(world, body).particles.uvs[4].y == 8.0f);
    sq_world_destroy(world);
}

TEST(springs_show_their_strain) {
    sq_world *world = create_space();
    const sq_body_id rope = add_rope(world, xy(0, 0), xy(2, 0), 3);
    sq_spring_def def = sq_body_spring(world, rope, 1);
    def.rest = 0.8f;
    assert_true(sq_body_set_spring(world, rope, 1, &def));
    sq_spring_view springs[2];
    assert_int_equal(sq_body_springs(world, rope, springs, 2), 2);
    assert_close(springs[0].strain, 0.0, 1e-6);
    assert_near(springs[1].strain, 0.25, 1e-5);
    assert_int_equal(springs[1].b, 2);
    assert_int_equal(sq_body_loops(world, rope, NULL, 0), 0);
    sq_world_destroy(world);
}

TEST(a_link_shows_the_rest_length_that_an_edit_gave_it) {
    sq_world *world = create_space();
    const sq_body_id first = add_particle(world, 0, 0);
    const sq_link_id link = add_link(world, first, 0, add_particle(world, 2, 0), 0);
    assert_true(sq_set_property(world, &(sq_item){.type = SQ_ITEM_LINK}, 1, SQ_REST, 1));
    assert_near(sq_view_link(world, link).strain, 1.0, 1e-5);
    const sq_transform away = {.shift = {-1, 0}, .rotation = {1, 0}, .scale = 1};
    assert_true(sq_transform_items(world, (sq_item[]){body_item(first)}, 1, &away));
    assert_near(sq_view_link(world, link).rest, 2.0, 1e-5);
    sq_world_destroy(world);
}

static void count_line(void *context, sq_vec2 from, sq_vec2 to, uint32_t color) {
    assert_true(isfinite(length(minus(to, from))));
    assert_int_equal(color >> 24u, 0xff);
    ++*(uint32_t *)context;
}

static uint32_t count_lines(const sq_world *world, uint32_t layers) {
    uint32_t count = 0;
    assert_true(sq_world_draw(
        world, &(sq_debug_draw){.line = count_line, .context = &count, .layers = layers}));
    return count;
}

TEST(each_debug_layer_draws_its_own_things) {
    sq_world *world = create_ground();
    add_line(world, xy(9, 0), xy(-1, 0));
    add_sensor(world, (sq_box){{0, 0}, {1, 1}}, 0);
    const sq_body_id ball = add_ball(world, 0, 0.6f);
    const sq_body_id hook = add_particle(world, 3, 0.6f);
    assert_true(sq_particle_pin(world, hook, 0));
    add_link(world, ball, 0, hook, 0);
    run_until_asleep(world, ball);
    assert_int_equal(count_lines(world, 0), 0);
    assert_int_equal(count_lines(world, SQ_DRAW_SCENERY), 2 + 4);
    assert_int_equal(count_lines(world, SQ_DRAW_SURFACES), 24);
    assert_int_equal(count_lines(world, SQ_DRAW_SPRINGS), 24 + 1);
    assert_int_equal(count_lines(world, SQ_DRAW_PINS), 4);
    assert_int_equal(count_lines(world, SQ_DRAW_VELOCITIES), 24 + 1);
    assert_int_equal(count_lines(world, SQ_DRAW_BOUNDS), 2 * 4);
    assert_above(count_lines(world, SQ_DRAW_CONTACTS), 1);
    assert_int_equal(count_lines(world, SQ_DRAW_CONTACTS), sq_world_contacts(world, NULL, 0));
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(views_show_this_tick_and_the_last),
        cmocka_unit_test(loops_and_triangles_cover_a_body_and_not_its_hole),
        cmocka_unit_test(uvs_start_at_the_top_left_and_can_be_replaced),
        cmocka_unit_test(springs_show_their_strain),
        cmocka_unit_test(a_link_shows_the_rest_length_that_an_edit_gave_it),
        cmocka_unit_test(each_debug_layer_draws_its_own_things),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
