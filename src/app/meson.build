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
  'mw-add-dialog.c',
  'mw-application.c',
  'mw-card.c',
  'mw-choice-row.c',
  'mw-companions.c',
  'mw-component-heading.c',
  'mw-component-list.c',
  'mw-component-row.c',
  'mw-dialogs.c',
  'mw-examples.c',
  'mw-export-dialog.c',
  'mw-export-form.c',
  'mw-export-preview.c',
  'mw-export-task.c',
  'mw-folders.c',
  'mw-later.c',
  'mw-names.c',
  'mw-options.c',
  'mw-panel.c',
  'mw-print.c',
  'mw-project-button.c',
  'mw-project-popover.c',
  'mw-recovery.c',
  'mw-resources.c',
  'mw-settings.c',
  'mw-shortcuts.c',
  'mw-start-page.c',
  'mw-warm-up.c',
  'mw-window-components.c',
  'mw-window-history.c',
  'mw-window-open.c',
  'mw-window-save.c',
  'mw-window-views.c',
  'mw-window.c',
  'mw-workspace.c',
)
app_sources += [app_resources, app_templates]
subdir('editor')
subdir('handbook')

# Linked whole, so that the resources register themselves.
app_dep = declare_dependency(
  link_whole: static_library('millwright-app', app_sources, dependencies: [core_dep, gtk_dep]),
  dependencies: [core_dep, gtk_dep],
)

app = executable('millwright', 'main.c', dependencies: app_dep, link_depends: app_schemas, install: true)
