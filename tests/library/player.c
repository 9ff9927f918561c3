#include "library/player.h"

#include "library/liquids.h"
#include "library/machines.h"

#define ROOM_CATEGORY 0x80000000u /* in every mask, so that no filter lets a body out */
#define PORTABLE 3.0f             /* m: a larger body might not fit where it is taken */

enum {
    MOST_BODIES = 14,
    MOST_SCENERY = 4,
    MOST_LIQUID = 250 /* particles, to keep it quick */
};

uint32_t roll(player *who, uint32_t sides) {
    who->seed = who->seed * 6364136223846793005u + 1442695040888963407u;
    return (uint32_t)((who->seed >> 32u) * sides >> 32u);
}

float between(player *who, float low, float high) {
    return low + (high - low) * (float)roll(who, 1u << 20u) / (float)(1u << 20u);
}

static sq_vec2 in_square(player *who, sq_vec2 center, float half) {
    const float x = between(who, -half, half);
    return xy(center.x + x, center.y + between(who, -half, half));
}

sq_vec2 somewhere(player *who) {
    return in_square(who, xy(0, 7), 3.5f);
}

static sq_vec2 anywhere(player *who) {
    return in_square(who, xy(0, 3), PLAYROOM + 2);
}

static float amount(player *who, float usual, float limit) {
    if (who->wild && roll(who, 4) == 0) {
        return limit / (float)(1u << 6 * roll(who, 5));
    }
    return between(who, 0, usual);
}

static sq_vec2 vector(player *who, float usual, float limit) {
    return in_square(who, xy(0, 0), amount(who, usual, limit));
}

static sq_filter any_filter(player *who) {
    const uint32_t category = 1u << roll(who, 3);
    return (sq_filter){category, roll(who, 8) | ROOM_CATEGORY};
}

static sq_body_id any_body(const sq_world *world, player *who) {
    return sq_world_body(world, roll(who, sq_world_body_count(world)));
}

static sq_item any_particle(const sq_world *world, player *who) {
    const sq_body_id body = any_body(world, who);
    return (sq_item){SQ_ITEM_PARTICLE, body, roll(who, sq_body_particle_count(world, body))};
}

static void add_body(sq_world *world, player *who) {
    const sq_vec2 at = somewhere(who);
    sq_blob_def blob = sq_blob_defaults();
    sq_grid_def cloth = sq_cloth_defaults();
    blob.center = cloth.center = at;
    cloth.columns = cloth.rows = 4;
    sq_body_id body;
    switch (roll(who, 12)) {
    case 0:
        body = sq_add_blob(world, &blob);
        break;
    case 1:
        body = sq_add_cloth(world, &cloth);
        break;
    case 2:
        body = add_rope(world, at, xy(at.x + 2, at.y), 8);
        break;
    case 3:
        body = add_particle(world, at.x, at.y);
        break;
    case 4:
        body = add_frame(world, SQ_JELLY, at.x, at.y);
        break;
    case 5:
        body = add_jelly(world, at.x, at.y);
        break;
    case 6:
    case 7:
        body = add_box(world, at, xy(1.5f, between(who, 0.05f, 1)));
        break;
    case 8:
        body = add_disc(world, at, between(who, 0.1f, 0.7f));
        break;
    case 9:
        body = add_elbow(world, at);
        break;
    default:
        body = add_ball(world, at.x, at.y);
    }
    assert_true(sq_body_watch_contacts(world, body, roll(who, 4) > 0));
}

static void push(sq_world *world, player *who, sq_item it) {
    const sq_vec2 by = vector(who, 10, SQ_MAX_STRENGTH);
    const sq_vec2 at = anywhere(who);
    switch (roll(who, 11)) {
    case 0:
        assert_true(sq_body_apply_force(world, it.body, by));
        break;
    case 1:
        assert_true(sq_body_apply_force_at(world, it.body, by, at));
        break;
    case 2:
        assert_true(sq_body_apply_torque(world, it.body, by.x));
        break;
    case 3:
        assert_true(sq_particle_apply_force(world, it.body, it.index, by));
        break;
    case 4:
        assert_true(sq_body_apply_impulse(world, it.body, by));
        break;
    case 5:
        assert_true(sq_body_apply_impulse_at(world, it.body, by, at));
        break;
    case 6:
        assert_true(sq_body_apply_angular_impulse(world, it.body, by.x));
        break;
    case 7:
        assert_true(sq_particle_apply_impulse(world, it.body, it.index, by));
        break;
    case 8:
        assert_true(sq_particle_set_velocity(world, it.body, it.index, by));
        break;
    case 9:
        assert_true(sq_body_set_spin(world, it.body, amount(who, 9, SQ_MAX_SPIN)));
        break;
    default:
        assert_true(sq_body_set_velocity(world, it.body, vector(who, 9, SQ_MAX_GIVEN_SPEED)));
    }
}

