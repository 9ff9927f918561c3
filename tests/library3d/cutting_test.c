/* The knife, and tearing. */
#include "library/player.h"
#include "library3d/support.h"

static sq3_event last_event(const sq3_world *world) {
    uint32_t count = 0;
    const sq3_event *events = sq3_world_events(world, &count);
    assert_true(count > 0);
    return events[count - 1];
}

static void set_tear(sq3_world *world, sq_item item, float strain) {
    assert_true(sq3_set_property(world, &item, 1, SQ_TEAR, strain));
}

TEST(cloth_parts_along_any_stroke_and_loses_nothing) {
    player who = {.seed = 1};
    for (uint32_t round = 0; round < 60; round++) {
        sq3_world *world = create_space3();
        const sq_body_id cloth = add_cloth3(world, ORIGIN, 11);
        const float x = round < 10 ? 0.05f * (float)round : between(&who, -0.6f, 0.6f);
        assert_true(
            sq3_body_turn(world, cloth, xyz(0, round < 10 ? 0 : between(&who, 0, 6), 0), ORIGIN));
        cut_across_x(world, x, -3, 3);
        assert_int_equal(sq3_world_body_count(world), 2);
        assert_int_equal(last_event(world).piece_count, 1);
        assert_near(total_area(world), 4, 1e-5);
        assert_near(total_mass(world), 1, 1e-5);
        assert_above(sq3_view_body(world, cloth).mass, 0.4999);
        for (uint32_t i = 0; i < 2; i++) {
            const sq3_body_view piece = sq3_view_body(world, sq3_world_body(world, i));
            const sq3_box box = sq3_body_bounds(world, piece.id);
            assert_below(fminf(fabsf(box.min.x - x), fabsf(box.max.x - x)), 0.16);
            for (uint32_t k = 0; k < piece.particle_count; k++) {
                assert_close(piece.uvs[k].x, 0.5 + piece.shape[k].x / 2, 1e-6);
            }
        }
        sq3_world_destroy(world);
    }
}

TEST(a_short_stroke_makes_a_slit_that_no_spring_bridges) {
    sq3_world *world = create_space3();
    const sq_body_id cloth = add_cloth3(world, ORIGIN, 11);
    cut_across_x(world, 0.02f, -0.6f, 0.6f);
    const sq3_body_view view = sq3_view_body(world, cloth);
    assert_int_equal(sq3_world_body_count(world), 1);
    assert_int_equal(view.particle_count, 121 + 5);
    for (uint32_t i = 0; i < view.spring_count; i++) {
        const sq_vec3 a = view.positions[view.springs[i].a];
        const sq_vec3 b = view.positions[view.springs[i].b];
        assert_true(a.x * b.x > -1e-6f || fabsf(a.z + b.z) > 1.1f);
    }
    sq3_world_destroy(world);
}

TEST(a_stroke_that_misses_or_meets_a_solid_changes_nothing) {
    sq3_world *world = create_space3();
    add_cloth3(world, ORIGIN, 5);
    add_jelly3(world, xyz(0, 0, 3));
    const uint64_t hash = sq3_world_hash(world);
    cut_across_x(world, 0.1f, 1.5f, 9);
    sq3_world_cut(world, ORIGIN, ORIGIN, ORIGIN);
    sq3_world_cut(world, xyz(0, 1, 0), ORIGIN, xyz(0, -1, 0));
    assert_int_equal(sq3_world_hash(world), hash);
    assert_int_equal(count_events(world, SQ_EVENT_CUT), 0);
    sq3_world_destroy(world);
}

TEST(pins_links_tags_and_the_hand_follow_the_pieces_of_a_rope) {
    sq3_world *world = create_space3();
    const sq_body_id rope = add_rope3(world, ORIGIN, xyz(9, 0, 0), 10);
    const sq_body_id jelly = add_jelly3(world, xyz(-2, 0, 0));
    const sq_link_id link = add_link3(world, jelly, 3, rope, 1);
    assert_true(sq3_particle_pin(world, rope, 9) && sq3_body_set_user_data(world, rope, 77));
    assert_true(sq3_hand_grab(world, rope, xyz(2, 0, 0)));
    cut_across_x(world, 3.5f, -1, 1);
    const sq3_event event = last_event(world);
    assert_at(event.point, xyz(3.5f, 0, 0), 1e-6);
    assert_int_equal(sq3_view_body(world, rope).particle_count, 6);
    assert_int_equal(sq3_view_body(world, rope).flags[5], SQ_PINNED);
    assert_int_equal(sq3_body_user_data(world, event.first_piece), 77);
    assert_same_id(sq3_link_definition(world, link).body_b, event.first_piece);
    assert_same_id(sq3_view_hand(world).body, event.first_piece);
    assert_at(sq3_view_hand(world).grip, xyz(2, 0, 0), 1e-6);
    cut_across_x(world, -0.5f, -1, 1);
    assert_same_id(last_event(world).link, link);
    assert_int_equal(sq3_world_link_count(world), 0);
    sq3_world_destroy(world);
}

