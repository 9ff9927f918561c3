#include "app/window/draw.h"

#include "app/console.h"
#include "app/window/actions.h"
#include "app/window/capture.h"
#include "app/window/gallery.h"
#include "app/window/update.h"

static void follow_window_size(sq_game *game) {
    const sq_vec2 size = sq_display_size(&game->display);
    const float scale = sq_display_scale(&game->display, game->settings.preferences.ui_scale);
    sq_fonts *fonts = scale == game->ui.scale ? NULL : sq_open_fonts(scale, &game->messages.notes);
    if (fonts) {
        sq_close_fonts(game->ui.fonts);
        game->ui.fonts = fonts;
        game->ui.scale = scale;
        game->ui.pointer = sq_scale(game->input.pointer, 1.0f / scale);
    }
    if (fonts || size.x != game->viewport.size.x || size.y != game->viewport.size.y) {
        sq_resize_viewport(&game->viewport, sq_game_scene(game), size, game->ui.scale);
    }
}

static bool points_at_world(const sq_game *game) {
    return game->input.pointer_seen && game->ui.pointer.x >= 0.0f &&
           !sq_ui_covers(&game->ui, game->ui.pointer);
}

static sq_body_id body_in_focus(sq_game *game) {
    const sq_scene *scene = sq_game_scene(game);
    const sq_pointing pointing = sq_game_pointing(game);
    const sq_body_id held = game->dimension->probe->world(scene).held;
    if (held.serial || !points_at_world(game)) {
        return held;
    }
    return game->dimension->toolset->pointed_body(scene, &pointing);
}

static void aim_gauge(sq_game *game, sq_body_id body) {
    const sq_vec2 spot = sq_game_pointing(game).at;
    sq_aim_gauge(&game->gauge, sq_game_scene(game), body);
    sq_dip_gauge(&game->gauge, sq_game_scene(game),
                 points_at_world(game) && !body.serial ? &spot : NULL);
}

static void light_buttons(const sq_game *game, bool on[SQ_ACTION_COUNT]) {
    const sq_scene *scene = sq_game_scene(game);
    const sq_world_reading world = game->dimension->probe->world(scene);
    on[game->editor.tools.chosen] = true;
    on[SQ_ACT_PAUSE] = game->transport.paused || game->editor.tools.building;
    on[SQ_ACT_REWIND] = game->transport.rewound > 0.0;
    on[SQ_ACT_GRAVITY] = sq3_length(world.gravity) > 0.0f;
    on[SQ_ACT_INTEGRATOR] = world.integrator == SQ_HEUN;
    on[SQ_ACT_RECORD] = game->level.source->recorder.stream != NULL;
    on[SQ_ACT_MARK] = game->transport.marked;
    on[SQ_ACT_INSPECTOR] = game->editor.inspecting && !game->level.source->from_file &&
                           sq_challenge_allows(&scene->challenge, SQ_DO_SET);
    on[SQ_ACT_SNAP] = game->editor.tools.snap;
    on[SQ_ACT_MUTE] = game->settings.preferences.muted;
    on[SQ_ACT_COLOR_BLIND] = game->settings.preferences.color_blind;
    on[SQ_ACT_FULLSCREEN] = (SDL_GetWindowFlags(game->display.window) & SDL_WINDOW_FULLSCREEN) != 0;
    for (uint32_t i = 0; i < SQ_OVERLAY_COUNT; i++) {
        on[SQ_ACT_OVERLAY + i] = (game->settings.overlays & 1u << i) != 0;
    }
}

static sq_status describe(const sq_game *game) {
    const sq_source *source = game->level.source;
    const sq_scene *scene = sq_source_scene(source);
    sq_status status = {.scene = scene,
                        .probe = game->dimension->probe,
                        .toolset = game->dimension->toolset,
                        .lens = sq_viewport_lens(&game->viewport),
                        .gauge = &game->gauge,
                        .selection = &game->editor.tools.selection,
                        .tool = game->editor.tools.chosen,
                        .liquid = game->editor.tools.liquid,
                        .frames_per_second = 1.0 / game->pacing.frame_seconds,
                        .tick_milliseconds = 1000.0 * game->pacing.tick_seconds,
                        .speed = game->transport.clock.speed,
                        .kept_up = game->transport.clock.kept_up,
                        .show_hint =
                            (!game->editor.hint_followed || scene->challenge.body_count > 0) &&
                            !source->from_file,
                        .building = game->editor.tools.building,
                        .offers_restore = game->level.autosave.offered_until > 0.0,
                        .message = game->messages.text[0] ? game->messages.text : NULL,
                        .message_is_error = game->messages.is_error,
                        .history = &source->session.history,
                        .from_file = source->from_file,
                        .reviewing = source->reviewing,
                        .tick = sq_source_tick(source),
                        .last_tick = sq_source_last_tick(source),
                        .mark = game->transport.mark};
    light_buttons(game, status.on);
    return status;
}

