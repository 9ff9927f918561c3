/* The monkey with the tools for liquid. */
#include "monkey/monkey.h"

enum {
    ENOUGH_LIQUID = 700, /* particles; past this it only takes some away */
    MOST_TAPS = 3,
    MOST_DRAINS = 2
};

static void add_moving_wall(sq_world *world, const sq_vec2 *points, uint32_t count,
                            const sq_wall_motion *motion) {
    sq_wall_def wall = sq_wall_defaults();
    wall.points = points;
    wall.point_count = count;
    (void)sq_wall_set_motion(world, sq_create_wall(world, &wall), motion);
}

static void fill_square(monkey *player, sq_vec2 middle, float spacings) {
    sq_liquid water = sq_liquid_defaults();
    water.spacing = player->spacing;
    (void)sq_fill_box(player->session.scene.world, &water,
                      sq_box_around(middle, 0.5f * spacings * water.spacing),
                      any_offset(&player->random, 0.0f, 10.0f));
}

/* A funnel of as little as 4 degrees, which may be shaken. */
static void add_funnel(monkey *player) {
    const sq_vec2 tip = {between(player, -7.0f, 7.0f), between(player, 1.5f, 5.0f)};
    const float height = 30.0f * player->spacing;
    const float half_width = height * between(player, 0.035f, 0.6f);
    const sq_vec2 points[] = {
        {tip.x - half_width, tip.y + height}, tip, {tip.x + half_width, tip.y + height}};
    sq_wall_motion motion = {0};
    if (one_in(player, 2)) {
        motion.swing = any_offset(&player->random, 0.1f, 1.0f);
        motion.period = between(player, 0.5f, 2.0f);
    }
    add_moving_wall(player->session.scene.world, points, SQ_COUNT_OF(points), &motion);
    fill_square(player, sq_v(tip.x, tip.y + 0.8f * height), 12.0f);
}

/* A closed triangle that turns, with liquid inside it and out. */
static void add_churn(monkey *player) {
    const sq_vec2 middle = {between(player, -6.0f, 6.0f), between(player, 3.0f, 10.0f)};
    const float size = 12.0f * player->spacing;
    sq_vec2 points[4];
    for (uint32_t i = 0; i < 3; i++) {
        const float turns = ((float)i + between(player, -0.2f, 0.2f)) / 3.0f;
        points[i] = sq_add_scaled(middle, sq_direction(turns), size);
    }
    points[3] = points[0];
    const sq_wall_motion motion = {.spin = between(player, -6.0f, 6.0f), .about = middle};
    add_moving_wall(player->session.scene.world, points, SQ_COUNT_OF(points), &motion);
    fill_square(player, middle, 12.0f);
}

void monkey_flood(monkey *player) {
    static const float spacings[] = {0.05f, 0.1f, 0.15f, 0.2f, 0.2f};
    sq_scene *scene = &player->session.scene;
    sq_settings settings = sq_world_settings(scene->world);
    settings.bounds = sq_box_grow(scene->view, 5.0f);
    (void)sq_world_configure(scene->world, &settings);
    player->spacing = spacings[roll(&player->random, SQ_COUNT_OF(spacings))];
    add_funnel(player);
    add_churn(player);
}

/* Mostly where it will meet something. */
static sq_vec2 wet_spot(monkey *player) {
    const sq_liquid_view liquid = sq_world_liquid(player->session.scene.world);
    const uint32_t die = roll(&player->random, 5);
    if (die < 2 && liquid.count > 0) {
        return sq_round_point(liquid.motions[roll(&player->random, liquid.count)].position);
    }
    return die < 4 ? spot_on_a_body(player) : any_spot(&player->random);
}

