#include "library3d/player.h"

#define ROOM 3.0f /* m from its middle to each side */
enum {
    ROOM_WALLS = 5,
    MOST_BODIES = 9
};

static sq_vec3 within(player *who, float reach) {
    const float x = between(who, -reach, reach);
    const float y = between(who, -reach, reach);
    return xyz(x, y, between(who, -reach, reach));
}

static sq_vec3 in_room(player *who) {
    return plus3(within(who, 1.2f), xyz(0, 1.8f, 0), 1);
}

/* A wild player often goes to one limit or the other. */
static float amount(player *who, float usual, float least, float most) {
    if (who->wild && roll(who, 4) == 0) {
        return roll(who, 2) ? least : most;
    }
    return usual * between(who, 0.5f, 2);
}

static sq_body_id any_body(const sq3_world *world, player *who) {
    return sq3_world_body(world, roll(who, sq3_world_body_count(world)));
}

static sq_item any_particle(const sq3_world *world, player *who) {
    const sq_body_id body = any_body(world, who);
    return part(SQ_ITEM_PARTICLE, body, roll(who, sq3_view_body(world, body).particle_count));
}

static sq_vec3 place_of(const sq3_world *world, sq_item particle) {
    return sq3_view_body(world, particle.body).positions[particle.index];
}

/* It may not exist. The room's walls are spared. */
static sq_item any_item(const sq3_world *world, player *who) {
    sq_item item = any_particle(world, who);
    item.type = (sq_item_type)(SQ_ITEM_BODY + roll(who, 5));
    if (item.type != SQ_ITEM_PARTICLE && item.type != SQ_ITEM_SPRING) {
        item.index = item.type == SQ_ITEM_WALL ? ROOM_WALLS : 0;
    }
    return item;
}

static sq3_body_def any_material(player *who) {
    static const uint32_t pins[] = {0, 3};
    sq3_body_def def = sq3_mesh_defaults().body;
    def.mass = amount(who, 1, SQ_MIN_MASS, SQ_MAX_MASS);
    def.velocity = within(who, amount(who, 2, 0, SQ_MAX_GIVEN_SPEED));
    def.spin = within(who, amount(who, 2, 0, SQ_MAX_SPIN));
    def.stiffness = roll(who, 4) ? SQ_AUTO : amount(who, 200, 0, SQ_MAX_STRENGTH);
    def.tear = roll(who, 2) ? 0 : between(who, 0.02f, 0.4f);
    def.yield = roll(who, 5) ? 0 : 0.05f;
    def.pins = pins;
    def.pin_count = roll(who, 3) ? 0 : COUNT_OF(pins);
    return def;
}

static void add_body(sq3_world *world, player *who) {
    const sq3_body_def body = any_material(who);
    const sq_vec3 at = in_room(who);
    const sq_vec3 turn = within(who, 2);
    const float size = amount(who, 0.3f, SQ_MIN_SIZE, 1);
    const uint32_t more = roll(who, 2);
    switch (roll(who, 5)) {
    case 0:
        (void)sq3_add_ball(world,
                           &(sq3_ball_def){body, at, size, more, SQ_AUTO, 0.2f * (float)more, {0}});
        break;
    case 1:
        (void)sq3_add_jelly(
            world, &(sq3_jelly_def){body, at, {2 * size, 0.6f, 0.6f}, {3 + more, 2, 3}, turn, {0}});
        break;
    case 2:
        (void)sq3_add_blob(world,
                           &(sq3_blob_def){body, at, size, 4 + 12 * more, roll(who, 99), {0}});
        break;
    case 3:
        (void)sq3_add_rope(world, &(sq3_rope_def){body, at, in_room(who), 8, {0}});
        break;
    default:
        (void)sq3_add_cloth(
            world,
            &(sq3_cloth_def){body, at, {3 * size, 1}, {5, 5 + more}, turn, 0.15f, 0.05f, {0}});
    }
}

static void push(sq3_world *world, player *who) {
    const sq_item at = any_particle(world, who);
    const sq_vec3 by = within(who, amount(who, 2, 0, SQ_MAX_STRENGTH));
    const sq_vec3 center = sq3_body_motion(world, at.body).center;
    switch (roll(who, 6)) {
    case 0:
        assert_true(sq3_body_apply_impulse(world, at.body, by));
        break;
    case 1:
        assert_true(sq3_body_apply_angular_impulse(world, at.body, by));
        break;
    case 2:
        assert_true(sq3_particle_apply_impulse(world, at.body, at.index, by));
        break;
    case 3:
        assert_true(sq3_body_set_velocity(world, at.body, within(who, 9)));
        break;
    case 4:
        assert_true(sq3_body_move(world, at.body, plus3(in_room(who), center, -1)));
        break;
    default:
        assert_true(sq3_body_turn(world, at.body, within(who, 3), center));
    }
}

static void use_hand(sq3_world *world, player *who) {
    const sq_item at = any_particle(world, who);
    if (roll(who, 4) == 0) {
        sq3_hand_release(world);
    } else if (roll(who, 2)) {
        assert_true(sq3_hand_grab(world, at.body, place_of(world, at)));
    }
    sq3_hand_move(world, in_room(who));
}

