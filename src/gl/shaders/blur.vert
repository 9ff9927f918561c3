out vec2 v_uv;

// One triangle that covers the target.
void main() {
    v_uv = vec2(gl_VertexID == 1 ? 2.0 : 0.0, gl_VertexID == 2 ? 2.0 : 0.0);
    gl_Position = vec4(2.0 * v_uv - 1.0, 0.0, 1.0);
}
