/* The words by which files name the engine's enums. */
#pragma once

#include "io/json.h"
#include "scene/command.h"

#include <squidge/edit.h>
#include <squidge/joints.h>
#include <squidge/state.h>

static const char *const sq_kind_names[] = {
    [SQ_BALL] = "ball",   [SQ_JELLY] = "jelly", [SQ_BLOB] = "blob",  [SQ_ROPE] = "rope",
    [SQ_CLOTH] = "cloth", [SQ_MESH] = "mesh",   [SQ_RIGID] = "rigid"};

static const char *const sq_joint_names[] = {
    [SQ_HINGE] = "hinge", [SQ_SLIDER] = "slider", [SQ_WELD] = "weld"};

static const char *const sq_liquid_names[SQ_LIQUID_NAME_COUNT] = {
    [SQ_LIQUID_WATER] = "water", [SQ_LIQUID_OIL] = "oil", [SQ_LIQUID_HONEY] = "honey"};

static const char *const sq_integrator_names[] = {[SQ_EULER] = "euler", [SQ_HEUN] = "heun"};

static const char *const sq_contact_names[] = {[SQ_PARTICLE_EDGE] = "edge",
                                               [SQ_PARTICLE_SEGMENT] = "segment",
                                               [SQ_PARTICLE_LINE] = "line",
                                               [SQ_CORNER_EDGE] = "corner"};

static const char *const sq_item_names[SQ_ITEM_TYPE_COUNT] = {
    [SQ_ITEM_WORLD] = "world",   [SQ_ITEM_BODY] = "body",     [SQ_ITEM_PARTICLE] = "particle",
    [SQ_ITEM_SPRING] = "spring", [SQ_ITEM_LINK] = "link",     [SQ_ITEM_WALL] = "wall",
    [SQ_ITEM_WATER] = "water",   [SQ_ITEM_SENSOR] = "sensor", [SQ_ITEM_ATTRACTOR] = "attractor",
    [SQ_ITEM_JOINT] = "joint",   [SQ_ITEM_TAP] = "tap",       [SQ_ITEM_DRAIN] = "drain"};

static const char *const sq_property_names[SQ_PROPERTY_COUNT] = {[SQ_MASS] = "mass",
                                                                 [SQ_REST] = "rest",
                                                                 [SQ_STIFFNESS] = "stiffness",
                                                                 [SQ_DAMPING] = "damping",
                                                                 [SQ_CALM] = "calm",
                                                                 [SQ_GAS] = "gas",
                                                                 [SQ_MOLES] = "moles",
                                                                 [SQ_TEMPERATURE] = "temperature",
                                                                 [SQ_FRICTION] = "friction",
                                                                 [SQ_BOUNCE] = "bounce",
                                                                 [SQ_TEAR] = "tear",
                                                                 [SQ_YIELD] = "yield",
                                                                 [SQ_LIFT] = "lift",
                                                                 [SQ_MOTOR_SPEED] = "motor_speed",
                                                                 [SQ_MOTOR_TORQUE] = "motor_torque",
                                                                 [SQ_MUSCLE_SWING] = "muscle_swing",
                                                                 [SQ_MUSCLE_RATE] = "muscle_rate",
                                                                 [SQ_MUSCLE_PHASE] = "muscle_phase",
                                                                 [SQ_DENSITY] = "density",
                                                                 [SQ_GRAVITY_Y] = "gravity_y",
                                                                 [SQ_GRAVITY_X] = "gravity_x",
                                                                 [SQ_DRAG] = "drag",
                                                                 [SQ_WIND_X] = "wind_x",
                                                                 [SQ_WIND_Y] = "wind_y",
                                                                 [SQ_GUSTS] = "gusts",
                                                                 [SQ_COLOR] = "color",
                                                                 [SQ_USER_DATA] = "user_data",
                                                                 [SQ_CATEGORY] = "category",
                                                                 [SQ_MASK] = "mask",
                                                                 [SQ_RADIUS] = "radius",
                                                                 [SQ_STICKINESS] = "stickiness",
                                                                 [SQ_TACK] = "tack",
                                                                 [SQ_REPULSION] = "repulsion",
                                                                 [SQ_STRENGTH] = "strength",
                                                                 [SQ_FALLOFF] = "falloff",
                                                                 [SQ_GRAVITY_Z] = "gravity_z",
                                                                 [SQ_WIND_Z] = "wind_z",
                                                                 [SQ_IS_RIGID] = "rigid",
                                                                 [SQ_STEERING] = "steering",
                                                                 [SQ_LIMITED] = "limited",
                                                                 [SQ_LOWER] = "lower",
                                                                 [SQ_UPPER] = "upper",
                                                                 [SQ_BREAKING_FORCE] =
                                                                     "breaking_force",
                                                                 [SQ_BELT] = "belt",
                                                                 [SQ_VELOCITY_X] = "velocity_x",
                                                                 [SQ_VELOCITY_Y] = "velocity_y",
                                                                 [SQ_SPIN] = "spin",
                                                                 [SQ_ABOUT_X] = "about_x",
                                                                 [SQ_ABOUT_Y] = "about_y",
                                                                 [SQ_SWING_X] = "swing_x",
                                                                 [SQ_SWING_Y] = "swing_y",
                                                                 [SQ_PERIOD] = "period",
                                                                 [SQ_PHASE] = "phase",
                                                                 [SQ_VISCOSITY] = "viscosity",
                                                                 [SQ_SPACING] = "spacing",
                                                                 [SQ_FLOW_SPEED] = "flow_speed",
                                                                 [SQ_WIDTH] = "width",
                                                                 [SQ_IS_OPEN] = "open"};

static const char *const sq_preset_names[SQ_PRESET_COUNT] = {[SQ_BALLOON] = "balloon",
                                                             [SQ_WATER_BALLOON] = "water balloon",
                                                             [SQ_BEACH_BALL] = "beach ball",
                                                             [SQ_WOBBLY_JELLY] = "jelly",
                                                             [SQ_RUBBER] = "rubber",
                                                             [SQ_CLAY] = "clay",
                                                             [SQ_WOOD] = "wood",
                                                             [SQ_STEEL] = "steel",
                                                             [SQ_ICE] = "ice"};
