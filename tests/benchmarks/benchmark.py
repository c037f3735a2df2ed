#!/usr/bin/env python3
"""benchmark.py BUILD drawing|actions|dxf|scaling|window: measures, and fails where a target is missed."""
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from functools import partial
from pathlib import Path

import projects
from projects import EXAMPLES

HERE = Path(__file__).resolve().parent
BUILD = Path(sys.argv[1]).resolve()
CLI = BUILD / "src/cli/millwright-cli"
SKIPPED = 77
missed = []


def judge(what, value, most, detail):
    print(f"{'ok  ' if value <= most else 'MISS'} {what}: {value:.2f}, at most {most:g} ({detail})")
    if value > most:
        missed.append(what)


def read_figures(name, *arguments):
    output = subprocess.check_output([BUILD / "tests/benchmarks" / name, *arguments], text=True)
    return [(name, float(value)) for name, value in map(str.split, output.splitlines())]


def probe(name, *arguments):
    """The figures that a program prints. The moments among them count from its launch."""
    start = time.monotonic() * 1000
    figures = dict(read_figures(name, *arguments))
    return figures | {moment: figures[moment] - start for moment in ("drawn", "filled") if moment in figures}


def run(*command):
    """Wall time in ms. A design that fails a check has been computed too."""
    start = time.monotonic()
    if subprocess.call(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) not in (0, 1):
        sys.exit(f"{command} failed")
    return {"time": (time.monotonic() - start) * 1000}


def run_with_memory(folder, *command):
    """Also its peak in MB. That of a child of this script would never be under the script's own."""
    figures = run("time", "--quiet", "--format=%M", f"--output={folder / 'peak'}", *command)
    return figures | {"memory": int((folder / "peak").read_text()) / 1024}


def side_by_side(repeats, *measures):
    """The medians of measures that take turns."""
    rounds = [[measure() for measure in measures] for _ in range(repeats)]
    return [{key: statistics.median(sample[key] for sample in samples) for key in samples[0]}
            for samples in zip(*rounds)]


def write_every_type(folder, count):
    listing = json.loads(subprocess.check_output([CLI, "types", "--json"]))
    return projects.write_in_turn(folder, [entry["type"] for entry in listing["types"]], count)


def probe_drawing(name, *arguments):
    ms = probe("bench-drawing", *arguments)
    print(f"     {name}:", ", ".join(f"{key} {value:.2f}" for key, value in ms.items()), "ms")
    judge(f"keystroke to pixels in {name}, in ms", ms["pixels"], 16, f"{ms['list']:.1f} before painting")
    return ms


def measure_drawing(folder):
    mill, survey = projects.write_mill(folder, 50), projects.write_survey(folder, 5000)
    for name, *arguments in (("the mill with 50 years", mill), ("its record", mill, "stream"),
                             ("the survey of 5,000 readings", survey), ("its barrel", survey, "rating")):
        ms = probe_drawing(name, *arguments)
        judge("the same, over painting", ms["pixels"] / ms["bare"], 0.5, f"painted in {ms['bare']:.1f} ms")
    figures = {example.stem: probe_drawing(example.stem, example) for example in EXAMPLES}
    name, ms = max(figures.items(), key=lambda entry: entry[1]["pixels"])
    bare = f"{name}, painted in {ms['bare']:.1f} ms"
    judge("keystroke to display list, over painting", ms["list"] / ms["bare"], 0.25, bare)
    judge("keystroke to pixels, over painting", ms["pixels"] / ms["bare"], 1.3, bare)
    judge("a frame of pan or zoom, over painting", max(ms["pan"], ms["zoom"]) / ms["bare"], 0.2, bare)
    wheels = [figures[example.stem] for example in EXAMPLES if '"water-wheel"' in example.read_text()]
    judge("keystroke to the list of all a wheel's views, in ms", max(ms["every-view"] for ms in wheels), 5,
          "the slowest example, with what links to it")


def measure_actions(folder):
    stalls = {}
    for name, ms in read_figures("bench-actions", projects.write_mill(folder, 50),
                                 projects.write_survey(folder, 5000)):
        stalls.setdefault(name, []).append(ms)
    for name, samples in stalls.items():
        judge(f"longest stall of '{name}', in ms", max(samples), 100, f"done {len(samples)} times")


def measure_dxf(folder):
    if not shutil.which("openscad"):
        print("OpenSCAD is not installed.")
        sys.exit(SKIPPED)
    rim = projects.write_rim(folder)
    cli = os.environ.get("MILLWRIGHT_CLI", CLI)
    ours, theirs, bare = side_by_side(
        61,
        lambda: run(cli, "export", rim, "--what", "templates", "--cut-only", "-o", folder / "ours.dxf"),
        lambda: run("openscad", "-o", folder / "theirs.dxf", HERE / "rim.scad"),
        lambda: run(cli, "--version"))
    judge("a cut-only DXF, six times over, against OpenSCAD's one", 6 * ours["time"] / theirs["time"], 1,
          f"{ours['time']:.1f} ms against {theirs['time']:.1f} ms; starting takes {bare['time']:.1f} ms")


def measure_scaling(folder):
    for what, write, count in (("components", write_every_type, 26), ("components", write_every_type, 200),
                               ("years of days", projects.write_mill, 20),
                               ("readings", projects.write_survey, 5000)):
        files = [write(folder, n) for n in (count, 10 * count)]
        for name, *job in (("check", "check"), ("drawing", "export", "-o", folder / "sheets.pdf"),
                           ("report", "export", "--what", "report", "-o", folder / "report.pdf")):
            if name == "report" and count == 200:
                continue
            runs = [partial(run_with_memory, folder, CLI, *job, file) for file in files]
            few, many = side_by_side(3, *runs)
            for key, unit in (("time", "ms"), ("memory", "MB")):
                judge(f"{name}, {count} to {10 * count} {what}, {key}", many[key] / few[key], 12,
                      f"{few[key]:.0f} to {many[key]:.0f} {unit}")


def measure_window(folder):
    ours, bare = side_by_side(61, lambda: probe("bench-window", "start", EXAMPLES[0]),
                              lambda: probe("bench-bare"))
    judge("start to first drawing, over a bare window", ours["drawn"] / bare["drawn"], 1.3,
          f"{ours['drawn']:.0f} ms against {bare['drawn']:.0f} ms; with its fields {ours['filled']:.0f} ms")
    judge("memory above a bare window, in MB", ours["memory"] - bare["memory"], 40,
          f"{ours['memory']:.0f} MB against {bare['memory']:.0f} MB")
    scrolled = probe("bench-window", "scroll", write_every_type(folder, 2000))
    judge("a frame of scrolling 2,000 components, in ms", scrolled["frame"], 16, "rendered in software")
    edited = probe("bench-window", "edit", EXAMPLES[0])
    judge("growth over 1,000 edits, in MB", edited["growth"], 1,
          f"an edit and its frame take {edited['frame']:.1f} ms, rendered in software")


def main():
    measures = {"drawing": measure_drawing, "actions": measure_actions, "dxf": measure_dxf,
                "scaling": measure_scaling, "window": measure_window}
    with tempfile.TemporaryDirectory() as folder:
        measures[sys.argv[2]](Path(folder))
    sys.exit(1 if missed else 0)


if __name__ == "__main__":
    main()
