#include "draw.h"

#include <math.h>
#include <stdlib.h>

#define INK 0xff27324au
#define GOLD 0xffffd23fu
#define WHITE 0xffffffffu

void follow_blob(sdl_canvas *canvas, const game_state *game) {
    const sq_vec2 at = sq_body_center(game->world, game->blob);
    const sq_box view = game->level.view;
    const sq_vec2 wanted = {
        SDL_clamp(at.x + 2.0f, view.min.x + VIEW_WIDTH / 2, view.max.x - VIEW_WIDTH / 2),
        SDL_clamp(at.y, view.min.y + VIEW_HEIGHT / 2, view.max.y - VIEW_HEIGHT / 2)};
    canvas->camera = between(canvas->camera, wanted, game->now.ticks > 1 ? 0.05f : 1.0f);
}

/* Each layer has a camera of its own, which moves less the farther away the layer is. */
static void draw_backdrop(sdl_canvas layer) {
    const float x = layer.camera.x;
    layer.camera = (sq_vec2){0};
    draw_polygon(&layer, (sq_vec2[]){{-10, 6}, {10, 6}, {10, -6}, {-10, -6}}, 4, 0xff6fbdf0,
                 0xffffefd0);
    const uint32_t hills[] = {0xffb4d9dc, 0xff93c9bd};
    for (int depth = 0; depth < 3; depth++) {
        layer.camera.x = x * (0.1f + 0.15f * (float)depth);
        const int nearest = (int)(layer.camera.x / 6);
        for (int i = nearest - 3; i <= nearest + 3; i++) {
            const float whim = sinf((float)(7 * i + 3 * depth));
            const sq_vec2 at = {6.0f * (float)i + 2.5f * (float)depth, whim};
            if (depth == 0) {
                draw_oval(&layer, (sq_vec2){at.x, 3.2f + at.y}, 1.3f, 0.35f, 0xffeef8ff);
                draw_oval(&layer, (sq_vec2){at.x - 0.2f, 3.5f + at.y}, 0.7f, 0.45f, 0xffeef8ff);
                continue;
            }
            sq_vec2 dome[25];
            for (int k = 0; k < 25; k++) {
                const float angle = 3.1416f * (float)k / 24;
                dome[k] = (sq_vec2){at.x + 4.6f * cosf(angle),
                                    -6.0f + (7.4f - 1.8f * (float)depth + whim) * sinf(angle)};
            }
            draw_polygon(&layer, dome, 25, hills[depth - 1], hills[depth - 1]);
        }
    }
}

/* A wall that ends where it starts is filled. What runs to the right, and not steeply, is grass. */
static void draw_wall(const sdl_canvas *canvas, sq_wall_def wall) {
    const sq_vec2 *points = wall.points;
    const uint32_t count = wall.point_count;
    if (count > 3 && points[0].x == points[count - 1].x && points[0].y == points[count - 1].y) {
        draw_polygon(canvas, points, count, 0xffa9744f, 0xff54392f);
    }
    for (uint32_t i = 1; i < count; i++) {
        draw_line(canvas, points[i - 1], points[i], 0.08f, 0xff54392f);
    }
    for (uint32_t i = 1; i < count; i++) {
        const sq_vec2 from = points[i - 1];
        const sq_vec2 to = points[i];
        if (to.x - from.x > fabsf(to.y - from.y)) {
            const sq_vec2 down = {0.0f, -1.0f};
            draw_line(canvas, along(from, down, 0.2f), along(to, down, 0.2f), 0.36f, 0xff3f8f45);
            draw_line(canvas, along(from, down, 0.1f), along(to, down, 0.1f), 0.28f, 0xff74cc58);
        }
    }
}

