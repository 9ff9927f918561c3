/* Keys on every layout that the system describes, and the player's changes to them. */
#include "app/window/keyboard.h"
#include "support/check.h"
#include "ui/keys/saved_keys.h"

#include <stdio.h>
#include <string.h>
#include <xkbcommon/xkbcommon.h>
#include <xkbcommon/xkbregistry.h>

#define KEY(name) SDL_SCANCODE_##name

static bool compile(const char *name, const char *variant, sq_layout *layout) {
    struct xkb_context *context = xkb_context_new(XKB_CONTEXT_NO_ENVIRONMENT_NAMES);
    struct xkb_keymap *keymap = xkb_keymap_new_from_names(
        context, &(struct xkb_rule_names){.layout = name, .variant = variant}, 0);
    const bool compiled = keymap != NULL;
    if (compiled) {
        *layout = sq_layout_from_xkb(keymap, 0);
    }
    xkb_keymap_unref(keymap);
    xkb_context_unref(context);
    return compiled;
}

static sq_keymap keymap_for(const char *name, const char *variant) {
    sq_keymap keymap = {0};
    assert_true(compile(name, variant, &keymap.layout));
    sq_reset_keymap(&keymap);
    return keymap;
}

static SDL_Keysym at(SDL_Scancode scancode, uint32_t modifiers) {
    return (SDL_Keysym){.scancode = scancode, .mod = (uint16_t)modifiers};
}

static sq_action press(const sq_keymap *keymap, SDL_Scancode scancode, uint32_t modifiers) {
    return sq_action_for_key(keymap, at(scancode, modifiers), false);
}

static sq_action type_at(const sq_keymap *keymap, sq_chord chord, uint32_t key, uint32_t level) {
    /* Ctrl+Shift+Z is redo, even where only Shift makes that key type a Latin Z. */
    const bool bare = chord.ctrl && chord.key == 'z' && sq_typing_keys[key].us_symbol == 'z';
    return press(keymap, sq_typing_keys[key].scancode,
                 (chord.ctrl ? KMOD_LCTRL : 0u) |
                     (level & SQ_WITH_SHIFT && !bare ? KMOD_LSHIFT : 0u) |
                     (level & SQ_WITH_ALTGR ? KMOD_RALT : 0u));
}

/* As a player would who looks for the name on the keys, or else where a US keyboard has it. */
static sq_action press_named(const sq_keymap *keymap, const char *name) {
    const sq_chord chord =
        strcmp(name, "Esc") == 0 ? (sq_chord){SDLK_ESCAPE, false} : sq_parse_chord(name);
    if (!sq_is_symbol(chord.key)) {
        const SDL_Keysym silent = {.sym = chord.key, .mod = chord.ctrl ? KMOD_LCTRL : 0};
        return sq_action_for_key(keymap, silent, false);
    }
    for (uint32_t level = 0; level < SQ_KEY_LEVELS; level++) {
        for (uint32_t key = 0; key < SQ_TYPING_KEYS; key++) {
            if (keymap->layout.symbols[key][level] == chord.key) {
                return type_at(keymap, chord, key, level);
            }
        }
    }
    for (uint32_t key = 0; key < SQ_TYPING_KEYS; key++) {
        if (sq_typing_keys[key].us_symbol == (chord.key == '+' ? '=' : chord.key)) {
            return type_at(keymap, chord, key, 0);
        }
    }
    return SQ_ACT_NOTHING;
}

static void assert_names_are_true(const sq_keymap *keymap, const char *layout) {
    for (uint32_t i = SQ_ACT_NOTHING + 1; i < SQ_ACTION_COUNT; i++) {
        const sq_binding *binding = sq_binding_of((sq_action)i);
        const char *name = sq_key_for(keymap, (sq_action)i);
        if (press_named(keymap, name) != (binding->key ? i : SQ_ACT_NOTHING)) {
            fail_msg("on %s, \"%s\" does not lead to %s", layout, name, binding->name);
        }
    }
}

TEST(every_action_has_help_and_a_name_of_its_own) {
    for (uint32_t action = SQ_ACT_NOTHING + 1; action < SQ_ACTION_COUNT; action++) {
        const sq_binding *binding = sq_binding_of((sq_action)action);
        const size_t length = strlen(binding->name);
        assert_true(binding->help && binding->help[0] && length > 1);
        assert_int_equal(strspn(binding->name, "abcdefghijklmnopqrstuvwxyz_"), length);
        assert_int_equal(sq_action_named(binding->name, length), action);
    }
}

