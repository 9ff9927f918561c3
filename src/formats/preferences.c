#include "formats/preferences.h"

#include "io/encoding.h"
#include "io/files.h"
#include "io/json.h"
#include "io/text.h"

#include <string.h>

sq_preferences sq_default_preferences(void) {
    return (sq_preferences){.ui_scale = 1.0f, .overlays = "springs,pressure"};
}

static void copy_name(char *name, size_t size, const char *given) {
    (void)snprintf(name, size, "%s", given);
    sq_make_printable(name);
}

static uint32_t find_best(const sq_preferences *preferences, const char *level) {
    uint32_t place = 0;
    while (place < preferences->best_count && strcmp(preferences->bests[place].level, level) != 0) {
        place++;
    }
    return place;
}

uint32_t sq_best_ticks(const sq_preferences *preferences, const char *level) {
    const uint32_t place = find_best(preferences, level);
    return place < preferences->best_count ? preferences->bests[place].ticks : 0;
}

void sq_set_best(sq_preferences *preferences, const char *level, uint32_t ticks) {
    const uint32_t place = find_best(preferences, level);
    if (place < SQ_MOST_BESTS) {
        preferences->best_count += place == preferences->best_count;
        preferences->bests[place].ticks = ticks;
        copy_name(preferences->bests[place].level, sizeof preferences->bests[place].level, level);
    }
}

static void read_keys(sq_node node, sq_preferences *read) {
    const sq_object keys = sq_as_object(node);
    if (json_object_size(node.value) > SQ_MOST_KEY_CHOICES) {
        sq_reject(node, "there are more than %d", SQ_MOST_KEY_CHOICES);
    }
    for (void *entry = json_object_iter(node.value); entry && sq_present(node);
         entry = json_object_iter_next(node.value, entry)) {
        const sq_node key = {.document = node.document,
                             .value = json_object_iter_value(entry),
                             .parent = &keys.node,
                             .key = json_object_iter_key(entry)};
        sq_key_choice *choice = &read->keys[read->key_count++];
        copy_name(choice->action, sizeof choice->action, key.key);
        copy_name(choice->key, sizeof choice->key, sq_read_string(key, ""));
    }
}

static void read_root(sq_object *root, sq_preferences *read) {
    static const char *const formats[] = {"squidge-settings"};
    (void)sq_read_choice(sq_field(root, "format"), SQ_NAMES(formats), 0);
    sq_check_version(sq_field(root, "version"), SQ_PREFERENCES_VERSION, "these settings need");
    read->ui_scale = (float)sq_read_double(sq_field(root, "scale"), read->ui_scale, SQ_SMALLEST_UI,
                                           SQ_LARGEST_UI);
    read->color_blind = sq_read_flag(sq_field(root, "color_blind"), read->color_blind);
    read->muted = sq_read_flag(sq_field(root, "muted"), read->muted);
    const char *overlays = sq_read_string(sq_field(root, "overlays"), NULL);
    if (overlays) {
        (void)snprintf(read->overlays, sizeof read->overlays, "%s", overlays);
    }
    read_keys(sq_field(root, "keys"), read);
    const sq_node bests = sq_field(root, "best");
    for (uint32_t i = 0; i < sq_list_length(bests, SQ_MOST_BESTS); i++) {
        sq_object best = sq_as_object(sq_item_at(&bests, i));
        const char *level = sq_read_string(sq_required(&best, "level"), "");
        sq_set_best(read, level, sq_read_count(sq_required(&best, "ticks"), 0));
        sq_warn_of_unknown_keys(&best);
    }
    sq_warn_of_unknown_keys(root);
}

bool sq_read_preferences(const char *path, sq_preferences *preferences, sq_notes *notes) {
    sq_text text;
    if (!sq_read_file(path, &text, notes)) {
        return false;
    }
    sq_normalise_text(&text);
    sq_document document;
    sq_object root = sq_as_object(sq_parse_document(&document, path, text.bytes, text.size, notes));
    sq_preferences read = sq_default_preferences();
    read_root(&root, &read);
    const bool sound = sq_close_document(&document);
    if (sound) {
        *preferences = read;
    }
    free(text.bytes);
    return sound;
}

/* Left out if there are none, since release 0.1.0 would warn of it. */
static void put_keys(sq_text *text, const sq_preferences *preferences) {
    if (preferences->key_count == 0) {
        return;
    }
    sq_open_field(text, "keys", "{");
    for (uint32_t i = 0; i < preferences->key_count; i++) {
        sq_put_separator(text);
        sq_put_quoted(text, preferences->keys[i].action);
        sq_put(text, ":");
        sq_put_quoted(text, preferences->keys[i].key);
    }
    sq_put(text, "}");
}

bool sq_save_preferences(const char *path, const sq_preferences *preferences, sq_notes *notes) {
    sq_text text = {0};
    sq_put(&text, "{");
    sq_put_text_field(&text, "format", "squidge-settings");
    sq_put_count_field(&text, "version", SQ_PREFERENCES_VERSION);
    sq_put_float_field(&text, "scale", preferences->ui_scale);
    sq_put_flag_field(&text, "color_blind", preferences->color_blind);
    sq_put_flag_field(&text, "muted", preferences->muted);
    sq_put_text_field(&text, "overlays", preferences->overlays);
    put_keys(&text, preferences);
    sq_open_field(&text, "best", "[");
    for (uint32_t i = 0; i < preferences->best_count; i++) {
        sq_open_item(&text, "\n{");
        sq_put_text_field(&text, "level", preferences->bests[i].level);
        sq_put_count_field(&text, "ticks", preferences->bests[i].ticks);
        sq_put(&text, "}");
    }
    sq_put(&text, "]}\n");
    const bool saved = sq_write_file(path, text.bytes, text.size, notes);
    free(text.bytes);
    return saved;
}
