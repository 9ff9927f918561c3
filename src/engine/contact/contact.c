#include "engine/contact/contact.h"

#include <string.h>

#include "base/lanes.h"

/* One contact of a set. */
typedef struct slot {
    sq_contact_block *block;
    sq_wall_block *wall; /* NULL between bodies */
    uint32_t lane;
} slot;

static slot slot_at(const sq_contact_color *color, uint32_t index) {
    return (slot){&color->blocks.items[index / SQ_BLOCK],
                  color->walls.items ? &color->walls.items[index / SQ_BLOCK] : NULL,
                  index % SQ_BLOCK};
}

/* A block is nothing but rows of words. */
static void copy_lane(void *to, uint32_t to_lane, const void *from, uint32_t from_lane,
                      size_t size) {
    for (size_t row = 0; row < size; row += SQ_BLOCK * sizeof(uint32_t)) {
        memmove((char *)to + row + to_lane * sizeof(uint32_t),
                (const char *)from + row + from_lane * sizeof(uint32_t), sizeof(uint32_t));
    }
}

static void copy_contact(slot to, slot from) {
    copy_lane(to.block, to.lane, from.block, from.lane, sizeof *to.block);
    if (to.wall && from.wall) {
        copy_lane(to.wall, to.lane, from.wall, from.lane, sizeof *to.wall);
    }
}

static void spread_first_lane(void *block, size_t size, uint32_t lane, sq_mask real) {
    for (uint32_t *row = block; row < (uint32_t *)block + size / sizeof *row; row += SQ_BLOCK) {
        const sq_mask filled = (real & sq_load_words(row + lane)) | (~real & sq_load_words(row)[0]);
        memcpy(row + lane, &filled, sizeof filled);
    }
}

/* Spare lanes copy the first, less its gap and its load. */
static void pad(slot last) {
    for (uint32_t lane = 0; lane < SQ_BLOCK; lane += SQ_LANES) {
        const sq_mask real = sq_first_lanes(last.lane < lane ? 0 : last.lane + 1 - lane);
        sq_contact_block *block = last.block;
        spread_first_lane(block, sizeof *block, lane, real);
        if (last.wall) {
            spread_first_lane(last.wall, sizeof *last.wall, lane, real);
        }
        sq_store(block->gap + lane, sq_only(real, sq_load(block->gap + lane)));
        sq_store(block->normal_impulse + lane,
                 sq_only(real, sq_load(block->normal_impulse + lane)));
        sq_store(block->friction_impulse + lane,
                 sq_only(real, sq_load(block->friction_impulse + lane)));
    }
}

/* The first colour that none of its particles has yet. */
static inline uint32_t choose_color(sq_contact_set *set, const sq_contact_def *contact) {
    const uint32_t unused =
        ~(set->taken[contact->point] | set->taken[contact->a] | set->taken[contact->b]);
    const uint32_t bit = unused & (0 - unused);
    set->taken[contact->point] |= bit;
    set->taken[contact->a] |= bit;
    set->taken[contact->b] |= bit;
    const uint32_t color = unused ? (uint32_t)__builtin_ctz(unused) : SQ_COLORS;
    set->color_count = color < set->color_count ? set->color_count : color + 1;
    return color;
}

static inline slot new_slot(const sq_allocator *heap, sq_contact_set *set, uint32_t which) {
    sq_contact_color *color = &set->colors[which];
    const uint32_t index = color->lanes;
    SQ_SET_COUNT_IN(heap, color->blocks, index / SQ_BLOCK + 1);
    if (set->family != SQ_BETWEEN_BODIES) {
        SQ_RESERVE_IN(heap, color->walls, color->blocks.count);
    }
    color->lanes += sq_color_stride(which);
    return slot_at(color, index);
}

static inline void fix_to_wall(slot at, const sq_contact_def *contact) {
    for (uint32_t end = 0; end < 2; end++) {
        at.wall->x[end][at.lane] = contact->fixed[end].x;
        at.wall->y[end][at.lane] = contact->fixed[end].y;
    }
    at.wall->bounce[at.lane] = contact->bounce;
    at.wall->slip[at.lane] = 0.0f;
    at.wall->one_sided[at.lane] = contact->kind == SQ_PARTICLE_LINE ? UINT32_MAX : 0;
    if (contact->kind == SQ_CORNER_EDGE) {
        at.block->point_inverse_mass[at.lane] = 0.0f;
    } else {
        at.block->a_inverse_mass[at.lane] = at.block->b_inverse_mass[at.lane] = 0.0f;
    }
}

