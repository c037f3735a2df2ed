translations = i18n.gettext('millwright',
  preset: 'glib',
  args: ['--keyword=mw_ngettext:1,2', '--no-location'],
)
