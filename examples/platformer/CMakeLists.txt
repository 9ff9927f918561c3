cmake_minimum_required(VERSION 3.16)
project(platformer C)

find_package(squidge 0.2 REQUIRED COMPONENTS scene)
find_package(SDL2 2.0.18 REQUIRED)

add_executable(platformer canvas.c draw.c game.c main.c)
target_link_libraries(platformer PRIVATE squidge::scene SDL2::SDL2 $<$<BOOL:${UNIX}>:m>)
# With no fused multiply-adds, a script plays the same on every processor.
target_compile_options(platformer PRIVATE $<$<C_COMPILER_ID:GNU,Clang>:-ffp-contract=off>)