SQ_INLINE void add_contact(const sq_contact_collector *collector, const sq_contact_def *contact) {
    static const sq_contact_family families[] = {[SQ_PARTICLE_EDGE] = SQ_BETWEEN_BODIES,
                                                 [SQ_PARTICLE_SEGMENT] = SQ_ON_WALLS,
                                                 [SQ_PARTICLE_LINE] = SQ_ON_WALLS,
                                                 [SQ_CORNER_EDGE] = SQ_ON_CORNERS};
    sq_contact_set *set = &collector->sets[families[contact->kind]];
    const float *inverse_mass = collector->world->particles.inverse_mass;
    const sq_vec2 known =
        sq_look_up_force(collector->known, contact->kind, contact->subject, contact->feature);
    const uint32_t color = choose_color(set, contact);
    const slot at = new_slot(collector->world->heap, set, color);
    sq_contact_block *block = at.block;
    const uint32_t lane = at.lane;
    block->point[lane] = contact->point;
    block->a[lane] = contact->a;
    block->b[lane] = contact->b;
    block->point_inverse_mass[lane] = inverse_mass[contact->point];
    block->a_inverse_mass[lane] = inverse_mass[contact->a];
    block->b_inverse_mass[lane] = inverse_mass[contact->b];
    block->gap[lane] = contact->gap;
    block->friction[lane] = contact->friction;
    block->normal_impulse[lane] = known.x * collector->substep;
    block->friction_impulse[lane] = known.y * collector->substep;
    block->normal_x[lane] = contact->normal.x;
    block->normal_y[lane] = contact->normal.y;
    block->along[lane] = 0.0f;
    block->distance[lane] = contact->distance;
    block->subject[lane] = contact->subject;
    block->feature[lane] = contact->feature;
    block->owner[lane] = collector->owner;
    if (at.wall) {
        fix_to_wall(at, contact);
    }
    if (color == SQ_COLORS) {
        pad(at);
    }
}

void sq_add_contact(const sq_contact_collector *collector, const sq_contact_def *contact) {
    add_contact(collector, contact);
}

void sq_add_edge_contacts(const sq_contact_collector *collector, const sq_body *host,
                          const sq_keyed *pairs, uint32_t count, const sq_clearance *clearance) {
    const sq_contact_collector own = *collector;
    const sq_clearance kept = *clearance;
    for (uint32_t i = 0; i < count; i++) {
        const sq_contact_def contact =
            sq_edge_contact(own.world, pairs[i].key, host, pairs[i].value, &kept);
        add_contact(&own, &contact);
    }
}

void sq_seal_contacts(sq_contact_set *set) {
    for (uint32_t i = 0; i < set->color_count; i++) {
        const sq_contact_color *color = &set->colors[i];
        if (color->lanes % SQ_BLOCK > 0) {
            pad(slot_at(color, color->lanes - 1));
        }
    }
}

static inline void cache_contact(const sq_world *world, sq_contact_family family, slot at,
                                 float substep, sq_contact_cache *contact_cache) {
    const sq_contact_block *it = at.block;
    const float normal = it->normal_impulse[at.lane] / substep;
    const float friction = it->friction_impulse[at.lane] / substep;
    if (it->subject[at.lane] == SQ_NONE ||
        !(normal > 0.0f && normal + fabsf(friction) < INFINITY)) {
        return;
    }
    sq_contact_kind kind = family == SQ_ON_CORNERS ? SQ_CORNER_EDGE : SQ_PARTICLE_EDGE;
    if (family == SQ_ON_WALLS) {
        kind = at.wall->one_sided[at.lane] ? SQ_PARTICLE_LINE : SQ_PARTICLE_SEGMENT;
    }

    SQ_PUSH_IN(world->heap, *contact_cache,
               (sq_cached_contact){kind,
                                   it->subject[at.lane],
                                   it->feature[at.lane],
                                   normal,
                                   friction,
                                   {it->normal_x[at.lane], it->normal_y[at.lane]}});
}

static void release_colors(sq_contact_set *set, slot at, uint32_t bits) {
    set->taken[at.block->point[at.lane]] &= ~bits;
    set->taken[at.block->a[at.lane]] &= ~bits;
    set->taken[at.block->b[at.lane]] &= ~bits;
}

/* The last of the colour fills the gap.  */
static void remove_contact(sq_contact_color *color, uint32_t stride, slot gap) {
    color->lanes -= stride;
    copy_contact(gap, slot_at(color, color->lanes));
    if (stride == SQ_BLOCK) {
        pad(gap);
    }
    color->blocks.count = (color->lanes + SQ_BLOCK - 1) / SQ_BLOCK;
}

static bool is_stale(const sq_island *island, uint32_t owner) {
    return owner < island->body_count ? island->sims[owner].stale
                                      : sq_is_stale(&island->pairs[owner - island->body_count]);
}

