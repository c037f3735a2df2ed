core_tests += [
  'components/joints/cross-arm',
  'components/joints/flange-joint',
  'components/joints/rod-joint',
]
