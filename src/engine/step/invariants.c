#include "engine/step/invariants.h"

#include "base/segment.h"
#include "engine/state/rigid.h"
#include "engine/state/sleep.h"
#include "engine/state/wall_motion.h"
#include "engine/state/walls.h"

static bool is_finite(sq_vec2 value) {
    return isfinite(value.x) && isfinite(value.y);
}

static bool is_zero(sq_vec2 value) {
    return value.x == 0.0f && value.y == 0.0f;
}

static void assert_runs(const sq_world *world) {
    uint32_t particles = 0;
    uint32_t springs = 0;
    uint32_t edges = 0;
    uint32_t cells = 0;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq_body *body = &world->bodies.items[i];
        SQ_ASSERT(world,
                  body->particles.first == particles && body->springs.first == springs &&
                      body->edges.first == edges && body->cells.first == cells,
                  "a body's runs do not start where those of the one before end");
        particles = sq_end(body->particles);
        springs = sq_end(body->springs);
        edges = sq_end(body->edges);
        cells = sq_end(body->cells);
    }
    SQ_ASSERT(world,
              particles == world->particles.count && springs == world->springs.count &&
                  edges == world->edges.count && cells == world->cells.count,
              "the bodies' runs do not end where the world's arrays do");
}

void sq_assert_world(const sq_world *world) {
    assert_runs(world);
    for (uint32_t i = 0, last = 0; i < world->bodies.count; i++) {
        const uint32_t serial = world->bodies.items[i].id.serial;
        SQ_ASSERT(world, serial > last && serial <= world->last_serial,
                  "the bodies' serials do not rise toward the last one given out");
        last = serial;
    }
    for (uint32_t i = 0; i < world->links.count; i++) {
        const sq_link *link = &world->links.items[i];
        SQ_ASSERT(world, sq_find_body(world, link->body_a) && sq_find_body(world, link->body_b),
                  "a link has outlived one of its bodies");
    }
    for (uint32_t i = 0; i < world->particles.count; i++) {
        SQ_ASSERT(world,
                  is_finite(world->particles.position[i]) &&
                      is_finite(world->particles.velocity[i]),
                  "a particle's position or velocity is not finite");
    }
}

void sq_assert_scratch_is_clear(const sq_world *world, const sq_shared_scratch *shared) {
    for (uint32_t i = 0; i < shared->integration.capacity; i++) {
        SQ_ASSERT(world, is_zero(shared->integration.force[i]),
                  "a force was added and never integrated; add it before the velocities' stage");
    }
    for (uint32_t i = 0; i < shared->marks.capacity; i++) {
        uint32_t taken = shared->marks.in_seam[i];
        for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
            taken |= shared->marks.in_tiles[family][i];
        }
        SQ_ASSERT(world, taken == 0, "a contact has gone without releasing its colour");
    }
}

static bool has_sim(const sq_island *island, const sq_body_sim *sim) {
    return sim >= island->sims && sim < island->sims + island->body_count;
}

/* Each awake body has a place, and there are no more places than those, so none has two. */
void sq_assert_islands(const sq_world *world, const sq_islands *all) {
    uint32_t awake = 0;
    for (uint32_t i = 0; i < world->bodies.count; i++) {
        const sq_body *body = &world->bodies.items[i];
        if (!sq_is_asleep(body)) {
            const uint32_t candidate = all->candidate_of.items[i];
            SQ_ASSERT(world,
                      candidate != SQ_NONE &&
                          all->sims.items[all->candidates.items[candidate].place].body == body,
                      "an awake body is in no island");
            awake++;
        }
    }
    uint32_t placed = 0;
    for (uint32_t i = 0; i < all->islands.count; i++) {
        const sq_island *island = &all->islands.items[i];
        SQ_ASSERT(world, island->sims == all->sims.items + placed, "two islands share a body");
        placed += island->body_count;
        for (uint32_t k = 0; k < island->pair_count; k++) {
            SQ_ASSERT(world,
                      has_sim(island, island->pairs[k].sims[0]) &&
                          has_sim(island, island->pairs[k].sims[1]),
                      "a pair spans two islands, so two threads could write to one body");
        }
    }
    SQ_ASSERT(world, placed == awake, "the islands hold more than the awake bodies");
}

/* Each contact takes its colour's mark off its particles, so a second one there finds it gone. */
static void assert_color(const sq_world *world, const sq_contact_set *set, uint32_t which) {
    const sq_contact_color *color = &set->colors[which];
    const uint32_t bit = 1u << which;
    for (uint32_t i = 0; i < color->lanes; i++) {
        const sq_contact_block *block = &color->blocks.items[i / SQ_BLOCK];
        uint32_t *point = &set->taken[block->point[i % SQ_BLOCK]];
        uint32_t *a = &set->taken[block->a[i % SQ_BLOCK]];
        uint32_t *b = &set->taken[block->b[i % SQ_BLOCK]];
        SQ_ASSERT(world, (*point & *a & *b & bit) != 0,
                  "two contacts of one colour share a particle");
        *point &= ~bit;
        *a &= ~bit;
        *b &= ~bit;
    }
    for (uint32_t i = 0; i < color->lanes; i++) {
        const sq_contact_block *block = &color->blocks.items[i / SQ_BLOCK];
        set->taken[block->point[i % SQ_BLOCK]] |= bit;
        set->taken[block->a[i % SQ_BLOCK]] |= bit;
        set->taken[block->b[i % SQ_BLOCK]] |= bit;
    }
}

