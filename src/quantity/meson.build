core_sources += files(
  'mw-error.c',
)
