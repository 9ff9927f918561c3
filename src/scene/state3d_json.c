#include "scene/state3d_json.h"

#include "io/base64.h"
#include "scene/vector3d_json.h"

static bool read_progress(sq_node node, sq3_world *world) {
    sq_text progress = {0};
    if (!sq_decode_base64(sq_read_string(node, ""), &progress)) {
        sq_reject(node, "must be base64, as a save writes it; it may be left out");
    }
    const bool restored =
        sq_present(node) && sq3_world_restore_progress(world, progress.bytes, progress.size);
    if (sq_present(node) && !restored) {
        sq_warn_at(node, "is left out, so the run will not go on exactly as it would have (%s)",
                   sq3_world_error(world));
    }
    free(progress.bytes);
    return restored;
}

void sq3_read_state(sq_object *root, sq3_world *world) {
    const bool restored = read_progress(sq_field(root, "state"), world);
    sq_object hand = sq_as_object(sq_field(root, "hand"));
    const sq_body_id body = {sq_read_count(sq_required(&hand, "body"), 0)};
    const sq_vec3 grip = sq3_read_vector(sq_required(&hand, "at"), (sq_vec3){0});
    const sq_vec3 cursor = sq3_read_vector(sq_required(&hand, "to"), (sq_vec3){0});
    if (!restored && sq_present(hand.node) && sq3_hand_grab(world, body, grip)) {
        sq3_hand_move(world, cursor);
    }
    sq_warn_of_unknown_keys(&hand);
}

void sq3_put_state(sq_text *text, const sq3_world *world) {
    const sq3_hand_view hand = sq3_view_hand(world);
    if (hand.body.serial) {
        sq_open_field(text, "hand", "{");
        sq_put_count_field(text, "body", hand.body.serial);
        sq3_put_vector_field(text, "at", hand.grip);
        sq3_put_vector_field(text, "to", hand.cursor);
        sq_put(text, "}");
    }
    const size_t size = sq3_world_save_progress(world, NULL, 0);
    uint8_t *progress = sq_resize(NULL, size, 1);
    (void)sq3_world_save_progress(world, progress, size);
    sq_open_field(text, "state", "\"");
    sq_put_base64(text, progress, (uint32_t)size);
    sq_put(text, "\"");
    free(progress);
}
