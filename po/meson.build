translations = i18n.gettext('millwright',
  preset: 'glib',
  args: ['--keyword=mw_ngettext:1,2', '--no-location'],
)

# The library carries its own copy of the German, see mw-i18n.c.
german_catalogue = custom_target('german-catalogue',
  input: 'de.po',
  output: 'de.mo',
  command: [find_program('msgfmt'), '--endianness=little', '--no-hash', '-o', '@OUTPUT@', '@INPUT@'],
)
catalogue_resource = gnome.compile_resources('mw-catalogue', 'catalogue.gresource.xml',
  c_name: 'mw_catalogue',
  dependencies: german_catalogue,
)
