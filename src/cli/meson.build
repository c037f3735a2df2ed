cli_sources = files(
  'main.c',
  'mw-arguments.c',
  'mw-calc-command.c',
  'mw-check-command.c',
  'mw-export-command.c',
  'mw-identify-thread-command.c',
  'mw-open.c',
  'mw-painting-loader.c',
  'mw-results-json.c',
  'mw-results.c',
  'mw-table-argument.c',
  'mw-terminal.c',
  'mw-types-command.c',
)

# The module calls back into the program, which therefore holds and exports the whole library.
painting_module = shared_module('painting', 'mw-painting-module.c',
  name_prefix: '',
  link_with: painting,
  include_directories: include_directories('..'),
  dependencies: core_deps + painting_deps,
  install: true,
  install_dir: get_option('libdir') / 'millwright',
)

cli = executable('millwright-cli', cli_sources,
  link_whole: core,
  link_depends: painting_module,
  export_dynamic: true,
  include_directories: include_directories('..'),
  dependencies: core_deps + dependency('gmodule-2.0'),
  install: true,
)
