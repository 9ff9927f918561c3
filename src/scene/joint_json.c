#include "scene/joint_json.h"

#include "scene/angle_json.h"
#include "scene/names.h"
#include "scene/state_json.h"
#include "scene/tags_json.h"

static const char *strength_key(sq_joint_kind kind) {
    return kind == SQ_SLIDER ? "force" : "torque";
}

static void read_bodies(sq_node list, const sq_world *world, sq_joint_def *def) {
    const uint32_t count = sq_list_length(list, 2);
    if (count == 0) {
        sq_reject(list, "needs two bodies, or one to hold to the world");
        return;
    }
    if (count == 2) {
        def->body_a = sq_read_body_index(sq_item_at(&list, 0), world);
    }
    def->body_b = sq_read_body_index(sq_item_at(&list, count - 1), world);
    if (def->body_a.serial == def->body_b.serial) {
        sq_reject(list, "cannot join a body to itself");
    }
}

static float read_travel(sq_node node, sq_joint_kind kind) {
    return kind == SQ_SLIDER ? sq_read_float(node, 0.0f) : sq_read_degrees(node);
}

static void read_limits(sq_object *object, sq_joint_def *def) {
    const sq_node limits = sq_field(object, "limits");
    if (sq_is_tuple(limits, 2, "[lower, upper]")) {
        def->lower = read_travel(sq_item_at(&limits, 0), def->kind);
        def->upper = read_travel(sq_item_at(&limits, 1), def->kind);
    }
    def->limited = sq_read_flag(sq_field(object, "limited"), limits.value != NULL);
    if (def->limited && def->lower > def->upper) {
        sq_reject(limits, "must have the lower one first");
    }
}

static void read_motor(sq_node node, sq_joint_def *def) {
    sq_object motor = sq_as_object(node);
    def->motor_speed = sq_read_float(sq_field(&motor, "speed"), def->motor_speed);
    /* A slider's may go by the name of a hinge's, so that only the kind need be changed. */
    const bool by_torque = !sq_field(&motor, strength_key(def->kind)).value &&
                           sq_field(&motor, "torque").value != NULL;
    def->motor_force =
        (float)sq_read_double(sq_required(&motor, by_torque ? "torque" : strength_key(def->kind)),
                              def->motor_force, 0.0, SQ_MAX_STRENGTH);
    sq_warn_of_unknown_keys(&motor);
}

static void read_state(sq_node node, sq_world *world, sq_joint_id id) {
    sq_object object = sq_as_object(node);
    sq_joint_state state = sq_joint_get_state(world, id);
    const sq_node anchors = sq_field(&object, "anchors");
    for (uint32_t i = 0; i < 2 && sq_is_tuple(anchors, 2, "two points"); i++) {
        state.anchors[i] = sq_read_vector(sq_item_at(&anchors, i), state.anchors[i]);
    }
    state.axis = sq_read_vector(sq_field(&object, "axis"), state.axis);
    state.rotation = sq_read_vector(sq_field(&object, "rotation"), state.rotation);
    state.turned = sq_read_float(sq_field(&object, "turned"), state.turned);
    state.force = sq_read_vector(sq_field(&object, "force"), state.force);
    state.torque = sq_read_float(sq_field(&object, "torque"), state.torque);
    state.motor_force = sq_read_float(sq_field(&object, "motor_force"), state.motor_force);
    state.limit_force = sq_read_float(sq_field(&object, "limit_force"), state.limit_force);
    if (sq_present(node) && !sq_joint_set_state(world, id, &state)) {
        sq_reject_field(node, sq_world_error(world));
    }
    sq_warn_of_unknown_keys(&object);
}

