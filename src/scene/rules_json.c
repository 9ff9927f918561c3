#include "scene/rules_json.h"

#include "io/text.h"
#include "scene/command_json.h"
#include "scene/link_json.h"
#include "scene/vector3d_json.h"

#include <stdio.h>

/* A body that is gone is null. */
static uint32_t read_bodies(sq_node list, const sq_scene *scene, sq_body_id *ids, uint32_t most) {
    const uint32_t count = sq_list_length(list, most);
    for (uint32_t i = 0; i < count; i++) {
        const sq_node item = sq_item_at(&list, i);
        ids[i] = json_is_null(item.value) ? (sq_body_id){0} : sq_read_scene_body(item, scene);
    }
    return count;
}

static void put_bodies(sq_text *text, const char *key, const sq_scene *scene, const sq_body_id *ids,
                       uint32_t count) {
    sq_open_field(text, key, "[");
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t order = sq_scene_body_order(scene, ids[i]);
        if (order != SQ_NONE) {
            sq_put_count_item(text, order);
        } else {
            sq_open_item(text, "null");
        }
    }
    sq_put(text, "]");
}

static float read_strength(sq_object *object, const char *key, double fallback, double most) {
    return (float)sq_read_double(sq_field(object, key), fallback, 0.0, most);
}

static void read_player(sq_node node, const sq_scene *scene, sq_player *player) {
    sq_object object = sq_as_object(node);
    player->body_count =
        read_bodies(sq_required(&object, "bodies"), scene, player->bodies, SQ_MOST_STEERED);
    player->speed = read_strength(&object, "speed", 10.0, 100.0);
    player->torque = read_strength(&object, "torque", 8.0, 1e6);
    player->jump = read_strength(&object, "jump", 0.0, SQ_MAX_SPEED);
    player->puff = read_strength(&object, "puff", 0.0, 1e6);
    player->stick = read_strength(&object, "stick", 0.0, SQ_MAX_GRAVITY);
    sq_object state = sq_as_object(sq_field(&object, "state"));
    player->controls.roll = (float)sq_read_double(sq_field(&state, "roll"), 0.0, -1.0, 1.0);
    player->controls.jump = sq_read_flag(sq_field(&state, "jump"), false);
    player->controls.puff = sq_read_flag(sq_field(&state, "puff"), false);
    player->controls.stick = sq_read_flag(sq_field(&state, "stick"), false);
    player->puffed = sq_read_flag(sq_field(&state, "puffed"), false);
    player->jump_wait = sq_read_count(sq_field(&state, "wait"), 0);
    sq_warn_of_unknown_keys(&state);
    sq_warn_of_unknown_keys(&object);
}

static void put_player(sq_text *text, const sq_scene *scene, const sq_player *player) {
    sq_open_field(text, "player", "{");
    put_bodies(text, "bodies", scene, player->bodies, player->body_count);
    sq_put_float_field(text, "speed", player->speed);
    sq_put_float_field(text, "torque", player->torque);
    sq_put_float_field(text, "jump", player->jump);
    sq_put_float_field(text, "puff", player->puff);
    sq_put_float_field(text, "stick", player->stick);
    sq_open_field(text, "state", "{");
    sq_put_float_field(text, "roll", player->controls.roll);
    sq_put_flag_field(text, "jump", player->controls.jump);
    sq_put_flag_field(text, "puff", player->controls.puff);
    sq_put_flag_field(text, "stick", player->controls.stick);
    sq_put_flag_field(text, "puffed", player->puffed);
    sq_put_count_field(text, "wait", player->jump_wait);
    sq_put(text, "}}");
}

static void read_challenge(sq_node node, const sq_scene *scene, sq_challenge *challenge) {
    sq_object object = sq_as_object(node);
    challenge->body_count =
        read_bodies(sq_required(&object, "bodies"), scene, challenge->bodies, SQ_MOST_GOAL_BODIES);
    if (sq_present(node) && challenge->body_count == 0) {
        sq_reject(node, "needs at least one body to bring to the goal");
    }
    challenge->goal = sq_read_box(sq_required(&object, "goal"), challenge->goal);
    challenge->hold_ticks = (uint32_t)round(
        SQ_TICKS_PER_SECOND * sq_read_double(sq_field(&object, "hold"), 0.5, 0.0, SQ_LONGEST_HOLD));
    const sq_node tools = sq_field(&object, "tools");
    for (uint32_t i = 0; i < sq_list_length(tools, SQ_VERB_COUNT); i++) {
        challenge->verbs |= UINT64_C(1)
                            << sq_read_choice(sq_item_at(&tools, i), SQ_NAMES(sq_verb_names), 0);
    }
    challenge->most_uses = sq_read_count(sq_field(&object, "uses"), 0);
    sq_object state = sq_as_object(sq_field(&object, "state"));
    challenge->ticks = sq_read_count(sq_field(&state, "ticks"), 0);
    challenge->held_ticks = sq_read_count(sq_field(&state, "held"), 0);
    challenge->uses = sq_read_count(sq_field(&state, "used"), 0);
    challenge->won = sq_read_flag(sq_field(&state, "won"), false);
    sq_warn_of_unknown_keys(&state);
    sq_warn_of_unknown_keys(&object);
}

