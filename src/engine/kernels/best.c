#include "engine/kernels/kernels.h"

const sq_kernels *sq_best_kernels(void) {
#ifdef SQ_HAS_WIDE_KERNELS
    return __builtin_cpu_supports("avx2") ? &sq_wide_kernels : &sq_base_kernels;
#else
    return &sq_base_kernels;
#endif
}
