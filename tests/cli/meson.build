test('cli', executable('test-cli', 'test-cli.c', dependencies: project_test_dep),
  args: cli, suite: 'cli', env: test_env, protocol: 'tap', depends: locale_depends, timeout: 600)
