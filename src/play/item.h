/* Something in the world that can be selected and edited. */
#pragma once

#include "engine/state/world.h"

typedef enum sq_item_type {
    SQ_ITEM_WORLD,
    SQ_ITEM_BODY,
    SQ_ITEM_PARTICLE,
    SQ_ITEM_SPRING,
    SQ_ITEM_LINK,
    SQ_ITEM_WALL,
    SQ_ITEM_WATER,
    SQ_ITEM_TYPE_COUNT
} sq_item_type;

typedef struct sq_item {
    sq_item_type type;
    sq_body_id body; /* for a body, or a particle or a spring of one */
    uint32_t index;  /* within the body, or else within the world */
} sq_item;

typedef SQ_ARRAY(sq_item) sq_items;

bool sq_item_exists(const sq_world *world, sq_item item);
bool sq_same_item(sq_item a, sq_item b);
bool sq_items_include(const sq_items *items, sq_item item);

/* The spring of a spring or a link, with its ends counted over the whole world. */
sq_spring sq_item_spring(const sq_world *world, sq_item item);

/* An infinite line counts as its one point. */
sq_box sq_item_bounds(const sq_world *world, sq_item item);

/* The nearest of the type within `reach`; failing that, the world. A link counts as a spring. */
sq_item sq_pick_item(const sq_world *world, sq_item_type type, sq_vec2 point, float reach);

sq_item sq_nearest_particle(const sq_world *world, const sq_body *body, sq_vec2 point);
