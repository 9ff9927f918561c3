#include "app/window/events.h"

#include "app/window/actions.h"
#include "app/window/gamepad.h"
#include "app/window/keyboard.h"
#include "app/window/rebinding.h"
#include "app/window/update.h"

static void move_pointer(sq_game *game, int32_t x, int32_t y) {
    const sq_vec2 pixel = sq_display_pixel(&game->display, x, y);
    if (game->input.looking) {
        sq_drag_viewport(&game->viewport, sq_sub(pixel, game->input.pointer), game->input.panning);
    }
    game->input.pointer = pixel;
    game->input.pointer_seen = true;
    /* While the world is being dragged, buttons must not light up under the pointer. */
    game->ui.pointer = game->editor.tools.pressed || game->input.looking
                           ? sq_v(-1.0f, -1.0f)
                           : sq_scale(pixel, 1.0f / game->ui.scale);
    if (game->editor.tools.pressed) {
        const sq_pointing pointing = sq_game_pointing(game);
        sq_move_tool(&game->editor.tools, &pointing);
    }
}

/* Dragging where the tool has nothing to do looks around, as on a map. */
static void press_world(sq_game *game) {
    const sq_pointing pointing = sq_game_pointing(game);
    const bool misses =
        game->dimension->toolset->yields_background(game->editor.tools.chosen) &&
        !game->dimension->toolset->pointed_body(sq_game_scene(game), &pointing).serial;
    game->input.looking = game->level.source->from_file ||
                          (game->level.source->reviewing && misses) || !sq_ensure_live(game) ||
                          !sq_press_tool(&game->editor.tools, &pointing) ||
                          game->editor.tools.drag == SQ_DRAG_VIEW;
    sq_play_events(&game->feedback, sq_game_scene(game));
}

static void press(sq_game *game, const SDL_MouseButtonEvent *event) {
    game->ui.focus = sq_is_playing(&game->screens) ? 0 : game->ui.focus;
    game->input.panning = event->button == SDL_BUTTON_MIDDLE || sq_shift_is_held();
    if (event->button != SDL_BUTTON_LEFT) {
        game->input.looking = sq_is_playing(&game->screens);
    } else if (!sq_is_playing(&game->screens) || sq_ui_covers(&game->ui, game->ui.pointer)) {
        game->ui.down = true;
        game->ui.press_used = false;
        game->ui.pressed_at = game->ui.pointer;
    } else {
        press_world(game);
    }
}

static void release(sq_game *game, const SDL_MouseButtonEvent *event) {
    if (event->button == SDL_BUTTON_LEFT) {
        const sq_pointing pointing = sq_game_pointing(game);
        game->ui.released = game->ui.down;
        game->editor.hint_followed =
            game->editor.hint_followed || (game->editor.tools.pressed && !game->input.looking);
        sq_release_tool(&game->editor.tools, &pointing);
        sq_play_events(&game->feedback, sq_game_scene(game));
        sq_end_drag(game);
    }
    game->input.looking = false;
}

static void edit_field(sq_ui *ui, const SDL_KeyboardEvent *event) {
    const SDL_Keycode key = event->keysym.sym;
    if (key == SDLK_BACKSPACE) {
        sq_ui_backspace(ui);
    }
    ui->entered = (key == SDLK_RETURN || key == SDLK_KP_ENTER) && !event->repeat;
}

static sq_action meaning_of(const sq_game *game, const SDL_KeyboardEvent *event) {
    const sq_action on_page = sq_page_key(&game->screens, event->keysym.sym);
    if (on_page) {
        return event->repeat && on_page == SQ_ACT_TAKE_OVER ? SQ_ACT_NOTHING : on_page;
    }
    return sq_action_for_key(&game->settings.keymap, event->keysym, event->repeat != 0);
}

static void handle_key(sq_game *game, const SDL_KeyboardEvent *event) {
    sq_action *pressed = &game->input.pressed[event->keysym.scancode];
    const sq_action action = meaning_of(game, event);
    /* Modifiers may have changed since the key went down, and with them its meaning. */
    if (event->type == SDL_KEYUP || (action && action != *pressed)) {
        sq_press_key(game, *pressed, false);
        *pressed = SQ_ACT_NOTHING;
    }
    if (event->type == SDL_KEYUP) {
        return;
    }
    if (game->screens.help.waiting) {
        sq_offer_key(&game->screens.help, game->ui.words, &game->settings, event->keysym,
                     &game->messages.notes);
    } else if (game->ui.focus && (sq_edits_text(event->keysym) || !sq_works_anywhere(action))) {
        edit_field(&game->ui, event);
    } else if (action) {
        *pressed = action;
        sq_press_key(game, action, true);
    }
}

