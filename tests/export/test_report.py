"""The report and the other PDFs that are no templates."""
import json
import re
import unittest
from collections.abc import Iterator

from calculator import evaluate
from support import AWKWARD, FAILED_RIM, RIM, SEAM, UNKNOWN, ExportTest, Page, Word, every_type, run

# Where the columns of the working lie on A4, in mm.
WORKING, NUMBERS, FURTHER_LINES, VALUES = 70.5, 74.0, 77.5, 166
LEADING = 4.6
BODY_HEIGHT = 3.7


def split_lines(words: list[Word]) -> list[list[Word]]:
    lines: list[list[Word]] = []
    for word in sorted(words, key=lambda word: word.top + word.bottom):
        if not lines or (word.top + word.bottom - lines[-1][0].top - lines[-1][0].bottom) / 2 > 0.6 * LEADING:
            lines.append([])
        lines[-1].append(word)
    return [sorted(line) for line in lines]


def spell(line: list[Word]) -> str:
    """Small words in a line of numbers are exponents."""
    return " ".join(word.text if word.bottom - word.top > BODY_HEIGHT else f"^({word.text})" for word in line)


def read_workings(page: Page) -> Iterator[tuple[str, str]]:
    """Each formula with numbers, and the rounded value at the right of its row unless that is a pin."""
    numbers, value = "", ""
    for line in split_lines([word for word in page.words if word.left > WORKING - 1]):
        working = [word for word in line if word.left < VALUES]
        start = working[0].left if working else 0
        if abs(start - FURTHER_LINES) < 0.3:
            numbers += " " + spell(working) if numbers else ""
            continue
        if numbers:
            yield numbers, "" if working and working[0].text in ("Pinned", "Stattdessen") else value
        numbers = spell(working) if abs(start - NUMBERS) < 0.3 and working[0].text.startswith("=") else ""
        if abs(start - WORKING) < 0.3:
            value = " ".join(word.text for word in line if word.left >= VALUES)


