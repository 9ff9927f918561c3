#include "play/liquid_bending.h"

#include "base/sort.h"
#include "play/bending.h"

#define SHORT_OF_WALL 0.9f /* share of the way to a wall that a particle is led */

/* A key that sorts as the number does. */
static uint32_t key_of(float number) {
    uint32_t bits = 0;
    memcpy(&bits, &number, sizeof bits);
    return bits >> 31u ? ~bits : bits | 0x80000000u;
}

/* SQ_NONE if `reached` has no such kind. */
static uint32_t find_kind(const sq_liquid_view *reached, const sq_liquid *kind) {
    for (uint32_t i = 0; i < reached->liquid_count; i++) {
        if (memcmp(&reached->liquids[i], kind, offsetof(sq_liquid, reserved)) == 0) {
            return i;
        }
    }
    return SQ_NONE;
}

/* Particles are alike if one body holds them, or if they are loose and of one kind. */
static sq_sorter group_alike(const sq_liquid_view *liquid, const sq_liquid_view *reached) {
    uint32_t kinds[SQ_MAX_LIQUIDS] = {0};
    for (uint32_t i = 0; i < liquid->liquid_count; i++) {
        kinds[i] = find_kind(reached, &liquid->liquids[i]);
    }
    sq_sorter groups = {0};
    for (uint32_t i = 0; i < liquid->count; i++) {
        const uint32_t vessel = liquid->vessels[i].serial;
        SQ_PUSH(groups.list,
                (sq_keyed){vessel ? SQ_MAX_LIQUIDS + vessel : kinds[liquid->kinds[i]], i});
    }
    sq_sort(NULL, &groups);
    return groups;
}

/* Lists a group's particles by columns that hold equally many, and each from the bottom up. */
static sq_sorter rank(const sq_liquid_view *liquid, const sq_keyed *group, uint32_t count,
                      uint32_t columns) {
    sq_sorter across = {0};
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t particle = group[i].value;
        SQ_PUSH(across.list, (sq_keyed){key_of(liquid->motions[particle].position.x), particle});
    }
    sq_sort(NULL, &across);
    sq_sorter ranked = {0};
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t particle = across.list.items[i].value;
        SQ_PUSH(ranked.list, (sq_keyed){key_of(liquid->motions[particle].position.y), i});
    }
    sq_sort(NULL, &ranked);
    for (uint32_t i = 0; i < count; i++) {
        const uint32_t from_left = ranked.list.items[i].value;
        ranked.list.items[i] = (sq_keyed){(uint32_t)((uint64_t)from_left * columns / count),
                                          across.list.items[from_left].value};
    }
    sq_sort(NULL, &ranked);
    sq_free_sorter(NULL, &across);
    return ranked;
}

typedef struct ending {
    sq_liquid_view liquid;
    sq_sorter groups;
} ending;

/* If the recording has more or fewer, some places are left out or shared. */
static void match_group(const ending *reached, const ending *recorded, uint32_t key,
                        sq_vec2 *misses) {
    const sq_range ours = sq_find_key(&reached->groups.list, key);
    const sq_range theirs = sq_find_key(&recorded->groups.list, key);
    if (theirs.count == 0) {
        return;
    }
    const uint32_t columns =
        (uint32_t)sqrtf((float)(ours.count < theirs.count ? ours.count : theirs.count));
    sq_sorter from =
        rank(&reached->liquid, reached->groups.list.items + ours.first, ours.count, columns);
    sq_sorter to =
        rank(&recorded->liquid, recorded->groups.list.items + theirs.first, theirs.count, columns);
    for (uint32_t column = 0; column < columns; column++) {
        const sq_range sources = sq_find_key(&from.list, column);
        const sq_range targets = sq_find_key(&to.list, column);
        for (uint32_t i = 0; i < sources.count; i++) {
            const uint32_t source = from.list.items[sources.first + i].value;
            const uint32_t target =
                to.list.items[targets.first + i * targets.count / sources.count].value;
            misses[source] = sq_sub(recorded->liquid.motions[target].position,
                                    reached->liquid.motions[source].position);
        }
    }
    sq_free_sorter(NULL, &from);
    sq_free_sorter(NULL, &to);
}

/* Returns, for each particle that the rehearsal ended with, how far it is from the recording. */
static sq_vec2 *find_misses(const sq_bend *bend) {
    ending reached = {.liquid = sq_world_liquid(bend->reached->world)};
    ending recorded = {.liquid = sq_world_liquid(bend->recorded->world)};
    reached.groups = group_alike(&reached.liquid, &reached.liquid);
    recorded.groups = group_alike(&recorded.liquid, &reached.liquid);
    sq_vec2 *misses = sq_allocate(reached.liquid.count, sizeof *misses);
    const sq_keyed *grouped = reached.groups.list.items;
    for (uint32_t i = 0; i < reached.liquid.count; i++) {
        if (i == 0 || grouped[i].key != grouped[i - 1].key) {
            match_group(&reached, &recorded, grouped[i].key, misses);
        }
    }
    sq_free_sorter(NULL, &reached.groups);
    sq_free_sorter(NULL, &recorded.groups);
    return misses;
}

static sq_vec2 lead(const sq_world *world, sq_vec2 from, sq_vec2 offset) {
    sq_ray ray = sq_ray_between(from, sq_add(from, offset));
    ray.mask = SQ_DEFAULT_CATEGORY;
    const sq_ray_hit hit = sq_world_cast_ray(world, &ray);
    return sq_add_scaled(from, offset, hit.fraction < 1.0f ? SHORT_OF_WALL * hit.fraction : 1.0f);
}

void sq_bend_liquid(sq_world *world, const sq_bend *bend) {
    sq_liquid_view liquid = sq_world_liquid(world);
    const sq_liquid_view reached = sq_world_liquid(bend->reached->world);
    if (liquid.count == 0) {
        return;
    }
    sq_vec2 *misses = find_misses(bend);
    sq_sorter by_serial = {0};
    for (uint32_t i = 0; i < reached.count; i++) {
        SQ_PUSH(by_serial.list, (sq_keyed){reached.serials[i], i});
    }
    sq_sort(NULL, &by_serial);
    sq_liquid_motion *motions = sq_duplicate(liquid.motions, liquid.count, sizeof *motions);
    for (uint32_t i = 0; i < liquid.count; i++) {
        const sq_range found = sq_find_key(&by_serial.list, liquid.serials[i]);
        if (found.count == 0) {
            continue; /* it will be gone by then */
        }
        const sq_vec2 miss = misses[by_serial.list.items[found.first].value];
        /* What is held keeps pace with its body. The rest has not yet got to where it misses. */
        motions[i].position =
            liquid.vessels[i].serial
                ? sq_add_scaled(motions[i].position, miss, bend->share)
                : lead(world, motions[i].position, sq_scale(miss, sq_dent_share(bend->share)));
    }
    liquid.motions = motions;
    (void)sq_world_set_liquid(world, &liquid); /* only refused at the very edge of space */
    free(motions);
    free(misses);
    sq_free_sorter(NULL, &by_serial);
}
