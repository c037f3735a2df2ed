"""SVG and PNG files."""
import re
import struct
import unittest
import zlib
from xml.etree import ElementTree

from support import AWKWARD, FUSS, RIM, SEAM, ExportTest

SVG = {"": "http://www.w3.org/2000/svg"}


class Pictures(ExportTest):
    def svg(self, components: list[dict], *options: str) -> ElementTree.Element:
        root = ElementTree.parse(self.export("out.svg", components, *options, title=AWKWARD)).getroot()
        width, height = root.attrib["viewBox"].split()[2:]
        self.assertEqual((root.get("width"), root.get("height")), (width + "mm", height + "mm"))
        return root

    def test_sheets_stand_one_below_another(self) -> None:
        root = self.svg([SEAM, {**SEAM, "id": "second"}], "--lang", "de")
        count = len(root.findall("g[@class='sheet']", SVG))
        self.assertGreaterEqual(count, 2)
        self.assertEqual(root.get("viewBox"), f"0 0 420 {307 * count - 10}")
        self.assertEqual(root.findtext("title", namespaces=SVG), AWKWARD)
        self.assertIn(AWKWARD, [text.text for text in root.iterfind(".//text", SVG)])

    def test_template_has_true_arcs_in_layers(self) -> None:
        root = self.svg([RIM], "--what", "templates", "--lang", "de")
        (outline,) = root.find("g[@id='CUT']", SVG)
        arcs = re.findall(r"A([\d.]+) ", outline.attrib["d"])
        across = [float(x) for x in re.findall(r"([\d.]+) [\d.]+(?=[ALZ])", outline.attrib["d"])]
        self.assertAlmostEqual(max(map(float, arcs)), 5 * FUSS, places=3)
        self.assertAlmostEqual(max(across) - min(across), 1201.06, delta=0.01)
        self.assertTrue(root.findall("g[@id='HOLES']/circle", SVG))

    def test_png_knows_its_size(self) -> None:
        data, chunks = self.export("out.png", [SEAM]).read_bytes()[8:], {}
        while data:
            end = 8 + int.from_bytes(data[:4], "big")
            self.assertEqual(zlib.crc32(data[4:end]), int.from_bytes(data[end:end + 4], "big"))
            chunks[data[4:8]], data = data[8:end], data[end + 4:]
        (width,), (per_metre,) = (struct.unpack_from(">I", chunks[name]) for name in (b"IHDR", b"pHYs"))
        self.assertAlmostEqual(1000 * width / per_metre, 420, delta=0.1)

    def test_too_many_sheets_for_a_png(self) -> None:
        done = self.attempt("out.png", [{**SEAM, "id": f"seam{i}"} for i in range(40)])
        self.assertEqual(done.returncode, 2)
        self.assertIn("too many for one picture", done.stderr)


if __name__ == "__main__":
    unittest.main()
