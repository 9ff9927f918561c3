/* 3D scene files: what they refuse, and that a save holds everything. */
#include "formats/open.h"
#include "io/files.h"
#include "scene/scene_json.h"
#include "support/check.h"

#define BODY(keys) "'bodies':[{" keys "}]"
#define SHEET "'kind':'mesh','particles':[[0,0,0],[1,0,0],[0,1,0]],'springs':'all'"
#define TRIANGLE "'points':[[0,0,0],[1,0,0],[0,1,0]],'triangles':[[0,1,2]]"

static bool read_keys(const char *keys, sq_scene *scene, sq_notes *notes) {
    sq_text text = {0};
    write_json(&text, "{%s}", keys);
    const bool read = sq_read_scene("scene", &text, scene, notes);
    free(text.bytes);
    return read;
}

static void assert_refused(const char *keys, const char *message) {
    sq_scene scene = {.title = "Open"};
    sq_notes notes = {0};
    assert_false(read_keys(keys, &scene, &notes));
    assert_mentions(notes.error, message);
    assert_string_equal(scene.title, "Open");
}

TEST(each_fault_names_the_place_and_the_cause) {
    static const char *const cases[][2] = {
        {"'gravity':[0,-9]", "scene: gravity: must be [x, y, z] in a 3D scene, not a list of 2"},
        {BODY("'kind':'ball','at':[0,1]"), "bodies[0].at: must be [x, y, z]"},
        {BODY("'kind':'jelly','at':[0,0,0],'grid':[3,3]"), "bodies[0].grid: must be [x, y, z]"},
        {BODY("'kind':'cloth','at':[0,0,0],'size':[1,1,1]"), "size: must be [along x, along z]"},
        {BODY("'kind':'ball','at':[0,0,0],'points':9"), "bodies[0].points: is only for a 2D ball"},
        {BODY("'kind':'ball','at':[0,0,0],'motor':{}"), "bodies[0].motor: is only for 2D scenes"},
        {BODY("'kind':'mesh','particles':[[0,0,0],[1,0,0]],"
              "'springs':[{'ends':[0,1],'muscle':{'swing':0.1,'rate':1}}]"),
         "bodies[0].springs[0].muscle: is only for 2D scenes"},
        {"'water':[]", "water: is only for 2D scenes"},
        {"'walls':[{'points':[[0,0],[1,0]]}]", "walls[0].points: is only for 2D scenes"},
        {"'labels':[{'at':[0,0],'text':''}]", "labels[0].at: must be [x, y, z]"},
        {"'script':[{'time':0,'do':'move','at':[0,0]}]", "script[0].at: must be [x, y, z]"},
        {"'script':[{'time':0,'do':'steer'}]", "script[0].do: steer is only for 2D scenes"},
        {"'script':[{'time':0,'do':'delete'}]", "script[0]: needs a body, or a point"},
        {"'camera':{'at':[1,1,1],'look':[1,1,1]}", "camera: must look at a point other"},
        {"'walls':[{}]", "walls[0]: needs exactly one of plane, sphere, box and mesh"},
        {"'walls':[{'box':[[0,0,0],[1,1,1]],'mesh':0}]", "walls[0]: needs exactly one"},
        {"'walls':[{'box':[[0,0,1],[1,1,1]]}]", "walls[0].box: the first corner must be lower"},
        {"'walls':[{'plane':{'point':[0,0,0],'normal':[0,0,0]}}]", "walls[0].plane.normal: "},
        {"'walls':[{'sphere':{'at':[0,0,0],'radius':0}}]", "walls[0].sphere.radius: must be from"},
        {"'walls':[{'mesh':0}]", "walls[0].mesh: there is no mesh 0"},
        {"'meshes':[{'points':[[0,0,0]],'triangles':[[0,0,1]]}]",
         "meshes[0].triangles[0]: there is no point 1"},
        {"'meshes':[{'points':'AAAA','triangles':[]}]",
         "meshes[0].points: must be a list, or base64 of 12 bytes for each item"},
        {"'meshes':[{'points':[],'triangles':[]}]", "meshes[0].triangles: needs at least one"},
        {"'meshes':[{" TRIANGLE ",'uv':[[0,0]]}]", "uv: needs one for each of the 3 points, not 1"},
        {"'meshes':[{" TRIANGLE ",'colors':['red']}]", "meshes[0].colors: needs one for each"},
        {BODY(SHEET ",'faces':[[0,1,2]],'gas':5"), "bodies[0].gas: needs a closed surface"},
        {BODY(SHEET ",'faces':[[0,1,3]]"), "bodies[0].faces"},
        {BODY(SHEET ",'cells':[[0,1,2]]"), "bodies[0].cells[0]: must be four particles"},
        {BODY(SHEET ",'velocities':[[0,0,0]]"), "velocities: needs one for each of the 3"},
        {BODY(SHEET ",'uv':[[0,0]]"), "bodies[0].uv: needs one for each of the 3"},
        {BODY(SHEET ",'picture':0"), "bodies[0].picture: there is no picture 0"},
        {BODY(SHEET ",'id':0"), "bodies[0].id: must be above"},
        {BODY("'kind':'ball','at':[0,0,0],'detail':6"), "bodies[0].detail: must be from 0 to 5"},
        {BODY("'kind':'jelly','at':[0,0,0],'grid':[99,99,99]"), "bodies[0].grid: "},
        {BODY("'kind':'blob','at':[0,0,0],'points':257"), "bodies[0].points: must be from"},
        {BODY(SHEET) ",'links':[{'from':[0,0],'to':[1,0]}]", "links[0].to[0]: there is no body 1"},
        {"'state':'?'", "state: must be base64"}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(cases); i++) {
        char keys[400];
        (void)snprintf(keys, sizeof keys, "'dimensions':3,%s", cases[i][0]);
        assert_refused(keys, cases[i][1]);
    }
}

