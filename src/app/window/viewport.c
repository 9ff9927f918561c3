/* The window's camera. */
#include "app/window/game.h"

#define HEADING_HEIGHT 76.0f /* pt; a challenge keeps its title, hint and clock on show */
#define PAN_STEP 40.0f       /* pt */
#define ZOOM_STEP 1.2f

void sq_frame_scene(sq_game *game) {
    const sq_vec2 size = sq_display_size(&game->display);
    sq_box area = sq_scene_area(sq_scale(size, 1.0f / game->ui.scale));
    if (sq_source_scene(game->source)->challenge.body_count > 0) {
        area.min.y = sq_min(HEADING_HEIGHT, 0.25f * area.max.y);
    }
    game->camera = sq_frame_view(
        game->home_view, size,
        (sq_box){sq_scale(area.min, game->ui.scale), sq_scale(area.max, game->ui.scale)});
    game->camera_moved = false;
}

void sq_move_camera(sq_game *game, sq_action action) {
    static const sq_vec2 ways[] = {{1.0f, 0.0f}, {-1.0f, 0.0f}, {0.0f, 1.0f}, {0.0f, -1.0f}};
    const bool steers =
        sq_source_scene(game->source)->player.body_count > 0 && !game->source->from_file;
    if (action == SQ_ACT_FIT) {
        sq_frame_scene(game);
    } else if (action == SQ_ACT_ZOOM_IN || action == SQ_ACT_ZOOM_OUT) {
        sq_zoom_camera(&game->camera, sq_scale(game->camera.size, 0.5f),
                       action == SQ_ACT_ZOOM_IN ? ZOOM_STEP : 1.0f / ZOOM_STEP);
        game->camera_moved = true;
    } else if (action <= SQ_ACT_DOWN && !steers) {
        sq_pan_camera(&game->camera,
                      sq_scale(ways[action - SQ_ACT_LEFT], PAN_STEP * game->ui.scale));
        game->camera_moved = true;
    }
}

void sq_follow_player(sq_game *game, double seconds) {
    if (!game->panning) {
        sq_follow_steered(&game->camera, sq_source_scene(game->source),
                          (float)(1.0 - exp(-SQ_FOLLOWING_RATE * seconds)));
    }
}
