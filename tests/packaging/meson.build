foreach name : ['completion', 'install', 'manual']
  test('packaging-' + name, python,
    args: ['-B', files('test_' + name + '.py')],
    env: test_env,
    workdir: meson.project_build_root(),
    depends: [app, cli, translations[0], desktop_file, metainfo_file],
    suite: 'packaging',
    timeout: 300,
  )
endforeach
