/* Liquid, taps and drains in scene files and traces. */
#include "formats/trace.h"
#include "scene/packed_json.h"
#include "scene/scene_json.h"
#include "scene/version.h"
#include "support/check.h"

#define BOX(fields) "{'liquids':[{'box':[[0,0],[1,1]]," fields "}]}"
#define SAVED(fields)                                                                              \
    "{'liquid':{'kinds':['water'],'count':1,'y':'AAAAAA==','vx':'AAAAAA==','vy':'AAAAAA=='"        \
    "," fields "}}"

static const char bathroom[] = "{'walls':[" ROOM(
    2,
    5) "],'bodies':[{'kind':'rigid','at':[0,0.6],'size':[0.8,0.4]},"
       "{'kind':'ball','at':[-1,2],'radius':0.4,'liquid':{'spacing':0.1,'viscosity':0.1}}],"
       "'liquids':[{'box':[[-2,0],[0.5,0.7]],'spacing':0.1,'velocity':[1,0],'color':'#10203080'},"
       "{'box':[[1,0],[2,1]],'liquid':'oil','spacing':0.125}],"
       "'taps':[{'at':[1,3],'liquid':'honey','spacing':0.1,'user_data':7},{'at':[0,4],'open':false}"
       "],"
       "'drains':[{'at':[2,0],'radius':0.2}]}";

static sq_session save_and_load(const sq_session *session) {
    sq_text text = {0};
    sq_put_scene(&session->scene, &text);
    return start_text(&text);
}

static sq_liquid_view liquid_of(const sq_session *session) {
    return sq_world_liquid(world_of(session));
}

TEST(a_box_is_filled_on_a_grid_with_no_need_of_bodies) {
    sq_session run = start("{'liquids':[{'box':[[1,2],[2,2.5]],'velocity':[3,0]}]}");
    const sq_liquid_view liquid = liquid_of(&run);
    assert_int_equal(liquid.count, 200);
    const sq_box bounds = sq_liquid_bounds(world_of(&run));
    assert_below(sq_distance(bounds.min, sq_v(1.025f, 2.025f)), 1e-6);
    assert_below(sq_distance(bounds.max, sq_v(1.975f, 2.475f)), 1e-6);
    const sq_liquid kind = liquid.liquids[0];
    assert_true(kind.spacing == 0.05f && kind.density == 2.5f && kind.viscosity == 0.0f);
    assert_true(liquid.motions[199].velocity.x == 3.0f);
    assert_int_equal(sq_version_for_scene(&run.scene), 2);
    sq_end_session(&run);
}

TEST(liquid_leaves_room_for_bodies_and_the_bounds_leave_room_for_liquid) {
    sq_session run = start("{'liquids':[{'box':[[3000,0],[3002,2]],'spacing':0.125}],"
                           "'bodies':[{'kind':'rigid','at':[3001,1]}]}");
    assert_int_equal(liquid_of(&run).count, 16 * 16 - 8 * 8);
    sq_end_session(&run);
    run = start("{'liquids':[{'box':[[3000,0],[3002,2]],'spacing':0.125}]}");
    run_ticks(&run, 2);
    assert_int_equal(liquid_of(&run).count, 16 * 16);
    sq_end_session(&run);
}

TEST(a_save_goes_on_bit_for_bit_and_saves_alike) {
    sq_session run = start("%s", bathroom);
    command(&run, "'do':'pour','at':[-1,4],'seconds':0.6,'liquid':{'spacing':0.1}");
    for (uint32_t round = 0; round < 4; round++) {
        sq_session loaded = save_and_load(&run);
        run_ticks(&run, 31);
        run_ticks(&loaded, 31);
        assert_int_equal(sq_world_hash(world_of(&loaded)), sq_world_hash(world_of(&run)));
        sq_text texts[2] = {{0}, {0}};
        sq_put_scene(&run.scene, &texts[0]);
        sq_put_scene(&loaded.scene, &texts[1]);
        assert_string_equal(texts[0].bytes, texts[1].bytes);
        assert_non_null(strstr(texts[1].bytes, "#10203080"));
        free(texts[0].bytes);
        free(texts[1].bytes);
        sq_end_session(&loaded);
    }
    sq_end_session(&run);
}

TEST(a_save_keeps_liquid_asleep) {
    sq_session run = start("%s", bathroom);
    world_of(&run)->liquid.still_ticks = 121;
    sq_session loaded = save_and_load(&run);
    assert_true(sq_liquid_is_asleep(world_of(&loaded)));
    sq_end_session(&loaded);
    sq_end_session(&run);
}

