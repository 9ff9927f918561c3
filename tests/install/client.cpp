// A C++ program on both libraries.
#include <squidge.h>
#include <squidge/scene.h>

#include <iostream>
#include <memory>
#include <string>

int main() {
    const std::unique_ptr<sq_scene_file, decltype(&sq_scene_file_destroy)> file(
        sq_scene_file_create(nullptr), sq_scene_file_destroy);
    const std::string text = R"({"bodies": [{"kind": "ball", "at": [0, 0]}]})";
    if (!sq_scene_file_load_memory(file.get(), "text", text.data(), text.size())) {
        std::cerr << sq_scene_file_error(file.get()) << '\n';
        return 1;
    }
    sq_world *world = sq_scene_file_world(file.get());
    for (int tick = 0; tick < SQ_TICKS_PER_SECOND; tick++) {
        sq_world_tick(world);
    }
    const float fall = -sq_body_center(world, sq_world_body(world, 0)).y;
    std::cout << "Version " << sq_version() << ": it fell " << fall << " m\n";
    const bool matches_headers =
        sq_version() == SQ_VERSION_NUMBER && sq_simulation_version() == SQ_SIMULATION_VERSION;
    return matches_headers && fall > 4.8f && fall < 5.0f ? 0 : 1;
}
