/* The geometry of the 3D import: surfaces, and the cages round them. Sizes are shares of a model's
 * longest side. */
#include "base/triangle3.h"
#include "import/mesh3d/cage.h"
#include "import/mesh3d/indexed.h"
#include "import/meshes.h"

enum {
    POINTS = 200
};

/* Frees the text. */
static sq3_surface surface_of(sq_text text) {
    sq_notes notes = {0};
    const sq_import job = {.path = "model.obj", .contents = text, .notes = &notes};
    sq_obj model = {0};
    sq3_surface surface = {0};
    if (!sq_read_obj(&job, &model) || !sq3_surface_of_obj(&job, &model, &surface)) {
        fail_msg("%s", notes.error);
    }
    sq3_orient_surface(&surface);
    sq_free_obj(&model);
    free(text.bytes);
    return surface;
}

static double surface_volume(const sq3_surface *surface) {
    sq3_indexed mesh = sq3_index_surface(surface, false);
    const double volume = enclosed_volume(mesh.points, mesh.triangles, mesh.triangle_count);
    sq3_free_indexed(&mesh);
    return volume;
}

static double surface_area(const sq3_surface *surface) {
    double area = 0.0;
    for (uint32_t i = 0; i < surface->count; i += 3) {
        area += 0.5 * sq3_length(sq3_triangle_normal(&surface->items[i]));
    }
    return area;
}

/* Each side has one twin that runs the other way, the triangles round each vertex make one fan, and
 * all hang together. */
static void assert_one_closed_manifold(const uint32_t *vertices, uint32_t corner_count,
                                       uint32_t vertex_count) {
    uint32_t *twins = sq_find_twins(vertices, corner_count);
    sq_incidence corners = sq_find_incidence(vertices, corner_count, vertex_count);
    for (uint32_t i = 0; i < corner_count; i++) {
        assert_int_not_equal(twins[i], SQ_NONE);
        assert_int_equal(vertices[twins[i]], vertices[sq_next_corner(i)]);
    }
    for (uint32_t i = 0; i < corner_count; i++) {
        uint32_t fan = 1;
        for (uint32_t at = sq_next_corner(twins[i]); at != i; at = sq_next_corner(twins[at])) {
            fan++;
        }
        assert_int_equal(fan, corners.ranges[vertices[i]].count);
    }
    bool *reached = sq_allocate(corner_count / 3, sizeof *reached);
    sq_indices queue = {0};
    SQ_PUSH(queue, 0);
    reached[0] = true;
    for (uint32_t next = 0; next < 3 * queue.count; next++) {
        const uint32_t beside = twins[3 * queue.items[next / 3] + next % 3] / 3;
        if (!reached[beside]) {
            reached[beside] = true;
            SQ_PUSH(queue, beside);
        }
    }
    assert_int_equal(queue.count, corner_count / 3);
    free(queue.items);
    free(reached);
    sq_free_incidence(&corners);
    free(twins);
}

static void assert_watertight(const sq3_surface *surface) {
    uint32_t vertex_count = 0;
    uint32_t *vertices = sq3_weld(surface, &vertex_count);
    assert_one_closed_manifold(vertices, surface->count, vertex_count);
    free(vertices);
}

static double cage_volume(const sq3_cage *cage) {
    return enclosed_volume(cage->points.items, cage->faces.items, cage->faces.count);
}

/* Returns its volume. */
static double assert_well_shaped(const sq3_cage *cage, const sq3_cell *cell) {
    sq_vec3 at[4];
    double squares = 0.0;
    for (uint32_t a = 0; a < 4; a++) {
        at[a] = cage->points.items[cell->corners[a]];
        for (uint32_t b = 0; b < a; b++) {
            assert_above(sq3_distance(at[a], at[b]), 0.39 * cage->spacing);
            squares += pow(sq3_distance(at[a], at[b]), 2.0);
        }
    }
    const double volume =
        sq3_dot(sq3_area_normal(at[0], at[1], at[2]), sq3_sub(at[3], at[0])) / 6.0;
    const double regular = pow(squares / 6.0, 1.5) / sqrt(72.0);
    assert_above(volume / regular, 0.33);
    return volume;
}

/* No edge passes through a face, and no point is near a face but its own. */
static void assert_clear_of_itself(const sq3_cage *cage) {
    const sq_vec3 *at = cage->points.items;
    for (uint32_t i = 0; i < 3 * cage->faces.count; i++) {
        const uint32_t from = cage->faces.items[i / 3].corners[i % 3];
        const uint32_t to = cage->faces.items[i / 3].corners[(i + 1) % 3];
        for (uint32_t f = 0; f < cage->faces.count; f++) {
            const uint32_t *face = cage->faces.items[f].corners;
            if (from == face[0] || from == face[1] || from == face[2] ||
                sq3_distance(at[from], at[face[0]]) > 3.0f * cage->spacing) {
                continue;
            }
            const sq_vec3 nearest =
                sq3_nearest_on_triangle(at[from], at[face[0]], at[face[1]], at[face[2]]).point;
            assert_above(sq3_distance(at[from], nearest), 0.19 * cage->spacing);
            float share = 0.0f;
            assert_true(to == face[0] || to == face[1] || to == face[2] ||
                        !sq3_segment_crosses(at[from], at[to], at[face[0]], at[face[1]],
                                             at[face[2]], &share));
        }
    }
}