void sq_assert_colors(const sq_world *world, const sq_tile *tile) {
    for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
        const sq_contact_set *set = &tile->contacts[family];
        for (uint32_t which = 0; which < set->color_count && which < SQ_COLORS; which++) {
            assert_color(world, set, which);
        }
    }
}

/* An impulse that has overflowed passes, as the speed cap is there to catch it. */
static void assert_cone(const sq_world *world, const sq_contact_block *block) {
    for (uint32_t lane = 0; lane < SQ_BLOCK; lane++) {
        const float normal = block->normal_impulse[lane];
        SQ_ASSERT(world, !(normal < 0.0f), "a contact pulls");
        SQ_ASSERT(world, !(fabsf(block->friction_impulse[lane]) > block->friction[lane] * normal),
                  "an impulse lies outside the friction cone");
    }
}

void sq_assert_impulses(const sq_world *world, const sq_tile *tile) {
    for (uint32_t family = 0; family < SQ_FAMILY_COUNT; family++) {
        for (uint32_t which = 0; which < tile->contacts[family].color_count; which++) {
            const sq_contact_run run = sq_color_run(&tile->contacts[family], which);
            for (uint32_t i = 0; i < run.count; i++) {
                assert_cone(world, &run.blocks[i]);
            }
        }
    }
}

static bool crosses_wall(const sq_step *step, const sq_body *body, const sq_indices *segments,
                         sq_vec2 from, sq_vec2 to) {
    const sq_world *world = step->world;
    const float later = step->elapsed + step->island->substep;
    for (uint32_t i = 0; i < world->lines.count; i++) {
        const sq_wall *line = sq_line_at(world, i);
        if (sq_filters_collide(body->filter, line->filter) &&
            sq_line_height(line, sq_uncarried(line, from, step->elapsed)) >= 0.0f &&
            sq_line_height(line, sq_uncarried(line, to, later)) < 0.0f) {
            return true;
        }
    }
    for (uint32_t i = 0; i < segments->count; i++) {
        const sq_wall *wall = sq_wall_of(world, segments->items[i]);
        if (sq_segments_cross(sq_uncarried(wall, from, step->elapsed),
                              sq_uncarried(wall, to, later),
                              sq_wall_point_at(world, segments->items[i]),
                              sq_wall_point_at(world, segments->items[i] + 1))) {
            return true;
        }
    }
    return false;
}

static bool is_near_line(const sq_world *world, sq_box paths) {
    for (uint32_t i = 0; i < world->lines.count; i++) {
        const sq_wall *line = sq_line_at(world, i);
        if (sq_wall_moves(line) || sq_dips_under(line, paths)) {
            return true;
        }
    }
    return false;
}

/* It looks the walls up afresh, so it also catches a contact that was never found. */
static void assert_no_crossing(const sq_step *step, const sq_body *body, const sq_vec2 *travel,
                               sq_indices *segments) {
    const sq_world *world = step->world;
    const sq_vec2 *position = world->particles.position;
    const uint32_t end = sq_end(body->particles);
    sq_box paths = sq_box_empty();
    for (uint32_t i = body->particles.first; i < end; i++) {
        paths = sq_box_union(paths,
                             sq_box_of(position[i], sq_moved(position[i], travel[i], step->move)));
    }
    /* A wall that moves sees each path elsewhere, and turned. */
    const float margin = world->wall_speed > 0.0f ? SQ_ROUNDED_MAX_SPEED * step->island->substep +
                                                        world->wall_speed * SQ_TICK_SECONDS
                                                  : 0.0f;
    sq_find_segments(world, sq_box_grow(paths, margin), body->filter, segments);
    if (segments->count == 0 && !is_near_line(world, paths)) {
        return;
    }
    for (uint32_t i = body->particles.first; i < end; i++) {
        SQ_ASSERT(world,
                  world->particles.inverse_mass[i] == 0.0f ||
                      !crosses_wall(step, body, segments, position[i],
                                    sq_moved(position[i], travel[i], step->move)),
                  "a particle crosses a wall");
    }
}

void sq_assert_travel(const sq_step *step, sq_tile *tile, const sq_vec2 *travel) {
    const sq_world *world = step->world;
    for (uint32_t k = 0; k < tile->sims.count; k++) {
        const sq_body_sim *sim = tile->sims.items[k];
        const sq_body *body = sim->body;
        if (sq_is_rigid(body) && !sim->near_walls) {
            continue; /* its corners have no travel of their own */
        }
        const uint32_t end = sq_end(body->particles);
        for (uint32_t i = body->particles.first; !body->input.moving_pins && i < end; i++) {
            SQ_ASSERT(world, world->particles.inverse_mass[i] != 0.0f || is_zero(travel[i]),
                      "a pin moves that is neither held nor driven");
        }
        if (!sim->crushed) {
            assert_no_crossing(step, body, travel, &tile->found);
        }
    }
}
