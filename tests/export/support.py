"""Runs the command line, whose path is the first argument, and reads PDFs back with poppler and qpdf."""
import html
import json
import os
import re
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from typing import NamedTuple

CLI = os.path.abspath(sys.argv.pop(1))
POINTS = 72 / 25.4
FUSS = 313.8535
ZOLL = FUSS / 12
AWKWARD = "<b>&'\" (a\\b) 100%%d ^J \\U+0041 ../Mühlrad Ø"

RIM = {"id": "rim", "type": "felloe-rim", "name": "Mühlrad Ø",
       "inputs": {"outer_diameter": "10 fuss", "rim_width": "9 zoll", "plank_width": "15 zoll"}}
FAILED_RIM = {**RIM, "id": "six", "name": "Six felloes", "pinned": {"felloe_count": "6"}}
SEAM = {"id": "seam", "type": "riveted-seam", "inputs": {"plate_thickness": "8 mm", "seam_length": "200 mm"}}
UNKNOWN = {"id": "sails", "type": "windmill", "name": "Sails"}


class Word(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float
    text: str


class Page(NamedTuple):
    width: float
    height: float
    words: list[Word]

    @property
    def text(self) -> str:
        return " ".join(word.text for word in self.words)


def run(*command: object) -> str:
    return subprocess.run([str(part) for part in command], check=True, capture_output=True, text=True).stdout


def every_type() -> list[dict]:
    types = json.loads(run(CLI, "types", "--json"))["types"]
    return [{"id": entry["type"].replace("-", "_"), "type": entry["type"]} for entry in types]


def read_pages(pdf: Path) -> list[Page]:
    """In mm from the top left."""
    pages = []
    for source in run("pdftotext", "-bbox", pdf, "-").split("<page ")[1:]:
        size = [float(number) / POINTS for number in re.findall(r'"([^"]+)"', source)[:2]]
        found = re.findall(r'xMin="(.+?)" yMin="(.+?)" xMax="(.+?)" yMax="(.+?)">(.*?)<', source)
        words = [Word(*(float(edge) / POINTS for edge in box), html.unescape(text)) for *box, text in found]
        pages.append(Page(*size, words))
    return pages


def shared_area(first: Word, second: Word) -> float:
    width = min(first.right, second.right) - max(first.left, second.left)
    height = min(first.bottom, second.bottom) - max(first.top, second.top)
    return max(width, 0) * max(height, 0)


class ExportTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def attempt(self, name: str, components: list[dict], *options: str,
                title: str = "Lower mill") -> subprocess.CompletedProcess:
        project = self.folder / "project.millwright"
        project.write_text(json.dumps({"format": "millwright", "version": 1, "title": title, "author": title,
                                       "components": components}))
        return subprocess.run([CLI, "export", project, "-o", self.folder / name, *options], text=True,
                              capture_output=True, env={**os.environ, "SOURCE_DATE_EPOCH": "86400"})

    def export(self, name: str, components: list[dict], *options: str, title: str = "Lower mill") -> Path:
        done = self.attempt(name, components, *options, title=title)
        self.assertEqual(done.returncode, 0, done.stderr)
        return self.folder / name

    def read_sound_pdf(self, pdf: Path) -> list[Page]:
        """Fails on a damaged file, and on text that leaves its page or runs into other text."""
        run("qpdf", "--check", pdf)
        pages = read_pages(pdf)
        for number, page in enumerate(pages, 1):
            words = sorted(page.words, key=lambda word: word.top)
            paper = Word(0, 0, page.width, page.height, "")
            for index, word in enumerate(words):
                area = shared_area(word, word)
                self.assertAlmostEqual(shared_area(word, paper), area, msg=f"page {number}: {word}")
                for other in words[index + 1:]:
                    if other.top > word.bottom:
                        break
                    self.assertLessEqual(shared_area(word, other), min(area, shared_area(other, other)) / 3,
                                         f"page {number}: {word} and {other}")
        return pages
