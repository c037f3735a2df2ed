core_tests += ['drawing/regions', 'drawing/layout']
