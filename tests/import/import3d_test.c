/* From an OBJ to a skinned body or a wall in a 3D scene. */
#include "formats/bitmap.h"
#include "import/import3d.h"
#include "import/imported.h"
#include "import/meshes.h"

static const ellipsoid egg = {{5.0f, 6.0f, 7.0f}, {2.0f, 3.0f, 2.0f}, .rings = 12, .mapped = true};

/* Frees the text. */
static sq_scene scene_of(const char *path, sq_text text, sq_import_options options) {
    sq_notes notes = {0};
    const sq_import job = {path, text, SQ_FOREIGN_OBJ, options, &notes, NULL};
    sq_scene scene = {0};
    if (!sq3_import_scene(&job, &scene)) {
        fail_msg("%s", notes.error);
    }
    assert_int_equal(notes.warning_count, 0);
    free(text.bytes);
    return scene;
}

static sq_body_id only_body(const sq_scene *scene) {
    assert_int_equal(sq3_world_body_count(scene->world3d), 1);
    return sq3_world_body(scene->world3d, 0);
}

static sq3_box skin_box(const sq3_world *world, sq_body_id id) {
    const sq3_skin skin = sq3_body_skin(world, id);
    sq_vec3 *points = sq_allocate(skin.point_count, sizeof *points);
    assert_true(sq3_body_deform_skin(world, id, NULL, points));
    const sq3_box box = sq3_box_of_points(points, skin.point_count);
    free(points);
    return box;
}

TEST(a_model_has_the_width_and_the_place_that_are_asked) {
    sq_notes notes = {0};
    const sq_import job = {"egg.obj", ellipsoid_text(egg), SQ_FOREIGN_OBJ, {.width = 1.0f}, &notes,
                           NULL};
    sq3_world *world = sq3_world_create();
    assert_true(sq3_run_import(&job, world, sq3_v(3.0f, 2.0f, -4.0f)));
    const sq3_box box = skin_box(world, sq3_world_body(world, 0));
    assert_below(sq3_distance(box.min, sq3_v(2.5f, 2.0f, -4.5f)), 1e-3);
    assert_below(sq3_distance(box.max, sq3_v(3.5f, 3.5f, -3.5f)), 1e-3);
    assert_near(sq3_body_volume(world, sq3_world_body(world, 0)), BALL_VOLUME * 0.1875, 0.06);
    sq3_world_destroy(world);
    free(job.contents.bytes);
}

static void run_world(sq3_world *world, uint32_t ticks) {
    for (uint32_t tick = 0; tick < ticks; tick++) {
        sq3_world_tick(world);
    }
}

/* Three times as wide as it is high, so that gas alone would round it. */
static sq_scene dropped_bun(bool as_balloon) {
    sq_scene scene =
        scene_of("bun.obj", ellipsoid_text((ellipsoid){{0}, {3.0f, 1.0f, 3.0f}, .rings = 12}),
                 (sq_import_options){.width = 1.5f, .as_balloon = as_balloon});
    run_world(scene.world3d, 180);
    const sq3_box box = skin_box(scene.world3d, only_body(&scene));
    assert_between(box.min.y, -0.02, 0.06);
    assert_near(box.max.x - box.min.x, 1.5, 0.04);
    assert_between(box.max.y - box.min.y, 0.47, as_balloon ? 0.62 : 0.52);
    return scene;
}

TEST(a_jelly_lands_and_keeps_its_shape) {
    sq_scene scene = dropped_bun(false);
    assert_true(sq3_body_gas(scene.world3d, only_body(&scene)) == 0.0f);
    sq_free_scene(&scene);
}

TEST(a_balloon_keeps_its_shape_until_it_pops) {
    sq_scene scene = dropped_bun(true);
    sq3_world *world = scene.world3d;
    const sq_body_id id = only_body(&scene);
    assert_above(sq3_body_pressure(world, id), 1.0);
    sq3_world_cut(world, sq3_v(0.01f, 9.0f, 0.0f), sq3_v(0.01f, -1.0f, 9.0f),
                  sq3_v(0.01f, -1.0f, -9.0f));
    const sq3_body_view rag = sq3_view_body(world, id);
    assert_false(rag.closed);
    assert_below(rag.spring_count, 2.2 * rag.face_count);
    assert_true(sq3_body_skin(world, id).triangle_count > 0);
    sq_free_scene(&scene);
}

