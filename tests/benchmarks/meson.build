probes = [
  executable('bench-bare', 'bench-bare.c', 'mw-bench.c',
    include_directories: include_directories('..'), dependencies: gtk_dep),
  executable('bench-drawing', 'bench-drawing.c', 'mw-bench.c', 'mw-bench-edit.c', dependencies: app_test_dep),
  executable('bench-window', 'bench-window.c', 'mw-bench.c', 'mw-bench-edit.c', dependencies: app_test_dep),
  executable('bench-actions', 'bench-actions.c', 'mw-bench.c', dependencies: app_test_dep),
]

foreach name : ['drawing', 'actions', 'dxf', 'scaling', 'window']
  benchmark(name, with_display,
    args: [files('benchmark.py'), meson.project_build_root(), name],
    env: {'GSETTINGS_BACKEND': 'memory', 'MALLOC_PERTURB_': '0'},
    depends: [probes, cli], verbose: true, timeout: 1800)
endforeach