static void carry(sq_world *world, player *who, sq_item it) {
    const sq_box bounds = sq_body_bounds(world, it.body);
    const sq_vec2 center = sq_body_center(world, it.body);
    const sq_vec2 shift = minus(somewhere(who), center);
    const sq_item whole = body_item(it.body);
    if (length(minus(bounds.max, bounds.min)) > PORTABLE) {
        sq_remove_body(world, it.body);
    } else if (roll(who, 2)) {
        assert_true(sq_body_turn(world, it.body, amount(who, 6, SQ_MAX_ANGLE), center));
        assert_true(sq_body_move(world, it.body, shift));
        assert_true(roll(who, 2) || sq_body_move_clear(world, it.body));
    } else if (roll(who, 2)) {
        assert_true(sq_copy_items(world, world, &whole, 1, shift));
    } else {
        const sq_transform change = {center, shift, {0.6f, 0.8f}, between(who, 0.8f, 1.1f)};
        (void)sq_transform_items(world, &whole, 1, &change); /* it may be too small to shrink */
    }
}

static void handle(sq_world *world, player *who, sq_item it) {
    const sq_vec2 at = sq_body_position(world, it.body, it.index);
    switch (roll(who, 6)) {
    case 0:
        assert_int_not_equal(sq_hand_grab(world, at, 0.2f).serial, 0);
        break;
    case 1:
        sq_hand_move(world, anywhere(who));
        break;
    case 2:
        sq_hand_release(world);
        break;
    case 3:
        assert_true(sq_particle_unpin(world, it.body, 0));
        break;
    default:
        assert_true(sq_particle_pin(world, it.body, 0));
        assert_true(sq_particle_move_pin(world, it.body, 0, anywhere(who)));
    }
}

static void change_material(sq_world *world, player *who, sq_item it) {
    sq_material material = sq_body_material(world, it.body);
    switch (roll(who, 7)) {
    case 0:
        material.mass = fmaxf(amount(who, 5, SQ_MAX_MASS) * between(who, 0, 1), SQ_MIN_MASS);
        break;
    case 1:
        material.stiffness = amount(who, 900, SQ_MAX_STRENGTH);
        break;
    case 2:
        material.damping = amount(who, 2, SQ_MAX_STRENGTH);
        break;
    case 3:
        material.tear = amount(who, 1, SQ_MAX_STRAIN);
        break;
    case 4:
        material.yield = amount(who, 0.3f, SQ_MAX_STRAIN);
        break;
    case 5:
        material.lift = amount(who, 1.5f, SQ_MAX_LIFT);
        break;
    default:
        material.calm = amount(who, 9, SQ_MAX_RATE);
        material.friction = amount(who, 1, SQ_MAX_FRICTION);
        material.bounce = between(who, 0, 1);
        material.integrator = (sq_integrator)roll(who, 2);
    }
    assert_true(sq_body_set_material(world, it.body, &material));
}

static void change_drives(sq_world *world, player *who, sq_item it) {
    const sq_body_view view = sq_view_body(world, it.body);
    const float strength = amount(who, 90, SQ_MAX_STRENGTH);
    if (view.spring_count > 0 && roll(who, 2)) {
        const uint32_t index = roll(who, view.spring_count);
        sq_spring_def spring = sq_body_spring(world, it.body, index);
        spring.stiffness = 10.0f * fminf(strength, 0.09f * SQ_MAX_STRENGTH);
        spring.muscle = (sq_muscle){0.3f, amount(who, 3, SQ_MAX_BEAT), 0.25f};
        assert_true(sq_body_set_spring(world, it.body, index, &spring));
    } else if (view.closed && view.kind != SQ_RIGID && roll(who, 2)) {
        assert_true(sq_body_set_gas(world, it.body, strength));
    } else {
        assert_true(sq_body_set_motor(world, it.body, amount(who, 9, SQ_MAX_SPIN), strength));
    }
}

static void tag(sq_world *world, player *who, sq_item it) {
    const uint8_t image[3] = {1, 2, (uint8_t)roll(who, 3)};
    assert_true(sq_body_set_picture(world, it.body, sq_add_picture(world, image, 3), NULL));
    assert_true(sq_body_set_user_data(world, it.body, who->seed));
    assert_true(sq_body_watch_contacts(world, it.body, roll(who, 4) > 0));
    assert_true(roll(who, 2) || sq_body_set_filter(world, it.body, any_filter(who)));
    assert_true(sq_body_wake(world, it.body));
}

