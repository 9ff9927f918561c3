/* Compiled once for the baseline of the processor family and, on x86-64, again for AVX2. */
#include "engine/kernels/contacts.h"
#include "engine/kernels/forces.h"
#include "engine/kernels/impulses.h"
#include "engine/kernels/liquid_forces.h"
#include "engine/kernels/liquid_search.h"
#include "engine/kernels/motion.h"
#include "engine/kernels/nearness.h"
#include "engine/kernels/outlines.h"
#include "engine/kernels/rigid.h"

#ifndef SQ_KERNEL_TABLE
#define SQ_KERNEL_TABLE sq_base_kernels
#endif

static const sq_liquid_kernels liquid_kernels = {.list_neighbours = list_neighbours,
                                                 .survey = survey_liquid,
                                                 .near_segment = liquid_near_segment,
                                                 .measure_density = measure_density,
                                                 .apply_pressure = apply_pressure,
                                                 .integrate_positions = move_liquid,
                                                 .sum_up = sum_up_liquid};

const sq_kernels SQ_KERNEL_TABLE = {.name = SQ_LANES_NAME,
                                    .liquid = &liquid_kernels,
                                    .add_springs = add_springs,
                                    .trade_stresses = trade_stresses,
                                    .relax_stresses = relax_stresses,
                                    .peak_stiffening = peak_stiffening,
                                    .add_ring = add_ring,
                                    .integrate_velocities = integrate_velocities,
                                    .top_speed = top_speed,
                                    .integrate_positions = integrate_positions,
                                    .fit_motion = fit_motion,
                                    .calm = calm,
                                    .bounds = bounds,
                                    .extent_along = extent_along,
                                    .measure_outline = measure_outline,
                                    .is_star_shaped = is_star_shaped,
                                    .find_crushed = find_crushed,
                                    .points_in = points_in,
                                    .edges_in = edges_in,
                                    .edges_near = edges_near,
                                    .edges_across = edges_across,
                                    .measure_contacts = measure_contacts,
                                    .warm_start = warm_start,
                                    .solve_contacts = solve_contacts,
                                    .warm_start_rigid = warm_start_rigid,
                                    .solve_rigid = solve_rigid,
                                    .advance_rigid = advance_rigid};
