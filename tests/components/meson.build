core_tests += ['components/registry']

subdir('timber')
subdir('wheel')
subdir('riveting')
subdir('boiler')
subdir('fastening')
subdir('joints')
subdir('handbook')
