/* What the scene library tells of a scene besides its world. It takes only what a file can hold. */
#include "scene/scene_file.h"

#include "base/vec3.h"

#include <stdio.h>

void sq_set_contents(sq_scene_file *file, const sq_scene *scene) {
    file->scene = *scene;
    for (uint32_t i = 0; i < scene->label_count; i++) {
        file->labels[i] =
            (sq_scene_label){scene->labels[i].at, file->scene.labels[i].text, scene->labels[i].z};
    }
}

sq_scene_info sq_scene_file_info(const sq_scene_file *file) {
    if (!file) {
        return (sq_scene_info){.title = "", .hint = ""};
    }
    const sq_scene *scene = &file->scene;
    return (sq_scene_info){.title = scene->title,
                           .hint = scene->hint,
                           .players = scene->player.bodies,
                           .player_count = scene->player.body_count,
                           .goal_bodies = scene->challenge.bodies,
                           .goal_body_count = scene->challenge.body_count,
                           .labels = file->labels,
                           .label_count = scene->label_count,
                           .view = scene->view,
                           .camera_at = scene->camera.at,
                           .camera_look = scene->camera.look,
                           .goal = scene->challenge.goal,
                           .hold = (float)scene->challenge.hold_ticks / SQ_TICKS_PER_SECOND};
}

static bool copy_text(const char *field, const char *given, char *text, size_t size,
                      sq_notes *notes) {
    if (!given || strlen(given) >= size) {
        return sq_fail(notes, "%s: must be text of at most %zu bytes", field, size - 1);
    }
    (void)snprintf(text, size, "%s", given);
    sq_make_printable(text);
    return strcmp(text, given) == 0 || sq_fail(notes, "%s: must be printable UTF-8", field);
}

static bool check_list(const char *field, const void *items, uint32_t count, uint32_t most,
                       sq_notes *notes) {
    return (count <= most ||
            sq_fail(notes, "%s: has %u items; the limit is %u", field, count, most)) &&
           (items || count == 0 || sq_fail(notes, "%s: must not be NULL", field));
}

static bool check_place(const char *field, sq_vec2 place, sq_notes *notes) {
    return sq_box_contains(sq_box_around(sq_v(0.0f, 0.0f), SQ_MAX_WANDER), place) ||
           sq_fail(notes, "%s: must be within %.0f m of the origin", field, SQ_MAX_WANDER);
}

static bool check_box(const char *field, sq_box box, sq_notes *notes) {
    return check_place(field, box.min, notes) && check_place(field, box.max, notes) &&
           ((box.min.x < box.max.x && box.min.y < box.max.y) ||
            sq_fail(notes, "%s: the first corner must be below and left of the second", field));
}

static bool set_view(sq_scene *scene, sq_box view, sq_notes *notes) {
    const sq_vec2 zero = {0.0f, 0.0f};
    scene->view = view;
    return (sq_equal(view.min, zero) && sq_equal(view.max, zero)) || check_box("view", view, notes);
}

static bool check_3d_place(const char *field, sq_vec3 place, sq_notes *notes) {
    return check_place(field, sq_v(place.x, place.y), notes) &&
           check_place(field, sq_v(place.x, place.z), notes);
}

static bool set_camera(sq_scene *scene, const sq_scene_info *info, sq_notes *notes) {
    const bool apart = sq3_distance(info->camera_at, info->camera_look) >= SQ_MIN_SIZE;
    scene->camera =
        apart ? (sq3_viewpoint){info->camera_at, info->camera_look} : (sq3_viewpoint){0};
    return check_3d_place("camera_at", info->camera_at, notes) &&
           check_3d_place("camera_look", info->camera_look, notes);
}

static bool set_players(sq_player *player, const sq_scene_info *info, sq_notes *notes) {
    if (!check_list("players", info->players, info->player_count, SQ_MOST_STEERED, notes)) {
        return false;
    }
    player->body_count = info->player_count;
    sq_copy_run(player->bodies, info->players, info->player_count, sizeof(sq_body_id));
    return true;
}

static bool set_goal(sq_challenge *challenge, const sq_scene_info *info, sq_notes *notes) {
    if (!check_list("goal_bodies", info->goal_bodies, info->goal_body_count, SQ_MOST_GOAL_BODIES,
                    notes) ||
        (info->goal_body_count > 0 && !check_box("goal", info->goal, notes))) {
        return false;
    }
    if (!(info->hold >= 0.0f && info->hold <= SQ_LONGEST_HOLD)) {
        return sq_fail(notes, "hold: must be from 0 to %.0f", SQ_LONGEST_HOLD);
    }
    challenge->body_count = info->goal_body_count;
    sq_copy_run(challenge->bodies, info->goal_bodies, info->goal_body_count, sizeof(sq_body_id));
    challenge->goal = info->goal_body_count > 0 ? info->goal : (sq_box){0};
    challenge->hold_ticks = (uint32_t)roundf(info->hold * SQ_TICKS_PER_SECOND);
    return true;
}

static bool set_labels(sq_scene *scene, const sq_scene_info *info, sq_notes *notes) {
    bool sound = check_list("labels", info->labels, info->label_count, SQ_MOST_LABELS, notes);
    for (uint32_t i = 0; sound && i < info->label_count; i++) {
        sq_label *label = &scene->labels[i];
        label->at = info->labels[i].at;
        label->z = info->labels[i].z;
        sound = (check_3d_place("at", sq3_label_place(label), notes) &&
                 copy_text("text", info->labels[i].text, label->text, sizeof label->text, notes)) ||
                sq_fail(notes, "labels[%u].%s", i, notes->error);
    }
    scene->label_count = info->label_count;
    return sound;
}

bool sq_scene_file_set_info(sq_scene_file *file, const sq_scene_info *info) {
    if (!file || !info) {
        return file && sq_fail(&file->notes, "info: must not be NULL");
    }
    sq_notes *notes = &file->notes;
    sq_scene draft = file->scene;
    const bool sound = copy_text("title", info->title, draft.title, sizeof draft.title, notes) &&
                       copy_text("hint", info->hint, draft.hint, sizeof draft.hint, notes) &&
                       set_view(&draft, info->view, notes) && set_camera(&draft, info, notes) &&
                       set_players(&draft.player, info, notes) &&
                       set_goal(&draft.challenge, info, notes) && set_labels(&draft, info, notes);
    if (sound) {
        sq_set_contents(file, &draft);
    }
    return sound;
}
