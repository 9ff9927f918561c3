# These see only the public headers.
foreach name : [
  'bodies',
  'control',
  'cutting',
  'editing',
  'monkey',
  'queries',
  'refusals',
  'saving',
]
  test(name + '3d', executable(name + '3d-test', name + '_test.c', include_directories: '..',
      c_args: '-DTESTS_FOLDER="@0@"'.format(meson.current_source_dir() / '..'),
      link_with: library_support, dependencies: [libsquidge_dep, library_test_deps]),
    suite: 'library3d', timeout: 900)
endforeach
