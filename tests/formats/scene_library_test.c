/* libsquidge-scene, as another game sees it: through its header and the built library alone. */
#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <squidge.h>
#include <squidge/scene.h>
#include <squidge3d.h>

#include <locale.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define TEST(name) static void name(void **state __attribute__((unused)))

static const char level[] =
    "{'title':'Hill','hint':'Roll','view':[[-5,-1],[5,6]],'drag':1.5e-20,"
    "'walls':[{'points':[[-9,0],[9,0]]}],'water':[{'box':[[5,0],[7,1]]}],"
    "'bodies':[{'KIND':'rope','from':[0,5],'to':[2,5],'pins':[0],'stiffness':900},"
    "{'kind':'ball','at':[2.6,5]}],"
    "'links':[{'from':[0,19],'to':[1,12],'stiffness':900}],'labels':[{'at':[1,2],'text':'Here'}],'"
    "plot':[1],"
    "'player':{'bodies':[1],'jump':6.5},"
    "'challenge':{'bodies':[1],'goal':[[3,0],[4,2]],'hold':1.5,'tools':['cut'],'uses':2},"
    "'script':[{'time':0.25,'do':'release'}]}";

/* Scenes here use ' for ". The copy has no zero byte at its end, since none may be needed. */
static bool load(sq_scene_file *file, const char *scene) {
    const size_t size = strlen(scene);
    char *bytes = test_malloc(size);
    for (size_t i = 0; i < size; i++) {
        bytes[i] = (char)(scene[i] == '\'' ? '"' : scene[i]);
    }
    const bool loaded = sq_scene_file_load_memory(file, "level", bytes, size);
    test_free(bytes);
    return loaded;
}

static sq_scene_file *open_scene(const char *scene) {
    sq_scene_file *file = sq_scene_file_create(NULL);
    assert_true(load(file, scene));
    assert_int_equal(sq_scene_file_warning_count(file), 0);
    return file;
}

static const char *text_of(sq_scene_file *file) {
    const char *text = sq_scene_file_save_memory(file, sq_scene_file_world(file), NULL);
    assert_non_null(text);
    return text;
}

TEST(a_level_tells_what_its_file_says) {
    sq_scene_file *file = open_scene(level);
    const sq_scene_info info = sq_scene_file_info(file);
    const sq_body_id ball = sq_world_body(sq_scene_file_world(file), 1);
    assert_string_equal(info.title, "Hill");
    assert_string_equal(info.hint, "Roll");
    assert_true(info.view.max.y == 6.0f && info.goal.min.x == 3.0f && info.hold == 1.5f);
    assert_true(info.player_count == 1 && info.players[0].serial == ball.serial);
    assert_true(info.goal_body_count == 1 && info.goal_bodies[0].serial == ball.serial);
    assert_true(info.label_count == 1 && info.labels[0].at.y == 2.0f);
    assert_string_equal(info.labels[0].text, "Here");
    sq_scene_file_destroy(file);
}

TEST(a_failed_load_says_why_and_keeps_the_scene) {
    sq_scene_file *file = open_scene(level);
    const sq_world *world = sq_scene_file_world(file);
    assert_false(load(file, "{'title':'Other','bodies':[{'kind':'ball'}]}"));
    assert_string_equal(sq_scene_file_error(file), "level: bodies[0].at: is missing");
    assert_false(sq_scene_file_load(file, "no/such.json"));
    assert_non_null(strstr(sq_scene_file_error(file), "no/such.json: cannot open it"));
    assert_false(
        sq_scene_file_load(file, NULL) || sq_scene_file_load(NULL, "level.json") ||
        sq_scene_file_load_memory(file, NULL, NULL, 1) ||
        sq_scene_file_load_memory(file, NULL, "", 0) ||
        sq_scene_file_save(file, NULL, "level.json") || sq_scene_file_save(file, world, NULL) ||
        sq_scene_file_save_memory(NULL, world, NULL) || sq_scene_file_set_info(file, NULL));
    assert_ptr_equal(sq_scene_file_world(file), world);
    assert_string_equal(sq_scene_file_info(file).title, "Hill");

    assert_true(load(file, "{'walls':[],'wals':[]}"));
    assert_string_equal(sq_scene_file_warning(file, 0), "level: wals: unknown key, ignored");
    assert_null(sq_scene_file_warning(file, 1));
    sq_scene_file_destroy(file);
}

