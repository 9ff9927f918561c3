/* What is slow to work out about a mesh, and does not change as it moves. It is found again by the
 * mesh's contents, so bodies that are alike share it, and it outlives rewinds and reloads. */
#pragma once

#include "base/bvh3.h"
#include "view3d/shading_groups.h"

#include <squidge3d/draw.h>

enum {
    SQ3_MOST_SPLITS = 4
};

typedef enum sq3_spring_role {
    SQ3_SPRING_EDGE,  /* of a polygon */
    SQ3_SPRING_BRACE, /* between two particles of the surface */
    SQ3_SPRING_INNER,
    SQ3_SPRING_LOOSE /* to a particle that is neither on the surface nor in it */
} sq3_spring_role;

typedef struct sq3_anatomy {
    sq3_topology levels[SQ3_MOST_SPLITS + 1]; /* the first is of the body's own faces */
    uint32_t level_count;
    uint8_t *roles;    /* an sq3_spring_role for each spring */
    bool *loose;       /* for each particle */
    sq_indices spread; /* particles of the surface; any first few of them cover it evenly */
} sq3_anatomy;

/* A skin or a wall. */
typedef struct sq3_given_mesh {
    sq3_grouped_mesh grouped;
    sq3_bvh tree; /* of its triangles; all zero until someone needs it and builds it */
} sq3_given_mesh;

typedef struct sq3_mesh_cache {
    SQ_ARRAY(struct sq3_cached_mesh *) entries;
    uint32_t last_found;
} sq3_mesh_cache;

/* Results last until a sweep finds that they have not been asked for since the one before. */
sq3_anatomy *sq3_anatomy_of(sq3_mesh_cache *cache, const sq3_world *world,
                            const sq3_body_view *body);
sq3_given_mesh *sq3_given_mesh_of(sq3_mesh_cache *cache, const sq_vec3 *points,
                                  uint32_t point_count, const sq_triangle *triangles,
                                  uint32_t triangle_count);
void sq3_sweep_mesh_cache(sq3_mesh_cache *cache);
void sq3_free_mesh_cache(sq3_mesh_cache *cache);

/* The surface when it has been split so many times. */
const sq3_topology *sq3_anatomy_level(sq3_anatomy *anatomy, uint32_t splits);
