/* Compiled once for the baseline of the processor family and, on x86-64, again for AVX2. */
#include "engine3d/kernels/forces.h"
#include "engine3d/kernels/motion.h"
#include "engine3d/kernels/proximity.h"
#include "engine3d/kernels/trees.h"

#ifndef SQ3_KERNEL_TABLE
#define SQ3_KERNEL_TABLE sq3_base_kernels
#endif

const sq3_kernels SQ3_KERNEL_TABLE = {.add_springs = add_springs,
                                      .add_cells = add_cells,
                                      .measure_enclosure = measure_enclosure,
                                      .measure_surface = measure_surface,
                                      .find_unsafe_moves = find_unsafe_moves,
                                      .advance = advance,
                                      .find_near_wall = find_near_wall,
                                      .find_creases = find_creases,
                                      .fit_tree = fit_tree,
                                      .overlapping_slots = overlapping_slots,
                                      .find_proximities = find_proximities};