/* Whatever the model is, this much must hold. */
static sq3_cage sound_cage(const sq3_surface *surface) {
    const sq3_cage cage = sq3_make_cage(surface, POINTS);
    assert_in_range(cage.points.count, 4, POINTS);
    assert_one_closed_manifold((const uint32_t *)cage.faces.items, 3 * cage.faces.count,
                               cage.points.count);
    double volume = 0.0;
    for (uint32_t i = 0; i < cage.cells.count; i++) {
        volume += assert_well_shaped(&cage, &cage.cells.items[i]);
    }
    assert_near(cage_volume(&cage), volume, 1e-3);
    assert_clear_of_itself(&cage);
    return cage;
}

static float distance_to_faces(const sq3_cage *cage, sq_vec3 point) {
    float least = INFINITY;
    for (uint32_t i = 0; i < cage->faces.count; i++) {
        const uint32_t *corners = cage->faces.items[i].corners;
        const sq_vec3 *at = cage->points.items;
        least = sq_min(least,
                       sq3_distance(point, sq3_nearest_on_triangle(point, at[corners[0]],
                                                                   at[corners[1]], at[corners[2]])
                                               .point));
    }
    return least;
}

/* No corner of the model is further than this from the cage's outside, nor is the cage's box from
 * the model's. */
static void assert_hugs(const sq3_cage *cage, const sq3_surface *surface, double gap) {
    for (uint32_t i = 0; i < surface->count; i += 1 + surface->count / 200) {
        assert_below(distance_to_faces(cage, surface->items[i].at), gap);
    }
    const sq3_box own = sq3_box_of_points(cage->points.items, cage->points.count);
    const sq3_box model = sq3_surface_box(surface);
    for (uint32_t axis = 0; axis < 3; axis++) {
        assert_between(sq3_along(sq3_sub(own.min, model.min), axis), -gap, gap);
        assert_between(sq3_along(sq3_sub(own.max, model.max), axis), -gap, gap);
    }
}

static void check_solid(sq_text text, double volume, double gap) {
    sq3_surface surface = surface_of(text);
    sq3_cage cage = sound_cage(&surface);
    assert_between(cage_volume(&cage) / volume, 0.92, 1.12);
    assert_hugs(&cage, &surface, gap);
    sq3_free_cage(&cage);
    free(surface.items);
}

TEST(a_cage_hugs_a_cube_corners_and_all) {
    check_solid(text_of(CUBE), 1.0, 0.02);
}

TEST(holes_and_flipped_faces_do_not_empty_a_model) {
    const ellipsoid faults[] = {
        {.flip_one_in = 1}, {.flip_one_in = 3, .missing = 3}, {.two_sided = true, .missing = 3}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(faults); i++) {
        ellipsoid ball = faults[i];
        ball.radii = sq3_v(1.0f, 1.0f, 1.0f);
        ball.rings = 16;
        check_solid(ellipsoid_text(ball), BALL_VOLUME / 8.0, 0.04);
    }
}

TEST(parts_that_overlap_make_one_solid) {
    sq_text text =
        ellipsoid_text((ellipsoid){{-0.5f, 0.0f, 0.0f}, {1.0f, 1.0f, 1.0f}, .rings = 16});
    put_ellipsoid(
        &text, (ellipsoid){{0.5f, 0.0f, 0.0f}, {1.0f, 1.0f, 1.0f}, .rings = 16, .flip_one_in = 1});
    sq3_surface surface = surface_of(text);
    sq3_cage cage = sound_cage(&surface);
    const double lens = 5.0 * M_PI / 12.0;
    assert_near(cage_volume(&cage), (2.0 * BALL_VOLUME - lens) / 27.0, 0.08);
    sq3_free_cage(&cage);
    free(surface.items);
}

TEST(separate_parts_and_thin_ones_are_all_in_one_cage) {
    sq_text texts[3] = {text_of("v 0 0 0\nv 1 0 0\nv 1 0 0.7\nv 0 0 0.7\nf 1 2 3 4\n"),
                        ellipsoid_text((ellipsoid){{0}, {1.0f, 1.0f, 1.0f}, .rings = 8}),
                        ellipsoid_text((ellipsoid){{0}, {1.0f, 1.0f, 1.0f}, .rings = 8})};
    put_ellipsoid(&texts[1], (ellipsoid){{3.0f, 1.0f, 0.0f}, {0.5f, 0.5f, 0.5f}, .rings = 8});
    put_ellipsoid(&texts[2], (ellipsoid){{0.0f, 2.5f, 0.0f}, {0.02f, 1.5f, 0.02f}, .rings = 8});
    for (uint32_t i = 0; i < SQ_COUNT_OF(texts); i++) {
        sq3_surface surface = surface_of(texts[i]);
        sq3_cage cage = sound_cage(&surface);
        assert_hugs(&cage, &surface, 0.5 * cage.spacing);
        sq3_free_cage(&cage);
        free(surface.items);
    }
}

