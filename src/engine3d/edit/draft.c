#include "engine3d/edit/draft.h"

/* Of the way to the middle of its faces that a copy moves, at most, so that none turns over. */
#define MOST_KERF_SHARE 0.25f

sq3_draft sq3_draft_body(const sq3_world *world, const sq3_body *body) {
    sq3_draft draft = {.heap = sq3_heap(world), .gas = body->gas, .lift = body->lift};
    SQ_SET_COUNT_IN(draft.heap, draft.particles, body->particle_count);
    for (uint32_t i = 0; i < body->particle_count; i++) {
        draft.particles.items[i] = (sq3_draft_particle){i, body->positions[i], body->shape[i],
                                                        body->masses[i], sq3_is_pinned(body, i)};
    }
    SQ_APPEND_IN(draft.heap, draft.springs, body->springs.items, body->springs.count);
    SQ_APPEND_IN(draft.heap, draft.faces, body->faces.items, body->faces.count);
    SQ_APPEND_IN(draft.heap, draft.cells, body->cells.items, body->cells.count);
    return draft;
}

void sq3_free_draft(const sq3_draft *draft) {
    sq_free_in(draft->heap, draft->particles.items);
    sq_free_in(draft->heap, draft->springs.items);
    sq_free_in(draft->heap, draft->faces.items);
    sq_free_in(draft->heap, draft->cells.items);
}

uint32_t sq3_copy_particle(sq3_draft *draft, uint32_t particle) {
    const sq3_draft_particle copy = draft->particles.items[particle];
    SQ_PUSH_IN(draft->heap, draft->particles, copy);
    return draft->particles.count - 1;
}

typedef struct pull {
    sq_vec3 sum;
    float count;
} pull;

static void pull_toward_middle(const sq3_draft *draft, const uint32_t *corners, uint32_t count,
                               pull *pulls) {
    for (uint32_t i = 0; i < count; i++) {
        pull *own = &pulls[corners[i]];
        for (uint32_t k = 0; k < count; k++) {
            own->sum = sq3_add(own->sum, sq3_sub(draft->particles.items[corners[k]].position,
                                                 draft->particles.items[corners[i]].position));
        }
        own->count += (float)count;
    }
}

void sq3_part_copies(sq3_draft *draft, const sq3_body *body) {
    uint32_t *copies = sq_allocate_in(draft->heap, body->particle_count, sizeof *copies);
    pull *pulls = sq_allocate_in(draft->heap, draft->particles.count, sizeof *pulls);
    for (uint32_t i = 0; i < draft->particles.count; i++) {
        copies[draft->particles.items[i].origin]++;
    }
    for (uint32_t i = 0; i < draft->cells.count; i++) {
        pull_toward_middle(draft, draft->cells.items[i].corners, 4, pulls);
    }
    for (uint32_t i = 0; draft->cells.count == 0 && i < draft->faces.count; i++) {
        pull_toward_middle(draft, draft->faces.items[i].corners, 3, pulls);
    }
    for (uint32_t i = 0; i < draft->particles.count; i++) {
        sq3_draft_particle *particle = &draft->particles.items[i];
        particle->mass = sq_max(particle->mass / (float)copies[particle->origin],
                                SQ_MIN_MASS / (float)SQ_MAX_PARTICLES);
        if (copies[particle->origin] > 1 && !particle->pinned && pulls[i].count > 0.0f) {
            const sq_vec3 most = sq3_scale(pulls[i].sum, MOST_KERF_SHARE / pulls[i].count);
            particle->position = sq3_add(particle->position, sq3_limit(most, body->thickness));
        }
    }
    sq_free_in(draft->heap, copies);
    sq_free_in(draft->heap, pulls);
}

void sq3_drop_faces_with(sq3_draft *draft, uint32_t a, uint32_t b) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < draft->faces.count; i++) {
        const sq_triangle face = draft->faces.items[i];
        if (!sq3_has_corner(face.corners, 3, a) || !sq3_has_corner(face.corners, 3, b)) {
            draft->faces.items[kept++] = face;
        }
    }
    draft->faces.count = kept;
}

void sq3_drop_cells_with(sq3_draft *draft, uint32_t a, uint32_t b) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < draft->cells.count; i++) {
        const sq3_cell cell = draft->cells.items[i];
        if (!sq3_has_corner(cell.corners, 4, a) || !sq3_has_corner(cell.corners, 4, b)) {
            draft->cells.items[kept++] = cell;
        }
    }
    draft->cells.count = kept;
}
