#include "base/segment.h"
#include "engine/contact/wall_contacts.h"
#include "engine/state/walls.h"

typedef struct motion {
    sq_world *world;
    sq_vec2 *travel;
    sq_move by;
    float longest; /* m that any particle moves */
} motion;

static sq_vec2 now(const motion *move, uint32_t particle) {
    return move->world->particles.position[particle];
}

static sq_vec2 next(const motion *move, uint32_t particle) {
    return sq_moved(now(move, particle), move->travel[particle], move->by);
}

static bool comes_too_close(float before, float after) {
    return after < SQ_CLEARANCE && after < before;
}

static bool breaches_line(const motion *move, uint32_t particle, uint32_t wall) {
    const sq_wall *line = &move->world->walls.items[wall];
    const float before = sq_line_height(line, now(move, particle));
    return before >= 0.0f && comes_too_close(before, sq_line_height(line, next(move, particle)));
}

static bool breaches_segment(const motion *move, uint32_t particle, uint32_t wall_point) {
    const sq_vec2 a = sq_wall_point_at(move->world, wall_point);
    const sq_vec2 b = sq_wall_point_at(move->world, wall_point + 1);
    const sq_vec2 from = now(move, particle);
    const sq_vec2 to = next(move, particle);
    return sq_segments_cross(from, to, a, b) ||
           comes_too_close(sq_segment_distance(from, a, b), sq_segment_distance(to, a, b));
}

/* The edge passes over the corner if the corner is inside the four sides that it sweeps. */
static bool breaches_corner(const motion *move, sq_edge edge, uint32_t wall_point) {
    const sq_vec2 corner = sq_wall_point_at(move->world, wall_point);
    const sq_vec2 swept[4] = {now(move, edge.a), now(move, edge.b), next(move, edge.b),
                              next(move, edge.a)};
    bool inside = false;
    for (uint32_t i = 0; i < 4; i++) {
        inside = inside != sq_ray_crosses(corner, swept[i], swept[(i + 1) % 4]);
    }
    return inside || comes_too_close(sq_segment_distance(corner, swept[0], swept[1]),
                                     sq_segment_distance(corner, swept[3], swept[2]));
}

static bool is_moving(const motion *move, uint32_t particle) {
    return move->travel[particle].x != 0.0f || move->travel[particle].y != 0.0f;
}

static bool breaches(const motion *move, sq_contact_family family, const sq_contact_block *block,
                     uint32_t lane, bool line) {
    const sq_edge ends = {block->a[lane], block->b[lane]};
    if (!is_moving(move, ends.a) && !is_moving(move, ends.b)) {
        return false;
    }
    return family == SQ_ON_CORNERS
               ? breaches_corner(move, ends, block->feature[lane])
               : (line ? breaches_line : breaches_segment)(move, ends.a, block->feature[lane]);
}

static void stop(const motion *move, uint32_t particle) {
    move->travel[particle] = move->world->particles.velocity[particle] = sq_v(0.0f, 0.0f);
}

/* Returns whether it stopped any. Most contacts are too far off to need the exact tests. */
static bool sweep_set(const motion *move, const sq_contact_set *set) {
    bool stopped = false;
    for (uint32_t color = 0; color < set->color_count; color++) {
        for (uint32_t i = 0; i < set->colors[color].lanes; i += sq_color_stride(color)) {
            const sq_contact_block *block = &set->colors[color].blocks.items[i / SQ_BLOCK];
            const uint32_t lane = i % SQ_BLOCK;
            if (block->distance[lane] - SQ_SWEEP_DOUBT <= move->longest &&
                breaches(move, set->family, block, lane,
                         set->colors[color].walls.items[i / SQ_BLOCK].one_sided[lane])) {
                stop(move, block->a[lane]);
                stop(move, block->b[lane]);
                stopped = true;
            }
        }
    }
    return stopped;
}

/* Stopping one particle changes what its edges sweep, so it goes round until nothing changes. That
 * ends, as a stopped particle stays stopped and standing still is always safe. */
void sq_sweep_against_walls(sq_world *world, const sq_contact_set sets[SQ_FAMILY_COUNT],
                            sq_vec2 *travel, sq_move by, float fastest) {
    motion move = {world, NULL, by, fastest * by.seconds};
    move.travel = travel;
    for (bool changed = true; changed;) {
        changed = sweep_set(&move, &sets[SQ_ON_WALLS]);
        changed = sweep_set(&move, &sets[SQ_ON_CORNERS]) || changed;
    }
}
