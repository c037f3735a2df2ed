config = configuration_data()
config.set_quoted('MW_APP_ID', app_id)
config.set_quoted('MW_VERSION', meson.project_version())
config.set_quoted('MW_DATADIR', get_option('prefix') / get_option('datadir'))
config.set_quoted('MW_LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('MW_LIBDIR', get_option('libdir'))
config.set_quoted('MW_PREFIX', get_option('prefix'))
config.set_quoted('GETTEXT_PACKAGE', 'millwright')
configure_file(output: 'mw-config.h', configuration: config)

painting_deps = [dependency('cairo', version: '>= 1.16'), dependency('pangocairo', version: '>= 1.50')]
core_deps = [
  cc.find_library('m', required: false),
  dependency('gio-2.0', version: '>= 2.74'),
  dependency('json-glib-1.0', version: '>= 1.6'),
]
foreach library : painting_deps
  core_deps += library.partial_dependency(compile_args: true, includes: true)
endforeach

# A folder includes only the folders above it. Files that call cairo or Pango are listed apart, so that the
# command line can start without those libraries.
core_sources = []
painting_sources = []
subdir('quantity')
subdir('drawing')
subdir('worksheet')
subdir('components')
subdir('handbook')
subdir('project')
subdir('export')

core = static_library('millwright', core_sources, dependencies: core_deps)
painting = static_library('millwright-painting', painting_sources, dependencies: core_deps + painting_deps,
  gnu_symbol_visibility: 'hidden')
core_dep = declare_dependency(
  link_with: [core, painting],
  include_directories: include_directories('.'),
  dependencies: core_deps + painting_deps,
)

subdir('cli')
