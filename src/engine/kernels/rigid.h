/* Sequential impulses at the contacts of rigid bodies. Those of a block share no moving body. */
#pragma once

#include "base/vec3_lanes.h"
#include "engine/kernels/kernels.h"

/* The motion of one side of each contact: x, y, and for z the spin. */
typedef struct side_lanes {
    sq3_lanes motion;
    sq_floats inverse_mass, inverse_inertia;
} side_lanes;

SQ_INLINE side_lanes gather_side(const sq_rigid_block *it, uint32_t first, uint32_t side,
                                 const sq_machine_node *nodes) {
    return (side_lanes){SQ3_GATHER(nodes[it->nodes[side][first + lane]].motion),
                        sq_load(it->inverse_mass[side] + first),
                        sq_load(it->inverse_inertia[side] + first)};
}

SQ_INLINE void scatter_side(const sq_rigid_block *it, uint32_t first, uint32_t side,
                            const side_lanes *from, sq_machine_node *nodes) {
    sq_four rows[SQ_LANES];
    sq3_untranspose(from->motion, rows);
    for (uint32_t lane = 0; lane < SQ_LANES; lane++) {
        nodes[it->nodes[side][first + lane]].motion = rows[lane];
    }
}

/* A direction at one point, with its moment arm about each side's centre. */
typedef struct row_lanes {
    sq_floats x, y, arms[2];
} row_lanes;

SQ_INLINE row_lanes normal_row(const sq_rigid_block *it, const sq_rigid_points *at, uint32_t lane) {
    return (row_lanes){sq_load(it->normal_x + lane),
                       sq_load(it->normal_y + lane),
                       {sq_load(at->normal_arms[0] + lane), sq_load(at->normal_arms[1] + lane)}};
}

SQ_INLINE row_lanes friction_row(const sq_rigid_block *it, const sq_rigid_points *at,
                                 uint32_t lane) {
    return (row_lanes){
        -sq_load(it->normal_y + lane),
        sq_load(it->normal_x + lane),
        {sq_load(at->friction_arms[0] + lane), sq_load(at->friction_arms[1] + lane)}};
}

SQ_INLINE sq_floats along_row(const row_lanes *row, sq3_lanes a, sq3_lanes b) {
    return ((b.x - a.x) * row->x + (b.y - a.y) * row->y) +
           (b.z * row->arms[1] - a.z * row->arms[0]);
}

SQ_INLINE void push_side(side_lanes *side, const row_lanes *row, sq_floats arm, sq_floats impulse) {
    side->motion.x += impulse * (row->x * side->inverse_mass);
    side->motion.y += impulse * (row->y * side->inverse_mass);
    side->motion.z += impulse * (arm * side->inverse_inertia);
}

SQ_INLINE void push_sides(side_lanes sides[2], const row_lanes *row, sq_floats impulse) {
    push_side(&sides[0], row, row->arms[0], -impulse);
    push_side(&sides[1], row, row->arms[1], impulse);
}

#define FOR_EACH_RIGID(blocks, count, step, ...)                                                   \
    for (uint32_t i = 0; i < (count)*SQ_BLOCK; i += SQ_LANES) {                                    \
        sq_rigid_block *block = &(blocks)[i / SQ_BLOCK];                                           \
        side_lanes sides[2] = {gather_side(block, i % SQ_BLOCK, 0, nodes),                         \
                               gather_side(block, i % SQ_BLOCK, 1, nodes)};                        \
        step(block, i % SQ_BLOCK, sides, __VA_ARGS__);                                             \
        scatter_side(block, i % SQ_BLOCK, 0, &sides[0], nodes);                                    \
        scatter_side(block, i % SQ_BLOCK, 1, &sides[1], nodes);                                    \
    }

SQ_INLINE void warm_rigid_lanes(sq_rigid_block *it, uint32_t lane, side_lanes sides[2],
                                float substep) {
    for (sq_rigid_points *at = it->points; at < it->points + 2; at++) {
        const row_lanes normal = normal_row(it, at, lane);
        const row_lanes friction = friction_row(it, at, lane);
        push_sides(sides, &normal, sq_load(at->force + lane) * substep);
        push_sides(sides, &friction, sq_load(at->friction_force + lane) * substep);
    }
    sq_store(it->rolling_torque + lane, sq_splat(0.0f));
}

