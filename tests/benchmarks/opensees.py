"""A project's frame in OpenSeesPy: 12 modes and one load case. It prints its seconds and its periods as JSON.

It stands alone, so that another environment's Python can run it. It takes rectangular columns, and beams along X or Y.
"""

import json
import sys
import time
import tomllib
from itertools import count, pairwise
from pathlib import Path

import openseespy.opensees as ops


def properties(section, material):
    """In the order of ElasticTimoshenkoBeam, with the width along the local y axis."""
    b, h, modulus = section["width_m"], section["depth_m"], 1000 * material["elastic_modulus_MPa"]
    long, short = max(b, h), min(b, h)
    torsion = long * short**3 * (1 / 3 - 0.21 * short / long * (1 - short**4 / (12 * long**4)))
    shear_modulus = modulus / (2 + 2 * material.get("poisson", 0.2))
    return modulus, shear_modulus, b * h, torsion, b * h**3 / 12, h * b**3 / 12, b * h * 5 / 6, b * h * 5 / 6


def build(project):
    """Gives the nodes at the centres of mass."""
    materials = {material["name"]: material for material in project["materials"]}
    sections = {row["name"]: properties(row, materials[row["material"]]) for row in project["sections"]}
    columns = {tuple(point): row["section"] for row in project["columns"] for point in row["at_m"]}
    tags, centres, elevation = count(1), [], 0.0

    def node(x, y):
        ops.node(tag := next(tags), x, y, elevation)
        return tag

    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 0, 1, 0)
    ops.geomTransf("Linear", 2, 0, 0, 1)
    below = {point: node(*point) for point in columns}
    for tag in below.values():
        ops.fix(tag, 1, 1, 1, 1, 1, 1)
    for storey in project["storeys"]:
        elevation += storey["height_m"]
        joints = {point: node(*point) for point in columns}
        for point, section in columns.items():
            ops.element("ElasticTimoshenkoBeam", next(tags), below[point], joints[point], *sections[section], 1)
        for beam in project["beams"]:
            (x0, y0), (x1, y1) = sorted((beam["from_m"], beam["to_m"]))
            for ends in pairwise(joints[x, y] for x, y in sorted(joints) if x0 <= x <= x1 and y0 <= y <= y1):
                ops.element("ElasticTimoshenkoBeam", next(tags), *ends, *sections[beam["section"]], 2)
        centres.append(centre := node(*storey["mass_centre_m"]))
        mass = storey["weight_kN"] / 9.80665
        ops.fix(centre, 0, 0, 1, 1, 1, 0)
        ops.mass(centre, mass, mass, 0, 0, 0, mass * sum(side**2 for side in storey["plan_m"]) / 12)
        ops.rigidDiaphragm(3, centre, *joints.values())
        below = joints
    return centres


def analyse(centres):
    ops.constraints("Transformation")
    ops.numberer("RCM")
    ops.system("Mumps")
    ops.algorithm("Linear")
    ops.integrator("LoadControl", 1)
    ops.analysis("Static")
    periods = [6.283185307179586 / value**0.5 for value in ops.eigen(12)]
    ops.timeSeries("Constant", 1)
    ops.pattern("Plain", 1, 1)
    for floor, centre in enumerate(centres, 1):
        ops.load(centre, 100.0 * floor, 0, 0, 0, 0, 0)
    ops.analyze(1)
    return periods


if __name__ == "__main__":
    document = tomllib.loads(Path(sys.argv[1]).read_text(encoding="utf-8"))
    start = time.perf_counter()
    found = analyse(build(document))
    print(json.dumps({"seconds": time.perf_counter() - start, "periods": found}))
