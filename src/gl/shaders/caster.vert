uniform mat4 u_shadow_map;

layout(location = 0) in vec3 a_position;

out float v_depth;

void main() {
    vec3 place = (u_shadow_map * vec4(a_position, 1.0)).xyz;
    v_depth = place.z;
    // What is above or below the map is flattened onto it, and still casts its shadow.
    gl_Position = vec4(2.0 * place.xy - 1.0, clamp(place.z, -0.99, 0.99), 1.0);
}
