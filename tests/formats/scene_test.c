#include "formats/open.h"
#include "io/files.h"
#include "io/text.h"
#include "scene/scene_json.h"
#include "support/check.h"

#include <signal.h>
#include <string.h>
#include <sys/resource.h>

#define BUSY                                                                                       \
    "{'title':'Caf\xc3\xa9','walls':[" ROOM(                                                       \
        4, 9) ",{'line':{'point':[0,0],'normal':[1,9]}}],'bodies':[{'kind':'ball','at':[0,1],'"    \
              "inflate':1},\n"                                                                     \
              "{'kind':'jelly','at':[0.2,1.2]},{'kind':'blob','at':[0,4],'velocity':[0,-90]},{'"   \
              "kind':'cloth','at':[2,5],'grid':[5,5],'pins':[24]},\n"                              \
              "{'kind':'rope','from':[-3,6],'to':[1,6],'pins':[0],'color':'#AbCdEf'}],'links':[{'" \
              "from':[4,19],'to':[3,20]}],\n"                                                      \
              "'script':[{'time':0.9,'do':'move','at':[-1,7]},{'time':0.2,'do':'grab','at':[-3,6]" \
              "},{'time':1.3,'do':'spawn','kind':'blob','at':[0,1]}]}"

static bool open_bytes(const void *bytes, size_t size, sq_opened *opened, sq_notes *notes) {
    const scratch place = make_scratch("scene.json");
    assert_true(sq_write_file(place.path, bytes, size, notes));
    const bool read = sq_open_file(place.path, opened, notes);
    remove_scratch(&place);
    return read;
}

TEST(each_fault_names_the_file_the_place_and_the_cause) {
    static const char *const cases[][2] = {
        {"", "it is empty"},
        {"{\n'bodies':[,]}", "line 2, column 11: not valid JSON"},
        {"[]", "must be an object, not a list"},
        {"{'name':'x'}", "not a Squidge scene"},
        {"{'version':99}", "version: this scene needs a newer Squidge"},
        {"{'drag':1,'Drag':2}", "drag: is given twice"},
        {"{'gravity':[0]}", "gravity: must be [x, y], not a list of 1"},
        {"{'walls':[{}]}", "walls[0]: needs either points or a line"},
        {"{'walls':[{'line':{'point':[0,0],'normal':[0,0]}}]}",
         "walls[0].line.normal: must not be zero"},
        {"{'bodies':[{'kind':'bal','at':[0,0]}]}",
         "bodies[0].kind: must be ball, jelly, blob, rope, cloth, mesh or rigid, not \"bal\""},
        {"{'bodies':[{'kind':'\\u001b[2J%s%n'}]}", "not \"?[2J%s%n\""},
        {"{'bodies':[{'kind':'ball'}]}", "bodies[0].at: is missing"},
        {"{'bodies':[{'kind':'ball','at':[0,0]},{'kind':'ball','at':[0,0],'radius':-1}]}",
         "bodies[1].radius: must be from"},
        {"{'bodies':[{'kind':'ball','at':[1e39,0]}]}", "bodies[0].at[0]: 1e+39 is too large"},
        {"{'bodies':[{'kind':'ball','at':[0,0],'stiffness':-1}]}",
         "bodies[0].stiffness: must be at least 0"},
        {"{'bodies':[{'kind':'ball','at':[0,0],'points':4.5}]}",
         "bodies[0].points: must be a whole number"},
        {"{'bodies':[{'kind':'ball','at':[0,0],'pins':[24]}]}",
         "bodies[0].pins: there is no particle 24"},
        {"{'bodies':[{'kind':'cloth','at':[0,0],'grid':[90000,90000]}]}",
         "bodies[0].grid: this passes the limit of 1000000 particles"},
        {"{'bodies':[{'kind':'mesh','particles':[[0,0],[1,0]],'springs':[{'ends':[0,2]}]}]}",
         "bodies[0].springs[0].ends: there is no particle 2"},
        {"{'bodies':[{'kind':'mesh','particles':[[0,0],[1,1],[1,0],[0,2]],'outline':[0,1,2,3]}]}",
         "bodies[0].outline: the sides"},
        {"{'sensors':[{'radius':1}]}", "sensors[0]: needs either a box, or at and a radius"},
        {"{'sensors':[{'at':[0,0]}]}", "sensors[0].radius: is missing"},
        {"{'sensors':[{'at':[2e4,0],'radius':1}]}", "sensors[0].at: must be within 10000 m"},
        {"{'sensors':[{'box':[[1,0],[0,1]]}]}", "sensors[0].box: "},
        {"{'walls':[{'points':[[0,0],[1,0]],'mask':-1}]}",
         "walls[0].mask: must be from 0 to 4294967295"},
        {"{'water':[{'box':[[0,0],[1,1]],'user_data':9007199254740993}]}",
         "water[0].user_data: is too large for JSON to hold exactly"},
        {"{'water':[{'box':[[0,0],[1,1]],'user_data':'18446744073709551616'}]}",
         "water[0].user_data: must be a whole number of up to 64 bits"},
        {"{'bodies':[{'kind':'ball','at':[0,0],'user_data':'-1'}]}",
         "bodies[0].user_data: must be a whole number of up to 64 bits"},
        {"{'bodies':[{'kind':'ball','at':[0,0],'state':{'forces':[[0,0]]}}]}",
         "bodies[0].state.forces: needs one for each of the 24 particles"},
        {"{'links':[{'from':[0,0],'to':[1,0]}]}", "links[0].from[0]: there is no body 0"},
        {"{'script':[{'time':1,'do':'grab'}]}", "script[0].at: is missing"},
        {"{'bodies':[{'kind':'ball','at':[0,0]}],'state':{'hand':{'body':0,'patch':[[24,1]]}}}",
         "state.hand.patch[0][0]: must be from 0 to 23"}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(cases); i++) {
        sq_text text = {0};
        write_json(&text, "%s", cases[i][0]);
        sq_notes notes = {0};
        sq_opened opened;
        assert_false(open_bytes(text.bytes, text.size, &opened, &notes));
        assert_null(opened.scene.world);
        assert_mentions(notes.error, "scene.json: ");
        assert_mentions(notes.error, cases[i][1]);
        free(text.bytes);
    }
}

