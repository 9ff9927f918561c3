/* Scenes as people type them. */
#include "scene/scene_json.h"
#include "support/check.h"

static bool read_typed(const char *typed, sq_scene *scene, sq_notes *notes) {
    sq_text text = {0};
    write_json(&text, "%s", typed);
    const bool read = sq_read_scene("typed.json", &text, scene, notes);
    free(text.bytes);
    return read;
}

TEST(each_form_gives_the_scene_that_strict_json_does) {
    static const char *const forms[] = {
        "{'title':'a // b, ] /* c # \\' "
        "d','sleep':false,'bodies':[{'kind':'ball','at':[0,2],'radius':0.25}]}",
        "// first\n# second\n{'title':'a // b, ] /* c # \\' d', /* it's { */ 'sleep':false, // "
        "'odd\n"
        "'bodies':[{'kind':'ball','at':[0,/**/2],'radius':0.25}]} // last",
        "{'title':'a // b, ] /* c # \\' d','sleep':false,'bodies':[{'kind':'ball','at':[0,2,],"
        "'radius':0.25 , } , // end\n /* truly */ ],}",
        "{'title':'a // b, ] /* c # \\' d','sleep':'False','version':'1','bodies':[{'kind':'ball',"
        "'at':['0',' +2e0 '],'radius':'.25','points':'24'}]}"};
    sq_session strict = start("%s", forms[0]);
    for (uint32_t i = 1; i < SQ_COUNT_OF(forms); i++) {
        sq_session typed = start("%s", forms[i]);
        assert_int_equal(sq_world_hash(world_of(&typed)), sq_world_hash(world_of(&strict)));
        assert_string_equal(typed.scene.title, "a // b, ] /* c # \" d");
        sq_end_session(&typed);
    }
    sq_end_session(&strict);
}

TEST(a_fault_keeps_its_line_and_column) {
    static const char *const cases[][2] = {
        {"/* one\ntwo */ {'view':[[0,0],[1,1],], // three\n/* \xc3\xa9 */ 'drag' 1}",
         "line 3, column 16"},
        {"{'drag':1,\n /* never closed\n}",
         "line 2, column 2: not valid JSON: this comment is never"},
        {"{'bodies':[,]}", "column 12"},
        {"{'gravity':[0,1,,]}", "column 17"},
        {"{'drag':1/**/2}", "not valid JSON"},
        {"// nothing\n", "it is empty"},
        {"{'drag':'0,5'}", "drag: must be a number, with a point for decimals"},
        {"{'drag':''}", "drag: must be a number"},
        {"{'drag':'nan'}", "drag: must be a number"},
        {"{'drag':'0x10'}", "drag: must be a number"},
        {"{'drag':'2 m'}", "drag: must be a number, not \"2 m\""},
        {"{'drag':'1e999'}", "too large"},
        {"{'sleep':'yes'}", "sleep: must be false or true"},
        {"{'bodies':[{'kind':'ball','at':[0,0],'color':'#12345'}]}", "color: must be a CSS colour"},
        {"{'bodies':[{'kind':'ball','at':[0,0],'color':'rgb(1,2)'}]}",
         "color: must be a CSS colour"},
        {"{'bodies':[{'kind':'ball','at':[0,0],'color':'reddish'}]}", "not \"reddish\""}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(cases); i++) {
        sq_notes notes = {0};
        sq_scene scene;
        assert_false(read_typed(cases[i][0], &scene, &notes));
        assert_mentions(notes.error, cases[i][1]);
    }
}

TEST(colours_are_those_of_css) {
    static const struct {
        const char *text;
        uint32_t rgb;
    } colors[] = {{"#f80", 0xff8800},
                  {"#F80f", 0xff8800},
                  {"#12aB56ff", 0x12ab56},
                  {"black", 0},
                  {"green", 0x008000},
                  {"Light Blue", 0xadd8e6},
                  {"rebeccapurple", 0x663399},
                  {"rgb(1, 2, 3)", 0x010203},
                  {"RGBA(100% 0% 20% / 1)", 0xff0033}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(colors); i++) {
        sq_session run =
            start("{'bodies':[{'kind':'ball','at':[0,0],'color':'%s'},{'kind':'ball','at':[2,0]}]}",
                  colors[i].text);
        command(&run, "'do':'set','items':[['body',2]],'property':'color','value':'%s'",
                colors[i].text);
        for (uint32_t k = 0; k < 2; k++) {
            assert_int_equal(sq_body_material(world_of(&run), body_of(&run, k)).color,
                             0xff000000u | colors[i].rgb);
        }
        sq_end_session(&run);
    }
}

TEST(what_is_dropped_is_named) {
    sq_notes notes = {0};
    sq_scene scene;
    assert_true(
        read_typed("{'bodies':[{'kind':'ball','at':[0,0],'color':'#f008'}],'labels':[{'at':[0,0],"
                   "'text':'0123456789012345678901234567890123456789012345\xc3\xa9'}]}",
                   &scene, &notes));
    assert_int_equal(notes.warning_count, 2);
    assert_mentions(notes.warnings[0], "bodies[0].color: bodies are opaque");
    assert_mentions(notes.warnings[1], "labels[0].text: is cut to the limit of 47 bytes");
    assert_int_equal(strlen(scene.labels[0].text), 46);
    sq_free_scene(&scene);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_form_gives_the_scene_that_strict_json_does),
        cmocka_unit_test(a_fault_keeps_its_line_and_column),
        cmocka_unit_test(colours_are_those_of_css),
        cmocka_unit_test(what_is_dropped_is_named),
    };
    return cmocka_run_group_tests_name("typed_scene", tests, NULL, NULL);
}
