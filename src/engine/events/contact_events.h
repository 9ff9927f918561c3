/* Contact events. The solver's contacts come and go within a tick, so those of watched bodies are
 * sampled at every substep, and afterwards summed up for each pair of things. */
#pragma once

#include "engine/contact/contact.h"

typedef struct sq_contact_sample {
    sq_contact_event event; /* all but its type */
    bool loaded; /* if not, they are only close: enough to go on touching, not to begin */
} sq_contact_sample;

typedef SQ_ARRAY(sq_contact_sample) sq_contact_samples;

/* One side of a contact, as it moved when the tick began. */
typedef struct sq_contact_side {
    const sq_body_sim *sim; /* NULL for a wall */
    sq_vec2 velocity;
} sq_contact_side;

/* One for each side that is watched. The normal is the way in which the first is pushed. */
void sq_add_samples(const sq_world *world, sq_contact_side pushed, sq_contact_side pusher,
                    sq_contact_sample sample, sq_contact_samples *samples);

/* After a substep's solve. */
void sq_sample_contacts(const sq_world *world, const sq_island *island, const sq_contact_set *set,
                        sq_contact_samples *samples);

/* Working memory. */
typedef struct sq_contact_reporter {
    sq_contact_samples samples; /* of the whole tick; those of one pair are in order of time */
    sq_sorter order;
    sq_contact_events before;
} sq_contact_reporter;

/* Replaces the world's contact events, and uses up the samples. */
void sq_report_contacts(sq_world *world, sq_contact_reporter *reporter);
void sq_free_contact_reporter(const sq_allocator *heap, sq_contact_reporter *reporter);
