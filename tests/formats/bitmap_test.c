/* The files in pictures/ are 32 by 16 pixels, in four plain quarters. */
#include "formats/bitmap.h"
#include "import/background.h"
#include "io/files.h"
#include "support/check.h"

static const uint32_t colors[4] = {0xffff0000u, 0xff00ff00u, 0xff0000ffu, 0xffffffffu};
static const uint32_t translucent[4] = {0xffff0000u, 0xff00ff00u, 0x800000ffu, 0};
static const uint32_t greys[4] = {0xff000000u, 0xff555555u, 0xffaaaaaau, 0xffffffffu};
static const uint32_t greys_and_clear[4] = {0xff000000u, 0xff555555u, 0xffaaaaaau, 0};

static const struct {
    const char *name;
    const uint32_t *quarters;
    const char *warning;
} files[] = {{"palette.png", colors, NULL},
             {"interlaced.png", colors, NULL},
             {"alpha-16-bit.png", translucent, NULL},
             {"grey-2-bit.png", greys, NULL},
             {"grey-clear.png", greys_and_clear, NULL},
             {"turned.png", colors, NULL},
             {"plain.jpg", colors, NULL},
             {"progressive.jpg", colors, NULL},
             {"cmyk.jpg", colors, NULL},
             {"grey.jpg", greys, NULL},
             {"plain.gif", colors, NULL},
             {"animated.gif", colors, "first frame"},
             {"packed.bmp", colors, NULL},
             {"16-bit.bmp", colors, NULL},
             {"alpha.bmp", translucent, NULL},
             {"plain.tif", colors, NULL},
             {"cmyk.tif", colors, NULL},
             {"alpha.tif", translucent, NULL},
             {"grey-16-bit.tif", greys, NULL},
             {"pages.tif", colors, "first page"},
             {"turned.tif", colors, NULL},
             {"alpha.webp", translucent, NULL},
             {"lossy.webp", colors, NULL},
             {"animated.webp", colors, "first frame"},
             {"turned.webp", colors, NULL}};

static sq_text read_picture(const char *name) {
    char path[4096];
    (void)snprintf(path, sizeof path, "%s/formats/pictures/%s", TESTS_FOLDER, name);
    sq_text contents;
    sq_notes notes = {0};
    assert_true(sq_read_file(path, &contents, &notes));
    return contents;
}

/* Frees the contents. */
static sq_notes assert_quarters(const char *name, sq_text contents, uint32_t width,
                                const uint32_t quarters[4]) {
    sq_notes notes = {0};
    sq_image image = {0};
    if (!sq_decode_image(name, &contents, 0, &image, &notes)) {
        fail_msg("%s", notes.error);
    }
    assert_int_equal(image.width, width);
    for (uint32_t i = 0; i < 4; i++) {
        const uint32_t pixel =
            image.pixels[(1 + i / 2 * 2) * image.height / 4 * width + (1 + i % 2 * 2) * width / 4];
        if (abs((int)sq_alpha(pixel) - (int)sq_alpha(quarters[i])) > 1 ||
            (quarters[i] != 0 && sq_color_distance(pixel, quarters[i]) > 10)) {
            fail_msg("%s: quarter %u is %08x, not %08x", name, i, pixel, quarters[i]);
        }
    }
    free(image.pixels);
    free(contents.bytes);
    return notes;
}

static void assert_refused(const char *name, const char *bytes, size_t size, const char *cause) {
    sq_text contents = {0};
    sq_put_bytes(&contents, bytes, size);
    sq_notes notes = {0};
    sq_image image = {0};
    if (sq_decode_image(name, &contents, 0, &image, &notes)) {
        fail_msg("%s is read at %zu bytes", name, size);
    }
    assert_mentions(notes.error, name);
    assert_mentions(notes.error, cause);
    free(contents.bytes);
}

TEST(every_pixel_format_has_the_right_colours) {
    for (uint32_t i = 0; i < SQ_COUNT_OF(files); i++) {
        const sq_notes notes =
            assert_quarters(files[i].name, read_picture(files[i].name), 32, files[i].quarters);
        assert_int_equal(notes.warning_count, files[i].warning != NULL);
        if (files[i].warning) {
            assert_mentions(notes.warnings[0], files[i].warning);
        }
    }
}

static sq_text jpeg_with_segment(const char *segment, size_t size) {
    const sq_text plain = read_picture("plain.jpg");
    sq_text file = {0};
    sq_put_bytes(&file, plain.bytes, 2);
    sq_put_bytes(&file, segment, size);
    sq_put_bytes(&file, plain.bytes + 2, plain.size - 2);
    free(plain.bytes);
    return file;
}

