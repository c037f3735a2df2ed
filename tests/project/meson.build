project_test_dep = declare_dependency(
  link_with: static_library('test-project', 'mw-test-project.c', dependencies: core_dep),
  include_directories: include_directories('.'),
  dependencies: core_dep,
)

foreach name : ['drafts', 'editing', 'file-format', 'links', 'reuse', 'saving']
  test(name, executable('test-' + name, 'test-' + name + '.c', dependencies: project_test_dep),
    suite: 'project', env: test_env, protocol: 'tap', timeout: 600)
endforeach

# The tests replay each fuzz target's inputs. scripts/fuzz builds the fuzzers themselves.
fuzz_folder = meson.project_source_root() / 'tests' / 'fuzz'
mutators = {'value': [], 'table': [], 'project': files('../fuzz/mutate-project.c')}
foreach name, mutator : mutators
  target = files('../fuzz/fuzz-' + name + '.c')
  replay = executable('replay-' + name, target, '../fuzz/replay.c', dependencies: core_dep,
    c_args: '-DINPUT_FOLDER="@0@"'.format(fuzz_folder / 'inputs' / name))
  test('replay-' + name, replay, suite: 'fuzz', env: test_env, protocol: 'tap', timeout: 600)

  # Compiled in every build, so that the compiler and the linters see it.
  fuzzer = static_library('fuzzer-' + name, target, mutator, dependencies: core_dep)
  if '-fsanitize=fuzzer-no-link' in get_option('c_args')
    executable('fuzz-' + name, link_whole: fuzzer, dependencies: core_dep, link_args: '-fsanitize=fuzzer')
  endif
endforeach
