#include "scene/command_json.h"

#include "io/text.h"
#include "io/typed_json.h"
#include "scene/color_json.h"
#include "scene/liquid_kind_json.h"
#include "scene/names.h"
#include "scene/vector3d_json.h"

#include <squidge/limits.h>

typedef enum field_type {
    END,
    VECTOR,
    VECTOR3,
    NUMBER,
    COUNT,
    FLAG,
    CHOICE,
    LIQUID,
    POINTS,
    ITEMS
} field_type;

typedef struct field {
    const char *key;
    field_type type;
    size_t offset; /* in sq_command */
    bool required;
    float low, high;
    sq_names names;
} field;

enum {
    MOST_FIELDS = 7
};

/* clang-format off */
#define PLACE(key, field, required) {key, VECTOR, offsetof(sq_command, field), required, -SQ_MAX_COORDINATE, SQ_MAX_COORDINATE, {0}}
#define AMOUNT(key, field, required, low, high) {key, NUMBER, offsetof(sq_command, field), required, low, high, {0}}
#define ONE_OF(key, names, count) {key, CHOICE, offsetof(sq_command, choice), true, 0, 0, {names, count}}
#define LIST(key, type, required) {key, type, 0, required, 0, 0, {0}}
#define SWITCH(key, field) {key, FLAG, offsetof(sq_command, field), false, 0, 0, {0}}
#define BUTTON(name) SWITCH(#name, controls.name)
#define SIZE(key) AMOUNT(key, size, false, SQ_MIN_SIZE, SQ_MAX_SIZE)
#define AT PLACE("at", at, true)
#define STROKE PLACE("from", at, true), PLACE("to", to, true)
#define REACH AMOUNT("reach", reach, false, 0.0f, SQ_MAX_COORDINATE)
#define SOME_ITEMS LIST("items", ITEMS, true)
#define SEED {"seed", COUNT, offsetof(sq_command, seed), false, 0, 0, {0}}
#define TURN AMOUNT("turn", turn, false, -360.0f, 360.0f)
#define SOME_LIQUID LIST("liquid", LIQUID, false)
#define VELOCITY {"velocity", VECTOR, offsetof(sq_command, to), false, -SQ_MAX_SPEED, SQ_MAX_SPEED, {0}}
#define PLACE3(key, field, required) {key, VECTOR3, offsetof(sq_command, aim.field), required, 0, SQ_MAX_COORDINATE, {0}}
#define BODY(name) {#name, COUNT, offsetof(sq_command, aim.name.serial), false, 0, 0, {0}}
#define AT3 PLACE3("at", at, true)
#define STROKE3 PLACE3("from", at, true), PLACE3("to", to, true)

const char *const sq_verb_names[SQ_VERB_COUNT] = {
    [SQ_DO_GRAB] = "grab", [SQ_DO_MOVE] = "move", [SQ_DO_RELEASE] = "release",
    [SQ_DO_SPAWN] = "spawn", [SQ_DO_DELETE] = "delete", [SQ_DO_PUMP] = "pump",
    [SQ_DO_GRAVITY] = "gravity", [SQ_DO_INTEGRATOR] = "integrator", [SQ_DO_CUT] = "cut",
    [SQ_DO_WALL] = "wall", [SQ_DO_ERASE] = "erase", [SQ_DO_WATER] = "water",
    [SQ_DO_OUTLINE] = "outline", [SQ_DO_TIE] = "tie", [SQ_DO_PARTICLE] = "particle",
    [SQ_DO_SPRING] = "spring", [SQ_DO_PIN] = "pin", [SQ_DO_REMOVE] = "remove",
    [SQ_DO_TRANSFORM] = "transform", [SQ_DO_DUPLICATE] = "duplicate", [SQ_DO_SET] = "set",
    [SQ_DO_PRESET] = "preset", [SQ_DO_STEER] = "steer", [SQ_DO_SENSOR] = "sensor",
    [SQ_DO_ATTRACTOR] = "attractor", [SQ_DO_PLANK] = "plank", [SQ_DO_WHEEL] = "wheel",
    [SQ_DO_POLYGON] = "polygon", [SQ_DO_JOIN] = "join", [SQ_DO_MOTION] = "motion",
    [SQ_DO_HARDEN] = "harden", [SQ_DO_POUR] = "pour", [SQ_DO_FILL] = "fill", [SQ_DO_TAP] = "tap",
    [SQ_DO_DRAIN] = "drain", [SQ_DO_OPEN] = "open", [SQ_DO_CLOSE] = "close", [SQ_DO_MOP] = "mop",
    [SQ_DO_REFILL] = "refill", [SQ_DO_WATER_BALLOON] = "water_balloon"};

