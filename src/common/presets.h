/* The materials that an editor offers, in terms that suit a body of any shape and size. */
#pragma once

#include <squidge/edit.h>

typedef struct sq_preset_material {
    float density;  /* kg/m^2 */
    float firmness; /* 1 sags under its own weight like the default ball or jelly */
    float swell;    /* strain of the skin of a hollow body */
    float damping;  /* 1 is the default */
    float calm, friction, lift, yield, tear;
    uint32_t color;
    bool rigid; /* for a closed body; a rope or a cloth takes the rest */
    float bounce;
} sq_preset_material;

extern const sq_preset_material sq_preset_materials[SQ_PRESET_COUNT];

/* Each returns a stiffness and a damping. The first is as near to `wanted` as a particle can bear,
 * and the second is for a body that has no spring to go by. */
sq_spring_def sq_preset_spring(const sq_preset_material *stuff, float wanted, float particle_mass,
                               uint32_t springs_each);
sq_spring_def sq_first_spring(float lighter_mass);
