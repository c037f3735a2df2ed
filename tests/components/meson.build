core_tests += [
  'components/registry',
  'components/stand-ins',
  'components/starters',
  'components/truth',
  'components/timber/common/arms',
]

subdir('common')
foreach folder : type_folders
  subdir(folder)
endforeach
