/* A 3D scene's assets: its pictures, skins and large walls. They can be megabytes and seldom
 * change, so a file holds each once, and a history shares them among its states. */
#pragma once

#include "scene/contents.h"
#include "scene/layout.h"
#include "scene/mesh3d_json.h"

/* Those in use, in the order of a file's lists. They point into the world. */
typedef struct sq3_assets {
    sq_indices pictures;
    sq3_meshes meshes;
} sq3_assets;

sq3_assets sq3_list_assets(const sq_scene *scene);
void sq3_free_asset_list(sq3_assets *assets);

sq3_skin sq3_wall_mesh(const sq3_wall_def *wall);

/* SQ_NONE for one that is not listed, such as a wall that is small enough to read. */
uint32_t sq3_place_of_mesh(const sq3_assets *assets, const sq3_skin *mesh);

void sq3_put_assets(const sq_layout *out, const sq_scene *scene, const sq3_assets *assets);

/* Of all that sq3_put_assets would write, at a small part of its cost. 0 if there are none. */
uint64_t sq3_hash_assets(const sq_scene *scene);
