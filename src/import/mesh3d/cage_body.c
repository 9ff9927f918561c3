/* From a cage to a jelly or a balloon. */
#include "import/mesh3d/cage_body.h"

#define TIE_SHARE 0.25f /* of the stiffness of a balloon's skin */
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

/* The skin and the gas are those of a ball of this shape, which a trial of the skin alone tells.
 * The inner springs become soft ties, which keep the gas from making it round. */
static void make_balloon(sq3_mesh_def *def, const spring_list *springs) {
    const uint32_t outer_count = 3 * def->face_count / 2;
    def->kind = SQ_BALL;
    def->gas = SQ_AUTO;
    def->body.lift = BALLOON_LIFT;
    sq3_mesh_def skin = *def;
    skin.spring_count = outer_count;
    sq3_world *trial = sq3_world_create();
    const sq3_mesh_def ball = sq3_body_definition(trial, sq3_add_mesh(trial, &skin));
    for (uint32_t i = 0; ball.spring_count > 0 && i < springs->count; i++) {
        springs->items[i].stiffness =
            ball.springs[0].stiffness * (i < outer_count ? 1.0f : TIE_SHARE);
    }
    def->gas = ball.gas;
    sq3_world_destroy(trial);
}

/* The particles weigh the same, since the lightest would set the substeps. */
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
    }
    const sq_body_id id = sq3_add_mesh(world, &def);
    free(positions);
    free(springs.items);
    return id;
}
