released_header = '../fixtures/0.1.0'
test('client-0.1.0', executable('client-0.1.0-test', 'client_0_1_0.c', link_with: libsquidge,
    include_directories: released_header, dependencies: maths),
  suite: 'compatibility', timeout: 900)

if not meson.is_cross_build()
  test('interface', find_program('python3'), suite: 'compatibility', timeout: 900,
    args: ['-B', files('interface_test.py'), meson.current_source_dir() / released_header,
      meson.project_source_root() / 'include', files('client_0_1_0.c'), cc.cmd_array()])
endif
