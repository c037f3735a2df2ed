core_sources += files(
  'mw-check.c',
  'mw-compute.c',
  'mw-condition.c',
  'mw-field.c',
  'mw-parts.c',
  'mw-plan.c',
  'mw-type.c',
  'mw-views.c',
  'mw-working.c',
  'mw-worksheet.c',
)
