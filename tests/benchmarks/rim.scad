// The ten-foot rim with two rows of 128 peg holes, for OpenSCAD to export beside our templates.
zoll = 313.8535 / 12;
radius = 60 * zoll;
width = 9 * zoll;
cogs = 128;

// Arcs are flattened here, to within a tenth of a millimetre.
difference() {
  circle(r = radius, $fn = 360);
  circle(r = radius - width, $fn = 360);
  for (i = [0 : cogs - 1], row = [1 / 4, 3 / 4])
    rotate((i + 0.5) * 360 / cogs)
      translate([radius - row * width, 0])
        circle(d = 0.75 * zoll, $fn = 24);
}
