# Debian 12's GTK reads an SVG through librsvg, which is slow to load. So these icons also come as pixels,
# for screens of ordinary density.
encoder = find_program('gtk4-encode-symbolic-svg', required: false)
if not encoder.found() or dependency('gtk4').version().version_compare('>= 4.10')
  subdir_done()
endif

bitmaps = []
entries = []
foreach name : [
  'boiler-rating', 'boiler-shell', 'bolt', 'component', 'cross-arm', 'felloe-rim', 'flange-joint', 'linked', 'list',
  'plate-corner', 'power-screw', 'riveted-seam', 'rod-joint', 'stayed-wall', 'view-drawing', 'view-parts',
  'view-working', 'water-wheel', 'wooden-disc',
]
  bitmap = 'mw-@0@-symbolic.symbolic.png'.format(name)
  entries += '<file>@0@</file>'.format(bitmap)
  bitmaps += custom_target(input: 'mw-@0@-symbolic.svg'.format(name), output: bitmap,
    command: [encoder, '--output', '@OUTDIR@', '@INPUT@', '16x16'])
endforeach

app_resources += gnome.compile_resources('mw-bitmaps',
  configure_file(input: 'bitmaps.gresource.xml.in', output: '@BASENAME@', configuration: {'FILES': ''.join(entries)}),
  c_name: 'mw_bitmaps', dependencies: bitmaps)