TEST(an_unknown_key_is_only_a_warning) {
    static const char text[] = "{\"Bodies\":[{\"KIND\":\"Ball\",\"at\":[0,0],\"radios\":2}]}";
    sq_notes notes = {0};
    sq_opened opened;
    assert_true(open_bytes(text, strlen(text), &opened, &notes));
    assert_int_equal(sq_world_particle_count(opened.scene.world), 24);
    assert_int_equal(notes.warning_count, 1);
    assert_mentions(notes.warnings[0], "bodies[0].radios: unknown key");
    sq_free_opened(&opened);
}

/* The text has no character past Latin-1. */
static sq_text encode(const sq_text *text, uint32_t width, bool big_endian, bool marked) {
    sq_text result = {0};
    for (size_t at = 0; at < text->size;) {
        uint32_t code = 0xfeff;
        at += marked && result.size == 0 ? 0 : sq_decode_utf8(text->bytes + at, 2, &code);
        for (uint32_t i = 0; i < width; i++) {
            const uint8_t byte =
                (uint8_t)((code == '\n' ? '\r' : code) >> 8 * (big_endian ? width - 1 - i : i));
            sq_put_bytes(&result, &byte, 1);
        }
    }
    return result;
}

TEST(any_encoding_reads_like_a_clean_file) {
    sq_session clean = start(BUSY);
    sq_text text = {0};
    write_json(&text, BUSY);
    for (uint32_t form = 0; form < 9; form++) {
        const sq_text encoded = form < 8 ? encode(&text, form < 4 ? 2 : 4, form & 1u, form & 2u)
                                         : encode(&text, 1, false, false);
        sq_notes notes = {0};
        sq_opened opened;
        assert_true(open_bytes(encoded.bytes, encoded.size, &opened, &notes));
        assert_int_equal(sq_world_hash(opened.scene.world), sq_world_hash(world_of(&clean)));
        assert_string_equal(opened.scene.title, clean.scene.title);
        sq_free_opened(&opened);
        free(encoded.bytes);
    }
    free(text.bytes);
    sq_end_session(&clean);
}

