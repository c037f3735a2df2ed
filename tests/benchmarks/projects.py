"""The projects that the benchmark works on: the examples, with made-up records and readings of any size."""
import datetime
import json
import math
import random
from pathlib import Path

EXAMPLES = sorted((Path(__file__).resolve().parents[2] / "resources/examples").glob("*.millwright"))
GRID_COLUMNS = 50


def write(path, components, units="metric"):
    project = {"format": "millwright", "version": 1, "units": units, "components": components}
    path.write_text(json.dumps(project))
    return path


def write_example(path, name, component_id, inputs):
    project = json.loads(next(example for example in EXAMPLES if name in example.stem).read_text())
    next(entry for entry in project["components"] if entry["id"] == component_id)["inputs"] |= inputs
    return write(path, project["components"], project["units"])


def write_mill(folder, years):
    """The corn mill, on a stream with seasons and floods."""
    chance = random.Random(1)
    first = datetime.date(2020 - years, 1, 1)
    lines = ["unit;m3/s", "origin;Made up", ";Flow"]
    for day in range((datetime.date(2020, 1, 1) - first).days):
        flow = 0.3 * math.exp(0.6 * math.cos(2 * math.pi * day / 365.25) + chance.gauss(0, 0.5))
        lines.append(f"{first + datetime.timedelta(day)};{flow:.3f}")
    return write_example(folder / f"mill-{years}.millwright", "corn-mill", "stream",
                         {"record": "\n".join(lines)})


def make_grid(count, mean, seed):
    chance = random.Random(seed)
    rows = [f"{row + 1};" + ";".join(f"{chance.gauss(mean, 0.008):.3f}" for _ in range(GRID_COLUMNS))
            for row in range(count // GRID_COLUMNS)]
    heads = "".join(f";C{column + 1}" for column in range(GRID_COLUMNS))
    return "\n".join(["unit;in", "origin;Made up", heads, *rows])


def write_survey(folder, count):
    """The locomotive survey, with so many readings of its barrel, and as many from an earlier survey."""
    return write_example(folder / f"survey-{count}.millwright", "locomotive-survey", "rating",
                         {"shell_readings": make_grid(count, 0.66, 1),
                          "earlier_shell_readings": make_grid(count, 0.68, 2)})


def write_in_turn(folder, types, count):
    return write(folder / f"{count}.millwright",
                 [{"id": f"part{i}", "type": types[i % len(types)]} for i in range(count)])


def write_rim(folder):
    inputs = {"outer_diameter": "10 fuss", "rim_width": "9 zoll", "plank_width": "15 zoll", "carries": "cogs",
              "cog_count": "128"}
    return write(folder / "rim.millwright", [{"id": "rim", "type": "felloe-rim", "inputs": inputs}])
