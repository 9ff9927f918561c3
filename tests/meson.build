foreach name : ['example', 'example3d']
  test(name, executable(name + '-test', '../docs' / name + '.c', dependencies: libsquidge_dep),
    suite: 'library')
endforeach
subdir('compatibility')

# The golden replays for a platform with no jansson; see scripts/check-portability.
executable('golden-follow', 'golden/follow.c', base_sources, '../src/io/notes.c',
  '../src/scene/command.c', '../src/scene/contents.c', '../src/play/challenge.c',
  '../src/play/command.c', '../src/play/edits/making.c', '../src/play/scene.c',
  '../src/play/edits/machines.c', '../src/play/edits/liquids.c',
  '../src/play/steering.c', '../src/play/command3d.c', '../src/play/scene3d.c',
  '../src/play/edits/making3d.c', '../src/play/edits/moving3d.c', '../src/play/edits/pointing3d.c',
  include_directories: source_root, dependencies: [libsquidge_dep, maths])

cmocka = dependency('cmocka', version: '>= 1.1.5', include_type: 'system', required: false,
  disabler: true, not_found_message: 'cmocka is missing, so its tests are left out')
subdir('library')
subdir('library3d')

if not has_files
  subdir_done()
endif

# GNU ld takes longer to link a test than the compiler does to compile it. Gold, though, warns
# of every symbol in the runtime of clang's sanitizers.
quick_linker = []
has_clang_runtime = cc.get_id() == 'clang' and get_option('b_sanitize') != 'none'
if cc.get_linker_id() == 'ld.bfd' and not meson.is_cross_build() and not has_clang_runtime
  quick_linker = cc.first_supported_link_argument('-fuse-ld=gold', '-fuse-ld=lld')
endif

# Whatever uses these from here on gets that linker, and the engine with assertions.
for_tests = declare_dependency(dependencies: checked_engine_dep, link_args: quick_linker)
files_dep = declare_dependency(dependencies: [files_dep, for_tests])
if has_game
  bare_game_dep = game_dep
  game_dep = declare_dependency(dependencies: [game_dep, for_tests])
endif

golden_replays = files('golden/everything.sqr', 'golden/crowd.sqr', 'golden/machines.sqr',
  'golden/liquid.sqr', 'golden/everything3d.sqr')
test('golden', executable('golden-test', 'golden/verify.c', dependencies: files_dep),
  args: golden_replays, suite: ['golden', 'threaded'], timeout: 1200)
executable('golden-transcribe', 'golden/transcribe.c', dependencies: files_dep)

# The suite 'threaded' also runs under TSan, in a build without the game.
test('threads', executable('threads-test', 'engine/threads_test.c', 'support/asserts.c',
    'support/check.c', 'support/shapes.c', dependencies: [files_dep, cmocka]),
  suite: ['engine', 'threaded'], timeout: 900)
test('sameness3d', executable('sameness3d-test', 'engine3d/sameness3d_test.c', 'support/asserts.c',
    'support/check.c', 'support/check3d.c', 'support/geometry3d.c', 'support/shapes.c',
    dependencies: [files_dep, cmocka]),
  suite: ['engine3d', 'threaded'], timeout: 900)

if not has_game
  subdir_done()
endif

if get_option('fuzzers')
  foreach name : ['scene', 'replay', 'settings', 'obj', 'obj3d', 'mtl', 'xsp', 'image_header',
      'picture', 'terminal']
    executable('fuzz-' + name, 'fuzz/targets.c', c_args: '-DTARGET=fuzz_' + name,
      link_args: '-fsanitize=fuzzer', dependencies: game_dep)
  endforeach
  foreach name : ['restore', 'restore3d']
    executable('fuzz-' + name, 'fuzz' / name + '.c', link_args: '-fsanitize=fuzzer',
      dependencies: engine_dep)
  endforeach
  subdir_done()
endif

# The program must need nothing of the engine but what the library exports.
program_objects = [engine.extract_objects(base_sources)]
foreach part : [scene, files_library, game_library, squidge]
  program_objects += part.extract_all_objects(recursive: false)
endforeach
test('shared', executable('squidge-shared', objects: program_objects,
    dependencies: [libsquidge_dep, maths, jansson, zlib, dependency('threads'), game_libraries]),
  args: ['verify', golden_replays[0]], suite: 'golden', timeout: 1200)

subdir('docs')

units = [
  'app/game',
  'app/game3d',
  'app/toy_world',
  'engine/breaking',
  'engine/contact',
  'engine/feel',
  'engine/invariants',
  'engine/laws',
  'engine/memory',
  'engine/recovery',
  'engine/sameness',
  'engine/sleep',
  'engine/surroundings',
  'engine/walls',
  'engine3d/contact3d',
  'engine3d/laws3d',
  'engine3d/recovery3d',
  'engine3d/stability3d',
  'engine3d/walls3d',
  'formats/bitmap',
  'formats/liquid_scene',
  'formats/machine_scene',
  'formats/preferences',
  'formats/replay',
  'formats/resuming',
  'formats/scene',
  'formats/scene3d',
  'formats/svg',
  'import/cage',
  'import/cut_out',
  'formats/typed_scene',
  'import/import',
  'import/import3d',
  'import/level',
  'import/obj',
  'import/xsp',
  'liquid/coupling',
  'liquid/flow',
  'machines/joint_laws',
  'machines/moving_walls',
  'machines/rigid_bodies',
  'play/clock',
  'play/commands3d',
  'play/course',
  'play/edits',
  'play/history',
  'play/history3d',
  'play/liquid_commands',
  'play/machine_commands',
  'safeguards/barriers',
  'safeguards/damage',
  'safeguards/drives',
  'safeguards/overlaps',
  'safeguards/stability',
  'safeguards/tangles',
  'safeguards/work',
  'truth/bounce',
  'truth/elsewhere',
  'truth/energy',
  'truth/loads',
  'truth/settling',
  'truth/textbook',
  'ui/figures',
  'ui/liquid_tools',
  'ui/machine_tools',
  'ui/sound',
  'ui/text',
  'ui/tools',
  'ui/tools3d',
  'view/drawing',
  'view/liquid_drawing',
  'view/machine_drawing',
  'view3d/camera3d',
  'view3d/meshes3d',
  'view3d/pixels3d',
]