class Report(ExportTest):
    def report(self, components: list[dict], *options: str, title: str = "Lower mill") -> list[Page]:
        pdf = self.export("out.pdf", components, "--what", "report", *options, title=title)
        return self.read_sound_pdf(pdf)

    def assert_formulas_hold(self, pages: list[Page], decimal_mark: str) -> None:
        workings = [working for page in pages for working in read_workings(page)]
        self.assertGreater(len(workings), 10 * len(every_type()))
        for numbers, rounded in workings:
            with self.subTest(numbers):
                sides = [evaluate(side) for side in numbers.replace(decimal_mark, ".").split("=")[1:]]
                self.assertAlmostEqual(sides[0], sides[-1], delta=5e-5 * abs(sides[-1]) + 1e-12)
                rounded = (rounded or numbers.split("=")[-1]).replace(decimal_mark, ".")
                last_digit = re.sub(r"[0-9](?=[0-9.])", "0", rounded)
                last_digit = re.sub(r"[0-9](?![0-9.])", "1", last_digit, count=1)
                rounding = max(abs(evaluate(last_digit)), abs(sides[-1]) / 1000)
                self.assertAlmostEqual(evaluate(rounded), sides[-1], delta=rounding)

    def test_formulas_give_their_values(self) -> None:
        self.assert_formulas_hold(self.report(every_type()), ".")

    def test_formulas_give_their_values_in_german(self) -> None:
        self.assert_formulas_hold(self.report(every_type(), "--lang", "de", "--units", "technical"), ",")

    def test_equal_steps_are_told_in_words(self) -> None:
        cogged = {**RIM, "inputs": {**RIM["inputs"], "carries": "cogs", "cog_count": "72"}}
        text = " ".join(" ".join(page.text.split()) for page in self.report([cogged]))
        self.assertIn("72 in all, from 0°", text)
        self.assertNotIn("355°", text)

    def test_notes_are_printed_whole(self) -> None:
        lines = ["Measured <b>dry</b> & cold", *(f"Felloe {number} is sound." for number in range(150))]
        noted = {**RIM, "inputs": {**RIM["inputs"], "notes": "\n".join([*lines, "word " * 900 + "end"])}}
        text = " ".join(" ".join(page.text.split()) for page in self.report([noted]))
        for line in (*lines, "word end"):
            self.assertIn(line, text)

    def test_german_conventions(self) -> None:
        wheel = {"id": "wheel", "type": "water-wheel"}
        pages = self.report([wheel], "--lang", "de", "--units", "technical")
        text = " ".join(" ".join(page.text.split()) for page in pages)
        self.assertRegex(text, r"Millwright · \d\d\.\d\d\.\d{4}")
        self.assertRegex(text, r"S\. \d{3}")
        self.assertNotRegex(text, r"\bp\. \d{3}|kgf|ceil|floor")

    def test_each_verdict_has_its_scope(self) -> None:
        components = every_type()
        pages = [" ".join(page.text.split()) for page in self.report(components)]
        self.assertGreaterEqual(sum(page.count("Not examined:") for page in pages), 2 * len(components))

    def test_summary_puts_failures_first(self) -> None:
        pages = self.report([SEAM, FAILED_RIM, UNKNOWN])
        summary = next(page.text for page in pages if "Key figures" in page.text)
        self.assertIn("2 components fail", summary)
        for finding in ("414.1", "“windmill”"):
            self.assertIn(finding, summary)
            self.assertLess(summary.index(finding), summary.index("Key figures"))

    def test_title_page_is_one_page(self) -> None:
        pages = self.report([SEAM], "--lang", "de", "--paper", "letter", title="Mühle " * 100)
        self.assertIn("Inhalt", pages[1].text)

    def test_pages_are_numbered_and_heads_repeat(self) -> None:
        pages = self.report([FAILED_RIM])
        for number, page in enumerate(pages[1:], 2):
            self.assertIn(f"Page {number} of {len(pages)}", page.text)
        with_working = [page for page in pages if any(read_workings(page))]
        self.assertGreater(len(with_working), 1)
        for page in with_working:
            self.assertIn("Result and source", page.text)
        for mark in ("pinned", "rule: 8", "◊", "Wiebe §137"):
            self.assertTrue(any(mark in page.text for page in with_working), mark)

    def test_contents_and_bookmarks_lead_to_their_pages(self) -> None:
        pages = self.report([{**SEAM, "name": AWKWARD}, RIM], title=AWKWARD)
        pdf = self.folder / "out.pdf"
        document = json.loads(run("qpdf", "--json", pdf))
        chapters = [entry["title"].replace("\u2002", " ") for entry in document["outlines"]]
        self.assertEqual(chapters, ["Contents", "Summary", "1 " + AWKWARD, "2 Mühlrad Ø", "Parts list",
                                    "Order list"])
        self.assertIn(AWKWARD, run("pdfinfo", pdf))

        objects = {key.removeprefix("obj:"): entry.get("value") for key, entry in document["qpdf"][1].items()}
        links = [objects[link] for link in objects[document["pages"][1]["object"]]["/Annots"]]
        destinations = run("pdfinfo", "-dests", pdf)
        targets = {name: int(page) for page, name in re.findall(r'(\d+) \[.*"(.+)"', destinations)}
        rows = split_lines(pages[1].words)[2:-1]
        self.assertEqual([targets[link["/Dest"].removeprefix("u:")] for link in links],
                         [int(row[-1].text) for row in rows])
        for *title, number in rows:
            self.assertIn(title[-1].text, pages[int(number.text) - 1].text)

    def test_long_names_stay_on_the_page(self) -> None:
        name = "Line\nbreak " + "W" * 3000
        for what in ("report", "drawing", "templates", "parts"):
            pdf = self.export("out.pdf", [{**SEAM, "name": name}], "--what", what, title=name)
            self.assertIn("Line break", " ".join(page.text for page in self.read_sound_pdf(pdf)))

    def test_nothing_is_left_out_silently(self) -> None:
        for what in ("report", "drawing", "templates", "parts"):
            done = self.attempt("out.pdf", [SEAM, UNKNOWN], "--what", what)
            self.assertIn("Sails", done.stderr)
            self.assertIn("“windmill”", run("pdftotext", self.folder / "out.pdf", "-"))

    def test_drawings_are_numbered_through(self) -> None:
        pages = self.read_sound_pdf(self.export("out.pdf", every_type()))
        for number, page in enumerate(pages, 1):
            self.assertEqual((round(page.width), round(page.height)), (420, 297))
            self.assertIn(f"{number} of {len(pages)}", page.text)

    def test_same_date_gives_same_bytes(self) -> None:
        for name, what in (("pdf", "report"), ("pdf", "templates"), ("dxf", "drawing"), ("svg", "drawing")):
            first, second = (self.export(f"{i}.{name}", [SEAM], "--what", what).read_bytes() for i in (1, 2))
            self.assertEqual(first, second)
            # Newer cairo compresses a PDF's dates.
            dated = run("pdfinfo", "-isodates", self.folder / "1.pdf") if name == "pdf" else first.decode()
            self.assertRegex(dated, "1970-?01-?02")


if __name__ == "__main__":
    unittest.main()
