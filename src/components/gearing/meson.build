core_sources += files(
  'mw-gear.c',
  'mw-mesh.c',
)