subdir('formats')
support = static_library('support', 'support/asserts.c', 'support/check.c', 'support/shapes.c',
  'support/check3d.c', 'support/geometry3d.c',
  'safeguards/harm.c', 'truth/experiment.c', dependencies: [game_dep, cmocka])
foreach unit : units
  name = unit.split('/')[1]
  counting = name == 'memory' ? '-Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=aligned_alloc' : []
  test(name, executable(name + '-test', unit + '_test.c', link_with: support, link_args: counting,
      c_args: '-DTESTS_FOLDER="@0@"'.format(meson.current_source_dir()),
      dependencies: [game_dep, cmocka]),
    suite: unit.split('/')[0], timeout: 900)
endforeach

xkb_registry = dependency('xkbregistry', version: '>= 1.4.0', include_type: 'system',
  required: false)
if xkb.found() and xkb_registry.found()
  test('keymap', executable('keymap-test', 'ui/keymap_test.c', link_with: support,
      dependencies: [game_dep, cmocka, xkb_registry]),
    suite: 'ui', timeout: 900)
endif

judge = files('monkey/judge.c', 'monkey/liquid_judge.c', 'monkey/liquid_geometry.c')
monkey = executable('monkey-test', 'support/shapes.c', 'monkey/main.c', 'monkey/player.c',
  'monkey/builder.c', 'monkey/mechanic.c', 'monkey/plumber.c', judge, dependencies: game_dep)
foreach mode : ['play', 'build', 'machines', 'liquid']
  test(mode, monkey, args: [mode, '0', '10'], suite: 'monkey', timeout: 900,
    priority: 2) # the longest start first, so that no core waits for them at the end
endforeach
test('judge', executable('judge-test', 'monkey/judge_test.c', judge, link_with: support,
    dependencies: [game_dep, cmocka]),
  suite: 'monkey')

judge3d = files('monkey/judge3d.c', 'monkey/walls3d.c', 'support/geometry3d.c')
monkey3d = executable('monkey3d-test', 'monkey/main3d.c', 'monkey/room3d.c', 'monkey/player3d.c',
  judge3d, dependencies: files_dep)
test('play3d', monkey3d, args: ['0', '4'], suite: 'monkey', timeout: 900)
test('judge3d', executable('judge3d-test', 'monkey/judge3d_test.c', judge3d, link_with: support,
    dependencies: [game_dep, cmocka]),
  suite: 'monkey')

# These drive the program from outside. One whose tools are missing is skipped.
python = find_program('python3')
foreach name : ['commands', 'gallery', 'liquid_gallery', 'machine_gallery',
    'render3d', 'saving', 'space', 'terminal',
    'video', 'window', 'window3d']
  # Under a sanitizer, a window needs every core to keep up with real time.
  alone = name.startswith('window') and get_option('b_sanitize') != 'none'
  test(name, python, args: ['-B', files('program' / name + '_test.py')], suite: 'program',
    env: {'SQUIDGE': squidge.full_path()}, depends: squidge, timeout: 1200,
    is_parallel: not alone, priority: alone ? 0 : 1)
endforeach

if xkb.found()
  key_echo = executable('key-echo', 'program/key_echo.c', dependencies: game_dep)
  test('keyboard', python, args: ['-B', files('program/keyboard_test.py')], suite: 'program',
    env: {'SQUIDGE': squidge.full_path(), 'KEY_ECHO': key_echo.full_path()},
    depends: [squidge, key_echo], timeout: 1200)
endif

chipmunk = cc.find_library('chipmunk', has_headers: 'chipmunk/chipmunk.h', required: false)
cpp_peers = []
foreach name : ['bullet', 'box2d']
  peer = name == 'bullet' ? dependency(name, include_type: 'system', required: false) : \
    cc.find_library(name, required: false)
  if peer.found() and add_languages('cpp', native: false, required: false)
    cpp_peers += declare_dependency(sources: 'benchmark' / name + '.cpp',
      compile_args: '-DHAS_' + name.to_upper(), dependencies: peer)
  endif
endforeach
timer = executable('benchmark-run', 'support/shapes.c', 'benchmark/dam.c',
  'benchmark/game.c', 'benchmark/main.c',
  'benchmark/peer.c', 'benchmark/pyramid.c', 'benchmark/scenes.c', 'benchmark/space.c', 'benchmark/timing.c',
  'support/geometry3d.c',
  c_args: chipmunk.found() ? '-DHAS_CHIPMUNK' : [],
  dependencies: [bare_game_dep, engine_dep, chipmunk, cpp_peers])
if meson.version().version_compare('>=0.62')
  benchmark('benchmark', timer, timeout: 0, verbose: true)
else
  benchmark('benchmark', timer, timeout: 0)
endif
