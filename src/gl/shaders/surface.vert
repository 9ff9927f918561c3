uniform mat4 u_camera, u_shadow_map;
uniform vec3 u_eye;
uniform vec3 u_shadow; // x: metres to stand off a surface, so that it does not shade itself

layout(location = 0) in vec3 a_position;
layout(location = 1) in vec3 a_normal;
layout(location = 2) in vec2 a_uv;
layout(location = 3) in vec4 a_color;

out vec4 v_color;
out vec3 v_normal, v_to_eye, v_in_shadow_map;
out vec2 v_uv;

void main() {
    v_color = a_color;
    v_normal = a_normal;
    v_uv = a_uv;
    v_to_eye = u_eye - a_position;
    vec3 off = dot(a_normal, v_to_eye) < 0.0 ? -a_normal : a_normal;
#ifdef GROUND
    off = vec3(0.0);
#endif
    v_in_shadow_map = (u_shadow_map * vec4(a_position + u_shadow.x * off, 1.0)).xyz;
#ifdef MARK
    gl_Position = vec4(a_position, 1.0);
#else
    gl_Position = u_camera * vec4(a_position, 1.0);
#endif
    // The top row comes first in an image, and last in OpenGL.
    gl_Position.y = -gl_Position.y;
}
