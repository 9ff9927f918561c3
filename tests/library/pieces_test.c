/* What cuts and tears report, and what their pieces inherit. */
#include "library/support.h"

static sq_event next_cut(sq_world *world) {
    sq_event event = {0};
    while (sq_world_poll_event(world, &event) && event.type != SQ_EVENT_CUT) {
    }
    assert_int_equal(event.type, SQ_EVENT_CUT);
    return event;
}

TEST(a_cut_names_its_pieces_and_they_inherit) {
    sq_world *world = create_space();
    const sq_body_id body = add_jelly(world, 0, 0);
    assert_true(sq_body_set_user_data(world, body, UINT64_MAX - 1));
    assert_true(sq_body_set_filter(world, body, (sq_filter){4, 6}));
    assert_true(sq_body_set_picture(world, body, sq_add_picture(world, (uint8_t[]){1}, 1), NULL));
    sq_world_cut(world, xy(0.2f, -2), xy(0.2f, 2));
    const sq_event cut = next_cut(world);
    assert_same_id(cut.body, body);
    assert_int_equal(cut.piece_count, 1);
    assert_int_equal(cut.link.serial, 0);
    const sq_body_view piece = sq_view_body(world, cut.first_piece);
    assert_between(piece.mass, 0.2, 0.45);
    assert_near(piece.mass + sq_view_body(world, body).mass, 1.0, 1e-4);
    assert_int_equal(piece.picture, 1);
    assert_int_equal(sq_body_user_data(world, piece.id), UINT64_MAX - 1);
    assert_int_equal(sq_body_filter(world, piece.id).mask, 6);
    for (uint32_t i = 0; i < piece.particles.count; i++) {
        assert_close(piece.particles.uvs[i].x, piece.particles.positions[i].x + 0.5, 0.05);
    }
    sq_world_destroy(world);
}

TEST(a_tear_names_its_pieces) {
    sq_world *world = create_space();
    const sq_body_id rope = add_rope(world, xy(0, 0), xy(3, 0), 10);
    sq_spring_def weak = sq_body_spring(world, rope, 6);
    weak.tear = 0.01f;
    assert_true(sq_body_set_spring(world, rope, 6, &weak) && sq_particle_pin(world, rope, 0));
    for (uint32_t i = 0; i < 240 && sq_world_body_count(world) == 1; i++) {
        assert_true(sq_particle_apply_force(world, rope, 9, xy(300, 0)));
        sq_world_tick(world);
    }
    const sq_event tear = next_cut(world);
    assert_same_id(tear.body, rope);
    assert_int_equal(tear.piece_count, 1);
    assert_same_id(tear.first_piece, sq_world_body(world, 1));
    sq_world_destroy(world);
}

TEST(a_link_follows_its_end_through_a_cut_and_is_named_when_cut_itself) {
    sq_world *world = create_space();
    const sq_body_id jelly = add_jelly(world, 0, 0);
    const sq_link_id link = add_link(world, jelly, 14, add_particle(world, 3, 0), 0);
    assert_true(sq_link_set_user_data(world, link, 7));
    sq_world_cut(world, xy(0.2f, -2), xy(0.2f, 2));
    const sq_body_id piece = next_cut(world).first_piece;
    const sq_link_def def = sq_link_definition(world, link);
    assert_same_id(def.body_a, piece);
    assert_close(sq_body_position(world, piece, def.spring.a).x, 0.5, 0.05);
    assert_int_equal(sq_link_user_data(world, link), 7);

    sq_world_cut(world, xy(2, -2), xy(2, 2));
    const sq_event cut = next_cut(world);
    assert_same_id(cut.link, link);
    assert_same_id(cut.body, piece);
    assert_int_equal(cut.piece_count, 0);
    assert_false(sq_link_exists(world, link));
    sq_world_destroy(world);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cut_names_its_pieces_and_they_inherit),
        cmocka_unit_test(a_tear_names_its_pieces),
        cmocka_unit_test(a_link_follows_its_end_through_a_cut_and_is_named_when_cut_itself),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
