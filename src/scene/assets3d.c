#include "scene/assets3d.h"

#include "scene/picture_json.h"

enum {
    MOST_LISTED_TRIANGLES = 64,
    MESH_ARRAYS = 4
};

typedef struct span {
    const void *bytes;
    size_t size;
} span;

static span array_of(const sq3_skin *mesh, uint32_t which) {
    const span arrays[MESH_ARRAYS] = {
        {mesh->points, mesh->point_count * sizeof *mesh->points},
        {mesh->triangles, mesh->triangle_count * sizeof *mesh->triangles},
        {mesh->uvs, mesh->uvs ? mesh->point_count * sizeof *mesh->uvs : 0},
        {mesh->colors, mesh->colors ? mesh->point_count * sizeof *mesh->colors : 0}};
    return arrays[which];
}

static bool same_mesh(const sq3_skin *left, const sq3_skin *right) {
    bool same = true;
    for (uint32_t i = 0; same && i < MESH_ARRAYS; i++) {
        const span a = array_of(left, i);
        const span b = array_of(right, i);
        same = a.size == b.size &&
               (a.size == 0 || a.bytes == b.bytes || memcmp(a.bytes, b.bytes, a.size) == 0);
    }
    return same;
}

uint32_t sq3_place_of_mesh(const sq3_assets *assets, const sq3_skin *mesh) {
    for (uint32_t i = 0; i < assets->meshes.count; i++) {
        if (same_mesh(&assets->meshes.items[i], mesh)) {
            return i;
        }
    }
    return SQ_NONE;
}

static void list_mesh(sq3_assets *assets, sq3_skin mesh) {
    if (sq3_place_of_mesh(assets, &mesh) == SQ_NONE) {
        SQ_PUSH(assets->meshes, mesh);
    }
}

sq3_skin sq3_wall_mesh(const sq3_wall_def *wall) {
    return (sq3_skin){.points = wall->points,
                      .point_count = wall->point_count,
                      .triangles = wall->triangles,
                      .triangle_count = wall->triangle_count};
}

sq3_assets sq3_list_assets(const sq_scene *scene) {
    const sq3_world *world = scene->world3d;
    sq3_assets assets = {.pictures = sq_pictures_in_use(scene)};
    for (uint32_t i = 0; i < sq3_world_wall_count(world); i++) {
        const sq3_wall_def wall = sq3_wall_definition(world, sq3_world_wall(world, i));
        if (wall.kind == SQ3_TRIANGLES && wall.triangle_count > MOST_LISTED_TRIANGLES) {
            list_mesh(&assets, sq3_wall_mesh(&wall));
        }
    }
    for (uint32_t i = 0; i < sq3_world_body_count(world); i++) {
        const sq3_skin skin = sq3_body_skin(world, sq3_world_body(world, i));
        if (skin.triangle_count > 0) {
            list_mesh(&assets, skin);
        }
    }
    return assets;
}

void sq3_free_asset_list(sq3_assets *assets) {
    free(assets->pictures.items);
    free(assets->meshes.items);
}

void sq3_put_assets(const sq_layout *out, const sq_scene *scene, const sq3_assets *assets) {
    sq_put_pictures(out, scene, &assets->pictures);
    sq_open_list(out, "meshes");
    for (uint32_t i = 0; i < assets->meshes.count; i++) {
        sq_break_line(out);
        sq3_put_packed_mesh(out->text, &assets->meshes.items[i]);
    }
    sq_put(out->text, "]");
}

static uint64_t mix(uint64_t hash, uint64_t word) {
    hash = (hash ^ word) * UINT64_C(0x9e3779b97f4a7c15);
    return hash ^ hash >> 32u;
}

static uint64_t mix_span(uint64_t hash, span run) {
    const char *bytes = run.bytes;
    size_t at = 0;
    for (uint64_t word = 0; at + sizeof word <= run.size; at += sizeof word) {
        memcpy(&word, bytes + at, sizeof word);
        hash = mix(hash, word);
    }
    for (; at < run.size; at++) {
        hash = mix(hash, (uint8_t)bytes[at]);
    }
    return mix(hash, run.size);
}

uint64_t sq3_hash_assets(const sq_scene *scene) {
    sq3_assets assets = sq3_list_assets(scene);
    uint64_t hash = assets.pictures.count;
    for (uint32_t i = 0; i < assets.pictures.count; i++) {
        const sq_picture picture = sq3_world_picture(scene->world3d, assets.pictures.items[i]);
        hash = mix_span(hash, (span){picture.bytes, picture.size});
    }
    for (uint32_t i = 0; i < assets.meshes.count * MESH_ARRAYS; i++) {
        hash = mix_span(hash, array_of(&assets.meshes.items[i / MESH_ARRAYS], i % MESH_ARRAYS));
    }
    const bool any = assets.pictures.count + assets.meshes.count > 0;
    sq3_free_asset_list(&assets);
    return any ? hash | 1u : 0;
}
