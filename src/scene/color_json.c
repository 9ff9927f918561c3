#include "scene/color_json.h"

#include "io/typed_json.h"

#include <ctype.h>
#include <stdio.h>

#define OPAQUE 0xff000000u

/* The named colours of CSS Color Module Level 4. */
/* clang-format off */
static const struct {
    const char *name;
    uint32_t rgb;
} named[] = {
    {"aliceblue", 0xf0f8ff}, {"antiquewhite", 0xfaebd7}, {"aqua", 0x00ffff},
    {"aquamarine", 0x7fffd4}, {"azure", 0xf0ffff}, {"beige", 0xf5f5dc},
    {"bisque", 0xffe4c4}, {"black", 0x000000}, {"blanchedalmond", 0xffebcd},
    {"blue", 0x0000ff}, {"blueviolet", 0x8a2be2}, {"brown", 0xa52a2a},
    {"burlywood", 0xdeb887}, {"cadetblue", 0x5f9ea0}, {"chartreuse", 0x7fff00},
    {"chocolate", 0xd2691e}, {"coral", 0xff7f50}, {"cornflowerblue", 0x6495ed},
    {"cornsilk", 0xfff8dc}, {"crimson", 0xdc143c}, {"cyan", 0x00ffff},
    {"darkblue", 0x00008b}, {"darkcyan", 0x008b8b}, {"darkgoldenrod", 0xb8860b},
    {"darkgray", 0xa9a9a9}, {"darkgreen", 0x006400}, {"darkgrey", 0xa9a9a9},
    {"darkkhaki", 0xbdb76b}, {"darkmagenta", 0x8b008b}, {"darkolivegreen", 0x556b2f},
    {"darkorange", 0xff8c00}, {"darkorchid", 0x9932cc}, {"darkred", 0x8b0000},
    {"darksalmon", 0xe9967a}, {"darkseagreen", 0x8fbc8f}, {"darkslateblue", 0x483d8b},
    {"darkslategray", 0x2f4f4f}, {"darkslategrey", 0x2f4f4f}, {"darkturquoise", 0x00ced1},
    {"darkviolet", 0x9400d3}, {"deeppink", 0xff1493}, {"deepskyblue", 0x00bfff},
    {"dimgray", 0x696969}, {"dimgrey", 0x696969}, {"dodgerblue", 0x1e90ff},
    {"firebrick", 0xb22222}, {"floralwhite", 0xfffaf0}, {"forestgreen", 0x228b22},
    {"fuchsia", 0xff00ff}, {"gainsboro", 0xdcdcdc}, {"ghostwhite", 0xf8f8ff},
    {"gold", 0xffd700}, {"goldenrod", 0xdaa520}, {"gray", 0x808080},
    {"green", 0x008000}, {"greenyellow", 0xadff2f}, {"grey", 0x808080},
    {"honeydew", 0xf0fff0}, {"hotpink", 0xff69b4}, {"indianred", 0xcd5c5c},
    {"indigo", 0x4b0082}, {"ivory", 0xfffff0}, {"khaki", 0xf0e68c},
    {"lavender", 0xe6e6fa}, {"lavenderblush", 0xfff0f5}, {"lawngreen", 0x7cfc00},
    {"lemonchiffon", 0xfffacd}, {"lightblue", 0xadd8e6}, {"lightcoral", 0xf08080},
    {"lightcyan", 0xe0ffff}, {"lightgoldenrodyellow", 0xfafad2}, {"lightgray", 0xd3d3d3},
    {"lightgreen", 0x90ee90}, {"lightgrey", 0xd3d3d3}, {"lightpink", 0xffb6c1},
    {"lightsalmon", 0xffa07a}, {"lightseagreen", 0x20b2aa}, {"lightskyblue", 0x87cefa},
    {"lightslategray", 0x778899}, {"lightslategrey", 0x778899}, {"lightsteelblue", 0xb0c4de},
    {"lightyellow", 0xffffe0}, {"lime", 0x00ff00}, {"limegreen", 0x32cd32},
    {"linen", 0xfaf0e6}, {"magenta", 0xff00ff}, {"maroon", 0x800000},
    {"mediumaquamarine", 0x66cdaa}, {"mediumblue", 0x0000cd}, {"mediumorchid", 0xba55d3},
    {"mediumpurple", 0x9370db}, {"mediumseagreen", 0x3cb371}, {"mediumslateblue", 0x7b68ee},
    {"mediumspringgreen", 0x00fa9a}, {"mediumturquoise", 0x48d1cc}, {"mediumvioletred", 0xc71585},
    {"midnightblue", 0x191970}, {"mintcream", 0xf5fffa}, {"mistyrose", 0xffe4e1},
    {"moccasin", 0xffe4b5}, {"navajowhite", 0xffdead}, {"navy", 0x000080},
    {"oldlace", 0xfdf5e6}, {"olive", 0x808000}, {"olivedrab", 0x6b8e23},
    {"orange", 0xffa500}, {"orangered", 0xff4500}, {"orchid", 0xda70d6},
    {"palegoldenrod", 0xeee8aa}, {"palegreen", 0x98fb98}, {"paleturquoise", 0xafeeee},
    {"palevioletred", 0xdb7093}, {"papayawhip", 0xffefd5}, {"peachpuff", 0xffdab9},
    {"peru", 0xcd853f}, {"pink", 0xffc0cb}, {"plum", 0xdda0dd},
    {"powderblue", 0xb0e0e6}, {"purple", 0x800080}, {"rebeccapurple", 0x663399},
    {"red", 0xff0000}, {"rosybrown", 0xbc8f8f}, {"royalblue", 0x4169e1},
    {"saddlebrown", 0x8b4513}, {"salmon", 0xfa8072}, {"sandybrown", 0xf4a460},
    {"seagreen", 0x2e8b57}, {"seashell", 0xfff5ee}, {"sienna", 0xa0522d},
    {"silver", 0xc0c0c0}, {"skyblue", 0x87ceeb}, {"slateblue", 0x6a5acd},
    {"slategray", 0x708090}, {"slategrey", 0x708090}, {"snow", 0xfffafa},
    {"springgreen", 0x00ff7f}, {"steelblue", 0x4682b4}, {"tan", 0xd2b48c},
    {"teal", 0x008080}, {"thistle", 0xd8bfd8}, {"tomato", 0xff6347},
    {"turquoise", 0x40e0d0}, {"violet", 0xee82ee}, {"wheat", 0xf5deb3},
    {"white", 0xffffff}, {"whitesmoke", 0xf5f5f5}, {"yellow", 0xffff00},
    {"yellowgreen", 0x9acd32},
};
/* clang-format on */

