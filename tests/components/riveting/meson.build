core_tests += ['components/riveting/riveted-seam']
