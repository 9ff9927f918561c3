#include "ui/panels/browser.h"

#include "formats/picture_format.h"
#include "import/import.h"
#include "io/files.h"

#include <dirent.h>
#include <errno.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#define PADDING 16.0f
#define ROW 22.0f

enum {
    NAME_FIELD = 1000,
    MOST_ENTRIES = 20000
};

static bool is_wanted(const sq_browser *browser, const char *name) {
    static const char *const kinds[] = {"json", "sqr", "obj", "xsp"};
    bool wanted =
        !browser->saving && (sq_has_picture_extension(name) || sq_names_packed_model(name));
    for (uint32_t i = 0; i < (browser->saving ? 1 : SQ_COUNT_OF(kinds)); i++) {
        wanted |= sq_has_extension(name, kinds[i]);
    }
    return wanted;
}

static int compare_entries(const void *left, const void *right) {
    const sq_entry *a = left;
    const sq_entry *b = right;
    return a->is_folder != b->is_folder ? b->is_folder - a->is_folder
                                        : strcasecmp(a->name, b->name);
}

/* If it cannot be read, the browser stays where it is. */
static void enter(sq_browser *browser, const char *path) {
    char resolved[PATH_MAX];
    DIR *folder = realpath(path, resolved) ? opendir(resolved) : NULL;
    (void)snprintf(browser->problem, sizeof browser->problem, "%s%s",
                   folder ? "" : "That folder cannot be read: ", folder ? "" : strerror(errno));
    if (!folder) {
        return;
    }
    memcpy(browser->folder, resolved, strlen(resolved) + 1);
    browser->entries.count = browser->first_shown = 0;
    for (const struct dirent *found;
         browser->entries.count < MOST_ENTRIES && (found = readdir(folder));) {
        struct stat facts;
        sq_entry entry = {.is_folder = fstatat(dirfd(folder), found->d_name, &facts, 0) == 0 &&
                                       S_ISDIR(facts.st_mode)};
        (void)snprintf(entry.name, sizeof entry.name, "%s", found->d_name);
        if ((entry.name[0] != '.' || strcmp(entry.name, "..") == 0) &&
            (entry.is_folder || is_wanted(browser, entry.name))) {
            SQ_PUSH(browser->entries, entry);
        }
    }
    (void)closedir(folder);
    if (browser->entries.count > 1) {
        qsort(browser->entries.items, browser->entries.count, sizeof(sq_entry), compare_entries);
    }
}

void sq_open_browser(sq_ui *ui, sq_browser *browser, bool saving, const char *name) {
    browser->saving = saving;
    browser->warned_of[0] = '\0';
    enter(browser, browser->folder[0] ? browser->folder : ".");
    sq_ui_focus(ui, NAME_FIELD, name);
}

static bool make_path(sq_browser *browser, const char *name, const char *ending) {
    const char *home = getenv("HOME");
    const bool at_home = home && name[0] == '~' && (name[1] == '/' || name[1] == '\0');
    const bool relative = !at_home && name[0] != '/';
    const int length = snprintf(browser->chosen, sizeof browser->chosen, "%s%s%s%s",
                                at_home ? home : (relative ? browser->folder : ""),
                                relative ? "/" : "", name + at_home, ending);
    return length < (int)sizeof browser->chosen;
}

static sq_verdict choose(sq_ui *ui, sq_browser *browser, const char *name) {
    struct stat facts;
    if (!name[0] || !make_path(browser, name, "")) {
        return SQ_UNDECIDED;
    }
    if (stat(browser->chosen, &facts) == 0 && S_ISDIR(facts.st_mode)) {
        ui->typed[name == ui->typed ? 0 : strlen(ui->typed)] = '\0';
        enter(browser, browser->chosen);
        return SQ_UNDECIDED;
    }
    if (browser->saving && !sq_has_extension(name, "json") && !make_path(browser, name, ".json")) {
        return SQ_UNDECIDED;
    }
    if (browser->saving && stat(browser->chosen, &facts) == 0 &&
        strcmp(browser->chosen, browser->warned_of) != 0) {
        memcpy(browser->warned_of, browser->chosen, sizeof browser->chosen);
        (void)snprintf(browser->problem, sizeof browser->problem,
                       "That file exists. Save again to replace it.");
        return SQ_UNDECIDED;
    }
    return SQ_CHOSEN;
}

