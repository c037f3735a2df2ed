core_sources += files(
  'mw-rivet.c',
  'mw-riveted-seam.c',
  'mw-riveting.c',
  'mw-seam-checks.c',
  'mw-seam-design.c',
  'mw-seam-parts.c',
  'mw-seam-rivets.c',
  'mw-seam-strength.c',
  'mw-seam-views.c',
  'mw-seam-work.c',
  'mw-seam.c',
)