static const field fields[SQ_VERB_COUNT][MOST_FIELDS] = {
    [SQ_DO_GRAB]       = {AT, REACH},
    [SQ_DO_MOVE]       = {AT},
    [SQ_DO_SPAWN]      = {ONE_OF("kind", sq_kind_names, SQ_MESH), AT, SEED},
    [SQ_DO_DELETE]     = {AT, REACH},
    [SQ_DO_PUMP]       = {AT, AMOUNT("by", amount, true, 0.0f, 1000.0f), REACH},
    [SQ_DO_GRAVITY]    = {{"to", VECTOR, offsetof(sq_command, to), true, -SQ_MAX_GRAVITY, SQ_MAX_GRAVITY, {0}}},
    [SQ_DO_INTEGRATOR] = {ONE_OF("to", sq_integrator_names, SQ_COUNT_OF(sq_integrator_names))},
    [SQ_DO_CUT]        = {STROKE},
    [SQ_DO_WALL]       = {LIST("points", POINTS, true)},
    [SQ_DO_ERASE]      = {AT, REACH},
    [SQ_DO_WATER]      = {STROKE},
    [SQ_DO_OUTLINE]    = {ONE_OF("kind", sq_kind_names, SQ_ROPE), LIST("points", POINTS, true)},
    [SQ_DO_TIE]        = {STROKE, REACH},
    [SQ_DO_PARTICLE]   = {AT, LIST("items", ITEMS, false)},
    [SQ_DO_SPRING]     = {SOME_ITEMS},
    [SQ_DO_PIN]        = {SOME_ITEMS},
    [SQ_DO_REMOVE]     = {SOME_ITEMS},
    [SQ_DO_TRANSFORM]  = {SOME_ITEMS, PLACE("by", to, false), PLACE("about", at, false), TURN,
                          AMOUNT("scale", amount, false, 0.0078125f, 128.0f)},
    [SQ_DO_DUPLICATE]  = {SOME_ITEMS, PLACE("by", to, false)},
    [SQ_DO_SET]        = {LIST("items", ITEMS, false), ONE_OF("property", sq_property_names, SQ_PROPERTY_COUNT),
                          AMOUNT("value", amount, true, -1e30f, 1e30f)},
    [SQ_DO_PRESET]     = {SOME_ITEMS, ONE_OF("name", sq_preset_names, SQ_PRESET_COUNT)},
    [SQ_DO_STEER]      = {AMOUNT("roll", controls.roll, false, -1.0f, 1.0f), BUTTON(jump), BUTTON(puff), BUTTON(stick)},
    [SQ_DO_SENSOR]     = {STROKE},
    [SQ_DO_ATTRACTOR]  = {AT},
    [SQ_DO_PLANK]      = {STROKE, SIZE("thickness")},
    [SQ_DO_WHEEL]      = {AT, SIZE("radius")},
    [SQ_DO_POLYGON]    = {LIST("points", POINTS, true)},
    [SQ_DO_JOIN]       = {ONE_OF("kind", sq_joint_names, SQ_COUNT_OF(sq_joint_names)), AT, REACH,
                          PLACE("axis", to, false), SWITCH("driven", driven)},
    [SQ_DO_MOTION]     = {SOME_ITEMS, PLACE("velocity", motion.velocity, false),
                          AMOUNT("spin", motion.spin, false, -SQ_MAX_SPIN, SQ_MAX_SPIN),
                          PLACE("about", motion.about, false), PLACE("swing", motion.swing, false),
                          AMOUNT("period", motion.period, false, 0.0f, SQ_MAX_WALL_PERIOD),
                          AMOUNT("belt", motion.belt, false, -SQ_MAX_WALL_SPEED, SQ_MAX_WALL_SPEED)},
    [SQ_DO_HARDEN]     = {SOME_ITEMS, SWITCH("soft", soft)},
    [SQ_DO_POUR]       = {AT, VELOCITY, SIZE("radius"), SOME_LIQUID, AMOUNT("seconds", seconds, false, 0.0f, SQ_LONGEST_POUR)},
    [SQ_DO_FILL]       = {STROKE, SOME_LIQUID},
    [SQ_DO_TAP]        = {AT, VELOCITY, SIZE("width"), SOME_LIQUID},
    [SQ_DO_DRAIN]      = {AT, SIZE("radius")},
    [SQ_DO_OPEN]       = {AT, REACH},
    [SQ_DO_CLOSE]      = {AT, REACH},
    [SQ_DO_REFILL]     = {SOME_ITEMS, SOME_LIQUID},
    [SQ_DO_MOP]        = {AT, SIZE("radius")},
    [SQ_DO_WATER_BALLOON] = {AT, VELOCITY, SIZE("radius"), SOME_LIQUID}};

