project('platformer', 'c', default_options: ['c_std=c17', 'buildtype=release', 'warning_level=3'])

cc = meson.get_compiler('c')
# With no fused multiply-adds, a script plays the same on every processor.
executable('platformer', 'canvas.c', 'draw.c', 'game.c', 'main.c',
  c_args: cc.get_supported_arguments('-ffp-contract=off'),
  dependencies: [dependency('squidge'), dependency('squidge-scene'),
    dependency('sdl2', version: '>= 2.0.18', include_type: 'system'),
    cc.find_library('m', required: false)])
