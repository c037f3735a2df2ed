core_tests += ['components/handbook/handbook', 'components/handbook/handbook-tables']
