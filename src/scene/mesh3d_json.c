#include "scene/mesh3d_json.h"

#include "io/base64.h"
#include "scene/color_json.h"
#include "scene/vector3d_json.h"

#define MOST_TRIANGLES SQ3_MAX_SKIN_TRIANGLES
#define MOST_POINTS (3 * MOST_TRIANGLES)

_Static_assert(SQ3_MAX_WALL_TRIANGLES <= MOST_TRIANGLES, "any wall must fit in a scene");

/* An array whose items are each `width` words of 32 bits, floats or counts. Packed, each word is
 * `bytes` long, with the lowest first. */
typedef struct packing {
    uint32_t width, bytes;
} packing;

static const packing point_packing = {3, 4};
static const packing uv_packing = {2, 4};
static const packing color_packing = {1, 4};

static packing triangle_packing(uint32_t point_count) {
    return (packing){3, point_count <= UINT16_MAX + 1u ? 2 : 4};
}

static void *unpack(sq_node node, packing form, uint32_t most, uint32_t *count) {
    sq_text packed = {0};
    const size_t item_size = (size_t)form.width * form.bytes;
    if (!sq_decode_base64(sq_read_string(node, ""), &packed) || packed.size % item_size != 0) {
        sq_reject(node, "must be a list, or base64 of %zu bytes for each item", item_size);
    } else if (packed.size / item_size > most) {
        sq_reject(node, "has %zu items; the limit is %u", packed.size / item_size, most);
    }
    *count = sq_present(node) ? (uint32_t)(packed.size / item_size) : 0;
    char *items = sq_allocate(*count, form.width * sizeof(uint32_t));
    for (size_t i = 0; i < (size_t)*count * form.width; i++) {
        uint32_t word = 0;
        for (uint32_t k = 0; k < form.bytes; k++) {
            word |= (uint32_t)(uint8_t)packed.bytes[i * form.bytes + k] << 8 * k;
        }
        memcpy(items + i * sizeof word, &word, sizeof word);
    }
    free(packed.bytes);
    return items;
}

static void put_packed(sq_text *text, const char *key, packing form, const void *items,
                       uint32_t count) {
    const size_t words = (size_t)count * form.width;
    uint8_t *packed = sq_resize(NULL, words, form.bytes);
    for (size_t i = 0; i < words; i++) {
        uint32_t word = 0;
        memcpy(&word, (const char *)items + i * sizeof word, sizeof word);
        for (uint32_t k = 0; k < form.bytes; k++) {
            packed[i * form.bytes + k] = (uint8_t)(word >> 8 * k);
        }
    }
    sq_open_field(text, key, "\"");
    sq_put_base64(text, packed, (uint32_t)(words * form.bytes));
    sq_put(text, "\"");
    free(packed);
}

static uint32_t *read_colors(sq_node list, uint32_t *count) {
    *count = sq_list_length(list, MOST_POINTS);
    uint32_t *colors = sq_present(list) ? sq_allocate(*count, sizeof *colors) : NULL;
    for (uint32_t i = 0; colors && i < *count; i++) {
        colors[i] = sq_read_color(sq_item_at(&list, i));
    }
    return colors;
}

static void check_triangles(sq_node list, const sq3_skin *mesh) {
    if (mesh->triangle_count == 0) {
        sq_reject(list, "needs at least one triangle");
    }
    for (uint32_t i = 0; sq_present(list) && i < 3 * mesh->triangle_count; i++) {
        const uint32_t point = mesh->triangles[i / 3].corners[i % 3];
        if (point >= mesh->point_count) {
            sq_reject(sq_item_at(&list, i / 3),
                      "there is no point %u; the mesh has %u, counted from 0", point,
                      mesh->point_count);
        }
    }
}

static sq3_skin read_mesh(sq_node node) {
    sq_object object = sq_as_object(node);
    sq3_skin mesh = {0};
    const sq_node points = sq_required(&object, "points");
    mesh.points = json_is_string(points.value)
                      ? unpack(points, point_packing, MOST_POINTS, &mesh.point_count)
                      : sq3_read_vectors(points, MOST_POINTS, &mesh.point_count);
    const sq_node triangles = sq_required(&object, "triangles");
    mesh.triangles = json_is_string(triangles.value)
                         ? unpack(triangles, triangle_packing(mesh.point_count), MOST_TRIANGLES,
                                  &mesh.triangle_count)
                         : sq_read_count_tuples(triangles, 3, "three points", MOST_TRIANGLES,
                                                &mesh.triangle_count);
    check_triangles(triangles, &mesh);
    uint32_t count = 0;
    const sq_node uv = sq_field(&object, "uv");
    mesh.uvs = json_is_string(uv.value) ? unpack(uv, uv_packing, MOST_POINTS, &count)
                                        : sq3_read_uvs(uv, MOST_POINTS, &count);
    sq_expect_one_each(uv, count, mesh.point_count, "points");
    const sq_node colors = sq_field(&object, "colors");
    mesh.colors = json_is_string(colors.value) ? unpack(colors, color_packing, MOST_POINTS, &count)
                                               : read_colors(colors, &count);
    sq_expect_one_each(colors, count, mesh.point_count, "points");
    sq_warn_of_unknown_keys(&object);
    return mesh;
}

sq3_meshes sq3_read_meshes(sq_node list) {
    sq3_meshes meshes = {0};
    for (uint32_t i = 0; i < sq_list_length(list, SQ3_MOST_MESHES); i++) {
        SQ_PUSH(meshes, read_mesh(sq_item_at(&list, i)));
    }
    return meshes;
}

void sq3_free_meshes(sq3_meshes *meshes) {
    for (uint32_t i = 0; i < meshes->count; i++) {
        free((void *)meshes->items[i].points);
        free((void *)meshes->items[i].uvs);
        free((void *)meshes->items[i].colors);
        free((void *)meshes->items[i].triangles);
    }
    free(meshes->items);
}

sq3_skin sq3_read_mesh_use(sq_node node, const sq3_meshes *meshes, sq3_meshes *loose) {
    if (json_is_object(node.value)) {
        const sq3_skin mesh = read_mesh(node);
        SQ_PUSH(*loose, mesh);
        return mesh;
    }
    const uint32_t index = sq_read_index(node, meshes->count, "mesh");
    return index == SQ_NONE ? (sq3_skin){0} : meshes->items[index];
}

void sq3_put_listed_mesh(sq_text *text, const sq3_skin *mesh) {
    sq_put(text, "{");
    sq3_put_vectors_field(text, "points", mesh->points, mesh->point_count);
    sq_put_tuples_field(text, "triangles", mesh->triangles, 3, mesh->triangle_count);
    sq_put(text, "}");
}

void sq3_put_packed_mesh(sq_text *text, const sq3_skin *mesh) {
    sq_open_item(text, "{");
    put_packed(text, "points", point_packing, mesh->points, mesh->point_count);
    put_packed(text, "triangles", triangle_packing(mesh->point_count), mesh->triangles,
               mesh->triangle_count);
    if (mesh->uvs) {
        put_packed(text, "uv", uv_packing, mesh->uvs, mesh->point_count);
    }
    if (mesh->colors) {
        put_packed(text, "colors", color_packing, mesh->colors, mesh->point_count);
    }
    sq_put(text, "}");
}