static float next_share(uint32_t *seed) {
    *seed = *seed * 1664525u + 1013904223u;
    return (float)(*seed >> 8u) / 16777216.0f;
}

/* Of triangles that reach this far, in a box of 1. */
static sq_text soup(uint32_t seed, uint32_t count, float reach) {
    sq_text text = {0};
    for (uint32_t i = 0; i < count; i++) {
        float middle[3];
        for (uint32_t k = 0; k < 9; k++) {
            middle[k % 3] = k < 3 ? next_share(&seed) : middle[k % 3];
            write_json(&text, "%s %g", k % 3 ? "" : "\nv",
                       middle[k % 3] + reach * next_share(&seed));
        }
        sq_put(&text, "\nf -3 -2 -1");
    }
    return text;
}

TEST(any_soup_of_triangles_gets_a_sound_cage) {
    for (uint32_t seed = 0; seed < 8; seed++) {
        sq3_surface surface = surface_of(soup(seed, 1 + seed * seed, seed % 2 ? 0.02f : 0.7f));
        sq3_cage cage = sound_cage(&surface);
        sq3_free_cage(&cage);
        free(surface.items);
    }
}

TEST(faces_are_welded_and_turned_outward) {
    sq3_surface surface = surface_of(ellipsoid_text(
        (ellipsoid){{0}, {1.0f, 1.0f, 1.0f}, .rings = 24, .flip_one_in = 2, .two_sided = true}));
    assert_watertight(&surface);
    assert_near(surface_volume(&surface), BALL_VOLUME / 8.0, 0.01);
    free(surface.items);
}

TEST(a_concave_face_keeps_its_notch) {
    sq3_surface surface = surface_of(
        text_of("v 2 0 1\nv 1 0 1\nv 1 0 2\nv 0 0 2\nv 0 0 0\nv 2 0 0\nf 1 2 3 4 5 6\n"));
    assert_near(surface_area(&surface), 0.75, 1e-5);
    free(surface.items);
}

TEST(a_simplified_model_keeps_its_shape_and_its_seams) {
    sq3_surface surface =
        surface_of(ellipsoid_text((ellipsoid){{0}, {1.0f, 1.0f, 1.0f}, .rings = 60}));
    for (uint32_t i = 0; i < surface.count; i++) {
        const sq3_corner *own = &surface.items[i - i % 3];
        surface.items[i].color =
            own[0].at.y + own[1].at.y + own[2].at.y > 0.0f ? 0xffff0000u : 0xff0000ffu;
    }
    sq3_decimate(&surface, 1500);
    assert_in_range(surface.count / 3, 1490, 1500);
    assert_watertight(&surface);
    assert_near(surface_volume(&surface), BALL_VOLUME / 8.0, 0.015);
    for (uint32_t i = 0; i < surface.count; i++) {
        assert_true(surface.items[i].color == 0xffff0000u ? surface.items[i].at.y >= 0.0f
                                                          : surface.items[i].at.y <= 0.0f);
    }
    free(surface.items);
}

TEST(even_loose_triangles_can_be_simplified) {
    sq3_surface surface = surface_of(soup(1, 2000, 0.3f));
    sq3_decimate(&surface, 100);
    assert_int_equal(surface.count / 3, 100);
    free(surface.items);
}

TEST(large_faces_are_split_without_cracks_and_within_the_limit) {
    for (uint32_t most = 100; most <= 10000; most *= 100) {
        sq3_surface surface = surface_of(text_of(CUBE));
        sq3_subdivide(&surface, 0.2f, most);
        assert_in_range(surface.count / 3, 48, most);
        assert_watertight(&surface);
        assert_near(surface_area(&surface), 6.0, 1e-5);
        for (uint32_t i = 0; most > 100 && i < surface.count; i++) {
            assert_below(sq3_distance(surface.items[i].at, surface.items[sq_next_corner(i)].at),
                         0.2);
        }
        free(surface.items);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cage_hugs_a_cube_corners_and_all),
        cmocka_unit_test(holes_and_flipped_faces_do_not_empty_a_model),
        cmocka_unit_test(parts_that_overlap_make_one_solid),
        cmocka_unit_test(separate_parts_and_thin_ones_are_all_in_one_cage),
        cmocka_unit_test(any_soup_of_triangles_gets_a_sound_cage),
        cmocka_unit_test(faces_are_welded_and_turned_outward),
        cmocka_unit_test(a_concave_face_keeps_its_notch),
        cmocka_unit_test(a_simplified_model_keeps_its_shape_and_its_seams),
        cmocka_unit_test(even_loose_triangles_can_be_simplified),
        cmocka_unit_test(large_faces_are_split_without_cracks_and_within_the_limit),
    };
    return cmocka_run_group_tests_name("cage", tests, NULL, NULL);
}
