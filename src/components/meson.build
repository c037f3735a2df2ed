core_sources += files('mw-registry.c')

subdir('timber')
subdir('wheel')
subdir('riveting')
subdir('fastening')
subdir('handbook')
