// A pass of Kawase's blur: four lookups, each of which falls between four texels.
uniform sampler2D u_shadows;
uniform vec3 u_shadow; // z: how far out they are

in vec2 v_uv;

out vec4 o_color;

void main() {
    vec2 rising = vec2(u_shadow.z), falling = vec2(u_shadow.z, -u_shadow.z);
    o_color = 0.25 * (texture(u_shadows, v_uv + rising) + texture(u_shadows, v_uv - rising) +
                      texture(u_shadows, v_uv + falling) + texture(u_shadows, v_uv - falling));
}
