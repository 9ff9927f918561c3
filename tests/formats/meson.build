# The scene library's test needs a locale with a decimal comma, which few machines have compiled.
locale = []
locale_path = {}
localedef = find_program('localedef', required: false)
if localedef.found() and import('fs').exists('/usr/share/i18n/locales/tr_TR')
  locale = custom_target('tr_TR', output: 'tr_TR',
    command: [localedef, '-i', 'tr_TR', '-f', 'ISO-8859-9', '@OUTPUT@'])
  locale_path = {'LOCPATH': meson.current_build_dir()}
endif
test('scene_library', executable('scene_library-test', 'scene_library_test.c',
    dependencies: [libsquidge_scene_dep, cmocka]),
  depends: locale, env: locale_path, suite: 'formats')
