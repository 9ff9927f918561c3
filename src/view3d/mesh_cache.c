#include "view3d/mesh_cache.h"

#include <squidge3d/queries.h>
#include <string.h>

enum {
    MOST_SPREAD = 162
};

typedef struct sq3_cached_mesh {
    uint64_t key;
    bool used;
    sq3_anatomy anatomy; /* an entry has one of these two, and the other is all zero */
    sq3_given_mesh given;
} cached_mesh;

/* FNV-1a, a word at a time. */
static uint64_t mix(uint64_t key, uint64_t word) {
    key = (key ^ word) * 0x100000001b3u;
    return key ^ key >> 32u;
}

static uint64_t mix_triples(uint64_t key, const void *triples, uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        uint32_t words[3];
        memcpy(words, (const char *)triples + i * sizeof words, sizeof words);
        key = mix(key, (uint64_t)words[0] << 32u ^ (uint64_t)words[1] << 16u ^ words[2]);
    }
    return mix(key, count);
}

/* A new entry if there is none. The search starts at the last that was found, as bodies are often
 * alike. */
static cached_mesh *entry_for(sq3_mesh_cache *cache, uint64_t key, bool *is_new) {
    *is_new = false;
    for (uint32_t i = 0; i < cache->entries.count; i++) {
        const uint32_t index = (cache->last_found + i) % cache->entries.count;
        if (cache->entries.items[index]->key == key) {
            cache->last_found = index;
            cache->entries.items[index]->used = true;
            return cache->entries.items[index];
        }
    }
    cached_mesh *entry = sq_allocate(1, sizeof *entry);
    *entry = (cached_mesh){.key = key, .used = true};
    SQ_PUSH(cache->entries, entry);
    *is_new = true;
    return entry;
}

static bool *find_surface(const sq3_body_view *body) {
    bool *on_surface = sq_allocate(body->particle_count, sizeof *on_surface);
    for (uint32_t i = 0; i < 3 * body->face_count; i++) {
        on_surface[body->faces[i / 3].corners[i % 3]] = true;
    }
    return on_surface;
}

static bool *find_loose(const sq3_world *world, const sq3_body_view *body, const bool *on_surface) {
    bool *loose = sq_allocate(body->particle_count, sizeof *loose);
    for (uint32_t i = 0; i < body->particle_count; i++) {
        loose[i] = !on_surface[i];
    }
    const sq3_mesh_def def = sq3_body_definition(world, body->id);
    for (uint32_t i = 0; body->face_count > 0 && i < 4 * def.cell_count; i++) {
        loose[def.cells[i / 4].corners[i % 4]] = false;
    }
    for (uint32_t i = 0; i < body->particle_count; i++) {
        loose[i] = loose[i] && !sq3_body_contains(world, body->id, body->positions[i]);
    }
    return loose;
}

static sq3_spring_role role_of(const sq3_anatomy *anatomy, const bool *on_surface,
                               const sq3_spring_def *spring) {
    if (anatomy->loose[spring->a] || anatomy->loose[spring->b]) {
        return SQ3_SPRING_LOOSE;
    }
    if (sq3_find_edge(&anatomy->levels[0], spring->a, spring->b) != SQ_NONE) {
        return SQ3_SPRING_EDGE;
    }
    return on_surface[spring->a] && on_surface[spring->b] ? SQ3_SPRING_BRACE : SQ3_SPRING_INNER;
}

/* Farthest-point sampling. */
static sq_indices spread_evenly(const sq3_body_view *body, const bool *on_surface) {
    sq_indices spread = {0};
    float *gaps = sq_allocate(body->particle_count, sizeof *gaps);
    uint32_t next = SQ_NONE;
    for (uint32_t i = 0; i < body->particle_count; i++) {
        gaps[i] = on_surface[i] ? INFINITY : 0.0f;
        next = next == SQ_NONE && on_surface[i] ? i : next;
    }
    while (next != SQ_NONE && gaps[next] > 0.0f && spread.count < MOST_SPREAD) {
        const sq_vec3 chosen = body->shape[next];
        SQ_PUSH(spread, next);
        for (uint32_t i = 0; i < body->particle_count; i++) {
            gaps[i] = sq_min(gaps[i], sq3_distance(body->shape[i], chosen));
        }
        for (uint32_t i = 0; i < body->particle_count; i++) {
            next = gaps[i] > gaps[next] ? i : next;
        }
    }
    free(gaps);
    return spread;
}

