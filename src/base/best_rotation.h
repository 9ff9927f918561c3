#pragma once

#include "base/matrix3.h"

/* The rotation that carries points p nearest to points q, from the sum of q p^T about their
 * centres. It is never a reflection, even where one would fit better. */
sq3_matrix sq3_best_rotation(const sq3_matrix *correlation);
