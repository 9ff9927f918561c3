#include "app/window/actions.h"

#include "app/window/best_times.h"
#include "app/window/capture.h"
#include "app/window/gallery.h"
#include "app/window/rebinding.h"
#include "app/window/update.h"
#include "play/steering.h"

static void edit(sq_game *game, sq_action action) {
    const sq_pointing pointing = sq_game_pointing(game);
    sq_prune_selection(&game->editor.tools, &pointing.session->scene);
    if (action == SQ_ACT_UNDO || action == SQ_ACT_REDO || action == SQ_ACT_SELECT_ALL ||
        action == SQ_ACT_SWITCH_CUT) {
        sq_end_drag(game);
    }
    if (action == SQ_ACT_SWITCH_CUT) {
        sq_switch_import(&game->level.fresh_import, pointing.session, &game->messages);
    } else {
        sq_apply_edit(&game->editor, action, &pointing, &game->messages);
    }
    sq_play_events(&game->feedback, &pointing.session->scene);
}

static void change_world(sq_game *game, sq_action action, bool by_key) {
    if (!sq_edit_is_allowed(&game->editor, action, &sq_game_scene(game)->challenge)) {
        sq_say(&game->messages, "This challenge does not allow that tool");
    } else if (action == SQ_ACT_NEXT_LIQUID) {
        sq_choose_next_liquid(&game->editor.tools);
        sq_say(&game->messages, "%s is chosen", sq_liquid_label(game->editor.tools.liquid));
    } else if (action <= SQ_ACT_DELETE &&
               (!by_key || (game->level.source->reviewing &&
                            !sq_tool_strikes(game->dimension->toolset, action)))) {
        sq_choose_tool(&game->editor, action);
    } else if (sq_ensure_live(game)) {
        edit(game, action);
    }
}

static void reset(sq_game *game) {
    game->editor.tools.building = false;
    if (game->level.source->from_file) {
        sq_end_drag(game);
        sq_seek_game(game, 0, false);
        game->transport.paused = false;
    } else {
        sq_restart_game(game);
    }
}

static void control_time(sq_game *game, sq_action action) {
    switch (action) {
    case SQ_ACT_PAUSE:
        game->transport.paused = !game->transport.paused && !game->editor.tools.building;
        game->editor.tools.building = false;
        if (sq_source_finished(game->level.source)) {
            reset(game);
        }
        break;
    case SQ_ACT_STEP:
        game->transport.paused = true;
        sq_game_tick(game);
        break;
    case SQ_ACT_STEP_BACK:
        game->transport.paused = true;
        sq_step_back(game, 1);
        break;
    case SQ_ACT_SLOW:
    case SQ_ACT_SLOWER:
    case SQ_ACT_FASTER:
        sq_change_speed(&game->transport, action);
        break;
    case SQ_ACT_TAKE_OVER:
        sq_go_live(game);
        break;
    case SQ_ACT_RESET:
        reset(game);
        break;
    case SQ_ACT_MARK:
        sq_toggle_mark(&game->transport, sq_source_tick(game->level.source));
        break;
    default:
        break;
    }
}

static void browse(sq_game *game, bool saving) {
    sq_show_screen(game, SQ_SCREEN_BROWSER);
    sq_open_browser(&game->ui, &game->screens.browser, saving,
                    saving ? game->level.save_name.text : "");
}

static void toggle_recording(sq_game *game) {
    if (game->level.source->recorder.stream) {
        sq_end_recording(game->level.source, &game->messages);
    } else if (sq_ensure_live(game)) {
        sq_begin_recording(game->level.source, &game->messages);
    }
}

static void start_export(sq_game *game) {
    const uint64_t now = sq_source_tick(game->level.source);
    const sq_gif_options options = {.from = sq_marked_tick(&game->transport, now),
                                    .to = now,
                                    .easel = &game->easel,
                                    .viewport = &game->viewport,
                                    .stage =
                                        sq_scale(sq_scene_area(game->ui.size).max, game->ui.scale),
                                    .overlays = game->settings.overlays,
                                    .color_blind = game->settings.preferences.color_blind};
    if (sq_start_export(&game->export, game->level.source, &options, &game->messages)) {
        sq_show_screen(game, SQ_SCREEN_EXPORT);
    }
}

static void finish_load(sq_game *game, bool loaded) {
    if (loaded) {
        sq_enter_level(game);
    } else {
        sq_show_screen(game, SQ_SCREEN_PLAY);
        sq_say_error(&game->messages);
    }
}

static void change_dimension(sq_game *game) {
    const bool paused = game->transport.shelf_paused;
    const bool changed = sq_change_dimension(&game->level, &game->messages);
    finish_load(game, changed);
    game->transport.paused |= changed && paused;
}

static void use_files(sq_game *game, sq_action action) {
    sq_end_drag(game);
    switch (action) {
    case SQ_ACT_NEW:
        finish_load(game, sq_load_empty_room(&game->level, &game->messages));
        break;
    case SQ_ACT_DIMENSION:
        change_dimension(game);
        break;
    case SQ_ACT_OPEN:
    case SQ_ACT_SAVE:
        browse(game, action == SQ_ACT_SAVE);
        break;
    case SQ_ACT_CLIP:
        sq_save_clip(game->level.source, &game->messages);
        break;
    case SQ_ACT_GIF:
        start_export(game);
        break;
    case SQ_ACT_NEXT_LEVEL:
        finish_load(game, sq_load_stock(&game->level, game->level.stock + 1, &game->messages));
        break;
    case SQ_ACT_WATCH_BEST:
        finish_load(game, sq_load_best_replay(&game->level, &game->messages));
        break;
    case SQ_ACT_RESTORE:
        finish_load(game, sq_load_offered_autosave(&game->level, &game->messages));
        break;
    default:
        sq_discard_offer(&game->level.autosave);
        break;
    }
}

