#include "engine3d/edit/cutting.h"

#include "engine3d/edit/rebuild.h"

/* In a mesh, even a lone particle may be something that its maker cares about. */
bool sq3_break_body(sq3_world *world, sq_body_id id, const sq3_draft *draft, sq_event_type type,
                    sq_vec3 point) {
    const uint32_t newest = world->last_body_serial;
    if (!sq3_rebuild_body(world, id, draft,
                          sq3_find_body(world, id)->kind == SQ_MESH ? SQ3_FALL_APART
                                                                    : SQ3_CRUMBLE)) {
        return false;
    }
    sq3_event *event = sq3_report(world, type, id, point);
    event->piece_count = world->last_body_serial - newest;
    event->first_piece.serial = event->piece_count > 0 ? newest + 1 : 0;
    return true;
}

void sq3_snap_link(sq3_world *world, uint32_t index, sq_vec3 point) {
    const sq_link_id id = sq3_world_link(world, index);
    sq3_report(world, SQ_EVENT_CUT, world->links.items[index].def.body_a, point)->link = id;
    (void)sq3_remove_link(world, id);
}
