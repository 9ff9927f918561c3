/* SVG, by way of librsvg. */
#include "formats/codec_parts.h"

#include <cairo-svg.h>
#include <librsvg/rsvg.h>

#define CSS_DPI 96.0
#define RESOLVED_SIDE 2048.0 /* the most units along a page that Cairo writes out */

struct sq_svg {
    RsvgHandle *handle;
    RsvgRectangle viewport;
    const char *name;
    sq_notes *notes;
};

/* With no base file, librsvg follows no reference but a data URL. */
static RsvgHandle *parse(const char *xml, size_t size, RsvgHandleFlags flags, GError **error) {
    GInputStream *stream = g_memory_input_stream_new_from_data(xml, (gssize)size, NULL);
    RsvgHandle *handle = rsvg_handle_new_from_stream_sync(stream, NULL, flags, NULL, error);
    g_object_unref(stream);
    return handle;
}

static bool report(const char *name, GError *error, sq_notes *notes) {
    (void)sq_fail(notes, "%s: the SVG cannot be drawn: %s", name,
                  error ? g_strchomp(error->message) : "it is damaged");
    g_clear_error(&error);
    return false;
}

/* With neither a size nor a view box, a page reaches as far as is drawn. */
static RsvgRectangle measure_page(RsvgHandle *handle) {
    RsvgRectangle page = {0};
    if (rsvg_handle_get_intrinsic_size_in_pixels(handle, &page.width, &page.height)) {
        return page;
    }
    gboolean has_view_box = FALSE;
    rsvg_handle_get_intrinsic_dimensions(handle, NULL, NULL, NULL, NULL, &has_view_box, &page);
    if (has_view_box) {
        return (RsvgRectangle){0.0, 0.0, page.width, page.height};
    }
    const RsvgRectangle window = {0.0, 0.0, 1280.0, 720.0}; /* for lengths in per cent */
    (void)rsvg_handle_get_geometry_for_layer(handle, NULL, &window, &page, NULL, NULL);
    return (RsvgRectangle){0.0, 0.0, page.x + page.width, page.y + page.height};
}

sq_svg *sq_open_svg(const sq_picture_file *file, sq_vec2 *page) {
    /* XML allows nothing before its declaration, but a file that was pasted together has some. */
    const size_t blank = strspn(file->contents->bytes, " \t\r\n");
    const size_t skipped = file->contents->bytes[blank] == '<' ? blank : 0;
    GError *error = NULL;
    RsvgHandle *handle = parse(file->contents->bytes + skipped, file->contents->size - skipped,
                               RSVG_HANDLE_FLAGS_NONE, &error);
    if (!handle) {
        (void)report(file->name, error, file->notes);
        return NULL;
    }
    rsvg_handle_set_dpi(handle, CSS_DPI);
    sq_svg *svg = sq_allocate(1, sizeof *svg);
    *svg = (sq_svg){handle, measure_page(handle), file->name, file->notes};
    *page = sq_v((float)svg->viewport.width, (float)svg->viewport.height);
    return svg;
}

void sq_close_svg(sq_svg *svg) {
    g_object_unref(svg->handle);
    free(svg);
}

static bool paint(const sq_svg *svg, sq_box part, const sq_image *image, cairo_surface_t *surface,
                  GError **error) {
    const sq_vec2 size = sq_box_size(part);
    cairo_t *cairo = cairo_create(surface);
    cairo_scale(cairo, image->width / (double)size.x, image->height / (double)size.y);
    cairo_translate(cairo, -part.min.x, -part.min.y);
    const bool painted = cairo_status(cairo) == CAIRO_STATUS_SUCCESS &&
                         rsvg_handle_render_document(svg->handle, cairo, &svg->viewport, error);
    cairo_destroy(cairo);
    return painted;
}

static cairo_status_t append(void *text, const unsigned char *bytes, unsigned int size) {
    sq_put_bytes(text, bytes, size);
    return CAIRO_STATUS_SUCCESS;
}

/* Cairo writes the drawing out again with all styles and transforms resolved. In that form its
 * strokes are easy to change. It must be the whole page, or Cairo misplaces masks. */
static sq_text resolve(const sq_svg *svg, double scale, GError **error) {
    sq_text resolved = {0};
    cairo_surface_t *writer = cairo_svg_surface_create_for_stream(
        append, &resolved, scale * svg->viewport.width, scale * svg->viewport.height);
    cairo_surface_set_fallback_resolution(writer, 72.0, 72.0); /* a pixel to a unit */
    cairo_t *cairo = cairo_create(writer);
    cairo_scale(cairo, scale, scale);
    const bool written = cairo_status(cairo) == CAIRO_STATUS_SUCCESS &&
                         rsvg_handle_render_document(svg->handle, cairo, &svg->viewport, error);
    cairo_destroy(cairo);
    cairo_surface_finish(writer);
    cairo_surface_destroy(writer);
    resolved.size = written ? resolved.size : 0;
    return resolved;
}

static bool paint_with_pen(const sq_svg *svg, sq_box part, float pen, const sq_image *image,
                           cairo_surface_t *surface, GError **error) {
    /* Only filters and masks are pixels in it, and those are slow if they are fine. */
    const double zoom = image->width / (double)sq_box_size(part).x;
    const double scale =
        fmin(zoom, RESOLVED_SIDE / fmax(svg->viewport.width, svg->viewport.height));
    const sq_text resolved = resolve(svg, scale, error);
    sq_svg inked = {.viewport = svg->viewport};
    if (resolved.size > 0) {
        const sq_text changed = sq_ink_drawing(resolved.bytes, pen * scale / zoom);
        inked.handle = parse(changed.bytes, changed.size, RSVG_HANDLE_FLAG_UNLIMITED, error);
        free(changed.bytes);
    }
    free(resolved.bytes);
    if (!inked.handle) {
        return false;
    }
    const bool painted = paint(&inked, part, image, surface, error);
    g_object_unref(inked.handle);
    return painted;
}

bool sq_draw_svg(const sq_svg *svg, sq_box part, float pen, sq_image *image) {
    const size_t count = (size_t)image->width * image->height;
    image->pixels = sq_allocate(count, sizeof *image->pixels);
    cairo_surface_t *surface = cairo_image_surface_create_for_data(
        (unsigned char *)image->pixels, CAIRO_FORMAT_ARGB32, (int)image->width, (int)image->height,
        (int)(image->width * sizeof *image->pixels));
    GError *error = NULL;
    const bool painted = pen > 0.0f ? paint_with_pen(svg, part, pen, image, surface, &error)
                                    : paint(svg, part, image, surface, &error);
    cairo_surface_finish(surface);
    cairo_surface_destroy(surface);
    for (size_t i = 0; i < count; i++) {
        image->pixels[i] = sq_unpremultiply(image->pixels[i]);
    }
    return painted || report(svg->name, error, svg->notes);
}
