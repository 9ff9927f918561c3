shader_texts = custom_target('shader_texts',
  input: [
    'shaders/blur.frag',
    'shaders/blur.vert',
    'shaders/caster.frag',
    'shaders/caster.vert',
    'shaders/surface.frag',
    'shaders/surface.vert',
  ],
  output: 'shader_texts.h',
  command: [find_program('embed.py'), '@OUTPUT@', '@INPUT@'])

gl_sources = [shader_texts] + files(
  'context.c',
  'device.c',
  'programs.c',
  'renderer.c',
  'targets.c',
  'textures.c',
)