/* The library's positions, UVs and triangles are just what a renderer takes. */
static void draw_body(const sdl_canvas *canvas, const sq_world *world, sq_body_id id, float blend) {
    const sq_body_view body = sq_view_body(world, id);
    const sq_particle_view *particles = &body.particles;
    const uint32_t most_triangles = 2 * particles->count;
    SDL_Vertex *vertices = calloc(particles->count, sizeof *vertices);
    sq_vec2 *at = calloc(particles->count, sizeof *at);
    sq_triangle *triangles = calloc(most_triangles, sizeof *triangles);
    if (!vertices || !at || !triangles) {
        abort();
    }
    for (uint32_t i = 0; i < particles->count; i++) {
        at[i] = between(particles->last_positions[i], particles->positions[i], blend);
        vertices[i] = vertex_at(canvas, at[i], body.color ? body.color : WHITE, particles->uvs[i]);
    }
    for (uint32_t i = 0; i < body.edge_count; i++) {
        draw_line(canvas, at[body.edges[i].a], at[body.edges[i].b], 0.12f,
                  body.closed ? INK : 0xff7a4f2c);
    }
    const uint32_t count = sq_body_triangles(world, id, triangles, most_triangles);
    SDL_RenderGeometry(canvas->renderer, canvas->skin, vertices, (int)particles->count,
                       (const int *)triangles, 3 * (int)SDL_min(count, most_triangles));
    free(vertices);
    free(at);
    free(triangles);
}

static void draw_gem(const sdl_canvas *canvas, sq_vec2 at, float half_width, uint32_t color) {
    const sq_vec2 corners[] = {{at.x, at.y + 0.34f},
                               {at.x + half_width, at.y},
                               {at.x, at.y - 0.34f},
                               {at.x - half_width, at.y}};
    for (int i = 0; i < 4; i++) {
        draw_line(canvas, corners[i], corners[(i + 1) % 4], 0.09f, INK);
    }
    draw_polygon(canvas, corners, 4, WHITE, color);
    draw_polygon(canvas, corners, 3, color, color);
}

static void draw_flag(const sdl_canvas *canvas, const game_state *game, float seconds) {
    const sq_box goal = sq_sensor_definition(game->world, game->flag).box;
    const sq_vec2 foot = {(goal.min.x + goal.max.x) / 2, goal.min.y};
    const sq_vec2 top = {foot.x, foot.y + 2.6f};
    const bool open = gems_left(game) == 0;
    const sq_vec2 cloth[] = {
        top, {top.x + 1.3f, top.y - 0.45f + 0.1f * sinf(5 * seconds)}, {top.x, top.y - 0.9f}};
    draw_polygon(canvas, cloth, 3, open ? GOLD : 0xffc9ced8, open ? 0xffff9a2e : 0xff8d95a5);
    draw_line(canvas, foot, top, 0.1f, INK);
    if (!open) {
        draw_text(canvas, (sq_vec2){top.x, top.y + 0.6f}, 0.25f, "Find all the gems", INK);
    }
}

static void draw_tongue(const sdl_canvas *canvas, const attempt *now, sq_vec2 mouth) {
    if (now->tongue_length > 0.0f) {
        draw_line(canvas, mouth, now->aim.point, 0.13f, 0xffe8507a);
        draw_oval(canvas, now->aim.point, 0.2f, 0.2f, 0xffe8507a);
    } else if (now->aim.wall.serial) {
        for (int i = 2; i < 12; i++) {
            draw_oval(canvas, between(mouth, now->aim.point, (float)i / 12), 0.05f, 0.05f, WHITE);
        }
        draw_oval(canvas, now->aim.point, 0.17f, 0.17f, WHITE);
        draw_oval(canvas, now->aim.point, 0.1f, 0.1f, 0xffe8507a);
    }
}

static void draw_face(const sdl_canvas *canvas, const attempt *now, sq_vec2 center) {
    const float look = now->facing_left ? -0.06f : 0.06f;
    for (int side = -1; side <= 1; side += 2) {
        const sq_vec2 eye = {center.x + look + 0.17f * (float)side, center.y + 0.1f};
        draw_oval(canvas, eye, 0.16f, now->wince ? 0.04f : 0.19f, INK);
        if (!now->wince) {
            draw_oval(canvas, eye, 0.135f, 0.165f, WHITE);
            draw_oval(canvas, (sq_vec2){eye.x + look, eye.y}, 0.07f, 0.085f, INK);
        }
    }
    draw_oval(canvas, (sq_vec2){center.x + look, center.y - 0.18f}, 0.1f,
              now->footing ? 0.035f : 0.08f, INK);
}

