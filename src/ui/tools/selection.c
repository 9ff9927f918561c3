/* The list of selected things, in either dimension. */
#include "ui/tools/toolset.h"

void sq_select_only(sq_tools *tools, sq_item item) {
    tools->selection.count = 0;
    if (item.type != SQ_ITEM_WORLD) {
        SQ_PUSH(tools->selection, item);
    }
}

void sq_toggle_selected(sq_tools *tools, sq_item item) {
    sq_items *selection = &tools->selection;
    for (uint32_t i = 0; i < selection->count; i++) {
        if (sq_same_item(selection->items[i], item)) {
            SQ_ERASE(*selection, i, 1);
            return;
        }
    }
    SQ_PUSH(*selection, item);
}

void sq_prune_selection(sq_tools *tools, const sq_scene *scene) {
    uint32_t kept = 0;
    for (uint32_t i = 0; i < tools->selection.count; i++) {
        tools->selection.items[kept] = tools->selection.items[i];
        kept += tools->set->probe->item_exists(scene, tools->selection.items[i]);
    }
    tools->selection.count = kept;
}

void sq_select_all(sq_tools *tools, const sq_pointing *pointing) {
    tools->chosen = SQ_ACT_SELECT;
    tools->selection.count = 0;
    tools->set->select_all(tools, pointing);
}

void sq_toggle_rigid(sq_tools *tools, const sq_pointing *pointing) {
    const sq_scene *scene = &pointing->session->scene;
    sq_item pointed = {SQ_ITEM_BODY, tools->set->pointed_body(scene, pointing), 0};
    sq_command command = tools->set->new_command(SQ_DO_HARDEN);
    command.items = sq_shows_selection(tools) ? tools->selection : (sq_items){&pointed, 1, 1};
    command.soft = true;
    bool any = false;
    for (uint32_t i = 0; i < command.items.count; i++) {
        const sq_item item = command.items.items[i];
        const sq_body_reading body = tools->set->probe->body(scene, item.body);
        if (item.type == SQ_ITEM_BODY && body.closed) {
            any = true;
            command.soft = command.soft && body.kind == SQ_RIGID;
        }
    }
    if (any) {
        (void)sq_edit(tools, pointing, &command);
    } else {
        sq_warn(pointing->notes, "Select or point at a closed body first");
    }
}

void sq_duplicate_selection(sq_tools *tools, const sq_pointing *pointing) {
    tools->set->duplicate(tools, pointing);
}
