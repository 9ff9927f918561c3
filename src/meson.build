# Each folder includes only those above it in this list; scripts/lint checks that.
subdir('base')
subdir('engine')
subdir('shapes')
subdir('io')
subdir('scene')
subdir('play')
subdir('formats')
subdir('import')
subdir('view')
subdir('ui')
subdir('app')

source_root = include_directories('.', '../include')
maths = cc.find_library('m', required: false)

wide_kernels = []
if has_wide_kernels
  wide_kernels += static_library('wide-kernels', kernel_sources, include_directories: source_root,
    c_args: [strict_warnings, wide_arguments, '-DSQ_KERNEL_TABLE=sq_wide_kernels'],
  ).extract_all_objects(recursive: false)
endif

# The game links to all of the engine. The library shows only what squidge.h declares.
engine = static_library('engine', base_sources, engine_sources, kernel_sources, shapes_sources,
  objects: wide_kernels, c_args: strict_warnings, include_directories: source_root, pic: true)
engine_dep = declare_dependency(link_with: engine, dependencies: maths,
  include_directories: source_root)
libsquidge = library('squidge', objects: engine.extract_all_objects(recursive: true),
  dependencies: maths, version: meson.project_version(), soversion: 0, install: true)
libsquidge_dep = declare_dependency(link_with: libsquidge, include_directories: '../include')
meson.override_dependency('squidge', libsquidge_dep)
install_subdir('../include', install_dir: get_option('includedir'), strip_directory: true)
import('pkgconfig').generate(libsquidge, description: 'Deterministic 2D soft bodies')

if has_files
  files_dependencies = [engine_dep, file_libraries, dependency('threads')]
  files_dep = declare_dependency(dependencies: files_dependencies,
    link_with: static_library('files', io_sources, scene_sources, play_sources, formats_sources,
      c_args: strict_warnings, dependencies: files_dependencies))
endif

# All of the program but its main function, so that tests can link to it.
if has_game
  game_dep = declare_dependency(dependencies: [files_dep, game_libraries],
    link_with: static_library('game', picture_sources, import_sources, view_sources, ui_sources,
      app_sources, stock_scenes, c_args: strict_warnings, dependencies: [files_dep, game_libraries]))
endif
