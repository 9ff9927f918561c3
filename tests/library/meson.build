# These see only the public headers.
library_test_deps = [cmocka, maths, dependency('threads')]
library_support = static_library('library-support', '../support/asserts.c', 'support.c', 'player.c',
  'liquids.c', 'machines.c', 'trial.c', '../library3d/support.c', '../library3d/player.c',
  include_directories: ['..', '../../include'], dependencies: library_test_deps)

foreach name : [
  'beads',
  'contacts',
  'drawing',
  'fields',
  'filling',
  'filters',
  'forces',
  'ids',
  'joints',
  'machines',
  'material',
  'monkey',
  'pieces',
  'placing',
  'plumbing',
  'queries',
  'recasting',
  'refusals',
  'rigid',
  'saving',
  'sensors',
  'stickiness',
  'vessels',
]
  test(name, executable(name + '-test', name + '_test.c', include_directories: '..',
      c_args: '-DTESTS_FOLDER="@0@"'.format(meson.current_source_dir() / '..'),
      link_with: library_support, dependencies: [libsquidge_dep, library_test_deps]),
    suite: 'library', timeout: 900)
endforeach

# Statically, so that the linker can wrap the library's calls.
test('host', executable('host-test', 'host_test.c', include_directories: '..',
    link_args: '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc,--wrap=free',
    link_with: library_support, dependencies: [engine_dep, library_test_deps]),
  suite: 'library', timeout: 900)

test('every-call-refuses', find_program('check-refusals'), suite: 'library')
