core_tests += [
  'components/boiler/boiler-rating',
  'components/boiler/boiler-shell',
  'components/boiler/plate-corner',
  'components/boiler/shell-plates',
  'components/boiler/stayed-wall',
]
