/* Growing and shrinking the liquid's arrays. */
#include "engine/state/world.h"

#include <string.h>

sq_liquid sq_liquid_defaults(void) {
    return (sq_liquid){.spacing = 0.05f, .density = 2.5f};
}

/* A new array, with the first `count` items of the old and then zeros. */
static void *padded(const sq_allocator *heap, const void *items, uint32_t count, uint32_t capacity,
                    size_t size) {
    char *larger = sq_enlarge(heap, NULL, 0, capacity + SQ_LIQUID_PADDING, size);
    sq_copy_run(larger, items, count, size);
    memset(larger + count * size, 0, (capacity + SQ_LIQUID_PADDING - count) * size);
    return larger;
}

static sq_liquid_state with_capacity(const sq_allocator *heap, const sq_liquid_state *liquid,
                                     uint32_t capacity) {
    sq_liquid_state copy = *liquid;
    copy.capacity = capacity;
#define COPY(type, name)                                                                           \
    copy.name =                                                                                    \
        capacity > 0 ? padded(heap, liquid->name, liquid->count, capacity, sizeof(type)) : NULL;
    SQ_LIQUID_FIELDS(COPY)
#undef COPY
    return copy;
}

sq_liquid_state sq_copy_liquid(const sq_allocator *heap, const sq_liquid_state *liquid) {
    return with_capacity(heap, liquid, liquid->count);
}

void sq_free_liquid(const sq_allocator *heap, const sq_liquid_state *liquid) {
#define FREE(type, name) sq_free_in(heap, liquid->name);
    SQ_LIQUID_FIELDS(FREE)
#undef FREE
}

sq_liquid_view sq_view_of_liquid(const sq_liquid_state *liquid) {
    return (sq_liquid_view){.motions = liquid->motion,
                            .pressures = liquid->pressure,
                            .serials = liquid->serial,
                            .vessels = liquid->vessel,
                            .kinds = liquid->kind,
                            .liquids = liquid->kinds,
                            .count = liquid->count,
                            .liquid_count = liquid->kind_count,
                            .still_ticks = liquid->still_ticks,
                            .last_serial = liquid->last_serial,
                            .sound_speed = liquid->sound_speed};
}

void sq_reserve_liquid(sq_world *world, uint32_t count) {
    const sq_liquid_state *liquid = &world->liquid;
    if (count > liquid->capacity) {
        const uint32_t grown = liquid->capacity + liquid->capacity / 8 + 64;
        const uint32_t roomy = grown < SQ_MAX_LIQUID_PARTICLES ? grown : SQ_MAX_LIQUID_PARTICLES;
        const sq_liquid_state larger =
            with_capacity(world->heap, liquid, count > roomy ? count : roomy);
        sq_free_liquid(world->heap, liquid);
        world->liquid = larger;
    }
}

uint8_t sq_intern_kind(sq_liquid_state *liquid, const sq_liquid *kind) {
    uint32_t index = 0;
    while (index < liquid->kind_count && !sq_same_kind(&liquid->kinds[index], kind)) {
        index++;
    }
    if (index == liquid->kind_count) {
        liquid->kinds[liquid->kind_count++] =
            (sq_liquid){kind->spacing, kind->density, kind->viscosity, kind->color, {0}};
    }
    return (uint8_t)index;
}

void sq_reclaim_kinds(sq_liquid_state *liquid) {
    bool used[SQ_MAX_LIQUIDS + 1] = {false};
    for (uint32_t i = 0; i < liquid->count; i++) {
        used[liquid->kind[i]] = true;
    }
    uint8_t renumbered[SQ_MAX_LIQUIDS + 1] = {[SQ_MAX_LIQUIDS] = SQ_MAX_LIQUIDS};
    uint8_t kept = 0;
    for (uint32_t i = 0; i < liquid->kind_count; i++) {
        if (used[i]) {
            liquid->kinds[kept] = liquid->kinds[i];
            renumbered[i] = kept++;
        }
    }
    for (uint32_t i = 0; kept < liquid->kind_count && i < liquid->count; i++) {
        liquid->kind[i] = renumbered[liquid->kind[i]];
    }
    liquid->kind_count = kept;
}

float sq_coarsest_spacing(const sq_liquid_state *liquid) {
    float coarsest = 0.0f;
    for (uint32_t i = 0; i < liquid->kind_count; i++) {
        coarsest = sq_max(coarsest, liquid->kinds[i].spacing);
    }
    return coarsest;
}

uint32_t sq_add_liquid(sq_world *world, const sq_liquid *kind, sq_liquid_motion motion,
                       sq_body_id vessel) {
    sq_liquid_state *liquid = &world->liquid;
    sq_reserve_liquid(world, liquid->count + 1);
    const uint32_t index = liquid->count++;
    liquid->motion[index] = motion;
    liquid->pressure[index] = 0.0f;
    liquid->serial[index] = ++liquid->last_serial;
    liquid->vessel[index] = vessel;
    liquid->kind[index] = sq_intern_kind(liquid, kind);
    sq_wake_liquid(liquid);
    return index;
}

uint32_t sq_remove_liquid(sq_world *world, const uint8_t *doomed) {
    sq_liquid_state *liquid = &world->liquid;
    uint32_t kept = 0;
    while (kept < liquid->count && !doomed[kept]) {
        kept++;
    }
    if (kept == liquid->count) {
        return 0;
    }
    for (uint32_t i = kept; i < liquid->count; i++) {
#define KEEP(type, name) liquid->name[kept] = liquid->name[i];
        SQ_LIQUID_FIELDS(KEEP)
#undef KEEP
        kept += !doomed[i];
    }
    const uint32_t removed = liquid->count - kept;
#define CLEAR(type, name) memset(liquid->name + kept, 0, removed * sizeof(type));
    SQ_LIQUID_FIELDS(CLEAR)
#undef CLEAR
    liquid->count = kept;
    liquid->sound_speed = kept > 0 ? liquid->sound_speed : 0.0f;
    sq_reclaim_kinds(liquid);
    sq_wake_liquid(liquid);
    return removed;
}

void sq_review_vessel(sq_world *world, sq_body_id id) {
    sq_liquid_state *liquid = &world->liquid;
    const sq_body *body = liquid->count > 0 ? sq_find_body(world, id) : NULL;
    if (body && sq_is_vessel(body)) {
        return;
    }
    for (uint32_t i = 0; i < liquid->count; i++) {
        if (liquid->vessel[i].serial == id.serial) {
            liquid->vessel[i] = (sq_body_id){0};
            sq_wake_liquid(liquid);
        }
    }
}