/* A row that is empty here is as above, if sq3_has_verb. */
static const field fields3d[SQ_VERB_COUNT][MOST_FIELDS] = {
    [SQ_DO_GRAB]       = {BODY(body), AT3, REACH},
    [SQ_DO_MOVE]       = {AT3},
    [SQ_DO_SPAWN]      = {ONE_OF("kind", sq_kind_names, SQ_MESH), AT3, SEED},
    [SQ_DO_DELETE]     = {BODY(body), PLACE3("at", at, false), REACH},
    [SQ_DO_PUMP]       = {BODY(body), PLACE3("at", at, false), AMOUNT("by", amount, true, 0.0f, 1000.0f), REACH},
    [SQ_DO_GRAVITY]    = {{"to", VECTOR3, offsetof(sq_command, aim.to), true, 0, SQ_MAX_GRAVITY, {0}}},
    [SQ_DO_CUT]        = {STROKE3, PLACE3("apex", apex, true)},
    [SQ_DO_WALL]       = {STROKE3},
    [SQ_DO_TIE]        = {STROKE3, BODY(body), BODY(other), REACH},
    [SQ_DO_PARTICLE]   = {AT3, LIST("items", ITEMS, false)},
    [SQ_DO_TRANSFORM]  = {SOME_ITEMS, PLACE3("by", to, false), PLACE3("about", at, false), TURN, PLACE3("axis", axis, false)},
    [SQ_DO_DUPLICATE]  = {SOME_ITEMS, PLACE3("by", to, false)}};
/* clang-format on */

static const field *fields_of(const sq_command *command) {
    const field *solid = fields3d[command->verb];
    return command->in_3d && solid->type != END ? solid : fields[command->verb];
}

static bool is_in_body(sq_item_type type) {
    return type == SQ_ITEM_BODY || type == SQ_ITEM_PARTICLE || type == SQ_ITEM_SPRING;
}

static bool has_index(sq_item_type type) {
    return type != SQ_ITEM_WORLD && type != SQ_ITEM_BODY;
}

/* The type, then the body's id if it has one, then its index if it has one. */
static sq_item read_item(sq_node node) {
    sq_item item = {
        .type = sq_list_length(node, 3) > 0
                    ? (sq_item_type)sq_read_choice(sq_item_at(&node, 0), SQ_NAMES(sq_item_names), 0)
                    : SQ_ITEM_BODY};
    const uint32_t length = 1 + (uint32_t)is_in_body(item.type) + (uint32_t)has_index(item.type);
    if (sq_is_tuple(node, length,
                    "like [\"body\", id], [\"particle\", id, index] or [\"wall\", index]")) {
        item.body.serial = is_in_body(item.type) ? sq_read_count(sq_item_at(&node, 1), 0) : 0;
        item.index = has_index(item.type) ? sq_read_count(sq_item_at(&node, length - 1), 0) : 0;
    }
    return item;
}

static void put_items(sq_text *text, const sq_items *items) {
    sq_open_field(text, "items", "[");
    for (uint32_t i = 0; i < items->count; i++) {
        const sq_item item = items->items[i];
        sq_open_item(text, "[");
        sq_put_quoted(text, sq_item_names[item.type]);
        if (is_in_body(item.type)) {
            sq_put_count_item(text, item.body.serial);
        }
        if (has_index(item.type)) {
            sq_put_count_item(text, item.index);
        }
        sq_put(text, "]");
    }
    sq_put(text, "]");
}

