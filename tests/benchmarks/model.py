"""The model's speed and memory: `python -m tests.benchmarks.model [PYTHON]`. Linux only.

PYTHON is an interpreter that has OpenSeesPy, to compare with. Every solve is a new process on one thread.
"""

import json
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from msgspec.structs import replace

from cortante.core import dump_project, load_project
from cortante.core.exporting.exports import export
from cortante.core.geometry.grid_lines import bounding_outline
from cortante.core.project.members import Slab
from cortante.core.sizing.sizing import size_sections
from cortante.tui.examples import example_path
from tests.buildings import CASES, case
from tests.core.models import beam, columns, model, section

RUNS = 5
SOLVE = """
import json, re, sys, time
import cortante.core.codes.nsr10.code, cortante.core.seismic.member_forces, cortante.core.weights.self_weight
import cortante.core.geometry.diaphragm, cortante.core.seismic.gravity, cortante.core.seismic.spectral
import cortante.core.seismic.model_warnings
from cortante.core import calculate, load_project
from cortante.core.codes.nsr10.places import place_of
project = load_project(sys.argv[1])
place_of(project.site)
start = time.perf_counter()
results = calculate(project)
seconds = time.perf_counter() - start
memory = int(re.search(r"VmHWM:\\s+(\\d+)", open("/proc/self/status").read())[1]) / 1024
print(json.dumps({"seconds": seconds, "memory": memory, "periods": [mode.period_s for mode in results.modes]}))
"""
READ = """
import json, sys, time
from pathlib import Path
from cortante.core.importing.e2k.model import Choices, read_model
from cortante.core.importing.e2k.text import load_text
start = time.perf_counter()
reading = read_model(load_text(Path(sys.argv[1])), Choices())
seconds = time.perf_counter() - start
print(json.dumps({"seconds": seconds, "members": sum(reading.counts.values()) - len(reading.accepted().storeys)}))
"""
SIZES = ((20, 10, 10), (40, 10, 10), (20, 20, 10), (60, 20, 15), (80, 20, 20))


def timed(*commands, runs=RUNS):
    """Each command's last output, with its median seconds. The commands take turns."""
    environment = os.environ | {"OPENBLAS_NUM_THREADS": "1", "OMP_NUM_THREADS": "1"}
    rounds = [
        [
            json.loads(subprocess.run(command, capture_output=True, check=True, env=environment).stdout)
            for command in commands
        ]
        for _run in range(runs)
    ]
    return [
        found[-1] | {"seconds": statistics.median(run["seconds"] for run in found)}
        for found in zip(*rounds, strict=True)
    ]


def ours(path):
    return [sys.executable, "-c", SOLVE, path]


def tower(storeys, along_x, along_y):
    xs, ys = range(0, 6 * along_x, 6), range(0, 5 * along_y, 5)
    return model(
        storeys,
        storey={
            "weight_kN": 220 * along_x * along_y,
            "mass_centre_m": [xs[-1] / 2 + 1, ys[-1] / 2],
            "plan_m": [xs[-1], ys[-1]],
        },
        sections=[section("column", 1, 1), section("beam", 0.5, 0.9)],
        columns=[columns(*([x, y] for x in xs for y in ys))],
        beams=[*(beam([0, y], [xs[-1], y]) for y in ys), *(beam([x, 0], [x, ys[-1]]) for x in xs)],
    )


def with_slabs(project):
    """A solid slab over all the columns, with its loads."""
    loaded = Slab(
        outline_m=bounding_outline(project),
        material=project.materials[0].name,
        thickness_m=0.15,
        superimposed_kPa=3.0,
        live_kPa=1.8,
    )
    return replace(project, slabs=(loaded,))


def raised(project, storeys):
    return replace(project, storeys=project.storeys[:1] * storeys)


def beside_the_tower(folder):
    """What is measured as a ratio to the reference tower, in turns with it."""
    reference = case("model/tower-20-storeys-100-columns")
    projects = {
        "reference": reference,
        "The tower with slabs, and so with gravity": with_slabs(reference),
        "Flats on joined thin walls, 10 storeys": raised(case("model-2/thin-walls"), 10),
    }
    paths = [folder / f"{index}.toml" for index in range(len(projects))]
    for path, project in zip(paths, projects.values(), strict=True):
        path.write_text(dump_project(project), encoding="utf-8")
    of_the_tower, *others = timed(*map(ours, paths), runs=21)
    for name, found in zip(list(projects)[1:], others, strict=True):
        row(name, found, f"{found['seconds'] / of_the_tower['seconds']:.2f} × the tower")


def sizing():
    start = time.perf_counter()
    solves = size_sections(load_project(example_path("frame"))).solves
    row("Sizing the frame example", {"seconds": time.perf_counter() - start}, f"{solves} solves")


def reading_e2k(folder):
    """Towers of 280 members a storey, exported and read back. Twice the members should take twice the time."""
    seconds = {}
    for storeys in (36, 72):
        path = folder / f"{storeys}.e2k"
        export(with_slabs(tower(storeys, 10, 10)), "model", path)
        (found,) = timed([sys.executable, "-c", READ, path])
        seconds[storeys] = found["seconds"]
        row(
            f"Reading an .e2k of {found['members']} members", found, f"{seconds[storeys] / seconds[36]:.2f} × the first"
        )


def row(name, found, remark=""):
    memory = f"{found['memory']:.0f} MiB" if "memory" in found else ""
    print(f"| {name} | {found['seconds']:.3f} s | {memory} | {remark} |", flush=True)


if __name__ == "__main__":
    print("| Model | Time | Peak memory | |\n|---|---|---|---|")
    row("Ocaña frame", *timed(ours(CASES / "model" / "ocana-frame.toml"), runs=15))
    path = CASES / "model" / "tower-20-storeys-100-columns.toml"
    own, *others = timed(
        ours(path), *([python, Path(__file__).with_name("opensees.py"), path] for python in sys.argv[1:])
    )
    row("The reference tower", own)
    for other in others:
        apart = max(abs(a / b - 1) for a, b in zip(own["periods"], other["periods"], strict=False))
        row(
            "The same in OpenSeesPy",
            other,
            f"{other['seconds'] / own['seconds']:.1f} × ours; 12 periods within {apart:.0e}",
        )
    with tempfile.TemporaryDirectory() as folder:
        beside_the_tower(Path(folder))
        sizing()
        reading_e2k(Path(folder))
        for storeys, along_x, along_y in SIZES:
            (path := Path(folder) / "tower.toml").write_text(dump_project(tower(storeys, along_x, along_y)))
            row(f"{storeys} storeys of {along_x * along_y} columns", *timed(ours(path), runs=3))