TEST(a_fine_mesh_is_simplified) {
    sq_scene scene =
        scene_of("fine.obj", ellipsoid_text((ellipsoid){{0}, {1.0f, 1.0f, 1.0f}, .rings = 178}),
                 (sq_import_options){.width = 2.0f});
    const sq3_skin skin = sq3_body_skin(scene.world3d, only_body(&scene));
    assert_in_range(skin.triangle_count, 9000, 12000);
    assert_near(enclosed_volume(skin.points, skin.triangles, skin.triangle_count), BALL_VOLUME,
                0.005);
    assert_in_range(sq3_world_particle_count(scene.world3d), 200, 400);
    sq_free_scene(&scene);
}

TEST(a_model_becomes_a_wall_on_the_floor) {
    sq_scene scene =
        scene_of("box.obj", text_of(CUBE), (sq_import_options){.width = 3.0f, .as_walls = true});
    assert_int_equal(sq3_world_body_count(scene.world3d), 0);
    const sq3_wall_def wall = sq3_wall_definition(scene.world3d, sq3_world_wall(scene.world3d, 1));
    assert_int_equal(wall.point_count, 8);
    assert_near(enclosed_volume(wall.points, wall.triangles, wall.triangle_count), 27.0, 1e-4);
    assert_true(sq3_box_of_points(wall.points, wall.point_count).min.y == 0.0f);
    assert_true(sq3_has_viewpoint(scene.camera));
    sq_free_scene(&scene);
}

/* In quarters: the upper left, the upper right, and then the lower two. */
static void save_texture(const scratch *place, const char *name, const uint32_t colors[4]) {
    uint32_t pixels[64 * 64];
    for (uint32_t i = 0; i < SQ_COUNT_OF(pixels); i++) {
        pixels[i] = colors[i / (32 * 64) * 2 + i % 64 / 32];
    }
    char path[256];
    (void)snprintf(path, sizeof path, "%s/%s", place->folder, name);
    assert_true(sq_save_png(path, &(sq_image){pixels, 64, 64, 0}, &(sq_notes){0}));
}

/* At the point of the skin that is nearest: the picture's colour times its own. */
static uint32_t color_near(const sq3_skin *skin, const sq_image *picture, sq_vec3 place) {
    uint32_t nearest = 0;
    for (uint32_t i = 0; i < skin->point_count; i++) {
        if (sq3_distance(skin->points[i], place) < sq3_distance(skin->points[nearest], place)) {
            nearest = i;
        }
    }
    const sq_vec2 uv = skin->uvs[nearest];
    return skin->colors[nearest] &
           picture->pixels[(size_t)(uv.y * (float)picture->height) * picture->width +
                           (size_t)(uv.x * (float)picture->width)];
}

TEST(each_material_keeps_its_texture_or_its_colour) {
    static const uint32_t plain[4] = {0xffff0000u, 0xff00ff00u, 0xff0000ffu, 0xffffff00u};
    static const uint32_t tiled[4] = {0xff00ffffu, 0xffff00ffu, 0xff00ffffu, 0xffff00ffu};
    const scratch place = make_scratch("model.obj");
    save_texture(&place, "plain.png", plain);
    save_texture(&place, "tiled.png", tiled);
    write_beside(&place, "model.mtl",
                 "newmtl plain\nmap_Kd plain.png\nnewmtl tiled\nmap_Kd tiled.png\nnewmtl paint\nKd "
                 "1 0.4 0\n");
    sq_scene scene = scene_of(
        place.path,
        text_of(
            "mtllib model.mtl\nv -3 -1 0\nv -1 -1 0\nv 1 -1 0\nv 3 -1 0\nv -3 1 0\nv -1 1 0\nv 1 1 "
            "0\nv 3 1 0\n"
            "vt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nvt -1 0\nvt -1 1\nusemtl plain\nf 1/1 2/2 6/3 5/4\n"
            "usemtl tiled\nf 2/5 3/2 7/3 6/6\nusemtl paint\nf 3 4 8 7\n"),
        (sq_import_options){.width = 6.0f});
    const sq3_skin skin = sq3_body_skin(scene.world3d, only_body(&scene));
    const sq_picture file =
        sq3_world_picture(scene.world3d, sq3_view_body(scene.world3d, only_body(&scene)).picture);
    sq_text contents = {0};
    sq_put_bytes(&contents, file.bytes, file.size);
    sq_image picture = {0};
    assert_true(sq_decode_image("atlas", &contents, 0, &picture, &(sq_notes){0}));
    for (uint32_t i = 0; i < 4; i++) {
        const sq_vec3 quarter = {i % 2 ? -1.5f : -2.5f, i < 2 ? 0.5f : -0.5f, 0.0f};
        const sq_vec3 stripe = {0.5f * (float)i - 0.75f, 0.0f, 0.0f};
        assert_int_equal(color_near(&skin, &picture, quarter), plain[i]);
        assert_int_equal(color_near(&skin, &picture, stripe), tiled[i]);
    }
    assert_int_equal(color_near(&skin, &picture, sq3_v(2.0f, 0.0f, 0.0f)), 0xffff6600u);
    free(picture.pixels);
    free(contents.bytes);
    sq_free_scene(&scene);
    remove_scratch(&place);
}

