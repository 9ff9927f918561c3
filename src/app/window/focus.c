/* Where input goes: the place under the pointer, the drag in hand, and the screen in front. */
#include "app/window/game.h"

#define POINTER_REACH 9.0f /* pt */

sq_pointing sq_game_pointing(sq_game *game) {
    const float point = game->ui.scale / game->viewport.camera.zoom;
    return (sq_pointing){
        .session = &game->source->session,
        .notes = &game->messages.notes,
        .at = sq_round_point(sq_to_world(&game->viewport.camera, game->input.pointer)),
        .reach = sq_round_point(sq_v(POINTER_REACH * point + 0.03f, 0.0f)).x,
        .point = point,
        .shift = (SDL_GetModState() & KMOD_SHIFT) != 0};
}

void sq_end_drag(sq_game *game) {
    if (game->editor.tools.pressed) {
        const sq_pointing pointing = sq_game_pointing(game);
        sq_cancel_tool(&game->editor.tools, &pointing);
    }
    game->input.panning = game->ui.down = false;
}

void sq_show_screen(sq_game *game, sq_screen screen) {
    sq_end_drag(game);
    game->ui.focus = 0;
    game->screen = screen;
}

void sq_fit_view(sq_game *game) {
    sq_frame_scene(&game->viewport, sq_source_scene(game->source), sq_display_size(&game->display),
                   game->ui.scale);
}