static void open_menu(sq_game *game) {
    sq_prepare_menu(&game->screens.menu, game->level.stock, &game->settings.preferences,
                    &game->messages.notes);
    game->screens.menu.pointer = game->ui.pointer;
    sq_show_screen(game, SQ_SCREEN_MENU);
}

/* Each press closes one thing, and with nothing left opens the menu. */
static void back_out(sq_game *game, bool by_key) {
    sq_tools *tools = &game->editor.tools;
    const bool covered =
        !sq_is_playing(&game->screens) && (by_key || game->screens.front != SQ_SCREEN_VICTORY);
    sq_dismiss_message(&game->messages);
    if (game->screens.front == SQ_SCREEN_EXPORT) {
        sq_cancel_export(&game->export, &game->messages.notes);
        game->screens.front = SQ_SCREEN_PLAY;
    } else if (covered || (by_key && (game->ui.focus || tools->pressed))) {
        sq_show_screen(game, SQ_SCREEN_PLAY);
    } else if (by_key && sq_shows_selection(tools)) {
        tools->selection.count = 0;
    } else {
        open_menu(game);
    }
}

static void move_camera(sq_game *game, sq_action action) {
    const bool steers = sq_can_steer(sq_game_scene(game)) && !game->level.source->from_file;
    if (action == SQ_ACT_FIT) {
        sq_fit_view(game);
    } else if (action == SQ_ACT_ZOOM_IN || action == SQ_ACT_ZOOM_OUT) {
        sq_zoom_by_key(&game->viewport, action == SQ_ACT_ZOOM_IN);
    } else if (action <= SQ_ACT_DOWN && !steers) {
        sq_look_by_arrow(&game->viewport, action, sq_shift_is_held(), game->ui.scale);
    } else if (action <= SQ_ACT_RIGHT) {
        game->editor.tools.building = false;
    }
}

static void change_preference(sq_game *game, sq_action action) {
    sq_change_setting(&game->settings, action);
    if (action == SQ_ACT_MUTE && sq_is_playing(&game->screens)) {
        sq_say(&game->messages, "The sound is %s", game->settings.preferences.muted ? "off" : "on");
    }
    sq_store_settings(&game->settings, &game->messages.notes);
}

static void use_interface(sq_game *game, sq_action action, bool by_key) {
    switch (action) {
    case SQ_ACT_MENU:
        back_out(game, by_key);
        break;
    case SQ_ACT_HELP:
        sq_show_screen(game,
                       game->screens.front == SQ_SCREEN_HELP ? SQ_SCREEN_PLAY : SQ_SCREEN_HELP);
        break;
    case SQ_ACT_RESET_KEYS:
        sq_restore_keys(&game->screens.help, &game->settings, &game->messages.notes);
        break;
    case SQ_ACT_INSPECTOR:
        game->editor.inspecting = !game->editor.inspecting;
        game->ui.focus = 0;
        break;
    case SQ_ACT_SNAP:
        game->editor.tools.snap = !game->editor.tools.snap;
        break;
    case SQ_ACT_FULLSCREEN:
        sq_toggle_fullscreen(&game->display);
        break;
    case SQ_ACT_QUIT:
        game->quitting = true;
        break;
    default:
        change_preference(game, action);
        break;
    }
}

void sq_perform(sq_game *game, sq_action action, bool by_key) {
    const sq_action meant = by_key ? sq_route_key(&game->screens, action) : action;
    const sq_key_group group = sq_group_of(meant);
    if (meant == SQ_ACT_NOTHING) {
        return;
    }
    if (!sq_offers(game->ui.words, meant)) {
        sq_say(&game->messages, "A %s scene has no use for “%s”", game->ui.words->name,
               sq_help_of(game->ui.words, meant));
    } else if (meant == SQ_ACT_TAKE_OVER && game->screens.front == SQ_SCREEN_MENU) {
        finish_load(game, sq_load_stock(&game->level, game->screens.menu.cursor, &game->messages));
    } else if (meant == SQ_ACT_SCREENSHOT) {
        game->wants_screenshot = true;
    } else if (meant == SQ_ACT_RECORD) {
        toggle_recording(game);
    } else if (meant == SQ_ACT_MARK || group == SQ_KEYS_TIME) {
        control_time(game, meant);
    } else if (group <= SQ_KEYS_EDIT) {
        change_world(game, meant, by_key);
    } else if (group == SQ_KEYS_FILES) {
        use_files(game, meant);
    } else if (group == SQ_KEYS_VIEW) {
        move_camera(game, meant);
    } else {
        use_interface(game, meant, by_key);
    }
}

void sq_press_key(sq_game *game, sq_action action, bool down) {
    sq_note_key(&game->input, action, down, sq_is_playing(&game->screens));
    if (down) {
        sq_perform(game, action, true);
    }
}

void sq_grant_request(sq_game *game, const sq_request *request) {
    if (request->commands && sq_ensure_live(game)) {
        const sq_pointing pointing = sq_game_pointing(game);
        (void)sq_send_edit(&pointing, &request->command, request->continues);
    }
    if (request->seeks) {
        sq_seek_game(game, request->tick, false);
    }
    game->transport.rewind_button = request->rewinds;
    sq_perform(game, request->action, false);
}
