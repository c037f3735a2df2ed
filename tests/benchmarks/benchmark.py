#!/usr/bin/env python3
"""benchmark.py BUILD drawing|dxf|scaling|window: measures, and fails where a target is missed."""
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
EXAMPLES = sorted((HERE.parent.parent / "resources/examples").glob("*.millwright"))
BUILD = Path(sys.argv[1]).resolve()
CLI = BUILD / "src/cli/millwright-cli"
SKIPPED = 77
missed = []


def judge(what, value, most, detail):
    print(f"{'ok  ' if value <= most else 'MISS'} {what}: {value:.2f}, at most {most:g} ({detail})")
    if value > most:
        missed.append(what)


def probe(name, *arguments):
    """The figures that a program prints. The moments among them count from its launch."""
    start = time.monotonic() * 1000
    output = subprocess.check_output([BUILD / "tests/benchmarks" / name, *arguments], text=True)
    figures = {name: float(value) for name, value in map(str.split, output.splitlines())}
    return figures | {moment: figures[moment] - start for moment in ("drawn", "filled") if moment in figures}


def run(*command):
    """Wall time in ms, and peak memory in MB."""
    start = time.monotonic()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{command} failed")
    return {"time": (time.monotonic() - start) * 1000, "memory": usage.ru_maxrss / 1024}


def side_by_side(repeats, *measures):
    """The medians of measures that take turns."""
    rounds = [[measure() for measure in measures] for _ in range(repeats)]
    return [{key: statistics.median(sample[key] for sample in samples) for key in samples[0]}
            for samples in zip(*rounds)]


def write_project(path, components):
    path.write_text(json.dumps({"format": "millwright", "version": 1, "components": components}))
    return path


def write_every_type(folder, count):
    listing = json.loads(subprocess.check_output([CLI, "types", "--json"]))
    types = [entry["type"] for entry in listing["types"]]
    return write_project(folder / f"{count}.millwright",
                         [{"id": f"part{i}", "type": types[i % len(types)]} for i in range(count)])


def measure_drawing(folder):
    figures = {example.stem: probe("bench-drawing", example) for example in EXAMPLES}
    for name, ms in figures.items():
        print(f"     {name}:", ", ".join(f"{key} {value:.2f}" for key, value in ms.items() if value), "ms")
    name, ms = max(figures.items(), key=lambda entry: entry[1]["pixels"])
    bare = f"{name}, painted in {ms['bare']:.1f} ms"
    judge("keystroke to display list, over painting", ms["list"] / ms["bare"], 0.25, bare)
    judge("keystroke to pixels, in ms", ms["pixels"], 16, name)
    judge("keystroke to pixels, over painting", ms["pixels"] / ms["bare"], 1.3, bare)
    judge("a frame of pan or zoom, over painting", max(ms["pan"], ms["zoom"]) / ms["bare"], 0.2, bare)
    wheels = [figures[example.stem] for example in EXAMPLES if '"water-wheel"' in example.read_text()]
    judge("keystroke to the list of all a wheel's views, in ms", max(ms["every-view"] for ms in wheels), 5,
          "the slower example, with what links to it")


def measure_dxf(folder):
    if not shutil.which("openscad"):
        print("OpenSCAD is not installed.")
        sys.exit(SKIPPED)
    inputs = {"outer_diameter": "10 fuss", "rim_width": "9 zoll", "plank_width": "15 zoll", "carries": "cogs",
              "cog_count": "128"}
    rim = write_project(folder / "rim.millwright", [{"id": "rim", "type": "felloe-rim", "inputs": inputs}])
    ours, theirs, bare = side_by_side(
        21,
        lambda: run(CLI, "export", rim, "--what", "templates", "-o", folder / "ours.dxf"),
        lambda: run("openscad", "-o", folder / "theirs.dxf", HERE / "rim.scad"),
        lambda: run(CLI, "--version"))
    judge("templates to DXF, over OpenSCAD", ours["time"] / theirs["time"], 0.2,
          f"{ours['time']:.1f} ms against {theirs['time']:.1f} ms; starting takes {bare['time']:.1f} ms")


def measure_scaling(folder):
    for count in (13, 200):
        files = [write_every_type(folder, n) for n in (count, 10 * count)]
        for job in (["check"], ["export", "-o", folder / "sheets.pdf"]):
            few, many = side_by_side(3, *(lambda file=file: run(CLI, *job, file) for file in files))
            for key, unit in (("time", "ms"), ("memory", "MB")):
                judge(f"{job[0]}, {count} to {10 * count} components, {key}", many[key] / few[key], 12,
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
    measures = {"drawing": measure_drawing, "dxf": measure_dxf, "scaling": measure_scaling,
                "window": measure_window}
    with tempfile.TemporaryDirectory() as folder:
        measures[sys.argv[2]](Path(folder))
    sys.exit(1 if missed else 0)


if __name__ == "__main__":
    main()