static void paint_scene(sq_game *game) {
    const sq_scene *scene = sq_game_scene(game);
    sq_prune_selection(&game->editor.tools, scene);
    const bool moving = sq_time_flows(game) && game->transport.rewound == 0.0;
    const sq_picture_options view = {
        .viewport = &game->viewport,
        .blend = moving ? (float)game->transport.clock.owed : 1.0f,
        .scale = game->ui.scale,
        .overlays = game->settings.overlays | (game->editor.tools.chosen == SQ_ACT_SPRING ||
                                                       game->editor.tools.chosen == SQ_ACT_PIN
                                                   ? 1u << SQ_SHOW_PARTICLES
                                                   : 0),
        .tick = sq_source_tick(game->level.source),
        .show_cursor = game->level.source->reviewing,
        .color_blind = game->settings.preferences.color_blind,
        .fine = game->wants_screenshot,
        .highlight = body_in_focus(game),
        .selection =
            sq_tool_selects(&game->editor.tools) ? game->editor.tools.selection : (sq_items){0},
        .notes = &game->messages.notes};
    aim_gauge(game, view.highlight);
    sq_clear_draw_list(&game->list, game->viewport.size);
    const bool painted = game->dimension->paint(&game->easel, scene, &view, &game->list);
    if (!painted && !game->cannot_paint) {
        sq_warn(view.notes, "%s", view.notes->error);
    }
    game->cannot_paint = !painted;
    sq_paint_effects(&game->feedback.effects, sq_viewport_lens(&game->viewport), &game->list);
    if (!game->level.source->reviewing && sq_is_playing(&game->screens)) {
        const sq_pointing pointing = sq_game_pointing(game);
        game->dimension->toolset->paint(&game->editor.tools, &pointing, &game->list);
    }
}

static sq_action show_browser(sq_game *game) {
    sq_browser *browser = &game->screens.browser;
    const sq_verdict verdict = sq_show_browser(&game->ui, browser);
    if (verdict == SQ_CHOSEN) {
        const sq_vec2 middle = sq_v(0.5f * game->viewport.size.x,
                                    game->dimension->importer->drop_height * game->viewport.size.y);
        if (browser->saving ? sq_save_level(&game->level, browser->chosen, &game->messages)
                            : sq_bring_in(game, browser->chosen, middle)) {
            sq_show_screen(game, SQ_SCREEN_PLAY);
        } else {
            (void)snprintf(browser->problem, sizeof browser->problem, "%s",
                           game->messages.notes.error);
            (void)sq_print_failure(&game->messages.notes);
        }
    }
    return verdict == SQ_CANCELLED ? SQ_ACT_MENU : SQ_ACT_NOTHING;
}

static sq_request show_interface(sq_game *game) {
    const sq_status status = describe(game);

    switch (game->screens.front) {
    case SQ_SCREEN_HELP:
        return (sq_request){.action = sq_show_help(&game->ui, &game->screens.help)};
    case SQ_SCREEN_VICTORY:
        return (sq_request){.action = sq_show_victory(&game->ui, &game->screens.victory)};
    case SQ_SCREEN_MENU:
        light_buttons(game, memset(game->screens.menu.on, 0, sizeof game->screens.menu.on));
        game->screens.menu.ui_scale = game->settings.preferences.ui_scale;
        return (sq_request){.action = sq_show_menu(&game->ui, &game->screens.menu)};
    case SQ_SCREEN_BROWSER:
        return (sq_request){.action = show_browser(game)};
    case SQ_SCREEN_EXPORT:
        return (sq_request){
            .action = sq_show_progress(&game->ui, "Making a GIF", sq_export_progress(&game->export))
                          ? SQ_ACT_MENU
                          : SQ_ACT_NOTHING};
    default:
        return sq_show_hud(&game->ui, &status);
    }
}

bool sq_draw_game(sq_game *game) {
    const bool had_input = game->ui.released || game->ui.entered || game->wants_screenshot;
    const bool developing = game->screens.front == SQ_SCREEN_MENU &&
                            sq_draw_next_thumbnail(&game->screens.menu, &game->easel,
                                                   game->ui.scale, &game->messages.notes);
    follow_window_size(game);
    paint_scene(game);
    sq_begin_ui(&game->ui, &game->list);
    const sq_request request = show_interface(game);
    if (game->wants_screenshot) {
        sq_save_screenshot(&game->list, &game->messages);
        game->wants_screenshot = false;
    }
    sq_end_ui(&game->ui);
    sq_present_frame(&game->display, &game->list);

    const uint64_t tick = sq_source_tick(game->level.source);
    sq_grant_request(game, &request);
    if ((game->ui.focus != 0) != (SDL_IsTextInputActive() == SDL_TRUE)) {
        (game->ui.focus ? SDL_StartTextInput : SDL_StopTextInput)();
    }
    return had_input || developing || request.commands ||
           tick != sq_source_tick(game->level.source);
}
