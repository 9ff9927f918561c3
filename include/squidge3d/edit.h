/* What an editor of 3D bodies needs. <squidge3d.h> leaves this out.
 *
 * Items, properties and presets are those of <squidge/edit.h>, and each call does what its namesake
 * there does. No property is about moles, motors or muscles. */
#ifndef SQUIDGE3D_EDIT_H
#define SQUIDGE3D_EDIT_H

#include "../squidge/edit.h"
#include "bodies.h"

SQ_BEGIN_DECLS

SQ_API bool sq3_item_exists(const sq3_world *world, sq_item item);

SQ_API bool sq3_get_property(const sq3_world *world, sq_item item, sq_property property,
                             float *value);
SQ_API bool sq3_set_property(sq3_world *world, const sq_item *items, uint32_t count,
                             sq_property property, float value);
SQ_API bool sq3_apply_preset(sq3_world *world, const sq_item *items, uint32_t count,
                             sq_preset preset);

SQ_API bool sq3_grow_particle(sq3_world *world, sq_item parent, sq_vec3 position);
SQ_API bool sq3_join_particles(sq3_world *world, const sq_item *items, uint32_t count);
SQ_API bool sq3_toggle_pins(sq3_world *world, const sq_item *items, uint32_t count);
SQ_API bool sq3_remove_items(sq3_world *world, const sq_item *items, uint32_t count);

/* The items are those of `source`, which may be the world itself. */
SQ_API bool sq3_copy_items(sq3_world *world, const sq3_world *source, const sq_item *items,
                           uint32_t count, sq_vec3 shift);

SQ_END_DECLS

#endif