TEST(on_every_layout_each_action_is_reached_by_the_key_that_is_shown) {
    struct rxkb_context *registry = rxkb_context_new(RXKB_CONTEXT_NO_FLAGS);
    assert_true(rxkb_context_parse_default_ruleset(registry));
    uint32_t tried = 0;
    for (struct rxkb_layout *entry = rxkb_layout_first(registry); entry;
         entry = rxkb_layout_next(entry)) {
        const char *name = rxkb_layout_get_name(entry);
        sq_keymap keymap = {0};
        /* Braille has too few keys, and "custom" is a blank for users to fill in. */
        if (strcmp(name, "brai") == 0 || strcmp(name, "custom") == 0 ||
            !compile(name, rxkb_layout_get_variant(entry), &keymap.layout)) {
            continue;
        }
        sq_reset_keymap(&keymap);
        assert_names_are_true(&keymap, rxkb_layout_get_description(entry));
        tried++;
    }
    rxkb_context_unref(registry);
    print_message("%u layouts\n", tried);
    assert_above(tried, 100);
}

TEST(the_names_are_true_where_only_unshifted_symbols_are_known) {
    static const char *const names[] = {"us", "fr", "ch", "de", "es", "it", "se", "cz", "tr", "ru"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(names); i++) {
        sq_keymap keymap = keymap_for(names[i], NULL);
        sq_layout plain = {0};
        for (uint32_t key = 0; key < SQ_TYPING_KEYS; key++) {
            plain.symbols[key][0] = keymap.layout.symbols[key][0];
        }
        sq_set_layout(&keymap, &plain);
        assert_names_are_true(&keymap, names[i]);
    }
}

TEST(a_key_does_what_it_types_before_what_its_place_suggests) {
    const sq_keymap french = keymap_for("fr", NULL);
    assert_int_equal(press(&french, KEY(5), KMOD_RALT), SQ_ACT_SLOWER);
    assert_int_equal(press(&french, KEY(5), 0), SQ_ACT_CLOTH);
    assert_int_equal(press(&french, KEY(6), 0), SQ_ACT_DEFLATE);
    assert_int_equal(press(&french, KEY(W), KMOD_LCTRL | KMOD_LSHIFT), SQ_ACT_REDO);
    const sq_keymap swiss = keymap_for("ch", NULL);
    assert_int_equal(press(&swiss, KEY(1), KMOD_LSHIFT), SQ_ACT_PUMP);
    assert_int_equal(press(&swiss, KEY(1), KMOD_LSHIFT | KMOD_LCTRL), SQ_ACT_LARGER);
    const sq_keymap turkish = keymap_for("tr", "f");
    assert_int_equal(press(&turkish, KEY(R), 0), SQ_ACT_INTEGRATOR);
    assert_int_equal(press(&turkish, KEY(E), 0), SQ_ACT_NOTHING);
    const sq_keymap russian = keymap_for("ru", NULL);
    assert_int_equal(press(&russian, KEY(K), 0), SQ_ACT_KNIFE);
    assert_int_equal(press(&russian, KEY(PERIOD), 0), SQ_ACT_STEP);
    assert_string_equal(sq_key_for(&russian, SQ_ACT_UNDO), "Ctrl+Я");
}

TEST(a_us_keyboard_works_as_it_was_released) {
    static const char keys[] = "qs12345wadbtnp=-kegi.,l[]rcjxzmhu";
    static const char meanings[] =
        "grab select ball jelly blob rope cloth wall water draw bag tie spring pin pump vent knife "
        "erase gravity integrator step step_back slow slower faster restart clip mark gif puff "
        "material snap mute ";
    static const uint32_t harmless[] = {0, KMOD_LSHIFT, KMOD_CAPS | KMOD_NUM, KMOD_RALT};
    const sq_keymap keymap = keymap_for("us", NULL);
    const char *meaning = meanings;
    for (const char *symbol = keys; *symbol; symbol++, meaning += strcspn(meaning, " ") + 1) {
        uint32_t key = 0;
        while (sq_typing_keys[key].us_symbol != *symbol) {
            key++;
        }
        for (uint32_t i = 0; i < SQ_COUNT_OF(harmless); i++) {
            assert_int_equal(press(&keymap, sq_typing_keys[key].scancode, harmless[i]),
                             sq_action_named(meaning, strcspn(meaning, " ")));
        }
        assert_int_equal(press(&keymap, sq_typing_keys[key].scancode, KMOD_LALT), SQ_ACT_NOTHING);
    }
    assert_int_equal(press(&keymap, KEY(EQUALS), KMOD_LGUI), SQ_ACT_LARGER);
    assert_int_equal(press(&keymap, KEY(Z), KMOD_RCTRL | KMOD_RSHIFT), SQ_ACT_REDO);
    assert_int_equal(press(&keymap, KEY(KP_5), 0), SQ_ACT_CLOTH);
    assert_int_equal(press(&keymap, KEY(KP_MINUS), KMOD_LCTRL), SQ_ACT_SMALLER);
    assert_int_equal(press(&keymap, KEY(KP_PLUS), 0), SQ_ACT_PUMP);
    assert_int_equal(press(&keymap, KEY(KP_ENTER), 0), SQ_ACT_TAKE_OVER);
    assert_int_equal(sq_action_for_key(&keymap, (SDL_Keysym){.sym = SDLK_SPACE}, true),
                     SQ_ACT_NOTHING);
    assert_int_equal(sq_action_for_key(&keymap, at(KEY(EQUALS), 0), true), SQ_ACT_PUMP);
}

