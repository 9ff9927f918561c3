/* OBJ text for the tests of the 3D import. */
#pragma once

#include "base/vec3.h"
#include "import/import.h"
#include "support/check.h"

#include <stdio.h>

#define BALL_VOLUME (4.0 * M_PI / 3.0)
#define CUBE                                                                                       \
    "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\nv 0 0 1\nv 1 0 1\nv 1 1 1\nv 0 1 1\n"                     \
    "f -5 -6 -7 -8\nf -4 -3 -2 -1\nf -8 -7 -3 -4\nf -5 -1 -2 -6\nf -8 -4 -1 -5\nf -7 -6 -2 -3\n"

typedef struct ellipsoid {
    sq_vec3 center, radii;
    uint32_t rings;       /* it has about 4 rings^2 triangles */
    uint32_t missing;     /* rings at the bottom */
    uint32_t flip_one_in; /* of the faces; 0 for none */
    bool mapped, two_sided;
} ellipsoid;

static inline void put_quad(sq_text *text, const int32_t corners[4], bool flipped, bool mapped) {
    sq_put(text, "f");
    for (uint32_t k = 0; k < 4; k++) {
        const int32_t corner = corners[flipped ? 3 - k : k];
        char word[32];
        (void)snprintf(word, sizeof word, " %d/%d", corner, corner);
        sq_put_bytes(text, word, mapped ? strlen(word) : strcspn(word, "/"));
    }
    sq_put(text, "\n");
}

/* With vertices repeated at the poles and along one meridian, as exporters leave them. u runs
 * round, and v up. */
static inline void put_ellipsoid(sq_text *text, ellipsoid shape) {
    const int32_t rings = (int32_t)shape.rings;
    const int32_t row = 2 * rings + 1;
    const int32_t count = (rings + 1) * row;
    for (int32_t i = 0; i < count; i++) {
        const int32_t ring = i / row;
        const double up = M_PI * ring / rings;
        const double round = M_PI * (i % row) / rings;
        char line[128];
        (void)snprintf(line, sizeof line, "v %.6f %.6f %.6f\nvt %.4f %.4f\n",
                       shape.center.x + shape.radii.x * sin(up) * sin(round),
                       shape.center.y - shape.radii.y * cos(up),
                       shape.center.z + shape.radii.z * sin(up) * cos(round), round / (2.0 * M_PI),
                       up / M_PI);
        sq_put_bytes(text, line, shape.mapped ? strlen(line) : strcspn(line, "\n") + 1);
    }
    for (int32_t i = (int32_t)shape.missing * row; i < rings * row; i++) {
        const int32_t corners[4] = {i - count, i + 1 - count, i + row + 1 - count, i + row - count};
        const bool flipped = shape.flip_one_in > 0 && (uint32_t)i % shape.flip_one_in == 0;
        for (uint32_t side = 0; i % row != row - 1 && side <= shape.two_sided; side++) {
            put_quad(text, corners, flipped != (side == 1), shape.mapped);
        }
    }
}

static inline sq_text ellipsoid_text(ellipsoid shape) {
    sq_text text = {0};
    put_ellipsoid(&text, shape);
    return text;
}

static inline sq_text text_of(const char *string) {
    sq_text text = {0};
    sq_put(&text, string);
    return text;
}

static inline double enclosed_volume(const sq_vec3 *points, const sq_triangle *faces,
                                     uint32_t face_count) {
    double volume = 0.0;
    for (uint32_t i = 0; i < face_count; i++) {
        const uint32_t *corners = faces[i].corners;
        volume +=
            sq3_dot(points[corners[0]], sq3_cross(points[corners[1]], points[corners[2]])) / 6.0;
    }
    return volume;
}