static void draw_score(sdl_canvas screen, const game_state *game) {
    screen.camera = (sq_vec2){0};
    const uint32_t found = game->gem_count - gems_left(game);
    for (uint32_t i = 0; i < game->gem_count; i++) {
        draw_gem(&screen, (sq_vec2){-8.9f + 0.7f * (float)i, 4.7f}, 0.24f,
                 i < found ? GOLD : 0xff8d95a5);
    }
    char text[48];
    (void)SDL_snprintf(text, sizeof text, "%u", game->now.ticks / SQ_TICKS_PER_SECOND);
    draw_text(&screen, (sq_vec2){7.7f, 4.75f}, 0.4f, text, INK);
    if (game->now.won) {
        const sq_vec2 banner[] = {{-4.2f, 3.8f}, {4.2f, 3.8f}, {4.2f, 1.5f}, {-4.2f, 1.5f}};
        draw_polygon(&screen, banner, 4, INK, INK);
        draw_text(&screen, (sq_vec2){0.0f, 3.05f}, 0.75f, "You win", GOLD);
        draw_text(&screen, (sq_vec2){0.0f, 2.05f}, 0.25f, "Press R to play again", WHITE);
    }
}

void draw_game(sdl_canvas *canvas, const game_state *game, float blend, float seconds) {
    const sq_world *world = game->world;
    SDL_SetRenderDrawColor(canvas->renderer, 0, 0, 0, 255);
    SDL_RenderClear(canvas->renderer);
    draw_backdrop(*canvas);
    for (uint32_t i = 0; i < game->level.label_count; i++) {
        draw_text(canvas, game->level.labels[i].at, 0.25f, game->level.labels[i].text, INK);
    }
    draw_flag(canvas, game, seconds);
    for (uint32_t i = 0; i < sq_world_wall_count(world); i++) {
        /* Walls are blended like bodies, by looking from where the camera would then be. */
        const sq_wall_id wall = sq_world_wall(world, i);
        sdl_canvas shifted = *canvas;
        shifted.camera =
            along(canvas->camera, wall_velocity(world, wall), (1 - blend) / SQ_TICKS_PER_SECOND);
        draw_wall(&shifted, sq_wall_definition(world, wall));
    }
    for (uint32_t i = 0; i < sq_world_sensor_count(world); i++) {
        const sq_sensor_id sensor = sq_world_sensor(world, i);
        if (sensor.serial == game->flag.serial) {
            continue;
        }
        const sq_box box = sq_sensor_definition(world, sensor).box;
        const float phase = 3 * seconds + box.min.x;
        const sq_vec2 at = along(between(box.min, box.max, 0.5f), (sq_vec2){0, 0.08f}, sinf(phase));
        draw_gem(canvas, at, 0.2f + 0.06f * cosf(phase), GOLD);
    }

    const sq_motion motion = sq_body_motion(world, game->blob);
    const sq_vec2 center = along(motion.center, motion.velocity, (blend - 1) / SQ_TICKS_PER_SECOND);
    draw_tongue(canvas, &game->now, center);
    for (uint32_t i = 0; i < sq_world_body_count(world); i++) {
        draw_body(canvas, world, sq_world_body(world, i), blend);
    }
    draw_face(canvas, &game->now, center);
    for (const puff *each = game->now.puffs; each < game->now.puffs + MOST_PUFFS; each++) {
        draw_oval(canvas, each->at, 0.14f * each->life, 0.14f * each->life,
                  0xe0000000u | each->color);
    }
    draw_score(*canvas, game);
    SDL_RenderPresent(canvas->renderer);
}