TEST(a_photograph_is_turned_upright) {
    static const uint8_t shown[8][4] = {{0, 1, 2, 3}, {1, 0, 3, 2}, {3, 2, 1, 0}, {2, 3, 0, 1},
                                        {0, 2, 1, 3}, {2, 0, 3, 1}, {3, 1, 2, 0}, {1, 3, 0, 2}};
    char exif[] = "\xff\xe1\0\42Exif\0\0MM\0*\0\0\0\10\0\1\1\22\0\3\0\0\0\1\0?\0\0\0\0\0\0";
    char *orientation = memchr(exif, '?', sizeof exif);
    for (uint32_t i = 0; i < 8; i++) {
        *orientation = (char)(i + 1);
        const uint32_t quarters[4] = {colors[shown[i][0]], colors[shown[i][1]], colors[shown[i][2]],
                                      colors[shown[i][3]]};
        (void)assert_quarters("photo", jpeg_with_segment(exif, sizeof exif - 1), i < 4 ? 32 : 16,
                              quarters);
    }
}

TEST(a_colour_profile_is_named_unless_it_is_the_usual_one) {
    char profile[] = "\xff\xe2\0\24ICC_PROFILE\0\1\1sRGB";
    assert_int_equal(
        assert_quarters("photo", jpeg_with_segment(profile, sizeof profile - 1), 32, colors)
            .warning_count,
        0);
    profile[sizeof profile - 2] = '3';
    const sq_notes notes =
        assert_quarters("photo", jpeg_with_segment(profile, sizeof profile - 1), 32, colors);
    assert_mentions(notes.warnings[0], "colour profile");
}

TEST(a_film_after_the_end_of_a_picture_does_no_harm) {
    static const char *const names[] = {"plain.jpg", "progressive.jpg", "palette.png", "plain.gif",
                                        "lossy.webp"};
    for (uint32_t i = 0; i < SQ_COUNT_OF(names); i++) {
        sq_text contents = read_picture(names[i]);
        for (uint32_t k = 0; k < 20000; k++) {
            sq_put(&contents, "ftypmp42\xff\xd8\xff\xda");
        }
        (void)assert_quarters(names[i], contents, 32, colors);
    }
}

TEST(a_file_that_is_cut_short_is_refused) {
    for (uint32_t i = 0; i < SQ_COUNT_OF(files); i++) {
        const sq_text whole = read_picture(files[i].name);
        for (size_t size = 0; size < whole.size / 2; size += 7) {
            assert_refused(files[i].name, whole.bytes, files[i].warning ? size / 2 : size, ": ");
        }
        free(whole.bytes);
    }
    static const char thumbnail[] = "\xff\xe1\0\6\xff\xd8\xff\xd9";
    const sq_text photo = jpeg_with_segment(thumbnail, sizeof thumbnail - 1);
    assert_refused("photo", photo.bytes, photo.size - 5, "cut short");
    free(photo.bytes);
}

#define REFUSE(bytes, cause) assert_refused("file", bytes, sizeof(bytes) - 1, cause)

TEST(a_format_that_cannot_be_read_is_named) {
    REFUSE("\0\0\0\30ftypheic\0\0\0\0mif1heic", "HEIC");
    REFUSE("\0\0\0\30ftypmif1\0\0\0\0mif1heic", "HEIC");
    REFUSE("\0\0\0\30ftypavif\0\0\0\0mif1miaf", "AVIF");
    REFUSE("\0\0\0\30ftypmif1\0\0\0\0mif1avif", "AVIF");
    REFUSE("\xff\x0a\xfa\x1f", "JPEG XL");
    REFUSE("8BPS\0\1", "Photoshop");
    REFUSE("%PDF-1.7\n", "PDF");
}

/* Each claims 16000 by 16000 pixels. */
TEST(too_large_a_picture_is_refused_by_its_header) {
    REFUSE("\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x3e\x80\0\0\x3e\x80\x08\x06\0\0\0", "16000 by 16000");
    REFUSE("\xff\xd8\xff\xc0\0\21\10\x3e\x80\x3e\x80\3", "16000 by 16000");
    REFUSE("GIF89a\x80\x3e\x80\x3e\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0;", "16000 by 16000");
    REFUSE("BM\0\0\0\0\0\0\0\0\66\0\0\0\50\0\0\0\x80\x3e\0\0\x80\x3e\0\0\1\0\30\0"
           "\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0\0",
           "16000 by 16000");
    REFUSE("RIFF\22\0\0\0WEBPVP8L\6\0\0\0\x2f\x7f\xfe\x9f\x0f\0", "16000 by 16000");
    REFUSE("II*\0\10\0\0\0\4\0\0\1\3\0\1\0\0\0\x80\x3e\0\0\1\1\3\0\1\0\0\0\x80\x3e\0\0"
           "\21\1\4\0\1\0\0\0\10\0\0\0\27\1\4\0\1\0\0\0\1\0\0\0\0\0\0\0",
           "16000 by 16000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pixel_format_has_the_right_colours),
        cmocka_unit_test(a_photograph_is_turned_upright),
        cmocka_unit_test(a_colour_profile_is_named_unless_it_is_the_usual_one),
        cmocka_unit_test(a_film_after_the_end_of_a_picture_does_no_harm),
        cmocka_unit_test(a_file_that_is_cut_short_is_refused),
        cmocka_unit_test(a_format_that_cannot_be_read_is_named),
        cmocka_unit_test(too_large_a_picture_is_refused_by_its_header),
    };
    return cmocka_run_group_tests_name("bitmap", tests, NULL, NULL);
}
