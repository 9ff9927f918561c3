in float v_depth;

out vec4 o_color;

void main() {
    o_color = vec4(1.0, v_depth, 0.0, 0.0);
}
