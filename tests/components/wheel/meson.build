core_tests += [
  'components/wheel/gear-mesh',
  'components/wheel/water-wheel',
  'components/wheel/wheel-fastenings',
  'components/wheel/wheel-shapes',
]
