// Every material. Each is compiled alone, with its words from programs.c defined. Colours are mixed
// as they are shown, like those of the 2D game, which also spares a processor the gamma.
uniform sampler2D u_shadows, u_picture;
uniform vec3 u_key;    // toward the lamp, which is always over the viewer's left shoulder
uniform vec3 u_sun;    // toward the sun, which casts the shadows
uniform vec3 u_shadow; // y: metres from the top of the shadow map to its bottom
uniform vec4 u_glow;

in vec4 v_color;
in vec3 v_normal, v_to_eye, v_in_shadow_map;
in vec2 v_uv;

out vec4 o_color;

const vec3 CREAM = vec3(1.0, 0.97, 0.91);
const vec3 SKYLIGHT = vec3(0.55, 0.68, 1.0);

// The map holds how much of the sun is covered, and that times the depth of what covers it. Both
// can be blurred, so one lookup gives a soft edge.
float shadow() {
    vec2 map = texture(u_shadows, v_in_shadow_map.xy).rg;
#ifdef GROUND
    return map.r;
#else
    float below = v_in_shadow_map.z * map.r - map.g;
    float metres = max(below - 0.005, 0.0) * u_shadow.y;
    return min(map.r, 1.3 * metres / (metres + 0.3));
#endif
}

// Lines a pixel wide, which fade before they crowd.
float grid() {
    vec2 width = fwidth(v_uv);
    vec2 lines = max(1.0 - abs(fract(v_uv + 0.5) - 0.5) / width, 0.0) * max(1.0 - 7.0 * width, 0.0);
    return max(lines.x, lines.y);
}

// Bands half a repeat wide, which blur to their mean as they shrink.
vec2 bands(vec2 uv) {
    return clamp(0.5 + (abs(fract(uv) - 0.5) - 0.25) / (fwidth(uv) + 0.01), 0.0, 1.0);
}

vec3 base_color() {
#if defined(PICTURE)
    vec4 texel = texture(u_picture, v_uv);
    return v_color.rgb * mix(vec3(1.0), texel.bgr, texel.a);
#elif defined(CHECKS)
    vec2 band = bands(v_uv + 0.25);
    return mix(CREAM, v_color.rgb, 0.62 * (band.x + band.y) - 0.24 * band.x * band.y);
#elif defined(STRIPES)
    vec2 band = bands(v_uv + 0.25);
    return mix(CREAM, v_color.rgb, band.x) * (0.95 + 0.05 * band.y);
#elif defined(DOTS)
    vec2 turned = vec2(v_uv.x + v_uv.y, v_uv.x - v_uv.y);
    float inside = (0.24 - length(fract(turned) - 0.5)) / (length(fwidth(turned)) + 0.01);
    return mix(v_color.rgb, CREAM, clamp(0.5 + inside, 0.0, 1.0));
#else
    return v_color.rgb;
#endif
}

vec3 lit(vec3 base) {
    vec3 normal = normalize(gl_FrontFacing ? v_normal : -v_normal);
    vec3 to_eye = normalize(v_to_eye);
    float sunny = dot(normal, u_sun);
    float shade = shadow() * clamp(0.45 + sunny, 0.0, 1.0);
    float light = 0.4 + 0.42 * dot(normal, u_key) + 0.24 * sunny;
#ifdef FABRIC
    light = max(light, 0.38 + 0.45 * light - 0.2 * sunny); // some shines through
#endif
    light *= 1.0 - 0.7 * shade;
    float facing = dot(normal, to_eye);
    float edge = 1.0 - abs(facing);
    float rim = edge * edge * edge;
    // Squaring darkens a colour and keeps it vivid, as light does that has gone through sweets.
    vec3 deep = base * (0.12 + 0.42 * base) * vec3(0.94, 0.9, 1.08) + vec3(0.01, 0.012, 0.04);
    vec3 color = mix(deep, base, clamp(1.2 * light, 0.0, 1.0));
#if defined(GLOSSY)
    vec3 mirrored = 2.0 * facing * normal - to_eye;
    float lamp = dot(mirrored, u_key);
    float sheen = max(lamp, 0.0);
    sheen *= sheen;
    sheen *= sheen;
    float sky = smoothstep(0.25, 0.5, mirrored.y) * (0.02 + 0.3 * edge * edge);
    // Light that comes in at the top gathers on the far side, and comes out there.
    color += base * (0.55 * edge * clamp(0.5 - 1.6 * light, 0.0, 1.0));
    color += mix(base, SKYLIGHT, 0.6) * (0.42 * rim);
    float glint = 0.6 * smoothstep(0.935, 0.972, lamp);
    color = mix(color, vec3(1.0), (sky + 0.24 * sheen + glint) * (1.0 - 0.75 * shade));
#elif defined(FABRIC)
    color *= gl_FrontFacing ? 1.0 : 0.94;
    color += mix(base, SKYLIGHT, 0.4) * (0.16 * rim);
#elif defined(EYE)
    color = base * (0.78 + 0.3 * light) * (1.0 - 0.3 * rim);
    color += smoothstep(0.97, 0.985, dot(normal, normalize(u_key + to_eye)));
#else
    color += SKYLIGHT * (0.07 * rim);
#endif
    return mix(color, u_glow.rgb, u_glow.a * min(0.12 + 1.8 * rim, 0.8));
}

void main() {
    vec4 color = v_color;
#if defined(MARK)
    color.a *= clamp(v_normal.x + 0.5 - length(v_uv), 0.0, 1.0);
#elif defined(GROUND)
    // The lines fade with the light, and are gone where the ground is as dark as the haze.
    color.rgb *= 1.0 + grid() * clamp(2.5 * (color.b - 0.286), 0.0, 0.3);
#ifdef SHADED
    color.rgb *= 1.0 - vec3(0.6, 0.58, 0.5) * shadow();
#endif
#elif defined(GLASS)
    color.a *= 1.0 + 1.3 * grid();
#elif !defined(UNLIT)
    color.rgb = lit(base_color());
#endif
    o_color = color.bgra; // the order of an sq_image's bytes
}