static void put_challenge(sq_text *text, const sq_scene *scene, const sq_challenge *challenge) {
    sq_open_field(text, "challenge", "{");
    put_bodies(text, "bodies", scene, challenge->bodies, challenge->body_count);
    sq_put_box_field(text, "goal", challenge->goal);
    sq_put_float_field(text, "hold", (float)challenge->hold_ticks / SQ_TICKS_PER_SECOND);
    sq_open_field(text, "tools", "[");
    for (uint32_t verb = 0; verb < SQ_VERB_COUNT; verb++) {
        if (challenge->verbs >> verb & 1u) {
            sq_put_separator(text);
            sq_put_quoted(text, sq_verb_names[verb]);
        }
    }
    sq_put(text, "]");
    sq_put_count_field(text, "uses", challenge->most_uses);
    sq_open_field(text, "state", "{");
    sq_put_count_field(text, "ticks", challenge->ticks);
    sq_put_count_field(text, "held", challenge->held_ticks);
    sq_put_count_field(text, "used", challenge->uses);
    sq_put_flag_field(text, "won", challenge->won);
    sq_put(text, "}}");
}

static void read_label_place(sq_node node, bool in_3d, sq_label *label) {
    if (in_3d) {
        const sq_vec3 at = sq3_read_vector_within(node, sq3_label_place(label), SQ_MAX_WANDER);
        label->at = sq_v(at.x, at.y);
        label->z = at.z;
    } else {
        label->at = sq_shorten(sq_read_vector(node, label->at), SQ_MAX_WANDER);
    }
}

static void read_labels(sq_node list, sq_scene *scene) {
    scene->label_count = sq_list_length(list, SQ_MOST_LABELS);
    for (uint32_t i = 0; i < scene->label_count; i++) {
        sq_object object = sq_as_object(sq_item_at(&list, i));
        sq_label *label = &scene->labels[i];
        read_label_place(sq_required(&object, "at"), sq_is_3d(scene), label);
        sq_read_caption(sq_required(&object, "text"), label->text, sizeof label->text);
        sq_warn_of_unknown_keys(&object);
    }
}

static void put_labels(sq_text *text, const sq_scene *scene) {
    sq_open_field(text, "labels", "[");
    for (uint32_t i = 0; i < scene->label_count; i++) {
        sq_open_item(text, "{");
        if (sq_is_3d(scene)) {
            sq3_put_vector_field(text, "at", sq3_label_place(&scene->labels[i]));
        } else {
            sq_put_vector_field(text, "at", scene->labels[i].at);
        }
        sq_put_text_field(text, "text", scene->labels[i].text);
        sq_put(text, "}");
    }
    sq_put(text, "]");
}

void sq_read_rules(sq_object *root, sq_scene *scene) {
    read_player(sq_field(root, "player"), scene, &scene->player);
    read_challenge(sq_field(root, "challenge"), scene, &scene->challenge);
    read_labels(sq_field(root, "labels"), scene);
    scene->plotted_count =
        read_bodies(sq_field(root, "plot"), scene, scene->plotted, SQ_MOST_PLOTTED);
}

void sq_put_rules(sq_text *text, const sq_scene *scene) {
    /* Joints follow the keys even where no body does. */
    if (scene->player.body_count > 0 || scene->player.controls.roll != 0.0f) {
        put_player(text, scene, &scene->player);
    }
    if (scene->challenge.body_count > 0) {
        put_challenge(text, scene, &scene->challenge);
    }
    if (scene->label_count > 0) {
        put_labels(text, scene);
    }
    if (scene->plotted_count > 0) {
        put_bodies(text, "plot", scene, scene->plotted, scene->plotted_count);
    }
}