static void *allocate(void *context, size_t size, size_t alignment) {
    ++*(int *)context;
    return aligned_alloc(alignment, size);
}

static void release(void *context, void *block) {
    --*(int *)context;
    free(block);
}

TEST(a_taken_world_lives_on_in_the_host) {
    int blocks = 0;
    assert_null(sq_scene_file_create(&(sq_host){.allocator = {allocate, NULL, &blocks}}));
    sq_scene_file *file =
        sq_scene_file_create(&(sq_host){.allocator = {allocate, release, &blocks}});
    assert_true(load(file, level));
    sq_world *world = sq_scene_file_take_world(file);
    assert_null(sq_scene_file_world(file));
    sq_scene_file_destroy(file);
    assert_true(blocks > 0);
    sq_world_tick(world);
    assert_int_equal(sq_world_body_count(world), 2);
    sq_world_destroy(world);
    assert_int_equal(blocks, 0);
}

TEST(a_save_keeps_the_games_own_parts_as_bodies_go) {
    sq_scene_file *file = open_scene(level);
    sq_world *world = sq_scene_file_world(file);
    sq_remove_body(world, sq_world_body(world, 0));
    sq_scene_info info = sq_scene_file_info(file);
    info.title = info.hint;
    assert_true(sq_scene_file_set_info(file, &info));

    char path[] = "/tmp/squidge-XXXXXX";
    assert_int_equal(close(mkstemp(path)), 0);
    assert_true(sq_scene_file_save(file, world, path) && sq_scene_file_load(file, path));
    assert_int_equal(remove(path), 0);
    static const char *const kept[] = {"\"title\":\"Roll\"", "\"player\":{\"bodies\":[0]",
                                       "\"jump\":6.5",       "\"tools\":[\"cut\"],\"uses\":2",
                                       "\"plot\":[0]",       "{\"time\":0.25,\"do\":\"release\"}"};
    for (size_t i = 0; i < sizeof kept / sizeof *kept; i++) {
        assert_non_null(strstr(text_of(file), kept[i]));
    }
    sq_scene_file_destroy(file);
}

TEST(what_a_file_could_not_hold_is_refused) {
    static const char *const errors[] = {"title: must be printable",
                                         "hint: must be text",
                                         "view: must be within",
                                         "players: has 9 items",
                                         "goal: the first corner",
                                         "hold: must be from",
                                         "labels[0].text: must be text of at most 47"};
    sq_scene_file *file = open_scene(level);
    sq_scene_info bad[sizeof errors / sizeof *errors];
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        bad[i] = sq_scene_file_info(file);
        bad[i].title = "Other";
    }
    bad[0].title = "\033[2J";
    bad[1].hint = NULL;
    bad[2].view.min.x = NAN;
    bad[3].player_count = 9;
    bad[4].goal.max = bad[4].goal.min;
    bad[5].hold = NAN;
    bad[6].labels = &(sq_scene_label){.text = level};
    for (size_t i = 0; i < sizeof bad / sizeof *bad; i++) {
        assert_false(sq_scene_file_set_info(file, &bad[i]));
        assert_non_null(strstr(sq_scene_file_error(file), errors[i]));
        assert_string_equal(sq_scene_file_info(file).title, "Hill");
    }
    sq_world *world = sq_scene_file_world(file);
    const uint32_t picture = sq_add_picture(world, (const uint8_t *)"GIF89a", 6);
    assert_true(sq_body_set_picture(world, sq_world_body(world, 1), picture, NULL));
    assert_null(sq_scene_file_save_memory(file, world, NULL));
    assert_non_null(strstr(sq_scene_file_error(file), "bodies[1].picture: must be a PNG or JPEG"));
    sq_scene_file_destroy(file);
}

