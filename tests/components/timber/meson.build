core_tests += [
  'components/timber/felloe-rim',
  'components/timber/rim-properties',
  'components/timber/wooden-disc',
]