static void cut(sq_world *world, player *who, sq_item it) {
    const sq_vec2 center = sq_body_center(world, it.body);
    const sq_vec2 arm = in_square(who, xy(0, 0), 2);
    sq_world_cut(world, minus(center, arm), xy(center.x + arm.x, center.y + arm.y));
}

/* An edit may be refused for what it would make of the body. */
static void edit(sq_world *world, player *who, sq_item it) {
    const sq_item pair[2] = {it, any_particle(world, who)};
    const sq_item wholes[2] = {body_item(it.body), body_item(pair[1].body)};
    const sq_vec2 at = sq_body_position(world, it.body, it.index);
    const sq_item spring = sq_pick_item(world, SQ_ITEM_SPRING, at, 1);
    const sq_property property = (sq_property)roll(who, SQ_CATEGORY);
    switch (roll(who, 8)) {
    case 0:
        (void)sq_join_particles(world, pair, 2);
        break;
    case 1:
        (void)sq_toggle_pins(world, pair, 2);
        break;
    case 2:
        (void)sq_remove_items(world, pair, 2);
        break;
    case 3:
        (void)sq_remove_items(world, &spring, 1);
        break;
    case 4:
        (void)sq_grow_particle(world, it, xy(0.97f * at.x, 0.97f * at.y + 0.3f));
        break;
    case 5:
        (void)sq_apply_preset(world, wholes, 2, (sq_preset)roll(who, SQ_PRESET_COUNT));
        break;
    case 6:
        (void)sq_body_set_rigid(world, it.body, sq_view_body(world, it.body).kind != SQ_RIGID);
        break;
    default:
        (void)sq_set_property(world, wholes, 2, property, between(who, 0.1f, 2));
    }
}

static void change_links(sq_world *world, player *who, sq_item it) {
    const sq_item other = any_particle(world, who);
    const sq_link_id link = sq_world_link(world, roll(who, MOST_SCENERY));
    if (!link.serial) {
        assert_true(add_link(world, it.body, it.index, other.body, other.index).serial ||
                    it.index == other.index);
    } else if (roll(who, 2)) {
        sq_link_def def = sq_link_definition(world, link);
        def.spring.tear = between(who, 0, 0.5f);
        def.spring.muscle = (sq_muscle){0.2f, 1, 0};
        assert_true(sq_link_configure(world, link, &def));
        assert_true(sq_link_set_user_data(world, link, who->seed));
    } else {
        assert_true(sq_remove_link(world, link));
    }
}

static void change_joints(sq_world *world, player *who, sq_item it) {
    const sq_joint_id joint = sq_world_joint(world, roll(who, MOST_SCENERY));
    sq_joint_def def = joint.serial ? sq_joint_definition(world, joint) : sq_joint_defaults();
    if (!joint.serial) {
        const sq_body_id other = any_body(world, who);
        def.kind = (sq_joint_kind)roll(who, 3);
        def.body_a.serial = other.serial == it.body.serial || roll(who, 3) == 0 ? 0 : other.serial;
        def.body_b = it.body;
        def.point = in_square(who, sq_body_center(world, it.body), 0.5f);
        def.axis = xy(1, between(who, -2, 2));
    }
    def.breaking_force = roll(who, 2) ? 0 : amount(who, 200, SQ_MAX_STRENGTH);
    if (def.kind != SQ_WELD) {
        def.limited = roll(who, 2);
        def.lower = -between(who, 0, 1);
        def.upper = amount(who, 1, SQ_MAX_COORDINATE);
        def.motor_speed = amount(who, 5, SQ_MAX_SPEED);
        def.motor_force = roll(who, 2) ? 0 : amount(who, 30, SQ_MAX_STRENGTH);
    }
    if (!joint.serial) {
        assert_true(sq_joint_set_user_data(world, sq_create_joint(world, &def), who->seed));
    } else {
        assert_true(roll(who, 2) ? sq_remove_joint(world, joint)
                                 : sq_joint_configure(world, joint, &def));
    }
}