TEST(boxes_and_balloons_can_be_added_to_a_save_and_balloons_taken_out) {
    sq_session run = start("{'bodies':[{'kind':'ball','at':[0,0],'liquid':'oil'}]}");
    const uint32_t held = liquid_of(&run).count;
    sq_text saved = {0};
    sq_put_scene(&run.scene, &saved);
    sq_text edited = {0};
    write_json(&edited, "{'bodies':[{'kind':'ball','id':2,'at':[5,0],'liquid':'honey'}],"
                        "'liquids':[{'box':[[9,0],[9.5,0.5]]}],");
    const char *particles = strstr(saved.bytes, "\"liquid\":{");
    sq_put_bytes(&edited, particles,
                 strcspn(strstr(particles, "\"count\""), "}") + 1 +
                     (size_t)(strstr(particles, "\"count\"") - particles));
    sq_put(&edited, "}");
    sq_session loaded = start_text(&edited);
    const uint32_t added = sq_body_liquid(world_of(&loaded), body_of(&loaded, 0), NULL);
    assert_true(held > 250 && added > 250);
    assert_int_equal(liquid_of(&loaded).count, held + added + 100);
    free(saved.bytes);
    sq_end_session(&loaded);
    sq_end_session(&run);
}

TEST(packing_keeps_every_bit) {
    enum {
        COUNT = 301
    };
    struct item {
        uint32_t word;
        uint8_t byte;
    } items[COUNT], back[COUNT];
    sq_random random = {16};
    for (uint32_t i = 0; i < COUNT; i++) {
        items[i].word = i % 7 < 2 ? 0x80000000u * (i % 7) : (uint32_t)sq_random_next(&random);
        items[i].byte = (uint8_t)sq_random_next(&random);
    }
    sq_text text = {0};
    sq_put(&text, "{");
    sq_put_packed_field(&text, "words", items, COUNT, SQ_COLUMN(struct item, word));
    sq_put_packed_field(&text, "bytes", items, COUNT, SQ_COLUMN(struct item, byte));
    sq_put(&text, "}");
    sq_document document;
    sq_notes notes = {0};
    sq_object root = sq_as_object(sq_parse_document(&document, "", text.bytes, text.size, &notes));
    sq_read_packed(sq_field(&root, "words"), back, COUNT, SQ_COLUMN(struct item, word));
    sq_read_packed(sq_field(&root, "bytes"), back, COUNT, SQ_COLUMN(struct item, byte));
    assert_true(sq_close_document(&document));
    for (uint32_t i = 0; i < COUNT; i++) {
        assert_true(back[i].word == items[i].word && back[i].byte == items[i].byte);
    }
    free(text.bytes);
}

static void assert_refused(const sq_text *text, const char *words) {
    sq_scene scene = {0};
    sq_notes notes = {0};
    assert_false(sq_read_scene("wet.json", text, &scene, &notes));
    if (strncmp(notes.error, "wet.json: ", 10) != 0 || !strstr(notes.error, words)) {
        fail_msg("\"%s\" lacks \"%s\"", notes.error, words);
    }
    free(text->bytes);
}

TEST(each_fault_is_named_with_its_place) {
    static const char *const faults[][2] = {
        {"{'liquids':[{}]}", "liquids[0].box: is missing"},
        {"{'liquids':{'box':[[0,0],[1,1]]}}", "liquids: must be a list"},
        {"{'liquid':[{'box':[[0,0],[1,1]]}]}", "liquid: is for the particles of a save"},
        {BOX("'spacing':0"), "liquids[0].spacing: must be from 0.01 to 1, not 0"},
        {BOX("'density':-1"), "liquids[0].density: must be from"},
        {BOX("'viscosity':1000"), "liquids[0].viscosity: must be from 0 to 100"},
        {BOX("'liquid':'milk'"), "liquids[0].liquid: must be water, oil or honey"},
        {BOX("'spacing':0.01},{'box':[[2,0],[3,1]],'spacing':0.5"), "liquids[1].spacing: "},
        {"{'liquids':[{'box':[[0,0],[9000,9000]]}]}", "liquids[0]: its box takes the liquid past"},
        {"{'liquids':[{'box':[[20000,0],[20001,1]]}]}", "liquids[0].box"},
        {"{'taps':[{'at':[0,0],'velocity':[0,0]}]}", "taps[0].velocity: "},
        {"{'taps':[{'at':[1e6,0]}]}", "taps[0].at"},
        {"{'drains':[{'at':[0,0],'radius':0}]}", "drains[0].radius: "},
        {"{'bodies':[{'kind':'jelly','at':[0,0],'liquid':'water'}]}", "bodies[0].liquid: "},
        {SAVED("'x':'AAAA'"), "liquid.x: holds 3 bytes, but a count of 1 needs 4"},
        {SAVED("'x':'A*AAAA=='"), "liquid.x: is not valid base64"},
        {SAVED("'x':'AACA/w=='"), "liquid.particle"},
        {SAVED("'x':'AAAAAA==','kind':'Ag=='"), "liquid.particles[0].kind"},
        {"{'version':1,'liquids':[]}", "liquids: liquid needs \"version\": 2"},
        {"{'version':1,'bodies':[{'kind':'ball','at':[0,0],'liquid':'oil'}]}",
         "bodies[0].liquid: liquid needs \"version\": 2"},
        {"{'dimensions':3,'taps':[]}", "taps: is only for 2D scenes"},
        {"{'dimensions':3,'bodies':[{'kind':'ball','at':[0,0,0],'liquid':'oil'}]}",
         "bodies[0].liquid: is only for 2D scenes"},
        {"{'dimensions':3,'script':[{'time':0,'do':'pour'}]}", "pour is only for 2D scenes"},
        {"{'script':[{'time':0,'do':'spill'}]}", "mop or water_balloon, not \"spill\""}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(faults); i++) {
        sq_text text = {0};
        write_json(&text, "%s", faults[i][0]);
        assert_refused(&text, faults[i][1]);
    }
}

