/* The player's settings and best times. */
#pragma once

#include "io/notes.h"

enum {
    SQ_PREFERENCES_VERSION = 1,
    SQ_MOST_BESTS = 256,
    SQ_MOST_KEY_CHOICES = 256
};

#define SQ_SMALLEST_UI 0.75f
#define SQ_LARGEST_UI 2.0f

typedef struct sq_best {
    char level[80];
    uint32_t ticks;
} sq_best;

/* Both by name; the interface knows what they mean. */
typedef struct sq_key_choice {
    char action[32], key[32];
} sq_key_choice;

typedef struct sq_preferences {
    float ui_scale; /* times the size that suits the screen */
    bool color_blind, muted;
    char overlays[128]; /* as --overlay takes them */
    sq_best bests[SQ_MOST_BESTS];
    uint32_t best_count;
    sq_key_choice keys[SQ_MOST_KEY_CHOICES];
    uint32_t key_count;
} sq_preferences;

sq_preferences sq_default_preferences(void);

/* If it fails, `preferences` are as they were. */
bool sq_read_preferences(const char *path, sq_preferences *preferences, sq_notes *notes);
bool sq_save_preferences(const char *path, const sq_preferences *preferences, sq_notes *notes);

/* 0 for a level that has not been won. */
uint32_t sq_best_ticks(const sq_preferences *preferences, const char *level);
void sq_set_best(sq_preferences *preferences, const char *level, uint32_t ticks);
