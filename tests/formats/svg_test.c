#include "formats/bitmap.h"
#include "formats/gzip.h"
#include "import/background.h"
#include "io/base64.h"
#include "io/files.h"
#include "support/check.h"

#include <unistd.h>

#define OPEN                                                                                       \
    "<svg xmlns='http://www.w3.org/2000/svg' xmlns:xlink='http://www.w3.org/1999/xlink' "          \
    "xmlns:xi='http://www.w3.org/2001/XInclude' viewBox='0 0 100 100'>"
#define SVG(shapes) OPEN shapes "</svg>"
#define SQUARE "<rect width='50' height='50' fill='red'/>"
#define RED 0xff0000u

static sq_text text_of(const char *string) {
    sq_text text = {0};
    sq_put(&text, string);
    return text;
}

/* The share of the page that has the colour, or -1 if it is refused. Frees the text. */
static double share_of(sq_text text, uint32_t color, sq_notes *notes) {
    sq_image image = {0};
    const bool drawn = sq_decode_image("art.svg", &text, 200, &image, notes);
    double sum = 0.0;
    for (uint32_t i = 0; drawn && i < image.width * image.height; i++) {
        sum += sq_color_distance(image.pixels[i], color) < 20 ? sq_alpha(image.pixels[i]) / 255.0
                                                              : 0.0;
    }
    free(image.pixels);
    free(text.bytes);
    return drawn ? sum / (image.width * image.height) : -1.0;
}

static sq_text red_png(void) {
    uint32_t pixels[4] = {RED, RED, RED, RED};
    return sq_encode_raster(&(sq_image){pixels, 2, 2, 0}, SQ_PICTURE_PNG);
}

static sq_text embedding(sq_text picture) {
    sq_text text = text_of(OPEN "<image width='50' height='50' xlink:href='data:image/png;base64,");
    sq_put_base64(&text, (const uint8_t *)picture.bytes, (uint32_t)picture.size);
    sq_put(&text, "'/></svg>");
    free(picture.bytes);
    return text;
}

TEST(what_editors_write_is_drawn) {
    static const char *const quarters[] = {
        SVG("<clipPath id='c'>" SQUARE
            "</clipPath><rect width='99' height='99' fill='red' clip-path='url(#c)'/>"),
        SVG("<mask id='m'><rect width='50' height='50' fill='white'/></mask><rect width='99' "
            "height='99' fill='red' mask='url(#m)'/>"),
        SVG("<defs><rect id='r' width='25' height='50'/></defs><use href='#r' fill='red'/><use "
            "xlink:href='#r' x='50' fill='red'/>"),
        SVG("<rect width='50' height='50' fill='url(#g)'/><linearGradient id='g'><stop "
            "stop-color='red'/></linearGradient>"),
        SVG("<path fill='red' d='M0 50a39.9 39.9 0 0179.8 0z'/>"),
        SVG("<style>.a{fill:hsl(0,100%,50%)}</style><a href='page.html'><rect class='a' width='50' "
            "height='50'/></a>"),
        SVG("<style>:root{--a: var(--b); --b: rgb(255,0,0)}</style><rect width='25' height='50' "
            "fill='var(--a, blue)'/>"
            "<rect x='50' width='25' height='50' style='fill:var(--c, rgb(255,0,0))'/>"),
        "\n <?xml version='1.0' encoding='ISO-8859-1'?><!-- caf\xe9 -->" SVG(SQUARE),
        "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100'>" SQUARE "</svg>",
        "<svg xmlns='http://www.w3.org/2000/svg'>" SQUARE
        "<rect x='50' y='50' width='50' height='50'/></svg>"};
    sq_notes notes = {0};
    for (uint32_t i = 0; i < SQ_COUNT_OF(quarters); i++) {
        assert_near(share_of(text_of(quarters[i]), RED, &notes), 0.25, 0.005);
    }
    assert_near(share_of(embedding(red_png()), RED, &notes), 0.25, 0.02);
    assert_near(
        share_of(text_of(SVG("<rect width='50' height='50' fill='teal'/>")), 0x008080u, &notes),
        0.25, 0.005);
    assert_above(
        share_of(text_of(SVG("<text y='80' font-size='80' fill='red'>Hi</text>")), RED, &notes),
        0.05);
    assert_int_equal(notes.warning_count, 0);
}

static sq_text packed(sq_text plain) {
    sq_text file = {0};
    sq_put_gzip_member(&file, &plain);
    free(plain.bytes);
    return file;
}

TEST(it_may_be_packed_or_in_wide_characters) {
    sq_notes notes = {0};
    assert_near(share_of(packed(text_of(SVG(SQUARE))), RED, &notes), 0.25, 0.005);
    sq_text wide = text_of("\xff\xfe");
    for (const char *letter = SVG(SQUARE); *letter; letter++) {
        sq_put_bytes(&wide, (const char[]){*letter, 0}, 2);
    }
    assert_near(share_of(wide, RED, &notes), 0.25, 0.005);
}

