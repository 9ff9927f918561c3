#include "engine3d/state/defaults.h"

/* A body is as stiff as the sum of stiffness times length squared over its springs. These give that
 * sum for each kilogram of it and each metre across it, and so set its sag under its own weight. */
static const float firmness_by_kind[] = {
    [SQ_BALL] = 2200.0f, [SQ_JELLY] = 2200.0f, [SQ_BLOB] = 3000.0f,
    [SQ_ROPE] = 6000.0f, [SQ_CLOTH] = 600.0f,  [SQ_MESH] = 2200.0f};

#define LEAST_SPAN 0.1f /* m that a smaller body counts as; it need be no stiffer */
/* J for each kilogram and square metre of skin, which makes the pressure go as mass / radius. */
#define GAS_PER_LOAD 42.0f
#define TAUT_STRAIN 0.08f

#define THICKNESS 0.015f       /* m at most */
#define THICKNESS_SHARE 0.125f /* of the spacing, at most */
#define ROPE_THICKNESS 0.02f   /* m */

static sq3_body_def body_defaults(void) {
    const sq_body_def shared = sq_body_defaults();
    return (sq3_body_def){.mass = shared.mass,
                          .stiffness = SQ_AUTO,
                          .damping = SQ_AUTO,
                          .calm = SQ_AUTO,
                          .friction = shared.friction};
}

sq3_ball_def sq3_ball_defaults(void) {
    return (sq3_ball_def){.body = body_defaults(), .radius = 0.5f, .detail = 2, .gas = SQ_AUTO};
}

sq3_jelly_def sq3_jelly_defaults(void) {
    return (sq3_jelly_def){.body = body_defaults(), .size = {1.0f, 1.0f, 1.0f}, .grid = {4, 4, 4}};
}

sq3_blob_def sq3_blob_defaults(void) {
    return (sq3_blob_def){.body = body_defaults(), .radius = 0.6f, .points = 42, .seed = 1};
}

sq3_rope_def sq3_rope_defaults(void) {
    return (sq3_rope_def){.body = body_defaults(), .to = {3.0f, 0.0f, 0.0f}, .points = 20};
}

sq3_cloth_def sq3_cloth_defaults(void) {
    return (sq3_cloth_def){.body = body_defaults(),
                           .size = {2.0f, 2.0f},
                           .grid = {20, 20},
                           .shear = 0.15f,
                           .bending = 0.05f};
}

sq3_mesh_def sq3_mesh_defaults(void) {
    return (sq3_mesh_def){.body = body_defaults(), .kind = SQ_MESH};
}

sq3_spring_def sq3_spring_defaults(void) {
    return sq3_spring_between(0, 0);
}

sq3_link_def sq3_link_defaults(void) {
    return (sq3_link_def){.spring = sq3_spring_defaults()};
}

sq3_wall_def sq3_wall_defaults(void) {
    return (sq3_wall_def){.normal = {0.0f, 1.0f, 0.0f},
                          .radius = 1.0f,
                          .box = {{-0.5f, -0.5f, -0.5f}, {0.5f, 0.5f, 0.5f}},
                          .friction = 0.6f,
                          .filter = {SQ_DEFAULT_CATEGORY, SQ_ALL_CATEGORIES}};
}

float sq3_default_thickness(sq_body_kind kind, float spacing) {
    if (kind == SQ_ROPE) {
        return ROPE_THICKNESS;
    }
    return spacing > 0.0f ? sq_min(THICKNESS, THICKNESS_SHARE * spacing) : THICKNESS;
}

sq_body_def sq3_scalar_settings(const sq3_body_def *def) {
    return (sq_body_def){.mass = def->mass,
                         .masses = def->masses,
                         .mass_count = def->mass_count,
                         .stiffness = def->stiffness,
                         .damping = def->damping,
                         .calm = def->calm,
                         .friction = def->friction,
                         .tear = def->tear,
                         .yield = def->yield,
                         .lift = def->lift,
                         .stiffening = def->stiffening,
                         .temperature = sq_body_defaults().temperature};
}

sq_spring_def sq3_scalar_spring(const sq3_spring_def *def) {
    return (sq_spring_def){.a = def->a,
                           .b = def->b,
                           .rest = def->rest,
                           .stiffness = def->stiffness,
                           .damping = def->damping,
                           .tear = def->tear,
                           .stiffening = def->stiffening};
}

