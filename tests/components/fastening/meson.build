core_tests += [
  'components/fastening/bolt',
  'components/fastening/power-screw',
  'components/fastening/screw-survey',
  'components/fastening/thread',
]
