/* PNG, JPEG, GIF, BMP and TIFF, by way of gdk-pixbuf. */
#include "formats/codec_parts.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

/* Naming the loader keeps a file from choosing among whatever others are installed. */
static const char *const loaders[] = {[SQ_PICTURE_PNG] = "png",
                                      [SQ_PICTURE_JPEG] = "jpeg",
                                      [SQ_PICTURE_GIF] = "gif",
                                      [SQ_PICTURE_BMP] = "bmp",
                                      [SQ_PICTURE_TIFF] = "tiff"};

/* A loader that is asked for no pixels gives up before it allocates any. */
static void check_size(GdkPixbufLoader *loader, int width, int height, void *context) {
    sq_image *image = context;
    image->width = (uint32_t)width;
    image->height = (uint32_t)height;
    if (sq_is_too_large(image)) {
        gdk_pixbuf_loader_set_size(loader, 0, 0);
    }
}

static sq_image copy_pixels(const GdkPixbuf *pixbuf, bool premultiplied) {
    sq_image image = {.width = (uint32_t)gdk_pixbuf_get_width(pixbuf),
                      .height = (uint32_t)gdk_pixbuf_get_height(pixbuf)};
    image.pixels = sq_allocate((size_t)image.width * image.height, sizeof *image.pixels);
    const size_t channels = (size_t)gdk_pixbuf_get_n_channels(pixbuf);
    for (size_t y = 0; y < image.height; y++) {
        const uint8_t *from =
            gdk_pixbuf_read_pixels(pixbuf) + y * (size_t)gdk_pixbuf_get_rowstride(pixbuf);
        for (size_t x = 0; x < image.width; x++, from += channels) {
            const uint32_t pixel =
                sq_pack_pixel(from[0], from[1], from[2], channels == 4 ? from[3] : 255);
            image.pixels[y * image.width + x] = premultiplied ? sq_unpremultiply(pixel) : pixel;
        }
    }
    return image;
}

static void read_metadata(const sq_picture_file *file, GdkPixbuf *pixbuf, sq_raster *raster) {
    const char *orientation = gdk_pixbuf_get_option(pixbuf, "orientation");
    const char *profile = gdk_pixbuf_get_option(pixbuf, "icc-profile");
    raster->orientation = orientation ? (uint32_t)strtoul(orientation, NULL, 10) : 0;
    raster->has_more_frames |= gdk_pixbuf_get_option(pixbuf, "multipage") != NULL;
    if (profile) {
        gsize size = 0;
        guchar *bytes = g_base64_decode(profile, &size);
        raster->has_other_profile = !sq_is_srgb_profile((sq_bytes){bytes, size});
        g_free(bytes);
    }
    if (file->kind.format == SQ_PICTURE_PNG) {
        raster->orientation = sq_exif_orientation(sq_find_png_chunk(file->contents, "eXIf"));
        raster->has_more_frames = sq_find_png_chunk(file->contents, "acTL").bytes != NULL;
    }
}

static bool load(const sq_picture_file *file, GdkPixbufLoader *loader, sq_raster *raster,
                 GError **error) {
    (void)g_signal_connect_data(loader, "size-prepared", G_CALLBACK(check_size), &raster->image,
                                NULL, G_CONNECT_AFTER);
    /* A write that fails closes the loader. */
    if (!gdk_pixbuf_loader_write(loader, (const guchar *)file->contents->bytes,
                                 file->contents->size, error) ||
        !gdk_pixbuf_loader_close(loader, error) || sq_is_too_large(&raster->image)) {
        return false;
    }
    GdkPixbuf *pixbuf = gdk_pixbuf_loader_get_pixbuf(loader);
    if (pixbuf) {
        /* libtiff's colours come multiplied by alpha, and gdk-pixbuf passes them on so. */
        raster->image = copy_pixels(pixbuf, file->kind.format == SQ_PICTURE_TIFF);
        raster->has_more_frames =
            !gdk_pixbuf_animation_is_static_image(gdk_pixbuf_loader_get_animation(loader));
        read_metadata(file, pixbuf, raster);
    }
    return pixbuf != NULL;
}

bool sq_decode_raster(const sq_picture_file *file, sq_raster *raster) {
    *raster = (sq_raster){0};
    if (file->kind.format == SQ_PICTURE_WEBP) {
        return sq_decode_webp(file, raster);
    }
    GError *error = NULL;
    GdkPixbufLoader *loader = gdk_pixbuf_loader_new_with_type(loaders[file->kind.format], &error);
    const bool decoded = loader && load(file, loader, raster, &error);
    if (!decoded) {
        (void)sq_fail(file->notes, "%s: the %s %s: %s", file->name, file->kind.name,
                      loader ? "is damaged" : "cannot be read here",
                      error ? error->message : "it has no pixels");
    }
    g_clear_error(&error);
    if (loader) {
        g_object_unref(loader);
    }
    return decoded;
}

static gboolean append(const gchar *bytes, gsize size, GError **error, gpointer text) {
    (void)error;
    sq_put_bytes(text, bytes, size);
    return TRUE;
}

sq_text sq_encode_raster(const sq_image *image, sq_picture_format format) {
    const size_t count = (size_t)image->width * image->height;
    uint8_t *rgb = sq_allocate(count, 3);
    for (size_t i = 0; i < count; i++) {
        rgb[3 * i] = (uint8_t)(image->pixels[i] >> 16u);
        rgb[3 * i + 1] = (uint8_t)(image->pixels[i] >> 8u);
        rgb[3 * i + 2] = (uint8_t)image->pixels[i];
    }
    GdkPixbuf *pixbuf =
        gdk_pixbuf_new_from_data(rgb, GDK_COLORSPACE_RGB, FALSE, 8, (int)image->width,
                                 (int)image->height, 3 * (int)image->width, NULL, NULL);
    sq_text file = {0};
    const char *option = format == SQ_PICTURE_JPEG ? "quality" : NULL;
    if (!gdk_pixbuf_save_to_callback(pixbuf, append, &file, loaders[format], NULL, option, "85",
                                     NULL)) {
        file.size = 0;
    }
    g_object_unref(pixbuf);
    free(rgb);
    return file;
}