static void warm_start_rigid(sq_rigid_block *blocks, uint32_t count, sq_machine_node *nodes,
                             float substep){
    FOR_EACH_RIGID(blocks, count, warm_rigid_lanes, substep)}

/* One with room to spare is speculative: it lets the gap close within the substep, and no more. */
SQ_INLINE void solve_normal(const sq_rigid_block *it, sq_rigid_points *at, uint32_t lane,
                            side_lanes sides[2], float substep) {
    const float per_second = 1.0f / substep;
    const row_lanes row = normal_row(it, at, lane);
    const sq_floats spare = sq_load(at->spare + lane);
    const sq_floats least =
        sq_load(at->wall_parting + lane) +
        sq_pick(spare > 0.0f, -spare * per_second,
                sq_lesser(-spare * SQ_CONTACT_RATE, sq_splat(SQ_PUSH_OUT_SPEED)));
    const sq_floats before = sq_load(at->force + lane);
    const sq_floats rigid = before + (least - along_row(&row, sides[0].motion, sides[1].motion)) *
                                         (sq_load(at->normal_mass + lane) * per_second);
    const sq_floats force = sq_greater(
        rigid * sq_pick(spare > 0.0f, sq_splat(1.0f), sq_load(it->kept + lane)), sq_splat(0.0f));
    sq_store(at->force + lane, force);
    push_sides(sides, &row, (force - before) * substep);
}

/* Brings a speed as near to zero as a force of up to `most` can. */
SQ_INLINE void resist(const row_lanes *row, sq_floats bias, sq_floats mass, sq_floats most,
                      float *stored, side_lanes sides[2], float substep) {
    const sq_floats before = sq_load(stored);
    const sq_floats slip = along_row(row, sides[0].motion, sides[1].motion) - bias;
    const sq_floats force =
        sq_lesser(sq_greater(before - slip * (mass * (1.0f / substep)), -most), most);
    sq_store(stored, force);
    push_sides(sides, row, (force - before) * substep);
}

SQ_INLINE void solve_rigid_lanes(sq_rigid_block *it, uint32_t lane, side_lanes sides[2],
                                 float substep, uint32_t first) {
    solve_normal(it, &it->points[first], lane, sides, substep);
    solve_normal(it, &it->points[1 - first], lane, sides, substep);
    for (sq_rigid_points *at = it->points; at < it->points + 2; at++) {
        const row_lanes row = friction_row(it, at, lane);
        resist(&row, sq_load(it->wall_slip + lane), sq_load(at->friction_mass + lane),
               sq_load(it->friction + lane) * sq_load(at->force + lane), at->friction_force + lane,
               sides, substep);
    }
    if (it->has_discs) {
        const row_lanes turning = {.arms = {sq_splat(1.0f), sq_splat(1.0f)}};
        const sq_floats inverse = sides[0].inverse_inertia + sides[1].inverse_inertia;
        resist(&turning, sq_load(it->wall_spin + lane), sq_only(inverse > 0.0f, 1.0f / inverse),
               sq_load(it->rolling_arm + lane) * sq_load(it->points[0].force + lane),
               it->rolling_torque + lane, sides, substep);
    }
}

static void solve_rigid(sq_rigid_block *blocks, uint32_t count, sq_machine_node *nodes,
                        float substep, uint32_t first) {
    FOR_EACH_RIGID(blocks, count, solve_rigid_lanes, substep, first)
}

static void advance_rigid(sq_rigid_block *blocks, uint32_t count, const sq_machine_node *nodes) {
    for (uint32_t i = 0; i < count * SQ_BLOCK; i += SQ_LANES) {
        sq_rigid_block *it = &blocks[i / SQ_BLOCK];
        const uint32_t first = i % SQ_BLOCK;
        const sq3_lanes a = SQ3_GATHER(nodes[it->nodes[0][first + lane]].move);
        const sq3_lanes b = SQ3_GATHER(nodes[it->nodes[1][first + lane]].move);
        for (sq_rigid_points *at = it->points; at < it->points + 2; at++) {
            const row_lanes row = normal_row(it, at, first);
            sq_store(at->spare + first, sq_load(at->spare + first) + along_row(&row, a, b));
        }
    }
}