/* False once there are no more. */
static bool use_feature(sq_world *world, uint32_t feature) {
    const sq_body_id rope = sq_world_body(world, 0);
    const sq_wall_id wall = sq_world_wall(world, 0);
    const sq_sensor_def sensors[] = {{.box = {{1, 2}, {1, 2}}, .radius = 0.5f, .mask = 6},
                                     {.box = {{1, 2}, {3, 2}}, .radius = 0.25f}};
    sq_spring_def spring = sq_body_spring(world, rope, 3);
    sq_link_def link = sq_link_definition(world, sq_world_link(world, 0));
    spring.stiffening = link.spring.stiffening = 0.1f;
    switch (feature) {
    case 0:
    case 1:
        return sq_sensor_set_user_data(world, sq_create_sensor(world, &sensors[feature]), 7);
    case 2:
        return sq_body_set_filter(world, rope, (sq_filter){0x80000000u, SQ_ALL_CATEGORIES});
    case 3:
        return sq_wall_set_filter(world, wall, (sq_filter){SQ_DEFAULT_CATEGORY, 0});
    case 4:
        return sq_body_set_user_data(world, rope, UINT64_MAX);
    case 5:
        return sq_wall_set_user_data(world, wall, (UINT64_C(1) << 53u) - 1);
    case 6:
        return sq_water_set_user_data(world, sq_world_water(world, 0), (UINT64_C(1) << 53u) + 1);
    case 7:
        return sq_link_set_user_data(world, sq_world_link(world, 0), UINT64_C(1) << 53u);
    case 8:
        return sq_body_apply_torque(world, sq_world_body(world, 1), 3.0f);
    case 9:
        return sq_particle_move_pin(world, rope, 0, (sq_vec2){0.1f, 5.0f});
    case 10:
        return sq_body_set_spring(world, rope, 3, &spring);
    case 11:
        return sq_link_configure(world, sq_world_link(world, 0), &link);
    default:
        return false;
    }
}

static void assert_same(const sq_world *a, const sq_world *b) {
    assert_int_equal(sq_world_hash(a), sq_world_hash(b));
    assert_int_equal(sq_body_user_data(a, sq_world_body(a, 0)),
                     sq_body_user_data(b, sq_world_body(b, 0)));
    assert_int_equal(sq_wall_user_data(a, sq_world_wall(a, 0)),
                     sq_wall_user_data(b, sq_world_wall(b, 0)));
    assert_int_equal(sq_water_user_data(a, sq_world_water(a, 0)),
                     sq_water_user_data(b, sq_world_water(b, 0)));
    assert_int_equal(sq_link_user_data(a, sq_world_link(a, 0)),
                     sq_link_user_data(b, sq_world_link(b, 0)));
    assert_int_equal(sq_sensor_user_data(a, sq_world_sensor(a, 0)),
                     sq_sensor_user_data(b, sq_world_sensor(b, 0)));
    const sq_sensor_def first = sq_sensor_definition(a, sq_world_sensor(a, 0));
    const sq_sensor_def second = sq_sensor_definition(b, sq_world_sensor(b, 0));
    assert_memory_equal(&first, &second, sizeof first);
}

TEST(each_new_feature_needs_version_2_and_comes_back_whole) {
    sq_scene_file *file = open_scene(level);
    uint32_t feature = 0;
    for (; use_feature(sq_scene_file_world(file), feature); feature++) {
        assert_non_null(strstr(text_of(file), "\"version\":2"));
        sq_scene_file *again = open_scene(text_of(file));
        for (uint32_t tick = 0; tick < 3; tick++) {
            assert_same(sq_scene_file_world(file), sq_scene_file_world(again));
            sq_world_tick(sq_scene_file_world(file));
            sq_world_tick(sq_scene_file_world(again));
        }
        sq_scene_file_destroy(again);
        assert_true(load(file, level));
        assert_non_null(strstr(text_of(file), "\"version\":1"));
    }
    assert_int_equal(feature, 12);
    assert_true(load(file, "{'bodies':[{'kind':'rope','from':[0,5],'to':[2,5]}]}"));
    assert_non_null(strstr(text_of(file), "\"version\":2"));
    assert_true(load(file, "{'script':[{'time':0,'do':'remove','items':[['sensor',0]]}]}"));
    assert_non_null(strstr(text_of(file), "\"version\":2"));
    assert_true(load(file, "{'script':[{'time':0,'do':'set','property':'mask','value':1}]}"));
    assert_non_null(strstr(text_of(file), "\"version\":2"));
    sq_scene_file_destroy(file);
}

