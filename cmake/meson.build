foreach name : ['squidge-config.cmake', 'squidge-config-version.cmake']
  configure_file(input: name + '.in', output: name,
    install_dir: get_option('libdir') / 'cmake' / 'squidge',
    configuration: {
      'version': meson.project_version(),
      'pointer_size': cc.sizeof('void *'),
      'libdir': get_option('prefix') / get_option('libdir'),
      'includedir': get_option('prefix') / get_option('includedir'),
      'maths': maths.found() ? 'm' : '',
      'scene_libraries': 'jansson',
    })
endforeach
