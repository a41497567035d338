"""What must hold for seeded random models, with every kind of member and of joint."""

import math
import random
from itertools import pairwise

import numpy as np
import pytest
from pytest import approx

from cortante.core import calculate
from tests.core.models import beam, brace, columns, model, section, slab, wall

seeds = pytest.mark.parametrize("seed", range(25))


def random_walls(rng, xs, ys, count):
    """Along some sides of the bays, whole or in part. Some stop early, and some get thinner."""
    sides = [((x, y), (following, y)) for x, following in pairwise(xs) for y in ys]
    sides += [((x, y), (x, following)) for y, following in pairwise(ys) for x in xs]
    walls = []
    for start, end in rng.sample(sides, rng.randint(3, 7)):
        end = np.add(start, np.subtract(end, start) * rng.choice([1, 1, 0.4, 0.7])).tolist()
        top = rng.choice([count, count, 1])
        walls.append(wall(str(len(walls)), list(start), end, storeys=[1, top]))
        if top < count and rng.random() < 0.5:
            walls.append(wall(str(len(walls)), end, list(start), 0.12, storeys=[2, count]))
    return walls


def random_tables(seed):
    rng = random.Random(seed)
    count = rng.randint(2, 3)
    xs, ys = (np.cumsum([0, rng.uniform(3, 6), rng.uniform(3, 6)]).tolist() for _axis in "xy")
    lines = [([0, y], [xs[-1] + rng.choice([0, 1.2]), y]) for y in ys] + [([x, 0], [x, ys[-1]]) for x in xs]
    middle = (xs[0] + xs[1]) / 2
    beams = [beam(start, end, dead_kN_m=rng.uniform(0, 9), live_kN_m=rng.uniform(0, 3)) for start, end in lines]
    beams.append(beam([middle, ys[1]], [middle + 0.8, ys[2]], releases=rng.choice([None, "start", "both"])))
    outline = [[-0.5, -0.3], [xs[2], -0.3], [xs[2], ys[2]], [-0.5, ys[2] + 0.6]]
    return {
        "count": count,
        "storey": {"weight_kN": None, "plan_m": None, "mass_centre_m": None},
        "model": {"joined_walls": rng.random() < 0.8, "rigid_zone_factor": rng.choice([0, 0.5])},
        "sections": [section("column", 0.3, 0.5), section("beam", 0.4, 0.5, shape="L", web_m=0.25, flange_m=0.12)],
        "columns": [
            columns(
                *([x, y] for x in xs for y in ys[1:]),
                angle_deg=rng.uniform(0, 90),
                base=rng.choice(["fixed", "pinned"]),
            ),
            columns(*([x, 0] for x in xs), releases=rng.choice([None, "start", "end"])),
        ],
        "beams": beams,
        "braces": [brace([x, 0], [middle, 0]) for x in xs[:2]] + [brace([xs[2], 1], [xs[2], ys[1]], storeys=[1, 1])],
        "walls": random_walls(rng, xs, ys, count),
        "slabs": [slab(outline, live_kPa=2, span_deg=rng.choice([None, 0, 35]), openings_m=[[[1, 1], [2, 1], [2, 2]]])],
    }


def resultant(reactions):
    """Fx, Fy, Fz, Mx, My and Mz about the origin."""
    forces = np.array([each.force_kN for each in reactions])
    arms = np.array([(*each.at_m, 0) for each in reactions])
    return [*forces.sum(axis=0), *(np.cross(arms, forces) + [each.moment_kNm for each in reactions]).sum(axis=0)]


@seeds
def test_the_reactions_balance_the_earthquake(seed):
    results = calculate(model(**random_tables(seed)))
    for axis, along in (("x", [1, 0, 0]), ("y", [0, 1, 0])):
        forces = np.outer([storey.force_kN for storey in results.directions[axis].storeys], along)
        points = [(*floor.mass_centre_m, floor.elevation_m) for floor in results.storeys]
        applied = np.concatenate([forces.sum(axis=0), np.cross(points, forces).sum(axis=0)])
        assert resultant(results.directions[axis].reactions) == approx(-applied, abs=1e-4)


@seeds
def test_the_reactions_balance_the_floors_weights_and_live_loads(seed):
    """All is of concrete, and the slab has nothing on it."""
    tables = random_tables(seed)
    results = calculate(model(**tables))
    concrete = 24 * results.quantities.concrete_m3
    line_loads = sum(floor.by_kind_kN["line_load"] for floor in results.storeys)
    assert results.gravity.dead.total_kN == approx(concrete + line_loads)
    assert results.gravity.live.total_kN == approx(sum(floor.live_kN for floor in results.storeys))
    for case in (results.gravity.dead, results.gravity.live):
        fx, fy, fz, _mx, _my, mz = resultant(case.reactions)
        assert (fx, fy, fz, mz) == approx((0, 0, case.total_kN, 0), abs=1e-6)


@seeds
def test_the_reactions_balance_the_moments_of_line_loads(seed):
    """A slab's load is moved to its bearers, so only line loads have a known centre."""
    tables = random_tables(seed) | {"slabs": []}
    loaded = [each for each in tables["beams"] if "live_kN_m" in each]
    forces = [tables["count"] * each["live_kN_m"] * math.dist(each["from_m"], each["to_m"]) for each in loaded]
    x, y = forces @ np.array([np.add(each["from_m"], each["to_m"]) / 2 for each in loaded])
    assert resultant(calculate(model(**tables)).gravity.live.reactions)[3:5] == approx([y, -x])


def moved(tables, degrees, shift):
    turn = math.radians(degrees)
    matrix = np.array([[math.cos(turn), math.sin(turn)], [-math.sin(turn), math.cos(turn)]])
    found = dict(tables)
    for table in ("columns", "beams", "braces", "walls", "slabs"):
        found[table] = [dict(row) for row in tables[table]]
        for row in found[table]:
            for key in row.keys() & {"at_m", "from_m", "to_m", "outline_m", "openings_m"}:
                row[key] = (np.array(row[key]) @ matrix + shift).tolist()
            if table == "columns":
                row["angle_deg"] = row.get("angle_deg", 0) + degrees
            if row.get("span_deg") is not None:
                row["span_deg"] += degrees
    return found


@seeds
def test_turning_or_moving_the_plan_changes_no_period_and_no_gravity_force(seed):
    rng = random.Random(seed)
    tables = random_tables(seed)
    here = calculate(model(**tables))
    there = calculate(model(**moved(tables, rng.uniform(-180, 180), (rng.uniform(-1e3, 1e3), rng.uniform(-1e3, 1e3)))))
    assert [mode.period_s for mode in there.modes] == approx([mode.period_s for mode in here.modes], rel=1e-5)
    assert [each.force_kN[2] for each in there.gravity.live.reactions] == approx(
        [each.force_kN[2] for each in here.gravity.live.reactions], abs=0.02
    )


@seeds
def test_joining_walls_never_lengthens_a_period(seed):
    rng = random.Random(seed)
    xs, ys = (np.cumsum([0, rng.uniform(2, 6), rng.uniform(2, 6)]).tolist() for _axis in "xy")
    walls = [each | {"storeys": None} for each in random_walls(rng, xs, ys, 1)]
    apart, joined = (calculate(model(4, walls=walls, model={"joined_walls": key})).modes for key in (False, True))
    assert all(new.period_s <= old.period_s * (1 + 1e-9) for new, old in zip(joined, apart, strict=True))
