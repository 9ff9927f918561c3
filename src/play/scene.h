/* Running a scene by its rules. */
#pragma once

#include "io/notes.h"
#include "io/text.h"
#include "play/challenge.h"
#include "play/command.h"

typedef struct sq_scene_size {
    uint32_t bodies, particles, springs;
    size_t bytes;    /* roughly, for a copy */
    uint32_t liquid; /* particles, besides those of the bodies */
    bool liquid_asleep;
} sq_scene_size;

/* Returns false if the world or the rules refused, with the reason in `refusal`. */
bool sq_scene_do(sq_scene *scene, const sq_command *command);

/* `workers` may be NULL. */
void sq_scene_tick(sq_scene *scene, const sq_workers *workers);

void sq_forbid_sleep(sq_scene *scene);
sq_scene_size sq_measure_scene(const sq_scene *scene);

/* Names the bodies whose material had to be limited to keep them stable. */
void sq_warn_of_limits(const sq_scene *scene, sq_notes *notes);
/* For one event, in either dimension. */
void sq_warn_of_limit(const sq_scene *scene, sq_event_type type, sq_body_id body, sq_notes *notes);
