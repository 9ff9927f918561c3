#include "base/portable.h"
#include "view/parts.h"

#define MIST_LIFE 0.55f  /* s */
#define SHRED_LIFE 0.4f  /* s */
#define SNAP_TIME 0.035f /* s in which a shred loses half of its stretch */
#define CARRIED 0.25f    /* share of its velocity that such light things keep in the air */

enum {
    LONGEST_GAP = 16, /* ticks between frames; after more, the player has jumped in time */
    SHREDS = 6,
    SHRED_POINTS = SQ_SKIN_POINTS / SHREDS + 1,
    MIST_DROPS = 4 * SQ_SKIN_POINTS
};

static sq_seen_balloon observe(const sq_painter *painter, const sq_body_view *body) {
    sq_seen_balloon seen = {.id = body->id,
                            .tick = painter->options.tick,
                            .center = sq_body_center(painter->world, body->id),
                            .rubber = sq_body_color(body)};
    for (uint32_t i = 0; i < SQ_SKIN_POINTS; i++) {
        const float along = (float)(i * body->outline_count) / SQ_SKIN_POINTS;
        const sq_edge edge = body->edges[(uint32_t)along];
        const sq_vec2 *positions = body->particles.positions;
        seen.skin[i] = sq_sub(sq_lerp(positions[edge.a], positions[edge.b], along - floorf(along)),
                              seen.center);
        seen.velocity =
            sq_add_scaled(seen.velocity, body->particles.velocities[edge.a], 1.0f / SQ_SKIN_POINTS);
    }
    return seen;
}

/* One that was undone, or left the world, leaves no liquid where it was. */
static bool find_spill(const sq_world *world, sq_seen_balloon *seen) {
    const sq_liquid_view liquid = sq_world_liquid(world);
    const sq_box skin = sq_box_of_points(seen->skin, SQ_SKIN_POINTS);
    float nearest = 0.3f * sq_box_longer_side(skin);
    bool found = false;
    for (uint32_t i = 0; i < liquid.count; i++) {
        const float distance = sq_distance(liquid.motions[i].position, seen->center);
        if (distance < nearest && !liquid.vessels[i].serial) {
            nearest = distance;
            seen->liquid = sq_liquid_color(&liquid.liquids[liquid.kinds[i]]);
            found = true;
        }
    }
    return found;
}

static void notice_bursts(sq_painter *painter) {
    sq_bursts *bursts = &painter->bursts;
    const uint64_t tick = painter->options.tick;
    for (uint32_t i = 0; i < bursts->whole.count; i++) {
        sq_seen_balloon seen = bursts->whole.items[i];
        if (tick > seen.tick && tick - seen.tick <= LONGEST_GAP &&
            !sq_body_exists(painter->world, seen.id) && find_spill(painter->world, &seen)) {
            SQ_PUSH(bursts->burst, seen);
        }
    }
    bursts->whole.count = 0;
    for (uint32_t i = 0; i < painter->visible.count; i++) {
        if (sq_holds_liquid(painter, &painter->visible.items[i])) {
            SQ_PUSH(bursts->whole, observe(painter, &painter->visible.items[i]));
        }
    }
}

/* Where a thing that was thrown has got to. */
static sq_vec2 fly(const sq_painter *painter, sq_vec2 start, sq_vec2 velocity, float age) {
    const sq_vec2 gravity = sq_world_settings(painter->world).gravity;
    return sq_add_scaled(start, sq_add_scaled(velocity, gravity, 0.5f * age), age);
}

static bool is_in_the_clear(const sq_painter *painter, const sq_seen_balloon *seen, sq_vec2 place) {
    const sq_ray ray = sq_ray_between(seen->center, place);
    return sq_world_cast_ray(painter->world, &ray).fraction >= 1.0f;
}

