#include "scene/plumbing_json.h"

#include "scene/liquid_kind_json.h"
#include "scene/tags_json.h"

static void reject_def(sq_node node, const sq_world *world) {
    static const sq_alias aliases[] = {{"position", "at"}};
    sq_reject_aliased_field(node, sq_world_error(world), aliases, SQ_COUNT_OF(aliases));
}

static void read_tap(sq_node node, sq_world *world) {
    sq_object object = sq_as_object(node);
    sq_tap_def def = sq_tap_defaults();
    def.position = sq_read_vector(sq_required(&object, "at"), def.position);
    def.velocity = sq_read_vector(sq_field(&object, "velocity"), def.velocity);
    def.width = sq_read_amount(sq_field(&object, "width"), def.width);
    def.open = sq_read_flag(sq_field(&object, "open"), def.open);
    def.phase = sq_read_amount(sq_field(&object, "phase"), def.phase);
    def.liquid = sq_read_liquid_keys(&object);
    const uint64_t data = sq_read_user_data(&object);
    const sq_tap_id id = sq_present(node) ? sq_create_tap(world, &def) : (sq_tap_id){0};
    if (!id.serial || !sq_tap_set_user_data(world, id, data)) {
        reject_def(node, world);
    }
    sq_warn_of_unknown_keys(&object);
}

static void put_tap(sq_text *text, const sq_world *world, sq_tap_id id) {
    const sq_tap_def def = sq_tap_definition(world, id);
    sq_open_item(text, "{");
    sq_put_vector_field(text, "at", def.position);
    sq_put_vector_field(text, "velocity", def.velocity);
    sq_put_float_field(text, "width", def.width);
    sq_put_flag_field(text, "open", def.open);
    sq_put_float_unless(text, "phase", def.phase, sq_tap_defaults().phase);
    sq_put_liquid_field(text, "liquid", &def.liquid);
    sq_put_user_data(text, sq_tap_user_data(world, id));
    sq_put(text, "}");
}

static void read_drain(sq_node node, sq_world *world) {
    sq_object object = sq_as_object(node);
    sq_drain_def def = sq_drain_defaults();
    def.position = sq_read_vector(sq_required(&object, "at"), def.position);
    def.radius = sq_read_amount(sq_field(&object, "radius"), def.radius);
    const uint64_t data = sq_read_user_data(&object);
    const sq_drain_id id = sq_present(node) ? sq_create_drain(world, &def) : (sq_drain_id){0};
    if (!id.serial || !sq_drain_set_user_data(world, id, data)) {
        reject_def(node, world);
    }
    sq_warn_of_unknown_keys(&object);
}

static void put_drain(sq_text *text, const sq_world *world, sq_drain_id id) {
    const sq_drain_def def = sq_drain_definition(world, id);
    sq_open_item(text, "{");
    sq_put_vector_field(text, "at", def.position);
    sq_put_float_field(text, "radius", def.radius);
    sq_put_user_data(text, sq_drain_user_data(world, id));
    sq_put(text, "}");
}

static sq_stream read_stream(sq_node node) {
    sq_object object = sq_as_object(node);
    sq_stream stream = {.flowing = sq_present(node)};
    stream.at = sq_read_vector(sq_required(&object, "at"), stream.at);
    stream.velocity = sq_read_vector(sq_required(&object, "velocity"), stream.velocity);
    stream.radius = (float)sq_read_double(sq_required(&object, "radius"), 0.0, 0.0, SQ_MAX_SIZE);
    stream.liquid = sq_read_liquid(sq_field(&object, "liquid"));
    stream.ticks_left = sq_read_count(sq_field(&object, "ticks"), 0);
    sq_warn_of_unknown_keys(&object);
    return stream;
}

static void put_stream(sq_text *text, const sq_stream *stream) {
    sq_open_field(text, "stream", "{");
    sq_put_vector_field(text, "at", stream->at);
    sq_put_vector_field(text, "velocity", stream->velocity);
    sq_put_float_field(text, "radius", stream->radius);
    sq_put_liquid_field(text, "liquid", &stream->liquid);
    sq_put_count_field(text, "ticks", stream->ticks_left);
    sq_put(text, "}");
}

void sq_read_plumbing(sq_object *root, sq_scene *scene) {
    const sq_node taps = sq_field(root, "taps");
    for (uint32_t i = 0; i < sq_list_length(taps, SQ_MAX_TAPS); i++) {
        read_tap(sq_item_at(&taps, i), scene->world);
    }
    const sq_node drains = sq_field(root, "drains");
    for (uint32_t i = 0; i < sq_list_length(drains, SQ_MAX_DRAINS); i++) {
        read_drain(sq_item_at(&drains, i), scene->world);
    }
    scene->stream = read_stream(sq_field(root, "stream"));
}

void sq_put_plumbing(const sq_layout *out, const sq_scene *scene) {
    const sq_world *world = scene->world;
    if (sq_world_tap_count(world) > 0) {
        sq_open_list(out, "taps");
        for (uint32_t i = 0; i < sq_world_tap_count(world); i++) {
            sq_break_line(out);
            put_tap(out->text, world, sq_world_tap(world, i));
        }
        sq_put(out->text, "]");
    }
    if (sq_world_drain_count(world) > 0) {
        sq_open_list(out, "drains");
        for (uint32_t i = 0; i < sq_world_drain_count(world); i++) {
            sq_break_line(out);
            put_drain(out->text, world, sq_world_drain(world, i));
        }
        sq_put(out->text, "]");
    }
    if (scene->stream.flowing) {
        sq_break_line(out);
        put_stream(out->text, &scene->stream);
    }
}