TEST(every_float_is_written_so_that_it_reads_back) {
    sq_random random = {11};
    sq_text text = {0};
    for (uint32_t i = 0; i < 200000; i++) {
        const uint32_t bits = (uint32_t)sq_random_next(&random);
        float value = 0.0f;
        memcpy(&value, &bits, sizeof value);
        text.size = 0;
        sq_put_float(&text, value);
        assert_true(!isfinite(value) || (float)strtod(text.bytes, NULL) == value);
    }
    text.size = 0;
    sq_put_vector(&text, sq_v(0.1f, -250.0f));
    assert_string_equal(text.bytes, "[0.1,-250]");
    free(text.bytes);
}

TEST(a_save_at_any_moment_continues_bit_for_bit) {
    sq_session whole = start(BUSY);
    run_ticks(&whole, 240);
    sq_session relay = start(BUSY);
    for (uint32_t leg = 0; leg < 48; leg++) {
        const sq_scene remainder = sq_session_remainder(&relay);
        sq_text text = {0};
        sq_put_scene(&remainder, &text);
        free(remainder.script.items);
        sq_end_session(&relay);
        relay = start_text(&text);
        run_ticks(&relay, 5);
    }
    assert_int_equal(sq_world_hash(world_of(&relay)), sq_world_hash(world_of(&whole)));
    assert_int_equal(sq_view_body(world_of(&relay), body_of(&relay, 4)).color, 0xffabcdefu);
    sq_end_session(&relay);
    sq_end_session(&whole);
}

TEST(springs_read_in_bulk_are_those_read_singly) {
    sq_session run = start(BUSY);
    const sq_world *world = world_of(&run);
    const sq_body_id rope = body_of(&run, 4);
    sq_spring_def defs[3] = {[2].a = 99};
    assert_int_equal(sq_body_spring_definitions(world, rope, defs, 2),
                     sq_view_body(world, rope).spring_count);
    const sq_spring_def second = sq_body_spring(world, rope, 1);
    assert_memory_equal(&defs[1], &second, sizeof second);
    assert_int_equal(defs[2].a, 99);
    assert_int_equal(sq_body_spring_definitions(world, rope, NULL, 2), 0);
    assert_int_equal(sq_body_spring_definitions(NULL, rope, defs, 2), 0);
    sq_end_session(&run);
}

TEST(a_failed_save_says_why_and_keeps_the_old_file) {
    sq_session run = start(BUSY);
    const scratch place = make_scratch("kept.json");
    sq_notes notes = {0};
    assert_true(sq_write_file(place.path, "old", 3, &notes));
    struct rlimit usual;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
    (void)signal(SIGXFSZ, SIG_IGN);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, usual.rlim_max}), 0);
    const bool saved = sq_save_scene(place.path, &run.scene, &notes);
    assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);
    assert_false(saved);
    assert_mentions(notes.error, "kept.json: cannot write it: File too large");
    sq_text contents;
    assert_true(sq_read_file(place.path, &contents, &notes));
    assert_string_equal(contents.bytes, "old");
    free(contents.bytes);
    remove_scratch(&place);
    sq_end_session(&run);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_fault_names_the_file_the_place_and_the_cause),
        cmocka_unit_test(an_unknown_key_is_only_a_warning),
        cmocka_unit_test(any_encoding_reads_like_a_clean_file),
        cmocka_unit_test(every_float_is_written_so_that_it_reads_back),
        cmocka_unit_test(a_save_at_any_moment_continues_bit_for_bit),
        cmocka_unit_test(springs_read_in_bulk_are_those_read_singly),
        cmocka_unit_test(a_failed_save_says_why_and_keeps_the_old_file),
    };
    return cmocka_run_group_tests_name("scene", tests, NULL, NULL);
}
