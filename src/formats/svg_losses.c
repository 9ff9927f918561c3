/* A renderer skips what it cannot draw and says nothing, so this looks through the text. It only
 * informs: it is the renderer that keeps to the one file. */
#include "formats/svg_losses.h"

#include "io/base64.h"
#include "io/encoding.h"

#include <stdio.h>

#define BLANKS " \t\n"

enum {
    LONGEST_QUOTE = 80 /* bytes of an address */
};

static const struct {
    const char *word, *loss;
} undrawn[] = {{"foreignObject", "HTML (foreignObject)"},
               {"textPath", "text on a path"},
               {"flowRoot", "flowed text"},
               {"meshgradient", "mesh gradient"},
               {"script", "script"},
               {"animate", "animation"},
               {"animateMotion", "animation"},
               {"animateTransform", "animation"},
               {"set", "animation"}},
  unstyled[] = {{"@keyframes", "animation"},
                {"@font-face", "own font"},
                {"@import", "imported style sheet"},
                {"<?xml-stylesheet", "imported style sheet"},
                {"var(--", "use of CSS variables that have no value"}};

static bool starts_with(const char *text, const char *start) {
    return strncmp(text, start, strlen(start)) == 0;
}

static void warn_once(const sq_picture_file *file, const char *loss, const char *detail,
                      size_t size) {
    char warning[SQ_MESSAGE_SIZE];
    (void)snprintf(warning, sizeof warning, "%s: its %s%.*s is left out", file->name, loss,
                   (int)(size < LONGEST_QUOTE ? size : LONGEST_QUOTE), detail);
    sq_make_printable(warning);
    for (uint32_t i = 0; i < file->notes->warning_count && i < SQ_MOST_WARNINGS; i++) {
        if (strcmp(file->notes->warnings[i], warning) == 0) {
            return;
        }
    }
    sq_warn(file->notes, "%s", warning);
}

/* Editors break the digits into lines, some with character references. */
static sq_text decode_data_url(const char *digits, const char *end) {
    sq_text joined = {0};
    sq_put(&joined, "");
    while (digits < end) {
        const size_t run = strcspn(digits, BLANKS "&\"')<");
        sq_put_bytes(&joined, digits, run);
        digits += run;
        digits += *digits == '&' ? strcspn(digits, ";\"')<") + 1 : 1;
    }
    sq_text bytes = {0};
    (void)sq_decode_base64(joined.bytes, &bytes);
    free(joined.bytes);
    return bytes;
}

static bool check_embedded(const sq_picture_file *file, const char *url, size_t size) {
    const char *comma = memchr(url, ',', size);
    if (!starts_with(url, "data:image/") || !comma ||
        !starts_with(comma - strlen(";base64"), ";base64")) {
        return true;
    }
    const sq_text bytes = decode_data_url(comma + 1, url + size);
    sq_notes unheard = {0};
    const sq_picture_file inner = {file->name, &bytes, sq_identify_picture(&bytes), &unheard};
    const sq_picture_format format = inner.kind.format;
    sq_raster raster = {0};
    if (format == SQ_PICTURE_WEBP || format == SQ_PICTURE_UNREADABLE) {
        warn_once(file, "picture in the format ", inner.kind.name, strlen(inner.kind.name));
    } else if (format == SQ_NO_PICTURE ||
               (format != SQ_PICTURE_SVG && !sq_decode_raster(&inner, &raster))) {
        warn_once(file, "damaged picture", "", 0);
    }
    free(raster.image.pixels);
    free(bytes.bytes);
    return !sq_is_too_large(&raster.image) ||
           sq_fail(
               file->notes,
               "%s: a picture in it is %u by %u pixels; the limits are %d a side and %d megapixels",
               file->name, raster.image.width, raster.image.height, SQ_LARGEST_IMAGE,
               SQ_MOST_MEGAPIXELS);
}

/* Moves `*rest` from the start of an address, or of the quotes round it, to its end. */
static bool check_address(const sq_picture_file *file, const char **rest) {
    const char *url = *rest + strspn(*rest, BLANKS "=");
    url += *url == '"' || *url == '\'';
    url += strspn(url, BLANKS);
    url += starts_with(url, "&quot;") || starts_with(url, "&apos;") ? strlen("&quot;") : 0;
    const size_t size = strcspn(url, "\"')<");
    *rest = url + size;
    if (starts_with(url, "data:")) {
        return check_embedded(file, url, size);
    }
    if (size > 0 && *url != '#') {
        warn_once(file, "link to ", url, size);
    }
    return true;
}

/* Returns whether an href of the element is something to draw, and not a hyperlink. */
static bool check_element(const sq_picture_file *file, const char *tag) {
    size_t size = strcspn(tag, BLANKS "/><:");
    if (tag[size] == ':') {
        tag += size + 1;
        size = strcspn(tag, BLANKS "/><");
    }
    for (uint32_t i = 0; i < SQ_COUNT_OF(undrawn); i++) {
        if (size == strlen(undrawn[i].word) && starts_with(tag, undrawn[i].word)) {
            warn_once(file, undrawn[i].loss, "", 0);
        }
    }
    return size != 1 || *tag != 'a';
}

static const char *after(const char *text, const char *end) {
    const char *found = strstr(text, end);
    return found ? found + strlen(end) : text + strlen(text);
}

bool sq_check_svg_losses(const sq_picture_file *file) {
    sq_text text = {0};
    sq_put_bytes(&text, file->contents->bytes, file->contents->size);
    sq_normalise_text(&text);
    for (uint32_t i = 0; i < SQ_COUNT_OF(unstyled); i++) {
        if (strstr(text.bytes, unstyled[i].word)) {
            warn_once(file, unstyled[i].loss, "", 0);
        }
    }
    bool sound = true;
    bool draws_href = false;
    for (const char *rest = text.bytes; sound && *rest;) {
        if (starts_with(rest, "<!--")) {
            rest = after(rest, "-->");
        } else if (*rest == '<' || *rest == '>') {
            draws_href = *rest == '<' && check_element(file, rest + 1);
            rest++;
        } else if (starts_with(rest, "url(") || (draws_href && starts_with(rest, "href"))) {
            rest += strlen("url(");
            sound = check_address(file, &rest);
        } else {
            rest++;
        }
    }
    free(text.bytes);
    return sound;
}
