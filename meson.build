project('squidge', 'c',
  version: '0.2.0',
  license: 'MIT',
  meson_version: '>= 0.61',
  default_options: ['c_std=c17', 'buildtype=release', 'warning_level=2'])

cc = meson.get_compiler('c')

header_version = []
foreach part : ['MAJOR', 'MINOR', 'PATCH']
  header_version += cc.get_define('SQ_VERSION_' + part, prefix: '#include <squidge/version.h>',
    include_directories: include_directories('include'))
endforeach
assert('.'.join(header_version) == meson.project_version(), 'version.h has another version')

# The same bits on every machine: a fused multiply-add would round differently.
add_project_arguments('-ffp-contract=off', '-fno-math-errno', '-fno-trapping-math',
  '-fvisibility=hidden', '-D_XOPEN_SOURCE=700', '-DSQ_VERSION="@0@"'.format(meson.project_version()),
  language: 'c')
has_wide_kernels = host_machine.cpu_family() == 'x86_64' and get_option('avx2')
wide_arguments = ['-mavx2']
is_windows = host_machine.system() == 'windows'
if is_windows
  if get_option('default_library') != 'static'
    add_project_arguments('-DSQ_BUILDING_DLL', language: 'c')
  endif
  # GCC takes the stack there to be aligned for AVX, which it is not (its bug 54412).
  if cc.get_id() == 'gcc'
    wide_arguments += '-Wa,-muse-unaligned-vector-move'
    has_wide_kernels = has_wide_kernels and cc.has_multi_arguments(wide_arguments)
  endif
endif
# SDL would include immintrin.h, which is slow to parse.
add_project_arguments('-DSDL_DISABLE_IMMINTRIN_H', language: 'c')
if get_option('assertions') == 'true'
  add_project_arguments('-DSQ_ASSERTIONS', language: 'c')
endif
if get_option('fuzzers')
  add_project_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif
strict_warnings = cc.get_supported_arguments('-Wconversion', '-Wshadow', '-Wformat=2',
  '-Wstrict-prototypes', '-Wmissing-prototypes')

# The library needs nothing, scene files need jansson, replays zlib too, and the game all of these.
# No version may be later than Ubuntu 22.04's; scripts/check-package looks for calls that are.
wants_game = get_option('game').disable_auto_if(meson.is_subproject())
jansson = dependency('jansson', version: '>= 2.13', include_type: 'system',
  required: wants_game.enabled() ? true : get_option('scene'))
zlib = dependency('zlib', version: '>= 1.2.11', required: wants_game.enabled())
has_scene = jansson.found()
has_files = has_scene and zlib.found() and (not meson.is_subproject() or wants_game.enabled())
has_game = has_files
game_libraries = []
least_versions = {
  'sdl2': '2.0.20',
  'pangocairo': '1.50',
  'fontconfig': '2.13.1',
  'glib-2.0': '2.72',
  'cgif': '0.2.0',
  'librsvg-2.0': '2.52',
  'cairo-svg': '1.16',
  'gdk-pixbuf-2.0': '2.42',
  'libwebpdemux': '1.2',
  'libexif': '0.6.22',
}
foreach name, least : least_versions
  game_libraries += dependency(name, version: '>= ' + least, include_type: 'system',
    required: wants_game)
  has_game = has_game and game_libraries[-1].found()
endforeach

# Only the headers. OpenGL is loaded when a 3D scene is first drawn, so 2D needs none.
has_game = has_game and cc.has_header('GLES3/gl3.h', required: wants_game)

# It tells what keys type with Shift and AltGr. Without it, some actions are on other keys.
xkb = dependency('xkbcommon-x11', version: '>= 1.4.0', include_type: 'system', required: false)
if xkb.found()
  game_libraries += declare_dependency(compile_args: '-DSQ_HAS_XKB',
    dependencies: [xkb, dependency('xcb', version: '>= 1.14', include_type: 'system')])
endif

if has_game
  subdir('assets')
endif
subdir('src')
subdir('cmake')
if has_game
  squidge = executable('squidge', main_source, c_args: strict_warnings,
    dependencies: [game_dep, engine_dep],
    install: true)
  install_man('docs/squidge.6')
endif
if not meson.is_subproject()
  subdir('tests')
endif
summary({'library': true, 'scene library': has_scene, 'game': has_game}, bool_yn: true)