static sq3_anatomy study(const sq3_world *world, const sq3_body_view *body) {
    bool *on_surface = find_surface(body);
    sq3_anatomy anatomy = {.levels = {sq3_join_faces(body->shape, body->particle_count, body->faces,
                                                     body->face_count)},
                           .level_count = 1,
                           .roles = sq_allocate(body->spring_count + 1, sizeof *anatomy.roles),
                           .loose = find_loose(world, body, on_surface),
                           .spread = spread_evenly(body, on_surface)};
    for (uint32_t i = 0; i < body->spring_count; i++) {
        anatomy.roles[i] = (uint8_t)role_of(&anatomy, on_surface, &body->springs[i]);
    }
    free(on_surface);
    return anatomy;
}

sq3_anatomy *sq3_anatomy_of(sq3_mesh_cache *cache, const sq3_world *world,
                            const sq3_body_view *body) {
    uint64_t key = mix(mix(body->particle_count, body->kind), body->spring_count);
    key = mix_triples(key, body->faces, body->face_count);
    for (uint32_t i = 0; i < body->spring_count; i++) {
        key = mix(key, (uint64_t)body->springs[i].a << 32u | body->springs[i].b);
    }
    bool is_new = false;
    cached_mesh *entry = entry_for(cache, key, &is_new);
    if (is_new) {
        entry->anatomy = study(world, body);
    }
    return &entry->anatomy;
}

const sq3_topology *sq3_anatomy_level(sq3_anatomy *anatomy, uint32_t splits) {
    for (; anatomy->level_count <= splits; anatomy->level_count++) {
        anatomy->levels[anatomy->level_count] =
            sq3_split_topology(&anatomy->levels[anatomy->level_count - 1]);
    }
    return &anatomy->levels[splits];
}

sq3_given_mesh *sq3_given_mesh_of(sq3_mesh_cache *cache, const sq_vec3 *points,
                                  uint32_t point_count, const sq_triangle *triangles,
                                  uint32_t triangle_count) {
    const uint64_t key =
        mix_triples(mix_triples(0, points, point_count), triangles, triangle_count);
    bool is_new = false;
    cached_mesh *entry = entry_for(cache, key, &is_new);
    if (is_new) {
        entry->given.grouped = sq3_group_mesh(points, point_count, triangles, triangle_count);
    }
    return &entry->given;
}

static void free_entry(cached_mesh *entry) {
    for (uint32_t i = 0; i < entry->anatomy.level_count; i++) {
        sq3_free_topology(&entry->anatomy.levels[i]);
    }
    free(entry->anatomy.roles);
    free(entry->anatomy.loose);
    free(entry->anatomy.spread.items);
    sq3_free_grouped_mesh(&entry->given.grouped);
    sq3_bvh_free(NULL, &entry->given.tree);
    free(entry);
}

void sq3_sweep_mesh_cache(sq3_mesh_cache *cache) {
    uint32_t count = 0;
    for (uint32_t i = 0; i < cache->entries.count; i++) {
        cached_mesh *entry = cache->entries.items[i];
        if (entry->used) {
            entry->used = false;
            cache->entries.items[count++] = entry;
        } else {
            free_entry(entry);
        }
    }
    cache->entries.count = count;
}

void sq3_free_mesh_cache(sq3_mesh_cache *cache) {
    for (uint32_t i = 0; i < cache->entries.count; i++) {
        free_entry(cache->entries.items[i]);
    }
    free(cache->entries.items);
}
