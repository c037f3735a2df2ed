app_resources = gnome.compile_resources('mw-resources', 'resources.gresource.xml', c_name: 'mw_resources')
subdir('icons')

install_data('icons' / app_id + '.svg', install_dir: datadir / 'icons/hicolor/scalable/apps')
install_data('icons' / app_id + '-symbolic.svg', install_dir: datadir / 'icons/hicolor/symbolic/apps')
install_data(app_id + '.gschema.xml', install_dir: datadir / 'glib-2.0/schemas')
install_subdir('examples', install_dir: datadir / 'millwright')
subdir('desktop')

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)

# What the program needs to run from the build tree, see src/app/mw-folders.c.
app_schemas = gnome.compile_schemas(build_by_default: true, depend_files: app_id + '.gschema.xml')
configure_file(output: 'source-folder', command: ['echo', meson.current_source_dir()], capture: true)