static void paint_mist(const sq_painter *painter, const sq_seen_balloon *seen, float age) {
    const sq_camera *camera = &painter->options.camera;
    const sq_vec2 carried = sq_scale(seen->velocity, CARRIED);
    sq_random random = {seen->id.serial};
    for (uint32_t i = 0; i < MIST_DROPS; i++) {
        const uint32_t k = i % SQ_SKIN_POINTS;
        const sq_vec2 arm = sq_lerp(seen->skin[k], seen->skin[(k + 1) % SQ_SKIN_POINTS],
                                    sq_random_between(&random, 0.0f, 1.0f));
        const sq_vec2 way = sq_rotate(arm, sq_direction(sq_random_between(&random, -0.07f, 0.07f)));
        const float vigour = sq_random_between(&random, 0.0f, 1.0f);
        const sq_vec2 velocity = sq_add_scaled(carried, way, 2.0f + 9.0f * vigour * vigour);
        const float left = 1.0f - age / (MIST_LIFE * sq_random_between(&random, 0.5f, 1.0f));
        const sq_vec2 place = fly(painter, sq_add_scaled(seen->center, arm, 0.95f), velocity, age);
        if (left > 0.0f && is_in_the_clear(painter, seen, place)) {
            const float radius =
                (0.05f - 0.025f * vigour) * sq_length(arm) * camera->zoom * sqrtf(left);
            const sq_vec2 along = sq_unit_or(sq_v(velocity.x, -velocity.y), sq_v(1.0f, 0.0f));
            sq_draw_ellipse(painter->list, sq_to_screen(camera, place),
                            sq_scale(along, (1.0f + left) * radius), radius,
                            sq_fade(sq_lighten(seen->liquid, 0.4f + 0.5f * vigour), radius));
        }
    }
}

/* Each stretch of the skin snaps back to its middle, curls, and tumbles away. */
static void paint_shreds(const sq_painter *painter, const sq_seen_balloon *seen, float age) {
    const sq_camera *camera = &painter->options.camera;
    const float stretch = exp2f(-age / SNAP_TIME);
    const float left = 1.0f - age / SHRED_LIFE;
    const sq_vec2 carried = sq_scale(seen->velocity, CARRIED);
    sq_random random = {seen->id.serial};
    for (uint32_t shred = 0; left > 0.0f && shred < SHREDS; shred++) {
        const uint32_t first = shred * (SHRED_POINTS - 1);
        const sq_vec2 arm = seen->skin[first + SHRED_POINTS / 2];
        const sq_vec2 velocity =
            sq_add_scaled(carried, arm, sq_random_between(&random, 3.0f, 7.0f));
        const sq_vec2 turn = sq_direction(age * sq_random_between(&random, -3.0f, 3.0f));
        const sq_vec2 place = fly(painter, sq_add(seen->center, arm), velocity, age);
        bool clear = true;
        sq_vec2 points[SHRED_POINTS];
        for (uint32_t i = 0; i < SHRED_POINTS; i++) {
            const sq_vec2 offset = sq_sub(seen->skin[(first + i) % SQ_SKIN_POINTS], arm);
            const float curl =
                (1.0f - stretch) * sq_length_squared(offset) / sq_length_squared(arm);
            const sq_vec2 shrunk =
                sq_add_scaled(sq_scale(offset, 0.3f + 0.7f * stretch), arm, -0.3f * curl);
            const sq_vec2 point = sq_add(place, sq_rotate(shrunk, turn));
            clear = clear && is_in_the_clear(painter, seen, point);
            points[i] = sq_to_screen(camera, point);
        }
        if (clear) {
            sq_draw_path(painter->list, points, SHRED_POINTS, false,
                         (0.11f - 0.06f * stretch) * sq_length(arm) * camera->zoom,
                         sq_fade(seen->rubber, 3.0f * left));
        }
    }
}

void sq_paint_bursts(sq_painter *painter) {
    sq_bursts *bursts = &painter->bursts;
    const sq_view_options *options = &painter->options;
    notice_bursts(painter);
    uint32_t kept = 0;
    for (uint32_t i = 0; i < bursts->burst.count; i++) {
        const sq_seen_balloon seen = bursts->burst.items[i];
        if (options->tick <= seen.tick || sq_body_exists(painter->world, seen.id)) {
            continue; /* rewound */
        }
        const float age =
            ((float)(options->tick - seen.tick - 1) + options->blend) / SQ_TICKS_PER_SECOND;
        if (age < MIST_LIFE) {
            paint_mist(painter, &seen, age);
            paint_shreds(painter, &seen, age);
            bursts->burst.items[kept++] = seen;
        }
    }
    bursts->burst.count = kept;
}
