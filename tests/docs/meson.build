# The guide's snippets must compile and link.
snippets = custom_target(input: '../../docs/library.md', output: 'snippets.c',
  command: [find_program('python3'), files('snippets.py'), '@INPUT@', '@OUTPUT@'])
client_dependencies = [libsquidge_dep, libsquidge_scene_dep, maths,
  dependency('sdl2', version: '>= 2.0.20', include_type: 'system')]
test('snippets', executable('snippets-test', snippets, dependencies: client_dependencies,
    c_args: ['-Werror', '-Wconversion', '-Wno-unused-parameter', '-Wno-unknown-pragmas']),
  suite: 'docs')

# scripts/check-install also builds it by its own files, against an installation.
example = meson.project_source_root() / 'examples' / 'platformer'
platformer = executable('platformer', example / 'canvas.c', example / 'draw.c', example / 'game.c',
  example / 'main.c', c_args: strict_warnings, dependencies: client_dependencies)
test('platformer', find_program('python3'), suite: 'docs', timeout: 900,
  args: ['-B', files('platformer_test.py'), platformer, example, squidge])
