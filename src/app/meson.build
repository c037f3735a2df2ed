gtk_dep = declare_dependency(
  compile_args: [
    '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
    '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
    '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
    '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
  ],
  # As system headers, because Graphene's do not pass our warnings.
  dependencies: [
    dependency('gtk4', version: '>= 4.8', include_type: 'system'),
    dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
  ],
)

app_sources = files(
  'mw-application.c',
)
subdir('editor')

# Linked whole, so that the resources register themselves.
app_dep = declare_dependency(
  link_whole: static_library('millwright-app', app_sources, dependencies: [core_dep, gtk_dep]),
  dependencies: [core_dep, gtk_dep],
)

app = executable('millwright', 'main.c', dependencies: app_dep, install: true)