/* Turkish has a decimal comma, and its "I" is not the capital of "i". */
TEST(the_hosts_locale_makes_no_difference) {
    sq_scene_file *plain = open_scene(level);
    const char *expected = text_of(plain);
    const bool found = setlocale(LC_ALL, "tr_TR") != NULL;
    sq_scene_file *file = open_scene(level);
    assert_string_equal(text_of(file), expected);
    assert_false(load(file, "{'drag':-0.5}"));
    assert_string_equal(sq_scene_file_error(file), "level: drag: must be at least 0, not -0.5");
    assert_string_equal(localeconv()->decimal_point, found ? "," : ".");
    assert_non_null(setlocale(LC_ALL, "C"));
    sq_scene_file_destroy(file);
    sq_scene_file_destroy(plain);
    if (!getenv("LOCPATH")) {
        skip();
    }
    assert_true(found);
}

TEST(a_3d_world_is_loaded_and_saved_and_goes_on_exactly) {
    sq_scene_file *file = open_scene("{'dimensions':3,'camera':{'at':[1,2,3],'look':[0,0,0]},'"
                                     "labels':[{'at':[0,1,2],'text':'A'}],"
                                     "'walls':[{'sphere':{'at':[0,-1,0],'radius':1}}],'bodies':[{'"
                                     "kind':'jelly','at':[0,0.6,0]}],"
                                     "'script':[{'time':1,'do':'move','at':[0,0,0]}]}");
    assert_null(sq_scene_file_world(file));
    sq_scene_info info = sq_scene_file_info(file);
    assert_true(info.camera_at.z == 3.0f && info.labels[0].z == 2.0f);
    info.camera_look.z = NAN;
    assert_false(sq_scene_file_set_info(file, &info));
    info.camera_look.z = -4.0f;
    assert_true(sq_scene_file_set_info(file, &info));
    sq3_world *world = sq3_scene_file_take_world(file);
    assert_null(sq3_scene_file_world(file));
    for (uint32_t tick = 0; tick < 40; tick++) {
        sq3_world_tick(world);
    }
    sq_scene_file *again = open_scene(sq3_scene_file_save_memory(file, world, NULL));
    assert_true(sq_scene_file_info(again).camera_look.z == -4.0f);
    sq3_world_tick(world);
    sq3_world_tick(sq3_scene_file_world(again));
    assert_int_equal(sq3_world_hash(sq3_scene_file_world(again)), sq3_world_hash(world));
    sq3_world_destroy(world);
    sq_scene_file_destroy(again);
    sq_scene_file_destroy(file);
}

TEST(a_world_of_the_other_dimension_saves_as_a_scene_that_loads) {
    sq_scene_file *flat = open_scene(level);
    sq_scene_file *solid =
        open_scene("{'dimensions':3,'script':[{'time':1,'do':'move','at':[0,0,0]}]}");
    sq_scene_file *again =
        open_scene(sq3_scene_file_save_memory(flat, sq3_scene_file_world(solid), NULL));
    assert_non_null(sq3_scene_file_world(again));
    assert_string_equal(sq_scene_file_info(again).title, "Hill");
    assert_true(load(again, sq_scene_file_save_memory(solid, sq_scene_file_world(flat), NULL)));
    assert_int_equal(sq_world_body_count(sq_scene_file_world(again)), 2);
    sq_scene_file_destroy(again);
    sq_scene_file_destroy(solid);
    sq_scene_file_destroy(flat);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_level_tells_what_its_file_says),
        cmocka_unit_test(a_failed_load_says_why_and_keeps_the_scene),
        cmocka_unit_test(a_taken_world_lives_on_in_the_host),
        cmocka_unit_test(a_save_keeps_the_games_own_parts_as_bodies_go),
        cmocka_unit_test(what_a_file_could_not_hold_is_refused),
        cmocka_unit_test(each_new_feature_needs_version_2_and_comes_back_whole),
        cmocka_unit_test(a_3d_world_is_loaded_and_saved_and_goes_on_exactly),
        cmocka_unit_test(a_world_of_the_other_dimension_saves_as_a_scene_that_loads),
        cmocka_unit_test(the_hosts_locale_makes_no_difference),
    };
    return cmocka_run_group_tests_name("scene library", tests, NULL, NULL);
}