/* Returns the entry that was clicked, or NULL. */
static const sq_entry *show_entries(sq_ui *ui, sq_browser *browser, sq_box list) {
    const uint32_t rows = (uint32_t)(sq_box_size(list).y / ROW);
    const uint32_t hidden = browser->entries.count > rows ? browser->entries.count - rows : 0;
    const sq_box bar = {{list.max.x - 14.0f, list.min.y}, list.max};
    const float wanted =
        sq_ui_dragged(ui, bar)
            ? (float)hidden * (ui->pointer.y - bar.min.y) / sq_box_size(bar).y + 0.5f
            : (float)browser->first_shown - roundf(3.0f * ui->wheel);
    const sq_entry *clicked = NULL;
    browser->first_shown = (uint32_t)sq_clamp(wanted, 0.0f, (float)hidden);
    sq_ui_box(ui, list, 6.0f, sq_rgb(SQ_INK));
    for (uint32_t i = 0; i < rows && i < browser->entries.count; i++) {
        const sq_entry *entry = &browser->entries.items[browser->first_shown + i];
        const sq_box row = sq_rect(list.min.x, list.min.y + ROW * (float)i,
                                   sq_box_size(list).x - 15.0f, ROW - 0.01f);
        const bool up = strcmp(entry->name, "..") == 0;
        clicked =
            sq_ui_button(ui, row, strcmp(entry->name, ui->typed) == 0, NULL) ? entry : clicked;
        sq_ui_box(
            ui, sq_rect(row.min.x + 9.0f, row.min.y + 7.0f, entry->is_folder ? 12.0f : 8.0f, 9.0f),
            2.0f, sq_rgb(entry->is_folder ? SQ_AMBER : SQ_WALL));
        sq_ui_clipped(ui, SQ_PLAIN, sq_v(row.min.x + 28.0f, sq_box_center(row).y),
                      sq_box_size(row).x - 34.0f, up ? "Up one folder" : entry->name, false,
                      up ? SQ_SOFT_TEXT : SQ_WHITE);
    }
    if (hidden > 0) {
        sq_ui_box(ui,
                  sq_rect(bar.min.x + 4.0f,
                          bar.min.y + (sq_box_size(bar).y - 30.0f) * (float)browser->first_shown /
                                          (float)hidden,
                          6.0f, 30.0f),
                  3.0f, sq_rgb(SQ_WALL));
    }
    return clicked;
}

sq_verdict sq_show_browser(sq_ui *ui, sq_browser *browser) {
    const sq_box inner = sq_box_grow(sq_ui_dialog(ui, sq_v(620.0f, 500.0f)), -PADDING);
    const float width = sq_box_size(inner).x;
    const float bottom = inner.max.y - 30.0f;
    ui->focus = NAME_FIELD;
    sq_ui_text(ui, SQ_TITLE, SQ_LEFT, sq_v(inner.min.x, inner.min.y + 10.0f),
               browser->saving ? "Save the scene"
                               : "Open a scene or a replay, or import a picture or a mesh",
               SQ_WHITE);
    sq_ui_clipped(ui, SQ_PLAIN, sq_v(inner.min.x, inner.min.y + 36.0f), width, browser->folder,
                  true, SQ_QUIET_TEXT);
    const sq_entry *clicked = show_entries(
        ui, browser, (sq_box){{inner.min.x, inner.min.y + 52.0f}, {inner.max.x, bottom - 48.0f}});
    (void)sq_ui_paragraph(ui, SQ_PLAIN, SQ_LEFT, sq_v(inner.min.x, bottom - 33.0f), width,
                          browser->problem, SQ_AMBER);
    const bool entered = sq_ui_field(ui, sq_rect(inner.min.x, bottom, width - 176.0f, 30.0f));
    const bool confirmed = sq_ui_labelled(ui, sq_rect(inner.max.x - 168.0f, bottom, 80.0f, 30.0f),
                                          true, browser->saving ? "Save" : "Open", NULL);
    if (sq_ui_labelled(ui, sq_rect(inner.max.x - 80.0f, bottom, 80.0f, 30.0f), false, "Cancel",
                       NULL)) {
        return SQ_CANCELLED;
    }
    if (clicked && browser->saving && !clicked->is_folder) {
        sq_ui_focus(ui, NAME_FIELD, clicked->name);
    } else if (clicked) {
        const sq_entry entry = *clicked;
        return choose(ui, browser, entry.name);
    }
    return entered || confirmed ? choose(ui, browser, ui->typed) : SQ_UNDECIDED;
}