static bool parse_name(const char *text, uint32_t *color) {
    for (uint32_t i = 0; i < SQ_COUNT_OF(named); i++) {
        if (strcmp(text, named[i].name) == 0) {
            *color = OPAQUE | named[i].rgb;
            return true;
        }
    }
    return false;
}

/* One or two digits each for red, green, blue and perhaps opacity. */
static bool parse_hexadecimal(const char *text, uint32_t *color) {
    const size_t length = text[0] == '#' ? strspn(text + 1, "0123456789abcdef") : 0;
    if ((length != 3 && length != 4 && length != 6 && length != 8) || text[1 + length] != '\0') {
        return false;
    }
    char digits[] = "ffffffff";
    const size_t repeats = length < 6 ? 2 : 1;
    for (size_t i = 0; i < length * repeats; i++) {
        digits[i] = text[1 + i / repeats];
    }
    const uint32_t rgba = (uint32_t)strtoul(digits, NULL, 16);
    *color = rgba >> 8u | rgba << 24u;
    return true;
}

static bool parse_function(const char *text, uint32_t *color) {
    static const uint32_t shifts[] = {16, 8, 0, 24};
    if (strncmp(text, "rgb(", 4) != 0 && strncmp(text, "rgba(", 5) != 0) {
        return false;
    }
    const char *at = strchr(text, '(') + 1;
    uint32_t count = 0;
    for (*color = 0; count < 4 && *at != ')'; count++) {
        char *end = NULL;
        const double value = strtod(at, &end);
        const double full = *end == '%' ? 100.0 : (count < 3 ? 255.0 : 1.0);
        if (end == at || !(value >= 0.0 && value <= full)) {
            return false;
        }
        *color |= (uint32_t)round(255.0 * value / full) << shifts[count];
        at = end + strspn(end, "%,/ ");
    }
    *color |= count == 3 ? OPAQUE : 0;
    return count >= 3 && strcmp(at, ")") == 0;
}

/* In lower case, and without spaces except between numbers, as in "rgb(1 2 3)". */
static void fold(const char *given, char *text, size_t size) {
    size_t length = 0;
    const bool has_numbers = strchr(given, '(') != NULL;
    for (const char *at = given; *at != '\0' && length + 1 < size; at++) {
        if (*at != ' ' || (has_numbers && length > 0 && text[length - 1] != ')')) {
            text[length++] = (char)tolower((unsigned char)*at);
        }
    }
    text[length] = '\0';
}

uint32_t sq_read_translucent_color(sq_node node) {
    const char *given = sq_read_string(node, NULL);
    if (!given) {
        return 0;
    }
    char text[64] = "";
    fold(given, text, sizeof text);
    uint32_t color = 0;
    if (!parse_name(text, &color) && !parse_hexadecimal(text, &color) &&
        !parse_function(text, &color)) {
        sq_reject(node,
                  "must be a CSS colour like \"#f80\", \"#ff8800\" or \"orange\", not \"%.40s\"",
                  given);
        return 0;
    }
    return color;
}

uint32_t sq_read_color(sq_node node) {
    const uint32_t color = sq_read_translucent_color(node);
    if (!sq_present(node)) {
        return 0;
    }
    if ((color & OPAQUE) != OPAQUE) {
        sq_warn_at(node, "bodies are opaque, so its opacity is ignored");
    }
    return color | OPAQUE;
}