/* The room stays where it is, but may be a belt. */
static void move_walls(sq_world *world, player *who) {
    const uint32_t index = roll(who, sq_world_wall_count(world));
    const sq_wall_id wall = sq_world_wall(world, index);
    sq_wall_motion motion = {.belt = roll(who, 2) ? 0 : amount(who, 3, SQ_MAX_WALL_SPEED)};
    if (index > 0) {
        motion.about = sq_wall_definition(world, wall).points[0];
        motion.velocity = vector(who, 2, 0.2f * SQ_MAX_WALL_SPEED);
        motion.spin = between(who, -2, 2);
        motion.swing = in_square(who, xy(0, 0), 1);
        motion.period = roll(who, 2) ? 0 : between(who, 1, 4);
    }
    assert_true(sq_wall_set_motion(world, wall, &motion));
    assert_true(index == 0 || roll(who, 2) ||
                sq_wall_move(world, wall, xy(0.05f, 0), 0.01f, motion.about));
}

static void change_walls(sq_world *world, player *who) {
    const sq_wall_id wall = sq_world_wall(world, 1 + roll(who, MOST_SCENERY));
    const sq_vec2 at = somewhere(who);
    const sq_vec2 points[3] = {at, in_square(who, at, 2), {at.x + 2, at.y}};
    if (!wall.serial) {
        assert_true(sq_wall_set_user_data(world, add_segment(world, at, points[1]), who->seed));
    } else if (roll(who, 2)) {
        sq_wall_def def = sq_wall_definition(world, wall);
        assert_true(sq_wall_set_motion(world, wall, &(sq_wall_motion){0}));
        def.points = points;
        def.point_count = 2 + roll(who, 2);
        def.bounce = between(who, 0, 1);
        assert_true(sq_wall_configure(world, wall, &def));
    } else {
        assert_true(roll(who, 2) ? sq_remove_wall(world, wall)
                                 : sq_wall_set_filter(world, wall, any_filter(who)));
    }
}

static void change_regions(sq_world *world, player *who) {
    const sq_vec2 corner = anywhere(who);
    const sq_box box = {corner, {corner.x + 6, corner.y + 4}};
    const sq_water_id water = sq_world_water(world, roll(who, MOST_SCENERY));
    const sq_water_def pool = {.box = box, .density = amount(who, 3, SQ_MAX_DENSITY), .drag = 2};
    if (!water.serial) {
        assert_true(sq_water_set_user_data(world, sq_create_water(world, &pool), who->seed));
    } else {
        assert_true(roll(who, 2) ? sq_remove_water(world, water)
                                 : sq_water_configure(world, water, &pool));
    }
    const sq_sensor_id sensor = sq_world_sensor(world, roll(who, MOST_SCENERY));
    const sq_sensor_def region = {.box = box, .radius = 1, .mask = roll(who, 8)};
    if (!sensor.serial) {
        assert_true(sq_sensor_set_user_data(world, add_sensor(world, box, 0), who->seed));
    } else {
        assert_true(roll(who, 2) ? sq_remove_sensor(world, sensor)
                                 : sq_sensor_configure(world, sensor, &region));
    }
}

static void change_attractors(sq_world *world, player *who) {
    const sq_attractor_id id = sq_world_attractor(world, roll(who, MOST_SCENERY));
    sq_attractor_def def = sq_attractor_defaults();
    def.position = anywhere(who);
    def.strength = amount(who, 30, SQ_MAX_PULL) - 10;
    def.falloff = amount(who, 2, SQ_MAX_FALLOFF);
    def.stiffness = amount(who, 2, SQ_MAX_STRENGTH);
    def.damping = amount(who, 1, SQ_MAX_STRENGTH);
    def.mask = roll(who, 8);
    if (sq_world_body_count(world) > 0 && roll(who, 2)) {
        const sq_item mount = any_particle(world, who);
        def.body = mount.body;
        def.particle = mount.index;
    }
    if (!id.serial) {
        assert_true(sq_create_attractor(world, &def).serial);
    } else {
        assert_true(roll(who, 2) ? sq_remove_attractor(world, id)
                                 : sq_attractor_configure(world, id, &def));
    }
}

static void change_stickiness(sq_world *world, player *who) {
    const sq_wall_id id = sq_world_wall(world, roll(who, sq_world_wall_count(world)));
    sq_wall_def def = sq_wall_definition(world, id);
    def.stickiness = amount(who, 9, SQ_MAX_STRENGTH);
    def.tack = amount(who, 1, SQ_MAX_STRENGTH);
    def.repulsion = def.points ? 0 : amount(who, 9, SQ_MAX_PULL);
    def.falloff = amount(who, 2, SQ_MAX_FALLOFF);
    assert_true(sq_wall_configure(world, id, &def));
}

static void change_beads(sq_world *world, player *who, sq_item particle) {
    const sq_body_view body = sq_view_body(world, particle.body);
    sq_bead beads[256];
    if (body.particles.count > COUNT_OF(beads)) {
        return;
    }
    for (uint32_t i = 0; i < body.particles.count; i++) {
        beads[i].radius = between(who, 0, 0.3f);
        beads[i].bounce = between(who, 0, 1);
    }
    assert_true(sq_body_set_beads(world, body.id, beads, roll(who, 4) > 0) == !body.closed);
}

