/* The rigid motion of a body, in one pass. Sums are in doubles and about its first particle, so
 * that little is lost when they are moved to its centre. */
#include "common/tolerances.h"
#include "engine3d/state/measures.h"

/* Share of the whole inertia below which an axis counts as having none. */
#define NEGLIGIBLE_INERTIA 1e-5

typedef struct symmetric {
    double xx, yy, zz, yz, zx, xy;
} symmetric;

typedef struct triple {
    double x, y, z;
} triple;

/* Sums over the particles, each times its mass. */
typedef struct moments {
    double mass, squared_speed;
    triple place, velocity, turning;
    symmetric spread;
} moments;

static inline void add_particle(moments *sum, double mass, triple r, triple v) {
    const triple mr = {mass * r.x, mass * r.y, mass * r.z};
    const triple mv = {mass * v.x, mass * v.y, mass * v.z};
    sum->mass += mass;
    sum->squared_speed += mv.x * v.x + mv.y * v.y + mv.z * v.z;
    sum->place = (triple){sum->place.x + mr.x, sum->place.y + mr.y, sum->place.z + mr.z};
    sum->velocity =
        (triple){sum->velocity.x + mv.x, sum->velocity.y + mv.y, sum->velocity.z + mv.z};
    sum->turning.x += r.y * mv.z - r.z * mv.y;
    sum->turning.y += r.z * mv.x - r.x * mv.z;
    sum->turning.z += r.x * mv.y - r.y * mv.x;
    sum->spread.xx += mr.x * r.x;
    sum->spread.yy += mr.y * r.y;
    sum->spread.zz += mr.z * r.z;
    sum->spread.yz += mr.y * r.z;
    sum->spread.zx += mr.z * r.x;
    sum->spread.xy += mr.x * r.y;
}

static inline triple difference(sq_vec3 a, sq_vec3 b) {
    return (triple){(double)a.x - b.x, (double)a.y - b.y, (double)a.z - b.z};
}

static triple divided(triple a, double divisor) {
    return (triple){a.x / divisor, a.y / divisor, a.z / divisor};
}

static sq_vec3 rounded(triple a) {
    return sq3_v((float)a.x, (float)a.y, (float)a.z);
}

static triple apply(const symmetric *m, triple v) {
    return (triple){m->xx * v.x + m->xy * v.y + m->zx * v.z,
                    m->xy * v.x + m->yy * v.y + m->yz * v.z,
                    m->zx * v.x + m->yz * v.y + m->zz * v.z};
}

/* Of two that commute, so that the result is symmetric too. */
static symmetric product(const symmetric *a, const symmetric *b) {
    const triple x = apply(a, (triple){b->xx, b->xy, b->zx});
    const triple y = apply(a, (triple){b->xy, b->yy, b->yz});
    const triple z = apply(a, (triple){b->zx, b->yz, b->zz});
    return (symmetric){x.x, y.y, z.z, y.z, z.x, x.y};
}

/* Tikhonov's (I^2 + e^2)^-1 I, which is the inverse about each axis that has any inertia, and zero
 * about the rest. */
static symmetric invert_inertia(const symmetric *spread, double mass) {
    const double size = spread->xx + spread->yy + spread->zz;
    if (size <= SQ_MIN_SPIN_INERTIA * mass) {
        return (symmetric){0};
    }
    const symmetric inertia = {1.0 - spread->xx / size, 1.0 - spread->yy / size,
                               1.0 - spread->zz / size, -spread->yz / size,
                               -spread->zx / size,      -spread->xy / size};
    symmetric m = product(&inertia, &inertia);
    m.xx += NEGLIGIBLE_INERTIA * NEGLIGIBLE_INERTIA;
    m.yy += NEGLIGIBLE_INERTIA * NEGLIGIBLE_INERTIA;
    m.zz += NEGLIGIBLE_INERTIA * NEGLIGIBLE_INERTIA;
    const symmetric adjugate = {m.yy * m.zz - m.yz * m.yz, m.zz * m.xx - m.zx * m.zx,
                                m.xx * m.yy - m.xy * m.xy, m.zx * m.xy - m.xx * m.yz,
                                m.xy * m.yz - m.yy * m.zx, m.yz * m.zx - m.zz * m.xy};
    const double scale =
        1.0 / (size * (m.xx * adjugate.xx + m.xy * adjugate.xy + m.zx * adjugate.zx));
    m = product(&adjugate, &inertia);
    return (symmetric){scale * m.xx, scale * m.yy, scale * m.zz,
                       scale * m.yz, scale * m.zx, scale * m.xy};
}

sq3_rigid_fit sq3_fit_motion(const sq3_body *body) {
    moments sum = {0};
    for (uint32_t i = 0; i < body->particle_count; i++) {
        add_particle(&sum, body->masses[i], difference(body->positions[i], body->positions[0]),
                     difference(body->velocities[i], body->velocities[0]));
    }
    const double mass = sum.mass;
    const triple center = divided(sum.place, mass);
    const triple velocity = divided(sum.velocity, mass);
    add_particle(&sum, -mass, center, velocity); /* the parallel axis theorem */

    const symmetric inverse = invert_inertia(&sum.spread, mass);
    const triple spin = apply(&inverse, sum.turning);
    const double left_over = sum.squared_speed - (spin.x * sum.turning.x + spin.y * sum.turning.y +
                                                  spin.z * sum.turning.z);
    return (sq3_rigid_fit){
        .motion = {.center = sq3_add(body->positions[0], rounded(center)),
                   .velocity = sq3_add(body->velocities[0], rounded(velocity)),
                   .spin = rounded(spin),
                   .wobble = left_over > 0.0 ? (float)sqrt(left_over / mass) : 0.0f},
        .inverse_inertia = {rounded((triple){inverse.xx, inverse.xy, inverse.zx}),
                            rounded((triple){inverse.xy, inverse.yy, inverse.yz}),
                            rounded((triple){inverse.zx, inverse.yz, inverse.zz})}};
}