void sq_drop_stale_contacts(const sq_world *world, const sq_island *island, sq_contact_set *set,
                            sq_contact_cache *contact_cache) {
    for (uint32_t which = 0; which < set->color_count; which++) {
        sq_contact_color *color = &set->colors[which];
        for (uint32_t i = color->lanes; i > 0;) {
            i -= sq_color_stride(which);
            const slot at = slot_at(color, i);
            if (is_stale(island, at.block->owner[at.lane])) {
                cache_contact(world, set->family, at, island->substep, contact_cache);
                release_colors(set, at, which < SQ_COLORS ? 1u << which : 0);
                remove_contact(color, sq_color_stride(which), at);
            }
        }
    }
}

static float moment_about(const sq_body_sim *sim, sq_vec2 point, sq_vec2 normal, float impulse) {
    return impulse * fabsf(sq_cross(sq_sub(point, sq_box_center(sim->bounds)), normal));
}

static void note_support(const sq_world *world, const sq_island *island, sq_contact_family family,
                         slot at) {
    const sq_contact_block *it = at.block;
    const uint32_t owner = it->owner[at.lane];
    const sq_vec2 normal = {it->normal_x[at.lane], it->normal_y[at.lane]};
    const sq_vec2 point = family == SQ_ON_CORNERS && at.wall
                              ? sq_v(at.wall->x[0][at.lane], at.wall->y[0][at.lane])
                              : world->particles.position[it->point[at.lane]];
    if (owner < island->body_count) {
        island->sims[owner].support.wall_moment +=
            family == SQ_BETWEEN_BODIES
                ? 0.0f
                : moment_about(&island->sims[owner], point, normal, it->normal_impulse[at.lane]);
        island->sims[owner].support.wall_load +=
            family == SQ_BETWEEN_BODIES ? 0.0f : it->normal_impulse[at.lane];
        island->sims[owner].support.touching = true;
        island->sims[owner].support.hooked |= family == SQ_ON_CORNERS;
        return;
    }
    sq_pair *pair = &island->pairs[owner - island->body_count];
    const sq_vec2 impulse = sq_add_scaled(sq_scale(normal, it->normal_impulse[at.lane]),
                                          sq_left(normal), it->friction_impulse[at.lane]);
    const bool on_first = sq_range_has(pair->sims[0]->body->particles, it->point[at.lane]);
    for (uint32_t side = 0; side < 2; side++) {
        pair->moments[side] +=
            moment_about(pair->sims[side], point, normal, it->normal_impulse[at.lane]);
    }
    pair->pressed += it->normal_impulse[at.lane];
    pair->pushed = sq_add_scaled(pair->pushed, impulse, on_first ? 1.0f : -1.0f);
}

/* Lists the lanes that carry a load. */
static uint32_t find_loaded(const sq_contact_block *block, uint32_t lanes[2 * SQ_BLOCK]) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < SQ_BLOCK; i += SQ_LANES) {
        count +=
            sq_list_lanes(sq_bits(sq_load(block->normal_impulse + i) > 0.0f), i, lanes + count);
    }
    return count;
}

void sq_retire_contacts(const sq_world *world, const sq_island *island, sq_contact_set *set,
                        sq_contact_cache *contact_cache) {
    for (uint32_t which = 0; which < set->color_count; which++) {
        sq_contact_color *color = &set->colors[which];
        for (uint32_t b = 0; b < color->blocks.count; b++) {
            sq_contact_block *block = &color->blocks.items[b];
            uint32_t loaded[2 * SQ_BLOCK];
            for (uint32_t i = 0, count = find_loaded(block, loaded); i < count; i++) {
                cache_contact(world, set->family, slot_at(color, b * SQ_BLOCK + loaded[i]),
                              island->substep, contact_cache);
                note_support(world, island, set->family, slot_at(color, b * SQ_BLOCK + loaded[i]));
            }
            for (uint32_t lane = 0; lane < SQ_BLOCK; lane++) {
                release_colors(set, (slot){block, NULL, lane}, UINT32_MAX);
            }
        }
        color->lanes = color->blocks.count = 0;
    }
    set->color_count = 0;
}

void sq_zero_where_loaded(const sq_contact_set *set, sq_vec2 *values) {
    for (uint32_t which = 0; which < set->color_count; which++) {
        for (uint32_t i = 0; i < set->colors[which].lanes; i += sq_color_stride(which)) {
            const slot at = slot_at(&set->colors[which], i);
            if (at.block->normal_impulse[at.lane] > 0.0f) {
                values[at.block->point[at.lane]] = values[at.block->a[at.lane]] =
                    values[at.block->b[at.lane]] = sq_v(0.0f, 0.0f);
            }
        }
    }
}

void sq_free_contacts(const sq_allocator *heap, sq_contact_set *set) {
    for (uint32_t i = 0; i <= SQ_COLORS; i++) {
        sq_free_in(heap, set->colors[i].blocks.items);
        sq_free_in(heap, set->colors[i].walls.items);
    }
}
