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

void sq_duplicate_selection(sq_tools *tools, const sq_pointing *pointing) {
    tools->set->duplicate(tools, pointing);
}
