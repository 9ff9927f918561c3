# Each folder includes only those above it in this list; scripts/lint checks that.
subdir('base')
subdir('common')
subdir('engine')
subdir('shapes')
subdir('engine3d')
subdir('shapes3d')
subdir('io')
subdir('scene')
subdir('play')
subdir('formats')
subdir('import')
subdir('view')
subdir('view3d')
subdir('gl')
subdir('ui')
subdir('app')

source_root = include_directories('.', '../include')
maths = cc.find_library('m', required: false)

# Nothing else depends on the widths, so a compiler cache serves builds with and without AVX2.
kernel_objects = [static_library('best-kernels', best_kernel_sources,
  c_args: [strict_warnings, has_wide_kernels ? '-DSQ_HAS_WIDE_KERNELS' : []],
  include_directories: source_root).extract_all_objects(recursive: false)]
if has_wide_kernels
  kernel_objects += static_library('wide-kernels', kernel_sources, include_directories: source_root,
    c_args: [strict_warnings, wide_arguments, '-DSQ_KERNEL_TABLE=sq_wide_kernels',
      '-DSQ3_KERNEL_TABLE=sq3_wide_kernels'],
  ).extract_all_objects(recursive: false)
endif

library_sources = (base_sources + common_sources + engine_sources + kernel_sources +
  shapes_sources + engine3d_sources + shapes3d_sources)

# The program and the tests link to this. The library shows only what include/ declares.
engine = static_library('engine', library_sources,
  objects: kernel_objects, c_args: strict_warnings, include_directories: source_root, pic: true)
headers_dep = declare_dependency(dependencies: maths, include_directories: source_root)
engine_dep = declare_dependency(link_with: engine, dependencies: headers_dep)

# Tests link to a second engine, with assertions. The libraries below are linked to neither, so
# that they serve both. Only the files that may assert are compiled again for it, and
# scripts/check-layers sees that no others do.
checked_engine_dep = engine_dep
if get_option('assertions') == 'tests'
  fs = import('fs')
  asserting_sources = []
  other_sources = []
  foreach source : library_sources
    if fs.name(fs.parent(source)) == 'step' or fs.name(source) == 'jobs.c'
      asserting_sources += source
    else
      other_sources += source
    endif
  endforeach
  checked_engine_dep = declare_dependency(compile_args: '-DSQ_ASSERTIONS', dependencies: headers_dep,
    link_with: static_library('checked-engine', asserting_sources,
      objects: [engine.extract_objects(other_sources), kernel_objects],
      c_args: [strict_warnings, '-DSQ_ASSERTIONS'], include_directories: source_root,
      build_by_default: false))
endif

libsquidge = library('squidge', objects: engine.extract_all_objects(recursive: true),
  dependencies: maths, version: meson.project_version(), soversion: 0, install: true)
libsquidge_dep = declare_dependency(link_with: libsquidge, include_directories: '../include')
meson.override_dependency('squidge', libsquidge_dep)
install_subdir('../include', install_dir: get_option('includedir'), strip_directory: true)
import('pkgconfig').generate(libsquidge, description: 'Deterministic soft bodies in 2D and 3D')

# Likewise the scene library shows only what squidge/scene.h declares. It has its own copy of the
# arrays, which libsquidge hides. A subproject builds it only if something links to it.
if has_scene
  scene = static_library('scene', io_sources, scene_sources, c_args: strict_warnings,
    include_directories: source_root, dependencies: jansson, pic: true, build_by_default: false)
  installs_scene = not meson.is_subproject() or get_option('scene').enabled()
  libsquidge_scene = library('squidge-scene', 'base/array.c', 'base/memory.c',
    objects: scene.extract_all_objects(recursive: false), include_directories: source_root,
    link_with: libsquidge, dependencies: [jansson, maths], version: meson.project_version(),
    soversion: 0, install: installs_scene, build_by_default: installs_scene)
  libsquidge_scene_dep = declare_dependency(link_with: libsquidge_scene,
    dependencies: libsquidge_dep)
  meson.override_dependency('squidge-scene', libsquidge_scene_dep)
  if installs_scene
    import('pkgconfig').generate(libsquidge_scene, requires: 'squidge',
      description: 'Scene files for Squidge')
  endif
endif

if has_files
  files_dependencies = [headers_dep, jansson, zlib, dependency('threads')]
  files_library = static_library('files', play_sources, formats_sources, link_with: scene,
    c_args: strict_warnings, dependencies: files_dependencies)
  files_dep = declare_dependency(dependencies: files_dependencies, link_with: files_library)
endif

# All of the program but its main function, so that tests can link to it.
if has_game
  game_library = static_library('game', picture_sources, import_sources, view_sources,
    view3d_sources, gl_sources, ui_sources,
    app_sources, stock_scenes, c_args: strict_warnings, dependencies: [files_dep, game_libraries])
  game_dep = declare_dependency(dependencies: [files_dep, game_libraries], link_with: game_library)
endif
