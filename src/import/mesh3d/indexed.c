#include "import/mesh3d/indexed.h"

sq3_indexed sq3_index_surface(const sq3_surface *surface, bool seams) {
    uint32_t count = 0;
    uint32_t *numbers = seams ? sq_number_alike(surface->items, surface->count, sizeof(sq3_corner),
                                                sizeof(sq3_corner), &count)
                              : sq3_weld(surface, &count);
    const sq3_indexed mesh = {.points = sq_allocate(count, sizeof(sq_vec3)),
                              .uvs = sq_allocate(count, sizeof(sq_vec2)),
                              .colors = sq_allocate(count, sizeof(uint32_t)),
                              .point_count = count,
                              .triangles = sq_allocate(surface->count / 3, sizeof(sq_triangle)),
                              .triangle_count = surface->count / 3};
    for (uint32_t i = 0; i < surface->count; i++) {
        const sq3_corner *corner = &surface->items[i];
        mesh.points[numbers[i]] = corner->at;
        mesh.uvs[numbers[i]] = corner->uv;
        mesh.colors[numbers[i]] = corner->color ? corner->color : 0xffffffffu;
        mesh.triangles[i / 3].corners[i % 3] = numbers[i];
    }
    free(numbers);
    return mesh;
}

void sq3_free_indexed(sq3_indexed *mesh) {
    free(mesh->points);
    free(mesh->uvs);
    free(mesh->colors);
    free(mesh->triangles);
}
