/* All that differs between 2D and 3D in the window, the terminal and pictures. No other part asks
 * which of them is open. */
#pragma once

#include "app/dimension/importer.h"
#include "app/dimension/picture.h"
#include "ui/panels/dialogs.h"
#include "ui/tools/toolset.h"

typedef struct sq_dimension {
    const sq_world_ops *ops;
    const sq_probe *probe;     /* reads the world */
    const sq_rig *rig;         /* moves the camera */
    const sq_toolset *toolset; /* turns the pointer into commands */
    const sq_importer *importer;
    const sq_phrasebook *words;

    bool (*prepare)(sq_easel *easel, sq_notes *notes); /* to paint; may be NULL */
    sq_picture_painter *paint;

    sq_scene (*empty_room)(void);
    const char *playground; /* the name of a stock scene */
    sq_menu_tab tab;        /* where the menu has its sandbox */
} sq_dimension;

const sq_dimension *sq_dimension_of(const sq_world_ops *ops);
const sq_dimension *sq_other_dimension(const sq_dimension *dimension);

/* False, with the reason after the scene's name, if this machine cannot draw that dimension. */
bool sq_prepare_easel(sq_easel *easel, const sq_dimension *dimension, const char *name,
                      sq_notes *notes);
