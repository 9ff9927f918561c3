# In the order of the menu.
sandbox_names = ['playground', 'bridge', 'pachinko', 'car', 'walker', 'pool', 'tear', 'materials',
  'dam-break', 'water-wheel', 'water-balloons', 'joined-vessels', 'boats',
  'catapult', 'gears', 'cradle', 'factory', 'drum', 'dominoes', 'chain-reaction',
  'thousand', 'inflate', 'moles', 'cloud', 'spring-models', 'balloon', 'flag', 'bracing', 'integrators',
  'playground-3d', 'ball-pit', 'tablecloth', 'inflate-3d', 'spring-models-3d', 'balloon-3d',
  'flag-3d', 'bracing-3d']
challenge_names = ['squeeze', 'right-rope', 'trim', 'lift-off', 'span', 'hop', 'climb', 'drive']

stock_files = []
foreach name : sandbox_names
  stock_files += files('scenes' / name + '.json')
endforeach
foreach name : challenge_names
  stock_files += files('challenges' / name + '.json')
endforeach
stock_scenes = custom_target('stock scenes', input: stock_files, output: 'stock_table.c',
  command: [find_program('embed.py'), '@OUTPUT@', '@INPUT@'])

# The program has its own copies of the scenes. These are for people to start theirs from.
data = get_option('datadir')
install_subdir('scenes', install_dir: data / 'squidge')
install_subdir('challenges', install_dir: data / 'squidge', exclude_directories: 'solutions')
install_data('demo.sqr', 'scene.schema.json', install_dir: data / 'squidge')
install_data('desktop/squidge.desktop', install_dir: data / 'applications')
install_data('desktop/squidge.xml', install_dir: data / 'mime/packages')
install_data('desktop/squidge.svg', install_dir: data / 'icons/hicolor/scalable/apps')