/* Few enough kinds to be under the limit, but for those that edits make. */
static sq_liquid any_liquid(player *who) {
    const sq_liquid kinds[] = {
        {.spacing = 0.2f, .density = 2.5f},
        {.spacing = 0.15f, .density = 1, .viscosity = 0.3f, .color = 1},
        {.spacing = 0.3f, .density = SQ_MAX_DENSITY},
        {.spacing = 0.1f, .density = SQ_MIN_LIQUID_DENSITY, .viscosity = SQ_MAX_VISCOSITY}};
    return kinds[roll(who, who->wild ? 4 : 2)];
}

/* Any of these may be refused for the kinds that there already are. */
static void add_liquid(sq_world *world, player *who) {
    const sq_liquid liquid = any_liquid(who);
    const sq_vec2 at = somewhere(who);
    const sq_vec2 velocity = vector(who, 5, SQ_MAX_GIVEN_SPEED);
    switch (roll(who, 4)) {
    case 0:
        (void)sq_fill_box(world, &liquid, box_of(at.x, at.y, at.x + 1, at.y + 1), velocity);
        break;
    case 1:
        (void)sq_pour(world, &liquid, at, between(who, 0, 0.7f), velocity);
        break;
    case 2:
        (void)sq_fill_body(world, add_ball(world, at.x, at.y), &liquid);
        break;
    default:
        (void)add_water_balloon(world, at, between(who, 0.1f, 0.3f));
    }
}

static void change_taps_and_drains(sq_world *world, player *who) {
    const sq_tap_id tap = sq_world_tap(world, roll(who, 2));
    sq_tap_def def = sq_tap_defaults();
    def.liquid = any_liquid(who);
    def.position = somewhere(who);
    def.velocity = vector(who, 5, 0.5f * SQ_MAX_SPEED);
    def.width = between(who, 0.01f, 0.5f);
    if (!tap.serial) {
        (void)sq_create_tap(world, &def);
    } else {
        (void)(roll(who, 2) ? sq_remove_tap(world, tap) : sq_tap_configure(world, tap, &def));
    }
    const sq_drain_id drain = sq_world_drain(world, roll(who, 2));
    const sq_vec2 at = anywhere(who);
    assert_true(drain.serial ? sq_remove_drain(world, drain)
                             : add_drain(world, at, between(who, 0.1f, 2)).serial > 0);
}

static void change_settings(sq_world *world, player *who) {
    sq_settings settings = sq_world_settings(world);
    settings.gravity.y = -amount(who, 20, SQ_MAX_GRAVITY);
    settings.wind = roll(who, 3) ? xy(0, 0) : vector(who, 9, SQ_MAX_SPEED);
    settings.gusts = between(who, 0, 1);
    settings.integrator = roll(who, 4) ? SQ_EULER : SQ_HEUN;
    assert_true(sq_world_configure(world, &settings));
}

void furnish(sq_world *world, player *who) {
    assert_true(sq_wall_set_filter(world, add_room(world, PLAYROOM),
                                   (sq_filter){ROOM_CATEGORY, SQ_ALL_CATEGORIES}));
    for (uint32_t i = 0; i < 5; i++) {
        add_body(world, who);
    }
}

void make_random_call(sq_world *world, player *who) {
    void (*const on_world[])(sq_world *, player *) = {
        add_body,          add_body,          change_walls, change_regions, change_settings,
        change_attractors, change_stickiness, move_walls,   add_liquid,     change_taps_and_drains};
    void (*const on_particle[])(sq_world *, player *, sq_item) = {
        push, push, push, carry,        handle,       handle,        change_material, change_drives,
        tag,  cut,  edit, change_links, change_beads, change_joints, change_joints};
    if (sq_world_body_count(world) > MOST_BODIES) {
        sq_remove_body(world, any_body(world, who));
    }
    if (liquid_count(world) > MOST_LIQUID) {
        (void)sq_mop(world, anywhere(who), PLAYROOM);
        (void)sq_fill_body(world, any_body(world, who), NULL);
    }
    if (sq_world_body_count(world) == 0 || roll(who, 4) == 0) {
        on_world[roll(who, COUNT_OF(on_world))](world, who);
    } else {
        const sq_item particle = any_particle(world, who);
        on_particle[roll(who, COUNT_OF(on_particle))](world, who, particle);
    }
}