TEST(a_2d_scene_with_3d_parts_is_told_what_it_lacks) {
    assert_refused("'dimensions':4", "dimensions: must be 2 or 3, not 4");
    assert_refused(
        BODY("'kind':'ball','at':[0,1,0]"),
        "bodies[0].at: must be [x, y], not a list of 3; a 3D scene needs \"dimensions\"");
    assert_refused("'walls':[{'box':[[0,0,0],[1,1,1]]}]", "3D walls needs \"dimensions\": 3");
    assert_refused("'script':[{'time':0,'do':'move','at':[0,0,0]}]", "a 3D scene needs");
}

static sq_session start_everything(void) {
    sq_text text;
    sq_notes notes = {0};
    assert_true(sq_read_file(TESTS_FOLDER "/golden/everything3d.json", &text, &notes));
    return start_text(&text);
}

static sq_text text_of(const sq_session *run) {
    const sq_scene remainder = sq_session_remainder(run);
    sq_text text = {0};
    sq_put_scene(&remainder, &text);
    free(remainder.script.items);
    return text;
}

/* Each command and each body must have gone through the file unchanged. */
TEST(a_run_that_is_saved_and_loaded_again_and_again_ends_the_same) {
    sq_session whole = start_everything();
    sq_session pieced = start_everything();
    for (uint32_t piece = 0; piece < 10; piece++) {
        sq_notes notes = {0};
        sq_text text = text_of(&pieced);
        sq_end_session(&pieced);
        pieced = start_text(&text);
        for (uint32_t tick = 0; tick < 37; tick++) {
            sq_session_tick(&whole, &notes);
            sq_session_tick(&pieced, &notes);
        }
        assert_int_equal(notes.warning_count, 0);
    }
    const sq_text texts[] = {text_of(&whole), text_of(&pieced)};
    assert_int_equal(sq3_world_hash(whole.scene.world3d), sq3_world_hash(pieced.scene.world3d));
    assert_true(strcmp(texts[0].bytes, texts[1].bytes) == 0);
    assert_mentions(texts[1].bytes, "\"camera\":{\"at\":[3,5,10],\"look\":[0,1,0]}");
    assert_mentions(texts[1].bytes, "\"labels\":[{\"at\":[0,3,1],\"text\":\"Here\"}],\"plot\":[");
    assert_mentions(texts[1].bytes, "\"turn\":[5,30,12]");
    free(texts[0].bytes);
    free(texts[1].bytes);
    sq_end_session(&whole);
    sq_end_session(&pieced);
}

