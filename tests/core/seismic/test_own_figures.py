"""Entering a model's own figures can take nothing from what the model showed."""

import random
from collections import Counter
from functools import cache
from itertools import accumulate, product

import pytest

from cortante.core import calculate
from cortante.core.common.series import differences
from cortante.core.project.external_analysis import DriftTable, PointDisplacements, Round
from cortante.core.project.paths import put
from tests.core.models import beam, columns, model, section, wall

SEEDS = range(45)
COVENIN_SITE = {"aa": None, "av": None, "soil": None, "zone": 5, "spectral_form": "S2", "phi": 1.0}


def random_code(chance, has_walls):
    system = "A.3-2/2a" if has_walls else "A.3-3/1a"
    hazard = chance.choice([0.05, 0.15, 0.25, 0.35])
    nsr = {"system": system, "use_group": chance.choice(["I", "III"]), "cracked_sections": chance.random() < 0.4}
    covenin = {"system": None, "use_group": "B2", "structural_type": "II" if has_walls else "I", "design_level": "ND3"}
    nsr10 = {"site": {"aa": hazard, "av": hazard, "ad": 0.08, "soil": chance.choice("BDE")}, "building": nsr}
    nsr98 = {"code": "NSR-98", "site": {"aa": hazard, "av": None, "soil": chance.choice(["S2", "S4"])}, "building": nsr}
    return chance.choice(
        [nsr10, nsr10, nsr98, {"code": "COVENIN 1756-2001", "site": COVENIN_SITE, "building": covenin}]
    )


def random_model(seed):
    """A frame of 2 to 9 storeys, with chance sizes, a tall first storey, walls on its edges and an offset mass."""
    chance = random.Random(seed)
    count = chance.randint(2, 9)
    xs = [0, 6, 12][: chance.randint(2, 3)]
    ys = [0, 5, 10][: chance.randint(2, 3)]
    edges = [([0, 0], [0, 5]), ([xs[-1], 0], [xs[-1], 5]), ([0, 0], [6, 0]), ([0, ys[-1]], [6, ys[-1]])]
    walls = [
        wall(str(number), start, end, storeys=[1, chance.choice([count, count, max(count // 2, 1)])])
        for number, (start, end) in enumerate(edges)
        if chance.random() < 0.25
    ]
    floor = {
        "height_m": 3.0,
        "weight_kN": chance.uniform(6, 12) * xs[-1] * ys[-1],
        "live_kN": 2 * xs[-1] * ys[-1],
        "plan_m": [xs[-1], ys[-1]],
        "mass_centre_m": [xs[-1] * chance.choice([0.5, 0.5, 0.6]), ys[-1] / 2],
    }
    size = chance.uniform(0.2, 0.7)
    factor = chance.choice([1, 1, 0.7])
    return model(
        storeys=[floor | {"height_m": chance.choice([3, 3, 4, 5.5])}, *[floor] * (count - 1)],
        sections=[
            section("column", size, size, stiffness_factor=factor),
            section("beam", 0.3, chance.uniform(0.3, 0.7)),
        ],
        columns=[columns(*map(list, product(xs, ys)))],
        beams=[*(beam([0, y], [xs[-1], y]) for y in ys), *(beam([x, 0], [x, ys[-1]]) for x in xs)],
        walls=walls,
        **random_code(chance, bool(walls)),
    )


@cache
def alone(seed):
    return calculate(random_model(seed))


def own_round(results, axis):
    storeys = results.directions[axis].storeys
    forces = tuple(storey.drift_force_kN for storey in storeys)
    return "rounds", (Round(forces_kN=forces, displacements_mm=tuple(storey.displacement_mm for storey in storeys)),)


def own_points(results, axis):
    """Each under its worse sign of the torque, which is how torsion gets hidden."""
    whole = [point for point in results.directions[axis].points if None not in point.drift_mm]
    return "points", tuple(
        PointDisplacements(name=point.name, **{f"u{axis}_mm": tuple(accumulate(point.drift_mm))}) for point in whole
    )


def own_table(results, axis):
    """The centres' elastic drifts, without torsion or P-delta: the most favourable table that the model gives."""
    drifts = differences([storey.displacement_mm for storey in results.directions[axis].storeys])
    ratios = tuple(drift / 1000 / floor.height_m for drift, floor in zip(drifts, results.storeys, strict=True))
    return "drifts", DriftTable(ratios=ratios, torsion_ratios=(1.0,) * len(ratios), includes_p_delta=True)


def failures(results):
    return {name for name, check in results.checks.items() if check.status == "fail"}


@pytest.mark.parametrize("seed", SEEDS)
def test_no_failure_or_irregularity_is_lost_and_r_never_rises(seed):
    before = alone(seed)
    for entries in ([own_round], [own_points], [own_table], [own_round, own_points, own_table]):
        project = before.project
        for axis, entry in product("xy", entries):
            key, value = entry(before, axis)
            project = put(project, (axis, key), value)
        after = calculate(project)
        assert failures(after) >= failures(before)
        assert set(after.irregularities) >= set(before.irregularities)
        assert all(after.directions[axis].r <= before.directions[axis].r for axis in "xy")


def test_the_random_models_have_something_to_lose():
    seen = Counter(name for seed in SEEDS for name in (*failures(alone(seed)), *alone(seed).irregularities))
    wanted = ("drift", "stability", "damage_drift", "elf_allowed", "system_allowed", "1bP", "1bA", "5aA", "a.1", "b.1")
    assert [name for name in wanted if not seen[name]] == []
