#include "scene/liquid_state_json.h"

#include "scene/liquid_kind_json.h"
#include "scene/packed_json.h"

#include <squidge.h>
#include <squidge/state.h>

static const struct {
    const char *key;
    size_t offset;
} motion_parts[] = {{"x", offsetof(sq_liquid_motion, position.x)},
                    {"y", offsetof(sq_liquid_motion, position.y)},
                    {"vx", offsetof(sq_liquid_motion, velocity.x)},
                    {"vy", offsetof(sq_liquid_motion, velocity.y)}};

static sq_column motion_column(uint32_t part) {
    return (sq_column){motion_parts[part].offset, sizeof(sq_liquid_motion), sizeof(float)};
}

/* Returns an array to free, or NULL if it is missing. */
static void *read_array(sq_node node, uint32_t count, sq_column column) {
    void *items = sq_present(node) ? sq_allocate(count, column.stride) : NULL;
    sq_read_packed(node, items, count, column);
    return items;
}

static sq_liquid_motion *read_motions(sq_object *object, uint32_t count) {
    sq_liquid_motion *motions = sq_allocate(count, sizeof *motions);
    for (uint32_t part = 0; part < SQ_COUNT_OF(motion_parts); part++) {
        sq_read_packed(sq_required(object, motion_parts[part].key), motions, count,
                       motion_column(part));
    }
    return motions;
}

/* What a body held is spilt if that body has been taken out of the file. */
static sq_body_id *read_vessels(sq_node node, uint32_t count, const sq_world *world) {
    sq_body_id *vessels = read_array(node, count, SQ_WHOLE_COLUMN(sq_body_id));
    for (uint32_t i = 0; vessels && i < count; i++) {
        if (vessels[i].serial && !sq_body_exists(world, vessels[i])) {
            vessels[i].serial = 0;
        }
    }
    return vessels;
}

/* A ball that has been added to a saved file fills itself, before the rest of the liquid comes. */
static bool set_liquid_and_refill(sq_world *world, const sq_liquid_view *view) {
    sq_world *before = sq_world_liquid(world).count > 0 ? sq_world_copy(world) : NULL;
    bool done = sq_world_set_liquid(world, view);
    for (uint32_t i = 0; before && done && i < sq_world_body_count(world); i++) {
        const sq_body_id id = sq_world_body(world, i);
        sq_liquid liquid;
        if (sq_body_liquid(before, id, &liquid) > 0 && sq_body_liquid(world, id, NULL) == 0) {
            done = sq_fill_body(world, id, &liquid);
        }
    }
    sq_world_destroy(before);
    return done;
}

void sq_read_liquid_state(sq_node node, sq_world *world) {
    static const sq_alias aliases[] = {{"liquids", "kinds"},  {"liquid_count", "kinds"},
                                       {"kinds", "kind"},     {"pressures", "pressure"},
                                       {"serials", "serial"}, {"vessels", "body"}};
    if (node.value && !json_object_get(node.value, "count") && !json_object_get(node.value, "x")) {
        sq_reject(node, "is for the particles of a save; boxes to fill go in a list named liquids");
    }
    sq_object object = sq_as_object(node);
    sq_liquid liquids[SQ_MAX_LIQUIDS];
    const sq_node kinds = sq_required(&object, "kinds");
    sq_liquid_view view = {.liquids = liquids,
                           .liquid_count = sq_list_length(kinds, SQ_MAX_LIQUIDS)};
    for (uint32_t i = 0; i < view.liquid_count; i++) {
        liquids[i] = sq_read_liquid(sq_item_at(&kinds, i));
    }
    const sq_node count = sq_required(&object, "count");
    view.count = (uint32_t)sq_read_double(count, 0.0, 0.0, SQ_MAX_LIQUID_PARTICLES);
    view.still_ticks = (uint32_t)sq_read_double(sq_field(&object, "still"), 0.0, 0.0, SQ_ASLEEP);
    view.last_serial = sq_read_count(sq_field(&object, "last_serial"), view.count);
    view.sound_speed = sq_read_amount(sq_field(&object, "sound_speed"), 0.0f);
    view.motions = read_motions(&object, view.count);
    view.pressures = read_array(sq_field(&object, "pressure"), view.count, SQ_WHOLE_COLUMN(float));
    view.serials = read_array(sq_field(&object, "serial"), view.count, SQ_WHOLE_COLUMN(uint32_t));
    view.kinds = read_array(sq_field(&object, "kind"), view.count, SQ_WHOLE_COLUMN(uint8_t));
    view.vessels = read_vessels(sq_field(&object, "body"), view.count, world);
    if (sq_present(node) && !set_liquid_and_refill(world, &view)) {
        sq_reject_aliased_field(node, sq_world_error(world), aliases, SQ_COUNT_OF(aliases));
    }
    free((void *)view.motions);
    free((void *)view.pressures);
    free((void *)view.serials);
    free((void *)view.kinds);
    free((void *)view.vessels);
    sq_warn_of_unknown_keys(&object);
}

static void put_column(const sq_layout *out, const char *key, const void *items, uint32_t count,
                       sq_column column) {
    sq_break_line(out);
    sq_put_packed_field(out->text, key, items, count, column);
}

static void put_unless_zero(const sq_layout *out, const char *key, const void *items,
                            uint32_t count, sq_column column) {
    const uint8_t *bytes = items;
    for (size_t i = 0; i < count * column.stride; i++) {
        if (bytes[i] != 0) {
            put_column(out, key, items, count, column);
            return;
        }
    }
}

void sq_put_liquid_state(const sq_layout *out, const sq_world *world) {
    sq_text *text = out->text;
    const sq_liquid_view view = sq_world_liquid(world);
    sq_break_line(out);
    sq_open_field(text, "liquid", "{");
    sq_open_field(text, "kinds", "[");
    for (uint32_t i = 0; i < view.liquid_count; i++) {
        sq_put_separator(text);
        sq_put_liquid(text, &view.liquids[i]);
    }
    sq_put(text, "]");
    sq_put_count_field(text, "count", view.count);
    sq_put_count_field(text, "still", view.still_ticks);
    sq_put_count_field(text, "last_serial", view.last_serial);
    sq_put_float_field(text, "sound_speed", view.sound_speed);
    for (uint32_t part = 0; part < SQ_COUNT_OF(motion_parts); part++) {
        put_column(out, motion_parts[part].key, view.motions, view.count, motion_column(part));
    }
    put_column(out, "serial", view.serials, view.count, SQ_WHOLE_COLUMN(uint32_t));
    put_unless_zero(out, "pressure", view.pressures, view.count, SQ_WHOLE_COLUMN(float));
    put_unless_zero(out, "kind", view.kinds, view.count, SQ_WHOLE_COLUMN(uint8_t));
    put_unless_zero(out, "body", view.vessels, view.count, SQ_WHOLE_COLUMN(sq_body_id));
    sq_put(text, "}");
}
