/* From a cage to a jelly or a balloon. */
#include "import/mesh3d/cage_body.h"

#define LIGHTEST 0.4f /* share of the mean particle's mass */
#define FIRMNESS 2.0f /* times a block of jelly's, since a model stands on legs */

/* A balloon's, as shares of a ball's stiffness and gas, and of its own weight. */
#define TIE_SHARE 0.25f
#define GAS_SHARE 0.5f
#define BALLOON_LIFT 0.7f

typedef SQ_ARRAY(sq3_spring_def) spring_list;

static void list_edge(uint32_t a, uint32_t b, sq_indices *ends) {
    SQ_PUSH(*ends, a < b ? a : b);
    SQ_PUSH(*ends, a < b ? b : a);
}

/* Those on the surface come first. */
static spring_list list_springs(const sq3_cage *cage) {
    sq_indices ends = {0};
    for (uint32_t i = 0; i < 3 * cage->faces.count; i++) {
        const uint32_t *corners = cage->faces.items[i / 3].corners;
        list_edge(corners[i % 3], corners[(i + 1) % 3], &ends);
    }
    for (uint32_t i = 0; i < cage->cells.count; i++) {
        for (uint32_t a = 0; a < 4; a++) {
            for (uint32_t b = a + 1; b < 4; b++) {
                list_edge(cage->cells.items[i].corners[a], cage->cells.items[i].corners[b], &ends);
            }
        }
    }
    uint32_t distinct = 0;
    const size_t pair = 2 * sizeof(uint32_t);
    uint32_t *edges = sq_number_alike(ends.items, ends.count / 2, pair, pair, &distinct);
    spring_list springs = {0};
    for (uint32_t i = 0; i < ends.count; i += 2) {
        if (edges[i / 2] == springs.count) {
            sq3_spring_def spring = sq3_spring_defaults();
            spring.a = ends.items[i];
            spring.b = ends.items[i + 1];
            SQ_PUSH(springs, spring);
        }
    }
    free(edges);
    free(ends.items);
    return springs;
}

/* Of even density, so that it balances as the model would. But the lightest particle sets the
 * substeps, so none is far under the mean. */
static float *weigh_particles(const sq3_cage *cage, float mass) {
    const uint32_t count = cage->points.count;
    const sq_vec3 *at = cage->points.items;
    float *masses = sq_allocate(count, sizeof *masses);
    float total = 0.0f;
    for (uint32_t i = 0; i < cage->cells.count; i++) {
        const uint32_t *corners = cage->cells.items[i].corners;
        const float size = sq3_dot(sq3_area_normal(at[corners[0]], at[corners[1]], at[corners[2]]),
                                   sq3_sub(at[corners[3]], at[corners[0]]));
        for (uint32_t k = 0; k < 4; k++) {
            masses[corners[k]] += size;
            total += size;
        }
    }
    const float least = LIGHTEST * total / (float)count;
    for (uint32_t i = 0; i < count; i++) {
        total += sq_max(least - masses[i], 0.0f);
    }
    for (uint32_t i = 0; i < count; i++) {
        masses[i] = mass * sq_max(masses[i], least) / total;
    }
    return masses;
}

typedef struct strength {
    float stiffness, gas;
} strength;

/* What the library would choose for it. If it refuses, the real attempt will say why. */
static strength usual_strength(const sq3_mesh_def *def) {
    sq3_world *trial = sq3_world_create();
    const sq3_mesh_def made = sq3_body_definition(trial, sq3_add_mesh(trial, def));
    const strength found = {made.spring_count > 0 ? made.springs[0].stiffness : SQ_AUTO, made.gas};
    sq3_world_destroy(trial);
    return found;
}

/* The library makes a smaller body stiffer in proportion, but never more than it can simulate. */
static float firm_stiffness(const sq3_mesh_def *def) {
    sq_vec3 *shape = sq_allocate(def->particle_count, sizeof *shape);
    for (uint32_t i = 0; i < def->particle_count; i++) {
        shape[i] = sq3_scale(def->shape[i], 1.0f / FIRMNESS);
    }
    sq3_mesh_def smaller = *def;
    smaller.positions = smaller.shape = shape;
    const float stiffness = usual_strength(&smaller).stiffness;
    free(shape);
    return stiffness;
}

/* Its skin and its gas are those of a ball of this shape. The inner springs become soft ties, which
 * keep the gas from making it round. With no cells it can pop. */
static void make_balloon(sq3_mesh_def *def, const spring_list *springs) {
    const uint32_t outer_count = 3 * def->face_count / 2;
    def->kind = SQ_BALL;
    def->cells = NULL;
    def->cell_count = 0;
    def->body.lift = BALLOON_LIFT;
    sq3_mesh_def skin = *def;
    skin.spring_count = outer_count;
    skin.gas = SQ_AUTO;
    const strength ball = usual_strength(&skin);
    def->body.stiffness = ball.stiffness;
    def->gas = GAS_SHARE * ball.gas;
    for (uint32_t i = outer_count; i < springs->count; i++) {
        springs->items[i].stiffness = TIE_SHARE * ball.stiffness;
    }
}

sq_body_id sq3_add_cage(sq3_world *world, const sq3_cage *cage, sq_vec3 shift, bool as_balloon,
                        uint32_t color) {
    const spring_list springs = list_springs(cage);
    sq_vec3 *positions = sq_allocate(cage->points.count, sizeof *positions);
    for (uint32_t i = 0; i < cage->points.count; i++) {
        positions[i] = sq3_add(cage->points.items[i], shift);
    }
    sq3_mesh_def def = sq3_mesh_defaults();
    def.kind = SQ_JELLY;
    def.body.color = color;
    float *masses = weigh_particles(cage, def.body.mass);
    def.body.masses = masses;
    def.body.mass_count = cage->points.count;
    def.positions = positions;
    def.shape = cage->points.items;
    def.particle_count = cage->points.count;
    def.springs = springs.items;
    def.spring_count = springs.count;
    def.faces = cage->faces.items;
    def.face_count = cage->faces.count;
    def.cells = cage->cells.items;
    def.cell_count = cage->cells.count;
    if (as_balloon) {
        make_balloon(&def, &springs);
    } else {
        def.body.stiffness = firm_stiffness(&def);
    }
    const sq_body_id id = sq3_add_mesh(world, &def);
    free(masses);
    free(positions);
    free(springs.items);
    return id;
}
