project_test_dep = declare_dependency(
  link_with: static_library('test-project', 'mw-test-project.c', dependencies: core_dep),
  include_directories: include_directories('.'),
  dependencies: core_dep,
)

foreach name : ['drafts', 'editing', 'file-format', 'links', 'saving']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: project_test_dep),
    suite: 'project', env: test_env, protocol: 'tap', timeout: 600)
endforeach
