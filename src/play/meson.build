play_sources = files(
  'challenge.c',
  'clock.c',
  'command.c',
  'edits/making.c',
  'playback.c',
  'record.c',
  'scene.c',
  'session.c',
  'snapshot.c',
  'steering.c',
  'threads.c',
  'undo.c',
)