TEST(a_state_that_no_longer_fits_is_left_out_with_a_warning) {
    sq_session run = start_everything();
    command(&run, "'do':'grab','body':2,'at':[1.8,2,0]");
    command(&run, "'do':'move','at':[1,3,2]");
    run_ticks(&run, 10);
    sq_text saved = text_of(&run);
    const char *bodies_end = strstr(saved.bytes, "],\"links\"");
    sq_text edited = {0};
    sq_put_bytes(&edited, saved.bytes, (size_t)(bodies_end - saved.bytes));
    write_json(&edited, ",{'kind':'ball','at':[0,9,0]}");
    sq_put(&edited, bodies_end);
    sq_scene scene;
    sq_notes notes = {0};
    assert_true(sq_read_scene("edited", &edited, &scene, &notes));
    assert_int_equal(notes.warning_count, 1);
    assert_mentions(notes.warnings[0], "edited: state: is left out");
    assert_int_equal(sq_scene_body_count(&scene), sq_scene_body_count(&run.scene) + 1);
    const sq3_hand_view hand = sq3_view_hand(scene.world3d);
    assert_true(hand.body.serial == 2 && hand.cursor.z == 2.0f);
    sq_free_scene(&scene);
    free(saved.bytes);
    free(edited.bytes);
    sq_end_session(&run);
}

TEST(keys_mean_what_the_manual_says) {
    sq_session run =
        start("{'dimensions':3,'bodies':["
              "{'kind':'cloth','at':[0,5,0],'size':[4,2],'grid':[3,2],'turn':[90,0,0]},"
              "{'kind':'jelly','at':[3000,0,0],'size':[1,2,3],'spin':[0,2,0],'velocity':[1,0,0]},"
              "{'kind':'ball','at':[0,0,0],'moles':0.1,'temperature':100,'id':9}]}");
    const sq3_world *world = run.scene.world3d;
    const sq_vec3 corner = sq3_view_body(world, (sq_body_id){1}).positions[0];
    assert_below(hypot(hypot(corner.x + 2.0, corner.y - 6.0), corner.z), 1e-5);
    const sq3_motion motion = sq3_body_motion(world, (sq_body_id){2});
    assert_near(motion.spin.y, 2.0, 1e-3);
    assert_near(motion.velocity.x, 1.0, 1e-3);
    assert_near(sq3_body_volume(world, (sq_body_id){2}), 6.0, 1e-3);
    assert_above(sq3_world_settings(world).bounds.max.x, 3400.0);
    assert_near(sq3_body_gas(world, (sq_body_id){9}), 83.145, 1e-4);
    sq_end_session(&run);
}

/* Past 65,536 points, an index needs more than two bytes. */
TEST(a_large_mesh_comes_back_from_its_packing) {
    for (uint32_t count = 65536; count <= 65537; count++) {
        sq_vec3 *points = sq_allocate(count, sizeof *points);
        sq_triangle triangles[100];
        for (uint32_t i = 0; i < count; i++) {
            points[i] = (sq_vec3){0.1f * (float)(i % 2), 1e-3f * (float)i, 0.3f * (float)(i % 3)};
        }
        for (uint32_t i = 0; i < SQ_COUNT_OF(triangles); i++) {
            triangles[i] = (sq_triangle){{i, i + 1, count - 1}};
        }
        sq_session run = start("{'dimensions':3}");
        sq3_wall_def wall = sq3_wall_defaults();
        wall.kind = SQ3_TRIANGLES;
        wall.points = points;
        wall.point_count = count;
        wall.triangles = triangles;
        wall.triangle_count = SQ_COUNT_OF(triangles);
        assert_true(sq3_add_wall(run.scene.world3d, &wall).serial);
        assert_true(sq3_add_wall(run.scene.world3d, &wall).serial);
        sq_text text = text_of(&run);
        assert_below((double)text.size, 17.0 * count); /* once, at 16 digits a point */
        sq_session again = start_text(&text);
        assert_int_equal(sq3_world_hash(again.scene.world3d), sq3_world_hash(run.scene.world3d));
        sq_end_session(&again);
        sq_end_session(&run);
        free(points);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_fault_names_the_place_and_the_cause),
        cmocka_unit_test(a_2d_scene_with_3d_parts_is_told_what_it_lacks),
        cmocka_unit_test(a_run_that_is_saved_and_loaded_again_and_again_ends_the_same),
        cmocka_unit_test(a_state_that_no_longer_fits_is_left_out_with_a_warning),
        cmocka_unit_test(keys_mean_what_the_manual_says),
        cmocka_unit_test(a_large_mesh_comes_back_from_its_packing),
    };
    return cmocka_run_group_tests_name("3D scene", tests, NULL, NULL);
}