TEST(no_other_file_is_read) {
    static const struct {
        const char *before, *file, *after;
    } ways[] = {
        {OPEN "<image width='50' height='50' href='", "red.png", "'/></svg>"},
        {OPEN "<use xlink:href='", "red.svg", "#r'/></svg>"},
        {OPEN "<xi:include href='", "red.svg", "'><xi:fallback/></xi:include></svg>"},
        {OPEN "<filter id='f'><feImage href='", "red.png",
         "'/></filter><rect width='50' height='50' filter='url(#f)'/></svg>"},
        {OPEN "<style>@import url('", "red.css", "');</style><rect width='50' height='50'/></svg>"},
        {"<?xml-stylesheet type='text/css' href='", "red.css",
         "'?>" SVG("<rect width='50' height='50'/>")},
        {"<!DOCTYPE svg [<!ENTITY e SYSTEM '", "red.svg", "'>]>" SVG("&e;")}};
    static const char other[] = SVG("<g id='r'>" SQUARE "</g>");
    const scratch place = make_scratch("art.svg");
    const sq_text png = red_png();
    sq_notes notes = {0};
    char starts[3][4200] = {"", "", ""};
    assert_int_equal(chdir(place.folder), 0);
    assert_non_null(getcwd(starts[0], 4096));
    (void)snprintf(starts[1], sizeof starts[1], "%.4096s/", starts[0]);
    (void)snprintf(starts[2], sizeof starts[2], "file://%.4096s/", starts[0]);
    starts[0][0] = '\0';
    assert_true(sq_write_file("red.png", png.bytes, png.size, &notes) &&
                sq_write_file("red.svg", other, strlen(other), &notes) &&
                sq_write_file("red.css", "*{fill:red}", 11, &notes));
    for (uint32_t i = 0; i < 3 * SQ_COUNT_OF(ways); i++) {
        sq_text text = text_of(ways[i / 3].before);
        sq_put(&text, starts[i % 3]);
        sq_put(&text, ways[i / 3].file);
        sq_put(&text, ways[i / 3].after);
        notes = (sq_notes){0};
        const double share = share_of(text, RED, &notes);
        assert_true(share <= 0.0);
        assert_true(share < 0.0 || notes.warning_count > 0);
    }
    assert_int_equal(chdir(".."), 0);
    free(png.bytes);
    remove_scratch(&place);
}

TEST(what_is_not_drawn_is_named_once) {
    static const struct {
        const char *svg, *loss;
    } cases[] = {
        {SVG(SQUARE "<foreignObject/><foreignObject/>"), "HTML"},
        {SVG(SQUARE "<text><textPath href='#p'>a</textPath></text>"), "text on a path"},
        {SVG(SQUARE "<animate/><animateTransform/>"), "animation"},
        {SVG(SQUARE "<script>1</script><!-- <animate/> -->"), "script"},
        {SVG(SQUARE "<g style='color:var(--a)'/>"), "CSS variables"},
        {SVG(SQUARE "<g style='--a:red'/><g style='--a:blue;color:var(--a)'/>"), "first value"},
        {SVG(SQUARE "<image href = \"gone.png\"/>"), "link to gone.png"},
        {SVG(SQUARE "<image href='data:image/png;base64,AAAA'/>"), "damaged picture"}};
    for (uint32_t i = 0; i < SQ_COUNT_OF(cases); i++) {
        sq_notes notes = {0};
        assert_near(share_of(text_of(cases[i].svg), RED, &notes), 0.25, 0.005);
        assert_int_equal(notes.warning_count, 1);
        assert_mentions(notes.warnings[0], cases[i].loss);
    }
}

static void assert_refused(sq_text text, const char *cause) {
    sq_notes notes = {0};
    assert_true(share_of(text, RED, &notes) < 0.0);
    assert_mentions(notes.error, "art.svg");
    assert_mentions(notes.error, cause);
}

TEST(one_that_is_broken_or_too_large_is_refused) {
    assert_refused(text_of(OPEN "\n<g>\n</svg>"), "line 3");
    sq_text cut = packed(text_of(SVG(SQUARE)));
    cut.size -= 6;
    assert_refused(cut, "cut short");

    sq_text bomb = text_of(OPEN);
    while (bomb.size < 17u << 20u) {
        sq_put(&bomb, SQUARE);
    }
    assert_refused(packed(bomb), "limit of 16 MB");

    static const char gif[] = "GIF89a\x80\x3e\x80\x3e\0\0\0,\0\0\0\0\1\0\1\0\0\2\2D\1\0;";
    sq_text huge = {0};
    sq_put_bytes(&huge, gif, sizeof gif - 1);
    assert_refused(embedding(huge), "16000 by 16000");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_editors_write_is_drawn),
        cmocka_unit_test(it_may_be_packed_or_in_wide_characters),
        cmocka_unit_test(no_other_file_is_read),
        cmocka_unit_test(what_is_not_drawn_is_named_once),
        cmocka_unit_test(one_that_is_broken_or_too_large_is_refused),
    };
    return cmocka_run_group_tests_name("svg", tests, NULL, NULL);
}