TEST(after_any_changes_each_key_does_as_chosen_and_comes_back_from_the_settings) {
    static const char *const names[] = {"us", "fr", "cz", "tr", "ru"};
    static const uint32_t modifiers[] = {0, KMOD_LSHIFT, KMOD_RALT, KMOD_LCTRL};
    uint32_t random = 1;
    for (uint32_t i = 0; i < SQ_COUNT_OF(names); i++) {
        sq_keymap keymap = keymap_for(names[i], NULL);
        for (uint32_t change = 0; change < 150; change++) {
            random = 1664525u * random + 1013904223u;
            const sq_action action = (sq_action)((random >> 8u) % SQ_ACTION_COUNT);
            const SDL_Keysym key = at(sq_typing_keys[(random >> 20u) % SQ_TYPING_KEYS].scancode,
                                      modifiers[random >> 30u]);
            const sq_chord chord = sq_chord_for_key(&keymap, key);
            if (sq_can_rebind(action) && chord.key) {
                (void)sq_rebind(&keymap, action, chord);
                const sq_action done = sq_action_for_key(&keymap, key, false);
                assert_true(done == action || (action == SQ_ACT_UNDO && done == SQ_ACT_REDO));
                assert_names_are_true(&keymap, names[i]);
            }
        }
        sq_preferences preferences = sq_default_preferences();
        sq_notes notes = {0};
        sq_keymap loaded = keymap_for("de", NULL);
        sq_store_keys(&keymap, &preferences);
        sq_load_keys(&loaded, &preferences, &notes);
        assert_int_equal(notes.warning_count, 0);
        for (uint32_t action = 0; action < SQ_ACTION_COUNT; action++) {
            assert_true(sq_same_chord(loaded.chords[action], keymap.chords[action]));
        }
        assert_names_are_true(&loaded, "another layout");
    }
}

TEST(bad_choices_in_the_settings_are_named_and_the_rest_are_followed) {
    sq_preferences preferences = {.keys = {{"knife", "ctrl+f1"},
                                           {"warp", "V"},
                                           {"pin", "Left Shift"},
                                           {"menu", "F"},
                                           {"tie", "Ctrl+F1"}},
                                  .key_count = 5};
    sq_keymap keymap = keymap_for("us", NULL);
    sq_notes notes = {0};
    sq_load_keys(&keymap, &preferences, &notes);
    assert_int_equal(notes.warning_count, 4);
    assert_mentions(notes.warnings[0], "keys.warp");
    assert_mentions(notes.warnings[1], "keys.pin: \"Left Shift\"");
    assert_mentions(notes.warnings[3], "knife has \"Ctrl+F1\" too, and gets T");
    char named[SQ_MESSAGE_SIZE];
    sq_name_keys_in(&keymap, "{tie}, {pin}, {menu}, {{knife}} {warp} {", named);
    assert_string_equal(named, "Ctrl+F1, P, Esc, {T} {warp} {");

    sq_reset_keymap(&keymap);
    sq_store_keys(&keymap, &preferences);
    assert_int_equal(preferences.key_count, 1);
    assert_string_equal(preferences.keys[0].action, "warp");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_action_has_help_and_a_name_of_its_own),
        cmocka_unit_test(on_every_layout_each_action_is_reached_by_the_key_that_is_shown),
        cmocka_unit_test(the_names_are_true_where_only_unshifted_symbols_are_known),
        cmocka_unit_test(a_key_does_what_it_types_before_what_its_place_suggests),
        cmocka_unit_test(a_us_keyboard_works_as_it_was_released),
        cmocka_unit_test(
            after_any_changes_each_key_does_as_chosen_and_comes_back_from_the_settings),
        cmocka_unit_test(bad_choices_in_the_settings_are_named_and_the_rest_are_followed),
    };
    return cmocka_run_group_tests_name("keymap", tests, NULL, NULL);
}