static void cut(sq3_world *world, player *who) {
    const sq_vec3 eye = plus3(in_room(who), xyz(0, 3, 6), 1);
    const sq_vec3 target = place_of(world, any_particle(world, who));
    const sq_vec3 stroke = within(who, 1);
    const sq_vec3 far = plus3(target, plus3(target, eye, -1), 1);
    sq3_world_cut(world, eye, plus3(far, stroke, 2), plus3(far, stroke, -2));
}

static void wire(sq3_world *world, player *who) {
    sq_item ends[2] = {any_particle(world, who)};
    ends[1] = any_particle(world, who);
    switch (roll(who, 3)) {
    case 0:
        (void)sq3_join_particles(world, ends, 2);
        break;
    case 1:
        assert_true(sq3_toggle_pins(world, ends, 2));
        break;
    default:
        assert_true(sq3_grow_particle(world, ends[0],
                                      plus3(place_of(world, ends[0]), within(who, 0.3f), 1)));
    }
}

static void edit(sq3_world *world, player *who) {
    sq_item items[2] = {any_item(world, who)};
    items[1] = any_item(world, who);
    const uint32_t count = 1 + roll(who, 2);
    const uint32_t choice = roll(who, SQ_COLOR + 4);
    switch (roll(who, 4)) {
    case 0:
        (void)sq3_set_property(world, items, count, (sq_property)choice,
                               amount(who, 0.5f, 0, SQ_MAX_STRAIN));
        break;
    case 1:
        (void)sq3_apply_preset(world, items, count, (sq_preset)(choice % SQ_PRESET_COUNT));
        break;
    case 2:
        (void)sq3_copy_items(world, world, items, count, within(who, 0.3f));
        break;
    default:
        (void)sq3_remove_items(world, items, count);
    }
}

static void dress(sq3_world *world, player *who) {
    static const sq_triangle triangles[] = {{{0, 1, 2}}, {{0, 2, 3}}};
    const sq_body_id body = any_body(world, who);
    sq_vec3 points[4];
    for (uint32_t i = 0; i < COUNT_OF(points); i++) {
        points[i] = within(who, 0.3f);
    }
    (void)sq3_body_set_skin(
        world, body,
        &(sq3_skin){
            .points = points, .point_count = 4, .triangles = triangles, .triangle_count = 2});
    assert_true(sq3_body_set_picture(world, body,
                                     sq3_add_picture(world, &(uint8_t){(uint8_t)roll(who, 3)}, 1)));
    (void)sq3_body_set_gas(world, body, amount(who, 30, 0, SQ_MAX_STRENGTH));
}

static void change_scenery(sq3_world *world, player *who) {
    sq3_wall_def wall = sq3_wall_defaults();
    wall.kind = (sq3_wall_kind)(SQ3_SPHERE + roll(who, 3));
    wall.radius = 0.5f;
    wall.turn = within(who, 1);
    wall.bounce = between(who, 0, 1);
    wall.points = (const sq_vec3[]){{-2, 0.2f, -2}, {2, 1, 0}, {-2, 0.2f, 2}};
    wall.point_count = 3;
    wall.triangles = &(const sq_triangle){{0, 1, 2}};
    wall.triangle_count = 1;
    const sq_wall_id old = sq3_world_wall(world, ROOM_WALLS);
    assert_true(old.serial ? sq3_wall_configure(world, old, &wall)
                           : sq3_add_wall(world, &wall).serial);
    sq3_settings settings = sq3_world_settings(world);
    settings.wind = roll(who, 2) ? ORIGIN : within(who, 5);
    settings.gusts = 0.5f;
    settings.integrator = (sq_integrator)roll(who, 2);
    assert_true(sq3_world_configure(world, &settings));
}

void furnish3(sq3_world *world, player *who) {
    static const sq_vec3 normals[ROOM_WALLS] = {
        {0, 1, 0}, {1, 0, 0}, {-1, 0, 0}, {0, 0, 1}, {0, 0, -1}};
    for (uint32_t i = 0; i < ROOM_WALLS; i++) {
        sq3_wall_def wall = sq3_wall_defaults();
        wall.normal = normals[i];
        wall.point = plus3(ORIGIN, normals[i], i == 0 ? 0 : -ROOM);
        assert_true(sq3_add_wall(world, &wall).serial);
    }
    for (uint32_t i = 0; i < 4; i++) {
        add_body(world, who);
    }
}

void make_random_call3(sq3_world *world, player *who) {
    static void (*const moves[])(sq3_world *, player *) = {
        add_body, push, use_hand, cut, cut, wire, edit, edit, dress, change_scenery};
    while (sq3_world_body_count(world) > MOST_BODIES) {
        sq3_remove_body(world, any_body(world, who));
    }
    moves[sq3_world_body_count(world) == 0 ? 0 : roll(who, COUNT_OF(moves))](world, who);
}