static void assert_refused(sq_foreign type, sq_text text, float width, const char *cause) {
    sq_notes notes = {0};
    const sq_import job = {"bad.obj", text, type, {.width = width}, &notes, NULL};
    sq3_world *world = sq3_world_create();
    const uint64_t hash = sq3_world_hash(world);
    assert_false(sq3_run_import(&job, world, (sq_vec3){0}));
    assert_mentions(notes.error, "bad.obj: ");
    assert_mentions(notes.error, cause);
    assert_int_equal(sq3_world_hash(world), hash);
    sq3_world_destroy(world);
    free(text.bytes);
}

/* Each has a thousand corners that zigzag. */
static sq_text combs(uint32_t count) {
    sq_text text = {0};
    sq_text face = text_of("f");
    for (uint32_t i = 0; i < 1000; i++) {
        write_json(&text, "v %u %u 0\n", i < 999 ? i : 500, i < 999 ? 5 + i % 2 * 9 : 0);
        write_json(&face, " %u", i + 1);
    }
    for (uint32_t i = 0; i < count; i++) {
        write_json(&text, "%s\n", face.bytes);
    }
    free(face.bytes);
    return text;
}

TEST(a_model_that_cannot_be_used_says_why) {
    static const char *const cases[][2] = {{"", "empty"},
                                           {"v 0 0 0\nv 1 0 0\nl 1 2\n", "only lines"},
                                           {"v 1 1 1\nv 1 1 1\nv 1 1 1\nf 1 2 3\n", "in one place"},
                                           {"v 0 0 0\nv 1 1 1\nv 2 2 2\nf 1 2 3\n", "any area"},
                                           {"v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 4\n", "line 4"}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(cases); i++) {
        assert_refused(SQ_FOREIGN_OBJ, text_of(cases[i][0]), 0.0f, cases[i][1]);
    }
    assert_refused(SQ_FOREIGN_XSP, text_of("#1.0\n"), 0.0f, "only an OBJ");
    assert_refused(SQ_FOREIGN_OBJ, text_of("v 0 0 0\nv 1 0 0\nv 0 512 0\nf 1 2 3\n"), 2.0f,
                   "1024 m long");
    assert_refused(SQ_FOREIGN_OBJ, combs(21), 0.0f, "concave faces");
    assert_refused(SQ_FOREIGN_OBJ, combs(1003), 0.0f, "1000994 triangles");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_model_has_the_width_and_the_place_that_are_asked),
        cmocka_unit_test(a_jelly_lands_and_keeps_its_shape),
        cmocka_unit_test(a_balloon_keeps_its_shape_until_it_pops),
        cmocka_unit_test(a_fine_mesh_is_simplified),
        cmocka_unit_test(a_model_becomes_a_wall_on_the_floor),
        cmocka_unit_test(each_material_keeps_its_texture_or_its_colour),
        cmocka_unit_test(a_model_that_cannot_be_used_says_why),
    };
    return cmocka_run_group_tests_name("import3d", tests, NULL, NULL);
}