static bool names_a_color(sq_node node, const sq_command *command) {
    double number = 0.0;
    return command->verb == SQ_DO_SET && command->choice == SQ_COLOR &&
           json_is_string(node.value) && !sq_parse_decimal(json_string_value(node.value), &number);
}

static void read_field(const field *form, sq_node node, sq_command *command) {
    void *place = (char *)command + form->offset;
    float *numbers = place;
    uint32_t *count = place;
    switch (form->type) {
    case VECTOR:
        for (uint32_t i = 0; i < 2 && sq_is_pair(node); i++) {
            numbers[i] = (float)sq_read_double(sq_item_at(&node, i), 0.0, form->low, form->high);
        }
        break;
    case VECTOR3:
        *(sq_vec3 *)place = sq3_read_vector_within(node, *(sq_vec3 *)place, form->high);
        break;
    case NUMBER:
        *numbers = names_a_color(node, command)
                       ? (float)(sq_read_color(node) & 0xffffffu)
                       : (float)sq_read_double(node, *numbers, form->low, form->high);
        break;
    case COUNT:
        *count = sq_read_count(node, *count);
        break;
    case FLAG:
        *(bool *)place = sq_read_flag(node, false);
        break;
    case CHOICE:
        *count = sq_read_choice(node, form->names, *count);
        break;
    case LIQUID:
        command->liquid = sq_read_liquid(node);
        break;
    case POINTS:
        command->points.items =
            sq_read_vectors(node, SQ_MOST_COMMAND_POINTS, &command->points.count);
        break;
    case ITEMS:
        for (uint32_t i = 0; i < sq_list_length(node, SQ_MOST_COMMAND_ITEMS); i++) {
            SQ_PUSH(command->items, read_item(sq_item_at(&node, i)));
        }
        break;
    case END:
        break;
    }
}

static void check_3d_command(sq_object *object, sq_verb verb) {
    if (!sq3_has_verb(verb)) {
        sq_reject(sq_field(object, "do"), "%s " SQ3_ONLY_FLAT, sq_verb_names[verb]);
    } else if ((verb == SQ_DO_DELETE || verb == SQ_DO_PUMP) && !sq_field(object, "at").value &&
               !sq_field(object, "body").value) {
        sq_reject(object->node, "needs a body, or a point to be at");
    }
}

sq_command sq_read_command(sq_object *object, bool in_3d) {
    const sq_verb verb =
        (sq_verb)sq_read_choice(sq_required(object, "do"), SQ_NAMES(sq_verb_names), SQ_DO_RELEASE);
    sq_command command = in_3d ? sq3_new_command(verb) : sq_new_command(verb);
    if (in_3d) {
        check_3d_command(object, verb);
    }
    const field *forms = fields_of(&command);
    for (uint32_t i = 0; i < MOST_FIELDS && forms[i].type != END; i++) {
        const field *form = &forms[i];
        read_field(form,
                   form->required ? sq_required(object, form->key) : sq_field(object, form->key),
                   &command);
    }
    return command;
}

static void put_field(sq_text *text, const field *form, const sq_command *command) {
    const void *place = (const char *)command + form->offset;
    switch (form->type) {
    case VECTOR:
        sq_put_vector_field(text, form->key, *(const sq_vec2 *)place);
        break;
    case VECTOR3:
        sq3_put_vector_field(text, form->key, *(const sq_vec3 *)place);
        break;
    case NUMBER:
        sq_put_float_field(text, form->key, *(const float *)place);
        break;
    case COUNT:
        sq_put_count_field(text, form->key, *(const uint32_t *)place);
        break;
    case FLAG:
        sq_put_flag_field(text, form->key, *(const bool *)place);
        break;
    case CHOICE:
        sq_put_text_field(text, form->key, form->names.items[*(const uint32_t *)place]);
        break;
    case LIQUID:
        sq_put_liquid_field(text, form->key, &command->liquid);
        break;
    case POINTS:
        sq_put_key(text, form->key);
        sq_put_vectors(text, command->points.items, command->points.count);
        break;
    case ITEMS:
        put_items(text, &command->items);
        break;
    case END:
        break;
    }
}

void sq_put_command(sq_text *text, const sq_command *command) {
    sq_put_text_field(text, "do", sq_verb_names[command->verb]);
    const field *forms = fields_of(command);
    for (uint32_t i = 0; i < MOST_FIELDS && forms[i].type != END; i++) {
        put_field(text, &forms[i], command);
    }
}
