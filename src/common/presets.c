#include "common/presets.h"

#include "base/vec2.h"
#include "common/material.h"

#define NEW_SPRING_RATE 15000.0f /* stiffness for each kilogram of its lighter end */

const sq_preset_material sq_preset_materials[SQ_PRESET_COUNT] = {
    [SQ_BALLOON] = {0.5f, 1.5f, 0.15f, 1.0f, 3.0f, 0.9f, 2.6f, 0.0f, 1.1f, 0xff5d73, false, 0.0f},
    [SQ_WATER_BALLOON] = {3.0f, 0.45f, 0.35f, 0.6f, 1.2f, 0.8f, 0.0f, 0.0f, 1.6f, 0x4aa8ff, false,
                          0.0f},
    [SQ_BEACH_BALL] = {0.35f, 3.0f, 0.02f, 0.7f, 0.5f, 0.5f, 0.5f, 0.0f, 0.0f, 0xffd23f, false,
                       0.0f},
    [SQ_WOBBLY_JELLY] = {1.0f, 0.7f, 0.06f, 0.7f, 1.0f, 0.6f, 0.0f, 0.0f, 0.0f, 0x2cc4b8, false,
                         0.0f},
    [SQ_RUBBER] = {1.5f, 6.0f, 0.03f, 0.5f, 0.8f, 1.2f, 0.0f, 0.0f, 0.0f, 0x7d86a8, false, 0.0f},
    [SQ_CLAY] = {2.0f, 3.0f, 0.03f, 2.5f, 14.0f, 1.0f, 0.0f, 0.05f, 0.0f, 0xc9825a, false, 0.0f},
    [SQ_WOOD] = {1.4f, 6.0f, 0.03f, 1.0f, 1.5f, 0.6f, 0.0f, 0.0f, 0.0f, 0xd9a566, true, 0.15f},
    [SQ_STEEL] = {15.0f, 6.0f, 0.03f, 1.0f, 1.5f, 0.4f, 0.0f, 0.0f, 0.0f, 0x9aa7b5, true, 0.5f},
    [SQ_ICE] = {1.8f, 6.0f, 0.03f, 1.0f, 1.5f, 0.002f, 0.0f, 0.0f, 0.0f, 0xbfeaff, true, 0.05f}};

sq_spring_def sq_preset_spring(const sq_preset_material *stuff, float wanted, float particle_mass,
                               uint32_t springs_each) {
    const float stiffness =
        sq_min(wanted, 0.7f * sq_stiffness_ceiling(particle_mass, springs_each + 1));
    const float damping =
        stuff->damping * sq_default_damping(stiffness, particle_mass, springs_each + 1);
    return (sq_spring_def){
        .stiffness = stiffness,
        .damping = sq_min(damping, sq_damping_ceiling(particle_mass, springs_each + 2))};
}

sq_spring_def sq_first_spring(float lighter_mass) {
    const float stiffness = NEW_SPRING_RATE * lighter_mass;
    return (sq_spring_def){.stiffness = stiffness,
                           .damping = sq_default_damping(stiffness, lighter_mass, 2)};
}
