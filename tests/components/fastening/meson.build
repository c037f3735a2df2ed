core_tests += [
  'components/fastening/thread',
]