TEST(a_cut_ball_pops_away_from_the_hole_and_keeps_its_skin) {
    for (uint32_t detail = 0; detail < 4; detail++) {
        sq3_world *world = create_space3();
        sq3_ball_def def = sq3_ball_defaults();
        def.detail = detail;
        def.body.lift = 2;
        const sq_body_id ball = sq3_add_ball(world, &def);
        const double area = total_area(world);
        cut_across_x(world, 0.01f, -2, 2);
        assert_int_equal(last_event(world).type, SQ_EVENT_POPPED);
        assert_int_equal(sq3_world_body_count(world), 1);
        assert_false(sq3_view_body(world, ball).closed);
        assert_true(sq3_body_gas(world, ball) == 0 && sq3_body_material(world, ball).lift == 0);
        assert_near(total_area(world), area, 1e-5);
        assert_below(sq3_body_motion(world, ball).velocity.y, -1);
        sq3_world_destroy(world);
    }
}

TEST(an_overblown_ball_pops_once) {
    sq3_world *world = create_space3();
    const sq_body_id ball = add_ball3(world, ORIGIN);
    set_tear(world, body_item(ball), 0.5f);
    assert_true(sq3_body_set_gas(world, ball, sq3_body_gas_to_swell(world, ball, 2)));
    uint32_t pops = 0;
    for (uint32_t tick = 0; tick < 60; tick++) {
        sq3_world_tick(world);
        pops += count_events(world, SQ_EVENT_POPPED);
    }
    assert_int_equal(pops, 1);
    assert_int_equal(sq3_world_body_count(world), 1);
    sq3_world_destroy(world);
}

TEST(a_popped_ball_slumps) {
    sq3_world *world = create_ground3();
    const sq_body_id ball = add_ball3(world, xyz(0, 0.52f, 0));
    cut_across_x(world, 0.01f, -2, 2);
    run3(world, 180);
    assert_below(sq3_body_bounds(world, ball).max.y, 0.35);
    sq3_world_destroy(world);
}

/* Pins the particles at each end of x, and draws them apart. */
static void rack(sq3_world *world, sq_body_id id, float times) {
    const sq3_box box = sq3_body_bounds(world, id);
    for (uint32_t i = 0; i < sq3_view_body(world, id).particle_count; i++) {
        const float x = sq3_view_body(world, id).positions[i].x;
        assert_true((x > box.min.x && x < box.max.x) || sq3_particle_pin(world, id, i));
    }
    set_tear(world, body_item(id), 0.3f);
    stretch(world, id, xyz(times, 1, 1));
}

TEST(cloth_that_is_drawn_out_rips_in_two_and_keeps_its_faces) {
    sq3_world *world = create_space3();
    sq3_cloth_def def = sq3_cloth_defaults();
    def.grid[0] = def.grid[1] = 8;
    def.body.stiffness = 100;
    rack(world, sq3_add_cloth(world, &def), 1.4f);
    run3(world, 120);
    assert_in_range(sq3_world_body_count(world), 2, 8);
    assert_near(total_area(world), 4, 1e-5);
    assert_near(total_mass(world), 1, 1e-5);
    sq3_world_destroy(world);
}

TEST(a_ball_that_bursts_through_cloth_makes_no_confetti) {
    sq3_world *world = create_space3();
    const sq_body_id cloth = add_cloth3(world, ORIGIN, 12);
    rack(world, cloth, 1);
    set_tear(world, body_item(cloth), 0.1f);
    sq3_ball_def def = sq3_ball_defaults();
    def.center.y = 0.6f;
    def.detail = 1;
    def.body.mass = 40;
    def.body.velocity.y = -6;
    const sq_body_id ball = sq3_add_ball(world, &def);
    run3(world, 60);
    assert_below(sq3_body_motion(world, ball).center.y, -1.5);
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_body_view piece = sq3_view_body(world, sq3_world_body(world, i));
        assert_true(piece.face_count >= 6 || piece.pin_count > 0);
    }
    sq3_world_destroy(world);
}

