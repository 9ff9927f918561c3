/* The menu's cards, one for each stock scene. */
#pragma once

#include "app/dimension/picture.h"
#include "formats/preferences.h"
#include "ui/panels/dialogs.h"

/* Brings the best times up to date, and puts the cursor on that stock scene, or on the first. */
void sq_prepare_menu(sq_menu *menu, uint32_t stock, const sq_preferences *preferences,
                     sq_notes *notes);

/* Draws one that the open tab lacks, and returns whether there was one. */
bool sq_draw_next_thumbnail(sq_menu *menu, sq_easel *easel, float scale, sq_notes *notes);

void sq_free_menu(sq_menu *menu);