void sq_read_joint(sq_node node, sq_world *world) {
    static const sq_alias aliases[] = {{"point", "at"},
                                       {"lower", "limits[0]"},
                                       {"upper", "limits[1]"},
                                       {"limited", "limits"},
                                       {"motor_speed", "motor.speed"},
                                       {"motor_force", "motor"},
                                       {"breaking_force", "break"}};
    sq_object object = sq_as_object(node);
    sq_joint_def def = sq_joint_defaults();
    def.kind = (sq_joint_kind)sq_read_choice(sq_required(&object, "kind"), SQ_NAMES(sq_joint_names),
                                             def.kind);
    read_bodies(sq_required(&object, "bodies"), world, &def);
    def.point = sq_read_vector(sq_required(&object, "at"), def.point);
    def.axis = sq_read_vector(sq_field(&object, "axis"), def.axis);
    read_limits(&object, &def);
    read_motor(sq_field(&object, "motor"), &def);
    def.breaking_force = sq_read_amount(sq_field(&object, "break"), def.breaking_force);
    def.steering = sq_read_float(sq_field(&object, "steering"), def.steering);
    if (def.steering != 0.0f && !sq_field(&object, "motor").value) {
        sq_warn_at(sq_field(&object, "steering"), "has no effect without a motor");
    }
    const uint64_t data = sq_read_user_data(&object);
    const sq_joint_id id = sq_present(node) ? sq_create_joint(world, &def) : (sq_joint_id){0};
    if (id.serial) {
        (void)sq_joint_set_user_data(world, id, data);
        read_state(sq_field(&object, "state"), world, id);
    } else {
        sq_reject_aliased_field(node, sq_world_error(world), aliases, SQ_COUNT_OF(aliases));
    }
    sq_warn_of_unknown_keys(&object);
}

static void put_limits(sq_text *text, const sq_joint_def *def) {
    void (*const put_travel)(sq_text *, float) =
        def->kind == SQ_SLIDER ? sq_put_float_item : sq_put_degrees_item;
    sq_open_field(text, "limits", "[");
    put_travel(text, def->lower);
    put_travel(text, def->upper);
    sq_put(text, "]");
    if (!def->limited) {
        sq_put_flag_field(text, "limited", false);
    }
}

static void put_state(sq_text *text, const sq_joint_state *state) {
    sq_open_field(text, "state", "{");
    sq_put_key(text, "anchors");
    sq_put_vectors(text, state->anchors, 2);
    sq_put_vector_field(text, "axis", state->axis);
    sq_put_vector_field(text, "rotation", state->rotation);
    sq_put_float_field(text, "turned", state->turned);
    sq_put_vector_field(text, "force", state->force);
    sq_put_float_field(text, "torque", state->torque);
    sq_put_float_field(text, "motor_force", state->motor_force);
    sq_put_float_field(text, "limit_force", state->limit_force);
    sq_put(text, "}");
}

void sq_put_joint(sq_text *text, const sq_world *world, sq_joint_id id) {
    const sq_joint_def def = sq_joint_definition(world, id);
    const sq_joint_def plain = sq_joint_defaults();
    sq_open_item(text, "{");
    sq_put_text_field(text, "kind", sq_joint_names[def.kind]);
    sq_open_field(text, "bodies", "[");
    if (def.body_a.serial) {
        sq_put_count_item(text, sq_body_order(world, def.body_a));
    }
    sq_put_count_item(text, sq_body_order(world, def.body_b));
    sq_put(text, "]");
    sq_put_vector_field(text, "at", def.point);
    if (def.kind == SQ_SLIDER) {
        sq_put_vector_field(text, "axis", def.axis);
    }
    if (def.limited || def.lower != plain.lower || def.upper != plain.upper) {
        put_limits(text, &def);
    }
    if (def.motor_speed != 0.0f || def.motor_force != 0.0f || def.steering != 0.0f) {
        sq_open_field(text, "motor", "{");
        sq_put_float_field(text, "speed", def.motor_speed);
        sq_put_float_field(text, strength_key(def.kind), def.motor_force);
        sq_put(text, "}");
    }
    sq_put_float_unless(text, "break", def.breaking_force, 0.0f);
    sq_put_float_unless(text, "steering", def.steering, 0.0f);
    sq_put_user_data(text, sq_joint_user_data(world, id));
    const sq_joint_state state = sq_joint_get_state(world, id);
    put_state(text, &state);
    sq_put(text, "}");
}
