app_sources += files(
  'mw-article-list.c',
  'mw-article-view.c',
  'mw-handbook-window.c',
  'mw-match-row.c',
  'mw-table-page.c',
  'mw-table-view.c',
  'mw-thread-window.c',
)

handbook_ui = meson.project_source_root() / 'ui' / 'handbook'
app_sources += gnome.compile_resources('mw-handbook-resources', handbook_ui / 'handbook.gresource.xml',
  source_dir: handbook_ui, c_name: 'mw_handbook')