TEST(many_boxes_that_pass_the_limit_together_are_refused) {
    sq_text text = {0};
    for (uint32_t i = 0; i < 1000; i++) {
        write_json(&text, "%s{'box':[[%u,0],[%u,8]],'spacing':0.125}", i ? "," : "{'liquids':[",
                   8 * i, 8 * i + 8);
    }
    sq_put(&text, "]}");
    assert_refused(&text, "liquids[61]: its box takes the liquid past the limit of 250000");
}

static void assert_traces(const sq_session *session, sq_trace_format format, const char *words) {
    sq_text wanted = {0};
    sq_text line = {0};
    write_json(&wanted, "%s", words);
    sq_put_trace(&session->scene, 1, format, &line);
    assert_string_equal(line.bytes, wanted.bytes);
    free(wanted.bytes);
    free(line.bytes);
}

TEST(a_trace_lists_the_oldest_particle_first_even_as_serials_wrap) {
    sq_session run = start("{'gravity':[0,-10]}");
    assert_traces(&run, SQ_TRACE_JSON_LINES, "{'tick':1,'bodies':[]}\n");
    const sq_liquid_motion motions[] = {
        {{3.0f, 3.0f}, {0.0f, 3.0f}}, {{1.0f, 0.0f}, {0.0f, 1.0f}}, {{2.0f, 0.0f}, {0.0f, 2.0f}}};
    assert_true(sq_world_set_liquid(
        world_of(&run), &(sq_liquid_view){.motions = motions,
                                          .serials = (uint32_t[]){2, UINT32_MAX, 1},
                                          .liquids = &(sq_liquid){.spacing = 0.5f, .density = 4.0f},
                                          .count = 3,
                                          .liquid_count = 1,
                                          .last_serial = 2}));
    assert_traces(&run, SQ_TRACE_JSON_LINES,
                  "{'tick':1,'bodies':[],'liquid':{'positions':[[1,0],[2,0],[3,3]],"
                  "'velocities':[[0,1],[0,2],[0,3]]}}\n");
    assert_traces(&run, SQ_TRACE_CSV, "0.0083,0,liquid,2,1,0,2,0.75,0,7,30,0,0,37\n");
    command(&run, "'do':'mop','at':[0,0],'radius':9");
    assert_traces(&run, SQ_TRACE_JSON_LINES,
                  "{'tick':1,'bodies':[],'liquid':{'positions':[],'velocities':[]}}\n");
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_box_is_filled_on_a_grid_with_no_need_of_bodies),
        cmocka_unit_test(liquid_leaves_room_for_bodies_and_the_bounds_leave_room_for_liquid),
        cmocka_unit_test(a_save_goes_on_bit_for_bit_and_saves_alike),
        cmocka_unit_test(a_save_keeps_liquid_asleep),
        cmocka_unit_test(boxes_and_balloons_can_be_added_to_a_save_and_balloons_taken_out),
        cmocka_unit_test(packing_keeps_every_bit),
        cmocka_unit_test(each_fault_is_named_with_its_place),
        cmocka_unit_test(many_boxes_that_pass_the_limit_together_are_refused),
        cmocka_unit_test(a_trace_lists_the_oldest_particle_first_even_as_serials_wrap),
    };
    return cmocka_run_group_tests_name("liquid_scene", tests, NULL, NULL);
}