TEST(a_solid_that_is_drawn_out_cracks_into_closed_pieces) {
    for (uint32_t kind = 0; kind < 2; kind++) {
        sq3_world *world = create_space3();
        const sq_body_id id = kind ? sq3_add_blob(world, (sq3_blob_def[]){sq3_blob_defaults()})
                                   : add_jelly3(world, ORIGIN);
        const float volume = sq3_view_body(world, id).rest_volume;
        add_round_skin(world, id, 0.45f, 3);
        rack(world, id, 1.6f);
        run3(world, 1);
        assert_int_equal(sq3_world_body_count(world), 2);
        const sq3_body_view pieces[] = {sq3_view_body(world, id),
                                        sq3_view_body(world, last_event(world).first_piece)};
        assert_true(pieces[0].closed && pieces[1].closed);
        assert_near(pieces[0].rest_volume + pieces[1].rest_volume, volume, 1e-5);
        assert_near(total_mass(world), 1, 1e-5);
        assert_in_range(sq3_body_skin(world, id).triangle_count +
                            sq3_body_skin(world, pieces[1].id).triangle_count,
                        1100, 1279);
        sq3_world_destroy(world);
    }
}

TEST(a_rope_and_a_link_snap_only_past_their_tear) {
    for (uint32_t far = 0; far < 2; far++) {
        sq3_world *world = create_space3();
        const sq_body_id rope = add_rope3(world, ORIGIN, xyz(1, 0, 0), 6);
        const sq_body_id other = add_rope3(world, xyz(0, 1, 0), xyz(0, 2, 0), 2);
        add_link3(world, rope, 0, other, 0);
        set_tear(world, (sq_item){.type = SQ_ITEM_LINK}, 0.3f);
        assert_true(sq3_particle_pin(world, other, 0) &&
                    sq3_body_move(world, other, xyz(0, far ? 0.4f : 0.2f, 0)));
        rack(world, rope, far ? 1.4f : 1.2f);
        run3(world, 1);
        assert_int_equal(count_events(world, SQ_EVENT_CUT), 2 * far);
        sq3_world_destroy(world);
    }
}

TEST(no_triangle_of_a_skin_spans_the_slit_of_a_popped_ball) {
    sq3_world *popped = create_space3();
    const sq_body_id ball = add_ball3(popped, ORIGIN);
    add_round_skin(popped, ball, 0.52f, 3);
    cut_across_x(popped, 0.01f, -2, 2);
    sq3_world *world = reload3(popped);
    const sq3_body_view view = sq3_view_body(world, ball);
    const sq3_skin skin = sq3_body_skin(world, ball);
    assert_in_range(skin.triangle_count, 1000, 1279);
    sq_vec3 positions[256];
    sq_vec3 points[642];
    for (uint32_t i = 0; i < view.particle_count; i++) { /* the copies go far away */
        positions[i] = plus3(view.shape[i], xyz(9, 0, 0), i >= 162 ? 1 : 0);
    }
    assert_true(sq3_body_deform_skin(world, ball, positions, points));
    for (uint32_t i = 0; i < skin.point_count; i++) {
        assert_at(points[i], skin.points[i], 4.5);
    }
    sq3_world_destroy(popped);
    sq3_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(cloth_parts_along_any_stroke_and_loses_nothing),
        cmocka_unit_test(a_short_stroke_makes_a_slit_that_no_spring_bridges),
        cmocka_unit_test(a_stroke_that_misses_or_meets_a_solid_changes_nothing),
        cmocka_unit_test(pins_links_tags_and_the_hand_follow_the_pieces_of_a_rope),
        cmocka_unit_test(a_cut_ball_pops_away_from_the_hole_and_keeps_its_skin),
        cmocka_unit_test(an_overblown_ball_pops_once),
        cmocka_unit_test(cloth_that_is_drawn_out_rips_in_two_and_keeps_its_faces),
        cmocka_unit_test(a_popped_ball_slumps),
        cmocka_unit_test(a_ball_that_bursts_through_cloth_makes_no_confetti),
        cmocka_unit_test(a_solid_that_is_drawn_out_cracks_into_closed_pieces),
        cmocka_unit_test(a_rope_and_a_link_snap_only_past_their_tear),
        cmocka_unit_test(no_triangle_of_a_skin_spans_the_slit_of_a_popped_ball),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