static void follow_layout(sq_game *game) {
    const sq_layout layout = sq_read_layout();
    sq_set_layout(&game->settings.keymap, &layout);
}

static void turn_wheel(sq_game *game, float notches) {
    const sq_pointing pointing = sq_game_pointing(game);
    game->ui.wheel += notches;
    if (sq_is_playing(&game->screens) && !sq_turn_tool(&game->editor.tools, &pointing, notches)) {
        sq_zoom_by_wheel(&game->viewport, game->input.pointer, notches);
    }
}

static void handle_window_event(sq_game *game, const SDL_WindowEvent *event) {
    if (event->windowID != SDL_GetWindowID(game->display.window)) {
        return; /* that of the 3D renderer, which is never seen */
    }
    switch (event->event) {
    case SDL_WINDOWEVENT_CLOSE: /* SDL quits by itself only when it has no other window */
        game->quitting = true;
        break;
    case SDL_WINDOWEVENT_FOCUS_LOST:
        sq_release_keys(&game->input);
        sq_end_drag(game);
        break;
    case SDL_WINDOWEVENT_LEAVE:
        game->ui.pointer = game->ui.down ? game->ui.pointer : sq_v(-1.0f, -1.0f);
        break;
    case SDL_WINDOWEVENT_MINIMIZED:
    case SDL_WINDOWEVENT_HIDDEN:
        game->pacing.minimised = true;
        sq_end_drag(game);
        break;
    case SDL_WINDOWEVENT_RESTORED:
    case SDL_WINDOWEVENT_MAXIMIZED:
    case SDL_WINDOWEVENT_SHOWN:
        game->pacing.minimised = false;
        break;
    default:
        break;
    }
}

/* The window hears nothing of the pointer while a file is dragged over it. */
static void open_dropped(sq_game *game, const char *path) {
    SDL_Point pointer = {0};
    SDL_Point corner = {0};
    (void)SDL_GetGlobalMouseState(&pointer.x, &pointer.y);
    SDL_GetWindowPosition(game->display.window, &corner.x, &corner.y);
    const sq_vec2 pixel =
        sq_display_pixel(&game->display, pointer.x - corner.x, pointer.y - corner.y);
    if (game->screens.front == SQ_SCREEN_EXPORT) {
        return;
    }
    if (!sq_bring_in(game, path,
                     sq_box_contains((sq_box){.max = game->viewport.size}, pixel)
                         ? pixel
                         : sq_scale(game->viewport.size, 0.5f))) {
        sq_show_screen(game, SQ_SCREEN_PLAY);
        sq_say_error(&game->messages);
    }
}

void sq_handle_event(sq_game *game, const SDL_Event *event) {
    switch (event->type) {
    case SDL_QUIT:
        game->quitting = true;
        break;
    case SDL_WINDOWEVENT:
        handle_window_event(game, &event->window);
        break;
    case SDL_KEYDOWN:
    case SDL_KEYUP:
        handle_key(game, &event->key);
        break;
    case SDL_RENDER_TARGETS_RESET:
    case SDL_RENDER_DEVICE_RESET:
        sq_forget_textures(&game->display);
        sq3_close_renderer(&game->easel.renderer);
        break;
    case SDL_KEYMAPCHANGED:
        follow_layout(game);
        break;
    case SDL_TEXTINPUT:
        sq_ui_type(&game->ui, event->text.text);
        break;
    case SDL_MOUSEMOTION:
        move_pointer(game, event->motion.x, event->motion.y);
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        move_pointer(game, event->button.x, event->button.y);
        (event->type == SDL_MOUSEBUTTONDOWN ? press : release)(game, &event->button);
        break;
    case SDL_MOUSEWHEEL:
        turn_wheel(game, event->wheel.preciseY);
        break;
    case SDL_DROPFILE:
        open_dropped(game, event->drop.file);
        SDL_free(event->drop.file);
        break;
    case SDL_DROPTEXT:
        SDL_free(event->drop.file);
        break;
    case SDL_CONTROLLERBUTTONDOWN:
    case SDL_CONTROLLERBUTTONUP:
        sq_press_key(game,
                     sq_action_for_button(event->cbutton.button, sq_is_playing(&game->screens)),
                     event->type == SDL_CONTROLLERBUTTONDOWN);
        break;
    default:
        sq_handle_gamepad_event(&game->input, event, &game->messages);
        break;
    }
}

bool sq_handle_waiting_events(sq_game *game) {
    const sq_screen screen = game->screens.front;
    bool any = false;
    SDL_Event event;
    while (!game->ui.released && !game->ui.entered && game->screens.front == screen &&
           !sq_source_seeking(game->level.source) && SDL_PollEvent(&event)) {
        sq_handle_event(game, &event);
        any = true;
    }
    return any;
}
