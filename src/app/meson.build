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
  'common/mw-choice-row.c',
  'common/mw-dialogs.c',
  'common/mw-folders.c',
  'common/mw-idle-queue.c',
  'common/mw-names.c',
  'common/mw-panel.c',
  'common/mw-resources.c',
  'common/mw-settings.c',
  'export/mw-export-dialog.c',
  'export/mw-export-form.c',
  'export/mw-export-preview.c',
  'export/mw-export-task.c',
  'export/mw-part-chooser.c',
  'export/mw-print.c',
  'mw-application.c',
  'mw-options.c',
  'mw-warm-up.c',
  'window/actions/mw-component-actions.c',
  'window/actions/mw-history-actions.c',
  'window/actions/mw-open-actions.c',
  'window/actions/mw-save-actions.c',
  'window/actions/mw-view-actions.c',
  'window/add/mw-add-dialog.c',
  'window/add/mw-catalogue.c',
  'window/add/mw-round-figures.c',
  'window/list/mw-companions.c',
  'window/list/mw-component-list.c',
  'window/list/mw-component-row.c',
  'window/list/mw-outline.c',
  'window/mw-card.c',
  'window/mw-component-heading.c',
  'window/mw-examples.c',
  'window/mw-help.c',
  'window/mw-opening.c',
  'window/mw-project-button.c',
  'window/mw-project-popover.c',
  'window/mw-recovery.c',
  'window/mw-shortcuts.c',
  'window/mw-squeezable.c',
  'window/mw-start-page.c',
  'window/mw-unit-chooser.c',
  'window/mw-window.c',
  'window/mw-workspace.c',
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