typedef struct spring_survey {
    uint32_t most_on_a_particle;
    float squared_lengths; /* m^2 in all */
} spring_survey;

static spring_survey survey_springs(const sq_allocator *heap, const sq3_mesh_def *def) {
    uint32_t *counts = sq_allocate_in(heap, def->particle_count, sizeof *counts);
    double squares = 0.0;
    for (uint32_t i = 0; i < def->spring_count; i++) {
        const sq3_spring_def *spring = &def->springs[i];
        const sq_vec3 span = sq3_sub(sq3_shape_of(def)[spring->a], sq3_shape_of(def)[spring->b]);
        squares += sq3_dot(span, span);
        counts[spring->a]++;
        counts[spring->b]++;
    }
    spring_survey survey = {1, sq_max((float)squares, SQ_TINY_LENGTH * SQ_TINY_LENGTH)};
    for (uint32_t i = 0; i < def->particle_count; i++) {
        survey.most_on_a_particle =
            counts[i] > survey.most_on_a_particle ? counts[i] : survey.most_on_a_particle;
    }
    sq_free_in(heap, counts);
    return survey;
}

static float standing_stiffness(const sq3_mesh_def *def, float mass, spring_survey springs) {
    const sq3_box box = sq3_box_of_points(sq3_shape_of(def), def->particle_count);
    const float span = sq_max(sq3_distance(box.min, box.max), SQ_TINY_LENGTH);
    return firmness_by_kind[def->kind] * mass * span * span /
           (sq_max(span, LEAST_SPAN) * springs.squared_lengths);
}

/* A skin rests where the sum of tension times length is three times the gas. */
static float gas_per_stiffness(spring_survey springs, float strain) {
    return strain * (1.0f + strain) * springs.squared_lengths / 3.0f;
}

static sq_gas_guide guide_gas(const sq3_mesh_def *def, float mass, spring_survey springs) {
    const sq_vec3 *shape = sq3_shape_of(def);
    double area = 0.0;
    for (uint32_t i = 0; i < def->face_count; i++) {
        const uint32_t *corners = def->faces[i].corners;
        area += 0.5 * sq3_length(
                          sq3_area_normal(shape[corners[0]], shape[corners[1]], shape[corners[2]]));
    }
    return (sq_gas_guide){sq_min(GAS_PER_LOAD * mass * (float)area, SQ_MAX_STRENGTH),
                          gas_per_stiffness(springs, TAUT_STRAIN),
                          gas_per_stiffness(springs, SQ_MOST_GAS_STRAIN)};
}

void sq3_resolve_material(const sq_allocator *heap, sq3_mesh_def *def) {
    sq_body_def body = sq3_scalar_settings(&def->body);
    const spring_survey springs = survey_springs(heap, def);
    const float mass = sq_total_mass(&body);
    if (def->gas != 0.0f || (def->kind == SQ_BALL && def->face_count > 0)) {
        def->gas = sq_choose_gas(&body, def->kind, def->particle_count, springs.most_on_a_particle,
                                 guide_gas(def, mass, springs), def->gas);
    } else if (body.stiffness == SQ_AUTO) {
        sq_choose_stiffness(&body, def->kind, def->particle_count, springs.most_on_a_particle,
                            standing_stiffness(def, mass, springs));
    }
    sq_choose_losses(&body, def->kind, def->particle_count, springs.most_on_a_particle);
    def->body.stiffness = body.stiffness;
    def->body.stiffening = body.stiffening;
    def->body.damping = body.damping;
    def->body.calm = body.calm;
}

sq3_spring_def sq3_resolve_spring(const sq3_spring_def *def, float length,
                                  const sq_body_def *material) {
    const sq_spring_def given = sq3_scalar_spring(def);
    const sq_spring_def spring = sq_settle_spring(&given, length, material);
    return (sq3_spring_def){.a = spring.a,
                            .b = spring.b,
                            .rest = spring.rest,
                            .stiffness = spring.stiffness,
                            .damping = spring.damping,
                            .tear = spring.tear,
                            .stiffening = spring.stiffening};
}
