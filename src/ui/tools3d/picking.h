/* What the pointer is on in a 3D world. */
#pragma once

#include "ui/tools/tools.h"

#include <squidge3d/edit.h>

#define SQ3_POINTER_REACH 9.0f /* pt by which it may miss something thin */

static inline const sq3_world *sq3_pointed_world(const sq_pointing *pointing) {
    return pointing->session->scene.world3d;
}

static inline bool sq3_hit_anything(const sq3_hit *hit) {
    return hit->body.serial || hit->wall.serial;
}

/* The first body or wall along the line of sight. */
sq3_hit sq3_pick(const sq3_world *world, const sq_pointing *pointing);

/* The body or the wall that was hit; with neither, the world. */
sq_item sq3_item_hit(const sq3_world *world, const sq3_hit *hit);
sq_item sq3_particle_hit(const sq3_hit *hit);

/* A particle near the pointer on the screen; failing that, the world. What is hidden counts only
 * if it is of the `focus` item's body, and `focus` itself comes first. */
sq_item sq3_pick_particle(const sq_pointing *pointing, sq_item focus);
/* Likewise a spring or a link. What is hidden counts only if it ends at the `focus` particle. */
sq_item sq3_pick_spring(const sq_pointing *pointing, sq_item focus);

/* One near the pointer, or else the nearest of the body under it, or else the world. */
sq_item sq3_pointed_particle(const sq_pointing *pointing);

/* It must exist. */
sq_vec3 sq3_particle_place(const sq3_world *world, sq_item particle);
