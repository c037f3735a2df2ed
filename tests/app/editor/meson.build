app_test_sources += files('mw-test-editor.c')
app_tests += ['editor/canvas', 'editor/picture', 'editor/property-pane', 'editor/readers']
