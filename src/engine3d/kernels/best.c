#include "engine3d/kernels/kernels.h"

const sq3_kernels *sq3_best_kernels(void) {
#ifdef SQ_HAS_WIDE_KERNELS
    return __builtin_cpu_supports("avx2") ? &sq3_wide_kernels : &sq3_base_kernels;
#else
    return &sq3_base_kernels;
#endif
}