static sq_command any_source(monkey *player) {
    static const sq_verb verbs[] = {SQ_DO_POUR, SQ_DO_POUR,          SQ_DO_FILL,
                                    SQ_DO_TAP,  SQ_DO_WATER_BALLOON, SQ_DO_WATER_BALLOON};
    sq_command command = sq_new_command(verbs[roll(&player->random, SQ_COUNT_OF(verbs))]);
    if (command.verb == SQ_DO_TAP && sq_world_tap_count(player->session.scene.world) >= MOST_TAPS) {
        command.verb = SQ_DO_POUR;
    }
    command.liquid = sq_named_liquid((sq_liquid_name)roll(&player->random, SQ_LIQUID_NAME_COUNT));
    command.liquid.spacing = player->spacing * (one_in(player, 5) ? 0.75f : 1.0f);
    command.at = wet_spot(player);
    command.to =
        sq_round_point(any_offset(&player->random, 0.5f, one_in(player, 4) ? 60.0f : 8.0f));
    command.size = command.liquid.spacing * between(player, 1.0f, 4.0f);
    command.seconds = between(player, 0.05f, 0.4f);
    if (command.verb == SQ_DO_FILL) {
        command.to = sq_round_point(sq_add(
            command.at, sq_scale(any_offset(&player->random, 8.0f, 20.0f), player->spacing)));
    } else if (command.verb == SQ_DO_WATER_BALLOON) {
        command.size = sq_max(command.liquid.spacing * between(player, 3.0f, 5.0f), 0.25f);
    }
    return command;
}

static sq_command turn_any_tap(monkey *player, sq_verb verb) {
    const sq_world *world = player->session.scene.world;
    const sq_tap_id tap = sq_world_tap(world, roll(&player->random, sq_world_tap_count(world)));
    sq_command command = sq_new_command(verb);
    command.at = sq_tap_definition(world, tap).position;
    return command;
}

/* A body that is dropped into liquid, or a blade that is drawn through it. */
static sq_command any_intrusion(monkey *player) {
    static const sq_verb verbs[] = {SQ_DO_SPAWN, SQ_DO_PLANK, SQ_DO_WHEEL, SQ_DO_CUT};
    sq_command command = sq_new_command(verbs[roll(&player->random, SQ_COUNT_OF(verbs))]);
    command.at = wet_spot(player);
    command.to = sq_round_point(sq_add(command.at, any_offset(&player->random, 0.5f, 3.0f)));
    command.choice = roll(&player->random, SQ_CLOTH);
    command.size = command.verb == SQ_DO_PLANK && one_in(player, 2) ? 0.02f : command.size;
    return command;
}

sq_command any_plumbing(monkey *player) {
    const sq_world *world = player->session.scene.world;
    const bool flooded = sq_world_liquid(world).count > ENOUGH_LIQUID;
    const uint32_t die = roll(&player->random, 20);
    if (die < 12 && !flooded) {
        return any_source(player);
    }
    if (die < 14 && sq_world_tap_count(world) > 0 && (die >= 12 || die % 2)) {
        return turn_any_tap(player, flooded || die == 12 ? SQ_DO_CLOSE : SQ_DO_OPEN);
    }
    if (die >= 16 && die < 19) {
        return any_intrusion(player);
    }
    sq_command command = sq_new_command(SQ_DO_MOP);
    command.at = wet_spot(player);
    command.size = player->spacing * between(player, 2.0f, 6.0f);
    if (die == 14 && sq_world_drain_count(world) < MOST_DRAINS) {
        command.verb = SQ_DO_DRAIN;
    } else if (die == 19) {
        command.verb = SQ_DO_ERASE;
        command.reach = 0.5f;
    }
    return command;
}

void monkey_stem_flood(monkey *player) {
    const sq_world *world = player->session.scene.world;
    if (sq_world_liquid(world).count <= ENOUGH_LIQUID) {
        return;
    }
    for (uint32_t i = 0; i < sq_world_tap_count(world); i++) {
        if (sq_tap_definition(world, sq_world_tap(world, i)).open) {
            sq_command close = sq_new_command(SQ_DO_SET);
            SQ_PUSH(close.items, (sq_item){SQ_ITEM_TAP, {0}, i});
            close.choice = SQ_IS_OPEN;
            close.amount = 0.0f;
            (void)sq_session_do(&player->session, &close);
            sq_free_command(&close);
        }
    }
}
